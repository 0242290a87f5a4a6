#include "config.h"

#include <glib/gi18n.h>

#include "formats/syntax/wt-json-members.h"

gboolean
wt_json_read_list (WtSource *source,
                   const char *object,
                   const char *key,
                   WtJsonItemFunc read_item,
                   gpointer user_data)
{
  g_return_val_if_fail (source != NULL, FALSE);

  const char *list = wt_json_get (object, key);

  source->line = 0;
  if (wt_json_type (list) != WT_JSON_ARRAY)
    return wt_source_fail (source, _ ("“%s” must be a list in square brackets"), key);
  source->list = key;
  source->index = 0;
  for (const char *item = wt_json_first (list); item != NULL; item = wt_json_next (item))
    {
      wt_source_seek (source, item);
      if (!read_item (item, user_data))
        return FALSE;
      source->index++;
    }
  source->list = NULL;
  return TRUE;
}

char *
wt_json_to_text (const char *value)
{
  GString *text;

  if (wt_json_type (value) == WT_JSON_NULL || wt_json_type (value) == WT_JSON_STRING)
    return wt_json_to_string (value);
  text = g_string_new (NULL);
  wt_json_append_compact (text, value);
  return g_string_free (text, FALSE);
}

char *
wt_json_require_text (WtSource *source, const char *object, const char *key)
{
  char *text = wt_json_to_string (wt_json_get (object, key));

  if (text == NULL)
    wt_source_fail (source, _ ("“%s” is missing"), key);
  return text;
}

gboolean
wt_json_read_number (WtSource *source, const char *object, const char *key, double *number)
{
  const char *value = wt_json_get (object, key);
  g_autofree char *text = wt_json_to_string (value);

  if (text != NULL)
    return wt_source_read_number (source, text, number);
  return wt_json_type (value) == WT_JSON_NULL || wt_json_to_number (value, number)
         || wt_source_fail (source, _ ("“%s” must be a number"), key);
}
