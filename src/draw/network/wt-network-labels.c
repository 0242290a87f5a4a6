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
draw_fibre (const WtPlot *plot, WtFibre fibre, WtBoard *board)
{
  WtFibre next = plot->embedding->next[fibre];
  WtNode node = wt_forest_fibre_ends (plot->embedding->forest, fibre).to;
  WtSegment in = wt_plot_middle (plot, fibre);
  double width = wt_plot_width (plot, fibre);
  WtSegment out;
  WtPoint corner;

  wt_board_draw_line (board, wt_segment_trim (in, width / 5, width / 5, 0), width + 3);
  if (wt_plot_is_band (plot, fibre) || plot->lanes->passing[node] == 0)
    return;

  out = wt_plot_middle (plot, next);
  corner = wt_point_between (in.to, out.from, 0.5);
  width = fmin (width, wt_plot_width (plot, next));
  if (wt_point_cross (wt_segment_heading (in), wt_segment_heading (out)) < -0.01)
    {
      WtPoint outward = wt_point_heading (wt_segment_heading (out), wt_segment_heading (in));

      corner = wt_point_step (wt_plot_node (plot, node), outward, plot->clearance + 0.6 * width);
    }
  wt_board_draw_line (board, (WtSegment){ in.to, corner }, width + 3);
  wt_board_draw_line (board, (WtSegment){ corner, out.from }, width + 3);
}

static void
draw_network (const WtNetworkScene *self, const WtPlot *plot, WtBoard *board)
{
  const WtNetwork *network = self->scene.snapshot->network;
  WtRect area = wt_rect_grow (near_area (&plot->view), 200);

  for (guint i = 0; i < MIN (wt_network_n_links (network), 4 * self->embedding->n_fibres); i++)
    {
      WtSegment line = wt_network_scene_link (self, plot, i);

      if (wt_segment_may_meet (line, area))
        wt_board_draw_line (board, line, plot->link_width);
    }
  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_plot_is_busy_in (plot, fibre, area) && wt_plot_extent (plot, fibre) > 3)
      draw_fibre (plot, fibre, board);
  for (guint i = 0; i < self->scene.clashes->len; i++)
    wt_board_take_disc (
        board, wt_network_scene_find_alarm (plot, &g_array_index (self->scene.clashes, WtClash, i)),
        9 * plot->size);
}

/* The nodes near the viewport, as WtKeyed, the busiest first. */
static GArray *
list_near_nodes (const WtNetworkScene *self, const WtPlot *plot)
{
  const WtForest *forest = self->embedding->forest;
  g_autofree guint *weights = g_new0 (guint, forest->n_nodes + 1);
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (WtKeyed));
  WtRect area = near_area (&plot->view);

  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_fibre_exists (forest, fibre))
      weights[wt_forest_fibre_ends (forest, fibre).from] +=
          1 + MIN (plot->lanes->load[fibre], 10000);
  for (WtNode node = 0; node < forest->n_nodes; node++)
    if (wt_rect_holds (area, wt_plot_node (plot, node)))
      g_array_append_vals (nodes, &(WtKeyed){ G_MAXINT - weights[node], node }, 1);
  wt_sort ((WtKeyed *) nodes->data, nodes->len);
  return nodes;
}

/* Ties a name to its node with a hairline, if it is far off or could be taken for that of another.
 */
static void
add_leader (WtLabel *label, const WtPlot *plot, const GArray *nodes)
{
  WtPoint centre = wt_plot_node (plot, label->owner.index);
  WtPoint edge = wt_rect_nearest (label->box, centre);
  double distance = wt_point_distance (centre, edge);
  double radius = wt_plot_radius (plot, label->owner.index);

  for (guint i = 0; distance > radius + 7 && i < MIN (nodes->len, MAX_NODES_FOR_LEADERS); i++)
    {
      WtNode node = g_array_index (nodes, WtKeyed, i).value;
      WtPoint other = wt_plot_node (plot, node);

      if (distance > radius + 32 * plot->size
          || (node != label->owner.index
              && wt_point_distance (other, wt_rect_nearest (label->box, other)) < 1.25 * distance))
        label->leader = wt_segment_trim ((WtSegment){ centre, edge }, radius, 0, 0);
    }
}

