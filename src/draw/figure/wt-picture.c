/* Composes a figure: a title, one or two panels, a caption and a legend. */

#include "config.h"

#include "draw/figure/wt-picture-private.h"

#include <glib/gi18n.h>

#include "draw/layout/wt-digraph-edges.h"
#include "draw/layout/wt-tree-layout.h"
#include "draw/scene/wt-scene-private.h"
#include "model/network/wt-limits.h"
#include "util/wt-sort.h"

#define MARGIN WT_FIGURE_MARGIN
#define PANEL_GAP 48.0
#define BLOCK_GAP 18.0
#define MIN_TEXT_WIDTH 420.0
#define MIN_SCALE 0.01
#define MAX_SCALE 100.0
#define MAX_TITLE_CHARS 200
#define MAX_LISTED_WAVELENGTHS 24

/* The room round a panel's scene in its viewport, which no label outgrows. */
#define SURROUND 420.0

WtSnapshot *
wt_snapshot_place_nodes (const WtSnapshot *snapshot)
{
  g_autoptr (WtNetwork) network = wt_network_copy (snapshot->network);

  wt_place_missing_nodes (network);
  return wt_snapshot_new (network, snapshot);
}

static void
add_panel (WtPicture *picture, WtSceneKind kind, const WtSceneContent *content)
{
  WtPanel *panel = &picture->panels[picture->n_panels];
  WtScene *scene = wt_scene_new (kind, content);
  double scale = scene->natural_scale;

  if (scene->bounds.width < 0)
    {
      wt_scene_free (scene);
      return;
    }
  panel->scene = scene;
  if (scene->class->fills_viewport)
    panel->view = wt_scene_fit (scene, scene->bounds.width, scene->bounds.height);
  else
    panel->view = wt_scene_centre (scene, scale, ceil (scene->bounds.width * scale) + 2 * SURROUND,
                                   ceil (scene->bounds.height * scale) + 2 * SURROUND);
  panel->ink = wt_scene_measure (scene, &panel->view);
  picture->n_panels++;
}

static void
add_digraph (WtPicture *picture, WtSceneContent content)
{
  g_autoptr (WtDigraphLayout) made = NULL;

  if (content.layout == NULL)
    content.layout = made = wt_digraph_layout_new (content.snapshot, content.plan,
                                                   WT_ARRANGE_BY_STRUCTURE, WT_NO_NODE, NULL, NULL);
  add_panel (picture, WT_SCENE_DIGRAPH, &content);
}

static void
explain_wavelengths (WtLegend *legend, const WtPlan *plan)
{
  guint n_channels = plan->n_channels;
  g_autofree WtKeyed *sorted = g_new (WtKeyed, n_channels + 1);
  guint n_used = 0;

  for (guint i = 0; i < n_channels; i++)
    sorted[i] = (WtKeyed){ plan->wavelengths[i], i };
  wt_sort (sorted, n_channels);
  for (guint i = 0; i < n_channels; i++)
    if (sorted[i].key != WT_NO_WAVELENGTH
        && (n_used == 0 || sorted[i].key != sorted[n_used - 1].key))
      sorted[n_used++] = sorted[i];
  if (n_used == 0)
    return;

  if (plan->problem != NULL && plan->problem->widest > 1)
    wt_legend_add (legend, WT_SYMBOL_NONE, 0,
                   ngettext ("%u slot; a channel goes by its lowest",
                             "%u slots; a channel goes by its lowest", plan->n_wavelengths),
                   plan->n_wavelengths);
  else
    wt_legend_add (legend, WT_SYMBOL_NONE, 0, ngettext ("%u wavelength", "%u wavelengths", n_used),
                   n_used);
  for (guint i = 0; n_used <= MAX_LISTED_WAVELENGTHS && i < n_used; i++)
    wt_legend_add (legend, WT_SYMBOL_WAVELENGTH, sorted[i].key, "%s", "");
}

static void
explain_symbols (WtPicture *picture)
{
  for (guint i = 0; i < picture->n_panels; i++)
    {
      WtScene *scene = picture->panels[i].scene;

      wt_legend_add_all (picture->symbols, scene->legend);
      scene->class->explain (scene, &picture->panels[i].view, picture->symbols);
    }
  if (picture->n_panels > 0 && picture->panels[0].scene->clashes->len > 0)
    wt_legend_add (picture->symbols, WT_SYMBOL_CLASH, 0, _ ("Clash"));
}

static void
fill_legend (WtPicture *picture, const WtSceneContent *content)
{
  const WtPlan *plan = content->step != NULL ? content->step->plan : content->plan;

  if (plan != NULL)
    explain_wavelengths (picture->colours, plan);
  explain_symbols (picture);
}

