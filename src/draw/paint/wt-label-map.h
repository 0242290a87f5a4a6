/* A coarse map of what lies in and round a viewport, for labels to find room on. */

#pragma once

#include "draw/paint/wt-outline.h"

typedef enum
{
  /* Labels keep off these where they can. */
  WT_GROUND_FAINT = 1 << 0,
  WT_GROUND_INKED = 1 << 1,

  /* No label touches these. */
  WT_GROUND_BARRED = 1 << 2, /* but a leader may cross it */
  WT_GROUND_TAKEN = 1 << 3,  /* by a label or a leader */
} WtGround;

typedef struct _WtLabelMap WtLabelMap;

/* Its cells move with the scene, so panning changes no choice. */
WtLabelMap *wt_label_map_new (const WtView *view);
void wt_label_map_free (WtLabelMap *map);

void wt_label_map_mark (WtLabelMap *map, const WtOutline *outline, WtGround ground);
void wt_label_map_mark_line (WtLabelMap *map, WtSegment segment, double width, WtGround ground);

/* Whether no label may cover @point. */
gboolean wt_label_map_forbids (const WtLabelMap *map, WtPoint point);

/* How much of @outline is drawn on, from 0 to 1; infinite if no label may lie there. */
double wt_label_map_rate (const WtLabelMap *map, const WtOutline *outline);

/* How much of @leader is drawn on; infinite if it would meet a label or another leader. */
double wt_label_map_rate_leader (const WtLabelMap *map, WtSegment leader);
