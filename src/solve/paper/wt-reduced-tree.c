#include "solve/paper/wt-reduced-tree.h"

#include <string.h>

#include "solve/clique/wt-heavy-paths.h"
#include "util/wt-sort.h"

void
wt_part_set_tree (WtPart *part, WtInstance *tree)
{
  g_clear_pointer (&part->partners, wt_partners_free);
  wt_instance_unref (part->tree);
  part->tree = tree;
}

WtPartners *
wt_part_get_partners (WtPart *part)
{
  if (part->partners == NULL)
    part->partners = wt_partners_new (part->tree);
  return part->partners;
}

/* The part's channels are those of its originals, one after another. */
static void
copy_wavelengths (const WtPart *part, const WtPlan *own, const WtPlan *whole, gboolean to_whole)
{
  WtWavelength *next = own->wavelengths;

  for (guint i = 0; i < part->originals->start[part->tree->n_requests]; i++)
    {
      guint r = part->originals->items[i];
      guint count = whole->instance->requests[r].count;
      WtWavelength *original = whole->wavelengths + whole->instance->first_channel[r];

      memcpy (to_whole ? original : next, to_whole ? next : original, count * sizeof *next);
      next += count;
    }
}

void
wt_part_write_plan (const WtPart *part, const WtPlan *own, WtPlan *whole)
{
  copy_wavelengths (part, own, whole, TRUE);
}

WtPlan *
wt_part_read_plan (const WtPart *part, const WtPlan *whole)
{
  WtPlan *own = wt_plan_new (part->tree);

  copy_wavelengths (part, own, whole, FALSE);
  return own;
}

WtClique *
wt_part_lift_clique (const WtPart *part, const WtClique *own)
{
  WtClique *clique = wt_clique_new ();

  for (guint i = 0; i < own->requests->len; i++)
    {
      guint n_originals;
      const guint *originals =
          wt_groups_get (part->originals, g_array_index (own->requests, guint, i), &n_originals);

      g_array_append_vals (clique->requests, originals, n_originals);
    }
  wt_sort_numbers ((guint *) clique->requests->data, clique->requests->len);
  clique->size = own->size;
  return clique;
}

/* Adds a part's plan to the whole, with the better of its own clique and its heaviest path. */
static void
join_plan (WtPlan *whole, const WtPart *part, const WtPlan *own)
{
  g_autoptr (WtClique) along_path = wt_find_path_clique (part->tree);
  const WtClique *clique = own->clique->size > along_path->size ? own->clique : along_path;

  wt_part_write_plan (part, own, whole);
  whole->n_wavelengths = MAX (whole->n_wavelengths, own->n_wavelengths);
  if (clique->size > whole->lower_bound)
    {
      wt_clique_free (whole->clique);
      whole->clique = wt_part_lift_clique (part, clique);
      whole->lower_bound = clique->size;
    }
  whole->clique->maximum = wt_plan_is_optimal (whole);
}

WtPlan *
wt_colour_parts (const WtInstance *instance,
                 const WtSolveOptions *options,
                 WtPlan *(*colour) (WtPart *part))
{
  g_autoptr (GPtrArray) parts = wt_reduce (instance, options);
  g_autoptr (WtPlan) whole = wt_plan_new (instance);

  for (guint i = 0; i < parts->len; i++)
    {
      g_autoptr (WtPlan) own = colour (parts->pdata[i]);

      if (own == NULL)
        return NULL;
      join_plan (whole, parts->pdata[i], own);
    }
  return g_steal_pointer (&whole);
}

WtVerdict
wt_decide_parts (const WtInstance *instance,
                 guint k,
                 const WtSolveOptions *options,
                 WtVerdict (*decide) (WtPart *part, guint k, WtPlan **witness),
                 WtPlan **witness)
{
  g_autoptr (GPtrArray) parts = wt_reduce (instance, options);
  g_autoptr (WtPlan) whole = wt_plan_new (instance);

  for (guint i = 0; i < parts->len; i++)
    {
      g_autoptr (WtPlan) own = NULL;
      WtVerdict verdict = decide (parts->pdata[i], k, &own);

      if (verdict != WT_VERDICT_YES)
        return verdict;
      join_plan (whole, parts->pdata[i], own);
    }
  *witness = g_steal_pointer (&whole);
  return WT_VERDICT_YES;
}
