/* The formats that can be read. A new one is a file, a line here and a line in wt-formats.c. */

#pragma once

#include "formats/import/wt-import-builder.h"

typedef struct
{
  const char *name;
  const char *extensions; /* separated by spaces; they decide if the content does not */
  gboolean (*recognise) (const WtSource *source);
  gboolean (*read) (WtSource *source, WtImportBuilder *builder);
} WtReader;

extern const WtReader wt_document_reader;
extern const WtReader wt_geojson_reader;
extern const WtReader wt_node_link_reader;
extern const WtReader wt_gnpy_reader;
extern const WtReader wt_gnpy_workbook_reader;
extern const WtReader wt_kml_reader;
extern const WtReader wt_graphml_reader;
extern const WtReader wt_sndlib_xml_reader;
extern const WtReader wt_net2plan_reader;
extern const WtReader wt_sndlib_reader;
extern const WtReader wt_gml_reader;
extern const WtReader wt_csv_reader;

/* NULL-terminated, in the order in which they are tried. */
extern const WtReader *const wt_readers[];

/* Reads traffic onto @target, or a network if @target is NULL. A NULL @reader is chosen by the
 * content. */
WtImport *wt_read_with (const WtReader *reader,
                        const WtNetwork *target,
                        GBytes *bytes,
                        const char *name,
                        const WtImportOptions *options,
                        GError **error);
