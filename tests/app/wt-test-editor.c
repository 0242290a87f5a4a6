#include "app/wt-test-editor.h"

static void
keep_notice (GObject *editor, const char *text)
{
  g_object_set_data (editor, "notice", (gpointer) g_intern_string (text));
}

WtEditor *
wt_test_editor (const char *links, const char *requests)
{
  WtEditor *editor = wt_editor_new ();
  g_autoptr (WtNetwork) network = wt_test_network (links, requests);

  g_signal_connect (editor, "notice", G_CALLBACK (keep_notice), NULL);
  g_signal_connect (editor, "link-left-dark", G_CALLBACK (keep_notice), NULL);
  wt_test_open (wt_editor_get_document (editor), network);
  wt_test_settle (editor);
  return editor;
}

void
wt_test_settle (WtEditor *editor)
{
  wt_test_iterate_while (wt_planner_is_busy (wt_editor_get_planner (editor)));
}

const char *
wt_test_take_notice (WtEditor *editor)
{
  const char *notice = g_object_steal_data (G_OBJECT (editor), "notice");

  return notice != NULL ? notice : "";
}

void
wt_test_assert_items (WtEditor *editor, WtItemKind kind, const char *expected)
{
  const WtNetwork *network = wt_editor_get_network (editor);
  g_autoptr (GString) items = g_string_new (NULL);

  for (guint i = 0; i < wt_network_n_items (network, kind); i++)
    {
      const WtLinkItem *link = kind == WT_ITEM_LINK ? wt_network_link (network, i) : NULL;
      WtNode from = link != NULL ? link->from : wt_network_request (network, i)->from;
      WtNode to = link != NULL ? link->to : wt_network_request (network, i)->to;
      char shift = link != NULL && !link->lit ? 'a' - 'A' : 0;

      g_string_append_printf (items, "%s%c%c", i > 0 ? " " : "",
                              wt_network_node (network, from)->name[0] + shift,
                              wt_network_node (network, to)->name[0] + shift);
    }
  g_assert_cmpstr (items->str, ==, expected);
}

const WtField *
wt_test_find_field (WtItemKind kind, const char *title)
{
  for (const WtField *field = wt_list_fields (kind); field->title != NULL; field++)
    if (g_str_equal (field->title, title))
      return field;
  g_error ("No field is called %s", title);
}

gboolean
wt_test_type (WtEditor *editor, WtItemKind kind, guint item, const char *title, const char *text)
{
  g_autoptr (GArray) items = wt_items_new_one (item);

  return wt_test_find_field (kind, title)->change (editor, items, text, NULL);
}

guint
wt_test_count_steps (WtEditor *editor)
{
  WtDocument *document = wt_editor_get_document (editor);
  guint n_steps = 0;

  for (; wt_document_can_undo (document); n_steps++)
    wt_document_undo (document);
  for (guint i = 0; i < n_steps; i++)
    wt_document_redo (document);
  return n_steps;
}

WtSpot
wt_test_at_item (WtPickKind kind, guint index, WtPoint at)
{
  return (WtSpot){ { kind, index }, at };
}

WtSpot
wt_test_at_node (WtEditor *editor, char name)
{
  const WtNetwork *network = wt_editor_get_network (editor);
  WtNode node = wt_network_find_node (network, (char[]){ name, '\0' });

  return wt_test_at_item (WT_PICK_NODE, node, wt_network_node (network, node)->at);
}

WtSpot
wt_test_at_blank (double x, double y)
{
  return wt_test_at_item (WT_PICK_NOTHING, 0, (WtPoint){ x, y });
}

gboolean
wt_test_click (WtEditor *editor, const WtTool *tool, WtSpot spot)
{
  WtGesture gesture = { .editor = editor, .scale = 1, .start = spot, .now = spot };
  gboolean goes_on = tool->click (&gesture);

  g_free (gesture.hint);
  return goes_on;
}

WtGesture
wt_test_drag (WtEditor *editor, const WtTool *tool, WtSpot from, WtSpot to)
{
  WtGesture gesture = { .editor = editor, .scale = 1, .start = from, .now = to };

  tool->drag (&gesture);
  g_object_set_data_full (G_OBJECT (editor), "hint", gesture.hint, g_free);
  return gesture;
}

void
wt_test_drag_and_drop (WtEditor *editor, const WtTool *tool, WtSpot from, WtSpot to)
{
  WtGesture gesture = wt_test_drag (editor, tool, from, to);

  gesture.hint = NULL;
  tool->drop (&gesture);
  g_free (gesture.hint);
}
