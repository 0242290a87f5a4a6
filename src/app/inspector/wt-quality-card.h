/* The signal quality of the request that is selected alone: its margin, and a plot of its noise.
 * The plot is folded away until it is asked for, since it would push the fields out of sight. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_QUALITY_CARD (wt_quality_card_get_type ())
G_DECLARE_FINAL_TYPE (WtQualityCard, wt_quality_card, WT, QUALITY_CARD, AdwBin)

/* It hides itself while it has nothing to say. */
WtQualityCard *wt_quality_card_new (WtEditor *editor);

void wt_quality_card_unfold (WtQualityCard *self);
