/* Which requests a list shows, and in what order. */

#pragma once

#include "model/snapshot/wt-snapshot.h"

typedef enum
{
  WT_ORDER_AS_ADDED,
  WT_ORDER_BY_WAVELENGTH,
  WT_ORDER_BY_SOURCE,
  WT_ORDER_BY_TARGET,
  WT_ORDER_BY_LENGTH, /* the most hops first */
} WtRequestOrder;

/* The numbers, as guint, of the requests that match each word of @search, whatever its case.
 * A word matches part of a request's name or of an end's; "λ3" matches that wavelength.
 * @plan may be NULL. */
GArray *wt_list_requests (const WtSnapshot *snapshot,
                          const WtPlan *plan,
                          const char *search,
                          WtRequestOrder order);
