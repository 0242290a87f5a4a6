/* A role goes to the column whose heading suggests it best and whose cells bear that out. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/import/columns/wt-columns.h"
#include "formats/import/wt-attributes.h"
#include "formats/syntax/wt-strings.h"

#define S WT_SENSES
#define OF_A_LINK (S (LINK) | S (FIBRE) | S (ROUTE))
#define OF_A_REQUEST (S (REQUEST) | S (DEMAND) | S (CHANNEL) | S (ROUTE) | S (LINK))
#define PLACES WT_PLACE_SENSES
#define OF_A_PORT (S (KIND) | S (PORT))
#define VOLUMES (S (VOLUME) | S (BANDWIDTH) | S (RATE) | S (DEMAND))

/* Lengths in two units that differ by less are the same, but for rounding. */
#define ROUNDING 0.02

typedef enum
{
  RANK_NONE,
  RANK_DENIED, /* by the cells, and reading them will say how */
  RANK_LAST,
  RANK_LESSER,
  RANK_LIKELY,
  RANK_SURE,
  RANK_PREFERRED,
} Rank;

typedef enum
{
  TRAIT_BY_UNIT = 1 << 0, /* a unit of its dimension is sign enough */
  TRAIT_INSISTS = 1 << 1, /* bad cells below a plain heading are errors */
  TRAIT_EXACT = 1 << 2,   /* every word must be understood */
  TRAIT_ANY_ONE = 1 << 3, /* of several, the first will do */
} Traits;

typedef struct
{
  WtColumnRole role;
  WtSenses needs; /* one of them */
  WtSenses allows;
  gboolean (*fits) (const WtColumns *columns, const WtColumn *column);
  Traits traits;
  WtSenses prefers;
  WtEndSide side;
  WtSenses tolerates; /* in a column that serves only for want of any other */
} Rule;

static gboolean
holds_anything (const WtColumns *columns, const WtColumn *column)
{
  return TRUE;
}

static gboolean
holds_figures (const WtColumns *columns, const WtColumn *column)
{
  return wt_column_holds_figures (column);
}

static gboolean
holds_flags (const WtColumns *columns, const WtColumn *column)
{
  return wt_column_is_mostly (column, column->n_flags)
         || (column->n_filled == 0 && column->n_ticks > 0);
}

static gboolean
holds_text (const WtColumns *columns, const WtColumn *column)
{
  return !holds_flags (columns, column) || column->n_figures > 0;
}

/* "Status" or "Direction" may mean anything, so their cells must say more than yes or no. */
static gboolean
holds_own_flags (const WtColumns *columns, const WtColumn *column)
{
  if ((column->heading.senses & (S (STATUS) | S (DIRECTION))) != 0)
    for (guint i = 0; i < column->cells->len; i++)
      if (wt_is_one_of (column->cells->pdata[i], "0 1 y n x yes no true false on off"))
        return FALSE;
  return holds_flags (columns, column);
}

static gboolean
lies_within (const WtColumns *columns, const WtColumn *column, double least, double most)
{
  return holds_figures (columns, column) && column->least >= least && column->most <= most;
}

static gboolean
holds_widths (const WtColumns *columns, const WtColumn *column)
{
  return lies_within (columns, column, 0, 5000 / wt_unit_to_base (column->heading.unit, 1));
}

static gboolean
holds_frequencies (const WtColumns *columns, const WtColumn *column)
{
  if (column->heading.unit != NULL || column->n_marked > 0)
    return holds_figures (columns, column);
  if ((column->heading.senses & S (FREQUENCY)) != 0)
    return lies_within (columns, column, column->heading.n_unknown > 0 ? 175 : -INFINITY, INFINITY);
  return lies_within (columns, column, 175, 240) && column->n_whole < column->n_figures;
}

/* Whole nanometres name a band, a "channel" may be numbered in any way, and beside a port a "slot"
 * holds a card. */
static gboolean
holds_wavelengths (const WtColumns *columns, const WtColumn *column)
{
  if (wt_columns_mention (columns, S (PORT))
      && g_regex_match_simple ("slot", column->title, G_REGEX_CASELESS, 0))
    return FALSE;
  if (lies_within (columns, column, 800, 1700))
    return column->n_whole < column->n_figures;
  return holds_figures (columns, column)
         && ((column->heading.senses & S (WAVELENGTH)) != 0 || column->heading.unit != NULL);
}

