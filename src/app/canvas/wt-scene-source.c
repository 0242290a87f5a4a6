#include "app/canvas/wt-scene-source.h"
#include "app/editor/wt-selection-and-hover.h"
#include "model/jobs/wt-worker.h"

/* Up to this many items, the network's scene is made at once, so that a drag never lags. */
#define MAX_ITEMS_AT_ONCE 3000
#define LAYOUT_SECONDS 2.0

struct _WtSceneSource
{
  GObject parent_instance;

  WtEditor *editor;
  WtSide side;
  WtWorker *builder;

  WtScene *scene;
  WtSceneKind kind;
  WtContent shown;
  WtReach *reach; /* as last given to a scene, or NULL */

  WtSceneKind wanted_kind;
  WtSceneKind suitable_kind;
  WtArrangement arrangement;
  WtDigraphLayout *layout;
  guint layouts_wanted;
  guint layouts_made;
};

G_DEFINE_FINAL_TYPE (WtSceneSource, wt_scene_source, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  WtJob job;
  WtContent content;
  WtSceneKind kind;
  WtArrangement arrangement;
  guint layout_number; /* 0 keeps the layout of the content */
  WtScene *scene;
} SceneJob;

static void
scene_job_run (WtJob *job)
{
  SceneJob *building = (SceneJob *) job;
  WtSceneContent *content = &building->content.scene;

  if (building->layout_number != 0)
    {
      g_autoptr (WtDigraphLayout) previous = (WtDigraphLayout *) content->layout;
      WtNode root = content->step != NULL ? content->step->root : WT_NO_NODE;

      content->layout = wt_digraph_layout_new (content->snapshot, content->plan,
                                               building->arrangement, root, previous, job->budget);
    }
  building->scene = wt_scene_new (building->kind, content);
}

static void
show_scene (WtSceneSource *self, WtScene *scene, WtSceneKind kind, const WtContent *content)
{
  g_clear_pointer (&self->scene, wt_scene_free);
  wt_content_release (&self->shown);
  self->scene = scene;
  self->kind = kind;
  if (scene != NULL)
    self->shown = wt_content_hold (content);
  g_signal_emit (self, changed_signal, 0);
}

static void
scene_job_finish (WtJob *job, GObject *owner)
{
  SceneJob *building = (SceneJob *) job;
  WtSceneSource *self = WT_SCENE_SOURCE (owner);

  if (building->layout_number != 0)
    {
      g_clear_pointer (&self->layout, wt_digraph_layout_unref);
      self->layout = wt_digraph_layout_ref (building->content.scene.layout);
      self->layouts_made = building->layout_number;
    }
  show_scene (self, g_steal_pointer (&building->scene), building->kind, &building->content);
}

static void
scene_job_clear (WtJob *job)
{
  SceneJob *building = (SceneJob *) job;

  g_clear_pointer (&building->scene, wt_scene_free);
  wt_content_release (&building->content);
}

static const WtJobClass scene_class = { sizeof (SceneJob), scene_job_run, NULL, scene_job_finish,
                                        scene_job_clear };

static void
rebuild (WtSceneSource *self)
{
  WtContent content = wt_editor_get_content (self->editor);
  const WtNetwork *network = content.scene.snapshot->network;
  SceneJob *building;

  g_clear_pointer (&self->reach, wt_reach_unref);
  if (content.scene.reach != NULL)
    self->reach = wt_reach_ref (content.scene.reach);
  if (self->side == WT_SIDE_NETWORK
      && wt_network_n_requests (network) + wt_network_n_nodes (network) <= MAX_ITEMS_AT_ONCE)
    {
      wt_worker_drop (self->builder);
      show_scene (self, wt_scene_new (WT_SCENE_NETWORK, &content.scene), WT_SCENE_NETWORK,
                  &content);
      return;
    }

  building = wt_job_new (&scene_class, LAYOUT_SECONDS);
  building->kind = self->wanted_kind;
  building->arrangement = self->arrangement;
  if (self->wanted_kind == WT_SCENE_DIGRAPH)
    {
      content.scene.layout = self->layout;
      if (self->layouts_made != self->layouts_wanted)
        building->layout_number = self->layouts_wanted;
    }
  building->content = wt_content_hold (&content);
  wt_worker_queue (self->builder, &building->job);
}

static void
forget_layout (WtSceneSource *self)
{
  wt_worker_drop (self->builder);
  g_clear_pointer (&self->layout, wt_digraph_layout_unref);
  self->layouts_wanted++;
}

static void
choose_suitable_kind (WtSceneSource *self, gboolean always)
{
  WtContent content = wt_editor_get_content (self->editor);
  WtSceneKind suitable = wt_choose_interference_scene (&content.scene);

  if (always || suitable != self->suitable_kind)
    self->wanted_kind = suitable;
  self->suitable_kind = suitable;
}

/* A preview that touches the requests is the drag of a disc, or the end of one. */
static gboolean
has_moved_disc (WtSceneSource *self)
{
  return self->scene != NULL
         && !wt_network_shares_items (self->shown.scene.snapshot->network,
                                      wt_editor_get_network (self->editor), WT_ITEM_REQUEST);
}

