/* The figures on links: loads in hollow tags, and lengths as plain text. Neither has a colour or a
 * badge, which are the wavelengths' own. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/network/wt-network-labels.h"

/* In pixels, at a theme's size of 1. */
#define GAP 3.0

#define MIN_LINK_FOR_SMALL_LOAD 56

/* If more than this share of the lengths need leaders, they would only make a tangle. */
#define MAX_SHARE_ON_LEADERS 0.4

/* A length that would hide more of the picture than this gets a leader. */
#define MAX_COST 1.0

/* A dark link has its length in a gap of its line, where it cannot be taken for a neighbour's. */
#define COST_OF_GAP (-0.6)
#define COST_OF_UNDERSIDE 0.03

static WtFont
choose_font (const WtNetworkGeometry *geometry, gboolean bold)
{
  return (WtFont){ geometry->size * (geometry->unit > 70 * geometry->size ? 10.5 : 9) - 0.5 * bold,
                   bold };
}

/* A link that carries as much each way has one tag, on the link itself. */
static void
add_load (const WtLabeller *labeller, WtFibre fibre)
{
  const WtNetworkGeometry *geometry = labeller->geometry;
  guint load = geometry->lanes->load[fibre];
  gboolean even = load == geometry->lanes->load[wt_fibre_opposite (fibre)];
  WtPick owner = { WT_PICK_LINK, wt_junctions_fibre_link (geometry->embedding->junctions, fibre) };
  WtSegment line = wt_network_geometry_fibre (geometry, fibre);
  double length = wt_segment_length (line);
  g_autofree char *number = g_strdup_printf ("%u", load);
  /* Translators: a number of channels, on a small tag. */
  g_autofree char *count = g_strdup_printf (_ ("%u ch"), load);

  if ((even && fibre > wt_fibre_opposite (fibre))
      || (length < MIN_LINK_FOR_SMALL_LOAD * geometry->size
          && 3 * load < geometry->lanes->max_load))
    return;

  /* A short link has room for the number alone. */
  for (guint brief = 0; brief < 2; brief++)
    {
      WtLabel tag = wt_label_make (WT_LABEL_LOAD, owner, brief ? number : count,
                                   choose_font (geometry, TRUE), labeller->inks.band);
      double aside = even ? 0 : tag.box.height / 2 + geometry->tree_width / 2 + 1;
      double margin;

      wt_label_point (&tag, wt_segment_heading (line), even);
      margin = tag.box.width / 2 + geometry->dot_radius + (brief ? 1 : 3) * GAP;
      if (length >= 2 * margin
          && isfinite (wt_label_placer_slide (labeller->placer, &tag,
                                              wt_segment_trim (line, margin, margin, aside))))
        {
          wt_label_placer_add (labeller->placer, tag);
          return;
        }
    }
}

void
wt_label_loads (const WtLabeller *labeller, const GArray *fibres)
{
  for (guint i = 0; i < MIN (fibres->len, labeller->n_tries); i++)
    {
      WtFibre fibre = g_array_index (fibres, WtKeyed, fibres->len - 1 - i).value;

      if (wt_network_geometry_is_band (labeller->geometry, fibre))
        add_load (labeller, fibre);
    }
}

/* Whole kilometres from 100, tenths from 1, and metres below that. */
static char *
format_length (double km)
{
  double steps = km >= 100 ? 1 : km >= 1 ? 10 : 1000;

  return g_strdup_printf (_ ("%.10g km"), round (km * steps) / steps);
}

/* How far to the right of its link the traffic of @fibre reaches, which is WT_NO_FIBRE on a dark
 * one. */
static double
find_extent (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return fibre != WT_NO_FIBRE && wt_network_geometry_is_busy (geometry, fibre)
             ? wt_network_geometry_extent (geometry, fibre)
             : (fibre != WT_NO_FIBRE ? geometry->tree_width : geometry->link_width) / 2;
}

/* The best place so far for one label. */
typedef struct
{
  WtLabel label;
  double cost;
} Choice;

/* Tries the places along @link that leave @aside to its right free, or to its left if negative. */
static void
try_side (const WtLabeller *labeller, Choice *choice, WtSegment link, double aside, double cost)
{
  WtLabel label = choice->label;
  double margin =
      fmin (label.box.width / 2 + labeller->geometry->dot_radius, wt_segment_length (link) / 2);

  if (cost >= choice->cost)
    return;
  if (aside != 0)
    aside += copysign (label.box.height / 2 + GAP, aside);
  cost += wt_label_placer_slide (labeller->placer, &label,
                                 wt_segment_trim (link, margin, margin, aside));
  if (cost < choice->cost - 1e-6)
    *choice = (Choice){ label, cost };
}

