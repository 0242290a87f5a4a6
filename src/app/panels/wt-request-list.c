#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-selection-and-hover.h"
#include "app/panels/wt-request-list.h"
#include "app/panels/wt-request-row.h"
#include "app/widgets/wt-row-model.h"
#include "app/widgets/wt-widgets.h"
#include "app/wt-settings.h"
#include "model/query/wt-request-order.h"

struct _WtRequestList
{
  AdwBin parent_instance;

  GtkEditable *search;
  GtkListView *view;
  GtkLabel *advice;
  GtkLabel *summary;
  GtkPopoverMenu *menu;

  WtEditor *editor; /* the window's, which outlives its widgets */
  WtItemRows *rows;
};

G_DEFINE_FINAL_TYPE (WtRequestList, wt_request_list, ADW_TYPE_BIN)

static void
scroll_to (WtRequestList *self, guint position)
{
  gtk_widget_activate_action (GTK_WIDGET (self->view), "list.scroll-to-item", "u", position);
}

static void
show_summary (WtRequestList *self, guint n_listed)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  guint n_requests = wt_network_n_requests (network);
  g_autofree char *text =
      n_listed == n_requests
          ? g_strdup_printf (ngettext ("%u request", "%u requests", n_requests), n_requests)
          : g_strdup_printf (ngettext ("%u of %u request", "%u of %u requests", n_requests),
                             n_listed, n_requests);

  gtk_label_set_text (self->summary, text);
  gtk_widget_set_visible (GTK_WIDGET (self->advice), n_listed == 0);
  if (n_requests > 0)
    gtk_label_set_text (self->advice, _ ("No request matches the search."));
  else if (wt_network_n_links (network) > 0)
    gtk_label_set_text (self->advice, _ ("Drag a chip from above onto a node to add requests."));
  else
    gtk_label_set_text (self->advice, _ ("Draw a tree first. Its requests will be listed here."));
}

static void
list_again (WtRequestList *self)
{
  g_autoptr (GArray) listed = wt_list_requests (
      wt_editor_get_snapshot (self->editor), wt_editor_get_shown_plan (self->editor),
      gtk_editable_get_text (self->search),
      g_settings_get_enum (wt_settings_get (), "request-order"));

  wt_item_rows_list (self->rows, listed);
  wt_list_view_visit_rows (self->view, wt_request_row_refresh);
  show_summary (self, listed->len);
}

static void
editor_changed (WtRequestList *self, WtChange changes)
{
  if (changes & (WT_CHANGED_NETWORK | WT_CHANGED_WAVELENGTHS))
    list_again (self);
  else if (changes & WT_CHANGED_SELECTION)
    wt_item_rows_show_selection (self->rows);
  if (changes & WT_CHANGED_REACH)
    wt_list_view_visit_rows (self->view, wt_request_row_refresh);
  else if (changes & (WT_CHANGED_SPOTLIGHT | WT_CHANGED_THEME))
    wt_list_view_visit_rows (self->view, gtk_widget_queue_draw);
}

static void
set_up_row (WtRequestList *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, wt_request_row_new (self->editor, self->rows));
}

static void
bind_row (WtRequestList *self, GtkListItem *item)
{
  wt_request_row_set_position (WT_REQUEST_ROW (gtk_list_item_get_child (item)),
                               gtk_list_item_get_position (item));
}

static void
row_activated (WtRequestList *self, guint position)
{
  wt_editor_select (self->editor, wt_item_rows_get_item (self->rows, position), FALSE);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.edit", NULL);
}

/* The row under the pointer has selected itself by now. A menu shown on the press would take the
 * release, and leave the row looking pressed. */
static void
show_menu (WtRequestList *self, int n_presses, double x, double y)
{
  wt_item_rows_show_menu (self->rows, self->menu, x, y);
}

static void
scrolled (WtRequestList *self)
{
  wt_list_view_visit_rows (self->view, wt_request_row_check_view);
}

static void
pointer_left (WtRequestList *self)
{
  wt_item_rows_point_at (self->rows, GTK_INVALID_LIST_POSITION);
}

/* GTK would pass the focus on to the inspector, where the next key would change a field. */
static void
hand_focus_back (WtRequestList *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-network", NULL);
}

static void
search_stopped (WtRequestList *self)
{
  gtk_editable_set_text (self->search, "");
  hand_focus_back (self);
}

static void
wt_request_list_finalize (GObject *object)
{
  WtRequestList *self = WT_REQUEST_LIST (object);

  g_clear_object (&self->rows);

  G_OBJECT_CLASS (wt_request_list_parent_class)->finalize (object);
}

static void
wt_request_list_class_init (WtRequestListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = wt_request_list_finalize;
  wt_widget_class_set_template (widget_class, "wt-request-list.ui");
  gtk_widget_class_bind_template_child (widget_class, WtRequestList, search);
  gtk_widget_class_bind_template_child (widget_class, WtRequestList, view);
  gtk_widget_class_bind_template_child (widget_class, WtRequestList, advice);
  gtk_widget_class_bind_template_child (widget_class, WtRequestList, summary);
  gtk_widget_class_bind_template_child (widget_class, WtRequestList, menu);
  gtk_widget_class_bind_template_callback (widget_class, show_menu);
  gtk_widget_class_bind_template_callback (widget_class, set_up_row);
  gtk_widget_class_bind_template_callback (widget_class, bind_row);
  gtk_widget_class_bind_template_callback (widget_class, row_activated);
  gtk_widget_class_bind_template_callback (widget_class, pointer_left);
  gtk_widget_class_bind_template_callback (widget_class, list_again);
  gtk_widget_class_bind_template_callback (widget_class, search_stopped);
}

static void
wt_request_list_init (WtRequestList *self)
{

  gtk_widget_init_template (GTK_WIDGET (self));
}

void
wt_request_list_attach (WtRequestList *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_REQUEST_LIST (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));

  self->editor = editor;
  self->rows = wt_item_rows_new (editor, WT_ITEM_REQUEST);

  gtk_list_view_set_model (self->view, wt_item_rows_get_model (self->rows));
  wt_signal_follow (self->rows, "reveal", scroll_to, self);
  wt_signal_follow (self->menu, "closed", hand_focus_back, self);
  wt_signal_follow (scroll, "value-changed", scrolled, self);
  wt_signal_follow (scroll, "changed", scrolled, self);
  wt_signal_follow (wt_settings_get (), "changed::request-order", list_again, self);
  wt_editor_follow (editor, editor_changed, self);
}

void
wt_request_list_focus_search (WtRequestList *self)
{
  g_return_if_fail (WT_IS_REQUEST_LIST (self));

  gtk_widget_grab_focus (GTK_WIDGET (self->search));
}
