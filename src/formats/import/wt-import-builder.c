#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/wt-import-builder-private.h"
#include "formats/syntax/wt-strings.h"

/* So that 0.3 in units of 0.1 is three channels, whatever the rounding. */
#define VOLUME_TOLERANCE 1e-12

WtDraft *
wt_draft_new (WtSource *source, const WtNetwork *target, const WtImportOptions *options)
{
  WtDraft *draft = g_new0 (WtDraft, 1);

  draft->source = source;
  if (options != NULL)
    draft->options = *options;
  draft->options.ignore_demands &= target == NULL;
  draft->target = target;
  if (target != NULL)
    draft->target_names = wt_names_new (target);
  draft->mentions = g_array_new (FALSE, FALSE, sizeof (WtMention));
  draft->mention_by_id = g_hash_table_new (g_str_hash, g_str_equal);
  draft->listed = g_array_new (FALSE, FALSE, sizeof (guint));
  draft->links = g_array_new (FALSE, FALSE, sizeof (WtFoundLink));
  draft->link_by_ends = wt_pair_map_new ();
  draft->demands = g_array_new (FALSE, FALSE, sizeof (WtFoundDemand));
  return draft;
}

void
wt_draft_free (WtDraft *draft)
{
  g_clear_pointer (&draft->target_names, wt_names_free);
  g_clear_pointer (&draft->document, wt_network_unref);
  g_array_unref (draft->mentions);
  g_hash_table_unref (draft->mention_by_id);
  g_array_unref (draft->listed);
  g_array_unref (draft->links);
  wt_pair_map_free (draft->link_by_ends);
  g_array_unref (draft->demands);
  g_free (draft);
}

const WtNetwork *
wt_draft_get_target (const WtDraft *draft)
{
  return draft->target;
}

const WtImportOptions *
wt_draft_get_options (const WtDraft *draft)
{
  return &draft->options;
}

gboolean
wt_draft_target_has (const WtDraft *draft, const char *name)
{
  return draft->target != NULL && wt_names_find (draft->target_names, name, NULL) != WT_NO_NODE;
}

/* NULL if @text is NULL or blank. */
static const char *
keep_tidy (WtDraft *draft, const char *text)
{
  g_autofree char *tidy = text != NULL ? wt_tidy (text) : NULL;

  return tidy != NULL && *tidy != '\0' ? wt_source_keep (draft->source, tidy) : NULL;
}

void
wt_draft_set_title (WtDraft *draft, const char *title)
{
  if (draft->title == NULL)
    draft->title = keep_tidy (draft, title);
}

void
wt_draft_set_description (WtDraft *draft, const char *description)
{
  if (draft->description == NULL)
    draft->description = keep_tidy (draft, description);
}

void
wt_draft_set_axes (WtDraft *draft, WtAxes axes)
{
  draft->axes = axes;
}

void
wt_draft_expect_degrees (WtDraft *draft)
{
  draft->expects_degrees = TRUE;
}

void
wt_draft_expect_positions (WtDraft *draft)
{
  draft->expects_positions = TRUE;
}

void
wt_draft_offer_unit (WtDraft *draft)
{
  draft->offers_unit = TRUE;
}

static guint
find_mention (const WtDraft *draft, const char *id)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (draft->mention_by_id, id)) - 1;
}

gboolean
wt_draft_has_node (const WtDraft *draft, const char *id)
{
  guint index = find_mention (draft, id);

  return index != WT_NO_INDEX && wt_draft_mention (draft, index)->listed;
}

static gboolean
mention (WtDraft *draft, const char *id, guint *index)
{
  WtMention added = { .line = draft->source->line, .node = WT_NO_NODE };

  *index = find_mention (draft, id);
  if (*index != WT_NO_INDEX)
    return TRUE;
  if (!wt_check_node_count (draft->mentions->len + 1, &draft->source->error))
    return FALSE;

  *index = draft->mentions->len;
  added.id = wt_source_keep (draft->source, id);
  g_array_append_val (draft->mentions, added);
  g_hash_table_insert (draft->mention_by_id, (char *) added.id, GUINT_TO_POINTER (*index + 1));
  return TRUE;
}

