/* Figures as SVG, PNG and PDF. */

#include "config.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

#include "draw/figure/wt-picture-private.h"
#include "draw/paint/wt-svg-text.h"
#include "model/network/wt-limits.h"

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

  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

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

static GBytes *
write_png (WtPicture *picture, WtRect size, GError **error)
{
  GString *file = g_string_new (NULL);
  cairo_surface_t *surface = cairo_image_surface_create (
      wt_picture_is_transparent (picture) ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, size.width,
      size.height);
  cairo_t *cr = cairo_create (surface);
  cairo_status_t written, drawn;

  wt_picture_paint (picture, cr);
  written = cairo_surface_write_to_png_stream (surface, append_bytes, file);
  drawn = finish (cr, surface);
  return hand_over (file, drawn != CAIRO_STATUS_SUCCESS ? drawn : written, error);
}

/* Cairo numbers its surfaces across the process, which would make two exports differ. */
static void
drop_surface_number (GString *file)
{
  const char *start = strstr (file->str, "<g id=\"surface");

  if (start != NULL)
    g_string_erase (file, start + 2 - file->str, strchr (start, '>') - start - 2);
}

static GBytes *
write_svg (WtPicture *picture, WtRect size, GError **error)
{
  GString *file = g_string_new (NULL);
  cairo_surface_t *surface =
      cairo_svg_surface_create_for_stream (append_bytes, file, size.width, size.height);
  g_autoptr (WtSvgText) text = NULL;
  cairo_status_t status;
  cairo_t *cr;

  cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
  cr = cairo_create (surface);
  text = wt_svg_text_attach (cr, picture->options.outlines);
  wt_picture_paint (picture, cr);
  status = finish (cr, surface);

  drop_surface_number (file);
  wt_svg_text_insert (text, file);
  return hand_over (file, status, error);
}

struct _WtPdf
{
  GString *file;
  cairo_surface_t *surface;
  cairo_t *cr;
};

WtPdf *
wt_pdf_new (const char *title)
{
  WtPdf *pdf = g_new (WtPdf, 1);

  pdf->file = g_string_new (NULL);
  pdf->surface = cairo_pdf_surface_create_for_stream (append_bytes, pdf->file, 1, 1);
  cairo_pdf_surface_set_metadata (pdf->surface, CAIRO_PDF_METADATA_CREATOR, "Wavetree");
  /* An empty date leaves it out. Cairo's default, the time of day, would make two exports differ.
   */
  cairo_pdf_surface_set_metadata (pdf->surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
  if (title != NULL)
    cairo_pdf_surface_set_metadata (pdf->surface, CAIRO_PDF_METADATA_TITLE, title);
  pdf->cr = cairo_create (pdf->surface);

  return pdf;
}

cairo_t *
wt_pdf_begin_page (WtPdf *pdf, WtRect size)
{
  cairo_pdf_surface_set_size (pdf->surface, size.width * POINTS_A_PIXEL,
                              size.height * POINTS_A_PIXEL);
  cairo_save (pdf->cr);
  cairo_scale (pdf->cr, POINTS_A_PIXEL, POINTS_A_PIXEL);
  return pdf->cr;
}

void
wt_pdf_end_page (WtPdf *pdf)
{
  cairo_restore (pdf->cr);
  cairo_show_page (pdf->cr);
}

void
wt_pdf_add_page (WtPdf *pdf, WtPicture *picture)
{
  wt_picture_paint (picture, wt_pdf_begin_page (pdf, wt_picture_get_extents (picture)));
  wt_pdf_end_page (pdf);
}

void
wt_pdf_add_bookmark (WtPdf *pdf, const char *title, guint page, double top)
{
  /* Whole numbers, since cairo reads a decimal point according to the locale. */
  g_autofree char *link =
      g_strdup_printf ("page=%u pos=[0 %d]", page + 1, (int) (top * POINTS_A_PIXEL));

  cairo_pdf_surface_add_outline (pdf->surface, CAIRO_PDF_OUTLINE_ROOT, title, link, 0);
}

GBytes *
wt_pdf_finish (WtPdf *pdf, GError **error)
{
  GBytes *bytes = hand_over (pdf->file, finish (pdf->cr, pdf->surface), error);

  g_free (pdf);
  return bytes;
}

static GBytes *
write_pdf (WtPicture *picture, WtRect size, GError **error)
{
  WtPdf *pdf = wt_pdf_new (wt_picture_get_title (picture));

  wt_pdf_add_page (pdf, picture);
  return wt_pdf_finish (pdf, error);
}

GBytes *
wt_picture_write (WtPicture *picture, WtPictureFormat format, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  static GBytes *(*const writers[]) (WtPicture *, WtRect, GError **) = {
    [WT_PICTURE_SVG] = write_svg,
    [WT_PICTURE_PNG] = write_png,
    [WT_PICTURE_PDF] = write_pdf,
  };

  if (!wt_picture_check_size (picture, format, error))
    return NULL;
  return writers[format](picture, wt_picture_get_extents (picture), error);
}
