/* The fixed grid of ITU-T G.694.1: channels at 193.1 THz + n × spacing. */

#pragma once

#include "solve/plan/wt-plan.h"

/* Wavelength 1 is the channel with n = @first_n, and frequencies rise from there. */
typedef struct
{
  double spacing_ghz;
  int first_n;
  guint n_channels;
} WtGrid;

/* The usual C-band grids; the default comes first. */
const WtGrid *wt_list_grid_presets (guint *n_presets);

/* A name for scripts, such as "96x50". A custom grid is called "custom". */
char *wt_grid_get_name (const WtGrid *grid);

gboolean wt_grid_equal (const WtGrid *a, const WtGrid *b);

/* Fails, with the cause, unless the spacing is a multiple of 12.5 GHz and all channels lie in the
 * bands that fibre carries. */
gboolean wt_grid_check (const WtGrid *grid, GError **error);

/* Whether @wavelength has a channel on the grid. */
gboolean wt_grid_holds (const WtGrid *grid, WtWavelength wavelength);

double wt_grid_terahertz (const WtGrid *grid, WtWavelength wavelength);

/* The wavelength in vacuum. */
double wt_grid_nanometres (const WtGrid *grid, WtWavelength wavelength);
