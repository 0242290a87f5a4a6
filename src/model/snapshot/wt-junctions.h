/* The lit links of a network, as a forest on its junctions.
 *
 * A *site* is a node of the document, and a *junction* is a place where a site joins links, so that
 * light passes from one to the others. A passive site has a junction for each tree number among its
 * lit links, and a filter one for each lit link. Each lit link is one edge of the forest, and so
 * two fibres. Sites go by WtNode numbers, as in the network. */
#pragma once

#include "model/network/wt-network.h"
#include "util/wt-groups.h"
#include "util/wt-pair-map.h"

/* A struct, so that it cannot be taken for the number of a site. */
typedef struct
{
  WtNode vertex; /* of the forest */
} WtJunction;

/* Immutable, so threads may share it. */
typedef struct
{
  guint n_trees; /* a site with no lit link is a tree */
  guint n_sites;
  guint n_junctions; /* no more than n_sites, unless some site has several */
  guint n_filters;
  gboolean
      has_lit_ring; /* whether lit links form a ring of sites, so that routes may have rivals */
  guint n_lit_links;
  guint n_fibre_numbers; /* the size of an array by fibre, in which some entries mean nothing */

  /* Both list neighbours near each other, so that a far view can skip what it has just drawn. */
  WtNode *sites;
  WtFibre *fibres; /* two for each lit link, side by side */

  /*< private >*/
  WtForest *forest;
  WtNode *site_of;     /* by junction */
  guint *link_above;   /* by junction: the link to its parent, or WT_NO_INDEX */
  WtGroups *by_site;   /* the junctions of each site */
  guint *tree_number;  /* by junction: that of its links, or 0 if it has none */
  guint *domain;       /* by junction: the same for those that trees and filters join */
  guint *island;       /* by site */
  gboolean *is_filter; /* by site */
  WtPairMap *hops;     /* the fibre from site to site, where some site has several junctions */
} WtJunctions;

/* The lit links, as guint indices, that close loops and so must go dark. Links are taken in order,
 * but those in @last, which may be NULL, after all the others. */
GArray *wt_list_loop_links (const WtNetwork *network, const GArray *last);

/* Linear time. */
WtJunctions *wt_junctions_new (const WtNetwork *network);
WtJunctions *wt_junctions_ref (const WtJunctions *junctions);
void wt_junctions_unref (WtJunctions *junctions);

/* Whether a route can run between two sites. */
gboolean wt_junctions_are_joined (const WtJunctions *junctions, WtNode a, WtNode b);

/* A number below n_sites that two sites share exactly if lit links connect them, whatever their
 * trees. */
guint wt_junctions_get_island (const WtJunctions *junctions, WtNode site);

/* The fibres, from @ends.from to @ends.to, of the loop that a lit link of the number @tree between
 * those sites would close; none if it would close no loop. */
GArray *wt_junctions_find_loop (const WtJunctions *junctions, WtEdge ends, guint tree);

/* The tree number for a new link between two sites: one that is in use at an end. */
guint wt_junctions_suggest_tree (const WtJunctions *junctions, WtEdge ends);

/* The fibre from one site to another; WT_NO_FIBRE if no lit link joins them, or one is WT_NO_NODE.
 */
WtFibre wt_junctions_find_hop (const WtJunctions *junctions, WtEdge sites);

/* The fibre of @link, which must be lit, that leaves its end @tail. */
WtFibre wt_junctions_find_fibre (const WtJunctions *junctions, const WtLinkItem *link, WtNode tail);

/* The fibre from one junction to another, or WT_NO_FIBRE if no link joins them. */
WtFibre wt_junctions_fibre_between (const WtJunctions *junctions, WtJunction from, WtJunction to);

static inline WtNode
wt_junctions_site_of (const WtJunctions *junctions, WtJunction junction)
{
  return junctions->site_of[junction.vertex];
}

/* Whether @site is passive, and in several trees that do not mix there. */
static inline gboolean
wt_junctions_is_shared (const WtJunctions *junctions, WtNode site)
{
  guint n_junctions;

  wt_groups_get (junctions->by_site, site, &n_junctions);
  return n_junctions > 1 && !junctions->is_filter[site];
}

static inline gboolean
wt_junctions_is_filter (const WtJunctions *junctions, WtNode site)
{
  return junctions->is_filter[site];
}

/* The first junction of @site. */
static inline WtJunction
wt_junctions_of_site (const WtJunctions *junctions, WtNode site)
{
  return (WtJunction){ site };
}

static inline gboolean
wt_junctions_has_fibre (const WtJunctions *junctions, WtFibre fibre)
{
  return wt_forest_has_fibre (junctions->forest, fibre);
}

/* The sites at the tail and the head of @fibre. */
static inline WtEdge
wt_junctions_fibre_sites (const WtJunctions *junctions, WtFibre fibre)
{
  WtEdge ends = wt_forest_fibre_ends (junctions->forest, fibre);

  return (WtEdge){ junctions->site_of[ends.from], junctions->site_of[ends.to] };
}

/* The junction that @fibre leaves. */
static inline WtJunction
wt_junctions_fibre_tail (const WtJunctions *junctions, WtFibre fibre)
{
  return (WtJunction){ wt_forest_fibre_ends (junctions->forest, fibre).from };
}

/* A number below n_junctions that two fibres share exactly if they are in one fibre tree. */
static inline guint
wt_junctions_fibre_tree (const WtJunctions *junctions, WtFibre fibre)
{
  return junctions->forest->root[wt_fibre_lower_end (fibre)];
}

/* The index of the link that @fibre belongs to. */
static inline guint
wt_junctions_fibre_link (const WtJunctions *junctions, WtFibre fibre)
{
  return junctions->link_above[wt_fibre_lower_end (fibre)];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtJunctions, wt_junctions_unref)
