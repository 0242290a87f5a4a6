/* The interference digraph: a disc for each request, and an arc to each that it disturbs. */

#include "config.h"

#include "draw/digraph/wt-digraph-scene.h"

#include <glib/gi18n.h>

/* More arcs than this are hairlines without heads on a screen. */
#define MAX_HEADED_ARCS 700
#define MAX_CHARS_ON_ONE_LINE 9
#define MAX_FIGURE_SIDE 1500.0

static WtColour
group_colour (const WtDigraphScene *self, const WtPen *pen, guint group)
{
  WtColour colour = self->layout->arrangement == WT_ARRANGE_BY_KIND
                        ? pen->inks.kinds[group]
                        : wt_theme_wavelength (&pen->theme, group);

  return wt_colour_mix (pen->inks.paper, colour, 0.24);
}

/* A pale band behind the discs of each wavelength or kind. */
static void
paint_groups (const WtDigraphScene *self, const WtPen *pen, const WtView *view)
{
  const WtDigraphLayout *layout = self->layout;
  double radius = wt_digraph_scene_radius (self, view);
  double width = 2 * fmin (radius + 6 * pen->theme.size, 0.6 * layout->spacing * view->scale);
  g_autofree guint *ranked = NULL;

  if (layout->arrangement == WT_ARRANGE_BY_STRUCTURE || layout->n_discs == 0
      || !layout->has_sole_ring)
    return;
  ranked = g_new0 (guint, layout->n_discs);
  for (guint i = 0; i < layout->n_discs; i++)
    ranked[layout->discs[i].rank] = i;
  for (guint i = 0; i < layout->n_discs; i++)
    {
      const WtDisc *disc = &layout->discs[ranked[i]];
      const WtDisc *last = &layout->discs[ranked[i > 0 ? i - 1 : 0]];

      if (last->group != disc->group || last->dragged || disc->dragged)
        last = disc;
      if (disc->group != WT_NO_GROUP)
        wt_pen_line (pen,
                     (WtSegment){ wt_view_to_viewport (view, last->place),
                                  wt_view_to_viewport (view, disc->place) },
                     width, group_colour (self, pen, disc->group), WT_DASH_NONE);
    }
}

static void
paint_edges (const WtDigraphScene *self, WtPen *pen, const WtView *view)
{
  const WtScene *scene = &self->scene;
  WtArcLook plain = wt_digraph_scene_arc_look (self, pen, view, self->edges->len);

  wt_pen_begin_batch (pen, self->edges->len > MAX_HEADED_ARCS ? self->edges->len : 0);
  for (guint i = 0; i < self->edges->len; i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);
      WtRole from = wt_scene_get_role (scene, edge.from);
      WtRole to = wt_scene_get_role (scene, edge.to);
      WtArcLook look = plain;
      WtArc arc;

      look.head_at_start = edge.mutual;
      if (from == WT_ROLE_FADED || to == WT_ROLE_FADED)
        look.colour = wt_colour_fade (look.colour, WT_FADED);
      else if (from >= WT_ROLE_MEMBER && to >= WT_ROLE_MEMBER)
        look.colour = wt_colour_fade (pen->inks.ink, plain.colour.alpha);
      if (wt_digraph_scene_get_arc (self, view, edge.from, edge.to, &arc))
        wt_pen_arc (pen, arc, &look);
    }
  wt_pen_end_batch (pen);
}

static void
paint_pairs (const WtDigraphScene *self, const WtPen *pen, const WtView *view)
{
  const WtScene *scene = &self->scene;
  double radius = wt_digraph_scene_radius (self, view);

  for (guint i = 0; i < MIN (scene->step->pairs->len, WT_MAX_DRAWN_EDGES); i++)
    {
      WtRequestPair pair = g_array_index (scene->step->pairs, WtRequestPair, i);
      WtArc arc;

      if (wt_digraph_scene_get_arc (self, view, pair.a, pair.b, &arc))
        wt_pen_arc (pen, arc,
                    &(WtArcLook){ fmin (0.25 * radius, 3.4 * pen->theme.size), pen->inks.ink,
                                  WT_DASH_DOTS });
    }
}

