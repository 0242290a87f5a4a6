#include "draw/network/wt-lanes.h"
#include "draw/scene/wt-scene-private.h"
#include "model/network/wt-limits.h"
#include "wt-test-draw.h"

#define N_SCENE_KINDS 3

static WtPoint
locate (WtScene *scene, const WtView *view, WtPick item)
{
  WtRect area;

  g_assert_true (wt_scene_locate (scene, view, item, &area));
  return wt_rect_centre (area);
}

static void
assert_picks (WtScene *scene, const WtView *view, WtPoint point, WtPick wanted)
{
  WtPick pick = wt_scene_pick (scene, view, NULL, point);

  g_assert_cmpint (pick.kind, ==, wanted.kind);
  g_assert_cmpuint (pick.index, ==, wanted.index);
  g_assert_cmpuint (pick.other, ==, wanted.other);
}

static void
assert_labels_apart (WtScene *scene, const WtView *view)
{
  g_autoptr (GArray) boxes = wt_test_list_label_boxes (scene, view);

  for (guint a = 0; a < boxes->len; a++)
    for (guint b = 0; b < a; b++)
      g_assert_false (
          wt_rects_meet (g_array_index (boxes, WtRect, a), g_array_index (boxes, WtRect, b)));
}

/* Nothing comes near the sides or the bottom, and nothing but the legend near the top. */
static void
assert_fits (WtScene *scene, double width, double height)
{
  WtView view = wt_scene_fit (scene, width, height);
  g_autoptr (WtImage) image = wt_test_render (scene, &view, NULL);
  WtRect ink = wt_test_find_ink (image, 0);

  assert_labels_apart (scene, &view);
  if (ink.width < 0)
    return;
  g_assert_cmpfloat (MIN (ink.x, ink.y), >=, 2);
  g_assert_cmpfloat (ink.x + ink.width, <=, width - 4);
  g_assert_cmpfloat (ink.y + ink.height, <=, height - 4);
}

static void
test_examples_fit (void)
{
  g_auto (GStrv) names = wt_test_list_examples ();

  for (guint i = 0; names[i] != NULL; i++)
    {
      g_auto (WtSceneContent) content = wt_test_example_content (names[i]);

      for (guint kind = 0; kind < 2 * N_SCENE_KINDS; kind++)
        {
          gboolean projector = kind >= N_SCENE_KINDS;
          g_autoptr (WtScene) scene = NULL;

          content.theme = (WtTheme){ projector, projector, projector ? 1.6 : 1 };
          scene = wt_scene_new (kind % N_SCENE_KINDS, &content);
          assert_fits (scene, projector ? 640 : 380, projector ? 600 : 400);
        }
    }
}

static void
test_jumbles_fit (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 90; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_jumble (random);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      g_autoptr (WtScene) scene = wt_scene_new (i % N_SCENE_KINDS, &content);

      assert_fits (scene, 380, 400);
    }
}

/* In the smallest pane, the metro keeps every name and every wavelength number. */
static void
test_nothing_unlabelled (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  const WtInstance *instance = content.snapshot->instance;

  for (WtSceneKind kind = WT_SCENE_NETWORK; kind <= WT_SCENE_DIGRAPH; kind++)
    {
      g_autoptr (WtScene) scene = wt_scene_new (kind, &content);
      WtView view = wt_scene_fit (scene, 380, 400);
      g_autoptr (GArray) boxes = wt_test_list_label_boxes (scene, &view);

      g_assert_cmpuint (boxes->len, ==,
                        instance->n_requests
                            + (kind == WT_SCENE_NETWORK ? instance->forest->n_nodes : 0));
    }
}

