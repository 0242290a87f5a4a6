#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/columns/wt-reading.h"
#include "formats/import/wt-import-builder-private.h"
#include "formats/syntax/wt-strings.h"

/* So that 0.3 in units of 0.1 is three channels, whatever the rounding. */
#define VOLUME_TOLERANCE 1e-12

WtImportBuilder *
wt_import_builder_new (WtSource *source, const WtNetwork *target, const WtImportOptions *options)
{
  WtImportBuilder *builder = g_new0 (WtImportBuilder, 1);

  builder->source = source;
  if (options != NULL)
    builder->options = *options;
  builder->options.ignore_demands &= target == NULL;
  if (builder->options.reading == NULL)
    builder->options.reading = builder->own_reading = wt_reading_new ();
  builder->target = target;
  if (target != NULL)
    builder->target_names = wt_names_new (target);
  builder->mentions = g_array_new (FALSE, FALSE, sizeof (WtMention));
  builder->mention_by_id = g_hash_table_new (g_str_hash, g_str_equal);
  builder->listed = g_array_new (FALSE, FALSE, sizeof (guint));
  builder->links = g_array_new (FALSE, FALSE, sizeof (WtFoundLink));
  builder->link_by_ends = wt_pair_map_new ();
  builder->demands = g_array_new (FALSE, FALSE, sizeof (WtFoundDemand));
  builder->lists = g_ptr_array_new_with_free_func (g_free);
  return builder;
}

void
wt_import_builder_free (WtImportBuilder *builder)
{
  g_clear_pointer (&builder->target_names, wt_names_free);
  g_clear_pointer (&builder->document, wt_network_unref);
  g_clear_pointer (&builder->broken_routes, g_array_unref);
  g_array_unref (builder->mentions);
  g_hash_table_unref (builder->mention_by_id);
  g_array_unref (builder->listed);
  g_array_unref (builder->links);
  wt_pair_map_free (builder->link_by_ends);
  g_array_unref (builder->demands);
  g_ptr_array_unref (builder->lists);
  g_clear_pointer (&builder->own_reading, wt_reading_free);
  g_free (builder);
}

WtSource *
wt_import_builder_get_source (const WtImportBuilder *builder)
{
  g_return_val_if_fail (builder != NULL, NULL);

  return builder->source;
}

WtReading *
wt_import_builder_get_reading (const WtImportBuilder *builder)
{
  g_return_val_if_fail (builder != NULL, NULL);

  return builder->options.reading;
}

const WtNetwork *
wt_import_builder_get_target (const WtImportBuilder *builder)
{
  g_return_val_if_fail (builder != NULL, NULL);

  return builder->target;
}

const WtImportOptions *
wt_import_builder_get_options (const WtImportBuilder *builder)
{
  g_return_val_if_fail (builder != NULL, NULL);

  return &builder->options;
}

WtNode
wt_import_builder_find_in_target (const WtImportBuilder *builder, const char *name)
{
  g_return_val_if_fail (builder != NULL, WT_NO_NODE);

  return builder->target != NULL ? wt_names_find (builder->target_names, name, NULL) : WT_NO_NODE;
}

gboolean
wt_import_builder_target_has (const WtImportBuilder *builder, const char *name)
{
  return wt_import_builder_find_in_target (builder, name) != WT_NO_NODE;
}

/* NULL if @text is NULL or blank. */
static const char *
keep_tidy (WtImportBuilder *builder, const char *text)
{
  g_autofree char *tidy = text != NULL ? wt_tidy (text) : NULL;

  return tidy != NULL && *tidy != '\0' ? wt_source_keep (builder->source, tidy) : NULL;
}

void
wt_import_builder_set_title (WtImportBuilder *builder, const char *title)
{
  g_return_if_fail (builder != NULL);

  if (builder->title == NULL)
    builder->title = keep_tidy (builder, title);
}

void
wt_import_builder_set_description (WtImportBuilder *builder, const char *description)
{
  g_return_if_fail (builder != NULL);

  if (builder->description == NULL)
    builder->description = keep_tidy (builder, description);
}

void
wt_import_builder_set_axes (WtImportBuilder *builder, WtAxes axes)
{
  g_return_if_fail (builder != NULL);

  builder->axes = axes;
}

void
wt_import_builder_expect_degrees (WtImportBuilder *builder)
{
  g_return_if_fail (builder != NULL);

  builder->expects_degrees = TRUE;
}

void
wt_import_builder_expect_positions (WtImportBuilder *builder)
{
  g_return_if_fail (builder != NULL);

  builder->expects_positions = TRUE;
}

