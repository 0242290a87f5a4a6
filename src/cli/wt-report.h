/* The parts that the commands' reports share. */

#pragma once

#include "cli/wt-invocation.h"

/* Each adds a member to the open JSON object. */
void wt_report_number (WtJob *job, const char *key, guint64 number);
void wt_report_boolean (WtJob *job, const char *key, gboolean value);
void wt_report_text (WtJob *job, const char *key, const char *text);
void wt_report_list (WtJob *job, const char *key, const GArray *numbers);
void wt_report_assignment (WtJob *job, const WtPlan *plan);

/* The numbers of the requests that no lit path serves, as guint. */
GArray *wt_list_unrouted (const WtInstance *instance);

/* For people: how many wavelengths @plan has, whether that is proved least, and whether it fits. */
void wt_report_summary (WtJob *job, const WtPlan *plan);

/* For people: a line on the unrouted requests, if there are any. */
void wt_report_unrouted (WtJob *job);
