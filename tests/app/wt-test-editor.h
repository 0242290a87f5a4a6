/* An editor with no window, and gestures with no pointer. */
#pragma once

#include "app/fields/wt-field.h"
#include "app/tools/wt-tool.h"
#include "model/wt-test-networks.h"

/* Opens wt_test_network (links, requests), and waits for its plan. */
WtEditor *wt_test_editor (const char *links, const char *requests);

void wt_test_settle (WtEditor *editor);

/* The last notice, or "" if there has been none since the last call. */
const char *wt_test_take_notice (WtEditor *editor);

/* The links or the requests, as "AB BC". A dark link is in lower case. */
void wt_test_assert_items (WtEditor *editor, WtItemKind kind, const char *expected);

/* The field with the English @title, which must exist. */
const WtField *wt_test_find_field (WtItemKind kind, const char *title);

/* Types @text into that field of @item, and returns whether it was taken. */
gboolean
wt_test_type (WtEditor *editor, WtItemKind kind, guint item, const char *title, const char *text);

/* Counts the steps that can be undone, and leaves the history where it was. */
guint wt_test_count_steps (WtEditor *editor);

WtSpot wt_test_at_node (WtEditor *editor, char name);
WtSpot wt_test_at_item (WtPickKind kind, guint index, WtPoint at);
WtSpot wt_test_at_blank (double x, double y);

/* Returns whether the gesture goes on. */
gboolean wt_test_click (WtEditor *editor, const WtTool *tool, WtSpot spot);

/* Drags without letting go, and returns what the tool shows. The hint lasts until the next call. */
WtGesture wt_test_drag (WtEditor *editor, const WtTool *tool, WtSpot from, WtSpot to);
void wt_test_drag_and_drop (WtEditor *editor, const WtTool *tool, WtSpot from, WtSpot to);
