/* The state of a search for a proof: the best outline of each tree, and the best bound of all. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/search/wt-warm-start.h"

/* A search's *question* is a number k, to decide whether k wavelengths suffice, or one of these. */
#define WT_NO_QUESTION G_MAXUINT       /* seek the fewest wavelengths */
#define WT_ONLY_CLIQUE (G_MAXUINT - 1) /* seek only an outline to prune boughs with */

typedef struct _WtSearch WtSearch;

/* The work on one tree. */
typedef struct
{
  WtSearch *search;
  WtReducedTree *reduced;
  WtPlanOutline *outline;    /* the best so far */
  WtPlanOutline *origins[2]; /* two outlines for chains to begin from, in turn, or NULL */
  WtWarmStart *warm_start;   /* NULL if there is none */
  gboolean clique_settled;   /* proved to have no clique larger than the search's */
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
  guint most_left; /* the most wavelengths in a tree that the current stage has passed */
  guint reported_wavelengths;
  guint reported_bound;
};

/* Starts each tree from the paper's colouring, or from the earlier plan in @options if that is no
 * worse. Takes one or two matchings for each tree. */
WtSearch *wt_search_new (const WtInstance *instance, const WtSolveOptions *options, guint question);
void wt_search_free (WtSearch *search);

/* The most that any tree's outline has. */
guint wt_search_count_wavelengths (const WtSearch *search);
gboolean wt_search_has_maximum_clique (const WtSearch *search);

/* The number of wavelengths below which no tree need go. */
guint wt_search_get_goal (const WtSearch *search);

/* Whether @tree_search is above the goal, the question is still open, and there is time. */
gboolean wt_search_needs_work (const WtSearch *search, const WtTreeSearch *tree_search);

/* Each keeps a copy if it is better. @own is a clique of the reduced tree, or NULL. */
void
wt_search_offer_clique (WtSearch *search, const WtTreeSearch *tree_search, const WtClique *own);
void wt_tree_search_offer_outline (WtTreeSearch *tree_search, const WtPlanOutline *outline);

/* A plan of the whole instance, from the best outlines and the bound. It is not yet checked. */
WtPlan *wt_search_assemble_plan (const WtSearch *search);

/* Passes a checked plan to the progress function, if the plan or the bound has improved. After the
 * first report, it skips a plan that meets its bound, since the search is about to return that. */
void wt_search_report (WtSearch *search);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSearch, wt_search_free)
