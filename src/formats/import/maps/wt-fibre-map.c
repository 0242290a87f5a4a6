#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/maps/wt-fibre-map.h"
#include "formats/import/maps/wt-map-joins.h"
#include "formats/import/maps/wt-map-properties.h"
#include "formats/import/wt-attributes.h"
#include "formats/import/wt-coordinates.h"

#define METRES_IN_KM 1000

typedef struct
{
  WtImportedLink link;
  guint feature;
  gboolean is_used;
} Line;

/* The ends of lines that meet at a site. */
typedef struct
{
  guint n_ends;
  guint ends[2];    /* the first two */
  gboolean is_seam; /* between two pieces of one link, and so no node */
} Meeting;

/* A link that is drawn through a site at which it does not stop. */
typedef struct
{
  guint from;
  guint to;
  guint through;
} Passage;

struct _WtFibreMap
{
  WtSource *source;
  WtImportBuilder *builder;
  GArray *sites;    /* WtMapSite */
  GArray *lines;    /* Line */
  GArray *ends;     /* WtMapEnd, two for each line */
  GArray *vertices; /* WtMapVertex, in the order of the lines */

  /* The feature being read. */
  WtMapProperties properties;
  guint first_site;
  guint first_line;
  gboolean has_area;

  guint n_skipped;
  guint n_stated;
  guint n_disbelieved;
  const char *stated_key;
  const char *disbelieved_key;

  guint n_passing;
  Passage first_passage;
};

WtFibreMap *
wt_fibre_map_new (WtSource *source, WtImportBuilder *builder)
{
  WtFibreMap map = { source,
                     builder,
                     g_array_new (FALSE, FALSE, sizeof (WtMapSite)),
                     g_array_new (FALSE, FALSE, sizeof (Line)),
                     g_array_new (FALSE, FALSE, sizeof (WtMapEnd)),
                     g_array_new (FALSE, FALSE, sizeof (WtMapVertex)) };

  return g_memdup2 (&map, sizeof map);
}

void
wt_fibre_map_free (WtFibreMap *map)
{
  g_array_unref (map->sites);
  g_array_unref (map->lines);
  g_array_unref (map->ends);
  g_array_unref (map->vertices);
  g_free (map);
}

static WtMapSite *
get_site (const WtFibreMap *map, guint index)
{
  return &g_array_index (map->sites, WtMapSite, index);
}

static Line *
get_line (const WtFibreMap *map, guint index)
{
  return &g_array_index (map->lines, Line, index);
}

static WtMapEnd *
get_end (const WtFibreMap *map, guint index)
{
  return &g_array_index (map->ends, WtMapEnd, index);
}

static WtMapVertex *
get_vertex (const WtFibreMap *map, guint index)
{
  return &g_array_index (map->vertices, WtMapVertex, index);
}

/* Features */

void
wt_fibre_map_add_property (WtFibreMap *map, const char *key, const char *value)
{
  g_return_if_fail (map != NULL);

  if (key != NULL && value != NULL)
    wt_map_properties_add (&map->properties, map->source, key, value);
}

void
wt_fibre_map_add_area (WtFibreMap *map)
{
  g_return_if_fail (map != NULL);

  map->has_area = TRUE;
}

/* Maps of the Pacific may run on past 180°. */
static gboolean
check_degrees (WtFibreMap *map, WtPoint point)
{
  return (fabs (point.x) <= 360 && fabs (point.y) <= 90)
         || wt_source_fail (
             map->source, _ ("The coordinates are not a longitude and then a latitude. Export the "
                             "map again in WGS 84 (EPSG:4326)"));
}

static WtPoint
wrap (WtPoint point)
{
  return (WtPoint){ remainder (point.x, 360), point.y };
}

gboolean
wt_fibre_map_add_point (WtFibreMap *map, WtPoint point)
{
  g_return_val_if_fail (map != NULL, FALSE);

  WtMapSite site = { wrap (point), .line = map->source->line };

  g_array_append_val (map->sites, site);
  return check_degrees (map, point) && wt_check_node_count (map->sites->len, &map->source->error);
}

