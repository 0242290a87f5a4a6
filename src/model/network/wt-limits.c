#include "config.h"

#include <glib/gi18n.h>

#include "model/network/wt-limits.h"

G_DEFINE_QUARK (wt - error - quark, wt_error)

gboolean
wt_check_node_count (guint64 n_nodes, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (n_nodes <= WT_MAX_NODES)
    return TRUE;
  g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                       _ ("The network would pass the limit of 200,000 nodes"));
  return FALSE;
}

gboolean
wt_check_channel_count (guint64 n_channels, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (n_channels <= WT_MAX_CHANNELS)
    return TRUE;
  g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                       _ ("The requests would pass the limit of 1,000,000 channels"));
  return FALSE;
}

gboolean
wt_check_name_length (const char *name, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (g_utf8_strlen (name, -1) <= WT_MAX_NAME_CHARS)
    return TRUE;
  g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                       _ ("The name is longer than the limit of 256 characters"));
  return FALSE;
}
