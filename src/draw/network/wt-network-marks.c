/* The network under the pointer: what lies there, and the marks of hover, selection and focus. */

#include "draw/network/wt-network-scene.h"

#define HANDLE_RADIUS 6.0

/* The request whose handles @emphasis shows, or WT_NO_REQUEST. */
static guint
find_handled (const WtNetworkScene *self, const WtEmphasis *emphasis)
{
  const GArray *requests = emphasis->selected[WT_ITEM_REQUEST];
  guint n_selected = 0;

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    n_selected += emphasis->selected[kind] != NULL ? emphasis->selected[kind]->len : 0;
  if (!emphasis->handles || n_selected != 1 || requests == NULL || requests->len != 1
      || g_array_index (requests, guint, 0) >= self->scene.problem->n_requests)
    return WT_NO_REQUEST;
  return g_array_index (requests, guint, 0);
}

/* The best of the candidates so far. */
typedef struct
{
  WtPick pick;
  double distance;
} Nearest;

static void
offer (Nearest *nearest, WtPickKind kind, guint index, double distance)
{
  if (distance < nearest->distance)
    *nearest = (Nearest){ { kind, index }, distance };
}

static void
offer_fibre (Nearest *nearest,
             const WtScene *scene,
             const WtNetworkGeometry *geometry,
             WtFibre fibre,
             WtPoint point)
{
  if (wt_network_geometry_is_band (geometry, fibre))
    offer (nearest, WT_PICK_LINK, wt_junctions_fibre_link (scene->snapshot->junctions, fibre),
           wt_segment_distance (wt_network_geometry_middle (geometry, fibre), point)
               - wt_network_geometry_width (geometry, fibre) / 2);
  else
    for (guint rank = 0; rank < geometry->lanes->n_lanes[fibre]; rank++)
      offer (nearest, WT_PICK_REQUEST, wt_lanes_get (geometry->lanes, fibre, rank).request,
             wt_segment_distance (wt_network_geometry_lane_at (geometry, fibre, rank), point));
}

static WtPick
pick_line (const WtNetworkScene *self, const WtNetworkGeometry *geometry, WtPoint point)
{
  const WtScene *scene = &self->scene;
  WtRect near =
      wt_rect_around (point, fmax (geometry->widest_band, geometry->max_lanes * geometry->pitch)
                                 + 3 * WT_PICK_SLACK);
  Nearest nearest = { .distance = WT_PICK_SLACK };

  for (guint i = 0; i < wt_network_n_links (scene->snapshot->network); i++)
    if (wt_segment_may_meet (wt_network_scene_link (self, geometry, i), near))
      offer (&nearest, WT_PICK_LINK, i,
             wt_segment_distance (wt_network_scene_link (self, geometry, i), point));
  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_network_geometry_is_busy_in (geometry, fibre, near))
      offer_fibre (&nearest, scene, geometry, fibre, point);
  for (guint i = 0; i < self->unrouted->len; i++)
    {
      guint request = g_array_index (self->unrouted, guint, i);

      offer (&nearest, WT_PICK_REQUEST, request,
             wt_segment_distance (
                 wt_network_geometry_unrouted_arrow (geometry, wt_scene_request (scene, request)),
                 point));
    }
  return nearest.pick;
}

WtPick
wt_network_scene_pick (WtScene *scene,
                       const WtView *view,
                       const WtEmphasis *emphasis,
                       WtPoint point)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);
  guint handled = find_handled (self, emphasis);
  Nearest nearest = { .distance = (HANDLE_RADIUS + 2) * geometry.size };
  WtPick label, line;

  if (handled != WT_NO_REQUEST)
    {
      WtSegment ends = wt_network_scene_find_ends (self, view, handled);

      offer (&nearest, WT_PICK_SOURCE, handled, wt_point_distance (ends.from, point));
      offer (&nearest, WT_PICK_TARGET, handled, wt_point_distance (ends.to, point));
      if (nearest.pick.kind != WT_PICK_NOTHING)
        return nearest.pick;
    }

  nearest.distance = geometry.letter_radius + WT_MIN_HIT_RADIUS;
  for (WtNode node = 0; node < self->embedding->junctions->n_sites; node++)
    {
      double distance = wt_point_distance (wt_network_geometry_node (&geometry, node), point);

      if (distance < nearest.distance
          && distance <= fmax (wt_network_geometry_radius (&geometry, node) + 3, WT_MIN_HIT_RADIUS))
        offer (&nearest, WT_PICK_NODE, node, distance);
    }
  if (nearest.pick.kind != WT_PICK_NOTHING)
    return nearest.pick;

  for (WtNode node = 0; geometry.max_lanes > 0 && node < self->embedding->junctions->n_sites;
       node++)
    if (wt_point_distance (wt_network_geometry_node (&geometry, node), point) < geometry.unit)
      {
        WtOutline station = wt_station_get_outline (&geometry, node);

        if (wt_outline_distance (&station, point) <= 0)
          return (WtPick){ WT_PICK_NODE, node };
      }

  label = wt_labels_pick (wt_network_scene_get_labels (self, view), point);
  line = pick_line (self, &geometry, point);

  /* A link stays within reach under the corner of a badge. */
  if (label.kind == WT_PICK_REQUEST && line.kind == WT_PICK_LINK
      && wt_segment_distance (wt_network_scene_link (self, &geometry, line.index), point)
             <= geometry.link_width)
    return line;
  return label.kind != WT_PICK_NOTHING ? label : line;
}

