#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/syntax/wt-json.h"

#define REPLACEMENT_CHARACTER 0xfffd

static const char escape_letters[] = "\"\\bfnrt/";
static const char escaped_characters[] = "\"\\\b\f\n\r\t/";

static inline const char *
skip_spaces (const char *p)
{
  while (*p == ' ' || *p == '\n' || *p == '\t' || *p == '\r')
    p++;
  return p;
}

/* Checking */

typedef struct
{
  const char *at;
  const char *cause; /* untranslated */
  WtError code;
} Checker;

static gboolean
reject (Checker *checker, const char *cause)
{
  checker->cause = *checker->at == '\0' ? N_ ("The file ends too early") : cause;
  return FALSE;
}

/* The same between values, where people and programs write what JSON does not have. */
static gboolean
reject_token (Checker *checker, const char *cause)
{
  const char *at = checker->at;

  if (*at == '#' || g_str_has_prefix (at, "//") || g_str_has_prefix (at, "/*"))
    cause = N_ ("JSON cannot hold comments");
  else if (g_str_has_prefix (at, "NaN") || g_str_has_prefix (at, "Infinity"))
    cause = N_ ("JSON has no NaN or Infinity. Write null in its place");
  return reject (checker, cause);
}

static gboolean
take (Checker *checker, char c)
{
  checker->at = skip_spaces (checker->at);
  if (*checker->at != c)
    return FALSE;
  checker->at++;
  return TRUE;
}

static gboolean
take_word (Checker *checker, const char *word)
{
  if (!g_str_has_prefix (checker->at, word))
    return FALSE;
  checker->at += strlen (word);
  return TRUE;
}

static gboolean
check_digits (Checker *checker)
{
  if (!g_ascii_isdigit (*checker->at))
    return reject (checker, N_ ("A digit was expected"));
  while (g_ascii_isdigit (*checker->at))
    checker->at++;
  return TRUE;
}

static gboolean
check_number (Checker *checker)
{
  checker->at += *checker->at == '-';
  if (*checker->at == '0')
    checker->at++;
  else if (!check_digits (checker))
    return FALSE;
  if (*checker->at == '.')
    {
      checker->at++;
      if (!check_digits (checker))
        return FALSE;
    }
  if (*checker->at != 'e' && *checker->at != 'E')
    return TRUE;
  checker->at += checker->at[1] == '+' || checker->at[1] == '-' ? 2 : 1;
  return check_digits (checker);
}

static gboolean
is_escape (const char *p)
{
  if (*p != 'u')
    return *p != '\0' && strchr (escape_letters, *p) != NULL;
  return g_ascii_isxdigit (p[1]) && g_ascii_isxdigit (p[2]) && g_ascii_isxdigit (p[3])
         && g_ascii_isxdigit (p[4]);
}

/* Starts after the opening quote. */
static gboolean
check_string (Checker *checker)
{
  for (; *checker->at != '"'; checker->at++)
    if ((guchar) *checker->at < ' ')
      return reject (checker,
                     N_ ("The text lacks its closing quote, or holds a control character"));
    else if (*checker->at == '\\' && !is_escape (++checker->at))
      return reject (checker, N_ ("A backslash in text must be written twice"));
  checker->at++;
  return TRUE;
}

static gboolean check_value (Checker *checker, guint depth);

static gboolean
check_key (Checker *checker)
{
  if (!take (checker, '"'))
    return reject_token (checker, N_ ("A key in double quotes was expected"));
  return check_string (checker)
         && (take (checker, ':') || reject (checker, N_ ("A colon was expected")));
}

static gboolean
check_container (Checker *checker, char closer, guint depth)
{
  if (depth > WT_MAX_NESTING)
    {
      checker->code = WT_ERROR_LIMIT;
      checker->cause = N_ ("The nesting is deeper than the limit of 64 levels");
      return FALSE;
    }
  if (take (checker, closer))
    return TRUE;
  do
    if (*skip_spaces (checker->at) == closer)
      return reject (checker, N_ ("There must be no comma after the last item"));
    else if ((closer == '}' && !check_key (checker)) || !check_value (checker, depth))
      return FALSE;
  while (take (checker, ','));
  return take (checker, closer)
         || reject_token (checker, N_ ("A comma or a closing bracket was expected"));
}

