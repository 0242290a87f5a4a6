#include "config.h"

#include "app/editor/wt-mesh-commands.h"

#include <glib/gi18n.h>

#include "app/editor/wt-explain.h"
#include "model/edit/wt-edits.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/edit/wt-protect.h"
#include "model/query/wt-cuts.h"
#include "model/snapshot/wt-router.h"

/* As many requests as a notice has room for. */
#define MAX_NAMED 2

static void
conclude_darkening (WtEditor *editor, const WtNetwork *network, guint n_dark)
{
  wt_command_conclude (editor, network, NULL);
  if (n_dark > 0)
    wt_editor_tell (editor, TRUE,
                    ngettext ("%u link is dark, since it would close a loop",
                              "%u links are dark, since they would close loops", n_dark),
                    n_dark);
}

void
wt_command_paint_links (WtEditor *editor, const GArray *links, guint tree)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  conclude_darkening (editor, network, wt_edit_paint_links (network, links, tree));
}

void
wt_command_set_filters (WtEditor *editor, const GArray *nodes, gboolean filter)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  conclude_darkening (editor, network, wt_edit_set_filters (network, nodes, filter));
}

void
wt_command_light_with_filter (WtEditor *editor, guint link, WtNode node)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GArray) nodes = wt_items_new_one (node);
  g_autoptr (GArray) links = wt_items_new_one (link);

  wt_edit_set_filters (network, nodes, TRUE);
  conclude_darkening (editor, network, wt_edit_light_links (network, links));
}

void
wt_command_swap_links (WtEditor *editor, guint link, guint darkened)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GArray) links = wt_items_new_one (link);

  wt_edit_set_lit (network, darkened, FALSE);
  /* If @darkened is not on the loop, no second link may go dark unasked. */
  if (wt_edit_light_links (network, links) > 0)
    wt_editor_tell (editor, FALSE,
                    ngettext ("%u link stays dark, since it would close a loop",
                              "%u links stay dark, since they would close loops", 1),
                    1U);
  else
    wt_editor_commit_swap (editor, network);
}

void
wt_command_set_route (WtEditor *editor, guint request, const GArray *sites)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autofree char *fault = NULL;
  g_autoptr (GError) error = NULL;

  wt_edit_set_route (network, request, sites);
  if (sites != NULL)
    fault = wt_route_explain_fault (network, wt_editor_get_snapshot (editor)->junctions,
                                    wt_network_request (network, request));
  else /* With no route of its own, a live channel could be drawn away by the next link. */
    wt_check_unlocked (network, request, &error);
  if (fault != NULL)
    wt_editor_tell (editor, FALSE, _ ("That route cannot be followed: %s"), fault);
  else
    wt_command_conclude (editor, network, error);
}

void
wt_command_set_two_way (WtEditor *editor, const GArray *requests, gboolean two_way)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  wt_edit_set_two_way (network, requests, two_way);
  wt_command_conclude (editor, network, NULL);
}

void
wt_command_make_all_two_way (WtEditor *editor)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  guint n_merged = wt_network_n_requests (network);

  wt_edit_make_all_two_way (network);
  n_merged -= wt_network_n_requests (network);
  wt_command_conclude (editor, network, NULL);
  if (n_merged > 0)
    wt_editor_tell (editor, TRUE,
                    ngettext ("%u request was merged with its reverse",
                              "%u requests were merged with their reverses", n_merged),
                    n_merged);
}

/* Returns how many of @requests had no wavelength to be locked to. */
static guint
set_locks (WtEditor *editor, const GArray *requests, gboolean locked)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (WtPlan) plan = wt_editor_hold_plan (editor);
  guint n_left = 0;

  if (locked)
    n_left = wt_edit_lock (network, wt_editor_get_snapshot (editor), plan, requests);
  else
    wt_edit_unlock (network, requests);
  wt_command_conclude (editor, network, NULL);
  if (n_left > 0)
    wt_editor_tell (editor, FALSE,
                    ngettext ("%u request has no wavelength yet, and so is not locked",
                              "%u requests have no wavelength yet, and so are not locked", n_left),
                    n_left);
  return n_left;
}

void
wt_command_lock (WtEditor *editor, const GArray *requests, gboolean locked)
{
  g_return_if_fail (WT_IS_EDITOR (editor) && requests != NULL);

  set_locks (editor, requests, locked);
}

void
wt_command_lock_plan (WtEditor *editor, gboolean locked)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < wt_network_n_requests (wt_editor_get_network (editor)); r++)
    g_array_append_val (all, r);
  if (set_locks (editor, all, locked) == 0)
    wt_editor_tell (editor, TRUE, "%s",
                    locked ? _ ("The plan is locked: new traffic will move none of its wavelengths")
                           : _ ("All requests are unlocked, so their wavelengths may move"));
}

static void
append_unprotected (GString *notice, const WtNetwork *network, const GArray *left)
{
  g_autoptr (GArray) bridged = wt_list_unprotectable (network, left);
  g_autoptr (GString) names = g_string_new (NULL);

  /* A longer list would push the advice out of the notice. */
  for (guint i = 0; left->len <= MAX_NAMED && i < left->len; i++)
    {
      g_autofree char *name = wt_network_describe_request (network, g_array_index (left, guint, i));

      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", name);
    }
  if (left->len > MAX_NAMED)
    g_string_append_printf (names, ngettext ("%u request", "%u requests", left->len), left->len);
  if (bridged->len == left->len)
    wt_append_fact (notice, _ ("No backup for %s: the links leave no second path"), names->str);
  else
    wt_append_fact (notice, _ ("No backup for %s on these trees: Design may find one"), names->str);
}

void
wt_command_protect (WtEditor *editor, const GArray *requests)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GError) error = NULL;
  g_autoptr (GString) notice = g_string_new (NULL);
  guint n_before = wt_network_n_requests (network);
  g_autoptr (GArray) left =
      wt_edit_protect (network, wt_editor_get_snapshot (editor), requests, &error);
  guint n_added = wt_network_n_requests (network) - n_before;

  if ((left == NULL || n_added > 0) && !wt_command_conclude (editor, network, error))
    return;
  if (n_added > 0)
    wt_append_fact (notice, ngettext ("%u backup added", "%u backups added", n_added), n_added);
  if (left != NULL && left->len > 0)
    append_unprotected (notice, network, left);
  wt_editor_tell (editor, n_added > 0, "%s",
                  notice->len > 0 ? notice->str : _ ("Each has a backup already"));
}
