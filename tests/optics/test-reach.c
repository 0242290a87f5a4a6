#include <math.h>

#include "formats/wt-formats.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/edit/wt-mode-edits.h"
#include "model/snapshot/wt-routes.h"
#include "model/wt-test-networks.h"
#include "model/wt-test-sites.h"
#include "optics/wt-noise-trace.h"

#define TOLERANCE_DB 0.05

static WtReach *
estimate (const WtNetwork *network)
{
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);

  return wt_reach_new (snapshot, NULL);
}

static WtNetwork *
chain (const double *km, guint n_links, const char *mode)
{
  g_autofree char *links = g_strndup ("AB BC CD", 3 * n_links - 1);
  WtNetwork *network = wt_test_network (links, (char[]){ 'A', (char) ('A' + n_links), '\0' });

  for (guint l = 0; l < n_links; l++)
    wt_edit_set_length (network, l, km[l], NULL);
  g_assert_true (wt_edit_set_modes (network, NULL, mode, NULL));
  return network;
}

/* The GSNR without broadband noise is what GNPy 2.12.1 gives. */
static void
test_chains_agree_with_gnpy (void)
{
  static const struct
  {
    double km[3];
    guint n_links;
    const char *mode;
    double path, gnpy, without_broadband, osnr, gsnr;
  } rows[] = {
    { { 12 }, 1, "400G", 36.76, 36.07, 36.07, 35.84, 35.27 },
    { { 80 }, 1, "100G", 33.08, 30.41, 30.39, 32.66, 30.16 },
    { { 80, 80, 80 }, 3, "400G", 31.40, 28.87, 28.85, 31.11, 28.69 },
    { { 250, 40, 130 }, 3, "200G", 30.02, 26.83, 26.81, 29.81, 26.71 },
    { { 400, 700, 900 }, 3, "100G", 18.36, 16.34, 16.33, 18.35, 16.32 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_autoptr (WtNetwork) network = chain (rows[i].km, rows[i].n_links, rows[i].mode);
      g_autoptr (WtReach) reach = estimate (network);
      g_autoptr (WtNoiseTrace) trace = wt_noise_trace_new (reach, 0);
      const WtNoiseStop *last = &g_array_index (trace->stops, WtNoiseStop, rows[i].n_links);
      const WtQuality *quality = &reach->requests[0];

      g_assert_cmpfloat_with_epsilon (quality->path_osnr_db, rows[i].path, TOLERANCE_DB);
      g_assert_cmpfloat_with_epsilon (quality->osnr_db, rows[i].osnr, TOLERANCE_DB);
      g_assert_cmpfloat_with_epsilon (quality->gsnr_db, rows[i].gsnr, TOLERANCE_DB);
      g_assert_cmpfloat_with_epsilon (-wt_decibels (last->own + last->nonlinear), rows[i].gnpy,
                                      TOLERANCE_DB);
      g_assert_cmpfloat_with_epsilon (-wt_decibels (last->own + last->nonlinear),
                                      rows[i].without_broadband, TOLERANCE_DB);
      g_assert_cmpfloat_with_epsilon (quality->margin_db,
                                      quality->gsnr_db - quality->mode->osnr_db - 2, 1e-9);
    }
}

static void
assert_way_there (const WtNetwork *network, guint request, double path, double osnr, double gsnr)
{
  g_autoptr (WtReach) reach = estimate (network);
  const WtChannelNoise *channel = &reach->noise->channels[0];
  WtGathered gathered = WT_GATHERED_INIT;

  WT_FOR_EACH_LEG (leg, reach->snapshot->problem, request)
    if (!wt_leg_runs_back (reach->snapshot, leg))
      {
        const WtRequest *own = wt_problem_get_leg (reach->snapshot->problem, leg);

        wt_noise_map_gather (reach->noise, (WtEdge){ own->source, own->target }, &gathered);
      }
  g_assert_cmpfloat_with_epsilon (wt_decibels (channel->power / (channel->own + gathered.along)),
                                  path, TOLERANCE_DB);
  g_assert_cmpfloat_with_epsilon (wt_decibels (channel->power / (channel->own + gathered.all)),
                                  osnr, TOLERANCE_DB);
  g_assert_cmpfloat_with_epsilon (
      wt_decibels (channel->power
                   / wt_channel_total_noise (channel, gathered.all, gathered.exposure)),
      gsnr, TOLERANCE_DB);
  g_assert_cmpfloat (reach->requests[request].gsnr_db, <=, gsnr + TOLERANCE_DB);
}

/* Six sites 20 km apart round the filter A, each of which it serves both ways round. */
static void
test_a_protected_ring_funnels_noise (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC CD DE EF FA", "");
  g_autoptr (GArray) hub = wt_items_new_one (0);

  wt_edit_set_filters (network, hub, TRUE);
  wt_edit_set_lit (network, 5, TRUE);
  for (guint l = 0; l < 6; l++)
    wt_edit_set_length (network, l, 20, NULL);
  for (WtNode site = 1; site < 6; site++)
    {
      wt_network_add_request (network, &(WtRequestItem){ .to = site,
                                                         .count = 1,
                                                         .two_way = TRUE,
                                                         .route = (WtNode[]){ 0, 1, 2, 3, 4, 5 },
                                                         .n_route = site + 1 });
      wt_network_add_request (network, &(WtRequestItem){ .to = site,
                                                         .count = 1,
                                                         .two_way = TRUE,
                                                         .route = (WtNode[]){ 0, 5, 4, 3, 2, 1 },
                                                         .n_route = 7 - site });
    }
  assert_way_there (network, 1, 32.62, 31.27, 28.09);
}

static void
test_nsfnet_funnels_noise (void)
{
  const char *reference = g_getenv ("WAVETREE_REFERENCE");
  g_autoptr (GFile) file = g_file_new_build_filename (reference != NULL ? reference : ".", "cases",
                                                      "meshes", "nsfnet-one-filter.wavetree", NULL);
  g_autoptr (GBytes) bytes = wt_load_file (file, NULL, NULL, NULL);
  g_autoptr (WtImport) import =
      bytes != NULL ? wt_read_network (bytes, "nsfnet", NULL, NULL) : NULL;

  if (bytes == NULL)
    {
      g_test_skip ("The reference networks are absent");
      return;
    }
  assert_way_there (import->network, 0, 17.96, 15.11, 13.93);
  assert_way_there (import->network, 5, 15.97, 11.75, 10.86);
}

/* A plain walk from every source of noise, over sites and links alone. */
typedef struct
{
  const WtNetwork *network;
  double heard[WT_TEST_MAX_SITES][WT_TEST_MAX_SITES];     /* by tail and head; NAN if unknown */
  guint unmeasured[WT_TEST_MAX_SITES][WT_TEST_MAX_SITES]; /* a bit for each such link heard */
} Walk;

static const WtLinkItem *
find_lit (const WtNetwork *network, WtNode a, WtNode b)
{
  guint link = a != b ? wt_network_find_link (network, a, b) : WT_NO_INDEX;

  return link != WT_NO_INDEX && wt_network_link (network, link)->lit
             ? wt_network_link (network, link)
             : NULL;
}

static void
spread (Walk *walk, WtNode tail, WtNode head, double noise, guint unmeasured)
{
  walk->heard[tail][head] += noise;
  walk->unmeasured[tail][head] |= unmeasured;
  for (WtNode next = 0; next < wt_network_n_nodes (walk->network); next++)
    if (next != tail && !wt_network_node (walk->network, head)->filter
        && find_lit (walk->network, head, next) != NULL
        && find_lit (walk->network, head, next)->tree == find_lit (walk->network, tail, head)->tree)
      spread (walk, head, next, noise, unmeasured);
}

static double
amplify (const WtNetwork *network, WtNode tail, WtNode head)
{
  const WtLine *line = &wt_network_header (network)->equipment.line;
  const WtLinkItem *link = find_lit (network, tail, head);
  guint degree = 0;

  for (WtNode other = 0; other < wt_network_n_nodes (network); other++)
    degree += find_lit (network, tail, other) != NULL
              && find_lit (network, tail, other)->tree == link->tree;
  return link->km < 0 ? NAN
                      : wt_node_noise (line, wt_network_node (network, tail)->filter, degree)
                            + wt_link_noise (line, link->km).amplifiers;
}

static WtNode
site_at (const GArray *sites, guint position, gboolean back)
{
  return g_array_index (sites, WtNode, back ? sites->len - 1 - position : position);
}

static void
walk_from_every_source (Walk *walk, const WtReach *reach)
{
  const WtNetwork *network = walk->network;

  for (WtNode a = 0; a < wt_network_n_nodes (network); a++)
    for (WtNode b = 0; b < wt_network_n_nodes (network); b++)
      if (find_lit (network, a, b) != NULL)
        spread (walk, a, b, amplify (network, a, b),
                find_lit (network, a, b)->km < 0 ? 1U << wt_network_find_link (network, a, b) : 0);
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      const WtRequestItem *item = wt_network_request (network, r);
      g_autoptr (GArray) sites = wt_route_list_sites (reach->snapshot, r);

      for (int back = 0; back <= item->two_way && sites->len > 0; back++)
        if (!wt_network_node (network, site_at (sites, 0, back))->filter)
          spread (walk, site_at (sites, 0, back), site_at (sites, 1, back),
                  item->count * pow (10, -4.3) * 1e-3 * reach->requests[r].mode->ghz / 50, 0);
    }
}

