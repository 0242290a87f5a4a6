/* Finding the node that a person or another program means. */

#pragma once

#include "model/network/wt-network.h"

/* The member of a node's extra that lists other names for it, such as its transceivers. */
#define WT_ALIASES_KEY "aliases"

typedef struct _WtNames WtNames;

/* @network must outlive the result. */
WtNames *wt_names_new (const WtNetwork *network);
void wt_names_free (WtNames *names);

/* The node called @name: exactly, else by an alias, else ignoring case and spacing.
 * Fails with WT_NO_NODE, naming the nearest, if there is none or more than one. */
WtNode wt_names_find (const WtNames *names, const char *name, GError **error);

/* Sets the error for a @name that no node of @network has, and suggests the nearest. */
void wt_set_unknown_node_error (const WtNetwork *network, const char *name, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtNames, wt_names_free)
