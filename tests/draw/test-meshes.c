/* The pictures of networks with several trees, filters and real channels. */
#include "draw/layout/wt-tree-layout.h"
#include "draw/network/wt-network-scene.h"
#include "draw/spectrum/wt-spectrum-scene.h"
#include "solve/wt-solve.h"
#include "wt-test-draw.h"

static WtNetwork *
new_mesh (GRand *random)
{
  return wt_test_new_mesh (random, g_rand_int_range (random, 3, 12), TRUE);
}

/* A ring of six without places, with a filter at node 0. */
static WtNetwork *
new_ring (void)
{
  WtNetwork *network = wt_test_new_tree (NULL, WT_TEST_PATH, 6);
  WtNodeItem hub = *wt_network_node (network, 0);

  hub.filter = TRUE;
  wt_network_set_node (network, 0, &hub);
  wt_network_add_link (network, &(WtLinkItem){ .from = 5, .to = 0, .lit = TRUE });
  return network;
}

static void
exercise (WtScene *scene, GRand *random)
{
  const WtNetwork *network = scene->snapshot->network;
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (guint));
  WtView view = wt_scene_fit (scene, 420, 360);

  for (WtSpotlightKind kind = WT_SPOTLIGHT_REQUEST; kind <= WT_SPOTLIGHT_PULSE; kind++)
    {
      guint request = g_rand_int_range (random, 0, wt_network_n_requests (network));
      const WtRequestItem *item = wt_network_request (network, request);
      WtPoint point = { g_rand_double (random) * view.width, g_rand_double (random) * view.height };
      WtEmphasis emphasis = {
        .spotlight = { kind, request, 0, members, { item->from, item->to }, 2.5 },
        .selected[WT_ITEM_REQUEST] = members,
        .handles = TRUE,
      };

      g_array_append_val (g_array_set_size (members, 0), request);
      emphasis.hover = emphasis.cursor = wt_scene_pick (scene, &view, &emphasis, point);
      g_assert_true (emphasis.hover.kind == WT_PICK_NOTHING
                     || wt_scene_has (scene, emphasis.hover));
      cairo_surface_destroy (wt_test_render (scene, &view, &emphasis));
      view.scale *= 1.15;
    }
}

/* Every third plan has gaps and clashes, as one made by hand may. */
static void
test_scenes (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 48; i++)
    {
      g_autoptr (WtNetwork) network = new_mesh (random);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      g_autoptr (WtPlan) rough = wt_snapshot_new_plan (content.snapshot);
      g_autoptr (GArray) clashes = NULL;
      WtSceneContent shown = content;

      for (guint channel = 0; channel < rough->n_channels; channel++)
        rough->wavelengths[channel] =
            g_rand_int_range (random, 0, 3) * g_rand_int_range (random, 19, 22);
      wt_plan_recount (rough);
      if (i % 3 == 0)
        {
          shown.plan = rough;
          shown.clashes = clashes = wt_plan_find_clashes (rough, 50);
        }
      for (WtSceneKind kind = WT_SCENE_NETWORK; kind <= WT_SCENE_SPECTRUM; kind++)
        {
          g_autoptr (WtScene) scene = wt_scene_new (kind, &shown);

          exercise (scene, random);
        }
    }
}

/* Two lanes that go on together keep their order. Returns how many pairs do. */
static guint
check_order (const WtSnapshot *snapshot, const WtLanes *lanes, WtFibre fibre)
{
  guint n_pairs = 0;

  for (guint a = 0; a < lanes->n_lanes[fibre]; a++)
    for (guint b = 0; b < a; b++)
      {
        WtLane outer = wt_lanes_get (lanes, fibre, a);
        WtLane inner = wt_lanes_get (lanes, fibre, b);
        WtFibre next = wt_route_fibre_after (snapshot, outer.request, fibre);

        if (next == WT_NO_FIBRE || lanes->n_lanes[next] == 0
            || next != wt_route_fibre_after (snapshot, inner.request, fibre))
          continue;
        g_assert_cmpuint (wt_lanes_find_rank (lanes, next, inner), <,
                          wt_lanes_find_rank (lanes, next, outer));
        n_pairs++;
      }
  return n_pairs;
}

