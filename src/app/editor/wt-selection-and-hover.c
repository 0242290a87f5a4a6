#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-editor-private.h"
#include "app/editor/wt-explain.h"
#include "app/tools/wt-tool.h"
#include "model/query/wt-wavelengths.h"

static const WtPickKind pick_kinds[WT_N_ITEM_KINDS] = {
  [WT_ITEM_NODE] = WT_PICK_NODE,
  [WT_ITEM_LINK] = WT_PICK_LINK,
  [WT_ITEM_REQUEST] = WT_PICK_REQUEST,
};

WtPick
wt_pick_of_item (WtItemKind kind, guint index)
{
  g_return_val_if_fail (kind < WT_N_ITEM_KINDS, (WtPick){ 0 });

  return (WtPick){ .kind = index != WT_NO_INDEX ? pick_kinds[kind] : WT_PICK_NOTHING,
                   .index = index };
}

gboolean
wt_pick_get_item_kind (WtPick pick, WtItemKind *kind)
{
  g_return_val_if_fail (kind != NULL, FALSE);

  *kind = pick.kind == WT_PICK_NODE   ? WT_ITEM_NODE
          : pick.kind == WT_PICK_LINK ? WT_ITEM_LINK
                                      : WT_ITEM_REQUEST;
  return pick.kind != WT_PICK_NOTHING && pick.kind != WT_PICK_ARC;
}

gboolean
wt_pick_equal (WtPick a, WtPick b)
{
  return a.kind == b.kind && (a.kind == WT_PICK_NOTHING || a.index == b.index)
         && (a.kind != WT_PICK_ARC || a.other == b.other);
}

static void
set_pin (WtSelectionAndHover *interest,
         WtPin pin,
         const WtSpotlight *spotlight,
         const char *caption)
{
  g_autoptr (GArray) old_members = (GArray *) interest->pinned.members;
  g_autofree char *old_caption = interest->caption;

  interest->pin = pin;
  interest->pinned = spotlight != NULL ? *spotlight : (WtSpotlight){ 0 };
  interest->caption = g_strdup (caption);
  if (interest->pinned.members != NULL)
    g_array_ref ((GArray *) interest->pinned.members);
}

static void
pin_wavelength (WtEditor *self)
{
  const WtPlan *plan = wt_editor_get_shown_plan (self);
  WtWavelength wanted = self->interest.isolated;
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree char *channel = wt_explain_wavelength (self, wanted);
  g_autofree char *caption = NULL;

  for (guint r = 0; plan != NULL && r < plan->n_requests; r++)
    if (wt_request_has_wavelength (plan, r, wanted))
      g_array_append_val (members, r);
  /* Translators: %s is a wavelength with its frequency. */
  caption =
      g_strdup_printf (ngettext ("%s carries %u request. Escape shows all again.",
                                 "%s carries %u requests. Escape shows all again.", members->len),
                       channel, members->len);
  set_pin (&self->interest, WT_PIN_WAVELENGTH,
           &(WtSpotlight){ .kind = WT_SPOTLIGHT_SET, .members = members }, caption);
}

