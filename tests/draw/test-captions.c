/* Each step's picture agrees with its sentence. Every sentence must match a claim below, whose
 * check reads the numbers and names in it and holds them against what the step shows. */

#include "formats/wt-formats.h"
#include "solve/wt-solve.h"
#include "wt-test-draw.h"

#define REQUEST "(\\w[\\w .’-]*? → \\w[\\w .’-]*?)"
#define CHANNEL "(?:a channel of )?" REQUEST
#define NODE "(\\w[\\w .’-]*?)"

#define IS(role) (1U << WT_ROLE_##role)
#define MARKED (IS (MEMBER) | IS (CURRENT))
#define SHOWN (IS (PLAIN) | MARKED)

typedef struct
{
  const WtNetwork *network;
  const WtInstance *instance;
  const WtStep *step;
  const WtStep *before; /* NULL in the first step */
  GMatchInfo *match;
  guint *largest_clique; /* of those shown so far */
} Slide;

static guint
number (const Slide *slide, int group)
{
  g_autofree char *text = g_match_info_fetch (slide->match, group);

  return g_ascii_strtoull (text, NULL, 10);
}

static WtNode
node (const Slide *slide, int group)
{
  g_autofree char *name = g_match_info_fetch (slide->match, group);
  WtNode found = wt_network_find_node (slide->network, name);

  g_assert_cmpuint (found, !=, WT_NO_NODE);
  return found;
}

static WtKind
kind (const Slide *slide, int group)
{
  g_autofree char *name = g_match_info_fetch (slide->match, group);

  return *name == 'c' ? WT_KIND_CONVERGING : *name == 'd' ? WT_KIND_DIVERGING : WT_KIND_UNIMODAL;
}

static gboolean
is (const Slide *slide, guint r, guint roles)
{
  return (roles >> slide->step->roles[r] & 1) != 0;
}

static guint
count_holding (const WtPlan *plan, guint r, WtWavelength first, WtWavelength last)
{
  guint count = 0;

  for (guint c = plan->first_channel[r]; c < plan->first_channel[r + 1]; c++)
    count += plan->wavelengths[c] >= first && plan->wavelengths[c] <= last;
  return count;
}

static gboolean
holds (const Slide *slide, guint r, WtWavelength wavelength)
{
  return count_holding (slide->step->plan, r, wavelength, wavelength) > 0;
}

/* How many channels of @r have a wavelength that they had not in the step before. */
static guint
count_new (const Slide *slide, guint r)
{
  return count_holding (slide->step->plan, r, 1, G_MAXUINT)
         - count_holding (slide->before->plan, r, 1, G_MAXUINT);
}

/* A highlighted request of that name with a channel on @wavelength, which may be none. */
static guint
request_on (const Slide *slide, int group, WtWavelength wavelength)
{
  g_autofree char *name = g_match_info_fetch (slide->match, group);

  for (guint r = 0; r < slide->instance->n_requests; r++)
    if (is (slide, r, MARKED) && holds (slide, r, wavelength))
      {
        g_autofree char *own = wt_network_describe_request (slide->network, r);

        if (g_str_equal (own, name))
          return r;
      }
  g_error ("%s is not highlighted with wavelength %u in: %s", name, wavelength,
           slide->step->sentence);
}

static guint
count_requests (const Slide *slide, guint roles)
{
  guint count = 0;

  for (guint r = 0; r < slide->instance->n_requests; r++)
    count += is (slide, r, roles);
  return count;
}

static guint
count_channels (const Slide *slide, guint roles)
{
  guint count = 0;

  for (guint r = 0; r < slide->instance->n_requests; r++)
    count += is (slide, r, roles) ? slide->instance->requests[r].count : 0;
  return count;
}

static guint
count_wavelengths (const Slide *slide)
{
  g_autoptr (WtPlan) plan = wt_plan_copy (slide->step->plan);

  wt_plan_recount (plan);
  return plan->n_wavelengths;
}

static void
assert_pairwise (const Slide *slide, guint roles, gboolean interfering)
{
  for (guint a = 0; a < slide->instance->n_requests; a++)
    for (guint b = 0; b < a && is (slide, a, roles); b++)
      if (is (slide, b, roles))
        g_assert_cmpint (wt_instance_interfere (slide->instance, a, b), ==, interfering);
}

