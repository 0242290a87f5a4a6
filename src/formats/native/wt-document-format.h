/* The .wavetree document. Each item's extra is a JSON object of the members that were not known.
 * Unknown members of the grid lie in the header's extra, under "grid". */

#pragma once

#include "formats/syntax/wt-source.h"
#include "formats/wt-formats.h"

/* The newest that can be read. A document is written in the oldest that can hold it. */
#define WT_DOCUMENT_VERSION 2

/* Where a request's disc was dragged to. */
#define WT_DISC_KEY "disc_xy"

/* How each document that Wavetree writes begins. */
#define WT_DOCUMENT_OPENING "{\n  \"format\": \"wavetree\""

typedef enum
{
  WT_PART_NODE,
  WT_PART_LINK,
  WT_PART_REQUEST,
  WT_PART_GRID,
  WT_PART_ROOT,
} WtDocumentPart;

/* The name of the JSON string @key if version 2 gave it a meaning in @part; otherwise NULL. */
const char *wt_document_find_new_key (WtDocumentPart part, const char *key);

/* @name with "x-" in front, as often as it takes to be new to the object @extra. */
char *wt_document_name_aside (const char *extra, const char *name);

/* Moves each route that cannot be followed among its request's unknown keys, with a notice, and
 * adds the request to @broken. @written has, by request, the route's JSON. */
void wt_document_set_broken_routes_aside (WtSource *source,
                                          WtNetwork *network,
                                          const GPtrArray *written,
                                          GArray *broken);

/* Notes widths beyond the grid, and locks with nothing to hold. */
void wt_document_note_channel_faults (WtSource *source, const WtNetwork *network);

/* Gives @network the equipment in the JSON values @line and @modes, either of which may be NULL.
 * What is wrong with them becomes the equipment's fault, and a notice. */
void wt_document_read_equipment (WtSource *source,
                                 const char *line,
                                 const char *modes,
                                 WtNetwork *network);

/* Each appends the JSON value of that member. */
void wt_document_append_line (GString *out, const WtEquipment *equipment);
void wt_document_append_modes (GString *out, const WtEquipment *equipment);

/* Fails with WT_ERROR_LIMIT if a document of @size bytes could not be opened again. */
gboolean wt_check_document_size (guint64 size, GError **error);