/* Makes room for something of @height under what is there, and returns its top left corner. */
static WtPoint
stack (WtPicture *picture, double height, double gap)
{
  WtPoint corner = { MARGIN, MARGIN + picture->height + (picture->height > 0 ? gap : 0) };

  if (height > 0)
    picture->height = ceil (corner.y + height - MARGIN);
  return corner;
}

static void
stack_paragraph (WtPicture *picture, WtParagraph *paragraph)
{
  paragraph->font.wrap = picture->width;
  if (paragraph->text != NULL)
    paragraph->corner =
        stack (picture, wt_text_measure (paragraph->text, paragraph->font).height, BLOCK_GAP);
}

static void
compose (WtPicture *picture)
{
  double width = 0;
  double height = 0;
  gboolean has_text = picture->options.legend || picture->caption.text != NULL;
  WtPoint corner;

  for (guint i = 0; i < picture->n_panels; i++)
    {
      width += picture->panels[i].ink.width + (i > 0 ? PANEL_GAP : 0);
      height = fmax (height, picture->panels[i].ink.height);
    }
  picture->width = ceil (fmax (width, has_text ? MIN_TEXT_WIDTH : 0));

  stack_paragraph (picture, &picture->title);
  corner = stack (picture, height, BLOCK_GAP);
  corner.x += (picture->width - width) / 2;
  for (guint i = 0; i < picture->n_panels; i++)
    {
      WtPanel *panel = &picture->panels[i];

      panel->corner = (WtPoint){ corner.x, corner.y + (height - panel->ink.height) / 2 };
      corner.x += panel->ink.width + PANEL_GAP;
    }
  stack_paragraph (picture, &picture->caption);
  picture->colours_corner =
      stack (picture, wt_legend_measure (picture->colours, &picture->theme, picture->width).height,
             BLOCK_GAP);
  picture->symbols_corner =
      stack (picture, wt_legend_measure (picture->symbols, &picture->theme, picture->width).height,
             picture->colours_corner.y < MARGIN + picture->height ? 4 : BLOCK_GAP);
}

static gboolean
check_options (const WtPictureOptions *options, const WtProblem *problem, GError **error)
{
  g_autoptr (GArray) edges = NULL;

  if (isnan (options->scale) || options->scale < MIN_SCALE || options->scale > MAX_SCALE)
    {
      g_set_error (error, WT_ERROR, WT_ERROR_LIMIT,
                   _ ("The scale of a picture must lie between %g and %g"), MIN_SCALE, MAX_SCALE);
      return FALSE;
    }
  if (options->view != WT_PICTURE_DIGRAPH)
    return TRUE;
  edges = wt_list_edges (problem, WT_MAX_DRAWN_EDGES);
  if (edges == NULL)
    g_set_error (error, WT_ERROR, WT_ERROR_TOO_DENSE,
                 _ ("A digraph with more than %u requests or %u interfering pairs is too dense to "
                    "read; the matrix shows it at any size"),
                 WT_MAX_DRAWN_REQUESTS, WT_MAX_DRAWN_EDGES);
  return edges != NULL;
}

/* The scene of @view, or the second if it has two. */
static WtSceneKind
choose_scene (const WtSceneContent *content, WtPictureView view)
{
  static const WtSceneKind kinds[] = {
    [WT_PICTURE_NETWORK] = WT_SCENE_NETWORK,
    [WT_PICTURE_DIGRAPH] = WT_SCENE_DIGRAPH,
    [WT_PICTURE_MATRIX] = WT_SCENE_MATRIX,
    [WT_PICTURE_SPECTRUM] = WT_SCENE_SPECTRUM,
  };

  return view == WT_PICTURE_BOTH ? wt_choose_interference_scene (content) : kinds[view];
}

