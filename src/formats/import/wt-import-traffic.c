/* The rules for demands. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/wt-import-builder-private.h"
#include "formats/syntax/wt-strings.h"

static const char *
get_name (const WtMention *mention, const WtNetwork *own)
{
  return mention->listed ? wt_network_node (own, mention->node)->name : mention->id;
}

static gboolean
parse_position (const char *id, double *position)
{
  return wt_parse_number (id, position) && *position >= 0 && *position == floor (*position);
}

/* Whether the ends of the demands are to be taken as positions rather than names: either they are
 * all numbers, or the file lists as many nodes as the target has, under quite other names. */
static gboolean
goes_by_position (const WtImportBuilder *builder, const WtNetwork *own)
{
  gboolean all_named = !builder->expects_positions;
  gboolean any_named = FALSE;
  gboolean all_numbers = TRUE;
  gboolean all_listed = TRUE;

  for (guint i = 0; i < builder->mentions->len; i++)
    {
      const WtMention *mention = wt_import_builder_mention (builder, i);
      gboolean named =
          mention->demanded && wt_import_builder_target_has (builder, get_name (mention, own));
      double position;

      if (!mention->demanded)
        continue;
      all_named &= named;
      any_named |= named;
      all_numbers &= parse_position (get_name (mention, own), &position);
      all_listed &= mention->listed;
    }
  if (all_listed)
    return !any_named && builder->links->len == 0
           && wt_network_n_nodes (own) == wt_network_n_nodes (builder->target);
  return all_numbers && !all_named;
}

static WtNode
find_by_position (WtImportBuilder *builder, const WtMention *mention)
{
  guint n_nodes = wt_network_n_nodes (builder->target);
  double position = mention->node;

  if ((mention->listed || parse_position (mention->id, &position)) && position < n_nodes)
    return (WtNode) position;
  wt_source_fail (builder->source,
                  ngettext ("There is no node “%s”. Numbers count the network’s %u node from 0",
                            "There is no node “%s”. Numbers count the network’s %u nodes from 0",
                            n_nodes),
                  wt_source_quote (builder->source, mention->id), n_nodes);
  return WT_NO_NODE;
}

gboolean
wt_import_builder_match_target (WtImportBuilder *builder, const WtNetwork *own)
{
  WtSource *source = builder->source;
  gboolean by_position = goes_by_position (builder, own);

  for (guint i = 0; i < builder->mentions->len; i++)
    {
      WtMention *mention = wt_import_builder_mention (builder, i);

      if (!mention->demanded)
        continue;
      source->line = mention->line;
      mention->node = by_position ? find_by_position (builder, mention)
                                  : wt_names_find (builder->target_names, get_name (mention, own),
                                                   &source->error);
      if (mention->node == WT_NO_NODE)
        return FALSE;
    }
  source->line = 0;
  if (by_position)
    wt_source_note (source, _ ("Nodes were matched by their position in the network, from 0."));
  return TRUE;
}

gboolean
wt_add_reverse_requests (WtNetwork *network, GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  guint n_requests = wt_network_n_requests (network);
  guint64 n_channels = wt_network_count_channels (network);
  g_autoptr (WtPairMap) asked = wt_pair_map_new ();
  g_autoptr (GArray) missing = g_array_new (FALSE, FALSE, sizeof (WtRequestItem));

  for (guint i = 0; i < n_requests; i++)
    wt_pair_map_insert (asked, wt_network_request (network, i)->from,
                        wt_network_request (network, i)->to, i);
  for (guint i = 0; i < n_requests; i++)
    {
      const WtRequestItem *request = wt_network_request (network, i);
      WtRequestItem reverse = {
        .from = request->to, .to = request->from, .count = request->count, .name = request->name
      };

      if (wt_pair_map_lookup (asked, reverse.from, reverse.to, NULL))
        continue;
      n_channels += reverse.count;
      if (!wt_check_channel_count (n_channels, error))
        return FALSE;
      g_array_append_val (missing, reverse);
    }
  for (guint i = 0; i < missing->len; i++)
    wt_network_add_request (network, &g_array_index (missing, WtRequestItem, i));
  return TRUE;
}

static void
note_skipped (const WtImportBuilder *builder, guint n_loops)
{
  if (builder->n_zero_demands > 0)
    wt_source_note (builder->source,
                    ngettext ("Skipped %u demand of zero.", "Skipped %u demands of zero.",
                              builder->n_zero_demands),
                    builder->n_zero_demands);
  if (n_loops > 0)
    wt_source_note (builder->source,
                    ngettext ("Skipped %u demand from a node to itself.",
                              "Skipped %u demands from a node to itself.", n_loops),
                    n_loops);
  if (builder->has_volumes && builder->options.unit <= 0)
    wt_source_note (builder->source,
                    _ ("With no unit, each demand became one channel, whatever its volume."));
}

gboolean
wt_import_builder_add_requests (WtImportBuilder *builder, WtNetwork *network)
{
  guint n_loops = 0;

  for (guint i = 0; i < builder->demands->len; i++)
    {
      const WtFoundDemand *demand = &g_array_index (builder->demands, WtFoundDemand, i);
      WtRequestItem item = { .from = wt_import_builder_mention (builder, demand->ends.from)->node,
                             .to = wt_import_builder_mention (builder, demand->ends.to)->node,
                             .count = demand->count,
                             .name = demand->name,
                             .extra = demand->extra };

      if (item.from == item.to)
        n_loops++;
      else
        wt_network_add_request (network, &item);
    }
  note_skipped (builder, n_loops);
  return !builder->options.duplex || wt_add_reverse_requests (network, &builder->source->error);
}
