/* What the solvers tell a trace. They pass what they have just computed, and only when their part
 * has a trace; the narrators in tell/ put it into words and pictures, and decide nothing. */

#pragma once

#include "solve/clique/wt-matching.h"
#include "solve/plan/wt-plan-outline.h"

/* Whether the trace can take one more of the steps that may be left out. */
gboolean wt_trace_has_room (const WtTrace *trace);

/* Gives the trace to the first of the @parts. @kept is by node: whether the link above it stays. */
void wt_tell_parts (WtTrace *trace, GPtrArray *parts, const guint8 *kept);
void wt_tell_reduction (WtTrace *trace, const GPtrArray *parts);

/* The root and the three kinds of request. */
void wt_tell_kinds (const WtPart *part);

void wt_tell_two_approx (const WtPart *part, const WtScheme *scheme, const WtPlan *plan);
void wt_tell_successive_sets (const WtPart *part, const WtPlan *plan);

/* The end of a colouring. */
void wt_tell_two_approx_result (WtTrace *trace, const WtPlan *plan);
void wt_tell_successive_sets_result (WtTrace *trace, const WtPlan *plan);
void wt_tell_out_of_time (WtTrace *trace);

void wt_tell_straight_set (const WtPart *part, WtKind kind, const GArray *set, guint host);
void wt_tell_pair_search (const WtPart *part, const GArray *set);
void wt_tell_independent_set (WtTrace *trace, const GArray *set);

/* @record is the size of the largest clique before this bough's. */
void wt_tell_bough (const WtPart *part,
                    WtEdge ends,
                    const WtEntrant *entrants,
                    const WtPairing *pairing,
                    const WtClique *clique,
                    guint record);
void wt_tell_clique (WtTrace *trace, const WtClique *clique);

typedef enum
{
  WT_LIST_FORCED,    /* all that the dominating set forces is coloured */
  WT_LIST_EMPTIED,   /* that leaves the channel no colour */
  WT_LIST_CHOSEN,    /* the channel took one of its two colours */
  WT_LIST_BOTH_FAIL, /* neither would do */
} WtListEvent;

void wt_tell_dominating_set (const WtPart *part, const guint *set, guint size);
void wt_tell_one_way (const WtPart *part, WtNode root, guint n_colours);
void wt_tell_seeds (const WtPart *part, const guint *set, guint size, const guint8 *colours);
void wt_tell_lists (const WtPart *part, WtListEvent event, guint channel, const WtPlan *plan);
void wt_tell_verdict (WtTrace *trace, WtVerdict verdict, const WtPlan *witness);
