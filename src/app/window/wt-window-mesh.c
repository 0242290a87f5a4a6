/* The actions for trees, filters, routes and locks. */
#include "app/dialogs/wt-design-dialog.h"
#include "app/dialogs/wt-dialogs.h"
#include "app/editor/wt-mesh-commands.h"
#include "app/window/wt-window-private.h"
#include "model/network/wt-limits.h"

static void
set_filter (GSimpleAction *action, GVariant *filter, gpointer window)
{
  g_autoptr (GArray) nodes = wt_window_copy_selected (window, WT_ITEM_NODE);

  wt_command_set_filters (WT_WINDOW (window)->editor, nodes, g_variant_get_boolean (filter));
}

static void
set_tree (GSimpleAction *action, GVariant *number, gpointer window)
{
  g_autoptr (GArray) links = wt_window_copy_selected (window, WT_ITEM_LINK);
  guint tree = g_variant_get_uint32 (number);

  if (tree >= WT_FIRST_TREE && tree <= WT_MAX_TREE_NUMBER)
    wt_command_paint_links (WT_WINDOW (window)->editor, links, tree);
}

static void
swap (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (GArray) links = wt_window_copy_selected (window, WT_ITEM_LINK);

  wt_command_light_links (WT_WINDOW (window)->editor, links, TRUE);
}

static void
swap_with (GSimpleAction *action, GVariant *other, gpointer window)
{
  WtEditor *editor = WT_WINDOW (window)->editor;

  if (g_variant_get_uint32 (other) < wt_network_n_links (wt_editor_get_network (editor)))
    wt_command_swap_links (editor, wt_editor_get_sole_selected (editor).index,
                           g_variant_get_uint32 (other));
}

static void
light_with_filter (GSimpleAction *action, GVariant *node, gpointer window)
{
  WtEditor *editor = WT_WINDOW (window)->editor;

  if (g_variant_get_uint32 (node) < wt_network_n_nodes (wt_editor_get_network (editor)))
    wt_command_light_with_filter (editor, wt_editor_get_sole_selected (editor).index,
                                  g_variant_get_uint32 (node));
}

/* For the link that was added last. */
static void
offer_ways_to_light (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  guint n_links = wt_network_n_links (wt_window_get_network (self));

  if (n_links == 0)
    return;
  wt_editor_select (self->editor, wt_pick_of_item (WT_ITEM_LINK, n_links - 1), FALSE);
  wt_window_show_sidebar (self);
  wt_inspector_show_offer (self->inspector);
}

static void
set_route (GSimpleAction *action, GVariant *route, gpointer window)
{
  WtEditor *editor = WT_WINDOW (window)->editor;
  g_autoptr (GArray) sites = g_array_new (FALSE, FALSE, sizeof (WtNode));

  for (gsize i = 0; i < g_variant_n_children (route); i++)
    {
      WtNode site;

      g_variant_get_child (route, i, "u", &site);
      site = site < wt_network_n_nodes (wt_editor_get_network (editor)) ? site : WT_NO_NODE;
      g_array_append_val (sites, site);
    }
  if (g_action_get_enabled (G_ACTION (action)))
    wt_command_set_route (editor, wt_editor_get_sole_selected (editor).index,
                          sites->len > 0 ? sites : NULL);
}

static void
set_two_way (GSimpleAction *action, GVariant *two_way, gpointer window)
{
  g_autoptr (GArray) requests = wt_window_copy_selected (window, WT_ITEM_REQUEST);

  wt_command_set_two_way (WT_WINDOW (window)->editor, requests, g_variant_get_boolean (two_way));
}

static void
make_all_two_way (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_command_make_all_two_way (WT_WINDOW (window)->editor);
}

static void
set_locked (GSimpleAction *action, GVariant *locked, gpointer window)
{
  g_autoptr (GArray) requests = wt_window_copy_selected (window, WT_ITEM_REQUEST);

  wt_command_lock (WT_WINDOW (window)->editor, requests, g_variant_get_boolean (locked));
}

static void
lock_plan (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_command_lock_plan (WT_WINDOW (window)->editor, TRUE);
}

static void
unlock_plan (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_command_lock_plan (WT_WINDOW (window)->editor, FALSE);
}

static void
design (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  GtkWindow *dialog;

  if (wt_has_dialog (window))
    return;
  dialog = wt_design_dialog_new (self->editor);
  wt_signal_follow (dialog, "applied", wt_banner_withdraw_offer, self->banner);
  wt_present_dialog (window, dialog);
}

