/* What the pointer and the keyboard do on a canvas. A tool is one file and one line in wt-tool.c.
 */

#pragma once

#include "app/canvas/wt-scene-source.h"
#include "app/editor/wt-commands.h"

typedef struct
{
  WtPick pick;
  WtPoint at; /* in the scene */
} WtSpot;

typedef struct
{
  WtEditor *editor;
  WtSceneSource *source;
  double scale; /* pixels for each unit of the scene */
  WtSpot start;
  WtSpot now;
  gboolean extend; /* Shift or Ctrl is down */
  gboolean by_keyboard;

  /* What the tool shows meanwhile. The canvas resets it before each call. */
  WtSketch sketch;
  WtSpotlight spotlight;
  const char *cursor;
  char *hint;
} WtGesture;

struct _WtTool
{
  const char *name;  /* in actions */
  const char *title; /* this and the hint are untranslated */
  const char *hint;
  const char *icon; /* for a chip */
  guint key;        /* for a tool */
  gboolean on_digraph;
  gboolean
      click_changes_links; /* so a click on one must wait to see whether it is a double click */

  /* The canvas has explained what is pointed at; the tool may say more. */
  void (*hover) (WtGesture *gesture);

  /* Returns whether the gesture goes on as a drag, until the next click. */
  gboolean (*click) (WtGesture *gesture);

  /* Both are NULL if a drag does nothing. */
  void (*drag) (WtGesture *gesture);
  void (*drop) (WtGesture *gesture);
};

extern const WtTool wt_select_tool;
extern const WtTool wt_tree_tool;
extern const WtTool wt_request_tool;
extern const WtTool wt_paint_tool;
extern const WtTool wt_by_hand_tool;

/* Serves the digraph while the chosen tool does not. */
extern const WtTool wt_disc_tool;

extern const WtTool wt_one_way_chip;
extern const WtTool wt_both_ways_chip;
extern const WtTool wt_hub_chip;
extern const WtTool wt_all_chip;

/* Both lists end with NULL. */
extern const WtTool *const wt_tools[];
extern const WtTool *const wt_chips[];

const WtTool *wt_tool_find (const WtTool *const *list, const char *name);

void wt_gesture_set_hint (WtGesture *gesture, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The node at @spot, or WT_NO_NODE. */
WtNode wt_spot_node (const WtSpot *spot);
const WtNodeItem *wt_gesture_node (const WtGesture *gesture, WtNode node);

/* The link at the gesture's present spot, lanes beside it included, or WT_NO_INDEX. */
guint wt_gesture_find_link (const WtGesture *gesture);

/* Shows a request from @ends.from to @ends.to. An end that is WT_NO_NODE follows the pointer. */
void wt_gesture_show_request (WtGesture *gesture, WtEdge ends);

/* A click that selects what is pointed at. */
gboolean wt_gesture_select (WtGesture *gesture);
