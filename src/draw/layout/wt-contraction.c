#include "draw/layout/wt-contraction.h"

#include <string.h>

#include "draw/paint/wt-geometry.h"
#include "util/wt-groups.h"
#include "util/wt-pair-map.h"
#include "util/wt-union-find.h"

/* Choosing a move takes cubic time in all. In a larger network, nodes merge where they stand. */
#define MAX_NODES_TO_SLIDE 64
#define MAX_LISTED_CHARS 24

/* The room that a node needs round it, as a share of the mean length of a lit link. */
#define CLEARANCE 0.4

typedef struct
{
  const WtNetwork *network;
  guint n_nodes;
  WtUnionFind *groups;
  WtPoint *places; /* by the leader of a group */
  WtRect bounds;
  double clearance;
} Shrinking;

static WtEdge
find_ends (const Shrinking *shrinking, const WtLinkItem *link)
{
  return (WtEdge){ wt_union_find_leader (shrinking->groups, link->from),
                   wt_union_find_leader (shrinking->groups, link->to) };
}

static double
measure_mean_link (const WtNetwork *network)
{
  double sum = 0;
  guint n_lit = 0;

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      if (link->lit)
        sum += wt_point_distance (wt_network_node (network, link->from)->at,
                                  wt_network_node (network, link->to)->at);
      n_lit += link->lit != FALSE;
    }
  return sum / MAX (n_lit, 1);
}

/* How bad the drawing would be with @places: nodes near links or each other, and crossings. */
static double
rate_crowding (const Shrinking *shrinking, const WtPoint *places)
{
  WtEdge links[MAX_NODES_TO_SLIDE];
  guint n_links = 0;
  double crowding = 0;

  for (guint i = 0; i < wt_network_n_links (shrinking->network) && n_links < MAX_NODES_TO_SLIDE;
       i++)
    {
      links[n_links] = find_ends (shrinking, wt_network_link (shrinking->network, i));
      n_links +=
          wt_network_link (shrinking->network, i)->lit && links[n_links].from != links[n_links].to;
    }

  for (WtNode node = 0; node < shrinking->n_nodes; node++)
    {
      if (wt_union_find_leader (shrinking->groups, node) != node)
        continue;
      if (!wt_rect_holds (shrinking->bounds, places[node]))
        return INFINITY;
      for (guint i = 0; i < n_links; i++)
        if (links[i].from != node && links[i].to != node)
          crowding += fmax (
              0, shrinking->clearance
                     - wt_segment_distance (
                         (WtSegment){ places[links[i].from], places[links[i].to] }, places[node]));
    }
  for (guint i = 0; i < n_links; i++)
    for (guint j = 0; j < i; j++)
      if (wt_segments_cross ((WtSegment){ places[links[i].from], places[links[i].to] },
                             (WtSegment){ places[links[j].from], places[links[j].to] }))
        crowding += shrinking->clearance / 2;
  return crowding;
}

/* The trees that would be left without the link between the groups @ends. */
static WtUnionFind *
cut (const Shrinking *shrinking, WtEdge ends)
{
  WtUnionFind *sides = wt_union_find_new (shrinking->n_nodes);

  for (guint i = 0; i < wt_network_n_links (shrinking->network); i++)
    {
      const WtLinkItem *link = wt_network_link (shrinking->network, i);
      WtEdge own = find_ends (shrinking, link);

      if (link->lit
          && (MIN (own.from, own.to) != MIN (ends.from, ends.to)
              || MAX (own.from, own.to) != MAX (ends.from, ends.to)))
        wt_union_find_join (sides, own.from, own.to);
    }
  return sides;
}

static guint
count_side (const Shrinking *shrinking, WtUnionFind *sides, WtNode end)
{
  guint count = 0;

  for (WtNode node = 0; node < shrinking->n_nodes; node++)
    count += wt_union_find_leader (sides, node) == wt_union_find_leader (sides, end);
  return count;
}

/* One end of the link goes to the other, alone or with its whole branch. The smaller branch
 * slides, unless another of those four moves is less crowded. */
static void
contract_neatly (Shrinking *shrinking, WtEdge ends)
{
  g_autoptr (WtUnionFind) sides = cut (shrinking, ends);
  gsize size = shrinking->n_nodes * sizeof (WtPoint);
  g_autofree WtPoint *before = g_memdup2 (shrinking->places, size);
  gboolean reversed =
      count_side (shrinking, sides, ends.from) < count_side (shrinking, sides, ends.to);
  double least = INFINITY;

  wt_union_find_join (shrinking->groups, ends.from, ends.to);
  for (guint move = 0; move < 4; move++)
    {
      WtNode staying = move % 2 == (guint) reversed ? ends.from : ends.to;
      WtNode going = staying == ends.from ? ends.to : ends.from;
      WtPoint shift = wt_point_minus (before[staying], before[going]);
      g_autofree WtPoint *places = g_memdup2 (before, size);
      double crowding;

      for (WtNode node = 0; move < 2 && node < shrinking->n_nodes; node++)
        if (wt_union_find_leader (sides, node) == wt_union_find_leader (sides, going))
          places[node] = wt_point_step (places[node], shift, 1);
      places[going] = before[staying];
      crowding = rate_crowding (shrinking, places);
      if (crowding < least - 1e-6)
        {
          least = crowding;
          memcpy (shrinking->places, places, size);
        }
    }
}

