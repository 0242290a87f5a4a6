/* Keeps a draft of an editor's unsaved work, written soon after each change. */

#pragma once

#include "app/files/wt-draft-slot.h"

#define WT_TYPE_AUTOSAVE (wt_autosave_get_type ())
G_DECLARE_FINAL_TYPE (WtAutosave, wt_autosave, WT, AUTOSAVE, GObject)

WtAutosave *wt_autosave_new (WtEditor *editor, WtStorage *storage);

/* Shows @draft, which was read from @slot, as unsaved work, and goes on using that slot. */
void wt_autosave_restore (WtAutosave *self, WtDraftSlot *slot, const WtSnapshot *draft);

/* Writes the draft before returning, for a program that is about to end. */
void wt_autosave_flush (WtAutosave *self);

/* Deletes the draft: the user has let the work go. */
void wt_autosave_discard (WtAutosave *self);
