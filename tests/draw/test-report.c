/* The report on networks of any shape. tests/cli/test_report.py reads what it says. */

#include "draw/report/wt-plan-report.h"
#include "wt-test-draw.h"

#define N_ROUNDS 12
#define SCALE 0.25

/* In pixels of the page. */
#define CLEAR_MARGIN 24

static void
assert_within_margins (WtPlanReport *report, guint page)
{
  WtRect paper = wt_plan_report_get_extents (report, page);
  g_autoptr (WtImage) image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) (SCALE * paper.width), (int) (SCALE * paper.height));
  cairo_t *cr = cairo_create (image);
  WtRect inner = { 0, 0, SCALE * paper.width, SCALE * paper.height };
  WtRect ink;

  cairo_scale (cr, SCALE, SCALE);
  wt_plan_report_paint (report, page, cr);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  ink = wt_test_find_ink (image, 0);
  g_assert_cmpfloat (ink.height, >, inner.height / 2);
  g_assert_true (wt_rect_encloses (wt_rect_grow (inner, -SCALE * CLEAR_MARGIN), ink));
}

/* Every third has no plan yet, as in a window that is still solving. */
static void
test_random (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (guint round = 0; round < N_ROUNDS; round++)
    {
      g_autoptr (WtNetwork) network = round % 4 == 0
                                          ? wt_test_new_jumble (random)
                                          : wt_test_new_mesh (random, 4 + 2 * round, round % 2);
      g_auto (WtSceneContent) solved = wt_test_make_content (network);
      WtSceneContent content = { .snapshot = solved.snapshot,
                                 .plan = round % 3 == 2 ? NULL : solved.plan };
      g_autoptr (WtPlanReport) report = wt_plan_report_new (&content, NULL);

      for (guint page = 0; page < wt_plan_report_count_pages (report); page++)
        assert_within_margins (report, page);
    }
}

/* Within one process too, where cairo and Pango remember what they have drawn. */
static void
test_same_bytes (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("protected-horseshoe");
  g_auto (WtSceneContent) other = wt_test_example_content ("metro");
  g_autoptr (GBytes) first = wt_write_plan_report (&content, NULL);
  g_autoptr (GBytes) between = wt_write_plan_report (&other, NULL);
  g_autoptr (GBytes) second = wt_write_plan_report (&content, NULL);

  g_assert_true (g_bytes_equal (first, second));
  g_assert_false (g_bytes_equal (first, between));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/report/random", test_random);
  g_test_add_func ("/report/same-bytes", test_same_bytes);
  return g_test_run ();
}
