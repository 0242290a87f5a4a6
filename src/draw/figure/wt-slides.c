/* A lesson as slides. */

#include "config.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "draw/figure/wt-picture-private.h"
#include "draw/scene/wt-scene-private.h"
#include "model/network/wt-limits.h"

/* A slide is laid out within the margins of a small page, and magnified for the back of the room.
 */
#define MAGNIFICATION 1.25
#define WIDTH (1024 - 2 * WT_FIGURE_MARGIN)
#define HEIGHT (576 - 2 * WT_FIGURE_MARGIN)
#define HEADING_HEIGHT 30.0
#define GAP 10.0
#define CAPTION_SIZE 17.0
#define MAX_CAPTION_HEIGHT 96.0
#define MIN_PANEL_SHARE 0.45

struct _WtSlides
{
  WtSceneContent content;
  WtSnapshot *placed;
  WtDigraphLayout *own_layout;
  const char *lesson;
  const WtTrace *trace;
  WtPictureOptions options;
  WtBudget *budget;

  /* The same on every slide, with room for the one that needs most. */
  WtFont caption_font;
  double caption_height;
  double legend_height;
  WtView views[2];
};

/* The step as an ordinary figure. */
static WtPicture *
draw_figure (const WtSlides *slides, guint step, GError **error)
{
  WtSceneContent content = slides->content;

  if (wt_budget_is_spent (slides->budget))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("The export was stopped"));
      return NULL;
    }
  content.step = wt_trace_get_step (slides->trace, step);
  return wt_picture_new (&content, &slides->options, error);
}

/* A paragraph of one line, cut to @width. */
static WtParagraph
make_line (const char *text, WtFont font, WtPoint corner, double width)
{
  return (WtParagraph){ wt_text_fit (text, font, width), font, corner };
}

/* The lesson's name, the document's title if the figure has one, and the step's number. */
static void
add_heading (const WtSlides *slides, WtPicture *picture, guint step)
{
  static const WtFont large = { 21, TRUE };
  static const WtFont small = { 15, FALSE };
  g_autofree char *document = g_steal_pointer (&picture->title.text);
  char *counter =
      g_strdup_printf (_ ("Step %u of %u"), step + 1, wt_trace_get_n_steps (slides->trace));
  /* Type of both sizes stands on about one baseline. */
  double top = WT_FIGURE_MARGIN + large.size - small.size;
  double right = WT_FIGURE_MARGIN + WIDTH;
  double left;

  picture->counter = (WtParagraph){
    counter, small, { right - ceil (wt_text_measure (counter, small).width), top }
  };
  picture->title =
      make_line (slides->lesson, large, (WtPoint){ WT_FIGURE_MARGIN, WT_FIGURE_MARGIN }, WIDTH / 2);
  left = WT_FIGURE_MARGIN + ceil (wt_text_measure (picture->title.text, large).width) + 2 * GAP;
  if (document != NULL)
    picture->subtitle =
        make_line (document, small, (WtPoint){ left, top }, right - left - 0.17 * WIDTH);
}

static double
measure_legend (const WtPicture *picture, const WtLegend *legend)
{
  return ceil (wt_legend_measure (legend, &picture->theme, WIDTH).height);
}

static double
get_panel_height (const WtSlides *slides)
{
  return HEIGHT - HEADING_HEIGHT - slides->caption_height - GAP - slides->legend_height;
}

