#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/dialogs/wt-column-grid.h"
#include "app/dialogs/wt-table-preview.h"
#include "app/widgets/wt-widgets.h"
#include "formats/syntax/cells/wt-table.h"
#include "model/wt-signal.h"

#define MAX_CHOICE_CHARS 26

struct _WtTablePreview
{
  AdwBin parent_instance;

  GtkWidget *choosers;
  GtkDropDown *sheet;
  GtkDropDown *layout;
  GtkDropDown *header;
  GtkDropDown *separator; /* in the order of WT_SEPARATORS */
  GtkWidget *table;
  WtColumnGrid *grid;
  GtkWidget *absence;

  /* What is on show. */
  WtTablePart part;
  GArray *layouts; /* the WtTableLayout of each item */
  GArray *headers; /* the line of each item */
  gboolean has_doubt;
  gboolean is_showing;

  char *chosen_sheet;
  WtTableChoices choices; /* but for the sheet and the columns */
};

G_DEFINE_FINAL_TYPE (WtTablePreview, wt_table_preview, ADW_TYPE_BIN)

static guint chosen_signal;
static guint replaced_signal;

/* Showing */

static gboolean
has_items (GtkDropDown *drop_down, const GPtrArray *titles)
{
  GListModel *model = gtk_drop_down_get_model (drop_down);
  gboolean same = model != NULL && g_list_model_get_n_items (model) == titles->len;

  for (guint i = 0; same && i < titles->len; i++)
    same = g_str_equal (gtk_string_list_get_string (GTK_STRING_LIST (model), i), titles->pdata[i]);
  return same;
}

/* Each drop-down lies in a box with its label. One item is no choice. */
static void
offer (GtkDropDown *drop_down, const GPtrArray *titles, guint selected)
{
  if (!has_items (drop_down, titles))
    {
      g_autoptr (GtkStringList) list = gtk_string_list_new (NULL);

      for (guint i = 0; i < titles->len; i++)
        gtk_string_list_append (list, titles->pdata[i]);
      gtk_drop_down_set_model (drop_down, G_LIST_MODEL (list));
    }
  gtk_drop_down_set_selected (drop_down, selected);
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (drop_down)), titles->len > 1);
}

static gboolean
is_offered (GtkDropDown *drop_down)
{
  return gtk_widget_get_visible (gtk_widget_get_parent (GTK_WIDGET (drop_down)));
}

static void
show_sheets (WtTablePreview *self, const GPtrArray *sheets, const char *read)
{
  g_autoptr (GPtrArray) titles = g_ptr_array_new ();
  const char *sheet = self->chosen_sheet != NULL ? self->chosen_sheet : read;
  guint selected = 0;

  g_ptr_array_add (titles, (char *) C_ ("sheet", "Automatic"));
  for (guint i = 0; sheets->len > 1 && i < sheets->len; i++)
    {
      selected = g_strcmp0 (sheet, sheets->pdata[i]) == 0 ? titles->len : selected;
      g_ptr_array_add (titles, sheets->pdata[i]);
    }
  offer (self->sheet, titles, selected);
}

static const char *
name_layout (WtTableLayout layout, gboolean has_direction)
{
  switch (layout)
    {
    case WT_TABLE_MATRIX:
      return has_direction ? _ ("Matrix, From Rows") : C_ ("layout", "Matrix");
    case WT_TABLE_TRANSPOSED:
      return _ ("Matrix, From Columns");
    case WT_TABLE_LEFT_OUT:
      return _ ("Not Read");
    default:
      return C_ ("layout", "List");
    }
}

static void
show_layouts (WtTablePreview *self, const WtReading *reading)
{
  g_autoptr (GPtrArray) titles = g_ptr_array_new ();
  WtTableLayout shown =
      self->choices.layout != WT_TABLE_GUESSED ? self->choices.layout : reading->layout;
  gboolean has_direction = self->part == WT_TABLE_PART_REQUESTS
                           || (reading->shape & (WT_SHAPE_REQUESTS | WT_SHAPE_TRAFFIC_MATRIX)) != 0;
  const gboolean suits[] = { [WT_TABLE_LIST] = TRUE,
                             [WT_TABLE_MATRIX] = self->part != WT_TABLE_PART_NODES,
                             [WT_TABLE_TRANSPOSED] = has_direction,
                             [WT_TABLE_LEFT_OUT] = self->part != WT_TABLE_PART_MAIN };
  guint selected = 0;

  if (shown == WT_TABLE_TRANSPOSED && !has_direction)
    shown = WT_TABLE_MATRIX;
  g_array_set_size (self->layouts, 0);
  for (WtTableLayout layout = 0; shown != WT_TABLE_GUESSED && layout < G_N_ELEMENTS (suits);
       layout++)
    if (suits[layout])
      {
        selected = layout == shown ? titles->len : selected;
        g_ptr_array_add (titles, (char *) name_layout (layout, has_direction));
        g_array_append_val (self->layouts, layout);
      }
  offer (self->layout, titles, selected);
}

