/* What holds of the labels of every network and digraph, in every view. */

#include <locale.h>

#include "draw/digraph/wt-digraph-scene.h"
#include "draw/network/wt-network-scene.h"
#include "formats/wt-formats.h"
#include "model/edit/wt-edits.h"
#include "wt-test-draw.h"

#define N_MAPS 64
#define N_ARC_PIECES 16

/* A view of a scene, and what it shows. */
typedef struct
{
  WtScene *scene;
  WtView view;
  const GArray *labels;
  GArray *bodies; /* the WtOutline of each node or disc */
} Sight;

static double
segments_distance (WtSegment a, WtSegment b)
{
  if (wt_segments_cross (a, b))
    return 0;
  return fmin (fmin (wt_segment_distance (a, b.from), wt_segment_distance (a, b.to)),
               fmin (wt_segment_distance (b, a.from), wt_segment_distance (b, a.to)));
}

/* 0 or less if they meet. */
static double
gap_between (const WtOutline *a, const WtOutline *b)
{
  double gap = fmin (wt_outline_distance (a, b->corners[0]) - b->radius,
                     wt_outline_distance (b, a->corners[0]) - a->radius);

  for (guint i = 0; i < a->n_corners; i++)
    for (guint k = 0; k < b->n_corners; k++)
      gap = fmin (gap, segments_distance (wt_outline_get_side (a, i), wt_outline_get_side (b, k))
                           - a->radius - b->radius);
  return gap;
}

static gboolean
meet (const WtOutline *a, const WtOutline *b)
{
  return wt_rects_meet (wt_outline_get_bounds (a), wt_outline_get_bounds (b))
         && gap_between (a, b) <= 0;
}

static WtOutline
outline_of_line (WtSegment line)
{
  return (WtOutline){ 0, 2, { line.from, line.to } };
}

static gboolean
has_leader (const WtLabel *label)
{
  return wt_segment_length (label->leader) > 0;
}

static void
assert_apart (const Sight *sight, guint index)
{
  const WtLabel *label = &g_array_index (sight->labels, WtLabel, index);
  WtOutline outline = wt_label_get_outline (label);
  WtOutline leader = outline_of_line (label->leader);

  g_assert_true (
      wt_rect_encloses (wt_view_get_area (&sight->view), wt_outline_get_bounds (&outline)));
  for (guint i = 0; i < sight->bodies->len; i++)
    g_assert_false (meet (&outline, &g_array_index (sight->bodies, WtOutline, i)));
  for (guint i = 0; i < sight->labels->len; i++)
    {
      const WtLabel *other = &g_array_index (sight->labels, WtLabel, i);
      WtOutline other_outline = wt_label_get_outline (other);

      if (i == index)
        continue;
      g_assert_false (meet (&outline, &other_outline));
      g_assert_false (has_leader (label) && meet (&leader, &other_outline));
      g_assert_false (wt_segments_cross (label->leader, other->leader));
    }
}

static void
assert_name_is_plain (const Sight *sight, const WtLabel *name)
{
  WtOutline outline = wt_label_get_outline (name);
  const WtOutline *own = &g_array_index (sight->bodies, WtOutline, name->owner.index);
  double gap = gap_between (&outline, own);

  if (has_leader (name))
    {
      g_assert_cmpfloat (fabs (wt_outline_distance (own, name->leader.from)), <, 0.01);
      g_assert_cmpfloat (fabs (wt_outline_distance (&outline, name->leader.to)), <, 0.01);
      g_assert_cmpfloat (wt_segment_length (name->leader), >, 6);
      return;
    }
  for (guint i = 0; i < sight->bodies->len; i++)
    if (i != name->owner.index)
      g_assert_cmpfloat (gap_between (&outline, &g_array_index (sight->bodies, WtOutline, i)), >,
                         gap);
}

static void
assert_sound (const Sight *sight)
{
  for (guint i = 0; i < sight->labels->len; i++)
    {
      assert_apart (sight, i);
      if (g_array_index (sight->labels, WtLabel, i).kind == WT_LABEL_NAME)
        assert_name_is_plain (sight, &g_array_index (sight->labels, WtLabel, i));
    }
}

static const WtLabel *
find_label (const GArray *labels, WtLabelKind kind, guint owner)
{
  for (guint i = 0; i < labels->len; i++)
    if (g_array_index (labels, WtLabel, i).kind == kind
        && g_array_index (labels, WtLabel, i).owner.index == owner)
      return &g_array_index (labels, WtLabel, i);
  return NULL;
}

