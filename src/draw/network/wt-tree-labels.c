/* The names of the fibre trees, on plates that lie on their links. */
#include "draw/network/wt-network-labels.h"

#include "draw/paint/wt-mesh-signs.h"

/* In pixels, at a theme's size of 1. */
#define MIN_UNIT_FOR_PLATES 30
#define FONT_SIZE 9.5

/* A large tree says its name again after this many links. */
#define LINKS_A_PLATE 5

static gboolean
add_plate (const WtLabeller *labeller, WtFibre fibre, const WtFibreTree *tree)
{
  const WtNetworkGeometry *geometry = labeller->geometry;
  WtPick owner = { WT_PICK_LINK, wt_junctions_fibre_link (geometry->embedding->junctions, fibre) };
  WtSegment line = wt_network_geometry_fibre (geometry, fibre);
  g_autofree char *name = g_strdup (tree->name);
  WtLabel plate =
      wt_label_make (WT_LABEL_TREE, owner, name, (WtFont){ FONT_SIZE * geometry->size, TRUE },
                     wt_tree_style_get_ink (tree->style, &labeller->inks));
  double margin = plate.box.width / 2 + 2 * geometry->dot_radius;

  plate.style = tree->style;
  if (wt_segment_length (line) < 2 * margin)
    return FALSE;
  line = wt_segment_trim (line, margin, margin, 0);

  /* The middle of the link is left to its load, and to the pointer. */
  for (guint whole = 0; whole < 2; whole++)
    if (isfinite (wt_label_placer_slide (
            labeller->placer, &plate,
            (WtSegment){ line.from, wt_point_between (line.from, line.to, whole ? 1 : 0.3) })))
      {
        wt_label_placer_add (labeller->placer, plate);
        return TRUE;
      }
  return FALSE;
}

/* The longest links in view get the plates. */
void
wt_label_trees (const WtLabeller *labeller)
{
  const WtNetworkGeometry *geometry = labeller->geometry;
  const WtJunctions *junctions = geometry->embedding->junctions;
  const WtFibreTrees *trees = labeller->self->trees;
  g_autoptr (GArray) fibres = NULL;
  g_autofree guint *n_links_left = NULL; /* by tree: those in view that no plate speaks for */

  if (trees == NULL || geometry->unit < MIN_UNIT_FOR_PLATES * geometry->size)
    return;

  fibres = g_array_new (FALSE, FALSE, sizeof (WtKeyed));
  n_links_left = g_new0 (guint, trees->n_trees);
  for (guint i = 0; i < junctions->n_lit_links; i++)
    {
      WtFibre fibre = junctions->fibres[2 * i];
      WtSegment line = wt_network_geometry_fibre (geometry, fibre);

      if (trees->tree_of[fibre] != WT_NO_INDEX && wt_segment_clip (&line, labeller->area))
        {
          g_array_append_vals (fibres, &(WtKeyed){ wt_segment_length (line), fibre }, 1);
          n_links_left[trees->tree_of[fibre]]++;
        }
    }
  wt_sort ((WtKeyed *) fibres->data, fibres->len);

  for (guint i = fibres->len, n_tried = 0; i-- > 0 && n_tried < labeller->n_tries;)
    {
      WtFibre fibre = g_array_index (fibres, WtKeyed, i).value;
      guint *n_left = &n_links_left[trees->tree_of[fibre]];

      n_tried += *n_left > 0;
      if (*n_left > 0 && add_plate (labeller, fibre, wt_fibre_trees_find (trees, fibre)))
        *n_left -= MIN (*n_left, LINKS_A_PLATE);
    }
}