WtPicture *
wt_slides_draw (const WtSlides *slides, guint step, GError **error)
{
  g_return_val_if_fail (slides != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  WtPicture *picture = draw_figure (slides, step, error);
  WtPoint corner = { WT_FIGURE_MARGIN, WT_FIGURE_MARGIN + HEADING_HEIGHT };
  double bottom = WT_FIGURE_MARGIN + HEIGHT;
  double height = get_panel_height (slides);

  if (picture == NULL)
    return NULL;
  picture->options.scale *= MAGNIFICATION;
  picture->width = WIDTH;
  picture->height = HEIGHT;
  add_heading (slides, picture, step);
  for (guint i = 0; i < picture->n_panels; i++)
    {
      WtPanel *panel = &picture->panels[i];

      panel->view = slides->views[i];
      panel->ink = (WtRect){ 0, panel->view.height - height, panel->view.width, height };
      panel->corner = corner;
      corner.x += panel->view.width + GAP;
    }
  picture->caption.font = slides->caption_font;
  picture->caption.corner = (WtPoint){ WT_FIGURE_MARGIN, corner.y + height };
  picture->symbols_corner =
      (WtPoint){ WT_FIGURE_MARGIN, bottom - measure_legend (picture, picture->symbols) };
  picture->colours_corner = (WtPoint){ WT_FIGURE_MARGIN, bottom - slides->legend_height };
  return picture;
}

/* Sentences with very long names get smaller type. */
static void
measure_captions (WtSlides *slides)
{
  slides->caption_font = (WtFont){ CAPTION_SIZE + 1, FALSE, WIDTH };
  do
    {
      slides->caption_font.size--;
      slides->caption_height = 0;
      for (guint step = 0; step < wt_trace_get_n_steps (slides->trace); step++)
        {
          g_autofree char *text =
              wt_text_shorten (wt_trace_get_step (slides->trace, step)->sentence, G_MAXUINT);

          slides->caption_height = fmax (
              slides->caption_height, ceil (wt_text_measure (text, slides->caption_font).height));
        }
    }
  while (slides->caption_height > MAX_CAPTION_HEIGHT
         && slides->caption_font.size > CAPTION_SIZE / 3);
}

static gboolean
measure_legends (WtSlides *slides, GError **error)
{
  for (guint step = 0; step < wt_trace_get_n_steps (slides->trace); step++)
    {
      g_autoptr (WtPicture) picture = draw_figure (slides, step, error);

      if (picture == NULL)
        return FALSE;
      slides->legend_height =
          fmax (slides->legend_height, measure_legend (picture, picture->colours)
                                           + measure_legend (picture, picture->symbols));
    }
  return TRUE;
}

/* The panels of the @first step share the width according to their shapes. */
static void
choose_views (WtSlides *slides, const WtPicture *first)
{
  double shapes[G_N_ELEMENTS (slides->views)];
  double sum = 0;

  for (guint i = 0; i < first->n_panels; i++)
    sum += shapes[i] = first->panels[i].ink.width / fmax (first->panels[i].ink.height, 1);
  for (guint i = 0; i < first->n_panels; i++)
    {
      double share = CLAMP (shapes[i] / sum, MIN_PANEL_SHARE, 1 - MIN_PANEL_SHARE);
      WtScene *scene = first->panels[i].scene;
      double width = first->n_panels > 1 ? floor (share * (WIDTH - GAP)) : WIDTH;
      double height = get_panel_height (slides);

      /* A fit leaves room at the top for a legend. A slide has it elsewhere, and cuts that off. */
      slides->views[i] = wt_scene_fit (
          scene, width, height + floor (wt_scene_get_legend_room (scene, width, height)));
    }
}

WtSlides *
wt_slides_new (const WtSceneContent *content,
               const char *lesson,
               const WtTrace *trace,
               const WtPictureOptions *options,
               WtBudget *budget,
               GError **error)
{
  g_autoptr (WtSlides) slides = NULL;
  g_autoptr (WtPicture) first = NULL;

  g_return_val_if_fail (content != NULL, NULL);
  g_return_val_if_fail (lesson != NULL, NULL);
  g_return_val_if_fail (options != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  slides = g_new (WtSlides, 1);
  *slides = (WtSlides){
    .content = *content, .lesson = lesson, .trace = trace, .options = *options, .budget = budget
  };
  slides->content.snapshot = slides->placed = wt_snapshot_place_nodes (content->snapshot);
  if (wt_trace_get_n_steps (trace) == 0)
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID, _ ("There are no steps to export"));
      return NULL;
    }
  if (content->layout == NULL)
    slides->content.layout = slides->own_layout = wt_digraph_layout_new (
        slides->placed, content->plan, WT_ARRANGE_BY_STRUCTURE, WT_NO_NODE, NULL, budget);

  first = measure_legends (slides, error) ? draw_figure (slides, 0, error) : NULL;
  if (first == NULL)
    return NULL;
  measure_captions (slides);
  choose_views (slides, first);
  return g_steal_pointer (&slides);
}

void
wt_slides_free (WtSlides *slides)
{
  wt_snapshot_unref (slides->placed);
  g_clear_pointer (&slides->own_layout, wt_digraph_layout_unref);
  g_free (slides);
}

GBytes *
wt_write_steps_pdf (const WtSceneContent *content,
                    const char *lesson,
                    const WtTrace *trace,
                    const WtPictureOptions *options,
                    WtBudget *budget,
                    GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (WtSlides) slides = wt_slides_new (content, lesson, trace, options, budget, error);
  g_autoptr (WtPicture) first = slides != NULL ? wt_slides_draw (slides, 0, error) : NULL;
  WtPdf *pdf;

  if (first == NULL || !wt_picture_check_size (first, WT_PICTURE_PDF, error))
    return NULL;
  pdf = wt_pdf_new (wt_picture_get_title (first));
  for (guint step = 0; step < wt_trace_get_n_steps (trace); step++)
    {
      g_autoptr (WtPicture) picture = wt_slides_draw (slides, step, error);

      if (picture == NULL)
        {
          g_bytes_unref (wt_pdf_finish (pdf, NULL));
          return NULL;
        }
      wt_pdf_add_page (pdf, picture);
    }
  return wt_pdf_finish (pdf, error);
}
