/* The shortcuts. They act only on keys that the focused widget has left, so an entry keeps its
 * letters, its Delete and its own undo. */

#include "app/tools/wt-tool.h"
#include "app/window/wt-window-private.h"

#define N_WAVELENGTH_KEYS 9

static const struct
{
  const char *keys;
  const char *action;
} shortcuts[] = {
  { "<Control>n", "app.new-window" },
  { "<Control>q", "app.quit" },
  { "F1", "app.help" },
  { "<Control>question", "app.shortcuts" },
  { "F9", "win.sidebar" },
  { "f", "win.fill-with-active-pane" },
  { "<Control>t", "win.table" },
  { "<Alt>Return", "win.inspect" },
  { "g", "app.snap" },
  { "<Control>w", "window.close" },
  { "<Control>o", "win.open" },
  { "<Control><Shift>o", "win.examples" },
  { "<Control>i", "win.import-traffic" },
  { "<Control>s", "win.save" },
  { "<Control><Shift>s", "win.save-as" },
  { "<Control>e", "win.export" },
  { "<Control>z", "win.undo" },
  { "<Control>y", "win.redo" },
  { "<Control><Shift>z", "win.redo" },
  { "<Control>x", "win.cut" },
  { "<Control>c", "win.copy" },
  { "<Control>v", "win.paste" },
  { "<Control>d", "win.duplicate" },
  { "<Control>a", "win.select-all" },
  { "<Control>f", "win.find" },
  { "BackSpace|KP_Delete", "win.delete" },
  { "Delete", "win.delete" },
  { "F2", "win.edit" },
  { "Escape", "win.cancel" },
  { "<Control>r", "win.reverse" },
  { "d", "win.lit" },
  { "<Control>l", "win.lock-plan" },
  { "<Control>equal|<Control>KP_Add", "win.zoom-in" },
  { "<Control>plus", "win.zoom-in" },
  { "<Control>minus", "win.zoom-out" },
  { "<Control>KP_Subtract", "win.zoom-out" },
  { "<Control>KP_0", "win.zoom-fit" },
  { "<Control>0", "win.zoom-fit" },
  { "w", "win.why" },
  { "p", "win.pulse" },
  { "F5", "win.present" },
};

static void
add_shortcut (GtkEventController *controller,
              GtkShortcutTrigger *trigger,
              const char *action,
              GVariant *argument)
{
  GtkShortcut *shortcut = gtk_shortcut_new (trigger, gtk_named_action_new (action));

  gtk_shortcut_set_arguments (shortcut, argument);
  gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), shortcut);
}

/* Whether @focus lies in a widget that moves something of its own with the arrow keys. */
static gboolean
needs_arrow_keys (GtkWidget *focus)
{
  if (GTK_IS_PANED (focus))
    return TRUE;
  for (GtkWidget *widget = focus; widget != NULL; widget = gtk_widget_get_parent (widget))
    if (GTK_IS_EDITABLE (widget) || GTK_IS_TEXT_VIEW (widget) || GTK_IS_RANGE (widget)
        || GTK_IS_LIST_VIEW (widget) || GTK_IS_COLUMN_VIEW (widget) || GTK_IS_LIST_BOX (widget)
        || GTK_IS_FLOW_BOX (widget))
      return TRUE;
  return FALSE;
}

/* A lesson takes the plain arrows and Page Up and Down, except from fields, lists and popovers. On
 * a canvas, Ctrl with an arrow still moves the cursor. */
static gboolean
step_key_pressed (WtWindow *self, guint key, guint code, GdkModifierType held)
{
  WtLesson *lesson = wt_editor_get_lesson (self->editor);
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  int n_steps = (key == GDK_KEY_Page_Down || key == GDK_KEY_Right || key == GDK_KEY_Down)
                - (key == GDK_KEY_Page_Up || key == GDK_KEY_Left || key == GDK_KEY_Up);

  if (n_steps == 0 || wt_lesson_get_walkthrough (lesson) == NULL
      || (held & gtk_accelerator_get_default_mod_mask ())
      || (focus != NULL && gtk_widget_get_native (focus) != GTK_NATIVE (self))
      || needs_arrow_keys (focus))
    return GDK_EVENT_PROPAGATE;
  wt_lesson_advance (lesson, n_steps);
  return GDK_EVENT_STOP;
}

void
wt_window_init_keys (WtWindow *self)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();
  GtkEventController *steps = gtk_event_controller_key_new ();
  GtkEventController *early = gtk_shortcut_controller_new ();

  /* GtkPaned would take F6 for itself. */
  add_shortcut (early, gtk_keyval_trigger_new (GDK_KEY_F6, 0), "win.focus-network", NULL);
  gtk_event_controller_set_propagation_phase (early, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), early);

  /* First, since a menu learns an action's key only if the controller has a widget. */
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    add_shortcut (controller, gtk_shortcut_trigger_parse_string (shortcuts[i].keys),
                  shortcuts[i].action, NULL);
  for (const WtTool *const *tool = wt_tools; *tool != NULL; tool++)
    add_shortcut (controller, gtk_keyval_trigger_new ((*tool)->key, 0), "win.tool",
                  g_variant_new_string ((*tool)->name));
  for (guint number = 1; number <= N_WAVELENGTH_KEYS; number++)
    add_shortcut (controller, gtk_keyval_trigger_new (GDK_KEY_0 + number, 0), "win.wavelength",
                  g_variant_new_uint32 (number));

  gtk_event_controller_set_propagation_phase (steps, GTK_PHASE_CAPTURE);
  wt_signal_follow (steps, "key-pressed", step_key_pressed, self);
  gtk_widget_add_controller (GTK_WIDGET (self), steps);
}