/* "Ports" or "Links" multiplies the rate of one, and no other volume. "Link" names the row. */
static gboolean
holds_port_counts (const WtColumns *columns, const WtColumn *column)
{
  const WtColumn *volume = columns->by_role[WT_COLUMN_VOLUME];

  if ((column->heading.senses & S (PORTS)) == 0
      && !g_regex_match_simple ("s$", column->title, G_REGEX_CASELESS, 0))
    return FALSE;
  return volume != NULL && (volume->heading.senses & (OF_A_PORT | S (RATE))) != 0
         && holds_figures (columns, column);
}

static gboolean
holds_routes (const WtColumns *columns, const WtColumn *column)
{
  guint n_routes = 0;

  for (guint i = 0; columns->by_role[WT_COLUMN_FROM] != NULL && i < column->cells->len; i++)
    {
      g_autoptr (GPtrArray) path = wt_split_path (columns->builder, column->cells->pdata[i]);

      n_routes += path != NULL && wt_import_builder_target_has (columns->builder, path->pdata[0]);
    }
  return wt_column_is_mostly (column, n_routes);
}

/* Other programs' modes, and "single" or "multi", mean nothing here. */
static gboolean
holds_modes (const WtColumns *columns, const WtColumn *column)
{
  guint n_modes = 0;

  for (guint i = 0; i < column->cells->len; i++)
    n_modes += wt_columns_find_mode (columns, column->cells->pdata[i]) != NULL;
  return wt_column_is_mostly (column, n_modes);
}

/* In the order in which they take their columns. */
static const Rule rules[] = {
  { WT_COLUMN_FROM_LATITUDE, S (LATITUDE), PLACES, holds_figures, .side = WT_END_FROM },
  { WT_COLUMN_FROM_LONGITUDE, S (LONGITUDE), PLACES, holds_figures, .side = WT_END_FROM },
  { WT_COLUMN_TO_LATITUDE, S (LATITUDE), PLACES, holds_figures, .side = WT_END_TO },
  { WT_COLUMN_TO_LONGITUDE, S (LONGITUDE), PLACES, holds_figures, .side = WT_END_TO },
  { WT_COLUMN_FROM_FILTER, S (FILTER), PLACES, holds_flags, .side = WT_END_FROM },
  { WT_COLUMN_TO_FILTER, S (FILTER), PLACES, holds_flags, .side = WT_END_TO },
  { WT_COLUMN_FILTER, S (FILTER), PLACES, holds_anything, TRAIT_EXACT },
  { WT_COLUMN_LENGTH, S (LENGTH), OF_A_LINK | S (TOTAL) | S (STRAIGHT) | S (UNIT), holds_figures,
    TRAIT_BY_UNIT | TRAIT_INSISTS, S (FIBRE) | S (ROUTE),
    .tolerates = PLACES | S (REQUEST) | S (CHANNEL) | S (NUMBER) },
  { WT_COLUMN_LIT, S (LIT) | S (STATUS), OF_A_LINK, holds_own_flags, TRAIT_INSISTS | TRAIT_EXACT,
    S (LIT) },
  { WT_COLUMN_TREE, S (TREE), S (FIBRE) | S (NUMBER) | S (ID) | S (NAME), holds_text,
    TRAIT_EXACT | TRAIT_ANY_ONE },
  { WT_COLUMN_FREQUENCY, S (FREQUENCY) | S (WAVELENGTH) | S (CHANNEL), S (LOCKED),
    holds_frequencies, TRAIT_ANY_ONE },
  { WT_COLUMN_WIDTH, S (WIDTH),
    S (CHANNEL) | S (WAVELENGTH) | S (BANDWIDTH) | S (NUMBER) | S (FREQUENCY), holds_widths,
    TRAIT_BY_UNIT | TRAIT_EXACT | TRAIT_ANY_ONE, S (WIDTH) },
  { WT_COLUMN_FREQUENCY, 0, 0, holds_frequencies, TRAIT_BY_UNIT | TRAIT_EXACT | TRAIT_ANY_ONE },
  { WT_COLUMN_WAVELENGTH, S (WAVELENGTH) | S (CHANNEL), S (NUMBER) | S (ID) | S (LOCKED),
    holds_wavelengths, TRAIT_BY_UNIT | TRAIT_ANY_ONE },
  { WT_COLUMN_QUANTITY, S (QUANTITY), S (NUMBER) | S (REQUEST) | S (TOTAL), holds_figures },
  { WT_COLUMN_COUNT, S (CHANNELS) | S (SPEED),
    (OF_A_REQUEST & ~S (LINK)) | S (NUMBER) | S (WAVELENGTH) | S (TOTAL) | S (QUANTITY) | S (VOLUME)
        | S (QUALIFIER),
    holds_figures, TRAIT_INSISTS, .tolerates = PLACES | OF_A_LINK },
  { WT_COLUMN_VOLUME, VOLUMES,
    OF_A_REQUEST | S (TOTAL) | S (PER) | S (UNIT) | S (WAVELENGTH) | S (QUALIFIER), holds_figures,
    TRAIT_BY_UNIT | TRAIT_INSISTS, S (VOLUME) | S (TOTAL), .tolerates = PLACES | OF_A_LINK },
  { WT_COLUMN_QUANTITY, S (PORTS) | S (LINK), S (NUMBER) | S (QUANTITY) | S (REQUEST),
    holds_port_counts, TRAIT_EXACT },
  { WT_COLUMN_TWO_WAY, S (TWO_WAY) | S (DIRECTION), OF_A_REQUEST, holds_own_flags, 0, S (TWO_WAY) },
  { WT_COLUMN_LOCKED, S (LOCKED), OF_A_REQUEST | S (WAVELENGTH), holds_flags, TRAIT_EXACT },
  { WT_COLUMN_MODE, S (MODE), OF_A_REQUEST | S (NAME), holds_modes, TRAIT_ANY_ONE },
  { WT_COLUMN_DIVERSE, S (DIVERSE), S (ID) | S (NAME), holds_text, TRAIT_ANY_ONE },
  { WT_COLUMN_ROUTE, S (ROUTE), S (SITE) | S (FIBRE), holds_routes, TRAIT_ANY_ONE },
  { WT_COLUMN_NAME, S (NAME), OF_A_REQUEST | S (FIBRE) | S (ID), holds_anything,
    TRAIT_EXACT | TRAIT_ANY_ONE },
  { WT_COLUMN_LATITUDE, S (LATITUDE), PLACES | S (Y), holds_figures, TRAIT_ANY_ONE },
  { WT_COLUMN_LONGITUDE, S (LONGITUDE), PLACES | S (X), holds_figures, TRAIT_ANY_ONE },
  { WT_COLUMN_X, S (X), PLACES, holds_figures, TRAIT_ANY_ONE },
  { WT_COLUMN_Y, S (Y), PLACES, holds_figures, TRAIT_ANY_ONE },
  { WT_COLUMN_NODE, PLACES | S (NAME), 0, holds_anything, TRAIT_ANY_ONE, S (NAME) | S (SITE) },
  { WT_COLUMN_NODE_ID, S (ID) | S (NUMBER), PLACES, holds_anything, TRAIT_ANY_ONE },
};

