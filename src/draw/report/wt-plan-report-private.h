/* What the sections of the report share. */

#pragma once

#include "draw/figure/wt-picture-private.h"
#include "draw/report/wt-page-table.h"
#include "draw/report/wt-plan-report.h"
#include "draw/scene/wt-fibre-trees.h"
#include "model/snapshot/wt-routes.h"
#include "optics/wt-reach.h"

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
  return report->reach != NULL && report->reach->worst != WT_NO_INDEX;
}

/* A sentence on why some margins are unknown, or NULL if none is. */
char *wt_plan_report_explain_unknown (const WtPlanReport *report);

/* "A → B", with the name of @request after it if it has one. */
char *wt_plan_report_name_request (const WtPlanReport *report, guint request);

/* Fills a cell with @km, which may be unknown. A network with no lengths leaves it empty. */
void
wt_plan_report_set_km (const WtPlanReport *report, WtPageTable *table, guint column, double km);

/* Each adds its section, unless it would have nothing to show. */
void wt_plan_report_add_summary (WtPlanReport *report);
void wt_plan_report_add_map (WtPlanReport *report);
void wt_plan_report_add_trees (WtPlanReport *report);
void wt_plan_report_add_spectrum (WtPlanReport *report);
void wt_plan_report_add_channels (WtPlanReport *report);
void wt_plan_report_add_margins (WtPlanReport *report);
void wt_plan_report_add_assumptions (WtPlanReport *report);
