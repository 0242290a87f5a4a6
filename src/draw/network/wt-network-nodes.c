/* The nodes of the network, and the stations that they grow into. */

#include "draw/network/wt-network-scene.h"

#include "draw/paint/wt-mesh-signs.h"

/* A smaller node is a plain dot. */
#define MIN_HOLLOW_RADIUS 3.2

#define STATION_OPACITY 0.64

static gboolean
has_grown (const WtNetworkGeometry *geometry, WtNode node, const WtOutline *station)
{
  return station->n_corners > 1 || station->radius > wt_network_geometry_radius (geometry, node);
}

void
wt_network_clear_stations (const WtPen *pen, const WtNetworkGeometry *geometry)
{
  for (WtNode node = 0; node < geometry->embedding->junctions->n_sites; node++)
    if (wt_rect_holds (pen->reach, wt_network_geometry_node (geometry, node)))
      {
        WtOutline station = wt_station_get_outline (geometry, node);

        if (has_grown (geometry, node, &station))
          wt_pen_shape (pen, &station, pen->inks.paper);
      }
}

/* The lanes that go on show through it. */
gboolean
wt_network_scene_paint_station (const WtPen *pen, const WtNetworkGeometry *geometry, WtNode node)
{
  WtOutline station = wt_station_get_outline (geometry, node);

  if (!has_grown (geometry, node, &station))
    return FALSE;
  wt_pen_shape (pen, &station, wt_colour_fade (pen->inks.paper, STATION_OPACITY));
  wt_pen_rim (pen, &station, fmin (0.8 * geometry->link_width, 0.4 * station.radius),
              pen->inks.ink);
  return TRUE;
}

static void
paint_node (const WtNetworkScene *self,
            const WtPen *pen,
            const WtNetworkGeometry *geometry,
            WtNode node)
{
  WtPoint centre = wt_network_geometry_node (geometry, node);
  double radius = wt_network_geometry_radius (geometry, node);
  gboolean root = self->scene.step != NULL
                  && wt_network_scene_site_in_step (self, self->scene.step->root) == node;
  const char *name = wt_network_node (self->scene.snapshot->network, node)->name;
  gboolean station = wt_network_scene_paint_station (pen, geometry, node);
  gboolean filter = wt_junctions_is_filter (self->embedding->junctions, node);
  gboolean shared = wt_junctions_is_shared (self->embedding->junctions, node);
  WtOutline outline = wt_station_get_outline (geometry, node);

  if (station && !root)
    centre = wt_rect_centre (wt_outline_get_bounds (&outline));
  if (filter)
    wt_pen_filter (pen, centre, radius);
  else if (!station || root)
    wt_pen_disc (pen, centre, radius, pen->inks.ink);

  if (root)
    wt_pen_ring (pen, centre, radius + 3 * geometry->size, 1.4 * geometry->size, pen->inks.ink,
                 WT_DASH_NONE);
  else if (!filter
           && (station ? wt_network_geometry_has_name_inside (geometry, node)
                       : radius >= MIN_HOLLOW_RADIUS))
    wt_pen_disc (pen, centre, radius - fmin (0.9 * geometry->link_width, 0.4 * radius),
                 pen->inks.paper);
  if (shared && !root)
    wt_pen_inner_rim (pen, &outline, geometry->link_width);
  if (shared || filter)
    radius /= WT_INTERCHANGE_SCALE;

  if (wt_network_geometry_has_name_inside (geometry, node))
    {
      g_autofree char *text = wt_text_shorten (name, G_MAXUINT);
      WtFont font = { 1.08 * radius, TRUE };

      font.size *= fmin (1, 1.4 * radius / fmax (wt_text_measure (text, font).width, 1));
      wt_pen_text (pen, text, font, centre, root || filter ? pen->inks.paper : pen->inks.ink);
    }
}

static void
paint_discs (const WtNetworkScene *self,
             WtPen *pen,
             const WtNetworkGeometry *geometry,
             const gboolean *chosen)
{
  const WtJunctions *junctions = self->embedding->junctions;
  WtRect area = wt_rect_grow (pen->viewport, 2 * geometry->letter_radius);
  WtSegment drawn = { 0 };

  wt_pen_begin_batch (pen, geometry->unit < 36 ? junctions->n_sites : 0);
  for (guint i = 0; i < junctions->n_sites; i++)
    {
      WtNode node = junctions->sites[i];
      WtPoint centre = wt_network_geometry_node (geometry, node);

      if ((chosen == NULL || chosen[node]) && wt_rect_holds (area, centre)
          && !wt_network_geometry_has_name_inside (geometry, node)
          && wt_segment_is_new ((WtSegment){ centre, centre }, &drawn))
        paint_node (self, pen, geometry, node);
    }
  wt_pen_end_batch (pen);

  for (WtNode node = 0; node < junctions->n_sites; node++)
    if ((chosen == NULL || chosen[node]) && wt_network_geometry_has_name_inside (geometry, node)
        && wt_rect_holds (area, wt_network_geometry_node (geometry, node)))
      paint_node (self, pen, geometry, node);
}

void
wt_network_scene_restore_nodes (WtNetworkScene *self, WtPen *pen, const WtNetworkGeometry *geometry)
{
  const GArray *labels = wt_network_scene_get_labels (self, &geometry->view);

  paint_discs (self, pen, geometry, NULL);
  for (guint i = 0; i < labels->len; i++)
    {
      const WtLabel *label = &g_array_index (labels, WtLabel, i);

      if (label->owner.kind == WT_PICK_NODE && label->plate.alpha > 0)
        wt_label_paint (label, pen, 1);
    }
}

void
wt_network_scene_paint_nodes (WtNetworkScene *self,
                              WtPen *pen,
                              const WtNetworkGeometry *geometry,
                              const gboolean *chosen)
{
  const GArray *labels = wt_network_scene_get_labels (self, &geometry->view);

  paint_discs (self, pen, geometry, chosen);
  for (guint i = 0; i < labels->len; i++)
    {
      WtLabel label = g_array_index (labels, WtLabel, i);

      if (label.owner.kind != WT_PICK_NODE || (chosen != NULL && !chosen[label.owner.index]))
        continue;
      /* An emphasis draws lanes where the name did not expect any. */
      if (chosen != NULL)
        label.plate = wt_colour_fade (pen->inks.paper, 0.85);
      wt_label_paint (&label, pen, 1);
    }
}
