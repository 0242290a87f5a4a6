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
  WT_ATTRIBUTE_KM,
  WT_ATTRIBUTE_LIT,
  WT_ATTRIBUTE_FILTER,
  WT_ATTRIBUTE_TREE,
} WtAttribute;

/* What an attribute called @name means. @name may be NULL. */
WtAttribute wt_identify_attribute (const char *name);

/* These ignore what does not concern them and what is blank, and fail on a bad value. */
gboolean wt_set_node_attribute (WtSource *source,
                                WtImportedNode *node,
                                WtAttribute attribute,
                                const char *value);
gboolean wt_set_link_attribute (WtSource *source,
                                WtImportedLink *link,
                                WtAttribute attribute,
                                const char *value);

/* Likewise for true or false, and for a whole number from 1. Messages call the value @name. */
gboolean wt_read_flag (WtSource *source, const char *name, const char *value, gboolean *flag);
gboolean wt_read_ordinal (WtSource *source, const char *name, const char *value, guint *ordinal);
