#include "wt-test-draw.h"

#include "draw/digraph/wt-digraph-scene.h"
#include "draw/layout/wt-tree-layout.h"
#include "draw/network/wt-network-scene.h"
#include "formats/wt-formats.h"
#include "solve/wt-solve.h"

static GBytes *
read_example_file (const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "data", "examples", name, NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;
  GBytes *bytes = wt_load_file (file, NULL, NULL, &error);

  g_assert_no_error (error);
  return bytes;
}

GStrv
wt_test_list_examples (void)
{
  g_autoptr (GBytes) bytes = read_example_file ("index");
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  return g_strsplit (g_strstrip (text), "\n", -1);
}

WtNetwork *
wt_test_load_example (const char *name)
{
  g_autofree char *file = g_strconcat (name, strchr (name, '.') ? "" : ".wavetree", NULL);
  g_autoptr (GBytes) bytes = read_example_file (file);
  g_autoptr (GError) error = NULL;
  g_autoptr (WtImport) import = wt_read_network (bytes, file, NULL, &error);

  g_assert_no_error (error);
  g_assert_null (import->notice);
  return wt_network_copy (import->network);
}

static void
add_node (WtNetwork *network)
{
  g_autofree char *name = g_strdup_printf ("Node %u", wt_network_n_nodes (network));

  wt_network_add_node (network, &(WtNodeItem){ .name = name });
}

WtNetwork *
wt_test_new_tree (GRand *random, WtTestShape shape, guint n_nodes)
{
  WtNetwork *network = wt_network_new ();

  for (WtNode node = 0; node < n_nodes; node++)
    add_node (network);
  for (WtNode node = 1; node < n_nodes; node++)
    {
      WtNode parent = shape == WT_TEST_PATH   ? node - 1
                      : shape == WT_TEST_STAR ? 0
                                              : (WtNode) g_rand_int_range (random, 0, node);

      wt_network_add_link (network, &(WtLinkItem){ .from = parent, .to = node, .lit = TRUE });
    }
  return network;
}

void
wt_test_add_requests (WtNetwork *network, GRand *random, guint n_requests, guint max_count)
{
  guint n_nodes = wt_network_n_nodes (network);

  for (guint i = 0; n_nodes > 1 && i < n_requests; i++)
    {
      WtNode from = g_rand_int_range (random, 0, n_nodes);
      WtNode to = (from + g_rand_int_range (random, 1, n_nodes)) % n_nodes;
      guint count = g_rand_int_range (random, 1, max_count + 1);

      wt_network_add_request (network, &(WtRequestItem){ .from = from, .to = to, .count = count });
    }
}

WtNetwork *
wt_test_new_jumble (GRand *random)
{
  WtNetwork *network = wt_test_new_tree (random, WT_TEST_BUSHY, g_rand_int_range (random, 0, 10));
  guint n_requests = g_rand_int_range (random, 0, 12);

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    {
      double x = 110 * g_rand_int_range (random, -2, 3);
      double y = 110 * g_rand_int_range (random, -2, 3);

      wt_network_move_node (network, node, (WtPoint){ x, y });
    }
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      WtLinkItem link = *wt_network_link (network, i);

      link.lit = g_rand_int_range (random, 0, 8) != 0;
      wt_network_set_link (network, i, &link);
    }
  wt_test_add_requests (network, random, n_requests, g_rand_boolean (random) ? 1 : 12);
  return network;
}

static WtPoint
scatter (GRand *random, const WtNetwork *network, WtTestMap map)
{
  guint n = wt_network_n_nodes (network);

  for (double spread = 130;; spread++)
    {
      WtPoint place = { g_rand_double_range (random, 0, 900),
                        g_rand_double_range (random, 0, 600) };
      gboolean free = TRUE;

      if (map == WT_TEST_MAP_CLUSTERS && n >= 3)
        place = wt_point_step (wt_network_node (network, n % 3)->at,
                               wt_point_minus (place, (WtPoint){ 450, 300 }), spread / 600);
      for (WtNode node = 0; node < n; node++)
        free &= wt_point_distance (place, wt_network_node (network, node)->at) > 30;
      if (free)
        return place;
    }
}

/* The nearest node before @node, other than @shunned. */
static WtNode
find_nearest (const WtNetwork *network, WtNode node, WtNode shunned)
{
  WtNode nearest = WT_NO_NODE;
  double least = INFINITY;

  for (WtNode other = 0; other < node; other++)
    {
      double distance = wt_point_distance (wt_network_node (network, node)->at,
                                           wt_network_node (network, other)->at);

      if (other != shunned && distance < least)
        {
          nearest = other;
          least = distance;
        }
    }
  return nearest;
}

