/* Which columns hold the two ends of each row. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/columns/wt-columns.h"
#include "formats/syntax/wt-strings.h"

#define MAX_CANDIDATES 24
#define MAX_PIECES_IN_NAME 8

/* Each outweighs all those after it. */
enum
{
  SCORE_NODES = 128,
  SCORE_TEXT = 64,
  SCORE_UNDERSTOOD = 32,
  SCORE_STRONG = 16,
};

/* The site itself comes before its town, its equipment and its number. */
static guint
rank_place (WtSenses senses)
{
  guint is_named = (senses & WT_SENSES (NAME)) != 0;

  if ((senses & (WT_SENSES (ID) | WT_SENSES (NUMBER))) != 0)
    return 1;
  if ((senses & WT_SENSES (DEVICE)) != 0)
    return 4 + is_named;
  if ((senses & WT_SENSES (TOWN)) != 0)
    return 6 + is_named;
  return senses == WT_SENSES (NAME) || senses == (WT_SENSES (SITE) | WT_SENSES (NAME)) ? 3 : 8;
}

/* "Node A" goes with "Node B", and beside them a lone "Source" says where the figures came from. */
static gboolean
has_both_sides (const WtColumns *columns, gboolean is_weak)
{
  WtEndSide sides = WT_END_NONE;

  for (guint i = 0; i < columns->all->len; i++)
    {
      const WtHeading *heading = &((WtColumn *) columns->all->pdata[i])->heading;

      if (heading->is_weak == is_weak && wt_heading_names_end (heading)
          && wt_heading_is_known (heading))
        sides |= heading->side;
    }
  return sides == WT_END_BOTH;
}

static guint
score_end (const WtColumn *column, gboolean weak_are_paired)
{
  const WtHeading *heading = &column->heading;
  gboolean is_text = !wt_column_is_mostly (column, column->n_figures) && column->n_filled > 0;
  guint score = rank_place (heading->senses);

  if (!wt_column_is_free (column) || !wt_heading_names_end (heading)
      || (heading->n_unknown > 0 && wt_column_is_mostly (column, column->n_dates)))
    return 0;
  if (heading->n_unknown == 0 && !wt_column_is_mostly (column, column->n_dates))
    score += SCORE_UNDERSTOOD + (is_text ? SCORE_TEXT : 0);
  return score + (heading->is_weak == weak_are_paired ? SCORE_STRONG : 0)
         + (wt_column_is_mostly (column, column->n_nodes) ? SCORE_NODES : 0);
}

static guint
count_same_cells (const WtColumn *a, const WtColumn *b)
{
  guint count = 0;

  for (guint i = 0; i < a->cells->len; i++)
    count += g_str_equal (a->cells->pdata[i], b->cells->pdata[i]);
  return count;
}

static void
find_end (WtColumns *columns, WtEndSide side, WtColumnRole role)
{
  WtColumn *best = NULL;
  WtColumn *rival = NULL;
  gboolean weak_are_paired = has_both_sides (columns, TRUE) && !has_both_sides (columns, FALSE);
  guint best_score = 0;

  for (guint i = 0; columns->by_role[role] == NULL && i < columns->all->len; i++)
    {
      WtColumn *column = columns->all->pdata[i];
      guint score = column->heading.side == side ? score_end (column, weak_are_paired) : 0;

      if (score > best_score)
        {
          best = column;
          best_score = score;
          rival = NULL;
        }
      else if (score > 0 && score == best_score && column->n_filled > 0
               && count_same_cells (best, column) < columns->n_rows)
        rival = column;
    }
  if (rival != NULL)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN, role, best, rival,
                      _ ("Both %s and %s could hold the nodes at one end"),
                      wt_columns_name (columns, best), wt_columns_name (columns, rival));
  if (best != NULL)
    wt_columns_give (columns, best, role);
}

void
wt_columns_find_ends_by_heading (WtColumns *columns)
{
  g_return_if_fail (columns != NULL);

  if (columns->by_role[WT_COLUMN_ENDS] != NULL)
    return;
  find_end (columns, WT_END_FROM, WT_COLUMN_FROM);
  find_end (columns, WT_END_TO, WT_COLUMN_TO);

  /* In "De, A", the letter is a word. */
  if (columns->by_role[WT_COLUMN_FROM] != NULL
      && !columns->by_role[WT_COLUMN_FROM]->heading.is_weak)
    find_end (columns, WT_END_FROM, WT_COLUMN_TO);
}

