#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-equipment-dialog.h"
#include "app/widgets/wt-widgets.h"
#include "model/edit/wt-mode-edits.h"
#include "model/edit/wt-typed-values.h"

/* The grid has a row of headings, and its columns are the name, the numbers and a button. */
#define FIRST_MODE_ROW 1
#define REMOVE_COLUMN (WT_N_MODE_PARAMETERS + 1)

typedef struct
{
  GtkEditable *name;
  GtkEditable *numbers[WT_N_MODE_PARAMETERS];
  GtkWidget *remove;
  const WtMode *formerly; /* in the network that the dialog was opened on; or NULL */
} ModeRow;

struct _WtEquipmentDialog
{
  AdwWindow parent_instance;

  GtkWidget *apply;
  GtkWidget *add;
  GtkLabel *problem;
  GtkGrid *line_grid;
  GtkGrid *mode_grid;

  WtEditor *editor;
  WtNetwork *opened;
  GtkEditable *line[WT_N_LINE_PARAMETERS];
  GArray *modes; /* ModeRow */
  gboolean filling;
};

G_DEFINE_FINAL_TYPE (WtEquipmentDialog, wt_equipment_dialog, ADW_TYPE_WINDOW)

/* Marks each entry that is wrong. @error, unless it is set already, says why the first is. */
static void
read_numbers (GtkEditable *const *entries,
              const WtParameter *parameters,
              guint n_parameters,
              void *owner,
              GError **error)
{
  for (guint i = 0; i < n_parameters; i++)
    {
      GError **first = *error == NULL ? error : NULL;
      double value = 0;
      gboolean valid =
          wt_parse_parameter (gtk_editable_get_text (entries[i]), &parameters[i], &value, first)
          && wt_parameter_check (&parameters[i], _ (parameters[i].title), value, first);

      wt_parameter_set (&parameters[i], owner, value);
      wt_widget_set_css_class (GTK_WIDGET (entries[i]), "error", !valid);
    }
}

/* The document's network with what has been typed. */
static WtNetwork *
read_network (WtEquipmentDialog *self, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autofree WtMode *modes = g_new0 (WtMode, self->modes->len + 1);
  g_autofree const char **formerly = g_new0 (const char *, self->modes->len + 1);
  WtLine line = { 0 };

  read_numbers (self->line, wt_line_parameters, WT_N_LINE_PARAMETERS, &line, error);
  for (guint i = 0; i < self->modes->len; i++)
    {
      const ModeRow *row = &g_array_index (self->modes, ModeRow, i);
      gboolean was_right = *error == NULL;

      g_ptr_array_add (names, g_strstrip (g_strdup (gtk_editable_get_text (row->name))));
      modes[i].name = g_ptr_array_index (names, i);
      modes[i].extra = row->formerly != NULL ? row->formerly->extra : NULL;
      formerly[i] = row->formerly != NULL ? row->formerly->name : NULL;
      read_numbers (row->numbers, wt_mode_parameters, WT_N_MODE_PARAMETERS, &modes[i], error);
      if (was_right && *modes[i].name != '\0')
        g_prefix_error (error, "%s · ", modes[i].name);
    }
  if (*error != NULL
      || !wt_edit_set_equipment (network, &line, modes, formerly, self->modes->len, error))
    return NULL;
  return g_steal_pointer (&network);
}

static void
check (WtEquipmentDialog *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (WtNetwork) network = NULL;

  if (self->filling)
    return;
  network = read_network (self, &error);
  wt_label_show_text (self->problem, error != NULL ? error->message : NULL);
  gtk_widget_set_sensitive (self->apply, network != NULL);
  gtk_widget_set_sensitive (self->add, self->modes->len < WT_MAX_MODES);
  for (guint i = 0; i < self->modes->len; i++)
    gtk_widget_set_sensitive (g_array_index (self->modes, ModeRow, i).remove, self->modes->len > 1);
}

