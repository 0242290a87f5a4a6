/* The edges of a graph as a table, so that their attributes are read as columns are. */

#pragma once

#include "formats/import/wt-import-builder.h"

typedef struct _WtEdgeTable WtEdgeTable;

WtEdgeTable *wt_edge_table_new (WtImportBuilder *builder);
void wt_edge_table_free (WtEdgeTable *table);

/* Gives the attribute @name to the next edge that is added; or to all that lack it. */
void wt_edge_table_set (WtEdgeTable *table, const char *name, const char *value);
void wt_edge_table_set_default (WtEdgeTable *table, const char *name, const char *value);

/* Adds an edge on the source's current line. Its ends may be NULL, which is an error later. */
void wt_edge_table_add (WtEdgeTable *table, const char *from, const char *to);

/* Takes an attribute of the whole graph, which may tell the unit of the lengths. */
void wt_edge_table_describe (WtEdgeTable *table, const char *name, const char *value);

/* Decides what the attributes mean, and adds the links to the builder. */
gboolean wt_edge_table_finish (WtEdgeTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtEdgeTable, wt_edge_table_free)
