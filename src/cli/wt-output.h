/* The file that a command writes. */

#pragma once

#include "cli/wt-invocation.h"
#include "cli/wt-pictures.h"

typedef enum
{
  WT_OUTPUT_NETWORK, /* the formats of convert */
  WT_OUTPUT_ANY,     /* these and the exports; GraphML is the digraph unless --view says network */
  WT_OUTPUT_REPORT,  /* only the PDF report */
} WtOutputKind;

/* Either @data or @module is set. */
typedef struct
{
  const WtDataFormat *data;
  const WtPictureModule *module;
  WtPictureFormat picture;
  gboolean is_report;
} WtOutput;

/* Chooses the format by the extension of OUT, and loads the invocation. Finds what it can of the
 * reasons why OUT could not be written, so that no search is wasted. */
gboolean
wt_output_prepare (WtOutput *output, WtInvocation *invocation, WtOutputKind kind, GError **error);

/* @plan may be NULL. On failure OUT is as it was. */
gboolean wt_output_write (const WtOutput *output,
                          WtInvocation *invocation,
                          const WtPlan *plan,
                          GError **error);

/* Says in the report that OUT was written. */
void wt_output_report (WtInvocation *invocation);

/* Appends the help on the formats. */
void wt_describe_formats (GString *out, WtOutputKind kind);
