/* Paints links into trees, and makes nodes filters. */
#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-mesh-commands.h"
#include "app/tools/wt-tool.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/network/wt-limits.h"

static const WtNetwork *
committed (const WtGesture *gesture)
{
  return wt_document_get_committed (wt_editor_get_document (gesture->editor));
}

/* The next number that closes no loop, going round those in use and one more. */
static guint
find_next_tree (const WtSnapshot *snapshot, guint link)
{
  const WtLinkItem *item = wt_network_link (snapshot->network, link);
  guint spare = WT_FIRST_TREE + 1;

  for (guint i = 0; i < wt_network_n_links (snapshot->network); i++)
    if (i != link)
      spare = MAX (spare, wt_network_link (snapshot->network, i)->tree + 1);
  for (guint step = item->lit ? 1 : 0; step < spare; step++)
    {
      guint tree = (MIN (item->tree, spare) - 1 + step) % spare + 1;
      g_autoptr (GArray) loop =
          wt_junctions_find_loop (snapshot->junctions, (WtEdge){ item->from, item->to }, tree);

      if (loop->len == 0)
        return MIN (tree, WT_MAX_TREE_NUMBER);
    }
  return item->tree;
}

static void
hover (WtGesture *gesture)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (gesture->editor);
  WtNode node = wt_spot_node (&gesture->now);
  guint link = wt_gesture_find_link (gesture);

  gesture->cursor = "crosshair";
  gesture->spotlight = (WtSpotlight){ 0 };
  if (node != WT_NO_NODE)
    wt_gesture_set_hint (gesture,
                         wt_gesture_node (gesture, node)->filter ? _ ("Click to make %s passive")
                                                                 : _ ("Click to make %s a filter"),
                         wt_gesture_node (gesture, node)->name);
  else if (link != WT_NO_INDEX)
    wt_gesture_set_hint (
        gesture,
        _ ("Drag from here to paint other links into tree %u, or click to put this one in tree %u"),
        wt_network_link (snapshot->network, link)->tree, find_next_tree (snapshot, link));
}

static gboolean
click (WtGesture *gesture)
{
  WtNode node = wt_spot_node (&gesture->now);
  guint link = wt_gesture_find_link (gesture);
  g_autoptr (GArray) items = wt_items_new_one (node != WT_NO_NODE ? node : link);

  if (node != WT_NO_NODE)
    wt_command_set_filters (gesture->editor, items, !wt_gesture_node (gesture, node)->filter);
  else if (link != WT_NO_INDEX)
    wt_command_paint_links (gesture->editor, items,
                            find_next_tree (wt_editor_get_snapshot (gesture->editor), link));
  return FALSE;
}

/* The tree of the link on which the drag began, or 0. */
static guint
find_paint (const WtGesture *gesture)
{
  WtGesture beginning = *gesture;
  guint link;

  beginning.now = gesture->start;
  link = wt_gesture_find_link (&beginning);
  return link != WT_NO_INDEX ? wt_network_link (committed (gesture), link)->tree : 0;
}

/* The links that the preview has painted so far, and the one under the pointer. */
static GArray *
list_painted (const WtGesture *gesture)
{
  const WtNetwork *shown = wt_editor_get_network (gesture->editor);
  guint pointed = wt_gesture_find_link (gesture);
  GArray *links = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < wt_network_n_links (shown); i++)
    {
      const WtLinkItem *before = wt_network_link (committed (gesture), i);

      if (i == pointed || wt_network_link (shown, i)->tree != before->tree
          || wt_network_link (shown, i)->lit > before->lit)
        g_array_append_val (links, i);
    }
  return links;
}

static void
drag (WtGesture *gesture)
{
  guint tree = find_paint (gesture);
  g_autoptr (GArray) links = list_painted (gesture);
  g_autoptr (WtNetwork) network = wt_editor_begin (gesture->editor);

  gesture->cursor = tree != 0 ? "crosshair" : "not-allowed";
  if (tree == 0)
    return;
  wt_gesture_set_hint (gesture, _ ("Painting links into tree %u. Escape cancels."), tree);
  wt_edit_paint_links (network, links, tree);
  if (!wt_network_equal (network, wt_editor_get_network (gesture->editor)))
    wt_document_preview (wt_editor_get_document (gesture->editor), network);
}

static void
drop (WtGesture *gesture)
{
  g_autoptr (GArray) links = list_painted (gesture);

  if (find_paint (gesture) != 0)
    wt_command_paint_links (gesture->editor, links, find_paint (gesture));
}

const WtTool wt_paint_tool = {
  .name = "paint",
  .title = N_ ("Paint"),
  .hint = N_ ("Drag from a link across others to paint them into its tree. Click a link for "
              "another tree, or a node for a filter."),
  .key = 'b',
  .hover = hover,
  .click = click,
  .drag = drag,
  .drop = drop,
};
