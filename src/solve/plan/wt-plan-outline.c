#include "solve/plan/wt-plan-outline.h"

WtPlanOutline *
wt_plan_outline_new (const WtInstance *tree)
{
  WtPlanOutline *outline;

  g_return_val_if_fail (tree->forest->n_trees == 1, NULL);

  outline = g_new0 (WtPlanOutline, 1);
  outline->tree = wt_instance_ref (tree);
  outline->n_wavelengths = tree->n_channels;
  outline->pairing = wt_pairing_new (tree->n_requests);
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      outline->engaged[kind] = g_new0 (guint, tree->n_requests);
      outline->stock[kind] = wt_levels_new (tree->forest->n_nodes);
    }
  return outline;
}

WtPlanOutline *
wt_plan_outline_copy (const WtPlanOutline *outline)
{
  WtPlanOutline *copy = g_memdup2 (outline, sizeof (WtPlanOutline));

  wt_instance_ref (outline->tree);
  copy->pairing = wt_pairing_copy (outline->pairing);
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      copy->engaged[kind] =
          g_memdup2 (outline->engaged[kind], outline->tree->n_requests * sizeof (guint));
      copy->stock[kind] = wt_levels_copy (outline->stock[kind]);
    }
  return copy;
}

void
wt_plan_outline_free (WtPlanOutline *outline)
{
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      g_free (outline->engaged[kind]);
      wt_levels_free (outline->stock[kind]);
    }
  wt_pairing_free (outline->pairing);
  wt_instance_unref (outline->tree);
  g_free (outline);
}

guint
wt_plan_outline_get (const WtPlanOutline *outline, const WtDuty *duty)
{
  switch (duty->type)
    {
    case WT_DUTY_MEMBER:
    case WT_DUTY_HOST:
      return outline->engaged[duty->kind][duty->request];
    case WT_DUTY_PAIR:
      return wt_pairing_get (outline->pairing, duty->request, duty->partner);
    case WT_DUTY_FREE:
      return outline->n_free[duty->kind];
    case WT_DUTY_NONE:
    default:
      return G_MAXINT;
    }
}

static void
engage (WtPlanOutline *outline, const WtDuty *duty, int change, int stock_change)
{
  WtScope scope = wt_request_scope (&outline->tree->requests[duty->request], duty->kind);

  outline->engaged[duty->kind][duty->request] += change;
  wt_levels_add (outline->stock[duty->kind], wt_scope_range (outline->tree->forest, scope),
                 stock_change);
}

void
wt_plan_outline_add (WtPlanOutline *outline, const WtDuty *duty, int change)
{
  if (change == 0)
    return;

  switch (duty->type)
    {
    case WT_DUTY_MEMBER:
      engage (outline, duty, change, -change);
      outline->n_wavelengths -= change;
      break;
    case WT_DUTY_HOST:
      engage (outline, duty, change, change);
      break;
    case WT_DUTY_PAIR:
      wt_pairing_add (outline->pairing, duty->request, duty->partner, change);
      outline->n_wavelengths -= change;
      break;
    case WT_DUTY_FREE:
      wt_levels_add (outline->stock[duty->kind], (WtRange){ 0, outline->tree->forest->n_nodes },
                     change);
      outline->n_free[duty->kind] += change;
      outline->n_wavelengths += change;
      break;
    case WT_DUTY_NONE:
    default:
      break;
    }
}

guint
wt_plan_outline_count_idle (const WtPlanOutline *outline, guint r)
{
  return outline->tree->requests[r].count - outline->engaged[WT_KIND_CONVERGING][r]
         - outline->engaged[WT_KIND_DIVERGING][r] - outline->pairing->paired[r];
}

gboolean
wt_plan_outline_is_sound (const WtPlanOutline *outline)
{
  return wt_levels_lowest (outline->stock[WT_KIND_CONVERGING]) >= 0
         && wt_levels_lowest (outline->stock[WT_KIND_DIVERGING]) >= 0;
}

void
wt_plan_outline_fit_free (WtPlanOutline *outline)
{
  /* The root's stock is the number of free wavelengths, which therefore stays at 0 or more. */
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      WtDuty duty = wt_duty_free_wavelength (kind);

      wt_plan_outline_add (outline, &duty, -wt_levels_lowest (outline->stock[kind]));
    }
}

WtDuty
wt_duty_alone (const WtInstance *tree, guint r)
{
  const WtRequest *request = &tree->requests[r];
  const WtForest *forest = tree->forest;
  WtKind kind = wt_request_kind (request);
  gboolean under_source = kind == WT_KIND_CONVERGING;

  if (kind == WT_KIND_UNIMODAL)
    under_source = forest->leave[request->source] - forest->enter[request->source]
                   > forest->leave[request->target] - forest->enter[request->target];
  return wt_duty_for_kind (tree, r, under_source ? WT_KIND_DIVERGING : WT_KIND_CONVERGING);
}

