/* Which row is the header. */

#include <string.h>

#include "formats/import/tables/wt-table-blocks.h"

#define MAX_HEADINGS 1000
#define MAX_COMPARED_ROWS 500
#define S WT_SENSES
#define FIGURES                                                                                    \
  (S (LENGTH) | S (LIT) | S (CHANNELS) | S (VOLUME) | S (BANDWIDTH) | S (DEMAND) | S (RATE)        \
   | S (QUANTITY) | S (TREE))

/* What the cells of a row would say if they were headings. */
typedef struct
{
  guint ends[2]; /* their columns, or WT_NO_INDEX */
  guint n_strong;
  gboolean ends_are_known;
  gboolean names_figures;
  guint n_known;   /* but for those that could be nodes */
  WtSenses senses; /* of those, if they have no side */
} Glance;

static guint
rate_end (const WtHeading *heading)
{
  return 1 + 2 * wt_heading_is_known (heading) + !heading->is_weak;
}

static Glance
glance_at (const WtTable *table)
{
  Glance glance = { { WT_NO_INDEX, WT_NO_INDEX } };
  WtHeading best[2] = { 0 };

  for (guint i = 0; i < MIN (table->n_cells, MAX_HEADINGS); i++)
    {
      WtHeading heading = wt_heading_parse (wt_table_get (table, i));
      /* In "De, A", the letter is a word. */
      guint end = heading.side == WT_END_TO
                  || (heading.is_weak && glance.ends[0] != WT_NO_INDEX && !best[0].is_weak
                      && glance.ends[1] == WT_NO_INDEX);

      if (wt_heading_names_end (&heading)
          && (glance.ends[end] == WT_NO_INDEX || rate_end (&heading) > rate_end (&best[end])))
        {
          glance.ends[end] = i;
          best[end] = heading;
        }
      if (!wt_heading_is_known (&heading) || heading.is_weak
          || wt_cell_is_figure (wt_table_get (table, i)))
        continue;
      glance.n_known += strlen (wt_table_get (table, i)) > 1;
      glance.senses |= heading.side == WT_END_NONE ? heading.senses : 0;
      glance.names_figures |= (heading.senses & FIGURES) != 0
                              || (heading.unit != NULL && strlen (wt_table_get (table, i)) > 1);
    }
  glance.n_strong = !best[0].is_weak + !best[1].is_weak;
  glance.ends_are_known = wt_heading_is_known (&best[0]) && wt_heading_is_known (&best[1]);
  return glance;
}

gboolean
wt_is_plain_header (const WtTable *table)
{
  g_return_val_if_fail (table != NULL, FALSE);

  Glance glance;

  if (table->n_filled < 2 || wt_table_has_figure (table))
    return FALSE;
  glance = glance_at (table);
  if (glance.ends_are_known)
    return glance.n_strong == 2 || glance.names_figures;
  return glance.n_known > 0 && (glance.senses & (S (SITE) | S (NAME) | S (TOWN) | S (ID))) != 0
         && (glance.senses & (S (LATITUDE) | S (FILTER) | S (X))) != 0;
}

/* Whether a cell of the current row is text, and has a figure in one of the two rows below. In the
 * first two columns, "10G" may be a site. Leaves the table where it was. */
static gboolean
stands_above_figures (WtTable *table)
{
  const char *row = table->row;
  g_autoptr (GPtrArray) top = wt_table_copy_row (table);
  gboolean found = FALSE;

  for (guint n = 0; n < 2 && !found && wt_table_next (table); n++)
    for (guint i = 0, n_texts = 0; i < top->len; i++)
      if (wt_cell_is_text (top->pdata[i]))
        found |= (n_texts++ > 1 || !wt_cell_is_code (wt_table_get (table, i)))
                 && wt_cell_is_figure (wt_table_get (table, i));
  wt_table_go_to (table, row);
  return found;
}

