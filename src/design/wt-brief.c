#include "design/wt-brief.h"

#include "model/snapshot/wt-routes.h"
#include "util/wt-union-find.h"

static void
read_links (WtBrief *brief)
{
  const WtNetwork *network = brief->original->network;
  gboolean measured = wt_network_find_unmeasured_link (network) == WT_NO_INDEX;

  brief->site_of = g_new (WtNode, 2 * brief->n_links + 1);
  brief->length = g_new (double, brief->n_links + 1);
  brief->home = g_new0 (guint, brief->n_links + 1);

  for (guint l = 0; l < brief->n_links; l++)
    {
      brief->site_of[2 * l] = wt_network_link (network, l)->from;
      brief->site_of[2 * l + 1] = wt_network_link (network, l)->to;
      brief->length[l] = measured ? wt_network_link (network, l)->km : 1;
      brief->mean_length += brief->length[l] / brief->n_links;
    }
  brief->mean_length = brief->mean_length > 0 ? brief->mean_length : 1;
  brief->ends_at = wt_groups_new (brief->n_sites, brief->site_of, 2 * brief->n_links);
}

static GArray *
pin_route (WtBrief *brief, guint request)
{
  const WtJunctions *junctions = brief->original->junctions;
  g_autoptr (GArray) fibres = wt_route_list_fibres (brief->original, request);
  GArray *ends = fibres->len > 0 ? g_array_new (FALSE, FALSE, sizeof (guint)) : NULL;

  for (guint i = 0; i < fibres->len; i++)
    {
      WtFibre fibre = g_array_index (fibres, WtFibre, i);
      guint link = wt_junctions_fibre_link (junctions, fibre);
      guint end =
          2 * link + (brief->site_of[2 * link] != wt_junctions_fibre_sites (junctions, fibre).from);

      brief->home[link] = wt_junctions_fibre_tree (junctions, fibre) + 1;
      g_array_append_val (ends, end);
    }
  return ends;
}

static GArray *
list_demands (WtBrief *brief)
{
  const WtNetwork *network = brief->original->network;
  GArray *demands = g_array_new (FALSE, FALSE, sizeof (WtDemand));
  g_autoptr (WtUnionFind) islands = wt_union_find_new (brief->n_sites);
  g_autoptr (WtPairMap) unpaired = wt_pair_map_new (); /* the latest demand of each direction */
  g_autofree guint *earlier = g_new (guint, wt_network_n_requests (network) + 1);

  for (guint l = 0; l < brief->n_links; l++)
    wt_union_find_join (islands, brief->site_of[2 * l], brief->site_of[2 * l + 1]);
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      const WtRequestItem *item = wt_network_request (network, r);
      WtDemand demand = { { item->from, item->to },
                          item->count * item->width,
                          r,
                          WT_NO_INDEX,
                          brief->all_filters && !item->two_way };
      gboolean pairs =
          !item->two_way && !item->locked && item->diverse == NULL && !brief->all_filters;
      guint partner = WT_NO_INDEX;

      if (wt_union_find_leader (islands, item->from) != wt_union_find_leader (islands, item->to))
        continue;
      if (pairs && wt_pair_map_lookup (unpaired, item->to, item->from, &partner)
          && partner != WT_NO_INDEX)
        {
          WtDemand *there = &g_array_index (demands, WtDemand, partner);

          there->reverse = r;
          there->weight = MAX (there->weight, demand.weight);
          wt_pair_map_insert (unpaired, item->to, item->from, earlier[partner]);
          continue;
        }
      if (!wt_pair_map_lookup (unpaired, item->from, item->to, &earlier[demands->len]))
        earlier[demands->len] = WT_NO_INDEX;
      if (pairs)
        wt_pair_map_insert (unpaired, item->from, item->to, demands->len);
      demand.pinned = item->locked ? pin_route (brief, r) : NULL;
      g_array_append_val (demands, demand);
    }
  return demands;
}

/* Equals are scattered, since requests are often listed source by source, and that would fill one
 * tree before the next. */
static int
compare_demands (gconstpointer first, gconstpointer second)
{
  const WtDemand *a = first;
  const WtDemand *b = second;
  guint ours = a->request * 2654435761U;
  guint theirs = b->request * 2654435761U;

  if ((a->pinned == NULL) != (b->pinned == NULL))
    return a->pinned != NULL ? -1 : 1;
  if (a->weight != b->weight)
    return a->weight > b->weight ? -1 : 1;
  return (ours > theirs) - (ours < theirs);
}

