/* The graph is dense, so no edge is stored: the index of partners finds a left request's neighbours
 * on demand. Each phase lays the requests out in layers by breadth-first search, and then augments
 * along paths through the layers. A right request's layer is its label in the index. */

#include "solve/clique/wt-matching.h"

#include "graph/wt-sides.h"
#include "util/wt-sort.h"

#define UNSEEN 0

/* A step is one search of the index. Reading the clock less often saves time, but delays a stop. */
#define STEPS_BETWEEN_CHECKS 256

typedef struct
{
  WtReducedTree *reduced;
  WtPartners *partners;
  const WtMatchVertex *vertices;
  WtPairing *pairing;
  guint *lefts; /* by the size of their sides: those with few partners choose first */
  guint n_lefts;
  guint *layer;  /* by request; a right request's layer is its label in the index */
  guint *cursor; /* by right request: its next bond to follow */
  guint *queue;
  guint *path; /* left and right requests in turn */
  guint steps;
  gboolean stopped;
} Matching;

/* For each node, the position along @path of the nearest node of the path. The highest has 0. */
static int *
project (const WtForest *forest, WtEdge path)
{
  int *along = g_new0 (int, forest->n_nodes);

  for (guint i = 1; i < forest->n_nodes; i++)
    {
      WtNode v = forest->order[i];

      along[v] = along[forest->parent[v]] + wt_forest_is_ancestor (forest, v, path.to)
                 - wt_forest_is_ancestor (forest, v, path.from);
    }
  return along;
}

/* A request that runs along the path goes by its direction. One off the path goes by whether its
 * source or its target comes first in the pre-order, read as a circle from the start of the
 * path. */
WtMatchVertex *
wt_split_along (const WtInstance *tree, WtEdge path)
{
  const WtForest *forest = tree->forest;
  WtMatchVertex *vertices;
  g_autofree int *along = NULL;
  guint cut;

  g_return_val_if_fail (forest->n_trees == 1, NULL);
  g_return_val_if_fail (path.from < forest->n_nodes && path.to < forest->n_nodes, NULL);

  vertices = g_new (WtMatchVertex, tree->n_requests);
  along = project (forest, path);
  cut = forest->enter[path.from];

  for (guint r = 0; r < tree->n_requests; r++)
    {
      WtNode source = tree->requests[r].source;
      WtNode target = tree->requests[r].target;
      gboolean on_path = along[source] != along[target];
      gboolean forward = on_path ? along[source] < along[target]
                                 : forest->enter[source] - cut < forest->enter[target] - cut;
      WtSides sides = wt_sides_of (tree, r);

      /* Off the path, a request that runs straight towards it or away from it is left out. The
       * start of the path then lies on its source side or its target side. */
      if (!on_path
          && (cut - sides.source.begin < sides.source.length
              || cut - sides.target.begin < sides.target.length))
        vertices[r] = (WtMatchVertex){ WT_HALF_NONE, 0 };
      else
        vertices[r] =
            (WtMatchVertex){ forward ? WT_HALF_LEFT : WT_HALF_RIGHT, tree->requests[r].count };
    }
  return vertices;
}

WtMatchVertex *
wt_split_unimodal (const WtInstance *tree)
{
  return wt_split_along (tree, (WtEdge){ tree->forest->order[0], tree->forest->order[0] });
}

static guint
spare (const Matching *matching, guint r)
{
  return matching->vertices[r].channels - matching->pairing->paired[r];
}

static gboolean
must_stop (Matching *matching)
{
  if (++matching->steps % STEPS_BETWEEN_CHECKS == 0
      && wt_budget_is_spent (matching->reduced->budget))
    matching->stopped = TRUE;
  return matching->stopped;
}

static void
list_lefts (Matching *matching)
{
  const WtInstance *tree = matching->reduced->tree;
  g_autofree WtKeyed *sorted = g_new (WtKeyed, tree->n_requests);

  for (guint r = 0; r < tree->n_requests; r++)
    if (matching->vertices[r].half == WT_HALF_LEFT)
      {
        WtSides sides = wt_sides_of (tree, r);

        sorted[matching->n_lefts++] =
            (WtKeyed){ g_bit_storage (sides.source.length) + g_bit_storage (sides.target.length),
                       r };
      }
  wt_sort (sorted, matching->n_lefts);
  for (guint i = 0; i < matching->n_lefts; i++)
    matching->lefts[i] = sorted[i].value;
}

/* Forgets the layers, and shows the index the right requests with @least_spare channels left. */
static void
show_rights (Matching *matching, guint least_spare)
{
  guint n_requests = matching->reduced->tree->n_requests;

  for (guint r = 0; r < n_requests; r++)
    matching->layer[r] =
        matching->vertices[r].half == WT_HALF_RIGHT && spare (matching, r) >= least_spare
            ? UNSEEN
            : WT_HIDDEN;
  wt_partners_label_all (matching->partners, matching->layer);
}

static void
match_greedily (Matching *matching)
{
  show_rights (matching, 1);
  for (guint i = 0; i < matching->n_lefts; i++)
    {
      guint left = matching->lefts[i];
      guint right;

      while (spare (matching, left) > 0 && !must_stop (matching)
             && wt_partners_find (matching->partners, left, UNSEEN, &right, 1) > 0)
        {
          wt_pairing_add (matching->pairing, left, right,
                          MIN (spare (matching, left), spare (matching, right)));
          if (spare (matching, right) == 0)
            wt_partners_set_label (matching->partners, right, WT_HIDDEN);
        }
    }
}

