#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-properties-dialog.h"
#include "app/editor/wt-commands.h"
#include "app/widgets/wt-widgets.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/edit/wt-mode-edits.h"
#include "model/edit/wt-typed-values.h"
#include "model/network/wt-limits.h"

struct _WtPropertiesDialog
{
  AdwWindow parent_instance;

  GtkEditable *title;
  GtkTextBuffer *description;
  GtkAdjustment *spacing;
  GtkAdjustment *first;
  GtkAdjustment *channels;
  GtkSwitch *flexible;
  GtkWidget *spacing_button;
  GtkEditable *reserved;
  GtkLabel *range;
  GtkWidget *apply;

  WtEditor *editor;
};

G_DEFINE_FINAL_TYPE (WtPropertiesDialog, wt_properties_dialog, ADW_TYPE_WINDOW)

static WtGrid
chosen_grid (WtPropertiesDialog *self)
{
  return (WtGrid){ gtk_adjustment_get_value (self->spacing),
                   (int) gtk_adjustment_get_value (self->first),
                   (guint) gtk_adjustment_get_value (self->channels),
                   gtk_switch_get_active (self->flexible) };
}

static void
check (WtPropertiesDialog *self)
{
  WtGrid grid = chosen_grid (self);
  g_autoptr (GError) error = NULL;
  g_autofree char *range = NULL;
  g_autoptr (GArray) reserved = wt_parse_slots (gtk_editable_get_text (self->reserved), &error);

  g_autoptr (WtNetwork) trial = NULL;

  /* A spin button may settle its value as the dialog closes. */
  if (self->editor == NULL)
    return;
  trial = wt_editor_begin (self->editor);

  if (reserved != NULL && wt_grid_check (&grid, &error) && wt_edit_set_grid (trial, &grid, &error)
      && wt_check_name_length (gtk_editable_get_text (self->title), &error))
    range = g_strdup_printf (_ ("From %.7g THz (%.2f nm) to %.7g THz (%.2f nm)"),
                             wt_grid_terahertz (&grid, 1), wt_grid_nanometres (&grid, 1, 1),
                             wt_grid_terahertz (&grid, grid.n_channels),
                             wt_grid_nanometres (&grid, grid.n_channels, 1));
  gtk_label_set_text (self->range, range != NULL ? range : error->message);
  wt_widget_set_css_class (GTK_WIDGET (self->range), "error", range == NULL);
  gtk_widget_set_sensitive (self->apply, range != NULL);
}

static void
show_grid (WtPropertiesDialog *self, const WtGrid *grid)
{
  gtk_adjustment_set_value (self->spacing, grid->spacing_ghz);
  gtk_adjustment_set_value (self->first, grid->first_n);
  gtk_adjustment_set_value (self->channels, grid->n_channels);
}

/* The numbers of one kind of grid make little sense on the other. */
static void
kind_changed (WtPropertiesDialog *self)
{
  const WtGrid *own = &wt_network_header (wt_editor_get_network (self->editor))->grid;
  gboolean flexible = gtk_switch_get_active (self->flexible);

  gtk_widget_set_sensitive (self->spacing_button, !flexible);
  show_grid (self, flexible == own->flexible ? own
                   : flexible                ? wt_grid_get_flexible ()
                                             : wt_list_grid_presets (NULL));
  check (self);
}

static const char *
unless_blank (char *text)
{
  return *g_strstrip (text) != '\0' ? text : NULL;
}

static void
apply_clicked (WtPropertiesDialog *self)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);
  WtHeader header = *wt_network_header (network);
  g_autofree char *title = g_strdup (gtk_editable_get_text (self->title));
  g_autofree char *description = NULL;
  g_autoptr (GError) error = NULL;
  WtGrid grid = chosen_grid (self);
  g_autoptr (GArray) reserved = wt_parse_slots (gtk_editable_get_text (self->reserved), NULL);

  g_object_get (self->description, "text", &description, NULL);
  header.title = unless_blank (title);
  header.description = unless_blank (description);
  wt_network_set_header (network, &header);
  wt_edit_set_grid (network, &grid, &error);
  wt_edit_reserve (network, reserved);
  wt_command_conclude (self->editor, network, error);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
wt_properties_dialog_dispose (GObject *object)
{
  g_clear_object (&WT_PROPERTIES_DIALOG (object)->editor);

  G_OBJECT_CLASS (wt_properties_dialog_parent_class)->dispose (object);
}

static void
wt_properties_dialog_class_init (WtPropertiesDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_properties_dialog_dispose;
  wt_widget_class_set_template (widget_class, "wt-properties-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, title);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, description);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, spacing);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, first);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, channels);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, range);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, flexible);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, spacing_button);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, reserved);
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, apply);
  gtk_widget_class_bind_template_callback (widget_class, check);
  gtk_widget_class_bind_template_callback (widget_class, kind_changed);
  gtk_widget_class_bind_template_callback (widget_class, apply_clicked);
}

static void
wt_properties_dialog_init (WtPropertiesDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
wt_properties_dialog_new (WtEditor *editor)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtPropertiesDialog *self = g_object_new (WT_TYPE_PROPERTIES_DIALOG, NULL);
  const WtHeader *header = wt_network_header (wt_editor_get_network (editor));
  g_autofree char *reserved = wt_format_slots (header->reserved, header->n_reserved);

  self->editor = g_object_ref (editor);
  gtk_editable_set_text (self->title, header->title != NULL ? header->title : "");
  gtk_text_buffer_set_text (self->description,
                            header->description != NULL ? header->description : "", -1);
  gtk_editable_set_text (self->reserved, reserved);
  gtk_switch_set_active (self->flexible, header->grid.flexible);
  kind_changed (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->title));
  return GTK_WINDOW (self);
}
