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
  if ((arguments->given & WT_OPTIONS (TWO_WAY)) != 0)
    wt_edit_make_all_two_way (network);
  if (mode != NULL && !wt_edit_set_modes (network, NULL, mode, error))
    return FALSE;
  invocation->root =
      arguments->root != NULL ? find_node (network, arguments->root, error) : WT_NO_NODE;
  return arguments->root == NULL || invocation->root != WT_NO_NODE;
}

/* A copy of @network in which each request is locked to its stored wavelengths. */
static WtNetwork *
copy_locked (WtNetwork *network, GError **error)
{
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
  g_autoptr (WtPlan) plan = wt_snapshot_stored_plan (snapshot);
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (guint));
  WtNetwork *locked;
  guint n_left;

  if (plan->n_wavelengths == 0)
    {
      wt_fail_usage (error, _ ("--lock needs a stored plan. Write one with “solve -o”"));
      return NULL;
    }
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    g_array_append_val (all, r);
  locked = wt_network_copy (network);
  n_left = wt_edit_lock (locked, snapshot, plan, all);
  if (n_left > 0)
    wt_tell (ngettext ("%u request has no wavelength yet, and so is not locked",
                       "%u requests have no wavelength yet, and so are not locked", n_left),
             n_left);
  return locked;
}

/* @present has the requests of FILE, and @imported those of the traffic file, if there is one. */
static WtNetwork *
assemble (WtInvocation *invocation, WtNetwork *present, const WtNetwork *imported, GError **error)
{
  const WtArguments *arguments = invocation->arguments;
  g_autoptr (WtNetwork) kept = (arguments->given & WT_OPTIONS (LOCK)) != 0
                                   ? copy_locked (present, error)
                                   : wt_network_copy (present);
  g_autoptr (WtNetwork) traffic = NULL;
  g_autoptr (GString) notice = g_string_new (NULL);

  if (kept == NULL)
    return NULL;
  traffic = wt_network_copy (arguments->traffic != NULL ? imported : kept);
  if (!adjust (invocation, traffic, error))
    return NULL;
  if ((arguments->given & WT_OPTIONS (ADD)) == 0)
    return g_steal_pointer (&traffic);
  clear_by_hand (kept);
  if (!wt_add_traffic_of (kept, traffic, notice, error))
    return NULL;
  if (notice->len > 0)
    wt_tell ("%s", notice->str);
  return g_steal_pointer (&kept);
}

static gboolean
check_traffic_options (const WtArguments *arguments, GError **error)
{
  gboolean adds = (arguments->given & WT_OPTIONS (ADD)) != 0;

  if (adds && arguments->traffic == NULL)
    return wt_fail_usage (error, _ ("--add needs --traffic, to say what to add"));
  if (!adds && arguments->traffic != NULL && (arguments->given & WT_OPTIONS (LOCK)) != 0)
    return wt_fail_usage (
        error,
        _ ("--traffic would replace the requests that --lock locks. Give --add to keep them"));
  return TRUE;
}

gboolean
wt_invocation_load (WtInvocation *invocation, GError **error)
{
  g_return_val_if_fail (invocation != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (WtNetwork) present = NULL;
  g_autoptr (WtImport) import = check_traffic_options (invocation->arguments, error)
                                    ? wt_read_input (invocation, &present, error)
                                    : NULL;
  g_autoptr (WtNetwork) network = NULL;

  if (import == NULL)
    return FALSE;
  if (invocation->arguments->import.unit > 0 && !import->has_volumes)
    wt_tell (_ ("--unit has no effect, since the requests have no volumes."));

  network = assemble (invocation, present, import->network, error);
  if (network == NULL)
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
