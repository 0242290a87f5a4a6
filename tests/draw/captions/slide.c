#include "slide.h"

guint
slide_number (const Slide *slide, int group)
{
  g_autofree char *text = g_match_info_fetch (slide->match, group);

  return g_ascii_strtoull (text, NULL, 10);
}

WtNode
slide_node (const Slide *slide, int group)
{
  g_autofree char *name = g_match_info_fetch (slide->match, group);
  WtNode found = wt_network_find_node (slide->network, name);

  g_assert_cmpuint (found, !=, WT_NO_NODE);
  return found;
}

WtKind
slide_kind (const Slide *slide, int group)
{
  g_autofree char *name = g_match_info_fetch (slide->match, group);

  return *name == 'c' ? WT_KIND_CONVERGING : *name == 'd' ? WT_KIND_DIVERGING : WT_KIND_UNIMODAL;
}

gboolean
slide_is (const Slide *slide, guint r, guint roles)
{
  return (roles >> slide->step->roles[r] & 1) != 0;
}

guint
slide_count_holding (const WtPlan *plan, guint r, WtWavelength first, WtWavelength last)
{
  guint count = 0;

  for (guint c = plan->first_channel[r]; c < plan->first_channel[r + 1]; c++)
    count += plan->wavelengths[c] >= first && plan->wavelengths[c] <= last;
  return count;
}

gboolean
slide_holds (const Slide *slide, guint r, WtWavelength wavelength)
{
  return slide_count_holding (slide->step->plan, r, wavelength, wavelength) > 0;
}

guint
slide_count_new (const Slide *slide, guint r)
{
  return slide_count_holding (slide->step->plan, r, 1, G_MAXUINT)
         - slide_count_holding (slide->before->plan, r, 1, G_MAXUINT);
}

guint
slide_request_on (const Slide *slide, int group, WtWavelength wavelength)
{
  g_autofree char *name = g_match_info_fetch (slide->match, group);

  for (guint r = 0; r < slide->instance->n_requests; r++)
    if (slide_is (slide, r, MARKED) && slide_holds (slide, r, wavelength))
      {
        g_autofree char *own = wt_network_describe_request (slide->network, r);

        if (g_str_equal (own, name))
          return r;
      }
  g_error ("%s is not highlighted with wavelength %u in: %s", name, wavelength,
           slide->step->sentence);
}

guint
slide_count_requests (const Slide *slide, guint roles)
{
  guint count = 0;

  for (guint r = 0; r < slide->instance->n_requests; r++)
    count += slide_is (slide, r, roles);
  return count;
}

guint
slide_count_channels (const Slide *slide, guint roles)
{
  guint count = 0;

  for (guint r = 0; r < slide->instance->n_requests; r++)
    count += slide_is (slide, r, roles) ? slide->instance->requests[r].count : 0;
  return count;
}

guint
slide_count_wavelengths (const Slide *slide)
{
  g_autoptr (WtPlan) plan = wt_plan_copy (slide->step->plan);

  wt_plan_recount (plan);
  return plan->n_wavelengths;
}

void
slide_assert_pairwise (const Slide *slide, guint roles, gboolean interfering)
{
  for (guint a = 0; a < slide->instance->n_requests; a++)
    for (guint b = 0; b < a && slide_is (slide, a, roles); b++)
      if (slide_is (slide, b, roles))
        g_assert_cmpint (wt_instance_interfere (slide->instance, a, b), ==, interfering);
}

gboolean
slide_marks_node (const Slide *slide, WtNode wanted)
{
  for (guint i = 0; i < slide->step->marked_nodes->len; i++)
    if (g_array_index (slide->step->marked_nodes, WtNode, i) == wanted)
      return TRUE;
  return FALSE;
}

void
slide_check_nothing_marked (const Slide *slide)
{
  g_assert_cmpuint (slide_count_requests (slide, MARKED) + slide_count_wavelengths (slide), ==, 0);
  g_assert_cmpuint (slide->step->marked_nodes->len + slide->step->marked_links->len, ==, 0);
}

void
slide_check_root (const Slide *slide)
{
  g_assert_cmpuint (slide->step->root, ==, slide_node (slide, 1));
  g_assert_nonnull (slide->step->kinds);
}

void
slide_assert_shows_kind (const Slide *slide, guint roles, WtKind wanted)
{
  const WtForest *forest = slide->instance->forest;

  for (guint r = 0; r < slide->instance->n_requests; r++)
    g_assert_cmpint (slide_is (slide, r, roles), ==,
                     slide->step->kinds[r] == wanted
                         && forest->root[slide->instance->requests[r].source]
                                == forest->root[slide->step->root]);
}

void
slide_assert_marks_anchors (const Slide *slide, guint roles)
{
  g_autoptr (WtInstance) rooted = wt_instance_reroot (slide->instance, slide->step->root);

  for (guint r = 0; r < rooted->n_requests; r++)
    g_assert_true (!slide_is (slide, r, roles)
                   || slide_marks_node (slide, wt_request_anchor (&rooted->requests[r])));
}

void
slide_check_newly_coloured (const Slide *slide)
{
  g_assert_cmpuint (slide_count_requests (slide, MARKED), >, 0);
  for (guint r = 0; r < slide->instance->n_requests; r++)
    g_assert_cmpint (slide_is (slide, r, MARKED), ==, slide_count_new (slide, r) > 0);
}
