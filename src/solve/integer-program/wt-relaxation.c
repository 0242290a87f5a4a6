/* One row for each request asks that its duties cover its channels. One row for each scope carries
 * the stock down the tree: a scope's stock is that of the next larger scope, plus its own hosts,
 * less its own members. The whole tree's stock is the number of free wavelengths. */

#include "solve/integer-program/wt-relaxation.h"

#include <glpk.h>
#include <math.h>
#include <setjmp.h>

#include "util/wt-sort.h"

/* How often the simplex looks at the budget: well within one frame of the window. */
#define MILLISECONDS_BETWEEN_CHECKS 5

/* Past this, GLPK fails and the search keeps its plan and bound, rather than exhaust a desktop. */
#define MEMORY_LIMIT_MIB 1024

/* The most pairs that a request adds in one round of pricing. Fewer need more rounds, and more make
 * each simplex slower: both 1 and 16 take a little longer. */
#define PAIRS_PER_REQUEST 2

/* Pricing lists this many partners, and all of them only if none of those adds a pair. The value is
 * rough; always listing all takes up to 10% longer. */
#define PARTNERS_TO_WEIGH 32

/* Duals are sorted as whole numbers. They are cut to MAX_DUAL, so the sum of two fits in a guint.
 * Any dual above 1 makes every pair qualify, so the cut loses none. */
#define DUAL_SCALE 1e9
#define MAX_DUAL 2

/* A pair must gain more than this to enter. It is GLPK's own default for a reduced cost. */
#define PRICE_TOLERANCE 1e-7

struct _WtRelaxation
{
  WtReducedTree *reduced;
  glp_prob *problem;
  jmp_buf escape;
  gboolean solved;         /* at least once, so that the dual simplex can follow a branch */
  GArray *duties;          /* by variable */
  WtPairing *pairs;        /* those that have a variable */
  int *stock_column;       /* by scope, for the kind being built */
  guint *n_anchors_before; /* by pre-order number, for the kind being built */
  guint *found;            /* room for every partner of a request */
  WtKeyed *by_dual;
  WtGroups *by_scope[WT_N_STRAIGHT_KINDS];
  GArray *columns; /* with @factors: the entries of one row, from index 1 as GLPK counts */
  GArray *factors;
};

static void
check_budget (WtRelaxation *relaxation)
{
  if (wt_budget_is_spent (relaxation->reduced->budget))
    longjmp (relaxation->escape, 1);
}

static int
add_variable (WtRelaxation *relaxation, WtDuty duty, double cost)
{
  int column = glp_add_cols (relaxation->problem, 1);
  int rows[] = { 0, (int) duty.request + 1, (int) duty.partner + 1 };
  static const double ones[] = { 0, 1, 1 };

  check_budget (relaxation);
  g_array_append_val (relaxation->duties, duty);
  glp_set_col_bnds (relaxation->problem, column, GLP_LO, 0, 0);
  glp_set_obj_coef (relaxation->problem, column, cost);
  if (duty.request != WT_NO_REQUEST)
    glp_set_mat_col (relaxation->problem, column, duty.type == WT_DUTY_PAIR ? 2 : 1, rows, ones);
  return column;
}

static void
add_entry (WtRelaxation *relaxation, int column, double factor)
{
  g_array_append_val (relaxation->columns, column);
  g_array_append_val (relaxation->factors, factor);
}

/* Returns the column of the stock that the scope leaves, given that of the scope above. */
static int
add_stock_row (WtRelaxation *relaxation, WtKind kind, WtScope scope, int above)
{
  guint n_requests;
  const guint *requests = wt_groups_get (relaxation->by_scope[kind], scope, &n_requests);
  int stock = add_variable (relaxation, (WtDuty){ .request = WT_NO_REQUEST }, 0);
  int row = glp_add_rows (relaxation->problem, 1);

  g_array_set_size (relaxation->columns, 1);
  g_array_set_size (relaxation->factors, 1);
  add_entry (relaxation, above, 1);
  add_entry (relaxation, stock, -1);
  for (guint i = 0; i < n_requests; i++)
    {
      WtDuty duty = wt_duty_for_kind (relaxation->reduced->tree, requests[i], kind);
      gboolean hosts = duty.type == WT_DUTY_HOST;

      add_entry (relaxation, add_variable (relaxation, duty, hosts ? 1 : 0), hosts ? 1 : -1);
    }
  glp_set_row_bnds (relaxation->problem, row, GLP_FX, 0, 0);
  glp_set_mat_row (relaxation->problem, row, (int) n_requests + 2,
                   (const int *) relaxation->columns->data,
                   (const double *) relaxation->factors->data);
  glp_set_row_stat (relaxation->problem, row, GLP_NS);
  glp_set_col_stat (relaxation->problem, stock, GLP_BS);
  return stock;
}

