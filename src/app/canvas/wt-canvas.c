#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/wt-canvas-private.h"
#include "app/widgets/wt-texture.h"

#define SMALLEST_GRID_PIXELS 10.0

G_DEFINE_FINAL_TYPE (WtCanvas, wt_canvas, GTK_TYPE_WIDGET)

static guint view_changed_signal;

static void
paint_snap_grid (WtCanvas *self, cairo_t *cr)
{
  double step = wt_editor_get_snap (self->editor) * self->view.scale;

  if (self->side != WT_SIDE_NETWORK || step < SMALLEST_GRID_PIXELS)
    return;
  cairo_set_source_rgba (cr, 0.5, 0.5, 0.5, 0.35);
  for (int column = 0; column * step <= self->view.width + step; column++)
    for (int row = 0; row * step <= self->view.height + step; row++)
      cairo_rectangle (cr, round (fmod (self->view.offset.x, step) + column * step) - 1,
                       round (fmod (self->view.offset.y, step) + row * step) - 1, 2, 2);
  cairo_fill (cr);
}

static GdkTexture *
paint_picture (WtCanvas *self, WtScene *scene)
{
  WtColour background = wt_theme_background (wt_editor_get_theme (self->editor));
  cairo_t *cr = wt_texture_begin (self->view.width, self->view.height,
                                  gtk_widget_get_scale_factor (GTK_WIDGET (self)));

  cairo_set_source_rgb (cr, background.red, background.green, background.blue);
  cairo_paint (cr);
  paint_snap_grid (self, cr);
  wt_scene_paint (scene, cr, &self->view);
  return wt_texture_end (cr);
}

WtEmphasis
wt_canvas_get_emphasis (WtCanvas *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  WtEmphasis emphasis = {
    .spotlight = wt_editor_get_spotlight (self->editor),
    .sketch = self->gesture.sketch,
    .hover = self->hover,
    .handles = self->side == WT_SIDE_NETWORK && wt_canvas_get_tool (self) == &wt_select_tool
               && self->phase != WT_PHASE_DRAGGING,
  };

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    emphasis.selected[kind] = wt_editor_get_selected (self->editor, kind);
  if (wt_canvas_holds_focus (self) && gtk_window_get_focus_visible (GTK_WINDOW (root)))
    emphasis.cursor = wt_canvas_get_cursor (self);
  return emphasis;
}

static void
wt_canvas_snapshot (GtkWidget *widget, GtkSnapshot *frame)
{
  WtCanvas *self = WT_CANVAS (widget);
  WtScene *scene = wt_scene_source_get_scene (self->source);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT (0, 0, self->view.width, self->view.height);

  if (scene == NULL || self->view.width < 1 || self->view.height < 1)
    return;
  if (self->picture == NULL)
    self->picture = paint_picture (self, scene);
  gtk_snapshot_append_texture (frame, self->picture, &bounds);

  if (wt_scene_source_is_current (self->source))
    {
      WtEmphasis emphasis = wt_canvas_get_emphasis (self);
      cairo_t *cr = gtk_snapshot_append_cairo (frame, &bounds);

      wt_scene_paint_emphasis (scene, cr, &self->view, &emphasis);
      cairo_destroy (cr);
    }
}

static void
repaint (WtCanvas *self)
{
  g_clear_object (&self->picture);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  wt_canvas_queue_mirror (self);
}

static void
announce_view (WtCanvas *self)
{
  g_signal_emit (self, view_changed_signal, 0);
}

void
wt_canvas_set_view (WtCanvas *self, WtView view)
{
  self->view = view;
  self->fitting = FALSE;
  repaint (self);
  announce_view (self);
}

static void
refit (WtCanvas *self)
{
  WtScene *scene = wt_scene_source_get_scene (self->source);

  if (self->fitting && scene != NULL && self->view.width >= 1 && self->view.height >= 1)
    self->view = wt_scene_fit (scene, self->view.width, self->view.height);
  repaint (self);
}

void
wt_canvas_fit (WtCanvas *self)
{
  g_return_if_fail (WT_IS_CANVAS (self));

  self->fitting = TRUE;
  refit (self);
  announce_view (self);
}

gboolean
wt_canvas_locate (WtCanvas *self, WtPick item, WtRect *area)
{
  return item.kind != WT_PICK_NOTHING && wt_scene_source_is_current (self->source)
         && wt_scene_locate (wt_scene_source_get_scene (self->source), &self->view, item, area);
}

static void
scene_changed (WtCanvas *self)
{
  WtSceneKind kind = wt_scene_source_get_kind (self->source);

  if (kind != self->viewed_kind || wt_scene_source_get_scene (self->source) == NULL)
    self->fitting = TRUE;
  self->viewed_kind = kind;
  refit (self);
  announce_view (self);
}

