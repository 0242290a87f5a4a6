#include "design/wt-annealing.h"

#include <math.h>
#include <string.h>

#include "design/wt-carving.h"
#include "util/wt-union-find.h"

/* As shares of the best cost so far. */
#define FIRST_TEMPERATURE 0.015
#define LAST_TEMPERATURE 0.002
/* The shares of the steps that go to placing a new filter, and to shortening routes at the end. */
#define PLACING_SHARE 0.1
#define SHORTENING_SHARE 0.06

/* What an unserved slot costs, in wavelengths. Trees that serve everybody are far apart, so the
 * search lets some go at first, and insists in the end. */
#define FIRST_FRESH_PENALTY 1.0
#define FIRST_PENALTY 2.0
#define LAST_PENALTY 20.0

/* With fewer trials than this for each link, what melts has no time to set again, so the search is
 * that much cooler. */
#define TRIALS_A_LINK 200

#define MOST_SEEDS 10
#define LARGE_MESH_SITES 100
#define SITES_A_DRAW 12
#define REACHED (WT_NO_INDEX - 1)

typedef struct
{
  const WtAnnealing *task;
  const WtBrief *brief;
  WtBalance *balance;
  GRand *random;
  WtLayout *present;
  WtLayout *trial;
  WtRating best;
  WtRating rating; /* of the present layout */
  guint *wanting;  /* the demands that it leaves unserved or faulty */
  guint n_wanting;
  guint *traffic;    /* by site: the weight of its demands */
  guint *came_by;    /* by site, during a walk */
  guint next_number; /* which no link has had */
  guint *pending;    /* link ends or sites, during a walk */
  guint64 carving_steps;
} Search;

static guint
choose (const Search *search, guint n_choices)
{
  return g_rand_int (search->random) % MAX (n_choices, 1);
}

static guint
choose_end_at (const Search *search, WtNode site)
{
  guint degree;
  const guint *ends = wt_groups_get (search->brief->ends_at, site, &degree);

  return ends[choose (search, degree)];
}

/* A filter is worth most where many links meet, and a large mesh has no time to try every site. */
static guint
choose_busy_end (const Search *search)
{
  const WtBrief *brief = search->brief;
  guint best = 0;
  guint most = 0;

  if (brief->n_sites < LARGE_MESH_SITES)
    return choose (search, 2 * brief->n_links);
  for (guint n_draws = 1 + choose (search, brief->n_sites / SITES_A_DRAW); n_draws > 0; n_draws--)
    {
      guint end = choose (search, 2 * brief->n_links);
      guint degree;

      wt_groups_get (brief->ends_at, brief->site_of[end], &degree);
      if (degree > most && !search->trial->filter[brief->site_of[end]])
        {
          best = end;
          most = degree;
        }
    }
  return best;
}

static gboolean
is_added_filter (const Search *search, const WtLayout *layout, WtNode site)
{
  return layout->filter[site] && !wt_network_node (search->brief->original->network, site)->filter;
}

/* Gives @number to the link of @end, and to all of its tree that lies beyond. */
static void
renumber_branch (const Search *search, guint end, guint number)
{
  const WtBrief *brief = search->brief;
  WtLayout *layout = search->trial;
  guint old = layout->number[end / 2];
  guint n_pending = old != WT_DARK && old != number ? 1 : 0;

  layout->number[end / 2] = number;
  search->pending[0] = end;
  while (n_pending > 0)
    {
      WtNode site = brief->site_of[search->pending[--n_pending] ^ 1];
      guint degree;
      const guint *ends = wt_groups_get (brief->ends_at, site, &degree);

      for (guint i = 0; i < degree && !layout->filter[site]; i++)
        if (layout->number[ends[i] / 2] == old)
          {
            layout->number[ends[i] / 2] = number;
            search->pending[n_pending++] = ends[i];
          }
    }
}

/* Changes the link of @end, and returns an end nearby at which to go on. */
static guint
change_link (Search *search, guint end)
{
  guint *number = search->trial->number;
  guint neighbour = choose_end_at (search, search->brief->site_of[end]);
  guint own = number[end / 2];
  guint other = neighbour != end ? number[neighbour / 2] : search->next_number++;

  switch (choose (search, 8))
    {
    case 0:
      renumber_branch (search, end, other != WT_DARK ? other : search->next_number++);
      break;
    case 1:
    case 2:
      number[neighbour / 2] = own;
      number[end / 2] = other;
      break;
    case 3:
      number[end / 2] = choose (search, 2) == 0 ? WT_DARK : search->next_number++;
      break;
    default:
      number[end / 2] = other != WT_DARK ? other : search->next_number++;
    }
  return choose_end_at (search,
                        search->brief->site_of[choose (search, 3) > 0 ? end ^ 1 : neighbour ^ 1]);
}

