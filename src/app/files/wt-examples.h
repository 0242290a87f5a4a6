/* The examples that are built into the program. */

#pragma once

#include <gio/gio.h>

#include "model/network/wt-network.h"

/* Their names, without extensions, in the order of the gallery. */
GStrv wt_list_examples (void);

GFile *wt_example_file (const char *name);
gboolean wt_is_example (GFile *file);

/* Puts the title and the description into the user's language. */
void wt_translate_example (WtNetwork *network);
