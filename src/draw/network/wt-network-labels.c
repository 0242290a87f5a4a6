/* Names beside nodes, wavelength numbers on lanes, and counts on bands. Where there is not room for
 * all, the busiest come first. */

#include "draw/network/wt-network-scene.h"
#include "util/wt-sort.h"

#define MAX_NAME_CHARS 26
#define MAX_LABELLED_NODES 6000
#define MIN_PITCH_FOR_NUMBERS 3.3
#define MIN_UNIT_FOR_ALL_NUMBERS 56
#define MIN_UNIT_FOR_COUNTS 24
#define MIN_LENGTH_FOR_SMALL_COUNTS 56
#define MAX_NODES_FOR_LEADERS 1000

/* The share of the viewport, in square pixels, that earns one more try at a label. */
#define AREA_PER_TRY 2200

static guint
count_tries (const WtView *view)
{
  return CLAMP (view->width * view->height / AREA_PER_TRY, 80, MAX_LABELLED_NODES);
}

static WtRect
near_area (const WtView *view)
{
  return wt_rect_grow (wt_view_get_area (view), 60);
}

/* Its lanes or its band, and the way that lanes take round the next node. */
static void
draw_fibre (const WtNetworkGeometry *geometry, WtFibre fibre, WtLabelPlacer *placer)
{
  WtFibre next = geometry->embedding->next[fibre];
  WtNode node = wt_junctions_fibre_sites (geometry->embedding->junctions, fibre).to;
  WtSegment in = wt_network_geometry_middle (geometry, fibre);
  double width = wt_network_geometry_width (geometry, fibre);
  WtSegment out;
  WtPoint corner;

  wt_label_placer_draw_line (placer, wt_segment_trim (in, width / 5, width / 5, 0), width + 3);
  if (wt_network_geometry_is_band (geometry, fibre) || geometry->lanes->passing[node] == 0)
    return;

  out = wt_network_geometry_middle (geometry, next);
  corner = wt_point_between (in.to, out.from, 0.5);
  width = fmin (width, wt_network_geometry_width (geometry, next));
  if (wt_point_cross (wt_segment_heading (in), wt_segment_heading (out)) < -0.01)
    {
      WtPoint outward = wt_point_heading (wt_segment_heading (out), wt_segment_heading (in));

      corner = wt_point_step (wt_network_geometry_node (geometry, node), outward,
                              geometry->clearance + 0.6 * width);
    }
  wt_label_placer_draw_line (placer, (WtSegment){ in.to, corner }, width + 3);
  wt_label_placer_draw_line (placer, (WtSegment){ corner, out.from }, width + 3);
}

static void
draw_network (const WtNetworkScene *self, const WtNetworkGeometry *geometry, WtLabelPlacer *placer)
{
  const WtNetwork *network = self->scene.snapshot->network;
  WtRect area = wt_rect_grow (near_area (&geometry->view), 200);

  for (guint i = 0; i < MIN (wt_network_n_links (network), 4 * self->embedding->n_fibres); i++)
    {
      WtSegment line = wt_network_scene_link (self, geometry, i);

      if (wt_segment_may_meet (line, area))
        wt_label_placer_draw_line (placer, line, geometry->link_width);
    }
  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_network_geometry_is_busy_in (geometry, fibre, area)
        && wt_network_geometry_extent (geometry, fibre) > 3)
      draw_fibre (geometry, fibre, placer);
  for (guint i = 0; i < self->scene.clashes->len; i++)
    wt_label_placer_take_disc (
        placer,
        wt_network_scene_find_alarm (geometry, &g_array_index (self->scene.clashes, WtClash, i)),
        9 * geometry->size);
}

/* The nodes near the viewport, as WtKeyed, the busiest first. */
static GArray *
list_near_nodes (const WtNetworkScene *self, const WtNetworkGeometry *geometry)
{
  const WtJunctions *junctions = self->embedding->junctions;
  g_autofree guint *weights = g_new0 (guint, junctions->n_sites + 1);
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (WtKeyed));
  WtRect area = near_area (&geometry->view);

  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_junctions_has_fibre (junctions, fibre))
      weights[wt_junctions_fibre_sites (junctions, fibre).from] +=
          1 + MIN (geometry->lanes->load[fibre], 10000);
  for (WtNode node = 0; node < junctions->n_sites; node++)
    if (wt_rect_holds (area, wt_network_geometry_node (geometry, node)))
      g_array_append_vals (nodes, &(WtKeyed){ G_MAXINT - weights[node], node }, 1);
  wt_sort ((WtKeyed *) nodes->data, nodes->len);
  return nodes;
}