void
wt_import_builder_offer_unit (WtImportBuilder *builder)
{
  g_return_if_fail (builder != NULL);

  builder->offers_unit = TRUE;
}

void
wt_import_builder_offer_traffic (WtImportBuilder *builder)
{
  g_return_if_fail (builder != NULL);

  builder->has_demands = builder->offers_traffic = TRUE;
}

gboolean
wt_import_builder_awaits_traffic (const WtImportBuilder *builder)
{
  g_return_val_if_fail (builder != NULL, FALSE);

  return builder->offers_traffic && !builder->options.ignore_demands;
}

static guint
find_mention (const WtImportBuilder *builder, const char *id)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (builder->mention_by_id, id)) - 1;
}

gboolean
wt_import_builder_has_node (const WtImportBuilder *builder, const char *id)
{
  guint index = find_mention (builder, id);

  return index != WT_NO_INDEX && wt_import_builder_mention (builder, index)->listed;
}

gboolean
wt_import_builder_has_link (const WtImportBuilder *builder, const char *a, const char *b)
{
  guint first = find_mention (builder, a);
  guint second = find_mention (builder, b);

  return first != WT_NO_INDEX && second != WT_NO_INDEX
         && wt_pair_map_lookup (builder->link_by_ends, MIN (first, second), MAX (first, second),
                                NULL);
}

WtImportedNode *
wt_import_builder_find_node (WtImportBuilder *builder, const char *id)
{
  return wt_import_builder_has_node (builder, id)
             ? &wt_import_builder_mention (builder, find_mention (builder, id))->details
             : NULL;
}

static gboolean
mention (WtImportBuilder *builder, const char *id, guint *index)
{
  WtMention added = { .line = builder->source->line, .node = WT_NO_NODE };

  *index = find_mention (builder, id);
  if (*index != WT_NO_INDEX)
    return TRUE;
  if (!wt_check_node_count (builder->mentions->len + 1, &builder->source->error))
    return FALSE;

  *index = builder->mentions->len;
  added.id = wt_source_keep (builder->source, id);
  g_array_append_val (builder->mentions, added);
  g_hash_table_insert (builder->mention_by_id, (char *) added.id, GUINT_TO_POINTER (*index + 1));
  return TRUE;
}

gboolean
wt_import_builder_mention_node (WtImportBuilder *builder, const char *id)
{
  guint index;

  return mention (builder, id, &index);
}

static gboolean
mention_ends (WtImportBuilder *builder, const char *from, const char *to, WtEdge *ends)
{
  if (from == NULL || *from == '\0')
    return wt_source_fail (builder->source, _ ("The source node is missing"));
  if (to == NULL || *to == '\0')
    return wt_source_fail (builder->source, _ ("The target node is missing"));
  return mention (builder, from, &ends->from) && mention (builder, to, &ends->to);
}

gboolean
wt_import_builder_add_node (WtImportBuilder *builder, const char *id, const WtImportedNode *node)
{
  g_return_val_if_fail (builder != NULL, FALSE);
  g_return_val_if_fail (node != NULL, FALSE);

  WtImportedNode details = *node;
  WtMention *slot;
  guint index;

  details.label = keep_tidy (builder, node->label);
  if (details.label == NULL)
    details.label = keep_tidy (builder, id);
  if (id == NULL || details.label == NULL)
    return wt_source_fail (builder->source, _ ("The node has no id"));
  if (!wt_check_name_length (details.label, &builder->source->error)
      || !mention (builder, id, &index))
    return FALSE;

  slot = wt_import_builder_mention (builder, index);
  if (slot->listed)
    return wt_source_fail (builder->source, _ ("There is already a node with the id “%s”"),
                           wt_source_quote (builder->source, id));
  details.extra = wt_source_keep (builder->source, node->extra);
  slot->details = details;
  slot->listed = TRUE;
  g_array_append_val (builder->listed, index);
  return TRUE;
}

static void
merge_link (WtImportedLink *kept, WtImportedLink parallel)
{
  if (parallel.km >= 0 && (kept->km < 0 || parallel.km < kept->km))
    kept->km = parallel.km;
  kept->light = MIN (kept->light, parallel.light);
}

