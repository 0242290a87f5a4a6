/* Keeps the scene of one canvas up to date, off the main loop unless it is small.
 *
 * "changed" is emitted when there is a new scene. */

#pragma once

#include "app/editor/wt-editor.h"

#define WT_TYPE_SCENE_SOURCE (wt_scene_source_get_type ())
G_DECLARE_FINAL_TYPE (WtSceneSource, wt_scene_source, WT, SCENE_SOURCE, GObject)

typedef enum
{
  WT_SIDE_NETWORK,
  WT_SIDE_INTERFERENCE,
} WtSide;

WtSceneSource *wt_scene_source_new (WtEditor *editor, WtSide side);

/* NULL until the first scene of a document is ready. */
WtScene *wt_scene_source_get_scene (WtSceneSource *self);
WtSceneKind wt_scene_source_get_kind (WtSceneSource *self);

/* Whether there is a scene whose items have the same numbers as the editor's. */
gboolean wt_scene_source_is_current (WtSceneSource *self);

/* The kind that is shown, or is being made. */
WtSceneKind wt_scene_source_get_wanted_kind (WtSceneSource *self);

/* Shows @kind until another picture comes to suit the document than the one that suits it now. */
void wt_scene_source_choose_kind (WtSceneSource *self, WtSceneKind kind);

/* Lays the digraph out afresh. */
void wt_scene_source_arrange (WtSceneSource *self, WtArrangement arrangement);

/* The layout on screen, if it suits the editor's network; or NULL. */
const WtDigraphLayout *wt_scene_source_get_layout (WtSceneSource *self);