/* Ties a name to its node with a hairline, if it is far off or could be taken for that of another.
 */
static void
add_leader (WtLabel *label, const WtNetworkGeometry *geometry, const GArray *nodes)
{
  WtPoint centre = wt_network_geometry_node (geometry, label->owner.index);
  WtPoint edge = wt_rect_nearest (label->box, centre);
  double distance = wt_point_distance (centre, edge);
  double radius = wt_network_geometry_radius (geometry, label->owner.index);

  for (guint i = 0; distance > radius + 7 && i < MIN (nodes->len, MAX_NODES_FOR_LEADERS); i++)
    {
      WtNode node = g_array_index (nodes, WtKeyed, i).value;
      WtPoint other = wt_network_geometry_node (geometry, node);

      if (distance > radius + 32 * geometry->size
          || (node != label->owner.index
              && wt_point_distance (other, wt_rect_nearest (label->box, other)) < 1.25 * distance))
        label->leader = wt_segment_trim ((WtSegment){ centre, edge }, radius, 0, 0);
    }
}

static void
label_nodes (const WtNetworkScene *self,
             const WtNetworkGeometry *geometry,
             const GArray *nodes,
             WtLabelPlacer *placer,
             GArray *labels)
{
  WtInks inks = wt_theme_inks (&self->scene.theme);
  double size = geometry->size;
  WtFont font = { size * CLAMP (8.5 + geometry->unit / size / 24, 10, 13), FALSE };
  double halo = self->scene.step != NULL ? 4 * size : 0;
  double leeway =
      fmax (fmin (0.3 * geometry->unit, 34 * size),
            1.3 * geometry->pitch * MIN (geometry->lanes->max_load, geometry->max_lanes));

  for (guint i = 0; i < nodes->len; i++)
    {
      WtNode node = g_array_index (nodes, WtKeyed, i).value;

      wt_label_placer_take_disc (placer, wt_network_geometry_node (geometry, node),
                                 wt_network_geometry_radius (geometry, node));
    }
  for (guint i = 0; i < MIN (nodes->len, count_tries (&geometry->view)); i++)
    {
      WtNode node = g_array_index (nodes, WtKeyed, i).value;
      WtLabelOwner owner = {
        wt_network_geometry_node (geometry, node),
        wt_network_geometry_radius (geometry, node) + halo, self->embedding->open_side[node],
        leeway, wt_rect_grow (wt_view_map_rect (&geometry->view, self->scene.bounds), 24)
      };
      g_autofree char *name = NULL;

      if (wt_network_geometry_has_name_inside (geometry, node))
        continue;
      name = wt_text_shorten (wt_network_node (self->scene.snapshot->network, node)->name,
                              MAX_NAME_CHARS);
      if (wt_labels_add_beside (labels, placer,
                                (WtLabel){ { WT_PICK_NODE, node }, name, font, .ink = inks.ink },
                                &owner, inks.paper))
        add_leader (&g_array_index (labels, WtLabel, labels->len - 1), geometry, nodes);
    }
}

/* Adds @label at the free place nearest the middle of @line. */
static gboolean
add_along (GArray *labels, WtLabelPlacer *placer, WtLabel label, WtSegment line)
{
  WtPoint heading = wt_segment_heading (line);
  double slack = fmin (wt_segment_length (line) / 2, 90);

  for (guint i = 0; i == 0 || 2.0 * i <= slack; i++)
    {
      guint steps = (i + 1) / 2;
      WtPoint centre =
          wt_point_step (wt_segment_middle (line), heading, (i % 2 ? -4.0 : 4.0) * steps);

      label.box = wt_rect_centred (centre, label.box.width, label.box.height);
      if (isfinite (wt_label_placer_rate (placer, label.box)))
        {
          wt_labels_add (labels, placer, label);
          return TRUE;
        }
    }
  return FALSE;
}

