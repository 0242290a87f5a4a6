/* What a fibre carries: signals on their way, and light that is merely broadcast. */

#pragma once

#include "model/snapshot/wt-snapshot.h"

/* Both hold distinct WtWavelength values in rising order, and none is in both. A wide channel is
 * there with all its slots. */
typedef struct
{
  GArray *useful;
  GArray *waste;
} WtFibreLoad;

/* The load of the fibre of @link that leaves @tail, one of its ends. A dark link carries nothing.
 */
WtFibreLoad *
wt_fibre_load_new (const WtSnapshot *snapshot, const WtPlan *plan, guint link, WtNode tail);
void wt_fibre_load_free (WtFibreLoad *load);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtFibreLoad, wt_fibre_load_free)
