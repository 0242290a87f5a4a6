#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-column-grid.h"
#include "app/widgets/wt-widgets.h"
#include "model/wt-signal.h"

#define MAX_COLUMNS 100
#define MAX_CELL_CHARS 22
#define MATRIX_SPAN 3

enum
{
  ROW_ROLE,
  ROW_UNIT,
  ROW_HEADING,
  ROW_FIRST,
};

/* The controls above one column, or above all the cells of a matrix. */
typedef struct
{
  WtColumnGrid *owner;
  char *name; /* for a choice */
  WtColumnRole role;
  GtkDropDown *roles;
  GtkDropDown *units;
} Head;

struct _WtColumnGrid
{
  AdwBin parent_instance;

  GtkGrid *grid;
  WtShape shape;
  char *content; /* all the text, which tells whether the widgets can stay */
  GPtrArray *heads;
  GArray *choices;
  gboolean is_showing;
};

G_DEFINE_FINAL_TYPE (WtColumnGrid, wt_column_grid, ADW_TYPE_BIN)

static guint chosen_signal;

/* The roles that a table of @shape offers, and the units of @role after NULL for none. */
static GArray *
list_roles (WtShape shape)
{
  GArray *roles = g_array_new (FALSE, FALSE, sizeof (WtColumnRole));

  for (WtColumnRole role = 0; role < WT_N_COLUMN_ROLES; role++)
    if (role == WT_COLUMN_NONE || (wt_roles[role].shapes & shape) != 0)
      g_array_append_val (roles, role);
  return roles;
}

static GPtrArray *
list_units (WtColumnRole role)
{
  GPtrArray *units = g_ptr_array_new ();

  g_ptr_array_add (units, NULL);
  for (const WtUnit *unit = wt_units; unit->symbol != NULL; unit++)
    if ((unit->dimension & wt_roles[role].dimensions) != 0)
      g_ptr_array_add (units, (WtUnit *) unit);
  return units;
}

/* Most roles, when given to one column, are taken from any other. */
static void
choose (const Head *head, WtColumnRole role, const WtUnit *unit)
{
  GArray *choices = head->owner->choices;
  WtColumnChoice choice = { role, unit, g_strdup (head->name) };

  for (guint i = choices->len; i-- > 0;)
    {
      const WtColumnChoice *old = &g_array_index (choices, WtColumnChoice, i);

      if (g_str_equal (old->heading, head->name)
          || (old->role == role && role != WT_COLUMN_NONE && role != WT_COLUMN_CIRCUITS))
        g_array_remove_index (choices, i);
    }
  g_array_append_val (choices, choice);
  g_signal_emit (head->owner, chosen_signal, 0);
}

static void
role_selected (const Head *head)
{
  g_autoptr (GArray) roles = list_roles (head->owner->shape);
  guint selected = gtk_drop_down_get_selected (head->roles);

  if (!head->owner->is_showing && selected < roles->len)
    choose (head, g_array_index (roles, WtColumnRole, selected), NULL);
}

static void
unit_selected (const Head *head)
{
  g_autoptr (GPtrArray) units = list_units (head->role);
  guint selected = gtk_drop_down_get_selected (head->units);

  if (!head->owner->is_showing && selected < units->len)
    choose (head, head->role, units->pdata[selected]);
}

static void
free_head (gpointer data)
{
  Head *head = data;

  g_signal_handlers_disconnect_by_data (head->roles, head);
  g_signal_handlers_disconnect_by_data (head->units, head);
  g_free (head->name);
  g_free (head);
}

static gboolean
is_matrix (const WtColumnGrid *self)
{
  return (self->shape & WT_SHAPE_MATRIX) != 0;
}

static GtkDropDown *
add_drop_down (WtColumnGrid *self, GtkStringList *items, const char *name, int column, int row)
{
  GtkWidget *drop_down = gtk_drop_down_new (G_LIST_MODEL (items), NULL);

  gtk_widget_set_tooltip_text (drop_down, name);
  gtk_accessible_reset_relation (GTK_ACCESSIBLE (drop_down), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  wt_widget_set_accessible_name (drop_down, name);
  gtk_widget_set_halign (drop_down, is_matrix (self) ? GTK_ALIGN_START : GTK_ALIGN_FILL);
  gtk_widget_set_margin_bottom (drop_down, 3);
  gtk_grid_attach (self->grid, drop_down, column + is_matrix (self), row,
                   is_matrix (self) ? MATRIX_SPAN : 1, 1);
  return GTK_DROP_DOWN (drop_down);
}

static void
add_head (WtColumnGrid *self, const WtReading *reading, guint index)
{
  Head *head = g_new0 (Head, 1);
  g_autoptr (GArray) roles = list_roles (self->shape);
  GtkStringList *titles = gtk_string_list_new (NULL);
  g_autofree char *name = wt_reading_name_column (reading, index);
  g_autofree char *role_name = is_matrix (self) ? g_strdup (_ ("Role of the Cells"))
                                                : g_strdup_printf (_ ("Role of “%s”"), name);
  g_autofree char *unit_name = is_matrix (self) ? g_strdup (_ ("Unit of the Cells"))
                                                : g_strdup_printf (_ ("Unit of “%s”"), name);

  for (guint i = 0; i < roles->len; i++)
    gtk_string_list_append (titles, _ (wt_roles[g_array_index (roles, WtColumnRole, i)].title));
  head->owner = self;
  head->name = g_steal_pointer (&name);
  head->roles = add_drop_down (self, titles, role_name, (int) index, ROW_ROLE);
  head->units = add_drop_down (self, NULL, unit_name, (int) index, ROW_UNIT);
  g_signal_connect_swapped (head->roles, "notify::selected", G_CALLBACK (role_selected), head);
  g_signal_connect_swapped (head->units, "notify::selected", G_CALLBACK (unit_selected), head);
  g_ptr_array_add (self->heads, head);
}

static void
add_cell (WtColumnGrid *self, const char *text, int column, int row)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE, NULL);

  if (g_utf8_strlen (text, -1) > MAX_CELL_CHARS)
    {
      gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
      gtk_label_set_width_chars (GTK_LABEL (label), MAX_CELL_CHARS);
      gtk_label_set_max_width_chars (GTK_LABEL (label), MAX_CELL_CHARS);
    }
  wt_widget_set_css_class (label, "heading",
                           row == ROW_HEADING || (is_matrix (self) && column == 0));
  gtk_grid_attach (self->grid, label, column, row, 1, 1);
}

