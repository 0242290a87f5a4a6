#include <math.h>
#include <string.h>

#include "formats/syntax/wt-strings.h"

#define ABRIDGED_CHARS 60
#define LARGEST_EXACT_WHOLE 1e15

char *
wt_get_extension (const char *name)
{
  const char *dot = strrchr (name, '.');

  return g_ascii_strdown (dot != NULL && strchr (dot, '/') == NULL ? dot + 1 : "", -1);
}

guint
wt_count_line_ends (const char *from, const char *to)
{
  guint count = 0;

  for (; (from = memchr (from, '\n', to - from)) != NULL; from++)
    count++;
  return count;
}

const char *
wt_skip_comments (const char *p)
{
  g_return_val_if_fail (p != NULL, NULL);

  for (p += strspn (p, WT_SPACES); *p == '#'; p += strspn (p, WT_SPACES))
    p += strcspn (p, "\n");
  return p;
}

guint
wt_rank_word (const char *word, const char *words)
{
  g_return_val_if_fail (word != NULL && words != NULL, 0);

  gsize length = strlen (word);

  for (guint rank = 1; *words != '\0'; rank++)
    {
      gsize span = strcspn (words, " ");

      if (span == length && g_ascii_strncasecmp (word, words, span) == 0)
        return rank;
      words += span + (words[span] == ' ');
    }
  return 0;
}

static gboolean
is_blank (gunichar c)
{
  if (c < 0x80)
    return c <= ' ' || c == 0x7f;
  return g_unichar_isspace (c) || g_unichar_iscntrl (c) || c == 0xfeff || c == 0x200b;
}

char *
wt_tidy (const char *text)
{
  g_return_val_if_fail (text != NULL, NULL);

  char *tidy = g_malloc (strlen (text) + 1);
  char *end = tidy;
  gboolean gap = FALSE;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar c = g_utf8_get_char (text);

      if (is_blank (c))
        {
          gap = end > tidy;
          continue;
        }
      if (gap)
        *end++ = ' ';
      gap = FALSE;
      end += g_unichar_to_utf8 (c, end);
    }
  *end = '\0';
  return tidy;
}

char *
wt_abridge (const char *text)
{
  g_return_val_if_fail (text != NULL, NULL);

  GString *brief = g_string_new (NULL);

  for (guint i = 0; *text != '\0' && i < ABRIDGED_CHARS; i++, text = g_utf8_next_char (text))
    g_string_append_unichar (brief,
                             is_blank (g_utf8_get_char (text)) ? ' ' : g_utf8_get_char (text));
  if (*text != '\0')
    g_string_append (brief, "…");
  return g_string_free (brief, FALSE);
}

char *
wt_fold (const char *name)
{
  g_autofree char *tidy = wt_tidy (name);
  g_autofree char *folded = NULL;

  if (g_str_is_ascii (tidy))
    return g_ascii_strdown (tidy, -1);
  folded = g_utf8_casefold (tidy, -1);
  return g_utf8_normalize (folded, -1, G_NORMALIZE_DEFAULT);
}

gboolean
wt_parse_number (const char *text, double *number)
{
  const char *start = text + strspn (text, WT_SPACES);
  const char *stop = start + strspn (start, "0123456789+-.eE");
  char *end;

  g_return_val_if_fail (number != NULL, FALSE);

  if (stop == start || stop[strspn (stop, WT_SPACES)] != '\0')
    return FALSE;
  *number = g_ascii_strtod (start, &end);
  return end == stop && isfinite (*number);
}

gboolean
wt_parse_boolean (const char *text, gboolean *value)
{
  g_autofree char *word = wt_tidy (text);

  g_return_val_if_fail (value != NULL, FALSE);

  *value = wt_is_one_of (word, "true yes y 1 lit");
  return *value || wt_is_one_of (word, "false no n 0 dark");
}

void
wt_append_unsigned (GString *out, guint64 number)
{
  char digits[20];
  gsize first = sizeof digits;

  do
    digits[--first] = (char) ('0' + number % 10);
  while ((number /= 10) != 0);
  g_string_append_len (out, digits + first, (gssize) (sizeof digits - first));
}

void
wt_append_number (GString *out, double number)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  if (number == floor (number) && fabs (number) < LARGEST_EXACT_WHOLE)
    {
      if (number < 0)
        g_string_append_c (out, '-');
      wt_append_unsigned (out, (guint64) fabs (number));
      return;
    }
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (buffer, sizeof buffer, formats[i], number), NULL)
        == number)
      break;
  g_string_append (out, buffer);
}

void
wt_append_rounded (GString *out, double number, guint decimals)
{
  double scale = pow (10, decimals);

  wt_append_number (out,
                    fabs (number) < LARGEST_EXACT_WHOLE ? round (number * scale) / scale : number);
}

void
wt_append_cell (GString *out, const char *text, const char *separators)
{
  const char *start = text + strspn (text, " ");
  char first = start[strspn (start, "'")];
  gboolean like_formula = first != '\0' && strchr ("=+-@\t\r\n", first) != NULL;
  gboolean quoted =
      like_formula || strpbrk (text, "\"\r\n") != NULL || strpbrk (text, separators) != NULL;

  if (quoted)
    g_string_append (out, like_formula ? "\"'" : "\"");
  for (const char *p = text; *p != '\0'; p++)
    {
      if (*p == '"')
        g_string_append_c (out, '"');
      g_string_append_c (out, *p);
    }
  if (quoted)
    g_string_append_c (out, '"');
}
