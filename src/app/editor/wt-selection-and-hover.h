/* The part of the editor that says where the user is looking: selection, spotlight and hint. */

#pragma once

#include "app/editor/wt-editor.h"

const WtSelection *wt_editor_get_selection (WtEditor *self);

/* Takes @selection; NULL selects nothing. */
void wt_editor_take_selection (WtEditor *self, WtSelection *selection);

/* Selects @item alone; or with @toggle, adds it to the selection or takes it out. */
void wt_editor_select (WtEditor *self, WtPick item, gboolean toggle);

/* Selects just @items, which are guint indices, best rising. */
void wt_editor_select_items (WtEditor *self, WtItemKind kind, const GArray *items);

/* For a context menu: selects @item alone, unless it is selected already. */
void wt_editor_include_in_selection (WtEditor *self, WtPick item);

/* The rising indices of the selected items, as guint. */
const GArray *wt_editor_get_selected (WtEditor *self, WtItemKind kind);
guint wt_editor_count_selected (WtEditor *self);

/* The selected item if there is just one, or else WT_PICK_NOTHING. */
WtPick wt_editor_get_sole_selected (WtEditor *self);

/* What the pointer or a gesture lights up. NULL for nothing. */
void wt_editor_point_at (WtEditor *self, const WtSpotlight *spotlight);

/* Who has asked for a spotlight that stays until the problem changes. */
typedef enum
{
  WT_PIN_NONE,
  WT_PIN_WHY,
  WT_PIN_CLIQUE,
  WT_PIN_INDEPENDENT,
  WT_PIN_WAVELENGTH,
  WT_PIN_PULSE,
} WtPin;

/* @caption becomes the hint whenever the pointer gives none. */
void wt_editor_pin (WtEditor *self, WtPin pin, const WtSpotlight *spotlight, const char *caption);
void wt_editor_unpin (WtEditor *self);
WtPin wt_editor_get_pin (WtEditor *self);

/* Moves the pinned pulse on. Does nothing once an edit or a click has unpinned it. */
void wt_editor_advance_pulse (WtEditor *self, double hops);

/* Pins the requests that have @wavelength, or unpins them if they are pinned already. */
void wt_editor_toggle_isolation (WtEditor *self, WtWavelength wavelength);
WtWavelength wt_editor_get_isolated (WtEditor *self);

/* A pulse, or else what is pointed at, pinned, or selected alone, in that order. */
WtSpotlight wt_editor_get_spotlight (WtEditor *self);

/* The line under the canvases. Setting NULL goes back to the pin's caption or the tool's hint. */
const char *wt_editor_get_hint (WtEditor *self);
void wt_editor_set_hint (WtEditor *self, const char *hint);

WtPick wt_pick_of_item (WtItemKind kind, guint index);

/* False if @pick is not a node, a link, a request or an end of one. */
gboolean wt_pick_get_item_kind (WtPick pick, WtItemKind *kind);
gboolean wt_pick_equal (WtPick a, WtPick b);
