/* The editor's estimate of signal quality, which a worker keeps up to date while the check is on.
 * A document that names a mode turns it on. */

#pragma once

#include "app/editor/wt-editor.h"

gboolean wt_editor_checks_reach (WtEditor *self);
void wt_editor_set_checks_reach (WtEditor *self, gboolean checks);

/* NULL if the check is off, has failed, or has no answer yet for these requests and routes. */
const WtReach *wt_editor_get_reach (WtEditor *self);

/* Why the check has failed, or NULL. */
const char *wt_editor_get_reach_fault (WtEditor *self);

/* NULL unless it is known. */
const WtQuality *wt_editor_get_quality (WtEditor *self, guint request);