/* Each channel has one lane of its own along its route, and none on the way back. */
static void
test_lanes (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  guint n_pairs = 0;

  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (WtNetwork) network = new_mesh (random);
      g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
      g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &(WtSceneContent){ snapshot });
      const WtLanes *lanes = ((WtNetworkScene *) scene)->lanes;
      guint n_fibres = snapshot->junctions->n_fibre_numbers;
      g_autofree guint *there = g_new0 (guint, n_fibres + 1);
      g_autofree guint *back = g_new0 (guint, n_fibres + 1);

      for (guint r = 0; r < wt_network_n_requests (network); r++)
        {
          const WtRequestItem *request = wt_network_request (network, r);
          g_autoptr (GArray) route = wt_route_list_fibres (snapshot, r);

          for (guint k = 0; k < route->len * request->count; k++)
            {
              WtFibre fibre = g_array_index (route, WtFibre, k % route->len);
              WtLane lane = { r, k / route->len };

              there[fibre]++;
              back[wt_fibre_opposite (fibre)] += request->two_way;
              if (lanes->load[fibre] > WT_MAX_LANES)
                continue;
              lane = wt_lanes_get (lanes, fibre, wt_lanes_find_rank (lanes, fibre, lane));
              g_assert_cmpuint (lane.request, ==, r);
              g_assert_cmpuint (lane.channel, ==, k / route->len);
            }
        }
      for (WtFibre fibre = 0; fibre < n_fibres; fibre++)
        {
          g_assert_cmpuint (lanes->load[fibre], ==, there[fibre] + back[fibre]);
          g_assert_cmpuint (lanes->n_lanes[fibre], ==,
                            lanes->load[fibre] > WT_MAX_LANES ? 0 : there[fibre]);
          n_pairs += check_order (snapshot, lanes, fibre);
        }
    }
  g_assert_cmpuint (n_pairs, >, 1000);
}

/* Two links have one name exactly if they are in one tree, and it begins with their number. */
static void
test_tree_names (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  guint n_named = 0;

  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (WtNetwork) network = new_mesh (random);
      g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
      const WtJunctions *junctions = snapshot->junctions;
      WtFibreTrees *trees = wt_fibre_trees_new (snapshot);

      g_assert_true (
          trees == NULL
          || (wt_network_is_mesh (network) && junctions->n_filters < junctions->n_sites));
      for (guint a = 0; a < 2 * junctions->n_lit_links; a++)
        {
          WtFibre fibre = junctions->fibres[a];
          const WtFibreTree *own = wt_fibre_trees_find (trees, fibre);

          if (own == NULL)
            continue;
          n_named++;
          g_assert_cmpuint (
              g_ascii_strtoull (own->name + 1, NULL, 10), ==,
              wt_network_link (network, wt_junctions_fibre_link (junctions, fibre))->tree);
          for (guint b = 0; b < a; b++)
            {
              const WtFibreTree *other = wt_fibre_trees_find (trees, junctions->fibres[b]);
              gboolean same = wt_junctions_fibre_tree (junctions, fibre)
                              == wt_junctions_fibre_tree (junctions, junctions->fibres[b]);

              g_assert_cmpint (other != NULL && g_str_equal (own->name, other->name), ==, same);
              g_assert_cmpint (other != NULL && own->style == other->style, ==, same);
            }
        }
      wt_fibre_trees_free (trees);
    }
  g_assert_cmpuint (n_named, >, 1000);
}

/* A channel of 3 slots locked on 7, one locked on 20, and 10 to 12 reserved. */
static void
test_spectrum (void)
{
  g_autoptr (WtNetwork) network = new_ring ();
  WtHeader header = *wt_network_header (network);
  g_auto (WtSceneContent) content = { 0 };
  g_autoptr (WtScene) scene = NULL;
  g_autoptr (WtImage) image = NULL;
  WtView view;
  WtChart chart;
  guint row;

  header.reserved = &(WtRange){ 10, 13 };
  header.n_reserved = 1;
  wt_network_set_header (network, &header);
  for (guint r = 0; r < 2; r++)
    wt_network_add_request (network, &(WtRequestItem){ .from = 1,
                                                       .to = 2,
                                                       .count = 1,
                                                       .width = r ? 1 : 3,
                                                       .locked = TRUE,
                                                       .wavelengths = &(WtWavelength){ r ? 20 : 7 },
                                                       .n_wavelengths = 1 });
  content = wt_test_make_content (network);
  scene = wt_scene_new (WT_SCENE_SPECTRUM, &content);
  view = wt_scene_fit (scene, 700, 500);
  image = wt_test_render (scene, &view, NULL);
  chart = wt_spectrum_scene_get_chart ((WtSpectrumScene *) scene, &view);
  row = ((WtSpectrumScene *) scene)->row_of[wt_route_get_ends (content.snapshot, 0).first];

  g_assert_cmpuint (chart.end_column, ==, 20);
  for (WtWavelength slot = 1; slot < 20; slot++)
    {
      WtPoint centre = wt_rect_centre (wt_chart_cell (&chart, row, slot - 1));
      gboolean taken = slot >= 7 && slot < 10;

      g_assert_cmpint (wt_test_pixel_is (image, centre, wt_theme_wavelength (&content.theme, 7)),
                       ==, taken);
      g_assert_cmpint (wt_scene_pick (scene, &view, NULL, centre).kind, ==,
                       taken ? WT_PICK_REQUEST : WT_PICK_LINK);
      g_assert_cmpint (wt_test_get_pixel (image, centre) >> 24 == 0xff, ==, slot >= 7 && slot < 13);
    }
}