static WtLabel
make_badge (WtPick owner, char *number, WtFont font, WtColour colour)
{
  double height = 1.3 * font.size;
  double width = fmax (wt_text_measure (number, font).width + 0.5 * font.size, height);

  return (WtLabel){ owner,  number,       font, { 0, 0, width, height }, wt_colour_ink_on (colour),
                    colour, 0.28 * height };
}

/* Puts the number of @lane on @fibre, if it has one and there is room. */
static gboolean
number_lane (const WtScene *scene,
             const WtNetworkGeometry *geometry,
             WtFibre fibre,
             WtLane lane,
             WtLabelPlacer *placer,
             GArray *labels)
{
  guint n_wavelengths;
  const WtWavelength *wavelengths = wt_scene_get_wavelengths (scene, lane.request, &n_wavelengths);
  WtWavelength wavelength = wavelengths[lane.channel % n_wavelengths];
  WtFont font = { CLAMP (5.5 * geometry->size + 0.7 * geometry->pitch, 8.5 * geometry->size,
                         11 * geometry->size),
                  TRUE };
  WtSegment stretch = wt_network_geometry_lane (geometry, fibre, lane);
  double tail =
      0.65 * font.size
      + (fibre == wt_route_get_ends (scene->snapshot, lane.request).first ? 0.7 * geometry->pitch
                                                                          : 0);
  double head =
      0.65 * font.size
      + (fibre == wt_route_get_ends (scene->snapshot, lane.request).last ? 1.4 * geometry->pitch
                                                                         : 0);
  char number[16];

  if (wavelength == WT_NO_WAVELENGTH || wt_segment_length (stretch) <= head + tail)
    return FALSE;
  g_snprintf (number, sizeof number, "%u", wavelength);
  return add_along (labels, placer,
                    make_badge ((WtPick){ WT_PICK_REQUEST, lane.request }, number, font,
                                wt_theme_wavelength (&scene->theme, wavelength)),
                    wt_segment_trim (stretch, tail, head, 0));
}

/* Each channel gets its number once, on the emptiest of @fibres that has room. */
static void
number_lanes (const WtScene *scene,
              const WtNetworkGeometry *geometry,
              const GArray *fibres,
              WtLabelPlacer *placer,
              GArray *labels)
{
  g_autoptr (GHashTable) numbered = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < fibres->len && g_hash_table_size (numbered) < count_tries (&geometry->view);
       i++)
    {
      WtFibre fibre = g_array_index (fibres, WtKeyed, i).value;

      for (guint rank = geometry->lanes->load[fibre];
           !wt_network_geometry_is_band (geometry, fibre) && rank-- > 0;)
        {
          WtLane lane = wt_lanes_get (geometry->lanes, fibre, rank);
          gpointer channel =
              GUINT_TO_POINTER (scene->problem->first_channel[lane.request] + lane.channel);

          if (!g_hash_table_contains (numbered, channel)
              && number_lane (scene, geometry, fibre, lane, placer, labels))
            g_hash_table_add (numbered, channel);
        }
    }
}

/* A link that carries as much each way has one count, on the link itself. */
static void
count_band (const WtScene *scene,
            const WtNetworkGeometry *geometry,
            WtFibre fibre,
            WtLabelPlacer *placer,
            GArray *labels)
{
  WtInks inks = wt_theme_inks (&scene->theme);
  gboolean even = geometry->lanes->load[fibre] == geometry->lanes->load[wt_fibre_opposite (fibre)];
  WtPick link = { WT_PICK_LINK, wt_junctions_fibre_link (scene->snapshot->junctions, fibre) };
  WtSegment line = wt_network_geometry_fibre (geometry, fibre);
  double margin = 0.3 * wt_segment_length (line);
  double aside;
  WtLabel label;
  char count[16];

  if ((even && fibre > wt_fibre_opposite (fibre))
      || (wt_segment_length (line) < MIN_LENGTH_FOR_SMALL_COUNTS * geometry->size
          && 3 * geometry->lanes->load[fibre] < geometry->lanes->max_load))
    return;
  g_snprintf (count, sizeof count, "%u", geometry->lanes->load[fibre]);
  label =
      make_badge (link, count, (WtFont){ geometry->size * (geometry->unit > 70 ? 10.5 : 9), TRUE },
                  wt_colour_mix (inks.paper, inks.band, 0.1));
  label.ink = inks.band;
  label.corner = label.box.height;
  aside = even ? 0
               : fmax (wt_network_geometry_extent (geometry, fibre)
                           - wt_network_geometry_width (geometry, fibre) / 2,
                       0.55 * label.box.height + 1);
  if (wt_segment_length (line) > 1.3 * label.box.width)
    add_along (labels, placer, label, wt_segment_trim (line, margin, margin, aside));
}