/* The pass down the tree for one kind. @stock is a stack of the wavelengths that a member anchored
 * at the current node could take. */
typedef struct
{
  const WtPlanOutline *outline;
  WtKind kind;
  WtPlan *plan;
  const WtGroups *by_scope;
  WtWavelength *stock;
  guint n_stocked;
} Pass;

/* A request's channels go to its converging duty, then to its diverging one, then to its pairs. */
static WtWavelength *
engaged_channels (const WtPlanOutline *outline, WtPlan *plan, guint r, WtKind kind)
{
  return plan->wavelengths + outline->tree->first_channel[r]
         + (kind == WT_KIND_DIVERGING ? outline->engaged[WT_KIND_CONVERGING][r] : 0);
}

/* Moves the wavelengths of the requests of @scope out of the stock, or into it in the reverse
 * order. */
static void
move_wavelengths (Pass *pass, WtScope scope, gboolean into_stock)
{
  guint n_requests;
  const guint *requests = wt_groups_get (pass->by_scope, scope, &n_requests);

  for (guint i = 0; i < n_requests; i++)
    {
      guint r = requests[into_stock ? n_requests - 1 - i : i];
      guint n_channels = pass->outline->engaged[pass->kind][r];
      WtWavelength *channels = engaged_channels (pass->outline, pass->plan, r, pass->kind);

      for (guint c = 0; c < n_channels; c++)
        if (into_stock)
          pass->stock[pass->n_stocked++] = channels[n_channels - 1 - c];
        else
          channels[c] = pass->stock[--pass->n_stocked];
    }
}

/* On entering a node its members take wavelengths and its hosts then offer theirs. Leaving the node
 * undoes both. */
static void
assign_members (const WtPlanOutline *outline, WtKind kind, WtWavelength first_free, WtPlan *plan)
{
  const WtForest *forest = outline->tree->forest;
  g_autoptr (WtGroups) by_scope = wt_group_by_scope (outline->tree, kind);
  g_autofree WtWavelength *stock = g_new0 (WtWavelength, outline->n_wavelengths + 1);
  Pass pass = { outline, kind, plan, by_scope, stock };

  for (guint i = outline->n_free[kind]; i-- > 0;)
    stock[pass.n_stocked++] = first_free + i;

  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode v = forest->order[i];

      move_wavelengths (&pass, wt_scope_from (v), FALSE);
      move_wavelengths (&pass, wt_scope_below (v), TRUE);
      for (; v != WT_NO_NODE && forest->leave[v] == i + 1; v = forest->parent[v])
        {
          move_wavelengths (&pass, wt_scope_below (v), FALSE);
          move_wavelengths (&pass, wt_scope_from (v), TRUE);
        }
    }
}

/* Gives the next wavelengths to the pairs, the hosts and the idle channels. */
static void
assign_owners (const WtPlanOutline *outline, WtWavelength next, WtPlan *plan)
{
  const WtInstance *tree = outline->tree;
  const WtPairing *pairing = outline->pairing;
  g_autofree guint *cursor = g_new0 (guint, tree->n_requests);

  for (guint r = 0; r < tree->n_requests; r++)
    cursor[r] = tree->first_channel[r] + outline->engaged[WT_KIND_CONVERGING][r]
                + outline->engaged[WT_KIND_DIVERGING][r];
  for (guint r = 0; r < tree->n_requests; r++)
    for (guint b = pairing->first[r]; b != WT_NO_BOND; b = pairing->bonds[b].next)
      for (guint i = 0; r < pairing->bonds[b].partner && i < pairing->bonds[b].amount; i++)
        {
          plan->wavelengths[cursor[r]++] = next;
          plan->wavelengths[cursor[pairing->bonds[b].partner]++] = next++;
        }

  for (guint r = 0; r < tree->n_requests; r++)
    {
      for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
        if (wt_request_kind (&tree->requests[r]) != kind)
          for (guint i = 0; i < outline->engaged[kind][r]; i++)
            engaged_channels (outline, plan, r, kind)[i] = next++;
      while (cursor[r] < tree->first_channel[r + 1])
        plan->wavelengths[cursor[r]++] = next++;
    }
}

WtPlan *
wt_plan_outline_realise (const WtPlanOutline *outline)
{
  WtPlan *plan;
  guint n_converging = outline->n_free[WT_KIND_CONVERGING];

  g_return_val_if_fail (wt_plan_outline_is_sound (outline), NULL);

  plan = wt_plan_new (outline->tree);
  assign_owners (outline, 1 + n_converging + outline->n_free[WT_KIND_DIVERGING], plan);
  assign_members (outline, WT_KIND_CONVERGING, 1, plan);
  assign_members (outline, WT_KIND_DIVERGING, 1 + n_converging, plan);
  wt_plan_close_gaps (plan);
  return plan;
}
