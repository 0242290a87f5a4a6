/* The channels form a forest by anchor, in which two interfere exactly when they are related. For a
 * channel c and the set U of lent wavelengths taken above it, let below(c, U) be the most fresh
 * wavelengths that a child's subtree needs. Then c's own subtree needs the least of 1 + below(c,
 * U), and of below(c, U ∪ {q}) for each host q outside U that does not interfere with c. */

#include "solve/paper/wt-fpt-extension.h"

#include <string.h>

#include "solve/plan/wt-subtree-scope.h"

#define NO_PARENT G_MAXUINT

/* The table has an entry of 4 bytes for each channel and set of hosts, and is filled again for each
 * choice of hosts. This keeps it within 8 MiB; beyond that, the answer is undecided. */
#define MAX_TABLE_BITS 21

/* A channel of the kind. Its parent is the next one anchored at or above it. */
typedef struct
{
  guint request;
  guint copy; /* which of the request's channels */
  guint parent;
  gboolean absent; /* it is a host itself */
  guint lenders;   /* the hosts that do not interfere with it, as bits */
} Item;

struct _WtFptExtension
{
  const WtInstance *tree;
  Item *items; /* parents before children */
  guint n_items;
  guint n_hosts;
  GArray *below; /* of guint: below(c, U), by item and then by set of hosts */
};

WtFptExtension *
wt_fpt_extension_new (const WtInstance *tree, WtKind kind)
{
  const WtForest *forest = tree->forest;
  WtFptExtension *extension;
  g_autoptr (WtGroups) by_scope = NULL;
  g_autofree guint *lowest = g_new0 (guint, forest->n_nodes);

  g_return_val_if_fail (tree->forest->n_trees == 1, NULL);
  g_return_val_if_fail (kind < WT_N_STRAIGHT_KINDS, NULL);

  by_scope = wt_group_by_scope (tree, kind);
  extension = g_new0 (WtFptExtension, 1);
  extension->tree = tree;
  extension->items = g_new (Item, tree->n_channels);
  extension->below = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode v = forest->order[i];
      guint n_requests;
      const guint *requests = wt_groups_get (by_scope, wt_scope_from (v), &n_requests);

      lowest[v] = i == 0 ? NO_PARENT : lowest[forest->parent[v]];
      for (guint j = 0; j < n_requests; j++)
        for (guint copy = 0; copy < tree->requests[requests[j]].count; copy++)
          {
            extension->items[extension->n_items] = (Item){ requests[j], copy, lowest[v] };
            lowest[v] = extension->n_items++;
          }
    }
  return extension;
}

void
wt_fpt_extension_free (WtFptExtension *extension)
{
  g_free (extension->items);
  g_array_unref (extension->below);
  g_free (extension);
}

guint
wt_fpt_extension_max_hosts (const WtFptExtension *extension)
{
  return MAX_TABLE_BITS - MIN (MAX_TABLE_BITS, g_bit_storage (extension->n_items));
}

static guint *
get_below (const WtFptExtension *extension, guint item)
{
  return &g_array_index (extension->below, guint, (gsize) item << extension->n_hosts);
}

/* The fresh wavelengths that the subtree of @item needs. Stores the host whose wavelength it takes
 * in @lent, as a bit, or 0. */
static guint
choose (const WtFptExtension *extension, guint item, guint taken, guint *lent)
{
  const guint *below = get_below (extension, item);
  guint fewest = below[taken] + !extension->items[item].absent;

  *lent = 0;
  for (guint open = extension->items[item].lenders & ~taken; open != 0; open &= open - 1)
    if (below[taken | (open & -open)] < fewest)
      {
        *lent = open & -open;
        fewest = below[taken | *lent];
      }
  return fewest;
}

guint
wt_fpt_extension_count (WtFptExtension *extension,
                        const guint *n_hosting,
                        const guint *hosts,
                        guint n_hosts,
                        guint limit)
{
  const WtInstance *tree = extension->tree;
  guint most = 0;
  guint lent;

  if (extension->n_items == 0)
    return 0;
  extension->n_hosts = n_hosts;
  g_array_set_size (extension->below, extension->n_items << n_hosts);
  memset (extension->below->data, 0, extension->below->len * sizeof (guint));

  for (guint i = extension->n_items; i-- > 0 && most <= limit;)
    {
      Item *item = &extension->items[i];
      guint needed;

      item->absent = item->copy + n_hosting[item->request] >= tree->requests[item->request].count;
      item->lenders = 0;
      for (guint h = 0; h < n_hosts && !item->absent; h++)
        item->lenders |= (guint) !wt_instance_interfere (tree, item->request, hosts[h]) << h;

      needed = choose (extension, i, 0, &lent);
      most = MAX (most, needed);
      for (guint taken = 0; item->parent != NO_PARENT && taken < 1U << n_hosts; taken++)
        {
          guint *below = &get_below (extension, item->parent)[taken];

          needed = choose (extension, i, taken, &lent);
          *below = MAX (*below, needed);
        }
    }
  return most;
}

void
wt_fpt_extension_assign (const WtFptExtension *extension,
                         WtWavelength first_lent,
                         WtWavelength first_fresh,
                         WtPlan *plan)
{
  g_autofree guint *taken = g_new0 (guint, extension->n_items + 1);
  g_autofree guint *n_fresh = g_new0 (guint, extension->n_items + 1);

  g_return_if_fail (plan->instance == extension->tree);

  for (guint i = 0; i < extension->n_items; i++)
    {
      const Item *item = &extension->items[i];
      guint lent;

      if (item->parent != NO_PARENT)
        {
          taken[i] = taken[item->parent];
          n_fresh[i] = n_fresh[item->parent];
        }
      if (item->absent)
        continue;
      choose (extension, i, taken[i], &lent);
      taken[i] |= lent;
      plan->wavelengths[extension->tree->first_channel[item->request] + item->copy] =
          lent != 0 ? first_lent + g_bit_storage (lent) - 1 : first_fresh + n_fresh[i]++;
    }
}
