/* Files that are not text, but hold text or sheets. */

#pragma once

#include "formats/syntax/wt-source.h"

/* Whether @bytes begin as a ZIP archive or as a file of the old Microsoft Office. */
gboolean wt_is_container (GBytes *bytes);

/* Sets the workbook of @source and returns no bytes, or sets its archive and returns the main file
 * of a KMZ. NULL on failure. */
GBytes *wt_open_container (WtSource *source, GBytes *bytes);

/* The name of the main file of a KMZ, or NULL if @archive is none. */
const char *wt_find_main_kml (const WtArchive *archive);