static void
test_only_a_run_is_labelled_as_one (void)
{
  g_autoptr (WtNetwork) network = wt_test_load_example ("five-cycle");
  g_auto (WtSceneContent) content = { 0 };
  g_autoptr (WtScene) scene = NULL;
  g_autofree char *run = NULL;
  g_autofree char *repeats = NULL;
  WtWavelength *wavelengths;
  guint n;

  wt_network_clear_requests (network);
  wt_network_add_request (network, &(WtRequestItem){ .from = 0, .to = 1, .count = 4, .width = 1 });
  content = wt_test_make_content (network);
  scene = wt_scene_new (WT_SCENE_DIGRAPH, &content);
  run = wt_scene_format_wavelengths (scene, 0);
  wavelengths = (WtWavelength *) wt_scene_get_wavelengths (scene, 0, &n);
  memcpy (wavelengths, (WtWavelength[]){ 1, 1, 4, 4 }, 4 * sizeof *wavelengths);
  repeats = wt_scene_format_wavelengths (scene, 0);
  g_assert_cmpstr (run, ==, "1–4");
  g_assert_cmpstr (repeats, ==, "×4");
}

static void
test_lanes_match_paths (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (guint i = 0; i < 200; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_jumble (random);
      g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
      const WtInstance *instance = snapshot->instance;
      WtEmbedding *embedding = wt_embedding_new (snapshot);
      g_autoptr (WtLanes) lanes = wt_lanes_new (snapshot, embedding, NULL);
      g_autofree guint *loads = g_new0 (guint, embedding->n_fibres + 1);

      for (guint r = 0; r < instance->n_requests; r++)
        {
          g_autoptr (GArray) path = wt_forest_path (instance->forest, instance->requests[r].source,
                                                    instance->requests[r].target);

          for (guint step = 0; step < path->len; step++)
            {
              WtFibre fibre = g_array_index (path, WtFibre, step);
              WtLane lane = { r, instance->requests[r].count - 1 };

              loads[fibre] += instance->requests[r].count;
              if (lanes->load[fibre] <= WT_MAX_LANES)
                g_assert_cmpuint (
                    wt_lanes_get (lanes, fibre, wt_lanes_find_rank (lanes, fibre, lane)).request,
                    ==, r);
            }
        }
      g_assert_cmpmem (loads, embedding->n_fibres * sizeof *loads, lanes->load,
                       embedding->n_fibres * sizeof *loads);
      wt_embedding_free (embedding);
    }
}

/* Each lane starts in its wavelength's colour, to the right of its first link. */
static void
test_lanes_keep_right (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  const WtInstance *instance = content.snapshot->instance;
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);
  WtView view = wt_scene_fit (scene, 800, 800);
  g_autoptr (WtImage) image = wt_test_render (scene, &view, NULL);

  for (guint r = 0; r < instance->n_requests; r++)
    {
      WtEdge ends = wt_forest_fibre_ends (instance->forest, instance->requests[r].first);
      WtPoint from = locate (scene, &view, (WtPick){ WT_PICK_NODE, ends.from });
      WtPoint to = locate (scene, &view, (WtPick){ WT_PICK_NODE, ends.to });
      WtPoint dot = locate (scene, &view, (WtPick){ WT_PICK_SOURCE, r });

      g_assert_cmpfloat (wt_point_cross (wt_point_heading (from, to), wt_point_minus (dot, from)),
                         >, 3);
      g_assert_cmpfloat (wt_point_distance (dot, from), <, wt_point_distance (dot, to));
      g_assert_true (wt_test_pixel_is (
          image, dot, wt_theme_wavelength (&content.theme, content.plan->wavelengths[r])));
    }
}

