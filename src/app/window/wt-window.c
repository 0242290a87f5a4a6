#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-result-sentences.h"
#include "app/files/wt-examples.h"
#include "app/panels/wt-menus.h"
#include "app/panels/wt-toolbox.h"
#include "app/widgets/wt-widgets.h"
#include "app/window/wt-window-private.h"
#include "app/wt-settings.h"

#define UNDO_SECONDS 15

G_DEFINE_FINAL_TYPE (WtWindow, wt_window, ADW_TYPE_APPLICATION_WINDOW)

void
wt_window_add_actions (WtWindow *self, const GActionEntry *entries, guint n_entries)
{
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, (int) n_entries, self);
}

static GSimpleAction *
find_action (WtWindow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

void
wt_window_enable (WtWindow *self, const char *action, gboolean enabled)
{
  g_simple_action_set_enabled (find_action (self, action), enabled);
}

void
wt_window_set_state (WtWindow *self, const char *action, GVariant *state)
{
  g_simple_action_set_state (find_action (self, action), state);
}

const WtNetwork *
wt_window_get_network (WtWindow *self)
{
  return wt_editor_get_network (self->editor);
}

GArray *
wt_window_copy_selected (WtWindow *self, WtItemKind kind)
{
  return g_array_copy ((GArray *) wt_editor_get_selected (self->editor, kind));
}

WtCanvas *
wt_window_get_active_canvas (WtWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  if (!gtk_widget_get_visible (GTK_WIDGET (self->network_pane)))
    return self->digraph;
  return focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self->digraph_pane))
             ? self->digraph
             : self->network;
}

void
wt_window_update_busy (WtWindow *self)
{
  wt_spinner_set_busy (self->spinner, self->n_loading > 0 || wt_storage_is_saving (self->storage)
                                          || wt_worker_is_busy (self->steps_writer));
}

static const char *
describe_origin (WtWindow *self)
{
  const WtOrigin *origin = wt_storage_get_origin (self->storage);

  if (origin->native)
    return wt_network_header (wt_window_get_network (self))->title;
  if (origin->file == NULL)
    return NULL;
  return wt_is_example (origin->file) ? _ ("Unsaved copy of an example") : _ ("Imported");
}

static void
update_title (WtWindow *self)
{
  g_autofree char *name = wt_storage_get_name (self->storage);
  g_autofree char *title = g_strconcat (
      wt_document_is_modified (wt_editor_get_document (self->editor)) ? "• " : "", name, NULL);
  /* Translators: the title of a window; %s is the name of its document. */
  g_autofree char *window_title = g_strdup_printf (_ ("%s – Wavetree"), title);

  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, describe_origin (self));
  gtk_window_set_title (GTK_WINDOW (self), window_title);
}

static void
dismiss_toast (WtWindow *self)
{
  g_autoptr (AdwToast) toast = g_steal_pointer (&self->toast);

  if (toast != NULL)
    adw_toast_dismiss (toast);
}

static void
toast_dismissed (WtWindow *self, AdwToast *toast)
{
  if (toast == self->toast)
    g_clear_object (&self->toast);
}

/* The button is left out if @label is NULL. */
static void
show_toast (WtWindow *self, const char *text, const char *label, const char *action)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);

  dismiss_toast (self);
  self->toast = adw_toast_new (markup);
  if (label != NULL)
    {
      adw_toast_set_button_label (self->toast, label);
      adw_toast_set_timeout (self->toast, UNDO_SECONDS);

      adw_toast_set_action_name (self->toast, action);
    }
  wt_signal_follow (self->toast, "dismissed", toast_dismissed, self);
  adw_toast_overlay_add_toast (self->toasts, g_object_ref (self->toast));
}

static void
show_notice (WtWindow *self, const char *text, gboolean undoable)
{
  show_toast (self, text, undoable ? _ ("Undo") : NULL, "win.undo");
}

static void
show_dark_link (WtWindow *self, const char *text)
{
  show_toast (self, text, _ ("Light It…"), "win.ways-to-light");
}

void
wt_window_show_fit (WtWindow *self)
{
  gboolean fits;
  g_autofree char *text =
      wt_describe_fit (self->editor, wt_breakpoint_is_narrow (self->breakpoint), &fits);

  gtk_menu_button_set_label (self->fit, text);
  wt_widget_set_css_class (GTK_WIDGET (self->fit), "error", !fits);
  gtk_widget_set_visible (self->design_to_fit, !fits);
}

static void
follow_description (WtWindow *self)
{
  const char *description = wt_network_header (wt_window_get_network (self))->description;

  if (g_strcmp0 (description, self->description) == 0)
    return;
  g_free (self->description);
  self->description = g_strdup (description);
  wt_banner_show (self->banner, description, NULL, NULL);
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  /* After the next edit, the toast's Undo would undo the wrong thing. */
  if (changes & WT_CHANGED_NETWORK)
    {
      dismiss_toast (self);
      follow_description (self);
    }
  if (changes & (WT_CHANGED_NETWORK | WT_CHANGED_WAVELENGTHS))
    wt_window_show_fit (self);
  if (changes & WT_CHANGED_HINT)
    {
      gtk_label_set_text (self->hint, wt_editor_get_hint (self->editor));
      wt_widget_set_css_class (GTK_WIDGET (self->hint), "pinned",
                               wt_editor_get_pin (self->editor) != WT_PIN_NONE);
    }
}

