/* Finds pairs of beams by flooding, without trying each pair. */

#pragma once

#include "solve/check/wt-flood.h"

typedef enum
{
  /* One disturbs the other. Such a pair is listed under the disturber if the victim's last fibre
   * descends, and otherwise under the victim. Each beam is also listed under itself. */
  WT_PAIRS_CLASHING,
  /* Neither disturbs the other. Such a pair is listed under both. */
  WT_PAIRS_INDEPENDENT,
} WtPairsWanted;

/* The other beam of a pair. */
typedef struct
{
  guint id;
  gboolean is_victim; /* if it is both, it counts as the victim where its last fibre descends */
} WtPairedBeam;

/* Receives all that is listed under the beam @id, and returns whether to go on. */
typedef gboolean (*WtPairsFunc) (guint id, const WtPairedBeam *others, guint n, gpointer user_data);

/* Calls @func for each of the @beams that has pairs, in their order. Returns FALSE if @func does.
 *
 * For n beams, clashing pairs take O(T + (n + pairs) log n). The first independent pair takes
 * O(T + n log n log T), if the beams are sorted by the direction and then the number of their first
 * fibre. */
gboolean wt_flood_find_pairs (const WtFloodForest *forest,
                              const WtBeam *beams,
                              guint n_beams,
                              WtPairsWanted wanted,
                              WtPairsFunc func,
                              gpointer user_data);
