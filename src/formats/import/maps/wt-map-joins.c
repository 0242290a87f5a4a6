#include <string.h>

#include "formats/import/maps/wt-map-joins.h"
#include "formats/import/maps/wt-place-index.h"
#include "formats/import/wt-coordinates.h"
#include "formats/syntax/wt-strings.h"

/* Ends this close to a site, or to each other, are meant to touch. */
#define TOUCHING_KM 0.025

/* An end is near a site within this distance or this share of its line, whichever is more. */
#define NEAR_KM 0.25
#define NEAR_SHARE 0.05

/* A vertex this close to a site was snapped to it. A line along the street outside is farther. */
#define SNAPPED_KM 0.002

typedef struct
{
  GArray *sites;
  GArray *ends;
  WtPlaceIndex *points;
  GHashTable *site_by_name; /* folded; indices plus one, or 0 for a name that is not unique */
  GHashTable *site_by_id;
  double widest_gap;
} Joiner;

static WtMapSite *
get_site (const Joiner *joiner, guint index)
{
  return &g_array_index (joiner->sites, WtMapSite, index);
}

static WtMapEnd *
get_end (const Joiner *joiner, guint index)
{
  return &g_array_index (joiner->ends, WtMapEnd, index);
}

static void
enter (GHashTable *table, const char *name, guint site)
{
  char *key = name != NULL ? wt_fold (name) : NULL;

  if (key != NULL)
    g_hash_table_insert (table, key,
                         GUINT_TO_POINTER (g_hash_table_contains (table, key) ? 0 : site + 1));
}

static guint
look_up (GHashTable *table, const char *name)
{
  g_autofree char *key = name != NULL ? wt_fold (name) : NULL;

  return key != NULL ? GPOINTER_TO_UINT (g_hash_table_lookup (table, key)) - 1 : WT_NO_INDEX;
}

static void
enter_site (Joiner *joiner, guint site)
{
  enter (joiner->site_by_name, get_site (joiner, site)->name, site);
  enter (joiner->site_by_id, get_site (joiner, site)->id, site);
}

static guint
add_site (Joiner *joiner, const WtMapEnd *end)
{
  WtMapSite site = { end->at, end->name, end->id, .is_added = TRUE };

  g_array_append_val (joiner->sites, site);
  enter_site (joiner, joiner->sites->len - 1);
  return joiner->sites->len - 1;
}

/* "From" may also be a depth or a date, so a site far beyond the line's reach is not believed. */
static guint
find_named (const Joiner *joiner, const WtMapEnd *end)
{
  guint site = look_up (joiner->site_by_id, end->id);

  if (site == WT_NO_INDEX)
    site = look_up (joiner->site_by_name, end->name);
  if (site == WT_NO_INDEX)
    site = look_up (joiner->site_by_id, end->name);
  if (site != WT_NO_INDEX && !get_site (joiner, site)->is_added && wt_point_is_known (end->at)
      && wt_point_is_known (get_site (joiner, site)->at)
      && wt_great_circle_km (get_site (joiner, site)->at, end->at) > 2 * end->course_km + NEAR_KM)
    return WT_NO_INDEX;
  return site;
}

/* Both reaches stop short of the middle of a line, so that its ends stay apart. */
static double
get_touch (const WtMapEnd *end)
{
  return fmin (TOUCHING_KM, end->course_km / 3);
}

static double
get_reach (const WtMapEnd *end)
{
  return fmin (fmax (NEAR_KM, NEAR_SHARE * end->course_km), end->course_km / 3);
}

static guint
find_nearest (Joiner *joiner, WtPoint at, double km)
{
  guint site = wt_place_index_find_nearest (joiner->points, at, km);
  double gap = site != WT_NO_INDEX ? wt_great_circle_km (at, get_site (joiner, site)->at) : 0;

  if (gap > TOUCHING_KM)
    joiner->widest_gap = fmax (joiner->widest_gap, gap);
  return site;
}

/* Ends that touch go to one site, which must be near for the shortest of their lines. */
static void
settle_together (Joiner *joiner, WtPlaceIndex *index, const WtMapEnd *first)
{
  const GArray *found = wt_place_index_search (index, first->at, get_touch (first));
  guint site = WT_NO_INDEX;
  double reach = INFINITY;

  for (guint i = 0; i < found->len; i++)
    {
      const WtMapEnd *end = get_end (joiner, g_array_index (found, guint, i));

      reach = fmin (reach, get_reach (end));
      site = MIN (site, end->site);
    }
  if (site == WT_NO_INDEX)
    site = find_nearest (joiner, first->at, reach);
  if (site == WT_NO_INDEX)
    site = add_site (joiner, first);
  for (guint i = 0; i < found->len; i++)
    {
      WtMapEnd *end = get_end (joiner, g_array_index (found, guint, i));

      if (end->site == WT_NO_INDEX && wt_great_circle_km (first->at, end->at) <= get_touch (end))
        end->site = site;
    }
}

