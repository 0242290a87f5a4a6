/* Empty, named widgets that stand where the nodes, links and requests are drawn. The one at the
 * keyboard's cursor takes the focus, so a screen reader says its name. */

#include <adwaita.h>

#include "app/canvas/wt-canvas-private.h"
#include "app/editor/wt-explain.h"

/* Of each kind. The item at the cursor is always mirrored, so the keys reach all the others. */
#define MAX_MIRRORED 60
#define SETTLE_MS 80
#define FAR_PIXELS 30000

static void
list_items (WtCanvas *self, WtPick cursor)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  WtItemKind first = self->side == WT_SIDE_NETWORK ? WT_ITEM_NODE : WT_ITEM_REQUEST;

  g_array_set_size (self->mirrored, 0);
  for (WtItemKind kind = first; kind < WT_N_ITEM_KINDS; kind++)
    {
      guint n_items = wt_network_n_items (network, kind);
      guint page = cursor.kind == wt_pick_of_item (kind, 0).kind ? cursor.index / MAX_MIRRORED : 0;

      for (guint i = page * MAX_MIRRORED; i < MIN (n_items, (page + 1) * MAX_MIRRORED); i++)
        {
          WtPick item = wt_pick_of_item (kind, i);

          g_array_append_val (self->mirrored, item);
        }
    }
}

static void
describe (WtCanvas *self, GtkWidget *mirror, WtPick item, gboolean at_cursor)
{
  g_autofree char *name = wt_explain_name (self->editor, item);
  g_autofree char *more = at_cursor ? wt_explain_pick (self->editor, item) : NULL;
  WtItemKind kind;
  WtId id;

  wt_pick_get_item_kind (item, &kind);
  id = wt_network_id_at (wt_editor_get_network (self->editor), kind, item.index);
  gtk_accessible_update_property (GTK_ACCESSIBLE (mirror), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, more != NULL ? more : "",
                                  -1);
  gtk_accessible_update_state (
      GTK_ACCESSIBLE (mirror), GTK_ACCESSIBLE_STATE_SELECTED,
      wt_selection_contains (wt_editor_get_selection (self->editor), kind, id), -1);
}

/* Brings the widgets up to date. With @focus, the one at the cursor takes the focus. */
static void
update_mirrors (WtCanvas *self, gboolean focus)
{
  WtPick cursor = wt_canvas_get_cursor (self);

  g_clear_handle_id (&self->mirror_timer, g_source_remove);
  list_items (self, cursor);
  while (self->mirrors->len < self->mirrored->len)
    {
      GtkWidget *mirror =
          g_object_new (ADW_TYPE_BIN, "accessible-role", GTK_ACCESSIBLE_ROLE_LIST_ITEM, "focusable",
                        TRUE, "can-target", FALSE, NULL);

      gtk_widget_set_parent (mirror, GTK_WIDGET (self));
      g_ptr_array_add (self->mirrors, mirror);
    }

  for (guint i = 0; i < self->mirrored->len; i++)
    {
      WtPick item = g_array_index (self->mirrored, WtPick, i);
      gboolean at_cursor = wt_pick_equal (item, cursor);

      describe (self, g_ptr_array_index (self->mirrors, i), item, at_cursor);
      if (focus && at_cursor)
        gtk_widget_grab_focus (g_ptr_array_index (self->mirrors, i));
    }
  if (focus && cursor.kind == WT_PICK_NOTHING)
    gtk_widget_grab_focus (GTK_WIDGET (self));

  g_ptr_array_set_size (self->mirrors, (int) self->mirrored->len);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

static void
settled (gpointer user_data)
{
  WtCanvas *self = user_data;

  self->mirror_timer = 0;
  update_mirrors (self, wt_canvas_holds_focus (self));
}

void
wt_canvas_queue_mirror (WtCanvas *self)
{
  g_clear_handle_id (&self->mirror_timer, g_source_remove);
  self->mirror_timer = g_timeout_add_once (SETTLE_MS, settled, self);
}

gboolean
wt_canvas_focus_cursor (WtCanvas *self)
{
  update_mirrors (self, TRUE);
  return wt_canvas_holds_focus (self);
}

static int
to_pixels (double length)
{
  return (int) CLAMP (length, -FAR_PIXELS, FAR_PIXELS);
}

void
wt_canvas_allocate_mirrors (WtCanvas *self)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);

  for (guint i = 0; i < self->mirrors->len; i++)
    {
      GtkWidget *mirror = g_ptr_array_index (self->mirrors, i);
      WtPick item = g_array_index (self->mirrored, WtPick, i);
      WtRect area = { 0 };
      WtItemKind kind;

      /* After a deletion, the list is stale until the edits settle. */
      if (wt_pick_get_item_kind (item, &kind) && item.index < wt_network_n_items (network, kind))
        wt_canvas_locate (self, item, &area);
      gtk_widget_measure (mirror, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
      gtk_widget_size_allocate (mirror,
                                &(GtkAllocation){ to_pixels (area.x), to_pixels (area.y),
                                                  to_pixels (area.width), to_pixels (area.height) },
                                -1);
    }
}
