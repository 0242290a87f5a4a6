/* What the lessons say of the reduction. */

#include "slide.h"

static guint
count_end_links (const Slide *slide)
{
  g_autoptr (GHashTable) links = g_hash_table_new (NULL, NULL);

  for (guint r = 0; r < slide->instance->n_requests; r++)
    if (wt_request_is_routed (&slide->instance->requests[r]))
      {
        g_hash_table_add (
            links, GUINT_TO_POINTER (wt_fibre_lower_end (slide->instance->requests[r].first)));
        g_hash_table_add (
            links, GUINT_TO_POINTER (wt_fibre_lower_end (slide->instance->requests[r].last)));
      }
  return g_hash_table_size (links);
}

static guint
count_links_left (const Slide *slide)
{
  return slide->instance->forest->n_nodes - slide->instance->forest->n_trees
         - slide->step->contracted_links->len;
}

static void
check_end_links (const Slide *slide)
{
  g_assert_cmpuint (slide->step->marked_links->len, ==, count_end_links (slide));
}

static void
check_irreducible (const Slide *slide)
{
  g_assert_cmpuint (count_links_left (slide), ==, count_end_links (slide));
}

static void
check_one_link (const Slide *slide)
{
  WtEdge named = { slide_node (slide, 1), slide_node (slide, 2) };

  g_assert_cmpmem (slide->step->marked_links->data, slide->step->marked_links->len * sizeof named,
                   &named, sizeof named);
  g_assert_cmpmem (slide->step->pinched_links->data, slide->step->pinched_links->len * sizeof named,
                   &named, sizeof named);
}

static void
check_many_links (const Slide *slide)
{
  g_assert_cmpuint (slide->step->marked_links->len, ==, slide_number (slide, 1));
  g_assert_cmpuint (slide->step->pinched_links->len, ==, slide_number (slide, 1));
}

static void
check_twins (const Slide *slide)
{
  const WtRequest *requests = slide->instance->requests;

  for (guint r = 0; r < slide->instance->n_requests; r++)
    {
      guint n_alike = 0;

      for (guint other = 0; other < slide->instance->n_requests; other++)
        n_alike += requests[other].source == requests[r].source
                   && requests[other].target == requests[r].target;
      g_assert_cmpint (slide_is (slide, r, MARKED), ==,
                       n_alike > 1 && wt_request_is_routed (&requests[r]));
    }
}

static void
check_links_left (const Slide *slide)
{
  g_assert_cmpuint (count_links_left (slide), ==, slide_number (slide, 1));
  check_irreducible (slide);
}

const Claim reduction_claims[] = {
  { "^Whether two requests", check_end_links },
  { "^No lit link can be contracted", check_irreducible },
  { "link between " NODE " and " NODE "\\. Contract", check_one_link },
  { "^Contract (\\d+) links", check_many_links },
  { "^Requests with the same source", check_twins },
  { "^(\\d+) lit links? (?:is|are) left", check_links_left },
  { NULL },
};
