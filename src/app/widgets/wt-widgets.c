#include "config.h"

#include <math.h>

#include "app/widgets/wt-widgets.h"

void
wt_widget_class_set_template (GtkWidgetClass *klass, const char *name)
{
  g_autofree char *path = g_strconcat (WT_RESOURCE_PATH "/", name, NULL);

  gtk_widget_class_set_template_from_resource (klass, path);
}

void
wt_widget_set_css_class (GtkWidget *widget, const char *css_class, gboolean present)
{
  g_return_if_fail (GTK_IS_WIDGET (widget));

  if (present == gtk_widget_has_css_class (widget, css_class))
    return;
  if (present)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
}

int
wt_widget_measure_width (GtkWidget *widget)
{
  int minimum;

  g_return_val_if_fail (GTK_IS_WIDGET (widget), 0);

  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, &minimum, NULL, NULL, NULL);
  return minimum;
}

void
wt_label_show_text (GtkLabel *label, const char *text)
{
  g_return_if_fail (GTK_IS_LABEL (label));

  gtk_label_set_text (label, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL && *text != '\0');
}

void
wt_widget_set_accessible_name (GtkWidget *widget, const char *name)
{
  g_return_if_fail (GTK_IS_WIDGET (widget));

  /* A button is labelled by its own text, which later versions of GTK prefer to a name. */
  if (GTK_IS_BUTTON (widget))
    gtk_accessible_reset_relation (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void
bind_whole_choice (GtkListItemFactory *factory, GtkListItem *item)
{
  const char *text = gtk_string_object_get_string (gtk_list_item_get_item (item));

  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL));
}

static void
show_whole_choices (AdwComboRow *row)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "bind", G_CALLBACK (bind_whole_choice), NULL);
  adw_combo_row_set_list_factory (row, factory);
  adw_combo_row_set_use_subtitle (row, TRUE);
}

/* The number may be one that @button refuses. */
static gboolean
settle_typed_number (GtkWidget *button)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (button));
  GtkWidget *spin_button =
      focus != NULL ? gtk_widget_get_ancestor (focus, GTK_TYPE_SPIN_BUTTON) : NULL;

  if (spin_button != NULL)
    gtk_spin_button_update (GTK_SPIN_BUTTON (spin_button));
  return gtk_widget_is_sensitive (button) ? GDK_EVENT_PROPAGATE : GDK_EVENT_STOP;
}

static void
return_focus (GtkWidget *popover)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (popover));

  if (focus != NULL && gtk_widget_is_ancestor (focus, popover))
    gtk_widget_grab_focus (gtk_widget_get_parent (popover));
}

static void
mend_popover (GtkWidget *popover)
{
  if (!gdk_display_is_composited (gtk_widget_get_display (popover)))
    gtk_popover_set_has_arrow (GTK_POPOVER (popover), FALSE);
  if (GTK_IS_MENU_BUTTON (gtk_widget_get_parent (popover)))
    g_signal_connect_after (popover, "unmap", G_CALLBACK (return_focus), NULL);
}

void
wt_widget_mend_quirks (GtkWidget *widget)
{
  g_return_if_fail (GTK_IS_WIDGET (widget));

  GtkWidget *parent = gtk_widget_get_parent (widget);

  if (GTK_IS_BUTTON (widget) && gtk_button_get_use_underline (GTK_BUTTON (widget)))
    {
      gtk_accessible_reset_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
      g_signal_connect (widget, "mnemonic-activate", G_CALLBACK (settle_typed_number), NULL);
    }
  else if (GTK_IS_MENU_BUTTON (widget) && ADW_IS_SPLIT_BUTTON (parent))
    wt_widget_set_accessible_name (widget, gtk_widget_get_tooltip_text (widget));
  else if (ADW_IS_COMBO_ROW (widget))
    show_whole_choices (ADW_COMBO_ROW (widget));
  else if (GTK_IS_POPOVER (widget))
    mend_popover (widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    wt_widget_mend_quirks (child);
}

void
wt_spinner_set_busy (GtkSpinner *spinner, gboolean busy)
{
  g_return_if_fail (GTK_IS_SPINNER (spinner));

  gtk_spinner_set_spinning (spinner, busy);
  gtk_widget_set_visible (GTK_WIDGET (spinner), busy);
}

GMenuModel *
wt_menu_by_id (const char *id)
{
  return G_MENU_MODEL (
      gtk_application_get_menu_by_id (GTK_APPLICATION (g_application_get_default ()), id));
}

void
wt_menu_append_choice (GMenu *menu, const char *label, const char *action, GVariant *target)
{
  g_return_if_fail (G_IS_MENU (menu));

  g_autoptr (GString) escaped = g_string_new (label);
  g_autoptr (GMenuItem) item = NULL;

  g_string_replace (escaped, "_", "__", 0);
  item = g_menu_item_new (escaped->str, NULL);
  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (menu, item);
}

GdkRGBA
wt_colour_to_rgba (WtColour colour)
{
  return (GdkRGBA){ (float) colour.red, (float) colour.green, (float) colour.blue,
                    (float) colour.alpha };
}

PangoLayout *
wt_widget_create_layout (GtkWidget *widget, double scale, PangoWeight weight)
{
  g_return_val_if_fail (GTK_IS_WIDGET (widget), NULL);

  PangoLayout *layout = gtk_widget_create_pango_layout (widget, NULL);
  PangoAttrList *attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes, pango_attr_scale_new (scale));
  pango_attr_list_insert (attributes, pango_attr_weight_new (weight));
  pango_layout_set_attributes (layout, attributes);
  pango_attr_list_unref (attributes);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  return layout;
}

