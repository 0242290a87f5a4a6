/* Says which column became what. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/columns/wt-columns.h"

#define MAX_NAMED_COLUMNS 8

WtReading *
wt_columns_show (const WtColumns *columns)
{
  g_return_val_if_fail (columns != NULL, NULL);

  WtReading *reading = wt_import_builder_get_reading (columns->builder);

  if (columns->shape == WT_SHAPE_NODES)
    reading = wt_reading_ensure_nodes (reading);
  reading->shape = columns->shape;
  g_array_set_size (reading->columns, 0);
  for (guint i = 0; i < columns->all->len; i++)
    {
      const WtColumn *column = columns->all->pdata[i];
      WtShownColumn *shown = wt_reading_add_column (reading, column->title);

      shown->role = column->role;
      shown->unit = column->role != WT_COLUMN_NONE ? column->unit : NULL;
      shown->is_doubted = column->is_doubted;
      for (guint row = 0; row < MIN (column->cells->len, WT_SHOWN_ROWS); row++)
        g_ptr_array_add (shown->cells, g_strdup (column->cells->pdata[row]));
    }
  return reading;
}

static char *
describe (const WtColumns *columns, const WtColumn *column)
{
  const char *name = wt_columns_name (columns, column);
  const char *role = _ (wt_roles[column->role].title);

  if (column->unit == NULL && column->n_marked > 0 && wt_roles[column->role].dimensions != 0)
    return g_strdup_printf (_ ("%s as %s (in the unit of each cell)"), name, role);
  if (column->unit == NULL)
    /* Translators: a heading, and a role such as Length. */
    return g_strdup_printf (_ ("%s as %s"), name, role);
  /* Translators: a heading, a role such as Length, and a unit. */
  return g_strdup_printf (column->unit_is_assumed ? _ ("%s as %s (taken to be in %s)")
                                                  : _ ("%s as %s (%s)"),
                          name, role, column->unit->symbol);
}

static gboolean
is_identifier (const WtColumns *columns, const WtColumn *column)
{
  return (column->heading.senses & WT_SENSES (ID)) != 0
         || wt_columns_numbers_rows (columns, column);
}

/* Such as "4xCPRI", which counts something even if its rate is unknown. */
static gboolean
holds_multiples (const WtColumn *column)
{
  guint n_multiples = 0;

  for (guint i = 0; i < column->cells->len; i++)
    {
      const char *cell = column->cells->pdata[i];
      const char *sign = cell + strspn (cell, "0123456789 ");

      n_multiples +=
          sign > cell && (g_ascii_tolower (*sign) == 'x' || g_str_has_prefix (sign, "×"));
    }
  return wt_column_is_mostly (column, n_multiples);
}

/* A graph's edges have many attributes, of which only a length would matter. */
static gboolean
deserves_mention (const WtColumns *columns, const WtColumn *column)
{
  gboolean has_figures = wt_column_is_mostly (column, column->n_figures);

  if (column->n_filled == 0)
    return FALSE;

  /* What a plan computes is no loss, but an amount that someone has added to it would be. */
  if (columns->is_plan)
    return (column->heading.senses
            & (WT_SENSES (CHANNELS) | WT_SENSES (QUANTITY) | WT_SENSES (VOLUME)
               | WT_SENSES (BANDWIDTH)))
           != 0;
  if (columns->shape == WT_SHAPE_GRAPH)
    return has_figures && !is_identifier (columns, column) && column->marks != WT_DIMENSION_RATE
           && (column->heading.senses & (WT_SENSES (RATE) | WT_SENSES (BANDWIDTH))) == 0;
  return has_figures || column->was_suggested || column->heading.senses == WT_SENSES (STATUS)
         || holds_multiples (column) || wt_column_is_mostly (column, column->n_flags);
}

static void
append_item (GString *list, const char *item)
{
  g_string_append (g_string_append (list, list->len > 0 ? ", " : ""), item);
}

gboolean
wt_columns_report (const WtColumns *columns)
{
  g_return_val_if_fail (columns != NULL, FALSE);

  WtReading *reading = wt_import_builder_get_reading (columns->builder);
  g_autoptr (GString) read = g_string_new (NULL);
  g_autoptr (GString) unread = g_string_new (NULL);
  guint n_unread = 0;

  if (columns->doubt != NULL)
    {
      reading->question = columns->question;
      reading->asked_role = columns->doubted_role;
      columns->source->line = 0;
      return wt_source_refuse (columns->source, WT_ERROR_AMBIGUOUS, columns->doubt);
    }
  for (guint i = 0; i < columns->all->len; i++)
    {
      const WtColumn *column = columns->all->pdata[i];
      gboolean exists = *column->title != '\0' || column->n_filled > 0;
      g_autofree char *description =
          column->role != WT_COLUMN_NONE && exists ? describe (columns, column) : NULL;

      if (description != NULL)
        append_item (read, description);
      else if (deserves_mention (columns, column) && n_unread++ <= MAX_NAMED_COLUMNS)
        append_item (unread,
                     n_unread <= MAX_NAMED_COLUMNS ? wt_columns_name (columns, column) : "…");
    }
  if (read->len > 0 && columns->place != NULL)
    /* Translators: a place such as: sheet “Links”; and then a list of columns. */
    wt_reading_say (reading, _ ("From %s, read %s."), columns->place, read->str);
  else if (read->len > 0)
    /* Translators: a list such as: “Source” as From, “km” as Length (km). */
    wt_reading_say (reading, _ ("Read %s."), read->str);
  unread->str[0] = g_ascii_toupper (unread->str[0]);
  if (unread->len > 0)
    wt_reading_say (reading, ngettext ("%s was not read.", "%s were not read.", n_unread),
                    unread->str);
  return TRUE;
}
