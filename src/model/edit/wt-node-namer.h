/* Names for new nodes that no other node has. */

#pragma once

#include "model/network/wt-network.h"

typedef struct _WtNamer WtNamer;

WtNamer *wt_namer_new (const WtNetwork *network);
void wt_namer_free (WtNamer *namer);

/* The node that had @name when @namer was made, or WT_NO_NODE. */
WtNode wt_namer_find (const WtNamer *namer, const char *name);

/* Takes the first free name of A, B, … Z, AA, AB… It lasts as long as @namer. */
const char *wt_namer_take_next (WtNamer *namer);

/* Takes @wanted if it is free; otherwise the next letter for a letter, or else "Name (2)". */
const char *wt_namer_take_like (WtNamer *namer, const char *wanted);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtNamer, wt_namer_free)