static void
label_nodes (const WtNetworkScene *self,
             const WtPlot *plot,
             const GArray *nodes,
             WtBoard *board,
             GArray *labels)
{
  WtInks inks = wt_theme_inks (&self->scene.theme);
  double size = plot->size;
  WtFont font = { size * CLAMP (8.5 + plot->unit / size / 24, 10, 13), FALSE };
  double halo = self->scene.step != NULL ? 4 * size : 0;
  double leeway = fmax (fmin (0.3 * plot->unit, 34 * size),
                        1.3 * plot->pitch * MIN (plot->lanes->max_load, plot->max_lanes));

  for (guint i = 0; i < nodes->len; i++)
    {
      WtNode node = g_array_index (nodes, WtKeyed, i).value;

      wt_board_take_disc (board, wt_plot_node (plot, node), wt_plot_radius (plot, node));
    }
  for (guint i = 0; i < MIN (nodes->len, count_tries (&plot->view)); i++)
    {
      WtNode node = g_array_index (nodes, WtKeyed, i).value;
      WtAnchor anchor = { wt_plot_node (plot, node), wt_plot_radius (plot, node) + halo,
                          self->embedding->open_side[node], leeway,
                          wt_rect_grow (wt_view_map_rect (&plot->view, self->scene.bounds), 24) };
      g_autofree char *name = NULL;

      if (wt_plot_has_name_inside (plot, node))
        continue;
      name = wt_text_shorten (wt_network_node (self->scene.snapshot->network, node)->name,
                              MAX_NAME_CHARS);
      if (wt_labels_add_beside (labels, board,
                                (WtLabel){ { WT_PICK_NODE, node }, name, font, .ink = inks.ink },
                                &anchor, inks.paper))
        add_leader (&g_array_index (labels, WtLabel, labels->len - 1), plot, nodes);
    }
}

