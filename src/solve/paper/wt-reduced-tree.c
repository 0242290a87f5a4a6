#include "solve/paper/wt-reduced-tree.h"

#include <string.h>

#include "solve/clique/wt-busiest-paths.h"
#include "util/wt-sort.h"

void
wt_reduced_tree_set_tree (WtReducedTree *reduced, WtInstance *tree)
{
  g_return_if_fail (tree == NULL || tree->n_requests == reduced->tree->n_requests);

  g_clear_pointer (&reduced->partners, wt_partners_free);
  wt_instance_unref (reduced->tree);
  reduced->tree = tree;
}

WtPartners *
wt_reduced_tree_get_partners (WtReducedTree *reduced)
{
  if (reduced->partners == NULL)
    reduced->partners = wt_partners_new (reduced->tree);
  return reduced->partners;
}

/* The channels of a reduced tree are those of its original requests, one after another. */
static void
copy_wavelengths (const WtReducedTree *reduced,
                  const WtPlan *own,
                  const WtPlan *whole,
                  gboolean to_whole)
{
  WtWavelength *next = own->wavelengths;

  for (guint i = 0; i < reduced->originals->start[reduced->tree->n_requests]; i++)
    {
      guint r = reduced->originals->items[i];
      guint count = whole->instance->requests[r].count;
      WtWavelength *original = whole->wavelengths + whole->instance->first_channel[r];

      memcpy (to_whole ? original : next, to_whole ? next : original, count * sizeof *next);
      next += count;
    }
}

void
wt_reduced_tree_write_plan (const WtReducedTree *reduced, const WtPlan *own, WtPlan *whole)
{
  g_return_if_fail (own->instance->n_channels == reduced->tree->n_channels);
  g_return_if_fail (whole->instance->n_channels == reduced->whole->n_channels);

  copy_wavelengths (reduced, own, whole, TRUE);
}

WtPlan *
wt_reduced_tree_read_plan (const WtReducedTree *reduced, const WtPlan *whole)
{
  WtPlan *own;

  g_return_val_if_fail (whole->instance->n_requests == reduced->whole->n_requests, NULL);
  g_return_val_if_fail (whole->instance->n_channels == reduced->whole->n_channels, NULL);

  own = wt_plan_new (reduced->tree);
  copy_wavelengths (reduced, own, whole, FALSE);
  return own;
}

WtClique *
wt_reduced_tree_lift_clique (const WtReducedTree *reduced, const WtClique *own)
{
  WtClique *clique = wt_clique_new ();

  for (guint i = 0; i < own->requests->len; i++)
    {
      guint n_originals;
      const guint *originals =
          wt_groups_get (reduced->originals, g_array_index (own->requests, guint, i), &n_originals);

      g_array_append_vals (clique->requests, originals, n_originals);
    }
  wt_sort_numbers ((guint *) clique->requests->data, clique->requests->len);
  clique->size = own->size;
  return clique;
}

/* Adds a reduced tree's plan to the whole. The bound is the plan's own clique or that of the
 * busiest path, whichever is larger. */
static void
join_plan (WtPlan *whole, const WtReducedTree *reduced, const WtPlan *own)
{
  g_autoptr (WtClique) along_path = wt_find_path_clique (reduced->tree);
  const WtClique *clique = own->clique->size > along_path->size ? own->clique : along_path;

  wt_reduced_tree_write_plan (reduced, own, whole);
  whole->n_wavelengths = MAX (whole->n_wavelengths, own->n_wavelengths);
  if (clique->size > whole->lower_bound)
    {
      wt_clique_free (whole->clique);
      whole->clique = wt_reduced_tree_lift_clique (reduced, clique);
      whole->lower_bound = clique->size;
    }
  whole->clique->maximum = wt_plan_is_optimal (whole);
}

WtPlan *
wt_assign_each_tree (const WtInstance *instance,
                     const WtSolveOptions *options,
                     WtPlan *(*assign) (WtReducedTree *reduced))
{
  g_autoptr (GPtrArray) reduced_trees = wt_reduce (instance, options);
  g_autoptr (WtPlan) whole = wt_plan_new (instance);

  g_return_val_if_fail (assign != NULL, NULL);

  for (guint i = 0; i < reduced_trees->len; i++)
    {
      g_autoptr (WtPlan) own = assign (reduced_trees->pdata[i]);

      if (own == NULL)
        return NULL;
      join_plan (whole, reduced_trees->pdata[i], own);
    }
  return g_steal_pointer (&whole);
}

WtVerdict
wt_decide_each_tree (const WtInstance *instance,
                     guint k,
                     const WtSolveOptions *options,
                     WtVerdict (*decide) (WtReducedTree *reduced, guint k, WtPlan **witness),
                     WtPlan **witness)
{
  g_autoptr (GPtrArray) reduced_trees = wt_reduce (instance, options);
  g_autoptr (WtPlan) whole = wt_plan_new (instance);

  g_return_val_if_fail (decide != NULL && witness != NULL, WT_VERDICT_UNDECIDED);

  for (guint i = 0; i < reduced_trees->len; i++)
    {
      g_autoptr (WtPlan) own = NULL;
      WtVerdict verdict = decide (reduced_trees->pdata[i], k, &own);

      if (verdict != WT_VERDICT_YES)
        return verdict;
      join_plan (whole, reduced_trees->pdata[i], own);
    }
  *witness = g_steal_pointer (&whole);
  return WT_VERDICT_YES;
}