/* Whether the cells of @column, or those beside them, give a unit of @dimensions. */
static gboolean
cells_give_unit (const WtColumns *columns, const WtColumn *column, WtDimensions dimensions)
{
  const WtColumn *next =
      column->index + 1 < columns->all->len ? columns->all->pdata[column->index + 1] : NULL;

  if (column->n_marked > 0)
    return (column->marks & ~dimensions) == 0 && wt_column_is_mostly (column, column->n_marked);
  return next != NULL && next->named_units != 0 && (next->named_units & ~dimensions) == 0
         && (next->heading.senses & S (UNIT)) != 0;
}

/* Whatever "Type" may mean, "100GE" below it is a rate. */
static gboolean
gives_rate_of_port (const WtColumns *columns, const WtColumn *column)
{
  if (column->heading.side != WT_END_NONE)
    return FALSE;
  if (column->heading.unit != NULL)
    return column->heading.unit->dimension == WT_DIMENSION_RATE;
  return (column->heading.senses & (S (RATE) | S (BANDWIDTH))) != 0
         || cells_give_unit (columns, column, WT_DIMENSION_RATE);
}

/* "Max Gbps" and "Line rate" serve only for want of better. */
static gboolean
is_second_best (const WtHeading *heading)
{
  return (heading->senses & S (QUALIFIER)) != 0
         || (heading->senses & (S (LINK) | S (RATE))) == (S (LINK) | S (RATE));
}

