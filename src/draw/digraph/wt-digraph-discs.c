/* The discs of the digraph. */

#include "draw/digraph/wt-digraph-scene.h"

#include "draw/paint/wt-mesh-signs.h"

#define MAX_SECTORS 24

double
wt_digraph_scene_radius (const WtDigraphScene *self, const WtView *view)
{
  double spacing = self->layout->spacing * view->scale;
  double size = self->scene.theme.size;
  double share = self->edges == NULL || spacing < 20 * size
                     ? 0.44
                     : fmax (0.28, 0.44 - (spacing / size - 20) / 180);

  return fmin (share * spacing, 21 * size);
}

/* One sector for each channel; of many channels, an even sample. */
static void
paint_sectors (const WtScene *scene,
               const WtPen *pen,
               guint request,
               guint count,
               WtPoint centre,
               double radius,
               double opacity)
{
  guint n_sectors = MIN (count, MAX_SECTORS);

  for (guint i = 0; i < n_sectors; i++)
    {
      WtColour colour = wt_scene_get_colour (scene, request, (guint64) i * count / n_sectors);

      cairo_move_to (pen->cr, centre.x, centre.y);
      cairo_arc (pen->cr, centre.x, centre.y, radius, 2 * G_PI * i / n_sectors - G_PI_2,
                 2 * G_PI * (i + 1) / n_sectors - G_PI_2);
      cairo_close_path (pen->cr);
      wt_pen_set_colour (pen, wt_colour_mix (pen->inks.paper, colour, opacity));
      cairo_fill_preserve (pen->cr);
      wt_pen_stroke (pen, n_sectors <= 8 ? 1 : 0.3, pen->inks.paper, WT_DASH_NONE);
    }
}

static double
opacity_of (const WtScene *scene, guint request)
{
  return wt_scene_get_role (scene, request) == WT_ROLE_FADED ? 1.3 * WT_FADED : 1;
}

WtKind
wt_digraph_scene_get_kind (const WtDigraphScene *self, guint request)
{
  if (self->scene.step == NULL && self->layout->arrangement == WT_ARRANGE_BY_KIND)
    return self->discs[request]->group;
  return wt_scene_get_kind (&self->scene, request);
}

static void
paint_face (const WtDigraphScene *self,
            const WtPen *pen,
            guint request,
            WtPoint centre,
            double radius)
{
  const WtScene *scene = &self->scene;
  double opacity = opacity_of (scene, request);
  g_autofree char *number = wt_scene_format_wavelengths (scene, request);
  WtColour ink = wt_colour_ink_on (wt_scene_get_colour (scene, request, 0));
  WtKind kind = wt_digraph_scene_get_kind (self, request);
  WtFont font = { 0.95 * radius + 1, TRUE };
  double room = 1.55 * radius;
  guint count;

  wt_scene_get_wavelengths (scene, request, &count);
  if (count > 1 && !scene->colour_by_kind)
    {
      paint_sectors (scene, pen, request, count, centre, radius, opacity);
      if (radius >= 1.5 * WT_MIN_NUMBERED_RADIUS)
        wt_pen_disc (pen, centre, 0.64 * radius, pen->inks.paper);
      ink = pen->inks.ink;
      room = radius >= 1.5 * WT_MIN_NUMBERED_RADIUS ? 1.12 * radius : 0;
    }
  if (opacity < 1)
    ink = wt_colour_fade (pen->inks.ink, 1.5 * opacity);
  if (radius < WT_MIN_NUMBERED_RADIUS)
    return;

  if (number == NULL)
    {
      wt_pen_kind (pen, centre, 0.5 * radius, kind, ink);
      return;
    }
  font.size *= fmin (1, room / wt_text_measure (number, font).width);
  if (font.size >= 5.5)
    wt_pen_text (pen, number, font, centre, ink);
  if (kind != WT_KIND_UNROUTED)
    {
      WtPoint corner = wt_point_step (centre, self->discs[request]->outward, 1.05 * radius);

      wt_pen_disc (pen, corner, 0.46 * radius, pen->inks.paper);
      wt_pen_kind (pen, corner, 0.32 * radius, kind, wt_colour_fade (pen->inks.ink, opacity));
    }
}

static void
paint_disc (const WtDigraphScene *self,
            const WtPen *pen,
            guint request,
            WtPoint centre,
            double radius)
{
  const WtScene *scene = &self->scene;
  WtColour colour = wt_colour_mix (pen->inks.paper, wt_scene_get_colour (scene, request, 0),
                                   opacity_of (scene, request));

  if (!wt_problem_is_routed (scene->problem, request) && pen->batch == NULL)
    {
      wt_pen_disc (pen, centre, radius, pen->inks.paper);
      wt_pen_ring (pen, centre, 0.94 * radius, 0.12 * radius, pen->inks.alarm, WT_DASH_DOTS);
      return;
    }
  wt_pen_disc (pen, centre, fmax (radius, 0.7), colour);
  if (pen->batch == NULL)
    paint_face (self, pen, request, centre, radius);
  if (wt_scene_fails (scene, request))
    wt_pen_failure (pen, wt_point_step (centre, (WtPoint){ -1, -1 }, 0.62 * radius), 0.32 * radius);
  if (pen->batch != NULL)
    return;
  if (pen->theme.high_contrast)
    wt_pen_ring (pen, centre, radius, 1,
                 wt_colour_fade (pen->inks.ink, opacity_of (scene, request)), WT_DASH_NONE);
  if (wt_scene_request (scene, request)->locked && radius >= WT_MIN_NUMBERED_RADIUS)
    wt_pen_padlock (pen, wt_point_step (centre, (WtPoint){ 1, -1 }, 0.66 * radius), 0.4 * radius);
}

void
wt_digraph_scene_paint_discs (WtDigraphScene *self,
                              WtPen *pen,
                              const WtView *view,
                              const gboolean *chosen)
{
  guint n_requests = self->scene.problem->n_requests;
  double radius = wt_digraph_scene_radius (self, view);
  WtRect area = wt_rect_grow (pen->viewport, 2 * radius);
  const GArray *labels = wt_digraph_scene_get_labels (self, view);
  WtSegment drawn = { 0 };

  wt_pen_begin_batch (
      pen, radius < (n_requests > 300 ? 1.6 : 1) * WT_MIN_NUMBERED_RADIUS ? n_requests : 0);
  for (guint r = 0; r < n_requests; r++)
    if (self->discs[r] != NULL && (chosen == NULL || chosen[r]))
      {
        WtPoint centre = wt_digraph_scene_centre (self, view, r);

        if (wt_rect_holds (area, centre)
            && wt_segment_is_new ((WtSegment){ centre, centre }, &drawn))
          paint_disc (self, pen, r, centre, radius);
      }
  wt_pen_end_batch (pen);

  for (guint i = 0; i < labels->len; i++)
    {
      const WtLabel *label = &g_array_index (labels, WtLabel, i);

      if (chosen == NULL || chosen[label->owner.index])
        wt_label_paint (label, pen, sqrt (opacity_of (&self->scene, label->owner.index)));
    }
}
