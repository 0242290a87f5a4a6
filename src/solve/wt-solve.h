/* The ways to assign wavelengths, to decide whether k suffice and to explain, as tables for the
 * window and the command line. Titles and descriptions are untranslated: pass them to gettext.
 *
 * docs/algorithms.md defines the terms that this folder uses. In costs, R is the number of
 * different requests and T the number of nodes. */

#pragma once

#include "solve/check/wt-check.h"
#include "solve/lessons/wt-trace.h"
#include "util/wt-budget.h"

#define WT_SOLVE_ERROR (wt_solve_error_quark ())
GQuark wt_solve_error_quark (void);

typedef enum
{
  WT_SOLVE_ERROR_OUT_OF_TIME, /* the budget ended before there was any plan */
  WT_SOLVE_ERROR_REJECTED,    /* the checker refused the solver's plan */
  WT_SOLVE_ERROR_NOT_PLAIN,   /* the method cannot take the problem's ties, widths or locks */
  WT_SOLVE_ERROR_LOCKS,       /* no plan can keep the locks: see wt_list_lock_faults() */
} WtSolveError;

/* What kept a search from its end, other than its budget. Its plan and its bound still hold. */
typedef enum
{
  WT_SETBACK_NONE,
  WT_SETBACK_GLPK_FAILED, /* it gave up, or its answer did not pass the exact check */
  WT_SETBACK_GLPK_MEMORY,
  WT_SETBACK_TABLE_TOO_LARGE, /* for the FPT algorithm */
  WT_SETBACK_FRUITLESS,       /* a search on a problem that is not plain has long gained nothing */
} WtSetback;

/* A translated clause, to follow a colon, or NULL for WT_SETBACK_NONE. */
const char *wt_describe_setback (WtSetback setback);

/* Receives each better plan or bound, already checked, on the solver's thread. */
typedef void (*WtProgressFunc) (const WtPlan *plan, gpointer user_data);

typedef struct
{
  WtNode root; /* for the paper's algorithms; WT_NO_NODE lets the method choose */
  const WtPlan
      *start;       /* an earlier plan of the same requests, maybe partial or clashing, or NULL */
  WtBudget *budget; /* NULL for no limit */
  WtTrace *trace;   /* NULL to record nothing */
  WtProgressFunc progress;
  gpointer progress_data;
  WtSetback *setback; /* where to note one, or NULL; it is left alone if there is none */

  /* A limit on effort that needs no clock, or 0 for none. A step takes about a nanosecond. Only
   * problems that are not plain count steps. */
  guint64 max_steps;
} WtSolveOptions;

#define WT_SOLVE_OPTIONS_INIT ((WtSolveOptions){ .root = WT_NO_NODE })

typedef struct
{
  const char *name; /* on the command line */
  const char *title;
  const char *guarantee;
  WtPlan *(*colour) (const WtInstance *instance, const WtSolveOptions *options);
  /* For a problem that is not plain; NULL if the method cannot take one. */
  WtPlan *(*colour_tied) (const WtProblem *problem, const WtSolveOptions *options);
} WtMethod;

/* The default method, "best", comes first. */
const WtMethod *wt_list_methods (guint *n_methods);

/* NULL if there is none of that name. */
const WtMethod *wt_find_method (const char *name);

/* Runs @method and returns its plan, with a lower bound, once the checker has passed it.
 *
 * "best" always has a plan, however early the budget ends. Given a valid earlier plan in @options,
 * it never uses more wavelengths than that, and moves as few channels as it readily can.
 * What is minimised is the number of slots in use. */
WtPlan *wt_solve_problem (const WtMethod *method,
                          const WtProblem *problem,
                          const WtSolveOptions *options,
                          GError **error);

/* Fails with WT_SOLVE_ERROR_NOT_PLAIN, and names what is in the way, unless @problem is plain. */
gboolean wt_require_plain (const WtProblem *problem, GError **error);

typedef enum
{
  WT_VERDICT_NO,
  WT_VERDICT_YES,
  WT_VERDICT_UNDECIDED,
} WtVerdict;

typedef struct
{
  const char *name; /* on the command line */
  const char *title;
  guint only_k; /* the one k that it can decide, or 0 for any */
  WtVerdict (*decide) (const WtInstance *instance,
                       guint k,
                       const WtSolveOptions *options,
                       WtPlan **witness);
  /* For a problem that is not plain; NULL if the decider cannot take one. */
  WtVerdict (*decide_tied) (const WtProblem *problem,
                            guint k,
                            const WtSolveOptions *options,
                            WtPlan **witness);
} WtDecider;

/* The default, "best", comes first. */
const WtDecider *wt_list_deciders (guint *n_deciders);

/* NULL if there is none of that name. */
const WtDecider *wt_find_decider (const char *name);

/* Whether @k slots suffice. A yes stores a checked plan in @witness, which may be NULL. If
 * @decider has an only_k, @k must be that. If it sets @error, the verdict is undecided. */
WtVerdict wt_decide_problem (const WtDecider *decider,
                             const WtProblem *problem,
                             guint k,
                             const WtSolveOptions *options,
                             WtPlan **witness,
                             GError **error);

/* Finds a largest set of pairwise interfering requests (Theorem 8).
 *
 * A valid earlier plan in @options prunes the search. If the budget runs out, the result is still a
 * clique, but is not marked maximum. Takes one matching for each pair of anchors at worst. */
WtClique *wt_find_clique (const WtInstance *instance, const WtSolveOptions *options);

/* Finds a largest set of requests that can share a wavelength (Theorem 7), as rising guint
 * request numbers. Takes O(R log R + T). */
GArray *wt_find_independent_set (const WtInstance *instance, const WtSolveOptions *options);

/* An algorithm that can be followed step by step. */
typedef struct
{
  const char *name;
  const char *title;
  gboolean takes_root;
  /* Runs the real solver, which records its steps in the trace of @options. */
  void (*run) (const WtInstance *instance, const WtSolveOptions *options);
} WtWalkthrough;

const WtWalkthrough *wt_list_walkthroughs (guint *n_walkthroughs);