static gboolean
has_requests (const WtGroups *by_scope, WtScope scope)
{
  return by_scope->start[scope + 1] > by_scope->start[scope];
}

/* Only the scopes that have requests and hold an anchor need a row. */
static void
add_stock (WtRelaxation *relaxation, WtKind kind)
{
  const WtForest *forest = relaxation->reduced->tree->forest;
  const WtGroups *by_scope = relaxation->by_scope[kind];
  guint *n_before = relaxation->n_anchors_before;
  WtDuty free_wavelength = { WT_DUTY_FREE, kind, WT_NO_REQUEST };
  int *stock = relaxation->stock_column;

  for (guint i = 0; i < forest->n_nodes; i++)
    n_before[i + 1] = n_before[i] + has_requests (by_scope, wt_scope_from (forest->order[i]));

  stock[wt_scope_from (forest->order[0])] = add_variable (relaxation, free_wavelength, 1);
  for (guint i = 1; i < 2 * forest->n_nodes; i++)
    {
      WtNode node = forest->order[i / 2];
      WtScope scope = i % 2 == 0 ? wt_scope_from (node) : wt_scope_below (node);
      WtRange range = wt_scope_range (forest, scope);

      stock[scope] = stock[wt_scope_parent (forest, scope)];
      if (has_requests (by_scope, scope) && n_before[range.end] > n_before[range.begin])
        stock[scope] = add_stock_row (relaxation, kind, scope, stock[scope]);
    }
}

static gboolean
can_host (const WtInstance *tree, guint host, guint member)
{
  WtKind kind = wt_request_kind (&tree->requests[member]);

  return kind != WT_KIND_UNIMODAL
         && (wt_request_kind (&tree->requests[host]) == kind
             || wt_range_holds (
                 wt_scope_range (tree->forest, wt_request_scope (&tree->requests[host], kind)),
                 tree->forest->enter[wt_request_anchor (&tree->requests[member])]));
}

/* Gives two partners a variable, unless they have one or can share through the stock. */
static gboolean
add_pair (WtRelaxation *relaxation, guint a, guint b)
{
  const WtInstance *tree = relaxation->reduced->tree;

  if (can_host (tree, a, b) || can_host (tree, b, a)
      || wt_pairing_get (relaxation->pairs, a, b) > 0)
    return FALSE;
  wt_pairing_add (relaxation->pairs, a, b, 1);
  add_variable (relaxation, wt_duty_pair (a, b), 1);
  return TRUE;
}

/* In the first basis, the free wavelengths take the place of the stock of a node that has none
 * left. */
static void
start_free_wavelengths (WtRelaxation *relaxation, const WtPlanOutline *start, WtKind kind)
{
  const WtForest *forest = start->tree->forest;
  const int *stock = relaxation->stock_column;
  guint tight = wt_levels_find_first (start->stock[kind], (WtRange){ 0, forest->n_nodes }, 0);

  if (tight == WT_NO_POSITION)
    return;
  glp_set_col_stat (relaxation->problem, stock[wt_scope_from (forest->order[0])], GLP_BS);
  glp_set_col_stat (relaxation->problem, stock[wt_scope_from (forest->order[tight])], GLP_NL);
}

/* Each request brings one of its duties into the first basis, and a pair counts for its lower
 * request. So the basis is triangular, and it is @start itself if no request has two duties. */
static void
start_duties (WtRelaxation *relaxation, const WtPlanOutline *start)
{
  for (guint v = relaxation->duties->len; v-- > 0;)
    {
      const WtDuty *duty = wt_relaxation_get_duty (relaxation, v);
      guint r = duty->type == WT_DUTY_PAIR ? MIN (duty->request, duty->partner) : duty->request;

      if (r == WT_NO_REQUEST || glp_get_row_stat (relaxation->problem, (int) r + 1) != GLP_BS)
        continue;
      if (duty->type == WT_DUTY_NONE ? start->pairing->paired[r] == 0
                                     : wt_plan_outline_get (start, duty) > 0)
        {
          glp_set_col_stat (relaxation->problem, (int) v + 1, GLP_BS);
          glp_set_row_stat (relaxation->problem, (int) r + 1, GLP_NL);
        }
    }
}