gboolean
wt_import_builder_add_link (WtImportBuilder *builder,
                            const char *from,
                            const char *to,
                            WtImportedLink link)
{
  WtFoundLink found = { .details = link };
  guint low;
  guint high;
  guint index;

  g_return_val_if_fail (builder != NULL, FALSE);

  if (!mention_ends (builder, from, to, &found.ends))
    return FALSE;
  low = MIN (found.ends.from, found.ends.to);
  high = MAX (found.ends.from, found.ends.to);
  wt_import_builder_mention (builder, low)->linked =
      wt_import_builder_mention (builder, high)->linked = TRUE;

  if (low == high)
    builder->n_loops++;
  else if (wt_pair_map_lookup (builder->link_by_ends, low, high, &index))
    {
      merge_link (&g_array_index (builder->links, WtFoundLink, index).details, link);
      builder->n_merged++;
    }
  else if (builder->links->len == WT_MAX_IMPORTED_LINKS)
    return wt_source_refuse (builder->source, WT_ERROR_LIMIT,
                             _ ("The network would pass the limit of 1,000,000 links"));
  else
    {
      wt_pair_map_insert (builder->link_by_ends, low, high, builder->links->len);
      g_array_append_val (builder->links, found);
    }
  return TRUE;
}

static double
count_channels (const WtImportBuilder *builder, WtImportedDemand demand)
{
  if (!demand.is_volume)
    return demand.amount;
  if (builder->options.unit <= 0)
    return 1;
  return fmax (1, ceil (demand.amount / builder->options.unit * (1 - VOLUME_TOLERANCE)));
}

static gconstpointer
keep_list (WtImportBuilder *builder, gconstpointer list, gsize size)
{
  if (size == 0)
    return NULL;
  g_ptr_array_add (builder->lists, g_memdup2 (list, size));
  return builder->lists->pdata[builder->lists->len - 1];
}

static WtRequestItem
keep_request (WtImportBuilder *builder, const WtImportedDemand *demand)
{
  return (WtRequestItem){
    .count = (guint) fmin (count_channels (builder, *demand), G_MAXUINT),
    .name = keep_tidy (builder, demand->name),
    .wavelengths =
        keep_list (builder, demand->wavelengths, demand->n_wavelengths * sizeof (WtWavelength)),
    .n_wavelengths = demand->n_wavelengths,
    .locked = demand->locked,
    .two_way = demand->two_way,
    .width = MAX (demand->width, 1),
    .route = keep_list (builder, demand->route, demand->n_route * sizeof (WtNode)),
    .n_route = demand->n_route,
    .diverse = keep_tidy (builder, demand->diverse),
    .mode = wt_source_keep (builder->source, demand->mode),
    .extra = wt_source_keep (builder->source, demand->extra),
  };
}

static gboolean
check_names (WtImportBuilder *builder, const WtRequestItem *request)
{
  const char *const names[] = { request->name, request->diverse, request->mode };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (names[i] != NULL && !wt_check_name_length (names[i], &builder->source->error))
      return FALSE;
  return TRUE;
}

gboolean
wt_import_builder_add_demand (WtImportBuilder *builder,
                              const char *from,
                              const char *to,
                              WtImportedDemand demand)
{
  WtFoundDemand found;

  g_return_val_if_fail (builder != NULL, FALSE);

  builder->has_demands = TRUE;
  if (builder->options.ignore_demands)
    return TRUE;
  if (!mention_ends (builder, from, to, &found.ends))
    return FALSE;
  if (demand.amount < 0)
    return wt_source_fail (builder->source, _ ("A demand cannot be negative"));
  if (!demand.is_volume && demand.amount != floor (demand.amount))
    return wt_source_fail (builder->source,
                           _ ("A count of channels must be a whole number. If this is a volume "
                              "of traffic, call its column “volume”"));

  wt_import_builder_mention (builder, found.ends.from)->demanded = TRUE;
  wt_import_builder_mention (builder, found.ends.to)->demanded = TRUE;
  builder->has_volumes |= demand.is_volume;
  if (demand.amount == 0)
    {
      builder->n_zero_demands += found.ends.from != found.ends.to;
      return TRUE;
    }

  found.request = keep_request (builder, &demand);
  builder->n_lost_locks += demand.lost_lock;
  builder->n_channels += (guint64) found.request.count * found.request.width;
  if (!wt_check_channel_count (builder->n_channels, &builder->source->error)
      || !check_names (builder, &found.request))
    return FALSE;
  g_array_append_val (builder->demands, found);
  return TRUE;
}

