/* Small things that many widgets need. */

#pragma once

#include <adwaita.h>

#include "draw/paint/wt-theme.h"
#include "model/network/wt-network.h"

/* Gives @klass the template in the file @name of the resources. */
void wt_widget_class_set_template (GtkWidgetClass *klass, const char *name);

void wt_widget_set_css_class (GtkWidget *widget, const char *css_class, gboolean present);

/* The least width that @widget can take. */
int wt_widget_measure_width (GtkWidget *widget);

/* Shows @text in @label, or hides it if @text is NULL or empty. */
void wt_label_show_text (GtkLabel *label, const char *text);

/* What a screen reader says for @widget. */
void wt_widget_set_accessible_name (GtkWidget *widget, const char *name);

/* Mends @widget and all within it. To a screen reader, GTK 4.8 calls a button with a mnemonic
 * "_Open Open", and a split button's arrow by its class. With no compositor, it draws black round
 * the arrow of a popover. A combo row cuts its choices at 20 characters. A button's mnemonic
 * ignores a number that is still being typed. A menu that closes from a submenu keeps the focus,
 * and so swallows every key. */
void wt_widget_mend_quirks (GtkWidget *widget);

/* In milliseconds. */
guint wt_widget_get_double_click_time (GtkWidget *widget);

/* Makes Enter in @spin_button press the default button, for which it has no property. */
void wt_spin_button_activate_default (GtkSpinButton *spin_button);

/* Shows and runs @spinner, or stops and hides it. */
void wt_spinner_set_busy (GtkSpinner *spinner, gboolean busy);

/* A menu of ui/menus.ui, borrowed. */
GMenuModel *wt_menu_by_id (const char *id);

/* Appends an item that activates @action with @target, which may be floating or NULL. An underscore
 * in @label is no mnemonic. */
void wt_menu_append_choice (GMenu *menu, const char *label, const char *action, GVariant *target);

GdkRGBA wt_colour_to_rgba (WtColour colour);

/* Draws @text on one line, cut to the width of @area and centred in its height. @alignment is 0 for
 * the start of the line and 1 for its end. */
void wt_render_text (GtkSnapshot *frame,
                     PangoLayout *layout,
                     const char *text,
                     const graphene_rect_t *area,
                     float alignment,
                     WtColour colour);

/* The same for "@from → @to". The names are cut, and never the arrow. */
void wt_render_ends (GtkSnapshot *frame,
                     PangoLayout *layout,
                     const char *from,
                     const char *arrow,
                     const char *to,
                     const graphene_rect_t *area,
                     float alignment,
                     WtColour colour);

/* Draws a disc in the colour of @wavelength, with its number. */
void wt_render_swatch (GtkSnapshot *frame,
                       GtkWidget *widget,
                       const WtTheme *theme,
                       WtWavelength wavelength,
                       const graphene_rect_t *area);

/* A layout in the font of @widget, @scale times as large. */
PangoLayout *wt_widget_create_layout (GtkWidget *widget, double scale, PangoWeight weight);
