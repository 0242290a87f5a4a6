/* A chain passes from one defect to the next, by breadth-first search, until a step leaves none:
 *
 *   unplaced  a channel has lost its duty, and has no wavelength;
 *   shortage  the tight nodes of a scope need one more in stock;
 *   surplus   a scope has one more in stock, but one wavelength too many is in use, so a host
 *             or a free wavelength that the scope no longer needs must go.
 *
 * The search reads the outline as it was at the start, so a chain can get in its own way. It is
 * therefore applied on trial, and taken back unless the outline is sound. */

#include "solve/search/wt-ejection-chains.h"

#include <string.h>

/* A defect yields this many steps and then waits its turn again, so that in a dense graph a search
 * need not list every partner before it goes deeper. At 20,000 requests, listing all at once takes
 * about 45% longer, and listing two about 15%. */
#define STEPS_AT_ONCE 8

/* A turn lists one batch of steps. Reading the clock less often saves time, but delays a stop. */
#define TURNS_BETWEEN_CHECKS 128

/* How far each search moves its starting point in the lists of requests. A prime above any list's
 * usual length spreads the points evenly. Always starting at the front takes about 25% longer. */
#define SHIFT_STRIDE 1000003

/* A shortage and a surplus, for each kind. */
#define DEFECTS_PER_SCOPE ((gsize) 2 * WT_N_STRAIGHT_KINDS)

#define NO_STEP G_MAXUINT
#define UNTAKEN 0 /* the label of a request that no chain has drawn out of its duty */

typedef enum
{
  DEFECT_UNPLACED,
  DEFECT_SHORTAGE,
  DEFECT_SURPLUS,
  DEFECT_NONE,
} DefectType;

typedef struct
{
  DefectType type;
  WtKind kind;
  guint at; /* the request or the scope */
} Defect;

/* The outline gains one duty and loses another. Either may be nothing. */
typedef struct
{
  WtDuty gain;
  WtDuty loss;
  Defect defect; /* what is left to mend afterwards */
  guint previous;
  guint progress; /* how far the listing of the next steps has gone */
} Step;

struct _WtChains
{
  WtReducedTree *reduced;
  WtPlanOutline *outline;
  WtPartners *partners; /* a request is hidden once a chain has drawn it out of its duty */
  WtGroups *by_scope[WT_N_STRAIGHT_KINDS];
  int margin[WT_N_STRAIGHT_KINDS];
  guint8 *seen; /* by defect */
  gsize n_defects;
  GArray *steps;
  GArray *queue; /* of step numbers */
  GArray *taken; /* the requests that this search has hidden */
  guint turns;
  guint shift; /* where this search starts in each list of requests */
  gboolean found;
  gboolean stopped;
};

static const WtDuty nothing = { WT_DUTY_NONE };
static const Defect mended = { DEFECT_NONE };

WtChains *
wt_chains_new (WtReducedTree *reduced, WtPlanOutline *outline)
{
  WtChains *chains;

  g_return_val_if_fail (outline->tree == reduced->tree, NULL);

  chains = g_new0 (WtChains, 1);
  chains->reduced = reduced;
  chains->outline = outline;
  chains->partners = wt_reduced_tree_get_partners (reduced);
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    chains->by_scope[kind] = wt_group_by_scope (reduced->tree, kind);
  chains->n_defects =
      reduced->tree->n_requests + DEFECTS_PER_SCOPE * 2 * reduced->tree->forest->n_nodes;
  chains->seen = g_new0 (guint8, chains->n_defects);
  chains->steps = g_array_new (FALSE, FALSE, sizeof (Step));
  chains->queue = g_array_new (FALSE, FALSE, sizeof (guint));
  chains->taken = g_array_new (FALSE, FALSE, sizeof (guint));
  return chains;
}

void
wt_chains_free (WtChains *chains)
{
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    wt_groups_free (chains->by_scope[kind]);
  g_free (chains->seen);
  g_array_unref (chains->steps);
  g_array_unref (chains->queue);
  g_array_unref (chains->taken);
  g_free (chains);
}

void
wt_chains_begin_pass (WtChains *chains, const int margin[WT_N_STRAIGHT_KINDS])
{
  memcpy (chains->margin, margin, sizeof chains->margin);
  memset (chains->seen, FALSE, chains->n_defects);
  wt_partners_label_all (chains->partners, NULL);
}

gboolean
wt_chains_are_stopped (const WtChains *chains)
{
  return chains->stopped;
}

static guint8 *
seen_flag (const WtChains *chains, Defect defect)
{
  if (defect.type == DEFECT_UNPLACED)
    return &chains->seen[defect.at];
  return &chains->seen[chains->reduced->tree->n_requests + DEFECTS_PER_SCOPE * defect.at
                       + WT_N_STRAIGHT_KINDS * (defect.type == DEFECT_SURPLUS) + defect.kind];
}

