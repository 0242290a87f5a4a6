/* From bytes to text, in the one place that knows of encodings and line ends. */

#pragma once

#include "formats/syntax/wt-source.h"

/* Sets the text of @source. Fails, saying what to do, if @bytes are not text. */
gboolean wt_decode (WtSource *source, GBytes *bytes);

/* Fails with WT_ERROR_LIMIT for a file too large to be read. */
gboolean wt_check_file_size (guint64 size, GError **error);
