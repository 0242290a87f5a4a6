/* The labels of the network: what they keep clear of, the order in which they get their places, and
 * the names. Where there is not room for all, the busiest come first. */

#include "draw/network/wt-network-labels.h"

#define MAX_NAME_CHARS 26
#define MAX_SHORT_NAME_CHARS 12
#define MAX_LABELLED_NODES 6000
#define MIN_UNIT_FOR_TRAFFIC 24
#define MIN_UNIT_FOR_TWO_LINES 30

/* A name that is wider than this many times the way to the next node takes two lines. */
#define MAX_NAME_SPAN 1.8

/* How far outside the viewport a node may be, and still be in the way of a label. */
#define SURROUND 100

/* The share of the viewport, in square pixels, that earns one more try at a label. */
#define AREA_PER_TRY 2200

/* With more names than this still wanting a place, leaders would only make a tangle. */
#define MAX_LEADERS 40

/* With this many, the view is so full that few of the rest would find room. */
#define MAX_OUSTED 100

static WtLabeller
make_labeller (const WtNetworkScene *self, const WtNetworkGeometry *geometry, WtLabelPlacer *placer)
{
  const WtView *view = &geometry->view;

  return (WtLabeller){ self,
                       geometry,
                       placer,
                       wt_theme_inks (&self->scene.theme),
                       wt_view_get_area (view),
                       CLAMP (view->width * view->height / AREA_PER_TRY, 80, MAX_LABELLED_NODES) };
}

/* Its lanes or its band, and the way that lanes take round the next node. */
static void
draw_fibre (const WtNetworkGeometry *geometry, WtFibre fibre, WtLabelMap *map)
{
  WtFibre next = geometry->embedding->next[fibre];
  WtNode node = wt_junctions_fibre_sites (geometry->embedding->junctions, fibre).to;
  WtSegment in = wt_network_geometry_middle (geometry, fibre);
  double width = wt_network_geometry_width (geometry, fibre);
  WtSegment out;
  WtPoint corner;

  wt_label_map_mark_line (map, in, width + 1, WT_GROUND_INKED);
  if (wt_network_geometry_is_band (geometry, fibre) || geometry->lanes->passing[node] == 0
      || wt_station_is_at_end (geometry, fibre))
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
  wt_label_map_mark_line (map, (WtSegment){ in.to, corner }, width + 1, WT_GROUND_INKED);
  wt_label_map_mark_line (map, (WtSegment){ corner, out.from }, width + 1, WT_GROUND_INKED);
}

static void
draw_network (const WtLabeller *labeller)
{
  const WtNetworkScene *self = labeller->self;
  const WtNetworkGeometry *geometry = labeller->geometry;
  const WtNetwork *network = self->scene.snapshot->network;
  WtLabelMap *map = labeller->placer->map;
  WtRect area = wt_rect_grow (labeller->area, 2 * SURROUND);

  for (guint i = 0; i < MIN (wt_network_n_links (network), 4 * self->embedding->n_fibres + 100);
       i++)
    {
      WtSegment line = wt_network_scene_link (self, geometry, i);

      if (wt_segment_may_meet (line, area))
        wt_label_map_mark_line (
            map, line,
            wt_network_link (network, i)->lit ? geometry->tree_width : geometry->link_width,
            wt_network_link (network, i)->lit ? WT_GROUND_INKED : WT_GROUND_FAINT);
    }
  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_network_geometry_is_busy_in (geometry, fibre, area)
        && wt_network_geometry_extent (geometry, fibre) > 3)
      draw_fibre (geometry, fibre, map);
  for (guint i = 0; i < MIN (self->unrouted->len, labeller->n_tries); i++)
    wt_label_map_mark_line (
        map,
        wt_network_geometry_unrouted_arrow (
            geometry, wt_scene_request (&self->scene, g_array_index (self->unrouted, guint, i))),
        geometry->link_width, WT_GROUND_FAINT);
  wt_network_scene_reserve_failures (self, labeller->placer, geometry);
  for (guint i = 0; i < self->scene.clashes->len; i++)
    wt_label_placer_reserve (
        labeller->placer,
        wt_rect_around (wt_network_scene_find_alarm (
                            geometry, &g_array_index (self->scene.clashes, WtClash, i)),
                        8 * geometry->size));
}

