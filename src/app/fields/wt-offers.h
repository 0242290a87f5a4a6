/* The menus of choices that the inspector offers for one item. Each is NULL if there is no choice.
 */
#pragma once

#include <gio/gio.h>

#include "app/editor/wt-editor.h"

/* The routes that @request could take. */
GMenu *wt_offer_routes (WtEditor *editor, guint request);

/* The ways to light @link, if it is dark and would close a loop. */
GMenu *wt_offer_ways_to_light (WtEditor *editor, guint link);
