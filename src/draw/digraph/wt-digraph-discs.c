/* The discs of the digraph, and their labels. */

#include "draw/digraph/wt-digraph-scene.h"

#define MAX_SECTORS 24
#define MAX_LABELLED_DISCS 300
#define MIN_DISCS_FOR_SPOKES 19
#define MIN_SPOKE_FONT 8.0
#define MIN_NUMBERED_RADIUS 6.0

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

static WtKind
kind_shown (const WtDigraphScene *self, guint request)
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
  WtKind kind = kind_shown (self, request);
  WtFont font = { 0.95 * radius + 1, TRUE };
  double room = 1.55 * radius;
  guint count;

  wt_scene_get_wavelengths (scene, request, &count);
  if (count > 1 && !scene->colour_by_kind)
    {
      paint_sectors (scene, pen, request, count, centre, radius, opacity);
      if (radius >= 1.5 * MIN_NUMBERED_RADIUS)
        wt_pen_disc (pen, centre, 0.64 * radius, pen->inks.paper);
      ink = pen->inks.ink;
      room = radius >= 1.5 * MIN_NUMBERED_RADIUS ? 1.12 * radius : 0;
    }
  if (opacity < 1)
    ink = wt_colour_fade (pen->inks.ink, 1.5 * opacity);
  if (radius < MIN_NUMBERED_RADIUS)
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
  if (pen->batch != NULL)
    return;
  paint_face (self, pen, request, centre, radius);
  if (pen->theme.high_contrast)
    wt_pen_ring (pen, centre, radius, 1,
                 wt_colour_fade (pen->inks.ink, opacity_of (scene, request)), WT_DASH_NONE);
}

static void
paint_spoke (const WtPen *pen, const WtSpoke *spoke, double opacity)
{
  WtPoint middle = wt_segment_middle (spoke->line);
  WtPoint way = wt_segment_heading (spoke->line);

  if (wt_rect_holds (pen->reach, middle))
    wt_pen_text_along (pen, spoke->text, spoke->font, middle,
                       way.x < -1e-6 ? (WtPoint){ -way.x, -way.y } : way,
                       wt_colour_fade (pen->inks.ink, opacity));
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
  WtSegment drawn = { 0 };

  wt_pen_begin_batch (pen,
                      radius < (n_requests > 300 ? 1.6 : 1) * MIN_NUMBERED_RADIUS ? n_requests : 0);
  for (guint r = 0; r < n_requests; r++)
    if (self->discs[r] != NULL && (chosen == NULL || chosen[r]))
      {
        WtPoint centre = wt_digraph_scene_centre (self, view, r);

        if (wt_rect_holds (area, centre)
            && wt_segment_is_new ((WtSegment){ centre, centre }, &drawn))
          paint_disc (self, pen, r, centre, radius);
      }
  wt_pen_end_batch (pen);

  wt_digraph_scene_label (self, view);
  for (guint i = 0; i < self->labels->len; i++)
    {
      const WtLabel *label = &g_array_index (self->labels, WtLabel, i);

      if (chosen == NULL || chosen[label->owner.index])
        wt_label_paint (label, pen, sqrt (opacity_of (&self->scene, label->owner.index)));
    }
  for (guint i = 0; i < self->spokes->len; i++)
    {
      const WtSpoke *spoke = &g_array_index (self->spokes, WtSpoke, i);

      if (chosen == NULL || chosen[spoke->request])
        paint_spoke (pen, spoke, sqrt (opacity_of (&self->scene, spoke->request)));
    }
}

static void
spoke_clear (gpointer data)
{
  g_free (((WtSpoke *) data)->text);
}

static gboolean
is_zoomed_in (const WtDigraphScene *self, const WtView *view)
{
  return self->scene.bounds.width * view->scale > view->width
         || self->scene.bounds.height * view->scale > view->height;
}

/* The width that a label may take: a fixed share of a small viewport, unless the view is zoomed
 * in. It does not change while a fit searches for its scale. */
static double
label_budget (const WtDigraphScene *self, const WtView *view, double share)
{
  return is_zoomed_in (self, view) ? 240 * self->scene.theme.size
                                   : share * fmin (view->width, 1.2 * view->height);
}

/* The room between a disc and its label, for a ring, a halo or the sign of its kind. */
static double
label_gap (const WtDigraphScene *self, guint request, double radius)
{
  if (self->scene.step != NULL || kind_shown (self, request) != WT_KIND_UNROUTED)
    return 0.4 * radius;
  return 0.15 * radius;
}