static void
contract (Shrinking *shrinking, WtEdge link)
{
  WtEdge ends = find_ends (shrinking, &(WtLinkItem){ .from = link.from, .to = link.to });

  if (shrinking->n_nodes <= MAX_NODES_TO_SLIDE)
    contract_neatly (shrinking, ends);
  else
    {
      shrinking->places[ends.to] = shrinking->places[ends.from];
      wt_union_find_join (shrinking->groups, ends.from, ends.to);
    }
}

static char *
name_group (const WtNetwork *network, const WtNode *parts, guint n_parts, WtEdge named)
{
  g_autoptr (GString) list = g_string_new (NULL);
  WtNode lead = parts[0];

  for (guint i = 0; i < n_parts; i++)
    {
      g_string_append_printf (list, i > 0 ? ", %s" : "%s",
                              wt_network_node (network, parts[i])->name);
      if (parts[i] == named.from || parts[i] == named.to)
        lead = parts[i];
    }
  if (n_parts == 1 || g_utf8_strlen (list->str, -1) <= MAX_LISTED_CHARS)
    return g_strdup (list->str);
  return g_strdup_printf ("%s +%u", wt_network_node (network, lead)->name, n_parts - 1);
}

static void
add_nodes (WtContraction *contraction, const Shrinking *shrinking, WtEdge named)
{
  g_autofree guint *leaders = g_new (guint, shrinking->n_nodes + 1);
  g_autoptr (WtGroups) by_leader = NULL;

  for (WtNode node = 0; node < shrinking->n_nodes; node++)
    leaders[node] = wt_union_find_leader (shrinking->groups, node);
  by_leader = wt_groups_new (shrinking->n_nodes, leaders, shrinking->n_nodes);
  for (WtNode node = 0; node < shrinking->n_nodes; node++)
    if (leaders[node] == node)
      {
        guint n_parts;
        const WtNode *parts = wt_groups_get (by_leader, node, &n_parts);
        g_autofree char *name = name_group (shrinking->network, parts, n_parts, named);

        contraction->node_of[node] = wt_network_add_node (
            contraction->network,
            &(WtNodeItem){ .name = name,
                           .at = shrinking->places[node],
                           .placed = TRUE,
                           .filter = n_parts == 1
                                     && wt_network_node (shrinking->network, node)->filter });
        contraction->merged[contraction->node_of[node]] = n_parts > 1;
      }
    else
      contraction->node_of[node] = contraction->node_of[leaders[node]];
}

/* A dark link is dropped once another link joins the same nodes. */
static void
add_links (WtContraction *contraction, const WtNetwork *original, gboolean lit, WtPairMap *joined)
{
  for (guint i = 0; i < wt_network_n_links (original); i++)
    {
      WtLinkItem link = *wt_network_link (original, i);
      WtNode low, high;

      if (!link.lit != !lit)
        continue;
      link.from = contraction->node_of[link.from];
      link.to = contraction->node_of[link.to];
      low = MIN (link.from, link.to);
      high = MAX (link.from, link.to);
      contraction->link_of[i] = WT_NO_INDEX;
      if (low == high || wt_pair_map_lookup (joined, low, high, NULL))
        continue;
      wt_pair_map_insert (joined, low, high, 0);
      contraction->link_of[i] = wt_network_add_link (contraction->network, &link);
    }
}

WtContraction *
wt_contraction_new (const WtNetwork *original, const GArray *links, WtEdge named)
{
  g_return_val_if_fail (original != NULL, NULL);
  g_return_val_if_fail (links != NULL, NULL);

  guint n_nodes = wt_network_n_nodes (original);
  g_autoptr (WtUnionFind) groups = wt_union_find_new (n_nodes);
  g_autoptr (WtPairMap) joined = wt_pair_map_new ();
  g_autofree WtPoint *places = g_new0 (WtPoint, n_nodes + 1);
  Shrinking shrinking = { original, n_nodes, groups, places,
                          .clearance = CLEARANCE * measure_mean_link (original) };
  WtContraction *contraction = g_new (WtContraction, 1);

  for (WtNode node = 0; node < n_nodes; node++)
    places[node] = wt_network_node (original, node)->at;
  shrinking.bounds = wt_rect_grow (wt_rect_of_points (places, n_nodes), 0.01);
  for (guint i = 0; i < links->len; i++)
    contract (&shrinking, g_array_index (links, WtEdge, i));

  *contraction = (WtContraction){ wt_network_new (), g_new0 (WtNode, n_nodes + 1),
                                  g_new0 (guint, wt_network_n_links (original) + 1),
                                  g_new0 (gboolean, n_nodes + 1) };
  add_nodes (contraction, &shrinking, named);
  add_links (contraction, original, TRUE, joined);
  add_links (contraction, original, FALSE, joined);
  for (guint r = 0; r < wt_network_n_requests (original); r++)
    {
      WtRequestItem request = *wt_network_request (original, r);

      request.from = contraction->node_of[request.from];
      request.to = contraction->node_of[request.to];
      request.n_route = 0;
      wt_network_add_request (contraction->network, &request);
    }
  return contraction;
}

void
wt_contraction_free (WtContraction *contraction)
{
  wt_network_unref (contraction->network);
  g_free (contraction->node_of);
  g_free (contraction->link_of);
  g_free (contraction->merged);
  g_free (contraction);
}