static Rank
rank_heading (const WtColumns *columns, const WtColumn *column, const Rule *rule)
{
  const WtHeading *heading = &column->heading;
  WtDimensions dimensions = wt_roles[rule->role].dimensions;
  gboolean by_unit = (rule->traits & TRAIT_BY_UNIT) != 0;
  gboolean is_named = (heading->senses & rule->needs) != 0 || (by_unit && heading->unit != NULL);
  WtSenses allowed = rule->needs | rule->allows;

  if (rule->role == WT_COLUMN_VOLUME && (heading->senses & OF_A_PORT) != 0)
    return (heading->senses & ~(allowed | OF_A_PORT)) == 0 && gives_rate_of_port (columns, column)
               ? RANK_LAST
               : RANK_NONE;
  if (!is_named && by_unit && cells_give_unit (columns, column, dimensions)
      && (rule->traits & TRAIT_EXACT) == 0)
    return (heading->senses & ~(allowed | S (NAME) | S (REQUEST))) == 0 ? RANK_LESSER : RANK_NONE;
  if (!is_named || (heading->senses & ~(allowed | rule->tolerates)) != 0
      || (rule->side != WT_END_NONE && heading->side != rule->side)
      || (heading->unit != NULL && (heading->unit->dimension & dimensions) == 0))
    return RANK_NONE;
  if ((heading->senses & ~allowed) != 0)
    return heading->side == WT_END_NONE && heading->n_unknown == 0 ? RANK_LAST : RANK_NONE;
  if (is_second_best (heading))
    return RANK_LESSER;
  if (heading->n_unknown > 0 || heading->side != rule->side)
    return (rule->traits & TRAIT_EXACT) != 0 ? RANK_NONE : RANK_LIKELY;
  if ((heading->senses & S (STRAIGHT)) != 0 || wt_columns_could_be_label (columns, column))
    return RANK_LESSER;
  return (heading->senses & rule->prefers) != 0 ? RANK_PREFERRED : RANK_SURE;
}

static Rank
rank_column (const WtColumns *columns, const WtColumn *column, const Rule *rule)
{
  Rank rank = wt_column_is_free (column) ? rank_heading (columns, column, rule) : RANK_NONE;
  WtDimensions dimensions = wt_roles[rule->role].dimensions;

  /* Other programs' graphs may mean anything by "tree". */
  if (columns->shape == WT_SHAPE_GRAPH && rule->role == WT_COLUMN_TREE
      && !wt_is_one_of (column->title, WT_TREE_ATTRIBUTE))
    return RANK_NONE;
  if (rank == RANK_NONE
      || (rule->fits (columns, column)
          && (dimensions == 0 || column->marks == 0 || (column->marks & dimensions) != 0)))
    return rank;
  return rank >= RANK_SURE && (rule->traits & TRAIT_INSISTS) != 0
                 && (column->heading.senses & (S (STATUS) | S (UNIT) | S (RATE) | S (SPEED))) == 0
             ? RANK_DENIED
             : RANK_NONE;
}

/* Whether the two say the same, as kilometres and miles side by side do. */
static gboolean
agree (const WtColumns *columns, const WtColumn *a, const WtColumn *b)
{
  for (guint i = 0; i < a->cells->len; i++)
    {
      WtFigure first;
      WtFigure second;
      double value;

      if (g_str_equal (a->cells->pdata[i], b->cells->pdata[i]))
        continue;
      if (a->heading.unit == b->heading.unit
          || !wt_cell_parse_figure (a->cells->pdata[i], &columns->notation, WT_DIMENSION_NONE,
                                    &first)
          || !wt_cell_parse_figure (b->cells->pdata[i], &columns->notation, WT_DIMENSION_NONE,
                                    &second))
        return FALSE;
      value = wt_unit_to_base (a->heading.unit, first.value);
      if (fabs (value - wt_unit_to_base (b->heading.unit, second.value))
          > fmax (ROUNDING * value, 1))
        return FALSE;
    }
  return TRUE;
}

/* Returns the rank of the column that took the role. */
static Rank
apply (WtColumns *columns, const Rule *rule)
{
  WtColumn *best = NULL;
  WtColumn *rival = NULL;
  Rank best_rank = RANK_NONE;

  for (guint i = 0; i < columns->all->len; i++)
    {
      WtColumn *column = columns->all->pdata[i];
      Rank rank = rank_column (columns, column, rule);

      column->was_suggested |= rank_heading (columns, column, rule) >= RANK_SURE
                               && rule->role != WT_COLUMN_NAME
                               && !wt_columns_could_be_label (columns, column);
      if (rank > best_rank)
        {
          best = column;
          best_rank = rank;
          rival = NULL;
        }
      else if (rank == best_rank && rank > RANK_LAST && rival == NULL
               && (rule->traits & TRAIT_ANY_ONE) == 0 && !agree (columns, best, column))
        rival = column;
    }
  if (rival != NULL)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN, rule->role, best, rival,
                      /* Translators: two headings, and a role such as Length. */
                      _ ("Both %s and %s could be the column “%s”"),
                      wt_columns_name (columns, best), wt_columns_name (columns, rival),
                      _ (wt_roles[rule->role].title));
  else if (best != NULL)
    wt_columns_give (columns, best, rule->role);
  return best_rank;
}