/* The wavelengths that no channel interfering with @r has, out of three. */
static guint
count_open (const Slide *slide, const WtPlan *plan, guint r)
{
  guint n_open = 0;

  for (WtWavelength wavelength = 1; wavelength <= 3; wavelength++)
    {
      gboolean taken = FALSE;

      for (guint other = 0; other < slide->instance->n_requests; other++)
        taken |= count_holding (plan, other, wavelength, wavelength) > 0
                 && wt_instance_interfere (slide->instance, r, other);
      n_open += !taken;
    }
  return n_open;
}

static gboolean
marks_node (const Slide *slide, WtNode wanted)
{
  for (guint i = 0; i < slide->step->marked_nodes->len; i++)
    if (g_array_index (slide->step->marked_nodes, WtNode, i) == wanted)
      return TRUE;
  return FALSE;
}

static void
check_nothing_marked (const Slide *slide)
{
  g_assert_cmpuint (count_requests (slide, MARKED) + count_wavelengths (slide), ==, 0);
  g_assert_cmpuint (slide->step->marked_nodes->len + slide->step->marked_links->len, ==, 0);
}

/* The reduction. */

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
  WtEdge named = { node (slide, 1), node (slide, 2) };

  g_assert_cmpmem (slide->step->marked_links->data, slide->step->marked_links->len * sizeof named,
                   &named, sizeof named);
  g_assert_cmpmem (slide->step->pinched_links->data, slide->step->pinched_links->len * sizeof named,
                   &named, sizeof named);
}

static void
check_many_links (const Slide *slide)
{
  g_assert_cmpuint (slide->step->marked_links->len, ==, number (slide, 1));
  g_assert_cmpuint (slide->step->pinched_links->len, ==, number (slide, 1));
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
      g_assert_cmpint (is (slide, r, MARKED), ==,
                       n_alike > 1 && wt_request_is_routed (&requests[r]));
    }
}

static void
check_links_left (const Slide *slide)
{
  g_assert_cmpuint (count_links_left (slide), ==, number (slide, 1));
  check_irreducible (slide);
}

/* Kinds and anchors. */

static void
check_root (const Slide *slide)
{
  g_assert_cmpuint (slide->step->root, ==, node (slide, 1));
  g_assert_nonnull (slide->step->kinds);
}

static void
assert_shows_kind (const Slide *slide, guint roles, WtKind wanted)
{
  const WtForest *forest = slide->instance->forest;

  for (guint r = 0; r < slide->instance->n_requests; r++)
    g_assert_cmpint (is (slide, r, roles), ==,
                     slide->step->kinds[r] == wanted
                         && forest->root[slide->instance->requests[r].source]
                                == forest->root[slide->step->root]);
}

static void
check_kind (const Slide *slide)
{
  assert_shows_kind (slide, MARKED, kind (slide, 1));
  g_assert_cmpuint (count_requests (slide, MARKED), ==, number (slide, 2));
}

static void
assert_marks_anchors (const Slide *slide, guint roles)
{
  g_autoptr (WtInstance) rooted = wt_instance_reroot (slide->instance, slide->step->root);

  for (guint r = 0; r < rooted->n_requests; r++)
    g_assert_true (!is (slide, r, roles)
                   || marks_node (slide, wt_request_anchor (&rooted->requests[r])));
}

static void
check_anchors (const Slide *slide)
{
  assert_shows_kind (slide, SHOWN, kind (slide, 1));
  assert_marks_anchors (slide, SHOWN);
}

/* Colourings. */

static void
check_newly_coloured (const Slide *slide)
{
  g_assert_cmpuint (count_requests (slide, MARKED), >, 0);
  for (guint r = 0; r < slide->instance->n_requests; r++)
    g_assert_cmpint (is (slide, r, MARKED), ==, count_new (slide, r) > 0);
}

static void
check_pass (const Slide *slide)
{
  check_newly_coloured (slide);
  assert_marks_anchors (slide, MARKED);
}

static void
check_anchored (const Slide *slide)
{
  WtWavelength first = number (slide, 3);
  WtWavelength last = MAX (first, number (slide, 4));

  check_pass (slide);
  g_assert_true (marks_node (slide, node (slide, 2)));
  g_assert_cmpuint (count_channels (slide, MARKED), ==, last - first + 1);
  for (WtWavelength wavelength = first; wavelength <= last; wavelength++)
    request_on (slide, 1, wavelength);
}

