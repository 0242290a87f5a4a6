/* How the files of this folder write a trace. Steps follow the busiest tree, and fade the
 * others. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"

struct _WtTrace
{
  WtInstance *instance;
  const char *const *node_names;
  GPtrArray *steps;
  guint max_steps;
  WtPlan *no_plan;

  guint n_trees;
  WtNode root;        /* of the busiest tree, or WT_NO_NODE if no tree has requests */
  WtInstance *rooted; /* the instance under that root */
  GArray *contracted; /* WtEdge */
  guint *owners;      /* by channel of the busiest reduced tree: its request in the instance */
};

/* Appends a step that shows nothing but the sentence. */
WtStep *wt_trace_add_step (WtTrace *trace, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* How many of @n_items one step should cover, for a series of steps to stay short. */
guint wt_trace_choose_stride (const WtTrace *trace, guint n_items);

/* The ends of the instance's request @r, as text. */
char *wt_trace_name_original (const WtTrace *trace, guint r);

/* The same for the reduced tree's request @r. */
char *wt_trace_name_request (const WtReducedTree *reduced, guint r);

/* The node of the instance at which the reduced tree's request @r is anchored. */
WtNode wt_trace_get_anchor (const WtReducedTree *reduced, guint r);

/* The instance's request to which the reduced tree's @channel belongs. */
guint wt_trace_get_owner (const WtReducedTree *reduced, guint channel);

/* Says that the steps follow one tree, if there are several. */
void wt_trace_mention_other_trees (WtTrace *trace);

/* Shows the root, and the kind of each request under it. */
void wt_step_show_root (WtStep *step, const WtTrace *trace);

/* The same for another @root, at which the instance is @rooted. */
void wt_step_show_kinds (WtStep *step, const WtInstance *rooted, WtNode root);

/* These take the numbers of the reduced tree, whose request may stand for several of the
 * instance's; all of those get the role. Setting one kind's role fades the other kinds. */
void wt_step_set_role (WtStep *step, const WtReducedTree *reduced, guint r, WtRole role);
void wt_step_set_all_roles (WtStep *step, const WtReducedTree *reduced, WtRole role);
void wt_step_set_kind_role (WtStep *step, const WtReducedTree *reduced, WtKind kind, WtRole role);
void wt_step_set_roles (WtStep *step,
                        const WtReducedTree *reduced,
                        const guint *set,
                        guint size,
                        WtRole role);
void wt_step_mark_anchor (WtStep *step, const WtReducedTree *reduced, guint r);

void wt_step_show_plan (WtStep *step, const WtReducedTree *reduced, const WtPlan *own);

/* The same for one of the instance's requests only, where the sentence counts them. */
void wt_step_set_sole_roles (WtStep *step,
                             const WtReducedTree *reduced,
                             const guint *set,
                             guint size,
                             WtRole role);

/* These take the instance's numbers. */
void wt_step_add_pair (WtStep *step, guint request, guint partner);
void wt_step_highlight_wavelengths (WtStep *step, WtWavelength first, WtWavelength last);
void wt_step_show_whole_plan (WtStep *step, const WtPlan *plan);
void wt_step_single_out (WtStep *step, const GArray *requests);