static void
build (WtRelaxation *relaxation, const WtPlanOutline *start)
{
  const WtInstance *tree = relaxation->reduced->tree;
  const WtPairing *pairing = start->pairing;

  relaxation->problem = glp_create_prob ();
  glp_add_rows (relaxation->problem, (int) tree->n_requests);
  for (guint r = 0; r < tree->n_requests; r++)
    {
      /* A channel can always be alone, so no lack of pairs makes the program infeasible. */
      add_variable (relaxation, (WtDuty){ .request = r }, 1);
      glp_set_row_bnds (relaxation->problem, (int) r + 1, GLP_LO, tree->requests[r].count, 0);
      for (guint b = pairing->first[r]; b != WT_NO_BOND; b = pairing->bonds[b].next)
        add_pair (relaxation, r, pairing->bonds[b].partner);
    }
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      add_stock (relaxation, kind);
      start_free_wavelengths (relaxation, start, kind);
    }
  start_duties (relaxation, start);
}

/* Adds a few pairs of @r with partners that price() has made visible, and returns their number. */
static guint
price_request (WtRelaxation *relaxation, guint r, guint *found, guint limit)
{
  guint n_found =
      wt_partners_find (wt_reduced_tree_get_partners (relaxation->reduced), r, 0, found, limit);
  guint n_added = 0;

  for (guint i = 0; i < n_found && n_added < PAIRS_PER_REQUEST; i++)
    n_added += add_pair (relaxation, r, found[i]);
  if (n_added == 0 && n_found == limit)
    return price_request (relaxation, r, found, G_MAXUINT);
  return n_added;
}

/* A pair lowers the objective if the duals of its requests add up to more than its cost of 1.
 * Taking the requests by rising dual, ever more of the others qualify. */
static guint
price (WtRelaxation *relaxation)
{
  WtPartners *partners = wt_reduced_tree_get_partners (relaxation->reduced);
  guint n_requests = relaxation->reduced->tree->n_requests;
  WtKeyed *sorted = relaxation->by_dual;
  guint n_hidden = n_requests;
  guint n_added = 0;

  for (guint r = 0; r < n_requests; r++)
    {
      double dual = glp_get_row_dual (relaxation->problem, (int) r + 1);

      sorted[r] = (WtKeyed){ (guint) lround (CLAMP (dual, 0, MAX_DUAL) * DUAL_SCALE), r };
      wt_partners_set_label (partners, r, WT_HIDDEN);
    }
  wt_sort (sorted, n_requests);

  for (guint i = 0; i < n_requests; i++)
    {
      while (n_hidden > 0
             && sorted[i].key + sorted[n_hidden - 1].key > (1 + PRICE_TOLERANCE) * DUAL_SCALE)
        wt_partners_set_label (partners, sorted[--n_hidden].value, 0);
      n_added += price_request (relaxation, sorted[i].value, relaxation->found, PARTNERS_TO_WEIGH);
      check_budget (relaxation);
    }
  return n_added;
}

/* The simplex reports its progress to watch_output(), which is how it is stopped. */
static int
run_simplex (WtRelaxation *relaxation, int method)
{
  glp_smcp settings;

  glp_init_smcp (&settings);
  settings.meth = method;
  settings.msg_lev = GLP_MSG_ON;
  settings.out_frq = MILLISECONDS_BETWEEN_CHECKS;
  if (glp_simplex (relaxation->problem, &settings) != 0)
    longjmp (relaxation->escape, 1);
  return glp_get_status (relaxation->problem);
}

double
wt_relaxation_solve (WtRelaxation *relaxation, double low_enough)
{
  int status = run_simplex (relaxation, relaxation->solved ? GLP_DUALP : GLP_PRIMAL);

  while (status == GLP_OPT && glp_get_obj_val (relaxation->problem) > low_enough
         && price (relaxation) > 0)
    status = run_simplex (relaxation, GLP_PRIMAL);
  if (status != GLP_OPT && status != GLP_NOFEAS)
    longjmp (relaxation->escape, 1);
  relaxation->solved = TRUE;
  return status == GLP_OPT ? glp_get_obj_val (relaxation->problem) : INFINITY;
}

guint
wt_relaxation_count_variables (const WtRelaxation *relaxation)
{
  return relaxation->duties->len;
}

