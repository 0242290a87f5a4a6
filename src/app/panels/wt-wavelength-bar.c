#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/wt-explain.h"
#include "app/editor/wt-selection-and-hover.h"
#include "app/panels/wt-wavelength-bar.h"
#include "app/widgets/wt-row-model.h"
#include "app/widgets/wt-widgets.h"
#include "model/network/wt-limits.h"
#include "model/query/wt-wavelengths.h"

#define SWATCH 26
#define PITCH 32 /* a swatch and the padding of its row */
#define SWATCHES_PER_NOTCH 4
#define SMALLEST_PALETTE 6

#define WT_TYPE_SWATCH (wt_swatch_get_type ())
G_DECLARE_FINAL_TYPE (WtSwatch, wt_swatch, WT, SWATCH, GtkWidget)

struct _WtSwatch
{
  GtkWidget parent_instance;

  WtEditor *editor;
  WtWavelength wavelength;
};

struct _WtWavelengthBar
{
  GtkWidget parent_instance;

  GtkWidget *earlier;
  GtkWidget *window;
  GtkWidget *later;

  GtkListView *view;

  WtEditor *editor;
  WtRowModel *rows;
  GArray *in_use; /* the WtWavelength of each row; empty if they simply count from 1 */
  WtWavelength chosen;
};

G_DEFINE_FINAL_TYPE (WtSwatch, wt_swatch, GTK_TYPE_WIDGET)
G_DEFINE_FINAL_TYPE (WtWavelengthBar, wt_wavelength_bar, GTK_TYPE_WIDGET)

static WtWavelength
find_chosen (WtEditor *editor)
{
  return wt_editor_is_colouring (editor) ? wt_editor_get_brush (editor)
                                         : wt_editor_get_isolated (editor);
}

static void
wt_swatch_snapshot (GtkWidget *widget, GtkSnapshot *frame)
{
  WtSwatch *self = WT_SWATCH (widget);

  wt_render_swatch (frame, widget, wt_editor_get_theme (self->editor), self->wavelength,
                    &GRAPHENE_RECT_INIT (0, 0, SWATCH, SWATCH));
}

static gboolean
wt_swatch_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  WtSwatch *self = WT_SWATCH (widget);
  g_autofree char *text = wt_explain_wavelength (self->editor, self->wavelength);

  gtk_tooltip_set_text (tooltip, text);
  return TRUE;
}

static void
wt_swatch_class_init (WtSwatchClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->snapshot = wt_swatch_snapshot;
  widget_class->query_tooltip = wt_swatch_query_tooltip;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
wt_swatch_init (WtSwatch *self)
{
  gtk_widget_set_size_request (GTK_WIDGET (self), SWATCH, SWATCH);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
}

static void
mark_if_chosen (GtkWidget *swatch)
{
  wt_widget_set_css_class (gtk_widget_get_parent (swatch), "chosen",
                           WT_SWATCH (swatch)->wavelength
                               == find_chosen (WT_SWATCH (swatch)->editor));
}

static void
set_up_swatch (WtWavelengthBar *self, GtkListItem *item)
{
  WtSwatch *swatch = g_object_new (WT_TYPE_SWATCH, NULL);

  swatch->editor = self->editor;
  gtk_list_item_set_child (item, GTK_WIDGET (swatch));
  gtk_list_item_set_selectable (item, FALSE);
}

static WtWavelength
wavelength_of_row (WtWavelengthBar *self, guint position)
{
  return position < self->in_use->len ? g_array_index (self->in_use, WtWavelength, position)
                                      : position + 1;
}

static void
bind_swatch (WtWavelengthBar *self, GtkListItem *item)
{
  GtkWidget *swatch = gtk_list_item_get_child (item);
  WtWavelength wavelength = wavelength_of_row (self, gtk_list_item_get_position (item));
  g_autofree char *name = g_strdup_printf (_ ("Wavelength %u"), wavelength);

  WT_SWATCH (swatch)->wavelength = wavelength;
  wt_widget_set_accessible_name (gtk_widget_get_parent (swatch), name);
  mark_if_chosen (swatch);
  gtk_widget_queue_draw (swatch);
}

static GtkAdjustment *
scroll_of (WtWavelengthBar *self)
{
  return gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (self->view));
}

static void
swatch_activated (WtWavelengthBar *self, guint position)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.wavelength", "u",
                              wavelength_of_row (self, position));
}

/* The row lies across the window, but most wheels only turn up and down. */
static gboolean
wheel_turned (WtWavelengthBar *self, double dx, double dy)
{
  gtk_adjustment_set_value (scroll_of (self), gtk_adjustment_get_value (scroll_of (self))
                                                  + dy * SWATCHES_PER_NOTCH * PITCH);
  return dy != 0;
}

static void
turn_page (WtWavelengthBar *self, GtkWidget *button)
{
  GtkAdjustment *scroll = scroll_of (self);

  gtk_adjustment_set_value (scroll, gtk_adjustment_get_value (scroll)
                                        + (button == self->later ? 1 : -1)
                                              * gtk_adjustment_get_page_size (scroll));
}

/* Only whole swatches show, however the row was scrolled. */
static void
scrolled (WtWavelengthBar *self, GtkAdjustment *scroll)
{
  gtk_adjustment_set_value (scroll, round (gtk_adjustment_get_value (scroll) / PITCH) * PITCH);
}

static void
wt_wavelength_bar_measure (GtkWidget *widget,
                           GtkOrientation orientation,
                           int for_size,
                           int *minimum,
                           int *natural,
                           int *minimum_baseline,
                           int *natural_baseline)
{
  WtWavelengthBar *self = WT_WAVELENGTH_BAR (widget);

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = *natural = 2 * wt_widget_measure_width (self->later) + PITCH;
  else
    *minimum = *natural = PITCH + 4;
}

