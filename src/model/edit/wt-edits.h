/* The edits that a user makes. Each keeps the rules of wt-network.h, or fails with the cause and
 * changes nothing. */

#pragma once

#include "model/network/wt-limits.h"
#include "model/network/wt-selection.h"

/* Adds a node with the next free letter for a name. Returns WT_NO_NODE on failure. */
WtNode wt_edit_add_node (WtNetwork *network, WtPoint at, GError **error);

/* Outer spaces are dropped from @name. */
gboolean wt_edit_rename_node (WtNetwork *network, WtNode node, const char *name, GError **error);

void wt_edit_move_nodes (WtNetwork *network, const GArray *nodes, WtPoint by);

/* Adds a link, which is dark if it would close a lit loop. Returns WT_NO_INDEX on failure. */
guint wt_edit_connect (WtNetwork *network, WtNode a, WtNode b, GError **error);

/* Lighting a link that closes a loop darkens the longest other link of the loop.
 * Returns that link, or WT_NO_INDEX. */
guint wt_edit_set_lit (WtNetwork *network, guint link, gboolean lit);

/* Lights those of @links, which are guint indices, that close no loop. Returns how many stay dark.
 */
guint wt_edit_light_links (WtNetwork *network, const GArray *links);

/* Darkens the links that wt_list_loop_links() names, and returns how many they are. */
guint wt_edit_darken_loops (WtNetwork *network, const GArray *last);

/* @km may be WT_UNKNOWN_KM. */
gboolean wt_edit_set_length (WtNetwork *network, guint link, double km, GError **error);

/* Splits @link, and its length, at the point of it nearest to @near.
 * Returns the new node, or WT_NO_NODE on failure. */
WtNode wt_edit_insert_node (WtNetwork *network, guint link, WtPoint near, GError **error);

gboolean wt_edit_add_request (WtNetwork *network, WtEdge ends, GError **error);

/* Fails if @request is locked. It is for edits that would move or resize its channels. */
gboolean wt_check_unlocked (const WtNetwork *network, guint request, GError **error);

/* Takes the ends, count and name of @changed. A blank name is no name. The ends of a locked request
 * cannot move, here or below. */
gboolean wt_edit_change_request (WtNetwork *network,
                                 guint request,
                                 const WtRequestItem *changed,
                                 GError **error);

typedef enum
{
  WT_END_SOURCE,
  WT_END_TARGET,
} WtRequestEnd;

/* Moves one end of each of @requests, which are guint indices, to @node. */
gboolean wt_edit_move_ends (WtNetwork *network,
                            const GArray *requests,
                            WtRequestEnd end,
                            WtNode node,
                            GError **error);

/* Gives each of @requests, which are different guint indices, @count channels. */
gboolean
wt_edit_set_counts (WtNetwork *network, const GArray *requests, guint count, GError **error);

/* A blank name is no name. */
gboolean wt_edit_name_request (WtNetwork *network, guint request, const char *name, GError **error);

/* Fixes the disc of @request in the digraph at @place, or frees it if that is NULL. */
void wt_edit_place_disc (WtNetwork *network, guint request, const WtPoint *place);

/* Stores the WtNode @sites as the route of @request. With NULL it takes the best route. */
void wt_edit_set_route (WtNetwork *network, guint request, const GArray *sites);

/* The first takes no notice of a lock. The second takes different guint indices. */
void wt_edit_reverse_request (WtNetwork *network, guint request);
gboolean wt_edit_reverse_requests (WtNetwork *network, const GArray *requests, GError **error);

/* Nodes take their links and requests with them. */
void wt_edit_delete (WtNetwork *network, const WtSelection *selection);
