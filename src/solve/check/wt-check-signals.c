/* Each signal sends one unit of light, so a wavelength is free of clashes if each of its receivers
 * gets exactly one. A flood counts a batch of wavelengths at once, each in bits of its own. Only a
 * wavelength that fails is searched for the pairs to blame.
 *
 * Two ranges of wavelengths overlap exactly if one holds the lowest of the other. So only the
 * wavelengths at which some signal begins are looked at. */

#include "solve/check/wt-check-signals.h"

#include "solve/check/wt-flood-pairs.h"
#include "util/wt-pair-map.h"
#include "util/wt-sort.h"

/* A run of batches is split into this many parts, and the forest is shrunk for each. More parts
 * mean fewer levels of splitting, but more passes over the forest at each level. */
#define PARTS_IN_A_SPLIT 8

/* A wavelength that several signals use, and the bits that count its light in a flood. */
typedef struct
{
  guint wavelength;
  guint first_beam;
  guint n_beams;
  guint shift;
} Counter;

typedef struct
{
  const WtLightSignal *signals;
  guint limit;
  WtClashRankFunc rank;
  gconstpointer rank_data;
  GArray *clashes;
  const WtKeyed *lowest; /* each signal's lowest wavelengths, with its position, sorted by both */
  guint n_lowest;

  /* The wavelengths that wait to be checked, in rising order. */
  WtBeam *beams;
  guint n_beams;
  guint capacity; /* in beams */
  Counter *counters;
  guint n_counters;
  GArray *batches; /* guint: the first counter of each */
  guint bits_used; /* in the last batch */

  /* The wavelength whose clashes are being listed, and the pairs of owners found on it. */
  guint wavelength;
  WtPairMap *reported;
  guint *begins_at; /* by signal: that wavelength, if it is one of its lowest */
} Check;

static gboolean
has_room (const Check *check)
{
  return check->clashes->len < check->limit;
}

static void
report (Check *check, guint disturber, guint victim)
{
  guint a = check->signals[disturber].owner;
  guint b = check->signals[victim].owner;
  WtSignalClash clash = { disturber, victim, check->wavelength };

  if (check->begins_at[disturber] != check->wavelength
      && check->begins_at[victim] != check->wavelength)
    return;
  if (!has_room (check) || wt_pair_map_lookup (check->reported, MIN (a, b), MAX (a, b), NULL))
    return;
  wt_pair_map_insert (check->reported, MIN (a, b), MAX (a, b), TRUE);
  g_array_append_val (check->clashes, clash);
}

static gboolean
report_pairs (guint own, const WtPairedBeam *others, guint n_others, gpointer user_data)
{
  Check *check = user_data;
  g_autofree WtKeyed *ranked = g_new (WtKeyed, n_others);

  for (guint i = 0; i < n_others; i++)
    ranked[i] = (WtKeyed){ check->rank (&check->signals[own], &check->signals[others[i].id],
                                        others[i].is_victim, check->rank_data),
                           i };
  wt_sort (ranked, n_others);

  for (guint i = 0; i < n_others; i++)
    {
      WtPairedBeam other = others[ranked[i].value];

      if (other.id != own)
        report (check, other.is_victim ? own : other.id, other.is_victim ? other.id : own);
    }
  return has_room (check);
}

/* Overwrites the counter's beams. */
static void
report_wavelength (Check *check, const WtFloodForest *forest, const Counter *counter)
{
  g_autoptr (WtPairMap) reported = wt_pair_map_new ();
  WtBeam *beams = check->beams + counter->first_beam;
  guint n_different = 1;

  check->wavelength = counter->wavelength;
  check->reported = reported;
  for (guint i = wt_search (check->lowest, check->n_lowest, counter->wavelength);
       i < check->n_lowest && check->lowest[i].key == counter->wavelength; i++)
    check->begins_at[check->lowest[i].value] = counter->wavelength;
  for (guint i = 1; i < counter->n_beams; i++)
    if (beams[i].id == beams[n_different - 1].id)
      report (check, beams[i].id, beams[i].id);
    else
      beams[n_different++] = beams[i];
  if (has_room (check))
    wt_flood_find_pairs (forest, beams, n_different, WT_PAIRS_CLASHING, report_pairs, check);
  check->reported = NULL;
}

