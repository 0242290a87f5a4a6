#include "wt-test-networks.h"
#include "model/edit/wt-by-hand.h"
#include "model/edit/wt-copy-paste.h"
#include "model/edit/wt-traffic-patterns.h"

static WtEdge
parse_pair (WtNetwork *network, const char *word)
{
  WtEdge ends = { word[0] - 'A', word[1] - 'A' };

  while (wt_network_n_nodes (network) <= MAX (ends.from, ends.to))
    wt_edit_add_node (network, (WtPoint){ 100.0 * wt_network_n_nodes (network), 0 }, NULL);
  return ends;
}

WtNetwork *
wt_test_network (const char *links, const char *requests)
{
  WtNetwork *network = wt_network_new ();

  for (gsize i = 0; i < strlen (links); i += 3)
    {
      WtEdge ends = parse_pair (network, links + i);

      g_assert_cmpuint (wt_edit_connect (network, ends.from, ends.to, NULL), ==, i / 3);
    }
  for (gsize i = 0; i < strlen (requests); i += 3)
    g_assert_true (wt_edit_add_request (network, parse_pair (network, requests + i), NULL));
  return network;
}

WtNetwork *
wt_test_five_cycle (void)
{
  return wt_test_network ("AB BC BD", "AB BC DB BA CD");
}

void
wt_test_open (WtDocument *document, const WtNetwork *network)
{
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);

  wt_document_reset (document, snapshot);
}

static guint
pick (GRand *random, guint n)
{
  return n > 0 ? (guint) g_rand_int_range (random, 0, (int) n) : WT_NO_INDEX;
}

static WtSelection *
select_some (const WtNetwork *network, GRand *random, double share)
{
  WtSelection *selection = wt_selection_new ();

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    for (guint i = 0; i < wt_network_n_items (network, kind); i++)
      wt_selection_set (selection, kind, wt_network_id_at (network, kind, i),
                        g_rand_double (random) < share);
  return selection;
}

void
wt_test_edit_at_random (WtNetwork *network, GRand *random)
{
  static const char *const names[] = { "A", "Hub", " ", "Zürich", "<&>" };
  WtEdge ends = { pick (random, wt_network_n_nodes (network)),
                  pick (random, wt_network_n_nodes (network)) };
  guint link = pick (random, wt_network_n_links (network));
  guint request = pick (random, wt_network_n_requests (network));
  WtPoint point = { pick (random, 500), pick (random, 500) };
  const char *name = names[pick (random, G_N_ELEMENTS (names))];
  gboolean crowded = wt_network_n_nodes (network) > 20 || wt_network_n_requests (network) > 60;
  g_autoptr (WtSelection) selection = select_some (network, random, crowded ? 0.3 : 0.05);
  g_autoptr (GArray) nodes = wt_selection_list (selection, network, WT_ITEM_NODE);
  g_autoptr (WtNetwork) fragment = wt_fragment_extract (network, selection);
  guint kind = ends.from != WT_NO_NODE ? pick (random, 20) : 0;

  if (kind < 2)
    wt_edit_add_node (network, point, NULL);
  else if (kind < 7)
    wt_edit_connect (network, ends.from, ends.to, NULL);
  else if (kind == 7)
    wt_edit_rename_node (network, ends.from, name, NULL);
  else if (kind == 8)
    wt_edit_move_nodes (network, nodes, point);
  else if (kind == 9)
    wt_edit_delete (network, selection);
  else if (kind == 10 && !crowded)
    wt_selection_free (wt_fragment_insert (network, fragment, point, NULL));
  else if (kind == 11 && !crowded)
    wt_add_traffic_pattern (network, WT_PATTERN_HUB, ends.from, 1, NULL, NULL);
  else if (kind <= 13 && link != WT_NO_INDEX)
    wt_edit_set_lit (network, link, !wt_network_link (network, link)->lit);
  else if (kind == 14 && link != WT_NO_INDEX)
    wt_edit_set_length (network, link, point.x, NULL);
  else if (kind == 15 && link != WT_NO_INDEX)
    wt_edit_insert_node (network, link, point, NULL);
  else if (kind == 16 && request != WT_NO_INDEX)
    wt_edit_reverse_request (network, request);
  else if (kind == 17 && request != WT_NO_INDEX)
    wt_edit_change_request (
        network, request,
        &(WtRequestItem){
            .from = ends.from, .to = ends.to, .count = pick (random, 4), .name = name },
        NULL);
  else if (kind == 18 && request != WT_NO_INDEX)
    wt_assign_by_hand (network, request, pick (random, 5));
  else
    wt_edit_add_request (network, ends, NULL);
}
