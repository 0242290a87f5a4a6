/* A legend to a picture's symbols, set in rows. */

#pragma once

#include "draw/paint/wt-text-layout.h"

typedef enum
{
  WT_SYMBOL_NONE,
  WT_SYMBOL_WAVELENGTH, /* takes the wavelength as its value */
  WT_SYMBOL_KIND,       /* takes the WtKind */
  WT_SYMBOL_PLAIN_KIND, /* the same, where colours stand for wavelengths */
  WT_SYMBOL_LANE,       /* takes the wavelength */
  WT_SYMBOL_BROADCAST,  /* takes the wavelength */
  WT_SYMBOL_TWO_WAY_LANE,
  WT_SYMBOL_BAND, /* takes whether it is pale, as beside the lines of trees */
  WT_SYMBOL_LOAD, /* takes whether it is for both ways */
  WT_SYMBOL_TREE, /* takes its style */
  WT_SYMBOL_FILTER,
  WT_SYMBOL_SHARED_SITE,
  WT_SYMBOL_LOCK,
  WT_SYMBOL_RESERVED,
  WT_SYMBOL_FAILURE,
  WT_SYMBOL_NOISE,
  WT_SYMBOL_DARK_LINK,
  WT_SYMBOL_UNROUTED,
  WT_SYMBOL_ARC,
  WT_SYMBOL_MUTUAL_ARC,
  WT_SYMBOL_CELL,
  WT_SYMBOL_MUTUAL_CELL,
  WT_SYMBOL_CELL_OUT,
  WT_SYMBOL_CELL_IN,
  WT_SYMBOL_WANTED_CELL, /* takes the wavelength */
  WT_SYMBOL_WASTE_CELL,  /* takes the wavelength */
  WT_SYMBOL_GRID_END,
  WT_SYMBOL_VICTIM,
  WT_SYMBOL_DISTURBER,
  WT_SYMBOL_ARC_OUT,
  WT_SYMBOL_ARC_IN,
  WT_SYMBOL_CLASH,
  WT_SYMBOL_ROOT,
  WT_SYMBOL_PAIR,
  WT_SYMBOL_CONTRACTED,
  WT_SYMBOL_MERGED,
} WtSymbol;

/* The strength of the band colour in a cell of the matrix. */
#define WT_CELL_ONE_WAY 0.27
#define WT_CELL_MUTUAL 0.66

/* The strength of the colour of a stream of noise. */
#define WT_NOISE_STRENGTH 0.6

typedef struct _WtLegend WtLegend;

WtLegend *wt_legend_new (void);
void wt_legend_free (WtLegend *legend);

void wt_legend_add (WtLegend *legend, WtSymbol symbol, guint value, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Appends the entries of @other that say something new. */
void wt_legend_add_all (WtLegend *legend, const WtLegend *other);

gboolean wt_legend_is_empty (const WtLegend *legend);

/* The size of the legend in rows of at most @width; 0 by 0 if it is empty. */
WtRect wt_legend_measure (const WtLegend *legend, const WtTheme *theme, double width);
void wt_legend_paint (const WtLegend *legend, const WtPen *pen, WtPoint corner, double width);

/* The same for a legend on a plate of its own, in the top left corner of a viewport. */
double
wt_legend_measure_inset (const WtLegend *legend, const WtTheme *theme, double viewport_width);

/* The plate of that inset. */
WtRect wt_legend_locate_inset (const WtLegend *legend, const WtTheme *theme, double viewport_width);

/* The plate also hides the inset of @covered, which may be NULL. */
void wt_legend_paint_inset (const WtLegend *legend, const WtPen *pen, const WtLegend *covered);

/* "Converging" and so on, translated. */
const char *wt_kind_get_title (WtKind kind);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtLegend, wt_legend_free)
