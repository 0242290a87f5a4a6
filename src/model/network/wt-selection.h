/* A set of nodes, links and requests. It knows them by id, and so outlasts edits. */

#pragma once

#include "model/network/wt-network.h"

typedef struct _WtSelection WtSelection;

WtSelection *wt_selection_new (void);
WtSelection *wt_selection_copy (const WtSelection *selection);
void wt_selection_free (WtSelection *selection);

gboolean wt_selection_contains (const WtSelection *selection, WtItemKind kind, WtId id);

/* Adding in the order of the network takes constant time for each item. */
void wt_selection_set (WtSelection *selection, WtItemKind kind, WtId id, gboolean selected);

/* Adds the items of @network from index @first on. */
void wt_selection_add_from (WtSelection *selection,
                            const WtNetwork *network,
                            WtItemKind kind,
                            guint first);

/* The rising indices, as guint, of the selected items that @network has. */
GArray *wt_selection_list (const WtSelection *selection, const WtNetwork *network, WtItemKind kind);

/* For each item of @network, whether it is selected. Free it with g_free(). */
gboolean *
wt_selection_mark (const WtSelection *selection, const WtNetwork *network, WtItemKind kind);

/* A list of guint indices that holds just @item. */
static inline GArray *
wt_items_new_one (guint item)
{
  return g_array_append_val (g_array_new (FALSE, FALSE, sizeof (guint)), item);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSelection, wt_selection_free)
