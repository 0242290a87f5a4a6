#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/wt-commands.h"
#include "app/editor/wt-explain.h"
#include "draw/layout/wt-tree-layout.h"
#include "model/edit/wt-by-hand.h"
#include "model/edit/wt-copy-paste.h"
#include "model/edit/wt-edits.h"

#define PASTE_STEP 60.0
#define PASTE_TRIES 100

static const char *
name_of (const WtNetwork *network, WtNode node)
{
  return wt_network_node (network, node)->name;
}

gboolean
wt_command_conclude (WtEditor *editor, const WtNetwork *network, const GError *error)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), FALSE);
  g_return_val_if_fail (network != NULL, FALSE);

  if (error != NULL)
    wt_editor_tell (editor, FALSE, "%s", error->message);
  else
    wt_editor_commit (editor, network);
  return error == NULL;
}

WtPoint
wt_command_snap (WtEditor *editor, WtPoint point)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), (WtPoint){ 0 });

  double step = MAX (wt_editor_get_snap (editor), 1);

  return (WtPoint){ round (point.x / step) * step, round (point.y / step) * step };
}

WtNode
wt_command_add_node (WtEditor *editor, WtPoint at)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), WT_NO_NODE);

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GError) error = NULL;
  WtNode node = wt_edit_add_node (network, wt_command_snap (editor, at), &error);

  wt_command_conclude (editor, network, error);
  return node;
}

WtNode
wt_command_connect (WtEditor *editor, WtLinkEnd from, WtLinkEnd to)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), WT_NO_NODE);

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GError) error = NULL;
  guint link = WT_NO_INDEX;

  if (from.node == WT_NO_NODE)
    from.node = wt_edit_add_node (network, wt_command_snap (editor, from.at), &error);
  if (to.node == WT_NO_NODE && error == NULL)
    to.node = wt_edit_add_node (network, wt_command_snap (editor, to.at), &error);
  if (error == NULL)
    link = wt_edit_connect (network, from.node, to.node, &error);
  if (!wt_command_conclude (editor, network, error))
    return WT_NO_NODE;

  if (!wt_network_link (network, link)->lit)
    wt_editor_tell_link_is_dark (editor, link);
  return to.node;
}

void
wt_command_insert_node (WtEditor *editor, guint link, WtPoint near)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GError) error = NULL;

  wt_edit_insert_node (network, link, near, &error);
  wt_command_conclude (editor, network, error);
}

void
wt_command_set_lit (WtEditor *editor, WtNetwork *network, guint link, gboolean lit)
{
  g_return_if_fail (WT_IS_EDITOR (editor));
  g_return_if_fail (network != NULL);
  g_return_if_fail (link < wt_network_n_links (network));

  guint darkened = wt_edit_set_lit (network, link, lit);
  const WtLinkItem *ours = wt_network_link (network, link);
  const WtLinkItem *other;

  if (darkened == WT_NO_INDEX)
    {
      wt_command_conclude (editor, network, NULL);
      return;
    }
  wt_editor_commit_swap (editor, network);
  other = wt_network_link (network, darkened);
  wt_editor_tell (editor, TRUE, _ ("%s – %s is lit, and %s – %s went dark to break the loop"),
                  name_of (network, ours->from), name_of (network, ours->to),
                  name_of (network, other->from), name_of (network, other->to));
}

void
wt_command_light_links (WtEditor *editor, const GArray *links, gboolean lit)
{
  g_return_if_fail (WT_IS_EDITOR (editor) && links != NULL);

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  guint n_dark = 0;

  if (links->len == 1)
    {
      wt_command_set_lit (editor, network, g_array_index (links, guint, 0), lit);
      return;
    }
  if (lit)
    n_dark = wt_edit_light_links (network, links);
  else
    for (guint i = 0; i < links->len; i++)
      wt_edit_set_lit (network, g_array_index (links, guint, i), FALSE);
  wt_command_conclude (editor, network, NULL);
  if (n_dark > 0)
    wt_editor_tell (editor, FALSE,
                    ngettext ("%u link stays dark, since it would close a loop",
                              "%u links stay dark, since they would close loops", n_dark),
                    n_dark);
}