/* Joins pieces again where the name of a node holds the separator. NULL unless all are nodes. */
static GPtrArray *
match_pieces (const WtImportBuilder *builder, char *const *pieces, const char *separator)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) name = g_string_new (NULL);
  guint n_joined = 0;

  for (; *pieces != NULL && n_joined < MAX_PIECES_IN_NAME; pieces++)
    {
      g_autofree char *tidy = NULL;

      g_string_append (g_string_append (name, n_joined++ > 0 ? separator : ""), *pieces);
      tidy = wt_tidy (name->str);
      if (!wt_import_builder_target_has (builder, tidy))
        continue;
      g_ptr_array_add (names, g_steal_pointer (&tidy));
      g_string_truncate (name, 0);
      n_joined = 0;
    }
  return n_joined == 0 && names->len > 1 ? g_steal_pointer (&names) : NULL;
}

/* "L-12" is the number of a link, and not its ends. */
static GPtrArray *
take_pieces (char *const *pieces, const char *separator)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  for (; *pieces != NULL; pieces++)
    {
      char *name = wt_tidy (*pieces);

      g_ptr_array_add (names, name);
      if (*name == '\0' || (g_str_equal (separator, "-") && wt_cell_is_number (name)))
        return NULL;
    }
  return g_steal_pointer (&names);
}

GPtrArray *
wt_split_path (const WtImportBuilder *builder, const char *cell)
{
  /* The last three part only what are known to be nodes. */
  static const char *const separators[] = { " > ", "<->", "<>",   "↔",   "-->", "->",  "=>",
                                            "→",   ">",   " -- ", " - ", " – ", " — ", " to ",
                                            " / ", "–",   "—",    "-",   "/",   ",",   ";" };
  GPtrArray *names = NULL;
  GPtrArray *guess = NULL;

  g_return_val_if_fail (builder != NULL && cell != NULL, NULL);

  for (guint i = 0; names == NULL && i < G_N_ELEMENTS (separators); i++)
    if (strstr (cell, separators[i]) != NULL)
      {
        g_auto (GStrv) pieces = g_strsplit (cell, separators[i], WT_MAX_NODES);

        names = match_pieces (builder, pieces, separators[i]);
        if (guess == NULL && i + 3 < G_N_ELEMENTS (separators))
          guess = take_pieces (pieces, separators[i]);
      }
  if (names == NULL)
    return guess;
  g_clear_pointer (&guess, g_ptr_array_unref);
  return names;
}

static gboolean
has_target (const WtColumns *columns)
{
  return wt_import_builder_get_target (columns->builder) != NULL;
}

static gboolean
could_hold_nodes (const WtColumns *columns, const WtColumn *column)
{
  WtHeading as_end = column->heading;

  if (column->role == WT_COLUMN_FROM || column->role == WT_COLUMN_TO)
    return TRUE;
  if (!wt_column_is_free (column) || column->n_filled == 0
      || wt_column_is_mostly (column, column->n_figures))
    return FALSE;
  if (has_target (columns))
    return wt_column_is_mostly (column, column->n_nodes);
  as_end.side = WT_END_FROM;
  return wt_heading_names_end (&as_end) && column->n_flags < column->n_filled
         && column->n_dates == 0;
}

gboolean
wt_columns_share_names (const WtColumn *a, const WtColumn *b)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < a->cells->len; i++)
    if (!wt_cell_is_void (a->cells->pdata[i])
        && !g_str_equal (a->cells->pdata[i], b->cells->pdata[i]))
      g_hash_table_add (names, a->cells->pdata[i]);
  for (guint i = 0; i < b->cells->len; i++)
    if (g_hash_table_contains (names, b->cells->pdata[i]))
      return TRUE;
  return FALSE;
}

/* Two ends differ within a row, and draw on the same names. An end that is known must be one. */
static gboolean
are_ends (const WtColumns *columns, const WtColumn *a, const WtColumn *b)
{
  gboolean one_is_known =
      columns->by_role[WT_COLUMN_FROM] != NULL || columns->by_role[WT_COLUMN_TO] != NULL;

  if ((one_is_known && a->role == WT_COLUMN_NONE && b->role == WT_COLUMN_NONE)
      || 2 * count_same_cells (a, b) > columns->n_rows)
    return FALSE;
  return has_target (columns) || wt_columns_share_names (a, b);
}

static void
give_ends (WtColumns *columns, WtColumn *left, WtColumn *right)
{
  gboolean is_reversed = left->role == WT_COLUMN_TO || right->role == WT_COLUMN_FROM;

  wt_columns_give (columns, is_reversed ? right : left, WT_COLUMN_FROM);
  wt_columns_give (columns, is_reversed ? left : right, WT_COLUMN_TO);
}

