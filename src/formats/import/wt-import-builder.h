/* A network as another program wrote it. Readers say what they find, in any order, and the rules
 * that all formats share are applied here. Failures go to the source, at its current line. */

#pragma once

#include <math.h>

#include "formats/syntax/wt-source.h"
#include "formats/wt-formats.h"

#define WT_MAX_IMPORTED_LINKS 1000000

/* What x and y mean. */
typedef enum
{
  WT_AXES_PAGE,  /* y grows downward */
  WT_AXES_CHART, /* y grows upward */
} WtAxes;

/* The coordinates are NAN if unknown. */
typedef struct
{
  const char *label; /* or NULL to be named by its id */
  WtPoint at;
  WtPoint globe; /* longitude and latitude */
  const char *extra;
  gboolean is_group; /* a frame round other nodes, kept only if a link ends there */
  gboolean filter;
} WtImportedNode;

#define WT_IMPORTED_NODE_INIT ((WtImportedNode){ .at = { NAN, NAN }, .globe = { NAN, NAN } })

/* What the file says of a link, in the order in which links are lit. */
typedef enum
{
  WT_LINK_LIT,
  WT_LINK_UNSAID,
  WT_LINK_DARK,
} WtLinkState;

typedef struct
{
  double km;
  WtLinkState light;
  guint tree;
} WtImportedLink;

#define WT_IMPORTED_LINK_INIT ((WtImportedLink){ WT_UNKNOWN_KM, WT_LINK_UNSAID, WT_FIRST_TREE })

typedef struct
{
  double amount;
  gboolean is_volume; /* else @amount counts channels */
  const char *name;   /* or NULL */
  guint width;        /* 0 stands for 1 */
  gboolean two_way;
  const char *diverse; /* or NULL */
  const char *mode;    /* or NULL */

  /* As in WtRequestItem, for the nodes and the grid of the target. */
  const WtNode *route;
  guint n_route;
  const WtWavelength *wavelengths;
  guint n_wavelengths;
  gboolean locked;
  gboolean lost_lock; /* the file locks it to something that the grid does not have */
  const char *extra;
} WtImportedDemand;

typedef struct _WtImportBuilder WtImportBuilder;

/* A builder of the traffic for @target, or of a whole network if @target is NULL. */
WtImportBuilder *
wt_import_builder_new (WtSource *source, const WtNetwork *target, const WtImportOptions *options);
void wt_import_builder_free (WtImportBuilder *builder);

WtSource *wt_import_builder_get_source (const WtImportBuilder *builder);
WtReading *wt_import_builder_get_reading (const WtImportBuilder *builder);
const WtNetwork *wt_import_builder_get_target (const WtImportBuilder *builder);

/* Says that what was read as links may have been meant as requests. */
void wt_import_builder_suspect_traffic (WtImportBuilder *builder);
const WtImportOptions *wt_import_builder_get_options (const WtImportBuilder *builder);

/* The node of the target that @name means, or WT_NO_NODE; and whether there is one. */
WtNode wt_import_builder_find_in_target (const WtImportBuilder *builder, const char *name);
gboolean wt_import_builder_target_has (const WtImportBuilder *builder, const char *name);

void wt_import_builder_set_title (WtImportBuilder *builder, const char *title);
void wt_import_builder_set_description (WtImportBuilder *builder, const char *description);
void wt_import_builder_set_axes (WtImportBuilder *builder, WtAxes axes);

/* Says that x and y are longitude and latitude, provided that they are all in range. */
void wt_import_builder_expect_degrees (WtImportBuilder *builder);

/* Says that the ids of nodes that the file does not list are positions in the target. */
void wt_import_builder_expect_positions (WtImportBuilder *builder);

/* Says that a unit would change the result, even though the demands count channels for now. */
void wt_import_builder_offer_unit (WtImportBuilder *builder);

/* Says that the file has a table of requests, which can be read once its network has been; and
 * whether that is so, and they are wanted. */
void wt_import_builder_offer_traffic (WtImportBuilder *builder);
gboolean wt_import_builder_awaits_traffic (const WtImportBuilder *builder);

gboolean wt_import_builder_has_node (const WtImportBuilder *builder, const char *id);
gboolean wt_import_builder_has_link (const WtImportBuilder *builder, const char *a, const char *b);

/* The node that was added as @id, to be amended before anything more is added; or NULL. */
WtImportedNode *wt_import_builder_find_node (WtImportBuilder *builder, const char *id);

/* Notes that @id appears on the current line, which is then blamed if there is no such node. */
gboolean wt_import_builder_mention_node (WtImportBuilder *builder, const char *id);

/* These copy what they are given. Nodes go by the file's own ids, and a NULL id is an error. */
gboolean
wt_import_builder_add_node (WtImportBuilder *builder, const char *id, const WtImportedNode *node);
gboolean wt_import_builder_add_link (WtImportBuilder *builder,
                                     const char *from,
                                     const char *to,
                                     WtImportedLink link);
gboolean wt_import_builder_add_demand (WtImportBuilder *builder,
                                       const char *from,
                                       const char *to,
                                       WtImportedDemand demand);

/* Takes a Wavetree document, to which no rule applies unless it serves as traffic. */
gboolean wt_import_builder_take_document (WtImportBuilder *builder,
                                          const WtNetwork *document,
                                          guint version,
                                          GArray *broken_routes);

/* Applies the rules. NULL on failure. */
WtImport *wt_import_builder_finish (WtImportBuilder *builder);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtImportBuilder, wt_import_builder_free)