static void
rebuild (WtColumnGrid *self, const WtReading *reading)
{
  g_ptr_array_set_size (self->heads, 0);
  self->grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", 3, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->grid), "column-grid");
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->grid));
  for (guint i = 0; i < MIN (reading->columns->len, MAX_COLUMNS); i++)
    {
      const WtShownColumn *column = &g_array_index (reading->columns, WtShownColumn, i);

      if (i == 0 || !is_matrix (self))
        add_head (self, reading, i);
      add_cell (self, column->heading, (int) i, ROW_HEADING);
      for (guint row = 0; row < column->cells->len; row++)
        add_cell (self, column->cells->pdata[row], (int) i, ROW_FIRST + (int) row);
    }
  wt_widget_mend_quirks (GTK_WIDGET (self));
}

static void
show_units (Head *head, const WtShownColumn *column)
{
  g_autoptr (GPtrArray) units = list_units (column->role);
  guint position = 0;

  if (head->role != column->role)
    {
      g_autoptr (GtkStringList) symbols = gtk_string_list_new (NULL);

      for (guint i = 0; i < units->len; i++)
        gtk_string_list_append (symbols,
                                i > 0 ? ((WtUnit *) units->pdata[i])->symbol : _ ("As Written"));
      gtk_drop_down_set_model (head->units, G_LIST_MODEL (symbols));
      head->role = column->role;
    }
  g_ptr_array_find (units, column->unit, &position);
  gtk_drop_down_set_selected (head->units, position);
  gtk_widget_set_visible (GTK_WIDGET (head->units), units->len > 1);
}

static void
show_column (WtColumnGrid *self, const WtShownColumn *column, guint index)
{
  Head *head = self->heads->pdata[index];
  g_autoptr (GArray) roles = list_roles (self->shape);

  for (guint i = 0; i < roles->len; i++)
    if (g_array_index (roles, WtColumnRole, i) == column->role)
      gtk_drop_down_set_selected (head->roles, i);
  show_units (head, column);
  wt_widget_set_css_class (GTK_WIDGET (head->roles), "warning", column->is_doubted);
  for (guint row = 0; !is_matrix (self) && row <= column->cells->len; row++)
    {
      GtkWidget *cell = gtk_grid_get_child_at (self->grid, (int) index, ROW_HEADING + (int) row);

      wt_widget_set_css_class (cell, "dim-label",
                               column->role == WT_COLUMN_NONE && !column->is_doubted);
      wt_widget_set_css_class (cell, "warning", column->is_doubted);
    }
}

static char *
join_content (const WtReading *reading)
{
  GString *content = g_string_new (NULL);

  for (guint i = 0; i < MIN (reading->columns->len, MAX_COLUMNS); i++)
    {
      const WtShownColumn *column = &g_array_index (reading->columns, WtShownColumn, i);

      g_string_append_printf (content, "\n%s", column->heading);
      for (guint row = 0; row < column->cells->len; row++)
        g_string_append_printf (content, "\t%s", (char *) column->cells->pdata[row]);
    }
  return g_string_free (content, FALSE);
}

void
wt_column_grid_show (WtColumnGrid *self, const WtReading *reading)
{
  g_return_if_fail (WT_IS_COLUMN_GRID (self));
  g_return_if_fail (reading != NULL);

  g_autofree char *before = self->content;

  self->is_showing = TRUE;
  self->content = join_content (reading);
  if (self->shape != reading->shape || g_strcmp0 (before, self->content) != 0)
    {
      self->shape = reading->shape;
      rebuild (self, reading);
    }
  for (guint i = 0; i < self->heads->len; i++)
    show_column (self, &g_array_index (reading->columns, WtShownColumn, i), i);
  self->is_showing = FALSE;
}

const GArray *
wt_column_grid_get_choices (WtColumnGrid *self)
{
  g_return_val_if_fail (WT_IS_COLUMN_GRID (self), NULL);

  return self->choices;
}

void
wt_column_grid_forget_choices (WtColumnGrid *self)
{
  g_return_if_fail (WT_IS_COLUMN_GRID (self));

  g_array_set_size (self->choices, 0);
}

static void
wt_column_grid_dispose (GObject *object)
{
  WtColumnGrid *self = WT_COLUMN_GRID (object);

  g_clear_pointer (&self->heads, g_ptr_array_unref);
  g_clear_pointer (&self->choices, g_array_unref);
  g_clear_pointer (&self->content, g_free);

  G_OBJECT_CLASS (wt_column_grid_parent_class)->dispose (object);
}

static void
wt_column_grid_class_init (WtColumnGridClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = wt_column_grid_dispose;
  chosen_signal = wt_signal_new (WT_TYPE_COLUMN_GRID, "chosen");
}

static void
wt_column_grid_init (WtColumnGrid *self)
{
  self->heads = g_ptr_array_new_with_free_func (free_head);
  self->choices = wt_column_choices_new ();
}
