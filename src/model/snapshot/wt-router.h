/* Finds and follows routes. A route runs along lit links, changes tree only at a filter, and enters
 * no tree twice. The best has the fewest legs, and then is the shortest: in km if every lit link
 * has a length, and otherwise in hops. */
#pragma once

#include "model/snapshot/wt-junctions.h"

typedef struct _WtRouter WtRouter;

/* Both must outlast the router, which is for one thread. */
WtRouter *wt_router_new (const WtNetwork *network, const WtJunctions *junctions);
void wt_router_free (WtRouter *router);

/* Appends the legs of the best route to @legs, each a WtEdge between junctions. False if there is
 * no route. It is quickest when calls with one source follow each other. */
gboolean wt_router_find (WtRouter *router, WtEdge ends, GArray *legs);

/* Up to @limit routes between the sites @ends, best first, each a GArray of WtNode sites. Those
 * that pass one of their own ends, or a filter twice, are left out. */
GPtrArray *wt_router_list (WtRouter *router, WtEdge ends, guint limit);

typedef enum
{
  WT_ROUTE_SOUND,
  WT_ROUTE_WRONG_ENDS,
  WT_ROUTE_UNLIT,      /* no lit link leads on from the site */
  WT_ROUTE_NO_FILTER,  /* it changes tree at the site, which is passive */
  WT_ROUTE_TREE_TWICE, /* on leaving the site it turns back, or enters a tree again */
} WtRouteFault;

/* Appends the legs of the route that @request has stored, or nothing if that cannot be followed.
 * Then @position, which may be NULL, is the place in the route of the site at fault. */
WtRouteFault wt_route_follow (const WtJunctions *junctions,
                              const WtRequestItem *request,
                              GArray *legs,
                              guint *position);

/* Why the stored route of @request cannot be followed, as a clause for people; NULL if it can. */
char *wt_route_explain_fault (const WtNetwork *network,
                              const WtJunctions *junctions,
                              const WtRequestItem *request);

/* The WtNode sites along @legs, from the first one's source to the last one's target. */
GArray *wt_legs_list_sites (const WtJunctions *junctions, const WtEdge *legs, guint n_legs);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtRouter, wt_router_free)
