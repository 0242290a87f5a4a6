/* What the lessons say of kinds, anchors and colourings. */

#include "slide.h"

static void
check_kind (const Slide *slide)
{
  slide_assert_shows_kind (slide, MARKED, slide_kind (slide, 1));
  g_assert_cmpuint (slide_count_requests (slide, MARKED), ==, slide_number (slide, 2));
}

static void
check_anchors (const Slide *slide)
{
  slide_assert_shows_kind (slide, SHOWN, slide_kind (slide, 1));
  slide_assert_marks_anchors (slide, SHOWN);
}

static void
check_pass (const Slide *slide)
{
  slide_check_newly_coloured (slide);
  slide_assert_marks_anchors (slide, MARKED);
}

static void
check_anchored (const Slide *slide)
{
  WtWavelength first = slide_number (slide, 3);
  WtWavelength last = MAX (first, slide_number (slide, 4));

  check_pass (slide);
  g_assert_true (slide_marks_node (slide, slide_node (slide, 2)));
  g_assert_cmpuint (slide_count_channels (slide, MARKED), ==, last - first + 1);
  for (WtWavelength wavelength = first; wavelength <= last; wavelength++)
    slide_request_on (slide, 1, wavelength);
}

static void
check_unimodal (const Slide *slide)
{
  slide_assert_shows_kind (slide, SHOWN, WT_KIND_UNIMODAL);
}

static void
check_pairs_share (const Slide *slide)
{
  const WtPlan *plan = slide->step->plan;

  slide_check_newly_coloured (slide);
  g_assert_cmpuint (wt_plan_highest_wavelength (plan), ==,
                    slide_number (slide, g_match_info_get_match_count (slide->match) - 1));
  g_assert_cmpuint (slide->step->pairs->len, >, 0);
  for (guint i = 0; i < slide->step->pairs->len; i++)
    {
      WtRequestPair pair = g_array_index (slide->step->pairs, WtRequestPair, i);
      gboolean share = FALSE;

      for (guint c = plan->first_channel[pair.a]; c < plan->first_channel[pair.a + 1]; c++)
        share |= plan->wavelengths[c] != WT_NO_WAVELENGTH
                 && slide_holds (slide, pair.b, plan->wavelengths[c]);
      g_assert_true (share);
    }
}

static void
check_named_pair (const Slide *slide)
{
  check_pairs_share (slide);
  g_assert_cmpuint (slide_request_on (slide, 1, slide_number (slide, 3)), !=,
                    slide_request_on (slide, 2, slide_number (slide, 3)));
}

static void
check_new_channels (const Slide *slide, guint n_channels)
{
  guint n_new = 0;

  slide_check_newly_coloured (slide);
  for (guint r = 0; r < slide->instance->n_requests; r++)
    n_new += slide_count_new (slide, r);
  g_assert_cmpuint (n_new, ==, n_channels);
}

static void
check_unpaired (const Slide *slide)
{
  check_new_channels (slide, slide_number (slide, 1));
  g_assert_cmpuint (slide_count_wavelengths (slide), ==,
                    slide->before->plan->n_wavelengths + slide_number (slide, 1));
}

static void
check_total (const Slide *slide)
{
  g_assert_true (wt_plan_is_complete (slide->step->plan));
  g_assert_cmpuint (slide_count_wavelengths (slide), ==, slide_number (slide, 1));
}

static void
check_range (const Slide *slide)
{
  slide_check_newly_coloured (slide);
  for (guint r = 0; r < slide->instance->n_requests; r++)
    g_assert_cmpuint (slide_count_new (slide, r), ==,
                      slide_count_holding (slide->step->plan, r, slide_number (slide, 1),
                                           MAX (slide_number (slide, 1), slide_number (slide, 2))));
}

static void
check_next_set (const Slide *slide)
{
  check_new_channels (slide, MAX (slide_number (slide, 2), 1));
  g_assert_cmpuint (slide_count_requests (slide, MARKED), ==, MAX (slide_number (slide, 2), 1));
  for (guint r = 0; r < slide->instance->n_requests; r++)
    g_assert_cmpint (slide_is (slide, r, MARKED), ==,
                     slide_holds (slide, r, slide_number (slide, 1)));
}

static void
check_lone_request (const Slide *slide)
{
  check_next_set (slide);
  slide_assert_pairwise (slide, SHOWN, TRUE);
}

const Claim colouring_claims[] = {
  { "^(Separate trees|A clique is|In a clique|An independent set is|A natural way|Do three)",
    slide_check_nothing_marked },
  { "^Take " NODE " as the root", slide_check_root },
  { "^A (\\w+) request runs .* There (?:is|are) (\\d+|none) here", check_kind },
  { "^(?:Colour the|A) (\\w+verging) request.* anchored", check_anchors },
  { "^" REQUEST " is anchored at " NODE "\\. \\D+(\\d+)(?: to λ(\\d+))?", check_anchored },
  { "^Go on down the tree", check_pass },
  { "^Colour the unimodal", check_unimodal },
  { "^" REQUEST " and " REQUEST " pass each other.* share λ(\\d+)", check_named_pair },
  { "^Each pair of the matching.* λ(\\d+)", check_pairs_share },
  { "^(\\d+) channels? ha\\w+ no partner", check_unpaired },
  { "^That makes (\\d+) wavelength", check_total },
  { "^Give each of λ(\\d+) to λ(\\d+)", check_range },
  { "^Give λ(\\d+) to a largest.* It has (\\d+)", check_next_set },
  { "so λ(\\d+)() serves only one", check_lone_request },
  { NULL },
};
