#include "draw/paint/wt-labels.h"

#include "draw/paint/wt-mesh-signs.h"

WtLabel
wt_label_make (WtLabelKind kind, WtPick owner, char *text, WtFont font, WtColour ink)
{
  WtRect box = wt_text_measure (text, font);

  switch (kind)
    {
    case WT_LABEL_NAME:
      box.width += 5;
      box.height -= 0.15 * font.size;
      break;
    case WT_LABEL_WAVELENGTH:
      box.height = 1.3 * font.size;
      box.width = fmax (box.width + 0.5 * font.size, box.height);
      break;
    case WT_LABEL_LOAD:
      box.height = 1.35 * font.size;
      box.width += WT_TAG_POINT * box.height + 0.3 * font.size;
      break;
    case WT_LABEL_TREE:
      box.width += 0.7 * font.size;
      box.height = 1.5 * font.size;
      break;
    case WT_LABEL_LENGTH:
      box.width += 4;
      box.height = 1.1 * font.size;
      break;
    }
  return (WtLabel){ kind, owner, text, font, ink, box, .heading = { 1, 0 } };
}

void
wt_label_turn (WtLabel *label, WtPoint way)
{
  gboolean backward = fabs (way.x) > 1e-6 ? way.x < 0 : way.y > 0;

  label->heading = backward ? (WtPoint){ -way.x, -way.y } : way;
}

void
wt_label_point (WtLabel *label, WtPoint way, gboolean both_ways)
{
  wt_label_turn (label, way);
  if (both_ways)
    label->box.width += 0.6 * WT_TAG_POINT * label->box.height;
  else
    label->flow = way;
}

static void
paint_plate (const WtLabel *label, const WtPen *pen, double opacity)
{
  WtColour colour = wt_colour_fade (label->plate, opacity);
  double corner = fmin (0.28 * label->box.height, 0.37 * label->font.size);
  WtOutline plate = wt_outline_of_box (wt_rect_grow (label->box, -corner), label->heading);

  if (label->kind == WT_LABEL_WAVELENGTH)
    {
      plate.radius = corner + 1;
      wt_pen_shape (pen, &plate, wt_colour_fade (pen->inks.paper, opacity));
    }
  plate.radius = corner;
  wt_pen_shape (pen, &plate, colour);
}

void
wt_label_paint (const WtLabel *label, const WtPen *pen, double opacity)
{
  g_return_if_fail (label != NULL);
  g_return_if_fail (pen != NULL);

  WtOutline outline = wt_label_get_outline (label);
  WtPoint centre = wt_rect_centre (label->box);
  WtColour ink = opacity < 0.5 ? wt_colour_fade (pen->inks.ink, 1.6 * opacity)
                               : wt_colour_fade (label->ink, opacity);

  if (!wt_rects_meet (wt_rect_grow (wt_outline_get_bounds (&outline), 2), pen->viewport))
    return;
  if (wt_segment_length (label->leader) > 0)
    {
      wt_pen_line (pen, label->leader, 2.6 * pen->theme.size,
                   wt_colour_fade (pen->inks.paper, 0.75 * opacity), WT_DASH_NONE);
      wt_pen_line (pen, label->leader, 0.9 * pen->theme.size,
                   wt_colour_fade (label->ink, 0.8 * opacity), WT_DASH_NONE);
    }
  if (label->kind == WT_LABEL_LOAD)
    {
      gboolean both_ways = wt_label_points_both_ways (label);

      wt_pen_tag (pen, label->box, both_ways ? label->heading : label->flow, both_ways, ink);
      centre = wt_point_step (centre, label->flow, -0.3 * WT_TAG_POINT * label->box.height);
    }
  else if (label->kind == WT_LABEL_TREE)
    wt_pen_tree_plate (pen, label->box, label->style);
  else if (label->plate.alpha > 0)
    paint_plate (label, pen, opacity);
  if (label->heading.y == 0)
    wt_pen_text (pen, label->text, label->font, centre, ink);
  else
    wt_pen_text_along (pen, label->text, label->font, centre, label->heading, ink);
}

static void
label_clear (gpointer data)
{
  g_free (((WtLabel *) data)->text);
}

GArray *
wt_labels_new (void)
{
  GArray *labels = g_array_new (FALSE, FALSE, sizeof (WtLabel));

  g_array_set_clear_func (labels, label_clear);
  return labels;
}

WtRect
wt_labels_measure (const GArray *labels)
{
  WtRect all = WT_NO_RECT;

  g_return_val_if_fail (labels != NULL, (WtRect){ 0 });

  for (guint i = 0; i < labels->len; i++)
    {
      WtOutline outline = wt_label_get_outline (&g_array_index (labels, WtLabel, i));

      all = wt_rect_union (all, wt_rect_grow (wt_outline_get_bounds (&outline), 1));
    }
  return all;
}

WtPick
wt_labels_pick (const GArray *labels, WtPoint point)
{
  g_return_val_if_fail (labels != NULL, (WtPick){ 0 });

  for (guint i = 0; i < labels->len; i++)
    {
      WtOutline outline = wt_label_get_outline (&g_array_index (labels, WtLabel, i));

      if (wt_outline_distance (&outline, point) <= 0)
        return g_array_index (labels, WtLabel, i).owner;
    }
  return (WtPick){ WT_PICK_NOTHING };
}

gboolean
wt_label_cache_select (WtLabelCache *cache, const WtView *view, gboolean confined)
{
  g_return_val_if_fail (cache != NULL, FALSE);

  if (cache->labels != NULL && wt_view_equal (view, &cache->view) && confined == cache->confined)
    return TRUE;
  wt_label_cache_clear (cache);
  *cache = (WtLabelCache){ wt_labels_new (), *view, confined };
  return FALSE;
}

void
wt_label_cache_clear (WtLabelCache *cache)
{
  g_clear_pointer (&cache->labels, g_array_unref);
}
