/* The .wavetree document. Each item's extra is a JSON object of the members that were not known.
 * Unknown members of the grid lie in the header's extra, under "grid". */

#pragma once

#include "formats/wt-formats.h"

#define WT_DOCUMENT_VERSION 1

/* Where a request's disc was dragged to. */
#define WT_DISC_KEY "disc_xy"

/* How each document that Wavetree writes begins. */
#define WT_DOCUMENT_OPENING "{\n  \"format\": \"wavetree\""

/* Fails with WT_ERROR_LIMIT if a document of @size bytes could not be opened again. */
gboolean wt_check_document_size (guint64 size, GError **error);