/* It runs before the scene source hears of the change. */
static void
editor_changed (WtCanvas *self, WtChange changes)
{
  /* The view never moves by itself while one draws. */
  if (self->side == WT_SIDE_NETWORK && (changes & WT_CHANGED_PREVIEW))
    self->fitting = FALSE;
  if (changes & (WT_CHANGED_NETWORK | WT_CHANGED_TOOL))
    {
      g_clear_handle_id (&self->held_click, g_source_remove);
      self->hover = (WtPick){ WT_PICK_NOTHING };
      self->gesture.sketch = (WtSketch){ WT_SKETCH_NONE };
      if (self->phase != WT_PHASE_PANNING)
        self->phase = self->phase == WT_PHASE_IDLE || self->phase == WT_PHASE_PENDING
                          ? WT_PHASE_IDLE
                          : WT_PHASE_CANCELLED;
    }
  if (changes & WT_CHANGED_LESSON)
    {
      self->pointer_rests = wt_lesson_get_walkthrough (wt_editor_get_lesson (self->editor)) != NULL;
      self->hover = (WtPick){ WT_PICK_NOTHING };
    }
  if (changes & (WT_CHANGED_NETWORK | WT_CHANGED_WAVELENGTHS))
    g_clear_pointer (&self->explanation, g_free);
  if (changes & WT_CHANGED_DOCUMENT)
    wt_canvas_reset_cursor (self);
  if (changes & WT_CHANGED_SELECTION)
    wt_canvas_queue_mirror (self);
  if (changes & (WT_CHANGED_SELECTION | WT_CHANGED_SPOTLIGHT | WT_CHANGED_TOOL))
    gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
announce_view_later (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  announce_view (WT_CANVAS (widget));
  return G_SOURCE_REMOVE;
}

static void
wt_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  WtCanvas *self = WT_CANVAS (widget);

  if (width != self->view.width || height != self->view.height)
    {
      self->view.width = width;
      self->view.height = height;
      refit (self);
      /* Labels must not change while widgets are being allocated. */
      gtk_widget_add_tick_callback (widget, announce_view_later, NULL, NULL);
    }
  wt_canvas_allocate_mirrors (self);
  if (self->popover != NULL)
    gtk_popover_present (GTK_POPOVER (self->popover));
}

/* The canvas is one stop for Tab, however many items it mirrors. */
static gboolean
wt_canvas_focus (GtkWidget *widget, GtkDirectionType direction)
{
  WtCanvas *self = WT_CANVAS (widget);

  if (self->popover != NULL && gtk_widget_get_visible (self->popover))
    return gtk_widget_child_focus (self->popover, direction);
  return !wt_canvas_holds_focus (self) && wt_canvas_focus_cursor (self);
}

static void
wt_canvas_dispose (GObject *object)
{
  WtCanvas *self = WT_CANVAS (object);

  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_pointer (&self->mirrors, g_ptr_array_unref);
  g_clear_pointer (&self->mirrored, g_array_unref);
  g_clear_handle_id (&self->mirror_timer, g_source_remove);
  g_clear_handle_id (&self->held_click, g_source_remove);
  g_clear_pointer (&self->gesture.hint, g_free);
  g_clear_pointer (&self->explanation, g_free);
  g_clear_object (&self->picture);
  g_clear_object (&self->source);
  g_clear_object (&self->editor);

  G_OBJECT_CLASS (wt_canvas_parent_class)->dispose (object);
}

static void
wt_canvas_class_init (WtCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_canvas_dispose;
  widget_class->snapshot = wt_canvas_snapshot;
  widget_class->size_allocate = wt_canvas_size_allocate;
  widget_class->focus = wt_canvas_focus;

  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_LIST);
  view_changed_signal = wt_signal_new (WT_TYPE_CANVAS, "view-changed");
}

static void
wt_canvas_init (WtCanvas *self)
{
  self->view.scale = 1;
  self->mirrors = g_ptr_array_new_with_free_func ((GDestroyNotify) gtk_widget_unparent);
  self->mirrored = g_array_new (FALSE, FALSE, sizeof (WtPick));
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (repaint), NULL);
}

void
wt_canvas_attach (WtCanvas *self, WtEditor *editor, WtSide side)
{
  g_return_if_fail (WT_IS_CANVAS (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  self->editor = self->gesture.editor = g_object_ref (editor);
  self->side = side;
  self->fitting = TRUE;
  wt_signal_follow (editor, "changed", editor_changed, self);
  self->source = self->gesture.source = wt_scene_source_new (editor, side);
  wt_signal_follow (self->source, "changed", scene_changed, self);

  gtk_accessible_update_property (
      GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
      side == WT_SIDE_NETWORK ? _ ("Network") : _ ("Interference digraph"),
      GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
      side == WT_SIDE_NETWORK
          ? _ ("N adds a node. Arrow keys go from node to node, and Enter uses the tool.")
          : _ ("Arrow keys go from request to request."),
      -1);
  if (side == WT_SIDE_NETWORK)
    wt_signal_follow (editor, "ask-count", wt_canvas_ask_count, self);
  wt_canvas_init_navigation (self);
  wt_canvas_init_pointer (self);
  wt_canvas_init_keys (self);
}

WtSceneSource *
wt_canvas_get_source (WtCanvas *self)
{
  g_return_val_if_fail (WT_IS_CANVAS (self), NULL);

  return self->source;
}
