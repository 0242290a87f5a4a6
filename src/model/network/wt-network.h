/* The content of a document: nodes, links and requests.
 *
 * Change only a network that you have just made or copied. Once shared it is immutable, and threads
 * may read it at once. A copy shares each list with its original until one of them changes it.
 *
 * The setters here check nothing. Whoever uses them keeps these rules: node names are distinct and
 * not empty; no link or request joins a node to itself; no two links join the same nodes; the lit
 * links form a forest on the junctions; and the limits hold. The edits in wt-edits.h keep them. */

#pragma once

#include "model/network/wt-equipment.h"
#include "model/network/wt-frequency-grid.h"
#include "util/wt-point.h"

/* Names an item through edits and undo, whereas its index shifts. Never 0. */
typedef guint WtId;

#define WT_NO_INDEX G_MAXUINT
#define WT_UNKNOWN_KM (-1.0)
#define WT_FIRST_TREE 1

typedef enum
{
  WT_ITEM_NODE,
  WT_ITEM_LINK,
  WT_ITEM_REQUEST,
} WtItemKind;

#define WT_N_ITEM_KINDS 3

/* In each item, @extra holds what a file said that Wavetree does not know, for its writer to put
 * back; or NULL. */
typedef struct
{
  WtId id;
  const char *name;
  WtPoint at;
  gboolean placed; /* whether @at means anything */
  gboolean filter; /* it passes each channel only along its route */
  const char *extra;
} WtNodeItem;

typedef struct
{
  WtId id;
  WtNode from;
  WtNode to;
  gboolean lit;
  double km;  /* or WT_UNKNOWN_KM */
  guint tree; /* links of one number are joined at a passive node; 0 is stored as the first */
  const char *extra;
} WtLinkItem;

typedef struct
{
  WtId id;
  WtNode from;
  WtNode to;
  guint count;
  const char *name; /* or NULL */
  /* As stored in a file or given by hand; nothing says that there are @count of them. */
  const WtWavelength *wavelengths;
  guint n_wavelengths;
  gboolean locked; /* the solver keeps those wavelengths */
  gboolean two_way;
  guint width; /* the adjacent slots of each channel; 0 is stored as 1 */
  /* The sites from source to target, or none for the best route. Nothing says that they can be
   * followed: a site that has been removed is WT_NO_NODE. */
  const WtNode *route;
  guint n_route;
  const char *diverse;  /* requests with the same text should share no link; or NULL */
  const char *mode;     /* the name of a transceiver mode, or NULL */
  gboolean disc_placed; /* whether its disc in the digraph has been dragged to @disc_at */
  WtPoint disc_at;
  const char *extra;
} WtRequestItem;

typedef struct
{
  const char *title;       /* or NULL */
  const char *description; /* or NULL */
  WtGrid grid;
  const WtRange *reserved; /* slots that carry nothing, in rising runs that do not touch */
  guint n_reserved;
  WtEquipment equipment;
  gboolean by_hand; /* the requests' own wavelengths are shown and saved, not the solver's */
  const char *extra;
} WtHeader;

typedef struct _WtNetwork WtNetwork;

WtNetwork *wt_network_new (void);
WtNetwork *wt_network_copy (const WtNetwork *network);
WtNetwork *wt_network_ref (const WtNetwork *network);
void wt_network_unref (WtNetwork *network);

const WtHeader *wt_network_header (const WtNetwork *network);
guint wt_network_n_items (const WtNetwork *network, WtItemKind kind);
guint wt_network_n_nodes (const WtNetwork *network);
guint wt_network_n_links (const WtNetwork *network);
guint wt_network_n_requests (const WtNetwork *network);

/* The sum of the requests' counts, routed or not. */
guint64 wt_network_count_channels (const WtNetwork *network);

/* The same with each channel weighed by its width, which is what the limit on channels bounds. */
guint64 wt_network_count_slots (const WtNetwork *network);

/* Whether it has a filter, or a link that is not in the first tree. */
gboolean wt_network_is_mesh (const WtNetwork *network);

gboolean wt_network_has_locks (const WtNetwork *network);

/* Whether a request names a mode, or the document lists its own. */
gboolean wt_network_names_modes (const WtNetwork *network);

/* The pointer lasts until the network is next changed. */
const WtNodeItem *wt_network_node (const WtNetwork *network, WtNode node);
const WtLinkItem *wt_network_link (const WtNetwork *network, guint index);
const WtRequestItem *wt_network_request (const WtNetwork *network, guint index);

WtId wt_network_id_at (const WtNetwork *network, WtItemKind kind, guint index);

/* The index of the item with @id, or WT_NO_INDEX. Logarithmic time. */
guint wt_network_index_of (const WtNetwork *network, WtItemKind kind, WtId id);

/* The node called exactly @name, or WT_NO_NODE. Linear time. */
WtNode wt_network_find_node (const WtNetwork *network, const char *name);

/* The link between two nodes, either way round, or WT_NO_INDEX. Linear time. */
guint wt_network_find_link (const WtNetwork *network, WtNode a, WtNode b);

/* Whether any link has a length. Until one has, a sketch need not speak of lengths. */
gboolean wt_network_has_lengths (const WtNetwork *network);

/* The first link, lit or dark, that has no length; or WT_NO_INDEX. */
guint wt_network_find_unmeasured_link (const WtNetwork *network);

/* "A – B", in plain text. */
char *wt_network_describe_link (const WtNetwork *network, guint index);

/* "A → C", or "A ↔ C" if it is two-way, in plain text. */
char *wt_network_describe_request (const WtNetwork *network, guint index);

/* These copy what @item points to and ignore its id. The adders return the new index. */
WtNode wt_network_add_node (WtNetwork *network, const WtNodeItem *item);
guint wt_network_add_link (WtNetwork *network, const WtLinkItem *item);
guint wt_network_add_request (WtNetwork *network, const WtRequestItem *item);
void wt_network_set_node (WtNetwork *network, WtNode node, const WtNodeItem *item);
void wt_network_set_link (WtNetwork *network, guint index, const WtLinkItem *item);
void wt_network_set_request (WtNetwork *network, guint index, const WtRequestItem *item);
void wt_network_set_header (WtNetwork *network, const WtHeader *header);

void wt_network_move_node (WtNetwork *network, WtNode node, WtPoint to);
void wt_network_clear_requests (WtNetwork *network);

/* Removes the items of @kind whose entry in @doomed is true. Nodes take their links and requests
 * with them. */
void wt_network_remove (WtNetwork *network, WtItemKind kind, const gboolean *doomed);

/* A spanning forest of the lit links on the sites, for laying them out. Linear time. */
WtForest *wt_network_build_forest (const WtNetwork *network);

/* Whether one is a copy of the other in which no item of @kind was touched. Constant time. */
gboolean wt_network_shares_items (const WtNetwork *a, const WtNetwork *b, WtItemKind kind);

/* Whether the two say the same, ids aside. */
gboolean wt_network_equal (const WtNetwork *a, const WtNetwork *b);

/* Whether the two pose the same problem: names, places and dark links may differ, and so may
 * lengths unless they can decide a route. */
gboolean wt_network_same_problem (const WtNetwork *a, const WtNetwork *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtNetwork, wt_network_unref)