static void
show_headers (WtTablePreview *self, const WtReading *reading)
{
  g_autoptr (GPtrArray) titles = g_ptr_array_new_with_free_func (g_free);
  guint header = self->choices.header != 0 ? self->choices.header : reading->header;
  guint selected = 0;

  /* A header that led to a fault can still be changed. */
  if (reading->top_rows->len == 0 && self->choices.header != 0
      && self->choices.layout != WT_TABLE_LEFT_OUT)
    return;
  g_ptr_array_add (titles, g_strdup (C_ ("header", "None")));
  g_array_set_size (self->headers, 0);
  g_array_append_vals (self->headers, (guint[]){ WT_NO_HEADER }, 1);
  for (guint i = 0; i < reading->top_rows->len; i++)
    {
      const WtShownRow *row = &g_array_index (reading->top_rows, WtShownRow, i);

      selected = row->line == header ? titles->len : selected;
      /* Translators: the number of a row, and then its cells. */
      g_ptr_array_add (titles, g_strdup_printf (_ ("Row %u: %s"), row->line, row->text));
      g_array_append_val (self->headers, row->line);
    }
  offer (self->header, titles, selected);
}

static void
show_separator (WtTablePreview *self, const WtReading *reading)
{
  char separator =
      (char) (self->choices.separator != '\0' ? self->choices.separator : reading->separator);
  gboolean applies = separator != '\0' && self->part == WT_TABLE_PART_MAIN;

  if (applies)
    gtk_drop_down_set_selected (self->separator,
                                (guint) strcspn (WT_SEPARATORS, (char[]){ separator, '\0' }));
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->separator)), applies);
}

static const WtReading *
find_part (const WtReading *file, WtTablePart part)
{
  return part == WT_TABLE_PART_NODES      ? file->nodes
         : part == WT_TABLE_PART_REQUESTS ? file->requests
                                          : file;
}

gboolean
wt_table_preview_show (WtTablePreview *self, const WtReading *file, WtTablePart part)
{
  g_return_val_if_fail (WT_IS_TABLE_PREVIEW (self), FALSE);
  g_return_val_if_fail (file != NULL, FALSE);

  g_autoptr (WtReading) nothing = wt_reading_new ();
  const WtReading *reading = find_part (file, part) != NULL ? find_part (file, part) : nothing;
  gboolean has_columns = reading->columns->len > 0;
  gboolean has_choosers;

  self->is_showing = TRUE;
  self->part = part;
  show_sheets (self, file->sheets, reading->sheet);
  show_layouts (self, reading);
  show_headers (self, reading);
  show_separator (self, reading);
  wt_column_grid_show (self->grid, reading);
  self->is_showing = FALSE;

  has_choosers = is_offered (self->sheet) || is_offered (self->layout) || is_offered (self->header)
                 || is_offered (self->separator);
  gtk_widget_set_visible (self->choosers, has_choosers);
  gtk_widget_set_visible (self->table, has_columns);
  gtk_widget_set_visible (self->absence, !has_columns && part != WT_TABLE_PART_MAIN);
  self->has_doubt = FALSE;
  for (guint i = 0; i < reading->columns->len; i++)
    self->has_doubt |= g_array_index (reading->columns, WtShownColumn, i).is_doubted;
  return has_columns || has_choosers;
}

gboolean
wt_table_preview_has_doubt (WtTablePreview *self)
{
  g_return_val_if_fail (WT_IS_TABLE_PREVIEW (self), FALSE);

  return self->has_doubt;
}

/* Choosing */

static guint
get_shown_header (const WtTablePreview *self)
{
  return is_offered (self->header)
             ? g_array_index (self->headers, guint, gtk_drop_down_get_selected (self->header))
             : 0;
}

void
wt_table_preview_keep_sheet (WtTablePreview *self)
{
  g_return_if_fail (WT_IS_TABLE_PREVIEW (self));

  if (self->chosen_sheet == NULL && is_offered (self->sheet)
      && gtk_drop_down_get_selected (self->sheet) > 0)
    self->chosen_sheet =
        g_strdup (gtk_string_object_get_string (gtk_drop_down_get_selected_item (self->sheet)));
}

/* Of several tables on a sheet, the header tells which is meant. */
static void
column_chosen (WtTablePreview *self)
{
  wt_table_preview_keep_sheet (self);
  if (self->part != WT_TABLE_PART_MAIN)
    self->choices.header = get_shown_header (self);
  g_signal_emit (self, chosen_signal, 0);
}

