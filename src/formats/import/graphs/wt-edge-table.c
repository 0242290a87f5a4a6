#include "formats/import/graphs/wt-edge-table.h"
#include "formats/import/columns/wt-columns.h"
#include "formats/import/wt-attributes.h"
#include "formats/syntax/wt-strings.h"

#define MAX_NOTES 60

typedef struct
{
  guint column;
  const char *text;
} Cell;

typedef struct
{
  const char *from;
  const char *to;
  guint line;
  guint end; /* of its cells, which follow those of the edge before */
} Edge;

struct _WtEdgeTable
{
  WtColumns *columns;
  GHashTable *column_by_name;
  GPtrArray *defaults;
  GArray *cells;
  GArray *edges;
};

WtEdgeTable *
wt_edge_table_new (WtImportBuilder *builder)
{
  g_return_val_if_fail (builder != NULL, NULL);

  WtEdgeTable *table = g_new (WtEdgeTable, 1);

  *table = (WtEdgeTable){ wt_columns_new (builder, WT_SHAPE_GRAPH),
                          g_hash_table_new (g_str_hash, g_str_equal), g_ptr_array_new (),
                          g_array_new (FALSE, FALSE, sizeof (Cell)),
                          g_array_new (FALSE, FALSE, sizeof (Edge)) };
  return table;
}

void
wt_edge_table_free (WtEdgeTable *table)
{
  wt_columns_free (table->columns);
  g_hash_table_unref (table->column_by_name);
  g_ptr_array_unref (table->defaults);
  g_array_unref (table->cells);
  g_array_unref (table->edges);
  g_free (table);
}

static Cell
make_cell (WtEdgeTable *table, const char *name, const char *value)
{
  WtColumn *column = g_hash_table_lookup (table->column_by_name, name);
  g_autofree char *tidy = wt_tidy (value);

  if (column == NULL)
    {
      column = wt_columns_add (table->columns, name);
      g_hash_table_insert (table->column_by_name, column->title, column);
      g_ptr_array_add (table->defaults, (char *) "");
    }
  return (Cell){ column->index, wt_source_keep (table->columns->source, tidy) };
}

void
wt_edge_table_set (WtEdgeTable *table, const char *name, const char *value)
{
  g_return_if_fail (table != NULL && name != NULL && value != NULL);

  if (*value != '\0')
    g_array_append_vals (table->cells, (Cell[]){ make_cell (table, name, value) }, 1);
}

void
wt_edge_table_set_default (WtEdgeTable *table, const char *name, const char *value)
{
  g_return_if_fail (table != NULL && name != NULL && value != NULL);

  Cell cell = make_cell (table, name, value);

  table->defaults->pdata[cell.column] = (char *) cell.text;
}

void
wt_edge_table_add (WtEdgeTable *table, const char *from, const char *to)
{
  g_return_if_fail (table != NULL);

  WtSource *source = table->columns->source;
  Edge edge = { wt_source_keep (source, from), wt_source_keep (source, to), source->line,
                table->cells->len };

  g_array_append_val (table->edges, edge);
}

void
wt_edge_table_describe (WtEdgeTable *table, const char *name, const char *value)
{
  g_return_if_fail (table != NULL && name != NULL && value != NULL);

  GPtrArray *notes = table->columns->notes;

  /* OSMnx always writes metres. */
  if (notes->len < MAX_NOTES)
    g_ptr_array_add (notes, g_str_has_prefix (value, "OSMnx") ? g_strdup ("in metres")
                                                              : g_strjoin (" ", name, value, NULL));
}

/* Changes @row from the cells of the edge before to those of edge @index, at a cost that does not
 * depend on how many attributes the other edges have. */
static const Edge *
advance (const WtEdgeTable *table, GPtrArray *row, guint index)
{
  const Edge *edge = &g_array_index (table->edges, Edge, index);
  guint first = index > 0 ? edge[-1].end : 0;

  for (guint i = index > 1 ? edge[-2].end : 0; i < edge->end; i++)
    {
      Cell cell = g_array_index (table->cells, Cell, i);

      row->pdata[cell.column] =
          i < first ? table->defaults->pdata[cell.column] : (char *) cell.text;
    }
  return edge;
}

static void
study (WtEdgeTable *table)
{
  g_autoptr (GPtrArray) row = g_ptr_array_copy (table->defaults, NULL, NULL);

  for (guint i = 0; i < table->edges->len; i++)
    {
      advance (table, row, i);
      if (!wt_columns_sample (table->columns, row))
        break;
    }
  wt_columns_obey (table->columns);
  wt_columns_assign (table->columns);
}

gboolean
wt_edge_table_finish (WtEdgeTable *table)
{
  g_return_val_if_fail (table != NULL, FALSE);

  WtColumns *columns = table->columns;
  g_autoptr (GPtrArray) row = g_ptr_array_copy (table->defaults, NULL, NULL);

  /* Of a file that serves as traffic, the lengths do not matter. */
  if (wt_import_builder_get_target (columns->builder) == NULL)
    {
      study (table);
      wt_columns_show (columns);
      if (!wt_columns_report (columns))
        return FALSE;
    }
  for (guint i = 0; i < table->edges->len; i++)
    {
      const Edge *edge = advance (table, row, i);
      WtImportedLink link = WT_IMPORTED_LINK_INIT;

      columns->source->line = edge->line;
      if (!wt_columns_read_link (columns, row, &link)
          || !wt_read_ordinal (columns->source, WT_TREE_ATTRIBUTE,
                               wt_columns_get (columns, row, WT_COLUMN_TREE), &link.tree)
          || !wt_import_builder_add_link (columns->builder, edge->from, edge->to, link))
        return FALSE;
    }
  return TRUE;
}
