/* GNPy's workbooks, with the sheets Nodes, Links and Service. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/planners/wt-gnpy-services.h"
#include "formats/import/wt-coordinates.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/cells/wt-cells.h"
#include "formats/syntax/wt-strings.h"

/* What GNPy takes for a span with no length. */
#define DEFAULT_KM 80
#define MAX_TITLE_ROWS 20

/* A sheet with its row of headings. */
typedef struct
{
  const WtSheet *sheet; /* NULL if the workbook has none such */
  const WtSheetRow *header;
} Page;

typedef struct
{
  const char *name;
  const char *type;
  WtPoint globe;
  guint line;
  guint degree;
  guint spans[2]; /* the first two that end here */
  gboolean is_served;
  gboolean is_node; /* else it lies along a link */
} Site;

typedef struct
{
  Site *ends[2];
  double km;
  gboolean is_used;
} Span;

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  GPtrArray *sites;
  GHashTable *site_by_name; /* folded */
  GArray *spans;
  guint n_guessed_spans;
  WtGnpyServices *services;

  Page page;
  const WtSheetRow *row;
} Reader;

/* Whether @cell is @heading, which is in lower case and has no spaces. */
static gboolean
is_heading (const char *cell, const char *heading)
{
  for (; *cell != '\0'; cell = g_utf8_next_char (cell))
    if (!g_unichar_isspace (g_utf8_get_char (cell)) && g_ascii_tolower (*cell) != *heading++)
      return FALSE;
  return *heading == '\0';
}

static guint
find_column (const WtSheetRow *header, const char *heading, guint start)
{
  for (guint column = start; column < header->n_cells; column++)
    if (is_heading (header->cells[column].text, heading))
      return column;
  return WT_NO_INDEX;
}

static Page
find_page (const WtSource *source, const char *name, const char *const *headings)
{
  const WtSheet *sheet = wt_workbook_find_sheet (source->workbook, name);

  for (guint i = 0; sheet != NULL && i < MIN (sheet->n_rows, MAX_TITLE_ROWS); i++)
    {
      guint n_found = 0;

      while (headings[n_found] != NULL
             && find_column (&sheet->rows[i], headings[n_found], 0) != WT_NO_INDEX)
        n_found++;
      if (headings[n_found] == NULL)
        return (Page){ sheet, &sheet->rows[i] };
    }
  return (Page){ NULL, NULL };
}

static Page
find_nodes (const WtSource *source)
{
  return find_page (source, "Nodes", (const char *const[]){ "city", NULL });
}

static Page
find_links (const WtSource *source)
{
  return find_page (source, "Links",
                    (const char *const[]){ "nodea", "nodez", "distance(km)", NULL });
}

static Page
find_services (const WtSource *source)
{
  return find_page (source, "Service",
                    (const char *const[]){ "routeid", "source", "destination", NULL });
}

static guint
get_column (const Reader *reader, const char *heading)
{
  return find_column (reader->page.header, heading, 0);
}

static const char *
get_cell (const Reader *reader, const char *heading)
{
  return wt_sheet_row_get (reader->row, get_column (reader, heading));
}

/* Gives km, Gb/s, GHz or, with no @dimension, degrees. Leaves @number as it is for a void cell. */
static gboolean
read_number (Reader *reader, guint column, WtDimensions dimension, double *number)
{
  g_autofree char *cell = g_strdup (wt_sheet_row_get (reader->row, column));
  WtNotation notation = { .chosen_mark =
                              wt_import_builder_get_options (reader->builder)->decimal_mark };
  WtFigure figure;

  if (wt_cell_is_void (cell))
    return TRUE;
  if (reader->row->cells[column].is_number)
    notation.chosen_mark = '.';
  if (dimension == WT_DIMENSION_NONE && g_str_has_suffix (cell, "°"))
    cell[strlen (cell) - strlen ("°")] = '\0';
  if (!wt_cell_read_figure (reader->source, cell, &notation, dimension, &figure))
    return FALSE;
  *number = MAX (figure.times, 1) * wt_unit_to_base (figure.unit, figure.value);
  return TRUE;
}

static gboolean
read_rows (Reader *reader, Page page, gboolean (*read_row) (Reader *reader))
{
  if (page.sheet == NULL)
    return TRUE;
  reader->page = page;
  for (reader->row = page.header + 1; reader->row < page.sheet->rows + page.sheet->n_rows;
       reader->row++)
    {
      reader->source->line = reader->row->number;
      if (!read_row (reader))
        {
          /* Translators: the name of a sheet, then what is wrong there. */
          g_prefix_error (&reader->source->error, _ ("In the sheet “%s”: %s"), page.sheet->name,
                          "");
          return FALSE;
        }
    }
  return TRUE;
}

