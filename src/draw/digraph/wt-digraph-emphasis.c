/* The digraph under the pointer: what lies there, and what stands out. */

#include "draw/digraph/wt-digraph-scene.h"

/* With more neighbours, their discs tell more than their arcs would. */
#define MAX_SPOTLIT_ARCS 200

/* Among more arcs, the pointer would never be off one. */
#define MAX_PICKED_EDGES 700

static void
paint_ring (const WtDigraphScene *self,
            const WtPen *pen,
            const WtView *view,
            guint request,
            WtColour colour)
{
  double radius = wt_digraph_scene_radius (self, view);
  double width = CLAMP (0.2 * radius, 1.5, 3 * pen->theme.size);

  if (request >= self->scene.problem->n_requests || self->discs[request] == NULL)
    return;
  if (pen->batch != NULL)
    wt_pen_disc (pen, wt_digraph_scene_centre (self, view, request), 1.1 * radius,
                 wt_colour_fade (colour, 0.7));
  else
    wt_pen_ring (pen, wt_digraph_scene_centre (self, view, request), radius + 1.1 * width, width,
                 colour, WT_DASH_NONE);
}

/* A disc too small to have a label says its name in the legend. */
static void
name_in_key (WtDigraphScene *self, const WtView *view, guint request, WtLegend *legend)
{
  g_autofree char *name = wt_scene_format_request (&self->scene, request, " ", 20);

  if (wt_digraph_scene_get_labels (self, view)->len < self->scene.problem->n_requests)
    wt_legend_add (legend, WT_SYMBOL_NONE, 0, "%s", name);
}

/* The arc out is solid and the arc in is dashed; a mutual pair has half of each. */
static void
paint_neighbour_arc (const WtPen *pen, const WtArc *arc, gboolean out, gboolean in, double width)
{
  WtArcLook outgoing = { width, pen->inks.victim, WT_DASH_NONE, .head_at_end = TRUE };
  WtArcLook incoming = { width, pen->inks.disturber, WT_DASH_LONG, .head_at_start = TRUE };
  WtPoint middle = wt_arc_point (arc, 0.5);

  if (out && in)
    {
      wt_pen_arc (pen,
                  (WtArc){ arc->from, wt_point_between (arc->from, arc->control, 0.5), middle },
                  &incoming);
      wt_pen_arc (pen, (WtArc){ middle, wt_point_between (arc->control, arc->to, 0.5), arc->to },
                  &outgoing);
    }
  else
    wt_pen_arc (pen, *arc, out ? &outgoing : &incoming);
}

static void
show_request (WtDigraphScene *self,
              WtPen *pen,
              const WtView *view,
              const WtSpotlight *spotlight,
              gboolean *chosen)
{
  const WtProblem *problem = self->scene.problem;
  guint request = spotlight->request;
  gboolean pulse = spotlight->kind == WT_SPOTLIGHT_PULSE;
  guint n_neighbours = 0;
  double width;

  for (guint r = 0; r < problem->n_requests; r++)
    {
      chosen[r] = r != request
                  && (pulse ? wt_scene_pulse_has_hit (&self->scene, spotlight, r)
                            : wt_problem_interfere (problem, request, r));
      n_neighbours += chosen[r];
    }
  width = 1.25 * wt_digraph_scene_arc_look (self, pen, view, n_neighbours).width;
  for (guint r = 0; n_neighbours <= MAX_SPOTLIT_ARCS && r < problem->n_requests; r++)
    {
      WtArc arc;

      if (chosen[r] && wt_digraph_scene_get_arc (self, view, request, r, &arc))
        paint_neighbour_arc (pen, &arc, wt_problem_disturbs (problem, request, r),
                             !pulse && wt_problem_disturbs (problem, r, request), width);
    }
  chosen[request] = TRUE;
}

static void
show_arc (WtDigraphScene *self,
          const WtPen *pen,
          const WtView *view,
          const WtSpotlight *spotlight,
          gboolean *chosen)
{
  WtArc arc;

  chosen[spotlight->request] = chosen[spotlight->other] = TRUE;
  if (wt_problem_disturbs (self->scene.problem, spotlight->request, spotlight->other)
      && wt_digraph_scene_get_arc (self, view, spotlight->request, spotlight->other, &arc))
    wt_pen_arc (pen, arc,
                &(WtArcLook){ 2.6 * pen->theme.size, pen->inks.victim, .head_at_end = TRUE });
}

static void
show_set (WtDigraphScene *self, WtPen *pen, const WtView *view, const gboolean *chosen)
{
  guint n_arcs = 0;
  WtArcLook look;

  for (guint i = 0; i < self->edges->len; i++)
    n_arcs += chosen[g_array_index (self->edges, WtDigraphEdge, i).from]
              && chosen[g_array_index (self->edges, WtDigraphEdge, i).to];
  look = wt_digraph_scene_arc_look (self, pen, view, n_arcs);
  look.colour = wt_colour_fade (pen->inks.ink, look.colour.alpha);

  wt_pen_begin_batch (pen, n_arcs > 2 * MAX_SPOTLIT_ARCS ? n_arcs : 0);
  for (guint i = 0; i < self->edges->len; i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);
      WtArc arc;

      look.head_at_start = edge.mutual;
      if (chosen[edge.from] && chosen[edge.to]
          && wt_digraph_scene_get_arc (self, view, edge.from, edge.to, &arc))
        wt_pen_arc (pen, arc, &look);
    }
  wt_pen_end_batch (pen);
}