/* A "start" of 2020-01-31 names no site. */
static gboolean
is_figure (const char *text)
{
  return text[strspn (text, "0123456789+-./: ")] == '\0';
}

/* By name first, then by place. A name that no point has is a site of its own. */
static void
settle_alone (Joiner *joiner, WtMapEnd *end)
{
  gboolean is_named;

  end->site = find_named (joiner, end);
  if (end->name != NULL && is_figure (end->name) && wt_point_is_known (end->at))
    end->name = NULL;
  is_named = end->name != NULL || end->id != NULL;
  if (end->site == WT_NO_INDEX && wt_point_is_known (end->at))
    end->site = find_nearest (joiner, end->at, is_named ? get_reach (end) : get_touch (end));
  if (end->site == WT_NO_INDEX && is_named)
    end->site = add_site (joiner, end);
}

/* Whether @end touches a point, and neither site of its line is there. A line may be drawn from
 * either of the ends that it names. */
static gboolean
is_disputed (const Joiner *joiner, const WtMapEnd *end, const WtMapEnd *other)
{
  if (!wt_point_is_known (end->at)
      || wt_place_index_find_nearest (joiner->points, end->at, get_touch (end)) == WT_NO_INDEX)
    return FALSE;
  return wt_great_circle_km (end->at, get_site (joiner, end->site)->at) > get_reach (end)
         && wt_great_circle_km (end->at, get_site (joiner, other->site)->at) > get_reach (end);
}

WtMapJoins
wt_join_map_ends (GArray *sites, GArray *ends)
{
  g_return_val_if_fail (sites != NULL && ends != NULL, (WtMapJoins){ 0 });

  g_autoptr (WtPlaceIndex) points = wt_place_index_new (sites);
  g_autoptr (WtPlaceIndex) end_index = wt_place_index_new (ends);
  g_autoptr (GHashTable) by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) by_id = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Joiner joiner = { sites, ends, points, by_name, by_id };
  guint n_disputed = 0;

  for (guint i = 0; i < sites->len; i++)
    enter_site (&joiner, i);
  for (guint i = 0; i < ends->len; i++)
    settle_alone (&joiner, get_end (&joiner, i));
  for (guint i = 0; i < ends->len; i++)
    if (get_end (&joiner, i)->site == WT_NO_INDEX)
      settle_together (&joiner, end_index, get_end (&joiner, i));
  for (guint i = 0; i < ends->len; i += 2)
    n_disputed += is_disputed (&joiner, get_end (&joiner, i), get_end (&joiner, i + 1))
                  || is_disputed (&joiner, get_end (&joiner, i + 1), get_end (&joiner, i));
  return (WtMapJoins){ joiner.widest_gap, n_disputed };
}

static gboolean
is_at_end (const Joiner *joiner, WtPoint at, guint index)
{
  const WtMapEnd *end = get_end (joiner, index);

  return wt_great_circle_km (at, end->at) <= TOUCHING_KM
         || wt_great_circle_km (at, get_site (joiner, end->site)->at) <= TOUCHING_KM;
}

guint *
wt_find_passed_sites (GArray *sites, GArray *ends, const GArray *vertices)
{
  g_return_val_if_fail (sites != NULL && ends != NULL && vertices != NULL, NULL);

  g_autoptr (WtPlaceIndex) index = wt_place_index_new (sites);
  Joiner joiner = { sites, ends };
  guint *passed = g_new (guint, ends->len / 2);

  for (guint i = 0; i < ends->len / 2; i++)
    passed[i] = WT_NO_INDEX;
  for (guint i = 0; i < vertices->len; i++)
    {
      WtMapVertex vertex = g_array_index (vertices, WtMapVertex, i);
      guint site = wt_place_index_find_nearest (index, vertex.at, SNAPPED_KM);

      if (site != WT_NO_INDEX && !is_at_end (&joiner, vertex.at, vertex.first_end)
          && !is_at_end (&joiner, vertex.at, vertex.first_end + 1))
        passed[vertex.first_end / 2] = site;
    }
  return passed;
}
