#include "config.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/canvas/wt-canvas.h"
#include "app/panels/wt-toolbox.h"
#include "app/tools/wt-tool.h"

#define CHIP_COLUMNS 2
#define DRAG_ICON_SIZE 24

static GtkWidget *
toggle_new (const char *action, const WtTool *tool)
{
  GtkWidget *button = gtk_toggle_button_new ();

  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", tool->name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
  gtk_widget_set_focus_on_click (button, FALSE);
  return button;
}

static void
show_while_by_hand (GtkWidget *button, WtChange changes, WtEditor *editor)
{
  gtk_widget_set_visible (button, wt_editor_is_colouring (editor));
}

static void
show_for_meshes (GtkWidget *button, WtChange changes, WtEditor *editor)
{
  if (changes & (WT_CHANGED_NETWORK | WT_CHANGED_TOOL))
    gtk_widget_set_visible (button, wt_editor_get_tool (editor) == &wt_paint_tool
                                        || wt_network_is_mesh (wt_editor_get_network (editor)));
}

void
wt_fill_with_tools (GtkBox *box, WtEditor *editor)
{
  g_return_if_fail (GTK_IS_BOX (box));
  g_return_if_fail (WT_IS_EDITOR (editor));

  for (const WtTool *const *tool = wt_tools; *tool != NULL; tool++)
    {
      GtkWidget *button = toggle_new ("win.tool", *tool);
      /* Translators: the name of a tool, and its key. */
      g_autofree char *tooltip = g_strdup_printf (_ ("%s Tool (%c)"), _ ((*tool)->title),
                                                  g_ascii_toupper ((char) (*tool)->key));

      gtk_button_set_label (GTK_BUTTON (button), _ ((*tool)->title));
      gtk_widget_set_tooltip_text (button, tooltip);
      gtk_box_append (box, button);
      if (*tool == &wt_paint_tool)
        {
          wt_signal_follow (editor, "changed", show_for_meshes, button);
          show_for_meshes (button, WT_CHANGED_ALL, editor);
        }
      if (*tool == &wt_by_hand_tool)
        {
          wt_signal_follow (editor, "changed", show_while_by_hand, button);
          show_while_by_hand (button, WT_CHANGED_ALL, editor);
        }
    }
}

static void
drag_began (GtkDragSource *source, GdkDrag *drag, const WtTool *chip)
{
  GtkWidget *icon = gtk_image_new_from_icon_name (chip->icon);

  gtk_image_set_pixel_size (GTK_IMAGE (icon), DRAG_ICON_SIZE);
  gtk_widget_add_css_class (icon, "dragged-chip");
  gtk_drag_icon_set_child (GTK_DRAG_ICON (gtk_drag_icon_get_for_drag (drag)), icon);
  /* Beside the pointer, so that the node under it stays in view. */
  gdk_drag_set_hotspot (drag, -DRAG_ICON_SIZE / 2, -DRAG_ICON_SIZE / 2);
}

static GtkWidget *
chip_new (const WtTool *chip)
{
  GtkWidget *button = toggle_new ("win.chip", chip);
  GtkDragSource *source = gtk_drag_source_new ();
  g_autoptr (GdkContentProvider) content = gdk_content_provider_new_typed (WT_TYPE_CHIP, chip);

  gtk_button_set_child (GTK_BUTTON (button),
                        g_object_new (ADW_TYPE_BUTTON_CONTENT, "icon-name", chip->icon, "label",
                                      _ (chip->title), "halign", GTK_ALIGN_START, NULL));
  gtk_widget_set_tooltip_text (button, _ (chip->hint));
  gtk_widget_set_cursor_from_name (button, "grab");
  gtk_widget_add_css_class (button, "chip");

  gtk_drag_source_set_content (source, content);
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (source), GTK_PHASE_CAPTURE);
  g_signal_connect (source, "drag-begin", G_CALLBACK (drag_began), (gpointer) chip);
  gtk_widget_add_controller (button, GTK_EVENT_CONTROLLER (source));
  return button;
}

void
wt_fill_with_chips (GtkGrid *grid)
{
  g_return_if_fail (GTK_IS_GRID (grid));

  for (int i = 0; wt_chips[i] != NULL; i++)
    gtk_grid_attach (grid, chip_new (wt_chips[i]), i % CHIP_COLUMNS, i / CHIP_COLUMNS, 1, 1);
}
