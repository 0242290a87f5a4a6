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

/* A PDF being written, whose pages all have one size in pixels. */
typedef struct _WtPdf WtPdf;

WtPdf *wt_pdf_new (WtRect page, const char *title);
void wt_pdf_add_page (WtPdf *pdf, WtPicture *picture);

/* Frees @pdf, and returns the file. */
GBytes *wt_pdf_finish (WtPdf *pdf, GError **error);