/* How many labels were due, and how many of them found no room. */
typedef struct
{
  guint n_due;
  guint n_missing;
} Tally;

static void
count (Tally *tally, gboolean due, const WtLabel *label)
{
  tally->n_due += due;
  tally->n_missing += due && label == NULL;
}

static void
check_network (WtScene *scene, WtView view, Tally *names, Tally *lengths)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  const WtNetwork *network = scene->snapshot->network;
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, &view);
  g_autoptr (GArray) bodies = g_array_new (FALSE, FALSE, sizeof (WtOutline));
  const GArray *labels = wt_test_get_labels (scene, &view);

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    {
      WtOutline station = wt_station_get_outline (&geometry, node);

      g_array_append_val (bodies, station);
      count (names,
             wt_rect_holds (wt_view_get_area (&view), wt_network_geometry_node (&geometry, node))
                 && !wt_network_geometry_has_name_inside (&geometry, node),
             find_label (labels, WT_LABEL_NAME, node));
    }
  for (guint link = 0; link < wt_network_n_links (network); link++)
    {
      gboolean due = self->shows_lengths && wt_network_link (network, link)->km != WT_UNKNOWN_KM;

      g_assert_true (due || find_label (labels, WT_LABEL_LENGTH, link) == NULL);
      count (lengths, due, find_label (labels, WT_LABEL_LENGTH, link));
    }
  assert_sound (&(Sight){ scene, view, labels, bodies });
}

static void
assert_off_arcs (const WtDigraphScene *self, const WtView *view, const WtLabel *label)
{
  WtOutline outline = wt_label_get_outline (label);

  for (guint i = 0; self->edges != NULL && i < self->edges->len; i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);
      WtArc arc;

      if (!wt_digraph_scene_get_arc (self, view, edge.from, edge.to, &arc)
          || !wt_rects_meet (wt_outline_get_bounds (&outline),
                             wt_rect_of_points ((WtPoint[]){ arc.from, arc.control, arc.to }, 3)))
        continue;
      for (guint k = 0; k < N_ARC_PIECES; k++)
        {
          WtOutline piece =
              outline_of_line ((WtSegment){ wt_arc_point (&arc, (double) k / N_ARC_PIECES),
                                            wt_arc_point (&arc, (k + 1.0) / N_ARC_PIECES) });

          g_assert_false (meet (&piece, &outline));
        }
    }
}

static void
check_digraph (WtScene *scene, WtView view, Tally *names)
{
  WtDigraphScene *self = (WtDigraphScene *) scene;
  g_autoptr (GArray) bodies = g_array_new (FALSE, FALSE, sizeof (WtOutline));
  const GArray *labels = wt_test_get_labels (scene, &view);

  for (guint r = 0; r < scene->problem->n_requests; r++)
    {
      WtOutline disc = wt_outline_disc (wt_digraph_scene_centre (self, &view, r),
                                        wt_digraph_scene_radius (self, &view));

      g_array_append_val (bodies, disc);
      count (names, TRUE, find_label (labels, WT_LABEL_NAME, r));
    }
  assert_sound (&(Sight){ scene, view, labels, bodies });
  for (guint i = 0; i < labels->len; i++)
    assert_off_arcs (self, &view, &g_array_index (labels, WtLabel, i));
}

/* The scale of a figure, and room all round. */
static WtView
view_as_figure (const WtScene *scene)
{
  double scale = scene->natural_scale;

  return wt_scene_centre (scene, scale, scene->bounds.width * scale + 840,
                          scene->bounds.height * scale + 840);
}

/* Zoomed and panned, so that the viewport's edges cut through the picture. */
static WtView
stray_from (WtView view, GRand *random)
{
  WtPoint fixed = { g_rand_double (random) * view.width, g_rand_double (random) * view.height };
  double zoom = g_rand_double_range (random, 1, 3);

  view.scale *= zoom;
  view.offset = wt_point_step (fixed, wt_point_minus (view.offset, fixed), zoom);
  return view;
}

typedef struct
{
  Tally in_figures;
  Tally in_windows;
  Tally lengths_in_figures;
  Tally others; /* where there may well be no room */
} Tallies;

static void
check_views_of_network (const WtSceneContent *content, GRand *random, Tallies *tallies)
{
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, content);
  double size = content->theme.size;
  WtView small = wt_scene_fit (scene, 380, 400);
  WtView large = wt_scene_fit (scene, 900 * size, 640 * size);

  if (size == 1)
    check_network (scene, view_as_figure (scene), &tallies->in_figures,
                   &tallies->lengths_in_figures);
  check_network (scene, large, &tallies->in_windows, &tallies->others);
  check_network (scene, stray_from (large, random), &tallies->in_windows, &tallies->others);
  check_network (scene, small, &tallies->others, &tallies->others);
  check_network (scene, stray_from (small, random), &tallies->others, &tallies->others);
}

