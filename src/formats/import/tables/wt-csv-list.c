/* A table with a row for each link or request. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/tables/wt-csv.h"
#include "formats/import/wt-attributes.h"
#include "formats/syntax/wt-strings.h"

/* One unit in several spellings, so that volumes stay comparable. */
#define GIGABITS "G Gb Gbit Gbps GE GbE"

typedef struct
{
  WtTable *table;
  WtImportBuilder *builder;
  WtColumns columns;
  char *headings[2]; /* of the two ends, which a table of several pages repeats; or NULL */
  guint n_without_amount;
  guint width_column; /* of a channel plan, where "two_way" follows it; otherwise WT_NO_INDEX */
} List;

static const char *
get_cell (const List *list, WtColumn column)
{
  return wt_table_get (list->table, list->columns.index[column]);
}

static gboolean
has_column (const List *list, WtColumn column)
{
  return list->columns.index[column] != WT_NO_INDEX;
}

static gboolean
has_amounts (const List *list)
{
  return has_column (list, WT_COLUMN_COUNT) || has_column (list, WT_COLUMN_VOLUME);
}

/* The first spelling of a name is the node's. */
static gboolean
meet_node (const List *list, const char *name, char **id)
{
  WtImportedNode node = WT_IMPORTED_NODE_INIT;

  if (wt_cell_is_error (name))
    return wt_source_fail (list->table->source, _ ("“%s” is the error of a formula, not a node"),
                           wt_source_quote (list->table->source, name));
  if (!wt_check_name_length (name, &list->table->source->error))
    return FALSE;
  *id = wt_fold (name);
  node.label = name;
  return *name == '\0' || wt_import_builder_has_node (list->builder, *id)
         || wt_import_builder_add_node (list->builder, *id, &node);
}

static gboolean
read_link (const List *list)
{
  WtSource *source = list->table->source;
  const char *length = get_cell (list, WT_COLUMN_KM);
  g_autofree char *from = NULL;
  g_autofree char *to = NULL;
  WtImportedLink link = WT_IMPORTED_LINK_INIT;

  if (!wt_cell_is_void (length))
    {
      if (!wt_table_read_number (list->table, length, list->columns.km_per_unit == 1 ? "km" : "",
                                 &link.km))
        return FALSE;
      if (link.km < 0)
        return wt_source_fail (source, _ ("A length cannot be negative"));
      link.km = fmin (link.km * list->columns.km_per_unit, G_MAXDOUBLE);
    }
  return wt_set_link_attribute (source, &link, WT_ATTRIBUTE_LIT, get_cell (list, WT_COLUMN_LIT))
         && meet_node (list, get_cell (list, WT_COLUMN_FROM), &from)
         && meet_node (list, get_cell (list, WT_COLUMN_TO), &to)
         && wt_import_builder_add_link (list->builder, from, to, link);
}

/* A count wins over a volume unless there is a unit, and a request with neither is one channel. */
static gboolean
read_request (List *list)
{
  const char *count = get_cell (list, WT_COLUMN_COUNT);
  const char *volume = get_cell (list, WT_COLUMN_VOLUME);
  gboolean has_unit = wt_import_builder_get_options (list->builder)->unit > 0;
  WtImportedDemand demand = { .amount = 1, .name = get_cell (list, WT_COLUMN_NAME) };
  const char *amount;

  demand.is_volume = !wt_cell_is_void (volume) && (has_unit || wt_cell_is_void (count));
  amount = demand.is_volume ? volume : count;
  if (!wt_cell_is_void (amount)
      && !wt_table_read_number (list->table, amount, demand.is_volume ? GIGABITS : "",
                                &demand.amount))
    return FALSE;
  if (list->width_column != WT_NO_INDEX
      && (!wt_read_ordinal (list->table->source, "width",
                            wt_table_get (list->table, list->width_column), &demand.width)
          || !wt_read_flag (list->table->source, "two_way",
                            wt_table_get (list->table, list->width_column + 1), &demand.two_way)))
    return FALSE;
  list->n_without_amount +=
      wt_cell_is_void (amount) && list->columns.has_header && has_amounts (list);
  if (has_column (list, WT_COLUMN_VOLUME) || !list->columns.has_header)
    wt_import_builder_offer_unit (list->builder);
  return wt_import_builder_add_demand (list->builder, get_cell (list, WT_COLUMN_FROM),
                                       get_cell (list, WT_COLUMN_TO), demand);
}

/* Learns how numbers are written. With no header, the third column counts channels only if it is
 * all whole numbers and there is no unit. */
