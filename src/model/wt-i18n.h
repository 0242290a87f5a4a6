/* Start-up that the editor and the command line share. */

#pragma once

#include <glib.h>

/* Sets the locale and finds the translations, installed or in the build folder. */
void wt_init_i18n (void);

/* The path of @name in the build folder, or NULL if the program does not run from there. */
char *wt_find_in_build_folder (const char *name);