static gboolean
check_value (Checker *checker, guint depth)
{
  if (take (checker, '"'))
    return check_string (checker);
  if (take (checker, '{'))
    return check_container (checker, '}', depth + 1);
  if (take (checker, '['))
    return check_container (checker, ']', depth + 1);
  if (*checker->at == '-' || g_ascii_isdigit (*checker->at))
    return check_number (checker);
  return take_word (checker, "true") || take_word (checker, "false") || take_word (checker, "null")
         || reject_token (checker, N_ ("A value was expected"));
}

gboolean
wt_json_check (const char *text, const char **fault, GError **error)
{
  Checker checker = { .at = text, .code = WT_ERROR_INVALID };

  if (check_value (&checker, 0))
    {
      checker.at = skip_spaces (checker.at);
      if (*checker.at == '\0')
        return TRUE;
      checker.cause = N_ ("There is more text after the closing bracket");
    }
  if (fault != NULL)
    *fault = checker.at;
  if (error != NULL)
    g_set_error_literal (error, WT_ERROR, checker.code, _ (checker.cause));
  return FALSE;
}

gboolean
wt_json_require (WtSource *source)
{
  const char *fault = NULL;
  const char *line;

  if (source->json != NULL || wt_json_check (source->start, &fault, &source->error))
    return TRUE;
  wt_source_seek (source, fault);
  for (line = fault; line > source->text && line[-1] != '\n';)
    line--;
  g_prefix_error (&source->error, _ ("Broken JSON at column %ld. "),
                  g_utf8_pointer_to_offset (line, fault) + 1);
  return FALSE;
}

/* Walking */

static inline const char *
skip_string (const char *p)
{
  for (p++; *p != '"'; p++)
    p += *p == '\\';
  return p + 1;
}

static const char *
skip_value (const char *p)
{
  guint depth = 0;

  if (*p != '"' && *p != '[' && *p != '{')
    return p + strcspn (p, ",]} \n\t\r");
  do
    if (*p == '"')
      p = skip_string (p);
    else
      {
        depth += (*p == '[' || *p == '{') - (*p == ']' || *p == '}');
        p++;
      }
  while (depth > 0);
  return p;
}

WtJsonType
wt_json_type (const char *value)
{
  switch (value != NULL ? *value : 'n')
    {
    case 'n':
      return WT_JSON_NULL;
    case 't':
    case 'f':
      return WT_JSON_BOOLEAN;
    case '"':
      return WT_JSON_STRING;
    case '[':
      return WT_JSON_ARRAY;
    case '{':
      return WT_JSON_OBJECT;
    default:
      return WT_JSON_NUMBER;
    }
}

const char *
wt_json_first (const char *container)
{
  const char *first;

  if (container == NULL || (*container != '[' && *container != '{'))
    return NULL;
  first = skip_spaces (container + 1);
  return *first == ']' || *first == '}' ? NULL : first;
}

const char *
wt_json_next (const char *item)
{
  const char *p = skip_spaces (skip_value (item));

  if (*p == ':')
    p = skip_spaces (skip_value (skip_spaces (p + 1)));
  return *p == ',' ? skip_spaces (p + 1) : NULL;
}

const char *
wt_json_value_of (const char *key)
{
  return skip_spaces (skip_spaces (skip_string (key)) + 1);
}

const char *
wt_json_get (const char *object, const char *name)
{
  if (wt_json_type (object) == WT_JSON_OBJECT)
    for (const char *key = wt_json_first (object); key != NULL; key = wt_json_next (key))
      if (wt_json_equals (key, name))
        return wt_json_value_of (key);
  return NULL;
}

/* Values */

gboolean
wt_json_is_true (const char *value)
{
  return value != NULL && *value == 't';
}

gboolean
wt_json_equals (const char *value, const char *text)
{
  g_autofree char *unescaped = NULL;
  gsize i = 0;

  if (value == NULL || *value != '"')
    return FALSE;
  while (value[i + 1] == text[i] && text[i] != '"' && text[i] != '\\')
    i++;
  if (value[i + 1] != '\\')
    return value[i + 1] == '"' && text[i] == '\0';
  unescaped = wt_json_to_string (value);
  return g_strcmp0 (unescaped, text) == 0;
}

