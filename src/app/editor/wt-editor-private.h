#pragma once

#include "app/editor/wt-selection-and-hover.h"
#include "model/jobs/wt-worker.h"

typedef struct
{
  WtSelection *selection;
  GArray *selected[WT_N_ITEM_KINDS];
  gboolean stepped_since_selecting;
  WtSpotlight pointed;
  char *hint;

  WtPin pin;
  WtSpotlight pinned; /* owns its members */
  WtWavelength isolated;
  char *caption;
} WtSelectionAndHover;

typedef struct
{
  WtWorker *worker;
  gboolean on;
  gboolean named_modes; /* the network did, when it last changed */
  WtReach *reach;
  GError *error;
} WtReachCheck;

struct _WtEditor
{
  GObject parent_instance;

  WtDocument *document;
  WtPlanner *planner;
  WtLesson *lesson;

  WtSnapshot *snapshot;
  WtPlan *plan;
  GArray *clashes; /* NULL unless colouring by hand, or the solver has refused the locks */
  char *rerouted;  /* what the last edit did to routes, to go with its other notices; or NULL */

  /* Each is made when first asked for. */
  WtRouteLength *routes;
  guint *loads;
  WtNodeTotals *node_totals;

  gboolean document_is_new;
  guint count_before_swap;

  WtTheme theme;
  const WtTool *tool;
  gboolean was_colouring;
  const WtTool *chip;
  WtWavelength brush;
  double snap;
  gboolean show_lengths;

  WtSelectionAndHover interest;
  WtReachCheck reach_check;
};

void wt_editor_emit (WtEditor *self, WtChange changes);

/* Brings the selection and hover into line with @changes, and returns what else that changed. */
WtChange wt_editor_update_selection_and_hover (WtEditor *self, WtChange changes);
void wt_selection_and_hover_clear (WtSelectionAndHover *interest);

/* After a change of the network. Returns what else that changed. */
WtChange wt_editor_update_reach_check (WtEditor *self, WtChange changes);

void wt_reach_check_clear (WtReachCheck *check);
