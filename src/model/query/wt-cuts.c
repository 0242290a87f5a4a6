#include "config.h"

#include "model/query/wt-cuts.h"

#include "model/snapshot/wt-routes.h"

typedef struct
{
  const WtProblem *problem;
  gboolean *crosses; /* by request */
} Crossings;

static void
note_crossing (WtLeg leg, WtFibre fibre, gpointer user_data)
{
  const Crossings *crossings = user_data;

  crossings->crosses[wt_problem_request_of (crossings->problem, leg)] = TRUE;
}

WtCut
wt_measure_cut (const WtSnapshot *snapshot, guint link)
{
  g_return_val_if_fail (snapshot != NULL && link < wt_network_n_links (snapshot->network),
                        (WtCut){ 0 });

  const WtJunctions *junctions = snapshot->junctions;
  guint n_requests = wt_network_n_requests (snapshot->network);
  g_autofree gboolean *crosses = g_new0 (gboolean, n_requests + 1);
  g_autofree gboolean *skipped = g_new0 (gboolean, junctions->n_fibre_numbers + 1);
  g_autoptr (GHashTable) spared = g_hash_table_new (g_str_hash, g_str_equal);
  WtCut cut = { 0 };

  for (guint i = 0; i < 2 * junctions->n_lit_links; i++)
    skipped[junctions->fibres[i]] =
        wt_junctions_fibre_link (junctions, junctions->fibres[i]) != link;
  wt_snapshot_walk_routes (snapshot, NULL, skipped, note_crossing,
                           &(Crossings){ snapshot->problem, crosses });
  for (guint r = 0; r < n_requests; r++)
    {
      const char *label = wt_network_request (snapshot->network, r)->diverse;

      if (label != NULL && !crosses[r] && wt_problem_is_routed (snapshot->problem, r))
        g_hash_table_add (spared, (gpointer) label);
    }
  for (guint r = 0; r < n_requests; r++)
    {
      const WtRequestItem *item = wt_network_request (snapshot->network, r);

      if (!crosses[r])
        continue;
      cut.n_requests++;
      cut.n_channels += item->count;
      cut.n_surviving += item->diverse != NULL && g_hash_table_contains (spared, item->diverse);
    }
  return cut;
}
