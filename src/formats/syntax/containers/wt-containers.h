/* Files that are not text, but hold text or sheets. */

#pragma once

#include "formats/syntax/wt-source.h"

/* Whether @bytes begin as a ZIP archive or as a file of the old Microsoft Office. */
gboolean wt_is_container (GBytes *bytes);

/* Sets the workbook of @source and returns no bytes, or returns the KML of a KMZ. NULL on failure.
 */
GBytes *wt_open_container (WtSource *source, GBytes *bytes);
