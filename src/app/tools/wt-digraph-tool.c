/* Selects and drags the discs of the digraph. */

#include "app/tools/wt-tool.h"

static void
hover (WtGesture *gesture)
{
  if (gesture->now.pick.kind == WT_PICK_REQUEST)
    gesture->cursor =
        wt_scene_source_get_kind (gesture->source) == WT_SCENE_DIGRAPH ? "grab" : "pointer";
}

/* An arc, or a cell of the matrix, stands for the request that it comes from. */
static gboolean
click (WtGesture *gesture)
{
  if (gesture->now.pick.kind == WT_PICK_ARC)
    gesture->now.pick.kind = WT_PICK_REQUEST;
  return wt_gesture_select (gesture);
}

static void
drag (WtGesture *gesture)
{
  gesture->cursor = "grabbing";
  wt_scene_source_drag_disc (gesture->source, gesture->start.pick.index, gesture->now.at);
}

const WtTool wt_disc_tool = {
  .name = "disc",
  .on_digraph = TRUE,
  .hover = hover,
  .click = click,
  .drag = drag,
  .drop = drag,
};
