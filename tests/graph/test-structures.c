/* The solvers' data structures, each against a plain array. */

#include "graph/wt-audience.h"
#include "graph/wt-pairing.h"
#include "graph/wt-partner-index.h"
#include "support/wt-test-instances.h"
#include "support/wt-test-problems.h"
#include "util/wt-range.h"

#define MAX_LENGTH 40
#define N_PAIRED 6

static WtRange
random_range (GRand *random, guint length)
{
  guint a = g_rand_int_range (random, 0, length + 1);
  guint b = g_rand_int_range (random, 0, length + 1);

  return (WtRange){ MIN (a, b), MAX (a, b) };
}

static void
test_levels (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint length = 1; length <= MAX_LENGTH; length++)
    {
      g_autoptr (WtLevels) levels = wt_levels_new (length);
      int plain[MAX_LENGTH] = { 0 };

      for (guint round = 0; round < 200; round++)
        {
          WtRange changed = random_range (random, length);
          WtRange searched = random_range (random, length);
          int change = g_rand_int_range (random, -3, 4);
          int ceiling = plain[g_rand_int_range (random, 0, length)];
          int lowest = G_MAXINT;
          guint first = WT_NO_POSITION;
          guint last = WT_NO_POSITION;

          wt_levels_add (levels, changed, change);
          for (guint i = 0; i < length; i++)
            {
              plain[i] += wt_range_holds (changed, i) ? change : 0;
              lowest = MIN (lowest, plain[i]);
              if (wt_range_holds (searched, i) && plain[i] <= ceiling)
                {
                  first = MIN (first, i);
                  last = i;
                }
            }
          g_assert_cmpint (wt_levels_lowest (levels), ==, lowest);
          g_assert_cmpuint (wt_levels_find_first (levels, searched, ceiling), ==, first);
          g_assert_cmpuint (wt_levels_find_last (levels, searched, ceiling), ==, last);
        }
    }
}

static void
test_pairing (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  g_autoptr (WtPairing) pairing = wt_pairing_new (N_PAIRED);
  int plain[N_PAIRED][N_PAIRED] = { { 0 } };

  for (guint round = 0; round < 2000; round++)
    {
      guint a = g_rand_int_range (random, 0, N_PAIRED);
      guint b = (a + g_rand_int_range (random, 1, N_PAIRED)) % N_PAIRED;
      int amount = g_rand_int_range (random, 0, 3);
      g_autoptr (WtPairing) before = pairing;
      guint listed = 0;

      pairing = wt_pairing_copy (before);
      wt_pairing_add (pairing, a, b, amount - plain[a][b]);
      plain[a][b] = plain[b][a] = amount;

      for (guint other = 0; other < N_PAIRED; other++)
        g_assert_cmpuint (wt_pairing_get (pairing, other, b), ==, plain[other][b]);
      for (guint bond = pairing->first[a]; bond != WT_NO_BOND; bond = pairing->bonds[bond].next)
        {
          g_assert_cmpuint (pairing->bonds[bond].amount, >, 0);
          listed += plain[a][pairing->bonds[bond].partner];
        }
      g_assert_cmpuint (listed, ==, pairing->paired[a]);
    }
  g_assert_cmpuint (pairing->n_bonds, <=, N_PAIRED * (N_PAIRED - 1) + 2);
}

static void
test_partners (void)
{
  /* Labels 1 and 65 share a bit in the index. */
  static const guint choices[] = { 0, 1, 65, WT_HIDDEN };
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint i = 0; i < wt_test_n_cases (60); i++)
    {
      g_autoptr (WtInstance) tree = wt_test_random_instance (random, (WtTestSize){ 60, 300, 1 });
      g_autoptr (WtPartners) partners = NULL;
      g_autofree guint *found = g_new0 (guint, tree->n_requests + 1);

      if (tree->forest->n_trees > 1)
        continue;
      partners = wt_partners_new (tree);
      wt_partners_label_all (partners, NULL);
      for (guint r = 0; r < tree->n_requests; r++)
        {
          guint label = choices[g_rand_int_range (random, 0, 3)];
          guint n_expected = 0;
          guint n_found;

          wt_partners_set_label (partners, g_rand_int_range (random, 0, tree->n_requests),
                                 choices[g_rand_int_range (random, 0, 4)]);
          for (guint other = 0; other < tree->n_requests; other++)
            n_expected += wt_partners_get_label (partners, other) == label
                          && !wt_instance_interfere (tree, r, other);
          g_assert_cmpuint (wt_partners_find (partners, r, label, found, 2), ==,
                            MIN (2, n_expected));
          n_found = wt_partners_find (partners, r, label, found, G_MAXUINT);
          g_assert_cmpuint (n_found, ==, n_expected);
          for (guint j = 0; j < n_found; j++)
            {
              g_assert_false (wt_instance_interfere (tree, r, found[j]));
              g_assert_cmpuint (wt_partners_get_label (partners, found[j]), ==, label);
            }
        }
    }
}

static void
test_audience (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (WtProblem) problem =
          wt_test_random_problem (random, (WtTestProblemSize){ 4, 8, 30, 1, 10 });
      g_autofree guint8 *flood = wt_brute_flood_problem (problem);
      g_autoptr (WtAudience) audience = NULL;
      guint n = problem->n_requests;
      guint members[MAX_LENGTH];
      guint8 relations[MAX_LENGTH];

      for (guint m = 0; m < MAX_LENGTH; m++)
        members[m] = n > 0 && m % 7 != 0 ? (guint) g_rand_int_range (random, 0, n) : WT_NO_REQUEST;
      audience = wt_audience_new (problem, members, MAX_LENGTH);
      for (guint r = 0; r < n; r++)
        {
          wt_audience_compare (audience, r, relations);
          for (guint m = 0; m < MAX_LENGTH; m++)
            g_assert_cmpuint (relations[m], ==,
                              members[m] == WT_NO_REQUEST
                                  ? 0
                                  : WT_RELATION_DISTURBS * flood[r * n + members[m]]
                                        + WT_RELATION_IS_DISTURBED * flood[members[m] * n + r]);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/structures/audience", test_audience);
  g_test_add_func ("/structures/levels", test_levels);
  g_test_add_func ("/structures/pairing", test_pairing);
  g_test_add_func ("/structures/partners", test_partners);
  return g_test_run ();
}
