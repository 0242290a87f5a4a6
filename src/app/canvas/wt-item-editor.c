#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/wt-item-editor.h"
#include "app/editor/wt-commands.h"
#include "app/editor/wt-explain.h"
#include "app/widgets/wt-widgets.h"
#include "formats/import/wt-node-matcher.h"
#include "model/edit/wt-edits.h"
#include "model/edit/wt-typed-values.h"

struct _WtItemEditor
{
  GtkPopover parent_instance;

  GtkLabel *heading;
  GtkWidget *node_form;
  GtkEditable *node_name;
  GtkWidget *link_form;
  GtkEditable *length;
  GtkCheckButton *lit;
  GtkLabel *loads;
  GtkWidget *request_form;
  GtkEditable *from;
  GtkEditable *to;
  GtkEditable *request_name;
  GtkSpinButton *count;
  GtkLabel *problem;

  WtEditor *editor;
  WtPick item;
  gboolean settled; /* applied, or given up */
};

G_DEFINE_FINAL_TYPE (WtItemEditor, wt_item_editor, GTK_TYPE_POPOVER)

static const char *
node_name (WtItemEditor *self, WtNode node)
{
  return wt_network_node (wt_editor_get_network (self->editor), node)->name;
}

static void
append_load (GString *text, WtItemEditor *self, WtEdge fibre)
{
  g_autofree char *load = wt_explain_fibre (self->editor, self->item.index, fibre.from);
  g_autofree char *markup = g_markup_printf_escaped (
      "<b>%s → %s</b>\n%s", node_name (self, fibre.from), node_name (self, fibre.to), load);

  g_string_append_printf (text, "%s%s", text->len > 0 ? "\n" : "", markup);
}

static char *
format_length (double km)
{
  return km >= 0 ? g_strdup_printf ("%.10g", km) : g_strdup ("");
}

static void
show_link (WtItemEditor *self)
{
  const WtLinkItem *link = wt_network_link (wt_editor_get_network (self->editor), self->item.index);
  g_autofree char *km = format_length (link->km);
  g_autoptr (GString) loads = g_string_new (NULL);

  gtk_editable_set_text (self->length, km);
  gtk_check_button_set_active (self->lit, link->lit);
  append_load (loads, self, (WtEdge){ link->from, link->to });
  append_load (loads, self, (WtEdge){ link->to, link->from });
  gtk_label_set_markup (self->loads, loads->str);
  gtk_widget_set_visible (GTK_WIDGET (self->loads), link->lit);
}

static void
show_request (WtItemEditor *self)
{
  const WtRequestItem *request =
      wt_network_request (wt_editor_get_network (self->editor), self->item.index);

  gtk_editable_set_text (self->from, node_name (self, request->from));
  gtk_editable_set_text (self->to, node_name (self, request->to));
  gtk_editable_set_text (self->request_name, request->name != NULL ? request->name : "");
  gtk_spin_button_set_range (self->count, 1, WT_MAX_CHANNELS);
  gtk_spin_button_set_value (self->count, request->count);
}

static gboolean
change_length (WtItemEditor *self, WtNetwork *network, GError **error)
{
  g_autofree char *shown = format_length (wt_network_link (network, self->item.index)->km);
  const char *typed = gtk_editable_get_text (self->length);
  double km;

  /* What was shown is rounded, so it must not replace the length. */
  return g_str_equal (typed, shown)
         || (wt_parse_length (typed, &km, error)
             && wt_edit_set_length (network, self->item.index, km, error));
}

static gboolean
change_request (WtItemEditor *self, WtNetwork *network, GError **error)
{
  g_autoptr (WtNames) names = wt_names_new (wt_editor_get_network (self->editor));
  WtRequestItem changed = { .name = gtk_editable_get_text (self->request_name) };

  gtk_spin_button_update (self->count);
  changed.count = (guint) gtk_spin_button_get_value_as_int (self->count);
  changed.from = wt_names_find (names, gtk_editable_get_text (self->from), error);
  changed.to = changed.from != WT_NO_NODE
                   ? wt_names_find (names, gtk_editable_get_text (self->to), error)
                   : WT_NO_NODE;
  return changed.to != WT_NO_NODE
         && wt_edit_change_request (network, self->item.index, &changed, error);
}

