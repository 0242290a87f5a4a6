#include "config.h"

#include "draw/report/wt-page-table.h"

#include <glib/gi18n.h>

#define MIN_GAP 12.0
#define MAX_GAP 44.0
#define PADDING 3.0
#define HEADING_HEIGHT 22.0
#define GAP_BELOW 10.0
#define MIN_WRAPPED_WIDTH 40.0
#define MAX_ROW_HEIGHT 400.0
#define MAX_CELL_CHARS 1000

typedef struct
{
  char *text;
  WtRect size; /* on one line */
  WtMark sign;
  gboolean alarm;
} Cell;

struct _WtPageTable
{
  const WtPageColumn *columns;
  guint n_columns;
  GArray *cells;     /* row after row */
  GArray *continues; /* a gboolean for each row */
};

/* Across the page. A column that is left out has no width. */
typedef struct
{
  double left;
  double width;
  double claim; /* on the width for wrapping, which grows with the length of its texts */
} Span;

static void
cell_clear (gpointer cell)
{
  g_free (((Cell *) cell)->text);
}

WtPageTable *
wt_page_table_new (const WtPageColumn *columns, guint n_columns)
{
  g_return_val_if_fail (columns != NULL, NULL);

  WtPageTable *table = g_new (WtPageTable, 1);

  *table = (WtPageTable){ columns, n_columns, g_array_new (FALSE, TRUE, sizeof (Cell)),
                          g_array_new (FALSE, FALSE, sizeof (gboolean)) };
  g_array_set_clear_func (table->cells, cell_clear);
  return table;
}

void
wt_page_table_free (WtPageTable *table)
{
  g_array_unref (table->cells);
  g_array_unref (table->continues);
  g_free (table);
}

static Cell *
get_cell (const WtPageTable *table, guint row, guint column)
{
  return &g_array_index (table->cells, Cell, row * table->n_columns + column);
}

static Cell *
get_last (const WtPageTable *table, guint column)
{
  return get_cell (table, table->continues->len - 1, column);
}

static WtFont
get_font (const Cell *cell)
{
  return (WtFont){ WT_SMALL_FONT.size, cell->alarm };
}

void
wt_page_table_add_row (WtPageTable *table, gboolean continues)
{
  g_array_append_val (table->continues, continues);
  g_array_set_size (table->cells, table->cells->len + table->n_columns);
}

void
wt_page_table_set (WtPageTable *table, guint column, const char *text)
{
  Cell *cell = get_last (table, column);

  if (text == NULL || *text == '\0')
    return;
  cell->text = wt_text_shorten (text, MAX_CELL_CHARS);
  cell->size = wt_text_measure (cell->text, get_font (cell));
}

void
wt_page_table_printf (WtPageTable *table, guint column, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list values;

  va_start (values, format);
  text = g_strdup_vprintf (format, values);
  va_end (values);
  wt_page_table_set (table, column, text);
}

void
wt_page_table_set_sign (WtPageTable *table, guint column, WtMark sign)
{
  get_last (table, column)->sign = sign;
}

void
wt_page_table_set_alarm (WtPageTable *table, guint column)
{
  Cell *cell = get_last (table, column);

  cell->alarm = TRUE;
  if (cell->text != NULL)
    cell->size = wt_text_measure (cell->text, get_font (cell));
}

static WtFont
get_heading_font (void)
{
  return (WtFont){ WT_SMALL_FONT.size - 0.5, TRUE };
}

static double
measure_heading (const WtPageColumn *column)
{
  return ceil (wt_text_measure (column->heading, get_heading_font ()).width);
}

/* With the width at which nothing in @column wraps. Widths in proportion to the square roots of
 * the texts' lengths make the fewest lines. */
static Span
measure_column (const WtPageTable *table, guint column)
{
  const WtPageColumn *own = &table->columns[column];
  double width = 0;
  double sum = 0;
  guint n_used = 0;

  for (guint row = 0; row < table->continues->len; row++)
    {
      const Cell *cell = get_cell (table, row, column);

      width = fmax (width, cell->size.width);
      sum += cell->size.width;
      n_used += cell->text != NULL || cell->sign.paint != NULL;
    }
  if (n_used == 0)
    return (Span){ 0 };
  return (Span){ .width = fmax (ceil (width) + own->sign_width, measure_heading (own)),
                 .claim = sqrt (sum / n_used) };
}

/* The width of a column if each unit of its claim gets @share. */
static double
limit_width (const WtPageColumn *column, Span span, double share)
{
  double text = fmax (floor (share * span.claim), MIN_WRAPPED_WIDTH);

  if (column->kind == WT_CELLS_FIGURES)
    return span.width;
  return fmin (span.width, fmax (text + column->sign_width, measure_heading (column)));
}

static double
sum_widths (const WtPageTable *table, const Span *spans, double share)
{
  double sum = 0;

  for (guint i = 0; i < table->n_columns; i++)
    sum += limit_width (&table->columns[i], spans[i], share);
  return sum;
}

