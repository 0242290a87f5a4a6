/* Lets its child be narrower than it asks, and says when it is, so that it can be rearranged.
 *
 * "narrow" is set below "threshold", and wherever the child's wide arrangement does not fit. It
 * changes between frames, never while widgets are being allocated. */
#pragma once

#include <adwaita.h>

#define WT_TYPE_BREAKPOINT (wt_breakpoint_get_type ())
G_DECLARE_FINAL_TYPE (WtBreakpoint, wt_breakpoint, WT, BREAKPOINT, AdwBin)

gboolean wt_breakpoint_is_narrow (WtBreakpoint *self);
