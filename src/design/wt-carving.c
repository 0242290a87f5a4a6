#include "design/wt-carving.h"

typedef struct
{
  const WtBrief *brief;
  WtLayout *layout;
  GRand *random;
  guint rest;       /* the number of the links that are in no carved tree */
  gboolean *needed; /* by link: the rest would fall apart without it */
  guint *tree_at;   /* by site: the last tree that reached it */
  guint *seen;      /* by site: the last search that did */
  guint n_searches;
  WtNode *queue;
  guint *frontier; /* link ends that leave the growing tree */
  guint64 steps;
  guint64 max_steps;
} Carving;

static gboolean
can_spare (Carving *carving, guint link)
{
  const WtBrief *brief = carving->brief;
  WtNode goal = brief->site_of[2 * link + 1];
  guint search = ++carving->n_searches;
  guint n_queued = 1;

  carving->queue[0] = brief->site_of[2 * link];
  carving->seen[carving->queue[0]] = search;
  for (guint head = 0; head < n_queued && carving->seen[goal] != search; head++, carving->steps++)
    {
      guint degree;
      const guint *ends = wt_groups_get (brief->ends_at, carving->queue[head], &degree);

      for (guint i = 0; i < degree; i++)
        {
          WtNode next = brief->site_of[ends[i] ^ 1];

          if (ends[i] / 2 == link || carving->layout->number[ends[i] / 2] != carving->rest
              || carving->seen[next] == search)
            continue;
          carving->seen[next] = search;
          carving->queue[n_queued++] = next;
        }
    }
  carving->needed[link] = carving->seen[goal] != search;
  return !carving->needed[link];
}

static gboolean
may_take (const Carving *carving, guint link)
{
  return carving->layout->number[link] == carving->rest && !carving->needed[link]
         && carving->brief->home[link] == 0;
}

/* Adds @site to the tree of @number, and returns the new length of the frontier. */
static guint
join (Carving *carving, WtNode site, guint number, guint n_frontier)
{
  guint degree;
  const guint *ends = wt_groups_get (carving->brief->ends_at, site, &degree);

  carving->tree_at[site] = number;
  for (guint i = 0; i < degree; i++)
    if (may_take (carving, ends[i] / 2))
      carving->frontier[n_frontier++] = ends[i];
  return n_frontier;
}

static guint
degree_beyond (const Carving *carving, guint place)
{
  guint degree;

  wt_groups_get (carving->brief->ends_at, carving->brief->site_of[carving->frontier[place] ^ 1],
                 &degree);
  return degree;
}

/* A tree that makes for well-linked sites first is hemmed in later. */
static guint
choose_place (const Carving *carving, guint n_frontier)
{
  guint one = g_rand_int (carving->random) % n_frontier;
  guint other = g_rand_int (carving->random) % n_frontier;

  return degree_beyond (carving, one) >= degree_beyond (carving, other) ? one : other;
}

static void
grow (Carving *carving, WtNode seed, guint number)
{
  guint n_frontier = join (carving, seed, number, 0);

  for (; n_frontier > 0 && carving->steps < carving->max_steps; carving->steps++)
    {
      guint place = choose_place (carving, n_frontier);
      guint end = carving->frontier[place];
      WtNode next = carving->brief->site_of[end ^ 1];

      carving->frontier[place] = carving->frontier[--n_frontier];
      if (carving->tree_at[next] == number || !may_take (carving, end / 2)
          || !can_spare (carving, end / 2))
        continue;
      carving->layout->number[end / 2] = number;
      n_frontier = join (carving, next, number, n_frontier);
    }
}

guint64
wt_carve_trees (const WtBrief *brief,
                WtLayout *layout,
                GRand *random,
                guint *next_number,
                guint64 max_steps)
{
  g_return_val_if_fail (brief != NULL && brief->n_links > 0 && layout != NULL, 0);

  g_autofree gboolean *needed = g_new0 (gboolean, brief->n_links);
  g_autofree guint *tree_at = g_new0 (guint, brief->n_sites);
  g_autofree guint *seen = g_new0 (guint, brief->n_sites);
  g_autofree WtNode *queue = g_new (WtNode, brief->n_sites);
  g_autofree guint *frontier = g_new (guint, 2 * brief->n_links);
  Carving carving = { brief,
                      layout,
                      random,
                      (*next_number)++,
                      needed,
                      tree_at,
                      seen,
                      .queue = queue,
                      .frontier = frontier,
                      .steps = brief->n_links,
                      .max_steps = max_steps };
  guint first = g_rand_int (random) % brief->n_links;

  for (guint l = 0; l < brief->n_links; l++)
    layout->number[l] = carving.rest;
  for (guint i = 0; i < brief->n_links; i++)
    if (may_take (&carving, (first + i) % brief->n_links))
      grow (&carving, brief->site_of[2 * ((first + i) % brief->n_links)], (*next_number)++);
  return carving.steps;
}