static void
check_unimodal (const Slide *slide)
{
  assert_shows_kind (slide, SHOWN, WT_KIND_UNIMODAL);
}

static void
check_pairs_share (const Slide *slide)
{
  const WtPlan *plan = slide->step->plan;

  check_newly_coloured (slide);
  g_assert_cmpuint (wt_plan_highest_wavelength (plan), ==,
                    number (slide, g_match_info_get_match_count (slide->match) - 1));
  g_assert_cmpuint (slide->step->pairs->len, >, 0);
  for (guint i = 0; i < slide->step->pairs->len; i++)
    {
      WtRequestPair pair = g_array_index (slide->step->pairs, WtRequestPair, i);
      gboolean share = FALSE;

      for (guint c = plan->first_channel[pair.a]; c < plan->first_channel[pair.a + 1]; c++)
        share |=
            plan->wavelengths[c] != WT_NO_WAVELENGTH && holds (slide, pair.b, plan->wavelengths[c]);
      g_assert_true (share);
    }
}

static void
check_named_pair (const Slide *slide)
{
  check_pairs_share (slide);
  g_assert_cmpuint (request_on (slide, 1, number (slide, 3)), !=,
                    request_on (slide, 2, number (slide, 3)));
}

static void
check_new_channels (const Slide *slide, guint n_channels)
{
  guint n_new = 0;

  check_newly_coloured (slide);
  for (guint r = 0; r < slide->instance->n_requests; r++)
    n_new += count_new (slide, r);
  g_assert_cmpuint (n_new, ==, n_channels);
}

static void
check_unpaired (const Slide *slide)
{
  check_new_channels (slide, number (slide, 1));
  g_assert_cmpuint (count_wavelengths (slide), ==,
                    slide->before->plan->n_wavelengths + number (slide, 1));
}

static void
check_total (const Slide *slide)
{
  g_assert_true (wt_plan_is_complete (slide->step->plan));
  g_assert_cmpuint (count_wavelengths (slide), ==, number (slide, 1));
}

static void
check_range (const Slide *slide)
{
  check_newly_coloured (slide);
  for (guint r = 0; r < slide->instance->n_requests; r++)
    g_assert_cmpuint (count_new (slide, r), ==,
                      count_holding (slide->step->plan, r, number (slide, 1),
                                     MAX (number (slide, 1), number (slide, 2))));
}

static void
check_next_set (const Slide *slide)
{
  check_new_channels (slide, MAX (number (slide, 2), 1));
  g_assert_cmpuint (count_requests (slide, MARKED), ==, MAX (number (slide, 2), 1));
  for (guint r = 0; r < slide->instance->n_requests; r++)
    g_assert_cmpint (is (slide, r, MARKED), ==, holds (slide, r, number (slide, 1)));
}

static void
check_lone_request (const Slide *slide)
{
  check_next_set (slide);
  assert_pairwise (slide, SHOWN, TRUE);
}

/* Independent sets. */

static void
check_independent (const Slide *slide)
{
  g_assert_cmpuint (count_requests (slide, MARKED), ==, number (slide, 1));
  assert_pairwise (slide, MARKED, FALSE);
}

static void
check_deepest (const Slide *slide)
{
  check_independent (slide);
  assert_marks_anchors (slide, MARKED);
  g_assert_cmpuint (slide->step->marked_nodes->len, ==, number (slide, 1));
}

static void
check_no_host (const Slide *slide)
{
  g_assert_cmpmem (slide->step->roles, slide->instance->n_requests * sizeof (WtRole),
                   slide->before->roles, slide->instance->n_requests * sizeof (WtRole));
}

static void
check_host (const Slide *slide)
{
  g_assert_true (is (slide, request_on (slide, 1, WT_NO_WAVELENGTH), IS (CURRENT)));
  g_assert_cmpuint (count_requests (slide, IS (CURRENT)), ==, 1);
  assert_pairwise (slide, MARKED, FALSE);
}

static void
check_named_set (const Slide *slide)
{
  int n_named = g_match_info_get_match_count (slide->match) - 1;

  for (int group = 1; group <= n_named; group++)
    request_on (slide, group, WT_NO_WAVELENGTH);
  g_assert_cmpuint (count_requests (slide, MARKED), ==, n_named);
  assert_pairwise (slide, MARKED, FALSE);
}

/* Cliques. */