static void
wt_wavelength_bar_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  WtWavelengthBar *self = WT_WAVELENGTH_BAR (widget);
  gboolean overflows = g_list_model_get_n_items (G_LIST_MODEL (self->rows)) > (guint) width / PITCH;
  int arrow = overflows ? MAX (wt_widget_measure_width (self->earlier),
                               wt_widget_measure_width (self->later))
                        : 0;
  int shown = MAX ((width - 2 * arrow) / PITCH * PITCH, wt_widget_measure_width (self->window));

  gtk_widget_set_child_visible (self->earlier, overflows);
  gtk_widget_set_child_visible (self->later, overflows);
  gtk_widget_size_allocate (self->window, &(GtkAllocation){ arrow, 0, shown, height }, -1);
  if (!overflows)
    return;
  gtk_widget_size_allocate (self->earlier, &(GtkAllocation){ 0, 0, arrow, height }, -1);
  gtk_widget_size_allocate (self->later, &(GtkAllocation){ arrow + shown, 0, arrow, height }, -1);
}

/* Widths, locks and reservations leave gaps among the wavelengths by which channels are known. */
static void
list_wavelengths (WtWavelengthBar *self)
{
  const WtPlan *plan = wt_editor_get_shown_plan (self->editor);
  const WtProblem *problem = wt_editor_get_snapshot (self->editor)->problem;
  guint n_shown = MIN (wt_plan_highest_wavelength (plan), WT_MAX_CHANNELS);
  g_autoptr (GArray) before = self->in_use;

  self->in_use = g_array_new (FALSE, FALSE, sizeof (WtWavelength));
  /* By hand, there is always one more to try. */
  if (wt_editor_is_colouring (self->editor))
    n_shown = MAX (MAX (n_shown + 1, SMALLEST_PALETTE), wt_editor_get_brush (self->editor));
  else if (plan != NULL && (!wt_problem_is_plain (problem) || problem->reserved->len > 0))
    {
      wt_wavelengths_tidy (g_array_append_vals (self->in_use, plan->wavelengths, plan->n_channels),
                           NULL);
      n_shown = self->in_use->len;
    }
  if (before->len != self->in_use->len
      || (before->len > 0
          && memcmp (before->data, self->in_use->data, before->len * sizeof (WtWavelength)) != 0))
    wt_row_model_set_count (self->rows, 0);
  wt_row_model_set_count (self->rows, n_shown);
}

static void
editor_changed (WtWavelengthBar *self, WtChange changes)
{
  /* Swatches are slow to make and to remove, so they wait while the tables cover them. */
  if ((changes & (WT_CHANGED_WAVELENGTHS | WT_CHANGED_NETWORK | WT_CHANGED_TOOL))
      && gtk_widget_get_mapped (GTK_WIDGET (self)))
    list_wavelengths (self);
  if (changes & WT_CHANGED_THEME)
    wt_list_view_visit_rows (self->view, gtk_widget_queue_draw);
  if (self->chosen != find_chosen (self->editor))
    {
      self->chosen = find_chosen (self->editor);
      wt_list_view_visit_rows (self->view, mark_if_chosen);
    }
}

static void
wt_wavelength_bar_dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), WT_TYPE_WAVELENGTH_BAR);
  g_clear_object (&WT_WAVELENGTH_BAR (object)->rows);
  g_clear_pointer (&WT_WAVELENGTH_BAR (object)->in_use, g_array_unref);

  G_OBJECT_CLASS (wt_wavelength_bar_parent_class)->dispose (object);
}

static void
wt_wavelength_bar_class_init (WtWavelengthBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_wavelength_bar_dispose;
  widget_class->measure = wt_wavelength_bar_measure;
  widget_class->size_allocate = wt_wavelength_bar_size_allocate;
  wt_widget_class_set_template (widget_class, "wt-wavelength-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, WtWavelengthBar, view);
  gtk_widget_class_bind_template_child (widget_class, WtWavelengthBar, earlier);
  gtk_widget_class_bind_template_child (widget_class, WtWavelengthBar, window);
  gtk_widget_class_bind_template_child (widget_class, WtWavelengthBar, later);
  gtk_widget_class_bind_template_callback (widget_class, turn_page);
  gtk_widget_class_bind_template_callback (widget_class, set_up_swatch);
  gtk_widget_class_bind_template_callback (widget_class, bind_swatch);
  gtk_widget_class_bind_template_callback (widget_class, swatch_activated);
  gtk_widget_class_bind_template_callback (widget_class, wheel_turned);
}

static void
wt_wavelength_bar_init (WtWavelengthBar *self)
{
  self->rows = wt_row_model_new ();
  self->in_use = g_array_new (FALSE, FALSE, sizeof (WtWavelength));
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
wt_wavelength_bar_attach (WtWavelengthBar *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_WAVELENGTH_BAR (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  g_autoptr (GtkNoSelection) model =
      gtk_no_selection_new (g_object_ref (G_LIST_MODEL (self->rows)));

  self->editor = editor;
  gtk_list_view_set_model (self->view, GTK_SELECTION_MODEL (model));
  wt_signal_follow (scroll_of (self), "value-changed", scrolled, self);
  wt_signal_follow (self->rows, "items-changed", gtk_widget_queue_allocate, self);
  g_signal_connect_after (self, "map", G_CALLBACK (list_wavelengths), NULL);
  wt_editor_follow (editor, editor_changed, self);
}
