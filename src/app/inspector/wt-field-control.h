/* Shows one field of the selected items, and changes it for all of them in one step. What has been
 * typed is applied on Enter, and when the focus or the selection moves on; Escape drops it. */
#pragma once

#include <adwaita.h>

#include "app/fields/wt-field.h"

#define WT_TYPE_FIELD_CONTROL (wt_field_control_get_type ())
G_DECLARE_FINAL_TYPE (WtFieldControl, wt_field_control, WT, FIELD_CONTROL, AdwBin)

WtFieldControl *wt_field_control_new (WtEditor *editor, WtItemKind kind, const WtField *field);

/* Shows the value of the items that are selected now, of which there must be some.
 * False if it has neither a value nor a choice to show. */
gboolean wt_field_control_refresh (WtFieldControl *self);

/* Opens its menu of choices, if it has one. */
void wt_field_control_show_offer (WtFieldControl *self);
