/* A host, which the paper calls an exceptional request, shares its wavelength with requests of a
 * straight kind that is not its own. By Claim 22.1 the hosts to each kind can be taken to form a
 * clique, which bounds their choices. The unimodal hosts are chosen first, and the other unimodal
 * requests are matched. Then come the straight hosts, and the extension to all that is left. */

#include "solve/clique/wt-busiest-paths.h"
#include "solve/clique/wt-matching.h"
#include "solve/paper/wt-colourable.h"
#include "solve/paper/wt-fpt-extension.h"
#include "solve/plan/wt-subtree-scope.h"

/* A set of hosts is the bits of a guint. The extension's own limit is always lower. */
#define MAX_HOSTS 32

/* The order in which hosts are chosen. */
typedef enum
{
  STAGE_UNIMODAL_TO_CONVERGING,
  STAGE_UNIMODAL_TO_DIVERGING,
  STAGE_DIVERGING_TO_CONVERGING,
  STAGE_CONVERGING_TO_DIVERGING,
  N_STAGES,
} Stage;

typedef struct
{
  WtReducedTree *reduced;
  guint k;
  WtFptExtension *extension[WT_N_STRAIGHT_KINDS];
  guint hosts[WT_N_STRAIGHT_KINDS][MAX_HOSTS];
  guint n_hosts[WT_N_STRAIGHT_KINDS];
  guint *n_hosting;     /* by request: how many of its channels are hosts */
  WtGroups *candidates; /* by kind of request */
  WtPairing *pairing;   /* of the unimodal channels that are not hosts */
  guint n_unimodal_wavelengths;
  guint n_fresh[WT_N_STRAIGHT_KINDS];
  gboolean incomplete; /* some choice was left untried */
} Search;

static WtKind
kind_hosted (Stage stage)
{
  return stage % 2 == 0 ? WT_KIND_CONVERGING : WT_KIND_DIVERGING;
}

static WtKind
kind_hosting (Stage stage)
{
  return stage < STAGE_DIVERGING_TO_CONVERGING ? WT_KIND_UNIMODAL : (WtKind) !kind_hosted (stage);
}

static guint
wavelengths_spent (const Search *search)
{
  return search->n_hosts[WT_KIND_CONVERGING] + search->n_hosts[WT_KIND_DIVERGING]
         + search->n_unimodal_wavelengths;
}

static void
match_unimodal (Search *search)
{
  const WtInstance *tree = search->reduced->tree;
  g_autofree WtMatchVertex *vertices = wt_split_unimodal (tree);
  g_autoptr (WtClique) clique = NULL;
  guint n_channels = 0;

  for (guint r = 0; r < tree->n_requests; r++)
    if (vertices[r].half != WT_HALF_NONE)
      n_channels += vertices[r].channels -= search->n_hosting[r];
  g_clear_pointer (&search->pairing, wt_pairing_free);
  search->pairing = wt_pairing_new (tree->n_requests);
  clique = wt_match (search->reduced, vertices, search->pairing);
  search->incomplete |= clique == NULL;
  search->n_unimodal_wavelengths = n_channels - search->pairing->n_pairs;
}

static gboolean
extend (Search *search)
{
  guint left = search->k - wavelengths_spent (search);

  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      search->n_fresh[kind] =
          wt_fpt_extension_count (search->extension[kind], search->n_hosting, search->hosts[kind],
                                  search->n_hosts[kind], left);
      if (search->n_fresh[kind] > left)
        return FALSE;
      left -= search->n_fresh[kind];
    }
  return TRUE;
}

static gboolean
can_host (const Search *search, guint r, WtKind kind)
{
  if (search->n_hosting[r] == search->reduced->tree->requests[r].count)
    return FALSE;
  for (guint h = 0; h < search->n_hosts[kind]; h++)
    if (!wt_instance_interfere (search->reduced->tree, r, search->hosts[kind][h]))
      return FALSE;
  return TRUE;
}

/* Tries the hosts chosen so far, and then each further one of @stage from candidate @first on. The
 * recursion is no deeper than the hosts are many. */