void
wt_digraph_scene_paint_spotlight (WtScene *scene,
                                  WtPen *pen,
                                  const WtView *view,
                                  const WtSpotlight *spotlight,
                                  WtLegend *legend)
{
  WtDigraphScene *self = (WtDigraphScene *) scene;
  WtSpotlightKind kind = spotlight->kind;
  g_autofree gboolean *chosen =
      wt_scene_flag_requests (scene, kind == WT_SPOTLIGHT_SET ? spotlight->members : NULL);

  if (kind == WT_SPOTLIGHT_ROUTE || kind == WT_SPOTLIGHT_LOOP)
    return;
  wt_pen_veil (pen);
  if (kind == WT_SPOTLIGHT_ARC)
    show_arc (self, pen, view, spotlight, chosen);
  else if (kind != WT_SPOTLIGHT_SET)
    show_request (self, pen, view, spotlight, chosen);
  else if (self->edges != NULL)
    show_set (self, pen, view, chosen);
  wt_digraph_scene_paint_discs (self, pen, view, chosen);

  if (kind == WT_SPOTLIGHT_REQUEST || kind == WT_SPOTLIGHT_PULSE)
    paint_ring (self, pen, view, spotlight->request, pen->inks.ink);
  if (kind == WT_SPOTLIGHT_REQUEST)
    {
      name_in_key (self, view, spotlight->request, legend);
      wt_scene_explain_neighbours (scene, spotlight->request, legend, WT_SYMBOL_ARC_OUT,
                                   WT_SYMBOL_ARC_IN);
    }
}

void
wt_digraph_scene_paint_marks (WtScene *scene,
                              WtPen *pen,
                              const WtView *view,
                              const WtEmphasis *emphasis)
{
  WtDigraphScene *self = (WtDigraphScene *) scene;
  const GArray *selected = emphasis->selected[WT_ITEM_REQUEST];
  guint n_selected = selected != NULL ? selected->len : 0;
  WtRect area;

  if (emphasis->hover.kind == WT_PICK_REQUEST && emphasis->spotlight.kind == WT_SPOTLIGHT_NONE)
    paint_ring (self, pen, view, emphasis->hover.index, wt_colour_fade (pen->inks.accent, 0.45));
  wt_pen_begin_batch (pen, wt_digraph_scene_radius (self, view) < 10 ? n_selected : 0);
  for (guint i = 0; i < n_selected; i++)
    paint_ring (self, pen, view, g_array_index (selected, guint, i), pen->inks.accent);
  wt_pen_end_batch (pen);
  if (wt_scene_locate (scene, view, emphasis->cursor, &area))
    wt_pen_focus (pen, area);
}

/* Each half of a mutual arc stands for the direction of its own head. */
static WtPick
pick_arc (const WtDigraphScene *self, const WtView *view, WtPoint point)
{
  WtPick pick = { WT_PICK_NOTHING };
  double nearest = WT_PICK_SLACK;

  for (guint i = 0;
       self->edges != NULL && self->edges->len <= MAX_PICKED_EDGES && i < self->edges->len; i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);
      WtArc arc;

      if (!wt_digraph_scene_get_arc (self, view, edge.from, edge.to, &arc)
          || wt_arc_distance (&arc, point) >= nearest)
        continue;
      nearest = wt_arc_distance (&arc, point);
      if (edge.mutual
          && wt_point_distance (arc.from, point) < wt_point_distance (arc.to, point) - 1)
        pick = (WtPick){ WT_PICK_ARC, edge.to, edge.from };
      else
        pick = (WtPick){ WT_PICK_ARC, edge.from, edge.to };
    }
  return pick;
}

WtPick
wt_digraph_scene_pick (WtScene *scene,
                       const WtView *view,
                       const WtEmphasis *emphasis,
                       WtPoint point)
{
  WtDigraphScene *self = (WtDigraphScene *) scene;
  double nearest = fmax (wt_digraph_scene_radius (self, view) + 2, WT_MIN_HIT_RADIUS);
  WtPick pick = { WT_PICK_NOTHING };

  for (guint r = 0; r < scene->problem->n_requests; r++)
    if (self->discs[r] != NULL
        && wt_point_distance (wt_digraph_scene_centre (self, view, r), point) < nearest)
      {
        nearest = wt_point_distance (wt_digraph_scene_centre (self, view, r), point);
        pick = (WtPick){ WT_PICK_REQUEST, r };
      }
  if (pick.kind != WT_PICK_NOTHING)
    return pick;

  pick = wt_labels_pick (wt_digraph_scene_get_labels (self, view), point);
  return pick.kind != WT_PICK_NOTHING ? pick : pick_arc (self, view, point);
}

gboolean
wt_digraph_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area)
{
  WtDigraphScene *self = (WtDigraphScene *) scene;
  WtArc arc;

  if (item.kind == WT_PICK_REQUEST && self->discs[item.index] != NULL)
    *area = wt_rect_around (wt_digraph_scene_centre (self, view, item.index),
                            fmax (wt_digraph_scene_radius (self, view), 2));
  else if (item.kind == WT_PICK_ARC && wt_problem_disturbs (scene->problem, item.index, item.other)
           && wt_digraph_scene_get_arc (self, view, item.index, item.other, &arc))
    *area = wt_rect_around (wt_arc_point (&arc, 0.6), WT_PICK_SLACK);
  else
    return FALSE;
  return TRUE;
}