static void
append_line (WtFibreMap *map, WtPoint start, WtPoint end, double km)
{
  Line line = { WT_IMPORTED_LINK_INIT, map->first_line };
  WtMapEnd ends[] = { { wrap (start), .course_km = km, .site = WT_NO_INDEX },
                      { wrap (end), .course_km = km, .site = WT_NO_INDEX } };

  g_array_append_val (map->lines, line);
  g_array_append_vals (map->ends, ends, G_N_ELEMENTS (ends));
}

gboolean
wt_fibre_map_add_line (WtFibreMap *map, const GArray *course)
{
  g_return_val_if_fail (map != NULL && course != NULL, FALSE);

  const WtPoint *points = (const WtPoint *) course->data;
  double km = 0;

  for (guint i = 0; i < course->len; i++)
    {
      if (!check_degrees (map, points[i]))
        return FALSE;
      km += i > 0 ? wt_great_circle_km (points[i - 1], points[i]) : 0;
    }
  if (km == 0)
    return TRUE;
  for (guint i = 0; i < course->len; i++)
    g_array_append_vals (map->vertices, &(WtMapVertex){ points[i], map->ends->len }, 1);
  append_line (map, points[0], points[course->len - 1], km);
  return TRUE;
}

static gboolean
names_both_ends (const WtMapProperties *properties)
{
  const char *const *values = properties->values;

  return (values[WT_MAP_FROM] != NULL || values[WT_MAP_FROM_ID] != NULL)
         && (values[WT_MAP_TO] != NULL || values[WT_MAP_TO_ID] != NULL);
}

/* A feature that names its ends is one link, in however many pieces it is drawn. */
static void
make_one_line (WtFibreMap *map, double course_km)
{
  gboolean is_drawn = map->lines->len > map->first_line;
  WtPoint start = is_drawn ? get_end (map, 2 * map->first_line)->at : (WtPoint){ NAN, NAN };
  WtPoint end = is_drawn ? get_end (map, map->ends->len - 1)->at : start;

  g_array_set_size (map->lines, map->first_line);
  g_array_set_size (map->ends, 2 * map->first_line);
  for (guint i = map->vertices->len; i > 0 && get_vertex (map, i - 1)->first_end > map->ends->len;
       i--)
    get_vertex (map, i - 1)->first_end = map->ends->len;
  append_line (map, start, end, course_km);
  for (guint side = 0; side < 2; side++)
    {
      get_end (map, 2 * map->first_line + side)->name = map->properties.values[WT_MAP_FROM + side];
      get_end (map, 2 * map->first_line + side)->id = map->properties.values[WT_MAP_FROM_ID + side];
    }
}

/* A stated length is shared among the pieces. */
static gboolean
describe_lines (WtFibreMap *map, double course_km)
{
  const char *key = map->properties.keys[WT_MAP_LENGTH];
  double stated_km = wt_map_properties_get_km (&map->properties, course_km);

  if (!isnan (stated_km) && map->n_stated++ == 0)
    map->stated_key = key;
  if (isnan (stated_km) && key != NULL && map->n_disbelieved++ == 0)
    map->disbelieved_key = key;
  for (guint i = map->first_line; i < map->lines->len; i++)
    {
      WtImportedLink *link = &get_line (map, i)->link;
      double km = get_end (map, 2 * i)->course_km;

      if (course_km == 0)
        link->km = stated_km;
      else if (isnan (stated_km))
        link->km = round (km * METRES_IN_KM) / METRES_IN_KM;
      else
        link->km = stated_km * km / course_km;
      if (!wt_read_link_light (map->source, map->properties.values[WT_MAP_LIT], link))
        return FALSE;
    }
  return TRUE;
}

