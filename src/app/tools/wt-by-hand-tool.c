/* Gives wavelengths by hand. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/tools/wt-tool.h"

static void
hover (WtGesture *gesture)
{
  if (gesture->now.pick.kind != WT_PICK_REQUEST)
    return;
  /* A spotlight would fade the very clashes that the user is working on. */
  gesture->spotlight = (WtSpotlight){ 0 };
  gesture->cursor = "pointer";
}

static gboolean
click (WtGesture *gesture)
{
  g_autoptr (GArray) requests = wt_items_new_one (gesture->now.pick.index);

  if (gesture->now.pick.kind != WT_PICK_REQUEST)
    return wt_gesture_select (gesture);

  wt_command_assign (gesture->editor, requests, wt_editor_get_brush (gesture->editor));
  return FALSE;
}

const WtTool wt_by_hand_tool = {
  .name = "colour",
  .title = N_ ("Colour"),
  .hint = N_ ("Pick a wavelength below the digraph or with the keys 1 to 9, then click requests. A "
              "second click takes it away."),
  .key = 'c',
  .on_digraph = TRUE,
  .hover = hover,
  .click = click,
};