/* Adds @label at the free place nearest the middle of @line. */
static gboolean
add_along (GArray *labels, WtBoard *board, WtLabel label, WtSegment line)
{
  WtPoint heading = wt_segment_heading (line);
  double slack = fmin (wt_segment_length (line) / 2, 90);

  for (guint i = 0; i == 0 || 2.0 * i <= slack; i++)
    {
      guint steps = (i + 1) / 2;
      WtPoint centre =
          wt_point_step (wt_segment_middle (line), heading, (i % 2 ? -4.0 : 4.0) * steps);

      label.box = wt_rect_centred (centre, label.box.width, label.box.height);
      if (isfinite (wt_board_rate (board, label.box)))
        {
          wt_labels_add (labels, board, label);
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
             const WtPlot *plot,
             WtFibre fibre,
             WtLane lane,
             WtBoard *board,
             GArray *labels)
{
  guint n_wavelengths;
  const WtWavelength *wavelengths = wt_scene_get_wavelengths (scene, lane.request, &n_wavelengths);
  WtWavelength wavelength = wavelengths[lane.channel % n_wavelengths];
  WtFont font = { CLAMP (5.5 * plot->size + 0.7 * plot->pitch, 8.5 * plot->size, 11 * plot->size),
                  TRUE };
  WtSegment leg = wt_plot_leg (plot, fibre, lane);
  double tail = 0.65 * font.size
                + (fibre == scene->instance->requests[lane.request].first ? 0.7 * plot->pitch : 0);
  double head = 0.65 * font.size
                + (fibre == scene->instance->requests[lane.request].last ? 1.4 * plot->pitch : 0);
  char number[16];

  if (wavelength == WT_NO_WAVELENGTH || wt_segment_length (leg) <= head + tail)
    return FALSE;
  g_snprintf (number, sizeof number, "%u", wavelength);
  return add_along (labels, board,
                    make_badge ((WtPick){ WT_PICK_REQUEST, lane.request }, number, font,
                                wt_theme_wavelength (&scene->theme, wavelength)),
                    wt_segment_trim (leg, tail, head, 0));
}

/* Each channel gets its number once, on the emptiest of @fibres that has room. */
static void
number_lanes (const WtScene *scene,
              const WtPlot *plot,
              const GArray *fibres,
              WtBoard *board,
              GArray *labels)
{
  g_autoptr (GHashTable) numbered = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < fibres->len && g_hash_table_size (numbered) < count_tries (&plot->view);
       i++)
    {
      WtFibre fibre = g_array_index (fibres, WtKeyed, i).value;

      for (guint rank = plot->lanes->load[fibre]; !wt_plot_is_band (plot, fibre) && rank-- > 0;)
        {
          WtLane lane = wt_lanes_get (plot->lanes, fibre, rank);
          gpointer channel =
              GUINT_TO_POINTER (scene->instance->first_channel[lane.request] + lane.channel);

          if (!g_hash_table_contains (numbered, channel)
              && number_lane (scene, plot, fibre, lane, board, labels))
            g_hash_table_add (numbered, channel);
        }
    }
}

/* A link that carries as much each way has one count, on the link itself. */
static void
count_band (const WtScene *scene, const WtPlot *plot, WtFibre fibre, WtBoard *board, GArray *labels)
{
  WtInks inks = wt_theme_inks (&scene->theme);
  gboolean even = plot->lanes->load[fibre] == plot->lanes->load[wt_fibre_opposite (fibre)];
  WtPick link = { WT_PICK_LINK, scene->snapshot->link_above[wt_fibre_lower_end (fibre)] };
  WtSegment line = wt_plot_fibre (plot, fibre);
  double margin = 0.3 * wt_segment_length (line);
  double aside;
  WtLabel label;
  char count[16];

  if ((even && wt_fibre_is_down (fibre))
      || (wt_segment_length (line) < MIN_LENGTH_FOR_SMALL_COUNTS * plot->size
          && 3 * plot->lanes->load[fibre] < plot->lanes->max_load))
    return;
  g_snprintf (count, sizeof count, "%u", plot->lanes->load[fibre]);
  label = make_badge (link, count, (WtFont){ plot->size * (plot->unit > 70 ? 10.5 : 9), TRUE },
                      wt_colour_mix (inks.paper, inks.band, 0.1));
  label.ink = inks.band;
  label.corner = label.box.height;
  aside = even ? 0
               : fmax (wt_plot_extent (plot, fibre) - wt_plot_width (plot, fibre) / 2,
                       0.55 * label.box.height + 1);
  if (wt_segment_length (line) > 1.3 * label.box.width)
    add_along (labels, board, label, wt_segment_trim (line, margin, margin, aside));
}

static void
label_traffic (const WtNetworkScene *self, const WtPlot *plot, WtBoard *board, GArray *labels)
{
  g_autoptr (GArray) fibres = g_array_new (FALSE, FALSE, sizeof (WtKeyed));
  WtRect area = near_area (&plot->view);
  guint n_tries = count_tries (&plot->view);

  if (plot->unit < MIN_UNIT_FOR_COUNTS)
    return;
  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (wt_plot_is_busy_in (plot, fibre, area))
      g_array_append_vals (fibres, &(WtKeyed){ plot->lanes->load[fibre], fibre }, 1);
  wt_sort ((WtKeyed *) fibres->data, fibres->len);

  for (guint i = fibres->len; i-- > 0 && n_tries-- > 0
                              && wt_plot_is_band (plot, g_array_index (fibres, WtKeyed, i).value);)
    count_band (&self->scene, plot, g_array_index (fibres, WtKeyed, i).value, board, labels);
  if (plot->pitch >= MIN_PITCH_FOR_NUMBERS || plot->unit >= MIN_UNIT_FOR_ALL_NUMBERS)
    number_lanes (&self->scene, plot, fibres, board, labels);
}

const GArray *
wt_network_scene_get_labels (WtNetworkScene *self, const WtView *view)
{
  WtPlot plot = wt_network_scene_plot (self, self->lanes, view);
  g_autoptr (GArray) nodes = NULL;
  g_autoptr (WtBoard) board = NULL;

  if (self->labels != NULL && wt_view_equal (view, &self->labelled_view))
    return self->labels;
  g_clear_pointer (&self->labels, g_array_unref);
  self->labels = wt_labels_new ();
  self->labelled_view = *view;

  nodes = list_near_nodes (self, &plot);
  if (nodes->len > MAX_LABELLED_NODES)
    return self->labels;
  board = wt_board_new (view);
  draw_network (self, &plot, board);
  label_nodes (self, &plot, nodes, board, self->labels);
  label_traffic (self, &plot, board, self->labels);
  return self->labels;
}

/* Lanes that were set apart need labels of their own, clear of the names. */
static GArray *
label_anew (const WtNetworkScene *self, const WtPlot *plot, const GArray *names)
{
  g_autoptr (WtBoard) board = wt_board_new (&plot->view);
  GArray *labels = wt_labels_new ();

  for (guint i = 0; i < names->len; i++)
    if (g_array_index (names, WtLabel, i).owner.kind == WT_PICK_NODE)
      wt_board_take (board, g_array_index (names, WtLabel, i).box);
  label_traffic (self, plot, board, labels);
  return labels;
}

void
wt_network_scene_paint_labels_of (WtNetworkScene *self,
                                  const WtPen *pen,
                                  const WtFocus *focus,
                                  const gboolean *chosen)
{
  const GArray *labels = wt_network_scene_get_labels (self, &focus->plot.view);
  g_autoptr (GArray) own =
      focus->own_lanes != NULL ? label_anew (self, &focus->plot, labels) : NULL;

  labels = own != NULL ? own : labels;
  for (guint i = 0; i < labels->len; i++)
    {
      const WtLabel *label = &g_array_index (labels, WtLabel, i);

      if (own != NULL || (label->owner.kind == WT_PICK_REQUEST && chosen[label->owner.index]))
        wt_label_paint (label, pen, 1);
    }
}
