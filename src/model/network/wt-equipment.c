#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/network/wt-equipment.h"
#include "model/network/wt-limits.h"

#define OF_LINE(member, title, unit) #member, title, unit, G_STRUCT_OFFSET(WtLine, member)
#define OF_MODE(member, title, unit) #member, title, unit, G_STRUCT_OFFSET(WtMode, member)

const WtParameter wt_line_parameters[] = {
  { OF_LINE (db_per_km, N_ ("Fibre loss"), "dB/km"), 0.01, 10 },
  { OF_LINE (span_km, N_ ("Longest span"), "km"), 1, 100000 },
  { OF_LINE (connectors_db, N_ ("Connector loss"), "dB"), 0, 50 },
  { OF_LINE (noise_figure_db, N_ ("Amplifier noise figure"), "dB"), 0, 50 },
  { OF_LINE (launch_dbm, N_ ("Launch power in 50 GHz"), "dBm"), -50, 30 },
  { OF_LINE (margin_db, N_ ("Safety margin"), "dB"), 0, 50 },
};

const WtParameter wt_mode_parameters[] = {
  { OF_MODE (gbaud, N_ ("Symbol rate"), "GBd"), 0.1, 1000 },
  { OF_MODE (ghz, N_ ("Width"), "GHz"), 1, 4800 },
  { OF_MODE (osnr_db, N_ ("OSNR needed"), "dB"), 0, 100 },
};

static const WtMode standard_modes[] = {
  { "100G", 31.6, 50, 12 },
  { "200G", 63.1, 87.5, 17 },
  { "300G", 63.1, 87.5, 21 },
  { "400G", 63.1, 87.5, 24 },
};

static const WtEquipment standard = {
  .line = { .db_per_km = 0.2,
            .span_km = 100,
            .connectors_db = 1,
            .noise_figure_db = 5.5,
            .launch_dbm = 0,
            .margin_db = 2 },
  .modes = standard_modes,
  .n_modes = G_N_ELEMENTS (standard_modes),
};

double
wt_parameter_get (const WtParameter *parameter, const void *owner)
{
  return G_STRUCT_MEMBER (const double, owner, parameter->offset);
}

void
wt_parameter_set (const WtParameter *parameter, void *owner, double value)
{
  G_STRUCT_MEMBER (double, owner, parameter->offset) = value;
}

gboolean
wt_parameter_check (const WtParameter *parameter, const char *name, double value, GError **error)
{
  g_return_val_if_fail (parameter != NULL && name != NULL, FALSE);

  if (value >= parameter->least && value <= parameter->most)
    return TRUE;
  /* Translators: The last %s is a unit, such as dB. */
  g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("“%s” must be a number from %g to %g %s"),
               name, parameter->least, parameter->most, parameter->unit);
  return FALSE;
}

const WtEquipment *
wt_equipment_get_standard (void)
{
  return &standard;
}

static gboolean
same_numbers (const WtParameter *parameters, guint n_parameters, const void *a, const void *b)
{
  for (guint i = 0; i < n_parameters; i++)
    if (wt_parameter_get (&parameters[i], a) != wt_parameter_get (&parameters[i], b))
      return FALSE;
  return TRUE;
}

static gboolean
same_line (const WtEquipment *a, const WtEquipment *b)
{
  return same_numbers (wt_line_parameters, WT_N_LINE_PARAMETERS, &a->line, &b->line)
         && g_strcmp0 (a->line_as_read, b->line_as_read) == 0;
}

static gboolean
same_modes (const WtEquipment *a, const WtEquipment *b)
{
  if (a->n_modes != b->n_modes || g_strcmp0 (a->modes_as_read, b->modes_as_read) != 0)
    return FALSE;
  for (guint i = 0; i < a->n_modes; i++)
    if (!g_str_equal (a->modes[i].name, b->modes[i].name)
        || g_strcmp0 (a->modes[i].extra, b->modes[i].extra) != 0
        || !same_numbers (wt_mode_parameters, WT_N_MODE_PARAMETERS, &a->modes[i], &b->modes[i]))
      return FALSE;
  return TRUE;
}

gboolean
wt_equipment_has_standard_line (const WtEquipment *equipment)
{
  return same_line (equipment, &standard);
}

gboolean
wt_equipment_has_standard_modes (const WtEquipment *equipment)
{
  return same_modes (equipment, &standard);
}

gboolean
wt_equipment_equal (const WtEquipment *a, const WtEquipment *b)
{
  return same_line (a, b) && same_modes (a, b) && g_strcmp0 (a->fault, b->fault) == 0;
}

const WtMode *
wt_equipment_find_mode (const WtEquipment *equipment, const char *name)
{
  for (guint i = 0; i < equipment->n_modes; i++)
    if (name == NULL || g_str_equal (name, equipment->modes[i].name))
      return &equipment->modes[i];
  return NULL;
}

gboolean
wt_equipment_refuse_mode (const WtEquipment *equipment, const char *name, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);

  for (guint i = 0; i < equipment->n_modes; i++)
    g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", equipment->modes[i].name);
  g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("There is no mode “%s”. The modes are: %s"),
               name, known->str);
  return FALSE;
}

gboolean
wt_check_modes (const WtMode *modes, guint n_modes, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (n_modes == 0 || n_modes > WT_MAX_MODES)
    {
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("There must be from 1 to %u modes"),
                   WT_MAX_MODES);
      return FALSE;
    }
  for (guint i = 0; i < n_modes; i++)
    {
      const WtMode *mode = &modes[i];

      if (mode->name == NULL || *mode->name == '\0')
        g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("Mode %u has no name"), i + 1);
      else if (!wt_check_name_length (mode->name, error))
        return FALSE;
      else if (wt_equipment_find_mode (&(WtEquipment){ .modes = modes, .n_modes = i }, mode->name)
               != NULL)
        g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("Two modes are called “%s”"),
                     mode->name);
      else if (mode->gbaud > mode->ghz)
        g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                     _ ("The mode “%s” cannot fit %g GBd in %g GHz"), mode->name, mode->gbaud,
                     mode->ghz);
      else
        continue;
      return FALSE;
    }
  return TRUE;
}

guint
wt_mode_count_slots (const WtMode *mode, double spacing_ghz)
{
  g_return_val_if_fail (mode != NULL && spacing_ghz > 0, 1);

  return (guint) ceil (mode->ghz / spacing_ghz);
}
