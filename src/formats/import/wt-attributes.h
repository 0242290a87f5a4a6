/* The named attributes by which GraphML and GML describe nodes and links. */

#pragma once

#include "formats/import/wt-import-builder.h"

/* Other programs' files may mean anything by "filter" or "tree". */
#define WT_FILTER_ATTRIBUTE "wavetree_filter"
#define WT_TREE_ATTRIBUTE "wavetree_tree"

typedef enum
{
  WT_ATTRIBUTE_OTHER,
  WT_ATTRIBUTE_LABEL,
  WT_ATTRIBUTE_NAME, /* serves where there is no label */
  WT_ATTRIBUTE_X,
  WT_ATTRIBUTE_Y,
  WT_ATTRIBUTE_LONGITUDE,
  WT_ATTRIBUTE_LATITUDE,
  WT_ATTRIBUTE_FILTER,
} WtAttribute;

/* What a node's attribute called @name means. @name may be NULL. */
WtAttribute wt_identify_attribute (const char *name);

/* Ignores what does not concern a node and what is blank, and fails on a bad value. */
gboolean wt_set_node_attribute (WtSource *source,
                                WtImportedNode *node,
                                WtAttribute attribute,
                                const char *value);

/* Likewise for the length of a link in km, and for whether it is lit. */
gboolean wt_read_link_km (WtSource *source, const char *value, WtImportedLink *link);
gboolean wt_read_link_light (WtSource *source, const char *value, WtImportedLink *link);

/* Likewise for true or false, and for a whole number from 1. Messages call the value @name. */
gboolean wt_read_flag (WtSource *source, const char *name, const char *value, gboolean *flag);
gboolean wt_read_ordinal (WtSource *source, const char *name, const char *value, guint *ordinal);
