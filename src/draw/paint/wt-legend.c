#include "config.h"

#include "draw/paint/wt-legend.h"

#include <glib/gi18n.h>

#include "draw/paint/wt-mesh-signs.h"

#define ROW_HEIGHT 21
#define SYMBOL_GAP 5
#define ENTRY_GAP 14
#define INSET 8

typedef struct
{
  WtSymbol symbol;
  guint value;
  char *text;
} Entry;

struct _WtLegend
{
  GArray *entries;
};

const char *
wt_kind_get_title (WtKind kind)
{
  static const char *const titles[] = {
    [WT_KIND_CONVERGING] = N_ ("Converging"),
    [WT_KIND_DIVERGING] = N_ ("Diverging"),
    [WT_KIND_UNIMODAL] = N_ ("Unimodal"),
    [WT_KIND_UNROUTED] = N_ ("Unrouted"),
  };

  return _ (titles[kind]);
}

static void
entry_clear (gpointer data)
{
  g_free (((Entry *) data)->text);
}

WtLegend *
wt_legend_new (void)
{
  WtLegend *legend = g_new (WtLegend, 1);

  legend->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_array_set_clear_func (legend->entries, entry_clear);
  return legend;
}

void
wt_legend_free (WtLegend *legend)
{
  g_array_unref (legend->entries);
  g_free (legend);
}

void
wt_legend_add (WtLegend *legend, WtSymbol symbol, guint value, const char *format, ...)
{
  Entry entry = { symbol, value };
  va_list arguments;

  g_return_if_fail (legend != NULL);

  va_start (arguments, format);
  entry.text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (legend->entries, entry);
}

gboolean
wt_legend_is_empty (const WtLegend *legend)
{
  g_return_val_if_fail (legend != NULL, FALSE);

  return legend->entries->len == 0;
}

static gboolean
holds (const WtLegend *legend, const char *text)
{
  for (guint i = 0; i < legend->entries->len; i++)
    if (g_str_equal (g_array_index (legend->entries, Entry, i).text, text))
      return TRUE;
  return FALSE;
}

void
wt_legend_add_all (WtLegend *legend, const WtLegend *other)
{
  g_return_if_fail (other != NULL);

  for (guint i = 0; i < other->entries->len; i++)
    {
      const Entry *entry = &g_array_index (other->entries, Entry, i);

      if (!holds (legend, entry->text))
        wt_legend_add (legend, entry->symbol, entry->value, "%s", entry->text);
    }
}

static double
symbol_width (const Entry *entry)
{
  switch (entry->symbol)
    {
    case WT_SYMBOL_NONE:
      return -SYMBOL_GAP;
    case WT_SYMBOL_WAVELENGTH:
      return entry->value < 100 ? 18 : 11 + 6.5 * floor (log10 (entry->value));
    case WT_SYMBOL_KIND:
    case WT_SYMBOL_PLAIN_KIND:
    case WT_SYMBOL_TREE:
      return 34;
    case WT_SYMBOL_FILTER:
    case WT_SYMBOL_SHARED_SITE:
    case WT_SYMBOL_LOCK:
    case WT_SYMBOL_RESERVED:
    case WT_SYMBOL_FAILURE:
    case WT_SYMBOL_CELL:
    case WT_SYMBOL_MUTUAL_CELL:
    case WT_SYMBOL_CELL_OUT:
    case WT_SYMBOL_CELL_IN:
    case WT_SYMBOL_WANTED_CELL:
    case WT_SYMBOL_WASTE_CELL:
    case WT_SYMBOL_GRID_END:
    case WT_SYMBOL_VICTIM:
    case WT_SYMBOL_DISTURBER:
    case WT_SYMBOL_CLASH:
    case WT_SYMBOL_ROOT:
      return 15;

    default:
      return 24;
    }
}

static void
paint_wavelength (const WtPen *pen, WtWavelength wavelength, WtRect box)
{
  g_autofree char *number = g_strdup_printf ("%u", wavelength);
  WtColour colour = wt_theme_wavelength (&pen->theme, wavelength);

  wt_pen_box (pen, box, box.height, colour);
  wt_pen_text (pen, number, (WtFont){ 10.5 * pen->theme.size, TRUE }, wt_rect_centre (box),
               wt_colour_ink_on (colour));
}

static void
paint_kind (const WtPen *pen, WtKind kind, WtSegment line, WtColour colour)
{
  double size = pen->theme.size;

  wt_pen_kind (pen, (WtPoint){ line.from.x + 5 * size, line.from.y }, 5.5 * size, kind, colour);
  line.from.x += 15 * size;
  wt_pen_line (pen, line, 2.7 * size, colour, wt_kind_get_dash (kind));
}

