/* Ejection chains: changes to an outline in which each step mends what the one before it broke.
 *
 * A node is *tight* for a kind if it has no stock to spare. The searches are heuristic: a failure
 * proves nothing. One search visits each request and each scope a bounded number of times. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

/* Searches that change @outline, which stays sound and never gains wavelengths. */
typedef struct _WtChains WtChains;

WtChains *wt_chains_new (WtReducedTree *reduced, WtPlanOutline *outline);
void wt_chains_free (WtChains *chains);

/* Starts a pass, in which a node is tight if its stock is @margin[kind] or less. Within a pass, no
 * search goes where another has failed, so all the failures together cost about as much as one. */
void wt_chains_begin_pass (WtChains *chains, const int margin[WT_N_STRAIGHT_KINDS]);

/* Tries to raise the stock of @kind throughout @scope. */
gboolean wt_chains_restock (WtChains *chains, WtKind kind, WtScope scope);

/* Tries to end @duty, a host's or a pair's, and to fit its request in on the other wavelengths. A
 * host moves only if its scope has no tight node, and that saves a wavelength. The other request of
 * a pair keeps their wavelength to itself. */
gboolean wt_chains_relocate (WtChains *chains, const WtDuty *duty);

/* Whether the budget has run out, after which every search fails. */
gboolean wt_chains_are_stopped (const WtChains *chains);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtChains, wt_chains_free)
