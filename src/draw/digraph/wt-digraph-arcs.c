/* The arcs of the digraph: straight where they can be, and bowed round discs in their way. */

#include "draw/digraph/wt-digraph-scene.h"

#include "util/wt-sort.h"

#define MAX_BENT_EDGES 700
#define MAX_FANNED_ENDS 14
#define HEAD_ANGLE 0.3
#define N_PIECES 12

/* How near the nearest disc is to the edge, if it bows by @bend to its right. */
static double
find_clearance (const WtDigraphScene *self, WtDigraphEdge edge, double bend)
{
  WtSegment chord = { self->discs[edge.from]->place, self->discs[edge.to]->place };
  WtPoint heading = wt_segment_heading (chord);
  double length = fmax (wt_segment_length (chord), 1e-6);
  double nearest = INFINITY;

  for (guint r = 0; r < self->scene.problem->n_requests; r++)
    if (self->discs[r] != NULL && r != edge.from && r != edge.to)
      {
        WtPoint place = wt_point_minus (self->discs[r]->place, chord.from);
        double share = wt_point_dot (heading, place) / length;

        if (share > 0 && share < 1)
          nearest = MIN (nearest, fabs (wt_point_cross (heading, place)
                                        - 4 * bend * length * share * (1 - share)));
      }
  return nearest;
}

static double
choose_bend (const WtDigraphScene *self, WtDigraphEdge edge)
{
  const WtDisc *from = self->discs[edge.from];
  const WtDisc *to = self->discs[edge.to];
  double wanted = fmin (0.4 * self->layout->spacing, 30);
  double best = 0;
  double widest = 0;

  /* On a ring, edges bow inward. */
  double side =
      wt_point_cross (wt_point_minus (to->place, from->place), from->outward) > 0 ? -1 : 1;
  guint n_sides = from->on_ring && to->on_ring && !from->dragged && !to->dragged ? 1 : 2;

  for (guint i = 0; i <= 8 * n_sides && widest < wanted; i++)
    {
      guint steps = (i + n_sides - 1) / n_sides;
      double bend = 0.03 * steps * (n_sides == 2 && i % 2 == 0 ? -side : side);
      double clearance = find_clearance (self, edge, bend);

      best = clearance > widest ? bend : best;
      widest = fmax (widest, clearance);
    }
  return best;
}

static WtPoint
find_control (WtSegment chord, double bend)
{
  return wt_point_step (wt_segment_middle (chord),
                        wt_point_right (wt_point_minus (chord.to, chord.from)), 2 * bend);
}

/* Parts the ends of the edges at @request, so that their heads do not pile up. */
static void
fan_out (const WtDigraphScene *self, guint request, WtCourse *courses)
{
  const WtDisc *disc = self->discs[request];
  WtPoint inward = { -disc->outward.x, -disc->outward.y };
  WtKeyed ends[MAX_FANNED_ENDS];
  double angles[MAX_FANNED_ENDS];
  guint n = 0;

  for (guint i = 0; i < self->edges->len; i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);
      WtPoint way;

      if ((edge.from != request && edge.to != request) || self->discs[edge.from] == NULL
          || self->discs[edge.to] == NULL)
        continue;
      if (n == MAX_FANNED_ENDS)
        return;
      way = wt_point_minus (
          find_control ((WtSegment){ self->discs[edge.from]->place, self->discs[edge.to]->place },
                        courses[i].bend),
          disc->place);
      ends[n++] = (WtKeyed){
        1e4 * (G_PI + atan2 (wt_point_cross (inward, way), wt_point_dot (inward, way))),
        2 * i + (edge.to == request)
      };
    }
  wt_sort (ends, n);

  for (guint i = 0; i < n; i++)
    angles[i] = ends[i].key / 1e4;
  for (guint round = 0; round < 2 * n; round++)
    for (guint i = 1; i < n; i++)
      {
        double overlap = fmax (fmin (HEAD_ANGLE, 2.9 / n) - angles[i] + angles[i - 1], 0);

        angles[i - 1] -= overlap / 2;
        angles[i] += overlap / 2;
      }
  for (guint i = 0; i < n; i++)
    courses[ends[i].value / 2].shift[ends[i].value % 2] = angles[i] - ends[i].key / 1e4;
}

WtCourse *
wt_digraph_scene_plan_courses (const WtDigraphScene *self)
{
  WtCourse *courses = g_new0 (WtCourse, self->edges->len + 1);

  if (self->edges->len > MAX_BENT_EDGES)
    return courses;
  for (guint i = 0; i < self->edges->len; i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);

      if (self->discs[edge.from] != NULL && self->discs[edge.to] != NULL)
        courses[i].bend = choose_bend (self, edge);
    }
  for (guint r = 0; r < self->scene.problem->n_requests; r++)
    if (self->discs[r] != NULL)
      fan_out (self, r, courses);
  return courses;
}

/* Edges are listed by their higher request, and then by their lower. */
static int
compare_edges (gconstpointer first, gconstpointer second)
{
  const WtDigraphEdge *a = first;
  const WtDigraphEdge *b = second;
  int order = (int) MAX (a->from, a->to) - (int) MAX (b->from, b->to);

  return order != 0 ? order : (int) MIN (a->from, a->to) - (int) MIN (b->from, b->to);
}

