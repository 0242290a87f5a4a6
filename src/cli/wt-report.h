/* The parts that the commands' reports share. */

#pragma once

#include "cli/wt-invocation.h"

/* Each adds a member to the open JSON object. */
void wt_report_number (WtInvocation *invocation, const char *key, guint64 number);
void wt_report_boolean (WtInvocation *invocation, const char *key, gboolean value);
void wt_report_text (WtInvocation *invocation, const char *key, const char *text);
void wt_report_list (WtInvocation *invocation, const char *key, const GArray *numbers);
void wt_report_texts (WtInvocation *invocation, const char *key, const GPtrArray *texts);
void wt_report_assignment (WtInvocation *invocation, const WtPlan *plan);

/* The nodes of each request's route, by name. */
void wt_report_routes (WtInvocation *invocation);

/* The diverse labels whose requests share a link: in JSON, or as lines for people. */
void wt_report_not_diverse (WtInvocation *invocation);

/* For people: how many wavelengths @plan has, whether that is proved least, and whether it fits. */
void wt_report_summary (WtInvocation *invocation, const WtPlan *plan);

/* Names the first few of @requests on standard error. @format holds one %s, for a request. */
void wt_tell_requests (const WtInvocation *invocation, const GArray *requests, const char *format);

/* For people: a line on the unrouted requests, if there are any. */
void wt_report_unrouted (WtInvocation *invocation);
