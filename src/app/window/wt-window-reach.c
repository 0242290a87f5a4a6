/* The actions for signal quality and transceiver modes. */

#include "app/dialogs/wt-dialogs.h"
#include "app/dialogs/wt-equipment-dialog.h"
#include "app/editor/wt-commands.h"
#include "app/editor/wt-reach-check.h"
#include "app/window/wt-window-private.h"
#include "model/edit/wt-mode-edits.h"
#include "model/query/wt-modes.h"

static void
set_checking (GSimpleAction *action, GVariant *on, gpointer window)
{
  wt_editor_set_checks_reach (WT_WINDOW (window)->editor, g_variant_get_boolean (on));
}

static void
give_mode (WtEditor *editor, const GArray *requests, GVariant *name)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GError) error = NULL;

  wt_edit_set_modes (network, requests, g_variant_get_string (name, NULL), &error);
  wt_command_conclude (editor, network, error);
}

static void
set_mode (GSimpleAction *action, GVariant *name, gpointer window)
{
  WtEditor *editor = WT_WINDOW (window)->editor;

  give_mode (editor, wt_editor_get_selected (editor, WT_ITEM_REQUEST), name);
}

static void
set_mode_for_all (GSimpleAction *action, GVariant *name, gpointer window)
{
  give_mode (WT_WINDOW (window)->editor, NULL, name);
}

static void
edit_equipment (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  if (!wt_has_dialog (window))
    wt_present_dialog (window, wt_equipment_dialog_new (WT_WINDOW (window)->editor));
}

static void
select_worst (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtEditor *editor = WT_WINDOW (window)->editor;

  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_REQUEST, wt_editor_get_reach (editor)->worst),
                    FALSE);
  wt_window_show_sidebar (window);
  wt_inspector_show_noise (WT_WINDOW (window)->inspector);
}

static void
select_failing (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtEditor *editor = WT_WINDOW (window)->editor;
  g_autoptr (GArray) failing = wt_reach_list (wt_editor_get_reach (editor), WT_REACH_FAILS);

  wt_editor_select_items (editor, WT_ITEM_REQUEST, failing);
  wt_window_show_sidebar (window);
}

static gboolean
lacks_length (const WtLinkItem *link)
{
  return link->lit && link->km < 0;
}

static void
select_unmeasured (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const WtNetwork *network = wt_window_get_network (window);
  WtSelection *selection = wt_selection_new ();

  for (guint i = 0; i < wt_network_n_links (network); i++)
    if (lacks_length (wt_network_link (network, i)))
      wt_selection_set (selection, WT_ITEM_LINK, wt_network_link (network, i)->id, TRUE);
  wt_editor_take_selection (WT_WINDOW (window)->editor, selection);
  wt_window_show_sidebar (window);
}

static gboolean
has_unmeasured_link (const WtNetwork *network)
{
  for (guint i = 0; i < wt_network_n_links (network); i++)
    if (lacks_length (wt_network_link (network, i)))
      return TRUE;
  return FALSE;
}

/* Shows in @action the mode that @requests, or all if it is NULL, have in common. */
static void
show_mode (WtWindow *self, const char *action, const GArray *requests)
{
  const WtNetwork *network = wt_window_get_network (self);
  guint n_requests = requests != NULL ? requests->len : wt_network_n_requests (network);
  const char *common = "";

  for (guint i = 0; i < n_requests && (i == 0 || *common != '\0'); i++)
    {
      const char *name = wt_request_get_mode_name (
          network, requests != NULL ? g_array_index (requests, guint, i) : i);

      common = i == 0 || g_str_equal (name, common) ? name : "";
    }
  wt_window_enable (self, action, n_requests > 0);
  wt_window_set_state (self, action, g_variant_new_string (common));
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  const WtReach *reach = wt_editor_get_reach (self->editor);

  if (changes & (WT_CHANGED_SELECTION | WT_CHANGED_NETWORK))
    show_mode (self, "mode", wt_editor_get_selected (self->editor, WT_ITEM_REQUEST));
  if (changes & WT_CHANGED_NETWORK)
    show_mode (self, "mode-for-all", NULL);
  if (!(changes & WT_CHANGED_REACH))
    return;
  wt_window_set_state (self, "check-reach",
                       g_variant_new_boolean (wt_editor_checks_reach (self->editor)));
  wt_window_enable (self, "select-worst", reach != NULL && reach->worst != WT_NO_INDEX);
  wt_window_enable (self, "select-failing", reach != NULL && reach->n_failing > 0);
  wt_window_enable (self, "select-unmeasured",
                    reach != NULL && has_unmeasured_link (wt_window_get_network (self)));
}

void
wt_window_init_reach (WtWindow *self)
{
  static const GActionEntry entries[] = {
    { "check-reach", NULL, NULL, "false", set_checking },
    { "mode", NULL, "s", "''", set_mode },
    { "mode-for-all", NULL, "s", "''", set_mode_for_all },
    { "equipment", edit_equipment },
    { "select-worst", select_worst },
    { "select-failing", select_failing },
    { "select-unmeasured", select_unmeasured },
  };

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
}
