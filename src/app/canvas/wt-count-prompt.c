#include "config.h"

#include "app/canvas/wt-count-prompt.h"

#include <glib/gi18n.h>

#include "app/widgets/wt-widgets.h"
#include "model/network/wt-limits.h"

struct _WtCountPrompt
{
  GtkPopover parent_instance;

  GtkLabel *heading;
  GtkSpinButton *count;

  WtEditor *editor;
  WtTrafficPattern pattern;
  WtNode node;
};

G_DEFINE_FINAL_TYPE (WtCountPrompt, wt_count_prompt, GTK_TYPE_POPOVER)

static void
add (WtCountPrompt *self)
{
  gtk_spin_button_update (self->count);
  gtk_popover_popdown (GTK_POPOVER (self));
  wt_command_add_traffic (self->editor, self->pattern, self->node,
                          (guint) gtk_spin_button_get_value_as_int (self->count));
}

/* After an edit, the node may be gone or have another number. */
static void
editor_changed (WtCountPrompt *self, WtChange changes)
{
  if (changes & WT_CHANGED_NETWORK)
    gtk_popover_popdown (GTK_POPOVER (self));
}

static void
wt_count_prompt_class_init (WtCountPromptClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  wt_widget_class_set_template (widget_class, "wt-count-prompt.ui");
  gtk_widget_class_bind_template_child (widget_class, WtCountPrompt, heading);
  gtk_widget_class_bind_template_child (widget_class, WtCountPrompt, count);
  gtk_widget_class_bind_template_callback (widget_class, add);
}

static void
wt_count_prompt_init (WtCountPrompt *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_spin_button_set_range (self->count, 1, WT_MAX_CHANNELS);
  wt_spin_button_activate_default (self->count);
}

GtkWidget *
wt_count_prompt_new (WtEditor *editor, WtTrafficPattern pattern, WtNode node)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtCountPrompt *self = g_object_new (WT_TYPE_COUNT_PROMPT, NULL);
  g_autofree char *heading = g_strdup_printf (
      pattern == WT_PATTERN_HUB ? _ ("To and from %s") : _ ("Between all pairs in the tree of %s"),
      wt_network_node (wt_editor_get_network (editor), node)->name);

  self->editor = editor;
  self->pattern = pattern;
  self->node = node;
  gtk_label_set_text (self->heading, heading);
  wt_signal_follow (editor, "changed", editor_changed, self);
  return GTK_WIDGET (self);
}