static GtkEditable *
add_entry (WtEquipmentDialog *self,
           GtkGrid *grid,
           guint column,
           guint row,
           const char *title,
           const char *unit)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", 6, "max-width-chars", 6,
                                   "activates-default", TRUE, "hexpand", grid == self->mode_grid,
                                   "xalign", unit != NULL ? 1.0 : 0.0, NULL);
  g_autofree char *name =
      unit != NULL ? g_strdup_printf ("%s (%s)", title, unit) : g_strdup (title);

  wt_widget_set_accessible_name (entry, name);
  wt_signal_follow (entry, "changed", check, self);
  gtk_grid_attach (grid, entry, (int) column, (int) row, 1, 1);
  return GTK_EDITABLE (entry);
}

static GtkWidget *
add_label (GtkGrid *grid, guint column, guint row, const char *text)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, NULL);

  gtk_grid_attach (grid, label, (int) column, (int) row, 1, 1);
  return label;
}

static void
show_numbers (GtkEditable *const *entries,
              const WtParameter *parameters,
              guint n_parameters,
              const void *owner)
{
  for (guint i = 0; i < n_parameters; i++)
    {
      g_autofree char *text = g_strdup_printf ("%.15g", wt_parameter_get (&parameters[i], owner));

      gtk_editable_set_text (entries[i], text);
    }
}

static void
remove_row (WtEquipmentDialog *self, guint index)
{
  g_array_remove_index (self->modes, index);
  gtk_grid_remove_row (self->mode_grid, (int) (FIRST_MODE_ROW + index));
}

static void
remove_clicked (WtEquipmentDialog *self, GtkWidget *button)
{
  guint index = 0;

  while (g_array_index (self->modes, ModeRow, index).remove != button)
    index++;
  gtk_widget_grab_focus (
      GTK_WIDGET (g_array_index (self->modes, ModeRow, index > 0 ? index - 1 : 1).name));
  remove_row (self, index);
  check (self);
}

static void
add_row (WtEquipmentDialog *self, const WtMode *mode)
{
  guint place = FIRST_MODE_ROW + self->modes->len;
  ModeRow row = {
    .name = add_entry (self, self->mode_grid, 0, place, _ ("Name"), NULL),
    .remove = g_object_new (GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic", "has-frame", FALSE,
                            "tooltip-text", _ ("Remove Mode"), NULL),
    .formerly = wt_equipment_find_mode (&wt_network_header (self->opened)->equipment, mode->name),
  };

  for (guint i = 0; i < WT_N_MODE_PARAMETERS; i++)
    row.numbers[i] = add_entry (self, self->mode_grid, i + 1, place,
                                _ (wt_mode_parameters[i].title), wt_mode_parameters[i].unit);
  wt_widget_set_accessible_name (row.remove, _ ("Remove Mode"));
  wt_signal_follow (row.remove, "clicked", remove_clicked, self);
  gtk_grid_attach (self->mode_grid, row.remove, REMOVE_COLUMN, (int) place, 1, 1);

  gtk_editable_set_text (row.name, mode->name);
  show_numbers (row.numbers, wt_mode_parameters, WT_N_MODE_PARAMETERS, mode);
  g_array_append_val (self->modes, row);
}

static void
fill (WtEquipmentDialog *self, const WtEquipment *equipment)
{
  self->filling = TRUE;
  show_numbers (self->line, wt_line_parameters, WT_N_LINE_PARAMETERS, &equipment->line);
  while (self->modes->len > 0)
    remove_row (self, self->modes->len - 1);
  for (guint i = 0; i < equipment->n_modes; i++)
    add_row (self, &equipment->modes[i]);
  self->filling = FALSE;
  check (self);
}

static void
add_clicked (WtEquipmentDialog *self)
{
  WtMode mode = wt_equipment_get_standard ()->modes[0];

  mode.name = "";
  self->filling = TRUE;
  add_row (self, &mode);
  self->filling = FALSE;
  gtk_widget_grab_focus (
      GTK_WIDGET (g_array_index (self->modes, ModeRow, self->modes->len - 1).name));
  check (self);
}

