/* The numbers of the wavelengths, as badges on their lanes. */

#include "draw/network/wt-network-labels.h"

#define MIN_PITCH_FOR_NUMBERS 3.3
#define MIN_UNIT_FOR_ALL_NUMBERS 56

/* Puts the number of @lane on @fibre, if it has one and there is room. */
static gboolean
number_lane (const WtLabeller *labeller, WtFibre fibre, WtLane lane)
{
  const WtScene *scene = &labeller->self->scene;
  const WtNetworkGeometry *geometry = labeller->geometry;
  guint n_wavelengths;
  const WtWavelength *wavelengths = wt_scene_get_wavelengths (scene, lane.request, &n_wavelengths);
  WtWavelength wavelength = wavelengths[lane.channel % n_wavelengths];
  WtColour colour = wt_theme_wavelength (&scene->theme, wavelength);
  WtFont font = { CLAMP (5.5 * geometry->size + 0.7 * geometry->pitch, 8.5 * geometry->size,
                         11 * geometry->size),
                  TRUE };
  WtSegment stretch = wt_network_geometry_lane (geometry, fibre, lane);
  WtEndFibres ends = wt_route_get_ends (scene->snapshot, lane.request);
  double start = wt_problem_is_two_way (scene->problem, lane.request) ? 1.4 : 0.7;
  double tail = 0.65 * font.size + (fibre == ends.first ? start * geometry->pitch : 0);
  double head = 0.65 * font.size + (fibre == ends.last ? 1.4 * geometry->pitch : 0);
  char number[16];
  WtLabel badge;

  if (wavelength == WT_NO_WAVELENGTH || wt_segment_length (stretch) <= head + tail)
    return FALSE;
  g_snprintf (number, sizeof number, "%u", wavelength);
  badge = wt_label_make (WT_LABEL_WAVELENGTH, (WtPick){ WT_PICK_REQUEST, lane.request }, number,
                         font, wt_colour_ink_on (colour));
  badge.plate = colour;
  if (isinf (wt_label_placer_slide (labeller->placer, &badge,
                                    wt_segment_trim (stretch, tail, head, 0))))
    return FALSE;
  wt_label_placer_add (labeller->placer, badge);
  return TRUE;
}

/* Each channel gets its number once, on the emptiest fibre that has room. */
void
wt_label_lanes (const WtLabeller *labeller, const GArray *fibres)
{
  const WtNetworkGeometry *geometry = labeller->geometry;
  const WtProblem *problem = labeller->self->scene.problem;
  g_autoptr (GHashTable) numbered = g_hash_table_new (NULL, NULL);

  if (geometry->pitch < MIN_PITCH_FOR_NUMBERS && geometry->unit < MIN_UNIT_FOR_ALL_NUMBERS)
    return;
  for (guint i = 0; i < fibres->len && g_hash_table_size (numbered) < labeller->n_tries; i++)
    {
      WtFibre fibre = g_array_index (fibres, WtKeyed, i).value;

      for (guint rank = geometry->lanes->n_lanes[fibre];
           !wt_network_geometry_is_band (geometry, fibre) && rank-- > 0;)
        {
          WtLane lane = wt_lanes_get (geometry->lanes, fibre, rank);
          gpointer channel = GUINT_TO_POINTER (problem->first_channel[lane.request] + lane.channel);

          if (!g_hash_table_contains (numbered, channel) && number_lane (labeller, fibre, lane))
            g_hash_table_add (numbered, channel);
        }
    }
}
