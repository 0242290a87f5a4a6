#include "design/wt-layout.h"

#include <string.h>

WtLayout *
wt_layout_new (const WtBrief *brief)
{
  g_return_val_if_fail (brief != NULL, NULL);

  const WtNetwork *network = brief->original->network;
  WtLayout *layout = g_new (WtLayout, 1);

  layout->number = g_new (guint, brief->n_links + 1);
  layout->filter = g_new (gboolean, brief->n_sites + 1);
  for (guint l = 0; l < brief->n_links; l++)
    layout->number[l] =
        wt_network_link (network, l)->lit ? wt_network_link (network, l)->tree : WT_DARK;
  for (WtNode site = 0; site < brief->n_sites; site++)
    layout->filter[site] = wt_network_node (network, site)->filter;
  return layout;
}

void
wt_layout_assign (WtLayout *layout, const WtLayout *other, const WtBrief *brief)
{
  memcpy (layout->number, other->number, brief->n_links * sizeof (guint));
  memcpy (layout->filter, other->filter, brief->n_sites * sizeof (gboolean));
}

WtLayout *
wt_layout_copy (const WtLayout *layout, const WtBrief *brief)
{
  g_return_val_if_fail (layout != NULL && brief != NULL, NULL);

  WtLayout *copy = wt_layout_new (brief);

  wt_layout_assign (copy, layout, brief);
  return copy;
}

void
wt_layout_free (WtLayout *layout)
{
  g_free (layout->number);
  g_free (layout->filter);
  g_free (layout);
}

WtTrees *
wt_trees_new (const WtBrief *brief)
{
  g_return_val_if_fail (brief != NULL, NULL);

  WtTrees *trees = g_new0 (WtTrees, 1);
  guint n_ends = 2 * brief->n_links + 2;

  trees->junctions = g_new0 (WtSplitter, n_ends);
  trees->first_junction = g_new0 (guint, brief->n_sites + 1);
  trees->junction_of = g_new0 (guint, n_ends);
  trees->gates = g_new0 (guint, n_ends);
  trees->first_gate = g_new0 (guint, n_ends);
  trees->order = g_new0 (guint, n_ends);
  trees->home = g_new0 (guint, n_ends);
  return trees;
}

void
wt_trees_free (WtTrees *trees)
{
  g_free (trees->junctions);
  g_free (trees->first_junction);
  g_free (trees->junction_of);
  g_free (trees->gates);
  g_free (trees->first_gate);
  g_free (trees->order);
  g_free (trees->home);
  g_free (trees);
}

static guint
split_sites (WtTrees *trees, const WtBrief *brief, const WtLayout *layout)
{
  guint n_junctions = 0;

  for (WtNode site = 0; site < brief->n_sites; site++)
    {
      guint degree;
      const guint *ends = wt_groups_get (brief->ends_at, site, &degree);

      trees->first_junction[site] = n_junctions;
      for (guint i = 0; i < degree; i++)
        {
          guint number = layout->number[ends[i] / 2];
          guint twin = layout->filter[site] ? i : 0;

          trees->junction_of[ends[i]] = WT_NO_INDEX;
          if (number == WT_DARK)
            continue;
          while (layout->number[ends[twin] / 2] != number)
            twin++;
          trees->junction_of[ends[i]] = twin < i ? trees->junction_of[ends[twin]] : n_junctions;
          if (twin == i)
            trees->junctions[n_junctions++] =
                (WtSplitter){ site, WT_NO_INDEX, WT_NO_INDEX, WT_NO_INDEX, 0 };
        }
    }
  trees->first_junction[brief->n_sites] = n_junctions;
  return n_junctions;
}

/* Breadth first from @root, so the link that a loop loses is the one farthest from there. */
static gboolean
grow_tree (WtTrees *trees, const WtBrief *brief, WtLayout *layout, guint root)
{
  guint tree = trees->n_trees++;
  guint n_gates = trees->first_gate[tree];
  gboolean sound = TRUE;

  trees->home[tree] = 0;
  trees->junctions[root].tree = tree;
  trees->order[trees->n_ordered++] = root;
  for (guint head = trees->n_ordered - 1; head < trees->n_ordered; head++)
    {
      guint here = trees->order[head];
      const WtSplitter *junction = &trees->junctions[here];
      guint degree;
      const guint *ends = wt_groups_get (brief->ends_at, junction->site, &degree);

      if (layout->filter[junction->site])
        trees->gates[n_gates++] = here;
      for (guint i = 0; i < degree; i++)
        {
          guint link = ends[i] / 2;
          guint there = trees->junction_of[ends[i] ^ 1];

          if (trees->junction_of[ends[i]] != here || link == junction->link
              || layout->number[link] == WT_DARK)
            continue;
          if (trees->junctions[there].tree != WT_NO_INDEX)
            {
              layout->number[link] = WT_DARK;
              continue;
            }
          trees->junctions[there] =
              (WtSplitter){ trees->junctions[there].site, tree, here, link, junction->depth + 1 };
          trees->order[trees->n_ordered++] = there;
          sound = sound
                  && (brief->home[link] == 0 || trees->home[tree] == 0
                      || trees->home[tree] == brief->home[link]);
          trees->home[tree] = MAX (trees->home[tree], brief->home[link]);
        }
    }
  trees->first_gate[tree + 1] = n_gates;
  return sound;
}

gboolean
wt_trees_build (WtTrees *trees, const WtBrief *brief, WtLayout *layout)
{
  guint n_junctions = split_sites (trees, brief, layout);
  gboolean sound = TRUE;

  trees->n_trees = trees->n_ordered = 0;
  for (guint junction = 0; junction < n_junctions; junction++)
    if (trees->junctions[junction].tree == WT_NO_INDEX)
      sound &= grow_tree (trees, brief, layout, junction);
  return sound;
}

void
wt_trees_append_sites (const WtTrees *trees, WtEdge leg, GArray *sites)
{
  guint middle = sites->len > 0 ? g_array_set_size (sites, sites->len - 1)->len : 0;

  /* The leg grows from both ends towards its top. */
  while (leg.from != leg.to)
    {
      WtEdge before = leg;

      wt_trees_step (trees, &leg);
      if (leg.from != before.from)
        g_array_insert_val (sites, middle++, trees->junctions[before.from].site);
      else
        g_array_insert_val (sites, middle, trees->junctions[before.to].site);
    }
  g_array_insert_val (sites, middle, trees->junctions[leg.from].site);
}
