/* The files that were opened or saved lately, kept in the desktop's own list. */

#pragma once

#include <gtk/gtk.h>

void wt_recent_add (GFile *file, gboolean native);

/* From now on, @menu lists the newest files, each of which activates win.open-uri. */
void wt_recent_keep_menu (GMenu *menu);
