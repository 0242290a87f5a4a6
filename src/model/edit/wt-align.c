#include "model/edit/wt-align.h"

#include <math.h>

#include "model/network/wt-limits.h"

/* Nearer than this, two nodes' discs touch. */
#define LEAST_GAP 30.0

typedef struct
{
  WtNode node;
  double along;
  double aside;
} Place;

static int
compare_places (gconstpointer first, gconstpointer second)
{
  const Place *a = first;
  const Place *b = second;

  return (a->along > b->along) - (a->along < b->along);
}

static GArray *
sort_places (const WtNetwork *network, const GArray *nodes, WtAxis axis)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (Place));

  for (guint i = 0; i < nodes->len; i++)
    {
      WtNode node = g_array_index (nodes, WtNode, i);
      WtPoint at = wt_network_node (network, node)->at;
      Place place =
          axis == WT_AXIS_ACROSS ? (Place){ node, at.x, at.y } : (Place){ node, at.y, at.x };

      g_array_append_val (places, place);
    }
  g_array_sort (places, compare_places);
  return places;
}

static void
move_to (WtNetwork *network, Place place, WtAxis axis)
{
  double along = MIN (place.along, WT_MAX_COORDINATE);

  wt_network_move_node (network, place.node,
                        axis == WT_AXIS_ACROSS ? (WtPoint){ along, place.aside }
                                               : (WtPoint){ place.aside, along });
}

void
wt_align_nodes (WtNetwork *network, const GArray *nodes, WtAxis axis)
{
  g_return_if_fail (network != NULL && nodes != NULL);

  g_autoptr (GArray) places = sort_places (network, nodes, axis);
  double along = -INFINITY;
  double sum = 0;

  for (guint i = 0; i < places->len; i++)
    sum += g_array_index (places, Place, i).aside;
  for (guint i = 0; i < places->len; i++)
    {
      Place place = g_array_index (places, Place, i);

      along = fmax (place.along, along + LEAST_GAP);
      move_to (network, (Place){ place.node, along, round (sum / places->len) }, axis);
    }
}

void
wt_distribute_nodes (WtNetwork *network, const GArray *nodes, WtAxis axis)
{
  g_return_if_fail (network != NULL && nodes != NULL);

  g_autoptr (GArray) places = sort_places (network, nodes, axis);

  for (guint i = 1; i + 1 < places->len; i++)
    {
      double first = g_array_index (places, Place, 0).along;
      double last = g_array_index (places, Place, places->len - 1).along;
      Place place = g_array_index (places, Place, i);

      place.along = round (first + (last - first) * i / (places->len - 1));
      move_to (network, place, axis);
    }
}
