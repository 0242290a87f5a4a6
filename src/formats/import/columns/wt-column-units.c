/* The unit of a bare figure is the first of these to be given: by a column of units, the user, the
 * heading, or a title or note. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/import/columns/wt-columns.h"

#define FLEXIBLE_SLOT_GHZ 12.5

/* Half the way round the Earth. */
#define ABSURD_KM 20000

/* What one channel may be thought to carry, in Gb/s. */
#define LEAST_CHANNEL_RATE 1
#define MOST_CHANNEL_RATE 2000

/* One demand may well have the first number of channels, and hardly the second. */
#define FEW_CHANNELS 20
#define ABSURD_CHANNELS 1000

static const WtUnit *
get_unit (const char *symbol)
{
  return wt_find_unit (symbol, WT_DIMENSION_ANY);
}

static gboolean
holds_units (const WtColumn *column, WtDimensions dimension)
{
  for (guint i = 0; i < column->cells->len; i++)
    if (wt_find_unit (column->cells->pdata[i], dimension) == NULL
        && wt_find_unit (column->cells->pdata[i], WT_DIMENSION_ANY) != NULL)
      return FALSE;
  return column->named_units != 0;
}

static gboolean
gives_units_of (const WtColumn *column, const WtColumn *figures)
{
  WtDimensions dimension = wt_roles[figures->role].dimensions;
  WtSenses senses = column->heading.senses;
  gboolean is_next = column->index == figures->index + 1;

  if (!wt_column_is_free (column) || column->n_filled == 0 || column->n_figures > 0
      || (senses & ~(figures->heading.senses | WT_SENSES (UNIT) | WT_SENSES (LENGTH))) != 0)
    return FALSE;
  if ((senses & WT_SENSES (UNIT)) != 0 && (is_next || (senses & figures->heading.senses) != 0))
    return TRUE;
  return holds_units (column, dimension) && (is_next || (senses & WT_SENSES (UNIT)) != 0);
}

static void
find_stated_unit (WtColumns *columns, WtColumn *column, const GPtrArray *notes)
{
  for (guint i = 0; i < notes->len; i++)
    {
      const WtUnit *unit = wt_find_stated_unit (notes->pdata[i], wt_roles[column->role].dimensions);

      if (unit != NULL && column->unit != NULL && unit != column->unit)
        wt_columns_doubt (columns, WT_QUESTION_COLUMN_UNIT, column->role, column, NULL,
                          _ ("The notes give both %s and %s as the unit of %s"),
                          column->unit->symbol, unit->symbol, wt_columns_name (columns, column));
      else if (unit != NULL)
        column->unit = unit;
    }
}

/* Among cells such as "800 m", a bare figure is unlikely to be in km. */
static gboolean
has_odd_bare_figure (const WtColumns *columns, const WtColumn *column)
{
  guint n_other = 0;

  for (guint i = 0; i < column->cells->len; i++)
    {
      WtFigure figure;

      n_other += wt_cell_parse_figure (column->cells->pdata[i], &columns->notation,
                                       wt_roles[column->role].dimensions, &figure)
                 && figure.unit != NULL && figure.unit->size != 1;
    }
  return column->n_marked < column->n_figures && 2 * n_other >= column->n_figures;
}

/* Whether the heading seems to give a unit that is unknown, as "(chains)" and "in dm" do, or a
 * multiple of a known one. "(surveyed)" and "(GIS)" do not. A GIS's own length of a shape is in the
 * unit of its map. */
static gboolean
has_strange_unit (const WtColumn *column)
{
  if (column->heading.unit != NULL)
    return g_regex_match_simple ("(?<![0-9])1?00+'?s?(?![0-9])", column->title, 0, 0);
  return column->heading.n_unknown > 0 && column->n_marked < column->n_figures
         && g_regex_match_simple (
             "(?:[(\\[]|\\b(?:in|en) )\\s*(?:\\p{Ll}{1,3}|\\p{L}\\p{Ll}+s)\\.?\\s*"
             "(?:[)\\]]|$)|(?i:met(?!ro|ric)e?r|^(?:shape|st)_+len)",
             column->title, 0, 0);
}

static gboolean
any_mentions_bytes (const GPtrArray *texts)
{
  for (guint i = 0; i < texts->len; i++)
    if (wt_mentions_bytes (texts->pdata[i]))
      return TRUE;
  return FALSE;
}

/* "GB/s" means bytes, but is often typed for bits. With a channel in the table's own unit, it makes
 * no difference. */
static gboolean
could_be_bytes (const WtColumns *columns, const WtColumn *column)
{
  const WtColumn *units = columns->by_role[WT_COLUMN_UNIT];
  const WtImportOptions *options = wt_import_builder_get_options (columns->builder);

  return options->unit > 0 && options->unit_is_rate
         && (wt_mentions_bytes (column->title) || any_mentions_bytes (column->cells)
             || (units != NULL && any_mentions_bytes (units->cells))
             || (column->heading.unit == NULL && any_mentions_bytes (columns->notes)));
}

static void
question_unit (WtColumns *columns, WtColumn *column)
{
  if (column->role == WT_COLUMN_VOLUME && could_be_bytes (columns, column))
    wt_columns_doubt (columns, WT_QUESTION_COLUMN_UNIT, column->role, column, NULL,
                      _ ("A capital B means bytes, so the unit of %s could be Gb/s or GByte/s"),
                      wt_columns_name (columns, column));
  else if (column->role == WT_COLUMN_LENGTH && columns->by_role[WT_COLUMN_UNIT] == NULL
           && has_strange_unit (column))
    wt_columns_doubt (columns, WT_QUESTION_COLUMN_UNIT, column->role, column, NULL,
                      _ ("%s seems to be in a unit that Wavetree does not know"),
                      wt_columns_name (columns, column));
  else
    return;
  column->unit = NULL;
}