static void
test_frequencies (void)
{
  WtGrid grid = { 12.5, 0, 100, TRUE };
  g_autofree char *narrow = wt_format_frequency (&grid, (WtRange){ 1, 2 });
  g_autofree char *wide = wt_format_frequency (&grid, (WtRange){ 1, 9 });

  g_assert_cmpstr (narrow, ==, "193.10625 THz");
  g_assert_cmpstr (wide, ==, "193.15 THz");
}

static void
test_ring_lies_open (void)
{
  g_autoptr (WtNetwork) network = new_ring ();

  wt_place_missing_nodes (network);
  for (WtNode node = 0; node < 3; node++)
    g_assert_cmpfloat (wt_point_distance (wt_network_node (network, node)->at,
                                          wt_network_node (network, node + 3)->at),
                       >,
                       1.8
                           * wt_point_distance (wt_network_node (network, node)->at,
                                                wt_network_node (network, node + 1)->at));
}

/* Leaves the one-way requests that pass no filter. */
static void
make_plain (WtNetwork *network)
{
  g_autoptr (WtSnapshot) snapshot = NULL;
  g_autofree gboolean *doomed = g_new0 (gboolean, wt_network_n_requests (network));
  g_autoptr (WtNetwork) before = wt_network_copy (network);

  snapshot = wt_snapshot_new (before, NULL);
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    doomed[r] = wt_network_request (network, r)->two_way || wt_route_count_legs (snapshot, r) > 1;
  wt_network_remove (network, WT_ITEM_REQUEST, doomed);
}

/* Every node stays within reach, however many of its trees' links a lesson contracts. */
static void
test_lessons (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);
  guint n_walkthroughs;
  guint n_unmerged = 0;

  wt_list_walkthroughs (&n_walkthroughs);
  for (guint i = 0; i < 14 * n_walkthroughs; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_mesh (random, 8, FALSE);
      g_auto (WtSceneContent) content = { 0 };
      g_autoptr (WtTrace) trace = NULL;

      make_plain (network);
      content = wt_test_make_content (network);
      trace = wt_test_trace (content.snapshot, i % n_walkthroughs);
      for (guint k = 0; k < MIN (wt_trace_get_n_steps (trace), 8); k++)
        {
          g_autoptr (WtScene) scene = NULL;
          WtView view;
          WtRect area;

          content.step = wt_trace_get_step (trace, k);
          scene = wt_scene_new (WT_SCENE_NETWORK, &content);
          view = wt_scene_fit (scene, 400, 400);
          cairo_surface_destroy (wt_test_render (scene, &view, NULL));
          for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
            g_assert_true (wt_scene_locate (scene, &view, (WtPick){ WT_PICK_NODE, node }, &area));
          n_unmerged +=
              content.step->contracted_links->len > 0 && !wt_can_merge_sites (content.snapshot);
        }
    }
  g_assert_cmpuint (n_unmerged, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/meshes/scenes", test_scenes);
  g_test_add_func ("/meshes/lanes", test_lanes);
  g_test_add_func ("/meshes/tree-names", test_tree_names);
  g_test_add_func ("/meshes/spectrum", test_spectrum);
  g_test_add_func ("/meshes/frequencies", test_frequencies);
  g_test_add_func ("/meshes/ring-lies-open", test_ring_lies_open);
  g_test_add_func ("/meshes/lessons", test_lessons);
  return g_test_run ();
}