static void
check_batch (Check *check, const WtFloodForest *forest, const Counter *begin, const Counter *end)
{
  g_autofree guint64 *light = wt_flood_new_light (forest);

  for (const Counter *counter = begin; counter < end; counter++)
    for (guint i = 0; i < counter->n_beams; i++)
      light[check->beams[counter->first_beam + i].first] += (guint64) 1 << counter->shift;
  wt_flood (forest, light);

  for (const Counter *counter = begin; counter < end && has_room (check); counter++)
    {
      guint64 mask = ((guint64) 1 << g_bit_storage (counter->n_beams)) - 1;
      gboolean is_clean = TRUE;

      for (guint i = 0; i < counter->n_beams; i++)
        is_clean &=
            (light[check->beams[counter->first_beam + i].last] >> counter->shift & mask) == 1;
      if (!is_clean)
        report_wavelength (check, forest, counter);
    }
}

static const Counter *
get_first_counter (const Check *check, guint batch)
{
  return check->counters
         + (batch < check->batches->len ? g_array_index (check->batches, guint, batch)
                                        : check->n_counters);
}

/* Flooding all of a large forest for each batch would be slow, so it is shrunk step by step, to
 * ever fewer batches. The depth of the recursion is logarithmic. */
static void
check_batches (Check *check, const WtFloodForest *forest, guint begin, guint end)
{
  const Counter *first = get_first_counter (check, begin);
  const Counter *last = get_first_counter (check, end) - 1;
  guint n_beams = last->first_beam + last->n_beams - first->first_beam;
  guint stride = (end - begin + PARTS_IN_A_SPLIT - 1) / PARTS_IN_A_SPLIT;
  g_autoptr (WtFloodForest) shrunk = NULL;

  /* The beams start and end on up to twice their number of links. */
  if (wt_flood_forest_count_nodes (forest) > 2 * n_beams)
    forest = shrunk = wt_flood_forest_shrink (forest, check->beams + first->first_beam, n_beams);

  if (end - begin == 1)
    check_batch (check, forest, first, last + 1);
  else
    for (guint batch = begin; batch < end && has_room (check); batch += stride)
      check_batches (check, forest, batch, MIN (batch + stride, end));
}

static void
check_waiting (Check *check, const WtFloodForest *forest)
{
  if (check->batches->len > 0)
    check_batches (check, forest, 0, check->batches->len);
  g_array_set_size (check->batches, 0);
  check->n_beams = check->n_counters = 0;
}

/* Adds one wavelength to those that wait. They are checked once they have more beams than the
 * forest has nodes: waiting longer would save no pass over it, and would take more memory. */
static void
add_wavelength (Check *check,
                const WtFloodForest *forest,
                const WtBeam *routes,
                guint wavelength,
                const GArray *users)
{
  guint n_users = users->len;
  guint width = g_bit_storage (n_users);

  if (check->batches->len == 0 || check->bits_used + width > WT_FLOOD_BITS)
    {
      if (check->n_beams > wt_flood_forest_count_nodes (forest))
        check_waiting (check, forest);
      g_array_append_val (check->batches, check->n_counters);
      check->bits_used = 0;
    }
  if (check->n_beams + n_users > check->capacity)
    {
      check->capacity = 2 * (check->n_beams + n_users);
      check->beams = g_renew (WtBeam, check->beams, check->capacity);
      check->counters = g_renew (Counter, check->counters, check->capacity / 2);
    }
  check->counters[check->n_counters++] =
      (Counter){ wavelength, check->n_beams, n_users, check->bits_used };
  check->bits_used += width;
  for (guint i = 0; i < n_users; i++)
    check->beams[check->n_beams++] = routes[g_array_index (users, WtKeyed, i).key];
}