/* The nodes in @area, as WtKeyed, the busiest first. */
static GArray *
list_near_nodes (const WtNetworkScene *self, const WtNetworkGeometry *geometry, WtRect area)
{
  const WtJunctions *junctions = self->embedding->junctions;
  g_autofree guint *weights = g_new0 (guint, junctions->n_sites + 1);
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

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

/* A copy of @name on two lines, if it has a space or a hyphen near enough to its middle. */
static char *
break_in_two (const char *name)
{
  gsize length = strlen (name);

  for (gsize step = 0; step < length / 2; step++)
    {
      gsize at = step % 2 ? length / 2 - step / 2 - 1 : length / 2 + step / 2;

      if (name[at] == ' ' || name[at] == '-')
        return g_strdup_printf ("%.*s\n%s", (int) at + (name[at] == '-'), name, name + at + 1);
    }
  return g_strdup (name);
}

static gboolean
add_name (const WtLabeller *labeller, WtNode node, guint max_chars, WtPlacing placing)
{
  const WtScene *scene = &labeller->self->scene;
  const WtNetworkGeometry *geometry = labeller->geometry;
  double size = geometry->size;
  WtFont font = { size * CLAMP (8.5 + geometry->unit / size / 24, 10, 13), FALSE };
  g_autofree char *name =
      wt_text_shorten (wt_network_node (scene->snapshot->network, node)->name, max_chars);
  WtLabelOwner owner = {
    .body = wt_station_get_outline (geometry, node),
    .centre = wt_network_geometry_node (geometry, node),
    .side = geometry->embedding->open_side[node],
    .gap = scene->step != NULL ? 4 * size : 0,
    .bounds = wt_rect_grow (wt_view_map_rect (&geometry->view, scene->bounds), 24),
  };

  if (geometry->unit >= MIN_UNIT_FOR_TWO_LINES * size
      && wt_text_measure (name, font).width
             > MAX_NAME_SPAN * geometry->view.scale
                   * fmax (geometry->embedding->elbow_room[node], geometry->embedding->usual_room))
    {
      g_autofree char *whole = name;

      name = break_in_two (whole);
    }
  return wt_label_placer_add_beside (
      labeller->placer,
      wt_label_make (WT_LABEL_NAME, (WtPick){ WT_PICK_NODE, node }, name, font, labeller->inks.ink),
      &owner, placing);
}

static void
label_nodes (const WtLabeller *labeller, const GArray *nodes)
{
  const WtNetworkGeometry *geometry = labeller->geometry;
  g_autoptr (GArray) named = g_array_new (FALSE, FALSE, sizeof (WtNode));
  g_autoptr (GArray) ousted = g_array_new (FALSE, FALSE, sizeof (WtNode));

  for (guint i = 0; i < nodes->len; i++)
    {
      WtNode node = g_array_index (nodes, WtKeyed, i).value;
      WtOutline station = wt_station_get_outline (geometry, node);

      wt_label_placer_add_body (labeller->placer, &station);
      if (named->len < labeller->n_tries && !wt_network_geometry_has_name_inside (geometry, node)
          && wt_rect_holds (labeller->area, wt_network_geometry_node (geometry, node)))
        g_array_append_val (named, node);
    }

  for (guint i = 0; i < named->len && ousted->len < MAX_OUSTED; i++)
    if (!add_name (labeller, g_array_index (named, WtNode, i), MAX_NAME_CHARS, WT_PLACE_SNUG))
      g_array_append_val (ousted, g_array_index (named, WtNode, i));
  for (guint i = 0; ousted->len <= MAX_LEADERS && i < ousted->len; i++)
    if (!add_name (labeller, g_array_index (ousted, WtNode, i), MAX_NAME_CHARS, WT_PLACE_ANYWHERE))
      add_name (labeller, g_array_index (ousted, WtNode, i), MAX_SHORT_NAME_CHARS,
                WT_PLACE_ANYWHERE);
}

static void
label_traffic (const WtLabeller *labeller)
{
  const WtNetworkGeometry *geometry = labeller->geometry;
  g_autoptr (GArray) fibres = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

  if (geometry->unit < MIN_UNIT_FOR_TRAFFIC)
    return;
  for (WtFibre fibre = 0; fibre < geometry->embedding->n_fibres; fibre++)
    if (wt_network_geometry_is_busy_in (geometry, fibre, wt_rect_grow (labeller->area, 60)))
      g_array_append_vals (fibres, &(WtKeyed){ geometry->lanes->load[fibre], fibre }, 1);
  wt_sort ((WtKeyed *) fibres->data, fibres->len);
  wt_label_loads (labeller, fibres);
  wt_label_lanes (labeller, fibres);
}

static const GArray *
find_labels (WtNetworkScene *self, const WtView *view, gboolean confined)
{
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);
  g_autoptr (GArray) nodes = NULL;
  g_auto (WtLabelPlacer) placer = { 0 };
  WtLabeller labeller;

  if (wt_label_cache_select (&self->labelled, view, confined))
    return self->labelled.labels;
  nodes = list_near_nodes (self, &geometry, wt_rect_grow (wt_view_get_area (view), SURROUND));
  if (nodes->len > MAX_LABELLED_NODES)
    return self->labelled.labels;

  placer = wt_label_placer_start (self->labelled.labels, view, &self->scene.theme, confined);
  labeller = make_labeller (self, &geometry, &placer);
  if (confined && !wt_legend_is_empty (self->scene.legend))
    wt_label_placer_reserve (
        &placer, wt_legend_locate_inset (self->scene.legend, &self->scene.theme, view->width));
  draw_network (&labeller);
  label_nodes (&labeller, nodes);
  wt_label_trees (&labeller);
  label_traffic (&labeller);
  if (self->shows_lengths)
    wt_label_lengths (&labeller);
  return self->labelled.labels;
}

const GArray *
wt_network_scene_get_labels (WtNetworkScene *self, const WtView *view)
{
  return find_labels (self, view, TRUE);
}

WtRect
wt_network_scene_measure_labels (WtNetworkScene *self, const WtView *view)
{
  return wt_labels_measure (find_labels (self, view, FALSE));
}

/* Lanes that were set apart need labels of their own, clear of the names. */
static GArray *
label_anew (const WtNetworkScene *self, const WtNetworkGeometry *geometry, const GArray *names)
{
  GArray *labels = wt_labels_new ();
  g_auto (WtLabelPlacer) placer =
      wt_label_placer_start (labels, &geometry->view, &self->scene.theme, TRUE);
  WtLabeller labeller = make_labeller (self, geometry, &placer);

  for (guint i = 0; i < names->len; i++)
    if (g_array_index (names, WtLabel, i).kind == WT_LABEL_NAME)
      wt_label_placer_reserve (&placer, g_array_index (names, WtLabel, i).box);
  label_traffic (&labeller);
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
