/* The chips that add a whole pattern of requests at a node. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/tools/wt-tool.h"

static void
hover (WtGesture *gesture)
{
  WtNode node = wt_spot_node (&gesture->now);

  if (node == WT_NO_NODE)
    return;
  gesture->cursor = "copy";
  wt_gesture_set_hint (gesture,
                       wt_editor_get_chip (gesture->editor) == &wt_hub_chip
                           ? _ ("Add requests from %s to every other node of its tree, and back")
                           : _ ("Add a request for every pair of nodes in the tree of %s"),
                       wt_gesture_node (gesture, node)->name);
}

static gboolean
add_pattern (WtGesture *gesture, WtTrafficPattern pattern)
{
  WtNode node = wt_spot_node (&gesture->now);

  if (node != WT_NO_NODE)
    wt_editor_ask_count (gesture->editor, pattern, node);
  else
    wt_editor_tell (gesture->editor, FALSE, "%s", _ ("This chip goes on a node"));
  return FALSE;
}

static gboolean
add_hub (WtGesture *gesture)
{
  return add_pattern (gesture, WT_PATTERN_HUB);
}

static gboolean
add_all (WtGesture *gesture)
{
  return add_pattern (gesture, WT_PATTERN_ALL_TO_ALL);
}

const WtTool wt_hub_chip = {
  .name = "hub",
  .title = N_ ("Hub"),
  .hint = N_ ("Put it on a node, for requests to and from all the others"),
  .icon = "wt-hub-symbolic",
  .hover = hover,
  .click = add_hub,
};

const WtTool wt_all_chip = {
  .name = "all",
  /* Translators: requests between all pairs of nodes. */
  .title = N_ ("All"),
  .hint = N_ ("Put it on a node, for requests between all pairs of its tree"),
  .icon = "wt-all-symbolic",
  .hover = hover,
  .click = add_all,
};
