#include <math.h>

#include "app/dialogs/wt-design-map.h"
#include "app/widgets/wt-texture.h"
#include "app/widgets/wt-widgets.h"
#include "model/jobs/wt-worker.h"

struct _WtDesignMap
{
  GtkWidget parent_instance;

  WtWorker *painter;
  WtSnapshot *snapshot; /* or NULL */
  WtTheme theme;
  GdkTexture *texture; /* or NULL */
  int width;
  int height;
};

G_DEFINE_FINAL_TYPE (WtDesignMap, wt_design_map, GTK_TYPE_WIDGET)

typedef struct
{
  WtJob job;
  WtSnapshot *snapshot;
  WtTheme theme;
  int width;
  int height;
  int scale_factor;
  GdkTexture *texture;
} MapJob;

static void
map_job_run (WtJob *job)
{
  MapJob *map = (MapJob *) job;
  WtSceneContent content = { .snapshot = map->snapshot, .theme = map->theme };
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);
  WtView view = wt_scene_fit (scene, map->width, map->height);
  cairo_t *cr = wt_texture_begin (map->width, map->height, map->scale_factor);

  wt_scene_paint (scene, cr, &view);
  map->texture = wt_texture_end (cr);
}

static void
map_job_finish (WtJob *job, GObject *owner)
{
  g_set_object (&WT_DESIGN_MAP (owner)->texture, ((MapJob *) job)->texture);
  gtk_widget_queue_draw (GTK_WIDGET (owner));
}

static void
map_job_clear (WtJob *job)
{
  MapJob *map = (MapJob *) job;

  wt_snapshot_unref (map->snapshot);
  g_clear_object (&map->texture);
}

static const WtJobClass map_job_class = { sizeof (MapJob), map_job_run, NULL, map_job_finish,
                                          map_job_clear };

static void
repaint (WtDesignMap *self)
{
  MapJob *map;

  if (self->snapshot == NULL || self->width == 0 || self->height == 0)
    return;
  map = wt_job_new (&map_job_class, INFINITY);
  map->snapshot = wt_snapshot_ref (self->snapshot);
  map->theme = self->theme;
  map->width = self->width;
  map->height = self->height;
  map->scale_factor = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  wt_worker_queue (self->painter, &map->job);
}

static void
wt_design_map_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  WtDesignMap *self = WT_DESIGN_MAP (widget);

  if (width == self->width && height == self->height)
    return;
  self->width = width;
  self->height = height;
  repaint (self);
}

static void
wt_design_map_snapshot (GtkWidget *widget, GtkSnapshot *frame)
{
  WtDesignMap *self = WT_DESIGN_MAP (widget);
  graphene_rect_t area = GRAPHENE_RECT_INIT (0, 0, self->width, self->height);
  GdkRGBA paper = wt_colour_to_rgba (wt_theme_background (&self->theme));

  gtk_snapshot_append_color (frame, &paper, &area);
  if (self->texture != NULL)
    gtk_snapshot_append_texture (frame, self->texture, &area);
}

static void
wt_design_map_dispose (GObject *object)
{
  WtDesignMap *self = WT_DESIGN_MAP (object);

  g_clear_pointer (&self->painter, wt_worker_retire);
  g_clear_pointer (&self->snapshot, wt_snapshot_unref);
  g_clear_object (&self->texture);

  G_OBJECT_CLASS (wt_design_map_parent_class)->dispose (object);
}

static void
wt_design_map_class_init (WtDesignMapClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_design_map_dispose;
  widget_class->size_allocate = wt_design_map_size_allocate;
  widget_class->snapshot = wt_design_map_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
wt_design_map_init (WtDesignMap *self)
{
  self->painter = wt_worker_new (G_OBJECT (self));
}

void
wt_design_map_show (WtDesignMap *self, const WtSnapshot *snapshot, const WtTheme *theme)
{
  g_return_if_fail (WT_IS_DESIGN_MAP (self));
  g_return_if_fail (snapshot != NULL && theme != NULL);

  if (snapshot == self->snapshot && theme->dark == self->theme.dark)
    return;
  g_clear_pointer (&self->snapshot, wt_snapshot_unref);
  self->snapshot = wt_snapshot_ref (snapshot);
  self->theme = *theme;
  repaint (self);
}
