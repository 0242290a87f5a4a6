/* Each step's picture agrees with its sentence. Every sentence must match a claim in captions/,
 * whose check reads the numbers and names in it and holds them against what the step shows. */

#include "captions/slide.h"
#include "wt-test-draw.h"

static const Claim *const topics[] = { reduction_claims, colouring_claims, independent_claims,
                                       clique_claims, three_claims };

typedef struct
{
  const Claim *claim;
  GRegex *regex;
  guint n_checked;
} Checker;

static GArray *checkers;

/* A clash is shown only where the sentence tells of it, and then it is marked. */
static void
check_clashes (const WtStep *step)
{
  g_autoptr (GArray) clashes = wt_plan_find_clashes (step->plan, G_MAXUINT);

  g_assert_cmpuint (step->clashes->len, ==, clashes->len);
  g_assert_cmpint (clashes->len > 0, ==, strstr (step->sentence, "red marks show a clash") != NULL);
}

static void
check_slide (Slide slide)
{
  const WtStep *before = slide.before;

  check_clashes (slide.step);
  g_assert_cmpuint (slide.step->contracted_links->len, ==,
                    before != NULL ? before->contracted_links->len + before->pinched_links->len
                                   : 0);
  for (guint i = 0; i < checkers->len; i++)
    {
      Checker *checker = &g_array_index (checkers, Checker, i);
      g_autoptr (GMatchInfo) match = NULL;

      if (g_regex_match (checker->regex, slide.step->sentence, 0, &match))
        {
          slide.match = match;
          checker->claim->check (&slide);
          checker->n_checked++;
          return;
        }
    }
  g_error ("No claim covers: %s", slide.step->sentence);
}

static void
check_lessons (const WtNetwork *network)
{
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
  guint n_walkthroughs;

  wt_list_walkthroughs (&n_walkthroughs);
  for (guint i = 0; i < n_walkthroughs; i++)
    {
      g_autoptr (WtTrace) trace = wt_test_trace (snapshot, i);
      guint largest_clique = 0;

      for (guint s = 0; s < wt_trace_get_n_steps (trace); s++)
        check_slide ((Slide){ network, snapshot->instance, wt_trace_get_step (trace, s),
                              s > 0 ? wt_trace_get_step (trace, s - 1) : NULL,
                              .largest_clique = &largest_clique });
    }
}

/* Small trees repeat requests, sparse ones reach deep into 3-colouring, and large ones condense. */
static WtNetwork *
new_random_network (GRand *random, guint number)
{
  gboolean large = number % 200 == 0;
  WtNetwork *network;

  if (number % 4 == 1)
    return wt_test_new_jumble (random);
  network = wt_test_new_tree (random, number % 7 == 0 ? WT_TEST_PATH : WT_TEST_BUSHY,
                              large ? 400 : g_rand_int_range (random, 2, 12));
  wt_test_add_requests (network, random, large ? 200 : g_rand_int_range (random, 1, 10),
                        number % 3 == 0 ? 2 : 1);
  return network;
}

static void
test_captions (void)
{
  g_auto (GStrv) examples = wt_test_list_examples ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  checkers = g_array_new (FALSE, FALSE, sizeof (Checker));
  for (guint i = 0; i < G_N_ELEMENTS (topics); i++)
    for (const Claim *claim = topics[i]; claim->pattern != NULL; claim++)
      g_array_append_vals (checkers, &(Checker){ claim, g_regex_new (claim->pattern, 0, 0, NULL) },
                           1);
  for (guint i = 0; examples[i] != NULL; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_load_example (examples[i]);

      if (wt_document_find_version (network) == 1)
        check_lessons (network);
    }
  for (guint i = 0; i < (g_test_thorough () ? 40000 : 2000); i++)
    {
      g_autoptr (WtNetwork) network = new_random_network (random, i);

      check_lessons (network);
    }
  for (guint i = 0; i < checkers->len; i++)
    {
      const Checker *checker = &g_array_index (checkers, Checker, i);

      if (checker->n_checked == 0)
        g_test_fail_printf ("No step said: %s", checker->claim->pattern);
      g_regex_unref (checker->regex);
    }
  g_array_unref (checkers);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/captions/agree-with-pictures", test_captions);
  return g_test_run ();
}
