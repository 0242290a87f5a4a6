/* The module of wt-pictures.h. */

#include <gmodule.h>

#include "cli/wt-pictures.h"

static GBytes *
draw (const WtSceneContent *content,
      const WtPictureOptions *options,
      WtPictureFormat format,
      GError **error)
{
  g_autoptr (WtPicture) picture = wt_picture_new (content, options, error);

  return picture != NULL ? wt_picture_write (picture, format, error) : NULL;
}

G_MODULE_EXPORT const WtPictureModule wt_picture_module = { draw };