static WtGathered
walk_route (const Walk *walk, const GArray *sites, gboolean back, guint *unmeasured)
{
  WtGathered sum = { 0 };

  for (guint i = 1; i < sites->len; i++)
    {
      WtNode tail = site_at (sites, i - 1, back);
      WtNode head = site_at (sites, i, back);

      sum.along += amplify (walk->network, tail, head);
      sum.exposure += wt_link_noise (&wt_network_header (walk->network)->equipment.line,
                                     fabs (find_lit (walk->network, tail, head)->km))
                          .exposure;
      if (i + 1 < sites->len && !wt_network_node (walk->network, head)->filter)
        continue;
      sum.all += walk->heard[tail][head];
      *unmeasured |= walk->unmeasured[tail][head];
    }
  return sum;
}

static void
assert_trace_adds_up (const WtReach *reach, guint request)
{
  g_autoptr (WtNoiseTrace) trace = wt_noise_trace_new (reach, request);
  const WtNoiseStop *last = &g_array_index (trace->stops, WtNoiseStop, trace->stops->len - 1);
  double total = wt_noise_stop_total (last);
  double shares = (last->own + last->nonlinear) / total;
  guint n_on_route = 0;

  g_assert_cmpfloat_with_epsilon (-wt_decibels (last->own), reach->requests[request].path_osnr_db,
                                  1e-6);
  g_assert_cmpfloat_with_epsilon (-wt_decibels (total), reach->requests[request].gsnr_db, 1e-6);
  for (guint i = 0; i < trace->sources->len; i++)
    {
      shares += g_array_index (trace->sources, WtNoiseSource, i).joining;
      n_on_route += g_array_index (trace->sources, WtNoiseSource, i).on_route;
    }
  g_assert_cmpfloat_with_epsilon (shares, 1, 1e-9);
  g_assert_cmpuint (n_on_route, ==, trace->stops->len - 1);
}