/* Marks the sites that the trees of @number reach from @site, and returns how many they are. */
static guint
flood_tree (const Search *search, WtNode site, guint number)
{
  guint n_reached = 1;

  search->pending[0] = site;
  for (guint head = 0; head < n_reached; head++)
    {
      guint degree;
      const guint *ends = wt_groups_get (search->brief->ends_at, search->pending[head], &degree);

      for (guint i = 0; i < degree; i++)
        if (search->trial->number[ends[i] / 2] == number
            && search->came_by[search->brief->site_of[ends[i] ^ 1]] == WT_NO_INDEX)
          {
            search->came_by[search->brief->site_of[ends[i] ^ 1]] = REACHED;
            search->pending[n_reached++] = search->brief->site_of[ends[i] ^ 1];
          }
    }
  return n_reached;
}

/* Extends a tree at one end of @demand to the other, along a short way. */
static void
serve (Search *search, const WtDemand *demand)
{
  const WtBrief *brief = search->brief;
  WtEdge ends =
      choose (search, 2) == 0 ? demand->ends : (WtEdge){ demand->ends.to, demand->ends.from };
  guint number = search->trial->number[choose_end_at (search, ends.from) / 2];
  guint n_pending;

  number = number != WT_DARK ? number : search->next_number++;
  memset (search->came_by, 0xff, brief->n_sites * sizeof (guint));
  search->came_by[ends.from] = REACHED;
  n_pending = flood_tree (search, ends.from, number);
  for (guint head = 0; head < n_pending && search->came_by[ends.to] == WT_NO_INDEX; head++)
    {
      guint drawn = head + choose (search, n_pending - head);
      WtNode site = search->pending[drawn];
      guint degree;
      const guint *leaving = wt_groups_get (brief->ends_at, site, &degree);

      search->pending[drawn] = search->pending[head];
      for (guint i = 0; i < degree; i++)
        if (search->came_by[brief->site_of[leaving[i] ^ 1]] == WT_NO_INDEX)
          {
            search->came_by[brief->site_of[leaving[i] ^ 1]] = leaving[i];
            search->pending[n_pending++] = brief->site_of[leaving[i] ^ 1];
          }
    }
  for (WtNode site = ends.to; search->came_by[site] < REACHED;
       site = brief->site_of[search->came_by[site]])
    search->trial->number[search->came_by[site] / 2] = number;
}

/* Grows a tree from each link of each filter, all at one pace. With no filter, a few busy sites
 * stand in for them. */
static void
grow_from_filters (Search *search)
{
  const WtBrief *brief = search->brief;
  WtLayout *layout = search->trial;
  g_autofree gboolean *reached =
      g_memdup2 (layout->filter, (brief->n_sites + 1) * sizeof (gboolean));
  g_autofree guint *number_at = g_new0 (guint, brief->n_sites + 1);
  guint n_pending = 0;

  for (guint l = 0; l < brief->n_links; l++)
    layout->number[l] = WT_DARK;
  for (WtNode site = 0; site < brief->n_sites; site++)
    if (layout->filter[site])
      search->pending[n_pending++] = site;
  for (guint n_seeds = n_pending == 0 ? 1 + choose (search, MOST_SEEDS) : 0; n_seeds > 0; n_seeds--)
    {
      WtEdge ends = brief->demands[choose (search, brief->n_demands)].ends;
      WtNode site = search->traffic[ends.from] >= search->traffic[ends.to] ? ends.from : ends.to;

      if (!reached[site])
        search->pending[n_pending++] = site;
      reached[site] = TRUE;
    }
  for (guint head = 0; head < n_pending; head++)
    {
      guint drawn = head + choose (search, MIN (n_pending - head, 3));
      WtNode site = search->pending[drawn];
      guint degree;
      const guint *ends = wt_groups_get (brief->ends_at, site, &degree);

      search->pending[drawn] = search->pending[head];
      for (guint i = 0; i < degree; i++)
        {
          WtNode next = brief->site_of[ends[i] ^ 1];
          guint *number = &layout->number[ends[i] / 2];

          if (*number != WT_DARK)
            continue;
          *number =
              number_at[site] == WT_DARK || (reached[next] && number_at[next] == number_at[site])
                  ? search->next_number++
                  : number_at[site];
          if (reached[next])
            continue;
          reached[next] = TRUE;
          number_at[next] = *number;
          search->pending[n_pending++] = next;
        }
    }
}