static void
assert_missing_at_most (Tally tally, double share)
{
  g_test_message ("%u of %u labels found no room", tally.n_missing, tally.n_due);
  g_assert_cmpuint (tally.n_due, >, 0);
  g_assert_cmpuint (tally.n_missing, <=, share * tally.n_due);
}

static void
test_networks (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  Tallies tallies = { 0 };

  for (guint i = 0; i < N_MAPS; i++)
    {
      g_autoptr (WtNetwork) network =
          wt_test_new_map (random, i % WT_TEST_N_MAPS, g_rand_int_range (random, 3, 28));
      g_auto (WtSceneContent) content = wt_test_make_content (network);

      content.show_lengths = g_rand_boolean (random);
      content.theme.size = i % 7 == 0 ? 1.6 : 1;
      check_views_of_network (&content, random, &tallies);
    }
  assert_missing_at_most (tallies.in_figures, 0);
  assert_missing_at_most (tallies.in_windows, 0);
  assert_missing_at_most (tallies.lengths_in_figures, 0.01);
}

/* The view holds still while one edits, so the names must make way for the lanes within it. */
static void
test_growing_lanes (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  Tallies tallies = { 0 };

  for (guint i = 0; i < 12; i++)
    {
      g_autoptr (WtNetwork) network =
          wt_test_new_map (random, i % 2 ? WT_TEST_MAP_HORSESHOE : WT_TEST_MAP_TREE, 8);
      WtView view;

      for (guint round = 0; round < 5; round++)
        {
          g_auto (WtSceneContent) content = wt_test_make_content (network);
          g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);

          if (round == 0)
            view = wt_scene_fit (scene, 500, 560);
          check_network (scene, view, &tallies.in_windows, &tallies.others);
          wt_test_add_requests (network, random, 10, 1);
        }
    }
  assert_missing_at_most (tallies.in_windows, 0);
}

static void
test_digraphs (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  Tallies tallies = { 0 };

  for (guint i = 0; i < N_MAPS; i++)
    {
      g_autoptr (WtNetwork) network =
          wt_test_new_map (random, i % WT_TEST_N_MAPS, g_rand_int_range (random, 3, 10));
      g_auto (WtSceneContent) content = { 0 };
      g_auto (WtSceneContent) dragged = { 0 };
      WtPoint place = wt_point_polar (330, i);

      wt_test_add_requests (network, random, 4, 1);
      content = wt_test_make_content (network);
      if (!wt_digraph_is_legible (content.snapshot->problem))
        continue;
      wt_edit_place_disc (network, 0, &place);
      dragged = wt_test_make_content (network);
      for (guint drag = 0; drag < 2; drag++)
        {
          g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_DIGRAPH, drag ? &dragged : &content);
          WtView view = wt_scene_fit (scene, i % 2 ? 380 : 760, i % 2 ? 400 : 640);

          check_digraph (scene, view_as_figure (scene),
                         drag ? &tallies.others : &tallies.in_figures);
          check_digraph (scene, view, &tallies.others);
          check_digraph (scene, stray_from (view, random), &tallies.others);
        }
    }
  assert_missing_at_most (tallies.in_figures, 0);
}

static void
test_reference (void)
{
  static const char *const names[] = {
    "net2plan/NSFNet_N14_E42_complete.n2p",         "net2plan/eon_N18_E66_withTraffic.n2p",
    "net2plan/internet2_N9_E26_withTraffic.n2p",    "gnpy/CORONET_CONUS_Topology.json",
    "gnpy/Sweden_OpenROADMv5_example_network.json", "topology-zoo/Renater1999.gml",
  };
  const char *reference = g_getenv ("WAVETREE_REFERENCE");
  g_autoptr (GRand) random = g_rand_new_with_seed (4);
  Tallies tallies = { 0 };

  if (reference == NULL || !g_file_test (reference, G_FILE_TEST_IS_DIR))
    {
      g_test_skip ("The reference networks are absent");
      return;
    }
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (GFile) file = g_file_new_build_filename (reference, "networks", names[i], NULL);
      g_autoptr (GBytes) bytes = wt_load_file (file, NULL, NULL, NULL);
      g_autoptr (WtImport) import =
          wt_read_network (bytes, names[i], &(WtImportOptions){ .unit = 40 }, NULL);
      g_auto (WtSceneContent) content = { 0 };

      if (wt_network_n_requests (import->network) == 0)
        wt_test_add_requests (import->network, random, 150, 1);
      content = wt_test_make_content (import->network);
      check_views_of_network (&content, random, &tallies);
      content.show_lengths = TRUE;
      check_views_of_network (&content, random, &tallies);
    }
  assert_missing_at_most (tallies.in_figures, 0);
  assert_missing_at_most (tallies.in_windows, 0.02);
  assert_missing_at_most (tallies.lengths_in_figures, 0);
}

