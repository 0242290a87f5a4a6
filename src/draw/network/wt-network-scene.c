/* The network as a metro map. */

#include "config.h"

#include "draw/network/wt-network-scene.h"

#include <glib/gi18n.h>

#include "draw/layout/wt-tree-shapes.h"
#include "draw/paint/wt-mesh-signs.h"

#define MAX_DARK_LINKS 20000
#define MAX_FIGURE_SIDE 3000.0
#define MAX_LISTED_TREES WT_N_TREE_STYLES

WtNetworkGeometry
wt_network_scene_get_geometry (const WtNetworkScene *self, const WtLanes *lanes, const WtView *view)
{
  return wt_network_geometry_make (self->embedding, lanes, self->lettered, view,
                                   self->scene.theme.size);
}

static void
paint_dark_links (const WtNetworkScene *self, WtPen *pen, const WtNetworkGeometry *geometry)
{
  const WtNetwork *network = self->scene.snapshot->network;
  guint n_dark = wt_network_n_links (network) - self->embedding->junctions->n_lit_links;

  wt_pen_begin_batch (pen, geometry->unit < 40 ? n_dark : 0);
  for (guint i = 0, n_drawn = 0;
       i < wt_network_n_links (network) && n_drawn < MIN (n_dark, MAX_DARK_LINKS); i++)
    if (!wt_network_link (network, i)->lit
        && wt_segment_may_meet (wt_network_scene_link (self, geometry, i), pen->viewport))
      {
        wt_pen_line (pen, wt_network_scene_link (self, geometry, i), 0.62 * geometry->link_width,
                     wt_colour_fade (pen->inks.muted, pen->theme.high_contrast ? 1 : 0.75),
                     WT_DASH_LONG);
        n_drawn++;
      }
  wt_pen_end_batch (pen);
}

static WtFibre
fibre_in_step (const WtNetworkScene *self, const GArray *edges, guint index)
{
  WtEdge edge = g_array_index (edges, WtEdge, index);

  return wt_junctions_fibre_between (self->embedding->junctions, (WtJunction){ edge.from },
                                     (WtJunction){ edge.to });
}

/* Flags both fibres of each of a step's @links. */
static void
flag_links (const WtNetworkScene *self, const GArray *links, gboolean *flags)
{
  for (guint i = 0; i < links->len; i++)
    {
      WtFibre fibre = fibre_in_step (self, links, i);

      if (fibre != WT_NO_FIBRE)
        flags[fibre] = flags[wt_fibre_opposite (fibre)] = TRUE;
    }
}

static gboolean
keeps_contracted_links (const WtScene *scene)
{
  return scene->step != NULL && scene->step->contracted_links->len > 0
         && !wt_can_merge_sites (scene->snapshot);
}

/* By fibre: whether a step shows its link as dotted. NULL outside a lesson. */
static gboolean *
flag_pinched (const WtNetworkScene *self)
{
  const WtStep *step = self->scene.step;
  gboolean *pinched;

  if (step == NULL)
    return NULL;
  pinched = g_new0 (gboolean, self->embedding->n_fibres + 1);
  flag_links (self, step->pinched_links, pinched);
  if (keeps_contracted_links (&self->scene))
    flag_links (self, step->contracted_links, pinched);
  return pinched;
}

static void
paint_lit_links (const WtNetworkScene *self, WtPen *pen, const WtNetworkGeometry *geometry)
{
  const WtJunctions *junctions = self->embedding->junctions;
  g_autofree gboolean *pinched = flag_pinched (self);
  WtSegment drawn = { 0 };

  wt_pen_begin_batch (pen,
                      geometry->unit < (self->trees != NULL ? 30 : 60) ? junctions->n_sites : 0);
  for (guint i = 0; i < junctions->n_lit_links; i++)
    {
      WtFibre fibre = junctions->fibres[2 * i];
      const WtFibreTree *tree = wt_fibre_trees_find (self->trees, fibre);
      gboolean dotted = pinched != NULL && pinched[fibre];

      if (!wt_segment_is_new (wt_network_geometry_fibre (geometry, fibre), &drawn))
        continue;
      if (tree != NULL && !dotted)
        wt_pen_tree_line (pen, drawn, geometry->tree_width, tree->style);
      else
        wt_pen_line (pen, drawn, geometry->link_width, pen->inks.link,
                     dotted ? WT_DASH_DOTS : WT_DASH_NONE);
    }
  wt_pen_end_batch (pen);
}

