/* GNPy's topologies, in which the nodes are ROADMs, passive forks and lone transceivers. */

#pragma once

#include "formats/import/wt-import-builder.h"

typedef struct _WtGnpyTopology WtGnpyTopology;

/* Gives the builder the nodes and links of @json, which has "elements" and "connections". NULL on
 * failure. */
WtGnpyTopology *
wt_gnpy_topology_read (WtSource *source, WtImportBuilder *builder, const char *json);
void wt_gnpy_topology_free (WtGnpyTopology *topology);

/* The id of the node at which the element @uid stands, or else @uid. */
const char *wt_gnpy_topology_find_node (const WtGnpyTopology *topology, const char *uid);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtGnpyTopology, wt_gnpy_topology_free)
