#include "config.h"

#include "design/wt-design.h"

#include <glib/gi18n.h>

#include "design/wt-annealing.h"
#include "design/wt-finalist.h"
#include "model/network/wt-limits.h"
#include "optics/wt-reach.h"

/* A fixed number, and not that of the cores, so that a run repeats on any machine. */
#define N_CHAINS 2
/* For each chain, at an effort of 1, over all numbers of filters. */
#define ANNEALING_STEPS 1.4e8
#define REROUTING_STEPS 4e8
/* A search tries no more layouts than this for each pair of links, so a small mesh is soon done. */
#define TRIALS_A_PAIR 300
/* The shares of the sweeps over the numbers of filters. The first is for something to show. */
static const double sweep_shares[] = { 0.04, 0.48, 0.48 };

typedef struct
{
  WtJudging judging;
  WtAnnealing annealing;
  WtDesign *design; /* NULL if it found none */
} Chain;

typedef struct
{
  WtJudging judging;
  WtDesignResult *result;
  GArray *allowances; /* the numbers of filters to try */
  GPtrArray *layouts; /* by option: that of its best design */
  GRand *random;
} Designing;

static void
option_clear (WtDesignOption *option)
{
  wt_design_unref (option->design);
}

static WtDesignOption *
get_option (const WtDesignResult *result, guint index)
{
  return &g_array_index (result->options, WtDesignOption, index);
}

static WtDesignResult *
result_new (const WtDesign *before)
{
  WtDesignResult *result = g_new (WtDesignResult, 1);

  result->before = wt_design_ref (before);
  result->options = g_array_new (FALSE, FALSE, sizeof (WtDesignOption));
  g_array_set_clear_func (result->options, (GDestroyNotify) option_clear);
  return result;
}

static void
add_option (WtDesignResult *result, guint max_added, const WtDesign *design)
{
  g_array_append_vals (result->options, &(WtDesignOption){ max_added, wt_design_ref (design) }, 1);
}

WtDesignResult *
wt_design_result_copy (const WtDesignResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  WtDesignResult *copy = result_new (result->before);

  for (guint i = 0; i < result->options->len; i++)
    add_option (copy, get_option (result, i)->max_added, get_option (result, i)->design);
  return copy;
}

void
wt_design_result_free (WtDesignResult *result)
{
  wt_design_unref (result->before);
  g_array_unref (result->options);
  g_free (result);
}

const WtDesign *
wt_design_result_get_best (const WtDesignResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  return get_option (result, result->options->len - 1)->design;
}

const WtDesign *
wt_design_result_find_fitting (const WtDesignResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  const WtDesign *best = wt_design_result_get_best (result);

  for (guint i = 0; i < result->options->len; i++)
    {
      const WtDesign *design = get_option (result, i)->design;

      if (design->fits && design->n_unrouted == best->n_unrouted
          && wt_design_count_faults (design) == wt_design_count_faults (best))
        return design;
    }
  return NULL;
}

/* Every number up to 4, and then fewer, since one more filter among many changes little. */
static GArray *
list_allowances (const WtBrief *brief, const WtDesignOptions *options)
{
  GArray *allowances = g_array_new (FALSE, FALSE, sizeof (guint));
  guint most = options->keep_trees ? 0
                                   : MIN (options->max_added,
                                          brief->n_sites - brief->original->junctions->n_filters);

  for (guint n = 0; n < most; n += options->until_fit ? MAX (1, n / 8) : MAX (1, n / 2 - (n == 2)))
    g_array_append_val (allowances, n);
  return g_array_append_val (allowances, most);
}

static gpointer
run_chain (gpointer user_data)
{
  Chain *chain = user_data;
  const WtBrief *brief = chain->judging.brief;

  if (brief->all_filters && !chain->judging.options->keep_trees)
    for (guint l = 0; l < brief->n_links; l++)
      chain->annealing.layout->number[l] = WT_FIRST_TREE;
  else if (!chain->judging.options->keep_trees)
    wt_anneal (&chain->annealing);
  chain->design = wt_design_finish (&chain->judging, chain->annealing.layout);
  return NULL;
}

/* A design is also one for every greater allowance. */
static void
offer (Designing *designing, const WtDesign *design, const WtLayout *layout)
{
  const WtDesignOptions *options = designing->judging.options;
  gboolean improved = FALSE;

  for (guint i = 0; i < designing->result->options->len; i++)
    {
      WtDesignOption *option = get_option (designing->result, i);

      if (design->n_added > option->max_added || wt_design_compare (design, option->design) >= 0)
        continue;
      wt_design_unref (option->design);
      option->design = wt_design_ref (design);
      wt_layout_assign (g_ptr_array_index (designing->layouts, i), layout,
                        designing->judging.brief);
      improved = TRUE;
    }
  if (improved && options->progress != NULL)
    options->progress (designing->result, options->progress_data);
}

static guint64
count_steps (double n_steps)
{
  return (guint64) CLAMP (n_steps, 1, 1e18);
}

