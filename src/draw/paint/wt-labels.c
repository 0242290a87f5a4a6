#include "draw/paint/wt-labels.h"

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

void
wt_labels_add (GArray *labels, WtLabelPlacer *placer, WtLabel label)
{
  label.text = g_strdup (label.text);
  wt_label_placer_take (placer, label.box);
  g_array_append_val (labels, label);
}

gboolean
wt_labels_add_beside (GArray *labels,
                      WtLabelPlacer *placer,
                      WtLabel label,
                      const WtLabelOwner *owner,
                      WtColour paper)
{
  label.box = wt_text_measure (label.text, label.font);
  label.box.width += 4;
  label.box.height -= 0.15 * label.font.size;
  if (isinf (wt_label_placer_find_place (placer, owner, &label.box)))
    return FALSE;
  label.plate = wt_colour_fade (paper, wt_label_placer_rate (placer, label.box) > 0 ? 0.88 : 0);
  label.corner = 4;
  wt_labels_add (labels, placer, label);
  return TRUE;
}

WtRect
wt_labels_measure (const GArray *labels)
{
  WtRect all = WT_NO_RECT;

  g_return_val_if_fail (labels != NULL, (WtRect){ 0 });

  for (guint i = 0; i < labels->len; i++)
    all = wt_rect_union (all, wt_rect_grow (g_array_index (labels, WtLabel, i).box, 1));
  return all;
}

WtPick
wt_labels_pick (const GArray *labels, WtPoint point)
{
  g_return_val_if_fail (labels != NULL, (WtPick){ 0 });

  for (guint i = 0; i < labels->len; i++)
    if (wt_rect_holds (g_array_index (labels, WtLabel, i).box, point))
      return g_array_index (labels, WtLabel, i).owner;
  return (WtPick){ WT_PICK_NOTHING };
}

void
wt_label_paint (const WtLabel *label, const WtPen *pen, double opacity)
{
  g_return_if_fail (label != NULL);
  g_return_if_fail (pen != NULL);

  if (!wt_rects_meet (wt_rect_grow (label->box, 2), pen->viewport))
    return;
  if (wt_segment_length (label->leader) > 0)
    wt_pen_line (pen, label->leader, 0.7, wt_colour_fade (label->ink, 0.55 * opacity),
                 WT_DASH_NONE);
  if (label->plate.alpha == 1 && label->owner.kind == WT_PICK_REQUEST)
    wt_pen_box (pen, wt_rect_grow (label->box, 1), label->corner + 1,
                wt_colour_fade (pen->inks.paper, opacity));
  if (label->plate.alpha > 0)
    wt_pen_box (pen, label->box, label->corner, wt_colour_fade (label->plate, opacity));
  wt_pen_text (pen, label->text, label->font, wt_rect_centre (label->box),
               opacity < 0.5 ? wt_colour_fade (pen->inks.ink, 1.6 * opacity)
                             : wt_colour_fade (label->ink, opacity));
}