static Site *
look_up_site (const Reader *reader, const char *name)
{
  g_autofree char *key = wt_fold (name);

  return g_hash_table_lookup (reader->site_by_name, key);
}

static Site *
require_site (Reader *reader, const char *name)
{
  Site *site = look_up_site (reader, name);

  if (site == NULL)
    wt_source_fail (reader->source, _ ("The sheet “Nodes” has no city “%s”"),
                    wt_source_quote (reader->source, name));
  return site;
}

static gboolean
read_site (Reader *reader)
{
  Site site = {
    get_cell (reader, "city"), get_cell (reader, "type"), { NAN, NAN }, reader->row->number
  };
  Site *kept;

  if (*site.name == '\0' || (wt_cell_is_total (site.name) && *site.type == '\0'))
    return TRUE;
  if (look_up_site (reader, site.name) != NULL)
    return wt_source_fail (reader->source, _ ("There is already a node with the id “%s”"),
                           wt_source_quote (reader->source, site.name));
  if (!read_number (reader, get_column (reader, "longitude"), WT_DIMENSION_NONE, &site.globe.x)
      || !read_number (reader, get_column (reader, "latitude"), WT_DIMENSION_NONE, &site.globe.y))
    return FALSE;
  kept = g_memdup2 (&site, sizeof site);
  g_ptr_array_add (reader->sites, kept);
  g_hash_table_insert (reader->site_by_name, wt_fold (site.name), kept);
  return TRUE;
}

/* The second column of distances is for the way back. The shorter is kept, as for any link. */
static gboolean
read_span (Reader *reader)
{
  const char *names[] = { get_cell (reader, "nodea"), get_cell (reader, "nodez") };
  guint east = get_column (reader, "distance(km)");
  guint west = find_column (reader->page.header, "distance(km)", east + 1);
  Span span = { .km = NAN };
  double back_km = NAN;

  if ((*names[0] == '\0' || wt_cell_is_total (names[0])) && *names[1] == '\0')
    return TRUE;
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      Site *site = span.ends[i] = require_site (reader, names[i]);

      if (site == NULL)
        return FALSE;
      if (site->degree < G_N_ELEMENTS (site->spans))
        site->spans[site->degree] = reader->spans->len;
      site->degree++;
    }
  if (!read_number (reader, east, WT_DIMENSION_LENGTH, &span.km)
      || !read_number (reader, west, WT_DIMENSION_LENGTH, &back_km))
    return FALSE;
  span.km = fmin (span.km, back_km);
  if (span.km < 0)
    return wt_source_fail (reader->source, _ ("A length cannot be negative"));
  if (isnan (span.km))
    {
      span.km = DEFAULT_KM;
      reader->n_guessed_spans++;
    }
  g_array_append_val (reader->spans, span);
  return TRUE;
}

/* The name under which the builder knows the end of a service. NULL on failure. */
static const char *
serve (Reader *reader, const char *name)
{
  Site *site;

  if (reader->sites->len == 0)
    return name;
  site = require_site (reader, name);
  if (site == NULL)
    return NULL;
  site->is_served = TRUE;
  return site->name;
}

static gboolean
read_service (Reader *reader)
{
  WtGnpyService service = { get_cell (reader, "routeid"), get_cell (reader, "source"),
                            get_cell (reader, "destination"),
                            .has_constraints = *get_cell (reader, "routing:path") != '\0' };

  if (*service.from == '\0' && *service.to == '\0')
    return TRUE;
  service.from = serve (reader, service.from);
  service.to = serve (reader, service.to);
  return service.from != NULL && service.to != NULL
         && read_number (reader, get_column (reader, "pathbandwidth"), WT_DIMENSION_RATE,
                         &service.gbps)
         && read_number (reader, get_column (reader, "system:spacing"), WT_DIMENSION_FREQUENCY,
                         &service.ghz)
         && wt_gnpy_services_add (reader->services, service);
}

/* GNPy takes the column to mean both nodes and links. */
static gboolean
read_disjointness (Reader *reader)
{
  const char *others = get_cell (reader, "routing:disjointfrom");
  g_autofree char *all = g_strjoin ("|", get_cell (reader, "routeid"), others, NULL);
  g_auto (GStrv) ids = g_strsplit (all, "|", -1);

  for (guint i = 0; ids[i] != NULL; i++)
    g_strstrip (ids[i]);
  return *others == '\0'
         || wt_gnpy_services_separate (reader->services, (const char *const *) ids, TRUE);
}

