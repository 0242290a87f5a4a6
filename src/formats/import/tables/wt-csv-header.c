/* What the columns of a list are called. */

#include <string.h>

#include "formats/import/tables/wt-csv.h"
#include "formats/syntax/wt-strings.h"

#define TITLE_ROWS 20
#define KM_PER_MILE 1.609344
#define MAX_HEADING_BYTES 80

static const char *const headings[WT_N_COLUMNS] = {
  [WT_COLUMN_FROM] = "from source origin src start ingress origine de von a 1",
  [WT_COLUMN_TO] = "to target destination dst dest egress vers nach z b 2",
  [WT_COLUMN_KM] = "km length distance dist len miles metres meters kilometres kilometers",
  [WT_COLUMN_LIT] = "lit",
  [WT_COLUMN_COUNT] = "count channels wavelengths lambdas",
  [WT_COLUMN_VOLUME] = "volume traffic bandwidth demand gbps",
  [WT_COLUMN_NAME] = "name label",
};

/* Words that say nothing beside another: "Source node", "Number of channels", "Length in km". */
static const char filler[] = "node site city id name end link fibre fiber span request service "
                             "number no n nb num of in channel";
static const char units[] = "km m mi miles metres meters gbps gbit gb mbps mbit s";

/* The words of a heading, which may be run together as in "sourceNode" and "node1". */
static GStrv
split_heading (const char *heading)
{
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();

  for (const char *p = heading; *p != '\0';)
    {
      gsize length = strspn (p, G_CSET_DIGITS);
      g_autofree char *word = NULL;

      if (length == 0)
        {
          length = strspn (p, G_CSET_A_2_Z);
          length += strspn (p + length, G_CSET_a_2_z);
        }
      word = g_strndup (p, length);
      if (length > 0)
        g_strv_builder_add (words, word);
      p += MAX (length, 1);
    }
  return g_strv_builder_end (words);
}

static WtColumn
identify_word (const char *word)
{
  WtColumn column = 0;

  while (column < WT_N_COLUMNS && !wt_is_one_of (word, headings[column]))
    column++;
  return column;
}

/* WT_N_COLUMNS for a heading that means nothing to Wavetree. */
static WtColumn
identify_heading (const char *heading, double *km_per_unit)
{
  g_auto (GStrv) words = NULL;
  WtColumn column = WT_N_COLUMNS;
  gboolean is_name = FALSE;

  if (strlen (heading) > MAX_HEADING_BYTES || wt_cell_is_number (heading))
    return WT_N_COLUMNS;
  words = split_heading (heading);
  for (char **word = words; *word != NULL; word++)
    {
      WtColumn meant = identify_word (*word);

      is_name |= meant == WT_COLUMN_NAME;
      if (wt_is_one_of (*word, "m metres meters"))
        *km_per_unit = 0.001;
      else if (wt_is_one_of (*word, "mi miles"))
        *km_per_unit = KM_PER_MILE;

      if (wt_is_one_of (*word, filler) || (column != WT_N_COLUMNS && wt_is_one_of (*word, units)))
        continue;
      if (meant == WT_N_COLUMNS || (column != WT_N_COLUMNS && column != meant))
        return WT_N_COLUMNS;
      column = meant;
    }
  return column == WT_N_COLUMNS && is_name ? WT_COLUMN_NAME : column;
}

/* "A" and "node 1" may head a column, but they may just as well be nodes. */
static gboolean
is_weak (const char *heading)
{
  g_auto (GStrv) words = split_heading (heading);

  for (char **word = words; *word != NULL; word++)
    if (wt_is_one_of (*word, "a b z 1 2"))
      return TRUE;
  return FALSE;
}

WtColumns
wt_guess_columns (guint width)
{
  WtColumns columns = { .width = width, .km_per_unit = 1 };

  for (WtColumn column = 0; column < WT_N_COLUMNS; column++)
    columns.index[column] = WT_NO_INDEX;
  if (width >= 2)
    {
      columns.index[WT_COLUMN_FROM] = 0;
      columns.index[WT_COLUMN_TO] = 1;
    }
  if (width >= 3)
    columns.index[WT_COLUMN_KM] = columns.index[WT_COLUMN_COUNT] = 2;
  return columns;
}

