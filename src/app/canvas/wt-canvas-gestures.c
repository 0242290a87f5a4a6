/* Runs the tools, for the pointer, the keyboard and dropped chips alike. */

#include "app/canvas/wt-canvas-private.h"
#include "app/editor/wt-explain.h"

const WtTool *
wt_canvas_get_tool (WtCanvas *self)
{
  const WtTool *tool = wt_editor_get_tool (self->editor);
  const WtTool *chip = wt_editor_get_chip (self->editor);

  if (self->side == WT_SIDE_INTERFERENCE)
    return tool->on_digraph ? tool : &wt_disc_tool;
  return chip != NULL ? chip : tool;
}

WtSpot
wt_canvas_spot_at (WtCanvas *self, WtPoint point)
{
  WtSpot spot = { .at = wt_view_to_scene (&self->view, point) };
  WtEmphasis emphasis = wt_canvas_get_emphasis (self);

  if (wt_scene_source_is_current (self->source))
    spot.pick =
        wt_scene_pick (wt_scene_source_get_scene (self->source), &self->view, &emphasis, point);
  return spot;
}

static WtGesture *
prepare (WtCanvas *self, WtSpot spot)
{
  WtGesture *gesture = &self->gesture;

  gesture->scale = self->view.scale;
  gesture->now = spot;
  gesture->sketch = (WtSketch){ WT_SKETCH_NONE };
  gesture->spotlight = (WtSpotlight){ WT_SPOTLIGHT_NONE };
  gesture->cursor = NULL;
  g_clear_pointer (&gesture->hint, g_free);
  return gesture;
}

static void
show_feedback (WtCanvas *self, WtPick hover)
{
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));

  if (!wt_pick_equal (hover, self->hover) || self->phase != WT_PHASE_IDLE)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->hover = hover;
  if (g_strcmp0 (cursor != NULL ? gdk_cursor_get_name (cursor) : NULL, self->gesture.cursor) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), self->gesture.cursor);
  wt_editor_point_at (self->editor, &self->gesture.spotlight);
  wt_editor_set_hint (self->editor, self->gesture.hint);
}

void
wt_canvas_clear_feedback (WtCanvas *self)
{
  prepare (self, self->gesture.now);
  show_feedback (self, (WtPick){ WT_PICK_NOTHING });
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
explain (WtCanvas *self)
{
  WtGesture *gesture = &self->gesture;
  WtPick pick = gesture->now.pick;

  /* An explanation takes a pass over all requests, and the pointer moves often. */
  if (self->explanation == NULL || !wt_pick_equal (pick, self->explained))
    {
      g_free (self->explanation);
      self->explanation = wt_explain_pick (self->editor, pick);
      self->explained = pick;
    }
  gesture->hint = g_strdup (self->explanation);
  /* The keyboard selects as it goes, and the selection has a spotlight of its own. */
  if (pick.kind == WT_PICK_REQUEST && !gesture->by_keyboard)
    gesture->spotlight = (WtSpotlight){ .kind = WT_SPOTLIGHT_REQUEST, .request = pick.index };
  else if (pick.kind == WT_PICK_ARC)
    gesture->spotlight =
        (WtSpotlight){ .kind = WT_SPOTLIGHT_ARC, .request = pick.index, .other = pick.other };
}

void
wt_canvas_move_to (WtCanvas *self, WtSpot spot)
{
  const WtTool *tool = wt_canvas_get_tool (self);
  WtGesture *gesture = prepare (self, spot);

  if (self->phase == WT_PHASE_DRAGGING || self->phase == WT_PHASE_PENDING)
    {
      tool->drag (gesture);
      show_feedback (self, spot.pick.kind == WT_PICK_NODE ? spot.pick : (WtPick){ 0 });
      return;
    }

  if (tool != wt_editor_get_chip (self->editor))
    explain (self);
  if (!gesture->by_keyboard)
    tool->hover (gesture);
  show_feedback (self, gesture->by_keyboard ? (WtPick){ 0 } : spot.pick);
}

static void
finish (WtCanvas *self)
{
  wt_canvas_clear_feedback (self);
  if (wt_editor_get_chip (self->editor) != NULL)
    wt_editor_set_chip (self->editor, NULL);
}

void
wt_canvas_drop (WtCanvas *self, WtSpot spot)
{
  self->phase = WT_PHASE_IDLE;
  wt_canvas_get_tool (self)->drop (prepare (self, spot));
  finish (self);
}

void
wt_canvas_click (WtCanvas *self, WtSpot spot)
{
  /* Until a large scene has caught up with an edit, nobody knows what was clicked. */
  if (!wt_scene_source_is_current (self->source))
    return;
  if (self->phase == WT_PHASE_PENDING)
    {
      wt_canvas_drop (self, spot);
      return;
    }

  wt_editor_unpin (self->editor);
  self->phase = WT_PHASE_IDLE;
  self->gesture.start = spot;
  if (wt_canvas_get_tool (self)->click (prepare (self, spot)))
    {
      self->phase = WT_PHASE_PENDING;
      wt_canvas_move_to (self, spot);
    }
  else
    finish (self);
}

gboolean
wt_canvas_cancel_gesture (WtCanvas *self)
{
  g_return_val_if_fail (WT_IS_CANVAS (self), FALSE);

  WtPhase phase = self->phase;

  if (phase == WT_PHASE_IDLE || phase == WT_PHASE_CANCELLED)
    return FALSE;
  self->phase = phase == WT_PHASE_PENDING ? WT_PHASE_IDLE : WT_PHASE_CANCELLED;
  wt_document_preview (wt_editor_get_document (self->editor), NULL);
  finish (self);
  return TRUE;
}