WtPicture *
wt_picture_new (const WtSceneContent *content, const WtPictureOptions *options, GError **error)
{
  g_return_val_if_fail (content != NULL, NULL);
  g_return_val_if_fail (options != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  const WtProblem *problem = content->snapshot->problem;
  const char *title = wt_network_header (content->snapshot->network)->title;
  WtPictureView view = options->view;
  WtSceneKind kind = choose_scene (content, view);
  WtSceneContent own = *content;
  g_autoptr (WtSnapshot) placed = NULL;
  WtPicture *picture;

  if (!check_options (options, problem, error))
    return NULL;

  picture = g_new0 (WtPicture, 1);
  picture->options = *options;
  own.theme = picture->theme =
      (WtTheme){ .dark = options->background == WT_BACKGROUND_DARK, .size = 1 };
  if (view == WT_PICTURE_NETWORK || view == WT_PICTURE_BOTH)
    {
      own.snapshot = placed = wt_snapshot_place_nodes (content->snapshot);
      add_panel (picture, WT_SCENE_NETWORK, &own);
    }
  if (kind == WT_SCENE_DIGRAPH)
    add_digraph (picture, own);
  else if (kind != WT_SCENE_NETWORK)
    add_panel (picture, kind, &own);

  picture->colours = wt_legend_new ();
  picture->symbols = wt_legend_new ();
  if (options->legend)
    fill_legend (picture, content);
  if (options->legend && title != NULL && *title != '\0')
    picture->title = (WtParagraph){ wt_text_shorten (title, MAX_TITLE_CHARS), { 18, TRUE } };
  if (content->step != NULL)
    picture->caption =
        (WtParagraph){ wt_text_shorten (content->step->sentence, G_MAXUINT), { 16, FALSE } };
  compose (picture);
  return picture;
}

void
wt_picture_free (WtPicture *picture)
{
  if (picture == NULL)
    return;
  for (guint i = 0; i < picture->n_panels; i++)
    wt_scene_free (picture->panels[i].scene);
  wt_legend_free (picture->colours);
  wt_legend_free (picture->symbols);
  g_free (picture->title.text);
  g_free (picture->subtitle.text);
  g_free (picture->counter.text);
  g_free (picture->caption.text);
  g_free (picture);
}

const char *
wt_picture_get_title (const WtPicture *picture)
{
  return picture->title.text;
}

gboolean
wt_picture_is_transparent (const WtPicture *picture)
{
  return picture->options.background == WT_BACKGROUND_TRANSPARENT;
}

WtRect
wt_picture_get_extents (const WtPicture *picture)
{
  g_return_val_if_fail (picture != NULL, (WtRect){ 0 });

  double scale = picture->options.scale;

  return (WtRect){ 0, 0, ceil ((picture->width + 2 * MARGIN) * scale),
                   ceil ((picture->height + 2 * MARGIN) * scale) };
}

void
wt_picture_fit_network (WtPicture *picture, double width, double height)
{
  WtPanel *panel = &picture->panels[0];

  /* A fit leaves room for a legend, which a figure has elsewhere. */
  panel->view = wt_scene_fit (panel->scene, width,
                              height + wt_scene_get_legend_room (panel->scene, width, height));
  panel->ink = wt_scene_measure (panel->scene, &panel->view);
  wt_legend_free (picture->symbols);
  picture->symbols = wt_legend_new ();
  explain_symbols (picture);
}

void
wt_panel_paint (const WtPanel *panel, cairo_t *cr)
{
  g_auto (WtPen) pen = wt_pen_start (cr, &panel->scene->theme, wt_rect_grow (panel->ink, MARGIN));

  pen.for_figure = TRUE;

  /* A shift by whole pixels keeps type and rules sharp. */
  cairo_translate (cr, round (panel->corner.x - panel->ink.x),
                   round (panel->corner.y - panel->ink.y));
  panel->scene->class->paint (panel->scene, &pen, &panel->view);
}

static void
paint_paragraph (const WtParagraph *paragraph, const WtPen *pen)
{
  if (paragraph->text != NULL)
    wt_pen_text_from (pen, paragraph->text, paragraph->font, paragraph->corner, pen->inks.ink);
}

void
wt_picture_paint (WtPicture *picture, cairo_t *cr)
{
  g_return_if_fail (picture != NULL);
  g_return_if_fail (cr != NULL);

  WtRect extents = wt_picture_get_extents (picture);
  g_auto (WtPen) pen =
      wt_pen_start (cr, &picture->theme,
                    (WtRect){ 0, 0, picture->width + 2 * MARGIN, picture->height + 2 * MARGIN });

  if (!wt_picture_is_transparent (picture))
    {
      cairo_rectangle (cr, 0, 0, extents.width, extents.height);
      wt_pen_set_colour (&pen, pen.inks.paper);
      cairo_fill (cr);
    }

  cairo_scale (cr, picture->options.scale, picture->options.scale);
  paint_paragraph (&picture->title, &pen);
  paint_paragraph (&picture->subtitle, &pen);
  paint_paragraph (&picture->counter, &pen);
  for (guint i = 0; i < picture->n_panels; i++)
    wt_panel_paint (&picture->panels[i], cr);
  paint_paragraph (&picture->caption, &pen);
  wt_legend_paint (picture->colours, &pen, picture->colours_corner, picture->width);
  wt_legend_paint (picture->symbols, &pen, picture->symbols_corner, picture->width);
}
