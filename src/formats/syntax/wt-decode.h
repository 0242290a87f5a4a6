/* From bytes to text, in the one place that knows of encodings and line ends. */

#pragma once

#include "formats/syntax/wt-source.h"

/* Sets the text of @source. Fails, saying what to do, if @bytes are not text. @fallback, or
 * else Windows-1252, is the encoding of text that is not UTF-8 and does not say what it is. */
gboolean wt_decode (WtSource *source, GBytes *bytes, const char *fallback);

/* Whether text in the encoding @name can be read here. */
gboolean wt_encoding_is_known (const char *name);

/* Fails with WT_ERROR_LIMIT for a file too large to be read. */
gboolean wt_check_file_size (guint64 size, GError **error);
