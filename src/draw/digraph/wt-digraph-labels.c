/* The ends of each request beside its disc, clear of the arcs: level, or as the spokes of a ring.
 */

#include "draw/digraph/wt-digraph-scene.h"
#include "draw/paint/wt-label-placer.h"

#define MAX_LABELLED_DISCS 300
#define MIN_DISCS_FOR_SPOKES 19
#define MIN_SPOKE_FONT 8.0
#define MIN_CHARS 6
#define MAX_LEADERS 16
#define N_ARC_PIECES 6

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
  if (self->scene.step != NULL || wt_digraph_scene_get_kind (self, request) != WT_KIND_UNROUTED)
    return 0.4 * radius;
  return 0.15 * radius;
}

/* Appends the spoke of @request to @spokes, if there is room for it between its neighbours. */
static void
make_spoke (const WtDigraphScene *self, const WtView *view, guint request, GArray *spokes)
{
  double size = self->scene.theme.size;
  double radius = wt_digraph_scene_radius (self, view);
  double budget = label_budget (self, view, 0.21);
  WtFont font = {
    fmin (0.72 * self->layout->spacing * view->scale, (budget < 110 * size ? 10 : 12) * size), FALSE
  };
  double fitted_scale =
      (fmin (view->width, view->height) - 2 * budget - 70 * size) / self->scene.bounds.width;
  WtPoint outward = self->discs[request]->outward;
  guint max_chars = CLAMP ((budget / (5.6 * size) - 3) / 2, 3, 20);
  WtLabel spoke;

  /* Spokes must not shrink a fitted ring until it has no room for them. */
  if (font.size < MIN_SPOKE_FONT || max_chars < 5
      || (!is_zoomed_in (self, view)
          && 0.72 * self->layout->spacing * fitted_scale < MIN_SPOKE_FONT))
    return;
  spoke = wt_label_make (WT_LABEL_NAME, (WtPick){ WT_PICK_REQUEST, request },
                         wt_scene_format_request (&self->scene, request, " ", max_chars), font,
                         wt_theme_inks (&self->scene.theme).ink);
  spoke.box = wt_rect_centred (
      wt_point_step (wt_digraph_scene_centre (self, view, request), outward,
                     radius + label_gap (self, request, radius) + 3 * size + spoke.box.width / 2),
      spoke.box.width, 1.1 * font.size);
  wt_label_turn (&spoke, outward);
  g_array_append_val (spokes, spoke);
}

static gboolean
add_label (const WtDigraphScene *self,
           const WtView *view,
           guint request,
           guint max_chars,
           WtPlacing placing,
           WtLabelPlacer *placer)
{
  const WtScene *scene = &self->scene;
  double size = scene->theme.size;
  double radius = wt_digraph_scene_radius (self, view);
  WtPoint centre = wt_digraph_scene_centre (self, view, request);
  WtFont font = { CLAMP (0.4 * radius + 5.5 * size, 9.5 * size, 13 * size), FALSE };
  g_autofree char *text =
      wt_scene_format_request (scene, request, self->has_long_names ? "\n" : " ", max_chars);
  WtLabelOwner owner = {
    .body = wt_outline_disc (centre, radius),
    .centre = centre,
    .side = self->discs[request]->outward,
    .gap = label_gap (self, request, radius),
    .bounds = wt_rect_grow (wt_view_map_rect (view, scene->bounds), 1000),
  };

  return wt_label_placer_add_beside (placer,
                                     wt_label_make (WT_LABEL_NAME,
                                                    (WtPick){ WT_PICK_REQUEST, request }, text,
                                                    font, wt_theme_inks (&scene->theme).ink),
                                     &owner, placing);
}