/* As in GNPy, a site of no type between two spans is an amplifier; but not if no site has one. */
static gboolean
add_nodes (Reader *reader)
{
  gboolean has_types = FALSE;

  for (guint i = 0; i < reader->sites->len; i++)
    has_types |= wt_is_one_of (((const Site *) reader->sites->pdata[i])->type, "ROADM");
  for (guint i = 0; i < reader->sites->len; i++)
    {
      Site *site = reader->sites->pdata[i];
      WtImportedNode node = WT_IMPORTED_NODE_INIT;
      gboolean is_inline =
          has_types ? !wt_is_one_of (site->type, "ROADM") : wt_is_one_of (site->type, "ILA FUSED");

      site->is_node = !is_inline || site->degree != 2 || site->is_served;
      node.globe = site->globe;
      reader->source->line = site->line;
      if (site->is_node && !wt_import_builder_add_node (reader->builder, site->name, &node))
        return FALSE;
    }
  return TRUE;
}

/* Follows the spans from the node @start to the next node. */
static gboolean
add_link (Reader *reader, const Site *start, guint index)
{
  WtImportedLink link = WT_IMPORTED_LINK_INIT;
  const Site *site = start;
  double km = 0;

  do
    {
      Span *span = &g_array_index (reader->spans, Span, index);

      span->is_used = TRUE;
      km += span->km;
      site = span->ends[span->ends[0] == site];
      index = site->spans[site->spans[0] == index];
    }
  while (!site->is_node);
  link.km = wt_round_km (km);
  return wt_import_builder_add_link (reader->builder, start->name, site->name, link);
}

static gboolean
add_links (Reader *reader)
{
  guint n_inline = 0;
  guint n_alone = 0;
  const char *alone = NULL;

  reader->source->line = 0;
  for (guint i = 0; i < reader->spans->len; i++)
    {
      const Span *span = &g_array_index (reader->spans, Span, i);
      const Site *start = span->ends[!span->ends[0]->is_node];

      if (!span->is_used && start->is_node && !add_link (reader, start, i))
        return FALSE;
    }
  for (guint i = 0; i < reader->sites->len; i++)
    {
      const Site *site = reader->sites->pdata[i];

      if (!site->is_node && !g_array_index (reader->spans, Span, site->spans[0]).is_used)
        return wt_source_fail (reader->source, _ ("“%s” lies on a ring with no ROADM"),
                               wt_source_quote (reader->source, site->name));
      n_inline += !site->is_node;
      if (site->degree == 0 && n_alone++ == 0)
        alone = wt_source_quote (reader->source, site->name);
    }
  if (n_alone > 0)
    wt_source_note (reader->source,
                    ngettext ("%u city, “%s”, is on no link.",
                              "%u cities, such as “%s”, are on no link.", n_alone),
                    n_alone, alone);
  if (n_inline > 0)
    wt_source_note (reader->source,
                    ngettext ("%u amplifier or splice site became part of a link.",
                              "%u amplifier or splice sites became parts of links.", n_inline),
                    n_inline);
  if (reader->n_guessed_spans > 0)
    wt_source_note (reader->source,
                    ngettext ("Took %u span with no distance as 80 km, as GNPy does.",
                              "Took %u spans with no distance as 80 km, as GNPy does.",
                              reader->n_guessed_spans),
                    reader->n_guessed_spans);
  return TRUE;
}

static gboolean
has_topology (const WtSource *source)
{
  return find_nodes (source).sheet != NULL && find_links (source).sheet != NULL;
}

static gboolean
recognise_gnpy_workbook (const WtSource *source)
{
  return source->workbook != NULL
         && (has_topology (source) || find_services (source).sheet != NULL);
}

static gboolean
read_gnpy_workbook (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (GPtrArray) sites = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (Span));
  g_autoptr (WtGnpyServices) services = wt_gnpy_services_new (source, builder);
  Reader reader = { source, builder, sites, by_name, spans, .services = services };

  if (!recognise_gnpy_workbook (source))
    return wt_source_fail (source, _ ("The file holds no nodes"));
  if (wt_import_builder_get_target (builder) == NULL && !has_topology (source)
      && wt_workbook_find_sheet (source->workbook, "Links") != NULL)
    return wt_source_fail (source,
                           _ ("A GNPy workbook needs the heading “City” in the sheet “Nodes”, "
                              "and “Node A”, “Node Z” and “Distance (km)” in “Links”"));
  wt_source_note (source, _ ("Read as a GNPy workbook."));
  if (wt_import_builder_get_target (builder) == NULL && has_topology (source)
      && (!read_rows (&reader, find_nodes (source), read_site)
          || !read_rows (&reader, find_links (source), read_span)))
    return FALSE;
  return read_rows (&reader, find_services (source), read_service)
         && read_rows (&reader, find_services (source), read_disjointness) && add_nodes (&reader)
         && add_links (&reader) && wt_gnpy_services_finish (services);
}

const WtReader wt_gnpy_workbook_reader = { "gnpy-workbook", "", recognise_gnpy_workbook,
                                           read_gnpy_workbook };
