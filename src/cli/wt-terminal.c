#include <string.h>

#include "cli/wt-terminal.h"

#define LINE_COLUMNS 79
#define MEANING_COLUMN 24

/* The controls, and the marks that reorder or break the rest of a line. */
static gboolean
steers_terminal (gunichar c)
{
  return g_unichar_iscntrl (c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
}

guint
wt_append_safely (GString *out, const char *text)
{
  guint width = 0;

  while (*text != '\0')
    {
      gunichar c = g_utf8_get_char_validated (text, -1);
      gboolean valid = g_unichar_validate (c);
      gsize before = out->len;

      if (valid && !steers_terminal (c))
        {
          g_string_append_unichar (out, c);
          width += g_unichar_iszerowidth (c) ? 0 : 1 + g_unichar_iswide (c);
        }
      else
        {
          c = valid ? c : (guchar) *text;
          g_string_append_printf (out, c <= 0xff ? "\\x%02x" : "\\u%04x", c);
          width += out->len - before;
        }
      text = valid ? g_utf8_next_char (text) : text + 1;
    }
  return width;
}

static void G_GNUC_PRINTF (2, 0) append_line (GString *out, const char *format, va_list values)
{
  g_autofree char *line = g_strdup_vprintf (format, values);

  wt_append_safely (out, line);
  g_string_append_c (out, '\n');
}

void
wt_append_line (GString *out, const char *format, ...)
{
  va_list values;

  va_start (values, format);
  append_line (out, format, values);
  va_end (values);
}

/* Starts at the column @indent. */
static void
append_wrapped (GString *out, const char *text, guint indent)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  guint column = indent;

  for (char **word = words; *word != NULL; word++)
    {
      if (word > words && column + 1 + g_utf8_strlen (*word, -1) > LINE_COLUMNS)
        {
          g_string_append_printf (out, "\n%*s", (int) indent, "");
          column = indent;
        }
      else if (word > words)
        column += wt_append_safely (out, " ");
      column += wt_append_safely (out, *word);
    }
  g_string_append_c (out, '\n');
}

void
wt_append_definition (GString *out, const char *term, const char *meaning)
{
  guint column = wt_append_safely (out, "  ");

  column += wt_append_safely (out, term);
  if (column + 2 > MEANING_COLUMN)
    {
      g_string_append_c (out, '\n');
      column = 0;
    }
  g_string_append_printf (out, "%*s", (int) (MEANING_COLUMN - column), "");
  append_wrapped (out, meaning, MEANING_COLUMN);
}

void
wt_append_paragraph (GString *out, const char *text)
{
  append_wrapped (out, text, 0);
}

/* The C locale is mostly a sign that none was chosen, and UTF-8 serves better there than "?". */
static const char *
find_legacy_charset (void)
{
  const char *charset;

  return g_get_console_charset (&charset) || g_str_equal (charset, "ANSI_X3.4-1968") ? NULL
                                                                                     : charset;
}

gboolean
wt_write_text (FILE *stream, const char *text)
{
  const char *charset = find_legacy_charset ();
  g_autofree char *converted =
      charset != NULL ? g_convert_with_fallback (text, -1, charset, "UTF-8", "?", NULL, NULL, NULL)
                      : NULL;

  return fputs (converted != NULL ? converted : text, stream) != EOF && fflush (stream) == 0;
}

void
wt_tell (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new ("wavetree-cli: ");
  va_list values;

  va_start (values, format);
  append_line (line, format, values);
  va_end (values);
  wt_write_text (stderr, line->str);
}

char *
wt_decode_argument (const char *argument)
{
  char *text =
      find_legacy_charset () != NULL ? g_locale_to_utf8 (argument, -1, NULL, NULL, NULL) : NULL;

  return text != NULL ? text : g_utf8_make_valid (argument, -1);
}
