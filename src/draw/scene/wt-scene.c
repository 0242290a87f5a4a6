#include "config.h"

#include "draw/scene/wt-scene-private.h"

#include <glib/gi18n.h>

#define FIT_PADDING 14
#define MAX_FIT_ROUNDS 14
#define MIN_HEIGHT_FOR_LEGEND 260

static void
explain_step (WtScene *scene)
{
  const WtStep *step = scene->step;

  for (WtKind kind = 0; step->kinds != NULL && kind < WT_KIND_UNROUTED; kind++)
    wt_legend_add (scene->legend, scene->colour_by_kind ? WT_SYMBOL_KIND : WT_SYMBOL_PLAIN_KIND,
                   kind, "%s", wt_kind_get_title (kind));
}

static gboolean
has_any_wavelength (const WtPlan *plan)
{
  for (guint channel = 0; channel < plan->n_channels; channel++)
    if (plan->wavelengths[channel] != WT_NO_WAVELENGTH)
      return TRUE;
  return FALSE;
}

void
wt_scene_init (WtScene *scene, const WtSceneClass *class, const WtSceneContent *content)
{
  const WtStep *step = content->step;
  const WtPlan *plan = step != NULL ? step->plan : content->plan;
  const GArray *clashes = step != NULL ? step->clashes : content->clashes;

  *scene = (WtScene){
    .class = class,
    .snapshot = wt_snapshot_ref (content->snapshot),
    .problem = content->snapshot->problem,
    .plan = plan != NULL ? wt_plan_ref (plan) : NULL,
    .clashes = g_array_new (FALSE, FALSE, sizeof (WtClash)),
    .step = step,
    .reach = content->reach != NULL && step == NULL ? wt_reach_ref (content->reach) : NULL,
    .theme = content->theme,
    .colour_by_kind = step != NULL && step->kinds != NULL && !has_any_wavelength (step->plan),
    .legend = wt_legend_new (),
    .bounds = WT_NO_RECT,
    .natural_scale = 1,
    .max_scale = 1,
  };
  if (scene->theme.size <= 0)
    scene->theme.size = 1;
  if (step != NULL)
    explain_step (scene);
  if (clashes != NULL)
    g_array_append_vals (scene->clashes, clashes->data, clashes->len);
}

WtSceneKind
wt_choose_interference_scene (const WtSceneContent *content)
{
  g_return_val_if_fail (content != NULL, WT_SCENE_DIGRAPH);

  if (wt_digraph_is_legible (content->snapshot->problem))
    return WT_SCENE_DIGRAPH;
  return content->step != NULL || wt_network_header (content->snapshot->network)->by_hand
             ? WT_SCENE_MATRIX
             : WT_SCENE_SPECTRUM;
}

WtScene *
wt_scene_new (WtSceneKind kind, const WtSceneContent *content)
{
  static WtScene *(*const constructors[]) (const WtSceneContent *) = {
    [WT_SCENE_NETWORK] = wt_network_scene_new,
    [WT_SCENE_DIGRAPH] = wt_digraph_scene_new,
    [WT_SCENE_MATRIX] = wt_matrix_scene_new,
    [WT_SCENE_SPECTRUM] = wt_spectrum_scene_new,
  };
  WtScene *scene;

  if (kind == WT_SCENE_NETWORK && content->step != NULL && content->step->contracted_links->len > 0
      && wt_can_merge_sites (content->snapshot))
    return wt_contracted_scene_new (content);

  scene = constructors[kind](content);
  if (scene->reach != NULL && scene->reach->n_failing > 0)
    wt_legend_add (scene->legend, WT_SYMBOL_FAILURE, 0, _ ("Does not reach"));
  return scene;
}

void
wt_scene_free (WtScene *scene)
{
  if (scene == NULL)
    return;
  scene->class->clear (scene);
  wt_legend_free (scene->legend);
  g_array_unref (scene->clashes);
  g_clear_pointer (&scene->plan, wt_plan_unref);
  g_clear_pointer (&scene->reach, wt_reach_unref);
  wt_snapshot_unref (scene->snapshot);
  g_free (scene);
}

static gboolean
can_show (const WtScene *scene, const WtView *view)
{
  return scene->bounds.width >= 0 && view->scale > 0
         && isfinite (view->scale + view->offset.x + view->offset.y);
}