/* Texts wrap if they must. Room to spare goes between the columns. */
static Span *
share_width (const WtPageTable *table, WtRect room)
{
  Span *spans = g_new0 (Span, table->n_columns);
  double share = room.width;
  double left = room.x;
  int n_gaps = -1;
  double gap;

  for (guint i = 0; i < table->n_columns; i++)
    {
      spans[i] = measure_column (table, i);
      n_gaps += spans[i].width > 0;
    }
  while (share > 0.1 && sum_widths (table, spans, share) + n_gaps * MIN_GAP > room.width)
    share *= 0.98;
  gap = CLAMP ((room.width - sum_widths (table, spans, share)) / MAX (n_gaps, 1), PADDING, MAX_GAP);
  for (guint i = 0; i < table->n_columns; i++)
    if (spans[i].width > 0)
      {
        spans[i] = (Span){ left, limit_width (&table->columns[i], spans[i], share) };
        left += spans[i].width + gap;
      }
  return spans;
}

static WtTextAlign
get_alignment (const WtPageColumn *column)
{
  return column->kind == WT_CELLS_FIGURES ? WT_TEXT_RIGHT : WT_TEXT_LEFT;
}

static void
add_headings (WtPages *pages, const WtPageTable *table, const Span *spans)
{
  WtRect box = wt_pages_take (pages, HEADING_HEIGHT);

  for (guint i = 0; i < table->n_columns; i++)
    if (spans[i].width > 0)
      wt_pages_put_text (pages, table->columns[i].heading, get_heading_font (),
                         (WtRect){ spans[i].left, box.y + PADDING, spans[i].width },
                         get_alignment (&table->columns[i]), wt_pages_get_inks (pages)->band);
  wt_pages_put_rule (pages, box, 0.6);
}

/* A cell's text as it is set. */
typedef struct
{
  char *text;
  WtFont font;
} Setting;

/* Returns the height. */
static double
fit_cell (const Cell *cell, double width, Setting *setting)
{
  guint n_chars = MAX_CELL_CHARS;

  *setting = (Setting){ g_strdup (cell->text), get_font (cell) };
  if (cell->size.width <= width)
    return cell->size.height;
  setting->font.wrap = width;
  while (wt_text_measure (setting->text, setting->font).height > MAX_ROW_HEIGHT)
    {
      g_free (setting->text);
      setting->text = wt_text_shorten (cell->text, n_chars /= 2);
    }
  return wt_text_measure (setting->text, setting->font).height;
}

static void
add_row (WtPages *pages, const WtPageTable *table, const Span *spans, guint row)
{
  const WtInks *inks = wt_pages_get_inks (pages);
  g_autofree Setting *settings = g_new (Setting, table->n_columns);
  double line = wt_text_measure ("x", WT_SMALL_FONT).height;
  double height = line;
  WtRect box;

  for (guint i = 0; i < table->n_columns; i++)
    height = fmax (height, fit_cell (get_cell (table, row, i),
                                     fmax (spans[i].width - table->columns[i].sign_width, 0),
                                     &settings[i]));
  height += 2 * PADDING;
  if (wt_pages_make_room (pages, height + (row == 0 ? HEADING_HEIGHT : 0)) || row == 0)
    add_headings (pages, table, spans);
  box = wt_pages_take (pages, height);
  if (row + 1 == table->continues->len || !g_array_index (table->continues, gboolean, row + 1))
    wt_pages_put_rule (pages, box, 0.12);

  for (guint i = 0; i < table->n_columns; i++)
    {
      const Cell *cell = get_cell (table, row, i);
      double indent = table->columns[i].sign_width;
      WtMark sign = cell->sign;

      sign.box = (WtRect){ spans[i].left, box.y + PADDING, indent, line };
      if (sign.paint != NULL)
        wt_pages_put (pages, sign);
      if (cell->text != NULL)
        wt_pages_put_text (pages, settings[i].text, settings[i].font,
                           (WtRect){ spans[i].left + indent, sign.box.y, spans[i].width - indent },
                           get_alignment (&table->columns[i]),
                           cell->alarm ? inks->alarm : inks->ink);
      g_free (settings[i].text);
    }
}

void
wt_pages_add_table (WtPages *pages, const WtPageTable *table, guint64 n_wanted)
{
  g_return_if_fail (pages != NULL && table != NULL);

  g_autofree Span *spans = share_width (table, wt_page_shape_get_room (WT_PAGE_UPRIGHT));
  guint n_rows = table->continues->len;

  for (guint row = 0; row < n_rows; row++)
    add_row (pages, table, spans, row);
  wt_pages_skip (pages, GAP_BELOW);
  if (n_wanted > n_rows)
    {
      guint n_more = (guint) (n_wanted - n_rows);
      g_autofree char *note = g_strdup_printf (
          ngettext ("%u more row is not shown.", "%u more rows are not shown.", n_more), n_more);

      wt_pages_add_paragraph (pages, note);
    }
}
