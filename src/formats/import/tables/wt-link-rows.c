/* Lists of links, and the lists of nodes that go with them. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/tables/wt-table-blocks.h"
#include "formats/import/wt-attributes.h"
#include "formats/import/wt-node-matcher.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"

typedef struct
{
  const char *id; /* in the builder */
  WtImportedNode node;
} Listed;

typedef struct
{
  WtImportBuilder *builder;
  WtSource *source;
  GPtrArray *listed;
  GHashTable *listed_by_key; /* by folded id or name */
  gboolean lists_are_used;
  GHashTable *tree_by_name;
} Reader;

static gboolean
read_point (const WtColumns *columns,
            const GPtrArray *row,
            WtColumnRole x_role,
            WtColumnRole y_role,
            WtPoint *point)
{
  WtFigure x = { point->x };
  WtFigure y = { point->y };

  if (!wt_columns_read_figure (columns, row, x_role, &x)
      || !wt_columns_read_figure (columns, row, y_role, &y))
    return FALSE;
  *point = (WtPoint){ x.value, y.value };
  return TRUE;
}

/* So that a table of requests can call the node by its id too. */
static const char *
keep_alias (WtSource *source, const char *alias)
{
  g_autoptr (GString) extra = g_string_new ("{\"" WT_ALIASES_KEY "\": [");

  wt_json_append_string (extra, alias);
  return wt_source_keep (source, g_string_append (extra, "]}")->str);
}

static gboolean
read_node (Reader *reader, const WtColumns *columns, const GPtrArray *row)
{
  const char *name = wt_columns_get (columns, row, WT_COLUMN_NODE);
  const char *number = wt_columns_get (columns, row, WT_COLUMN_NODE_ID);
  g_autofree char *key = wt_fold (*name != '\0' ? name : number);
  gboolean is_taken = g_hash_table_contains (reader->listed_by_key, key);
  g_autofree char *id = is_taken ? g_strdup_printf ("\n%u", reader->listed->len) : g_strdup (key);
  gboolean is_placed = *wt_columns_get (columns, row, WT_COLUMN_LATITUDE) != '\0'
                       || *wt_columns_get (columns, row, WT_COLUMN_X) != '\0';
  Listed *listed;

  if (*key == '\0' || (wt_cell_is_total (key) && !is_placed) || (is_taken && *number == '\0'))
    return TRUE;
  listed = g_new (Listed, 1);
  *listed = (Listed){ wt_source_keep (reader->source, id), WT_IMPORTED_NODE_INIT };
  listed->node.label = wt_source_keep (reader->source, *name != '\0' ? name : number);
  if (*name != '\0' && *number != '\0')
    listed->node.extra = keep_alias (reader->source, number);
  g_ptr_array_add (reader->listed, listed);
  if (!is_taken)
    g_hash_table_insert (reader->listed_by_key, g_steal_pointer (&key), listed);
  if (*number != '\0')
    g_hash_table_insert (reader->listed_by_key, wt_fold (number), listed);
  return wt_check_node_count (reader->listed->len, &reader->source->error)
         && read_point (columns, row, WT_COLUMN_LONGITUDE, WT_COLUMN_LATITUDE, &listed->node.globe)
         && read_point (columns, row, WT_COLUMN_X, WT_COLUMN_Y, &listed->node.at)
         && wt_columns_read_flag (columns, row, WT_COLUMN_FILTER, &listed->node.filter);
}

static gboolean
read_nodes (Reader *reader, const WtBlock *block)
{
  g_auto (WtRows) rows = wt_rows_begin (block);

  while (wt_table_next (block->table))
    {
      g_autoptr (GPtrArray) row = wt_table_copy_row (block->table);

      if (block->table->n_filled > 1 && !read_node (reader, block->columns, row))
        return FALSE;
    }
  return wt_rows_end (&rows);
}

static char *
identify_node (Reader *reader, const char *name, const Listed **listed)
{
  g_autofree char *key = wt_fold (name);

  *listed = g_hash_table_lookup (reader->listed_by_key, key);
  return *listed != NULL ? g_strdup ((*listed)->id) : g_steal_pointer (&key);
}

/* The first spelling of a name is the node's. */
static gboolean
meet_node (Reader *reader, const char *name, char **id)
{
  WtImportedNode node = WT_IMPORTED_NODE_INIT;
  const Listed *listed;

  if (wt_cell_is_error (name))
    return wt_source_fail (reader->source, _ ("“%s” is the error of a formula, not a node"),
                           wt_source_quote (reader->source, name));
  if (!wt_check_name_length (name, &reader->source->error))
    return FALSE;
  *id = identify_node (reader, name, &listed);
  node.label = name;
  reader->lists_are_used |= listed != NULL;
  return *name == '\0' || wt_import_builder_has_node (reader->builder, *id)
         || wt_import_builder_add_node (reader->builder, *id,
                                        listed != NULL ? &listed->node : &node);
}

static gboolean
describe_end (Reader *reader, const WtRows *rows, const char *id, WtEndSide side)
{
  const WtColumns *columns = rows->block->columns;
  WtImportedNode *node = wt_import_builder_find_node (reader->builder, id);
  gboolean is_from = side == WT_END_FROM;
  gboolean filter = FALSE;

  if (!wt_columns_read_flag (columns, rows->cells,
                             is_from ? WT_COLUMN_FROM_FILTER : WT_COLUMN_TO_FILTER, &filter))
    return FALSE;
  node->filter |= filter;
  return read_point (columns, rows->cells,
                     is_from ? WT_COLUMN_FROM_LONGITUDE : WT_COLUMN_TO_LONGITUDE,
                     is_from ? WT_COLUMN_FROM_LATITUDE : WT_COLUMN_TO_LATITUDE, &node->globe);
}

