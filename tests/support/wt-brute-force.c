#include "support/wt-brute-force.h"

static gboolean
is_above (const WtNode *parent, WtNode above, WtNode v)
{
  while (v != WT_NO_NODE && v != above)
    v = parent[v];
  return v == above;
}

/* The second node of the path from @from to @to, or WT_NO_NODE if there is none. */
static WtNode
next_hop (const WtNode *parent, WtNode from, WtNode to)
{
  WtNode top = from;

  while (parent[top] != WT_NO_NODE)
    top = parent[top];
  if (from == to || !is_above (parent, top, to))
    return WT_NO_NODE;
  if (!is_above (parent, from, to))
    return parent[from];
  while (parent[to] != from)
    to = parent[to];
  return to;
}

gboolean
wt_brute_interferes_on (const WtInstance *instance, guint r, guint other)
{
  const WtNode *parent = instance->forest->parent;
  const WtRequest *a = &instance->requests[r];
  const WtRequest *b = &instance->requests[other];
  WtNode second = next_hop (parent, a->source, b->target);

  return second != WT_NO_NODE && second == next_hop (parent, a->source, a->target)
         && next_hop (parent, b->target, a->source) == next_hop (parent, b->target, b->source);
}

gboolean
wt_brute_interfere (const WtInstance *instance, guint r, guint other)
{
  return wt_brute_interferes_on (instance, r, other) || wt_brute_interferes_on (instance, other, r);
}

/* Notes in @lit_from where each node that the light reaches gets it from. */
static void
follow_light (const WtForest *forest, WtNode from, WtNode to, WtNode *lit_from)
{
  lit_from[to] = from;
  for (WtNode next = 0; next < forest->n_nodes; next++)
    if (next != from && (forest->parent[next] == to || forest->parent[to] == next))
      follow_light (forest, to, next, lit_from);
}

guint8 *
wt_brute_flood (const WtInstance *instance)
{
  const WtForest *forest = instance->forest;
  gsize n = instance->n_requests;
  guint8 *interferes = g_new0 (guint8, n * n + 1);
  g_autofree WtNode *lit_from = g_new0 (WtNode, forest->n_nodes);
  g_autofree WtNode *fed_from = g_new0 (WtNode, n + 1);

  for (gsize r = 0; r < n; r++)
    fed_from[r] =
        next_hop (forest->parent, instance->requests[r].target, instance->requests[r].source);
  for (gsize r = 0; r < n; r++)
    {
      const WtRequest *request = &instance->requests[r];

      if (fed_from[r] == WT_NO_NODE)
        continue;
      for (WtNode v = 0; v < forest->n_nodes; v++)
        lit_from[v] = WT_NO_NODE;
      follow_light (forest, request->source,
                    next_hop (forest->parent, request->source, request->target), lit_from);
      for (gsize other = 0; other < n; other++)
        interferes[r * n + other] =
            fed_from[other] != WT_NO_NODE
            && lit_from[instance->requests[other].target] == fed_from[other];
    }
  return interferes;
}

/* The most of the @candidates that are all adjacent. */
static guint
largest_clique (const guint *adjacent, guint candidates)
{
  guint most = 0;

  while (candidates != 0)
    {
      guint v = g_bit_storage (candidates) - 1;
      guint size;

      candidates &= ~(1U << v);
      size = 1 + largest_clique (adjacent, candidates & adjacent[v]);
      most = MAX (most, size);
    }
  return most;
}

/* Whether the first @n vertices fit in @k classes, of which the first @n_used have members. */
static gboolean
is_colourable (const guint *adjacent, guint n, guint *classes, guint n_used, guint k)
{
  if (n == 0)
    return TRUE;
  for (guint c = 0; c < MIN (n_used + 1, k); c++)
    if ((classes[c] & adjacent[n - 1]) == 0)
      {
        classes[c] ^= 1U << (n - 1);
        if (is_colourable (adjacent, n - 1, classes, MAX (n_used, c + 1), k))
          return TRUE;
        classes[c] ^= 1U << (n - 1);
      }
  return FALSE;
}

WtTruth
wt_brute_force (const WtInstance *instance)
{
  const guint *first = instance->first_channel;
  guint n = instance->n_channels;
  guint adjacent[WT_BRUTE_MAX_CHANNELS] = { 0 };
  guint apart[WT_BRUTE_MAX_CHANNELS] = { 0 };
  guint classes[WT_BRUTE_MAX_CHANNELS] = { 0 };
  WtTruth truth;

  g_assert_cmpuint (n, <=, WT_BRUTE_MAX_CHANNELS);
  for (guint r = 0; r < instance->n_requests; r++)
    for (guint other = 0; other < instance->n_requests; other++)
      {
        guint *relation = wt_brute_interfere (instance, r, other) ? adjacent : apart;

        for (guint c = first[r]; c < first[r + 1]; c++)
          relation[c] |= (1U << first[other + 1]) - (1U << first[other]);
      }

  truth.alpha = largest_clique (apart, (1U << n) - 1);
  truth.omega = largest_clique (adjacent, (1U << n) - 1);
  for (truth.chi = truth.omega; !is_colourable (adjacent, n, classes, 0, truth.chi);)
    truth.chi++;
  return truth;
}

gboolean
wt_brute_has_clash (const WtPlan *plan)
{
  const guint *first = plan->instance->first_channel;

  for (guint r = 0; r < plan->instance->n_requests; r++)
    for (guint other = 0; other <= r; other++)
      for (guint c = first[r]; c < first[r + 1]; c++)
        for (guint d = first[other]; d < MIN (c, first[other + 1]); d++)
          if (plan->wavelengths[c] != WT_NO_WAVELENGTH
              && plan->wavelengths[c] == plan->wavelengths[d]
              && wt_brute_interfere (plan->instance, r, other))
            return TRUE;
  return FALSE;
}

gboolean
wt_brute_all_pairs (const WtInstance *instance, const GArray *requests, gboolean interfere)
{
  for (guint i = 0; i < requests->len; i++)
    for (guint j = 0; j < i; j++)
      if (wt_brute_interfere (instance, g_array_index (requests, guint, i),
                              g_array_index (requests, guint, j))
          != interfere)
        return FALSE;
  return TRUE;
}
