/* Selects, moves nodes, and moves the ends of a request. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/tools/wt-tool.h"
#include "model/edit/wt-edits.h"

static gboolean
is_handle (WtPick pick)
{
  return pick.kind == WT_PICK_SOURCE || pick.kind == WT_PICK_TARGET;
}

static void
hover (WtGesture *gesture)
{
  WtPick pick = gesture->now.pick;

  if (pick.kind != WT_PICK_NOTHING)
    gesture->cursor = pick.kind == WT_PICK_NODE || is_handle (pick) ? "grab" : "pointer";
  if (pick.kind == WT_PICK_NODE)
    wt_gesture_set_hint (gesture, _ ("Drag to move %s, or double-click to rename it"),
                         wt_gesture_node (gesture, pick.index)->name);
  else if (is_handle (pick))
    wt_gesture_set_hint (gesture, "%s", _ ("Drag this end of the request to another node"));
}

/* The document with the selected nodes moved as far as the one under the pointer. */
static WtNetwork *
move_nodes (WtGesture *gesture)
{
  WtEditor *editor = gesture->editor;
  WtNetwork *network = wt_editor_begin (editor);
  const WtNodeItem *held = wt_network_node (network, gesture->start.pick.index);
  WtPoint from = held->at;
  WtPoint to =
      wt_command_snap (editor, (WtPoint){ from.x + gesture->now.at.x - gesture->start.at.x,
                                          from.y + gesture->now.at.y - gesture->start.at.y });

  if (!wt_selection_contains (wt_editor_get_selection (editor), WT_ITEM_NODE, held->id))
    wt_editor_select (editor, gesture->start.pick, gesture->extend);
  wt_edit_move_nodes (network, wt_editor_get_selected (editor, WT_ITEM_NODE),
                      (WtPoint){ to.x - from.x, to.y - from.y });
  return network;
}

/* The dragged request, with the node under the pointer, or WT_NO_NODE, at the dragged end. */
static WtRequestItem
move_end (const WtGesture *gesture)
{
  WtRequestItem request =
      *wt_network_request (wt_editor_get_network (gesture->editor), gesture->start.pick.index);

  *(gesture->start.pick.kind == WT_PICK_SOURCE ? &request.from : &request.to) =
      wt_spot_node (&gesture->now);
  return request;
}

static void
drop_end (WtGesture *gesture)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (gesture->editor);
  g_autoptr (GError) error = NULL;
  WtRequestItem request = move_end (gesture);

  if (request.from == WT_NO_NODE || request.to == WT_NO_NODE)
    return;
  wt_edit_change_request (network, gesture->start.pick.index, &request, &error);
  wt_command_conclude (gesture->editor, network, error);
}

static gboolean
is_in_band (const WtGesture *gesture, WtNode node)
{
  WtPoint at = wt_gesture_node (gesture, node)->at;
  WtPoint a = gesture->start.at;
  WtPoint b = gesture->now.at;

  return at.x >= MIN (a.x, b.x) && at.x <= MAX (a.x, b.x) && at.y >= MIN (a.y, b.y)
         && at.y <= MAX (a.y, b.y);
}

static void
drop_band (WtGesture *gesture)
{
  const WtNetwork *network = wt_editor_get_network (gesture->editor);
  WtSelection *selection = gesture->extend
                               ? wt_selection_copy (wt_editor_get_selection (gesture->editor))
                               : wt_selection_new ();

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    if (is_in_band (gesture, node))
      wt_selection_set (selection, WT_ITEM_NODE, wt_network_node (network, node)->id, TRUE);
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      if (is_in_band (gesture, link->from) && is_in_band (gesture, link->to))
        wt_selection_set (selection, WT_ITEM_LINK, link->id, TRUE);
    }
  wt_editor_take_selection (gesture->editor, selection);
}

static void
drag (WtGesture *gesture)
{
  if (gesture->start.pick.kind == WT_PICK_NODE)
    {
      g_autoptr (WtNetwork) network = move_nodes (gesture);

      wt_document_preview (wt_editor_get_document (gesture->editor), network);
      gesture->cursor = "grabbing";
      wt_gesture_set_hint (gesture, "%s", _ ("Escape puts it back"));
    }
  else if (is_handle (gesture->start.pick))
    {
      WtRequestItem request = move_end (gesture);

      wt_gesture_show_request (gesture, (WtEdge){ request.from, request.to });
    }
  else
    {
      gesture->sketch = (WtSketch){ WT_SKETCH_RUBBER_BAND, gesture->start.at, gesture->now.at };
      wt_gesture_set_hint (gesture, "%s", _ ("Release to select the nodes and links inside"));
    }
}

static void
drop (WtGesture *gesture)
{
  if (gesture->start.pick.kind == WT_PICK_NODE)
    {
      g_autoptr (WtNetwork) network = move_nodes (gesture);

      wt_command_conclude (gesture->editor, network, NULL);
    }
  else if (is_handle (gesture->start.pick))
    drop_end (gesture);
  else
    drop_band (gesture);
}

const WtTool wt_select_tool = {
  .name = "select",
  .title = N_ ("Select"),
  .hint = N_ ("Point at a request to see its broadcast. Click or drag to select, and double-click "
              "to edit."),
  .key = 's',
  .hover = hover,
  .click = wt_gesture_select,
  .drag = drag,
  .drop = drop,
};