/* One spanning forest, of the lit links where it can. It connects all that the mesh does. */
static void
light_one_forest (Search *search)
{
  const WtBrief *brief = search->brief;
  guint *number = search->trial->number;
  g_autoptr (WtUnionFind) islands = wt_union_find_new (brief->n_sites);
  guint common = search->next_number++;

  for (guint i = 0; i < 2 * brief->n_links; i++)
    {
      guint l = i < brief->n_links ? i : i - brief->n_links;

      if (i >= brief->n_links ? number[l] != common : number[l] != WT_DARK)
        number[l] = wt_union_find_join (islands, brief->site_of[2 * l], brief->site_of[2 * l + 1])
                        ? common
                        : WT_DARK;
    }
}

static gboolean
move_filter (Search *search)
{
  const WtBrief *brief = search->brief;
  WtLayout *layout = search->trial;
  WtNode to = brief->site_of[choose (search, 2 * brief->n_links)];
  WtNode from = choose (search, brief->n_sites);

  while (!is_added_filter (search, layout, from))
    from = from + 1 < brief->n_sites ? from + 1 : 0;
  if (choose (search, 2) == 0)
    to = brief->site_of[choose_end_at (search, from) ^ 1];
  if (layout->filter[to])
    return FALSE;
  layout->filter[from] = FALSE;
  layout->filter[to] = TRUE;
  if (choose (search, 2) == 0)
    grow_from_filters (search);
  return TRUE;
}

static gboolean
change_trial (Search *search, gboolean has_added)
{
  guint end = choose (search, 2 * search->brief->n_links);

  wt_layout_assign (search->trial, search->present, search->brief);
  if (has_added && choose (search, 25) == 0)
    return move_filter (search);
  if (search->n_wanting > 0 && choose (search, 4) == 0)
    serve (search, &search->brief->demands[search->wanting[choose (search, search->n_wanting)]]);
  else
    for (guint n_changes = 1 + choose (search, 5) / 2; n_changes > 0; n_changes--)
      end = change_link (search, end);
  return memcmp (search->trial->number, search->present->number,
                 search->brief->n_links * sizeof (guint))
         != 0;
}

/* Rates the trial, and makes it the present layout unless it costs more than @ceiling. */
static gboolean
accept_trial (Search *search, double ceiling, double *cost)
{
  WtRating rating;

  if (!wt_balance_route (search->balance, search->trial, WT_BALANCE_QUICKLY, ceiling, &rating))
    return FALSE;
  *cost = wt_balance_get_cost (search->balance, &rating);
  search->rating = rating;
  wt_balance_set_pace (search->balance, &rating);
  search->n_wanting = rating.unserved + rating.faulty > 0
                          ? wt_balance_list_wanting (search->balance, search->wanting)
                          : 0;
  wt_layout_assign (search->present, search->trial, search->brief);
  if (wt_rating_compare (&rating, &search->best) < 0)
    {
      search->best = rating;
      wt_layout_assign (search->task->layout, search->trial, search->brief);
    }
  return TRUE;
}

static double
find_progress (const Search *search)
{
  return wt_budget_is_spent (search->task->budget)
             ? 1
             : (double) (wt_balance_get_steps (search->balance) + search->carving_steps)
                   / (double) search->task->n_steps;
}

static gboolean
has_filter (const Search *search)
{
  for (WtNode site = 0; site < search->brief->n_sites; site++)
    if (search->trial->filter[site])
      return TRUE;
  return FALSE;
}

/* Tries @n_missing more filters at random sites, busy ones more often, with the trees as they are
 * and grown anew. Returns the cost of the present layout. */
static double
place_filters (Search *search, guint n_missing, double cost)
{
  const WtBrief *brief = search->brief;
  g_autoptr (WtLayout) start = wt_layout_copy (search->present, brief);
  gboolean first = TRUE;

  wt_balance_set_penalty (search->balance, FIRST_PENALTY);

  for (guint trial = 0; trial < 2 || find_progress (search) < PLACING_SHARE; trial++)
    {
      guint n_placed = 0;

      wt_layout_assign (search->trial, start, brief);
      for (guint end = choose_busy_end (search), n_tried = 0;
           n_placed < n_missing && n_tried < 2 * brief->n_links;
           end = (end + 1) % (2 * brief->n_links))
        if (search->trial->filter[brief->site_of[end]])
          n_tried++;
        else
          {
            search->trial->filter[brief->site_of[end]] = TRUE;
            end = choose_busy_end (search);
            n_placed++;
            n_tried = 0;
          }
      if (n_placed == 0 && trial % 2 == 1 && !has_filter (search))
        search->carving_steps +=
            wt_carve_trees (brief, search->trial, search->random, &search->next_number,
                            (guint64) (PLACING_SHARE * (double) search->task->n_steps));
      else if (trial % 2 == 1 || search->task->afresh)
        grow_from_filters (search);
      first &= !accept_trial (search, first ? INFINITY : cost, &cost);
    }
  return cost;
}

