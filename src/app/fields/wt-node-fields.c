#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-mesh-commands.h"
#include "app/fields/wt-field.h"
#include "app/fields/wt-offers.h"
#include "model/edit/wt-edits.h"

static char *
describe_name (WtEditor *editor, guint node)
{
  return g_strdup (wt_network_node (wt_editor_get_network (editor), node)->name);
}

static gboolean
change_name (WtEditor *editor, const GArray *nodes, const char *typed, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  return wt_field_conclude (editor, network,
                            wt_edit_rename_node (network, wt_item_at (nodes, 0), typed, error));
}

static double
count_links (WtEditor *editor, guint node)
{
  return wt_editor_get_node_totals (editor, node)->n_links;
}

static double
count_sent (WtEditor *editor, guint node)
{
  return wt_editor_get_node_totals (editor, node)->n_sent;
}

static double
count_received (WtEditor *editor, guint node)
{
  return wt_editor_get_node_totals (editor, node)->n_received;
}

static double
measure_filter (WtEditor *editor, guint node)
{
  return wt_network_node (wt_editor_get_network (editor), node)->filter;
}

const WtField wt_node_fields[] = {
  { N_ ("Name"), .flags = WT_FIELD_ONE_AT_A_TIME | WT_FIELD_MAIN, .width = 16,
    .describe = describe_name, .change = change_name },
  { N_ ("Filter"), .width = 3, .measure = measure_filter, .toggle = wt_command_set_filters,
    .is_in_use = wt_network_is_mesh },
  { N_ ("With a filter"), .flags = WT_FIELD_ONE_AT_A_TIME | WT_FIELD_INSPECTOR_ONLY,
    .describe = wt_offer_filter_count, .is_in_use = wt_network_is_mesh },
  { N_ ("Links"), .flags = WT_FIELD_TABLE_ONLY, .width = 4, .measure = count_links },
  /* Translators: the channels that a node sends. */
  { N_ ("Sends"), .flags = WT_FIELD_ONE_AT_A_TIME, .width = 5, .measure = count_sent },
  /* Translators: the channels that a node receives. */
  { N_ ("Receives"), .flags = WT_FIELD_ONE_AT_A_TIME, .width = 5, .measure = count_received },
  { NULL },
};
