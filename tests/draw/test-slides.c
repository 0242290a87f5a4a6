/* Lessons as they are drawn: the shrinking network, the marks of a clash, and the slides. */

#include "draw/figure/wt-picture-private.h"
#include "draw/scene/wt-scene-private.h"
#include "solve/wt-solve.h"
#include "wt-test-draw.h"

#define REDUCTION 0
#define THREE_COLOURING 4

static WtPoint
locate_node (WtScene *scene, const WtView *view, WtNode node)
{
  WtRect area;

  g_assert_true (wt_scene_locate (scene, view, (WtPick){ WT_PICK_NODE, node }, &area));
  return wt_rect_centre (area);
}

/* In each step, the two ends of each contracted link are one node, and the link is gone. */
static void
check_shrinking (WtSceneContent content, gboolean nodes_apart)
{
  const WtNetwork *network = content.snapshot->network;
  g_autoptr (WtTrace) trace = wt_test_trace (content.snapshot, REDUCTION);
  g_autoptr (WtScene) whole = wt_scene_new (WT_SCENE_NETWORK, &content);
  WtView view = wt_scene_fit (whole, 700, 700);
  WtRect frame = wt_rect_grow (wt_view_map_rect (&view, whole->bounds), 1);

  for (guint s = 0; s < wt_trace_get_n_steps (trace); s++)
    {
      const GArray *gone = wt_trace_get_step (trace, s)->contracted_links;
      g_autoptr (WtScene) scene = NULL;
      guint n_picked = 0;
      WtRect area;

      content.step = wt_trace_get_step (trace, s);
      scene = wt_scene_new (WT_SCENE_NETWORK, &content);
      for (guint i = 0; i < gone->len; i++)
        {
          WtEdge link = g_array_index (gone, WtEdge, i);

          g_assert_cmpfloat (wt_point_distance (locate_node (scene, &view, link.from),
                                                locate_node (scene, &view, link.to)),
                             ==, 0);
          g_assert_false (wt_scene_locate (
              scene, &view,
              (WtPick){ WT_PICK_LINK, wt_network_find_link (network, link.from, link.to) }, &area));
        }
      for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
        {
          WtPick pick = wt_scene_pick (scene, &view, NULL, locate_node (scene, &view, node));

          g_assert_true (wt_rect_holds (frame, locate_node (scene, &view, node)));
          g_assert_cmpint (pick.kind, ==, WT_PICK_NODE);
          n_picked += pick.index == node;
        }
      if (nodes_apart)
        g_assert_cmpuint (n_picked, ==, wt_network_n_nodes (network) - gone->len);
      cairo_surface_destroy (
          wt_test_render (scene, &view,
                          &(WtEmphasis){ .spotlight = { s % 7, 0, 1, NULL, { 0, 1 }, 1 },
                                         .hover = { WT_PICK_LINK, s },
                                         .cursor = { WT_PICK_NODE, s } }));
    }
}

static void
test_the_reduction_shrinks (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_auto (WtSceneContent) example = wt_test_example_content ("reduction");

  check_shrinking (example, TRUE);
  for (guint i = 0; i < 40; i++)
    {
      gboolean jumbled = i % 2 == 1;
      g_autoptr (WtNetwork) network =
          jumbled ? wt_test_new_jumble (random)
                  : wt_test_new_tree (random, WT_TEST_BUSHY, i == 0 ? 90 : 14);
      g_auto (WtSceneContent) content = { 0 };

      wt_test_add_requests (network, random, 3, 1);
      content = wt_test_make_content (network);
      check_shrinking (content, !jumbled);
    }
}

static void
test_a_step_marks_its_clashes (void)
{
  g_auto (WtSceneContent) solved = wt_test_example_content ("three-kinds");
  g_autoptr (WtTrace) trace = wt_test_trace (solved.snapshot, THREE_COLOURING);
  WtSceneContent content = solved;
  WtStep marked = *wt_trace_get_step (trace, 2);
  WtStep unmarked = marked;

  g_assert_cmpuint (marked.clashes->len, ==, 3);
  unmarked.clashes = wt_trace_get_step (trace, 0)->clashes;
  for (WtSceneKind kind = WT_SCENE_NETWORK; kind <= WT_SCENE_MATRIX; kind++)
    {
      g_autoptr (WtScene) with = NULL;
      g_autoptr (WtScene) without = NULL;
      g_autoptr (WtImage) red = NULL;
      g_autoptr (WtImage) plain = NULL;
      WtView view;

      content.step = &marked;
      with = wt_scene_new (kind, &content);
      content.step = &unmarked;
      without = wt_scene_new (kind, &content);
      view = wt_scene_fit (with, 440, 440);
      red = wt_test_render (with, &view, NULL);
      plain = wt_test_render (without, &view, NULL);
      g_assert_false (wt_test_images_equal (red, plain));
    }
}

static void
check_slide (const WtPicture *slide, const WtPicture *first)
{
  WtRect page = wt_picture_get_extents (slide);
  double caption_end =
      slide->caption.corner.y + wt_text_measure (slide->caption.text, slide->caption.font).height;

  g_assert_cmpfloat (page.width, ==, 1280);
  g_assert_cmpfloat (page.height, ==, 720);
  g_assert_cmpfloat (slide->caption.corner.y, ==, first->caption.corner.y);
  g_assert_cmpfloat (caption_end, <=, MIN (slide->colours_corner.y, slide->symbols_corner.y));
  for (guint i = 0; i < slide->n_panels; i++)
    {
      const WtPanel *panel = &slide->panels[i];

      g_assert_true (wt_view_equal (&panel->view, &first->panels[i].view));
      g_assert_true (wt_rect_encloses (wt_rect_grow (panel->ink, 10),
                                       wt_scene_measure (panel->scene, &panel->view)));
    }
}

static void
test_slides_have_one_size_and_hold_still (void)
{
  static const char *const names[] = { "three-kinds", "reduction", "metro" };
  guint n_walkthroughs;
  const WtWalkthrough *walkthroughs = wt_list_walkthroughs (&n_walkthroughs);

  for (guint i = 0; i < G_N_ELEMENTS (names) * n_walkthroughs; i++)
    {
      g_auto (WtSceneContent) content = wt_test_example_content (names[i / n_walkthroughs]);
      g_autoptr (WtTrace) trace = wt_test_trace (content.snapshot, i % n_walkthroughs);
      g_autoptr (WtSlides) slides = wt_slides_new (&content, walkthroughs[i % n_walkthroughs].title,
                                                   trace, &WT_PICTURE_OPTIONS_INIT, NULL, NULL);
      g_autoptr (WtPicture) first = wt_slides_draw (slides, 0, NULL);

      for (guint step = 0; step < wt_trace_get_n_steps (trace); step++)
        {
          g_autoptr (WtPicture) slide = wt_slides_draw (slides, step, NULL);

          check_slide (slide, first);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/slides/reduction-shrinks", test_the_reduction_shrinks);
  g_test_add_func ("/slides/clashes", test_a_step_marks_its_clashes);
  g_test_add_func ("/slides/one-size", test_slides_have_one_size_and_hold_still);
  return g_test_run ();
}
