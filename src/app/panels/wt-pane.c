#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-explain.h"
#include "app/panels/wt-menus.h"
#include "app/panels/wt-pane.h"
#include "app/panels/wt-wavelength-bar.h"
#include "app/widgets/wt-first-fitting.h"
#include "app/widgets/wt-widgets.h"

struct _WtPane
{
  AdwBin parent_instance;

  GtkWidget *caption;
  GtkWidget *views;
  GtkMenuButton *view_menu;
  GtkWidget *lengths;
  GtkMenuButton *layouts;
  GtkButton *fill;
  GtkWidget *picture;
  WtTables *tables;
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

typedef struct
{
  const char *name;
  const char *title;
} View;

/* By WtSceneKind. The network is never on this side, so its place stands for the tables. */
static const View views[] = {
  [WT_SCENE_NETWORK] = { "table", N_ ("Table") },
  [WT_SCENE_DIGRAPH] = { "graph", N_ ("Graph") },
  [WT_SCENE_MATRIX] = { "matrix", N_ ("Matrix") },
  [WT_SCENE_SPECTRUM] = { "spectrum", N_ ("Spectrum") },
};

static WtSceneKind
shown_kind (WtPane *self)
{
  return gtk_widget_get_visible (self->picture)
             ? wt_scene_source_get_wanted_kind (wt_canvas_get_source (self->canvas))
             : WT_SCENE_NETWORK;
}

static void
follow_view (WtPane *self)
{
  gtk_menu_button_set_label (self->view_menu, _ (views[shown_kind (self)].title));
  gtk_widget_set_visible (GTK_WIDGET (self->layouts), shown_kind (self) == WT_SCENE_DIGRAPH);
}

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
  if (junctions->n_filters > 0)
    wt_append_fact (line, ngettext ("%u filter", "%u filters", junctions->n_filters),
                    junctions->n_filters);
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
      gtk_widget_set_visible (self->lengths, wt_network_has_lengths (network));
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
  g_type_ensure (WT_TYPE_FIRST_FITTING);
  g_type_ensure (WT_TYPE_TABLES);
  g_type_ensure (WT_TYPE_WAVELENGTH_BAR);
  wt_widget_class_set_template (widget_class, "wt-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, WtPane, caption);
  gtk_widget_class_bind_template_child (widget_class, WtPane, views);
  gtk_widget_class_bind_template_child (widget_class, WtPane, view_menu);
  gtk_widget_class_bind_template_child (widget_class, WtPane, lengths);
  gtk_widget_class_bind_template_child (widget_class, WtPane, fill);
  gtk_widget_class_bind_template_child (widget_class, WtPane, picture);
  gtk_widget_class_bind_template_child (widget_class, WtPane, tables);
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
  gtk_actionable_set_action_target (GTK_ACTIONABLE (self->fill), "s",
                                    network ? "network" : "interference");
  wt_pane_set_filling (self, FALSE);
  gtk_label_set_text (self->advice_title,
                      network ? _ ("Draw a Fibre Tree") : _ ("No Requests Yet"));
  gtk_label_set_text (
      self->advice_text,
      network ? _ ("Drag here to lay a link, then drag from its ends to grow the "
                   "tree. You can also drop a network file.")
              : _ ("Drag from node to node with the Request tool, or choose Import Traffic. Here "
                   "you will see which requests cannot share a wavelength."));
  wt_menu_button_follow_document (self->layouts, editor, network ? "layout-menu" : "digraph-menu");
  gtk_widget_set_visible (self->caption, network);
  gtk_widget_set_visible (self->views, !network);
  gtk_widget_set_visible (GTK_WIDGET (self->legend), !network);
  gtk_widget_set_visible (GTK_WIDGET (self->census), network);
  /* On the network, the advice never gets in the pointer's way. */
  gtk_widget_set_can_target (self->advice, !network);

  wt_canvas_attach (self->canvas, editor, side);
  if (!network)
    {
      wt_wavelength_bar_attach (self->legend, editor);
      wt_tables_attach (self->tables, editor);
      gtk_menu_button_set_menu_model (self->view_menu, wt_menu_by_id ("view-menu"));
      wt_signal_follow (wt_canvas_get_source (self->canvas), "changed", follow_view, self);
    }
  wt_editor_follow (editor, editor_changed, self);
}

WtCanvas *
wt_pane_get_canvas (WtPane *self)
{
  g_return_val_if_fail (WT_IS_PANE (self), NULL);

  return self->canvas;
}

WtTables *
wt_pane_get_tables (WtPane *self)
{
  g_return_val_if_fail (WT_IS_PANE (self), NULL);

  return self->tables;
}

const char *
wt_pane_get_view (WtPane *self)
{
  g_return_val_if_fail (WT_IS_PANE (self), NULL);

  return views[shown_kind (self)].name;
}

void
wt_pane_set_view (WtPane *self, const char *name)
{
  WtSceneKind kind = WT_SCENE_DIGRAPH;

  g_return_if_fail (WT_IS_PANE (self) && self->side == WT_SIDE_INTERFERENCE);

  for (WtSceneKind known = 0; known < G_N_ELEMENTS (views); known++)
    if (g_str_equal (views[known].name, name))
      kind = known;
  gtk_widget_set_visible (self->picture, kind != WT_SCENE_NETWORK);
  gtk_widget_set_visible (GTK_WIDGET (self->tables), kind == WT_SCENE_NETWORK);
  if (kind != WT_SCENE_NETWORK)
    wt_scene_source_choose_kind (wt_canvas_get_source (self->canvas), kind);
  follow_view (self);
}

void
wt_pane_set_filling (WtPane *self, gboolean filling)
{
  const char *name = filling ? _ ("Show Both Panes") : _ ("Fill the Window");

  g_return_if_fail (WT_IS_PANE (self));

  gtk_button_set_icon_name (self->fill,
                            filling ? "view-restore-symbolic" : "view-fullscreen-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->fill), name);
  wt_widget_set_accessible_name (GTK_WIDGET (self->fill), name);
}
