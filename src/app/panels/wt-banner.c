#include "app/panels/wt-banner.h"
#include "app/widgets/wt-widgets.h"

struct _WtBanner
{
  AdwBin parent_instance;

  GtkLabel *text;
  GtkButton *button;
  GtkWidget *design;
};

G_DEFINE_FINAL_TYPE (WtBanner, wt_banner, ADW_TYPE_BIN)

static void
dismiss (WtBanner *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
wt_banner_class_init (WtBannerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  wt_widget_class_set_template (widget_class, "wt-banner.ui");
  gtk_widget_class_bind_template_child (widget_class, WtBanner, text);
  gtk_widget_class_bind_template_child (widget_class, WtBanner, button);
  gtk_widget_class_bind_template_child (widget_class, WtBanner, design);
  gtk_widget_class_bind_template_callback (widget_class, dismiss);
}

static void
wt_banner_init (WtBanner *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
wt_banner_show (WtBanner *self, const char *text, const char *label, const char *action)
{
  g_return_if_fail (WT_IS_BANNER (self));

  /* Wrapped lines are limited for each paragraph, so the text is made one. */
  g_autofree char *paragraph = g_strdelimit (g_strdup (text != NULL ? text : ""), "\r\n", ' ');
  /* A number stays on the line of what it counts. */
  g_autoptr (GRegex) after_number = g_regex_new ("(?<=[0-9]) ", 0, 0, NULL);
  g_autofree char *shown =
      g_regex_replace_literal (after_number, paragraph, -1, 0, "\u00a0", 0, NULL);

  gtk_label_set_text (self->text, shown);
  gtk_widget_set_visible (GTK_WIDGET (self), text != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->button), label != NULL);
  gtk_widget_set_visible (self->design, FALSE);
  gtk_button_set_label (self->button, label != NULL ? label : "");
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->button), action);
  wt_widget_mend_quirks (GTK_WIDGET (self));
}

void
wt_banner_offer_design (WtBanner *self)
{
  g_return_if_fail (WT_IS_BANNER (self));

  gtk_widget_set_visible (self->design, TRUE);
}

void
wt_banner_withdraw_offer (WtBanner *self)
{
  g_return_if_fail (WT_IS_BANNER (self));

  if (gtk_widget_get_visible (GTK_WIDGET (self->button)) || gtk_widget_get_visible (self->design))
    dismiss (self);
}