static gboolean
tells_purpose (WtColumnRole role)
{
  return role == WT_COLUMN_LENGTH || role == WT_COLUMN_COUNT || role == WT_COLUMN_VOLUME
         || role == WT_COLUMN_QUANTITY;
}

static gboolean
any_column_suits (const WtColumns *columns, const Rule *rule)
{
  for (guint i = 0; i < columns->all->len; i++)
    if (rank_column (columns, columns->all->pdata[i], rule) > RANK_LAST)
      return TRUE;
  return FALSE;
}

void
wt_columns_obey (WtColumns *columns)
{
  g_return_if_fail (columns != NULL);

  const GArray *choices = columns->choices;

  for (guint c = 0; choices != NULL && c < choices->len; c++)
    for (guint i = 0; i < columns->all->len; i++)
      {
        WtColumnChoice *choice = &g_array_index (choices, WtColumnChoice, c);
        WtColumn *column = columns->all->pdata[i];

        if ((wt_roles[choice->role].shapes & columns->shape) == 0
            || !wt_column_choice_matches (choice, column->title,
                                          columns->takes_positions ? i : WT_NO_INDEX))
          continue;
        wt_columns_give (columns, column, choice->role);
        column->is_chosen = TRUE;
        column->unit = choice->unit;
        column->unit_is_chosen = choice->unit != NULL;
        g_ptr_array_add (wt_import_builder_get_reading (columns->builder)->used_choices, choice);
        break;
      }
}

static void
apply_rules (WtColumns *columns)
{
  Rank ranks[WT_N_COLUMN_ROLES] = { RANK_NONE };

  for (const Rule *rule = rules; rule < rules + G_N_ELEMENTS (rules); rule++)
    if ((wt_roles[rule->role].shapes & columns->shape) == 0)
      columns->suits_other |= tells_purpose (rule->role) && any_column_suits (columns, rule);
    else if (columns->by_role[rule->role] == NULL)
      ranks[rule->role] = apply (columns, rule);

  /* Beside circuits, a quantity is their sum. */
  if (columns->by_role[WT_COLUMN_CIRCUITS] != NULL && ranks[WT_COLUMN_QUANTITY] != RANK_NONE
      && columns->by_role[WT_COLUMN_QUANTITY] != NULL)
    wt_columns_give (columns, columns->by_role[WT_COLUMN_QUANTITY], WT_COLUMN_NONE);

  /* Beside a plain volume, a count with other words is more likely the size of a system. */
  if (ranks[WT_COLUMN_COUNT] != RANK_NONE && ranks[WT_COLUMN_COUNT] < RANK_SURE
      && ranks[WT_COLUMN_VOLUME] >= RANK_SURE && columns->by_role[WT_COLUMN_COUNT] != NULL)
    wt_columns_give (columns, columns->by_role[WT_COLUMN_COUNT], WT_COLUMN_NONE);
}

/* "Longitud" and "Long." are lengths, unless there is a latitude too. */
static void
settle_longitudes (WtColumns *columns)
{
  gboolean has_latitude = wt_columns_mention (columns, S (LATITUDE));

  for (guint i = 0; i < columns->all->len; i++)
    {
      WtColumn *column = columns->all->pdata[i];
      g_autofree char *lower = g_ascii_strdown (column->title, -1);

      if ((column->heading.senses & S (LONGITUDE)) != 0
          && (column->heading.unit != NULL
              || (!has_latitude && strstr (lower, "long") != NULL
                  && strstr (lower, "longitude") == NULL)))
        column->heading.senses = (column->heading.senses & ~S (LONGITUDE)) | S (LENGTH);
    }
}

void
wt_columns_assign (WtColumns *columns)
{
  g_return_if_fail (columns != NULL);

  gboolean has_ends = (columns->shape & (WT_SHAPE_LINKS | WT_SHAPE_REQUESTS)) != 0;

  wt_columns_recognise_plan (columns);
  settle_longitudes (columns);
  if (has_ends)
    wt_columns_find_ends_by_heading (columns);
  if (!columns->is_plan && columns->shape == WT_SHAPE_REQUESTS)
    wt_columns_find_circuits (columns);
  if (!columns->is_plan || columns->shape != WT_SHAPE_REQUESTS)
    apply_rules (columns);
  if (has_ends)
    wt_columns_find_ends_by_cells (columns);
  wt_columns_question (columns);
  wt_columns_settle_units (columns);
}