/* Whether a later row has the node @a or @b, in the same case. Leaves the table where it was. */
static gboolean
names_recur (WtTable *table, const Glance *glance, const char *a, const char *b)
{
  const char *header = table->row;
  gboolean any_rows = FALSE;
  gboolean found = FALSE;

  while (!found && wt_table_next (table))
    for (guint end = 0; end < 2; end++)
      {
        const char *name = wt_table_get (table, glance->ends[end]);

        any_rows = TRUE;
        found |= g_str_equal (name, a) || g_str_equal (name, b);
      }
  wt_table_go_to (table, header);
  return found || !any_rows;
}

/* Whether the current row has @a or @b in the columns @ends, without just repeating the two. */
static gboolean
shares_an_end (const WtTable *table, const guint ends[2], const char *a, const char *b)
{
  const char *from = wt_table_get (table, ends[0]);
  const char *to = wt_table_get (table, ends[1]);

  return table->n_filled > 1
         && (g_str_equal (from, a) != g_str_equal (to, b) || g_str_equal (from, b)
             || g_str_equal (to, a));
}

/* Whether either end of the current row is a node: of the target, or of another row near the top.
 * Leaves the table where it was. */
static gboolean
ends_are_nodes (WtTable *table, const WtImportBuilder *builder, const Glance *glance)
{
  const char *row = table->row;
  g_autofree char *a = g_strdup (wt_table_get (table, glance->ends[0]));
  g_autofree char *b = g_strdup (wt_table_get (table, glance->ends[1]));
  gboolean found = builder != NULL && wt_import_builder_target_has (builder, a)
                   && wt_import_builder_target_has (builder, b);

  wt_table_rewind (table, NULL);
  for (guint i = 0; !found && i < MAX_COMPARED_ROWS && wt_table_next (table); i++)
    found = shares_an_end (table, glance->ends, a, b);
  wt_table_go_to (table, row);
  return found;
}

/* Tells the header "a, b" from a link between the nodes A and B. */
static gboolean
is_weak_header (WtTable *table, const WtImportBuilder *builder, const Glance *glance)
{
  const WtNetwork *target = builder != NULL ? wt_import_builder_get_target (builder) : NULL;
  g_autofree char *from = g_strdup (wt_table_get (table, glance->ends[0]));
  g_autofree char *to = g_strdup (wt_table_get (table, glance->ends[1]));

  if (target != NULL
      && (!wt_import_builder_target_has (builder, from)
          || !wt_import_builder_target_has (builder, to)))
    return TRUE;
  if (target != NULL && wt_network_find_node (target, from) != WT_NO_NODE)
    return FALSE;
  return !names_recur (table, glance, from, to);
}

static gboolean
is_header (WtTable *table,
           const WtImportBuilder *builder,
           gboolean after_data,
           gboolean *is_doubtful)
{
  Glance glance = glance_at (table);

  *is_doubtful = FALSE;
  if (glance.ends[0] == WT_NO_INDEX || glance.ends[1] == WT_NO_INDEX)
    return FALSE;

  /* Sites may be called "Remote" and "Head Office". */
  if (glance.ends_are_known && glance.n_strong == 2)
    return glance.names_figures || !(after_data || wt_table_has_figure (table))
           || !ends_are_nodes (table, builder, &glance);
  if (wt_table_has_figure (table))
    return FALSE;
  if (glance.names_figures || stands_above_figures (table))
    return TRUE;

  /* Below rows that could be links, only a plain header counts. */
  if (!glance.ends_are_known || (after_data && glance.n_known < 2 && table->n_cells == 2))
    return FALSE;
  *is_doubtful = glance.n_known == 0;
  return is_weak_header (table, builder, &glance);
}