WtChange
wt_editor_update_selection_and_hover (WtEditor *self, WtChange changes)
{
  WtSelectionAndHover *interest = &self->interest;
  gboolean stepped =
      (changes & WT_CHANGED_LESSON) && wt_lesson_get_walkthrough (self->lesson) != NULL;
  WtChange also = 0;

  if (changes & (WT_CHANGED_LESSON | WT_CHANGED_SELECTION))
    interest->stepped_since_selecting = stepped;

  if (changes & WT_CHANGED_DOCUMENT)
    {
      g_clear_pointer (&interest->selection, wt_selection_free);
      interest->selection = wt_selection_new ();
    }
  if (changes & (WT_CHANGED_NETWORK | WT_CHANGED_SELECTION))
    {
      for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
        {
          g_clear_pointer (&interest->selected[kind], g_array_unref);
          interest->selected[kind] =
              wt_selection_list (interest->selection, self->snapshot->network, kind);
        }
      also |= WT_CHANGED_SELECTION | WT_CHANGED_SPOTLIGHT | WT_CHANGED_HINT;
    }
  if (stepped || (changes & (WT_CHANGED_PROBLEM | WT_CHANGED_TOOL)))
    {
      interest->pointed = (WtSpotlight){ 0 };
      g_clear_pointer (&interest->hint, g_free);
      also |= WT_CHANGED_SPOTLIGHT | WT_CHANGED_HINT;
    }

  if (changes & (WT_CHANGED_PROBLEM | WT_CHANGED_LESSON))
    set_pin (interest, WT_PIN_NONE, NULL, NULL);
  else if (interest->pin == WT_PIN_WAVELENGTH && (changes & WT_CHANGED_WAVELENGTHS))
    pin_wavelength (self);
  else
    return also;
  return also | WT_CHANGED_SPOTLIGHT | WT_CHANGED_HINT;
}

void
wt_selection_and_hover_clear (WtSelectionAndHover *interest)
{
  set_pin (interest, WT_PIN_NONE, NULL, NULL);
  wt_selection_free (interest->selection);
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    g_array_unref (interest->selected[kind]);
  g_free (interest->hint);
}

const WtSelection *
wt_editor_get_selection (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->interest.selection;
}

void
wt_editor_take_selection (WtEditor *self, WtSelection *selection)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  wt_selection_free (self->interest.selection);
  self->interest.selection = selection != NULL ? selection : wt_selection_new ();
  wt_editor_emit (self, WT_CHANGED_SELECTION);
}

void
wt_editor_select (WtEditor *self, WtPick item, gboolean toggle)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  WtSelection *selection =
      toggle ? wt_selection_copy (self->interest.selection) : wt_selection_new ();
  WtItemKind kind;

  if (wt_pick_get_item_kind (item, &kind))
    {
      WtId id = wt_network_id_at (self->snapshot->network, kind, item.index);

      wt_selection_set (selection, kind, id, !wt_selection_contains (selection, kind, id));
    }
  wt_editor_take_selection (self, selection);
}

void
wt_editor_select_items (WtEditor *self, WtItemKind kind, const GArray *items)
{
  g_return_if_fail (WT_IS_EDITOR (self) && items != NULL);

  WtSelection *selection = wt_selection_new ();

  for (guint i = 0; i < items->len; i++)
    wt_selection_set (
        selection, kind,
        wt_network_id_at (self->snapshot->network, kind, g_array_index (items, guint, i)), TRUE);
  wt_editor_take_selection (self, selection);
}

void
wt_editor_include_in_selection (WtEditor *self, WtPick item)
{
  WtItemKind kind;

  g_return_if_fail (WT_IS_EDITOR (self));

  if (wt_pick_get_item_kind (item, &kind)
      && !wt_selection_contains (self->interest.selection, kind,
                                 wt_network_id_at (self->snapshot->network, kind, item.index)))
    wt_editor_select (self, item, FALSE);
}

const GArray *
wt_editor_get_selected (WtEditor *self, WtItemKind kind)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);
  g_return_val_if_fail (kind < WT_N_ITEM_KINDS, NULL);

  return self->interest.selected[kind];
}

guint
wt_editor_count_selected (WtEditor *self)
{
  guint n_selected = 0;

  g_return_val_if_fail (WT_IS_EDITOR (self), 0);

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    n_selected += self->interest.selected[kind]->len;
  return n_selected;
}

WtPick
wt_editor_get_sole_selected (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), (WtPick){ 0 });

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    if (self->interest.selected[kind]->len == 1 && wt_editor_count_selected (self) == 1)
      return wt_pick_of_item (kind, g_array_index (self->interest.selected[kind], guint, 0));
  return (WtPick){ WT_PICK_NOTHING };
}