static void
paint_halos (const WtDigraphScene *self, WtPen *pen, const WtView *view)
{
  const WtScene *scene = &self->scene;
  double radius = wt_digraph_scene_radius (self, view);

  wt_pen_begin_batch (pen, radius < 6 ? scene->problem->n_requests : 0);
  for (guint r = 0; r < scene->problem->n_requests; r++)
    if (self->discs[r] != NULL && wt_scene_get_role (scene, r) >= WT_ROLE_MEMBER)
      wt_pen_disc (pen, wt_digraph_scene_centre (self, view, r),
                   fmin (1.38 * radius, radius + 6.5 * pen->theme.size),
                   wt_role_get_halo (wt_scene_get_role (scene, r), &pen->inks));
  wt_pen_end_batch (pen);
}

static void
paint_clashes (const WtDigraphScene *self, const WtPen *pen, const WtView *view)
{
  const WtScene *scene = &self->scene;
  double radius = wt_digraph_scene_radius (self, view);

  for (guint i = 0; i < scene->clashes->len; i++)
    {
      const WtClash *clash = &g_array_index (scene->clashes, WtClash, i);
      WtArcLook look = { CLAMP (0.18 * radius, 1, 2.8 * pen->theme.size), pen->inks.alarm,
                         WT_DASH_NONE,
                         wt_problem_disturbs (scene->problem, clash->victim, clash->disturber),
                         TRUE };
      double sign = CLAMP (0.5 * radius, 3, 8 * pen->theme.size);
      WtArc arc;

      if (wt_digraph_scene_get_arc (self, view, clash->disturber, clash->victim, &arc))
        {
          wt_pen_arc (pen, arc, &look);
          wt_pen_alarm (pen, wt_arc_point (&arc, 0.5), sign);
        }
      else if (self->discs[clash->victim] != NULL)
        wt_pen_alarm (pen,
                      wt_point_step (wt_digraph_scene_centre (self, view, clash->victim),
                                     (WtPoint){ -0.7, -0.7 }, radius),
                      sign);
    }
}

static void
paint (WtScene *scene, WtPen *pen, const WtView *view)
{
  WtDigraphScene *self = (WtDigraphScene *) scene;

  paint_groups (self, pen, view);
  if (scene->step != NULL)
    paint_halos (self, pen, view);
  if (self->edges != NULL)
    paint_edges (self, pen, view);
  if (scene->step != NULL)
    paint_pairs (self, pen, view);
  wt_digraph_scene_paint_discs (self, pen, view, NULL);
  paint_clashes (self, pen, view);
}

static WtRect
measure (WtScene *scene, const WtView *view)
{
  WtDigraphScene *self = (WtDigraphScene *) scene;
  WtRect ink = wt_rect_grow (wt_view_map_rect (view, scene->bounds),
                             1.2 * wt_digraph_scene_radius (self, view) + 7 * scene->theme.size);

  for (guint i = 0; self->edges != NULL && i < self->edges->len; i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);
      WtArc arc;

      if (self->courses[i].bend != 0
          && wt_digraph_scene_get_arc (self, view, edge.from, edge.to, &arc))
        for (guint quarter = 1; quarter < 4; quarter++)
          ink = wt_rect_union (ink, wt_rect_around (wt_arc_point (&arc, quarter / 4.0), 8));
    }
  return wt_rect_union (ink, wt_digraph_scene_measure_labels (self, view));
}

