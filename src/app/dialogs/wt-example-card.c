#include "app/dialogs/wt-example-card.h"
#include "app/files/wt-examples.h"
#include "app/files/wt-load.h"
#include "app/widgets/wt-texture.h"
#include "app/widgets/wt-widgets.h"
#include "model/jobs/wt-worker.h"
#include "solve/wt-solve.h"

#define THUMBNAIL_SIDE 440.0

struct _WtExampleCard
{
  GtkFlowBoxChild parent_instance;

  GtkPicture *thumbnail;
  GtkLabel *title;
  GtkLabel *description;

  WtWorker *painter;
};

G_DEFINE_FINAL_TYPE (WtExampleCard, wt_example_card, GTK_TYPE_FLOW_BOX_CHILD)

typedef struct
{
  WtJob job;
  WtSnapshot *snapshot;
  WtBackground background;
  int scale_factor;
  GdkTexture *texture;
} ThumbnailJob;

static void
thumbnail_run (WtJob *job)
{
  ThumbnailJob *thumbnail = (ThumbnailJob *) job;
  const WtSnapshot *snapshot = thumbnail->snapshot;
  g_autoptr (WtPlan) stored = wt_snapshot_stored_plan (snapshot);
  WtSolveOptions options = { .root = WT_NO_NODE, .start = stored, .budget = job->budget };
  g_autoptr (WtPlan) plan =
      wt_solve_problem (wt_find_method ("best"), snapshot->problem, &options, NULL);
  g_autoptr (WtPicture) picture = wt_picture_new (
      &(WtSceneContent){ .snapshot = snapshot, .plan = plan },
      &(WtPictureOptions){ WT_PICTURE_BOTH, thumbnail->background, FALSE, 1 }, NULL);

  if (picture != NULL)
    thumbnail->texture = wt_texture_of_picture (picture, THUMBNAIL_SIDE * thumbnail->scale_factor);
}

static void
thumbnail_finish (WtJob *job, GObject *owner)
{
  gtk_picture_set_paintable (WT_EXAMPLE_CARD (owner)->thumbnail,
                             GDK_PAINTABLE (((ThumbnailJob *) job)->texture));
}

static void
thumbnail_clear (WtJob *job)
{
  ThumbnailJob *thumbnail = (ThumbnailJob *) job;

  wt_snapshot_unref (thumbnail->snapshot);
  g_clear_object (&thumbnail->texture);
}

static const WtJobClass thumbnail_class = { sizeof (ThumbnailJob), thumbnail_run, NULL,
                                            thumbnail_finish, thumbnail_clear };

static void
example_loaded (GObject *owner, GAsyncResult *result, gpointer user_data)
{
  WtExampleCard *self = WT_EXAMPLE_CARD (owner);
  g_autoptr (WtLoaded) loaded = wt_load_finish (result, NULL);
  const WtHeader *header;
  ThumbnailJob *thumbnail;

  g_return_if_fail (loaded != NULL);
  /* The gallery may have closed. */
  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;
  header = wt_network_header (loaded->import->network);
  gtk_label_set_text (self->title, header->title);
  gtk_label_set_text (self->description, header->description);
  wt_widget_set_accessible_name (GTK_WIDGET (self), header->title);

  thumbnail = wt_job_new (&thumbnail_class, WT_DEFAULT_TIME_LIMIT);
  thumbnail->snapshot = wt_snapshot_ref (loaded->snapshot);
  thumbnail->background = adw_style_manager_get_dark (adw_style_manager_get_default ())
                              ? WT_BACKGROUND_DARK
                              : WT_BACKGROUND_WHITE;
  thumbnail->scale_factor = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  wt_worker_start (self->painter, &thumbnail->job);
}

static void
wt_example_card_dispose (GObject *object)
{
  g_clear_pointer (&WT_EXAMPLE_CARD (object)->painter, wt_worker_retire);

  G_OBJECT_CLASS (wt_example_card_parent_class)->dispose (object);
}

static void
wt_example_card_class_init (WtExampleCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_example_card_dispose;
  wt_widget_class_set_template (widget_class, "wt-example-card.ui");
  gtk_widget_class_bind_template_child (widget_class, WtExampleCard, thumbnail);
  gtk_widget_class_bind_template_child (widget_class, WtExampleCard, title);
  gtk_widget_class_bind_template_child (widget_class, WtExampleCard, description);
}

static void
wt_example_card_init (WtExampleCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->painter = wt_worker_new (G_OBJECT (self));
}

GtkWidget *
wt_example_card_new (const char *name)
{
  GObject *self = g_object_new (WT_TYPE_EXAMPLE_CARD, NULL);
  g_autoptr (GFile) file = wt_example_file (name);

  wt_load_async (self, file, NULL, WT_LOAD_DOCUMENT, NULL, NULL, example_loaded);
  return GTK_WIDGET (self);
}
