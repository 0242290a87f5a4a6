/* Selects and drags the discs of the digraph. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/tools/wt-tool.h"
#include "model/edit/wt-edits.h"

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

static WtNetwork *
move_disc (const WtGesture *gesture)
{
  WtNetwork *network = wt_editor_begin (gesture->editor);

  wt_edit_place_disc (network, gesture->start.pick.index,
                      &(WtPoint){ round (gesture->now.at.x), round (gesture->now.at.y) });
  return network;
}

static void
drag (WtGesture *gesture)
{
  g_autoptr (WtNetwork) network = move_disc (gesture);

  wt_document_preview (wt_editor_get_document (gesture->editor), network);
  gesture->cursor = "grabbing";
  wt_gesture_set_hint (gesture, "%s", _ ("Escape puts it back"));
}

static void
drop (WtGesture *gesture)
{
  g_autoptr (WtNetwork) network = move_disc (gesture);

  wt_command_conclude (gesture->editor, network, NULL);
}

const WtTool wt_disc_tool = {
  .name = "disc",
  .on_digraph = TRUE,
  .hover = hover,
  .click = click,
  .drag = drag,
  .drop = drop,
};