/* Lays out all that alternating paths reach, and returns whether one ends at a spare channel. */
static gboolean
find_layers (Matching *matching)
{
  const WtPairing *pairing = matching->pairing;
  guint *found = matching->path;
  guint n_queued = 0;
  gboolean can_grow = FALSE;

  show_rights (matching, 0);
  for (guint i = 0; i < matching->n_lefts; i++)
    if (spare (matching, matching->lefts[i]) > 0)
      {
        matching->layer[matching->lefts[i]] = 0;
        matching->queue[n_queued++] = matching->lefts[i];
      }

  for (guint head = 0; head < n_queued && !must_stop (matching); head++)
    {
      guint left = matching->queue[head];
      guint next = matching->layer[left] + 1;
      guint n_found = wt_partners_find (matching->partners, left, UNSEEN, found, G_MAXUINT);

      for (guint i = 0; i < n_found; i++)
        {
          wt_partners_set_label (matching->partners, found[i], next);
          matching->cursor[found[i]] = pairing->first[found[i]];
          can_grow |= spare (matching, found[i]) > 0;
          for (guint b = pairing->first[found[i]]; b != WT_NO_BOND; b = pairing->bonds[b].next)
            if (matching->layer[pairing->bonds[b].partner] == WT_HIDDEN)
              {
                matching->layer[pairing->bonds[b].partner] = next;
                matching->queue[n_queued++] = pairing->bonds[b].partner;
              }
        }
    }
  return can_grow && !matching->stopped;
}

/* Pairs each left request of the path with the next one, in place of the one before. */
static void
augment (Matching *matching, guint length)
{
  WtPairing *pairing = matching->pairing;
  const guint *path = matching->path;
  guint amount = MIN (spare (matching, path[0]), spare (matching, path[length - 1]));

  for (guint i = 1; i + 1 < length; i += 2)
    amount = MIN (amount, pairing->bonds[matching->cursor[path[i]]].amount);
  for (guint i = 1; i + 1 < length; i += 2)
    {
      const WtBond *bond = &pairing->bonds[matching->cursor[path[i]]];

      if (bond->amount == amount)
        matching->cursor[path[i]] = bond->next;
      wt_pairing_add (pairing, path[i], path[i + 1], -(int) amount);
    }
  for (guint i = 0; i < length; i += 2)
    wt_pairing_add (pairing, path[i], path[i + 1], amount);
}

/* The next left request of @layer that is paired with @right, or WT_NO_REQUEST. */
static guint
follow_bond (Matching *matching, guint right, guint layer)
{
  const WtBond *bonds = matching->pairing->bonds;
  guint *cursor = &matching->cursor[right];

  while (*cursor != WT_NO_BOND && matching->layer[bonds[*cursor].partner] != layer)
    *cursor = bonds[*cursor].next;
  return *cursor == WT_NO_BOND ? WT_NO_REQUEST : bonds[*cursor].partner;
}

/* Searches depth first through the layers, hiding each dead end, and augments along one path. */
static gboolean
augment_from (Matching *matching, guint start)
{
  guint *path = matching->path;
  guint length = 1;

  path[0] = start;
  while (length > 0 && !must_stop (matching))
    {
      guint last = path[length - 1];
      guint layer = (length + 1) / 2;

      if (length % 2 == 1)
        {
          if (wt_partners_find (matching->partners, last, layer, &path[length], 1) > 0)
            length++;
          else
            matching->layer[path[--length]] = WT_HIDDEN;
        }
      else if (spare (matching, last) > 0)
        {
          augment (matching, length);
          return TRUE;
        }
      else
        {
          path[length] = follow_bond (matching, last, layer);
          if (path[length] != WT_NO_REQUEST)
            length++;
          else
            wt_partners_set_label (matching->partners, path[--length], WT_HIDDEN);
        }
    }
  return FALSE;
}

/* Kőnig's construction: the left requests that the last search reached, and the right ones that it
 * did not. No two of these are partners. */
static WtClique *
read_clique (const Matching *matching)
{
  const WtInstance *tree = matching->reduced->tree;
  WtClique *clique = wt_clique_new ();

  for (guint r = 0; r < tree->n_requests; r++)
    if (matching->vertices[r].half == WT_HALF_LEFT
            ? matching->layer[r] != WT_HIDDEN
            : wt_partners_get_label (matching->partners, r) == UNSEEN)
      wt_clique_add (clique, tree, r);
  return clique;
}

WtClique *
wt_match (WtReducedTree *reduced, const WtMatchVertex *vertices, WtPairing *pairing)
{
  guint n_requests = reduced->tree->n_requests;
  g_autofree guint *lefts = g_new0 (guint, n_requests);
  g_autofree guint *layer = g_new0 (guint, n_requests);
  g_autofree guint *cursor = g_new0 (guint, n_requests);
  g_autofree guint *queue = g_new0 (guint, n_requests);
  g_autofree guint *path = g_new0 (guint, n_requests + 1);
  Matching matching = { reduced, NULL, vertices, pairing, lefts, 0, layer, cursor, queue, path };

  g_return_val_if_fail (vertices != NULL && pairing->n_requests == n_requests, NULL);

  if (wt_budget_is_spent (reduced->budget))
    return NULL;
  matching.partners = wt_reduced_tree_get_partners (reduced);
  list_lefts (&matching);
  match_greedily (&matching);
  while (find_layers (&matching))
    for (guint i = 0; i < matching.n_lefts; i++)
      while (spare (&matching, lefts[i]) > 0 && augment_from (&matching, lefts[i]))
        continue;
  return matching.stopped ? NULL : read_clique (&matching);
}