/* The first column with a meaning takes it, unless its heading is weak and a later one is not. */
static WtColumns
identify_columns (const WtTable *table)
{
  WtColumns columns = wt_guess_columns (0);

  columns.width = table->n_cells;
  columns.has_header = TRUE;
  for (guint i = 0; i < table->n_cells; i++)
    {
      double km_per_unit = 1;
      WtColumn column = identify_heading (wt_table_get (table, i), &km_per_unit);

      if (column == WT_N_COLUMNS
          || (columns.index[column] != WT_NO_INDEX
              && (!is_weak (wt_table_get (table, columns.index[column]))
                  || is_weak (wt_table_get (table, i)))))
        continue;
      columns.index[column] = i;
      if (column == WT_COLUMN_KM)
        columns.km_per_unit = km_per_unit;
    }
  return columns;
}

/* Whether a later row has the node @a or @b, in the same case. Leaves the table where it was. */
static gboolean
names_recur (WtTable *table, const WtColumns *columns, const char *a, const char *b)
{
  const char *header = table->row;
  gboolean any_rows = FALSE;
  gboolean found = FALSE;

  while (!found && wt_table_next (table))
    for (WtColumn end = WT_COLUMN_FROM; end <= WT_COLUMN_TO; end++)
      {
        const char *name = wt_table_get (table, columns->index[end]);

        any_rows = TRUE;
        found |= g_str_equal (name, a) || g_str_equal (name, b);
      }
  wt_table_rewind (table, header);
  wt_table_next (table);
  return found || !any_rows;
}

/* Tells the header "a, b" from a link between the nodes A and B, and from the top of a matrix. */
static gboolean
is_header (WtTable *table, const WtImportBuilder *builder, WtColumns *columns)
{
  const WtNetwork *target = builder != NULL ? wt_import_builder_get_target (builder) : NULL;
  g_autofree char *from = g_strdup (wt_table_get (table, columns->index[WT_COLUMN_FROM]));
  g_autofree char *to = g_strdup (wt_table_get (table, columns->index[WT_COLUMN_TO]));

  if (*from == '\0' || *to == '\0')
    return FALSE;
  if (!is_weak (from) && !is_weak (to))
    return TRUE;
  for (WtColumn column = WT_COLUMN_TO + 1; column < WT_COLUMN_NAME; column++)
    if (columns->index[column] != WT_NO_INDEX)
      return TRUE;
  for (guint i = 0; i < table->n_cells; i++)
    if (wt_cell_is_number (wt_table_get (table, i)))
      return FALSE;
  columns->is_doubtful = TRUE;
  if (target != NULL
      && (!wt_import_builder_target_has (builder, from)
          || !wt_import_builder_target_has (builder, to)))
    return TRUE;
  if (target != NULL && wt_network_find_node (target, from) != WT_NO_NODE)
    return FALSE;
  return !names_recur (table, columns, from, to);
}

/* NumPy and others write the header as a comment. */
static gboolean
find_commented_header (WtTable *table, WtColumns *columns)
{
  wt_table_rewind (table, NULL);
  if (!wt_table_next (table) || table->commented_row == NULL)
    return FALSE;
  wt_table_rewind (table, table->commented_row);
  wt_table_next (table);
  *columns = identify_columns (table);
  return columns->index[WT_COLUMN_FROM] != WT_NO_INDEX
         && columns->index[WT_COLUMN_TO] != WT_NO_INDEX
         && !is_weak (wt_table_get (table, columns->index[WT_COLUMN_FROM]));
}

static gboolean
find_header (WtTable *table, const WtImportBuilder *builder, WtColumns *columns)
{
  gboolean after_data = FALSE;

  wt_table_rewind (table, NULL);
  for (guint i = 0; i < TITLE_ROWS && wt_table_next (table); i++)
    {
      *columns = identify_columns (table);

      /* Below rows that could be links, only a plain header counts. */
      if (!(after_data && is_weak (wt_table_get (table, columns->index[WT_COLUMN_FROM]))
            && columns->width == 2)
          && is_header (table, builder, columns))
        return TRUE;
      after_data |= table->n_filled >= 2;
    }
  return find_commented_header (table, columns);
}

gboolean
wt_find_header (WtTable *table, const WtImportBuilder *builder, WtColumns *columns)
{
  g_return_val_if_fail (table != NULL, FALSE);

  char guessed = table->separator;

  if (find_header (table, builder, columns))
    return TRUE;

  /* Names that hold another separator can mislead the guess, but not the header. */
  for (const char *other = "\t;,"; *other != '\0'; other++)
    {
      table->separator = *other;
      if (*other != guessed && find_header (table, builder, columns))
        return TRUE;
    }
  table->separator = guessed;
  return FALSE;
}