static WtCourse
course_between (const WtDigraphScene *self, guint from, guint to)
{
  WtCourse course;
  guint index;

  if (self->edges == NULL
      || !g_array_binary_search (self->edges, &(WtDigraphEdge){ from, to }, compare_edges, &index))
    return (WtCourse){ 0 };
  course = self->courses[index];
  if (g_array_index (self->edges, WtDigraphEdge, index).from == from)
    return course;
  return (WtCourse){ -course.bend, { course.shift[1], course.shift[0] } };
}

gboolean
wt_digraph_scene_get_arc (const WtDigraphScene *self,
                          const WtView *view,
                          guint from,
                          guint to,
                          WtArc *arc)
{
  double rim = 1.1 * wt_digraph_scene_radius (self, view);
  WtCourse course = course_between (self, from, to);
  WtSegment chord;

  if (self->discs[from] == NULL || self->discs[to] == NULL)
    return FALSE;
  chord = (WtSegment){ wt_digraph_scene_centre (self, view, from),
                       wt_digraph_scene_centre (self, view, to) };
  arc->control = find_control (chord, course.bend);
  arc->from = wt_point_step (
      chord.from, wt_point_turn (wt_point_heading (chord.from, arc->control), course.shift[0]),
      rim);
  arc->to = wt_point_step (
      chord.to, wt_point_turn (wt_point_heading (chord.to, arc->control), course.shift[1]), rim);
  if (course.bend == 0)
    arc->control = wt_point_between (arc->from, arc->to, 0.5);
  return wt_segment_length (chord) > 2 * rim + 1;
}

WtPoint
wt_arc_point (const WtArc *arc, double share)
{
  return wt_point_between (wt_point_between (arc->from, arc->control, share),
                           wt_point_between (arc->control, arc->to, share), share);
}

static WtSegment
piece_of (const WtArc *arc, guint index)
{
  return (WtSegment){ wt_arc_point (arc, (double) index / N_PIECES),
                      wt_arc_point (arc, (index + 1.0) / N_PIECES) };
}

double
wt_arc_distance (const WtArc *arc, WtPoint point)
{
  double distance = INFINITY;

  for (guint i = 0; i < N_PIECES; i++)
    distance = fmin (distance, wt_segment_distance (piece_of (arc, i), point));
  return distance;
}

/* Paints the head at @tip, and returns where the shaft must end. */
static WtPoint
paint_head (const WtPen *pen, WtPoint tip, WtPoint control, double length, WtColour colour)
{
  WtPoint heading = wt_point_heading (control, tip);

  wt_pen_arrowhead (pen, tip, heading, length, colour);
  return wt_point_step (tip, heading, -0.82 * length);
}

void
wt_pen_arc (const WtPen *pen, WtArc arc, const WtArcLook *look)
{
  WtSegment chord = { arc.from, arc.to };
  gboolean straight = wt_segment_distance (chord, arc.control) < 0.5;
  guint n_heads = look->head_at_start + look->head_at_end;
  double head = fmin (fmin (6.5 * look->width, 5.5 * pen->theme.size + 2.8 * look->width),
                      wt_segment_length (chord) / (n_heads + 0.3));

  if (pen->batch == NULL && look->head_at_start)
    arc.from = paint_head (pen, arc.from, arc.control, head, look->colour);
  if (pen->batch == NULL && look->head_at_end)
    arc.to = paint_head (pen, arc.to, arc.control, head, look->colour);

  if (straight)
    wt_pen_line (pen, (WtSegment){ arc.from, arc.to }, look->width, look->colour, look->dash);
  else if (pen->batch != NULL || wt_segment_length (chord) > 20000
           || !wt_rects_meet (wt_rect_of_points ((WtPoint[]){ arc.from, arc.control, arc.to }, 3),
                              pen->reach))
    for (guint i = 0; i < N_PIECES; i++)
      wt_pen_line (pen, piece_of (&arc, i), look->width, look->colour, look->dash);
  else
    {
      WtPoint first = wt_point_between (arc.from, arc.control, 2.0 / 3);
      WtPoint second = wt_point_between (arc.to, arc.control, 2.0 / 3);

      cairo_move_to (pen->cr, arc.from.x, arc.from.y);
      cairo_curve_to (pen->cr, first.x, first.y, second.x, second.y, arc.to.x, arc.to.y);
      wt_pen_stroke (pen, look->width, look->colour, look->dash);
    }
}

WtArcLook
wt_digraph_scene_arc_look (const WtDigraphScene *self,
                           const WtPen *pen,
                           const WtView *view,
                           guint n_arcs)
{
  double crowd = CLAMP (log (fmax (n_arcs, 1) / 14) / log (40), 0, 1.55);
  double width = CLAMP (wt_digraph_scene_radius (self, view) / 9, 1, 1.7 * pen->theme.size)
                 * (1 - 0.4 * fmin (crowd, 1));

  return (WtArcLook){
    width, wt_colour_fade (pen->inks.muted, 1 - (pen->theme.high_contrast ? 0.4 : 0.6) * crowd),
    .head_at_end = TRUE
  };
}
