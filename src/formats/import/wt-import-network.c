/* The rules for nodes and links. */

#include "config.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "formats/import/wt-coordinates.h"
#include "formats/import/wt-import-builder-private.h"
#include "model/edit/wt-edits.h"

/* Leaves room for " (200000)". */
#define MAX_STEM_CHARS (WT_MAX_NAME_CHARS - 9)

/* How a link's length is known, from the most trusted way to the least. */
typedef enum
{
  MEASURE_KM,
  MEASURE_POSITIONS,
  MEASURE_NONE,
} Measure;

typedef struct
{
  WtLinkState light;
  Measure measure;
  double length;
  guint index;
} Candidate;

/* @taken maps each name in use, and each stem, to the last number that was put after it. */
static char *
number_name (GHashTable *taken, const char *label)
{
  char *stem = g_utf8_substring (label, 0, MIN (g_utf8_strlen (label, -1), MAX_STEM_CHARS));
  guint number = MAX (1, GPOINTER_TO_UINT (g_hash_table_lookup (taken, stem)));
  char *name = NULL;

  do
    {
      g_free (name);
      name = g_strdup_printf ("%s (%u)", stem, ++number);
    }
  while (g_hash_table_contains (taken, name));
  g_hash_table_insert (taken, stem, GUINT_TO_POINTER (number));
  g_hash_table_insert (taken, g_strdup (name), NULL);
  return name;
}

/* The mentions that become nodes, in order. */
static GPtrArray *
choose_nodes (const WtImportBuilder *builder)
{
  GPtrArray *chosen = g_ptr_array_new ();

  for (guint i = 0; i < builder->listed->len; i++)
    {
      WtMention *mention =
          wt_import_builder_mention (builder, g_array_index (builder->listed, guint, i));

      if (!mention->details.is_group || mention->linked || mention->demanded)
        g_ptr_array_add (chosen, mention);
    }
  return chosen;
}

/* Returns the number of nodes that were renamed. */
static guint
add_nodes (WtNetwork *network, const GPtrArray *chosen)
{
  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree gboolean *is_first = g_new (gboolean, chosen->len + 1);
  guint n_renamed = 0;

  for (guint i = 0; i < chosen->len; i++)
    {
      const WtMention *mention = g_ptr_array_index (chosen, i);

      is_first[i] = g_hash_table_insert (taken, g_strdup (mention->details.label), NULL);
    }
  for (guint i = 0; i < chosen->len; i++)
    {
      WtMention *mention = g_ptr_array_index (chosen, i);
      g_autofree char *numbered = is_first[i] ? NULL : number_name (taken, mention->details.label);
      WtNodeItem item = { .name = is_first[i] ? mention->details.label : numbered,
                          .filter = mention->details.filter,
                          .extra = mention->details.extra };

      mention->node = wt_network_add_node (network, &item);
      n_renamed += !is_first[i];
    }
  return n_renamed;
}

static gboolean
fit_on_globe (const WtPoint *points, guint n_points)
{
  gboolean any = FALSE;

  for (guint i = 0; i < n_points; i++)
    if (wt_point_is_known (points[i]))
      {
        if (fabs (points[i].x) > 180 || fabs (points[i].y) > 90)
          return FALSE;
        any = TRUE;
      }
  return any;
}

/* Takes longitude and latitude if the file has them, and else x and y. */
static WtPoint *
gather_points (const WtImportBuilder *builder, const GPtrArray *chosen, gboolean *on_globe)
{
  WtPoint *points = g_new (WtPoint, chosen->len + 1);
  gboolean has_degrees = FALSE;

  for (guint i = 0; i < chosen->len; i++)
    has_degrees |= wt_point_is_known (((const WtMention *) chosen->pdata[i])->details.globe);
  for (guint i = 0; i < chosen->len; i++)
    {
      const WtMention *mention = g_ptr_array_index (chosen, i);

      points[i] = has_degrees ? mention->details.globe : mention->details.at;
    }

  *on_globe = (has_degrees || builder->expects_degrees) && fit_on_globe (points, chosen->len);
  if (!*on_globe && (has_degrees || builder->axes == WT_AXES_CHART))
    for (guint i = 0; i < chosen->len; i++)
      points[i].y = -points[i].y;
  return points;
}

static int
compare_candidates (const void *first, const void *second)
{
  const Candidate *a = first;
  const Candidate *b = second;

  if (a->light != b->light)
    return a->light < b->light ? -1 : 1;
  if (a->measure != b->measure)
    return a->measure < b->measure ? -1 : 1;
  if (a->length != b->length)
    return a->length < b->length ? -1 : 1;
  return a->index < b->index ? -1 : a->index > b->index;
}

