/* The part of wt-router.h that follows a given route. */
#include "config.h"

#include <glib/gi18n.h>

#include "model/snapshot/wt-router.h"

static gboolean
has_entered (const WtForest *forest, const GArray *legs, guint first, WtNode junction)
{
  for (guint i = first; i < legs->len; i++)
    if (forest->root[g_array_index (legs, WtEdge, i).from] == forest->root[junction])
      return TRUE;
  return FALSE;
}

/* Extends the legs from @first on by the hop from route[at] to the next site. */
static WtRouteFault
follow_hop (const WtJunctions *junctions, const WtNode *route, guint at, GArray *legs, guint first)
{
  WtFibre fibre = wt_junctions_find_hop (junctions, (WtEdge){ route[at], route[at + 1] });
  WtEdge hop;

  if (fibre == WT_NO_FIBRE)
    return WT_ROUTE_UNLIT;
  if (at > 0 && route[at - 1] == route[at + 1])
    return WT_ROUTE_TREE_TWICE;
  hop = wt_forest_fibre_ends (junctions->forest, fibre);
  if (at > 0 && g_array_index (legs, WtEdge, legs->len - 1).to == hop.from)
    g_array_index (legs, WtEdge, legs->len - 1).to = hop.to;
  else if (at > 0 && !junctions->is_filter[route[at]])
    return WT_ROUTE_NO_FILTER;
  else if (has_entered (junctions->forest, legs, first, hop.from))
    return WT_ROUTE_TREE_TWICE;
  else
    g_array_append_val (legs, hop);
  return WT_ROUTE_SOUND;
}

WtRouteFault
wt_route_follow (const WtJunctions *junctions,
                 const WtRequestItem *request,
                 GArray *legs,
                 guint *position)
{
  g_return_val_if_fail (junctions != NULL && request != NULL && legs != NULL, WT_ROUTE_WRONG_ENDS);

  guint first = legs->len;

  if (request->n_route < 2 || request->route[0] != request->from
      || request->route[request->n_route - 1] != request->to)
    return WT_ROUTE_WRONG_ENDS;
  for (guint at = 0; at + 1 < request->n_route; at++)
    {
      WtRouteFault fault = follow_hop (junctions, request->route, at, legs, first);

      if (fault == WT_ROUTE_SOUND)
        continue;
      if (position != NULL)
        *position = at;
      g_array_set_size (legs, first);
      return fault;
    }
  return WT_ROUTE_SOUND;
}

char *
wt_route_explain_fault (const WtNetwork *network,
                        const WtJunctions *junctions,
                        const WtRequestItem *request)
{
  g_return_val_if_fail (network != NULL && request != NULL && request->n_route > 0, NULL);

  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  guint at = 0;
  WtRouteFault fault = wt_route_follow (junctions, request, legs, &at);
  const char *site;

  if (fault == WT_ROUTE_SOUND)
    return NULL;
  if (fault == WT_ROUTE_WRONG_ENDS)
    return g_strdup (_ ("it does not run from the request’s source to its target"));
  site = wt_network_node (network, request->route[at])->name;
  if (fault == WT_ROUTE_NO_FILTER)
    return g_strdup_printf (_ ("it changes tree at “%s”, which is no filter"), site);
  if (fault == WT_ROUTE_TREE_TWICE)
    return g_strdup_printf (_ ("at “%s” it goes back into a tree that it has used"), site);
  if (request->route[at + 1] == WT_NO_NODE)
    return g_strdup_printf (_ ("the node after “%s” does not exist"), site);
  return g_strdup_printf (_ ("no lit link joins “%s” and “%s”"), site,
                          wt_network_node (network, request->route[at + 1])->name);
}

GArray *
wt_legs_list_sites (const WtJunctions *junctions, const WtEdge *legs, guint n_legs)
{
  g_return_val_if_fail (junctions != NULL && n_legs > 0, NULL);

  GArray *sites = g_array_new (FALSE, FALSE, sizeof (WtNode));

  g_array_append_val (sites, junctions->site_of[legs[0].from]);
  for (guint i = 0; i < n_legs; i++)
    {
      g_autoptr (GArray) path = wt_forest_path (junctions->forest, legs[i].from, legs[i].to);

      for (guint hop = 0; hop < path->len; hop++)
        {
          WtNode site = wt_junctions_fibre_sites (junctions, g_array_index (path, WtFibre, hop)).to;

          g_array_append_val (sites, site);
        }
    }
  return sites;
}
