/* Counts the wavelengths that a few small changes of design would need, in a worker.
 *
 * "changed" is emitted when the counts are ready. */
#pragma once

#include <gio/gio.h>

#include "model/snapshot/wt-snapshot.h"

#define WT_TYPE_WHAT_IF (wt_what_if_get_type ())
G_DECLARE_FINAL_TYPE (WtWhatIf, wt_what_if, WT, WHAT_IF, GObject)

/* Each member may be WT_NO_INDEX, for no such change. */
typedef struct
{
  guint darkened; /* a link */
  WtNode filter;
  guint lit;  /* a link, which must then close no loop */
  guint tree; /* for that link */
} WtTrial;

#define WT_TRIAL_INIT ((WtTrial){ WT_NO_INDEX, WT_NO_INDEX, WT_NO_INDEX, WT_NO_INDEX })

typedef struct
{
  gboolean has_plan; /* false if locks would clash, or there was no time to try */
  gboolean proved;   /* or else fewer may do */
  guint n_wavelengths;
  guint n_lost; /* requests that have a route, and would have none */
} WtForecast;

WtWhatIf *wt_what_if_new (void);

/* A forecast for each WtTrial of @trials, which lasts until the next call; or NULL if they are not
 * ready. A new question drops the one before. */
const WtForecast *wt_what_if_ask (WtWhatIf *self, const WtSnapshot *snapshot, GArray *trials);

void wt_what_if_forget (WtWhatIf *self);
