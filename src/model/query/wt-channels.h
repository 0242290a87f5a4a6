/* What a table of channels says of each. The plan may be partial, or made by hand. */

#pragma once

#include "model/snapshot/wt-snapshot.h"

typedef enum
{
  WT_CHANNEL_OK,
  WT_CHANNEL_UNROUTED,
  WT_CHANNEL_UNASSIGNED,
  WT_CHANNEL_CLASH,
  WT_CHANNEL_RESERVED,
  WT_CHANNEL_OFF_GRID,
} WtChannelStatus;

/* The set of the channels that clash, for the function below. @plan may be NULL. Fails with
 * WT_ERROR_LIMIT if there are too many. */
GHashTable *wt_find_clashing_channels (const WtPlan *plan, GError **error);

/* The first of those faults that the channel of @request has, whose slots begin at @lowest. */
WtChannelStatus wt_channel_get_status (const WtSnapshot *snapshot,
                                       GHashTable *clashing,
                                       guint request,
                                       WtWavelength lowest);

/* The route of @request, such as "A > B > C"; nothing if it has none. */
void wt_append_route (GString *out, const WtSnapshot *snapshot, guint request);
