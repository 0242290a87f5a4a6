/* What the files that write figures share. */

#pragma once

#include "draw/wt-picture.h"

/* What a figure says of itself, as plain text, for the formats that can hold that. May be NULL. */
const char *wt_picture_get_title (const WtPicture *picture);

/* The background of a page that is larger than the figure. */
WtColour wt_picture_get_paper (const WtPicture *picture);

/* A snapshot of the same problem in which every node has a place. */
WtSnapshot *wt_snapshot_place_nodes (const WtSnapshot *snapshot);

/* A PDF being written, whose pages all have one size in pixels. */
typedef struct _WtPdf WtPdf;

WtPdf *wt_pdf_new (WtRect page, const char *title);
void wt_pdf_add_page (WtPdf *pdf, WtPicture *picture);

/* Frees @pdf, and returns the file. */
GBytes *wt_pdf_finish (WtPdf *pdf, GError **error);
