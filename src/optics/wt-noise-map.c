#include "optics/wt-noise-map.h"
#include "model/snapshot/wt-routes.h"

/* Sums over the links between a junction and its root. They are long, so that the difference of two
 * keeps its digits. */
typedef struct _WtWayFromRoot
{
  long double up;
  long double down;
  long double exposure;
} WtWayFromRoot;

static WtEdge *
list_links (const WtJunctions *junctions)
{
  WtEdge *links = g_new0 (WtEdge, junctions->n_lit_links + 1);

  for (guint i = 0; i < junctions->n_lit_links; i++)
    links[i] = wt_forest_fibre_ends (junctions->forest, junctions->fibres[2 * i + 1]);
  return links;
}

static double
length_above (const WtSnapshot *snapshot, WtNode lower)
{
  return wt_network_link (snapshot->network, snapshot->junctions->link_above[lower])->km;
}

static void
add_amplifiers (WtNoiseMap *map, const WtSnapshot *snapshot, const WtEdge *links)
{
  const WtJunctions *junctions = snapshot->junctions;
  const WtLine *line = &wt_network_header (snapshot->network)->equipment.line;
  g_autofree guint *degrees = g_new0 (guint, junctions->n_junctions + 1);

  for (guint i = 0; i < junctions->n_lit_links; i++)
    {
      degrees[links[i].from]++;
      degrees[links[i].to]++;
    }
  for (guint i = 0; i < junctions->n_lit_links; i++)
    {
      WtNode lower = links[i].to;
      double km = length_above (snapshot, lower);
      WtLinkNoise link = km >= 0 ? wt_link_noise (line, km) : (WtLinkNoise){ 0 };
      const WtWayFromRoot *above = &map->ways[links[i].from];

      for (WtFibre fibre = wt_fibre_up (lower); fibre <= wt_fibre_down (lower); fibre++)
        {
          WtJunction tail = wt_junctions_fibre_tail (junctions, fibre);

          map->exposure[fibre] = link.exposure;
          map->amplifiers[fibre] =
              link.amplifiers
              + wt_node_noise (
                  line, wt_junctions_is_filter (junctions, wt_junctions_site_of (junctions, tail)),
                  degrees[tail.vertex]);
        }
      map->ways[lower] = (WtWayFromRoot){ above->up + map->amplifiers[wt_fibre_up (lower)],
                                          above->down + map->amplifiers[wt_fibre_down (lower)],
                                          above->exposure + link.exposure };
    }
}

/* Only the first leg of each direction can start at a passive site. */
static void
add_transmitters (WtNoiseMap *map, const WtSnapshot *snapshot)
{
  const WtEquipment *equipment = &wt_network_header (snapshot->network)->equipment;

  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    {
      const WtRequestItem *request = wt_network_request (snapshot->network, r);
      const WtMode *mode = wt_equipment_find_mode (equipment, request->mode);

      WT_FOR_EACH_LEG (leg, snapshot->problem, r)
        {
          WtFibre first = wt_leg_get_ends (snapshot, leg).first;

          if (first != WT_NO_FIBRE
              && !wt_junctions_is_filter (
                  snapshot->junctions, wt_junctions_fibre_sites (snapshot->junctions, first).from))
            map->transmitters[first] +=
                request->count
                * map->channels[mode != NULL ? mode - equipment->modes : 0].broadband;
        }
    }
}

/* A fibre hears every link behind it. For one that points up, those are its subtree's. For one that
 * points down they are the rest, which hold the tree's first or last such link if they hold any. */
