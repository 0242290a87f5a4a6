/* What the lessons say of 3-colouring. */

#include "slide.h"

#define HOLDER "λ(\\d) on " CHANNEL

/* The wavelengths that no channel interfering with @r has, out of three. */
static guint
count_open (const Slide *slide, const WtPlan *plan, guint r)
{
  guint n_open = 0;

  for (WtWavelength wavelength = 1; wavelength <= 3; wavelength++)
    {
      gboolean taken = FALSE;

      for (guint other = 0; other < slide->instance->n_requests; other++)
        taken |= slide_count_holding (plan, other, wavelength, wavelength) > 0
                 && wt_instance_interfere (slide->instance, r, other);
      n_open += !taken;
    }
  return n_open;
}

static void
check_dominating (const Slide *slide)
{
  g_assert_cmpuint (slide_count_requests (slide, MARKED), ==, slide_number (slide, 1));
  for (guint r = 0; r < slide->instance->n_requests; r++)
    {
      gboolean dominated = !slide_is (slide, r, SHOWN);

      for (guint member = 0; member < slide->instance->n_requests; member++)
        dominated |=
            slide_is (slide, member, MARKED) && wt_instance_interfere (slide->instance, r, member);
      g_assert_true (dominated);
    }
}

static void
check_one_way (const Slide *slide)
{
  WtKind way = WT_KIND_UNROUTED;

  slide_check_root (slide);
  g_assert_cmpuint (slide_count_wavelengths (slide), ==, slide_number (slide, 2));
  for (guint r = 0; r < slide->instance->n_requests; r++)
    if (slide_is (slide, r, SHOWN))
      {
        way = slide->step->kinds[r];
        g_assert_false (slide_holds (slide, r, WT_NO_WAVELENGTH));
      }
  g_assert_cmpint (way, <, WT_KIND_UNIMODAL);
  slide_assert_shows_kind (slide, SHOWN, way);
}

static void
check_attempt (const Slide *slide)
{
  guint n_named = (g_match_info_get_match_count (slide->match) - 1) / 2;
  guint n_given = 0;

  for (guint i = 0; i < n_named; i++)
    slide_request_on (slide, 2 * (int) i + 2, slide_number (slide, 2 * (int) i + 1));
  for (guint r = 0; r < slide->instance->n_requests; r++)
    {
      n_given += slide_count_holding (slide->step->plan, r, 1, 3);
      if (slide_is (slide, r, SHOWN))
        g_assert_cmpuint (count_open (slide, slide->step->plan, r), <=, 2);
    }
  g_assert_cmpuint (n_given, ==, n_named);
  g_assert_cmpuint (slide_count_requests (slide, MARKED), ==, n_named);
}

static void
assert_keeps_wavelengths (const Slide *slide)
{
  for (guint c = 0; c < slide->instance->n_channels; c++)
    if (slide->before->plan->wavelengths[c] != WT_NO_WAVELENGTH)
      g_assert_cmpuint (slide->step->plan->wavelengths[c], ==, slide->before->plan->wavelengths[c]);
}

static void
check_forced (const Slide *slide)
{
  assert_keeps_wavelengths (slide);
  slide_check_newly_coloured (slide);
}

static void
check_dead_end (const Slide *slide)
{
  guint stuck = slide_request_on (slide, 1, WT_NO_WAVELENGTH);

  assert_keeps_wavelengths (slide);
  for (WtWavelength wavelength = 1; wavelength <= 3; wavelength++)
    g_assert_true (wt_instance_interfere (
        slide->instance, stuck, slide_request_on (slide, 1 + (int) wavelength, wavelength)));
}

static void
check_choice (const Slide *slide)
{
  assert_keeps_wavelengths (slide);
  g_assert_cmpuint (
      count_open (slide, slide->before->plan, slide_request_on (slide, 1, slide_number (slide, 2))),
      ==, 2);
}

static void
check_three_suffice (const Slide *slide)
{
  g_assert_true (wt_plan_is_complete (slide->step->plan));
  g_assert_cmpuint (wt_plan_highest_wavelength (slide->step->plan), <=, 3);
}

const Claim three_claims[] = {
  { "^Th\\w+ (\\d+) requests? (?:is|are) a dominating set", check_dominating },
  { "^With " NODE " as the root.* takes (\\d+)", check_one_way },
  { "(?:starting with|next way:) " HOLDER "(?:, " HOLDER ")?(?:, " HOLDER ")?\\. (?:The red|Every)",
    check_attempt },
  { "^Any request with only one", check_forced },
  { "No wavelength is left for " CHANNEL ", which interferes with λ1 on " CHANNEL ", λ2 on " CHANNEL
    " and λ3 on " CHANNEL "\\. This",
    check_dead_end },
  { "^Two wavelengths are left for " CHANNEL "(?:\\. Give it λ(\\d)|(), but each)", check_choice },
  { "so three wavelengths suffice", check_three_suffice },
  { "wavelengths do not suffice", slide_check_nothing_marked },
  { NULL },
};
