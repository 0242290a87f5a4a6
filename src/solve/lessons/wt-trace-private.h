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
};

/* Appends a step that shows nothing but the sentence. */
WtStep *wt_trace_add_step (WtTrace *trace, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* How many of @n_items one step should cover, for a series of steps to stay short. */
guint wt_trace_choose_stride (const WtTrace *trace, guint n_items);

/* The ends of the reduced tree's request @r, as text. */
char *wt_trace_name_request (const WtReducedTree *reduced, guint r);

/* The node of the instance at which the reduced tree's request @r is anchored. */
WtNode wt_trace_get_anchor (const WtReducedTree *reduced, guint r);

/* Shows the root, and the kind of each request under it. */
void wt_step_show_root (WtStep *step, const WtTrace *trace);

/* These take the numbers of the reduced tree. Setting one kind's role fades the other kinds. */
void wt_step_set_role (WtStep *step, const WtReducedTree *reduced, guint r, WtRole role);
void wt_step_set_all_roles (WtStep *step, const WtReducedTree *reduced, WtRole role);
void wt_step_set_kind_role (WtStep *step, const WtReducedTree *reduced, WtKind kind, WtRole role);
void wt_step_set_roles (WtStep *step,
                        const WtReducedTree *reduced,
                        const guint *set,
                        guint size,
                        WtRole role);
void wt_step_mark_anchor (WtStep *step, const WtReducedTree *reduced, guint r);
void wt_step_add_pair (WtStep *step, const WtReducedTree *reduced, guint r, guint partner);
void wt_step_show_plan (WtStep *step, const WtReducedTree *reduced, const WtPlan *own);

/* These take the instance's numbers. */
void wt_step_show_whole_plan (WtStep *step, const WtPlan *plan);
void wt_step_single_out (WtStep *step, const GArray *requests);
