/* One table of a file: its sheet, its shape and its columns, each of which the user can correct.
 *
 * "chosen" is emitted after a correction. "replaced" comes first if it is now another table. */

#pragma once

#include <adwaita.h>

#include "formats/import/columns/wt-reading.h"

typedef enum
{
  WT_TABLE_PART_MAIN,
  WT_TABLE_PART_NODES, /* these two lie beside links */
  WT_TABLE_PART_REQUESTS,
  WT_N_TABLE_PARTS,
} WtTablePart;

#define WT_TYPE_TABLE_PREVIEW (wt_table_preview_get_type ())
G_DECLARE_FINAL_TYPE (WtTablePreview, wt_table_preview, WT, TABLE_PREVIEW, AdwBin)

/* Shows that @part of a file. Returns whether there is anything in it to see or to choose. */
gboolean wt_table_preview_show (WtTablePreview *self, const WtReading *file, WtTablePart part);

/* Whether one of its columns is in question. */
gboolean wt_table_preview_has_doubt (WtTablePreview *self);

/* What the user has chosen. It lasts until the next choice. */
WtTableChoices wt_table_preview_get_choices (WtTablePreview *self);
void wt_table_preview_forget_choices (WtTablePreview *self);

/* Makes the sheet on show the user's choice, so that a correction cannot favour another. */
void wt_table_preview_keep_sheet (WtTablePreview *self);
