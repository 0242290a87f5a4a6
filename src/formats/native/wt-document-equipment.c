/* The members "line" and "modes" of a document. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/native/wt-document-format.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"

/* The numbers of the line, or of one mode. */
typedef struct
{
  const WtParameter *parameters;
  guint n_parameters;
  gboolean is_mode; /* so it also has a name, and no defaults */
} Form;

static const Form line_form = { wt_line_parameters, WT_N_LINE_PARAMETERS, FALSE };
static const Form mode_form = { wt_mode_parameters, WT_N_MODE_PARAMETERS, TRUE };

static gboolean
is_known (const Form *form, const char *key)
{
  for (guint i = 0; i < form->n_parameters; i++)
    if (wt_json_equals (key, form->parameters[i].key))
      return TRUE;
  return form->is_mode && wt_json_equals (key, "name");
}

static const char *
keep_json (WtSource *source, const char *value)
{
  g_autoptr (GString) json = g_string_new (NULL);

  if (wt_json_type (value) == WT_JSON_NULL)
    return NULL;
  wt_json_append_compact (json, value);
  return wt_source_keep (source, json->str);
}

/* A misspelt key would otherwise leave a default in force, unseen. */
static gboolean
check_keys (WtSource *source, const Form *form, const char *object, GError **error)
{
  gboolean noted = form->is_mode;

  for (const char *key = wt_json_first (object); key != NULL; key = wt_json_next (key))
    {
      g_autofree char *name = wt_json_to_string (key);

      if (is_known (form, key) && wt_json_get (object, name) != wt_json_value_of (key))
        {
          g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("“%s” is given twice"), name);
          return FALSE;
        }
      if (!is_known (form, key) && !noted)
        wt_source_note (source, _ ("The key “%s” of “line” has no effect."),
                        wt_source_quote (source, name));
      noted |= !is_known (form, key);
    }
  return TRUE;
}

static gboolean
read_numbers (WtSource *source, const Form *form, const char *object, void *owner, GError **error)
{
  if (wt_json_type (object) != WT_JSON_OBJECT)
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID,
                           _ ("An object in braces was expected"));
      return FALSE;
    }
  for (guint i = 0; i < form->n_parameters; i++)
    {
      const WtParameter *parameter = &form->parameters[i];
      const char *value = wt_json_get (object, parameter->key);
      double number;

      if (wt_json_type (value) == WT_JSON_NULL && !form->is_mode)
        continue;
      if (!wt_json_to_number (value, &number))
        number = NAN;
      if (!wt_parameter_check (parameter, parameter->key, number, error))
        return FALSE;
      wt_parameter_set (parameter, owner, number);
    }
  return check_keys (source, form, object, error);
}

static gboolean
read_modes (WtSource *source, const char *list, GArray *modes, GError **error)
{
  if (wt_json_type (list) != WT_JSON_ARRAY)
    {
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("“%s” must be a list in square brackets"),
                   "modes");
      return FALSE;
    }
  for (const char *item = wt_json_first (list); item != NULL && modes->len <= WT_MAX_MODES;
       item = wt_json_next (item))
    {
      g_autofree char *name = wt_json_to_string (wt_json_get (item, "name"));
      WtMode mode = { .name = wt_source_keep (source, name), .extra = keep_json (source, item) };

      if (!read_numbers (source, &mode_form, item, &mode, error))
        {
          g_prefix_error (error, "modes[%u]: ", modes->len);
          return FALSE;
        }
      g_array_append_val (modes, mode);
    }
  return modes->len == 0 || wt_check_modes (&g_array_index (modes, WtMode, 0), modes->len, error);
}

void
wt_document_read_equipment (WtSource *source,
                            const char *line,
                            const char *modes,
                            WtNetwork *network)
{
  g_return_if_fail (source != NULL && network != NULL);

  WtHeader header = *wt_network_header (network);
  WtEquipment *equipment = &header.equipment;
  g_autoptr (GArray) own = g_array_new (FALSE, FALSE, sizeof (WtMode));
  g_autoptr (GError) line_error = NULL;
  g_autoptr (GError) modes_error = NULL;

  equipment->line_as_read = keep_json (source, line);
  equipment->modes_as_read = keep_json (source, modes);
  if (equipment->line_as_read != NULL
      && !read_numbers (source, &line_form, line, &equipment->line, &line_error))
    g_prefix_error (&line_error, "line: ");
  if (equipment->modes_as_read != NULL && read_modes (source, modes, own, &modes_error)
      && own->len > 0)
    {
      equipment->modes = &g_array_index (own, WtMode, 0);
      equipment->n_modes = own->len;
    }
  if (line_error != NULL || modes_error != NULL)
    {
      equipment->fault = (line_error != NULL ? line_error : modes_error)->message;
      wt_source_note (source, _ ("Signal quality cannot be estimated: %s."), equipment->fault);
    }
  wt_network_set_header (network, &header);
}

/* @as_read is the JSON that the object came from, or NULL. The line leaves out its defaults, unless
 * they were given. */
static void
append_numbers (GString *out, const Form *form, const void *owner, const char *as_read)
{
  if (wt_json_type (as_read) != WT_JSON_OBJECT)
    as_read = NULL;
  for (guint i = 0; i < form->n_parameters; i++)
    {
      const WtParameter *parameter = &form->parameters[i];
      double number = wt_parameter_get (parameter, owner);

      if (!form->is_mode && wt_json_get (as_read, parameter->key) == NULL
          && number == wt_parameter_get (parameter, &wt_equipment_get_standard ()->line))
        continue;
      wt_json_append_key (out, parameter->key);
      wt_append_number (out, number);
    }
  for (const char *key = wt_json_first (as_read); key != NULL; key = wt_json_next (key))
    if (!is_known (form, key))
      {
        wt_json_append_value (
            g_string_append (out, g_str_has_suffix (out->str + out->len - 1, "{") ? "" : ", "),
            key);
        wt_json_append_value (g_string_append (out, ": "), wt_json_value_of (key));
      }
  g_string_append_c (out, '}');
}

void
wt_document_append_line (GString *out, const WtEquipment *equipment)
{
  g_return_if_fail (out != NULL && equipment != NULL);

  if (equipment->fault != NULL && equipment->line_as_read != NULL)
    wt_json_append_value (out, equipment->line_as_read);
  else
    append_numbers (g_string_append_c (out, '{'), &line_form, &equipment->line,
                    equipment->line_as_read);
}

void
wt_document_append_modes (GString *out, const WtEquipment *equipment)
{
  g_return_if_fail (out != NULL && equipment != NULL);

  if (equipment->modes_as_read != NULL)
    {
      wt_json_append_value (out, equipment->modes_as_read);
      return;
    }
  for (guint i = 0; i < equipment->n_modes; i++)
    {
      wt_json_append_key (g_string_append (out, i == 0 ? "[{" : ", {"), "name");
      wt_json_append_string (out, equipment->modes[i].name);
      append_numbers (out, &mode_form, &equipment->modes[i], equipment->modes[i].extra);
    }
  g_string_append_c (out, ']');
}
