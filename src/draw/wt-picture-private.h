#pragma once

#include "draw/wt-picture.h"

/* What a figure says of itself, as plain text, for the formats that can hold that. May be NULL. */
const char *wt_picture_get_title (const WtPicture *picture);

/* The background of a page that is larger than the figure. */
WtColour wt_picture_get_paper (const WtPicture *picture);

/* A snapshot of the same problem in which every node has a place. */
WtSnapshot *wt_snapshot_place_nodes (const WtSnapshot *snapshot);
