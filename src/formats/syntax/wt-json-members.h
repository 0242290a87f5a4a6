/* The members of other programs' JSON objects, read leniently. Failures go to the source. */

#pragma once

#include "formats/syntax/wt-json.h"

typedef gboolean (*WtJsonItemFunc) (const char *item, gpointer user_data);

/* Calls @read_item on each element of the list @key, with the source at that element. */
gboolean wt_json_read_list (WtSource *source,
                            const char *object,
                            const char *key,
                            WtJsonItemFunc read_item,
                            gpointer user_data);

/* The text of a string, or any other value as it is written; NULL for a null. */
char *wt_json_to_text (const char *value);

/* NULL, having failed, unless the member @key is a string. */
char *wt_json_require_text (WtSource *source, const char *object, const char *key);

/* Leaves @number as it is for a null. The number may be in quotes. */
gboolean
wt_json_read_number (WtSource *source, const char *object, const char *key, double *number);
