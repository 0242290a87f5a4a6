#include "solve/plan/wt-plan-outline.h"

WtScheme *
wt_scheme_new (const WtInstance *tree)
{
  WtScheme *scheme = g_new0 (WtScheme, 1);

  scheme->tree = wt_instance_ref (tree);
  scheme->n_colours = tree->n_channels;
  scheme->pairing = wt_pairing_new (tree->n_requests);
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      scheme->engaged[kind] = g_new0 (guint, tree->n_requests);
      scheme->stock[kind] = wt_levels_new (tree->forest->n_nodes);
    }
  return scheme;
}

WtScheme *
wt_scheme_copy (const WtScheme *scheme)
{
  WtScheme *copy = g_memdup2 (scheme, sizeof (WtScheme));

  wt_instance_ref (scheme->tree);
  copy->pairing = wt_pairing_copy (scheme->pairing);
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      copy->engaged[kind] =
          g_memdup2 (scheme->engaged[kind], scheme->tree->n_requests * sizeof (guint));
      copy->stock[kind] = wt_levels_copy (scheme->stock[kind]);
    }
  return copy;
}

void
wt_scheme_free (WtScheme *scheme)
{
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      g_free (scheme->engaged[kind]);
      wt_levels_free (scheme->stock[kind]);
    }
  wt_pairing_free (scheme->pairing);
  wt_instance_unref (scheme->tree);
  g_free (scheme);
}

guint
wt_scheme_get (const WtScheme *scheme, const WtDuty *duty)
{
  switch (duty->type)
    {
    case WT_DUTY_MEMBER:
    case WT_DUTY_HOST:
      return scheme->engaged[duty->kind][duty->request];
    case WT_DUTY_PAIR:
      return wt_pairing_get (scheme->pairing, duty->request, duty->partner);
    case WT_DUTY_FREE:
      return scheme->n_free[duty->kind];
    case WT_DUTY_NONE:
    default:
      return G_MAXINT;
    }
}

static void
engage (WtScheme *scheme, const WtDuty *duty, int change, int stock_change)
{
  WtScope scope = wt_request_scope (&scheme->tree->requests[duty->request], duty->kind);

  scheme->engaged[duty->kind][duty->request] += change;
  wt_levels_add (scheme->stock[duty->kind], wt_scope_range (scheme->tree->forest, scope),
                 stock_change);
}

void
wt_scheme_add (WtScheme *scheme, const WtDuty *duty, int change)
{
  if (change == 0)
    return;

  switch (duty->type)
    {
    case WT_DUTY_MEMBER:
      engage (scheme, duty, change, -change);
      scheme->n_colours -= change;
      break;
    case WT_DUTY_HOST:
      engage (scheme, duty, change, change);
      break;
    case WT_DUTY_PAIR:
      wt_pairing_add (scheme->pairing, duty->request, duty->partner, change);
      scheme->n_colours -= change;
      break;
    case WT_DUTY_FREE:
      wt_levels_add (scheme->stock[duty->kind], (WtRange){ 0, scheme->tree->forest->n_nodes },
                     change);
      scheme->n_free[duty->kind] += change;
      scheme->n_colours += change;
      break;
    case WT_DUTY_NONE:
    default:
      break;
    }
}

guint
wt_scheme_count_idle (const WtScheme *scheme, guint r)
{
  return scheme->tree->requests[r].count - scheme->engaged[WT_KIND_CONVERGING][r]
         - scheme->engaged[WT_KIND_DIVERGING][r] - scheme->pairing->paired[r];
}

gboolean
wt_scheme_is_sound (const WtScheme *scheme)
{
  return wt_levels_lowest (scheme->stock[WT_KIND_CONVERGING]) >= 0
         && wt_levels_lowest (scheme->stock[WT_KIND_DIVERGING]) >= 0;
}