static Step *
get_step (const WtChains *chains, guint step)
{
  return &g_array_index (chains->steps, Step, step);
}

/* The smallest scope around the tight nodes in @range, or WT_NO_SCOPE if there are none. */
static WtScope
find_tight (const WtChains *chains, WtKind kind, WtRange range)
{
  const WtLevels *stock = chains->outline->stock[kind];
  guint first = wt_levels_find_first (stock, range, chains->margin[kind]);

  if (first == WT_NO_POSITION)
    return WT_NO_SCOPE;
  return wt_scope_around (chains->reduced->tree->forest, first,
                          wt_levels_find_last (stock, range, chains->margin[kind]));
}

static WtScope
scope_of (const WtChains *chains, const WtDuty *duty)
{
  return wt_request_scope (&chains->reduced->tree->requests[duty->request], duty->kind);
}

static Defect
unplaced (guint r)
{
  return (Defect){ .type = DEFECT_UNPLACED, .at = r };
}

/* The defect, if any, when the scope of @duty has one less in stock. */
static Defect
shortage (const WtChains *chains, const WtDuty *duty)
{
  WtRange range = wt_scope_range (chains->reduced->tree->forest, scope_of (chains, duty));
  WtScope tight = find_tight (chains, duty->kind, range);

  return tight == WT_NO_SCOPE ? mended : (Defect){ DEFECT_SHORTAGE, duty->kind, tight };
}

static Defect
surplus (const WtChains *chains, const WtDuty *duty)
{
  return (Defect){ DEFECT_SURPLUS, duty->kind, scope_of (chains, duty) };
}

/* Applies the chain that ends at @last, @amount times over, and returns whether that is allowed. */
static gboolean
apply (WtChains *chains, guint last, int amount)
{
  gboolean allowed;
  guint stop = last;

  for (; stop != NO_STEP; stop = get_step (chains, stop)->previous)
    {
      const Step *step = get_step (chains, stop);

      if (wt_plan_outline_get (chains->outline, &step->loss) < (guint) amount)
        break;
      wt_plan_outline_add (chains->outline, &step->loss, -amount);
    }
  allowed = stop == NO_STEP;

  for (guint s = last; allowed && s != NO_STEP; s = get_step (chains, s)->previous)
    wt_plan_outline_add (chains->outline, &get_step (chains, s)->gain, amount);
  if (allowed && wt_plan_outline_is_sound (chains->outline))
    return TRUE;

  for (guint s = last; s != stop; s = get_step (chains, s)->previous)
    {
      wt_plan_outline_add (chains->outline, &get_step (chains, s)->gain, allowed ? -amount : 0);
      wt_plan_outline_add (chains->outline, &get_step (chains, s)->loss, amount);
    }
  return FALSE;
}

/* Applies the chain to as many channels as its steps have, or to half as many, and so on. */
static gboolean
apply_most (WtChains *chains, guint last)
{
  guint amount = chains->reduced->tree->n_channels;

  for (guint s = last; s != NO_STEP; s = get_step (chains, s)->previous)
    amount = MIN (amount, wt_plan_outline_get (chains->outline, &get_step (chains, s)->loss));
  while (amount > 0 && !apply (chains, last, amount))
    amount /= 2;
  return amount > 0;
}

static void
add_step (WtChains *chains, guint previous, WtDuty gain, WtDuty loss, Defect defect)
{
  Step step = { gain, loss, defect, previous, 0 };
  guint number = chains->steps->len;

  if (chains->found || (defect.type != DEFECT_NONE && *seen_flag (chains, defect)))
    return;

  g_array_append_val (chains->steps, step);
  if (defect.type == DEFECT_NONE)
    {
      chains->found = apply_most (chains, number);
      g_array_set_size (chains->steps, number);
      return;
    }
  *seen_flag (chains, defect) = TRUE;
  g_array_append_val (chains->queue, number);
}

/* Whether the chain up to @last has already moved the only channel of @r. */
static gboolean
has_moved (const WtChains *chains, guint last, guint r)
{
  if (!*seen_flag (chains, unplaced (r)) || chains->reduced->tree->requests[r].count > 1)
    return FALSE;
  for (guint s = last; s != NO_STEP; s = get_step (chains, s)->previous)
    if (get_step (chains, s)->defect.type == DEFECT_UNPLACED
        && get_step (chains, s)->defect.at == r)
      return TRUE;
  return FALSE;
}

