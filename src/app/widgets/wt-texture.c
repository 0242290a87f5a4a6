#include <math.h>

#include "app/widgets/wt-texture.h"

cairo_t *
wt_texture_begin (double width, double height, double scale)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) MAX (ceil (width * scale), 1),
                                  (int) MAX (ceil (height * scale), 1));
  cairo_t *cr;

  cairo_surface_set_device_scale (surface, scale, scale);
  cr = cairo_create (surface);
  cairo_surface_destroy (surface);
  return cr;
}

GdkTexture *
wt_texture_end (cairo_t *cr)
{
  g_return_val_if_fail (cr != NULL, NULL);

  cairo_surface_t *surface = cairo_surface_reference (cairo_get_target (cr));
  int height = cairo_image_surface_get_height (surface);
  gsize stride = (gsize) cairo_image_surface_get_stride (surface);
  g_autoptr (GBytes) pixels = NULL;

  cairo_destroy (cr);
  cairo_surface_flush (surface);
  pixels = g_bytes_new_with_free_func (cairo_image_surface_get_data (surface), stride * height,
                                       (GDestroyNotify) cairo_surface_destroy, surface);
  return gdk_memory_texture_new (cairo_image_surface_get_width (surface), height,
                                 GDK_MEMORY_DEFAULT, pixels, stride);
}

GdkTexture *
wt_texture_of_picture (WtPicture *picture, double longest_side)
{
  WtRect extents = wt_picture_get_extents (picture);
  cairo_t *cr = wt_texture_begin (extents.width, extents.height,
                                  longest_side / MAX (extents.width, extents.height));

  cairo_translate (cr, -extents.x, -extents.y);
  wt_picture_paint (picture, cr);
  return wt_texture_end (cr);
}
