/* What the lessons say of cliques. */

#include "slide.h"

static void
check_root_alone (const Slide *slide)
{
  g_autoptr (WtInstance) rooted = wt_instance_reroot (slide->instance, slide->step->root);

  g_assert_cmpuint (slide->step->root, ==, slide_node (slide, 1));
  g_assert_true (slide_marks_node (slide, slide_node (slide, 1)));
  for (guint r = 0; r < rooted->n_requests; r++)
    g_assert_true (!slide_is (slide, r, SHOWN)
                   || wt_request_kind (&rooted->requests[r]) == WT_KIND_UNIMODAL);
}

static void
check_bough (const Slide *slide)
{
  g_assert_true (slide_marks_node (slide, slide_node (slide, 1))
                 && slide_marks_node (slide, slide_node (slide, 2)));
  g_assert_cmpuint (
      slide->step->marked_links->len, ==,
      wt_forest_count_hops (slide->instance->forest, slide_node (slide, 1), slide_node (slide, 2)));
}

static void
check_half (const Slide *slide)
{
  g_assert_cmpuint (slide_count_requests (slide, MARKED), >, 0);
  slide_assert_pairwise (slide, MARKED, TRUE);
}

static void
check_candidates (const Slide *slide)
{
  check_half (slide);
  g_assert_cmpuint (slide_count_channels (slide, SHOWN), ==, slide_number (slide, 1));
}

static void
check_no_pair (const Slide *slide)
{
  g_assert_cmpuint (slide->step->pairs->len + slide_count_requests (slide, MARKED), ==, 0);
  slide_assert_pairwise (slide, SHOWN, TRUE);
}

static void
check_matching (const Slide *slide)
{
  guint n_lines = slide->step->pairs->len;

  g_assert_cmpuint (n_lines, <=, slide_number (slide, 1));
  g_assert_cmpint (n_lines < slide_number (slide, 1), ==,
                   strstr (slide->step->sentence, "several pairs") != NULL);
  g_assert_cmpuint (slide_count_requests (slide, MARKED), <=, 2 * n_lines);
  g_assert_cmpuint (slide_count_channels (slide, MARKED), >=, 2 * slide_number (slide, 1));
}

static void
assert_clique (const Slide *slide, guint size)
{
  g_assert_cmpuint (slide_count_channels (slide, MARKED), ==, size);
  slide_assert_pairwise (slide, MARKED, TRUE);
}

static void
check_better_bough (const Slide *slide)
{
  assert_clique (slide, slide_number (slide, 3));
  g_assert_cmpuint (slide_number (slide, 1) - slide_number (slide, 2), ==, slide_number (slide, 3));
  *slide->largest_clique = slide_number (slide, 3);
}

static void
check_worse_bough (const Slide *slide)
{
  check_bough (slide);
  assert_clique (slide, slide_number (slide, 3));
  g_assert_cmpuint (slide_number (slide, 4), ==, *slide->largest_clique);
}

static void
check_omega (const Slide *slide)
{
  assert_clique (slide, slide_number (slide, 1));
}

const Claim clique_claims[] = {
  { "^Try the shortest bough, the root " NODE " alone", check_root_alone },
  { "^Try the bough from " NODE " to " NODE "\\. Set", check_bough },
  { "^(\\d+) channels? (?:is a|are) candidate", check_candidates },
  { "^These go the other way", check_half },
  { "^Look for pairs.* There is none", check_no_pair },
  { "^Match as many.* (\\d+) pair", check_matching },
  { "a clique of (\\d+) − (\\d+) = (\\d+)", check_better_bough },
  { "^The bough from " NODE " to " NODE " gives a clique of (\\d+), which does not beat (\\d+)",
    check_worse_bough },
  { "number ω is (\\d+)", check_omega },
  { NULL },
};
