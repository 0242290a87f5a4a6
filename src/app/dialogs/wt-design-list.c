#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-design-list.h"
#include "app/widgets/wt-widgets.h"

typedef enum
{
  COLUMN_NAME,
  COLUMN_WAVELENGTHS,
  COLUMN_FITS,
  COLUMN_TREES,
  COLUMN_FILTERS,
  COLUMN_LIT,
  COLUMN_LONGEST,
  N_COLUMNS,
} Column;

static const char *const headings[N_COLUMNS] = {
  [COLUMN_NAME] = N_ ("Best found"),    [COLUMN_WAVELENGTHS] = N_ ("Wavelengths"),
  [COLUMN_FITS] = N_ ("Fits"),          [COLUMN_TREES] = N_ ("Trees"),
  [COLUMN_FILTERS] = N_ ("Filters"),    [COLUMN_LIT] = N_ ("Lit km"),
  [COLUMN_LONGEST] = N_ ("Longest km"),
};

/* In pixels; the name takes what is left. */
static const int widths[N_COLUMNS] = { 110, 84, 48, 48, 48, 60, 78 };

guint
wt_design_list_count (const WtDesignResult *result)
{
  return result != NULL ? result->options->len + 1 : 0;
}

const WtDesign *
wt_design_list_get (const WtDesignResult *result, guint place)
{
  g_return_val_if_fail (place < wt_design_list_count (result), NULL);

  return place == WT_DESIGN_TODAY
             ? result->before
             : g_array_index (result->options, WtDesignOption, place - 1).design;
}

char *
wt_design_list_name (const WtDesignResult *result, guint place)
{
  g_return_val_if_fail (place < wt_design_list_count (result), NULL);

  const WtDesignOption *option;

  if (place == WT_DESIGN_TODAY)
    return g_strdup (_ ("Today"));
  option = &g_array_index (result->options, WtDesignOption, place - 1);
  if (option->max_added == 0)
    return g_strdup (_ ("No new filter"));
  return g_strdup_printf (
      option->design->n_added == option->max_added
          ? ngettext ("%u new filter", "%u new filters", option->max_added)
          : ngettext ("Up to %u new filter", "Up to %u new filters", option->max_added),
      option->max_added);
}

static GtkLabel *
get_cell (GtkGrid *cells, Column column)
{
  return GTK_LABEL (gtk_grid_get_child_at (cells, column, 0));
}

static GtkGrid *
new_cells (void)
{
  GtkGrid *cells = g_object_new (GTK_TYPE_GRID, "column-spacing", 4, NULL);

  gtk_widget_add_css_class (GTK_WIDGET (cells), "design-cells");
  for (Column column = COLUMN_NAME; column < N_COLUMNS; column++)
    {
      gboolean is_name = column == COLUMN_NAME;
      GtkWidget *cell =
          g_object_new (GTK_TYPE_LABEL, "xalign", is_name ? 0.0 : 1.0, "hexpand", is_name,
                        "justify", is_name ? GTK_JUSTIFY_LEFT : GTK_JUSTIFY_RIGHT, "wrap", TRUE,
                        "max-width-chars", 1, "width-request", widths[column], NULL);

      wt_widget_set_css_class (cell, "numeric", !is_name);
      gtk_grid_attach (cells, cell, column, 0, 1, 1);
    }
  return cells;
}

GtkWidget *
wt_design_list_new_headings (void)
{
  GtkGrid *cells = new_cells ();

  gtk_widget_add_css_class (GTK_WIDGET (cells), "caption-heading");
  for (Column column = COLUMN_NAME; column < N_COLUMNS; column++)
    gtk_label_set_text (get_cell (cells, column), _ (headings[column]));
  return GTK_WIDGET (cells);
}

static GtkListBoxRow *
append_row (GtkListBox *list)
{
  GtkGrid *cells = new_cells ();
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", cells, NULL);
  GtkWidget *faults = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, NULL);

  gtk_widget_set_css_classes (faults, (const char *[]){ "caption", "warning", NULL });
  gtk_grid_attach (cells, faults, COLUMN_NAME, 1, N_COLUMNS, 1);
  gtk_widget_add_css_class (GTK_WIDGET (get_cell (cells, COLUMN_WAVELENGTHS)), "heading");
  gtk_list_box_append (list, row);
  return GTK_LIST_BOX_ROW (row);
}

static void
add_fault (GString *faults, const char *format, guint count)
{
  if (count == 0)
    return;
  if (faults->len > 0)
    g_string_append (faults, " · ");
  g_string_append_printf (faults, format, count);
}