static void
find_unmeasured (WtNoiseMap *map, const WtSnapshot *snapshot, const WtEdge *links)
{
  const WtJunctions *junctions = snapshot->junctions;
  const WtForest *forest = junctions->forest;
  g_autofree WtEdge *outermost = g_new (WtEdge, junctions->n_junctions + 1); /* by root */

  for (WtNode vertex = 0; vertex < junctions->n_junctions; vertex++)
    {
      outermost[vertex] = (WtEdge){ WT_NO_NODE, WT_NO_NODE };
      map->unmeasured[wt_fibre_up (vertex)] = map->unmeasured[wt_fibre_down (vertex)] = WT_NO_INDEX;
    }
  for (guint i = junctions->n_lit_links; i-- > 0;)
    {
      WtNode lower = links[i].to;
      WtEdge *ends = &outermost[forest->root[lower]];

      if (length_above (snapshot, lower) < 0)
        {
          map->unmeasured[wt_fibre_up (lower)] = map->unmeasured[wt_fibre_down (lower)] =
              junctions->link_above[lower];
          *ends = (WtEdge){ lower, ends->to != WT_NO_NODE ? ends->to : lower };
        }
      if (map->unmeasured[wt_fibre_up (lower)] != WT_NO_INDEX)
        map->unmeasured[wt_fibre_up (links[i].from)] = map->unmeasured[wt_fibre_up (lower)];
    }
  for (guint i = 0; i < junctions->n_lit_links; i++)
    {
      WtNode lower = links[i].to;
      WtEdge ends = outermost[forest->root[lower]];
      WtNode outside = ends.from != WT_NO_NODE && wt_forest_is_ancestor (forest, lower, ends.from)
                           ? ends.to
                           : ends.from;

      if (map->unmeasured[wt_fibre_down (lower)] == WT_NO_INDEX && outside != WT_NO_NODE
          && !wt_forest_is_ancestor (forest, lower, outside))
        map->unmeasured[wt_fibre_down (lower)] = junctions->link_above[outside];
    }
}

WtNoiseMap *
wt_noise_map_new (const WtSnapshot *snapshot)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  const WtJunctions *junctions = snapshot->junctions;
  guint n_fibres = junctions->n_fibre_numbers;
  g_autofree WtEdge *links = list_links (junctions);
  WtNoiseMap *map = g_new (WtNoiseMap, 1);

  *map = (WtNoiseMap){
    .channels = wt_list_channel_noise (&wt_network_header (snapshot->network)->equipment),
    .amplifiers = g_new0 (double, n_fibres + 1),
    .transmitters = g_new0 (double, n_fibres + 1),
    .exposure = g_new0 (double, n_fibres + 1),
    .leaving = g_new0 (double, n_fibres + 1),
    .forest = junctions->forest,
    .ways = g_new0 (WtWayFromRoot, junctions->n_junctions + 1),
    .unmeasured = g_new0 (guint, n_fibres + 1),
  };
  add_amplifiers (map, snapshot, links);
  add_transmitters (map, snapshot);
  for (WtFibre fibre = 0; fibre < n_fibres; fibre++)
    map->leaving[fibre] = map->amplifiers[fibre] + map->transmitters[fibre];
  wt_funnel_noise (links, junctions->n_lit_links, junctions->n_junctions, map->leaving);
  find_unmeasured (map, snapshot, links);
  return map;
}

void
wt_noise_map_free (WtNoiseMap *map)
{
  g_free (map->channels);
  g_free (map->amplifiers);
  g_free (map->transmitters);
  g_free (map->exposure);
  g_free (map->leaving);
  g_free (map->ways);
  g_free (map->unmeasured);
  g_free (map);
}

void
wt_noise_map_gather (const WtNoiseMap *map, WtEdge junctions, WtGathered *gathered)
{
  const WtWayFromRoot *from = &map->ways[junctions.from];
  const WtWayFromRoot *to = &map->ways[junctions.to];
  const WtWayFromRoot *top =
      &map->ways[wt_forest_common_ancestor (map->forest, junctions.from, junctions.to)];
  WtFibre last =
      wt_fibre_opposite (wt_forest_fibre_toward (map->forest, junctions.to, junctions.from));

  gathered->along += (double) ((from->up - top->up) + (to->down - top->down));
  gathered->exposure +=
      (double) ((from->exposure - top->exposure) + (to->exposure - top->exposure));
  gathered->all += map->leaving[last];
  if (gathered->unmeasured_link == WT_NO_INDEX)
    gathered->unmeasured_link = map->unmeasured[last];
}