void
wt_editor_point_at (WtEditor *self, const WtSpotlight *spotlight)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  WtSpotlight *old = &self->interest.pointed;
  WtSpotlight next = spotlight != NULL ? *spotlight : (WtSpotlight){ 0 };

  if (next.kind == old->kind && next.request == old->request && next.other == old->other
      && next.route.from == old->route.from && next.route.to == old->route.to)
    return;
  *old = next;
  wt_editor_emit (self, WT_CHANGED_SPOTLIGHT);
}

void
wt_editor_pin (WtEditor *self, WtPin pin, const WtSpotlight *spotlight, const char *caption)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  set_pin (&self->interest, pin, spotlight, caption);
  wt_editor_emit (self, WT_CHANGED_SPOTLIGHT | WT_CHANGED_HINT);
}

void
wt_editor_unpin (WtEditor *self)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  if (self->interest.pin != WT_PIN_NONE)
    wt_editor_pin (self, WT_PIN_NONE, NULL, NULL);
}

WtPin
wt_editor_get_pin (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), 0);

  return self->interest.pin;
}

void
wt_editor_advance_pulse (WtEditor *self, double hops)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  if (self->interest.pin != WT_PIN_PULSE)
    return;
  self->interest.pinned.hops = hops;
  wt_editor_emit (self, WT_CHANGED_SPOTLIGHT);
}

void
wt_editor_toggle_isolation (WtEditor *self, WtWavelength wavelength)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  if (wt_editor_get_isolated (self) == wavelength)
    {
      wt_editor_unpin (self);
      return;
    }
  self->interest.isolated = wavelength;
  pin_wavelength (self);
  wt_editor_emit (self, WT_CHANGED_SPOTLIGHT | WT_CHANGED_HINT);
}

WtWavelength
wt_editor_get_isolated (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), WT_NO_WAVELENGTH);

  return self->interest.pin == WT_PIN_WAVELENGTH ? self->interest.isolated : WT_NO_WAVELENGTH;
}

/* A spotlight fades all else, which a selection must not do to a new step or to clashes. */
static gboolean
selection_may_shine (WtEditor *self)
{
  return !self->interest.stepped_since_selecting && self->tool != &wt_by_hand_tool
         && !(wt_editor_is_colouring (self) && wt_editor_count_clashes (self) > 0);
}

WtSpotlight
wt_editor_get_spotlight (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), (WtSpotlight){ 0 });

  const WtSelectionAndHover *interest = &self->interest;
  WtPick sole = wt_editor_get_sole_selected (self);

  WtSpotlight spotlight = interest->pinned;

  if (interest->pin != WT_PIN_PULSE && interest->pointed.kind != WT_SPOTLIGHT_NONE)
    spotlight = interest->pointed;
  else if (interest->pin == WT_PIN_NONE && sole.kind == WT_PICK_REQUEST
           && selection_may_shine (self))
    spotlight = (WtSpotlight){ .kind = WT_SPOTLIGHT_REQUEST, .request = sole.index };
  spotlight.noise = self->reach_check.on && spotlight.kind == WT_SPOTLIGHT_REQUEST
                    && sole.kind == WT_PICK_REQUEST && sole.index == spotlight.request;
  return spotlight;
}

const char *
wt_editor_get_hint (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  if (self->interest.hint != NULL && self->interest.pin != WT_PIN_PULSE)
    return self->interest.hint;
  if (self->interest.caption != NULL)
    return self->interest.caption;
  if (self->chip == NULL && wt_editor_get_sole_selected (self).kind == WT_PICK_LINK)
    return _ ("The strip shows this link’s two fibres: a tall bar is a signal on its way, and a "
              "low one is broadcast waste.");
  return _ ((self->chip != NULL ? self->chip : self->tool)->hint);
}

void
wt_editor_set_hint (WtEditor *self, const char *hint)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  if (g_strcmp0 (hint, self->interest.hint) == 0)
    return;
  g_free (self->interest.hint);
  self->interest.hint = g_strdup (hint);
  wt_editor_emit (self, WT_CHANGED_HINT);
}
