/* What the files that write figures share. */

#pragma once

#include "draw/figure/wt-picture.h"
#include "draw/paint/wt-legend.h"

#define WT_FIGURE_MARGIN 24.0

typedef struct
{
  WtScene *scene;
  WtView view;
  WtRect ink;     /* in the viewport */
  WtPoint corner; /* of the ink, in the figure */
} WtPanel;

typedef struct
{
  char *text; /* or NULL */
  WtFont font;
  WtPoint corner;
} WtParagraph;

struct _WtPicture
{
  WtPictureOptions options;
  WtTheme theme;
  WtPanel panels[2];
  guint n_panels;
  WtParagraph title;
  WtParagraph subtitle; /* only on a slide, like the counter */
  WtParagraph counter;
  WtParagraph caption;
  WtLegend *colours;
  WtLegend *symbols;
  WtPoint colours_corner;
  WtPoint symbols_corner;
  double width; /* within the margins, before scaling */
  double height;
};

/* What a figure says of itself, as plain text, for the formats that can hold that. May be NULL. */
const char *wt_picture_get_title (const WtPicture *picture);

gboolean wt_picture_is_transparent (const WtPicture *picture);

/* A snapshot of the same problem in which every node has a place. */
WtSnapshot *wt_snapshot_place_nodes (const WtSnapshot *snapshot);

/* Paints the ink of @panel with its top left at its corner. */
void wt_panel_paint (const WtPanel *panel, cairo_t *cr);

/* Lays a picture of the network out afresh, so that its panel fits @width by @height. */
void wt_picture_fit_network (WtPicture *picture, double width, double height);

/* A PDF being written. Lengths are in pixels, and pages count from 0. */
typedef struct _WtPdf WtPdf;

WtPdf *wt_pdf_new (const char *title);

/* Returns the context on which to paint the page until it is ended. */
cairo_t *wt_pdf_begin_page (WtPdf *pdf, WtRect size);
void wt_pdf_end_page (WtPdf *pdf);

/* A page of the size of @picture. */
void wt_pdf_add_page (WtPdf *pdf, WtPicture *picture);

/* Points to a place on a page that has been ended. */
void wt_pdf_add_bookmark (WtPdf *pdf, const char *title, guint page, double top);

/* Frees @pdf, and returns the file. */
GBytes *wt_pdf_finish (WtPdf *pdf, GError **error);