static void
check_root_alone (const Slide *slide)
{
  g_autoptr (WtInstance) rooted = wt_instance_reroot (slide->instance, slide->step->root);

  g_assert_cmpuint (slide->step->root, ==, node (slide, 1));
  g_assert_true (marks_node (slide, node (slide, 1)));
  for (guint r = 0; r < rooted->n_requests; r++)
    g_assert_true (!is (slide, r, SHOWN)
                   || wt_request_kind (&rooted->requests[r]) == WT_KIND_UNIMODAL);
}

static void
check_bough (const Slide *slide)
{
  g_assert_true (marks_node (slide, node (slide, 1)) && marks_node (slide, node (slide, 2)));
  g_assert_cmpuint (
      slide->step->marked_links->len, ==,
      wt_forest_count_hops (slide->instance->forest, node (slide, 1), node (slide, 2)));
}

static void
check_half (const Slide *slide)
{
  g_assert_cmpuint (count_requests (slide, MARKED), >, 0);
  assert_pairwise (slide, MARKED, TRUE);
}

static void
check_candidates (const Slide *slide)
{
  check_half (slide);
  g_assert_cmpuint (count_channels (slide, SHOWN), ==, number (slide, 1));
}

static void
check_no_pair (const Slide *slide)
{
  g_assert_cmpuint (slide->step->pairs->len + count_requests (slide, MARKED), ==, 0);
  assert_pairwise (slide, SHOWN, TRUE);
}

static void
check_matching (const Slide *slide)
{
  guint n_lines = slide->step->pairs->len;

  g_assert_cmpuint (n_lines, <=, number (slide, 1));
  g_assert_cmpint (n_lines < number (slide, 1), ==,
                   strstr (slide->step->sentence, "several pairs") != NULL);
  g_assert_cmpuint (count_requests (slide, MARKED), <=, 2 * n_lines);
  g_assert_cmpuint (count_channels (slide, MARKED), >=, 2 * number (slide, 1));
}

static void
assert_clique (const Slide *slide, guint size)
{
  g_assert_cmpuint (count_channels (slide, MARKED), ==, size);
  assert_pairwise (slide, MARKED, TRUE);
}

static void
check_better_bough (const Slide *slide)
{
  assert_clique (slide, number (slide, 3));
  g_assert_cmpuint (number (slide, 1) - number (slide, 2), ==, number (slide, 3));
  *slide->largest_clique = number (slide, 3);
}

static void
check_worse_bough (const Slide *slide)
{
  check_bough (slide);
  assert_clique (slide, number (slide, 3));
  g_assert_cmpuint (number (slide, 4), ==, *slide->largest_clique);
}

static void
check_omega (const Slide *slide)
{
  assert_clique (slide, number (slide, 1));
}

/* 3-colouring. */

static void
check_dominating (const Slide *slide)
{
  g_assert_cmpuint (count_requests (slide, MARKED), ==, number (slide, 1));
  for (guint r = 0; r < slide->instance->n_requests; r++)
    {
      gboolean dominated = !is (slide, r, SHOWN);

      for (guint member = 0; member < slide->instance->n_requests; member++)
        dominated |=
            is (slide, member, MARKED) && wt_instance_interfere (slide->instance, r, member);
      g_assert_true (dominated);
    }
}

static void
check_one_way (const Slide *slide)
{
  WtKind way = WT_KIND_UNROUTED;

  check_root (slide);
  g_assert_cmpuint (count_wavelengths (slide), ==, number (slide, 2));
  for (guint r = 0; r < slide->instance->n_requests; r++)
    if (is (slide, r, SHOWN))
      {
        way = slide->step->kinds[r];
        g_assert_false (holds (slide, r, WT_NO_WAVELENGTH));
      }
  g_assert_cmpint (way, <, WT_KIND_UNIMODAL);
  assert_shows_kind (slide, SHOWN, way);
}

static void
check_attempt (const Slide *slide)
{
  guint n_named = (g_match_info_get_match_count (slide->match) - 1) / 2;
  guint n_given = 0;

  for (guint i = 0; i < n_named; i++)
    request_on (slide, 2 * (int) i + 2, number (slide, 2 * (int) i + 1));
  for (guint r = 0; r < slide->instance->n_requests; r++)
    {
      n_given += count_holding (slide->step->plan, r, 1, 3);
      if (is (slide, r, SHOWN))
        g_assert_cmpuint (count_open (slide, slide->step->plan, r), <=, 2);
    }
  g_assert_cmpuint (n_given, ==, n_named);
  g_assert_cmpuint (count_requests (slide, MARKED), ==, n_named);
}