/* Adds a step for each duty of @r: one of its channels leaves that duty to take up @gain. */
static void
take (WtChains *chains, guint previous, WtDuty gain, guint r)
{
  const WtPairing *pairing = chains->outline->pairing;

  if (chains->found || wt_partners_get_label (chains->partners, r) != UNTAKEN)
    return;
  wt_partners_set_label (chains->partners, r, WT_HIDDEN);
  g_array_append_val (chains->taken, r);
  if (has_moved (chains, previous, r))
    return;

  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    if (chains->outline->engaged[kind][r] > 0)
      {
        WtDuty loss = wt_duty_for_kind (chains->reduced->tree, r, kind);

        add_step (chains, previous, gain, loss,
                  loss.type == WT_DUTY_HOST ? shortage (chains, &loss) : surplus (chains, &loss));
      }
  for (guint b = pairing->first[r]; b != WT_NO_BOND && !chains->found; b = pairing->bonds[b].next)
    add_step (chains, previous, gain, wt_duty_pair (r, pairing->bonds[b].partner),
              unplaced (pairing->bonds[b].partner));
}

/* Each mend function lists some steps that follow step @s, and returns whether it has more. */
static gboolean
mend_unplaced (WtChains *chains, guint s, guint r, guint progress)
{
  guint found[STEPS_AT_ONCE];
  guint n_found;

  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS && progress == 0; kind++)
    {
      WtDuty gain = wt_duty_for_kind (chains->reduced->tree, r, kind);

      add_step (chains, s, gain, nothing,
                gain.type == WT_DUTY_HOST ? surplus (chains, &gain) : shortage (chains, &gain));
    }

  n_found = wt_partners_find (chains->partners, r, UNTAKEN, found, STEPS_AT_ONCE);
  for (guint i = 0; i < n_found; i++)
    take (chains, s, wt_duty_pair (r, found[i]), found[i]);
  return n_found == STEPS_AT_ONCE;
}

/* Stores the next few requests of the defect's scope in @batch, and returns their number. Earlier
 * searches have used up the requests that they met first, so each search starts elsewhere. */
static guint
list_batch (const WtChains *chains, Defect defect, guint progress, guint batch[STEPS_AT_ONCE])
{
  guint n_requests;
  const guint *requests = wt_groups_get (chains->by_scope[defect.kind], defect.at, &n_requests);
  guint n_listed = 0;

  for (guint i = progress; i < n_requests && n_listed < STEPS_AT_ONCE; i++)
    batch[n_listed++] = requests[(chains->shift + i) % n_requests];
  return n_listed;
}

/* A shortage ends if a request becomes a host to the scope or a member leaves it. Mending the next
 * larger scope would also do. */
static gboolean
mend_shortage (WtChains *chains, guint s, Defect defect, guint progress)
{
  WtScope parent = wt_scope_parent (chains->reduced->tree->forest, defect.at);
  guint requests[STEPS_AT_ONCE];
  guint n_requests = list_batch (chains, defect, progress, requests);

  if (progress == 0 && parent != WT_NO_SCOPE)
    add_step (chains, s, nothing, nothing, (Defect){ DEFECT_SHORTAGE, defect.kind, parent });

  for (guint i = 0; i < n_requests; i++)
    {
      WtDuty duty = wt_duty_for_kind (chains->reduced->tree, requests[i], defect.kind);

      if (duty.type == WT_DUTY_HOST)
        take (chains, s, duty, requests[i]);
      else if (wt_plan_outline_get (chains->outline, &duty) > 0)
        add_step (chains, s, nothing, duty, unplaced (requests[i]));
    }
  return n_requests == STEPS_AT_ONCE;
}

/* The largest scope that holds @scope and no other tight node. */
static WtScope
widen (const WtChains *chains, WtKind kind, WtScope scope)
{
  const WtForest *forest = chains->reduced->tree->forest;
  const WtLevels *stock = chains->outline->stock[kind];
  WtNode node = wt_scope_node (scope);
  WtRange range = wt_scope_range (forest, scope);
  guint before = wt_levels_find_last (stock, (WtRange){ 0, range.begin }, chains->margin[kind]);
  guint after =
      wt_levels_find_first (stock, (WtRange){ range.end, forest->n_nodes }, chains->margin[kind]);
  WtScope barrier = WT_NO_SCOPE;

  if (before != WT_NO_POSITION)
    barrier = wt_scope_around (forest, before, forest->enter[node]);
  if (after != WT_NO_POSITION)
    {
      WtScope other = wt_scope_around (forest, forest->enter[node], after);

      if (barrier == WT_NO_SCOPE
          || wt_scope_range (forest, other).begin >= wt_scope_range (forest, barrier).begin)
        barrier = other;
    }

  if (barrier == WT_NO_SCOPE)
    return wt_scope_from (forest->order[0]);
  if (wt_scope_holds_node (barrier))
    return wt_scope_below (wt_scope_node (barrier));
  return wt_scope_from (
      wt_fibre_lower_end (wt_forest_fibre_toward (forest, wt_scope_node (barrier), node)));
}

