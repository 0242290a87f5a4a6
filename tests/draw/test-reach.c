#include "draw/plots/wt-noise-plot.h"
#include "model/edit/wt-mode-edits.h"
#include "model/snapshot/wt-routes.h"
#include "wt-test-draw.h"

#define SIDE 700
/* The legend has a sign of its own. */
#define BELOW_LEGEND 40

static guint
count_pixels (WtImage *image, int top, WtColour colour)
{
  guint count = 0;

  for (int y = top; y < SIDE; y++)
    for (int x = 0; x < SIDE; x++)
      count += wt_test_pixel_is (image, (WtPoint){ x, y }, colour);
  return count;
}

static guint
count_alarm (WtSceneKind kind, const WtSceneContent *content)
{
  g_autoptr (WtScene) scene = wt_scene_new (kind, content);
  WtView view = wt_scene_fit (scene, SIDE, SIDE);
  g_autoptr (WtImage) image = wt_test_render (scene, &view, NULL);

  return count_pixels (image, BELOW_LEGEND, wt_theme_inks (&content->theme).alarm);
}

static void
test_every_scene_marks_failures (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("noise");
  g_autoptr (WtReach) reach = wt_reach_new (content.snapshot, NULL);

  for (WtSceneKind kind = WT_SCENE_NETWORK; kind <= WT_SCENE_SPECTRUM; kind++)
    {
      content.reach = NULL;
      g_assert_cmpuint (count_alarm (kind, &content), ==, 0);
      content.reach = reach;
      g_assert_cmpuint (count_alarm (kind, &content), >=, 10 * reach->n_failing);
    }
}

/* Any mesh has a last leg at the worse receiver, and can be drawn with its noise. */
static void
test_noise_on_any_mesh (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_traced = 0;

  for (guint i = 0; i < 12; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_mesh (random, 6 + i, FALSE);
      g_auto (WtSceneContent) content = { 0 };
      g_autoptr (WtReach) reach = NULL;
      g_autoptr (WtScene) scene = NULL;
      g_autoptr (WtImage) noisy = NULL;
      g_autoptr (WtImage) plain = NULL;
      WtEmphasis emphasis = { .spotlight = { .kind = WT_SPOTLIGHT_REQUEST } };
      WtView view;

      wt_edit_set_modes (network, NULL, "400G", NULL);
      content = wt_test_make_content (network);
      content.reach = reach = wt_reach_new (content.snapshot, NULL);
      for (guint r = 0; r < wt_network_n_requests (network); r++)
        if (wt_quality_is_known (&reach->requests[r]))
          {
            g_autoptr (WtNoiseTrace) trace = wt_noise_trace_new (reach, r);
            WtFibre last =
                wt_leg_get_ends (content.snapshot, wt_reach_find_last_leg (reach, r)).last;

            g_assert_cmpuint (
                wt_junctions_fibre_sites (content.snapshot->junctions, last).to, ==,
                g_array_index (trace->stops, WtNoiseStop, trace->stops->len - 1).site);
          }
      if (reach->worst == WT_NO_INDEX)
        continue;
      scene = wt_scene_new (WT_SCENE_NETWORK, &content);
      view = wt_scene_fit (scene, SIDE, SIDE);
      emphasis.spotlight.request = reach->worst;
      plain = wt_test_render (scene, &view, &emphasis);
      emphasis.spotlight.noise = TRUE;
      noisy = wt_test_render (scene, &view, &emphasis);
      g_assert_false (wt_test_images_equal (plain, noisy));
      n_traced++;
    }
  g_assert_cmpuint (n_traced, >=, 4);
}

/* A scene keeps the last trace that it showed. */
static void
test_noise_follows_the_spotlight (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("noise");
  g_autoptr (WtReach) reach = wt_reach_new (content.snapshot, NULL);
  g_autoptr (WtScene) used = NULL;

  content.reach = reach;
  used = wt_scene_new (WT_SCENE_NETWORK, &content);
  for (guint r = 0; r < 3; r++)
    {
      g_autoptr (WtScene) fresh = wt_scene_new (WT_SCENE_NETWORK, &content);
      WtEmphasis emphasis = { .spotlight = { WT_SPOTLIGHT_REQUEST, r, .noise = TRUE } };
      WtView view = wt_scene_fit (fresh, SIDE, SIDE);
      g_autoptr (WtImage) expected = wt_test_render (fresh, &view, &emphasis);
      g_autoptr (WtImage) image = wt_test_render (used, &view, &emphasis);

      g_assert_true (wt_test_images_equal (image, expected));
    }
}

static void
test_the_plot_keeps_to_its_area (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("noise");
  g_autoptr (WtReach) reach = wt_reach_new (content.snapshot, NULL);
  g_autoptr (WtNoiseTrace) trace = wt_noise_trace_new (reach, reach->worst);
  g_autoptr (WtImage) image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, SIDE, SIDE);
  WtRect area = { 50, 50, 220, WT_NOISE_PLOT_HEIGHT };
  cairo_t *cr = cairo_create (image);
  WtRect ink;

  wt_paint_noise_plot (cr, &content.theme, area, trace, content.snapshot->network);
  cairo_destroy (cr);
  ink = wt_test_find_ink (image, 0);
  g_assert_true (wt_rect_encloses (wt_rect_grow (area, 1), ink));
  g_assert_cmpfloat (ink.height, >, 0.9 * area.height);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reach/marks", test_every_scene_marks_failures);
  g_test_add_func ("/reach/noise", test_noise_on_any_mesh);
  g_test_add_func ("/reach/noise-follows", test_noise_follows_the_spotlight);
  g_test_add_func ("/reach/plot", test_the_plot_keeps_to_its_area);
  return g_test_run ();
}