WtRect
wt_scene_measure (WtScene *scene, const WtView *view)
{
  return can_show (scene, view) ? scene->class->measure (scene, view)
                                : wt_rect_around (view->offset, 0);
}

WtView
wt_scene_centre (const WtScene *scene, double scale, double width, double height)
{
  WtPoint middle = scene->bounds.width >= 0 ? wt_rect_centre (scene->bounds) : (WtPoint){ 0, 0 };

  return (WtView){ scale, wt_point_step ((WtPoint){ width / 2, height / 2 }, middle, -scale), width,
                   height };
}

/* The scale at which @bounds fills @width by @height. */
static double
scale_to_fill (WtRect bounds, double width, double height)
{
  return MIN (bounds.width > 0 ? width / bounds.width : INFINITY,
              bounds.height > 0 ? height / bounds.height : INFINITY);
}

double
wt_scene_get_legend_room (const WtScene *scene, double width, double height)
{
  double size = scene->theme.size;
  gboolean wraps = (scene->step != NULL || scene->class->has_long_legends) && width < 600 * size;
  double room = wt_legend_measure_inset (scene->legend, &scene->theme, width);

  /* The legends of spotlights and lessons come and go, but the picture must hold still. */
  if (height >= MIN_HEIGHT_FOR_LEGEND)
    room = fmax (room - 6 * size, (wraps ? 36 : 15) * size);
  return fmin (room, height / 3);
}

WtView
wt_scene_fit (WtScene *scene, double width, double height)
{
  g_return_val_if_fail (scene != NULL, (WtView){ 0 });

  WtRect bounds = scene->bounds;
  double top = wt_scene_get_legend_room (scene, width, height);
  WtRect room, ink;
  WtView view;
  double scale;

  if (scene->class->fills_viewport)
    return (WtView){ .scale = 1, .width = width, .height = height };
  if (bounds.width < 0)
    return wt_scene_centre (scene, 1, width, height);

  room = (WtRect){ FIT_PADDING, FIT_PADDING + top, MAX (width - 2 * FIT_PADDING, 1),
                   MAX (height - 2 * FIT_PADDING - top, 1) };
  scale = MIN (scene->max_scale, scale_to_fill (bounds, room.width, room.height));

  /* Labels keep their size and change their places as the scale falls, so this takes a few tries.
   */
  for (guint round = 1;; round++)
    {
      double wanted;

      view = wt_scene_centre (scene, scale, width, height);
      ink = wt_scene_measure (scene, &view);
      view.offset = wt_point_step (view.offset,
                                   wt_point_minus (wt_rect_centre (room), wt_rect_centre (ink)), 1);

      /* Even the move to the middle can tip a label to another side. */
      if (round == MAX_FIT_ROUNDS
          || (ink.width <= room.width + 0.5 && ink.height <= room.height + 0.5
              && wt_rect_encloses (wt_rect_grow (room, 4), wt_scene_measure (scene, &view))))
        break;
      wanted = scale_to_fill (bounds, room.width - ink.width + bounds.width * scale,
                              room.height - ink.height + bounds.height * scale);
      if (isinf (wanted))
        break;
      scale = CLAMP (wanted, 0.85 * scale, 0.99 * scale);
    }
  return view;
}

void
wt_scene_paint (WtScene *scene, cairo_t *cr, const WtView *view)
{
  g_return_if_fail (scene != NULL);
  g_return_if_fail (cr != NULL);

  g_auto (WtPen) pen = wt_pen_start (cr, &scene->theme, wt_view_get_area (view));

  if (!can_show (scene, view))
    return;
  scene->class->paint (scene, &pen, view);
  wt_legend_paint_inset (scene->legend, &pen, NULL);
}

gboolean
wt_scene_has (const WtScene *scene, WtPick item)
{
  const WtNetwork *network = scene->snapshot->network;

  switch (item.kind)
    {
    case WT_PICK_NOTHING:
      return FALSE;
    case WT_PICK_NODE:
      return item.index < wt_network_n_nodes (network);
    case WT_PICK_LINK:
      return item.index < wt_network_n_links (network);
    case WT_PICK_ARC:
      return MAX (item.index, item.other) < wt_network_n_requests (network);
    default:
      return item.index < wt_network_n_requests (network);
    }
}

