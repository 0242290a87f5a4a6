/* What the files that write figures share. */

#pragma once

#include "draw/figure/wt-picture.h"

/* What a figure says of itself, as plain text, for the formats that can hold that. May be NULL. */
const char *wt_picture_get_title (const WtPicture *picture);

gboolean wt_picture_is_transparent (const WtPicture *picture);

/* Enlarges the extents to @page where they are smaller. The figure stands at the top, centred. */
void wt_picture_set_page (WtPicture *picture, WtRect page);

/* A snapshot of the same problem in which every node has a place. */
WtSnapshot *wt_snapshot_place_nodes (const WtSnapshot *snapshot);

/* A PDF being written, whose pages all have one size in pixels. */
typedef struct _WtPdf WtPdf;

WtPdf *wt_pdf_new (WtRect page, const char *title);
void wt_pdf_add_page (WtPdf *pdf, WtPicture *picture);

/* Frees @pdf, and returns the file. */
GBytes *wt_pdf_finish (WtPdf *pdf, GError **error);
