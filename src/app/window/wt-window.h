/* A window on one document. */

#pragma once

#include <adwaita.h>

#include "app/files/wt-draft-slot.h"

#define WT_TYPE_WINDOW (wt_window_get_type ())
G_DECLARE_FINAL_TYPE (WtWindow, wt_window, WT, WINDOW, AdwApplicationWindow)

/* Shows a new window with an empty document. */
WtWindow *wt_window_open_new (GtkApplication *application);

/* Reads @file in the background, and shows it here if this window holds nothing of the user's, or
 * else in another. A failure changes nothing. */
void wt_window_open_file (WtWindow *self, GFile *file);

/* Shows the draft in @slot as unsaved work. */
void wt_window_recover (WtWindow *self, WtDraftSlot *slot);

/* Closes without asking, and leaves any unsaved work in its draft. */
void wt_window_abandon (WtWindow *self);