static gboolean
enumerate (Search *search, Stage stage, guint first)
{
  WtKind kind = kind_hosted (stage);
  guint n_candidates;
  const guint *candidates = wt_groups_get (search->candidates, kind_hosting (stage), &n_candidates);

  if (kind_hosting (stage) == WT_KIND_UNIMODAL)
    match_unimodal (search);
  if (wavelengths_spent (search) > search->k)
    return FALSE;
  if (stage + 1 == N_STAGES ? extend (search) : enumerate (search, stage + 1, 0))
    return TRUE;

  for (guint i = first; i < n_candidates; i++)
    {
      if (!can_host (search, candidates[i], kind))
        continue;
      if (wt_budget_is_spent (search->reduced->budget)
          || search->n_hosts[kind] == wt_fpt_extension_max_hosts (search->extension[kind]))
        {
          search->incomplete = TRUE;
          return FALSE;
        }

      search->hosts[kind][search->n_hosts[kind]++] = candidates[i];
      search->n_hosting[candidates[i]]++;
      if (enumerate (search, stage, i))
        return TRUE;
      search->n_hosts[kind]--;
      search->n_hosting[candidates[i]]--;
    }
  return FALSE;
}

static WtPlan *
read_plan (const Search *search)
{
  const WtInstance *tree = search->reduced->tree;
  const WtPairing *pairing = search->pairing;
  WtPlan *plan = wt_plan_new (tree);
  g_autofree guint *end = g_memdup2 (tree->first_channel + 1, tree->n_requests * sizeof (guint));
  WtWavelength next = 1;

  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      wt_fpt_extension_assign (search->extension[kind], next, next + search->n_hosts[kind], plan);
      for (guint h = 0; h < search->n_hosts[kind]; h++)
        plan->wavelengths[--end[search->hosts[kind][h]]] = next++;
      next += search->n_fresh[kind];
    }
  for (guint r = 0; r < tree->n_requests; r++)
    for (guint b = pairing->first[r]; b != WT_NO_BOND; b = pairing->bonds[b].next)
      for (guint i = 0; r < pairing->bonds[b].partner && i < pairing->bonds[b].amount; i++)
        {
          plan->wavelengths[--end[r]] = next;
          plan->wavelengths[--end[pairing->bonds[b].partner]] = next++;
        }
  for (guint c = 0; c < tree->n_channels; c++)
    if (plan->wavelengths[c] == WT_NO_WAVELENGTH)
      plan->wavelengths[c] = next++;
  wt_plan_close_gaps (plan);
  return plan;
}

static WtGroups *
group_by_kind (const WtInstance *tree)
{
  g_autofree guint *kinds = g_new (guint, tree->n_requests);

  for (guint r = 0; r < tree->n_requests; r++)
    kinds[r] = wt_request_kind (&tree->requests[r]);
  return wt_groups_new (WT_KIND_UNROUTED, kinds, tree->n_requests);
}

/* The paper first refuses an instance with more than k requests along one path, or with more than
 * 2k unimodal ones. The second check needs no code: the first matching then spends more than k. */
WtVerdict
wt_decide_fpt (WtReducedTree *reduced, guint k, WtPlan **witness)
{
  const WtInstance *tree = reduced->tree;
  g_autoptr (WtClique) along_path = wt_find_path_clique (tree);
  g_autoptr (WtFptExtension) converging = wt_fpt_extension_new (tree, WT_KIND_CONVERGING);
  g_autoptr (WtFptExtension) diverging = wt_fpt_extension_new (tree, WT_KIND_DIVERGING);
  g_autoptr (WtGroups) candidates = group_by_kind (tree);
  g_autofree guint *n_hosting = g_new0 (guint, tree->n_requests);
  Search search = {
    .reduced = reduced,
    .k = k,
    .extension = { [WT_KIND_CONVERGING] = converging, [WT_KIND_DIVERGING] = diverging },
    .n_hosting = n_hosting,
    .candidates = candidates,
  };
  WtVerdict verdict = WT_VERDICT_YES;

  g_return_val_if_fail (witness != NULL, WT_VERDICT_UNDECIDED);

  if (along_path->size > k)
    return WT_VERDICT_NO;

  if (enumerate (&search, STAGE_UNIMODAL_TO_CONVERGING, 0))
    *witness = read_plan (&search);
  else
    verdict = search.incomplete ? WT_VERDICT_UNDECIDED : WT_VERDICT_NO;
  if (verdict == WT_VERDICT_UNDECIDED && !wt_budget_is_spent (reduced->budget))
    wt_reduced_tree_note_setback (reduced, WT_SETBACK_TABLE_TOO_LARGE);
  wt_pairing_free (search.pairing);
  return verdict;
}
