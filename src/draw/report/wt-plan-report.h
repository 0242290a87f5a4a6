/* The report on a plan, for a reader who has no Wavetree. docs/report.md tells what is in it.
 * Any thread may make one. */

#pragma once

#include "draw/scene/wt-scene.h"

typedef struct _WtPlanReport WtPlanReport;

/* Sets the pages. Of @content it takes the snapshot, the plan and the clashes; the plan may be
 * partial, faulty or NULL, and then the report says so. */
WtPlanReport *wt_plan_report_new (const WtSceneContent *content, GError **error);
void wt_plan_report_free (WtPlanReport *report);

guint wt_plan_report_count_pages (const WtPlanReport *report);

/* In pixels. Pages count from 0. */
WtRect wt_plan_report_get_extents (const WtPlanReport *report, guint page);
void wt_plan_report_paint (WtPlanReport *report, guint page, cairo_t *cr);

/* The bytes of the PDF of such a report. */
GBytes *wt_write_plan_report (const WtSceneContent *content, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPlanReport, wt_plan_report_free)
