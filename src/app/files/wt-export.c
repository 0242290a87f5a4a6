#include "config.h"

#include <glib/gi18n.h>

#include "app/files/wt-export.h"
#include "app/files/wt-load.h"
#include "draw/report/wt-plan-report.h"

/* Makes a slide 1920 by 1080 pixels. */
#define FULL_HD_SCALE 1.5

static void
append_data_formats (GArray *formats, const char *prefix, const WtDataFormat *data, guint n_data)
{
  for (guint i = 0; i < n_data; i++)
    {
      g_autofree char *id = g_strconcat (prefix, data[i].extension, NULL);
      WtExportFormat format = { g_intern_string (id), data[i].extension, data[i].title, &data[i] };

      g_array_append_val (formats, format);
    }
}

static GArray *
gather_formats (void)
{
  static const WtExportFormat drawn[] = {
    { "svg", "svg", N_ ("SVG picture"), NULL, WT_PICTURE_SVG },
    { "png", "png", N_ ("PNG picture"), NULL, WT_PICTURE_PNG },
    { "pdf", "pdf", N_ ("PDF picture"), NULL, WT_PICTURE_PDF },
    { "report", "pdf", N_ ("PDF report"), NULL, WT_PICTURE_PDF, TRUE },
  };
  GArray *formats = g_array_new (FALSE, FALSE, sizeof (WtExportFormat));
  guint n_data;
  const WtDataFormat *data = wt_list_data_formats (&n_data);

  g_array_append_vals (formats, drawn, G_N_ELEMENTS (drawn));
  append_data_formats (formats, "", data, n_data);
  /* The first of these is the document, which Save writes. */
  data = wt_list_network_formats (&n_data);
  append_data_formats (formats, "network-", data + 1, n_data - 1);
  return formats;
}

const WtExportFormat *
wt_list_export_formats (guint *n_formats)
{
  static GArray *formats;

  g_return_val_if_fail (n_formats != NULL, NULL);

  if (g_once_init_enter (&formats))
    g_once_init_leave (&formats, gather_formats ());
  *n_formats = formats->len;
  return (const WtExportFormat *) formats->data;
}

const WtExportFormat *
wt_find_export_format (const char *id)
{
  guint n_formats;
  const WtExportFormat *formats = wt_list_export_formats (&n_formats);

  for (guint i = 0; i < n_formats; i++)
    if (g_str_equal (formats[i].id, id))
      return &formats[i];
  return formats;
}

const WtExportFormat *
wt_export_format_for_file (GFile *file, const WtExportFormat *chosen)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);
  g_return_val_if_fail (chosen != NULL, NULL);

  g_autofree char *name = wt_file_get_name (file);
  const char *dot = strrchr (name, '.');
  guint n_formats;
  const WtExportFormat *formats = wt_list_export_formats (&n_formats);

  if (dot == NULL)
    return NULL;
  if (g_ascii_strcasecmp (dot + 1, chosen->extension) == 0)
    return chosen;
  for (guint i = 0; i < n_formats; i++)
    if (g_ascii_strcasecmp (dot + 1, formats[i].extension) == 0)
      return &formats[i];
  return NULL;
}

GBytes *
wt_export_write (const WtContent *content,
                 const WtExportFormat *format,
                 const WtPictureOptions *options,
                 GError **error)
{
  g_autoptr (WtPicture) picture = NULL;

  g_return_val_if_fail (content != NULL, NULL);
  g_return_val_if_fail (format != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (format->data != NULL)
    return format->data->write (content->scene.snapshot, content->scene.plan, error);
  if (format->is_report)
    return wt_write_plan_report (&content->scene, error);
  picture = wt_picture_new (&content->scene, options, error);
  return picture != NULL ? wt_picture_write (picture, format->picture, error) : NULL;
}

static gboolean
save (GFile *file, GBytes *taken, GError **error)
{
  g_autoptr (GBytes) bytes = taken;

  return bytes != NULL && wt_save_file (file, bytes, NULL, NULL, NULL, error);
}

gboolean
wt_export_steps (const WtContent *content,
                 const char *lesson,
                 WtPictureFormat format,
                 GFile *target,
                 WtBudget *budget,
                 GError **error)
{
  WtPictureOptions options = WT_PICTURE_OPTIONS_INIT;
  g_autoptr (WtSlides) slides = NULL;

  g_return_val_if_fail (content != NULL, FALSE);
  g_return_val_if_fail (G_IS_FILE (target), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (format == WT_PICTURE_PDF)
    return save (
        target,
        wt_write_steps_pdf (&content->scene, lesson, content->trace, &options, budget, error),
        error);
  if (format == WT_PICTURE_PNG)
    options.scale = FULL_HD_SCALE;
  slides = wt_slides_new (&content->scene, lesson, content->trace, &options, budget, error);
  if (slides == NULL || !g_file_make_directory (target, NULL, error))
    return FALSE;

  for (guint i = 0; i < wt_trace_get_n_steps (content->trace); i++)
    {
      g_autofree char *name =
          g_strdup_printf ("step-%03u.%s", i + 1, wt_picture_format_extension (format));
      g_autoptr (GFile) file = g_file_get_child (target, name);
      g_autoptr (WtPicture) picture = wt_slides_draw (slides, i, error);

      if (picture == NULL || !save (file, wt_picture_write (picture, format, error), error))
        return FALSE;
    }
  return TRUE;
}
