#include "config.h"

#include "app/inspector/wt-field-control.h"

#include <glib/gi18n.h>

#include "app/widgets/wt-widgets.h"
#include "draw/paint/wt-text-layout.h"

#define MAX_CHOICE_CHARS 12

struct _WtFieldControl
{
  AdwBin parent_instance;

  GtkWidget *editing;
  GtkEntry *entry;
  GtkWidget *fewer;
  GtkWidget *more;
  GtkCheckButton *check;
  GtkLabel *fact;
  GtkLabel *problem;
  GtkMenuButton *choices;

  WtEditor *editor;
  WtItemKind kind;
  const WtField *field;
  WtSelection *typed_for; /* NULL unless the entry holds text that has not been applied */
  gboolean refreshing;
  guint applier;
};

G_DEFINE_FINAL_TYPE (WtFieldControl, wt_field_control, ADW_TYPE_BIN)

static const GArray *
selected_items (WtFieldControl *self)
{
  return wt_editor_get_selected (self->editor, self->kind);
}

static void
show_problem (WtFieldControl *self, const GError *error)
{
  wt_label_show_text (self->problem, error != NULL ? error->message : NULL);
  wt_widget_set_css_class (GTK_WIDGET (self->entry), "error", error != NULL);
}

static void
drop_typed (WtFieldControl *self)
{
  g_clear_handle_id (&self->applier, g_source_remove);
  g_clear_pointer (&self->typed_for, wt_selection_free);
  show_problem (self, NULL);
  if (selected_items (self)->len > 0)
    wt_field_control_refresh (self);
}

static gboolean
apply_typed (WtFieldControl *self, GError **error)
{
  g_autoptr (WtSelection) typed_for = g_steal_pointer (&self->typed_for);
  g_autofree char *typed = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  g_autoptr (GArray) items =
      typed_for != NULL
          ? wt_selection_list (typed_for, wt_editor_get_network (self->editor), self->kind)
          : NULL;

  if (items != NULL && items->len > 0 && !self->field->change (self->editor, items, typed, error))
    {
      self->typed_for = g_steal_pointer (&typed_for);
      return FALSE;
    }
  drop_typed (self);
  return TRUE;
}

static void
activated (WtFieldControl *self)
{
  g_autoptr (GError) error = NULL;

  if (apply_typed (self, &error))
    gtk_editable_select_region (GTK_EDITABLE (self->entry), 0, -1);
  else
    show_problem (self, error);
}

/* The user is elsewhere by now, so a refusal becomes a notice. */
static void
moved_on (WtFieldControl *self)
{
  g_autoptr (GError) error = NULL;

  if (self->typed_for == NULL || apply_typed (self, &error))
    return;
  drop_typed (self);
  wt_editor_tell (self->editor, FALSE, "%s", error->message);
}

static void
move_on_when_idle (gpointer user_data)
{
  WtFieldControl *self = user_data;

  self->applier = 0;
  moved_on (self);
}

/* Nothing may be edited while the editor announces a change, or the focus is on its way. */
static void
queue_moving_on (WtFieldControl *self)
{
  if (self->typed_for != NULL && self->applier == 0)
    self->applier = g_idle_add_once (move_on_when_idle, self);
}

static void
text_changed (WtFieldControl *self)
{
  if (!self->refreshing && self->typed_for == NULL)
    self->typed_for = wt_selection_copy (wt_editor_get_selection (self->editor));
}

static void
step (WtFieldControl *self, int change)
{
  g_autofree char *text = NULL;

  moved_on (self);
  if (!gtk_widget_is_sensitive (change > 0 ? self->more : self->fewer))
    return;
  text = g_strdup_printf (
      "%.0f", self->field->measure (self->editor, wt_item_at (selected_items (self), 0)) + change);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), text);
  activated (self);
}

static void
step_clicked (WtFieldControl *self, GtkWidget *button)
{
  step (self, button == self->more ? 1 : -1);
}

