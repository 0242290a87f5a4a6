/* A k-d tree in space, where the date line and the poles are like anywhere else. */

#include <math.h>

#include "formats/import/maps/wt-place-index.h"
#include "formats/import/wt-coordinates.h"

#define N_AXES 3

typedef struct
{
  double km[N_AXES];
  guint item;
  guint first; /* the first item at this very place */
} Place;

typedef struct
{
  Place centre;
  double square; /* of the distance to beat */
  guint item;
} Nearest;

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
                  item,
                  item };
}

static double
get_square_km (const Place *a, const Place *b)
{
  double sum = 0;

  for (guint i = 0; i < N_AXES; i++)
    sum += (a->km[i] - b->km[i]) * (a->km[i] - b->km[i]);
  return sum;
}

static int
compare_along (gconstpointer first, gconstpointer second, gpointer axis)
{
  double a = ((const Place *) first)->km[*(const guint *) axis];
  double b = ((const Place *) second)->km[*(const guint *) axis];

  return (a > b) - (a < b);
}

/* The sort is stable, so the items at one place end side by side, and in order. */
static void
find_firsts (Place *places, guint n_places)
{
  for (guint axis = 0; axis < N_AXES; axis++)
    g_qsort_with_data (places, (int) n_places, sizeof (Place), compare_along, &axis);
  for (guint i = 1; i < n_places; i++)
    if (get_square_km (&places[i - 1], &places[i]) == 0)
      places[i].first = places[i - 1].first;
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
  if (index.places->len > 1)
    find_firsts ((Place *) index.places->data, index.places->len);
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
  double gap;

  if (n_places == 0)
    return;
  gap = centre->km[axis] - places[middle].km[axis];
  if (get_square_km (centre, &places[middle]) <= km * km)
    g_array_append_val (found, places[middle].item);
  if (gap <= km)
    search (places, middle, (axis + 1) % N_AXES, centre, km, found);
  if (gap >= -km)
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

static void
approach (const Place *places, guint n_places, guint axis, Nearest *nearest)
{
  guint middle = n_places / 2;
  const Place *halves[] = { places, places + middle + 1 };
  guint sizes[] = { middle, n_places - middle - 1 };
  double gap = nearest->centre.km[axis] - places[middle].km[axis];
  double square = get_square_km (&nearest->centre, &places[middle]);
  guint near = gap > 0;

  if (square < nearest->square)
    {
      nearest->square = square;
      nearest->item = places[middle].first;
    }
  if (sizes[near] > 0)
    approach (halves[near], sizes[near], (axis + 1) % N_AXES, nearest);
  if (sizes[!near] > 0 && gap * gap < nearest->square)
    approach (halves[!near], sizes[!near], (axis + 1) % N_AXES, nearest);
}

guint
wt_place_index_find_nearest (const WtPlaceIndex *index, WtPoint centre, double km)
{
  g_return_val_if_fail (index != NULL, WT_NO_INDEX);

  Nearest nearest = { locate (centre, 0), nextafter (km * km, INFINITY), WT_NO_INDEX };

  if (index->places->len > 0)
    approach ((const Place *) index->places->data, index->places->len, 0, &nearest);
  return nearest.item;
}