gboolean
wt_fibre_map_end_feature (WtFibreMap *map)
{
  g_return_val_if_fail (map != NULL, FALSE);

  gboolean has_points = map->sites->len > map->first_site;
  double course_km = 0;

  for (guint i = map->first_line; i < map->lines->len; i++)
    course_km += get_end (map, 2 * i)->course_km;
  if (names_both_ends (&map->properties) && (course_km > 0 || !(has_points || map->has_area)))
    make_one_line (map, course_km);

  /* Google Earth puts a point in a line or an area to carry its label. */
  if (course_km > 0)
    g_array_set_size (map->sites, map->first_site);
  for (guint i = map->first_site; i < map->sites->len; i++)
    {
      get_site (map, i)->name = map->properties.values[WT_MAP_NAME];
      get_site (map, i)->id = map->properties.values[WT_MAP_ID];
    }
  if (map->lines->len == map->first_line)
    map->n_skipped += !has_points;
  else if (!describe_lines (map, course_km))
    return FALSE;

  map->properties = (WtMapProperties){ 0 };
  map->first_site = map->sites->len;
  map->first_line = map->lines->len;
  map->has_area = FALSE;
  return TRUE;
}

gboolean
wt_fibre_map_is_empty (const WtFibreMap *map)
{
  g_return_val_if_fail (map != NULL, TRUE);

  return map->sites->len == 0 && map->lines->len == 0;
}

/* The network */

/* On a map with no points, the places where features meet are the only sites there are. */
static Meeting *
find_meetings (const WtFibreMap *map)
{
  Meeting *meetings = g_new0 (Meeting, map->sites->len + 1);

  for (guint i = 0; i < map->ends->len; i++)
    {
      Meeting *meeting = &meetings[get_end (map, i)->site];

      if (meeting->n_ends < G_N_ELEMENTS (meeting->ends))
        meeting->ends[meeting->n_ends] = i;
      meeting->n_ends++;
    }
  for (guint i = 0; i < map->sites->len; i++)
    {
      const WtMapSite *site = get_site (map, i);
      Meeting *meeting = &meetings[i];

      meeting->is_seam = site->is_added && site->name == NULL && site->id == NULL
                         && meeting->n_ends == 2
                         && (!get_site (map, 0)->is_added
                             || get_line (map, meeting->ends[0] / 2)->feature
                                    == get_line (map, meeting->ends[1] / 2)->feature);
    }
  return meetings;
}

/* Leaves each site that becomes a node with a name. */
static gboolean
add_nodes (WtFibreMap *map, const Meeting *meetings)
{
  guint n_unnamed = 0;

  for (guint i = 0; i < map->sites->len; i++)
    {
      WtMapSite *site = get_site (map, i);
      WtImportedNode node = WT_IMPORTED_NODE_INIT;
      g_autofree char *id = g_strdup_printf ("%u", i);

      if (meetings[i].is_seam)
        continue;
      if (site->name == NULL)
        site->name = site->id;
      if (site->name == NULL)
        {
          /* Translators: the name of a place on a map that has none. */
          g_autofree char *number = g_strdup_printf (_ ("Site %u"), ++n_unnamed);

          site->name = wt_source_keep (map->source, number);
        }
      node.globe = site->at;
      node.label = site->name;
      map->source->line = site->line;
      if (!wt_import_builder_add_node (map->builder, id, &node))
        return FALSE;
    }
  map->source->line = 0;
  return TRUE;
}

/* Follows the lines from the end @start, over the seams, to the next node. */
static gboolean
add_link (WtFibreMap *map, const Meeting *meetings, const guint *passed, guint start)
{
  WtImportedLink link = get_line (map, start / 2)->link;
  Passage way = { get_end (map, start)->site, WT_NO_INDEX, WT_NO_INDEX };
  g_autofree char *from = NULL;
  g_autofree char *to = NULL;
  guint near = start;
  double km = 0;

  do
    {
      Line *line = get_line (map, near / 2);
      guint far = near ^ 1;

      line->is_used = TRUE;
      km += line->link.km;
      link.light = MAX (link.light, line->link.light);
      if (passed[near / 2] != WT_NO_INDEX && !meetings[passed[near / 2]].is_seam)
        way.through = passed[near / 2];
      way.to = get_end (map, far)->site;
      near = meetings[way.to].ends[meetings[way.to].ends[0] == far];
    }
  while (meetings[way.to].is_seam);

  if (way.through != WT_NO_INDEX && way.through != way.from && way.through != way.to
      && map->n_passing++ == 0)
    map->first_passage = way;
  from = g_strdup_printf ("%u", way.from);
  to = g_strdup_printf ("%u", way.to);
  link.km = wt_round_km (km);
  return wt_import_builder_add_link (map->builder, from, to, link);
}