static void
link_diverse (WtBrief *brief)
{
  g_autoptr (GHashTable) first_of = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint d = 0; d < brief->n_demands; d++)
    {
      const char *label =
          wt_network_request (brief->original->network, brief->demands[d].request)->diverse;
      WtDemand *first = label != NULL ? g_hash_table_lookup (first_of, label) : NULL;

      brief->demands[d].next_diverse = first != NULL ? first->next_diverse : d;
      if (first != NULL)
        first->next_diverse = d;
      else if (label != NULL)
        g_hash_table_insert (first_of, (char *) label, &brief->demands[d]);
      brief->needs_links |= first != NULL;
    }
}

static WtSender
describe_sender (const WtBrief *brief, guint request)
{
  const WtEquipment *equipment = &wt_network_header (brief->original->network)->equipment;
  const WtRequestItem *item = wt_network_request (brief->original->network, request);
  const WtChannelNoise *channel =
      &brief->channels[wt_equipment_find_mode (equipment, item->mode) - equipment->modes];

  return (WtSender){ channel, item->count * channel->broadband };
}

static void
add_senders (WtBrief *brief)
{
  brief->channels =
      wt_list_channel_noise (&wt_network_header (brief->original->network)->equipment);
  for (WtDemand *demand = brief->demands; demand < brief->demands + brief->n_demands; demand++)
    {
      demand->senders[0] = describe_sender (brief, demand->request);
      if (demand->reverse != WT_NO_INDEX)
        demand->senders[1] = describe_sender (brief, demand->reverse);
      else if (wt_network_request (brief->original->network, demand->request)->two_way)
        demand->senders[1] = demand->senders[0];
    }
}

WtBrief *
wt_brief_new (const WtSnapshot *original, double max_km, gboolean must_reach)
{
  g_return_val_if_fail (original != NULL && max_km >= 0, NULL);

  WtBrief *brief = g_new0 (WtBrief, 1);
  GArray *demands;

  brief->original = wt_snapshot_ref (original);
  brief->n_sites = wt_network_n_nodes (original->network);
  brief->n_links = wt_network_n_links (original->network);
  brief->max_km = max_km;
  brief->needs_links = max_km > 0 || must_reach;
  brief->all_filters = original->junctions->n_filters == brief->n_sites;
  read_links (brief);
  demands = list_demands (brief);
  g_array_sort (demands, compare_demands);
  brief->n_demands = demands->len;
  brief->demands = (WtDemand *) (void *) g_array_free (demands, FALSE);
  link_diverse (brief);
  if (must_reach)
    add_senders (brief);
  return brief;
}

void
wt_brief_free (WtBrief *brief)
{
  for (guint d = 0; d < brief->n_demands; d++)
    g_clear_pointer (&brief->demands[d].pinned, g_array_unref);
  g_free (brief->demands);
  g_free (brief->home);
  g_free (brief->channels);
  g_free (brief->length);
  wt_groups_free (brief->ends_at);
  g_free (brief->site_of);
  wt_snapshot_unref (brief->original);
  g_free (brief);
}

guint
wt_brief_find_bound (const WtBrief *brief)
{
  g_return_val_if_fail (brief != NULL, 0);

  g_autofree guint *sent = g_new0 (guint, brief->n_sites + 1);
  g_autofree guint *received = g_new0 (guint, brief->n_sites + 1);
  guint bound = 0;

  for (guint i = 0; i < 2 * brief->n_demands; i++)
    {
      guint r = i % 2 == 0 ? brief->demands[i / 2].request : brief->demands[i / 2].reverse;
      const WtRequestItem *item =
          r != WT_NO_INDEX ? wt_network_request (brief->original->network, r) : NULL;
      guint n_slots = item != NULL ? item->count * item->width : 0;

      if (item == NULL)
        continue;
      bound = MAX (bound, n_slots);
      sent[item->from] += n_slots;
      received[item->to] += n_slots;
      sent[item->to] += item->two_way ? n_slots : 0;
      received[item->from] += item->two_way ? n_slots : 0;
    }
  for (WtNode site = 0; site < brief->n_sites; site++)
    {
      guint degree;

      wt_groups_get (brief->ends_at, site, &degree);
      if (degree > 0)
        bound = MAX (bound, (MAX (sent[site], received[site]) + degree - 1) / degree);
    }
  return bound;
}