/* Gives @link its km from the globe if it has none. */
static Candidate
measure_link (WtLinkItem *link, const WtPoint *points, gboolean on_globe)
{
  WtPoint a = points[link->from];
  WtPoint b = points[link->to];
  double km;

  if (link->km >= 0)
    return (Candidate){ .measure = MEASURE_KM, .length = link->km };
  if (!wt_point_is_known (a) || !wt_point_is_known (b))
    return (Candidate){ .measure = MEASURE_NONE };
  if (!on_globe)
    return (Candidate){ .measure = MEASURE_POSITIONS, .length = hypot (a.x - b.x, a.y - b.y) };
  km = wt_great_circle_km (a, b);
  link->km = round (km * 10) / 10;
  return (Candidate){ .measure = MEASURE_KM, .length = km };
}

/* Lights the minimum spanning forest, by Kruskal's algorithm. Returns the number of links that are
 * dark although the file did not say so. */
static guint
add_links (WtNetwork *network,
           const WtImportBuilder *builder,
           const WtPoint *points,
           gboolean on_globe)
{
  guint n_links = builder->links->len;
  g_autofree WtLinkItem *links = g_new (WtLinkItem, n_links + 1);
  g_autofree Candidate *candidates = g_new (Candidate, n_links + 1);
  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < n_links; i++)
    {
      const WtFoundLink *found = &g_array_index (builder->links, WtFoundLink, i);

      links[i] = (WtLinkItem){ .from = wt_import_builder_mention (builder, found->ends.from)->node,
                               .to = wt_import_builder_mention (builder, found->ends.to)->node,
                               .lit = found->details.light != WT_LINK_DARK,
                               .km = found->details.km,
                               .tree = found->details.tree };
      candidates[i] = measure_link (&links[i], points, on_globe);
      candidates[i].light = found->details.light;
      candidates[i].index = i;
    }

  qsort (candidates, n_links, sizeof (Candidate), compare_candidates);
  for (guint i = 0; i < n_links && candidates[i].light != WT_LINK_DARK; i++)
    g_array_append_val (order, candidates[i].index);
  for (guint i = 0; i < n_links; i++)
    wt_network_add_link (network, &links[i]);
  return wt_edit_darken_loops (network, order);
}

static void
note_changes (const WtImportBuilder *builder, guint n_groups, guint n_renamed, guint n_darkened)
{
  WtSource *source = builder->source;

  if (n_groups > 0)
    wt_source_note (source,
                    ngettext ("Left out %u frame round a group of nodes.",
                              "Left out %u frames round groups of nodes.", n_groups),
                    n_groups);
  if (n_renamed > 0)
    wt_source_note (source,
                    ngettext ("Renamed %u node whose name was taken.",
                              "Renamed %u nodes whose names were taken.", n_renamed),
                    n_renamed);
  if (builder->n_merged > 0)
    wt_source_note (source,
                    ngettext ("Merged %u parallel or reverse link.",
                              "Merged %u parallel or reverse links.", builder->n_merged),
                    builder->n_merged);
  if (builder->n_loops > 0)
    wt_source_note (source,
                    ngettext ("Dropped %u link from a node to itself.",
                              "Dropped %u links from a node to itself.", builder->n_loops),
                    builder->n_loops);
  if (n_darkened > 0)
    wt_source_note (source,
                    ngettext ("Left %u link dark, since it would close a loop.",
                              "Left %u links dark, since they would close loops.", n_darkened),
                    n_darkened);
}

WtNetwork *
wt_import_builder_build_network (WtImportBuilder *builder)
{
  WtNetwork *network = wt_network_new ();
  WtHeader header = *wt_network_header (network);
  g_autoptr (GPtrArray) chosen = choose_nodes (builder);
  g_autofree WtPoint *points = NULL;
  guint n_renamed = add_nodes (network, chosen);
  guint n_darkened;
  gboolean on_globe;

  /* Of a file that serves as traffic, only the names matter. */
  if (builder->target != NULL)
    return network;

  header.title = builder->title;
  header.description = builder->description;
  wt_network_set_header (network, &header);

  points = gather_points (builder, chosen, &on_globe);
  n_darkened = add_links (network, builder, points, on_globe);
  if (on_globe)
    wt_project (points, chosen->len);
  wt_settle_nodes (network, points, !on_globe);
  note_changes (builder, builder->listed->len - chosen->len, n_renamed, n_darkened);
  return network;
}
