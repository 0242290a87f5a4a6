/* Numbers as people type them into a field. Each fails with a message that quotes the text. */
#pragma once

#include <glib.h>

/* Takes "42", "42.5 km", "42,5", "800 m" or "1 200 km". A blank is WT_UNKNOWN_KM. "1,200" is refused
 * unless the locale settles whether it is a thousand. */
gboolean wt_parse_length (const char *typed, double *km, GError **error);

/* A whole number from 1 to @most. */
gboolean wt_parse_count (const char *typed, guint most, guint *count, GError **error);
