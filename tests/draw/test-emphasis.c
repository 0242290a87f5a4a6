#include "draw/paint/wt-labels.h"
#include "model/snapshot/wt-light-queries.h"
#include "solve/check/wt-check.h"
#include "solve/wt-solve.h"
#include "wt-test-draw.h"

#define N_SCENE_KINDS 3

static WtRect
area_of (WtScene *scene, const WtView *view, WtPickKind kind, guint index)
{
  WtRect area;

  g_assert_true (wt_scene_locate (scene, view, (WtPick){ kind, index }, &area));
  return area;
}

/* Whether the link has the full @colour anywhere along a short stretch near its middle. */
static gboolean
link_shows (WtScene *scene,
            const WtView *view,
            WtImage *image,
            const WtLinkItem *link,
            WtColour colour)
{
  WtPoint from = wt_rect_centre (area_of (scene, view, WT_PICK_NODE, link->from));
  WtPoint to = wt_rect_centre (area_of (scene, view, WT_PICK_NODE, link->to));

  for (guint i = 0; i < 60; i++)
    if (wt_test_pixel_is (image, wt_point_between (from, to, 0.35 + 0.005 * i), colour))
      return TRUE;
  return FALSE;
}

/* The links are A–B, B–C, B–D and D–E, and the requests A → C and D → E. */
static void
test_light_spreads (void)
{
  static const struct
  {
    WtSpotlight spotlight;
    const char *lit; /* for each link, whether it takes the light's colour */
  } cases[] = {
    { { WT_SPOTLIGHT_REQUEST, 0 }, "--++" },
    { { WT_SPOTLIGHT_REQUEST, 1 }, "----" },
    { { WT_SPOTLIGHT_PULSE, 0, .hops = 1 }, "+---" },
    { { WT_SPOTLIGHT_PULSE, 0, .hops = 2 }, "+++-" },
    { { WT_SPOTLIGHT_PULSE, 0, .hops = 3 }, "++++" },
    { { WT_SPOTLIGHT_ARC, 0, 1 }, "+-++" },
    { { WT_SPOTLIGHT_ARC, 1, 0 }, "----" },
    { { WT_SPOTLIGHT_ROUTE, .route = { 4, 1 } }, "++++" },
    { { WT_SPOTLIGHT_ROUTE, .route = { 1, 3 } }, "--++" },
    { { WT_SPOTLIGHT_LOOP, .route = { 2, 3 } }, "-++-" },
  };
  g_auto (WtSceneContent) content = wt_test_example_content ("stray-light");
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);
  WtView view = wt_scene_fit (scene, 500, 400);
  WtInks inks = wt_theme_inks (&content.theme);

  g_assert_cmpuint (wt_light_count_hops (content.snapshot, 0), ==, 3);
  g_assert_cmpuint (wt_light_count_hops (content.snapshot, 1), ==, 1);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      WtSpotlight spotlight = cases[i].spotlight;
      g_autoptr (WtImage) image = wt_test_render (scene, &view, &(WtEmphasis){ spotlight });
      WtColour colour =
          wt_theme_wavelength (&content.theme, content.plan->wavelengths[spotlight.request]);
      char lit[5] = "";

      if (spotlight.kind == WT_SPOTLIGHT_ROUTE || spotlight.kind == WT_SPOTLIGHT_LOOP)
        colour = spotlight.kind == WT_SPOTLIGHT_ROUTE ? inks.accent : inks.alarm;
      for (guint link = 0; link < 4; link++)
        lit[link] = link_shows (scene, &view, image,
                                wt_network_link (content.snapshot->network, link), colour)
                        ? '+'
                        : '-';
      g_assert_cmpstr (lit, ==, cases[i].lit);
    }
}

