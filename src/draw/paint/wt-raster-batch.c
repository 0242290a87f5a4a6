#include "draw/paint/wt-raster-batch.h"

#define MAX_PIXELS 16e6

struct _WtRasterBatch
{
  cairo_surface_t *surface;
  guint32 *pixels;
  int stride; /* in pixels */
  int width;
  int height;
  WtView mapping;
};

gboolean
wt_cairo_is_vector (cairo_t *cr)
{
  g_return_val_if_fail (cr != NULL, FALSE);

  cairo_surface_type_t type = cairo_surface_get_type (cairo_get_target (cr));

  return type == CAIRO_SURFACE_TYPE_SVG || type == CAIRO_SURFACE_TYPE_PDF;
}

double
wt_cairo_get_density (cairo_t *cr)
{
  cairo_matrix_t matrix;
  double across, down;

  g_return_val_if_fail (cr != NULL, 0);

  cairo_get_matrix (cr, &matrix);
  cairo_surface_get_device_scale (cairo_get_target (cr), &across, &down);
  return hypot (matrix.xx, matrix.yx) * across;
}

guint32
wt_colour_to_pixel (WtColour colour)
{
  double alpha = 255 * colour.alpha;

  return (guint32) (alpha + 0.5) << 24 | (guint32) (alpha * colour.red + 0.5) << 16
         | (guint32) (alpha * colour.green + 0.5) << 8 | (guint32) (alpha * colour.blue + 0.5);
}

WtRasterBatch *
wt_raster_batch_new (cairo_t *cr, WtRect area)
{
  g_return_val_if_fail (cr != NULL, NULL);

  double density = wt_cairo_get_density (cr);
  double width = ceil (area.width * density);
  double height = ceil (area.height * density);
  cairo_surface_t *surface;
  WtRasterBatch *batch;

  if (wt_cairo_is_vector (cr) || width < 1 || height < 1 || width * height > MAX_PIXELS)
    return NULL;
  surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  if (cairo_surface_status (surface) != CAIRO_STATUS_SUCCESS)
    {
      cairo_surface_destroy (surface);
      return NULL;
    }

  batch = g_new (WtRasterBatch, 1);
  *batch = (WtRasterBatch){
    .surface = surface,
    .pixels = (guint32 *) cairo_image_surface_get_data (surface),
    .stride = cairo_image_surface_get_stride (surface) / 4,
    .width = width,
    .height = height,
    .mapping = { density, { -area.x * density, -area.y * density }, width, height },
  };
  return batch;
}

/* Lays the opaque @colour over @pixel, with a @weight out of 256, two channels at a time. */
static inline guint32
blend (guint32 pixel, guint32 colour, guint32 weight)
{
  guint32 even = (colour & 0xff00ff) * weight + (pixel & 0xff00ff) * (256 - weight);
  guint32 odd = (colour >> 8 & 0xff00ff) * weight + (pixel >> 8 & 0xff00ff) * (256 - weight);

  return (even >> 8 & 0xff00ff) | (odd & 0xff00ff00);
}

static guint32
pack_opaque (WtColour colour)
{
  colour.alpha = 1;
  return wt_colour_to_pixel (colour);
}

/* Wu's method: each step along the longer axis shares its ink between two pixels. @line is in
 * pixels, and @thickness is at most about one. */
static void
add_hairline (WtRasterBatch *batch, WtSegment line, double thickness, WtColour colour)
{
  gboolean steep = fabs (line.to.y - line.from.y) > fabs (line.to.x - line.from.x);
  WtPoint from = steep ? (WtPoint){ line.from.y, line.from.x } : line.from;
  WtPoint to = steep ? (WtPoint){ line.to.y, line.to.x } : line.to;
  gsize along = steep ? batch->stride : 1;
  gsize across = steep ? 1 : batch->stride;
  int breadth = steep ? batch->width : batch->height;
  int last = fmin (fmax (from.x, to.x), (steep ? batch->height : batch->width) - 1);
  double slope = (to.y - from.y) / (to.x - from.x);
  double strength = 256 * fmin (colour.alpha * thickness * sqrt (1 + slope * slope), 1);
  guint32 packed = pack_opaque (colour);

  for (int step = fmax (fmin (from.x, to.x), 0); step <= last; step++)
    {
      double aside = from.y + (step + 0.5 - from.x) * slope - 0.5;
      int near = aside;
      guint32 *pixel;

      if (aside < 0 || near + 1 >= breadth)
        continue;
      pixel = batch->pixels + step * along + near * across;
      pixel[0] = blend (pixel[0], packed, (near + 1 - aside) * strength);
      pixel[across] = blend (pixel[across], packed, (aside - near) * strength);
    }
}

static void
add_stroke (WtRasterBatch *batch, WtSegment line, double radius, WtColour colour)
{
  WtPoint from = line.from;
  WtPoint delta = wt_point_minus (line.to, from);
  double reach = MAX (radius, 0.5) + 0.5;
  double strength = 256 * colour.alpha * MIN (2 * radius, 1);
  double squared = wt_point_dot (delta, delta);
  double inverse = squared > 1e-9 ? 1 / squared : 0;
  gboolean level = fabs (delta.y) < 1;
  double slope = level ? 0 : delta.x / delta.y;
  double spread = reach * sqrt (1 + slope * slope);
  double left = MAX (from.x + MIN (delta.x, 0) - reach, 0);
  double right = MIN (from.x + MAX (delta.x, 0) + reach, batch->width - 1);
  int top = MAX (from.y + MIN (delta.y, 0) - reach, 0);
  int bottom = MIN (from.y + MAX (delta.y, 0) + reach, batch->height - 1);
  guint32 packed = pack_opaque (colour);

  for (int y = top; y <= bottom; y++)
    {
      guint32 *row = batch->pixels + (gsize) y * batch->stride;
      double down = y + 0.5 - from.y;
      int first = level ? left : MAX (left, from.x + down * slope - spread);
      int last = level ? right : MIN (right, from.x + down * slope + spread);

      for (int x = first; x <= last; x++)
        {
          WtPoint here = { x + 0.5 - from.x, down };
          double share = wt_point_dot (here, delta) * inverse;
          WtPoint gap = wt_point_step (here, delta, -CLAMP (share, 0, 1));
          double cover = reach - sqrt (wt_point_dot (gap, gap));

          if (cover > 0)
            row[x] = blend (row[x], packed, MIN (cover, 1) * strength);
        }
    }
}

void
wt_raster_batch_add (WtRasterBatch *batch, WtSegment segment, double width, WtColour colour)
{
  WtSegment line = { wt_view_to_viewport (&batch->mapping, segment.from),
                     wt_view_to_viewport (&batch->mapping, segment.to) };
  double thickness = width * batch->mapping.scale;

  if (thickness <= 1.1 && wt_segment_length (line) >= 4)
    add_hairline (batch, line, thickness, colour);
  else
    add_stroke (batch, line, thickness / 2, colour);
}

void
wt_raster_batch_finish (WtRasterBatch *batch, cairo_t *cr)
{
  g_return_if_fail (batch != NULL);
  g_return_if_fail (cr != NULL);

  cairo_surface_mark_dirty (batch->surface);
  cairo_save (cr);
  cairo_scale (cr, 1 / batch->mapping.scale, 1 / batch->mapping.scale);
  cairo_set_source_surface (cr, batch->surface, -batch->mapping.offset.x, -batch->mapping.offset.y);
  cairo_paint (cr);
  cairo_restore (cr);
  cairo_surface_destroy (batch->surface);
  g_free (batch);
}
