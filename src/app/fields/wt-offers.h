/* The menus of choices that the inspector offers for one item. Each is NULL if there is no choice.
 */
#pragma once

#include <gio/gio.h>

#include "app/editor/wt-editor.h"
#include "model/jobs/wt-what-if.h"

/* The routes that @request could take. */
GMenu *wt_offer_routes (WtEditor *editor, guint request);

/* The modes that the selected requests could have. */
GMenu *wt_offer_modes (WtEditor *editor, guint request);

/* An item for each mode of @network, which activates @action with its name. */
void wt_menu_append_modes (GMenu *menu, const WtNetwork *network, const char *action);

/* The ways to light @link, if it is dark and would close a loop. */
GMenu *wt_offer_ways_to_light (WtEditor *editor, guint link);

/* The count with a filter at @node; NULL unless it is passive and alone selected. */
char *wt_offer_filter_count (WtEditor *editor, guint node);

/* What works out the counts in these offers, which lack them until it has "changed". */
WtWhatIf *wt_offers_get_what_if (WtEditor *editor);