static void
paint_step_highlights (const WtNetworkScene *self,
                       const WtPen *pen,
                       const WtNetworkGeometry *geometry)
{
  const WtStep *step = self->scene.step;
  WtColour glow = wt_colour_mix (pen->inks.paper, pen->inks.highlight, 0.55);

  for (guint i = 0; i < step->marked_links->len; i++)
    {
      WtEdge edge = g_array_index (step->marked_links, WtEdge, i);

      edge = (WtEdge){ wt_network_scene_site_in_step (self, edge.from),
                       wt_network_scene_site_in_step (self, edge.to) };
      wt_pen_line (pen, wt_network_geometry_edge (geometry, edge), 7 * geometry->link_width, glow,
                   WT_DASH_NONE);
    }
  for (guint i = 0; i < step->marked_nodes->len; i++)
    {
      WtNode node =
          wt_network_scene_site_in_step (self, g_array_index (step->marked_nodes, WtNode, i));

      wt_pen_disc (pen, wt_network_geometry_node (geometry, node),
                   wt_network_geometry_radius (geometry, node) + 8 * geometry->size,
                   pen->inks.highlight);
    }
}

/* Roles are painted in turn, so that what the step is about lies on top. Bands cannot tell roles
 * apart, so among them the members and the current requests get lanes of their own. */
static void
paint_step_traffic (const WtNetworkScene *self, WtPen *pen, const WtNetworkGeometry *geometry)
{
  static const WtRole order[] = { WT_ROLE_FADED, WT_ROLE_PLAIN, WT_ROLE_MEMBER, WT_ROLE_CURRENT };
  const WtScene *scene = &self->scene;
  g_autofree gboolean *chosen = wt_scene_flag_requests (scene, NULL);
  g_auto (WtFocus) focus = { 0 };
  gboolean banded = wt_network_geometry_has_bands (geometry);
  gboolean any = FALSE;

  for (guint r = 0; r < scene->problem->n_requests; r++)
    any |= chosen[r] = wt_scene_get_role (scene, r) >= WT_ROLE_MEMBER;
  if (banded)
    wt_network_scene_paint_traffic (self, pen, geometry,
                                    &(WtLook){ .opacity = any ? WT_FADED : 1 });
  focus = wt_network_scene_focus (self, &geometry->view, chosen);

  for (guint i = banded ? 2 : 0; i < G_N_ELEMENTS (order); i++)
    {
      WtLook look = { chosen, order[i] == WT_ROLE_FADED ? WT_FADED : 1, order[i] >= WT_ROLE_MEMBER,
                      wt_role_get_halo (order[i], &pen->inks) };

      for (guint r = 0; r < scene->problem->n_requests; r++)
        chosen[r] = wt_scene_get_role (scene, r) == order[i];
      wt_network_scene_paint_traffic (self, pen, &focus.geometry, &look);
    }
}

static void
paint_pinches (const WtNetworkScene *self, const WtPen *pen, const WtNetworkGeometry *geometry)
{
  const GArray *links = self->scene.step->pinched_links;

  for (guint i = 0; i < links->len && geometry->unit >= 30; i++)
    {
      WtFibre fibre = fibre_in_step (self, links, i);

      if (fibre != WT_NO_FIBRE)
        wt_pen_pinch (pen, wt_segment_middle (wt_network_geometry_fibre (geometry, fibre)),
                      wt_segment_heading (wt_network_geometry_fibre (geometry, fibre)),
                      3 * geometry->link_width);
    }
}

WtPoint
wt_network_scene_find_alarm (const WtNetworkGeometry *geometry, const WtClash *clash)
{
  return wt_segment_middle (
      wt_segment_trim (wt_network_geometry_fibre (geometry, clash->fibre), 0, 0,
                       wt_network_geometry_extent (geometry, clash->fibre) + 8 * geometry->size));
}