gboolean
wt_draft_mention_node (WtDraft *draft, const char *id)
{
  guint index;

  return mention (draft, id, &index);
}

static gboolean
mention_ends (WtDraft *draft, const char *from, const char *to, WtEdge *ends)
{
  if (from == NULL || *from == '\0')
    return wt_source_fail (draft->source, _ ("The source node is missing"));
  if (to == NULL || *to == '\0')
    return wt_source_fail (draft->source, _ ("The target node is missing"));
  return mention (draft, from, &ends->from) && mention (draft, to, &ends->to);
}

gboolean
wt_draft_add_node (WtDraft *draft, const char *id, const WtDraftNode *node)
{
  WtDraftNode details = *node;
  WtMention *slot;
  guint index;

  details.label = keep_tidy (draft, node->label);
  if (details.label == NULL)
    details.label = keep_tidy (draft, id);
  if (id == NULL || details.label == NULL)
    return wt_source_fail (draft->source, _ ("The node has no id"));
  if (!wt_check_name_length (details.label, &draft->source->error) || !mention (draft, id, &index))
    return FALSE;

  slot = wt_draft_mention (draft, index);
  if (slot->listed)
    return wt_source_fail (draft->source, _ ("There is already a node with the id “%s”"),
                           wt_source_quote (draft->source, id));
  details.extra = wt_source_keep (draft->source, node->extra);
  slot->details = details;
  slot->listed = TRUE;
  g_array_append_val (draft->listed, index);
  return TRUE;
}

static void
merge_link (WtDraftLink *kept, WtDraftLink parallel)
{
  if (parallel.km >= 0 && (kept->km < 0 || parallel.km < kept->km))
    kept->km = parallel.km;
  kept->light = MIN (kept->light, parallel.light);
}

gboolean
wt_draft_add_link (WtDraft *draft, const char *from, const char *to, WtDraftLink link)
{
  WtFoundLink found = { .details = link };
  guint low;
  guint high;
  guint index;

  if (!mention_ends (draft, from, to, &found.ends))
    return FALSE;
  low = MIN (found.ends.from, found.ends.to);
  high = MAX (found.ends.from, found.ends.to);
  wt_draft_mention (draft, low)->linked = wt_draft_mention (draft, high)->linked = TRUE;

  if (low == high)
    draft->n_loops++;
  else if (wt_pair_map_lookup (draft->link_by_ends, low, high, &index))
    {
      merge_link (&g_array_index (draft->links, WtFoundLink, index).details, link);
      draft->n_merged++;
    }
  else if (draft->links->len == WT_MAX_IMPORTED_LINKS)
    return wt_source_refuse (draft->source, WT_ERROR_LIMIT,
                             _ ("The network would pass the limit of 1,000,000 links"));
  else
    {
      wt_pair_map_insert (draft->link_by_ends, low, high, draft->links->len);
      g_array_append_val (draft->links, found);
    }
  return TRUE;
}

static double
count_channels (const WtDraft *draft, WtDraftDemand demand)
{
  if (!demand.is_volume)
    return demand.amount;
  if (draft->options.unit <= 0)
    return 1;
  return fmax (1, ceil (demand.amount / draft->options.unit * (1 - VOLUME_TOLERANCE)));
}