static void
label_traffic (const WtNetworkScene *self,
               const WtNetworkGeometry *geometry,
               WtLabelPlacer *placer,
               GArray *labels)
{
  g_autoptr (GArray) fibres = g_array_new (FALSE, FALSE, sizeof (WtKeyed));
  WtRect area = near_area (&geometry->view);
  guint n_tries = count_tries (&geometry->view);

  if (geometry->unit < MIN_UNIT_FOR_COUNTS)
    return;
  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_network_geometry_is_busy_in (geometry, fibre, area))
      g_array_append_vals (fibres, &(WtKeyed){ geometry->lanes->load[fibre], fibre }, 1);
  wt_sort ((WtKeyed *) fibres->data, fibres->len);

  for (guint i = fibres->len;
       i-- > 0 && n_tries-- > 0
       && wt_network_geometry_is_band (geometry, g_array_index (fibres, WtKeyed, i).value);)
    count_band (&self->scene, geometry, g_array_index (fibres, WtKeyed, i).value, placer, labels);
  if (geometry->pitch >= MIN_PITCH_FOR_NUMBERS || geometry->unit >= MIN_UNIT_FOR_ALL_NUMBERS)
    number_lanes (&self->scene, geometry, fibres, placer, labels);
}

const GArray *
wt_network_scene_get_labels (WtNetworkScene *self, const WtView *view)
{
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);
  g_autoptr (GArray) nodes = NULL;
  g_autoptr (WtLabelPlacer) placer = NULL;

  if (self->labels != NULL && wt_view_equal (view, &self->labelled_view))
    return self->labels;
  g_clear_pointer (&self->labels, g_array_unref);
  self->labels = wt_labels_new ();
  self->labelled_view = *view;

  nodes = list_near_nodes (self, &geometry);
  if (nodes->len > MAX_LABELLED_NODES)
    return self->labels;
  placer = wt_label_placer_new (view);
  draw_network (self, &geometry, placer);
  label_nodes (self, &geometry, nodes, placer, self->labels);
  label_traffic (self, &geometry, placer, self->labels);
  return self->labels;
}

/* Lanes that were set apart need labels of their own, clear of the names. */
static GArray *
label_anew (const WtNetworkScene *self, const WtNetworkGeometry *geometry, const GArray *names)
{
  g_autoptr (WtLabelPlacer) placer = wt_label_placer_new (&geometry->view);
  GArray *labels = wt_labels_new ();

  for (guint i = 0; i < names->len; i++)
    if (g_array_index (names, WtLabel, i).owner.kind == WT_PICK_NODE)
      wt_label_placer_take (placer, g_array_index (names, WtLabel, i).box);
  label_traffic (self, geometry, placer, labels);
  return labels;
}

void
wt_network_scene_paint_labels_of (WtNetworkScene *self,
                                  const WtPen *pen,
                                  const WtFocus *focus,
                                  const gboolean *chosen)
{
  const GArray *labels = wt_network_scene_get_labels (self, &focus->geometry.view);
  g_autoptr (GArray) own =
      focus->own_lanes != NULL ? label_anew (self, &focus->geometry, labels) : NULL;

  labels = own != NULL ? own : labels;
  for (guint i = 0; i < labels->len; i++)
    {
      const WtLabel *label = &g_array_index (labels, WtLabel, i);

      if (own != NULL || (label->owner.kind == WT_PICK_REQUEST && chosen[label->owner.index]))
        wt_label_paint (label, pen, 1);
    }
}
