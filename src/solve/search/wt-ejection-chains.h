/* Ejection chains: changes to a outline in which each step mends what the one before it broke. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

/* Searches that change @outline, which stays sound and never gains wavelengths. */
typedef struct _WtChains WtChains;

WtChains *wt_chains_new (WtReducedTree *reduced, WtPlanOutline *outline);
void wt_chains_free (WtChains *chains);

/* Starts a pass. Within a pass, no search enters where another has failed. Nodes with no more than
 * @margin[kind] wavelengths left in stock count as tight: no chain takes a wavelength from them. */
void wt_chains_begin_pass (WtChains *chains, const int margin[WT_N_STRAIGHT_KINDS]);

/* The smallest scope around the tight nodes in @range, or WT_NO_SCOPE if there are none. */
WtScope wt_chains_find_tight (const WtChains *chains, WtKind kind, WtRange range);

/* Tries to bring more wavelengths of @kind into stock throughout @scope. */
gboolean wt_chains_restock (WtChains *chains, WtKind kind, WtScope scope);

/* Tries to end @duty, a host's or a pair's, and to fit its request in among the other wavelengths.
 * A host that no tight node needs then saves a wavelength. The other request of a pair is left
 * alone in theirs. */
gboolean wt_chains_relocate (WtChains *chains, const WtDuty *duty);

/* Whether the reduced tree's budget has run out, after which every search fails. */
gboolean wt_chains_are_stopped (const WtChains *chains);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtChains, wt_chains_free)