/* So many channels are bands, and their lanes spread over the names only when they are chosen. */
static void
test_names_stay_above_selected_lanes (void)
{
  g_autoptr (WtNetwork) example = wt_test_load_example ("backbone");
  g_autoptr (WtNetwork) network = wt_network_copy (example);
  g_auto (WtSceneContent) content = { 0 };
  g_autoptr (WtScene) scene = NULL;
  WtColour ink;
  WtView view;

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      WtRequestItem item = *wt_network_request (network, r);

      item.count = r < 8 ? 6 : 1;
      wt_network_set_request (network, r, &item);
    }
  content = wt_test_make_content (network);
  scene = wt_scene_new (WT_SCENE_NETWORK, &content);
  view = wt_scene_fit (scene, 900, 700);
  ink = wt_theme_inks (&content.theme).ink;
  for (guint r = 0; r < 8; r++)
    {
      g_autoptr (GArray) one = g_array_new (FALSE, FALSE, sizeof (guint));
      WtEmphasis emphasis = { .spotlight = { WT_SPOTLIGHT_REQUEST, r } };
      g_autoptr (WtImage) pointed = wt_test_render (scene, &view, &emphasis);
      g_autoptr (WtImage) selected = NULL;
      const GArray *labels = wt_test_get_labels (scene, &view);

      emphasis.selected[WT_ITEM_REQUEST] = g_array_append_val (one, r);
      selected = wt_test_render (scene, &view, &emphasis);
      for (guint i = 0; i < labels->len; i++)
        {
          const WtLabel *label = &g_array_index (labels, WtLabel, i);

          for (int y = 0; label->kind == WT_LABEL_NAME && y < label->box.height; y++)
            for (int x = 0; x < label->box.width; x++)
              {
                WtPoint at = { label->box.x + x, label->box.y + y };

                if (wt_test_pixel_is (pointed, at, ink))
                  g_assert_true (wt_test_pixel_is (selected, at, ink));
              }
        }
    }
}

static void
test_others_fade (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  const WtInstance *instance = content.snapshot->instance;
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_DIGRAPH, &content);
  WtView view = wt_scene_fit (scene, 600, 600);

  for (guint request = 0; request < instance->n_requests; request += 3)
    {
      g_autoptr (WtImage) image =
          wt_test_render (scene, &view, &(WtEmphasis){ { WT_SPOTLIGHT_REQUEST, request } });

      for (guint r = 0; r < instance->n_requests; r++)
        {
          WtRect disc = area_of (scene, &view, WT_PICK_REQUEST, r);
          WtPoint spot = { disc.x + 0.15 * disc.width, disc.y + disc.height / 2 };

          g_assert_cmpint (
              wt_test_pixel_is (image, spot,
                                wt_theme_wavelength (&content.theme, content.plan->wavelengths[r])),
              ==, wt_instance_interfere (instance, request, r));
        }
    }
}

static void
assert_shows (WtScene *scene, const WtEmphasis *emphasis, gboolean shows)
{
  WtView view = wt_scene_fit (scene, 320, 320);
  g_autoptr (WtImage) plain = wt_test_render (scene, &view, NULL);
  g_autoptr (WtImage) marked = wt_test_render (scene, &view, emphasis);

  g_assert_cmpint (!wt_test_images_equal (plain, marked), ==, shows);
}

/* Indices that the scene does not have, as when it lags behind an edit, draw nothing. */
static void
test_marks (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("five-cycle");

  for (WtSceneKind kind = 0; kind < N_SCENE_KINDS; kind++)
    for (guint index = 1; index < 100; index += 90)
      {
        g_autoptr (WtScene) scene = wt_scene_new (kind, &content);
        g_autoptr (GArray) one = g_array_new (FALSE, FALSE, sizeof (guint));
        gboolean valid = index < 3;
        gboolean network = kind == WT_SCENE_NETWORK;

        g_array_append_val (one, index);
        assert_shows (scene, &(WtEmphasis){ .cursor = { WT_PICK_REQUEST, index } }, valid);
        assert_shows (scene, &(WtEmphasis){ .hover = { WT_PICK_NODE, index } }, valid && network);
        assert_shows (scene, &(WtEmphasis){ .hover = { WT_PICK_LINK, index } }, valid && network);
        assert_shows (scene, &(WtEmphasis){ .selected[WT_ITEM_NODE] = one }, valid && network);
        assert_shows (scene, &(WtEmphasis){ .selected[WT_ITEM_LINK] = one }, valid && network);
        assert_shows (scene, &(WtEmphasis){ .selected[WT_ITEM_REQUEST] = one, .handles = TRUE },
                      valid);
        assert_shows (scene, &(WtEmphasis){ { WT_SPOTLIGHT_SET, .members = one } }, valid);
        assert_shows (scene, &(WtEmphasis){ { WT_SPOTLIGHT_ARC, 0, index } }, valid);
        assert_shows (scene, &(WtEmphasis){ { WT_SPOTLIGHT_PULSE, index, .hops = 0.5 } }, valid);
      }
}

static void
test_sketches_on_empty_canvas (void)
{
  g_autoptr (WtNetwork) network = wt_network_new ();
  g_auto (WtSceneContent) content = wt_test_make_content (network);
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);

  for (WtSketchKind kind = WT_SKETCH_NONE; kind <= WT_SKETCH_RUBBER_BAND; kind++)
    assert_shows (scene, &(WtEmphasis){ .sketch = { kind, { 0, 0 }, { 80, 50 } } },
                  kind != WT_SKETCH_NONE);
}

