/* A few lines above the canvases that stay until they are dismissed. */

#pragma once

#include <adwaita.h>

#define WT_TYPE_BANNER (wt_banner_get_type ())
G_DECLARE_FINAL_TYPE (WtBanner, wt_banner, WT, BANNER, AdwBin)

/* A NULL @text hides the banner. @label and @action, for a button, may be NULL. */
void wt_banner_show (WtBanner *self, const char *text, const char *label, const char *action);

/* Adds a button for Design to the present text. */
void wt_banner_offer_design (WtBanner *self);

/* Hides the banner if it has a button, whose offer a save or an edit has made stale. */
void wt_banner_withdraw_offer (WtBanner *self);
