/* How the solvers record the steps of a lesson. They pass what they have just computed, and only if
 * their reduced tree has a trace. The files of this folder put it into words and pictures, and
 * decide nothing. */

#pragma once

#include "solve/clique/wt-matching.h"
#include "solve/plan/wt-plan-outline.h"

/* Whether the trace can take one more of the steps that may be left out. */
gboolean wt_trace_has_room (const WtTrace *trace);

/* Attaches the trace to the first of the @reduced_trees, the busiest. @kept is by node: whether the
 * link above it escaped contraction. */
void wt_trace_begin (WtTrace *trace, GPtrArray *reduced_trees, const guint8 *kept);

void wt_record_reduction (WtTrace *trace, const GPtrArray *reduced_trees);

/* The root and the three kinds of request. */
void wt_record_kinds (const WtReducedTree *reduced);

void wt_record_two_approx (const WtReducedTree *reduced,
                           const WtPlanOutline *outline,
                           const WtPlan *plan);
void wt_record_successive_sets (const WtReducedTree *reduced, const WtPlan *plan);

/* The end of a colouring. */
void wt_record_two_approx_result (WtTrace *trace, const WtPlan *plan);
void wt_record_successive_sets_result (WtTrace *trace, const WtPlan *plan);
void wt_record_out_of_time (WtTrace *trace);

void
wt_record_straight_set (const WtReducedTree *reduced, WtKind kind, const GArray *set, guint host);
void wt_record_pair_search (const WtReducedTree *reduced, const GArray *set);
void wt_record_independent_set (WtTrace *trace, const GArray *set);

/* @record is the size of the largest clique before this bough's. */
void wt_record_bough (const WtReducedTree *reduced,
                      WtEdge ends,
                      const WtMatchVertex *vertices,
                      const WtPairing *pairing,
                      const WtClique *clique,
                      guint record);
void wt_record_clique (WtTrace *trace, const WtClique *clique);

/* The steps of 3-colouring. Each @plan is of the reduced tree, and holds the wavelengths that are
 * settled. Only that of an attempt, which colours the dominating set alone, may have a clash. */
void wt_record_dominating_set (const WtReducedTree *reduced, const guint *set, guint size);
void wt_record_one_way (const WtReducedTree *reduced, WtNode root, const WtPlan *plan);
void
wt_record_attempt (const WtReducedTree *reduced, const guint *set, guint size, const WtPlan *plan);
void wt_record_forced (const WtReducedTree *reduced, const WtPlan *plan);

/* @channel interferes with a channel of each wavelength. */
void wt_record_dead_end (const WtReducedTree *reduced, guint channel, const WtPlan *plan);

/* @channel had two wavelengths left. It has none in @plan if neither would do. */
void wt_record_choice (const WtReducedTree *reduced, guint channel, const WtPlan *plan);
void wt_record_verdict (WtTrace *trace, WtVerdict verdict, const WtPlan *witness);
