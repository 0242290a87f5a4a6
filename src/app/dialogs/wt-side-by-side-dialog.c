#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-side-by-side-dialog.h"
#include "app/editor/wt-result-sentences.h"
#include "app/widgets/wt-texture.h"
#include "app/widgets/wt-widgets.h"
#include "model/jobs/wt-worker.h"

/* Each picture is fitted to this size, and painted finely enough to be shown larger. */
#define PICTURE_WIDTH 460.0
#define PICTURE_HEIGHT 280.0
#define FINENESS 2
#define LAYOUT_SECONDS 2.0

typedef enum
{
  COLUMN_OWN,
  COLUMN_SOLVER,
  N_COLUMNS,
} Column;

/* Under the headings and the results come the network, then the digraph or the matrix. */
#define FIRST_PICTURE_ROW 2
#define N_PICTURES 2

struct _WtSideBySideDialog
{
  AdwWindow parent_instance;

  GtkGrid *grid;
  GtkLabel *own_result;
  GtkLabel *solver_result;

  WtEditor *editor;
  WtDigraphLayout *layout; /* or NULL */
  WtWorker *painter;
};

G_DEFINE_FINAL_TYPE (WtSideBySideDialog, wt_side_by_side_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  WtJob job;
  WtContent own;
  WtPlan *solved; /* or NULL */
  int scale_factor;
  GdkTexture *textures[N_PICTURES][N_COLUMNS];
} PaintJob;

/* Paints both plans in the view that suits the first. */
static void
paint_row (const PaintJob *painting, WtSceneKind kind, GdkTexture **textures)
{
  WtSceneContent content = painting->own.scene;
  WtColour paper = wt_theme_background (&content.theme);
  WtView view = { 0 };

  for (Column column = COLUMN_OWN; column < N_COLUMNS; column++)
    {
      g_autoptr (WtScene) scene = wt_scene_new (kind, &content);
      cairo_t *cr =
          wt_texture_begin (PICTURE_WIDTH, PICTURE_HEIGHT, FINENESS * painting->scale_factor);

      if (column == COLUMN_OWN)
        view = wt_scene_fit (scene, PICTURE_WIDTH, PICTURE_HEIGHT);
      cairo_set_source_rgb (cr, paper.red, paper.green, paper.blue);
      cairo_paint (cr);
      wt_scene_paint (scene, cr, &view);
      textures[column] = wt_texture_end (cr);
      content.plan = painting->solved;
      content.clashes = NULL;
    }
}

static void
paint_job_run (WtJob *job)
{
  PaintJob *painting = (PaintJob *) job;
  WtSceneContent *content = &painting->own.scene;
  gboolean legible = wt_digraph_is_legible (content->snapshot->problem);

  if (legible && content->layout == NULL)
    content->layout = wt_digraph_layout_new (
        content->snapshot, content->plan, WT_ARRANGE_BY_STRUCTURE, WT_NO_NODE, NULL, job->budget);
  paint_row (painting, WT_SCENE_NETWORK, painting->textures[0]);
  paint_row (painting, legible ? WT_SCENE_DIGRAPH : WT_SCENE_MATRIX, painting->textures[1]);
}

static void
paint_job_finish (WtJob *job, GObject *owner)
{
  const PaintJob *painting = (PaintJob *) job;
  GtkGrid *grid = WT_SIDE_BY_SIDE_DIALOG (owner)->grid;

  for (int row = 0; row < N_PICTURES; row++)
    for (Column column = COLUMN_OWN; column < N_COLUMNS; column++)
      gtk_picture_set_paintable (
          GTK_PICTURE (gtk_grid_get_child_at (grid, column, FIRST_PICTURE_ROW + row)),
          GDK_PAINTABLE (painting->textures[row][column]));
}

static void
paint_job_clear (WtJob *job)
{
  PaintJob *painting = (PaintJob *) job;

  wt_content_release (&painting->own);
  g_clear_pointer (&painting->solved, wt_plan_unref);
  for (int row = 0; row < N_PICTURES; row++)
    for (Column column = COLUMN_OWN; column < N_COLUMNS; column++)
      g_clear_object (&painting->textures[row][column]);
}