static void
paint_symbol (const WtPen *pen, const Entry *entry, WtRect box)
{
  const WtInks *inks = &pen->inks;
  double size = pen->theme.size;
  WtPoint centre = wt_rect_centre (box);
  WtSegment line = { { box.x, centre.y }, { box.x + box.width, centre.y } };
  WtColour colour = wt_theme_wavelength (&pen->theme, entry->value);

  switch (entry->symbol)
    {
    case WT_SYMBOL_NONE:
      break;
    case WT_SYMBOL_WAVELENGTH:
      paint_wavelength (pen, entry->value, box);
      break;
    case WT_SYMBOL_KIND:
      paint_kind (pen, entry->value, line, inks->kinds[entry->value]);
      break;
    case WT_SYMBOL_PLAIN_KIND:
      paint_kind (pen, entry->value, line, inks->link);
      break;
    case WT_SYMBOL_LANE:
      line.from.x += 3.5 * size;
      wt_pen_disc (pen, line.from, 3.5 * size, colour);
      wt_pen_arrow (pen, line, 2.6 * size, colour, WT_DASH_NONE);
      break;
    case WT_SYMBOL_TWO_WAY_LANE:
      wt_pen_double_arrow (pen, line, 2.2 * size, colour, WT_DASH_NONE);
      break;
    case WT_SYMBOL_BROADCAST:
      wt_pen_hatch (pen, line, 8 * size, colour);
      break;
    case WT_SYMBOL_BAND:
      line.from.y = line.to.y = centre.y - 4 * size;
      wt_pen_band (pen, line, 8 * size, wt_colour_fade (inks->band, entry->value ? 0.35 : 0.7));
      break;
    case WT_SYMBOL_LOAD:
      wt_pen_tag (pen, wt_rect_centred (centre, box.width, 14 * size), (WtPoint){ 1, 0 },
                  entry->value, inks->band);
      centre.x -= entry->value ? 0 : 2 * size;
      wt_pen_text (pen, "n", (WtFont){ 10 * size, TRUE }, centre, inks->band);
      break;
    case WT_SYMBOL_TREE:
      wt_pen_tree_line (pen, wt_segment_trim (line, 3 * size, 3 * size, 0), 7 * size, entry->value);
      break;
    case WT_SYMBOL_FILTER:
      wt_pen_filter (pen, centre, 7.5 * size);
      break;
    case WT_SYMBOL_SHARED_SITE:
      wt_pen_ring (pen, centre, 6.6 * size, 1.8 * size, inks->ink, WT_DASH_NONE);
      wt_pen_ring (pen, centre, 3.7 * size, size, inks->ink, WT_DASH_NONE);
      break;
    case WT_SYMBOL_LOCK:
      wt_pen_padlock (pen, centre, 9 * size);
      break;
    case WT_SYMBOL_RESERVED:
      wt_pen_reserved (pen, wt_rect_centred (centre, 15 * size, 12 * size));
      break;
    case WT_SYMBOL_FAILURE:
      wt_pen_failure (pen, centre, 6 * size);
      break;
    case WT_SYMBOL_NOISE:
      wt_pen_line (pen, wt_segment_trim (line, 3 * size, 3 * size, 0), 7 * size,
                   wt_colour_mix (inks->paper, inks->victim, WT_NOISE_STRENGTH), WT_DASH_NONE);
      break;
    case WT_SYMBOL_DARK_LINK:
      wt_pen_line (pen, line, 1.5 * size, inks->muted, WT_DASH_LONG);
      break;
    case WT_SYMBOL_UNROUTED:
      wt_pen_arrow (pen, line, 1.8 * size, inks->alarm, WT_DASH_DOTS);
      break;
    case WT_SYMBOL_MUTUAL_ARC:
      wt_pen_double_arrow (pen, line, 1.3 * size, inks->muted, WT_DASH_NONE);
      break;
    case WT_SYMBOL_ARC:
      wt_pen_arrow (pen, line, 1.3 * size, inks->muted, WT_DASH_NONE);
      break;
    case WT_SYMBOL_ARC_OUT:
      wt_pen_arrow (pen, line, 1.7 * size, inks->victim, WT_DASH_NONE);
      break;
    case WT_SYMBOL_ARC_IN:
      wt_pen_arrow (pen, line, 1.7 * size, inks->disturber, WT_DASH_LONG);
      break;
    case WT_SYMBOL_CELL:
    case WT_SYMBOL_MUTUAL_CELL:
      wt_pen_box (pen, wt_rect_around (centre, 6 * size), 2 * size,
                  wt_colour_fade (inks->band, entry->symbol == WT_SYMBOL_CELL ? WT_CELL_ONE_WAY
                                                                              : WT_CELL_MUTUAL));
      break;
    case WT_SYMBOL_CELL_OUT:
      wt_pen_box (pen, wt_rect_centred (centre, 15 * size, 7 * size), 1, inks->victim);
      break;
    case WT_SYMBOL_CELL_IN:
      wt_pen_box (pen, wt_rect_centred (centre, 7 * size, 15 * size), 1, inks->disturber);
      break;
    case WT_SYMBOL_WANTED_CELL:
      wt_pen_box (pen, wt_rect_centred (centre, 15 * size, 12 * size), 0, colour);
      break;
    case WT_SYMBOL_WASTE_CELL:
      cairo_save (pen->cr);
      cairo_rectangle (pen->cr, box.x, centre.y - 6 * size, box.width, 12 * size);
      cairo_clip (pen->cr);
      wt_pen_hatch (pen, wt_segment_trim (line, -6 * size, -6 * size, 0), 12 * size,
                    wt_colour_mix (inks->paper, colour, 0.7));
      cairo_restore (pen->cr);
      break;
    case WT_SYMBOL_GRID_END:
      wt_pen_box (pen, wt_rect_centred (centre, 2 * size, 15 * size), 0, inks->alarm);
      break;
    case WT_SYMBOL_VICTIM:
      wt_pen_victim (pen, centre, 5.5 * size);
      break;
    case WT_SYMBOL_DISTURBER:
      wt_pen_disturber (pen, centre, 6.5 * size);
      break;
    case WT_SYMBOL_CLASH:
      wt_pen_alarm (pen, centre, 7 * size);
      break;
    case WT_SYMBOL_ROOT:
      wt_pen_disc (pen, centre, 4.5 * size, inks->ink);
      wt_pen_ring (pen, centre, 7 * size, 1.3 * size, inks->ink, WT_DASH_NONE);
      break;
    case WT_SYMBOL_PAIR:
      wt_pen_line (pen, line, 3.4 * size, inks->ink, WT_DASH_DOTS);
      break;
    case WT_SYMBOL_MERGED:
      wt_pen_line (pen, line, 1.8 * size, inks->link, WT_DASH_DOTS);
      break;
    case WT_SYMBOL_CONTRACTED:
      wt_pen_line (pen, line, 1.8 * size, inks->muted, WT_DASH_DOTS);
      wt_pen_pinch (pen, centre, (WtPoint){ 1, 0 }, 6 * size);
      break;
    }
}