gboolean
wt_draft_add_demand (WtDraft *draft, const char *from, const char *to, WtDraftDemand demand)
{
  WtFoundDemand found = { 0 };

  draft->has_demands = TRUE;
  if (draft->options.ignore_demands)
    return TRUE;
  if (!mention_ends (draft, from, to, &found.ends))
    return FALSE;
  if (demand.amount < 0)
    return wt_source_fail (draft->source, _ ("A demand cannot be negative"));
  if (!demand.is_volume && demand.amount != floor (demand.amount))
    return wt_source_fail (draft->source,
                           _ ("A count of channels must be a whole number. If this is a volume "
                              "of traffic, call its column “volume”"));

  wt_draft_mention (draft, found.ends.from)->demanded = TRUE;
  wt_draft_mention (draft, found.ends.to)->demanded = TRUE;
  draft->has_volumes |= demand.is_volume;
  if (demand.amount == 0)
    {
      draft->n_zero_demands += found.ends.from != found.ends.to;
      return TRUE;
    }

  found.count = (guint) fmin (count_channels (draft, demand), G_MAXUINT);
  found.name = keep_tidy (draft, demand.name);
  draft->n_channels += found.count;
  if (!wt_check_channel_count (draft->n_channels, &draft->source->error)
      || (found.name != NULL && !wt_check_name_length (found.name, &draft->source->error)))
    return FALSE;
  g_array_append_val (draft->demands, found);
  return TRUE;
}

gboolean
wt_draft_take_document (WtDraft *draft, const WtNetwork *document)
{
  draft->document = wt_network_ref (document);
  draft->source->line = 0;
  for (guint i = 0; draft->target != NULL && i < wt_network_n_requests (document); i++)
    {
      const WtRequestItem *request = wt_network_request (document, i);

      if (!wt_draft_add_demand (draft, wt_network_node (document, request->from)->name,
                                wt_network_node (document, request->to)->name,
                                (WtDraftDemand){ .amount = request->count, .name = request->name }))
        return FALSE;
      g_array_index (draft->demands, WtFoundDemand, i).extra = request->extra;
    }
  return TRUE;
}

static gboolean
check_all_listed (WtDraft *draft)
{
  if (draft->listed->len == 0 && draft->has_demands)
    return wt_source_fail (draft->source,
                           _ ("This file holds traffic but no network. Open the network first, "
                              "and then import this file as its traffic"));
  for (guint i = 0; i < draft->mentions->len; i++)
    if (!wt_draft_mention (draft, i)->listed)
      {
        draft->source->line = wt_draft_mention (draft, i)->line;
        return wt_source_fail (draft->source, _ ("No node has the id “%s”"),
                               wt_source_quote (draft->source, wt_draft_mention (draft, i)->id));
      }
  return draft->listed->len > 0 || wt_source_fail (draft->source, _ ("The file holds no nodes"));
}

static WtNetwork *
finish_network (WtDraft *draft)
{
  g_autoptr (WtNetwork) network = NULL;

  if (draft->document != NULL)
    return g_steal_pointer (&draft->document);
  if (!check_all_listed (draft))
    return NULL;
  network = wt_draft_build_network (draft);
  return wt_draft_add_requests (draft, network) ? g_steal_pointer (&network) : NULL;
}

static WtNetwork *
finish_traffic (WtDraft *draft)
{
  g_autoptr (WtNetwork) network = wt_network_copy (draft->target);
  g_autoptr (WtNetwork) own = wt_draft_build_network (draft);
  WtHeader header = *wt_network_header (network);

  if (!draft->has_demands)
    {
      wt_source_fail (draft->source, _ ("The file holds no requests or demands"));
      return NULL;
    }
  header.by_hand = FALSE;
  wt_network_set_header (network, &header);
  wt_network_clear_requests (network);
  if (!wt_draft_match_target (draft, own) || !wt_draft_add_requests (draft, network))
    return NULL;
  return g_steal_pointer (&network);
}

WtImport *
wt_draft_finish (WtDraft *draft)
{
  WtImport import = { .native = draft->document != NULL && draft->target == NULL,
                      .has_demands = draft->has_demands,
                      .may_be_traffic = draft->may_be_traffic,
                      .has_volumes = draft->has_volumes || draft->offers_unit };

  draft->source->line = 0;
  draft->source->list = NULL;
  import.network = draft->target != NULL ? finish_traffic (draft) : finish_network (draft);
  if (import.network == NULL)
    return NULL;
  if (draft->source->notice->len > 0)
    import.notice = g_strdup (draft->source->notice->str);
  return g_memdup2 (&import, sizeof import);
}

void
wt_draft_suspect_traffic (WtDraft *draft)
{
  draft->may_be_traffic = TRUE;
}