/* Among layouts that are as good, seeks shorter routes. */
static void
shorten (Search *search)
{
  WtLayout *best = search->task->layout;
  WtRating kept;
  WtRating rating;

  if (find_progress (search) >= 1
      || !wt_balance_route (search->balance, best, WT_BALANCE_THOROUGHLY, INFINITY, &kept))
    return;
  wt_layout_assign (search->present, best, search->brief);
  wt_balance_set_pace (search->balance, &kept);
  while (find_progress (search) < 1)
    if (change_trial (search, FALSE)
        && wt_balance_route (search->balance, search->trial, WT_BALANCE_THOROUGHLY,
                             wt_balance_get_cost (search->balance, &kept) + 1, &rating))
      {
        WtRating level = rating;

        level.norm = kept.norm;
        if (wt_rating_compare (&level, &kept) > 0
            || (wt_rating_compare (&level, &kept) == 0 && rating.length >= kept.length))
          continue;
        kept = rating;
        wt_layout_assign (search->present, search->trial, search->brief);
        wt_layout_assign (best, search->trial, search->brief);
      }
}

static guint
count_added (const Search *search)
{
  guint n_added = 0;

  for (WtNode site = 0; site < search->brief->n_sites; site++)
    n_added += is_added_filter (search, search->present, site);
  return n_added;
}

static void
cool (Search *search)
{
  guint n_added = count_added (search);
  double cost = INFINITY;
  double progress;
  double warmth;

  accept_trial (search, INFINITY, &cost);
  warmth = MIN (1, (double) search->task->n_steps / (double) wt_balance_get_steps (search->balance)
                       / search->brief->n_links / TRIALS_A_LINK);
  if (search->best.unserved > 0)
    {
      light_one_forest (search);
      accept_trial (search, INFINITY, &cost);
    }
  if (n_added < search->task->n_added || search->task->afresh)
    cost = place_filters (search, search->task->n_added - n_added, cost);
  n_added = count_added (search);
  while ((progress = find_progress (search) / (1 - SHORTENING_SHARE)) < 1)
    {
      double temperature = warmth * MAX (search->rating.norm, 1) * FIRST_TEMPERATURE
                           * pow (LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
      double penalty = search->task->afresh ? FIRST_FRESH_PENALTY : FIRST_PENALTY;

      wt_balance_set_penalty (search->balance, penalty * pow (LAST_PENALTY / penalty, progress));
      cost = wt_balance_get_cost (search->balance, &search->rating);
      if (change_trial (search, n_added > 0))
        accept_trial (search, cost - temperature * log (1 - g_rand_double (search->random)), &cost);
    }
}

void
wt_anneal (const WtAnnealing *annealing)
{
  g_return_if_fail (annealing != NULL && annealing->brief->n_links > 0 && annealing->n_steps > 0);

  const WtBrief *brief = annealing->brief;
  g_autoptr (WtBalance) balance = wt_balance_new (brief);
  g_autoptr (GRand) random = g_rand_new_with_seed (annealing->seed);
  g_autoptr (WtLayout) present = wt_layout_copy (annealing->layout, brief);
  g_autoptr (WtLayout) trial = wt_layout_copy (annealing->layout, brief);
  g_autofree guint *pending = g_new (guint, brief->n_sites + brief->n_links + 1);
  g_autofree guint *wanting = g_new (guint, brief->n_demands + 1);
  g_autofree guint *came_by = g_new (guint, brief->n_sites + 1);
  g_autofree guint *traffic = g_new0 (guint, brief->n_sites + 1);
  Search search = { annealing,
                    brief,
                    balance,
                    random,
                    present,
                    trial,
                    .best = { .unserved = G_MAXUINT },
                    .wanting = wanting,
                    .came_by = came_by,
                    .next_number = 1,
                    .pending = pending,
                    .traffic = traffic };

  for (guint d = 0; d < brief->n_demands; d++)
    {
      traffic[brief->demands[d].ends.from] += brief->demands[d].weight;
      traffic[brief->demands[d].ends.to] += brief->demands[d].weight;
    }

  for (guint l = 0; l < brief->n_links; l++)
    search.next_number = MAX (search.next_number, present->number[l] + 1);
  cool (&search);
  shorten (&search);
}
