/* Numbers as people type them into a field. Each fails with a message that quotes the text. */
#pragma once

#include "graph/wt-slots.h"
#include "model/network/wt-equipment.h"

/* Takes "42", "42.5 km", "42,5", "800 m" or "1 200 km". A blank is WT_UNKNOWN_KM. "1,200" is
 * refused unless the locale settles whether it is a thousand. */
gboolean wt_parse_length (const char *typed, double *km, GError **error);

/* A number of slots, or a width such as "75 GHz", rounded up to slots of @spacing_ghz. */
gboolean wt_parse_width (const char *typed, double spacing_ghz, guint *width, GError **error);

/* Takes "1-8, 40" or "λ1–8", and returns a set of slots, as in wt-slots.h. A blank is the empty
 * set. */
GArray *wt_parse_slots (const char *typed, GError **error);

/* The text that wt_parse_slots() reads as @runs. */
char *wt_format_slots (const WtRange *runs, guint n_runs);

/* A number for @parameter, which may have a sign and its unit. Its range is not checked. */
gboolean
wt_parse_parameter (const char *typed, const WtParameter *parameter, double *value, GError **error);

/* A whole number from 1 to @most. */
gboolean wt_parse_count (const char *typed, guint most, guint *count, GError **error);
