/* What a picture shows, holding its own references, so that a job can take it to another thread. */

#pragma once

#include "draw/scene/wt-scene.h"

typedef struct
{
  WtSceneContent scene;
  WtTrace *trace; /* owns the scene's step */
} WtContent;

/* Copies the pointers in @borrowed, and takes a reference to each. */
WtContent wt_content_hold (const WtContent *borrowed);
void wt_content_release (WtContent *content);
