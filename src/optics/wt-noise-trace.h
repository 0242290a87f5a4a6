/* Where the noise of one request comes from, in its worse direction. */

#pragma once

#include "optics/wt-reach.h"

G_BEGIN_DECLS

/* The signal as it leaves its source, or arrives at a site. Each noise is a share of its power. */
typedef struct
{
  WtNode site;
  double km;
  double own; /* its transmitter's, and that of the amplifiers on its route */
  double funnelled;
  double nonlinear;
} WtNoiseStop;

/* A fibre whose noise the receiver gets. Each share is of all the noise that it gets. */
typedef struct
{
  WtFibre fibre;
  gboolean on_route;
  double cumulated; /* all that leaves its end */
  /* What it funnels in: on the route, the transmitters that send into it; for the last fibre of a
   * branch, all; and otherwise 0. */
  double joining;
} WtNoiseSource;

typedef struct
{
  GArray *stops;   /* WtNoiseStop, from sender to receiver */
  GArray *sources; /* WtNoiseSource */
  double need_db;  /* the mode's, with the line's margin */
  WtNode noisiest; /* the site of the route at which most is funnelled in */
} WtNoiseTrace;

/* NULL unless the quality of @request is known. Linear in the fibres, for each leg. */
WtNoiseTrace *wt_noise_trace_new (const WtReach *reach, guint request);
void wt_noise_trace_free (WtNoiseTrace *trace);

/* A sentence in plain text on the greatest part of the noise. */
char *wt_noise_trace_explain (const WtNoiseTrace *trace, const WtNetwork *network);

/* "42%", for people. */
char *wt_format_share (double share);

static inline double
wt_noise_stop_total (const WtNoiseStop *stop)
{
  return stop->own + stop->funnelled + stop->nonlinear;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtNoiseTrace, wt_noise_trace_free)

G_END_DECLS
