#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-properties-dialog.h"
#include "app/editor/wt-commands.h"
#include "app/widgets/wt-widgets.h"
#include "model/network/wt-limits.h"

struct _WtPropertiesDialog
{
  AdwWindow parent_instance;

  GtkEditable *title;
  GtkTextBuffer *description;
  GtkAdjustment *spacing;
  GtkAdjustment *first;
  GtkAdjustment *channels;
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
                   (guint) gtk_adjustment_get_value (self->channels) };
}

static void
check (WtPropertiesDialog *self)
{
  WtGrid grid = chosen_grid (self);
  g_autoptr (GError) error = NULL;
  g_autofree char *range = NULL;

  if (wt_grid_check (&grid, &error)
      && wt_check_name_length (gtk_editable_get_text (self->title), &error))
    range = g_strdup_printf (_ ("From %.7g THz (%.2f nm) to %.7g THz (%.2f nm)"),
                             wt_grid_terahertz (&grid, 1), wt_grid_nanometres (&grid, 1, 1),
                             wt_grid_terahertz (&grid, grid.n_channels),
                             wt_grid_nanometres (&grid, grid.n_channels, 1));
  gtk_label_set_text (self->range, range != NULL ? range : error->message);
  wt_widget_set_css_class (GTK_WIDGET (self->range), "error", range == NULL);
  gtk_widget_set_sensitive (self->apply, range != NULL);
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

  g_object_get (self->description, "text", &description, NULL);
  header.title = unless_blank (title);
  header.description = unless_blank (description);
  header.grid = chosen_grid (self);
  wt_network_set_header (network, &header);
  wt_command_conclude (self->editor, network, NULL);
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
  gtk_widget_class_bind_template_child (widget_class, WtPropertiesDialog, apply);
  gtk_widget_class_bind_template_callback (widget_class, check);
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

  self->editor = g_object_ref (editor);
  gtk_editable_set_text (self->title, header->title != NULL ? header->title : "");
  gtk_text_buffer_set_text (self->description,
                            header->description != NULL ? header->description : "", -1);
  gtk_adjustment_set_value (self->spacing, header->grid.spacing_ghz);
  gtk_adjustment_set_value (self->first, header->grid.first_n);
  gtk_adjustment_set_value (self->channels, header->grid.n_channels);
  check (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->title));
  return GTK_WINDOW (self);
}
