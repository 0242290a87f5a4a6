/* What the lessons say of independent sets. */

#include "slide.h"

static void
check_independent (const Slide *slide)
{
  g_assert_cmpuint (slide_count_requests (slide, MARKED), ==, slide_number (slide, 1));
  slide_assert_pairwise (slide, MARKED, FALSE);
}

static void
check_deepest (const Slide *slide)
{
  check_independent (slide);
  slide_assert_marks_anchors (slide, MARKED);
  g_assert_cmpuint (slide->step->marked_nodes->len, ==, slide_number (slide, 1));
}

static void
check_no_host (const Slide *slide)
{
  g_assert_cmpmem (slide->step->roles, slide->instance->n_requests * sizeof (WtRole),
                   slide->before->roles, slide->instance->n_requests * sizeof (WtRole));
}

static void
check_host (const Slide *slide)
{
  g_assert_true (slide_is (slide, slide_request_on (slide, 1, WT_NO_WAVELENGTH), IS (CURRENT)));
  g_assert_cmpuint (slide_count_requests (slide, IS (CURRENT)), ==, 1);
  slide_assert_pairwise (slide, MARKED, FALSE);
}

static void
check_named_set (const Slide *slide)
{
  int n_named = g_match_info_get_match_count (slide->match) - 1;

  for (int group = 1; group <= n_named; group++)
    slide_request_on (slide, group, WT_NO_WAVELENGTH);
  g_assert_cmpuint (slide_count_requests (slide, MARKED), ==, n_named);
  slide_assert_pairwise (slide, MARKED, FALSE);
}

const Claim independent_claims[] = {
  { "^A deeper anchor.* That gives (\\d+)", check_deepest },
  { "^One request of another kind could.* None does", check_no_host },
  { "^One request of another kind can.* anchors\\. " REQUEST " does", check_host },
  { "There is none: keep " REQUEST " alone", check_named_set },
  { "interfere\\. " REQUEST " and " REQUEST " are such a pair", check_named_set },
  { "At most (\\d+) requests? can share", check_independent },
  { NULL },
};