/* A point on the lane of @request: its badge, which nothing covers, or else half-way along it. */
static WtPoint
find_middle (WtNetworkScene *self, const WtNetworkGeometry *geometry, guint request)
{
  const WtScene *scene = &self->scene;
  const GArray *labels = wt_network_scene_get_labels (self, &geometry->view);
  g_autoptr (GArray) path = wt_route_list_fibres (scene->snapshot, request);

  for (guint i = 0; i < labels->len; i++)
    {
      const WtLabel *label = &g_array_index (labels, WtLabel, i);

      if (label->kind == WT_LABEL_WAVELENGTH && label->owner.index == request)
        return wt_rect_centre (label->box);
    }

  if (path->len == 0)
    return wt_segment_middle (
        wt_network_geometry_unrouted_arrow (geometry, wt_scene_request (scene, request)));
  return wt_segment_middle (wt_network_geometry_lane (
      geometry, g_array_index (path, WtFibre, (path->len - 1) / 2), (WtLane){ request, 0 }));
}

gboolean
wt_network_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);
  double radius = HANDLE_RADIUS * geometry.size;
  WtPoint centre;

  switch (item.kind)
    {
    case WT_PICK_NODE:
      centre = wt_network_geometry_node (&geometry, item.index);
      radius = fmax (wt_network_geometry_radius (&geometry, item.index), radius);
      break;
    case WT_PICK_LINK:
      centre = wt_segment_middle (wt_network_scene_link (self, &geometry, item.index));
      break;
    case WT_PICK_REQUEST:
      centre = find_middle (self, &geometry, item.index);
      break;
    case WT_PICK_SOURCE:
      centre = wt_network_scene_find_ends (self, view, item.index).from;
      break;
    case WT_PICK_TARGET:
      centre = wt_network_scene_find_ends (self, view, item.index).to;
      break;
    default:
      return FALSE;
    }
  *area = wt_rect_around (centre, radius);
  return TRUE;
}

static void
mark_node (const WtPen *pen, const WtNetworkGeometry *geometry, WtNode node, WtColour colour)
{
  double width = fmin (5 * geometry->size, fmax (0.12 * geometry->unit, 2));
  WtOutline halo = wt_station_get_outline (geometry, node);

  halo.radius += width;
  if (pen->batch != NULL && halo.n_corners == 1)
    wt_pen_disc (pen, halo.corners[0], halo.radius, colour);
  else
    wt_pen_rim (pen, &halo, width, colour);
}

static WtSegment
link_between_nodes (const WtNetworkScene *self,
                    const WtNetworkGeometry *geometry,
                    guint index,
                    double gap)
{
  const WtLinkItem *link = wt_network_link (self->scene.snapshot->network, index);
  WtSegment line = wt_network_scene_link (self, geometry, index);
  double most = wt_segment_length (line) / 2.1;

  return wt_segment_trim (line,
                          fmin (wt_network_geometry_radius (geometry, link->from) + gap, most),
                          fmin (wt_network_geometry_radius (geometry, link->to) + gap, most), 0);
}

static void
mark_link (const WtNetworkScene *self,
           const WtPen *pen,
           const WtNetworkGeometry *geometry,
           guint index,
           WtColour colour)
{
  double width = 2.6 * geometry->link_width + geometry->tree_width;

  wt_pen_line (pen, link_between_nodes (self, geometry, index, width / 2), width, colour,
               WT_DASH_NONE);
}

static void
mark_requests (WtNetworkScene *self,
               WtPen *pen,
               const WtView *view,
               const GArray *requests,
               WtColour colour)
{
  g_autofree gboolean *chosen = wt_scene_flag_requests (&self->scene, requests);
  g_auto (WtFocus) focus = wt_network_scene_focus (self, view, chosen);

  wt_network_scene_paint_traffic (
      self, pen, &focus.geometry,
      &(WtLook){ chosen, 1, focus.own_lanes != NULL && focus.own_lanes->max_load == 1, colour,
                 pen->inks.accent });
  wt_network_scene_paint_labels_of (self, pen, &focus, chosen);
}

