/* The examples, each with a thumbnail that is solved and drawn as the gallery opens. */

#pragma once

#include <adwaita.h>

#define WT_TYPE_GALLERY (wt_gallery_get_type ())
G_DECLARE_FINAL_TYPE (WtGallery, wt_gallery, WT, GALLERY, AdwWindow)

/* Choosing an example activates win.open-example on the gallery's parent. */
GtkWindow *wt_gallery_new (void);