void
wt_scheme_fit_free (WtScheme *scheme)
{
  /* The root's stock is the number of free colours, which therefore stays at 0 or more. */
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      WtDuty duty = wt_duty_free_colour (kind);

      wt_scheme_add (scheme, &duty, -wt_levels_lowest (scheme->stock[kind]));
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

/* The pass down the tree for one kind. */
typedef struct
{
  const WtScheme *scheme;
  WtKind kind;
  WtPlan *plan;
  const WtGroups *by_scope;
  WtWavelength *stock;
  guint n_stocked;
} Pass;

/* A request's channels go to its converging duty, then to its diverging one, then to its pairs. */
static WtWavelength *
engaged_channels (const WtScheme *scheme, WtPlan *plan, guint r, WtKind kind)
{
  return plan->wavelengths + scheme->tree->first_channel[r]
         + (kind == WT_KIND_DIVERGING ? scheme->engaged[WT_KIND_CONVERGING][r] : 0);
}

/* Moves the colours of the requests of @scope out of the stock, or into it in the reverse order. */
static void
move_colours (Pass *pass, WtScope scope, gboolean into_stock)
{
  guint n_requests;
  const guint *requests = wt_groups_get (pass->by_scope, scope, &n_requests);

  for (guint i = 0; i < n_requests; i++)
    {
      guint r = requests[into_stock ? n_requests - 1 - i : i];
      guint n_channels = pass->scheme->engaged[pass->kind][r];
      WtWavelength *channels = engaged_channels (pass->scheme, pass->plan, r, pass->kind);

      for (guint c = 0; c < n_channels; c++)
        if (into_stock)
          pass->stock[pass->n_stocked++] = channels[n_channels - 1 - c];
        else
          channels[c] = pass->stock[--pass->n_stocked];
    }
}

static void
colour_members (const WtScheme *scheme, WtKind kind, WtWavelength first_free, WtPlan *plan)
{
  const WtForest *forest = scheme->tree->forest;
  g_autoptr (WtGroups) by_scope = wt_group_by_scope (scheme->tree, kind);
  g_autofree WtWavelength *stock = g_new0 (WtWavelength, scheme->n_colours + 1);
  Pass pass = { scheme, kind, plan, by_scope, stock };

  for (guint i = scheme->n_free[kind]; i-- > 0;)
    stock[pass.n_stocked++] = first_free + i;

  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode v = forest->order[i];

      move_colours (&pass, wt_scope_from (v), FALSE);
      move_colours (&pass, wt_scope_below (v), TRUE);
      for (; v != WT_NO_NODE && forest->leave[v] == i + 1; v = forest->parent[v])
        {
          move_colours (&pass, wt_scope_below (v), FALSE);
          move_colours (&pass, wt_scope_from (v), TRUE);
        }
    }
}

/* Gives the next colours to the pairs, the hosts and the idle channels. */
static void
colour_owners (const WtScheme *scheme, WtWavelength next, WtPlan *plan)
{
  const WtInstance *tree = scheme->tree;
  const WtPairing *pairing = scheme->pairing;
  g_autofree guint *cursor = g_new0 (guint, tree->n_requests);

  for (guint r = 0; r < tree->n_requests; r++)
    cursor[r] = tree->first_channel[r] + scheme->engaged[WT_KIND_CONVERGING][r]
                + scheme->engaged[WT_KIND_DIVERGING][r];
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
          for (guint i = 0; i < scheme->engaged[kind][r]; i++)
            engaged_channels (scheme, plan, r, kind)[i] = next++;
      while (cursor[r] < tree->first_channel[r + 1])
        plan->wavelengths[cursor[r]++] = next++;
    }
}

WtPlan *
wt_scheme_realise (const WtScheme *scheme)
{
  WtPlan *plan = wt_plan_new (scheme->tree);
  guint n_converging = scheme->n_free[WT_KIND_CONVERGING];

  colour_owners (scheme, 1 + n_converging + scheme->n_free[WT_KIND_DIVERGING], plan);
  colour_members (scheme, WT_KIND_CONVERGING, 1, plan);
  colour_members (scheme, WT_KIND_DIVERGING, 1 + n_converging, plan);
  wt_plan_close_gaps (plan);
  return plan;
}
