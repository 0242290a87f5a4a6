#include <string.h>

#include "formats/syntax/containers/wt-format-table.h"

#define MAX_THOUSANDS 4

struct _WtFormatTable
{
  WtSource *source;
  GHashTable *format_by_id;
  GArray *styles; /* WtNumberFormat */
};

/* The dates and times among the built-in formats of ECMA-376, 18.8.30. */
static gboolean
is_built_in_date (guint id)
{
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47)
         || (id >= 50 && id <= 58);
}

/* Appends the text that the token at @p shows, and returns the token after it. */
static const char *
take_literal (const char *p, GString *shown)
{
  gsize length;

  if (*p == '"' || *p == '[')
    {
      length = strcspn (p + 1, *p == '"' ? "\"" : "]");
      if (*p == '"')
        g_string_append_len (shown, p + 1, (gssize) length);
      return p + 1 + length + (p[1 + length] != '\0');
    }
  if ((*p == '_' || *p == '*') && p[1] != '\0')
    return g_utf8_next_char (p + 1);
  p += *p == '\\' && p[1] != '\0';
  g_string_append_unichar (shown, g_utf8_get_char (p));
  return g_utf8_next_char (p);
}

static WtNumberFormat
parse_format (WtSource *source, const char *code)
{
  g_autoptr (GString) suffix = g_string_new (NULL);
  gboolean has_digits = FALSE;
  guint n_commas = 0;

  /* The first section is for positive numbers. */
  for (const char *p = code; *p != '\0' && *p != ';';)
    if (strchr ("0#?", *p) != NULL || g_ascii_strncasecmp (p, "General", strlen ("General")) == 0)
      {
        p += g_ascii_isalpha (*p) ? strlen ("General") : 1;
        has_digits = TRUE;
        n_commas = 0;
        g_string_truncate (suffix, 0);
      }
    else if (!has_digits && strchr ("dmyhsDMYHS", *p) != NULL)
      return (WtNumberFormat){ .is_date = TRUE };
    else if (*p == ',' || *p == '.')
      n_commas += *p++ == ',';
    else
      p = take_literal (p, suffix);

  if (!has_digits || !g_unichar_isalpha (g_utf8_get_char (g_strstrip (suffix->str))))
    return (WtNumberFormat){ 0 };
  return (WtNumberFormat){ .unit = wt_source_keep (source, suffix->str),
                           .n_thousands = MIN (n_commas, MAX_THOUSANDS) };
}

WtFormatTable *
wt_format_table_new (WtSource *source)
{
  WtFormatTable table = { source, g_hash_table_new_full (NULL, NULL, NULL, g_free),
                          g_array_new (FALSE, FALSE, sizeof (WtNumberFormat)) };

  return g_memdup2 (&table, sizeof table);
}

void
wt_format_table_free (WtFormatTable *table)
{
  g_hash_table_unref (table->format_by_id);
  g_array_unref (table->styles);
  g_free (table);
}

void
wt_format_table_define (WtFormatTable *table, guint id, const char *code)
{
  WtNumberFormat format = parse_format (table->source, code != NULL ? code : "");

  g_hash_table_insert (table->format_by_id, GUINT_TO_POINTER (id),
                       g_memdup2 (&format, sizeof format));
}

void
wt_format_table_add_style (WtFormatTable *table, guint id)
{
  const WtNumberFormat *defined = g_hash_table_lookup (table->format_by_id, GUINT_TO_POINTER (id));
  WtNumberFormat built_in = { .is_date = is_built_in_date (id) };

  g_array_append_vals (table->styles, defined != NULL ? defined : &built_in, 1);
}

WtNumberFormat
wt_format_table_get (const WtFormatTable *table, guint style)
{
  return style < table->styles->len ? g_array_index (table->styles, WtNumberFormat, style)
                                    : (WtNumberFormat){ 0 };
}