void
wt_command_add_request (WtEditor *editor, WtEdge ends, gboolean both_ways)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  gboolean routed =
      wt_junctions_are_joined (wt_editor_get_snapshot (editor)->junctions, ends.from, ends.to);
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GError) error = NULL;

  if (wt_edit_add_request (network, ends, &error) && both_ways)
    wt_edit_add_request (network, (WtEdge){ ends.to, ends.from }, &error);
  if (wt_command_conclude (editor, network, error) && !routed)
    wt_editor_tell (editor, TRUE, _ ("No lit path joins %s and %s, so the request is unrouted"),
                    name_of (network, ends.from), name_of (network, ends.to));
}

void
wt_command_add_traffic (WtEditor *editor, WtTrafficPattern pattern, WtNode node, guint count)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GError) error = NULL;
  g_autoptr (GString) notice = g_string_new (NULL);
  guint n_before = wt_network_n_requests (network);
  guint n_present = 0;
  guint n_added;

  wt_add_traffic_pattern (network, pattern, node, count, &n_present, &error);
  if (!wt_command_conclude (editor, network, error))
    return;

  n_added = wt_network_n_requests (network) - n_before;
  if (n_added == 0 && n_present == 0)
    wt_append_fact (notice, _ ("%s has no lit link to another node"), name_of (network, node));
  else
    wt_append_fact (notice, ngettext ("Added %u request", "Added %u requests", n_added), n_added);
  if (n_present > 0)
    wt_append_fact (notice, ngettext ("%u was there already", "%u were there already", n_present),
                    n_present);
  wt_editor_tell (editor, n_added > 0, "%s", notice->str);
}

void
wt_command_delete (WtEditor *editor)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (WtNetwork) before = wt_editor_begin (editor);
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  const GArray *nodes = wt_editor_get_selected (editor, WT_ITEM_NODE);
  guint n_nodes = nodes->len;
  WtNode first_node = n_nodes > 0 ? g_array_index (nodes, guint, 0) : WT_NO_NODE;
  guint n_requests;

  wt_edit_delete (network, wt_editor_get_selection (editor));
  wt_command_conclude (editor, network, NULL);
  if (n_nodes == 0)
    return;

  n_requests = wt_network_n_requests (before) - wt_network_n_requests (network);
  if (n_nodes == 1)
    wt_editor_tell (editor, TRUE,
                    ngettext ("Deleted %s, and with it %u request",
                              "Deleted %s, and with it %u requests", n_requests),
                    name_of (before, first_node), n_requests);
  else
    /* Translators: there are at least two nodes. */
    wt_editor_tell (editor, TRUE,
                    ngettext ("Deleted %u nodes, and with them %u request",
                              "Deleted %u nodes, and with them %u requests", n_requests),
                    n_nodes, n_requests);
}

static gboolean
is_occupied (const WtNetwork *network, WtPoint at)
{
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    {
      WtPoint other = wt_network_node (network, node)->at;

      if (fabs (other.x - at.x) < PASTE_STEP / 2 && fabs (other.y - at.y) < PASTE_STEP / 2)
        return TRUE;
    }
  return FALSE;
}

static WtPoint
find_free_offset (const WtNetwork *network, const WtNetwork *fragment)
{
  WtPoint first =
      wt_network_n_nodes (fragment) > 0 ? wt_network_node (fragment, 0)->at : (WtPoint){ 0, 0 };
  double shift = 0;

  for (guint i = 0; i < PASTE_TRIES; i++)
    if (is_occupied (network, (WtPoint){ first.x + shift, first.y + shift }))
      shift += PASTE_STEP;
    else
      break;
  return (WtPoint){ shift, shift };
}

void
wt_command_insert_fragment (WtEditor *editor, const WtNetwork *fragment)
{
  g_return_if_fail (WT_IS_EDITOR (editor));
  g_return_if_fail (fragment != NULL);

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GError) error = NULL;
  WtSelection *added =
      wt_fragment_insert (network, fragment, find_free_offset (network, fragment), &error);

  wt_place_missing_nodes (network);
  if (wt_command_conclude (editor, network, error))
    wt_editor_take_selection (editor, added);
}

void
wt_command_assign (WtEditor *editor, const GArray *requests, WtWavelength wavelength)
{
  g_return_if_fail (WT_IS_EDITOR (editor));
  g_return_if_fail (requests != NULL);

  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  for (guint i = 0; i < requests->len; i++)
    wt_assign_by_hand (network, g_array_index (requests, guint, i), wavelength);
  wt_command_conclude (editor, network, NULL);
}
