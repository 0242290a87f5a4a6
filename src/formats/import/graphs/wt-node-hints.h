/* The attributes of a graph's node. The user's choices come first, and then the usual names. The
 * others are read as headings are, and give only what is still missing. */

#pragma once

#include "formats/import/wt-import-builder.h"

typedef struct
{
  const char *attribute; /* or NULL */
  const char *value;
} WtNodeHint;

/* Starts as zeros. */
typedef struct
{
  WtNodeHint name;
  WtNodeHint place;
  WtNodeHint latitude;
  WtNodeHint longitude;
} WtNodeHints;

/* Sets the attribute @name of @node, or else keeps it if it is a hint. Both texts may be NULL. */
gboolean wt_node_hints_read (WtNodeHints *hints,
                             WtImportBuilder *builder,
                             WtImportedNode *node,
                             const char *name,
                             const char *value);

/* Adds @node, completed from the hints, and says which of them were used. */
gboolean wt_node_hints_add_node (const WtNodeHints *hints,
                                 WtImportBuilder *builder,
                                 const char *id,
                                 WtImportedNode node);
