#include "config.h"

#include <glib/gi18n.h>

#include "model/edit/wt-mode-edits.h"
#include "model/network/wt-limits.h"
#include "model/query/wt-modes.h"

/* The mode that a request is to have, and whether it takes that mode's width. */
typedef struct
{
  const WtMode *mode; /* NULL if the request stays as it is */
  gboolean resized;
} Change;

static gboolean
check_changes (const WtNetwork *network, const Change *changes, GError **error)
{
  const WtGrid *grid = &wt_network_header (network)->grid;
  guint64 n_slots = 0;

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      const WtRequestItem *item = wt_network_request (network, r);
      guint width = changes[r].resized ? wt_mode_count_slots (changes[r].mode, grid->spacing_ghz)
                                       : item->width;
      g_autofree char *name = NULL;

      n_slots += (guint64) item->count * width;
      if (width == item->width || (!item->locked && width <= grid->n_channels))
        continue;
      name = wt_network_describe_request (network, r);
      if (item->locked)
        g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                     _ ("%s is locked, and the mode “%s” would change its width. Unlock it first"),
                     name, changes[r].mode->name);
      else
        g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                     _ ("The mode “%s” is wider than the whole grid"), changes[r].mode->name);
      return FALSE;
    }
  return wt_check_channel_count (n_slots, error);
}

static gboolean
make_changes (WtNetwork *network, const Change *changes, GError **error)
{
  if (!check_changes (network, changes, error))
    return FALSE;
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    if (changes[r].mode != NULL)
      {
        WtRequestItem item = *wt_network_request (network, r);

        item.mode = changes[r].mode->name;
        if (changes[r].resized)
          item.width =
              wt_mode_count_slots (changes[r].mode, wt_network_header (network)->grid.spacing_ghz);
        wt_network_set_request (network, r, &item);
      }
  return TRUE;
}

gboolean
wt_edit_set_modes (WtNetwork *network, const GArray *requests, const char *name, GError **error)
{
  g_return_val_if_fail (network != NULL && name != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  const WtEquipment *equipment = &wt_network_header (network)->equipment;
  const WtMode *mode = wt_equipment_find_mode (equipment, name);
  g_autofree Change *changes = g_new0 (Change, wt_network_n_requests (network) + 1);

  if (mode == NULL)
    return wt_equipment_refuse_mode (equipment, name, error);
  for (guint i = 0; i < (requests != NULL ? requests->len : wt_network_n_requests (network)); i++)
    changes[requests != NULL ? g_array_index (requests, guint, i) : i] = (Change){ mode, TRUE };
  return make_changes (network, changes, error);
}

static gboolean
check_numbers (const WtLine *line, const WtMode *modes, guint n_modes, GError **error)
{
  for (const WtParameter *own = wt_line_parameters; own < wt_line_parameters + WT_N_LINE_PARAMETERS;
       own++)
    if (!wt_parameter_check (own, _ (own->title), wt_parameter_get (own, line), error))
      return FALSE;
  for (guint i = 0; i < n_modes; i++)
    for (const WtParameter *own = wt_mode_parameters;
         own < wt_mode_parameters + WT_N_MODE_PARAMETERS; own++)
      if (!wt_parameter_check (own, _ (own->title), wt_parameter_get (own, &modes[i]), error))
        {
          g_prefix_error (error, "%s: ", modes[i].name);
          return FALSE;
        }
  return wt_check_modes (modes, n_modes, error);
}

gboolean
wt_edit_set_equipment (WtNetwork *network,
                       const WtLine *line,
                       const WtMode *modes,
                       const char *const *formerly,
                       guint n_modes,
                       GError **error)
{
  g_return_val_if_fail (network != NULL && line != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  WtHeader header = *wt_network_header (network);
  WtEquipment equipment = { *line, modes, n_modes, header.equipment.line_as_read };
  g_autofree Change *changes = g_new0 (Change, wt_network_n_requests (network) + 1);

  if (!check_numbers (line, modes, n_modes, error))
    return FALSE;
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      const char *name = wt_network_request (network, r)->mode;
      const WtMode *before = wt_request_find_named_mode (network, r);
      const WtMode *after = before != NULL ? wt_equipment_find_mode (&equipment, name) : NULL;

      for (guint i = 0; before != NULL && i < n_modes; i++)
        if (g_strcmp0 (formerly[i], name) == 0)
          after = &modes[i];
      if (before != NULL && after == NULL)
        {
          g_autofree char *request = wt_network_describe_request (network, r);

          g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                       _ ("The mode “%s” cannot go while %s uses it"), name, request);
          return FALSE;
        }
      if (before != NULL)
        changes[r] = (Change){ after, after->ghz != before->ghz };
    }
  if (!make_changes (network, changes, error))
    return FALSE;
  header.equipment = equipment;
  wt_network_set_header (network, &header);
  return TRUE;
}

gboolean
wt_edit_set_grid (WtNetwork *network, const WtGrid *grid, GError **error)
{
  g_return_val_if_fail (network != NULL && grid != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (WtNetwork) before = wt_network_copy (network);
  g_autofree Change *changes = g_new0 (Change, wt_network_n_requests (network) + 1);
  const WtHeader *old = wt_network_header (before);
  WtHeader header = *old;

  for (guint r = 0;
       grid->spacing_ghz != old->grid.spacing_ghz && r < wt_network_n_requests (before); r++)
    {
      const WtMode *mode = wt_request_find_named_mode (before, r);

      changes[r] = (Change){ mode, mode != NULL };
    }
  header.grid = *grid;
  wt_network_set_header (network, &header);
  if (make_changes (network, changes, error))
    return TRUE;
  wt_network_set_header (network, old);
  return FALSE;
}