static gboolean
has_chosen_heading (const WtTable *table, const WtImportBuilder *builder)
{
  const GArray *choices =
      builder != NULL ? wt_import_builder_get_options (builder)->table.columns : NULL;

  for (guint c = 0; choices != NULL && table->n_filled > 1 && c < choices->len; c++)
    for (guint i = 0; i < MIN (table->n_cells, MAX_HEADINGS); i++)
      if (wt_column_choice_matches (&g_array_index (choices, WtColumnChoice, c),
                                    wt_table_get (table, i), WT_NO_INDEX))
        return TRUE;
  return FALSE;
}

gboolean
wt_find_header (WtTable *table, const WtImportBuilder *builder, gboolean *is_doubtful)
{
  g_return_val_if_fail (table != NULL && is_doubtful != NULL, FALSE);

  gboolean after_data = FALSE;

  wt_table_rewind (table, NULL);
  for (guint i = 0; i < WT_TITLE_ROWS && wt_table_next (table); i++)
    {
      if (is_header (table, builder, after_data, is_doubtful))
        return TRUE;
      after_data |= table->n_filled >= 2;
    }
  *is_doubtful = FALSE;
  wt_table_rewind (table, NULL);
  for (guint i = 0; i < WT_TITLE_ROWS && wt_table_next (table); i++)
    if (has_chosen_heading (table, builder))
      return TRUE;

  /* NumPy and others write the header as a comment. */
  if (!wt_table_go_to (table, NULL) || table->commented_row == NULL
      || !wt_table_go_to (table, table->commented_row))
    return FALSE;
  return glance_at (table).ends_are_known && glance_at (table).n_strong > 0;
}

gboolean
wt_first_cells_recur (WtTable *table)
{
  g_return_val_if_fail (table != NULL, FALSE);

  const char *row = table->row;
  g_autofree char *a = g_strdup (wt_table_get (table, 0));
  g_autofree char *b = g_strdup (wt_table_get (table, 1));
  gboolean found = FALSE;

  for (guint i = 0;
       *a != '\0' && *b != '\0' && !found && i < MAX_COMPARED_ROWS && wt_table_next (table); i++)
    found = shares_an_end (table, (guint[]){ 0, 1 }, a, b);
  wt_table_go_to (table, row);
  return found;
}

static guint
count_nodes (const WtTable *table, const WtImportBuilder *builder)
{
  guint count = 0;

  for (guint i = 0; i < table->n_cells; i++)
    count += wt_import_builder_target_has (builder, wt_table_get (table, i));
  return count;
}

/* Leaves the table where it was. */
static gboolean
is_unknown_header (WtTable *table, const WtImportBuilder *builder, gboolean is_first)
{
  const char *row = table->row;
  guint n_cells = table->n_cells;
  guint n_known = glance_at (table).n_known;
  gboolean is_plain = n_known == table->n_filled;
  gboolean found;

  if (wt_table_has_figure (table) || count_nodes (table, builder) > 0
      || (n_cells == 2 && wt_first_cells_recur (table)))
    return FALSE;
  found = wt_table_next (table) && table->n_cells <= n_cells + 1
          && (is_plain || count_nodes (table, builder) >= 2
              || (is_first && n_known > 0 && n_cells > 2));
  found &= table->n_filled >= 2;
  wt_table_go_to (table, row);
  return found || stands_above_figures (table);
}

gboolean
wt_find_unknown_header (WtTable *table, const WtImportBuilder *builder)
{
  g_return_val_if_fail (table != NULL && builder != NULL, FALSE);

  gboolean is_first = TRUE;
  guint width = 0;

  wt_table_rewind (table, NULL);
  for (guint i = 0; i < WT_TITLE_ROWS && wt_table_next (table); i++)
    width = MAX (width, table->n_filled);

  /* Narrow rows at the top, such as "Date, 2024", are part of the title. */
  wt_table_rewind (table, NULL);
  for (guint i = 0; i < WT_TITLE_ROWS && table->separator != ' ' && wt_table_next (table); i++)
    {
      if (table->n_filled < 2
          || (table->n_filled == 2 && width > 2 && !(is_first && table->n_cells >= width)))
        continue;
      if (is_unknown_header (table, builder, is_first))
        return TRUE;
      if (table->n_filled == width)
        break;
      is_first = FALSE;
    }
  return FALSE;
}