/* Sets the entries in rows, and paints them if there is a @pen. Returns the size. */
static WtRect
flow (const WtLegend *legend, const WtTheme *theme, const WtPen *pen, WtPoint corner, double width)
{
  double size = theme->size;
  WtRect extents = { 0 };
  WtPoint at = { 0, 0 };

  for (guint i = 0; i < legend->entries->len; i++)
    {
      const Entry *entry = &g_array_index (legend->entries, Entry, i);
      double indent = (symbol_width (entry) + SYMBOL_GAP) * size;
      WtFont font = { 11.5 * size, FALSE };
      WtRect text = wt_text_measure (entry->text, font);
      double height;

      if (indent + text.width > width)
        {
          font.wrap = MAX (width - indent, 40);
          text = wt_text_measure (entry->text, font);
        }
      if (at.x > 0 && at.x + indent + text.width > width)
        at = (WtPoint){ 0, extents.height };
      height = MAX (ROW_HEIGHT * size, font.wrap > 0 ? text.height + 4 : 0);

      if (pen != NULL)
        {
          WtPoint middle = { corner.x + at.x, corner.y + at.y + height / 2 };

          paint_symbol (
              pen, entry,
              (WtRect){ middle.x, middle.y - 9 * size, symbol_width (entry) * size, 18 * size });
          middle.x += indent;
          wt_pen_text_aligned (pen, entry->text, font, middle, WT_TEXT_LEFT, pen->inks.muted);
        }
      extents.width = MAX (extents.width, at.x + indent + text.width);
      extents.height = MAX (extents.height, at.y + height);
      at.x += indent + text.width + (*entry->text != '\0' ? ENTRY_GAP * size : 0);
    }
  return extents;
}

WtRect
wt_legend_measure (const WtLegend *legend, const WtTheme *theme, double width)
{
  return flow (legend, theme, NULL, (WtPoint){ 0, 0 }, width);
}

void
wt_legend_paint (const WtLegend *legend, const WtPen *pen, WtPoint corner, double width)
{
  g_return_if_fail (pen != NULL);

  flow (legend, &pen->theme, pen, corner, width);
}

double
wt_legend_measure_inset (const WtLegend *legend, const WtTheme *theme, double viewport_width)
{
  return wt_legend_measure (legend, theme, viewport_width - 3 * INSET).height;
}

WtRect
wt_legend_locate_inset (const WtLegend *legend, const WtTheme *theme, double viewport_width)
{
  WtRect box = wt_legend_measure (legend, theme, viewport_width - 3 * INSET);

  return (WtRect){ INSET / 2.0, 2, box.width + 2 * INSET, box.height + 3 };
}

void
wt_legend_paint_inset (const WtLegend *legend, const WtPen *pen, const WtLegend *covered)
{
  g_return_if_fail (pen != NULL);

  double width = pen->viewport.width - 3 * INSET;
  WtRect plate = wt_legend_locate_inset (legend, &pen->theme, pen->viewport.width);

  if (wt_legend_is_empty (legend))
    return;
  if (covered != NULL)
    plate =
        wt_rect_union (plate, wt_legend_locate_inset (covered, &pen->theme, pen->viewport.width));
  wt_pen_box (pen, plate, 8, pen->inks.paper);
  wt_legend_paint (legend, pen, (WtPoint){ 1.5 * INSET, 4 }, width);
}
