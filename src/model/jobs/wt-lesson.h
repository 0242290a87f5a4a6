/* Follows an algorithm step by step on a document, and traces it again after each edit.
 *
 * "changed" is emitted when the step, or anything else here, changes. */

#pragma once

#include "model/edit/wt-document.h"
#include "solve/wt-solve.h"

#define WT_TYPE_LESSON (wt_lesson_get_type ())
G_DECLARE_FINAL_TYPE (WtLesson, wt_lesson, WT, LESSON, GObject)

WtLesson *wt_lesson_new (WtDocument *document);

/* NULL while no lesson is open. Setting one starts at its first step. A problem that is not plain
 * closes it. */
const WtWalkthrough *wt_lesson_get_walkthrough (WtLesson *self);
void wt_lesson_set_walkthrough (WtLesson *self, const WtWalkthrough *walkthrough);

/* WT_NO_NODE leaves the choice to the algorithm. */
WtNode wt_lesson_get_root (WtLesson *self);
void wt_lesson_set_root (WtLesson *self, WtNode root);

/* NULL while no lesson is open or the algorithm is still running. */
WtTrace *wt_lesson_get_trace (WtLesson *self);

guint wt_lesson_get_position (WtLesson *self);

/* Whether there is a step in the direction of @n_steps. */
gboolean wt_lesson_can_advance (WtLesson *self, int n_steps);

/* Goes @n_steps forward, or back if negative, but no further than the ends. */
void wt_lesson_advance (WtLesson *self, int n_steps);
