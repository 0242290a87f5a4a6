/* Where the light of a request goes. Requests go by their indices in the network. */
#pragma once

#include "model/snapshot/wt-snapshot.h"

/* What a request's light is to a fibre. */
typedef enum
{
  WT_LIGHT_ABSENT,
  WT_LIGHT_WASTE,  /* merely broadcast */
  WT_LIGHT_WANTED, /* on its way along the route */
} WtLightUse;

/* Constant time for each leg. */
WtLightUse wt_light_on_fibre (const WtSnapshot *snapshot, guint request, WtFibre fibre);

typedef struct
{
  WtFibre fibre;
  WtLightUse use;
  guint hops; /* that the light has made when it enters the fibre */
} WtLitFibre;

/* The broadcast of @request: a WtLitFibre for each fibre that its light reaches. */
GArray *wt_light_list_broadcast (const WtSnapshot *snapshot, guint request);

/* The same for a request that is yet to be added between the sites @ends. */
GArray *wt_light_list_broadcast_between (const WtSnapshot *snapshot, WtEdge ends);

/* The hops after which the light of @request has gone everywhere that it can; 0 if unrouted. */
guint wt_light_count_hops (const WtSnapshot *snapshot, guint request);

/* Where the light of one request first disturbs another. */
typedef struct
{
  WtLeg disturber;
  WtLeg victim;
  guint hops; /* that the light has made at the end of the victim's leg */
} WtMeeting;

/* False if @disturber does not disturb @victim. */
gboolean wt_light_find_meeting (const WtSnapshot *snapshot,
                                guint disturber,
                                guint victim,
                                WtMeeting *meeting);

/* The WtFibre values from the start of the disturber's leg to the end of the victim's. */
GArray *wt_light_list_way (const WtSnapshot *snapshot, const WtMeeting *meeting);