static gboolean
make_filter (Reader *reader, const char *name)
{
  g_autofree char *tidy = wt_tidy (name);
  const Listed *listed;
  g_autofree char *id = identify_node (reader, tidy, &listed);
  WtImportedNode *node = wt_import_builder_find_node (reader->builder, id);

  if (node != NULL)
    node->filter = TRUE;
  return node != NULL;
}

static gboolean
read_filters (Reader *reader, const char *cell)
{
  g_auto (GStrv) names = NULL;
  gboolean flag;

  if (wt_cell_is_void (cell) || make_filter (reader, cell)
      || (wt_cell_parse_flag (cell, &flag) && !flag))
    return TRUE;
  names = g_strsplit_set (cell, ",;", -1);
  for (char **name = names; *name != NULL; name++)
    if (!make_filter (reader, *name))
      return wt_source_fail (reader->source, _ ("The filter “%s” is not an end of this link"),
                             wt_source_quote (reader->source, cell));
  return TRUE;
}

/* Trees with names, or numbered from 0, get numbers in the order in which they come. */
static gboolean
read_tree (Reader *reader, const WtRows *rows, guint *tree)
{
  const WtColumn *column = rows->block->columns->by_role[WT_COLUMN_TREE];
  const char *cell = wt_columns_get (rows->block->columns, rows->cells, WT_COLUMN_TREE);
  g_autofree char *key = NULL;

  if (wt_cell_is_void (cell))
    return TRUE;
  if (wt_column_is_mostly (column, column->n_whole) && column->least != 0)
    return wt_read_ordinal (reader->source, wt_source_quote (reader->source, column->title), cell,
                            tree);
  key = wt_fold (cell);
  *tree = GPOINTER_TO_UINT (g_hash_table_lookup (reader->tree_by_name, key));
  if (*tree == 0)
    {
      *tree = MIN (g_hash_table_size (reader->tree_by_name) + 1, WT_MAX_TREE_NUMBER);
      g_hash_table_insert (reader->tree_by_name, g_steal_pointer (&key), GUINT_TO_POINTER (*tree));
    }
  return TRUE;
}

static gboolean
read_link (Reader *reader, const WtRows *rows)
{
  const WtColumns *columns = rows->block->columns;
  g_autofree char *from = NULL;
  g_autofree char *to = NULL;
  WtImportedLink link = WT_IMPORTED_LINK_INIT;

  return wt_columns_read_link (columns, rows->cells, &link) && read_tree (reader, rows, &link.tree)
         && meet_node (reader, rows->from, &from) && meet_node (reader, rows->to, &to)
         && wt_import_builder_add_link (reader->builder, from, to, link)
         && describe_end (reader, rows, from, WT_END_FROM)
         && describe_end (reader, rows, to, WT_END_TO)
         && read_filters (reader, wt_columns_get (columns, rows->cells, WT_COLUMN_FILTER));
}

static gboolean
read_list (Reader *reader, const WtBlock *block)
{
  g_auto (WtRows) rows = wt_rows_begin (block);

  if (block->columns->is_plan
      || (block->columns->suits_other && block->columns->by_role[WT_COLUMN_LENGTH] == NULL))
    {
      wt_import_builder_suspect_traffic (reader->builder);
      wt_source_note (reader->source, _ ("The rows were read as links. If they are requests, "
                                         "import them as the traffic of a network."));
    }
  while (wt_rows_next (&rows))
    if (!read_link (reader, &rows))
      return FALSE;
  return wt_rows_end (&rows);
}

/* A list of which the links name no node is about something else. */
static gboolean
add_unlinked_nodes (Reader *reader)
{
  if (reader->listed->len > 0 && !reader->lists_are_used)
    wt_source_note (reader->source,
                    _ ("The list of nodes was left out, since the links name none of them."));
  for (guint i = 0; reader->lists_are_used && i < reader->listed->len; i++)
    {
      const Listed *listed = reader->listed->pdata[i];

      if (!wt_import_builder_has_node (reader->builder, listed->id)
          && !wt_import_builder_add_node (reader->builder, listed->id, &listed->node))
        return FALSE;
    }
  return TRUE;
}

gboolean
wt_read_links (WtImportBuilder *builder, const GPtrArray *blocks)
{
  g_return_val_if_fail (builder != NULL && blocks != NULL, FALSE);

  g_autoptr (GPtrArray) listed = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) listed_by_key =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) tree_by_name =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader reader = { builder, wt_import_builder_get_source (builder), listed, listed_by_key,
                    .tree_by_name = tree_by_name };

  for (guint i = 0; i < blocks->len; i++)
    {
      const WtBlock *block = blocks->pdata[i];

      if (block->kind == WT_BLOCK_NODES
          && !(wt_block_announce (block) && read_nodes (&reader, block)))
        return FALSE;
    }
  for (guint i = 0; i < blocks->len; i++)
    {
      const WtBlock *block = blocks->pdata[i];

      if (block->kind == WT_BLOCK_LIST
          && !(wt_block_announce (block) && read_list (&reader, block)))
        return FALSE;
    }
  return add_unlinked_nodes (&reader);
}