static gboolean
find_pair (WtColumns *columns, const GPtrArray *candidates)
{
  WtColumn *pair[2] = { NULL };

  for (guint i = 0; i < candidates->len; i++)
    for (guint j = i + 1; j < candidates->len; j++)
      {
        if (!are_ends (columns, candidates->pdata[i], candidates->pdata[j]))
          continue;
        if (pair[0] != NULL)
          {
            wt_columns_doubt (columns, WT_QUESTION_COLUMN, WT_COLUMN_FROM, candidates->pdata[i],
                              candidates->pdata[j],
                              _ ("More than two columns hold the names of nodes"));
            continue;
          }
        pair[0] = candidates->pdata[i];
        pair[1] = candidates->pdata[j];
      }
  if (pair[0] != NULL)
    give_ends (columns, pair[0], pair[1]);
  return pair[0] != NULL;
}

/* A list of nodes may have names such as "mill-odf", so links must show that they are links. */
static gboolean
holds_both_ends (const WtColumns *columns, const WtColumn *column)
{
  gboolean says_links =
      column->heading.side == WT_END_BOTH
      || (column->heading.senses & (WT_SENSES (LINK) | WT_SENSES (FIBRE) | WT_SENSES (ROUTE))) != 0;
  guint n_pairs = 0;

  if (!wt_column_is_free (column) || column->n_dates > 0
      || (column->heading.senses
          & (WT_SENSES (OTHER) | WT_SENSES (QUALIFIER) | WT_SENSES (KIND) | WT_SENSES (PORT)
             | WT_SENSES (PORTS)))
             != 0)
    return FALSE;
  if (!has_target (columns) && columns->by_role[WT_COLUMN_LENGTH] == NULL && !says_links
      && (column->heading.senses & (WT_SENSES (DEMAND) | WT_SENSES (REQUEST))) == 0)
    return FALSE;
  for (guint i = 0; i < column->cells->len; i++)
    {
      g_autoptr (GPtrArray) path = wt_split_path (columns->builder, column->cells->pdata[i]);

      n_pairs += path != NULL && path->len == 2
                 && (!has_target (columns)
                     || wt_import_builder_target_has (columns->builder, path->pdata[0]));
    }
  return wt_column_is_mostly (column, n_pairs);
}

/* In a star, no name is at both ends. Two neighbours beside a length are still its links. */
static gboolean
could_be_star (const WtColumns *columns, const WtColumn *left, const WtColumn *right)
{
  WtSenses places = WT_SENSES (SITE) | WT_SENSES (TOWN);

  return !has_target (columns) && left->index + 1 == right->index
         && (columns->by_role[WT_COLUMN_LENGTH] != NULL || left->role != right->role)
         && ((left->heading.senses | right->heading.senses) & ~places) == 0
         && 2 * count_same_cells (left, right) <= columns->n_rows;
}

void
wt_columns_find_ends_by_cells (WtColumns *columns)
{
  g_return_if_fail (columns != NULL);

  g_autoptr (GPtrArray) candidates = g_ptr_array_new ();

  if (wt_columns_have_ends (columns))
    return;
  for (guint i = 0; i < columns->all->len && candidates->len < MAX_CANDIDATES; i++)
    if (could_hold_nodes (columns, columns->all->pdata[i]))
      g_ptr_array_add (candidates, columns->all->pdata[i]);
  if (find_pair (columns, candidates))
    return;
  for (guint i = candidates->len; i-- > 0;)
    if ((((WtColumn *) candidates->pdata[i])->heading.senses
         & (WT_SENSES (LINK) | WT_SENSES (ID) | WT_SENSES (FIBRE)))
        != 0)
      g_ptr_array_remove_index (candidates, i);
  if (candidates->len == 2 && could_be_star (columns, candidates->pdata[0], candidates->pdata[1]))
    {
      give_ends (columns, candidates->pdata[0], candidates->pdata[1]);
      return;
    }
  for (guint i = 0; i < columns->all->len && !wt_columns_have_ends (columns); i++)
    if (columns->by_role[WT_COLUMN_FROM] == NULL && columns->by_role[WT_COLUMN_TO] == NULL
        && holds_both_ends (columns, columns->all->pdata[i]))
      wt_columns_give (columns, columns->all->pdata[i], WT_COLUMN_ENDS);
}
