/* A table with a row for each link or request. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/wt-attributes.h"
#include "formats/wt-csv.h"
#include "formats/wt-text.h"

typedef struct
{
  WtTable *table;
  WtDraft *draft;
  WtColumns columns;
  char *headings[2]; /* of the two ends, which a table of several pages repeats; or NULL */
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

/* The first spelling of a name is the node's. */
static gboolean
meet_node (const List *list, const char *name, char **id)
{
  WtDraftNode node = WT_DRAFT_NODE_INIT;

  if (!wt_check_name_length (name, &list->table->source->error))
    return FALSE;
  *id = wt_fold (name);
  node.label = name;
  return *name == '\0' || wt_draft_has_node (list->draft, *id)
         || wt_draft_add_node (list->draft, *id, &node);
}

static gboolean
read_link (const List *list)
{
  WtSource *source = list->table->source;
  const char *length = get_cell (list, WT_COLUMN_KM);
  g_autofree char *from = NULL;
  g_autofree char *to = NULL;
  WtDraftLink link = WT_DRAFT_LINK_INIT;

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
         && wt_draft_add_link (list->draft, from, to, link);
}

/* A count wins over a volume unless there is a unit, and a request with neither is one channel. */
static gboolean
read_request (const List *list)
{
  const char *count = get_cell (list, WT_COLUMN_COUNT);
  const char *volume = get_cell (list, WT_COLUMN_VOLUME);
  gboolean has_unit = wt_draft_get_options (list->draft)->unit > 0;
  WtDraftDemand demand = { .amount = 1, .name = get_cell (list, WT_COLUMN_NAME) };
  const char *amount;

  demand.is_volume = !wt_cell_is_void (volume) && (has_unit || wt_cell_is_void (count));
  amount = demand.is_volume ? volume : count;
  if (!wt_cell_is_void (amount) && !wt_table_read_number (list->table, amount, "", &demand.amount))
    return FALSE;
  if (has_column (list, WT_COLUMN_VOLUME) || !list->columns.has_header)
    wt_draft_offer_unit (list->draft);
  return wt_draft_add_demand (list->draft, get_cell (list, WT_COLUMN_FROM),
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
  if (!list->columns.has_header && (!all_whole || wt_draft_get_options (list->draft)->unit > 0))
    {
      list->columns.index[WT_COLUMN_VOLUME] = list->columns.index[WT_COLUMN_COUNT];
      list->columns.index[WT_COLUMN_COUNT] = WT_NO_INDEX;
    }
}

static gboolean
read_row (const List *list)
{
  WtTable *table = list->table;

  if (g_strcmp0 (get_cell (list, WT_COLUMN_FROM), list->headings[0]) == 0
      && g_strcmp0 (get_cell (list, WT_COLUMN_TO), list->headings[1]) == 0)
    return TRUE;
  if (table->n_cells > list->columns.width && (table->separator == ',' || table->separator == ' '))
    return wt_source_fail (table->source,
                           _ ("The row has more cells than the table has columns. Put quotes round "
                              "any name or number that holds the separator"));
  return wt_draft_get_target (list->draft) != NULL ? read_request (list) : read_link (list);
}

gboolean
wt_read_list (WtTable *table, WtDraft *draft, const WtColumns *columns)
{
  List list = { table, draft, *columns };
  g_autofree char *from = g_strdup (get_cell (&list, WT_COLUMN_FROM));
  g_autofree char *to = g_strdup (get_cell (&list, WT_COLUMN_TO));

  /* Weak headings such as "a" and "b" may come again as nodes. */
  if (columns->has_header && strlen (from) > 1)
    {
      list.headings[0] = from;
      list.headings[1] = to;
    }
  study (&list);
  while (wt_table_next (table))
    if (!read_row (&list))
      return FALSE;
  return table->source->error == NULL;
}