static void
paint_clashes (const WtNetworkScene *self,
               const WtPen *pen,
               const WtNetworkGeometry *geometry,
               gboolean signs)
{
  g_autoptr (GHashTable) marked = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->scene.clashes->len; i++)
    {
      const WtClash *clash = &g_array_index (self->scene.clashes, WtClash, i);

      if (!g_hash_table_add (marked, GUINT_TO_POINTER (clash->fibre)))
        continue;
      if (signs)
        wt_pen_alarm (pen, wt_network_scene_find_alarm (geometry, clash),
                      CLAMP (0.15 * geometry->unit, 3, 8 * geometry->size));
      else
        wt_pen_line (pen, wt_network_geometry_middle (geometry, clash->fibre),
                     wt_network_geometry_width (geometry, clash->fibre) + 4 * geometry->link_width,
                     wt_colour_fade (pen->inks.alarm, 0.25), WT_DASH_NONE);
    }
}

static void
paint_traffic_labels (WtNetworkScene *self, const WtPen *pen, const WtNetworkGeometry *geometry)
{
  const GArray *labels = wt_network_scene_get_labels (self, &geometry->view);

  for (guint i = 0; i < labels->len; i++)
    {
      const WtLabel *label = &g_array_index (labels, WtLabel, i);
      gboolean faded = label->owner.kind == WT_PICK_REQUEST
                       && wt_scene_get_role (&self->scene, label->owner.index) == WT_ROLE_FADED;

      if (label->kind != WT_LABEL_NAME
          && (label->kind == WT_LABEL_LENGTH || label->kind == WT_LABEL_TREE
              || self->scene.step == NULL || !wt_network_geometry_has_bands (geometry)))
        wt_label_paint (label, pen, faded ? 1.4 * WT_FADED : 1);
    }
}

static void
paint (WtScene *scene, WtPen *pen, const WtView *view)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);

  /* Where links fan out, each one's bands would hide its neighbour's tree. */
  gboolean trees_on_top = self->trees != NULL && geometry.max_lanes == 0 && scene->step == NULL;

  if (scene->step != NULL)
    paint_step_highlights (self, pen, &geometry);
  paint_clashes (self, pen, &geometry, FALSE);
  paint_dark_links (self, pen, &geometry);
  if (!trees_on_top)
    paint_lit_links (self, pen, &geometry);
  wt_network_clear_stations (pen, &geometry);
  if (scene->step != NULL)
    {
      paint_step_traffic (self, pen, &geometry);
      paint_pinches (self, pen, &geometry);
    }
  else
    wt_network_scene_paint_traffic (self, pen, &geometry, &(WtLook){ .opacity = 1 });
  if (trees_on_top)
    paint_lit_links (self, pen, &geometry);
  wt_network_scene_paint_nodes (self, pen, &geometry, NULL);
  paint_traffic_labels (self, pen, &geometry);
  wt_network_scene_paint_failures (self, pen, &geometry);
  paint_clashes (self, pen, &geometry, TRUE);
}

static WtRect
measure (WtScene *scene, const WtView *view)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);
  WtRect ink = wt_network_scene_measure_labels (self, view);
  double halo = (scene->step != NULL ? 8 : 1) * geometry.size;
  /* A lesson's clashes come and go within its halo and the margin, so that it holds still. */
  double alarm = scene->step == NULL && scene->clashes->len > 0 ? 18 * geometry.size : 0;

  for (WtNode node = 0; node < self->embedding->junctions->n_sites; node++)
    {
      WtOutline station = wt_station_get_outline (&geometry, node);

      ink = wt_rect_union (ink, wt_rect_grow (wt_outline_get_bounds (&station), halo));
    }
  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_network_geometry_is_busy (&geometry, fibre))
      {
        WtSegment line = wt_network_geometry_fibre (&geometry, fibre);
        double extent =
            wt_network_geometry_extent (&geometry, fibre) + halo + 0.3 * geometry.pitch + alarm;
        WtSegment outer = wt_segment_trim (line, 0, 0, extent);

        ink = wt_rect_union (ink, wt_rect_spanning (outer.from, outer.to));
        if (self->embedding->next[fibre] != wt_fibre_opposite (fibre))
          ink = wt_rect_union (
              ink, wt_rect_around (
                       line.to,
                       extent
                           + wt_network_geometry_bulge (
                               &geometry,
                               wt_junctions_fibre_sites (self->embedding->junctions, fibre).to)));
      }
  return wt_rect_grow (ink, self->unrouted->len + self->failing->len > 0 ? 4 * geometry.size : 0);
}