/* A lock means a frequency, so it needs the same grid. */
static gboolean
add_request_of_document (WtImportBuilder *builder, const WtRequestItem *request)
{
  const WtNetwork *document = builder->document;
  const WtGrid *target_grid = &wt_network_header (builder->target)->grid;
  WtGrid grid = wt_network_header (document)->grid;
  g_autofree WtNode *route = g_new (WtNode, request->n_route);
  WtImportedDemand demand = { .amount = request->count,
                              .name = request->name,
                              .width = request->width,
                              .two_way = request->two_way,
                              .diverse = request->diverse,
                              .mode = request->mode,
                              .route = route,
                              .n_route = request->n_route,
                              .wavelengths = request->wavelengths,
                              .extra = request->extra };

  for (guint i = 0; i < request->n_route; i++)
    route[i] = request->route[i] == WT_NO_NODE
                   ? WT_NO_NODE
                   : wt_import_builder_find_in_target (
                       builder, wt_network_node (document, request->route[i])->name);
  grid.n_channels = target_grid->n_channels;
  demand.locked = request->locked && wt_grid_equal (&grid, target_grid);
  demand.lost_lock = request->locked && !demand.locked;
  demand.n_wavelengths = demand.locked ? request->n_wavelengths : 0;
  return wt_import_builder_add_demand (builder, wt_network_node (document, request->from)->name,
                                       wt_network_node (document, request->to)->name, demand);
}

gboolean
wt_import_builder_take_document (WtImportBuilder *builder,
                                 const WtNetwork *document,
                                 guint version,
                                 GArray *broken_routes)
{
  g_return_val_if_fail (builder != NULL, FALSE);

  builder->document = wt_network_ref (document);
  builder->version = builder->target == NULL ? version : 0;
  if (builder->target == NULL && broken_routes->len > 0)
    builder->broken_routes = g_array_ref (broken_routes);
  builder->source->line = 0;
  for (guint i = 0; builder->target != NULL && i < wt_network_n_requests (document); i++)
    if (!add_request_of_document (builder, wt_network_request (document, i)))
      return FALSE;
  return TRUE;
}

static gboolean
check_all_listed (WtImportBuilder *builder)
{
  if (builder->listed->len == 0 && builder->has_demands)
    return wt_source_fail (builder->source,
                           _ ("This file holds traffic but no network. Open the network first, "
                              "and then import this file as its traffic"));
  for (guint i = 0; i < builder->mentions->len; i++)
    if (!wt_import_builder_mention (builder, i)->listed)
      {
        builder->source->line = wt_import_builder_mention (builder, i)->line;
        return wt_source_fail (
            builder->source, _ ("No node has the id “%s”"),
            wt_source_quote (builder->source, wt_import_builder_mention (builder, i)->id));
      }
  return builder->listed->len > 0
         || wt_source_fail (builder->source, _ ("The file holds no nodes"));
}

static WtNetwork *
finish_network (WtImportBuilder *builder)
{
  g_autoptr (WtNetwork) network = NULL;

  if (builder->document != NULL)
    return g_steal_pointer (&builder->document);
  if (!check_all_listed (builder))
    return NULL;
  network = wt_import_builder_build_network (builder);
  return wt_import_builder_add_requests (builder, network) ? g_steal_pointer (&network) : NULL;
}

static WtNetwork *
finish_traffic (WtImportBuilder *builder)
{
  g_autoptr (WtNetwork) network = wt_network_copy (builder->target);
  g_autoptr (WtNetwork) own = wt_import_builder_build_network (builder);
  WtHeader header = *wt_network_header (network);

  if (!builder->has_demands)
    {
      wt_source_fail (builder->source, _ ("The file holds no requests or demands"));
      return NULL;
    }
  header.by_hand = FALSE;
  wt_network_set_header (network, &header);
  wt_network_clear_requests (network);
  if (!wt_import_builder_match_target (builder, own)
      || !wt_import_builder_add_requests (builder, network))
    return NULL;
  return g_steal_pointer (&network);
}

WtImport *
wt_import_builder_finish (WtImportBuilder *builder)
{
  g_return_val_if_fail (builder != NULL, NULL);

  WtImport import = { .native = builder->document != NULL && builder->target == NULL,
                      .version = builder->version,
                      .has_demands = builder->has_demands,
                      .may_be_traffic = builder->may_be_traffic,
                      .has_volumes = builder->has_volumes || builder->offers_unit };

  builder->source->line = 0;
  builder->source->list = NULL;
  import.network = builder->target != NULL ? finish_traffic (builder) : finish_network (builder);
  if (import.network == NULL)
    return NULL;
  if (builder->source->notice->len > 0)
    import.notice = g_strdup (builder->source->notice->str);
  import.broken_routes = g_steal_pointer (&builder->broken_routes);
  return g_memdup2 (&import, sizeof import);
}

void
wt_import_builder_suspect_traffic (WtImportBuilder *builder)
{
  g_return_if_fail (builder != NULL);

  builder->may_be_traffic = TRUE;
}
