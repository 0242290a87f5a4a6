#include "config.h"

#include <glib/gi18n.h>

#include "formats/export/wt-digraph-listing.h"
#include "formats/export/wt-writers.h"
#include "formats/import/columns/wt-reading.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"

/* clang-format off */
const WtReader *const wt_readers[] = {
  &wt_document_reader,
  &wt_geojson_reader,
  &wt_node_link_reader,
  &wt_gnpy_reader,
  &wt_gnpy_workbook_reader,
  &wt_kml_reader,
  &wt_graphml_reader,
  &wt_sndlib_xml_reader,
  &wt_net2plan_reader,
  &wt_sndlib_reader,
  &wt_gml_reader,
  &wt_csv_reader,
  NULL,
};
/* clang-format on */

static const WtDataFormat data_formats[] = {
  { "csv", N_ ("Channel plan (CSV)"), wt_write_plan_csv },
  { "dot", N_ ("Digraph (Graphviz DOT)"), wt_write_digraph_dot, WT_MAX_WRITTEN_ARCS },
  { "graphml", N_ ("Digraph (GraphML)"), wt_write_digraph_graphml, WT_MAX_WRITTEN_ARCS },
  { "col", N_ ("Interference graph (DIMACS)"), wt_write_dimacs, WT_MAX_DIMACS_ARCS,
    .drops_plan = TRUE },
};

static const WtDataFormat network_formats[] = {
  { "wavetree", N_ ("Wavetree document"), wt_write_bounded_document },
  { "graphml", N_ ("Network (GraphML)"), wt_write_network_graphml, .drops_plan = TRUE,
    .drops_requests = TRUE },
};

const WtDataFormat *
wt_list_data_formats (guint *n_formats)
{
  g_return_val_if_fail (n_formats != NULL, NULL);

  *n_formats = G_N_ELEMENTS (data_formats);
  return data_formats;
}

const WtDataFormat *
wt_list_network_formats (guint *n_formats)
{
  g_return_val_if_fail (n_formats != NULL, NULL);

  *n_formats = G_N_ELEMENTS (network_formats);
  return network_formats;
}

const char *const *
wt_list_readable_extensions (void)
{
  static char **extensions;

  if (g_once_init_enter (&extensions))
    {
      g_autoptr (GString) all = g_string_new (NULL);

      for (guint i = 0; wt_readers[i] != NULL; i++)
        if (*wt_readers[i]->extensions != '\0')
          g_string_append_printf (all, " %s", wt_readers[i]->extensions);
      g_once_init_leave (&extensions, g_strsplit (all->str + 1, " ", -1));
    }
  return (const char *const *) extensions;
}

void
wt_import_free (WtImport *import)
{
  g_clear_pointer (&import->network, wt_network_unref);
  g_free (import->notice);
  g_clear_pointer (&import->broken_routes, g_array_unref);
  g_free (import);
}

static const WtReader *
choose_reader (WtSource *source, const char *sheet)
{
  if (source->workbook != NULL && sheet != NULL
      && wt_workbook_find_sheet (source->workbook, sheet) != NULL)
    return &wt_csv_reader;
  if (*source->start == '\0' && source->workbook == NULL)
    {
      wt_source_fail (source, _ ("The file is empty"));
      return NULL;
    }
  for (guint i = 0; wt_readers[i] != NULL; i++)
    if (wt_readers[i]->recognise (source))
      return wt_readers[i];

  /* The file may be a damaged one of a known kind, whose reader can say what is wrong. */
  for (guint i = 0; wt_readers[i] != NULL; i++)
    if (wt_is_one_of (source->extension, wt_readers[i]->extensions))
      return wt_readers[i];
  if (*source->start == '{' && !wt_json_require (source))
    return NULL;

  wt_source_refuse (
      source, WT_ERROR_UNSUPPORTED,
      _ ("This is not a format that Wavetree knows. Export the network from its "
         "program as GraphML, GML, GeoJSON, or CSV with the columns “from” and “to”, and "
         "open that"));
  return NULL;
}

/* Reads the file again as the traffic of @import. If that fails, the network stands without. */
static void
add_own_traffic (const WtReader *reader,
                 WtSource *source,
                 WtImportOptions options,
                 WtImport *import)
{
  WtReading *first = options.reading;
  WtReading *second = first->requests = wt_reading_new ();
  WtTableChoices links = options.table;
  g_autoptr (WtNetwork) network = wt_network_ref (import->network);
  g_autoptr (WtImportBuilder) builder = NULL;
  g_autoptr (WtImport) traffic = NULL;
  gsize n_told = source->notice->len;

  options.reading = second;
  options.table = options.requests;
  options.table.separator = links.separator;
  options.ignores_positions = options.table.columns == NULL;
  if (options.table.columns == NULL)
    options.table.columns = links.columns;
  builder = wt_import_builder_new (source, network, &options);
  if (reader->read (source, builder))
    traffic = wt_import_builder_finish (builder);
  if (traffic != NULL)
    {
      wt_network_unref (import->network);
      import->network = g_steal_pointer (&traffic->network);
      import->has_volumes = traffic->has_volumes;
      first->total_volume = second->total_volume;
      first->volume_has_unit = second->volume_has_unit;
      wt_reading_say (first, "%s", second->summary->str);
      g_ptr_array_extend (first->used_choices, second->used_choices, NULL, NULL);
    }
  else
    {
      g_string_truncate (source->notice, n_told);
      wt_source_note (
          source, _ ("The requests were not read: %s. Import the file as traffic to settle this."),
          source->error->message);
    }
  g_free (import->notice);
  import->notice = source->notice->len > 0 ? g_strdup (source->notice->str) : NULL;
}

WtImport *
wt_read_with (const WtReader *reader,
              const WtNetwork *target,
              GBytes *bytes,
              const char *name,
              const WtImportOptions *options,
              GError **error)
{
  g_return_val_if_fail (bytes != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (WtSource) source =
      wt_source_new (bytes, name, options != NULL ? options->encoding : NULL);
  g_autoptr (WtImportBuilder) builder = wt_import_builder_new (source, target, options);
  WtReading *reading = wt_import_builder_get_reading (builder);
  WtImport *import = NULL;

  reading->encoding = g_strdup (source->encoding);
  if (source->error != NULL && source->encoding != NULL)
    reading->question = WT_QUESTION_ENCODING;
  if (source->error == NULL && reader == NULL)
    reader = choose_reader (source, wt_import_builder_get_options (builder)->table.sheet);
  if (source->error == NULL && reader != NULL && reader->read (source, builder))
    import = wt_import_builder_finish (builder);
  if (import == NULL)
    wt_source_propagate (source, error);
  else if (wt_import_builder_awaits_traffic (builder))
    add_own_traffic (reader, source, *wt_import_builder_get_options (builder), import);
  reading->has_open_decimals = source->decimal_doubt != WT_DECIMAL_DOUBT_NONE;
  if (source->decimal_doubt == WT_DECIMAL_DOUBT_REFUSED)
    reading->question = WT_QUESTION_DECIMALS;
  return import;
}

WtImport *
wt_read_network (GBytes *bytes, const char *name, const WtImportOptions *options, GError **error)
{
  g_return_val_if_fail (bytes != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  return wt_read_with (NULL, NULL, bytes, name, options, error);
}

WtImport *
wt_read_traffic (const WtNetwork *network,
                 GBytes *bytes,
                 const char *name,
                 const WtImportOptions *options,
                 GError **error)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (bytes != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  return wt_read_with (NULL, network, bytes, name, options, error);
}