static void
test_pick_network (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  const WtNetwork *network = content.snapshot->network;
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);
  WtView view = wt_scene_fit (scene, 800, 800);
  g_autoptr (GArray) selected = g_array_new (FALSE, FALSE, sizeof (guint));
  WtEmphasis emphasis = { .selected[WT_ITEM_REQUEST] = selected, .handles = TRUE };

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    for (guint i = 0; i < wt_network_n_items (network, kind); i++)
      {
        WtPick item = { (WtPickKind) (WT_PICK_NODE + kind), i };

        assert_picks (scene, &view, locate (scene, &view, item), item);
      }
  assert_picks (scene, &view, (WtPoint){ 2, 2 }, (WtPick){ WT_PICK_NOTHING });

  g_array_append_vals (selected, &(guint){ 4 }, 1);
  for (WtPickKind end = WT_PICK_SOURCE; end <= WT_PICK_TARGET; end++)
    {
      WtPoint handle = locate (scene, &view, (WtPick){ end, 4 });

      g_assert_cmpint (wt_scene_pick (scene, &view, &emphasis, handle).kind, ==, end);
      g_assert_cmpint (wt_scene_pick (scene, &view, NULL, handle).kind, !=, end);
    }
}

/* There is an arc, in each direction, exactly where one request interferes on another. */
static void
test_pick_arcs (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("one-way");
  const WtInstance *instance = content.snapshot->instance;

  for (WtSceneKind kind = WT_SCENE_DIGRAPH; kind <= WT_SCENE_MATRIX; kind++)
    {
      g_autoptr (WtScene) scene = wt_scene_new (kind, &content);
      WtView view = wt_scene_fit (scene, 500, 500);

      for (guint a = 0; a < instance->n_requests; a++)
        for (guint b = 0; b < instance->n_requests; b++)
          {
            WtPick item = a == b ? (WtPick){ WT_PICK_REQUEST, a } : (WtPick){ WT_PICK_ARC, a, b };
            WtRect area;

            if (a == b || wt_instance_interferes_on (instance, a, b))
              assert_picks (scene, &view, locate (scene, &view, item), item);
            else if (wt_scene_locate (scene, &view, item, &area))
              assert_picks (scene, &view, wt_rect_centre (area), (WtPick){ WT_PICK_NOTHING });
          }
    }
}

/* An arc is wider near the request that is disturbed, where its head is. */
static void
test_arrowheads (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("five-cycle");
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_DIGRAPH, &content);
  WtView view = wt_scene_fit (scene, 600, 600);
  g_autoptr (WtImage) image = wt_test_render (scene, &view, NULL);

  for (guint a = 0; a < 5; a++)
    for (guint b = 0; b < 5; b++)
      if (a != b && wt_instance_interfere (content.snapshot->instance, a, b))
        {
          WtSegment chord = { locate (scene, &view, (WtPick){ WT_PICK_REQUEST, a }),
                              locate (scene, &view, (WtPick){ WT_PICK_REQUEST, b }) };
          WtPoint barb = wt_segment_trim (chord, 0, 31, 2.6).to;

          g_assert_cmpint (wt_test_get_pixel (image, barb) != 0, ==,
                           wt_instance_interferes_on (content.snapshot->instance, a, b));
        }
}

static void
test_matrix_cells (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("all-to-all");
  const WtInstance *instance = content.snapshot->instance;
  const WtWavelength *wavelengths = content.plan->wavelengths;
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_MATRIX, &content);
  WtView view = wt_scene_fit (scene, 600, 600);
  g_autoptr (WtImage) image = wt_test_render (scene, &view, NULL);

  for (guint a = 0; a < instance->n_requests; a++)
    for (guint b = 0; b < instance->n_requests; b++)
      if (wavelengths[a] != wavelengths[b])
        {
          WtPoint cell = locate (scene, &view, (WtPick){ WT_PICK_ARC, a, b });
          WtPoint mirror = locate (scene, &view, (WtPick){ WT_PICK_ARC, b, a });
          guint opacity = wt_test_get_pixel (image, cell) >> 24;
          guint strength = wt_instance_interferes_on (instance, a, b)
                               ? 1 + wt_instance_interferes_on (instance, b, a)
                               : 0;

          g_assert_cmpuint ((opacity > 40) + (opacity > 130), ==, strength);
          g_assert_cmpint (cell.y < mirror.y, ==, wavelengths[a] < wavelengths[b]);
        }
}

