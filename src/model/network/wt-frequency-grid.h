/* The grids of ITU-T G.694.1. A fixed grid has channels centred at 193.1 THz + n × spacing. The
 * flexible one has slots of 12.5 GHz that begin there, and a channel takes several. */

#pragma once

#include "solve/plan/wt-plan.h"

/* Wavelength 1 is the channel with n = @first_n, and frequencies rise from there. */
typedef struct
{
  double spacing_ghz;
  int first_n;
  guint n_channels;
  gboolean flexible;
} WtGrid;

/* The usual C-band grids; the default comes first. */
const WtGrid *wt_list_grid_presets (guint *n_presets);

/* The flexible grid over the C band, which is the last of the presets. */
const WtGrid *wt_grid_get_flexible (void);

/* A name for scripts, such as "96x50". A custom grid is called "custom". */
char *wt_grid_get_name (const WtGrid *grid);

gboolean wt_grid_equal (const WtGrid *a, const WtGrid *b);

/* Fails, with the cause, unless the spacing is a multiple of 12.5 GHz and all channels lie in the
 * bands that fibre carries. */
gboolean wt_grid_check (const WtGrid *grid, GError **error);

/* Whether @wavelength has a channel on the grid. */
gboolean wt_grid_holds (const WtGrid *grid, WtWavelength wavelength);

/* The middle of one slot, and of a channel that takes @width slots from @lowest up. */
double wt_grid_terahertz (const WtGrid *grid, WtWavelength wavelength);
double wt_grid_centre (const WtGrid *grid, WtWavelength lowest, guint width);

/* The decimals of a terahertz that the middles of such channels need. */
int wt_grid_count_decimals (const WtGrid *grid, guint width);

/* The wavelength in vacuum at that middle. */
double wt_grid_nanometres (const WtGrid *grid, WtWavelength lowest, guint width);