static void
explain (WtScene *scene, const WtView *view, WtLegend *legend)
{
  const GArray *edges = ((WtDigraphScene *) scene)->edges;
  guint n_mutual = 0;

  for (guint i = 0; edges != NULL && i < edges->len; i++)
    n_mutual += g_array_index (edges, WtDigraphEdge, i).mutual;
  if (edges != NULL && n_mutual < edges->len)
    wt_legend_add (legend, WT_SYMBOL_ARC, 0, _ ("One disturbs the other"));
  if (n_mutual > 0)
    wt_legend_add (legend, WT_SYMBOL_MUTUAL_ARC, 0, _ ("Each disturbs the other"));
  if (scene->problem->n_locked > 0)
    wt_legend_add (legend, WT_SYMBOL_LOCK, 0, _ ("Locked request"));
}

static void
clear (WtScene *scene)
{
  WtDigraphScene *self = (WtDigraphScene *) scene;

  wt_label_cache_clear (&self->labelled);
  g_clear_pointer (&self->layout, wt_digraph_layout_unref);
  g_clear_pointer (&self->edges, g_array_unref);
  g_free (self->courses);
  g_free (self->discs);
}

static const WtSceneClass digraph_class = {
  .clear = clear,
  .measure = measure,
  .paint = paint,
  .paint_spotlight = wt_digraph_scene_paint_spotlight,
  .paint_marks = wt_digraph_scene_paint_marks,
  .pick = wt_digraph_scene_pick,
  .locate = wt_digraph_scene_locate,
  .explain = explain,
};

static void
fill_key (WtDigraphScene *self)
{
  const WtStep *step = self->scene.step;
  gboolean has_kinds = step != NULL && step->kinds != NULL;

  for (WtKind kind = 0;
       self->layout->arrangement == WT_ARRANGE_BY_KIND && !has_kinds && kind < WT_KIND_UNROUTED;
       kind++)
    wt_legend_add (self->scene.legend, WT_SYMBOL_KIND, kind, "%s", wt_kind_get_title (kind));
  if (step != NULL && step->pairs->len > 0)
    wt_legend_add (self->scene.legend, WT_SYMBOL_PAIR, 0, _ ("Matched"));
  if (self->edges == NULL)
    wt_legend_add (
        self->scene.legend, WT_SYMBOL_NONE, 0,
        _ ("There are too many arcs to draw. Point at a request to see its neighbours."));
}

WtScene *
wt_digraph_scene_new (const WtSceneContent *content)
{
  WtDigraphScene *self = g_new0 (WtDigraphScene, 1);
  WtScene *scene = &self->scene;
  double side;

  wt_scene_init (scene, &digraph_class, content);
  self->discs = g_new0 (const WtDisc *, scene->problem->n_requests + 1);
  if (content->layout == NULL)
    return scene;

  self->layout = wt_digraph_layout_ref (content->layout);
  for (guint r = 0; r < scene->problem->n_requests; r++)
    {
      self->discs[r] = wt_digraph_layout_find (
          self->layout, wt_network_id_at (scene->snapshot->network, WT_ITEM_REQUEST, r));
      if (self->discs[r] != NULL)
        scene->bounds = wt_rect_union (scene->bounds, wt_rect_around (self->discs[r]->place, 0));
    }
  self->edges = wt_list_edges (scene->problem, WT_MAX_DRAWN_EDGES);
  if (self->edges != NULL)
    self->courses = wt_digraph_scene_plan_courses (self);
  self->has_long_names = wt_scene_count_name_chars (scene, G_MAXUINT) > MAX_CHARS_ON_ONE_LINE;
  fill_key (self);

  side = fmax (fmax (scene->bounds.width, scene->bounds.height), 1);
  scene->natural_scale =
      fmin (1.1, fmin (200 + 60 * sqrt (scene->problem->n_requests), MAX_FIGURE_SIDE) / side);
  scene->natural_scale =
      fmax (scene->natural_scale, (self->layout->spacing > 70 ? 70 : 24) / self->layout->spacing);
  scene->max_scale = 1.45 * scene->theme.size;
  return scene;
}