/* Each lowest wavelength of each signal, with the signal's position, sorted by both. */
static WtKeyed *
list_lowest (const WtLightSignal *signals, guint n_signals, guint *n_lowest)
{
  gsize capacity = 1;
  WtKeyed *lowest;
  guint n = 0;

  for (guint s = 0; s < n_signals; s++)
    capacity += signals[s].n_wavelengths;
  lowest = g_new (WtKeyed, capacity);
  for (guint s = 0; s < n_signals; s++)
    for (guint i = 0; i < signals[s].n_wavelengths; i++)
      if (signals[s].wavelengths[i] != 0)
        lowest[n++] = (WtKeyed){ signals[s].wavelengths[i], s };
  wt_sort (lowest, n);
  *n_lowest = n;
  return lowest;
}

/* Brings @users, the signals that have light on the last wavelength looked at, up to the next one,
 * where the @n_new signals of @lowest begin. Each is a signal's position with the wavelength past
 * its light, and they are sorted by position. */
static void
update_users (const Check *check, GArray *users, const WtKeyed *lowest, guint n_new)
{
  guint n_kept = 0;
  WtKeyed *all;

  for (guint i = 0; i < users->len; i++)
    if (g_array_index (users, WtKeyed, i).value > lowest->key)
      g_array_index (users, WtKeyed, n_kept++) = g_array_index (users, WtKeyed, i);
  all = (WtKeyed *) g_array_set_size (users, n_kept + n_new)->data;
  for (guint i = 0; i < n_new; i++)
    all[n_kept + i] =
        (WtKeyed){ lowest[i].value, lowest->key + check->signals[lowest[i].value].width };
  if (n_kept > 0)
    wt_sort (all, users->len);
}

/* Returns FALSE if a signal has no route. */
static gboolean
route_signals (const WtFloodForest *forest, const WtLightSignal *signals, guint n, WtBeam *routes)
{
  for (guint s = 0; s < n; s++)
    {
      routes[s].id = s;
      if (!wt_flood_forest_route (forest, signals[s].from, signals[s].to, &routes[s]))
        return FALSE;
    }
  return TRUE;
}

static void
check_signals (Check *check, const WtFloodForest *forest, const WtBeam *routes, guint n_signals)
{
  guint n_lowest;
  g_autofree WtKeyed *lowest = list_lowest (check->signals, n_signals, &n_lowest);
  g_autofree guint *begins_at = g_new0 (guint, (gsize) n_signals + 1);
  g_autoptr (GArray) users = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

  check->lowest = lowest;
  check->n_lowest = n_lowest;
  check->begins_at = begins_at;
  check->batches = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint begin = 0, end = 0; begin < n_lowest && has_room (check); begin = end)
    {
      while (end < n_lowest && lowest[end].key == lowest[begin].key)
        end++;
      update_users (check, users, lowest + begin, end - begin);
      /* A signal that is alone on its wavelength has nobody to clash with. */
      if (users->len > 1)
        add_wavelength (check, forest, routes, lowest[begin].key, users);
    }
  check_waiting (check, forest);

  g_array_unref (check->batches);
  g_free (check->counters);
  g_free (check->beams);
}

GArray *
wt_find_signal_clashes (const WtFloodForest *forest,
                        const WtLightSignal *signals,
                        guint n_signals,
                        guint limit,
                        WtClashRankFunc rank,
                        gconstpointer rank_data)
{
  g_autofree WtBeam *routes = g_new0 (WtBeam, (gsize) n_signals + 1);
  Check check = { .signals = signals, .limit = limit, .rank = rank, .rank_data = rank_data };
  gboolean all_routed;

  g_return_val_if_fail (forest != NULL && rank != NULL, NULL);
  all_routed = route_signals (forest, signals, n_signals, routes);
  g_return_val_if_fail (all_routed, NULL);

  check.clashes = g_array_new (FALSE, FALSE, sizeof (WtSignalClash));
  check_signals (&check, forest, routes, n_signals);
  return check.clashes;
}
