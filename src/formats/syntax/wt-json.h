/* JSON, read where it lies.
 *
 * A value is a pointer to its first character in text that has passed wt_json_check(), and NULL is
 * a value that is absent. No tree is built, so reading takes no memory, and a value can be copied
 * digit for digit.
 *
 * json-glib 1.6 fails on both counts. Its tree of a 65 MiB document takes over 1 GB and 5 s, and
 * unknown keys would not survive a save: 12345678901234567890123 comes back as -1, and 1e400 as
 * "inf.0", which is not JSON. Its values also have no line numbers for errors to name. */

#pragma once

#include "formats/syntax/wt-source.h"

typedef enum
{
  WT_JSON_NULL, /* or absent */
  WT_JSON_BOOLEAN,
  WT_JSON_NUMBER,
  WT_JSON_STRING,
  WT_JSON_ARRAY,
  WT_JSON_OBJECT,
} WtJsonType;

/* Whether @text is one value, nested within the limit. If not, *@fault is where it goes wrong. */
gboolean wt_json_check (const char *text, const char **fault, GError **error);

/* Fails, with the line and the cause, unless @source is JSON. */
gboolean wt_json_require (WtSource *source);

WtJsonType wt_json_type (const char *value);

/* The first element of an array, or the first key of an object; NULL if there is none. */
const char *wt_json_first (const char *container);

/* The element or key after this one, or NULL. */
const char *wt_json_next (const char *item);

const char *wt_json_value_of (const char *key);

/* The value of the member called @name; NULL if there is none, or if @object is no object. */
const char *wt_json_get (const char *object, const char *name);

gboolean wt_json_is_true (const char *value);

/* Whether @value is the string @text. */
gboolean wt_json_equals (const char *value, const char *text);

/* False unless @value is a number that a double can hold. */
gboolean wt_json_to_number (const char *value, double *number);

/* The text of a string, or NULL for another value. What UTF-8 text cannot hold becomes U+FFFD. */
char *wt_json_to_string (const char *value);

/* Appends @value exactly, but on one line. */
void wt_json_append_value (GString *out, const char *value);

/* The same with no spaces, so that it is never longer than it was. */
void wt_json_append_compact (GString *out, const char *value);

/* Takes the members called @name out of @object, and empties it if they were all it had. */
void wt_json_remove_member (GString *object, const char *name);

/* Appends @text as a string. */
void wt_json_append_string (GString *out, const char *text);

/* Appends `"name": `, after a comma unless it is the first member of its object. */
void wt_json_append_key (GString *out, const char *name);