static gboolean
has_failures (const WtReach *reach)
{
  return reach != NULL && reach->n_failing > 0;
}

/* A new answer on reach is worth a new scene only where it shows: in the crosses of failures, and
 * in the noise of the selected request. */
static gboolean
needs_new_reach (WtSceneSource *self)
{
  const WtReach *reach = wt_editor_get_content (self->editor).scene.reach;

  return reach != self->reach
         && (has_failures (reach) || has_failures (self->reach)
             || (self->side == WT_SIDE_NETWORK && wt_editor_get_spotlight (self->editor).noise));
}

static void
editor_changed (WtSceneSource *self, WtChange changes)
{
  WtChange relevant =
      WT_CHANGED_NETWORK | WT_CHANGED_WAVELENGTHS | WT_CHANGED_LESSON | WT_CHANGED_THEME;
  WtChange moves_discs = WT_CHANGED_NETWORK;

  if (self->side == WT_SIDE_NETWORK || has_moved_disc (self))
    {
      relevant |= WT_CHANGED_PREVIEW;
      moves_discs |= WT_CHANGED_PREVIEW;
    }
  if (self->side == WT_SIDE_INTERFERENCE && (changes & (WT_CHANGED_NETWORK | WT_CHANGED_LESSON)))
    choose_suitable_kind (self, (changes & WT_CHANGED_DOCUMENT) != 0);

  if (self->arrangement != WT_ARRANGE_BY_STRUCTURE)
    moves_discs |= WT_CHANGED_WAVELENGTHS | WT_CHANGED_LESSON;
  if (changes & moves_discs)
    self->layouts_wanted++;

  if (changes & WT_CHANGED_DOCUMENT)
    {
      forget_layout (self);
      show_scene (self, NULL, self->wanted_kind, NULL);
    }
  if ((changes & relevant) || needs_new_reach (self))
    rebuild (self);
}

static void
wt_scene_source_dispose (GObject *object)
{
  WtSceneSource *self = WT_SCENE_SOURCE (object);

  g_clear_pointer (&self->builder, wt_worker_retire);
  g_clear_pointer (&self->scene, wt_scene_free);
  g_clear_pointer (&self->layout, wt_digraph_layout_unref);
  wt_content_release (&self->shown);
  g_clear_pointer (&self->reach, wt_reach_unref);
  g_clear_object (&self->editor);

  G_OBJECT_CLASS (wt_scene_source_parent_class)->dispose (object);
}

static void
wt_scene_source_class_init (WtSceneSourceClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = wt_scene_source_dispose;
  changed_signal = wt_signal_new (WT_TYPE_SCENE_SOURCE, "changed");
}

static void
wt_scene_source_init (WtSceneSource *self)
{
  self->builder = wt_worker_new (G_OBJECT (self));
}

WtSceneSource *
wt_scene_source_new (WtEditor *editor, WtSide side)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtSceneSource *self = g_object_new (WT_TYPE_SCENE_SOURCE, NULL);

  self->editor = g_object_ref (editor);
  self->side = side;
  wt_editor_follow (editor, editor_changed, self);
  return self;
}

WtScene *
wt_scene_source_get_scene (WtSceneSource *self)
{
  g_return_val_if_fail (WT_IS_SCENE_SOURCE (self), NULL);

  return self->scene;
}

WtSceneKind
wt_scene_source_get_kind (WtSceneSource *self)
{
  g_return_val_if_fail (WT_IS_SCENE_SOURCE (self), 0);

  return self->kind;
}

WtSceneKind
wt_scene_source_get_wanted_kind (WtSceneSource *self)
{
  g_return_val_if_fail (WT_IS_SCENE_SOURCE (self), 0);

  return self->wanted_kind;
}

gboolean
wt_scene_source_is_current (WtSceneSource *self)
{
  g_return_val_if_fail (WT_IS_SCENE_SOURCE (self), FALSE);

  const WtSnapshot *now = wt_editor_get_snapshot (self->editor);
  const WtSnapshot *shown = self->shown.scene.snapshot;

  return self->scene != NULL && shown->problem == now->problem
         && wt_network_shares_items (shown->network, now->network, WT_ITEM_LINK);
}

void
wt_scene_source_choose_kind (WtSceneSource *self, WtSceneKind kind)
{
  g_return_if_fail (WT_IS_SCENE_SOURCE (self));

  self->wanted_kind = kind;
  rebuild (self);
}

void
wt_scene_source_arrange (WtSceneSource *self, WtArrangement arrangement)
{
  g_return_if_fail (WT_IS_SCENE_SOURCE (self));

  self->arrangement = arrangement;
  forget_layout (self);
  rebuild (self);
}

const WtDigraphLayout *
wt_scene_source_get_layout (WtSceneSource *self)
{
  g_return_val_if_fail (WT_IS_SCENE_SOURCE (self), NULL);

  return self->layouts_made == self->layouts_wanted ? self->layout : NULL;
}