static void
assert_keeps_wavelengths (const Slide *slide)
{
  for (guint c = 0; c < slide->instance->n_channels; c++)
    if (slide->before->plan->wavelengths[c] != WT_NO_WAVELENGTH)
      g_assert_cmpuint (slide->step->plan->wavelengths[c], ==, slide->before->plan->wavelengths[c]);
}

static void
check_forced (const Slide *slide)
{
  assert_keeps_wavelengths (slide);
  check_newly_coloured (slide);
}

static void
check_dead_end (const Slide *slide)
{
  guint stuck = request_on (slide, 1, WT_NO_WAVELENGTH);

  assert_keeps_wavelengths (slide);
  for (WtWavelength wavelength = 1; wavelength <= 3; wavelength++)
    g_assert_true (wt_instance_interfere (slide->instance, stuck,
                                          request_on (slide, 1 + (int) wavelength, wavelength)));
}

static void
check_choice (const Slide *slide)
{
  assert_keeps_wavelengths (slide);
  g_assert_cmpuint (
      count_open (slide, slide->before->plan, request_on (slide, 1, number (slide, 2))), ==, 2);
}

static void
check_three_suffice (const Slide *slide)
{
  g_assert_true (wt_plan_is_complete (slide->step->plan));
  g_assert_cmpuint (wt_plan_highest_wavelength (slide->step->plan), <=, 3);
}

#define HOLDER "λ(\\d) on " CHANNEL

static const struct
{
  const char *pattern;
  void (*check) (const Slide *slide);
} claims[] = {
  { "^(Separate trees|A clique is|In a clique|An independent set is|A natural way|Do three)",
    check_nothing_marked },
  { "^Whether two requests", check_end_links },
  { "^No lit link can be contracted", check_irreducible },
  { "link between " NODE " and " NODE "\\. Contract", check_one_link },
  { "^Contract (\\d+) links", check_many_links },
  { "^Requests with the same source", check_twins },
  { "^(\\d+) lit links? (?:is|are) left", check_links_left },
  { "^Take " NODE " as the root", check_root },
  { "^A (\\w+) request runs .* There (?:is|are) (\\d+|none) here", check_kind },
  { "^(?:Colour the|A) (\\w+verging) request.* anchored", check_anchors },
  { "^" REQUEST " is anchored at " NODE "\\. \\D+(\\d+)(?: to λ(\\d+))?", check_anchored },
  { "^Go on down the tree", check_pass },
  { "^Colour the unimodal", check_unimodal },
  { "^" REQUEST " and " REQUEST " pass each other.* share λ(\\d+)", check_named_pair },
  { "^Each pair of the matching.* λ(\\d+)", check_pairs_share },
  { "^(\\d+) channels? ha\\w+ no partner", check_unpaired },
  { "^That makes (\\d+) wavelength", check_total },
  { "^Give each of λ(\\d+) to λ(\\d+)", check_range },
  { "^Give λ(\\d+) to a largest.* It has (\\d+)", check_next_set },
  { "so λ(\\d+)() serves only one", check_lone_request },
  { "^A deeper anchor.* That gives (\\d+)", check_deepest },
  { "^One request of another kind could.* None does", check_no_host },
  { "^One request of another kind can.* anchors\\. " REQUEST " does", check_host },
  { "There is none: keep " REQUEST " alone", check_named_set },
  { "interfere\\. " REQUEST " and " REQUEST " are such a pair", check_named_set },
  { "At most (\\d+) requests? can share", check_independent },
  { "^Try the shortest bough, the root " NODE " alone", check_root_alone },
  { "^Try the bough from " NODE " to " NODE "\\. Set", check_bough },
  { "^(\\d+) channels? (?:is a|are) candidate", check_candidates },
  { "^These go the other way", check_half },
  { "^Look for pairs.* There is none", check_no_pair },
  { "^Match as many.* (\\d+) pair", check_matching },
  { "a clique of (\\d+) − (\\d+) = (\\d+)", check_better_bough },
  { "^The bough from " NODE " to " NODE " gives a clique of (\\d+), which does not beat (\\d+)",
    check_worse_bough },
  { "number ω is (\\d+)", check_omega },
  { "^Th\\w+ (\\d+) requests? (?:is|are) a dominating set", check_dominating },
  { "^With " NODE " as the root.* takes (\\d+)", check_one_way },
  { "(?:starting with|next way:) " HOLDER "(?:, " HOLDER ")?(?:, " HOLDER ")?\\. (?:The red|Every)",
    check_attempt },
  { "^Any request with only one", check_forced },
  { "No wavelength is left for " CHANNEL ", which interferes with λ1 on " CHANNEL ", λ2 on " CHANNEL
    " and λ3 on " CHANNEL "\\. This",
    check_dead_end },
  { "^Two wavelengths are left for " CHANNEL "(?:\\. Give it λ(\\d)|(), but each)", check_choice },
  { "so three wavelengths suffice", check_three_suffice },
  { "wavelengths do not suffice", check_nothing_marked },
};

