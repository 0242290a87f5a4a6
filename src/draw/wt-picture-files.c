/* Figures as SVG, PNG and PDF. */

#include "config.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

#include "draw/wt-picture-private.h"
#include "draw/wt-text.h"
#include "model/wt-limits.h"

#define POINTS_A_PIXEL 0.75

/* Readers of PDF refuse a page of more than 200 inches. */
#define MAX_PDF_SIDE 19200

const char *
wt_picture_format_extension (WtPictureFormat format)
{
  static const char *const extensions[] = {
    [WT_PICTURE_SVG] = "svg", [WT_PICTURE_PNG] = "png", [WT_PICTURE_PDF] = "pdf"
  };

  return extensions[format];
}

gboolean
wt_picture_check_size (const WtPicture *picture, WtPictureFormat format, GError **error)
{
  WtRect size = wt_picture_get_extents (picture);
  double side = fmax (size.width, size.height);

  if (format == WT_PICTURE_PNG && side > WT_MAX_PNG_SIDE)
    g_set_error (error, WT_ERROR, WT_ERROR_LIMIT,
                 _ ("The picture would be %.0f × %.0f pixels, and the limit for PNG is %d pixels a "
                    "side; choose a smaller scale, or SVG"),
                 size.width, size.height, WT_MAX_PNG_SIDE);
  else if (format == WT_PICTURE_PNG && size.width * size.height > WT_MAX_PNG_PIXELS)
    g_set_error (error, WT_ERROR, WT_ERROR_LIMIT,
                 _ ("The picture would be %.0f × %.0f pixels, and the limit for PNG is %d "
                    "megapixels; choose a smaller scale, or SVG"),
                 size.width, size.height, WT_MAX_PNG_PIXELS / 1000000);
  else if (format == WT_PICTURE_PDF && side > MAX_PDF_SIDE)
    g_set_error (error, WT_ERROR, WT_ERROR_LIMIT,
                 _ ("The picture would be %.0f × %.0f pixels, and the limit for PDF is %d pixels a "
                    "side; choose a smaller scale, or SVG"),
                 size.width, size.height, MAX_PDF_SIDE);
  else
    return TRUE;
  return FALSE;
}

static cairo_status_t
append_bytes (void *file, const unsigned char *data, unsigned int length)
{
  g_string_append_len (file, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

/* Ends the drawing and its surface, and tells how it went. */
static cairo_status_t
finish (cairo_t *cr, cairo_surface_t *surface)
{
  cairo_status_t status = cairo_status (cr);

  cairo_destroy (cr);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return status;
}

static GBytes *
hand_over (GString *file, cairo_status_t status, GError **error)
{
  if (status == CAIRO_STATUS_SUCCESS)
    return g_string_free_to_bytes (file);
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The picture could not be drawn: %s"),
               cairo_status_to_string (status));
  g_string_free (file, TRUE);
  return NULL;
}

static cairo_status_t
write_png (WtPicture *picture, WtRect size, GString *file)
{
  cairo_surface_t *surface = cairo_image_surface_create (
      wt_picture_get_paper (picture).alpha < 1 ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
      size.width, size.height);
  cairo_t *cr = cairo_create (surface);
  cairo_status_t written, drawn;

  wt_picture_paint (picture, cr);
  written = cairo_surface_write_to_png_stream (surface, append_bytes, file);
  drawn = finish (cr, surface);
  return drawn != CAIRO_STATUS_SUCCESS ? drawn : written;
}

/* Cairo numbers its surfaces across the process, which would make two exports differ. */
static void
drop_surface_number (GString *file)
{
  const char *start = strstr (file->str, "<g id=\"surface");

  if (start != NULL)
    g_string_erase (file, start + 2 - file->str, strchr (start, '>') - start - 2);
}

/* Cairo writes text as outlines, which look the same without the font. The words lie unseen over
 * them, to be searched, selected and read aloud. */
static cairo_status_t
write_svg (WtPicture *picture, WtRect size, GString *file)
{
  cairo_surface_t *surface =
      cairo_svg_surface_create_for_stream (append_bytes, file, size.width, size.height);
  g_autoptr (GString) words =
      g_string_new ("<g font-family=\"Cantarell, sans-serif\" fill-opacity=\"0\">\n");
  cairo_status_t status;
  const char *end;
  cairo_t *cr;

  cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
  cr = cairo_create (surface);
  wt_text_transcribe (cr, words);
  wt_picture_paint (picture, cr);
  status = finish (cr, surface);

  g_string_append (words, "</g>\n");
  drop_surface_number (file);
  end = g_strrstr (file->str, "</svg>");
  if (end != NULL)
    g_string_insert (file, end - file->str, words->str);
  return status;
}

static cairo_surface_t *
start_pdf (GString *file, WtRect size, const char *title)
{
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (
      append_bytes, file, size.width * POINTS_A_PIXEL, size.height * POINTS_A_PIXEL);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Wavetree");
  if (title != NULL)
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, title);
  return surface;
}

static void
paint_page (WtPicture *picture, cairo_t *cr, WtRect page)
{
  WtColour paper = wt_picture_get_paper (picture);

  cairo_save (cr);
  cairo_set_source_rgba (cr, paper.red, paper.green, paper.blue, paper.alpha);
  cairo_paint (cr);
  cairo_scale (cr, POINTS_A_PIXEL, POINTS_A_PIXEL);
  cairo_translate (cr, (page.width - wt_picture_get_extents (picture).width) / 2, 0);
  wt_picture_paint (picture, cr);
  cairo_restore (cr);
  cairo_show_page (cr);
}

static cairo_status_t
write_pdf (WtPicture *picture, WtRect size, GString *file)
{
  cairo_surface_t *surface = start_pdf (file, size, wt_picture_get_title (picture));
  cairo_t *cr = cairo_create (surface);

  paint_page (picture, cr, size);
  return finish (cr, surface);
}

GBytes *
wt_picture_write (WtPicture *picture, WtPictureFormat format, GError **error)
{
  static cairo_status_t (*const writers[]) (WtPicture *, WtRect, GString *) = {
    [WT_PICTURE_SVG] = write_svg, [WT_PICTURE_PNG] = write_png, [WT_PICTURE_PDF] = write_pdf
  };
  GString *file;

  if (!wt_picture_check_size (picture, format, error))
    return NULL;
  file = g_string_new (NULL);
  return hand_over (file, writers[format](picture, wt_picture_get_extents (picture), file), error);
}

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
  cairo_surface_t *surface;
  GString *file;
  cairo_t *cr;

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

  file = g_string_new (NULL);
  surface = start_pdf (file, page, title);
  cr = cairo_create (surface);
  for (guint i = 0; i < n_steps; i++)
    {
      g_autoptr (WtPicture) picture =
          picture_of_step (own, wt_trace_get_step (trace, i), options, budget, error);

      if (picture == NULL)
        {
          finish (cr, surface);
          g_string_free (file, TRUE);
          return NULL;
        }
      paint_page (picture, cr, page);
    }
  return hand_over (file, finish (cr, surface), error);
}