static void
add_link (WtNetwork *network, GRand *random, WtNode from, WtNode to, gboolean lit)
{
  double km = g_rand_int_range (random, 0, 8) == 0 ? WT_UNKNOWN_KM
                                                   : pow (10, g_rand_double_range (random, 0, 3.4));

  wt_network_add_link (network, &(WtLinkItem){ .from = from, .to = to, .lit = lit, .km = km });
}

WtNetwork *
wt_test_new_map (GRand *random, WtTestMap map, guint n_nodes)
{
  static const char *const stems[] = { "", "Ely ", "Kingsford ", "Saint-Jean-de-la-Rivière " };
  static const guint traffic[] = { 0, 1, 3, 12 };
  WtNetwork *network = wt_network_new ();
  guint n_stems = g_rand_int_range (random, 1, G_N_ELEMENTS (stems) + 1);

  for (WtNode node = 0; node < n_nodes; node++)
    {
      g_autofree char *name =
          g_strdup_printf ("%s%u", stems[g_rand_int_range (random, n_stems > 2, n_stems)], node);

      WtPoint place = map == WT_TEST_MAP_HORSESHOE
                          ? wt_point_polar (25.0 * n_nodes, 5.4 * node / n_nodes - 0.9)
                          : scatter (random, network, map);

      wt_network_add_node (network, &(WtNodeItem){ .name = name });
      if (map != WT_TEST_MAP_TREE)
        wt_network_move_node (network, node, place);
    }
  for (WtNode node = 1; node < n_nodes; node++)
    {
      WtNode parent = map == WT_TEST_MAP_TREE ? (WtNode) g_rand_int_range (random, 0, node)
                                              : find_nearest (network, node, WT_NO_NODE);

      add_link (network, random, parent, node, TRUE);
      if (map == WT_TEST_MAP_HORSESHOE && node + 1 == n_nodes && parent != 0)
        add_link (network, random, node, 0, FALSE);
      else if (map >= WT_TEST_MAP_MESH && node > 1 && g_rand_boolean (random))
        add_link (network, random, node, find_nearest (network, node, parent), FALSE);
    }
  wt_test_add_requests (network, random,
                        n_nodes * traffic[g_rand_int_range (random, 0, G_N_ELEMENTS (traffic))], 2);
  return network;
}

static void
set_lit (WtNetwork *network, guint index, guint tree)
{
  WtLinkItem link = *wt_network_link (network, index);

  link.lit = tree != 0;
  link.tree = tree;
  wt_network_set_link (network, index, &link);
}

WtNetwork *
wt_test_new_mesh (GRand *random, guint n_nodes, gboolean with_widths)
{
  WtNetwork *network = wt_test_new_map (
      random, g_rand_int_range (random, WT_TEST_MAP_HORSESHOE, WT_TEST_N_MAPS), n_nodes);
  int n_numbers = g_rand_int_range (random, 1, 4);
  double filter_share = pow (g_rand_double (random), 2);
  g_autoptr (GArray) loops = NULL;

  for (WtNode node = 0; node < n_nodes; node++)
    {
      WtNodeItem item = *wt_network_node (network, node);

      item.filter = g_rand_double (random) < filter_share;
      wt_network_set_node (network, node, &item);
    }
  for (guint i = 0; i < wt_network_n_links (network); i++)
    set_lit (network, i, g_rand_int_range (random, 1, n_numbers + 1));
  loops = wt_list_loop_links (network, NULL);
  for (guint i = 0; i < loops->len; i++)
    set_lit (network, g_array_index (loops, guint, i), 0);

  wt_test_add_requests (network, random, 3, 1);
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      WtRequestItem request = *wt_network_request (network, r);

      request.two_way = g_rand_int_range (random, 0, 3) == 0;
      request.width = with_widths ? g_rand_int_range (random, 1, 4) : 1;
      wt_network_set_request (network, r, &request);
    }
  return network;
}

WtSceneContent
wt_test_make_content (const WtNetwork *network)
{
  g_autoptr (WtNetwork) placed = wt_network_copy (network);
  WtSceneContent content = { .theme = WT_THEME_LIGHT };
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;

  wt_place_missing_nodes (placed);
  content.snapshot = wt_snapshot_new (placed, NULL);
  options.max_steps = 100000;
  content.plan = wt_solve_problem (
      wt_find_method (wt_problem_is_plain (content.snapshot->problem) ? "two-approx" : "best"),
      content.snapshot->problem, &options, NULL);
  content.layout = wt_digraph_layout_new (content.snapshot, content.plan, WT_ARRANGE_BY_STRUCTURE,
                                          WT_NO_NODE, NULL, NULL);
  return content;
}