static void
bar_arcs (const WtDigraphScene *self, const WtView *view, WtLabelMap *map)
{
  for (guint i = 0; self->edges != NULL && i < self->edges->len; i++)
    {
      WtDigraphEdge edge = g_array_index (self->edges, WtDigraphEdge, i);
      guint n_pieces = self->courses[i].bend != 0 ? N_ARC_PIECES : 1;
      WtArc arc;

      if (!wt_digraph_scene_get_arc (self, view, edge.from, edge.to, &arc))
        continue;
      for (guint k = 0; k < n_pieces; k++)
        wt_label_map_mark_line (map,
                                (WtSegment){ wt_arc_point (&arc, (double) k / n_pieces),
                                             wt_arc_point (&arc, (k + 1.0) / n_pieces) },
                                3, WT_GROUND_BARRED);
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

/* Whether a disc that is off the ring lies so near @spoke that it could be taken for its own. */
static gboolean
is_waylaid (const WtDigraphScene *self,
            const WtView *view,
            const GArray *requests,
            const WtLabel *spoke)
{
  WtOutline outline = wt_label_get_outline (spoke);
  double own =
      wt_outline_distance (&outline, wt_digraph_scene_centre (self, view, spoke->owner.index));

  for (guint i = 0; i < requests->len; i++)
    {
      guint request = g_array_index (requests, guint, i);

      if (!is_on_ring (self->discs[request])
          && wt_outline_distance (&outline, wt_digraph_scene_centre (self, view, request))
                 < own + 1)
        return TRUE;
    }
  return FALSE;
}

/* Spokes lie closer than the placer's map can tell, so all are tried before any is added. */
static void
add_spokes (const WtDigraphScene *self,
            const WtView *view,
            const GArray *requests,
            WtLabelPlacer *placer)
{
  g_autoptr (GArray) spokes = wt_labels_new ();

  for (guint i = 0; i < requests->len; i++)
    if (is_on_ring (self->discs[g_array_index (requests, guint, i)]))
      make_spoke (self, view, g_array_index (requests, guint, i), spokes);
  for (guint i = spokes->len; i-- > 0;)
    if (isinf (wt_label_placer_rate (placer, &g_array_index (spokes, WtLabel, i)))
        || is_waylaid (self, view, requests, &g_array_index (spokes, WtLabel, i)))
      g_array_remove_index (spokes, i);
  for (guint i = 0; i < spokes->len; i++)
    wt_label_placer_add (placer, g_array_index (spokes, WtLabel, i));
}

static void
add_labels (const WtDigraphScene *self,
            const WtView *view,
            const GArray *requests,
            WtLabelPlacer *placer)
{
  double budget = label_budget (self, view, 0.24);
  guint max_chars = CLAMP (budget / (6 * self->scene.theme.size) - 2, MIN_CHARS, 24);
  gboolean spokes = wants_spokes (self, view);
  gboolean level = wt_digraph_scene_radius (self, view) >= WT_MIN_NUMBERED_RADIUS;
  g_autoptr (GArray) ousted = g_array_new (FALSE, FALSE, sizeof (guint));
  gboolean all_on_ring = TRUE;

  for (guint r = 0; r < self->scene.problem->n_requests; r++)
    all_on_ring &= is_on_ring (self->discs[r]);

  /* The arcs of a ring stay inside it, where no spoke goes. */
  if (spokes ? !all_on_ring : level)
    bar_arcs (self, view, placer->map);
  if (spokes)
    add_spokes (self, view, requests, placer);
  for (guint i = 0; level && i < requests->len; i++)
    {
      guint request = g_array_index (requests, guint, i);

      if ((!spokes || !is_on_ring (self->discs[request]))
          && wt_rect_holds (wt_view_get_area (view), wt_digraph_scene_centre (self, view, request))
          && !add_label (self, view, request, max_chars, WT_PLACE_SNUG, placer))
        g_array_append_val (ousted, request);
    }
  for (guint i = 0; ousted->len <= MAX_LEADERS && i < ousted->len; i++)
    add_label (self, view, g_array_index (ousted, guint, i), max_chars, WT_PLACE_ANYWHERE, placer);
}

static const GArray *
find_labels (WtDigraphScene *self, const WtView *view, gboolean confined)
{
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (guint));
  g_auto (WtLabelPlacer) placer = { 0 };
  WtRect area = wt_rect_grow (wt_view_get_area (view), 150);

  if (wt_label_cache_select (&self->labelled, view, confined))
    return self->labelled.labels;
  for (guint r = 0; r < self->scene.problem->n_requests; r++)
    if (self->discs[r] != NULL && wt_rect_holds (area, wt_digraph_scene_centre (self, view, r)))
      g_array_append_val (near, r);
  if (near->len > MAX_LABELLED_DISCS)
    return self->labelled.labels;

  placer = wt_label_placer_start (self->labelled.labels, view, &self->scene.theme, confined);
  if (confined && !wt_legend_is_empty (self->scene.legend))
    wt_label_placer_reserve (
        &placer, wt_legend_locate_inset (self->scene.legend, &self->scene.theme, view->width));
  for (guint i = 0; i < near->len; i++)
    {
      WtOutline disc =
          wt_outline_disc (wt_digraph_scene_centre (self, view, g_array_index (near, guint, i)),
                           wt_digraph_scene_radius (self, view));

      wt_label_placer_add_body (&placer, &disc);
    }
  add_labels (self, view, near, &placer);
  return self->labelled.labels;
}

const GArray *
wt_digraph_scene_get_labels (WtDigraphScene *self, const WtView *view)
{
  return find_labels (self, view, TRUE);
}

WtRect
wt_digraph_scene_measure_labels (WtDigraphScene *self, const WtView *view)
{
  return wt_labels_measure (find_labels (self, view, FALSE));
}
