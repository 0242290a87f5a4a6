/* The sentence of a lesson's step, and the controls to go through it. Hidden while none is open. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_LESSON_BAR (wt_lesson_bar_get_type ())
G_DECLARE_FINAL_TYPE (WtLessonBar, wt_lesson_bar, WT, LESSON_BAR, AdwBin)

void wt_lesson_bar_attach (WtLessonBar *self, WtEditor *editor);
