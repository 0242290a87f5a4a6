/* Pictures, by way of a module that is loaded only to draw one. Linking cairo and Pango would add
 * half again to the time that every other command takes to start. */

#pragma once

#include "draw/figure/wt-picture.h"

#define WT_PICTURE_MODULE_SYMBOL "wt_picture_module"

typedef struct
{
  GBytes *(*draw) (const WtSceneContent *content,
                   const WtPictureOptions *options,
                   WtPictureFormat format,
                   GError **error);
  GBytes *(*report) (const WtSceneContent *content, GError **error);
} WtPictureModule;

/* The module stays loaded. */
const WtPictureModule *wt_load_picture_module (GError **error);
