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
} WtDraftNode;

#define WT_DRAFT_NODE_INIT ((WtDraftNode){ .at = { NAN, NAN }, .globe = { NAN, NAN } })

/* What the file says of a link, in the order in which links are lit. */
typedef enum
{
  WT_LIGHT_ON,
  WT_LIGHT_UNSAID,
  WT_LIGHT_OFF,
} WtLight;

typedef struct
{
  double km;
  WtLight light;
} WtDraftLink;

#define WT_DRAFT_LINK_INIT ((WtDraftLink){ WT_UNKNOWN_KM, WT_LIGHT_UNSAID })

typedef struct
{
  double amount;
  gboolean is_volume; /* else @amount counts channels */
  const char *name;   /* or NULL */
} WtDraftDemand;

typedef struct _WtDraft WtDraft;

/* A draft of the traffic for @target, or of a whole network if @target is NULL. */
WtDraft *wt_draft_new (WtSource *source, const WtNetwork *target, const WtImportOptions *options);
void wt_draft_free (WtDraft *draft);

const WtNetwork *wt_draft_get_target (const WtDraft *draft);

/* Says that what was read as links may have been meant as requests. */
void wt_draft_suspect_traffic (WtDraft *draft);
const WtImportOptions *wt_draft_get_options (const WtDraft *draft);

/* Whether the target has a node that @name could mean. */
gboolean wt_draft_target_has (const WtDraft *draft, const char *name);

void wt_draft_set_title (WtDraft *draft, const char *title);
void wt_draft_set_description (WtDraft *draft, const char *description);
void wt_draft_set_axes (WtDraft *draft, WtAxes axes);

/* Says that x and y are longitude and latitude, provided that they are all in range. */
void wt_draft_expect_degrees (WtDraft *draft);

/* Says that the ids of nodes that the file does not list are positions in the target. */
void wt_draft_expect_positions (WtDraft *draft);

/* Says that a unit would change the result, even though the demands count channels for now. */
void wt_draft_offer_unit (WtDraft *draft);

gboolean wt_draft_has_node (const WtDraft *draft, const char *id);

/* Notes that @id appears on the current line, which is then blamed if there is no such node. */
gboolean wt_draft_mention_node (WtDraft *draft, const char *id);

/* These copy what they are given. Nodes go by the file's own ids, and a NULL id is an error. */
gboolean wt_draft_add_node (WtDraft *draft, const char *id, const WtDraftNode *node);
gboolean wt_draft_add_link (WtDraft *draft, const char *from, const char *to, WtDraftLink link);
gboolean
wt_draft_add_demand (WtDraft *draft, const char *from, const char *to, WtDraftDemand demand);

/* Takes a Wavetree document, to which no rule applies unless it serves as traffic. */
gboolean wt_draft_take_document (WtDraft *draft, const WtNetwork *document);

/* Applies the rules. NULL on failure. */
WtImport *wt_draft_finish (WtDraft *draft);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtDraft, wt_draft_free)
