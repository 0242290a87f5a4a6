/* The module of wt-pictures.h. */

#include <gmodule.h>

#include "cli/wt-pictures.h"
#include "draw/report/wt-plan-report.h"

static GBytes *
draw (const WtSceneContent *content,
      const WtPictureOptions *options,
      WtPictureFormat format,
      GError **error)
{
  g_autoptr (WtPicture) picture = wt_picture_new (content, options, error);

  return picture != NULL ? wt_picture_write (picture, format, error) : NULL;
}

G_MODULE_EXPORT const WtPictureModule wt_picture_module = { draw, wt_write_plan_report };
