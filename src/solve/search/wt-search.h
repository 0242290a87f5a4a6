/* The state of a search for a proof: the best outline of each tree, and the best bound of all. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/search/wt-warm-start.h"

/* In place of a k to decide, a search seeks the fewest wavelengths, or only a plan to prune boughs
 * with.
 */
#define WT_NO_QUESTION G_MAXUINT
#define WT_ONLY_CLIQUE (G_MAXUINT - 1)

typedef struct _WtSearch WtSearch;

/* The work on one tree. */
typedef struct
{
  WtSearch *search;
  WtReducedTree *reduced;
  WtPlanOutline *outline;    /* the best so far */
  WtPlanOutline *origins[2]; /* where chains start, in turn, if there is more than one place */
  WtWarmStart *warm_start;   /* NULL if there is none */
  gboolean clique_settled;   /* it has no clique larger than the search's */
} WtTreeSearch;

struct _WtSearch
{
  const WtInstance *instance;
  const WtSolveOptions *options;
  GPtrArray *reduced_trees;
  WtTreeSearch *trees; /* one for each reduced tree, in any order */
  guint question;
  WtClique *clique;
  guint lower_bound;
  guint most_left; /* the most wavelengths that the current stage has left in a tree */
  guint reported_wavelengths;
  guint reported_bound;
};

/* Starts each tree from the paper's colouring, or from the start of @options if that is no worse.
 */
WtSearch *wt_search_new (const WtInstance *instance, const WtSolveOptions *options, guint question);
void wt_search_free (WtSearch *search);

guint wt_search_count_wavelengths (const WtSearch *search);
gboolean wt_search_has_maximum_clique (const WtSearch *search);

/* The number of wavelengths below which no tree need go. */
guint wt_search_get_goal (const WtSearch *search);

/* Whether @tree is above the goal, the question is still open, and there is time. */
gboolean wt_search_needs_work (const WtSearch *search, const WtTreeSearch *tree);

/* Each keeps a copy if it is better. @own is a clique of the tree's tree, or NULL. */
void wt_search_offer_clique (WtSearch *search, const WtTreeSearch *tree, const WtClique *own);
void wt_tree_search_offer_outline (WtTreeSearch *tree, const WtPlanOutline *outline);

WtPlan *wt_search_assemble_plan (const WtSearch *search);

/* Passes on what has improved as progress, unless the search is about to return it anyway. */
void wt_search_report (WtSearch *search);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSearch, wt_search_free)
