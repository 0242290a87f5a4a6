#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/network/wt-frequency-grid.h"
#include "model/network/wt-limits.h"

#define REFERENCE_GHZ 193100.0
#define SPACING_STEP_GHZ 12.5
#define MAX_SPACING_GHZ 5000.0
#define LIGHT_NM_THZ 299792.458

/* From the start of the O band to the end of the U band. */
#define SHORTEST_NM 1260.0
#define LONGEST_NM 1675.0

static const WtGrid presets[] = {
  { .spacing_ghz = 50, .first_n = -35, .n_channels = 96 },
  { .spacing_ghz = 50, .first_n = -20, .n_channels = 80 },
  { .spacing_ghz = 100, .first_n = -10, .n_channels = 40 },
  { .spacing_ghz = SPACING_STEP_GHZ, .first_n = -142, .n_channels = 384, .flexible = TRUE },
};

const WtGrid *
wt_list_grid_presets (guint *n_presets)
{
  if (n_presets != NULL)
    *n_presets = G_N_ELEMENTS (presets);
  return presets;
}

const WtGrid *
wt_grid_get_flexible (void)
{
  return &presets[G_N_ELEMENTS (presets) - 1];
}

char *
wt_grid_get_name (const WtGrid *grid)
{
  guint n_presets;
  const WtGrid *preset = wt_list_grid_presets (&n_presets);

  g_return_val_if_fail (grid != NULL, NULL);

  for (guint i = 0; i < n_presets; i++)
    if (wt_grid_equal (grid, &preset[i]))
      return grid->flexible
                 ? g_strdup ("flexible")
                 : g_strdup_printf ("%ux%u", grid->n_channels, (guint) grid->spacing_ghz);
  return g_strdup ("custom");
}

gboolean
wt_grid_equal (const WtGrid *a, const WtGrid *b)
{
  g_return_val_if_fail (a != NULL, FALSE);
  g_return_val_if_fail (b != NULL, FALSE);

  return a->spacing_ghz == b->spacing_ghz && a->first_n == b->first_n
         && a->n_channels == b->n_channels && a->flexible == b->flexible;
}

gboolean
wt_grid_check (const WtGrid *grid, GError **error)
{
  const char *cause = NULL;

  g_return_val_if_fail (grid != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (!(grid->spacing_ghz > 0 && grid->spacing_ghz <= MAX_SPACING_GHZ)
      || fmod (grid->spacing_ghz, SPACING_STEP_GHZ) != 0)
    cause = _ ("The grid’s spacing must be a multiple of 12.5 GHz, up to 5,000 GHz");
  else if (grid->flexible && grid->spacing_ghz != SPACING_STEP_GHZ)
    cause = _ ("A flexible grid has a spacing of 12.5 GHz");
  else if (grid->n_channels == 0)
    cause = _ ("The grid needs at least one channel");
  else if (wt_grid_terahertz (grid, 1) < LIGHT_NM_THZ / LONGEST_NM
           || wt_grid_terahertz (grid, grid->n_channels) > LIGHT_NM_THZ / SHORTEST_NM)
    cause =
        _ ("The grid’s channels must lie between 179.0 and 237.9 THz, where fibre carries light");

  if (cause != NULL)
    g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID, cause);
  return cause == NULL;
}

gboolean
wt_grid_holds (const WtGrid *grid, WtWavelength wavelength)
{
  return wavelength != WT_NO_WAVELENGTH && wavelength <= grid->n_channels;
}

double
wt_grid_centre (const WtGrid *grid, WtWavelength lowest, guint width)
{
  double n = (double) grid->first_n + lowest - 1 + (width - (grid->flexible ? 0.0 : 1.0)) / 2;

  return (REFERENCE_GHZ + n * grid->spacing_ghz) / 1000;
}

double
wt_grid_terahertz (const WtGrid *grid, WtWavelength wavelength)
{
  return wt_grid_centre (grid, wavelength, 1);
}

double
wt_grid_nanometres (const WtGrid *grid, WtWavelength lowest, guint width)
{
  return LIGHT_NM_THZ / wt_grid_centre (grid, lowest, width);
}

int
wt_grid_count_decimals (const WtGrid *grid, guint width)
{
  g_return_val_if_fail (grid != NULL, 0);

  double step_ghz = grid->spacing_ghz / (grid->flexible || width % 2 == 0 ? 2 : 1);

  return fmod (step_ghz, 50) == 0 ? 2 : fmod (step_ghz, 12.5) == 0 ? 4 : 5;
}