static void
study (List *list)
{
  static const WtColumn figures[] = { WT_COLUMN_KM, WT_COLUMN_VOLUME, WT_COLUMN_COUNT };
  gboolean all_whole = TRUE;

  for (guint i = 0; i < G_N_ELEMENTS (figures); i++)
    if (has_column (list, figures[i]))
      all_whole = wt_table_study_numbers (list->table, list->columns.index[figures[i]],
                                          list->columns.index[figures[i]]);
  if (!list->columns.has_header
      && (!all_whole || wt_import_builder_get_options (list->builder)->unit > 0))
    {
      list->columns.index[WT_COLUMN_VOLUME] = list->columns.index[WT_COLUMN_COUNT];
      list->columns.index[WT_COLUMN_COUNT] = WT_NO_INDEX;
    }
}

static gboolean
read_row (List *list)
{
  WtTable *table = list->table;

  if (g_strcmp0 (get_cell (list, WT_COLUMN_FROM), list->headings[0]) == 0
      && g_strcmp0 (get_cell (list, WT_COLUMN_TO), list->headings[1]) == 0)
    return TRUE;
  if (wt_cell_is_total (wt_table_get (table, 0))
      && (*get_cell (list, WT_COLUMN_FROM) == '\0' || *get_cell (list, WT_COLUMN_TO) == '\0'))
    return TRUE;
  if (table->n_cells > list->columns.width && (table->separator == ',' || table->separator == ' '))
    return wt_source_fail (table->source,
                           _ ("The row has more cells than the table has columns. Put quotes round "
                              "any name or number that holds the separator"));
  return wt_import_builder_get_target (list->builder) != NULL ? read_request (list)
                                                              : read_link (list);
}

static void
note_gaps (const List *list)
{
  WtSource *source = list->table->source;
  guint n_commented = list->table->n_commented_rows;

  if (n_commented > 0)
    wt_source_note (source,
                    ngettext ("Skipped %u row that begins with “#”.",
                              "Skipped %u rows that begin with “#”.", n_commented),
                    n_commented);
  if (list->n_without_amount > 0)
    wt_source_note (source,
                    ngettext ("%u request has no amount, and became one channel.",
                              "%u requests have no amount, and became one channel each.",
                              list->n_without_amount),
                    list->n_without_amount);
}

/* A heading that was not understood matters most if it stood for the figures. */
static void
note_unread_column (const List *list)
{
  gboolean is_traffic = wt_import_builder_get_target (list->builder) != NULL;

  if (!is_traffic && has_amounts (list) && !has_column (list, WT_COLUMN_KM))
    {
      wt_import_builder_suspect_traffic (list->builder);
      wt_source_note (list->table->source, _ ("The rows were read as links. If they are requests, "
                                              "import them as the traffic of a network."));
    }
  if (is_traffic ? has_amounts (list) : has_column (list, WT_COLUMN_KM))
    return;
  for (guint i = list->columns.width; i-- > 0;)
    {
      gboolean is_read = *wt_table_get (list->table, i) == '\0';

      for (WtColumn column = 0; column < WT_N_COLUMNS; column++)
        is_read |= list->columns.index[column] == i;
      if (is_read)
        continue;
      wt_source_note (
          list->table->source,
          is_traffic
              ? _ ("Each row became one channel: “%s” was not read, and no column is called "
                   "“count” or “volume”.")
              : _ ("The links have no lengths: “%s” was not read, and no column is called “km”."),
          wt_source_quote (list->table->source, wt_table_get (list->table, i)));
      return;
    }
}

/* Only in Wavetree's own channel plan is a width known to count slots. */
static guint
find_width_column (const WtTable *table, const WtColumns *columns)
{
  for (guint i = 0; columns->has_header && i + 1 < columns->width; i++)
    if (wt_is_one_of (wt_table_get (table, i), "width")
        && wt_is_one_of (wt_table_get (table, i + 1), "two_way"))
      return i;
  return WT_NO_INDEX;
}

gboolean
wt_read_list (WtTable *table, WtImportBuilder *builder, const WtColumns *columns)
{
  g_return_val_if_fail (table != NULL, FALSE);
  g_return_val_if_fail (columns != NULL, FALSE);

  List list = { table, builder, *columns, .width_column = find_width_column (table, columns) };
  g_autofree char *from = g_strdup (get_cell (&list, WT_COLUMN_FROM));
  g_autofree char *to = g_strdup (get_cell (&list, WT_COLUMN_TO));

  /* Weak headings such as "a" and "b" may come again as nodes. */
  if (columns->has_header && strlen (from) > 1)
    {
      list.headings[0] = from;
      list.headings[1] = to;
    }
  if (columns->is_doubtful)
    wt_source_note (table->source, _ ("“%s” and “%s” were read as headings, not as nodes."), from,
                    to);
  if (list.width_column != WT_NO_INDEX && wt_import_builder_get_target (builder) != NULL)
    wt_source_note (table->source, _ ("The columns “width” and “two_way” were read. Routes and "
                                      "locks are taken only from a .wavetree document."));
  else
    note_unread_column (&list);
  study (&list);
  while (wt_table_next (table))
    if (!read_row (&list))
      return FALSE;
  note_gaps (&list);
  return table->source->error == NULL;
}
