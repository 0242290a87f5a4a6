/* A folder under the user's state directory that holds one window's unsaved work.
 *
 * Its owner keeps it locked, so a slot that can be locked was left by a crash. Any thread may store
 * in it. */

#pragma once

#include "app/files/wt-storage.h"

typedef struct _WtDraftSlot WtDraftSlot;

/* Touches no file until something is stored. */
WtDraftSlot *wt_draft_slot_new (void);
WtDraftSlot *wt_draft_slot_ref (WtDraftSlot *slot);
void wt_draft_slot_unref (WtDraftSlot *slot);

/* Locks and returns the slots that hold a draft and have no living owner. */
GPtrArray *wt_draft_slot_claim_orphans (void);

GFile *wt_draft_slot_get_file (const WtDraftSlot *slot);

/* Where the document in the slot came from. Release it with wt_origin_clear(). */
WtOrigin wt_draft_slot_read_origin (const WtDraftSlot *slot);

/* A store takes effect only if no later ticket has been used, so a slow one cannot undo the next.
 */
guint wt_draft_slot_take_ticket (WtDraftSlot *slot);
gboolean wt_draft_slot_store (WtDraftSlot *slot,
                              guint ticket,
                              GBytes *document,
                              const WtOrigin *origin,
                              GError **error);

/* Deletes the draft, and voids the stores under way. */
void wt_draft_slot_empty (WtDraftSlot *slot);

/* Renames a draft that cannot be read, so that it is neither offered again nor lost.
 * Returns its new path. */
char *wt_draft_slot_set_aside (WtDraftSlot *slot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtDraftSlot, wt_draft_slot_unref)
