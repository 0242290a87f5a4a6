#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-reach-check.h"
#include "app/fields/wt-offers.h"
#include "app/panels/wt-reach-button.h"
#include "app/widgets/wt-widgets.h"

struct _WtReachButton
{
  AdwBin parent_instance;

  GtkMenuButton *button;
  GtkImage *icon;
  GtkLabel *label;
  GMenu *modes;

  WtEditor *editor;
  gboolean narrow;
};

G_DEFINE_FINAL_TYPE (WtReachButton, wt_reach_button, ADW_TYPE_BIN)

typedef struct
{
  const char *icon;
  const char *style;
} Look;

static const Look failing = { "dialog-error-symbolic", "error" };
static const Look doubtful = { "dialog-question-symbolic", "warning" };
static const Look reaching = { "wt-proved-symbolic", "success" };
static const Look idle = { "wt-neutral-symbolic", "dim-label" };

/* @format may take @count. */
static void
show (WtReachButton *self, const Look *look, const char *format, guint count, const char *details)
{
  g_autofree char *text = g_strdup_printf (format, count);
  g_autofree char *number = g_strdup_printf ("%u", count);

  gtk_image_set_from_icon_name (self->icon, look->icon);
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon), (const char *[]){ look->style, NULL });
  gtk_label_set_text (self->label, self->narrow ? number : text);
  gtk_widget_set_visible (GTK_WIDGET (self->label), !self->narrow || count > 0);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->button), details);
  wt_widget_set_accessible_name (GTK_WIDGET (self->button), text);
}

static void
show_answer (WtReachButton *self, const WtReach *reach)
{
  g_autofree char *summary = wt_reach_summarise (reach);

  if (reach->n_failing > 0)
    /* Translators: requests. */
    show (self, &failing, ngettext ("%u does not reach", "%u do not reach", reach->n_failing),
          reach->n_failing, summary);
  else if (reach->n_unknown > 0)
    show (self, &doubtful,
          ngettext ("Reach unknown for %u", "Reach unknown for %u", reach->n_unknown),
          reach->n_unknown, summary);
  else if (reach->worst != WT_NO_INDEX)
    show (self, &reaching, _ ("All reach"), 0, summary);
  else
    show (self, &idle, _ ("Reach"), 0, summary);
}

/* Until an answer comes the last one stays, so that the bar holds still. */
static void
editor_changed (WtReachButton *self, WtChange changes)
{
  const char *fault = wt_editor_get_reach_fault (self->editor);

  if (!(changes & WT_CHANGED_REACH))
    return;
  if (fault != NULL)
    show (self, &doubtful, _ ("Reach unknown"), 0, fault);
  else if (wt_editor_get_reach (self->editor) != NULL)
    show_answer (self, wt_editor_get_reach (self->editor));
  else if ((changes & WT_CHANGED_DOCUMENT) || !gtk_widget_get_visible (GTK_WIDGET (self)))
    show (self, &idle, _ ("Reach"), 0, NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), wt_editor_checks_reach (self->editor));
}

static void
list_modes (GtkMenuButton *button, gpointer user_data)
{
  WtReachButton *self = user_data;

  g_menu_remove_all (self->modes);
  wt_menu_append_modes (self->modes, wt_editor_get_network (self->editor), "win.mode-for-all");
}

static void
wt_reach_button_class_init (WtReachButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  wt_widget_class_set_template (widget_class, "wt-reach-button.ui");
  gtk_widget_class_bind_template_child (widget_class, WtReachButton, button);
  gtk_widget_class_bind_template_child (widget_class, WtReachButton, icon);
  gtk_widget_class_bind_template_child (widget_class, WtReachButton, label);
  gtk_widget_class_bind_template_child (widget_class, WtReachButton, modes);
}

static void
wt_reach_button_init (WtReachButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_create_popup_func (self->button, list_modes, self, NULL);
}

void
wt_reach_button_attach (WtReachButton *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_REACH_BUTTON (self) && WT_IS_EDITOR (editor));

  self->editor = editor;
  wt_editor_follow (editor, editor_changed, self);
}

void
wt_reach_button_set_narrow (WtReachButton *self, gboolean narrow)
{
  g_return_if_fail (WT_IS_REACH_BUTTON (self));

  self->narrow = narrow;
  editor_changed (self, WT_CHANGED_REACH);
}
