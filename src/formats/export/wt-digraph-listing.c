#include "config.h"

#include <glib/gi18n.h>

#include "formats/export/wt-digraph-listing.h"

/* The requests, grouped by their last fibre in the pre-order of the fibres' lower ends. The group
 * of the node numbered p in pre-order runs from start[p] to start[p + 1]. */
typedef struct
{
  guint *start;
  guint *requests;
} Receivers;

typedef struct
{
  const WtInstance *instance;
  Receivers down;
  Receivers up;
  WtNode *next_up; /* by node: the nearest ancestor with an upward group, or WT_NO_NODE */
  GArray *victims;
} Finder;

gboolean
wt_check_arc_count (const WtInstance *instance, guint64 limit, GError **error)
{
  guint64 n_arcs = wt_instance_count_arcs (instance);

  if (n_arcs <= limit)
    return TRUE;
  g_set_error (error, WT_ERROR, WT_ERROR_TOO_DENSE,
               _ ("The digraph has too many arcs for this format: %llu, against a limit of %llu. "
                  "Export a picture of the matrix instead"),
               (unsigned long long) n_arcs, (unsigned long long) limit);
  return FALSE;
}

void
wt_write_vertices (const WtSnapshot *snapshot, const WtPlan *plan, WtVertexFunc write, GString *out)
{
  const WtInstance *instance = snapshot->instance;

  for (guint r = 0; r < instance->n_requests; r++)
    {
      g_autofree char *label = wt_network_describe_request (snapshot->network, r);

      for (guint c = instance->first_channel[r]; c < instance->first_channel[r + 1]; c++)
        write (out, (WtChannel){ c, r }, label,
               plan != NULL ? plan->wavelengths[c] : WT_NO_WAVELENGTH);
    }
}

static guint
find_group (const WtInstance *instance, guint r, gboolean down)
{
  const WtRequest *request = &instance->requests[r];

  if (!wt_request_is_routed (request) || wt_fibre_is_down (request->last) != down)
    return instance->forest->n_nodes;
  return instance->forest->enter[wt_fibre_lower_end (request->last)];
}

/* A counting sort, with a last group for the requests that do not belong. */
static Receivers
sort_receivers (const WtInstance *instance, gboolean down)
{
  guint n_groups = instance->forest->n_nodes + 1;
  Receivers sorted = { g_new0 (guint, n_groups + 2), g_new (guint, instance->n_requests + 1) };

  for (guint r = 0; r < instance->n_requests; r++)
    sorted.start[find_group (instance, r, down) + 2]++;
  for (guint group = 0; group < n_groups; group++)
    sorted.start[group + 2] += sorted.start[group + 1];
  for (guint r = 0; r < instance->n_requests; r++)
    sorted.requests[sorted.start[find_group (instance, r, down) + 1]++] = r;
  return sorted;
}

static WtNode *
find_next_up (const WtForest *forest, const Receivers *up)
{
  WtNode *next = g_new (WtNode, forest->n_nodes + 1);

  for (guint p = 0; p < forest->n_nodes; p++)
    {
      WtNode parent = forest->parent[forest->order[p]];
      gboolean stops = parent == WT_NO_NODE
                       || up->start[forest->enter[parent]] < up->start[forest->enter[parent] + 1];

      next[forest->order[p]] = stops ? parent : next[parent];
    }
  return next;
}

static void
gather (Finder *finder, guint r, const Receivers *receivers, guint first_group, guint end_group)
{
  for (guint i = receivers->start[first_group]; i < receivers->start[end_group]; i++)
    if (wt_instance_interferes_on (finder->instance, r, receivers->requests[i]))
      g_array_append_val (finder->victims, receivers->requests[i]);
}

static int
compare_requests (gconstpointer first, gconstpointer second)
{
  guint a = *(const guint *) first;
  guint b = *(const guint *) second;

  return (a > b) - (a < b);
}

/* Light that goes down stays in the subtree. Light that goes up climbs to the root, and comes down
 * everywhere outside the subtree. */
static void
find_victims (Finder *finder, guint r)
{
  const WtForest *forest = finder->instance->forest;
  WtFibre first = finder->instance->requests[r].first;
  WtNode node = wt_fibre_lower_end (first);
  WtNode root = forest->root[node];

  g_array_set_size (finder->victims, 0);
  if (wt_fibre_is_down (first))
    gather (finder, r, &finder->down, forest->enter[node], forest->leave[node]);
  else
    {
      gather (finder, r, &finder->down, forest->enter[root], forest->enter[node]);
      gather (finder, r, &finder->down, forest->leave[node], forest->leave[root]);
      for (WtNode above = node; above != WT_NO_NODE; above = finder->next_up[above])
        gather (finder, r, &finder->up, forest->enter[above], forest->enter[above] + 1);
    }
  g_array_sort (finder->victims, compare_requests);
}

static void
write_arcs_from (const Finder *finder, WtChannel from, WtArcFunc write, GString *out)
{
  const guint *first_channel = finder->instance->first_channel;

  for (guint i = 0; i < finder->victims->len; i++)
    {
      guint victim = g_array_index (finder->victims, guint, i);

      for (guint to = first_channel[victim]; to < first_channel[victim + 1]; to++)
        if (to != from.number)
          write (finder->instance, from, (WtChannel){ to, victim }, out);
    }
}

void
wt_write_arcs (const WtInstance *instance, WtArcFunc write, GString *out)
{
  g_autoptr (GArray) victims = g_array_new (FALSE, FALSE, sizeof (guint));
  Finder finder = { .instance = instance,
                    .down = sort_receivers (instance, TRUE),
                    .up = sort_receivers (instance, FALSE),
                    .victims = victims };

  finder.next_up = find_next_up (instance->forest, &finder.up);
  for (guint r = 0; r < instance->n_requests; r++)
    {
      if (!wt_request_is_routed (&instance->requests[r]))
        continue;
      find_victims (&finder, r);
      for (guint c = instance->first_channel[r]; c < instance->first_channel[r + 1]; c++)
        write_arcs_from (&finder, (WtChannel){ c, r }, write, out);
    }

  g_free (finder.down.start);
  g_free (finder.down.requests);
  g_free (finder.up.start);
  g_free (finder.up.requests);
  g_free (finder.next_up);
}
