#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/wt-mesh-commands.h"
#include "app/fields/wt-field.h"
#include "app/fields/wt-offers.h"
#include "model/edit/wt-edits.h"
#include "model/edit/wt-typed-values.h"
#include "model/query/wt-cuts.h"

static const WtLinkItem *
link_of (WtEditor *editor, guint link)
{
  return wt_network_link (wt_editor_get_network (editor), link);
}

static char *
describe_from (WtEditor *editor, guint link)
{
  return g_strdup (
      wt_network_node (wt_editor_get_network (editor), link_of (editor, link)->from)->name);
}

static char *
describe_to (WtEditor *editor, guint link)
{
  return g_strdup (
      wt_network_node (wt_editor_get_network (editor), link_of (editor, link)->to)->name);
}

static double
measure_length (WtEditor *editor, guint link)
{
  return link_of (editor, link)->km >= 0 ? link_of (editor, link)->km : NAN;
}

static gboolean
change_length (WtEditor *editor, const GArray *links, const char *typed, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  double km;
  gboolean valid = wt_parse_length (typed, &km, error);

  for (guint i = 0; valid && i < links->len; i++)
    valid = wt_edit_set_length (network, wt_item_at (links, i), km, error);
  return wt_field_conclude (editor, network, valid);
}

static double
measure_lit (WtEditor *editor, guint link)
{
  return link_of (editor, link)->lit;
}

static double
measure_tree (WtEditor *editor, guint link)
{
  return link_of (editor, link)->tree;
}

static gboolean
change_tree (WtEditor *editor, const GArray *links, const char *typed, GError **error)
{
  guint tree;

  if (!wt_parse_count (typed, WT_MAX_TREE_NUMBER, &tree, error))
    return FALSE;
  wt_command_paint_links (editor, links, tree);
  return TRUE;
}

static double
measure_load (WtEditor *editor, guint link, WtNode tail)
{
  const WtLinkItem *item = link_of (editor, link);

  if (!item->lit)
    return NAN;
  return wt_editor_get_load (
      editor, wt_junctions_find_fibre (wt_editor_get_snapshot (editor)->junctions, item, tail));
}

static double
measure_load_onward (WtEditor *editor, guint link)
{
  return measure_load (editor, link, link_of (editor, link)->from);
}

static double
measure_load_back (WtEditor *editor, guint link)
{
  return measure_load (editor, link, link_of (editor, link)->to);
}

static char *
describe_cut (WtEditor *editor, guint link)
{
  WtCut cut = wt_measure_cut (wt_editor_get_snapshot (editor), link);
  GString *text;

  if (cut.n_requests == 0)
    return NULL;
  text = g_string_new (NULL);
  g_string_append_printf (text, ngettext ("%u request", "%u requests", cut.n_requests),
                          cut.n_requests);
  g_string_append (text, ", ");
  g_string_append_printf (text, ngettext ("%u channel", "%u channels", cut.n_channels),
                          cut.n_channels);
  if (cut.n_surviving > 0)
    {
      g_string_append_c (text, '\n');
      g_string_append_printf (text,
                              ngettext ("%u request survives on its backup",
                                        "%u requests survive on their backups", cut.n_surviving),
                              cut.n_surviving);
    }
  return g_string_free (text, FALSE);
}

const WtField wt_link_fields[] = {
  { N_ ("From"), .flags = WT_FIELD_TABLE_ONLY, .width = 10, .describe = describe_from },
  { N_ ("To"), .flags = WT_FIELD_TABLE_ONLY, .width = 10, .describe = describe_to },
  { N_ ("Length (km)"), N_ ("Unknown"), WT_FIELD_MAIN, .width = 8, .measure = measure_length,
    .change = change_length },
  { N_ ("Lit"), .width = 3, .measure = measure_lit, .toggle = wt_command_light_links },
  { N_ ("Closes a loop"), .flags = WT_FIELD_ONE_AT_A_TIME | WT_FIELD_INSPECTOR_ONLY,
    .offer = wt_offer_ways_to_light, .offer_label = N_ ("Light It") },
  { N_ ("Tree"), .flags = WT_FIELD_COUNTS, .width = 3, .measure = measure_tree,
    .change = change_tree, .is_in_use = wt_network_is_mesh },
  /* Translators: the channels on a link, from its first end to its second. */
  { N_ ("Load →"), .flags = WT_FIELD_ONE_AT_A_TIME, .width = 5, .measure = measure_load_onward },
  /* Translators: the channels on a link, from its second end to its first. */
  { N_ ("Load ←"), .flags = WT_FIELD_ONE_AT_A_TIME, .width = 5, .measure = measure_load_back },
  { N_ ("A cut loses"), .flags = WT_FIELD_ONE_AT_A_TIME | WT_FIELD_INSPECTOR_ONLY,
    .describe = describe_cut },
  { NULL },
};