void
wt_render_text (GtkSnapshot *frame,
                PangoLayout *layout,
                const char *text,
                const graphene_rect_t *area,
                float alignment,
                WtColour colour)
{
  GdkRGBA ink = wt_colour_to_rgba (colour);
  int width;
  int height;

  g_return_if_fail (area != NULL);

  pango_layout_set_width (layout, (int) MAX (area->size.width, 1) * PANGO_SCALE);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &width, &height);
  gtk_snapshot_save (frame);
  gtk_snapshot_translate (
      frame, &GRAPHENE_POINT_INIT (roundf (area->origin.x + (area->size.width - width) * alignment),
                                   roundf (area->origin.y + (area->size.height - height) / 2)));
  gtk_snapshot_append_layout (frame, layout, &ink);
  gtk_snapshot_restore (frame);
}

void
wt_render_swatch (GtkSnapshot *frame,
                  GtkWidget *widget,
                  const WtTheme *theme,
                  WtWavelength wavelength,
                  const graphene_rect_t *area)
{
  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (area != NULL);

  WtColour colour = wt_theme_wavelength (theme, wavelength);
  GdkRGBA fill = wt_colour_to_rgba (colour);
  g_autofree char *number =
      wavelength != WT_NO_WAVELENGTH ? g_strdup_printf ("%u", wavelength) : g_strdup ("–");
  double scale = MIN (0.82, 2.1 / (double) g_utf8_strlen (number, -1));
  g_autoptr (PangoLayout) layout = wt_widget_create_layout (widget, scale, PANGO_WEIGHT_BOLD);
  GskRoundedRect disc;

  gsk_rounded_rect_init_from_rect (&disc, area, area->size.height / 2);
  gtk_snapshot_push_rounded_clip (frame, &disc);
  gtk_snapshot_append_color (frame, &fill, area);
  gtk_snapshot_pop (frame);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_NONE);
  wt_render_text (frame, layout, number, area, 0.5F, wt_colour_ink_on (colour));
}

void
wt_render_ends (GtkSnapshot *frame,
                PangoLayout *layout,
                const char *from,
                const char *arrow,
                const char *to,
                const graphene_rect_t *area,
                float alignment,
                WtColour colour)
{
  const char *parts[] = { from, arrow, to };
  float widths[G_N_ELEMENTS (parts)];
  graphene_rect_t place = *area;
  float room;

  pango_layout_set_width (layout, -1);
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      int width;

      pango_layout_set_text (layout, parts[i], -1);
      pango_layout_get_pixel_size (layout, &width, NULL);
      widths[i] = (float) width;
    }

  /* A short name leaves the rest of its half to the other. */
  room = area->size.width - widths[1];
  widths[0] = MIN (widths[0], MAX (floorf (room / 2), room - widths[2]));
  widths[2] = MIN (widths[2], room - widths[0]);
  place.origin.x += (room - widths[0] - widths[2]) * alignment;
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      place.size.width = widths[i];
      wt_render_text (frame, layout, parts[i], &place, 0, colour);
      place.origin.x += widths[i];
    }
}

guint
wt_widget_get_double_click_time (GtkWidget *widget)
{
  int milliseconds;

  g_return_val_if_fail (GTK_IS_WIDGET (widget), 0);

  g_object_get (gtk_widget_get_settings (widget), "gtk-double-click-time", &milliseconds, NULL);
  return (guint) milliseconds;
}

static gboolean
activate_default_on_enter (GtkWidget *spin_button, guint key)
{
  if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter)
    return GDK_EVENT_PROPAGATE;
  gtk_spin_button_update (GTK_SPIN_BUTTON (spin_button));
  gtk_widget_activate_default (spin_button);
  return GDK_EVENT_STOP;
}

void
wt_spin_button_activate_default (GtkSpinButton *spin_button)
{
  g_return_if_fail (GTK_IS_SPIN_BUTTON (spin_button));

  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (activate_default_on_enter),
                            spin_button);
  gtk_widget_add_controller (GTK_WIDGET (spin_button), keys);
}
