#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

/* What a matching along one bough has found. */
typedef struct
{
  const WtReducedTree *reduced;
  WtEdge ends; /* as nodes of the instance */
  const WtMatchVertex *vertices;
} Bough;

static WtStep *
illustrate (WtStep *step, const Bough *bough)
{
  const WtForest *forest = bough->reduced->trace->instance->forest;
  g_autoptr (GArray) path = wt_forest_path (forest, bough->ends.from, bough->ends.to);

  step->root = bough->reduced->trace->root;
  g_array_append_val (step->marked_nodes, bough->ends.from);
  if (bough->ends.to != bough->ends.from)
    g_array_append_val (step->marked_nodes, bough->ends.to);
  for (guint i = 0; i < path->len; i++)
    {
      WtEdge link = wt_forest_fibre_ends (forest, g_array_index (path, WtFibre, i));

      g_array_append_val (step->marked_links, link);
    }
  for (guint r = 0; r < bough->reduced->tree->n_requests; r++)
    if (bough->vertices[r].half == WT_HALF_NONE)
      wt_step_set_role (step, bough->reduced, r, WT_ROLE_FADED);
  return step;
}

static void
record_candidates (const Bough *bough, guint n_channels)
{
  WtTrace *trace = bough->reduced->trace;
  WtStep *step;

  if (bough->ends.from == bough->ends.to)
    step = wt_trace_add_step (
        trace,
        _ ("Try the shortest bough, the root %s alone. Only unimodal requests are "
           "then candidates."),
        trace->node_names[bough->ends.from]);
  else
    step = wt_trace_add_step (
        trace,
        _ ("Try the bough from %s to %s. Set aside the faded requests, which cannot be in a clique "
           "that reaches exactly this far. The others are the candidates."),
        trace->node_names[bough->ends.from], trace->node_names[bough->ends.to]);
  illustrate (step, bough);

  step = wt_trace_add_step (
      trace,
      ngettext ("%u channel is a candidate. Split the candidates by the direction "
                "in which they travel. These go one way, and they all interfere.",
                "%u channels are candidates. Split the candidates by the direction "
                "in which they travel. These go one way, and they all interfere.",
                n_channels),
      n_channels);
  illustrate (step, bough);
  for (WtMatchHalf half = WT_HALF_LEFT; half < WT_HALF_NONE; half++)
    {
      gboolean any = FALSE;

      for (guint r = 0; r < bough->reduced->tree->n_requests; r++)
        if (bough->vertices[r].half == half)
          {
            if (step == NULL)
              step = illustrate (
                  wt_trace_add_step (
                      trace,
                      _ ("These go the other way, and they all interfere too. So two candidates "
                         "can share a wavelength only if they come from different groups.")),
                  bough);
            wt_step_set_role (step, bough->reduced, r, WT_ROLE_CURRENT);
            any = TRUE;
          }
      step = any ? NULL : step;
    }
}

/* Each pair takes the next channel of each of its two requests. */
static void
show_pairs (WtStep *step, const WtReducedTree *reduced, const WtPairing *pairing)
{
  g_autofree guint *next =
      g_memdup2 (reduced->tree->first_channel, pairing->n_requests * sizeof (guint));

  for (guint r = 0; r < pairing->n_requests; r++)
    for (guint b = pairing->first[r]; b != WT_NO_BOND; b = pairing->bonds[b].next)
      for (guint i = 0; r < pairing->bonds[b].partner && i < pairing->bonds[b].amount; i++)
        {
          guint request = wt_trace_get_owner (reduced, next[r]++);
          guint partner = wt_trace_get_owner (reduced, next[pairing->bonds[b].partner]++);

          step->roles[request] = step->roles[partner] = WT_ROLE_CURRENT;
          wt_step_add_pair (step, request, partner);
        }
}

static void
record_matching (const Bough *bough, const WtPairing *pairing)
{
  const WtReducedTree *reduced = bough->reduced;
  WtStep *step =
      pairing->n_pairs == 0
          ? wt_trace_add_step (reduced->trace,
                               _ ("Look for pairs of candidates that do not interfere. There "
                                  "is none, so nothing need be left out."))
          : wt_trace_add_step (
              reduced->trace,
              ngettext ("Match as many pairs that do not interfere as possible. There is "
                        "%u pair, and a clique must leave out one channel of each.",
                        "Match as many pairs that do not interfere as possible. There "
                        "are %u pairs, and a clique must leave out one channel of each.",
                        pairing->n_pairs),
              pairing->n_pairs);

  show_pairs (illustrate (step, bough), reduced, pairing);
  if (step->pairs->len < pairing->n_pairs)
    {
      g_autofree char *start = step->sentence;

      step->sentence = g_strjoin (
          " ", start,
          _ ("Between requests of several channels, one dotted line can stand for several pairs."),
          NULL);
    }
}

static void
record_aim (const WtReducedTree *reduced)
{
  wt_trace_add_step (reduced->trace,
                     _ ("A clique is a set of requests that all interfere with each other, "
                        "so each of its channels needs a wavelength of its own."));
  wt_record_kinds (reduced);
  wt_step_show_root (
      wt_trace_add_step (
          reduced->trace,
          _ ("In a clique, the converging requests all end along one branch, and the "
             "diverging ones all start along one branch. The two branches make a path, "
             "called a bough. Try the boughs, the most promising first.")),
      reduced->trace);
}

void
wt_record_bough (const WtReducedTree *reduced,
                 WtEdge ends,
                 const WtMatchVertex *vertices,
                 const WtPairing *pairing,
                 const WtClique *clique,
                 guint record)
{
  WtTrace *trace = reduced->trace;
  Bough bough = { reduced,
                  { reduced->original_node[ends.from], reduced->original_node[ends.to] },
                  vertices };
  WtStep *step;

  if (trace->steps->len == 0)
    record_aim (reduced);
  if (!wt_trace_has_room (trace))
    return;

  if (clique->size > record)
    {
      record_candidates (&bough, clique->size + pairing->n_pairs);
      record_matching (&bough, pairing);
      step =
          wt_trace_add_step (trace,
                             _ ("By Kőnig’s theorem, leaving out one for each pair is also enough. "
                                "This bough gives a clique of %u − %u = %u."),
                             clique->size + pairing->n_pairs, pairing->n_pairs, clique->size);
    }
  else
    {
      step = wt_trace_add_step (
          trace, _ ("The bough from %s to %s gives a clique of %u, which does not beat %u."),
          trace->node_names[bough.ends.from], trace->node_names[bough.ends.to], clique->size,
          record);
    }
  illustrate (step, &bough);
  wt_step_set_all_roles (step, reduced, WT_ROLE_FADED);
  wt_step_set_roles (step, reduced, (const guint *) clique->requests->data, clique->requests->len,
                     WT_ROLE_MEMBER);
}

void
wt_record_clique (WtTrace *trace, const WtClique *clique)
{
  const char *format =
      clique->maximum
          ? ngettext ("No other bough has enough unmatched candidates to do better. The clique "
                      "number ω is %1$u, so every plan needs at least %1$u wavelength.",
                      "No other bough has enough unmatched candidates to do better. The clique "
                      "number ω is %1$u, so every plan needs at least %1$u wavelengths.",
                      clique->size)
          : ngettext ("The time ran out before every bough was tried. This clique still shows that "
                      "every plan needs at least %u wavelength.",
                      "The time ran out before every bough was tried. This clique still shows that "
                      "every plan needs at least %u wavelengths.",
                      clique->size);

  wt_step_single_out (wt_trace_add_step (trace, format, clique->size), clique->requests);
}
