/* Small jobs on text that every format needs. None depends on the locale. */

#pragma once

#include <glib.h>

#define WT_SPACES " \t\n\r"

/* The extension of a file's name, in lower case and without the dot; empty if there is none. */
char *wt_get_extension (const char *name);

guint wt_count_line_ends (const char *from, const char *to);

/* Skips white space, and comments from "#" to the end of the line. */
const char *wt_skip_comments (const char *p);

/* The place of @word among @words, which are separated by spaces: from 1, or 0 if it is not there.
 * Case is ignored. */
guint wt_rank_word (const char *word, const char *words);

static inline gboolean
wt_is_one_of (const char *word, const char *words)
{
  return wt_rank_word (word, words) > 0;
}

/* @text without its outer spaces, and with one space for each run of spaces and controls. */
char *wt_tidy (const char *text);

/* @text on one line, and short enough for a message. */
char *wt_abridge (const char *text);

/* A key that is the same for names that differ only in case, spacing or Unicode composition. */
char *wt_fold (const char *name);

/* Reads a finite decimal number, with nothing around it but spaces. */
gboolean wt_parse_number (const char *text, double *number);

/* Reads "true", "yes", "1" and their opposites. */
gboolean wt_parse_boolean (const char *text, gboolean *value);

void wt_append_unsigned (GString *out, guint64 number);

/* Writes a finite @number so that it reads back exactly. */
void wt_append_number (GString *out, double number);

/* Writes a finite @number to at most @decimals places. */
void wt_append_rounded (GString *out, double number, guint decimals);

/* Appends @text as a cell for a spreadsheet: in quotes if it holds one of @separators, and with an
 * apostrophe before it if it would be taken for a formula. */
void wt_append_cell (GString *out, const char *text, const char *separators);