/* Another shape has other columns. */
static void
shape_chosen (WtTablePreview *self, GParamSpec *property, GtkDropDown *drop_down)
{
  if (self->is_showing)
    return;
  if (drop_down == self->layout)
    self->choices.layout =
        g_array_index (self->layouts, WtTableLayout, gtk_drop_down_get_selected (self->layout));
  if (is_offered (self->header))
    self->choices.header = get_shown_header (self);
  wt_table_preview_keep_sheet (self);
  wt_column_grid_forget_choices (self->grid);
  g_signal_emit (self, chosen_signal, 0);
}

/* The sheet or the separator. */
static void
table_chosen (WtTablePreview *self, GParamSpec *property, GtkDropDown *drop_down)
{
  if (self->is_showing)
    return;
  wt_table_preview_forget_choices (self);
  wt_table_preview_keep_sheet (self);
  if (drop_down == self->separator)
    self->choices.separator = WT_SEPARATORS[gtk_drop_down_get_selected (self->separator)];
  g_signal_emit (self, replaced_signal, 0);
  g_signal_emit (self, chosen_signal, 0);
}

WtTableChoices
wt_table_preview_get_choices (WtTablePreview *self)
{
  g_return_val_if_fail (WT_IS_TABLE_PREVIEW (self), (WtTableChoices){ 0 });

  WtTableChoices choices = self->choices;

  choices.columns = wt_column_grid_get_choices (self->grid);
  choices.sheet = self->chosen_sheet;
  return choices;
}

void
wt_table_preview_forget_choices (WtTablePreview *self)
{
  g_return_if_fail (WT_IS_TABLE_PREVIEW (self));

  self->choices = (WtTableChoices){ 0 };
  g_clear_pointer (&self->chosen_sheet, g_free);
  wt_column_grid_forget_choices (self->grid);
}

/* The widget */

static void
set_up_short_item (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", MAX_CHOICE_CHARS, NULL);

  gtk_list_item_set_child (item, label);
}

static void
bind_short_item (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

/* Lets the button cut its text, while the list shows it whole. */
static void
shorten (GtkDropDown *drop_down)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_short_item), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_short_item), NULL);
  gtk_drop_down_set_list_factory (drop_down, gtk_drop_down_get_factory (drop_down));
  gtk_drop_down_set_factory (drop_down, factory);
}

static void
wt_table_preview_dispose (GObject *object)
{
  WT_TABLE_PREVIEW (object)->is_showing = TRUE;

  G_OBJECT_CLASS (wt_table_preview_parent_class)->dispose (object);
}

static void
wt_table_preview_finalize (GObject *object)
{
  WtTablePreview *self = WT_TABLE_PREVIEW (object);

  g_array_unref (self->layouts);
  g_array_unref (self->headers);
  g_free (self->chosen_sheet);

  G_OBJECT_CLASS (wt_table_preview_parent_class)->finalize (object);
}

static void
wt_table_preview_class_init (WtTablePreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_table_preview_dispose;
  G_OBJECT_CLASS (klass)->finalize = wt_table_preview_finalize;
  chosen_signal = wt_signal_new (WT_TYPE_TABLE_PREVIEW, "chosen");
  replaced_signal = wt_signal_new (WT_TYPE_TABLE_PREVIEW, "replaced");
  g_type_ensure (WT_TYPE_COLUMN_GRID);
  wt_widget_class_set_template (widget_class, "wt-table-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, WtTablePreview, choosers);
  gtk_widget_class_bind_template_child (widget_class, WtTablePreview, sheet);
  gtk_widget_class_bind_template_child (widget_class, WtTablePreview, layout);
  gtk_widget_class_bind_template_child (widget_class, WtTablePreview, header);
  gtk_widget_class_bind_template_child (widget_class, WtTablePreview, separator);
  gtk_widget_class_bind_template_child (widget_class, WtTablePreview, table);
  gtk_widget_class_bind_template_child (widget_class, WtTablePreview, grid);
  gtk_widget_class_bind_template_child (widget_class, WtTablePreview, absence);
  gtk_widget_class_bind_template_callback (widget_class, column_chosen);
  gtk_widget_class_bind_template_callback (widget_class, shape_chosen);
  gtk_widget_class_bind_template_callback (widget_class, table_chosen);
}

static void
wt_table_preview_init (WtTablePreview *self)
{
  self->is_showing = TRUE;
  self->layouts = g_array_new (FALSE, FALSE, sizeof (WtTableLayout));
  self->headers = g_array_new (FALSE, FALSE, sizeof (guint));
  gtk_widget_init_template (GTK_WIDGET (self));
  shorten (self->sheet);
  shorten (self->layout);
  shorten (self->header);
}
