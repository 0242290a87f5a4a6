/* What is said of a plan, a sentence each, in plain text. */

#pragma once

#include "model/snapshot/wt-snapshot.h"

/* What a proof about a plan takes as given, where the network could be lit or routed otherwise. */
typedef enum
{
  WT_PROOF_GIVEN_NOTHING,
  WT_PROOF_GIVEN_TREES,
  WT_PROOF_GIVEN_TREES_AND_ROUTES,
} WtProofScope;

WtProofScope wt_find_proof_scope (const WtSnapshot *snapshot);

/* "A → B (name)": the name, if @request has one, tells it from others with the same ends. */
char *wt_name_request (const WtNetwork *network, guint request);

/* For a solver's plan: how many wavelengths it has, and whether that is proved the least. */
char *wt_describe_count (const WtSnapshot *snapshot, const WtPlan *plan);

/* For a solver's plan: what proves its lower bound. NULL if the bound needs no proof. */
char *wt_describe_bound (const WtPlan *plan);

/* NULL if the plan uses no wavelength. */
char *wt_describe_grid_fit (const WtGrid *grid, const WtPlan *plan);

/* NULL if every request is routed. */
char *wt_describe_unrouted (const WtProblem *problem);
