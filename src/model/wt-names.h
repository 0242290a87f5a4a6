/* Names for new nodes that no other node has. */

#pragma once

#include "model/wt-network.h"

typedef struct _WtNames WtNames;

WtNames *wt_names_new (const WtNetwork *network);
void wt_names_free (WtNames *names);

/* The node that had @name when @names was made, or WT_NO_NODE. */
WtNode wt_names_find (const WtNames *names, const char *name);

/* Takes the first free name of A, B, … Z, AA, AB… It lasts as long as @names. */
const char *wt_names_take_next (WtNames *names);

/* Takes @wanted if it is free; otherwise the next letter for a letter, or else "Name (2)". */
const char *wt_names_take_like (WtNames *names, const char *wanted);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtNames, wt_names_free)