/* Cairo goes into a state of error, which rendering asserts against, if numbers overflow. */
static void
test_extreme_views (void)
{
  static const double zooms[] = { 1e-9, 1e-3, 40, 1e5, 1e9 };
  g_auto (WtSceneContent) content = wt_test_example_content ("five-cycle-tripled");
  WtEmphasis emphasis = { .spotlight = { WT_SPOTLIGHT_REQUEST, 4 } };

  for (WtSceneKind kind = 0; kind < N_SCENE_KINDS; kind++)
    for (guint i = 0; i < G_N_ELEMENTS (zooms); i++)
      {
        g_autoptr (WtScene) scene = wt_scene_new (kind, &content);
        WtView view = wt_scene_fit (scene, 300, 300);
        WtPoint middle =
            wt_view_to_scene (&view, locate (scene, &view, (WtPick){ WT_PICK_REQUEST, 4 }));

        view.scale *= zooms[i];
        view.offset = wt_point_step ((WtPoint){ 150, 150 }, middle, -view.scale);
        cairo_surface_destroy (wt_test_render (scene, &view, &emphasis));
      }
}

static void
test_huge (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  g_autoptr (WtNetwork) network = wt_test_new_tree (random, WT_TEST_PATH, WT_MAX_NODES);
  g_autoptr (WtSnapshot) snapshot = NULL;
  g_autoptr (WtDigraphLayout) layout = NULL;
  WtEmphasis emphasis = { .spotlight = { WT_SPOTLIGHT_REQUEST, 0 } };

  for (WtNode node = 0; node < WT_MAX_NODES; node++)
    wt_network_move_node (network, node, (WtPoint){ 100.0 * node, 0 });
  wt_network_add_request (network,
                          &(WtRequestItem){ .from = WT_MAX_NODES - 1, .to = 0, .count = 1 });
  wt_network_add_request (
      network, &(WtRequestItem){ .from = 0, .to = WT_MAX_NODES - 1, .count = WT_MAX_CHANNELS - 1 });
  snapshot = wt_snapshot_new (network, NULL);
  layout = wt_digraph_layout_new (snapshot, NULL, WT_ARRANGE_BY_KIND, WT_NO_NODE, NULL, NULL);

  for (WtSceneKind kind = 0; kind < N_SCENE_KINDS; kind++)
    {
      g_autoptr (WtScene) scene = wt_scene_new (kind, &(WtSceneContent){ snapshot, NULL, layout });
      WtView view = wt_scene_fit (scene, 400, 400);
      g_autoptr (WtImage) image = wt_test_render (scene, &view, NULL);

      g_assert_cmpfloat (wt_test_find_ink (image, 50).width, >, 20);
      cairo_surface_destroy (wt_test_render (scene, &view, &emphasis));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scenes/examples-fit", test_examples_fit);
  g_test_add_func ("/scenes/jumbles-fit", test_jumbles_fit);
  g_test_add_func ("/scenes/nothing-unlabelled", test_nothing_unlabelled);
  g_test_add_func ("/scenes/only-a-run-is-labelled-as-one", test_only_a_run_is_labelled_as_one);
  g_test_add_func ("/scenes/lanes-match-paths", test_lanes_match_paths);
  g_test_add_func ("/scenes/lanes-keep-right", test_lanes_keep_right);
  g_test_add_func ("/scenes/pick-network", test_pick_network);
  g_test_add_func ("/scenes/pick-arcs", test_pick_arcs);
  g_test_add_func ("/scenes/arrowheads", test_arrowheads);
  g_test_add_func ("/scenes/matrix-cells", test_matrix_cells);
  g_test_add_func ("/scenes/extreme-views", test_extreme_views);
  g_test_add_func ("/scenes/huge", test_huge);
  return g_test_run ();
}
