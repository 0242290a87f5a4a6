#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-explain.h"
#include "app/panels/wt-pane.h"
#include "app/panels/wt-wavelength-bar.h"
#include "app/widgets/wt-widgets.h"

struct _WtPane
{
  AdwBin parent_instance;

  GtkLabel *caption;
  GtkWidget *kinds;
  GtkMenuButton *layouts;
  WtCanvas *canvas;
  GtkWidget *advice;
  GtkLabel *advice_title;
  GtkLabel *advice_text;
  GtkWidget *examples;
  GtkLabel *zoom;
  WtWavelengthBar *legend;
  GtkLabel *census;

  WtEditor *editor;
  WtSide side;
};

G_DEFINE_FINAL_TYPE (WtPane, wt_pane, ADW_TYPE_BIN)

static void
zoom_in (WtPane *self)
{
  wt_canvas_zoom (self->canvas, WT_ZOOM_STEP);
}

static void
zoom_out (WtPane *self)
{
  wt_canvas_zoom (self->canvas, 1 / WT_ZOOM_STEP);
}

static void
fit (WtPane *self)
{
  wt_canvas_fit (self->canvas);
}

static void
view_changed (WtPane *self)
{
  double percent = 100 * wt_canvas_get_zoom (self->canvas);
  /* Translators: a zoom level. */
  g_autofree char *text = g_strdup_printf (_ ("%.*f%%"), (percent < 1) + (percent < 0.1), percent);

  gtk_label_set_text (self->zoom, text);
}

static void
show_census (WtPane *self)
{
  guint n_nodes = wt_network_n_nodes (wt_editor_get_network (self->editor));
  const WtJunctions *junctions = wt_editor_get_snapshot (self->editor)->junctions;
  guint n_lit = junctions->n_lit_links;
  guint n_dark = wt_network_n_links (wt_editor_get_network (self->editor)) - n_lit;
  g_autoptr (GString) line = g_string_new (NULL);

  if (n_nodes > 0)
    wt_append_fact (line, ngettext ("%u node", "%u nodes", n_nodes), n_nodes);
  if (n_lit > 0)
    wt_append_fact (line, ngettext ("%u lit link", "%u lit links", n_lit), n_lit);
  if (n_dark > 0)
    wt_append_fact (line, ngettext ("%u dark link", "%u dark links", n_dark), n_dark);
  if (junctions->n_trees > 1)
    wt_append_fact (line, ngettext ("%u tree", "%u trees", junctions->n_trees), junctions->n_trees);
  gtk_label_set_text (self->census, line->str);
}

static void
editor_changed (WtPane *self, WtChange changes)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  gboolean blank = wt_network_n_nodes (network) == 0;

  if (!(changes & WT_CHANGED_NETWORK))
    return;
  if (self->side == WT_SIDE_NETWORK)
    {
      gtk_widget_set_visible (self->advice, blank);
      show_census (self);
      return;
    }
  gtk_widget_set_visible (self->advice, wt_network_n_requests (network) == 0);
  gtk_widget_set_visible (self->examples, blank);
}

static void
wt_pane_class_init (WtPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (WT_TYPE_CANVAS);
  g_type_ensure (WT_TYPE_WAVELENGTH_BAR);
  wt_widget_class_set_template (widget_class, "wt-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, WtPane, caption);
  gtk_widget_class_bind_template_child (widget_class, WtPane, kinds);
  gtk_widget_class_bind_template_child (widget_class, WtPane, layouts);
  gtk_widget_class_bind_template_child (widget_class, WtPane, canvas);
  gtk_widget_class_bind_template_child (widget_class, WtPane, advice);
  gtk_widget_class_bind_template_child (widget_class, WtPane, advice_title);
  gtk_widget_class_bind_template_child (widget_class, WtPane, advice_text);
  gtk_widget_class_bind_template_child (widget_class, WtPane, examples);
  gtk_widget_class_bind_template_child (widget_class, WtPane, zoom);
  gtk_widget_class_bind_template_child (widget_class, WtPane, legend);
  gtk_widget_class_bind_template_child (widget_class, WtPane, census);
  gtk_widget_class_bind_template_callback (widget_class, zoom_in);
  gtk_widget_class_bind_template_callback (widget_class, zoom_out);
  gtk_widget_class_bind_template_callback (widget_class, fit);
  gtk_widget_class_bind_template_callback (widget_class, view_changed);
}

static void
wt_pane_init (WtPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
wt_pane_attach (WtPane *self, WtEditor *editor, WtSide side)
{
  gboolean network = side == WT_SIDE_NETWORK;

  g_return_if_fail (WT_IS_PANE (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  self->editor = editor;
  self->side = side;
  gtk_label_set_text (self->caption, network ? _ ("Fibre Tree") : _ ("Interference"));
  gtk_label_set_text (self->advice_title,
                      network ? _ ("Draw a Fibre Tree") : _ ("No Requests Yet"));
  gtk_label_set_text (
      self->advice_text,
      network ? _ ("Drag here to lay a link, then drag from its ends to grow the "
                   "tree. You can also drop a network file.")
              : _ ("Drag from node to node with the Request tool, or choose Import Traffic. Here "
                   "you will see which requests cannot share a wavelength."));
  gtk_menu_button_set_menu_model (self->layouts,
                                  wt_menu_by_id (network ? "layout-menu" : "digraph-menu"));
  gtk_widget_set_visible (self->kinds, !network);
  gtk_widget_set_visible (GTK_WIDGET (self->legend), !network);
  gtk_widget_set_visible (GTK_WIDGET (self->census), network);
  /* On the network, the advice never gets in the pointer's way. */
  gtk_widget_set_can_target (self->advice, !network);

  wt_canvas_attach (self->canvas, editor, side);
  if (!network)
    wt_wavelength_bar_attach (self->legend, editor);
  wt_editor_follow (editor, editor_changed, self);
}

WtCanvas *
wt_pane_get_canvas (WtPane *self)
{
  g_return_val_if_fail (WT_IS_PANE (self), NULL);

  return self->canvas;
}