static gboolean
key_pressed (WtFieldControl *self, guint key)
{
  if (key == GDK_KEY_Escape && self->typed_for != NULL)
    drop_typed (self);
  else if ((key == GDK_KEY_Up || key == GDK_KEY_Down) && (self->field->flags & WT_FIELD_COUNTS))
    step (self, key == GDK_KEY_Up ? 1 : -1);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
toggled (WtFieldControl *self)
{
  g_autoptr (GArray) items = NULL;

  if (self->refreshing)
    return;
  items = g_array_copy ((GArray *) selected_items (self));
  self->field->toggle (self->editor, items, gtk_check_button_get_active (self->check));
  if (selected_items (self)->len > 0)
    wt_field_control_refresh (self);
}

static void
editor_changed (WtFieldControl *self, WtChange changes)
{
  if (changes & WT_CHANGED_DOCUMENT)
    drop_typed (self);
  else if (changes & WT_CHANGED_SELECTION)
    queue_moving_on (self);
}

static void
wt_field_control_dispose (GObject *object)
{
  WtFieldControl *self = WT_FIELD_CONTROL (object);

  g_clear_handle_id (&self->applier, g_source_remove);
  g_clear_pointer (&self->typed_for, wt_selection_free);

  G_OBJECT_CLASS (wt_field_control_parent_class)->dispose (object);
}

static gboolean
wt_field_control_grab_focus (GtkWidget *widget)
{
  WtFieldControl *self = WT_FIELD_CONTROL (widget);

  return self->field->change != NULL && gtk_widget_grab_focus (GTK_WIDGET (self->entry));
}

static void
wt_field_control_class_init (WtFieldControlClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_field_control_dispose;
  widget_class->grab_focus = wt_field_control_grab_focus;
  wt_widget_class_set_template (widget_class, "wt-field-control.ui");
  gtk_widget_class_bind_template_child (widget_class, WtFieldControl, editing);
  gtk_widget_class_bind_template_child (widget_class, WtFieldControl, entry);
  gtk_widget_class_bind_template_child (widget_class, WtFieldControl, fewer);
  gtk_widget_class_bind_template_child (widget_class, WtFieldControl, more);
  gtk_widget_class_bind_template_child (widget_class, WtFieldControl, check);
  gtk_widget_class_bind_template_child (widget_class, WtFieldControl, fact);
  gtk_widget_class_bind_template_child (widget_class, WtFieldControl, problem);
  gtk_widget_class_bind_template_child (widget_class, WtFieldControl, choices);
  gtk_widget_class_bind_template_callback (widget_class, activated);
  gtk_widget_class_bind_template_callback (widget_class, text_changed);
  gtk_widget_class_bind_template_callback (widget_class, queue_moving_on);
  gtk_widget_class_bind_template_callback (widget_class, step_clicked);
  gtk_widget_class_bind_template_callback (widget_class, key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, toggled);
}

static void
wt_field_control_init (WtFieldControl *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void update_choices (GtkMenuButton *button, gpointer control);

WtFieldControl *
wt_field_control_new (WtEditor *editor, WtItemKind kind, const WtField *field)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor) && field != NULL, NULL);

  WtFieldControl *self = g_object_new (WT_TYPE_FIELD_CONTROL, NULL);

  self->editor = editor;
  self->kind = kind;
  self->field = field;
  gtk_widget_set_visible (self->editing,
                          field->change != NULL && !(field->flags & WT_FIELD_CHOSEN));
  gtk_widget_set_visible (self->fewer, field->flags & WT_FIELD_COUNTS);
  gtk_widget_set_visible (self->more, field->flags & WT_FIELD_COUNTS);
  gtk_widget_set_visible (GTK_WIDGET (self->check), field->toggle != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->fact), field->change == NULL && field->toggle == NULL
                                                       && wt_field_has_value (field));
  if (field->offer != NULL)
    {
      gtk_menu_button_set_label (self->choices, _ (field->offer_label));
      gtk_menu_button_set_create_popup_func (self->choices, update_choices, self, NULL);
    }
  wt_widget_set_accessible_name (GTK_WIDGET (self->entry), _ (field->title));
  wt_widget_set_accessible_name (GTK_WIDGET (self->check), _ (field->title));
  wt_signal_follow (editor, "changed", editor_changed, self);
  return self;
}

static void
show_value (WtFieldControl *self)
{

  const WtField *field = self->field;
  guint first = wt_item_at (selected_items (self), 0);
  gboolean uniform = wt_field_is_uniform (field, self->editor, selected_items (self));
  g_autofree char *text = uniform ? wt_field_format (field, self->editor, first) : g_strdup ("");
  /* Translators: the selected items have different values. */
  const char *placeholder = !uniform                     ? _ ("Mixed")
                            : field->placeholder != NULL ? _ (field->placeholder)
                                                         : "";

  self->refreshing = TRUE;
  if (field->toggle != NULL)
    {
      gtk_check_button_set_inconsistent (self->check, !uniform);
      gtk_check_button_set_active (self->check,
                                   uniform && field->measure (self->editor, first) > 0);
    }
  else if (field->flags & WT_FIELD_CHOSEN)
    {
      g_autofree char *label = wt_text_shorten (uniform ? text : placeholder, MAX_CHOICE_CHARS);

      gtk_menu_button_set_label (self->choices, label);
    }
  else if (field->change == NULL)
    gtk_label_set_text (self->fact, *text != '\0' ? text : "–");
  else if (self->typed_for == NULL)
    {
      if (!g_str_equal (text, gtk_editable_get_text (GTK_EDITABLE (self->entry))))
        gtk_editable_set_text (GTK_EDITABLE (self->entry), text);
      gtk_entry_set_placeholder_text (self->entry, placeholder);
      gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry),
                                      GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, placeholder, -1);
      gtk_widget_set_sensitive (self->more, uniform);
      gtk_widget_set_sensitive (self->fewer, uniform && !g_str_equal (text, "1"));
    }
  self->refreshing = FALSE;
}

static void
show_choices (WtFieldControl *self)
{
  GtkPopover *popover = gtk_menu_button_get_popover (self->choices);
  g_autoptr (GMenu) menu = NULL;

  /* A better plan may come while the user is choosing. */
  if (popover != NULL && gtk_widget_get_visible (GTK_WIDGET (popover)))
    return;
  menu = self->field->offer (self->editor, wt_item_at (selected_items (self), 0));
  gtk_widget_set_visible (GTK_WIDGET (self->choices), menu != NULL);
  if (menu != NULL)
    gtk_menu_button_set_menu_model (self->choices, G_MENU_MODEL (menu));
}

/* The counts may have come while the menu was last open. */
static void
update_choices (GtkMenuButton *button, gpointer control)
{
  if (selected_items (control)->len > 0)
    show_choices (control);
}

gboolean
wt_field_control_refresh (WtFieldControl *self)
{
  g_return_val_if_fail (WT_IS_FIELD_CONTROL (self) && selected_items (self)->len > 0, FALSE);

  if (self->field->offer != NULL)
    show_choices (self);
  if (wt_field_has_value (self->field))
    show_value (self);
  return wt_field_has_value (self->field) || gtk_widget_get_visible (GTK_WIDGET (self->choices));
}

void
wt_field_control_show_offer (WtFieldControl *self)
{
  g_return_if_fail (WT_IS_FIELD_CONTROL (self));

  if (gtk_widget_get_mapped (GTK_WIDGET (self->choices)) && !(self->field->flags & WT_FIELD_CHOSEN))
    gtk_menu_button_popup (self->choices);
}
