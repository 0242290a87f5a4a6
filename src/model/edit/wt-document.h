/* A network being edited, with its history.
 *
 * An edit changes a copy from wt_document_begin() and commits it. "changed" is emitted whenever the
 * snapshot is replaced, and "reset" just before that if the history starts anew. */

#pragma once

#include <glib-object.h>

#include "model/snapshot/wt-snapshot.h"

#define WT_TYPE_DOCUMENT (wt_document_get_type ())
G_DECLARE_FINAL_TYPE (WtDocument, wt_document, WT, DOCUMENT, GObject)

WtDocument *wt_document_new (void);

/* Starts again from the network of @snapshot, which counts as saved, with no history. */
void wt_document_reset (WtDocument *self, const WtSnapshot *snapshot);

/* What is shown now, a preview included. */
const WtSnapshot *wt_document_get_snapshot (WtDocument *self);

/* The last network committed: what a save writes. */
const WtNetwork *wt_document_get_committed (WtDocument *self);

/* A copy of the last network committed, to be changed. */
WtNetwork *wt_document_begin (WtDocument *self);

/* Makes @network one step of the history, unless it changes nothing. Ends any preview. */
void wt_document_commit (WtDocument *self, const WtNetwork *network);

/* Shows @network, say during a drag, without making it a step. NULL ends the preview. */
void wt_document_preview (WtDocument *self, const WtNetwork *network);
gboolean wt_document_is_previewing (WtDocument *self);

gboolean wt_document_can_undo (WtDocument *self);
gboolean wt_document_can_redo (WtDocument *self);
void wt_document_undo (WtDocument *self);
void wt_document_redo (WtDocument *self);

/* Notes that @network is the one on disk; NULL means that none is. */
void wt_document_mark_saved (WtDocument *self, const WtNetwork *network);

/* The property "modified": whether the last network committed is not the one on disk. */
gboolean wt_document_is_modified (WtDocument *self);
