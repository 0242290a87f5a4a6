/* A popover that asks how many channels each request of a pattern gets, and then adds them. */
#pragma once

#include <gtk/gtk.h>

#include "app/editor/wt-commands.h"

#define WT_TYPE_COUNT_PROMPT (wt_count_prompt_get_type ())
G_DECLARE_FINAL_TYPE (WtCountPrompt, wt_count_prompt, WT, COUNT_PROMPT, GtkPopover)

GtkWidget *wt_count_prompt_new (WtEditor *editor, WtTrafficPattern pattern, WtNode node);