static void
settle_measure (WtColumns *columns, WtColumn *column)
{
  const WtImportOptions *options = wt_import_builder_get_options (columns->builder);
  double rate = options->unit_is_rate ? options->unit : 0;

  for (guint i = 0; columns->by_role[WT_COLUMN_UNIT] == NULL && i < columns->all->len; i++)
    if (gives_units_of (columns->all->pdata[i], column))
      wt_columns_give (columns, columns->all->pdata[i], WT_COLUMN_UNIT);
  if (column->unit == NULL)
    find_stated_unit (columns, column, columns->notes);
  if (column->unit == NULL)
    find_stated_unit (columns, column, columns->remarks);
  if (!column->unit_is_chosen)
    question_unit (columns, column);
  if (column->is_doubted)
    return;
  if (column->unit != NULL || columns->by_role[WT_COLUMN_UNIT] != NULL
      || (column->n_marked > 0 && column->n_marked == column->n_figures))
    return;
  if (has_odd_bare_figure (columns, column))
    wt_columns_doubt (columns, WT_QUESTION_COLUMN_UNIT, column->role, column, NULL,
                      _ ("Some figures in %s have a unit, and others have none"),
                      wt_columns_name (columns, column));
  else if (column->role == WT_COLUMN_LENGTH && column->n_marked == 0 && column->most > ABSURD_KM)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN_UNIT, column->role, column, NULL,
                      _ ("The lengths in %s have no unit, and are too great to be km"),
                      wt_columns_name (columns, column));
  else if (column->role == WT_COLUMN_VOLUME && rate > 0 && column->n_marked == 0
           && column->most >= ABSURD_CHANNELS * rate)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN_UNIT, column->role, column, NULL,
                      _ ("The volumes in %s have no unit, and are too great to be Gb/s"),
                      wt_columns_name (columns, column));
  else if (column->role == WT_COLUMN_LENGTH || rate > 0)
    {
      column->unit = get_unit (column->role == WT_COLUMN_LENGTH ? "km" : "Gb/s");
      column->unit_is_assumed = TRUE;
    }
}

static gboolean
holds_gigahertz (const WtColumns *columns, const WtColumn *column)
{
  for (guint i = 0; i < column->cells->len; i++)
    {
      WtFigure figure;

      if (wt_cell_parse_figure (column->cells->pdata[i], &columns->notation, WT_DIMENSION_NONE,
                                &figure)
          && fmod (figure.value, FLEXIBLE_SLOT_GHZ) != 0)
        return FALSE;
    }
  return !columns->is_plan;
}

/* In the spectrum, the size of the figures tells their unit. */
static const WtUnit *
guess_spectral_unit (const WtColumns *columns, const WtColumn *column)
{
  if (column->role == WT_COLUMN_WIDTH)
    return get_unit (holds_gigahertz (columns, column) ? "GHz" : "slots");
  if (column->role == WT_COLUMN_FREQUENCY)
    return get_unit (column->most > 1e9 ? "Hz" : column->most > 1e3 ? "GHz" : "THz");
  return get_unit (column->least > 1e3 && !columns->is_plan ? "nm" : "slots");
}

void
wt_columns_settle_units (WtColumns *columns)
{
  g_return_if_fail (columns != NULL);

  for (WtColumnRole role = 0; role < WT_N_COLUMN_ROLES; role++)
    {
      WtColumn *column = columns->by_role[role];

      if (column == NULL || wt_roles[role].dimensions == WT_DIMENSION_NONE)
        continue;
      if (column->unit == NULL && column->heading.unit != NULL)
        column->unit = wt_find_unit (column->heading.unit->symbol, wt_roles[role].dimensions);
      if (role == WT_COLUMN_LENGTH || role == WT_COLUMN_VOLUME)
        settle_measure (columns, column);
      else if (column->unit == NULL)
        column->unit = guess_spectral_unit (columns, column);
    }
}

/* Below "Mb/s", a bare unit of 100 could be in Mb/s or in Gb/s. Mostly only one makes sense. */
double
wt_columns_find_volume_scale (WtColumns *columns)
{
  g_return_val_if_fail (columns != NULL, 1);

  const WtImportOptions *options = wt_import_builder_get_options (columns->builder);
  WtColumn *column = columns->by_role[WT_COLUMN_VOLUME];
  const WtUnit *unit = column != NULL ? column->unit : NULL;
  double size = unit != NULL ? unit->size : 1;
  double rate = options->unit * size;

  if (unit == NULL || size == 1 || options->unit <= 0 || options->unit_is_rate
      || rate > MOST_CHANNEL_RATE)
    return 1;
  if (rate >= LEAST_CHANNEL_RATE || column->most <= FEW_CHANNELS * options->unit)
    return 1 / size;
  if (column->most < ABSURD_CHANNELS * options->unit)
    wt_columns_doubt (columns, WT_QUESTION_CHANNEL_UNIT, WT_COLUMN_VOLUME, column, NULL,
                      _ ("The volume of one channel could be in Gb/s, or in %s as the table is"),
                      unit->symbol);
  return 1;
}
