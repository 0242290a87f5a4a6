/* Each wavelength is checked alone. The fibres that one fibre reaches fill a few ranges of the
 * pre-order, so sorting lists the clashes without looking at any pair that does not clash. */

#include "solve/plan/wt-check.h"

#include "util/wt-sort.h"

/* Some of the requests on a wavelength, sorted by a pre-order number. */
typedef struct
{
  WtKeyed *items;
  guint length;
} Index;

typedef struct
{
  const WtInstance *instance;
  GArray *clashes;
  guint limit;
  WtWavelength wavelength;
  GHashTable *reported;  /* the pairs of requests found on this wavelength */
  Index starting_up;     /* by where the first fibre's subtree begins */
  Index ending_down;     /* by where the last fibre's subtree begins */
  Index ending_down_end; /* by where it ends */
} Search;

static gboolean
is_full (const Search *search)
{
  return search->clashes->len >= search->limit;
}

static guint
hash_pair (gconstpointer key)
{
  return (guint) ((*(const guint64 *) key * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)) >> 32);
}

static void
report (Search *search, guint disturber, guint victim)
{
  guint64 pair = (guint64) MIN (disturber, victim) << 32 | MAX (disturber, victim);
  WtClash clash = { disturber, victim, search->wavelength,
                    search->instance->requests[victim].last };

  if (!is_full (search) && g_hash_table_add (search->reported, g_memdup2 (&pair, sizeof pair)))
    g_array_append_val (search->clashes, clash);
}

/* Reports request @r with every other request whose key is from @low up to @high. */
static void
report_range (Search *search, guint r, const Index *index, guint low, guint high)
{
  for (guint i = wt_search (index->items, index->length, low);
       i < index->length && index->items[i].key < high && !is_full (search); i++)
    {
      guint other = index->items[i].value;

      if (other == r)
        continue;
      if (index == &search->starting_up)
        report (search, other, r);
      else
        report (search, r, other);
    }
}

static void
report_request (Search *search, guint r)
{
  const WtForest *forest = search->instance->forest;
  const WtRequest *request = &search->instance->requests[r];
  WtNode u = wt_fibre_lower_end (request->first);
  WtNode v = wt_fibre_lower_end (request->last);
  WtNode root = forest->root[u];

  if (wt_fibre_is_down (request->first))
    {
      report_range (search, r, &search->ending_down, forest->enter[u], forest->leave[u]);
    }
  else
    {
      report_range (search, r, &search->ending_down, forest->leave[u], forest->leave[root]);
      report_range (search, r, &search->ending_down_end, forest->enter[root] + 1,
                    forest->enter[u] + 1);
    }
  if (!wt_fibre_is_down (request->last))
    report_range (search, r, &search->starting_up, forest->enter[v], forest->leave[v]);
}

static void
index_request (Search *search, guint r)
{
  const WtForest *forest = search->instance->forest;
  const WtRequest *request = &search->instance->requests[r];
  WtNode u = wt_fibre_lower_end (request->first);
  WtNode v = wt_fibre_lower_end (request->last);

  if (!wt_fibre_is_down (request->first))
    search->starting_up.items[search->starting_up.length++] = (WtKeyed){ forest->enter[u], r };
  if (wt_fibre_is_down (request->last))
    {
      search->ending_down.items[search->ending_down.length++] = (WtKeyed){ forest->enter[v], r };
      search->ending_down_end.items[search->ending_down_end.length++] =
          (WtKeyed){ forest->leave[v], r };
    }
}

/* The @users of one wavelength come in the order of their requests. */
static void
search_wavelength (Search *search, const WtKeyed *users, guint n_users)
{
  search->wavelength = users[0].key;
  search->starting_up.length = search->ending_down.length = search->ending_down_end.length = 0;
  if (g_hash_table_size (search->reported) > 0)
    g_hash_table_remove_all (search->reported);

  for (guint i = 0; i < n_users; i++)
    {
      if (i > 0 && users[i].value == users[i - 1].value)
        report (search, users[i].value, users[i].value);
      else
        index_request (search, users[i].value);
    }
  wt_sort (search->starting_up.items, search->starting_up.length);
  wt_sort (search->ending_down.items, search->ending_down.length);
  wt_sort (search->ending_down_end.items, search->ending_down_end.length);

  for (guint i = 0; i < n_users; i++)
    if (i == 0 || users[i].value != users[i - 1].value)
      report_request (search, users[i].value);
}

GArray *
wt_plan_find_clashes (const WtPlan *plan, guint limit)
{
  const WtInstance *instance = plan->instance;
  g_autofree WtKeyed *users = g_new (WtKeyed, instance->n_channels);
  g_autofree WtKeyed *starting_up = g_new (WtKeyed, instance->n_requests);
  g_autofree WtKeyed *ending_down = g_new (WtKeyed, instance->n_requests);
  g_autofree WtKeyed *ending_down_end = g_new (WtKeyed, instance->n_requests);
  g_autoptr (GHashTable) reported = g_hash_table_new_full (hash_pair, g_int64_equal, g_free, NULL);
  Search search = {
    .instance = instance,
    .clashes = g_array_new (FALSE, FALSE, sizeof (WtClash)),
    .limit = limit,
    .reported = reported,
    .starting_up = { starting_up },
    .ending_down = { ending_down },
    .ending_down_end = { ending_down_end },
  };
  guint n_users = 0;

  for (guint r = 0; r < instance->n_requests; r++)
    for (guint c = instance->first_channel[r]; c < instance->first_channel[r + 1]; c++)
      if (plan->wavelengths[c] != WT_NO_WAVELENGTH)
        users[n_users++] = (WtKeyed){ plan->wavelengths[c], r };
  wt_sort (users, n_users);

  for (guint begin = 0, end = 0; begin < n_users && !is_full (&search); begin = end)
    {
      while (end < n_users && users[end].key == users[begin].key)
        end++;
      if (end - begin > 2
          || (end - begin == 2
              && wt_instance_interfere (instance, users[begin].value, users[end - 1].value)))
        search_wavelength (&search, users + begin, end - begin);
    }
  return search.clashes;
}

static gboolean
uses_each_wavelength (const WtPlan *plan)
{
  g_autofree guint8 *used = NULL;
  guint n_used = 0;

  if (plan->n_wavelengths > plan->instance->n_channels)
    return FALSE;

  used = g_new0 (guint8, (gsize) plan->n_wavelengths + 1);
  for (guint c = 0; c < plan->instance->n_channels; c++)
    {
      WtWavelength wavelength = plan->wavelengths[c];

      if (wavelength == WT_NO_WAVELENGTH || wavelength > plan->n_wavelengths)
        return FALSE;
      n_used += !used[wavelength];
      used[wavelength] = TRUE;
    }
  return n_used == plan->n_wavelengths;
}

static gboolean
has_consistent_bound (const WtPlan *plan)
{
  if (plan->lower_bound > plan->n_wavelengths)
    return FALSE;
  if (plan->bound_by == WT_BOUND_BY_CLIQUE)
    return plan->clique->size == plan->lower_bound;
  return plan->clique->size <= plan->lower_bound;
}

gboolean
wt_plan_check (const WtPlan *plan)
{
  g_autoptr (GArray) clashes = NULL;

  if (!uses_each_wavelength (plan) || !has_consistent_bound (plan))
    return FALSE;

  clashes = wt_plan_find_clashes (plan, 1);
  return clashes->len == 0 && wt_clique_check (plan->clique, plan->instance);
}
