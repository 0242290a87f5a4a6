/* The noise on each fibre of a network, and what a leg gathers of it. */

#pragma once

#include "model/snapshot/wt-snapshot.h"
#include "optics/wt-noise.h"

G_BEGIN_DECLS

/* The arrays are by fibre. A link with no length adds nothing, and a request whose mode is not
 * known sends as the first mode does. Immutable, so threads may share it. */
typedef struct
{
  WtChannelNoise *channels; /* by mode */
  double *amplifiers;       /* the fibre's own */
  double *transmitters;     /* those that send into it */
  double *exposure;
  double *leaving; /* its end: its own, and all that is funnelled into it */

  /*< private >*/
  const WtForest *forest;
  struct _WtWayFromRoot *ways;
  guint *unmeasured; /* a link whose noise leaves the fibre, or WT_NO_INDEX */
} WtNoiseMap;

/* @snapshot must outlast it. Linear time. */
WtNoiseMap *wt_noise_map_new (const WtSnapshot *snapshot);
void wt_noise_map_free (WtNoiseMap *map);

/* What a signal has gathered. It starts as WT_GATHERED_INIT. */
typedef struct
{
  double along; /* from the amplifiers on its way */
  double all;   /* that, and what is funnelled in */
  double exposure;
  guint unmeasured_link; /* one on which @all depends, or WT_NO_INDEX */
} WtGathered;

#define WT_GATHERED_INIT ((WtGathered){ .unmeasured_link = WT_NO_INDEX })

/* Adds the leg between two junctions of one tree. Logarithmic time. */
void wt_noise_map_gather (const WtNoiseMap *map, WtEdge junctions, WtGathered *gathered);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtNoiseMap, wt_noise_map_free)

G_END_DECLS
