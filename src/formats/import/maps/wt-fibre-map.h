/* A map of points and lines, whatever its format. Points are sites, and a line is a link between
 * the sites at or near its ends. Failures go to the source, at its current line. */

#pragma once

#include "formats/import/wt-import-builder.h"

typedef struct _WtFibreMap WtFibreMap;

WtFibreMap *wt_fibre_map_new (WtSource *source, WtImportBuilder *builder);
void wt_fibre_map_free (WtFibreMap *map);

/* These describe one feature, in any order. A NULL @value says nothing. */
void wt_fibre_map_add_property (WtFibreMap *map, const char *key, const char *value);
void wt_fibre_map_add_area (WtFibreMap *map);

/* @course has longitudes and latitudes, as WtPoint. */
gboolean wt_fibre_map_add_point (WtFibreMap *map, WtPoint point);
gboolean wt_fibre_map_add_line (WtFibreMap *map, const GArray *course);

gboolean wt_fibre_map_end_feature (WtFibreMap *map);

gboolean wt_fibre_map_is_empty (const WtFibreMap *map);

/* Gives the builder the nodes and links. */
gboolean wt_fibre_map_finish (WtFibreMap *map);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtFibreMap, wt_fibre_map_free)
