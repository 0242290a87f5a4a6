/* The properties of nodes, links and requests, as the inspector and the table show and change them.
 * A new property is one entry in the list of its kind. Items go by their indices. */
#pragma once

#include <gio/gio.h>

#include "app/editor/wt-commands.h"
#include "app/editor/wt-reach-check.h"

typedef enum
{
  WT_FIELD_ONE_AT_A_TIME = 1 << 0, /* it makes no sense for several items at once */
  WT_FIELD_COUNTS = 1 << 1,        /* a whole number from 1, which can be stepped */
  WT_FIELD_MAIN = 1 << 2,          /* what Enter edits in the table */
  WT_FIELD_TABLE_ONLY = 1 << 3,
  WT_FIELD_INSPECTOR_ONLY = 1 << 4,
  WT_FIELD_WAVELENGTHS = 1 << 5, /* shown with the colour of the wavelength that it measures */
  WT_FIELD_OF_REACH = 1 << 6,    /* in use while reach is checked, whatever the document */
  WT_FIELD_CHOSEN = 1 << 7,      /* the inspector shows its value on the button of its offer */
  WT_FIELD_MARGIN = 1 << 8,      /* a number, and a fault if it is negative */
} WtFieldFlags;

/* A field with @toggle is a switch, one with @change is typed, and any other is only read. */
typedef struct
{
  const char *title; /* this and the placeholder are untranslated */
  const char *placeholder;
  WtFieldFlags flags;
  guint width; /* of its column, in characters */

  /* A field has one of these or both. NULL and NAN stand for no value; a switch measures 0 or 1. */
  char *(*describe) (WtEditor *editor, guint item);
  double (*measure) (WtEditor *editor, guint item);

  /* Each is one step of the history. @items are rising guint indices. */
  gboolean (*change) (WtEditor *editor, const GArray *items, const char *typed, GError **error);
  void (*toggle) (WtEditor *editor, const GArray *items, gboolean on);
  /* A plain tree stays plain: a field that has this is out of sight until it is true of the
   * document, or the user asks for more. */
  gboolean (*is_in_use) (const WtNetwork *network);

  /* A menu of choices for one item, or NULL; and its button's untranslated label. A field that has
   * no value shows only while it has a menu. */
  GMenu *(*offer) (WtEditor *editor, guint item);
  const char *offer_label;
} WtField;

/* Each ends with a field that has no title. */
extern const WtField wt_node_fields[];
extern const WtField wt_link_fields[];
extern const WtField wt_request_fields[];

const WtField *wt_list_fields (WtItemKind kind);

static inline gboolean
wt_field_is_in_use (const WtField *field, WtEditor *editor)
{
  if (field->flags & WT_FIELD_OF_REACH)
    {
      if (wt_editor_checks_reach (editor))
        return TRUE;
      if (field->is_in_use == NULL)
        return FALSE;
    }
  return field->is_in_use == NULL || field->is_in_use (wt_editor_get_network (editor));
}

static inline gboolean
wt_field_has_value (const WtField *field)
{
  return field->describe != NULL || field->measure != NULL;
}

/* The value as text; empty if there is none. */
char *wt_field_format (const WtField *field, WtEditor *editor, guint item);

/* Whether @items, of which there must be some, all have one value. */
gboolean wt_field_is_uniform (const WtField *field, WtEditor *editor, const GArray *items);

/* Sorts @items by @field, keeping the order of equals. Those with no value come last. */
void wt_field_sort (const WtField *field, WtEditor *editor, GArray *items, gboolean descending);

/* @items as tab-separated cells under a row of titles, as spreadsheets paste them. @fields holds
 * the WtField of each column. */
char *wt_fields_format_cells (const GPtrArray *fields, WtEditor *editor, const GArray *items);

/* For a field's @change: commits @network if @succeeded, and returns that. */
gboolean wt_field_conclude (WtEditor *editor, const WtNetwork *network, gboolean succeeded);

static inline guint
wt_item_at (const GArray *items, guint position)
{
  return g_array_index (items, guint, position);
}