static WtImage *
render_fitted (WtSceneKind kind, const WtSceneContent *content)
{
  g_autoptr (WtScene) scene = wt_scene_new (kind, content);
  WtView view = wt_scene_fit (scene, 320, 320);

  return wt_test_render (scene, &view, NULL);
}

static gboolean
has_colour (WtImage *image, WtColour colour)
{
  for (int y = 0; y < cairo_image_surface_get_height (image); y += 2)
    for (int x = 0; x < cairo_image_surface_get_width (image); x += 2)
      if (wt_test_pixel_is (image, (WtPoint){ x, y }, colour))
        return TRUE;
  return FALSE;
}

static void
test_clashes (void)
{
  g_auto (WtSceneContent) solved = wt_test_example_content ("stray-light");
  g_autoptr (WtPlan) plan = wt_plan_copy (solved.plan);
  g_autoptr (GArray) clashes = NULL;
  WtSceneContent content = solved;

  plan->wavelengths[0] = plan->wavelengths[1];
  content.plan = plan;
  content.clashes = clashes = wt_plan_find_clashes (plan, 10);
  for (WtSceneKind kind = 0; kind < N_SCENE_KINDS; kind++)
    {
      g_autoptr (WtImage) clean = render_fitted (kind, &solved);
      g_autoptr (WtImage) marked = render_fitted (kind, &content);

      g_assert_false (has_colour (clean, wt_theme_inks (&content.theme).alarm));
      g_assert_true (has_colour (marked, wt_theme_inks (&content.theme).alarm));
    }
}

/* A student who steps through a lesson sees the network change, and never sees it jump. */
static void
test_lessons (void)
{
  g_auto (WtSceneContent) solved = wt_test_example_content ("metro");
  guint n_walkthroughs;

  wt_list_walkthroughs (&n_walkthroughs);
  for (guint i = 0; i < n_walkthroughs; i++)
    {
      g_autoptr (WtTrace) trace = wt_test_trace (solved.snapshot, i);
      guint n_steps = wt_trace_get_n_steps (trace);
      WtSceneContent content = solved;
      WtView first[N_SCENE_KINDS];

      for (guint step = 0; step < n_steps; step += 1 + n_steps / 5)
        for (WtSceneKind kind = 0; kind < N_SCENE_KINDS; kind++)
          {
            g_autoptr (WtScene) scene = NULL;
            WtView view;

            content.step = wt_trace_get_step (trace, step);
            scene = wt_scene_new (kind, &content);
            view = wt_scene_fit (scene, 440, 440);
            if (step == 0)
              first[kind] = view;
            g_assert_cmpfloat_with_epsilon (view.scale, first[kind].scale, 1e-9);
            g_assert_cmpfloat (wt_point_distance (view.offset, first[kind].offset), <, 1e-6);
            cairo_surface_destroy (wt_test_render (scene, &view, NULL));
          }
    }
}

/* Rendering asserts that cairo is content, and the sanitizers watch the rest. */
static void
test_jumbles (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 126; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_jumble (random);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      g_autoptr (WtScene) scene = wt_scene_new (i % N_SCENE_KINDS, &content);
      g_autoptr (GArray) some = g_array_new (FALSE, FALSE, sizeof (guint));
      WtView view = wt_scene_fit (scene, 300, 300);
      guint a = g_rand_int_range (random, 0, 5);
      guint b = g_rand_int_range (random, 0, 5);
      WtEmphasis emphasis = {
        .spotlight = { i % 7, a, b, some, { a, b }, 1.5 },
        .hover = wt_scene_pick (scene, &view, NULL, (WtPoint){ 150, 150 }),
        .cursor = { i / 7 % 7, a, b },
        .handles = TRUE,
      };

      emphasis.selected[i / 3 % WT_N_ITEM_KINDS] = g_array_append_val (some, a);

      cairo_surface_destroy (wt_test_render (scene, &view, &emphasis));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/emphasis/light-spreads", test_light_spreads);
  g_test_add_func ("/emphasis/others-fade", test_others_fade);
  g_test_add_func ("/emphasis/marks", test_marks);
  g_test_add_func ("/emphasis/names-stay-above-selected-lanes",
                   test_names_stay_above_selected_lanes);
  g_test_add_func ("/emphasis/sketches-on-empty-canvas", test_sketches_on_empty_canvas);
  g_test_add_func ("/emphasis/clashes", test_clashes);
  g_test_add_func ("/emphasis/lessons", test_lessons);
  g_test_add_func ("/emphasis/jumbles", test_jumbles);
  return g_test_run ();
}