static char *
describe_faults (const WtDesign *design)
{
  GString *faults = g_string_new (NULL);

  add_fault (faults,
             ngettext ("%u request has no route", "%u requests have no route", design->n_unrouted),
             design->n_unrouted);
  add_fault (faults,
             ngettext ("%u route is too long", "%u routes are too long", design->n_too_long),
             design->n_too_long);
  add_fault (
      faults,
      ngettext ("%u group is not diverse", "%u groups are not diverse", design->n_not_diverse),
      design->n_not_diverse);
  add_fault (
      faults,
      ngettext ("%u request does not reach", "%u requests do not reach", design->n_not_reaching),
      design->n_not_reaching);
  return g_string_free (faults, FALSE);
}

static char *
format_km (double km)
{
  return km >= 0 ? g_strdup_printf ("%.0f", km) : g_strdup ("–");
}

static void
fill_row (GtkListBoxRow *row, const WtDesignResult *result, guint place)
{
  const WtDesign *design = wt_design_list_get (result, place);
  GtkGrid *cells = GTK_GRID (gtk_list_box_row_get_child (row));
  GtkWidget *fits = GTK_WIDGET (get_cell (cells, COLUMN_FITS));
  GtkWidget *fault_label = gtk_grid_get_child_at (cells, COLUMN_NAME, 1);
  g_autofree char *faults = describe_faults (design);
  g_autoptr (GString) spoken = g_string_new (NULL);
  char *texts[N_COLUMNS] = {
    [COLUMN_NAME] = wt_design_list_name (result, place),
    [COLUMN_WAVELENGTHS] = g_strdup_printf ("%u", design->plan->n_wavelengths),
    [COLUMN_FITS] = g_strdup (design->fits ? _ ("Yes") : _ ("No")),
    [COLUMN_TREES] = g_strdup_printf ("%u", design->n_trees),
    [COLUMN_FILTERS] = g_strdup_printf ("%u", design->snapshot->junctions->n_filters),
    [COLUMN_LIT] = format_km (design->lit_km),
    [COLUMN_LONGEST] = format_km (design->longest_km),
  };

  for (Column column = COLUMN_NAME; column < N_COLUMNS; column++)
    {
      gtk_label_set_text (get_cell (cells, column), texts[column]);
      if (column != COLUMN_NAME)
        g_string_append_printf (spoken, ", %s ", _ (headings[column]));
      g_string_append (spoken, texts[column]);
      g_free (texts[column]);
    }
  if (*faults != '\0')
    g_string_append_printf (spoken, ", %s", faults);
  wt_widget_set_accessible_name (GTK_WIDGET (row), spoken->str);
  wt_widget_set_css_class (fits, "success", design->fits);
  wt_widget_set_css_class (fits, "error", !design->fits);
  wt_label_show_text (GTK_LABEL (fault_label), faults);
}

void
wt_design_list_fill (GtkListBox *list, const WtDesignResult *result)
{
  g_return_if_fail (GTK_IS_LIST_BOX (list));

  guint n_rows = wt_design_list_count (result);
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (list, (int) n_rows)) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (row));
  for (guint place = 0; place < n_rows; place++)
    {
      row = gtk_list_box_get_row_at_index (list, (int) place);
      fill_row (row != NULL ? row : append_row (list), result, place);
    }
}

static gboolean
reveal_selected (GtkWidget *list, GdkFrameClock *clock, gpointer data)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (GTK_LIST_BOX (list));
  graphene_rect_t bounds;

  if (row != NULL && gtk_widget_compute_bounds (GTK_WIDGET (row), list, &bounds))
    gtk_adjustment_clamp_page (gtk_list_box_get_adjustment (GTK_LIST_BOX (list)), bounds.origin.y,
                               bounds.origin.y + bounds.size.height);
  return G_SOURCE_REMOVE;
}

/* A new row has no place until the next frame. */
static void
reveal_selected_soon (GtkWidget *list)
{
  gtk_widget_add_tick_callback (list, reveal_selected, NULL, NULL);
}

void
wt_design_list_keep_selection_in_view (GtkListBox *list)
{
  g_return_if_fail (GTK_IS_LIST_BOX (list));

  g_signal_connect (list, "row-selected", G_CALLBACK (reveal_selected_soon), NULL);
  g_signal_connect_object (gtk_list_box_get_adjustment (list), "changed",
                           G_CALLBACK (reveal_selected_soon), list, G_CONNECT_SWAPPED);
}
