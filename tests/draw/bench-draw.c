/* The cost of a frame among up to 2,000 requests, in milliseconds of processor time. */

#include <time.h>

#include "model/edit/wt-traffic-patterns.h"
#include "wt-test-draw.h"

#define WIDTH 800
#define HEIGHT 700
#define N_FRAMES 41
#define TARGET 16.0

typedef struct
{
  WtSceneContent content;
  WtScene *scene;
  WtView view;
  cairo_t *cr;
} Stage;

typedef void (*Frame) (Stage *stage, guint number);

static void
clear_canvas (cairo_t *cr)
{
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
}

/* All that a drag does: the edit, its snapshot, a new scene and its paint. */
static void
drag (Stage *stage, guint number)
{
  g_autoptr (WtNetwork) network = wt_network_copy (stage->content.snapshot->network);
  g_autoptr (WtSnapshot) snapshot = NULL;
  g_autoptr (WtScene) scene = NULL;
  WtSceneContent content = stage->content;

  wt_network_move_node (
      network, 0, wt_point_step (wt_network_node (network, 0)->at, (WtPoint){ 1, 1 }, number));
  content.snapshot = snapshot = wt_snapshot_new (network, stage->content.snapshot);
  scene = wt_scene_new (WT_SCENE_NETWORK, &content);
  clear_canvas (stage->cr);
  wt_scene_paint (scene, stage->cr, &stage->view);
}

/* A pick, and the spotlight on another request each time. */
static void
hover (Stage *stage, guint number)
{
  WtEmphasis emphasis = { .spotlight = { WT_SPOTLIGHT_REQUEST,
                                         47 * number
                                             % stage->content.snapshot->instance->n_requests } };

  emphasis.hover =
      wt_scene_pick (stage->scene, &stage->view, NULL, (WtPoint){ 300 + 5 * number, 350 });
  wt_scene_paint_emphasis (stage->scene, stage->cr, &stage->view, &emphasis);
}

static void
pan (Stage *stage, guint number)
{
  WtView view = stage->view;

  view.offset.x += number;
  clear_canvas (stage->cr);
  wt_scene_paint (stage->scene, stage->cr, &view);
}

static const struct
{
  const char *gesture;
  const char *view;
  WtSceneKind kind;
  double zoom;
  Frame frame;
} columns[] = {
  { "Drag", "fitted", WT_SCENE_NETWORK, 1, drag },
  { "Drag", "zoom 4", WT_SCENE_NETWORK, 4, drag },
  { "Hover", "fitted", WT_SCENE_NETWORK, 1, hover },
  { "Hover", "zoom 4", WT_SCENE_NETWORK, 4, hover },
  { "Hover", "digraph", WT_SCENE_DIGRAPH, 1, hover },
  { "Hover", "matrix", WT_SCENE_MATRIX, 1, hover },
  { "Hover", "spectrum", WT_SCENE_SPECTRUM, 1, hover },
  { "Pan", "digraph", WT_SCENE_DIGRAPH, 1, pan },
  { "Pan", "matrix", WT_SCENE_MATRIX, 1, pan },
  { "Pan", "spectrum", WT_SCENE_SPECTRUM, 1, pan },
};

static double
now (void)
{
  struct timespec time;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &time);
  return 1e3 * time.tv_sec + 1e-6 * time.tv_nsec;
}

static int
compare_times (const void *first, const void *second)
{
  double a = *(const double *) first;
  double b = *(const double *) second;

  return (a > b) - (a < b);
}

/* Prints the median frame with the view zoomed in on node 0 or request 0, and returns it. */
static double
measure (Stage *stage, WtSceneKind kind, double zoom, Frame frame)
{
  g_autoptr (WtScene) scene = wt_scene_new (kind, &stage->content);
  double times[N_FRAMES];
  WtPoint fixed;
  WtRect area;

  stage->scene = scene;
  stage->view = wt_scene_fit (scene, WIDTH, HEIGHT);
  wt_scene_locate (scene, &stage->view,
                   (WtPick){ kind == WT_SCENE_NETWORK ? WT_PICK_NODE : WT_PICK_REQUEST, 0 }, &area);
  fixed = wt_rect_centre (area);
  stage->view.scale *= zoom;
  stage->view.offset = wt_point_step (fixed, wt_point_minus (stage->view.offset, fixed), zoom);

  for (guint i = 0; i < N_FRAMES; i++)
    {
      double start = now ();

      frame (stage, i);
      times[i] = now () - start;
    }
  qsort (times, N_FRAMES, sizeof *times, compare_times);
  g_print ("%9.1f", times[N_FRAMES / 2]);
  return times[N_FRAMES / 2];
}

static double
measure_network (const WtNetwork *network, const char *title)
{
  g_autoptr (WtImage) image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  Stage stage = { wt_test_make_content (network), .cr = cairo_create (image) };
  double worst = 0;

  g_print ("%-36s", title);
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    worst = fmax (worst, measure (&stage, columns[i].kind, columns[i].zoom, columns[i].frame));
  g_print ("\n");
  cairo_destroy (stage.cr);
  wt_test_content_clear (&stage.content);
  return worst;
}

int
main (void)
{
  static const struct
  {
    guint n_nodes;
    guint n_requests; /* 0 for all-to-all */
  } sizes[] = { { 10, 25 },    { 12, 80 },    { 45, 0 },     { 20, 2000 },
                { 100, 2000 }, { 500, 2000 }, { 2000, 2000 } };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  double worst = 0;

  g_print ("Median of %d frames of %d x %d pixels, in ms of processor time\n\n", N_FRAMES, WIDTH,
           HEIGHT);
  g_print ("%-36s", "");
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    g_print ("%9s", columns[i].gesture);
  g_print ("\n%-36s", "");
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    g_print ("%9s", columns[i].view);
  g_print ("\n");
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_tree (random, WT_TEST_BUSHY, sizes[i].n_nodes);
      g_autofree char *title = NULL;

      if (sizes[i].n_requests == 0)
        wt_add_traffic_pattern (network, WT_PATTERN_ALL_TO_ALL, WT_NO_NODE, 1, NULL, NULL);
      else
        wt_test_add_requests (network, random, sizes[i].n_requests, 1);
      title = g_strdup_printf ("%u nodes, %u %s", sizes[i].n_nodes, wt_network_n_requests (network),
                               sizes[i].n_requests == 0 ? "all-to-all" : "random requests");
      worst = fmax (worst, measure_network (network, title));
    }
  g_print ("\nThe slowest takes %.1f ms; the target of %.0f ms is %s.\n", worst, TARGET,
           worst < TARGET ? "met" : "missed");
  return 0;
}
