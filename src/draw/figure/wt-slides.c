/* A lesson as slides. */

#include "config.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "draw/figure/wt-picture-private.h"
#include "model/network/wt-limits.h"

struct _WtSlides
{
  WtSceneContent content;
  WtSnapshot *placed;
  WtDigraphLayout *own_layout;
  const WtTrace *trace;
  WtPictureOptions options;
  WtBudget *budget;
  WtRect page;
};

WtPicture *
wt_slides_draw (const WtSlides *slides, guint step, GError **error)
{
  g_return_val_if_fail (slides != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  WtSceneContent content = slides->content;
  WtPicture *picture;

  if (wt_budget_is_spent (slides->budget))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("The export was stopped"));
      return NULL;
    }
  content.step = wt_trace_get_step (slides->trace, step);
  picture = wt_picture_new (&content, &slides->options, error);
  if (picture != NULL)
    wt_picture_set_page (picture, slides->page);
  return picture;
}

WtSlides *
wt_slides_new (const WtSceneContent *content,
               const WtTrace *trace,
               const WtPictureOptions *options,
               WtBudget *budget,
               GError **error)
{
  g_autoptr (WtSlides) slides = g_new (WtSlides, 1);

  g_return_val_if_fail (content != NULL, NULL);
  g_return_val_if_fail (options != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  *slides =
      (WtSlides){ .content = *content, .trace = trace, .options = *options, .budget = budget };
  slides->content.snapshot = slides->placed = wt_snapshot_place_nodes (content->snapshot);
  if (wt_trace_get_n_steps (trace) == 0)
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID, _ ("There are no steps to export"));
      return NULL;
    }
  if (content->layout == NULL)
    slides->content.layout = slides->own_layout = wt_digraph_layout_new (
        slides->placed, content->plan, WT_ARRANGE_BY_STRUCTURE, WT_NO_NODE, NULL, budget);

  /* Each picture is at least as large as the page so far. */
  for (guint step = 0; step < wt_trace_get_n_steps (trace); step++)
    {
      g_autoptr (WtPicture) picture = wt_slides_draw (slides, step, error);

      if (picture == NULL)
        return NULL;
      slides->page = wt_picture_get_extents (picture);
    }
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
                    const WtTrace *trace,
                    const WtPictureOptions *options,
                    WtBudget *budget,
                    GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (WtSlides) slides = wt_slides_new (content, trace, options, budget, error);
  g_autoptr (WtPicture) first = slides != NULL ? wt_slides_draw (slides, 0, error) : NULL;
  WtPdf *pdf;

  if (first == NULL || !wt_picture_check_size (first, WT_PICTURE_PDF, error))
    return NULL;
  pdf = wt_pdf_new (slides->page, wt_picture_get_title (first));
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
