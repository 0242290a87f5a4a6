#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/tools/wt-tool.h"
#include "draw/paint/wt-geometry.h"

#define LINK_REACH_PIXELS 18.0

const WtTool *const wt_tools[] = {
  &wt_select_tool, &wt_tree_tool, &wt_request_tool, &wt_paint_tool, &wt_by_hand_tool, NULL,
};

const WtTool *const wt_chips[] = {
  &wt_one_way_chip, &wt_both_ways_chip, &wt_hub_chip, &wt_all_chip, NULL,
};

const WtTool *
wt_tool_find (const WtTool *const *list, const char *name)
{
  while (*list != NULL && !g_str_equal ((*list)->name, name))
    list++;
  return *list;
}

void
wt_gesture_set_hint (WtGesture *gesture, const char *format, ...)
{
  va_list arguments;

  g_return_if_fail (gesture != NULL);

  g_free (gesture->hint);
  va_start (arguments, format);
  gesture->hint = g_strdup_vprintf (format, arguments);
  va_end (arguments);
}

WtNode
wt_spot_node (const WtSpot *spot)
{
  g_return_val_if_fail (spot != NULL, WT_NO_NODE);

  return spot->pick.kind == WT_PICK_NODE ? spot->pick.index : WT_NO_NODE;
}

const WtNodeItem *
wt_gesture_node (const WtGesture *gesture, WtNode node)
{
  g_return_val_if_fail (gesture != NULL, NULL);

  return wt_network_node (wt_editor_get_network (gesture->editor), node);
}

guint
wt_gesture_find_link (const WtGesture *gesture)
{
  g_return_val_if_fail (gesture != NULL, WT_NO_INDEX);

  const WtNetwork *network = wt_editor_get_network (gesture->editor);
  WtPickKind kind = gesture->now.pick.kind;
  double nearest = kind == WT_PICK_REQUEST ? INFINITY : LINK_REACH_PIXELS / gesture->scale;
  guint found = WT_NO_INDEX;

  if (kind == WT_PICK_LINK)
    return gesture->now.pick.index;
  for (guint i = 0; kind != WT_PICK_NODE && i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);
      double distance = wt_segment_distance ((WtSegment){ wt_network_node (network, link->from)->at,
                                                          wt_network_node (network, link->to)->at },
                                             gesture->now.at);

      if (distance < nearest)
        {
          nearest = distance;
          found = i;
        }
    }
  return found;
}

void
wt_gesture_show_request (WtGesture *gesture, WtEdge ends)
{
  g_return_if_fail (gesture != NULL);

  const WtJunctions *junctions = wt_editor_get_snapshot (gesture->editor)->junctions;
  const WtNodeItem *from = ends.from != WT_NO_NODE ? wt_gesture_node (gesture, ends.from) : NULL;
  const WtNodeItem *to = ends.to != WT_NO_NODE ? wt_gesture_node (gesture, ends.to) : NULL;

  gesture->cursor = "crosshair";
  if (from == NULL || to == NULL || from == to)
    wt_gesture_set_hint (gesture, "%s", _ ("Choose the node at the other end. Escape cancels."));
  else if (!wt_junctions_are_joined (junctions, ends.from, ends.to))
    wt_gesture_set_hint (gesture, _ ("No lit path joins %s and %s: the request would be unrouted"),
                         from->name, to->name);
  else
    {
      gesture->spotlight = (WtSpotlight){ .kind = WT_SPOTLIGHT_ROUTE, .route = ends };
      wt_gesture_set_hint (gesture, _ ("%s → %s: its path is solid, and its broadcast hatched"),
                           from->name, to->name);
      return;
    }
  gesture->sketch = (WtSketch){ WT_SKETCH_REQUEST, from != NULL ? from->at : gesture->now.at,
                                to != NULL ? to->at : gesture->now.at };
}

gboolean
wt_gesture_select (WtGesture *gesture)
{
  g_return_val_if_fail (gesture != NULL, FALSE);

  wt_editor_select (gesture->editor, gesture->now.pick, gesture->extend);
  return FALSE;
}
