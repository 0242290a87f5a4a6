/* Draws nodes and links. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/tools/wt-tool.h"

/* A shorter drag would put one node on top of the other. */
#define SHORTEST_LINK_PIXELS 24.0

static WtLinkEnd
end_at (const WtGesture *gesture, const WtSpot *spot)
{
  WtNode node = wt_spot_node (spot);

  return (WtLinkEnd){ node, node != WT_NO_NODE ? wt_gesture_node (gesture, node)->at
                                               : wt_command_snap (gesture->editor, spot->at) };
}

static gboolean
is_too_short (const WtGesture *gesture, WtLinkEnd from, WtLinkEnd to)
{
  if (from.node != WT_NO_NODE && to.node != WT_NO_NODE)
    return from.node == to.node;
  return wt_point_distance (from.at, to.at) * gesture->scale < SHORTEST_LINK_PIXELS;
}

static void
hover (WtGesture *gesture)
{
  WtPick pick = gesture->now.pick;

  gesture->cursor = pick.kind == WT_PICK_LINK ? "copy" : "crosshair";
  if (pick.kind == WT_PICK_NODE)
    wt_gesture_set_hint (gesture, _ ("Drag from %s to draw a link, or double-click to rename it"),
                         wt_gesture_node (gesture, pick.index)->name);
  else if (pick.kind == WT_PICK_LINK)
    wt_gesture_set_hint (
        gesture, "%s",
        _ ("Click to insert a node into this link, or double-click to give its length"));
}

static gboolean
click (WtGesture *gesture)
{
  WtPick pick = gesture->now.pick;

  if (pick.kind == WT_PICK_NOTHING)
    wt_command_add_node (gesture->editor, gesture->now.at);
  else if (pick.kind == WT_PICK_LINK)
    wt_command_insert_node (gesture->editor, pick.index, gesture->now.at);
  else
    wt_gesture_select (gesture);
  return pick.kind == WT_PICK_NODE && gesture->by_keyboard;
}

static void
drag (WtGesture *gesture)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (gesture->editor);
  g_autoptr (GArray) loop = NULL;
  WtLinkEnd from = end_at (gesture, &gesture->start);
  WtLinkEnd to = end_at (gesture, &gesture->now);

  gesture->cursor = "crosshair";
  gesture->sketch = (WtSketch){ WT_SKETCH_LINK, from.at, to.at };
  wt_gesture_set_hint (gesture, "%s", _ ("End the link on a node, or anywhere for a new node"));
  if (from.node == WT_NO_NODE || to.node == WT_NO_NODE || from.node == to.node)
    return;
  loop = wt_junctions_find_loop (
      snapshot->junctions, (WtEdge){ from.node, to.node },
      wt_junctions_suggest_tree (snapshot->junctions, (WtEdge){ from.node, to.node }));
  if (loop->len == 0)
    return;

  if (wt_network_find_link (snapshot->network, from.node, to.node) != WT_NO_INDEX)
    {
      gesture->cursor = "not-allowed";
      gesture->sketch.kind = WT_SKETCH_NONE;
      wt_gesture_set_hint (gesture, _ ("%s and %s are already linked"),
                           wt_gesture_node (gesture, from.node)->name,
                           wt_gesture_node (gesture, to.node)->name);
      return;
    }
  gesture->sketch.kind = WT_SKETCH_DARK_LINK;
  gesture->spotlight = (WtSpotlight){ .kind = WT_SPOTLIGHT_LOOP, .route = { from.node, to.node } };
  wt_gesture_set_hint (gesture, "%s",
                       _ ("This closes a loop, which light would circle for ever: the link will be "
                          "dark"));
}

static void
drop (WtGesture *gesture)
{
  WtLinkEnd from = end_at (gesture, &gesture->start);
  WtLinkEnd to = end_at (gesture, &gesture->now);

  if (!is_too_short (gesture, from, to))
    wt_command_connect (gesture->editor, from, to);
  else if (from.node == WT_NO_NODE && to.node == WT_NO_NODE)
    wt_command_add_node (gesture->editor, from.at);
}

const WtTool wt_tree_tool = {
  .name = "tree",
  .title = N_ ("Tree"),
  .hint = N_ ("Click for a node, or drag for a link"),
  .key = 't',
  .click_changes_links = TRUE,
  .hover = hover,
  .click = click,
  .drag = drag,
  .drop = drop,
};