static void
assert_agrees_with_walk (const Walk *walk, const WtReach *reach, guint request)
{
  const WtQuality *quality = &reach->requests[request];
  const WtChannelNoise *channel =
      &reach->noise->channels[quality->mode - wt_network_header (walk->network)->equipment.modes];
  g_autoptr (GArray) sites = wt_route_list_sites (reach->snapshot, request);
  guint unmeasured = 0;
  WtGathered there = walk_route (walk, sites, FALSE, &unmeasured);
  WtGathered back =
      walk_route (walk, sites, wt_network_request (walk->network, request)->two_way, &unmeasured);
  WtGathered worse = quality->runs_back ? back : there;

  g_assert_cmpint (quality->verdict == WT_REACH_UNROUTED, ==, sites->len == 0);
  g_assert_cmpint (quality->verdict == WT_REACH_UNMEASURED, ==, unmeasured != 0);
  if (unmeasured != 0)
    g_assert_true (unmeasured >> quality->unmeasured_link & 1);
  if (!wt_quality_is_known (quality))
    return;
  g_assert_cmpfloat (worse.all, >=, MAX (there.all, back.all) * (1 - 1e-9));
  g_assert_cmpfloat_with_epsilon (
      quality->path_osnr_db, wt_decibels (channel->power / (channel->own + worse.along)), 1e-6);
  g_assert_cmpfloat_with_epsilon (
      quality->gsnr_db,
      wt_decibels (channel->power / wt_channel_total_noise (channel, worse.all, worse.exposure)),
      1e-6);
  assert_trace_adds_up (reach, request);
}