/* A surplus also serves any scope inside its own, and any larger one with no other tight node. Over
 * the whole tree, it lets a free wavelength go. */
static void
spread_surplus (WtChains *chains, guint s, Defect defect)
{
  const WtForest *forest = chains->reduced->tree->forest;
  const Step *step = get_step (chains, s);
  WtNode node = wt_scope_node (defect.at);
  Defect next = defect;

  if (defect.at == wt_scope_from (forest->order[0]))
    {
      add_step (chains, s, nothing, wt_duty_free_wavelength (defect.kind), mended);
    }
  else if (step->gain.type != WT_DUTY_NONE)
    {
      next.at = widen (chains, defect.kind, defect.at);
      add_step (chains, s, nothing, nothing, next);
    }

  if (wt_scope_holds_node (defect.at))
    {
      next.at = wt_scope_below (node);
      add_step (chains, s, nothing, nothing, next);
      return;
    }
  for (guint i = forest->enter[node] + 1; i < forest->leave[node];
       i = forest->leave[forest->order[i]])
    if (forest->leave[forest->order[i]] > i + 1)
      {
        next.at = wt_scope_below (forest->order[i]);
        add_step (chains, s, nothing, nothing, next);
      }
}

/* A surplus lets a host to the scope give up its wavelength, and look for another place. */
static gboolean
mend_surplus (WtChains *chains, guint s, Defect defect, guint progress)
{
  guint requests[STEPS_AT_ONCE];
  guint n_requests = list_batch (chains, defect, progress, requests);

  if (progress == 0)
    spread_surplus (chains, s, defect);
  if (wt_scope_holds_node (defect.at))
    return FALSE;

  for (guint i = 0; i < n_requests; i++)
    if (chains->outline->engaged[defect.kind][requests[i]] > 0)
      add_step (chains, s, nothing, (WtDuty){ WT_DUTY_HOST, defect.kind, requests[i] },
                unplaced (requests[i]));
  return n_requests == STEPS_AT_ONCE;
}

static gboolean
mend (WtChains *chains, guint s)
{
  Step step = *get_step (chains, s);

  get_step (chains, s)->progress += STEPS_AT_ONCE;
  if (step.defect.type == DEFECT_UNPLACED)
    return mend_unplaced (chains, s, step.defect.at, step.progress);
  if (step.defect.type == DEFECT_SHORTAGE)
    return mend_shortage (chains, s, step.defect, step.progress);
  return mend_surplus (chains, s, step.defect, step.progress);
}

/* Looks for a chain that begins with this step, and applies it. What a failed search has seen stays
 * marked until the next pass. */
static gboolean
search (WtChains *chains, WtDuty gain, WtDuty loss, Defect defect)
{
  if (chains->stopped || *seen_flag (chains, defect))
    return FALSE;

  chains->found = FALSE;
  chains->shift = (chains->shift + SHIFT_STRIDE) % G_MAXINT;
  g_array_set_size (chains->steps, 0);
  g_array_set_size (chains->queue, 0);
  g_array_set_size (chains->taken, 0);
  add_step (chains, NO_STEP, gain, loss, defect);
  for (guint head = 0; head < chains->queue->len && !chains->found && !chains->stopped; head++)
    {
      guint s = g_array_index (chains->queue, guint, head);

      if (mend (chains, s))
        g_array_append_val (chains->queue, s);
      if (++chains->turns % TURNS_BETWEEN_CHECKS == 0)
        chains->stopped = wt_budget_is_spent (chains->reduced->budget);
    }
  if (!chains->found)
    return FALSE;

  for (guint s = 0; s < chains->steps->len; s++)
    *seen_flag (chains, get_step (chains, s)->defect) = FALSE;
  for (guint i = 0; i < chains->taken->len; i++)
    wt_partners_set_label (chains->partners, g_array_index (chains->taken, guint, i), UNTAKEN);
  return TRUE;
}

gboolean
wt_chains_restock (WtChains *chains, WtKind kind, WtScope scope)
{
  return search (chains, nothing, nothing, (Defect){ DEFECT_SHORTAGE, kind, scope });
}

gboolean
wt_chains_relocate (WtChains *chains, const WtDuty *duty)
{
  if (duty->type == WT_DUTY_PAIR)
    return search (chains, wt_duty_alone (chains->reduced->tree, duty->partner), *duty,
                   unplaced (duty->request));
  return !*seen_flag (chains, unplaced (duty->request))
         && shortage (chains, duty).type == DEFECT_NONE
         && search (chains, nothing, *duty, unplaced (duty->request));
}
