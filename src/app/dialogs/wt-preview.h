/* Shows what an export would hold, made off the main loop.
 *
 * "changed" is emitted when a preview is ready. */

#pragma once

#include <adwaita.h>

#include "app/files/wt-export.h"

#define WT_TYPE_PREVIEW (wt_preview_get_type ())
G_DECLARE_FINAL_TYPE (WtPreview, wt_preview, WT, PREVIEW, AdwBin)

void wt_preview_show (WtPreview *self,
                      const WtContent *content,
                      const WtExportFormat *format,
                      const WtPictureOptions *options);

/* Why the export cannot be made, or NULL. */
const GError *wt_preview_get_error (WtPreview *self);