static void
explain_mesh (const WtNetworkScene *self, WtLegend *legend)
{
  const WtJunctions *junctions = self->embedding->junctions;
  guint n_trees = self->trees != NULL ? self->trees->n_trees : 0;
  gboolean any_shared = FALSE;

  for (guint i = 0; n_trees <= MAX_LISTED_TREES && i < n_trees; i++)
    /* Translators: %s is the name of a fibre tree, such as T2. */
    wt_legend_add (legend, WT_SYMBOL_TREE, self->trees->trees[i].style, _ ("Tree %s"),
                   self->trees->trees[i].name);
  if (n_trees > MAX_LISTED_TREES)
    wt_legend_add (legend, WT_SYMBOL_TREE, 1, _ ("Fibre trees, each in its pattern"));
  for (WtNode node = 0; node < junctions->n_sites; node++)
    any_shared |= wt_junctions_is_shared (junctions, node);
  if (any_shared)
    wt_legend_add (legend, WT_SYMBOL_SHARED_SITE, 0, _ ("Site in several trees"));
  if (junctions->n_filters > 0)
    wt_legend_add (legend, WT_SYMBOL_FILTER, 0, C_ ("node", "Filter"));
}

static void
explain (WtScene *scene, const WtView *view, WtLegend *legend)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  const WtJunctions *junctions = self->embedding->junctions;
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);
  const GArray *labels = wt_network_scene_get_labels (self, view);
  gboolean has_lanes[2] = { FALSE, FALSE };
  gboolean has_load[2] = { FALSE, FALSE }; /* for one way, and for both */

  explain_mesh (self, legend);

  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    for (guint rank = 0;
         !wt_network_geometry_is_band (&geometry, fibre) && rank < self->lanes->n_lanes[fibre];
         rank++)
      has_lanes[wt_problem_is_two_way (scene->problem,
                                       wt_lanes_get (self->lanes, fibre, rank).request)
                    ? 1
                    : 0] = TRUE;
  if (has_lanes[FALSE])
    wt_legend_add (legend, WT_SYMBOL_LANE, WT_NO_WAVELENGTH, _ ("Channel, from source to target"));
  if (has_lanes[TRUE])
    wt_legend_add (legend, WT_SYMBOL_TWO_WAY_LANE, WT_NO_WAVELENGTH, _ ("Two-way channel"));
  if (wt_network_geometry_has_bands (&geometry))
    wt_legend_add (legend, WT_SYMBOL_BAND, self->trees != NULL, _ ("Traffic on a fibre"));
  for (guint i = 0; i < labels->len; i++)
    if (g_array_index (labels, WtLabel, i).kind == WT_LABEL_LOAD)
      has_load[wt_label_points_both_ways (&g_array_index (labels, WtLabel, i))] = TRUE;
  if (has_load[FALSE])
    wt_legend_add (legend, WT_SYMBOL_LOAD, FALSE, _ ("Number of channels one way"));
  if (has_load[TRUE])
    wt_legend_add (legend, WT_SYMBOL_LOAD, TRUE, _ ("Number of channels each way"));
  if (wt_network_n_links (scene->snapshot->network) > junctions->n_lit_links)
    wt_legend_add (legend, WT_SYMBOL_DARK_LINK, 0, _ ("Dark link"));
  if (self->unrouted->len > 0)
    wt_legend_add (legend, WT_SYMBOL_UNROUTED, 0, _ ("Unrouted request"));
}

static void
clear (WtScene *scene)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;

  wt_label_cache_clear (&self->labelled);
  g_array_unref (self->unrouted);
  g_array_unref (self->failing);
  g_clear_pointer (&self->trace, wt_noise_trace_free);
  g_free (self->lettered);
  wt_fibre_trees_free (self->trees);
  wt_lanes_free (self->lanes);
  wt_embedding_free (self->embedding);
}

