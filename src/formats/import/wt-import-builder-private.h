/* What the parts of the builder share. */

#pragma once

#include "formats/import/wt-import-builder.h"
#include "formats/import/wt-node-matcher.h"
#include "util/wt-pair-map.h"
#include "util/wt-union-find.h"

/* An id that the file has mentioned. Links and demands name their ends by index among these. */
typedef struct
{
  const char *id;
  WtImportedNode details;
  guint line;      /* of its first mention */
  gboolean listed; /* the file lists it as a node */
  gboolean linked;
  gboolean demanded;
  WtNode node; /* in the result, once known */
} WtMention;

typedef struct
{
  WtEdge ends;
  WtImportedLink details;
} WtFoundLink;

typedef struct
{
  WtEdge ends;
  WtRequestItem request; /* but for its ends */
} WtFoundDemand;

struct _WtImportBuilder
{
  WtSource *source;
  WtImportOptions options;
  WtReading *own_reading; /* if the caller wants none */
  const WtNetwork *target;
  WtNames *target_names;
  WtNetwork *document;
  guint version;
  GArray *broken_routes;

  const char *title;
  const char *description;
  WtAxes axes;
  gboolean expects_degrees;
  gboolean expects_positions;

  GArray *mentions;          /* WtMention */
  GHashTable *mention_by_id; /* indices plus one */
  GArray *listed;            /* indices of mentions, in the order of the file's nodes */
  GArray *links;             /* WtFoundLink */
  WtPairMap *link_by_ends;
  GArray *demands;  /* WtFoundDemand */
  GPtrArray *lists; /* their routes and wavelengths */
  guint64 n_channels;
  gboolean has_demands; /* even if all were skipped */
  gboolean has_volumes;
  gboolean may_be_traffic;
  gboolean offers_unit;
  gboolean offers_traffic;

  guint n_merged;
  guint n_loops;
  guint n_zero_demands;
  guint n_lost_routes;
  guint n_lost_locks;
};

static inline WtMention *
wt_import_builder_mention (const WtImportBuilder *builder, guint index)
{
  return &g_array_index (builder->mentions, WtMention, index);
}

/* The file's own nodes, named and with their links; sets the node of each listed mention. */
WtNetwork *wt_import_builder_build_network (WtImportBuilder *builder);

/* Sets the node of each mention in a demand to the one that it means in the target. @own is the
 * result of wt_import_builder_build_network(). */
gboolean wt_import_builder_match_target (WtImportBuilder *builder, const WtNetwork *own);

/* Adds the demands to @network as requests. */
gboolean wt_import_builder_add_requests (WtImportBuilder *builder, WtNetwork *network);
