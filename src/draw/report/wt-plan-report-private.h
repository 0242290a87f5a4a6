/* What the sections of the report share. */

#pragma once

#include "draw/figure/wt-picture-private.h"
#include "draw/report/wt-page-table.h"
#include "draw/report/wt-plan-report.h"
#include "draw/scene/wt-fibre-trees.h"
#include "model/query/wt-plan-sentences.h"
#include "model/snapshot/wt-routes.h"
#include "optics/wt-noise-trace.h"

struct _WtPlanReport
{
  WtSnapshot *snapshot;
  const WtNetwork *network;
  WtPlan *plan;          /* never NULL */
  GHashTable *clashing;  /* as in wt-channels.h */
  WtRouteLength *routes; /* by request */
  WtFibreTrees *trees;   /* or NULL */
  gboolean has_lengths;
  WtReach *reach;         /* NULL if the equipment has a fault */
  WtNoiseTrace *trace;    /* of the request with the least margin, or NULL */
  double least_margin;    /* or 0, if that is less */
  double greatest_margin; /* or 0, if that is more */
  WtPicture *map;
  WtPicture *spectrum;
  char *title;
  WtPages *pages;
};

/* Whether any request's margin is known. */
static inline gboolean
wt_plan_report_has_margins (const WtPlanReport *report)
{
  return report->trace != NULL;
}

/* Of a bar that stands for @margin_db. */
static inline WtColour
wt_margin_get_colour (double margin_db, const WtInks *inks)
{
  return margin_db < 0 ? inks->alarm : wt_colour_mix (inks->paper, inks->band, 0.55);
}

/* Readies a @list of words for one more, and returns it. */
static inline GString *
wt_list_add_comma (GString *list)
{
  return list->len > 0 ? g_string_append (list, ", ") : list;
}

/* The sign of an item that is neither sound nor amiss. */
void wt_paint_bullet (const WtMark *mark, WtPen *pen);

/* A sentence on why some margins are unknown, or NULL if none is. */
char *wt_plan_report_explain_unknown (const WtPlanReport *report);

/* Fills a cell with @km, which may be unknown. A network with no lengths leaves it empty. */
void
wt_plan_report_set_km (const WtPlanReport *report, WtPageTable *table, guint column, double km);

/* Adds a chart of how many requests have each margin, if there are enough of them to need one. */
void wt_plan_report_add_histogram (WtPlanReport *report);

/* Each adds its section, unless it would have nothing to show. */
void wt_plan_report_add_summary (WtPlanReport *report);
void wt_plan_report_add_map (WtPlanReport *report);
void wt_plan_report_add_trees (WtPlanReport *report);
void wt_plan_report_add_spectrum (WtPlanReport *report);
void wt_plan_report_add_channels (WtPlanReport *report);
void wt_plan_report_add_margins (WtPlanReport *report);
void wt_plan_report_add_assumptions (WtPlanReport *report);
