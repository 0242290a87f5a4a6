/* The core of the checker: which signals of a flat list reach the wrong receiver. It knows nothing
 * of requests, channels or plans. */

#pragma once

#include "solve/check/wt-flood.h"

/* Light sent from one node to another node of its tree, on some wavelengths. */
typedef struct
{
  guint owner; /* the request that it serves */
  guint from;
  guint to;
  guint n_wavelengths;
  const guint *wavelengths; /* borrowed; a 0 stands for no light */
  guint width; /* the light takes so many adjacent wavelengths, from each of those up */
} WtLightSignal;

/* The light of one signal reaches the receiver of another. Both are positions in the list, and they
 * are the same if a signal has the wavelength twice. */
typedef struct
{
  guint disturber;
  guint victim;
  guint wavelength;
} WtSignalClash;

/* Orders the clashes listed under the signal @own, lowest first. It decides nothing else. */
typedef guint (*WtClashRankFunc) (const WtLightSignal *own,
                                  const WtLightSignal *other,
                                  gboolean other_is_victim,
                                  gconstpointer user_data);

/* Lists up to @limit WtSignalClash values, one for each pair of owners and wavelength, by rising
 * wavelength. Wide signals that overlap are listed at the lowest that they share. Within one
 * wavelength, the signals that have it twice come first. The rest are listed signal by signal, as
 * WT_PAIRS_CLASHING describes, and then by @rank.
 *
 * Takes O(T + (C + clashes) log C), where C counts each wavelength of each signal. */
GArray *wt_find_signal_clashes (const WtFloodForest *forest,
                                const WtLightSignal *signals,
                                guint n_signals,
                                guint limit,
                                WtClashRankFunc rank,
                                gconstpointer rank_data);
