/* The .wavetree document. Each item's extra is a JSON object of the members that were not known.
 * Unknown members of the grid lie in the header's extra, under "grid". */

#pragma once

#include "formats/wt-formats.h"

#define WT_DOCUMENT_VERSION 1

/* How each document that Wavetree writes begins. */
#define WT_DOCUMENT_OPENING "{\n  \"format\": \"wavetree\""