WtSceneContent
wt_test_example_content (const char *name)
{
  g_autoptr (WtNetwork) network = wt_test_load_example (name);

  return wt_test_make_content (network);
}

void
wt_test_content_clear (WtSceneContent *content)
{
  if (content->snapshot == NULL)
    return;
  wt_digraph_layout_unref ((WtDigraphLayout *) content->layout);
  wt_plan_unref ((WtPlan *) content->plan);
  wt_snapshot_unref ((WtSnapshot *) content->snapshot);
}

WtTrace *
wt_test_trace (const WtSnapshot *snapshot, guint index)
{
  guint n_nodes = snapshot->junctions->n_junctions;
  g_autofree const char **names = g_new (const char *, n_nodes + 1);
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;
  guint n_walkthroughs;

  for (WtNode node = 0; node < n_nodes; node++)
    names[node] = wt_network_node (snapshot->network,
                                   wt_junctions_site_of (snapshot->junctions, (WtJunction){ node }))
                      ->name;
  options.trace = wt_trace_new (snapshot->instance, names);
  wt_list_walkthroughs (&n_walkthroughs)[index].run (snapshot->instance, &options);
  return options.trace;
}

WtImage *
wt_test_render (WtScene *scene, const WtView *view, const WtEmphasis *emphasis)
{
  WtImage *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, view->width, view->height);
  cairo_t *cr = cairo_create (image);

  wt_scene_paint (scene, cr, view);
  if (emphasis != NULL)
    wt_scene_paint_emphasis (scene, cr, view, emphasis);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (image);
  return image;
}

static const guint32 *
get_row (WtImage *image, int y)
{
  return (const guint32 *) (cairo_image_surface_get_data (image)
                            + (gsize) y * cairo_image_surface_get_stride (image));
}

guint32
wt_test_get_pixel (WtImage *image, WtPoint point)
{
  g_assert_true (point.x >= 0 && point.x < cairo_image_surface_get_width (image));
  g_assert_true (point.y >= 0 && point.y < cairo_image_surface_get_height (image));
  return get_row (image, point.y)[(int) point.x];
}

gboolean
wt_test_pixel_is (WtImage *image, WtPoint point, WtColour colour)
{
  guint32 pixel = wt_test_get_pixel (image, point);

  return fabs ((pixel >> 16 & 0xff) - 255 * colour.red)
             + fabs ((pixel >> 8 & 0xff) - 255 * colour.green)
             + fabs ((pixel & 0xff) - 255 * colour.blue)
         < 12;
}

gboolean
wt_test_images_equal (WtImage *a, WtImage *b)
{
  return memcmp (get_row (a, 0), get_row (b, 0),
                 (gsize) cairo_image_surface_get_height (a) * cairo_image_surface_get_stride (a))
         == 0;
}

WtRect
wt_test_find_ink (WtImage *image, int top)
{
  int width = cairo_image_surface_get_width (image);
  int height = cairo_image_surface_get_height (image);
  guint32 ground = get_row (image, height - 1)[width - 1];
  WtRect ink = WT_NO_RECT;

  for (int y = top; y < height; y++)
    {
      const guint32 *row = get_row (image, y);
      int left = 0;
      int right = width;

      while (left < right && row[left] == ground)
        left++;
      while (left < right && row[right - 1] == ground)
        right--;
      if (left < right)
        ink = wt_rect_union (ink, (WtRect){ left, y, right - left, 1 });
    }
  return ink;
}

const GArray *
wt_test_get_labels (WtScene *scene, const WtView *view)
{
  if (scene->class->pick == wt_network_scene_pick)
    return wt_network_scene_get_labels ((WtNetworkScene *) scene, view);
  return wt_digraph_scene_get_labels ((WtDigraphScene *) scene, view);
}

GArray *
wt_test_list_label_boxes (WtScene *scene, const WtView *view)
{
  GArray *boxes = g_array_new (FALSE, FALSE, sizeof (WtRect));
  const GArray *labels =
      (scene->class->pick == wt_network_scene_pick || scene->class->pick == wt_digraph_scene_pick)
              && scene->bounds.width >= 0
          ? wt_test_get_labels (scene, view)
          : NULL;

  for (guint i = 0; labels != NULL && i < labels->len; i++)
    if (g_array_index (labels, WtLabel, i).heading.y == 0)
      g_array_append_val (boxes, g_array_index (labels, WtLabel, i).box);
  return boxes;
}

gboolean
wt_test_get_disc_place (const WtDigraphLayout *layout, WtId request, WtPoint *place)
{
  const WtDisc *disc = wt_digraph_layout_find (layout, request);

  if (disc != NULL)
    *place = disc->place;
  return disc != NULL;
}