static void
wt_window_constructed (GObject *object)
{
  WtWindow *self = WT_WINDOW (object);

  G_OBJECT_CLASS (wt_window_parent_class)->constructed (object);

  wt_pane_attach (self->network_pane, self->editor, WT_SIDE_NETWORK);
  wt_pane_attach (self->digraph_pane, self->editor, WT_SIDE_INTERFERENCE);
  wt_request_list_attach (self->requests, self->editor);
  wt_analysis_panel_attach (self->analysis, self->editor);
  wt_inspector_attach (self->inspector, self->editor);
  wt_lesson_bar_attach (self->lesson_bar, self->editor);
  wt_result_bar_attach (self->result_bar, self->editor);
  wt_spectrum_strip_attach (self->spectrum, self->editor);
  wt_fill_with_tools (self->tools, self->editor);
  wt_fill_with_tools (self->narrow_tools, self->editor);
  wt_fill_with_chips (self->chips);
  adw_split_button_set_menu_model (self->open_button, wt_menu_by_id ("open-menu"));
  wt_menu_button_follow_document (self->main_menu, self->editor, "main-menu");
  gtk_menu_button_set_menu_model (self->teach_menu, wt_menu_by_id ("teach-menu"));
  gtk_menu_button_set_menu_model (self->presenter_menu, wt_menu_by_id ("teach-menu"));
  wt_menu_button_follow_document (self->fit, self->editor, "grid-menu");

  wt_window_init_opening (self);
  wt_window_init_saving (self);
  wt_window_init_editing (self);
  wt_window_init_meshes (self);
  wt_window_init_reach (self);
  wt_window_init_layout (self);
  wt_window_init_viewing (self);
  wt_window_init_teaching (self);
  wt_window_init_solving (self);
  wt_window_init_keys (self);

  wt_editor_follow (self->editor, editor_changed, self);
  wt_signal_follow (self->editor, "notice", show_notice, self);
  wt_signal_follow (self->editor, "link-left-dark", show_dark_link, self);
  wt_signal_follow (wt_editor_get_document (self->editor), "notify::modified", update_title, self);
  wt_signal_follow (self->storage, "changed", update_title, self);
  wt_signal_follow (self->storage, "changed", wt_window_update_busy, self);
  wt_signal_follow (self->steps_writer, "changed", wt_window_update_busy, self);
  update_title (self);
  wt_widget_mend_quirks (GTK_WIDGET (self));
}

static void
wt_window_dispose (GObject *object)
{
  WtWindow *self = WT_WINDOW (object);

  g_cancellable_cancel (self->closing);
  g_signal_handlers_disconnect_by_data (self->editor, self);
  g_clear_pointer (&self->steps_writer, wt_worker_retire);
  g_clear_object (&self->pulse);
  g_clear_object (&self->toast);
  g_clear_object (&self->autosave);
  g_clear_pointer (&self->recovering, wt_draft_slot_unref);
  g_clear_pointer (&self->queued, g_ptr_array_unref);

  G_OBJECT_CLASS (wt_window_parent_class)->dispose (object);
}

/* The widgets borrow the editor, so it goes last. */
static void
wt_window_finalize (GObject *object)
{
  WtWindow *self = WT_WINDOW (object);

  g_free (self->description);
  g_object_unref (self->closing);
  g_object_unref (self->storage);
  g_object_unref (self->editor);

  G_OBJECT_CLASS (wt_window_parent_class)->finalize (object);
}

static void
wt_window_class_init (WtWindowClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->constructed = wt_window_constructed;
  object_class->dispose = wt_window_dispose;
  object_class->finalize = wt_window_finalize;

  g_type_ensure (WT_TYPE_ANALYSIS_PANEL);
  g_type_ensure (WT_TYPE_BANNER);
  g_type_ensure (WT_TYPE_BREAKPOINT);
  g_type_ensure (WT_TYPE_INSPECTOR);
  g_type_ensure (WT_TYPE_LESSON_BAR);
  g_type_ensure (WT_TYPE_PANE);
  g_type_ensure (WT_TYPE_REQUEST_LIST);
  g_type_ensure (WT_TYPE_RESULT_BAR);
  g_type_ensure (WT_TYPE_SPECTRUM_STRIP);
  wt_widget_class_set_template (widget_class, "wt-window.ui");
  gtk_widget_class_bind_template_child (widget_class, WtWindow, header);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, breakpoint);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, narrow_bar);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, narrow_tools);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, inspector);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, room);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, teach_menu);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, main_menu);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, presenter_menu);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, title);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, spinner);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, tools);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, banner);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, chips);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, sidebar_pages);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, requests);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, analysis);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, network_pane);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, digraph_pane);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, hint);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, presenter_controls);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, lesson_bar);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, result_bar);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, spectrum_bar);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, spectrum);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, fit);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, design_button);
  gtk_widget_class_bind_template_child (widget_class, WtWindow, design_to_fit);
}

static void
wt_window_init (WtWindow *self)
{
  self->editor = wt_editor_new ();
  self->storage = wt_storage_new (self->editor);
  self->autosave = wt_autosave_new (self->editor, self->storage);
  self->steps_writer = wt_worker_new (G_OBJECT (self));
  self->closing = g_cancellable_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  self->network = wt_pane_get_canvas (self->network_pane);
  self->digraph = wt_pane_get_canvas (self->digraph_pane);
}

WtWindow *
wt_window_open_new (GtkApplication *application)
{
  g_return_val_if_fail (GTK_IS_APPLICATION (application), NULL);

  GSettings *settings = wt_settings_get ();
  WtWindow *self = g_object_new (WT_TYPE_WINDOW, "application", application, "default-width",
                                 g_settings_get_int (settings, "window-width"), "default-height",
                                 g_settings_get_int (settings, "window-height"), "maximized",
                                 g_settings_get_boolean (settings, "window-maximized"), NULL);
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();

  /* So that a dialog blocks its own window and no other. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->network));
  gtk_window_present (GTK_WINDOW (self));
  return self;
}
