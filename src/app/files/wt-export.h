/* Everything that the window can export, in one list. Any thread may write. */

#pragma once

#include "app/editor/wt-held-content.h"
#include "draw/figure/wt-picture.h"
#include "formats/wt-formats.h"

typedef struct
{
  const char *id; /* in the settings */
  const char *extension;
  const char *title;        /* untranslated */
  const WtDataFormat *data; /* NULL for a picture or the report */
  WtPictureFormat picture;
  gboolean is_report;
} WtExportFormat;

static inline gboolean
wt_export_format_is_picture (const WtExportFormat *format)
{
  return format->data == NULL && !format->is_report;
}

/* Pictures come first. */
const WtExportFormat *wt_list_export_formats (guint *n_formats);

/* The format with @id, or the first if there is none. */
const WtExportFormat *wt_find_export_format (const char *id);

/* The format that the name of @file asks for: @chosen if that fits. NULL for an unknown one. */
const WtExportFormat *wt_export_format_for_file (GFile *file, const WtExportFormat *chosen);

GBytes *wt_export_write (const WtContent *content,
                         const WtExportFormat *format,
                         const WtPictureOptions *options,
                         GError **error);

/* Writes each step of the lesson in @content: as the pages of the PDF @target, or as numbered
 * pictures in @target, a folder that must not exist yet. */
gboolean wt_export_steps (const WtContent *content,
                          const char *lesson,
                          WtPictureFormat format,
                          GFile *target,
                          WtBudget *budget,
                          GError **error);
