#include "wt-test-networks.h"

#define N_SEEDS 4
#define N_EDITS 1500

static WtNode
find_set (const WtNode *parent, WtNode node)
{
  while (parent[node] != node)
    node = parent[node];
  return node;
}

static void
assert_rules_hold (const WtNetwork *network)
{
  guint n_nodes = wt_network_n_nodes (network);
  g_autofree WtNode *parent = g_new0 (WtNode, n_nodes + 1);

  for (WtNode node = 0; node < n_nodes; node++)
    {
      const char *name = wt_network_node (network, node)->name;

      parent[node] = node;
      g_assert_cmpstr (name, !=, "");
      g_assert_cmpuint (wt_network_find_node (network, name), ==, node);
    }
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      g_assert_cmpuint (MAX (link->from, link->to), <, n_nodes);
      g_assert_cmpuint (link->from, !=, link->to);
      g_assert_cmpuint (wt_network_find_link (network, link->to, link->from), ==, i);
      if (!link->lit)
        continue;
      g_assert_cmpuint (find_set (parent, link->from), !=, find_set (parent, link->to));
      parent[find_set (parent, link->from)] = find_set (parent, link->to);
    }
  for (guint i = 0; i < wt_network_n_requests (network); i++)
    {
      const WtRequestItem *request = wt_network_request (network, i);

      g_assert_cmpuint (MAX (request->from, request->to), <, n_nodes);
      g_assert_cmpuint (request->from, !=, request->to);
      g_assert_cmpuint (request->count, >, 0);
    }
}

/* Text, so that a later edit cannot change what is compared. */
static char *
describe (WtDocument *document)
{
  const WtNetwork *network = wt_document_get_snapshot (document)->network;
  GString *text = g_string_new (NULL);

  assert_rules_hold (network);
  for (WtNode i = 0; i < wt_network_n_nodes (network); i++)
    {
      const WtNodeItem *node = wt_network_node (network, i);

      g_string_append_printf (text, "%s %g %g;", node->name, node->at.x, node->at.y);
    }
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      g_string_append_printf (text, "%u-%u %d %g;", link->from, link->to, link->lit, link->km);
    }
  for (guint i = 0; i < wt_network_n_requests (network); i++)
    {
      const WtRequestItem *request = wt_network_request (network, i);

      g_string_append_printf (text, ";%u>%u %u %s", request->from, request->to, request->count,
                              request->name != NULL ? request->name : "");
      for (guint w = 0; w < request->n_wavelengths; w++)
        g_string_append_printf (text, " %u", request->wavelengths[w]);
    }
  return g_string_free (text, FALSE);
}

static void
assert_shows (WtDocument *document, const char *expected)
{
  g_autofree char *shown = describe (document);

  g_assert_cmpstr (shown, ==, expected);
}

static void
test_random_edits (void)
{
  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtDocument) document = wt_document_new ();
      g_autoptr (GPtrArray) steps = g_ptr_array_new_with_free_func (g_free);

      g_ptr_array_add (steps, describe (document));
      while (steps->len <= N_EDITS)
        {
          const WtNetwork *before = wt_document_get_committed (document);
          g_autoptr (WtNetwork) network = wt_document_begin (document);

          wt_test_edit_at_random (network, random);
          wt_document_commit (document, network);
          if (wt_document_get_committed (document) != before)
            g_ptr_array_add (steps, describe (document));
        }

      for (guint step = N_EDITS; step > 0; step--)
        {
          wt_document_undo (document);
          assert_shows (document, steps->pdata[step - 1]);
        }
      g_assert_false (wt_document_can_undo (document));
      g_assert_false (wt_document_is_modified (document));
      for (guint step = 1; step <= N_EDITS; step++)
        {
          wt_document_redo (document);
          assert_shows (document, steps->pdata[step]);
        }
      g_assert_false (wt_document_can_redo (document));
    }
}

static void
test_a_preview_is_no_step (void)
{
  g_autoptr (WtNetwork) first = wt_test_five_cycle ();
  g_autoptr (WtNetwork) moved = wt_network_copy (first);
  g_autoptr (WtDocument) document = wt_document_new ();

  wt_test_open (document, first);
  wt_network_move_node (moved, 0, (WtPoint){ 7, 7 });
  wt_document_preview (document, moved);
  g_assert_true (wt_document_get_snapshot (document)->network == moved);
  g_assert_false (wt_document_can_undo (document));
  g_assert_false (wt_document_is_modified (document));

  wt_document_preview (document, NULL);
  g_assert_true (wt_document_get_snapshot (document)->network == first);
}

static void
test_modified_follows_the_saved_step (void)
{
  g_autoptr (WtNetwork) saved = wt_test_network ("AB", "");
  g_autoptr (WtNetwork) other = wt_test_network ("AB BC", "");
  g_autoptr (WtDocument) document = wt_document_new ();

  wt_document_commit (document, saved);
  wt_document_mark_saved (document, saved);
  g_assert_false (wt_document_is_modified (document));
  wt_document_undo (document);
  g_assert_true (wt_document_is_modified (document));

  wt_document_commit (document, other);
  g_assert_true (wt_document_is_modified (document));
  g_assert_false (wt_document_can_redo (document));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/history/random-edits", test_random_edits);
  g_test_add_func ("/history/a-preview-is-no-step", test_a_preview_is_no_step);
  g_test_add_func ("/history/modified-follows-the-saved-step",
                   test_modified_follows_the_saved_step);
  return g_test_run ();
}