static const WtJobClass paint_class = { sizeof (PaintJob), paint_job_run, NULL, paint_job_finish,
                                        paint_job_clear };

/* The solver may still be improving its plan. */
static void
editor_changed (WtSideBySideDialog *self, WtChange changes)
{
  const WtPlan *solved = wt_planner_get_plan (wt_editor_get_planner (self->editor));
  WtContent content = wt_editor_get_content (self->editor);
  g_autofree char *own_result = NULL;
  g_autofree char *solver_result = NULL;
  PaintJob *painting;

  if (!(changes & (WT_CHANGED_RESULT | WT_CHANGED_THEME)))
    return;
  own_result = wt_describe_result (self->editor, &(WtTone){ 0 });
  solver_result = wt_describe_solver_result (self->editor);
  gtk_label_set_text (self->own_result, own_result);
  gtk_label_set_text (self->solver_result, solver_result);

  content.scene.layout = self->layout;
  content.scene.theme.size = 1;
  painting = wt_job_new (&paint_class, LAYOUT_SECONDS);
  painting->own = wt_content_hold (&content);
  painting->solved = solved != NULL ? wt_plan_ref (solved) : NULL;
  painting->scale_factor = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  wt_worker_queue (self->painter, &painting->job);
}

static void
use_solver_plan (WtSideBySideDialog *self)
{
  g_signal_handlers_disconnect_by_data (self->editor, self);
  gtk_widget_activate_action (GTK_WIDGET (gtk_window_get_transient_for (GTK_WINDOW (self))),
                              "win.by-hand", NULL);
  gtk_window_close (GTK_WINDOW (self));
}

static void
wt_side_by_side_dialog_dispose (GObject *object)
{
  WtSideBySideDialog *self = WT_SIDE_BY_SIDE_DIALOG (object);

  if (self->editor != NULL)
    g_signal_handlers_disconnect_by_data (self->editor, self);
  g_clear_pointer (&self->painter, wt_worker_retire);
  g_clear_pointer (&self->layout, wt_digraph_layout_unref);
  g_clear_object (&self->editor);
  G_OBJECT_CLASS (wt_side_by_side_dialog_parent_class)->dispose (object);
}

static void
wt_side_by_side_dialog_class_init (WtSideBySideDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_side_by_side_dialog_dispose;
  wt_widget_class_set_template (widget_class, "wt-side-by-side-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, WtSideBySideDialog, grid);
  gtk_widget_class_bind_template_child (widget_class, WtSideBySideDialog, own_result);
  gtk_widget_class_bind_template_child (widget_class, WtSideBySideDialog, solver_result);
  gtk_widget_class_bind_template_callback (widget_class, use_solver_plan);
}

static void
wt_side_by_side_dialog_init (WtSideBySideDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->painter = wt_worker_new (G_OBJECT (self));
  for (int row = 0; row < N_PICTURES; row++)
    for (Column column = COLUMN_OWN; column < N_COLUMNS; column++)
      gtk_grid_attach (self->grid,
                       g_object_new (GTK_TYPE_PICTURE, "alternative-text",
                                     row == 0 ? _ ("Fibre Tree") : _ ("Interference"), "hexpand",
                                     TRUE, "vexpand", TRUE, NULL),
                       column, FIRST_PICTURE_ROW + row, 1, 1);
}

GtkWindow *
wt_side_by_side_dialog_new (WtEditor *editor, const WtDigraphLayout *layout)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtSideBySideDialog *self = g_object_new (WT_TYPE_SIDE_BY_SIDE_DIALOG, NULL);

  self->editor = g_object_ref (editor);
  self->layout = layout != NULL ? wt_digraph_layout_ref (layout) : NULL;
  wt_editor_follow (editor, editor_changed, self);
  return GTK_WINDOW (self);
}