static GRegex *patterns[G_N_ELEMENTS (claims)];
static guint n_checked[G_N_ELEMENTS (claims)];

/* A clash is shown only where the sentence tells of it, and then it is marked. */
static void
check_clashes (const WtStep *step)
{
  g_autoptr (GArray) clashes = wt_plan_find_clashes (step->plan, G_MAXUINT);

  g_assert_cmpuint (step->clashes->len, ==, clashes->len);
  g_assert_cmpint (clashes->len > 0, ==, strstr (step->sentence, "red marks show a clash") != NULL);
}

static void
check_slide (Slide slide)
{
  const WtStep *before = slide.before;

  check_clashes (slide.step);
  g_assert_cmpuint (slide.step->contracted_links->len, ==,
                    before != NULL ? before->contracted_links->len + before->pinched_links->len
                                   : 0);
  for (guint i = 0; i < G_N_ELEMENTS (claims); i++)
    {
      g_autoptr (GMatchInfo) match = NULL;

      if (g_regex_match (patterns[i], slide.step->sentence, 0, &match))
        {
          slide.match = match;
          claims[i].check (&slide);
          n_checked[i]++;
          return;
        }
    }
  g_error ("No claim covers: %s", slide.step->sentence);
}

static void
check_lessons (const WtNetwork *network)
{
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
  guint n_walkthroughs;

  wt_list_walkthroughs (&n_walkthroughs);
  for (guint i = 0; i < n_walkthroughs; i++)
    {
      g_autoptr (WtTrace) trace = wt_test_trace (snapshot, i);
      guint largest_clique = 0;

      for (guint s = 0; s < wt_trace_get_n_steps (trace); s++)
        check_slide ((Slide){ network, snapshot->instance, wt_trace_get_step (trace, s),
                              s > 0 ? wt_trace_get_step (trace, s - 1) : NULL,
                              .largest_clique = &largest_clique });
    }
}

/* Small trees repeat requests, sparse ones reach deep into 3-colouring, and large ones condense. */
static WtNetwork *
new_random_network (GRand *random, guint number)
{
  gboolean large = number % 200 == 0;
  WtNetwork *network;

  if (number % 4 == 1)
    return wt_test_new_jumble (random);
  network = wt_test_new_tree (random, number % 7 == 0 ? WT_TEST_PATH : WT_TEST_BUSHY,
                              large ? 400 : g_rand_int_range (random, 2, 12));
  wt_test_add_requests (network, random, large ? 200 : g_rand_int_range (random, 1, 10),
                        number % 3 == 0 ? 2 : 1);
  return network;
}

static void
test_captions (void)
{
  g_auto (GStrv) examples = wt_test_list_examples ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < G_N_ELEMENTS (claims); i++)
    patterns[i] = g_regex_new (claims[i].pattern, 0, 0, NULL);
  for (guint i = 0; examples[i] != NULL; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_load_example (examples[i]);

      if (wt_document_find_version (network) == 1)
        check_lessons (network);
    }
  for (guint i = 0; i < (g_test_thorough () ? 40000 : 2000); i++)
    {
      g_autoptr (WtNetwork) network = new_random_network (random, i);

      check_lessons (network);
    }
  for (guint i = 0; i < G_N_ELEMENTS (claims); i++)
    {
      if (n_checked[i] == 0)
        g_test_fail_printf ("No step said: %s", claims[i].pattern);
      g_regex_unref (patterns[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/captions/agree-with-pictures", test_captions);
  return g_test_run ();
}