const WtDuty *
wt_relaxation_get_duty (const WtRelaxation *relaxation, guint variable)
{
  return &g_array_index (relaxation->duties, WtDuty, variable);
}

double
wt_relaxation_get_value (const WtRelaxation *relaxation, guint variable)
{
  return glp_get_col_prim (relaxation->problem, (int) variable + 1);
}

WtInterval
wt_relaxation_get_limits (const WtRelaxation *relaxation, guint variable)
{
  return (WtInterval){
    (guint) glp_get_col_lb (relaxation->problem, (int) variable + 1),
    (guint) fmin (glp_get_col_ub (relaxation->problem, (int) variable + 1), G_MAXUINT),
  };
}

void
wt_relaxation_set_limits (WtRelaxation *relaxation, guint variable, WtInterval limits)
{
  int type = limits.least == limits.most ? GLP_FX : GLP_DB;

  g_return_if_fail (variable < relaxation->duties->len && limits.least <= limits.most);

  glp_set_col_bnds (relaxation->problem, (int) variable + 1,
                    limits.most == G_MAXUINT ? GLP_LO : type, limits.least, limits.most);
}

static int
watch_output (void *data, const char *text)
{
  check_budget (data);
  return 1;
}

static void
escape_from_error (void *data)
{
  longjmp (((WtRelaxation *) data)->escape, 1);
}

/* Freeing GLPK's environment frees all that it holds, wherever it was interrupted. */
static void
run_guarded (WtRelaxation *relaxation,
             const WtPlanOutline *start,
             void (*func) (WtRelaxation *relaxation, gpointer data),
             gpointer data)
{
  if (glp_init_env () > 1)
    return;
  if (setjmp (relaxation->escape) == 0)
    {
      glp_term_hook (watch_output, relaxation);
      glp_error_hook (escape_from_error, relaxation);
      glp_mem_limit (MEMORY_LIMIT_MIB);
      build (relaxation, start);
      func (relaxation, data);
    }
  glp_free_env ();
}

/* GLPK keeps its state for each thread, unless it was built without that option. */
static GMutex shared_state;

static gboolean
wait_for_turn (WtBudget *budget)
{
  while (!g_mutex_trylock (&shared_state))
    {
      if (wt_budget_is_spent (budget))
        return FALSE;
      g_usleep (MILLISECONDS_BETWEEN_CHECKS * G_TIME_SPAN_MILLISECOND);
    }
  return TRUE;
}

void
wt_with_relaxation (WtReducedTree *reduced,
                    const WtPlanOutline *start,
                    void (*func) (WtRelaxation *relaxation, gpointer data),
                    gpointer data)
{
  const WtInstance *tree = reduced->tree;
  gboolean takes_turns = glp_config ("TLS") == NULL;
  g_autoptr (GArray) duties = g_array_new (FALSE, FALSE, sizeof (WtDuty));
  g_autoptr (GArray) columns = g_array_new (FALSE, TRUE, sizeof (int));
  g_autoptr (GArray) factors = g_array_new (FALSE, TRUE, sizeof (double));
  g_autoptr (WtPairing) pairs = wt_pairing_new (tree->n_requests);
  g_autoptr (WtGroups) converging = wt_group_by_scope (tree, WT_KIND_CONVERGING);
  g_autoptr (WtGroups) diverging = wt_group_by_scope (tree, WT_KIND_DIVERGING);
  g_autofree int *stock_column = g_new0 (int, 2 * (gsize) tree->forest->n_nodes);
  g_autofree guint *n_anchors_before = g_new0 (guint, tree->forest->n_nodes + 1);
  g_autofree guint *found = g_new0 (guint, tree->n_requests + 1);
  g_autofree WtKeyed *by_dual = g_new0 (WtKeyed, tree->n_requests);
  WtRelaxation relaxation = {
    .reduced = reduced,
    .duties = duties,
    .pairs = pairs,
    .stock_column = stock_column,
    .n_anchors_before = n_anchors_before,
    .found = found,
    .by_dual = by_dual,
    .by_scope = { [WT_KIND_CONVERGING] = converging, [WT_KIND_DIVERGING] = diverging },
    .columns = columns,
    .factors = factors,
  };

  g_return_if_fail (start->tree == tree && func != NULL);

  if (takes_turns && !wait_for_turn (reduced->budget))
    return;
  run_guarded (&relaxation, start, func, data);
  if (takes_turns)
    g_mutex_unlock (&shared_state);
}
