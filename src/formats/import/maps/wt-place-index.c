/* A k-d tree in space, where the date line and the poles are like anywhere else. */

#include <math.h>

#include "formats/import/maps/wt-place-index.h"
#include "formats/import/wt-coordinates.h"

#define N_AXES 3

typedef struct
{
  double km[N_AXES];
  guint item;
} Place;

struct _WtPlaceIndex
{
  GArray *places; /* the middle of each range divides it, along each axis in turn */
  GArray *found;
};

static Place
locate (WtPoint point, guint item)
{
  double east = point.x * WT_RADIANS_PER_DEGREE;
  double north = point.y * WT_RADIANS_PER_DEGREE;
  double radius = WT_EARTH_RADIUS_KM * cos (north);

  return (Place){ { radius * cos (east), radius * sin (east), WT_EARTH_RADIUS_KM * sin (north) },
                  item };
}

static int
compare_along (gconstpointer first, gconstpointer second, gpointer axis)
{
  double a = ((const Place *) first)->km[*(const guint *) axis];
  double b = ((const Place *) second)->km[*(const guint *) axis];

  return (a > b) - (a < b);
}

static void
divide (Place *places, guint n_places, guint axis)
{
  guint middle = n_places / 2;

  if (n_places < 2)
    return;
  g_qsort_with_data (places, (int) n_places, sizeof (Place), compare_along, &axis);
  divide (places, middle, (axis + 1) % N_AXES);
  divide (places + middle + 1, n_places - middle - 1, (axis + 1) % N_AXES);
}

WtPlaceIndex *
wt_place_index_new (GArray *items)
{
  g_return_val_if_fail (items != NULL, NULL);

  WtPlaceIndex index = { g_array_new (FALSE, FALSE, sizeof (Place)),
                         g_array_new (FALSE, FALSE, sizeof (guint)) };
  gsize size = g_array_get_element_size (items);

  for (guint i = 0; i < items->len; i++)
    {
      WtPoint point = *(const WtPoint *) (items->data + i * size);
      Place place = locate (point, i);

      if (wt_point_is_known (point))
        g_array_append_val (index.places, place);
    }
  divide ((Place *) index.places->data, index.places->len, 0);
  return g_memdup2 (&index, sizeof index);
}

void
wt_place_index_free (WtPlaceIndex *index)
{
  g_array_unref (index->places);
  g_array_unref (index->found);
  g_free (index);
}

static void
search (const Place *places,
        guint n_places,
        guint axis,
        const Place *centre,
        double km,
        GArray *found)
{
  guint middle = n_places / 2;
  double gaps[N_AXES];

  if (n_places == 0)
    return;
  for (guint i = 0; i < N_AXES; i++)
    gaps[i] = centre->km[i] - places[middle].km[i];
  if (gaps[0] * gaps[0] + gaps[1] * gaps[1] + gaps[2] * gaps[2] <= km * km)
    g_array_append_val (found, places[middle].item);
  if (gaps[axis] <= km)
    search (places, middle, (axis + 1) % N_AXES, centre, km, found);
  if (gaps[axis] >= -km)
    search (places + middle + 1, n_places - middle - 1, (axis + 1) % N_AXES, centre, km, found);
}

const GArray *
wt_place_index_search (WtPlaceIndex *index, WtPoint centre, double km)
{
  g_return_val_if_fail (index != NULL, NULL);

  Place place = locate (centre, 0);

  search ((const Place *) index->places->data, index->places->len, 0, &place, km,
          g_array_set_size (index->found, 0));
  return index->found;
}