static gboolean
try_to_apply (WtItemEditor *self, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);
  gboolean lit = gtk_check_button_get_active (self->lit);

  if (self->item.kind == WT_PICK_NODE)
    self->settled = wt_edit_rename_node (network, self->item.index,
                                         gtk_editable_get_text (self->node_name), error);
  else if (self->item.kind == WT_PICK_LINK)
    self->settled = change_length (self, network, error);
  else
    self->settled = change_request (self, network, error);
  if (!self->settled)
    return FALSE;

  if (self->item.kind == WT_PICK_LINK && lit != wt_network_link (network, self->item.index)->lit)
    wt_command_set_lit (self->editor, network, self->item.index, lit);
  else
    wt_command_conclude (self->editor, network, NULL);
  return TRUE;
}

static void
apply (WtItemEditor *self)
{
  g_autoptr (GError) error = NULL;

  if (self->settled || try_to_apply (self, &error))
    gtk_popover_popdown (GTK_POPOVER (self));
  else
    wt_label_show_text (self->problem, error->message);
}

static void
swap_ends (WtItemEditor *self)
{
  g_autofree char *from = g_strdup (gtk_editable_get_text (self->from));

  gtk_editable_set_text (self->from, gtk_editable_get_text (self->to));
  gtk_editable_set_text (self->to, from);
}

/* After any other edit, the item may be gone or have another number. */
static void
editor_changed (WtItemEditor *self, WtChange changes)
{
  if (!(changes & WT_CHANGED_NETWORK))
    return;
  self->settled = TRUE;
  gtk_popover_popdown (GTK_POPOVER (self));
}

static gboolean
key_pressed (WtItemEditor *self, guint key)
{
  self->settled |= key == GDK_KEY_Escape;
  return GDK_EVENT_PROPAGATE;
}

static void
closed (WtItemEditor *self)
{
  g_autoptr (GError) error = NULL;

  if (!self->settled && !try_to_apply (self, &error))
    wt_editor_tell (self->editor, FALSE, "%s", error->message);
}

static void
wt_item_editor_class_init (WtItemEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  wt_widget_class_set_template (widget_class, "wt-item-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, heading);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, node_form);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, node_name);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, link_form);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, length);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, lit);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, loads);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, request_form);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, from);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, to);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, request_name);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, count);
  gtk_widget_class_bind_template_child (widget_class, WtItemEditor, problem);
  gtk_widget_class_bind_template_callback (widget_class, apply);
  gtk_widget_class_bind_template_callback (widget_class, swap_ends);
}

static void
wt_item_editor_init (WtItemEditor *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  wt_spin_button_activate_default (self->count);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  wt_signal_follow (keys, "key-pressed", key_pressed, self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  g_signal_connect (self, "closed", G_CALLBACK (closed), NULL);
}

GtkWidget *
wt_item_editor_new (WtEditor *editor, WtPick item)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtItemEditor *self = g_object_new (WT_TYPE_ITEM_EDITOR, NULL);
  g_autofree char *heading = wt_explain_name (editor, item);

  self->editor = editor;
  self->item = item;
  gtk_label_set_text (self->heading, heading);
  gtk_widget_set_visible (self->node_form, item.kind == WT_PICK_NODE);
  gtk_widget_set_visible (self->link_form, item.kind == WT_PICK_LINK);
  gtk_widget_set_visible (self->request_form, item.kind == WT_PICK_REQUEST);
  if (item.kind == WT_PICK_NODE)
    gtk_editable_set_text (self->node_name, node_name (self, item.index));
  else if (item.kind == WT_PICK_LINK)
    show_link (self);
  else
    show_request (self);
  wt_signal_follow (editor, "changed", editor_changed, self);
  return GTK_WIDGET (self);
}
