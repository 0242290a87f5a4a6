#pragma once

#include <gio/gio.h>

/* The application's settings, borrowed. The schema comes from the build folder or the prefix that
 * the program runs from, so neither needs to be on the system's search path. */
GSettings *wt_settings_get (void);
