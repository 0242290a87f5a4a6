/* The columns that no rule has settled, and that would change the result if they were read. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/columns/wt-columns.h"
#include "formats/syntax/wt-strings.h"

#define S WT_SENSES

/* Such as "Y1" or "Year 3". */
static gboolean
names_period (const WtColumn *column)
{
  return column->heading.senses != 0 && (column->heading.senses & ~(S (Y) | S (QUALIFIER))) == 0
         && g_ascii_isdigit (column->title[strlen (column->title) - 1]);
}

/* Whole numbers to the left of the ends name the rows. */
static gboolean
could_be_amount (const WtColumns *columns, const WtColumn *column)
{
  const WtColumn *end =
      columns->by_role[columns->by_role[WT_COLUMN_ENDS] != NULL ? WT_COLUMN_ENDS : WT_COLUMN_FROM];

  return wt_column_is_free (column) && wt_column_holds_figures (column)
         && column->heading.unit == NULL && column->n_marked == 0
         && (names_period (column)
             || (column->heading.side == WT_END_NONE
                 && (column->heading.senses & ~(S (NUMBER) | S (TOTAL) | S (PER) | S (UNIT))) == 0))
         && (column->index > end->index || column->n_whole < column->n_figures);
}

/* Just after rates such as "10G", "Number" could say how many there are, or name the row. */
static void
question_multiplier (WtColumns *columns, const WtColumn *volume)
{
  WtColumn *next =
      volume->index + 1 < columns->all->len ? columns->all->pdata[volume->index + 1] : NULL;

  if (next != NULL && (volume->n_marked > 0 || (volume->heading.senses & S (RATE)) != 0)
      && could_be_amount (columns, next) && wt_heading_is_known (&next->heading)
      && (next->heading.senses & (S (NUMBER) | S (UNIT))) != 0)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN, WT_COLUMN_QUANTITY, next, NULL,
                      _ ("The figures in %s could multiply the volumes"),
                      wt_columns_name (columns, next));
}

/* A bare "λ" heads the number of wavelengths as often as the number of one. */
static void
question_lambda (WtColumns *columns)
{
  WtColumn *column = columns->by_role[WT_COLUMN_WAVELENGTH];

  if (column != NULL && !column->is_chosen && columns->by_role[WT_COLUMN_VOLUME] == NULL
      && wt_is_one_of (column->title, "λ lambda") && column->n_whole == column->n_figures)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN, WT_COLUMN_COUNT, column, NULL,
                      _ ("The figures in %s could count wavelengths, or name them"),
                      wt_columns_name (columns, column));
}

/* Whether the quantity is in each volume already, as with 4 beside "4x100G". */
static gboolean
repeats_quantity (const WtColumns *columns)
{
  const WtColumn *quantity = columns->by_role[WT_COLUMN_QUANTITY];
  const WtColumn *volume = columns->by_role[WT_COLUMN_VOLUME];
  gboolean repeats =
      quantity != NULL && volume != NULL && !quantity->is_chosen && quantity->most > 1;

  for (guint i = 0; repeats && i < columns->n_rows; i++)
    {
      WtFigure count;
      WtFigure rate;

      if (wt_cell_parse_figure (quantity->cells->pdata[i], &columns->notation, WT_DIMENSION_NONE,
                                &count)
          && wt_cell_parse_figure (volume->cells->pdata[i], &columns->notation, WT_DIMENSION_RATE,
                                   &rate))
        repeats = count.value == MAX (rate.times, 1);
    }
  return repeats;
}

/* Whether as volumes the figures of @column would be one channel each, just as no amount is. A 0
 * at the head of a series is surely a number. */
static gboolean
makes_no_difference (const WtColumns *columns, const WtColumn *column)
{
  double unit = wt_import_builder_get_options (columns->builder)->unit;

  return unit <= 0 || column->most <= unit || column->least == 0;
}

/* With nothing else to give the amounts, figures that are not understood may well be them. */
static void
question_amounts (WtColumns *columns)
{
  WtColumn *unknown = NULL;
  guint n_unknown = 0;
  gboolean has_unit = wt_import_builder_get_options (columns->builder)->unit > 0;

  if (columns->by_role[WT_COLUMN_COUNT] != NULL || columns->by_role[WT_COLUMN_QUANTITY] != NULL
      || columns->by_role[WT_COLUMN_CIRCUITS] != NULL || columns->is_plan)
    return;
  question_lambda (columns);
  unknown = columns->by_role[WT_COLUMN_VOLUME];
  if (unknown != NULL)
    question_multiplier (columns, unknown);
  if (unknown != NULL && !unknown->is_chosen && wt_columns_could_be_label (columns, unknown))
    {
      wt_columns_give (columns, unknown, WT_COLUMN_NONE);
      if (unknown->n_figures > 0 && !makes_no_difference (columns, unknown))
        wt_columns_doubt (columns, WT_QUESTION_COLUMN, WT_COLUMN_VOLUME, unknown, NULL,
                          _ ("%s could hold the volumes of the demands, or just number them"),
                          wt_columns_name (columns, unknown));
    }
  for (guint i = 0; columns->by_role[WT_COLUMN_VOLUME] == NULL && i < columns->all->len; i++)
    {
      WtColumn *column = columns->all->pdata[i];

      if (could_be_amount (columns, column))
        unknown = n_unknown++ == 0 ? column : unknown;
    }
  if (n_unknown == 1 && has_unit && !unknown->is_serial
      && (unknown->heading.senses & S (NUMBER)) == 0)
    wt_columns_give (columns, unknown, WT_COLUMN_VOLUME);
  else if (n_unknown > 0)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN, has_unit ? WT_COLUMN_VOLUME : WT_COLUMN_COUNT,
                      unknown, NULL,
                      _ ("The figures in %s could count channels, be volumes, or be neither"),
                      wt_columns_name (columns, unknown));
}

/* In a list of links, "filter" must name the site, since a link has two. */
static void
question_filter (WtColumns *columns)
{
  WtColumn *filter = columns->by_role[WT_COLUMN_FILTER];
  gboolean any = FALSE;

  if (filter == NULL || filter->is_chosen || filter->n_flags < filter->n_filled)
    return;
  wt_columns_give (columns, filter, WT_COLUMN_NONE);
  for (guint i = 0; !any && i < filter->cells->len; i++)
    wt_cell_parse_flag (filter->cells->pdata[i], &any);
  if (any)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN, WT_COLUMN_FROM_FILTER, filter, NULL,
                      _ ("%s does not say which end of each link is the filter"),
                      wt_columns_name (columns, filter));
}

void
wt_columns_question (WtColumns *columns)
{
  g_return_if_fail (columns != NULL);

  if (repeats_quantity (columns))
    wt_columns_give (columns, columns->by_role[WT_COLUMN_QUANTITY], WT_COLUMN_NONE);
  if (columns->shape == WT_SHAPE_REQUESTS && wt_columns_have_ends (columns))
    question_amounts (columns);
  if (columns->shape == WT_SHAPE_LINKS && wt_columns_have_ends (columns))
    question_filter (columns);
}
