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

WtSceneContent
wt_test_make_content (const WtNetwork *network)
{
  g_autoptr (WtNetwork) placed = wt_network_copy (network);
  WtSceneContent content = { .theme = WT_THEME_LIGHT };

  wt_place_missing_nodes (placed);
  content.snapshot = wt_snapshot_new (placed, NULL);
  content.plan = wt_solve (wt_find_method ("two-approx"), content.snapshot->instance,
                           &WT_SOLVE_OPTIONS_INIT, NULL);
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
  wt_digraph_layout_unref ((WtDigraphLayout *) content->layout);
  wt_plan_unref ((WtPlan *) content->plan);
  wt_snapshot_unref ((WtSnapshot *) content->snapshot);
}

WtTrace *
wt_test_trace (const WtSnapshot *snapshot, guint index)
{
  guint n_nodes = wt_network_n_nodes (snapshot->network);
  g_autofree const char **names = g_new (const char *, n_nodes + 1);
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;
  guint n_walkthroughs;

  for (WtNode node = 0; node < n_nodes; node++)
    names[node] = wt_network_node (snapshot->network, node)->name;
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
  wt_digraph_scene_label ((WtDigraphScene *) scene, view);
  return ((WtDigraphScene *) scene)->labels;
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