static void
reset_clicked (WtEquipmentDialog *self)
{
  fill (self, wt_equipment_get_standard ());
}

static void
apply_clicked (WtEquipmentDialog *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (WtNetwork) network = read_network (self, &error);

  if (network == NULL)
    {
      wt_label_show_text (self->problem, error->message);
      return;
    }
  if (!wt_equipment_equal (&wt_network_header (network)->equipment,
                           &wt_network_header (wt_editor_get_network (self->editor))->equipment))
    wt_editor_commit (self->editor, network);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
wt_equipment_dialog_dispose (GObject *object)
{
  WtEquipmentDialog *self = WT_EQUIPMENT_DIALOG (object);

  self->filling = TRUE;
  g_clear_pointer (&self->modes, g_array_unref);
  g_clear_pointer (&self->opened, wt_network_unref);
  g_clear_object (&self->editor);
  G_OBJECT_CLASS (wt_equipment_dialog_parent_class)->dispose (object);
}

static void
wt_equipment_dialog_class_init (WtEquipmentDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_equipment_dialog_dispose;
  wt_widget_class_set_template (widget_class, "wt-equipment-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, WtEquipmentDialog, apply);
  gtk_widget_class_bind_template_child (widget_class, WtEquipmentDialog, add);
  gtk_widget_class_bind_template_child (widget_class, WtEquipmentDialog, problem);
  gtk_widget_class_bind_template_child (widget_class, WtEquipmentDialog, line_grid);
  gtk_widget_class_bind_template_child (widget_class, WtEquipmentDialog, mode_grid);
  gtk_widget_class_bind_template_callback (widget_class, add_clicked);
  gtk_widget_class_bind_template_callback (widget_class, reset_clicked);
  gtk_widget_class_bind_template_callback (widget_class, apply_clicked);
}

static void
wt_equipment_dialog_init (WtEquipmentDialog *self)
{
  self->modes = g_array_new (FALSE, FALSE, sizeof (ModeRow));
  gtk_widget_init_template (GTK_WIDGET (self));

  for (guint i = 0; i < WT_N_LINE_PARAMETERS; i++)
    {
      const WtParameter *parameter = &wt_line_parameters[i];

      gtk_widget_set_hexpand (add_label (self->line_grid, 0, i, _ (parameter->title)), TRUE);
      self->line[i] =
          add_entry (self, self->line_grid, 1, i, _ (parameter->title), parameter->unit);
      gtk_widget_add_css_class (add_label (self->line_grid, 2, i, parameter->unit), "dim-label");
    }
  gtk_widget_add_css_class (add_label (self->mode_grid, 0, 0, _ ("Name")), "caption-heading");
  for (guint i = 0; i < WT_N_MODE_PARAMETERS; i++)
    {
      g_autofree char *heading =
          g_strdup_printf ("%s (%s)", _ (wt_mode_parameters[i].title), wt_mode_parameters[i].unit);

      gtk_widget_add_css_class (add_label (self->mode_grid, i + 1, 0, heading), "caption-heading");
    }
}

GtkWindow *
wt_equipment_dialog_new (WtEditor *editor)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtEquipmentDialog *self = g_object_new (WT_TYPE_EQUIPMENT_DIALOG, NULL);
  const WtEquipment *equipment;

  self->editor = g_object_ref (editor);
  self->opened = wt_network_ref (wt_editor_get_network (editor));
  equipment = &wt_network_header (self->opened)->equipment;
  fill (self, equipment);
  if (equipment->fault != NULL)
    {
      /* Translators: %s says what is wrong in the file. */
      g_autofree char *text =
          g_strdup_printf (_ ("%s. Apply puts the values above in its place"), equipment->fault);

      wt_label_show_text (self->problem, text);
    }
  gtk_widget_grab_focus (GTK_WIDGET (self->line[0]));
  return GTK_WINDOW (self);
}
