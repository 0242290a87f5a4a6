#include "formats/import/columns/wt-reading.h"

#define MAX_NAME_CHARS 40

static void
clear_column (gpointer data)
{
  WtShownColumn *column = data;

  g_free (column->heading);
  g_ptr_array_unref (column->cells);
}

static void
clear_row (gpointer row)
{
  g_free (((WtShownRow *) row)->text);
}

WtReading *
wt_reading_new (void)
{
  WtReading *reading = g_new0 (WtReading, 1);

  reading->columns = g_array_new (FALSE, FALSE, sizeof (WtShownColumn));
  g_array_set_clear_func (reading->columns, clear_column);
  reading->top_rows = g_array_new (FALSE, FALSE, sizeof (WtShownRow));
  g_array_set_clear_func (reading->top_rows, clear_row);
  reading->summary = g_string_new (NULL);
  reading->sheets = g_ptr_array_new_with_free_func (g_free);
  reading->used_choices = g_ptr_array_new ();
  return reading;
}

void
wt_reading_free (WtReading *reading)
{
  g_array_unref (reading->columns);
  g_array_unref (reading->top_rows);
  g_clear_pointer (&reading->nodes, wt_reading_free);
  g_clear_pointer (&reading->requests, wt_reading_free);
  g_string_free (reading->summary, TRUE);
  g_ptr_array_unref (reading->sheets);
  g_free (reading->sheet);
  g_free (reading->encoding);
  g_ptr_array_unref (reading->used_choices);
  g_free (reading);
}

WtReading *
wt_reading_ensure_nodes (WtReading *reading)
{
  g_return_val_if_fail (reading != NULL, NULL);

  if (reading->nodes == NULL)
    reading->nodes = wt_reading_new ();
  reading->nodes->shape = WT_SHAPE_NODES;
  return reading->nodes;
}

WtShownColumn *
wt_reading_add_column (WtReading *reading, const char *heading)
{
  g_return_val_if_fail (reading != NULL && heading != NULL, NULL);

  WtShownColumn column = { g_strdup (heading), .cells = g_ptr_array_new_with_free_func (g_free) };

  g_array_append_val (reading->columns, column);
  return &g_array_index (reading->columns, WtShownColumn, reading->columns->len - 1);
}

char *
wt_reading_name_column (const WtReading *reading, guint index)
{
  g_return_val_if_fail (reading != NULL && index < reading->columns->len, NULL);

  WtColumnChoice choice = { .heading =
                                g_array_index (reading->columns, WtShownColumn, index).heading };
  gboolean will_do = *choice.heading != '\0' && *choice.heading != '#'
                     && g_utf8_strlen (choice.heading, -1) <= MAX_NAME_CHARS;

  if ((reading->shape & WT_SHAPE_MATRIX) != 0)
    return g_strdup (WT_ALL_CELLS);
  for (guint i = 0; will_do && i < index; i++)
    will_do = !wt_column_choice_matches (
        &choice, g_array_index (reading->columns, WtShownColumn, i).heading, i);
  return will_do ? g_strdup (choice.heading) : g_strdup_printf ("#%u", index + 1);
}

void
wt_reading_say (WtReading *reading, const char *format, ...)
{
  va_list arguments;

  g_return_if_fail (reading != NULL);

  if (reading->summary->len > 0)
    g_string_append_c (reading->summary, ' ');
  va_start (arguments, format);
  g_string_append_vprintf (reading->summary, format, arguments);
  va_end (arguments);
}