/* Puts @label along its link, of which @fibre is one, and above it if there is room. */
static gboolean
add_along (const WtLabeller *labeller, WtLabel label, WtFibre fibre)
{
  const WtNetworkGeometry *geometry = labeller->geometry;
  gboolean lit = fibre != WT_NO_FIBRE;
  WtSegment line = lit ? wt_network_geometry_fibre (geometry, fibre)
                       : wt_network_scene_link (labeller->self, geometry, label.owner.index);
  double right = find_extent (geometry, fibre);
  double left = find_extent (geometry, lit ? wt_fibre_opposite (fibre) : WT_NO_FIBRE);
  Choice choice = { label, MAX_COST };
  gboolean right_is_below;

  if (wt_segment_length (line) < label.box.width)
    return FALSE;
  wt_label_turn (&choice.label, wt_segment_heading (line));
  right_is_below = wt_point_dot (wt_segment_heading (line), choice.label.heading) > 0;
  if (!lit)
    try_side (labeller, &choice, line, 0, COST_OF_GAP);

  /* A tag or a badge may stand out from the traffic. */
  for (guint step = 0; step < 4; step++)
    {
      try_side (labeller, &choice, line, right + step * GAP,
                (2 * step + right_is_below) * COST_OF_UNDERSIDE);
      try_side (labeller, &choice, line, -left - step * GAP,
                (2 * step + !right_is_below) * COST_OF_UNDERSIDE);
    }
  if (choice.cost < MAX_COST)
    wt_label_placer_add (labeller->placer, choice.label);
  return choice.cost < MAX_COST;
}

/* Ties @label to the first spot of its link from which a leader gets out, from the middle on. */
static void
add_on_leader (const WtLabeller *labeller, WtLabel label)
{
  static const double shares[] = { 0.5, 0.38, 0.62, 0.26, 0.74, 0.16, 0.84 };
  WtSegment line = wt_network_scene_link (labeller->self, labeller->geometry, label.owner.index);

  wt_segment_clip (&line, labeller->area);
  for (guint i = 0; i < G_N_ELEMENTS (shares); i++)
    {
      WtPoint spot = wt_point_between (line.from, line.to, shares[i]);
      WtLabelOwner owner = { wt_outline_disc (spot, 0), spot,
                             wt_point_right (wt_segment_heading (line)), .bounds = labeller->area };

      if (isfinite (wt_label_map_rate (labeller->placer->map, &owner.body))
          && wt_label_placer_add_beside (labeller->placer, label, &owner, WT_PLACE_ON_LEADER))
        return;
    }
}

/* The links in view that have a length, as WtKeyed, from the shortest on the page to the longest.
 */
static GArray *
list_measured_links (const WtLabeller *labeller)
{
  const WtNetwork *network = labeller->self->scene.snapshot->network;
  GArray *links = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

  for (guint link = 0; link < wt_network_n_links (network); link++)
    {
      WtSegment line = wt_network_scene_link (labeller->self, labeller->geometry, link);

      if (wt_network_link (network, link)->km >= 0 && wt_segment_clip (&line, labeller->area))
        g_array_append_vals (links, &(WtKeyed){ wt_segment_length (line), link }, 1);
    }
  wt_sort ((WtKeyed *) links->data, links->len);
  return links;
}

/* By link: one of its fibres, or WT_NO_FIBRE if it is dark. */
static WtFibre *
find_fibres (const WtSnapshot *snapshot)
{
  WtFibre *fibres = g_new (WtFibre, wt_network_n_links (snapshot->network) + 1);

  for (guint link = 0; link < wt_network_n_links (snapshot->network); link++)
    fibres[link] = WT_NO_FIBRE;
  for (WtFibre fibre = 0; fibre < snapshot->junctions->n_fibre_numbers; fibre++)
    if (wt_junctions_has_fibre (snapshot->junctions, fibre))
      fibres[wt_junctions_fibre_link (snapshot->junctions, fibre)] = fibre;
  return fibres;
}

/* Short links have the fewest places to offer, so they choose first; but if the links are too many
 * to try, they are the ones left out. */
void
wt_label_lengths (const WtLabeller *labeller)
{
  const WtSnapshot *snapshot = labeller->self->scene.snapshot;
  g_autoptr (GArray) links = list_measured_links (labeller);
  g_autoptr (GArray) ousted = wt_labels_new ();
  g_autofree WtFibre *fibres = find_fibres (snapshot);

  for (guint i = links->len - MIN (links->len, labeller->n_tries); i < links->len; i++)
    {
      guint link = g_array_index (links, WtKeyed, i).value;
      WtLabel label = wt_label_make (WT_LABEL_LENGTH, (WtPick){ WT_PICK_LINK, link },
                                     format_length (wt_network_link (snapshot->network, link)->km),
                                     choose_font (labeller->geometry, FALSE), labeller->inks.muted);

      if (add_along (labeller, label, fibres[link]))
        g_free (label.text);
      else
        g_array_append_val (ousted, label);
    }
  if (ousted->len <= 2 + MAX_SHARE_ON_LEADERS * MIN (links->len, labeller->n_tries))
    for (guint i = 0; i < ousted->len; i++)
      add_on_leader (labeller, g_array_index (ousted, WtLabel, i));
}
