/* Draws requests: the Request tool, and the two chips that make one or a pair. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/tools/wt-tool.h"

static WtEdge
dragged_ends (const WtGesture *gesture)
{
  return (WtEdge){ wt_spot_node (&gesture->start), wt_spot_node (&gesture->now) };
}

static void
hover (WtGesture *gesture)
{
  WtNode node = wt_spot_node (&gesture->now);

  if (node == WT_NO_NODE)
    return;
  gesture->cursor = "crosshair";
  wt_gesture_set_hint (gesture, _ ("Start a request at %s, then choose the node that receives it"),
                       wt_gesture_node (gesture, node)->name);
}

static gboolean
click (WtGesture *gesture)
{
  return gesture->now.pick.kind == WT_PICK_NODE || wt_gesture_select (gesture);
}

static void
drag (WtGesture *gesture)
{
  WtEdge ends = dragged_ends (gesture);

  if (ends.from != WT_NO_NODE)
    wt_gesture_show_request (gesture, ends);
  else
    {
      gesture->cursor = "not-allowed";
      wt_gesture_set_hint (gesture, "%s", _ ("A request starts at a node"));
    }
}

static void
drop (WtGesture *gesture)
{
  WtEdge ends = dragged_ends (gesture);

  if (ends.from != WT_NO_NODE && ends.to != WT_NO_NODE && ends.from != ends.to)
    wt_command_add_request (gesture->editor, ends,
                            wt_editor_get_chip (gesture->editor) == &wt_both_ways_chip);
}

/* The ends of the link that is pointed at, the nearer one first. */
static gboolean
find_span (const WtGesture *gesture, WtEdge *span)
{
  guint index = wt_gesture_find_link (gesture);
  WtPoint at = gesture->now.at;
  const WtLinkItem *link;
  WtPoint a;
  WtPoint b;

  if (index == WT_NO_INDEX)
    return FALSE;
  link = wt_network_link (wt_editor_get_network (gesture->editor), index);
  a = wt_gesture_node (gesture, link->from)->at;
  b = wt_gesture_node (gesture, link->to)->at;
  *span = wt_point_distance (a, at) <= wt_point_distance (b, at) ? (WtEdge){ link->from, link->to }
                                                                 : (WtEdge){ link->to, link->from };
  return TRUE;
}

static void
chip_hover (WtGesture *gesture)
{
  WtEdge span;

  if (find_span (gesture, &span))
    wt_gesture_show_request (gesture, span);
  else
    hover (gesture);
}

static gboolean
chip_click (WtGesture *gesture)
{
  WtEdge span;

  if (find_span (gesture, &span))
    wt_command_add_request (gesture->editor, span,
                            wt_editor_get_chip (gesture->editor) == &wt_both_ways_chip);
  else if (gesture->now.pick.kind != WT_PICK_NODE)
    wt_editor_tell (gesture->editor, FALSE, "%s", _ ("This chip goes on a node or a link"));
  return gesture->now.pick.kind == WT_PICK_NODE;
}

const WtTool wt_request_tool = {
  .name = "request",
  .title = N_ ("Request"),
  .hint = N_ ("Drag from the node that sends to the node that receives"),
  .key = 'r',
  .hover = hover,
  .click = click,
  .drag = drag,
  .drop = drop,
};

const WtTool wt_one_way_chip = {
  .name = "one-way",
  .title = N_ ("One Way"),
  .hint = N_ ("A request: put it on a node and then choose another, or put it on a link"),
  .icon = "wt-one-way-symbolic",
  .hover = chip_hover,
  .click = chip_click,
  .drag = drag,
  .drop = drop,
};

const WtTool wt_both_ways_chip = {
  .name = "both-ways",
  .title = N_ ("Both Ways"),
  .hint = N_ ("A request each way: put it on a node and then choose another, or put it on a link"),
  .icon = "wt-both-ways-symbolic",
  .hover = chip_hover,
  .click = chip_click,
  .drag = drag,
  .drop = drop,
};