static const WtSceneClass network_class = {
  .clear = clear,
  .measure = measure,
  .paint = paint,
  .paint_spotlight = wt_network_scene_paint_spotlight,
  .paint_marks = wt_network_scene_paint_marks,
  .pick = wt_network_scene_pick,
  .locate = wt_network_scene_locate,
  .explain = explain,
};

/* Short names go inside their nodes, unless they are the exception: "Ely" should look like
 * "Cambridge". */
static gboolean *
find_lettered (const WtNetwork *network)
{
  guint n_nodes = wt_network_n_nodes (network);
  gboolean *lettered = g_new0 (gboolean, n_nodes + 1);
  guint n_long = 0;
  glong most;

  for (WtNode node = 0; node < n_nodes; node++)
    n_long += g_utf8_strlen (wt_network_node (network, node)->name, -1) > 3;
  most = n_long == 0 ? 3 : 2 * n_long <= n_nodes ? 2 : 1;
  for (WtNode node = 0; node < n_nodes; node++)
    lettered[node] = g_utf8_strlen (wt_network_node (network, node)->name, -1) <= most;
  return lettered;
}

/* A figure gives a link the length that its lanes and labels need, but less in a large network. */
static double
choose_natural_scale (const WtNetworkScene *self)
{
  guint n_nodes = self->embedding->junctions->n_sites;
  guint load = self->lanes->max_load;
  double length = load <= 16 ? fmax (130, 15.0 * load) : 120;
  double side = fmax (self->scene.bounds.width, self->scene.bounds.height);
  gboolean busy_links =
      self->shows_lengths || self->trees != NULL || self->embedding->junctions->has_lit_ring;
  double shortest = busy_links ? 110 : load > 16 ? 75 : 0;
  double most = fmin ((busy_links ? 1.4 : 1) * (700 + 110 * sqrt (n_nodes)), MAX_FIGURE_SIDE);
  double wanted = fmax (length / self->embedding->usual_length, 80 / self->embedding->usual_room);

  return fmin (fmax (wanted, shortest / self->embedding->short_length), most / fmax (side, 1e-6));
}

WtScene *
wt_network_scene_new (const WtSceneContent *content)
{
  WtNetworkScene *self = g_new0 (WtNetworkScene, 1);
  WtScene *scene = &self->scene;
  const WtStep *step = content->step;

  wt_scene_init (scene, &network_class, content);
  self->embedding = wt_embedding_new (scene->snapshot);
  self->lanes = wt_lanes_new (scene->snapshot, self->embedding, NULL);
  self->trees = wt_fibre_trees_new (scene->snapshot);
  self->embedding->has_tree_lines = self->trees != NULL;
  self->shows_lengths = content->show_lengths;
  self->lettered = find_lettered (scene->snapshot->network);
  self->unrouted = wt_problem_list_unrouted (scene->problem);
  self->failing = wt_network_scene_list_failing_legs (self);
  self->traced = WT_NO_REQUEST;

  if (step != NULL && step->root != WT_NO_NODE)
    wt_legend_add (scene->legend, WT_SYMBOL_ROOT, 0, _ ("Root"));
  if (step != NULL && step->pinched_links->len > 0)
    wt_legend_add (scene->legend, WT_SYMBOL_CONTRACTED, 0, _ ("Link to contract"));
  if (keeps_contracted_links (scene))
    wt_legend_add (scene->legend, WT_SYMBOL_MERGED, 0, _ ("Contracted link"));

  scene->bounds = wt_rect_of_points (self->embedding->places, self->embedding->junctions->n_sites);
  scene->natural_scale = choose_natural_scale (self);
  scene->max_scale = scene->theme.size
                     * fmax (1.6 * WT_LINK_LENGTH, 14.0 * MIN (self->lanes->max_load, 24))
                     / self->embedding->usual_length;
  if (self->embedding->junctions->n_lit_links == 0)
    scene->max_scale = 1;
  return scene;
}
