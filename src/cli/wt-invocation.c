#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "cli/wt-input.h"
#include "cli/wt-invocation.h"
#include "cli/wt-terminal.h"
#include "formats/import/wt-node-matcher.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/edit/wt-mode-edits.h"
#include "model/edit/wt-traffic-patterns.h"
#include "model/query/wt-faults.h"

#define ALL_TO_ALL "all-to-all"
#define HUB_PREFIX "hub:"

#define MAX_NAMED_FAULTS 5

GFile *
wt_new_local_file (const char *path)
{
  return g_vfs_get_file_for_path (g_vfs_get_local (), path);
}

const char *
wt_invocation_get_traffic_file (const WtInvocation *invocation)
{
  g_return_val_if_fail (invocation != NULL, NULL);

  const char *traffic = invocation->arguments->traffic;

  if (traffic == NULL || g_str_equal (traffic, ALL_TO_ALL)
      || g_str_has_prefix (traffic, HUB_PREFIX))
    return NULL;
  return traffic;
}

static WtNode
find_node (const WtNetwork *network, const char *argument, GError **error)
{
  g_autoptr (WtNames) names = wt_names_new (network);
  g_autofree char *name = wt_decode_argument (argument);

  return wt_names_find (names, name, error);
}

static void
clear_by_hand (WtNetwork *network)
{
  WtHeader header = *wt_network_header (network);

  header.by_hand = FALSE;
  wt_network_set_header (network, &header);
}

void
wt_invocation_leave_hand_colouring (WtInvocation *invocation)
{
  g_return_if_fail (invocation != NULL);

  g_autoptr (WtSnapshot) before = invocation->snapshot;
  g_autoptr (WtNetwork) network = wt_network_copy (before->network);

  clear_by_hand (network);
  invocation->snapshot = wt_snapshot_new (network, before);
}

static gboolean
add_pattern (WtNetwork *network, const char *pattern, GError **error)
{
  WtNode hub;

  clear_by_hand (network);
  wt_network_clear_requests (network);
  if (g_str_equal (pattern, ALL_TO_ALL))
    return wt_add_traffic_pattern (network, WT_PATTERN_ALL_TO_ALL, WT_NO_NODE, 1, NULL, error);
  hub = find_node (network, pattern + strlen (HUB_PREFIX), error);
  return hub != WT_NO_NODE && wt_add_traffic_pattern (network, WT_PATTERN_HUB, hub, 1, NULL, error);
}

/* What the arguments change in a network that has been read. */
static gboolean
adjust (WtInvocation *invocation, WtNetwork *network, GError **error)
{
  const WtArguments *arguments = invocation->arguments;

  g_autofree char *mode = arguments->mode != NULL ? wt_decode_argument (arguments->mode) : NULL;

  if (arguments->traffic != NULL && wt_invocation_get_traffic_file (invocation) == NULL
      && !add_pattern (network, arguments->traffic, error))
    return FALSE;
  if (arguments->import.duplex && !wt_add_reverse_requests (network, error))
    return FALSE;
  if ((arguments->given & WT_OPTION_TWO_WAY) != 0)
    wt_edit_make_all_two_way (network);
  if (mode != NULL && !wt_edit_set_modes (network, NULL, mode, error))
    return FALSE;
  invocation->root =
      arguments->root != NULL ? find_node (network, arguments->root, error) : WT_NO_NODE;
  return arguments->root == NULL || invocation->root != WT_NO_NODE;
}

gboolean
wt_invocation_load (WtInvocation *invocation, GError **error)
{
  g_return_val_if_fail (invocation != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (WtImport) import = wt_read_input (invocation, error);
  g_autoptr (WtNetwork) network = NULL;

  if (import == NULL)
    return FALSE;
  if (invocation->arguments->import.unit > 0 && !import->has_volumes)
    wt_tell (_ ("--unit has no effect, since the requests have no volumes."));

  network = wt_network_copy (import->network);
  if (!adjust (invocation, network, error))
    {
      g_prefix_error (error, _ ("%s: %s"), wt_arguments_get_file (invocation->arguments), "");
      return FALSE;
    }
  invocation->snapshot = wt_snapshot_new (network, NULL);
  invocation->version = MAX (invocation->version, wt_document_find_version (network));
  return TRUE;
}

gboolean
wt_invocation_check_locks (const WtInvocation *invocation, GError **error)
{
  g_return_val_if_fail (invocation != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (GArray) faults =
      wt_list_lock_faults (invocation->snapshot->problem, MAX_NAMED_FAULTS + 1);
  g_autoptr (GString) named = g_string_new (NULL);

  if (faults->len == 0)
    return TRUE;
  for (guint i = 0; i < MIN (faults->len, MAX_NAMED_FAULTS); i++)
    {
      g_autofree char *fault =
          wt_explain_lock_fault (invocation->snapshot, &g_array_index (faults, WtLockFault, i));

      g_string_append_printf (named, i > 0 ? " %s" : "%s", fault);
    }
  g_set_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_LOCKS,
               faults->len > MAX_NAMED_FAULTS
                   ? _ ("No plan can keep the locks. %s “verify” lists the other faults.")
                   : _ ("No plan can keep the locks. %s"),
               named->str);
  return FALSE;
}
