/* Text for people. Whatever comes from a file or an argument passes through wt_append_safely(). */

#pragma once

#include <glib.h>
#include <stdio.h>

/* Appends @text with escapes such as \x1b in place of whatever would steer a terminal, and of
 * bytes that are not UTF-8. Returns the width in columns. */
guint wt_append_safely (GString *out, const char *text);

/* Appends a line, safely. */
void wt_append_line (GString *out, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Appends an indented @term, and beside it @meaning, wrapped to the width of a terminal. */
void wt_append_definition (GString *out, const char *term, const char *meaning);

/* Appends @text, wrapped to the width of a terminal. */
void wt_append_paragraph (GString *out, const char *text);

/* Writes UTF-8 @text in the locale's encoding. False, with errno set, on failure. */
gboolean wt_write_text (FILE *stream, const char *text);

/* Prints a line on standard error, safely, after the program's name. */
void wt_tell (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* An argument in UTF-8. */
char *wt_decode_argument (const char *argument);