static WtNetwork *
random_mesh (GRand *random, gboolean may_lack_lengths)
{
  WtNetwork *network = wt_test_random_mesh (random);

  for (guint l = 0; l < wt_network_n_links (network); l++)
    wt_edit_set_length (network, l,
                        may_lack_lengths && g_rand_int_range (random, 0, 4) == 0
                            ? WT_UNKNOWN_KM
                            : g_rand_double_range (random, 0, 700),
                        NULL);
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      WtRequestItem item = *wt_network_request (network, r);

      item.mode = wt_equipment_get_standard ()->modes[g_rand_int_range (random, 0, 4)].name;
      item.locked = FALSE;
      wt_network_set_request (network, r, &item);
    }
  return network;
}

static void
test_one_pass_equals_a_walk_from_every_source (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_seen[WT_REACH_ARRIVES + 1] = { 0 };

  for (guint i = 0; i < 1500; i++)
    {
      g_autoptr (WtNetwork) network = random_mesh (random, i % 2 == 0);
      g_autoptr (WtReach) reach = estimate (network);
      Walk walk = { network };

      walk_from_every_source (&walk, reach);
      for (guint r = 0; r < wt_network_n_requests (network); r++)
        {
          assert_agrees_with_walk (&walk, reach, r);
          n_seen[reach->requests[r].verdict]++;
        }
    }
  for (WtReachVerdict verdict = WT_REACH_UNMEASURED; verdict <= WT_REACH_ARRIVES; verdict++)
    g_assert_cmpuint (n_seen[verdict], >, 200);
}

static void
test_the_best_mode_is_the_fastest_that_then_reaches (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  g_autoptr (GArray) first = wt_items_new_one (0);
  const WtEquipment *standard = wt_equipment_get_standard ();

  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (WtNetwork) network = random_mesh (random, FALSE);
      g_autoptr (WtReach) reach = estimate (network);
      const WtMode *fastest = NULL;

      for (guint m = 0; m < standard->n_modes; m++)
        {
          g_autoptr (WtNetwork) trial = wt_network_copy (network);
          g_autoptr (WtReach) tried = NULL;

          g_assert_true (wt_edit_set_modes (trial, first, standard->modes[m].name, NULL));
          tried = estimate (trial);
          fastest = tried->requests[0].verdict == WT_REACH_ARRIVES ? &standard->modes[m] : fastest;
        }
      g_assert_true (reach->requests[0].best_mode == fastest);
    }
}

static void
test_speed_comes_from_names_or_else_capacity (void)
{
  static const struct
  {
    WtMode modes[2];
    const char *fastest;
  } cases[] = {
    { { { "1.2T", 30, 50, 10 }, { "800G", 60, 75, 20 } }, "1.2T" },
    { { { "64GBd", 64, 75, 10 }, { "60GBd", 60, 75, 20 } }, "60GBd" },
    { { { "near", 60, 75, 20 }, { "far", 30, 50, 10 } }, "near" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (WtNetwork) network = wt_test_network ("AB", "AB");
      g_autoptr (WtReach) reach = NULL;

      wt_edit_set_length (network, 0, 10, NULL);
      g_assert_true (wt_edit_set_equipment (network, &wt_equipment_get_standard ()->line,
                                            cases[i].modes, (const char *[]){ NULL, NULL }, 2,
                                            NULL));
      reach = estimate (network);
      g_assert_cmpstr (reach->requests[0].best_mode->name, ==, cases[i].fastest);
    }
}

static void
test_a_failing_margin_never_shows_as_zero (void)
{
  g_autofree char *barely_not = wt_format_margin (-0.001);
  g_autofree char *barely = wt_format_margin (0.09);

  g_assert_cmpstr (barely_not, ==, "−0.1 dB");
  g_assert_cmpstr (barely, ==, "+0.0 dB");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reach/chains", test_chains_agree_with_gnpy);
  g_test_add_func ("/reach/protected-ring", test_a_protected_ring_funnels_noise);
  g_test_add_func ("/reach/nsfnet", test_nsfnet_funnels_noise);
  g_test_add_func ("/reach/walk", test_one_pass_equals_a_walk_from_every_source);
  g_test_add_func ("/reach/best-mode", test_the_best_mode_is_the_fastest_that_then_reaches);
  g_test_add_func ("/reach/speed", test_speed_comes_from_names_or_else_capacity);
  g_test_add_func ("/reach/rounding", test_a_failing_margin_never_shows_as_zero);
  return g_test_run ();
}
