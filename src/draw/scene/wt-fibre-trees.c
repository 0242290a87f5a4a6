#include "draw/scene/wt-fibre-trees.h"

#include "draw/paint/wt-mesh-signs.h"
#include "util/wt-sort.h"

#define N_LETTERS 26

/* The trees as WtKeyed, in order: the tree number, and that from wt_junctions_fibre_tree(). */
static GArray *
list_trees (const WtSnapshot *snapshot)
{
  const WtNetwork *network = snapshot->network;
  g_autofree gboolean *seen = g_new0 (gboolean, snapshot->junctions->n_junctions + 1);
  GArray *found = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);
      guint tree;

      if (!link->lit
          || (wt_network_node (network, link->from)->filter
              && wt_network_node (network, link->to)->filter))
        continue;
      tree = wt_junctions_fibre_tree (
          snapshot->junctions, wt_junctions_find_fibre (snapshot->junctions, link, link->from));
      if (!seen[tree])
        g_array_append_vals (found, &(WtKeyed){ link->tree, tree }, 1);
      seen[tree] = TRUE;
    }
  wt_sort ((WtKeyed *) found->data, found->len);
  return found;
}

/* After "z" come "aa", "ab" and so on. A @rank of 0 has no letter. */
static void
name_tree (WtFibreTree *tree, guint number, guint rank)
{
  g_autoptr (GString) letters = g_string_new (NULL);

  for (; rank > 0; rank = (rank - 1) / N_LETTERS)
    g_string_prepend_c (letters, (char) ('a' + (rank - 1) % N_LETTERS));
  g_snprintf (tree->name, sizeof tree->name, "T%u%s", number, letters->str);
}

/* The first tree of a number has that number's style, so that it keeps it through edits. The others
 * take the styles that are least used. */
static void
dress_trees (WtFibreTrees *self, const WtKeyed *found)
{
  guint n_uses[WT_N_TREE_STYLES] = { 0 };

  for (guint i = 0; i < self->n_trees; i++)
    if (i == 0 || found[i].key != found[i - 1].key)
      n_uses[(found[i].key - WT_FIRST_TREE) % WT_N_TREE_STYLES]++;

  for (guint i = 0, rank = 0; i < self->n_trees; i++)
    {
      WtFibreTree *tree = &self->trees[i];
      gboolean more = i + 1 < self->n_trees && found[i + 1].key == found[i].key;

      rank = i > 0 && found[i].key == found[i - 1].key ? rank + 1 : 1;
      name_tree (tree, found[i].key, rank > 1 || more ? rank : 0);
      tree->style = rank == 1 ? (found[i].key - WT_FIRST_TREE) % WT_N_TREE_STYLES : 0;
      for (guint style = 1; rank > 1 && style < WT_N_TREE_STYLES; style++)
        if (n_uses[style] < n_uses[tree->style])
          tree->style = style;
      n_uses[tree->style] += rank > 1;
    }
}

WtFibreTrees *
wt_fibre_trees_new (const WtSnapshot *snapshot)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  const WtJunctions *junctions = snapshot->junctions;
  g_autoptr (GArray) found = NULL;
  g_autofree guint *index_of = NULL;
  WtFibreTrees *self;

  if (!wt_network_is_mesh (snapshot->network))
    return NULL;
  found = list_trees (snapshot);
  if (found->len == 0
      || (found->len == 1 && g_array_index (found, WtKeyed, 0).key == WT_FIRST_TREE))
    return NULL;

  self = g_new (WtFibreTrees, 1);
  *self = (WtFibreTrees){ g_new0 (WtFibreTree, found->len), found->len,
                          g_new (guint, junctions->n_fibre_numbers + 1) };
  dress_trees (self, (const WtKeyed *) found->data);

  index_of = g_new (guint, junctions->n_junctions + 1);
  for (guint i = 0; i < junctions->n_junctions; i++)
    index_of[i] = WT_NO_INDEX;
  for (guint i = 0; i < found->len; i++)
    index_of[g_array_index (found, WtKeyed, i).value] = i;
  for (WtFibre fibre = 0; fibre < junctions->n_fibre_numbers; fibre++)
    self->tree_of[fibre] = index_of[wt_junctions_fibre_tree (junctions, fibre)];
  return self;
}

void
wt_fibre_trees_free (WtFibreTrees *trees)
{
  if (trees == NULL)
    return;
  g_free (trees->trees);
  g_free (trees->tree_of);
  g_free (trees);
}