/* Puts the nodes along @requests back above their lanes, and leaves the others veiled. */
static void
restore_route_nodes (WtNetworkScene *self,
                     WtPen *pen,
                     const WtNetworkGeometry *geometry,
                     const GArray *requests)
{
  const WtSnapshot *snapshot = self->scene.snapshot;
  g_autofree gboolean *nodes = g_new0 (gboolean, snapshot->junctions->n_sites + 1);
  g_autofree gboolean *chosen = wt_scene_flag_requests (&self->scene, requests);
  g_autofree guint *loads = wt_snapshot_count_loads (snapshot, chosen);

  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (loads[fibre] > 0)
      {
        WtEdge hop = wt_junctions_fibre_sites (snapshot->junctions, fibre);

        nodes[hop.from] = nodes[hop.to] = TRUE;
      }
  wt_network_scene_paint_nodes (self, pen, geometry, nodes);
}

static void
mark_selection (WtNetworkScene *self,
                WtPen *pen,
                const WtNetworkGeometry *geometry,
                const WtEmphasis *emphasis)
{
  const GArray *requests = emphasis->selected[WT_ITEM_REQUEST];
  WtColour accent = pen->inks.accent;

  if (requests != NULL && requests->len > 0
      && g_array_index (requests, guint, 0) < self->scene.problem->n_requests)
    {
      mark_requests (self, pen, &geometry->view, requests, wt_colour_fade (accent, 0.3));
      if (emphasis->spotlight.kind == WT_SPOTLIGHT_NONE)
        wt_network_scene_restore_nodes (self, pen, geometry);
      else
        restore_route_nodes (self, pen, geometry, requests);
    }

  for (WtPickKind kind = WT_PICK_LINK; kind >= WT_PICK_NODE; kind--)
    {
      const GArray *items = emphasis->selected[kind == WT_PICK_LINK ? WT_ITEM_LINK : WT_ITEM_NODE];
      guint n_items = items != NULL ? items->len : 0;

      wt_pen_begin_batch (pen, geometry->unit < 60 ? n_items : 0);
      for (guint i = 0;
           i < n_items
           && wt_scene_has (&self->scene, (WtPick){ kind, g_array_index (items, guint, i) });
           i++)
        if (kind == WT_PICK_LINK)
          mark_link (self, pen, geometry, g_array_index (items, guint, i),
                     wt_colour_fade (accent, 0.55));
        else
          mark_node (pen, geometry, g_array_index (items, guint, i), wt_colour_fade (accent, 0.75));
      wt_pen_end_batch (pen);
    }
}

static void
paint_handles (const WtNetworkScene *self,
               const WtPen *pen,
               const WtView *view,
               guint request,
               WtPick hover)
{
  WtSegment ends = wt_network_scene_find_ends (self, view, request);
  double radius = HANDLE_RADIUS * pen->theme.size;

  for (WtPickKind end = WT_PICK_SOURCE; end <= WT_PICK_TARGET; end++)
    {
      WtPoint centre = end == WT_PICK_SOURCE ? ends.from : ends.to;

      wt_pen_disc (pen, centre, radius, hover.kind == end ? pen->inks.accent : pen->inks.paper);
      wt_pen_ring (pen, centre, radius, 2 * pen->theme.size, pen->inks.accent, WT_DASH_NONE);
      if (end == WT_PICK_SOURCE)
        wt_pen_disc (pen, centre, 0.4 * radius, pen->inks.accent);
    }
}

void
wt_network_scene_paint_marks (WtScene *scene,
                              WtPen *pen,
                              const WtView *view,
                              const WtEmphasis *emphasis)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);
  guint handled = find_handled (self, emphasis);
  WtPick hover = emphasis->hover;
  WtColour tint = wt_colour_fade (pen->inks.accent, 0.35);
  WtRect area;

  if (hover.kind == WT_PICK_NODE && wt_scene_has (scene, hover))
    mark_node (pen, &geometry, hover.index, tint);
  else if (hover.kind == WT_PICK_LINK && wt_scene_has (scene, hover))
    mark_link (self, pen, &geometry, hover.index, tint);
  else if (hover.kind == WT_PICK_REQUEST && emphasis->spotlight.kind == WT_SPOTLIGHT_NONE)
    {
      g_autoptr (GArray) one = g_array_new (FALSE, FALSE, sizeof (guint));

      mark_requests (self, pen, view, g_array_append_val (one, hover.index),
                     wt_colour_fade (tint, 0.5));
    }

  mark_selection (self, pen, &geometry, emphasis);
  if (emphasis->spotlight.noise)
    wt_network_scene_paint_shares (self, pen, &geometry, emphasis->spotlight.request);
  if (handled != WT_NO_REQUEST)
    paint_handles (self, pen, view, handled, hover);
  if (wt_scene_locate (scene, view, emphasis->cursor, &area))
    wt_pen_focus (pen, area);
}
