#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs/wt-preview.h"
#include "app/widgets/wt-texture.h"
#include "app/widgets/wt-widgets.h"
#include "draw/report/wt-plan-report.h"
#include "model/jobs/wt-worker.h"
#include "model/wt-signal.h"

#define PREVIEW_SIDE 760.0
#define PREVIEW_BYTES 3000

struct _WtPreview
{
  AdwBin parent_instance;

  GtkStack *pages;
  GtkPicture *picture;
  GtkLabel *text;
  GtkLabel *problem;
  GtkLabel *size;
  GtkSpinner *spinner;

  WtWorker *worker;
  GError *error;
};

G_DEFINE_FINAL_TYPE (WtPreview, wt_preview, ADW_TYPE_BIN)

static guint changed_signal;

typedef struct
{
  WtJob job;
  WtContent content;
  const WtExportFormat *format;
  WtPictureOptions options;
  int scale_factor;

  GdkTexture *texture;
  char *text;
  char *size;
} PreviewJob;

static void
preview_data (PreviewJob *preview)
{
  g_autoptr (GBytes) bytes =
      wt_export_write (&preview->content, preview->format, &preview->options, &preview->job.error);
  const char *end;

  if (bytes == NULL)
    return;
  preview->size = g_format_size (g_bytes_get_size (bytes));
  preview->text =
      g_strndup (g_bytes_get_data (bytes, NULL), MIN (g_bytes_get_size (bytes), PREVIEW_BYTES));
  /* The cut may have split a character. */
  if (!g_utf8_validate (preview->text, -1, &end))
    preview->text[end - preview->text] = '\0';
}

/* Its first page. */
static void
preview_report (PreviewJob *preview)
{
  g_autoptr (WtPlanReport) report =
      wt_plan_report_new (&preview->content.scene, &preview->job.error);
  WtRect page;
  guint n_pages;
  cairo_t *cr;

  if (report == NULL)
    return;
  n_pages = wt_plan_report_count_pages (report);
  preview->size = g_strdup_printf (ngettext ("%u page of A4", "%u pages of A4", n_pages), n_pages);
  page = wt_plan_report_get_extents (report, 0);
  cr = wt_texture_begin (page.width, page.height,
                         PREVIEW_SIDE * preview->scale_factor / page.height);
  wt_plan_report_paint (report, 0, cr);
  preview->texture = wt_texture_end (cr);
}

static void
preview_run (WtJob *job)
{
  PreviewJob *preview = (PreviewJob *) job;
  g_autoptr (WtPicture) picture = NULL;
  WtRect extents;

  if (!wt_export_format_is_picture (preview->format))
    {
      (preview->format->is_report ? preview_report : preview_data) (preview);
      return;
    }
  picture = wt_picture_new (&preview->content.scene, &preview->options, &job->error);
  if (picture == NULL || !wt_picture_check_size (picture, preview->format->picture, &job->error))
    return;
  extents = wt_picture_get_extents (picture);
  preview->size =
      g_strdup_printf (_ ("%.0f × %.0f pixels"), ceil (extents.width), ceil (extents.height));
  preview->texture = wt_texture_of_picture (picture, PREVIEW_SIDE * preview->scale_factor);
}

static void
preview_finish (WtJob *job, GObject *owner)
{
  const PreviewJob *preview = (PreviewJob *) job;
  WtPreview *self = WT_PREVIEW (owner);

  g_clear_error (&self->error);
  self->error = g_steal_pointer (&job->error);
  gtk_picture_set_paintable (self->picture, GDK_PAINTABLE (preview->texture));
  gtk_label_set_text (self->text, preview->text != NULL ? preview->text : "");
  gtk_label_set_text (self->size, preview->size != NULL ? preview->size : "");
  gtk_label_set_text (self->problem, self->error != NULL ? self->error->message : "");
  gtk_stack_set_visible_child_name (self->pages, self->error != NULL        ? "problem"
                                                 : preview->texture != NULL ? "picture"
                                                                            : "text");
  g_signal_emit (self, changed_signal, 0);
}

static void
preview_clear (WtJob *job)
{
  PreviewJob *preview = (PreviewJob *) job;

  wt_content_release (&preview->content);
  g_clear_object (&preview->texture);
  g_free (preview->text);
  g_free (preview->size);
}

static const WtJobClass preview_class = { sizeof (PreviewJob), preview_run, NULL, preview_finish,
                                          preview_clear };

static void
worker_changed (WtPreview *self)
{
  wt_spinner_set_busy (self->spinner, wt_worker_is_slow (self->worker));
}

static void
wt_preview_dispose (GObject *object)
{
  WtPreview *self = WT_PREVIEW (object);

  g_clear_pointer (&self->worker, wt_worker_retire);
  g_clear_error (&self->error);

  G_OBJECT_CLASS (wt_preview_parent_class)->dispose (object);
}

static void
wt_preview_class_init (WtPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_preview_dispose;
  changed_signal = wt_signal_new (WT_TYPE_PREVIEW, "changed");
  wt_widget_class_set_template (widget_class, "wt-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, WtPreview, pages);
  gtk_widget_class_bind_template_child (widget_class, WtPreview, picture);
  gtk_widget_class_bind_template_child (widget_class, WtPreview, text);
  gtk_widget_class_bind_template_child (widget_class, WtPreview, problem);
  gtk_widget_class_bind_template_child (widget_class, WtPreview, size);
  gtk_widget_class_bind_template_child (widget_class, WtPreview, spinner);
}

static void
wt_preview_init (WtPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->worker = wt_worker_new (G_OBJECT (self));
  wt_signal_follow (self->worker, "changed", worker_changed, self);
}

void
wt_preview_show (WtPreview *self,
                 const WtContent *content,
                 const WtExportFormat *format,
                 const WtPictureOptions *options)
{
  g_return_if_fail (WT_IS_PREVIEW (self));
  g_return_if_fail (options != NULL);

  PreviewJob *preview = wt_job_new (&preview_class, INFINITY);

  preview->content = wt_content_hold (content);
  preview->format = format;
  preview->options = *options;
  preview->scale_factor = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  wt_worker_start (self->worker, &preview->job);
}

const GError *
wt_preview_get_error (WtPreview *self)
{
  g_return_val_if_fail (WT_IS_PREVIEW (self), NULL);

  return self->error;
}