/* One link from left to right. */
static WtNetwork *
new_span (double km, guint rightward, guint leftward)
{
  WtNetwork *network = wt_test_new_tree (NULL, WT_TEST_PATH, 2);
  WtLinkItem link = *wt_network_link (network, 0);

  link.km = km;
  wt_network_set_link (network, 0, &link);
  wt_network_move_node (network, 0, (WtPoint){ 0, 0 });
  wt_network_move_node (network, 1, (WtPoint){ 120, 0 });
  wt_network_add_request (network, &(WtRequestItem){ .from = 0, .to = 1, .count = rightward });
  wt_network_add_request (network, &(WtRequestItem){ .from = 1, .to = 0, .count = leftward });
  return network;
}

static void
test_length_text (void)
{
  static const struct
  {
    double km;
    const char *text;
  } cases[] = { { 42, "42 km" },         { 9.54, "9.5 km" },     { 99.97, "100 km" },
                { 336.951, "337 km" },   { 0.0254, "0.025 km" }, { 0, "0 km" },
                { 1e9, "1000000000 km" } };

  setlocale (LC_NUMERIC, "");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (WtNetwork) network = new_span (cases[i].km, 1, 1);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      g_autoptr (GString) wanted = g_string_new (cases[i].text);
      g_autoptr (WtScene) scene = NULL;
      WtView view;

      content.show_lengths = TRUE;
      scene = wt_scene_new (WT_SCENE_NETWORK, &content);
      view = view_as_figure (scene);
      g_string_replace (wanted, ".", localeconv ()->decimal_point, 1);
      g_assert_cmpstr (find_label (wt_test_get_labels (scene, &view), WT_LABEL_LENGTH, 0)->text, ==,
                       wanted->str);
    }
  setlocale (LC_NUMERIC, "C");
}

/* A load is hollow, names its unit, and points the way of its channels. */
static void
test_loads (void)
{
  for (guint leftward = 40; leftward <= 50; leftward += 10)
    {
      g_autoptr (WtNetwork) network = new_span (WT_UNKNOWN_KM, 50, leftward);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);
      WtView view = wt_scene_fit (scene, 600, 300);
      g_autoptr (WtImage) image = wt_test_render (scene, &view, NULL);
      const GArray *labels = wt_test_get_labels (scene, &view);
      const WtLabel *tag = find_label (labels, WT_LABEL_LOAD, 0);

      g_assert_cmpuint (labels->len, ==, leftward == 50 ? 3 : 4);
      g_assert_cmpstr (tag->text, ==, "50 ch");
      g_assert_cmpfloat (tag->flow.x, ==, leftward == 50 ? 0 : 1);
      g_assert_true (wt_test_pixel_is (
          image, (WtPoint){ tag->box.x + tag->box.width - 3.5, wt_rect_centre (tag->box).y },
          wt_theme_background (&content.theme)));
    }
}

static void
test_meshes (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (13);
  Tally names = { 0 };
  Tally lengths = { 0 };

  for (guint i = 0; i < N_MAPS; i++)
    {
      g_autoptr (WtNetwork) network =
          wt_test_new_mesh (random, g_rand_int_range (random, 3, 20), FALSE);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      g_autoptr (WtScene) scene = NULL;

      content.show_lengths = i % 2;
      scene = wt_scene_new (WT_SCENE_NETWORK, &content);
      check_network (scene, view_as_figure (scene), &names, &lengths);
      check_network (scene, stray_from (wt_scene_fit (scene, 700, 600), random), &names, &lengths);
    }
  g_assert_cmpuint (20 * names.n_missing, <, names.n_due);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/labels/networks", test_networks);
  g_test_add_func ("/labels/meshes", test_meshes);
  g_test_add_func ("/labels/growing-lanes", test_growing_lanes);
  g_test_add_func ("/labels/digraphs", test_digraphs);
  g_test_add_func ("/labels/reference", test_reference);
  g_test_add_func ("/labels/length-text", test_length_text);
  g_test_add_func ("/labels/loads", test_loads);
  return g_test_run ();
}