static gboolean
can_spotlight (const WtScene *scene, const WtSpotlight *spotlight)
{
  const WtJunctions *junctions = scene->snapshot->junctions;
  WtEdge route = spotlight->route;

  switch (spotlight->kind)
    {
    case WT_SPOTLIGHT_NONE:
      return FALSE;
    case WT_SPOTLIGHT_SET:
      for (guint i = 0; spotlight->members != NULL && i < spotlight->members->len; i++)
        if (g_array_index (spotlight->members, guint, i) >= scene->problem->n_requests)
          return FALSE;
      return spotlight->members != NULL;
    case WT_SPOTLIGHT_ROUTE:
    case WT_SPOTLIGHT_LOOP:
      return route.from != route.to && MAX (route.from, route.to) < junctions->n_sites
             && wt_junctions_are_joined (junctions, route.from, route.to);
    case WT_SPOTLIGHT_ARC:
      return MAX (spotlight->request, spotlight->other) < scene->problem->n_requests;
    default:
      return spotlight->request < scene->problem->n_requests;
    }
}

static void
paint_sketch (const WtPen *pen, const WtView *view, const WtSketch *sketch)
{
  WtSegment line = { wt_view_to_viewport (view, sketch->from),
                     wt_view_to_viewport (view, sketch->to) };
  WtColour accent = pen->inks.accent;
  double size = pen->theme.size;

  switch (sketch->kind)
    {
    case WT_SKETCH_NONE:
      break;
    case WT_SKETCH_LINK:
    case WT_SKETCH_DARK_LINK:
      if (sketch->kind == WT_SKETCH_LINK)
        wt_pen_line (pen, line, 2.5 * size, accent, WT_DASH_NONE);
      else
        wt_pen_line (pen, line, 2 * size, pen->inks.muted, WT_DASH_LONG);
      for (guint end = 0; end < 2; end++)
        {
          wt_pen_disc (pen, end ? line.to : line.from, 11 * size, wt_colour_fade (accent, 0.2));
          wt_pen_ring (pen, end ? line.to : line.from, 11 * size, 2 * size, accent, WT_DASH_NONE);
        }
      break;
    case WT_SKETCH_REQUEST:
      wt_pen_disc (pen, line.from, 4.5 * size, accent);
      wt_pen_arrow (pen, line, 3 * size, accent, WT_DASH_DOTS);
      break;
    case WT_SKETCH_RUBBER_BAND:
      wt_pen_box (pen, wt_rect_spanning (line.from, line.to), 3, wt_colour_fade (accent, 0.14));
      wt_pen_frame (pen, wt_rect_spanning (line.from, line.to), 3, 1, accent, WT_DASH_NONE);
      break;
    }
}

void
wt_scene_paint_emphasis (WtScene *scene,
                         cairo_t *cr,
                         const WtView *view,
                         const WtEmphasis *emphasis)
{
  g_return_if_fail (scene != NULL);
  g_return_if_fail (cr != NULL);
  g_return_if_fail (emphasis != NULL);

  g_auto (WtPen) pen = wt_pen_start (cr, &scene->theme, wt_view_get_area (view));
  g_autoptr (WtLegend) legend = wt_legend_new ();

  if (can_show (scene, view))
    {
      if (can_spotlight (scene, &emphasis->spotlight))
        {
          scene->class->paint_spotlight (scene, &pen, view, &emphasis->spotlight, legend);
          if (wt_legend_is_empty (legend))
            wt_legend_add_all (legend, scene->legend);
        }
      scene->class->paint_marks (scene, &pen, view, emphasis);
    }
  paint_sketch (&pen, view, &emphasis->sketch);
  wt_legend_paint_inset (legend, &pen, scene->legend);
}

WtPick
wt_scene_pick (WtScene *scene, const WtView *view, const WtEmphasis *emphasis, WtPoint point)
{
  static const WtEmphasis none;

  g_return_val_if_fail (scene != NULL, (WtPick){ 0 });

  if (!can_show (scene, view))
    return (WtPick){ WT_PICK_NOTHING };
  return scene->class->pick (scene, view, emphasis != NULL ? emphasis : &none, point);
}

gboolean
wt_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area)
{
  g_return_val_if_fail (scene != NULL, FALSE);

  return can_show (scene, view) && wt_scene_has (scene, item)
         && scene->class->locate (scene, view, item, area);
}