static void
add_spoke (WtDigraphScene *self, const WtView *view, guint request)
{
  double size = self->scene.theme.size;
  double radius = wt_digraph_scene_radius (self, view);
  double budget = label_budget (self, view, 0.21);
  WtSpoke spoke = { request, .font = { fmin (0.72 * self->layout->spacing * view->scale,
                                             (budget < 110 * size ? 10 : 12) * size),
                                       FALSE } };
  double fitted_scale =
      (fmin (view->width, view->height) - 2 * budget - 70 * size) / self->scene.bounds.width;
  WtPoint outward = self->discs[request]->outward;
  guint max_chars = CLAMP ((budget / (5.6 * size) - 3) / 2, 3, 20);

  /* Spokes must not shrink a fitted ring until it has no room for them. */
  if (spoke.font.size < MIN_SPOKE_FONT || max_chars < 5
      || (!is_zoomed_in (self, view)
          && 0.72 * self->layout->spacing * fitted_scale < MIN_SPOKE_FONT))
    return;
  spoke.text = wt_scene_format_request (&self->scene, request, " ", max_chars);
  spoke.line.from = wt_point_step (wt_digraph_scene_centre (self, view, request), outward,
                                   radius + label_gap (self, request, radius) + 4 * size);
  spoke.line.to =
      wt_point_step (spoke.line.from, outward, wt_text_measure (spoke.text, spoke.font).width);
  g_array_append_val (self->spokes, spoke);
}

static void
add_label (WtDigraphScene *self, const WtView *view, guint request, WtLabelPlacer *placer)
{
  const WtScene *scene = &self->scene;
  WtInks inks = wt_theme_inks (&scene->theme);
  double size = scene->theme.size;
  double radius = wt_digraph_scene_radius (self, view);
  double budget = label_budget (self, view, 0.24);
  WtFont font = { CLAMP (0.4 * radius + 5.5 * size, 9.5 * size, 13 * size), FALSE };
  guint max_chars = CLAMP (budget / (6 * size) - 2, 6, 24);
  g_autofree char *text =
      wt_scene_format_request (scene, request, self->has_long_names ? "\n" : " ", max_chars);
  WtLabelOwner owner = { wt_digraph_scene_centre (self, view, request),
                         radius + label_gap (self, request, radius), self->discs[request]->outward,
                         16 * size, wt_rect_grow (wt_view_map_rect (view, scene->bounds), 1000) };
  WtLabel label = { { WT_PICK_REQUEST, request }, text, font, .ink = inks.ink };

  wt_labels_add_beside (self->labels, placer, label, &owner, inks.paper);
}

static void
draw_arcs (const WtDigraphScene *self, const WtView *view, WtLabelPlacer *placer)
{
  for (guint i = 0; self->edges != NULL && i < MIN (self->edges->len, 500); i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);
      WtArc arc;

      if (!wt_digraph_scene_get_arc (self, view, edge.from, edge.to, &arc))
        continue;
      wt_label_placer_draw_line (placer, (WtSegment){ arc.from, wt_arc_point (&arc, 0.5) }, 2);
      wt_label_placer_draw_line (placer, (WtSegment){ wt_arc_point (&arc, 0.5), arc.to }, 2);
    }
}

static gboolean
is_on_ring (const WtDisc *disc)
{
  return disc != NULL && disc->on_ring && !disc->dragged;
}

/* One ring that is too tight for level labels gets spokes. */
static gboolean
wants_spokes (const WtDigraphScene *self, const WtView *view)
{
  return self->layout->has_sole_ring && self->layout->n_discs >= MIN_DISCS_FOR_SPOKES
         && self->layout->spacing * view->scale < 90 * self->scene.theme.size;
}

void
wt_digraph_scene_forget_labels (WtDigraphScene *self)
{
  g_clear_pointer (&self->labels, g_array_unref);
  g_clear_pointer (&self->spokes, g_array_unref);
}

void
wt_digraph_scene_label (WtDigraphScene *self, const WtView *view)
{
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (WtLabelPlacer) placer = NULL;
  WtRect area = wt_rect_grow (wt_view_get_area (view), 150);
  double radius = wt_digraph_scene_radius (self, view);
  gboolean spokes;

  if (self->labels != NULL && wt_view_equal (view, &self->labelled_view))
    return;
  wt_digraph_scene_forget_labels (self);
  self->labels = wt_labels_new ();
  self->spokes = g_array_new (FALSE, FALSE, sizeof (WtSpoke));
  g_array_set_clear_func (self->spokes, spoke_clear);
  self->labelled_view = *view;

  for (guint r = 0; r < self->scene.problem->n_requests; r++)
    if (self->discs[r] != NULL && wt_rect_holds (area, wt_digraph_scene_centre (self, view, r)))
      g_array_append_val (near, r);
  if (near->len > MAX_LABELLED_DISCS)
    return;

  placer = wt_label_placer_new (view);
  spokes = wants_spokes (self, view);
  for (guint i = 0; i < near->len; i++)
    {
      guint request = g_array_index (near, guint, i);

      wt_label_placer_take_disc (placer, wt_digraph_scene_centre (self, view, request), radius);
      if (spokes && is_on_ring (self->discs[request]))
        add_spoke (self, view, request);
    }
  for (guint i = 0; i < self->spokes->len; i++)
    wt_label_placer_draw_line (placer, g_array_index (self->spokes, WtSpoke, i).line, 12);
  if (radius < MIN_NUMBERED_RADIUS)
    return;
  draw_arcs (self, view, placer);
  for (guint i = 0; i < near->len; i++)
    if (!spokes || !is_on_ring (self->discs[g_array_index (near, guint, i)]))
      add_label (self, view, g_array_index (near, guint, i), placer);
}