/* The part of the steps of the whole search that one of @share gets. */
static double
weigh_share (const WtJudging *judging, double share)
{
  double n_links = judging->brief->n_links;
  double steps_a_trial = n_links + 4.0 * judging->brief->n_demands;
  double enough = TRIALS_A_PAIR * n_links * n_links * steps_a_trial / ANNEALING_STEPS;

  return MIN (judging->options->effort * share, MAX (judging->options->effort, 1) * enough);
}

/* One chain goes on from the best of this option, and the other from that of the one before, with
 * new trees round its filters. */
static void
search_option (Designing *designing, guint index, double share, gboolean reroute)
{
  const WtJudging *judging = &designing->judging;
  const WtDesignOptions *options = judging->options;
  double part = weigh_share (judging, share);
  Chain chains[N_CHAINS];
  GThread *threads[N_CHAINS];

  for (guint i = 0; i < N_CHAINS; i++)
    {
      const WtLayout *start =
          g_ptr_array_index (designing->layouts, i > 0 && index > 0 ? index - 1 : index);

      chains[i] = (Chain){ *judging,
                           { judging->brief, wt_layout_copy (start, judging->brief),
                             get_option (designing->result, index)->max_added, i > 0,
                             count_steps (ANNEALING_STEPS * part), g_rand_int (designing->random),
                             options->budget } };
      chains[i].judging.n_steps = reroute ? count_steps (REROUTING_STEPS * part) : 0;
      chains[i].judging.seed = g_rand_int (designing->random);
      threads[i] = g_thread_new ("design", run_chain, &chains[i]);
    }
  for (guint i = 0; i < N_CHAINS; i++)
    {
      g_autoptr (WtLayout) layout = chains[i].annealing.layout;
      g_autoptr (WtDesign) design = NULL;

      g_thread_join (threads[i]);
      design = chains[i].design;
      if (design != NULL)
        offer (designing, design, layout);
    }
}

static gboolean
has_enough_filters (const Designing *designing, guint index)
{
  const WtDesign *design = get_option (designing->result, index)->design;

  return designing->judging.options->until_fit && design->fits
         && wt_design_count_faults (design) == 0;
}

static void
sweep (Designing *designing, guint round)
{
  WtDesignResult *result = designing->result;
  guint n_options = round == 0 ? MIN (designing->allowances->len, 8) : result->options->len;

  for (guint i = 0;
       i < designing->allowances->len && !wt_budget_is_spent (designing->judging.options->budget);
       i++)
    {
      if (i == result->options->len)
        {
          add_option (result, g_array_index (designing->allowances, guint, i),
                      wt_design_result_get_best (result));
          g_ptr_array_add (designing->layouts,
                           wt_layout_copy (g_ptr_array_index (designing->layouts, i - 1),
                                           designing->judging.brief));
        }
      search_option (designing, i, sweep_shares[round] / MAX (n_options, 2), round > 0);
      if (has_enough_filters (designing, i))
        {
          g_array_set_size (result->options, i + 1);
          g_array_set_size (designing->allowances, i + 1);
        }
    }
}

static gboolean
check_network (const WtNetwork *network, const WtDesignOptions *options, GError **error)
{
  guint unmeasured = wt_network_find_unmeasured_link (network);

  if (unmeasured != WT_NO_INDEX && (options->max_km > 0 || options->must_reach))
    {
      g_autofree char *name = wt_network_describe_link (network, unmeasured);

      g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                   options->must_reach ? _ ("Reach cannot be designed for while %s has no length")
                                       : _ ("Routes cannot be limited while %s has no length"),
                   name);
      return FALSE;
    }
  return !options->must_reach || wt_check_equipment (network, error);
}

WtDesignResult *
wt_design (const WtNetwork *network, const WtDesignOptions *options, GError **error)
{
  g_return_val_if_fail (network != NULL && options != NULL && options->effort > 0, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (!check_network (network, options, error))
    return NULL;

  g_autoptr (WtSnapshot) original = wt_snapshot_new (network, NULL);
  g_autoptr (WtBrief) brief = wt_brief_new (original, options->max_km, options->must_reach);
  g_autoptr (GArray) allowances = list_allowances (brief, options);
  g_autoptr (GPtrArray) layouts = g_ptr_array_new_with_free_func ((GDestroyNotify) wt_layout_free);
  g_autoptr (GRand) random = g_rand_new_with_seed (options->seed);
  g_autoptr (WtDesign) before = NULL;
  Designing designing = {
    { brief, options, wt_brief_find_bound (brief) }, NULL, allowances, layouts, random
  };

  before = wt_design_assess (&designing.judging, original, error);
  if (before == NULL)
    return NULL;
  designing.result = result_new (before);
  add_option (designing.result, 0, before);
  g_ptr_array_add (layouts, wt_layout_new (brief));
  if (options->progress != NULL)
    options->progress (designing.result, options->progress_data);
  for (guint round = 0; round < G_N_ELEMENTS (sweep_shares) && brief->n_demands > 0; round++)
    sweep (&designing, round);
  return designing.result;
}