static void
protect (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (GArray) requests = wt_window_copy_selected (window, WT_ITEM_REQUEST);

  wt_command_protect (WT_WINDOW (window)->editor, requests);
}

static void
protect_all (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_command_protect (WT_WINDOW (window)->editor, NULL);
}

static void
show_switch (WtWindow *self, const char *action, guint n_on, guint n_items)
{
  wt_window_enable (self, action, n_items > 0);
  wt_window_set_state (self, action, g_variant_new_boolean (n_items > 0 && n_on == n_items));
}

static void
follow_selection (WtWindow *self)
{
  const WtNetwork *network = wt_window_get_network (self);
  const GArray *nodes = wt_editor_get_selected (self->editor, WT_ITEM_NODE);
  const GArray *requests = wt_editor_get_selected (self->editor, WT_ITEM_REQUEST);
  WtPick sole = wt_editor_get_sole_selected (self->editor);
  const WtRequestItem *routed =
      sole.kind == WT_PICK_REQUEST ? wt_network_request (network, sole.index) : NULL;
  guint n_filters = 0;
  guint n_two_way = 0;
  guint n_locked = 0;

  for (guint i = 0; i < nodes->len; i++)
    n_filters += wt_network_node (network, g_array_index (nodes, guint, i))->filter;
  for (guint i = 0; i < requests->len; i++)
    {
      n_two_way += wt_network_request (network, g_array_index (requests, guint, i))->two_way;
      n_locked += wt_network_request (network, g_array_index (requests, guint, i))->locked;
    }
  show_switch (self, "filter", n_filters, nodes->len);
  show_switch (self, "two-way", n_two_way, requests->len);
  show_switch (self, "locked", n_locked, requests->len);
  wt_window_enable (self, "protect", requests->len > 0 && wt_editor_has_mesh (self->editor));
  wt_window_enable (self, "tree", wt_editor_get_selected (self->editor, WT_ITEM_LINK)->len > 0);
  wt_window_enable (self, "swap", sole.kind == WT_PICK_LINK);
  wt_window_enable (self, "swap-with", sole.kind == WT_PICK_LINK);
  wt_window_enable (self, "light-with-filter", sole.kind == WT_PICK_LINK);
  wt_window_enable (self, "route", routed != NULL);
  if (routed != NULL)
    wt_window_set_state (self, "route",
                         g_variant_new_fixed_array (G_VARIANT_TYPE_UINT32, routed->route,
                                                    routed->n_route, sizeof (WtNode)));
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  const WtNetwork *network = wt_window_get_network (self);
  const WtPlan *plan = wt_editor_get_plan (self->editor);

  if (changes & (WT_CHANGED_SELECTION | WT_CHANGED_NETWORK))
    follow_selection (self);
  if (changes & (WT_CHANGED_WAVELENGTHS | WT_CHANGED_NETWORK))
    wt_window_enable (self, "lock-plan",
                      plan != NULL && plan->n_channels > plan->problem->n_locked);
  if (!(changes & WT_CHANGED_NETWORK))
    return;
  wt_window_enable (self, "design", wt_network_n_links (network) > 0);
  gtk_widget_set_visible (self->design_button, wt_editor_has_mesh (self->editor));
  wt_window_enable (self, "unlock-plan", wt_network_has_locks (network));
  wt_window_enable (self, "protect-all",
                    wt_network_n_requests (network) > 0 && wt_editor_has_mesh (self->editor));
  wt_window_enable (self, "all-two-way", wt_network_n_requests (network) > 0);
}

void
wt_window_init_meshes (WtWindow *self)
{
  static const GActionEntry entries[] = {
    { "filter", NULL, NULL, "false", set_filter },
    { "tree", set_tree, "u" },
    { "swap", swap },
    { "swap-with", swap_with, "u" },
    { "light-with-filter", light_with_filter, "u" },
    { "ways-to-light", offer_ways_to_light },
    { "route", NULL, "au", "@au []", set_route },
    { "two-way", NULL, NULL, "false", set_two_way },
    { "all-two-way", make_all_two_way },
    { "locked", NULL, NULL, "false", set_locked },
    { "design", design },
    { "protect", protect },
    { "protect-all", protect_all },
    { "lock-plan", lock_plan },
    { "unlock-plan", unlock_plan },
  };

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
}
