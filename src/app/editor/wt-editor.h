/* All that one window shows, and no widgets: the document, its plan, the tool and the selection.
 *
 * Widgets follow one signal, "changed" (WtChange changes), and find everything here consistent when
 * it comes. "notice" (const char *text, gboolean undoable) asks the window to tell the user,
 * "link-left-dark" (const char *text) to do so and offer ways to light the newest link, and
 * "ask-count" (WtTrafficPattern pattern, WtNode node) to ask how many channels a pattern gets. */

#pragma once

#include "app/editor/wt-held-content.h"
#include "model/edit/wt-traffic-patterns.h"
#include "model/jobs/wt-lesson.h"
#include "model/jobs/wt-planner.h"
#include "model/network/wt-selection.h"
#include "model/query/wt-node-totals.h"
#include "model/snapshot/wt-routes.h"
#include "model/wt-signal.h"

#define WT_TYPE_EDITOR (wt_editor_get_type ())
G_DECLARE_FINAL_TYPE (WtEditor, wt_editor, WT, EDITOR, GObject)

typedef struct _WtTool WtTool;

typedef enum
{
  WT_CHANGED_DOCUMENT = 1 << 0, /* another one was opened */
  WT_CHANGED_NETWORK = 1 << 1,  /* by an edit, an undo or a redo */
  WT_CHANGED_PREVIEW = 1 << 2,
  WT_CHANGED_PROBLEM = 1 << 3,
  WT_CHANGED_WAVELENGTHS = 1 << 4,
  WT_CHANGED_RESULT = 1 << 5,
  WT_CHANGED_LESSON = 1 << 6,
  WT_CHANGED_THEME = 1 << 7,
  WT_CHANGED_TOOL = 1 << 8,
  WT_CHANGED_SELECTION = 1 << 9,
  WT_CHANGED_SPOTLIGHT = 1 << 10,
  WT_CHANGED_HINT = 1 << 11,
  WT_CHANGED_REACH = 1 << 12,
  WT_CHANGED_ALL = (1 << 13) - 1,
} WtChange;

/* The most clashes that are listed while colouring by hand. */
#define WT_MAX_CLASHES_SHOWN 1000

WtEditor *wt_editor_new (void);

WtDocument *wt_editor_get_document (WtEditor *self);
WtPlanner *wt_editor_get_planner (WtEditor *self);
WtLesson *wt_editor_get_lesson (WtEditor *self);
const WtSnapshot *wt_editor_get_snapshot (WtEditor *self);
const WtNetwork *wt_editor_get_network (WtEditor *self);

/* Whether the network has dark links, filters or several trees. */
gboolean wt_editor_has_mesh (WtEditor *self);

/* A copy of the last network committed, to be changed. */
WtNetwork *wt_editor_begin (WtEditor *self);

/* Makes @network a step of the history. Routes that it has broken fall back, with a notice. */
void wt_editor_commit (WtEditor *self, const WtNetwork *network);

gboolean wt_editor_is_by_hand (WtEditor *self);

/* Whether wavelengths can be given now: by hand, and with no lesson hiding them. */
gboolean wt_editor_is_colouring (WtEditor *self);

/* The user's own wavelengths while colouring by hand, and the planner's otherwise. May be NULL. */
const WtPlan *wt_editor_get_plan (WtEditor *self);

/* A reference to that plan, or if there is none yet, to one with no wavelengths. */
WtPlan *wt_editor_hold_plan (WtEditor *self);

/* While colouring by hand; at most WT_MAX_CLASHES_SHOWN. */
guint wt_editor_count_clashes (WtEditor *self);

/* The wavelengths on screen: those of the lesson's step, or else of the plan. May be NULL. */
const WtPlan *wt_editor_get_shown_plan (WtEditor *self);

/* What the canvases show, borrowed, with no layout. */
WtContent wt_editor_get_content (WtEditor *self);

const WtRouteLength *wt_editor_get_route (WtEditor *self, guint request);
const WtNodeTotals *wt_editor_get_node_totals (WtEditor *self, WtNode node);

/* The channels whose routes run along @fibre. */
guint wt_editor_get_load (WtEditor *self, WtFibre fibre);

const WtTheme *wt_editor_get_theme (WtEditor *self);
void wt_editor_set_theme (WtEditor *self, const WtTheme *theme);

const WtTool *wt_editor_get_tool (WtEditor *self);
void wt_editor_set_tool (WtEditor *self, const WtTool *tool);

/* A chip stands in for the tool for one gesture. NULL for none. */
const WtTool *wt_editor_get_chip (WtEditor *self);
void wt_editor_set_chip (WtEditor *self, const WtTool *chip);

/* The wavelength that the Colour tool gives. */
WtWavelength wt_editor_get_brush (WtEditor *self);
void wt_editor_set_brush (WtEditor *self, WtWavelength brush);

/* The spacing of the grid that nodes snap to, or 0. */
double wt_editor_get_snap (WtEditor *self);
void wt_editor_set_snap (WtEditor *self, double spacing);

void wt_editor_set_show_lengths (WtEditor *self, gboolean show_lengths);

void wt_editor_ask_count (WtEditor *self, WtTrafficPattern pattern, WtNode node);

/* The count before the last edit if that edit swapped two links, or else 0. */
guint wt_editor_get_count_before_swap (WtEditor *self);
void wt_editor_commit_swap (WtEditor *self, const WtNetwork *network);

/* @undoable offers Undo with the notice. */
void wt_editor_tell (WtEditor *self, gboolean undoable, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

void wt_editor_tell_link_is_dark (WtEditor *self, guint link);

/* Calls @callback (@follower, changes) on each change, and once now with WT_CHANGED_ALL. */
#define wt_editor_follow(editor, callback, follower)                                               \
  (wt_signal_follow ((editor), "changed", (callback), (follower)),                                 \
   (callback) ((follower), WT_CHANGED_ALL))
