/* Figures for papers and slides. They depend on no window or zoom, and crop nothing.
 * Any thread may call these. */

#pragma once

#include "draw/scene/wt-scene.h"

typedef enum
{
  WT_PICTURE_NETWORK,
  WT_PICTURE_DIGRAPH,
  WT_PICTURE_MATRIX,
  WT_PICTURE_BOTH, /* the network beside the picture of interference that tells most */
  WT_PICTURE_SPECTRUM,
} WtPictureView;

typedef enum
{
  WT_PICTURE_SVG,
  WT_PICTURE_PNG,
  WT_PICTURE_PDF,
} WtPictureFormat;

typedef enum
{
  WT_BACKGROUND_WHITE,
  WT_BACKGROUND_DARK,
  WT_BACKGROUND_TRANSPARENT,
} WtBackground;

typedef struct
{
  WtPictureView view;
  WtBackground background;
  gboolean legend;
  double scale;
  gboolean outlines; /* an SVG draws its text as shapes, and so needs no font */
} WtPictureOptions;

#define WT_PICTURE_OPTIONS_INIT                                                                    \
  ((WtPictureOptions){ WT_PICTURE_BOTH, WT_BACKGROUND_WHITE, TRUE, 1 })

/* The extension of @format, without the dot. */
const char *wt_picture_format_extension (WtPictureFormat format);

typedef struct _WtPicture WtPicture;

/* Composes a figure. The theme of @content is ignored; a missing layout is made, and so are missing
 * places. A step brings its sentence as the caption. Fails with WT_ERROR_TOO_DENSE for a digraph
 * that nobody could read. */
WtPicture *
wt_picture_new (const WtSceneContent *content, const WtPictureOptions *options, GError **error);
void wt_picture_free (WtPicture *picture);

/* In pixels, at the scale of the options. */
WtRect wt_picture_get_extents (const WtPicture *picture);

/* Paints within the extents. */
void wt_picture_paint (WtPicture *picture, cairo_t *cr);

/* Whether the picture is within the limits of @format. Fails with WT_ERROR_LIMIT. */
gboolean wt_picture_check_size (const WtPicture *picture, WtPictureFormat format, GError **error);

/* The bytes of the file. */
GBytes *wt_picture_write (WtPicture *picture, WtPictureFormat format, GError **error);

/* The steps of a lesson as pictures of 1280 by 720 pixels at scale 1. Each has the lesson's name
 * and the step's number, and all its parts hold still when the slides are shown in turn. */
typedef struct _WtSlides WtSlides;

/* The arguments must outlive the result. The step of @content is ignored. */
WtSlides *wt_slides_new (const WtSceneContent *content,
                         const char *lesson,
                         const WtTrace *trace,
                         const WtPictureOptions *options,
                         WtBudget *budget,
                         GError **error);
WtPicture *wt_slides_draw (const WtSlides *slides, guint step, GError **error);
void wt_slides_free (WtSlides *slides);

/* A PDF with a page for each step of @trace. The step of @content is ignored. */
GBytes *wt_write_steps_pdf (const WtSceneContent *content,
                            const char *lesson,
                            const WtTrace *trace,
                            const WtPictureOptions *options,
                            WtBudget *budget,
                            GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPicture, wt_picture_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSlides, wt_slides_free)
