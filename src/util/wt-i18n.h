/* Start-up that the editor and the command line share. */

#pragma once

#include <glib.h>

/* Sets the locale and finds the translations, installed or in the build folder. */
void wt_init_i18n (void);

/* The path of something that comes with the program: @built within the build folder if it runs from
 * there, or else @installed within the prefix. An installed tree may have been moved. */
char *wt_find_own_file (const char *built, const char *installed);
