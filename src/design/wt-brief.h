/* What a design must serve, in the form that the search reads: the mesh and its demands.
 * Immutable, so threads may share it. */
#pragma once

#include "model/snapshot/wt-snapshot.h"
#include "optics/wt-noise.h"

/* What is sent one way, if demands must reach. */
typedef struct
{
  const WtChannelNoise *channel; /* NULL if nothing is */
  double broadband;              /* of all its transmitters */
} WtSender;

/* A request, or a request and a reverse of it, which then share a route. */
typedef struct
{
  WtEdge ends;
  guint weight; /* in slots: that of the heavier direction */
  guint request;
  guint reverse;       /* or WT_NO_INDEX */
  gboolean one_way;    /* it loads only the fibres that it takes, as every site is a filter */
  guint next_diverse;  /* round the demands that must share no link; itself if there are none */
  GArray *pinned;      /* the link ends by which a locked route leaves its sites, or NULL */
  WtSender senders[2]; /* there and back */
} WtDemand;

/* Link l has the *ends* 2l, at its first site, and 2l + 1. */
typedef struct
{
  WtSnapshot *original;
  guint n_sites;
  guint n_links;
  WtNode *site_of;   /* by end */
  WtGroups *ends_at; /* by site */
  double *length;    /* by link: km if every link has a length, and otherwise 1 */
  guint *home;       /* by link: its present fibre tree plus one if a locked route takes it, or 0 */
  double mean_length;
  double max_km;            /* 0 for no limit */
  WtChannelNoise *channels; /* by mode; NULL unless demands must reach */
  WtDemand *demands; /* those that the mesh connects: locked ones first, and then the heaviest */
  guint n_demands;
  gboolean all_filters; /* so there are no trees to choose */
  gboolean needs_links; /* it matters which links a route takes, and not only which trees */
} WtBrief;

WtBrief *wt_brief_new (const WtSnapshot *original, double max_km, gboolean must_reach);
void wt_brief_free (WtBrief *brief);

/* No design that serves every demand needs fewer slots: a site's links must carry its traffic. */
guint wt_brief_find_bound (const WtBrief *brief);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtBrief, wt_brief_free)
