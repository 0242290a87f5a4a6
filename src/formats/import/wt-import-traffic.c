/* The rules for demands. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/wt-import-builder-private.h"
#include "formats/syntax/wt-strings.h"
#include "model/edit/wt-traffic-patterns.h"
#include "model/snapshot/wt-router.h"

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

/* A lock means a frequency on a route, so it is lost with that. Where the network offers no choice
 * of routes, none is stored. */
static void
check_route (WtImportBuilder *builder, const WtJunctions *junctions, WtRequestItem *item)
{
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (WtEdge));

  if (wt_route_follow (junctions, item, legs, NULL) == WT_ROUTE_SOUND)
    {
      item->n_route = junctions->has_lit_ring ? item->n_route : 0;
      return;
    }
  builder->n_lost_routes++;
  builder->n_lost_locks += item->locked;
  item->n_route = item->n_wavelengths = 0;
  item->locked = FALSE;
}

static void
note_losses (const WtImportBuilder *builder)
{
  WtSource *source = builder->source;

  if (builder->n_lost_routes > 0)
    wt_source_note (
        source,
        ngettext ("%u request takes the default route, since its own cannot be followed here.",
                  "%u requests take the default route, since their own cannot be followed here.",
                  builder->n_lost_routes),
        builder->n_lost_routes);
  if (builder->n_lost_locks > 0)
    wt_source_note (source,
                    ngettext ("Unlocked %u request whose route or grid is not the same here.",
                              "Unlocked %u requests whose routes or grid are not the same here.",
                              builder->n_lost_locks),
                    builder->n_lost_locks);
}

gboolean
wt_import_builder_add_requests (WtImportBuilder *builder, WtNetwork *network)
{
  WtJunctions *junctions = NULL;
  guint n_loops = 0;

  for (guint i = 0; i < builder->demands->len; i++)
    {
      const WtFoundDemand *demand = &g_array_index (builder->demands, WtFoundDemand, i);
      WtRequestItem item = demand->request;

      item.from = wt_import_builder_mention (builder, demand->ends.from)->node;
      item.to = wt_import_builder_mention (builder, demand->ends.to)->node;
      if (item.n_route > 0 && junctions == NULL)
        junctions = wt_junctions_new (builder->target);
      if (item.n_route > 0)
        check_route (builder, junctions, &item);
      if (item.from == item.to)
        n_loops++;
      else
        wt_network_add_request (network, &item);
    }
  g_clear_pointer (&junctions, wt_junctions_unref);
  note_skipped (builder, n_loops);
  note_losses (builder);
  return !builder->options.duplex || wt_add_reverse_requests (network, &builder->source->error);
}
