/* A lesson as slides. */

#include "config.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "draw/wt-geometry.h"
#include "draw/wt-picture-private.h"
#include "model/wt-limits.h"

static WtPicture *
picture_of_step (WtSceneContent content,
                 const WtStep *step,
                 const WtPictureOptions *options,
                 WtBudget *budget,
                 GError **error)
{
  g_autoptr (WtPicture) picture = NULL;

  if (wt_budget_is_spent (budget))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("The export was stopped"));
      return NULL;
    }
  content.step = step;
  picture = wt_picture_new (&content, options, error);
  return picture != NULL && wt_picture_check_size (picture, WT_PICTURE_PDF, error)
             ? g_steal_pointer (&picture)
             : NULL;
}

GBytes *
wt_write_steps_pdf (const WtSceneContent *content,
                    const WtTrace *trace,
                    const WtPictureOptions *options,
                    WtBudget *budget,
                    GError **error)
{
  g_autoptr (WtSnapshot) placed = wt_snapshot_place_nodes (content->snapshot);
  g_autoptr (WtDigraphLayout) layout = NULL;
  g_autofree char *title = NULL;
  guint n_steps = wt_trace_get_n_steps (trace);
  WtSceneContent own = *content;
  WtRect page = WT_NO_RECT;
  WtPdf *pdf;

  if (n_steps == 0)
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID, _ ("There are no steps to export"));
      return NULL;
    }
  own.snapshot = placed;
  if (own.layout == NULL)
    own.layout = layout =
        wt_digraph_layout_new (placed, own.plan, WT_ARRANGE_BY_STRUCTURE, WT_NO_NODE, NULL, budget);

  /* All pages have the size of the largest, so that the slides hold still. */
  for (guint i = 0; i < n_steps; i++)
    {
      g_autoptr (WtPicture) picture =
          picture_of_step (own, wt_trace_get_step (trace, i), options, budget, error);

      if (picture == NULL)
        return NULL;
      page = wt_rect_union (page, wt_picture_get_extents (picture));
      if (i == 0)
        title = g_strdup (wt_picture_get_title (picture));
    }

  pdf = wt_pdf_new (page, title);
  for (guint i = 0; i < n_steps; i++)
    {
      g_autoptr (WtPicture) picture =
          picture_of_step (own, wt_trace_get_step (trace, i), options, budget, error);

      if (picture == NULL)
        {
          g_bytes_unref (wt_pdf_finish (pdf, NULL));
          return NULL;
        }
      wt_pdf_add_page (pdf, picture);
    }
  return wt_pdf_finish (pdf, error);
}