static gboolean
is_unit (const char *cell)
{
  return wt_find_unit (cell + (g_str_has_prefix (cell, "in ") ? strlen ("in ") : 0),
                       WT_DIMENSION_ANY)
         != NULL;
}

/* Whether @row has a unit above a figure of the table's current row. */
static gboolean
holds_units (const GPtrArray *row, const WtTable *table)
{
  for (guint i = 0; i < row->len; i++)
    if (is_unit (row->pdata[i]) && !wt_cell_is_text (wt_table_get (table, i)))
      return TRUE;
  return FALSE;
}

/* Whether @row divides the merged cells of @top, as "Site, Port" does below "A end". */
static gboolean
holds_subheadings (const GPtrArray *row, const GPtrArray *top)
{
  gboolean fills_gap = FALSE;
  guint n_filled = 0;
  guint n_known = 0;

  for (guint i = 0; i < MIN (row->len, MAX_HEADINGS); i++)
    {
      WtHeading heading = wt_heading_parse (row->pdata[i]);
      gboolean is_known = wt_heading_is_known (&heading) && !heading.is_weak;

      n_filled += *wt_row_get (row, i) != '\0';
      n_known += is_known;
      fills_gap |= is_known && i > 0 && *wt_row_get (top, i) == '\0';
    }
  return fills_gap && 2 * n_known > n_filled;
}

static void
extend_heading (GPtrArray *headings, guint column, const char *before, const char *after)
{
  char *joined = g_str_equal (before, after) ? g_strdup (before)
                                             : g_strstrip (g_strjoin (" ", before, after, NULL));

  while (headings->len <= column)
    g_ptr_array_add (headings, g_strdup (""));
  g_free (headings->pdata[column]);
  headings->pdata[column] = joined;
}

static void
join_row_above (WtTable *table, GPtrArray *headings)
{
  const char *header = table->row;
  const char *above = NULL;

  for (wt_table_rewind (table, NULL); wt_table_next (table) && table->row < header;)
    above = table->next == header && !wt_table_has_figure (table) ? table->row : NULL;
  if (above != NULL && wt_table_go_to (table, above))
    for (guint i = 1; i < table->n_cells; i++)
      if (*wt_table_get (table, i) != '\0'
          && (*wt_row_get (headings, i) == '\0' || is_unit (wt_row_get (headings, i))))
        extend_heading (headings, i, wt_table_get (table, i), wt_row_get (headings, i));
  wt_table_go_to (table, header);
}

GPtrArray *
wt_read_headings (WtTable *table)
{
  g_return_val_if_fail (table != NULL, NULL);

  GPtrArray *headings = wt_table_copy_row (table);
  g_autoptr (GPtrArray) top = wt_table_copy_row (table);
  g_autoptr (GPtrArray) below = NULL;
  const char *last = table->row;
  const char *second;
  const char *group = "";

  join_row_above (table, headings);
  if (wt_table_next (table) && !wt_table_has_figure (table))
    below = wt_table_copy_row (table);
  second = table->row;
  if (below != NULL && wt_table_next (table))
    {
      gboolean is_divided = holds_subheadings (below, top);

      last =
          is_divided || (holds_units (below, table) && wt_table_has_figure (table)) ? second : last;
      for (guint i = 0; last == second && i < below->len; i++)
        {
          group = *wt_row_get (top, i) != '\0' || !is_divided ? wt_row_get (top, i) : group;
          if (*wt_row_get (below, i) != '\0' && (is_divided || is_unit (below->pdata[i])))
            extend_heading (headings, i, group, below->pdata[i]);
        }
    }
  wt_table_go_to (table, last);
  return headings;
}