static const char *
quote_site (const WtFibreMap *map, guint site)
{
  return wt_source_quote (map->source, get_site (map, site)->name);
}

static void
note_sites (const WtFibreMap *map, const Meeting *meetings, WtMapJoins joins)
{
  guint n_added = 0;
  guint n_alone = 0;

  for (guint i = 0; i < map->sites->len; i++)
    {
      n_added += get_site (map, i)->is_added && !meetings[i].is_seam;
      n_alone += meetings[i].n_ends == 0;
    }
  if (joins.n_disputed > 0)
    wt_source_note (
        map->source,
        ngettext ("%u line is drawn to one site but names another, which it now joins.",
                  "%u lines are drawn to some sites but name others, which they now join.",
                  joins.n_disputed),
        joins.n_disputed);
  if (joins.widest_gap > 0)
    wt_source_note (map->source,
                    _ ("Lines were joined to the sites near their ends, at most %.0f m away."),
                    joins.widest_gap * METRES_IN_KM);
  if (n_added > 0)
    wt_source_note (map->source,
                    ngettext ("Added %u site where a line ends with no point near.",
                              "Added %u sites where lines end with no point near.", n_added),
                    n_added);
  if (n_alone > 0)
    wt_source_note (map->source,
                    ngettext ("No line ends at %u site.", "No line ends at %u sites.", n_alone),
                    n_alone);
  if (map->n_passing > 0)
    wt_source_note (map->source,
                    ngettext ("%u link is drawn through a site but does not stop there: from “%s” "
                              "to “%s”, through “%s”.",
                              "%u links are drawn through sites but do not stop there, such as "
                              "from “%s” to “%s”, through “%s”.",
                              map->n_passing),
                    map->n_passing, quote_site (map, map->first_passage.from),
                    quote_site (map, map->first_passage.to),
                    quote_site (map, map->first_passage.through));
}

static void
note_features (const WtFibreMap *map)
{
  if (map->n_stated > 0)
    wt_source_note (map->source,
                    ngettext ("Took the length of %u line from “%s”, not from its course.",
                              "Took the lengths of %u lines from “%s”, not from their courses.",
                              map->n_stated),
                    map->n_stated, wt_source_quote (map->source, map->stated_key));
  if (map->n_disbelieved > 0)
    wt_source_note (map->source,
                    ngettext ("Measured %u line, since its “%s” is no length that fits its course.",
                              "Measured %u lines, since their “%s” is no length that fits their "
                              "courses.",
                              map->n_disbelieved),
                    map->n_disbelieved, wt_source_quote (map->source, map->disbelieved_key));
  if (map->n_skipped > 0)
    wt_source_note (map->source,
                    ngettext ("Skipped %u feature that is neither a site nor a link.",
                              "Skipped %u features that are neither sites nor links.",
                              map->n_skipped),
                    map->n_skipped);
}

gboolean
wt_fibre_map_finish (WtFibreMap *map)
{
  g_return_val_if_fail (map != NULL, FALSE);

  WtMapJoins joins = wt_join_map_ends (map->sites, map->ends);
  g_autofree Meeting *meetings = find_meetings (map);
  g_autofree guint *passed = wt_find_passed_sites (map->sites, map->ends, map->vertices);

  map->source->line = 0;
  if (!add_nodes (map, meetings))
    return FALSE;
  for (guint i = 0; i < map->ends->len; i++)
    if (!get_line (map, i / 2)->is_used && !meetings[get_end (map, i)->site].is_seam
        && !add_link (map, meetings, passed, i))
      return FALSE;

  /* What is left are rings that touch no site. */
  for (guint i = 0; i < map->lines->len; i++)
    map->n_skipped += !get_line (map, i)->is_used;
  note_sites (map, meetings, joins);
  note_features (map);
  return TRUE;
}