gboolean
wt_json_to_number (const char *value, double *number)
{
  if (wt_json_type (value) != WT_JSON_NUMBER)
    return FALSE;
  *number = g_ascii_strtod (value, NULL);
  return isfinite (*number);
}

static gunichar
read_code_unit (const char *digits)
{
  gunichar unit = 0;

  for (guint i = 0; i < 4; i++)
    unit = unit * 16 + g_ascii_xdigit_value (digits[i]);
  return unit;
}

/* Reads the escape whose backslash is at *@p, and moves past it. */
static gunichar
read_escape (const char **p)
{
  gunichar c;

  *p += 2;
  if ((*p)[-1] != 'u')
    return escaped_characters[strchr (escape_letters, (*p)[-1]) - escape_letters];
  c = read_code_unit (*p);
  *p += 4;
  if (c >> 10 == 0xd800 >> 10 && g_str_has_prefix (*p, "\\u")
      && read_code_unit (*p + 2) >> 10 == 0xdc00 >> 10)
    {
      c = 0x10000 + ((c & 0x3ff) << 10) + (read_code_unit (*p + 2) & 0x3ff);
      *p += 6;
    }
  return c != 0 && g_unichar_validate (c) ? c : REPLACEMENT_CHARACTER;
}

char *
wt_json_to_string (const char *value)
{
  char *text;
  char *end;

  if (value == NULL || *value != '"')
    return NULL;
  text = end = g_malloc (skip_string (value) - value);
  for (const char *p = value + 1; *p != '"';)
    if (*p == '\\')
      end += g_unichar_to_utf8 (read_escape (&p), end);
    else
      *end++ = *p++;
  *end = '\0';
  return text;
}

/* Writing */

static void
append_tokens (GString *out, const char *value, gboolean spaced)
{
  const char *end = skip_value (value);

  for (const char *p = value; p < end;)
    {
      const char *next = *p == '"' ? skip_string (p) : p + 1;

      g_string_append_len (out, p, next - p);
      if (spaced && (*p == ',' || *p == ':'))
        g_string_append_c (out, ' ');
      p = skip_spaces (next);
    }
}

void
wt_json_append_value (GString *out, const char *value)
{
  append_tokens (out, value, TRUE);
}

void
wt_json_append_compact (GString *out, const char *value)
{
  append_tokens (out, value, FALSE);
}

void
wt_json_append_string (GString *out, const char *text)
{
  g_autofree char *mended = g_utf8_validate (text, -1, NULL) ? NULL : g_utf8_make_valid (text, -1);

  g_string_append_c (out, '"');
  for (const char *p = mended != NULL ? mended : text; *p != '\0'; p++)
    if ((guchar) *p >= ' ' && *p != '"' && *p != '\\')
      g_string_append_c (out, *p);
    else if (strchr (escaped_characters, *p) != NULL)
      g_string_append_printf (out, "\\%c",
                              escape_letters[strchr (escaped_characters, *p) - escaped_characters]);
    else
      g_string_append_printf (out, "\\u%04x", (guint) *p);
  g_string_append_c (out, '"');
}

void
wt_json_append_key (GString *out, const char *name)
{
  if (out->len > 0 && out->str[out->len - 1] != '{')
    g_string_append (out, ", ");
  g_string_append_c (out, '"');
  g_string_append (out, name);
  g_string_append (out, "\": ");
}

void
wt_json_remove_member (GString *object, const char *name)
{
  g_autofree char *before = g_strdup (object->str);

  g_string_truncate (object, 0);
  for (const char *key = wt_json_first (before); key != NULL; key = wt_json_next (key))
    if (!wt_json_equals (key, name))
      {
        wt_json_append_compact (g_string_append_c (object, object->len == 0 ? '{' : ','), key);
        wt_json_append_compact (g_string_append_c (object, ':'), wt_json_value_of (key));
      }
  if (object->len > 0)
    g_string_append_c (object, '}');
}
