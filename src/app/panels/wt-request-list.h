/* The searchable, sortable list of requests. Activating a row activates win.edit. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_REQUEST_LIST (wt_request_list_get_type ())
G_DECLARE_FINAL_TYPE (WtRequestList, wt_request_list, WT, REQUEST_LIST, AdwBin)

void wt_request_list_attach (WtRequestList *self, WtEditor *editor);
void wt_request_list_focus_search (WtRequestList *self);
