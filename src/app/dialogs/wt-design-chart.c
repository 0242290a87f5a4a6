#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs/wt-design-chart.h"
#include "app/widgets/wt-widgets.h"

#define LINE_HEIGHT 18.0
#define TOP (2.6 * LINE_HEIGHT)
#define BOTTOM (2 * LINE_HEIGHT + 2)
#define LEAST_HEIGHT 120
#define USUAL_HEIGHT 236
#define DOT_RADIUS 4.5
#define RING_RADIUS 8.5

struct _WtDesignChart
{
  GtkWidget parent_instance;

  WtDesignResult *result; /* or NULL */
  guint marked;
  WtTheme theme;
  guint capacity;
  guint ceiling; /* the count at the top of the plot */
};

G_DEFINE_FINAL_TYPE (WtDesignChart, wt_design_chart, GTK_TYPE_WIDGET)

/* Today has the first column, and each number of filters one of the others. */
static guint
column_of (const WtDesignChart *self, guint place)
{
  return place == WT_DESIGN_TODAY
             ? 0
             : g_array_index (self->result->options, WtDesignOption, place - 1).max_added + 1;
}

static double
column_width (WtDesignChart *self)
{
  return gtk_widget_get_width (GTK_WIDGET (self))
         / (column_of (self, self->result->options->len) + 1.0);
}

static double
y_of_count (WtDesignChart *self, guint count)
{
  double base = gtk_widget_get_height (GTK_WIDGET (self)) - BOTTOM;

  return round (base - (base - TOP) * count / self->ceiling) + 0.5;
}

static WtPoint
locate (WtDesignChart *self, guint place)
{
  return (
      WtPoint){ (column_of (self, place) + 0.5) * column_width (self),
                y_of_count (self, wt_design_list_get (self->result, place)->plan->n_wavelengths) };
}

static void
set_ink (cairo_t *cr, WtColour ink)
{
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, ink.alpha);
}

static void
stroke_across (cairo_t *cr, double from, double to, double y, WtColour ink)
{
  set_ink (cr, ink);
  cairo_move_to (cr, from, y);
  cairo_line_to (cr, to, y);
  cairo_stroke (cr);
}

static void
paint_plot (WtDesignChart *self, cairo_t *cr, const WtInks *inks)
{
  double width = gtk_widget_get_width (GTK_WIDGET (self));
  double limit = y_of_count (self, MIN (self->capacity, self->ceiling));

  set_ink (cr, wt_colour_fade (inks->accent, 0.08));
  cairo_rectangle (cr, 0, limit, width, y_of_count (self, 0) - limit);
  cairo_fill (cr);
  cairo_set_line_width (cr, 1);
  stroke_across (cr, 0, width, y_of_count (self, 0), inks->muted);
  cairo_set_dash (cr, (double[]){ 5, 4 }, 2, 0);
  if (self->capacity <= self->ceiling)
    stroke_across (cr, 0, width, limit, inks->alarm);
  cairo_set_dash (cr, NULL, 0, 0);

  cairo_set_line_width (cr, 2);
  set_ink (cr, inks->accent);
  for (guint place = WT_DESIGN_TODAY + 1; place < wt_design_list_count (self->result); place++)
    cairo_line_to (cr, locate (self, place).x, locate (self, place).y);
  cairo_stroke (cr);

  for (guint place = 0; place < wt_design_list_count (self->result); place++)
    {
      WtPoint at = locate (self, place);

      set_ink (cr, wt_design_list_get (self->result, place)->fits ? inks->accent : inks->alarm);
      if (place == WT_DESIGN_TODAY)
        cairo_rectangle (cr, at.x - DOT_RADIUS, at.y - DOT_RADIUS, 2 * DOT_RADIUS, 2 * DOT_RADIUS);
      else
        cairo_arc (cr, at.x, at.y, DOT_RADIUS, 0, 2 * G_PI);
      cairo_fill (cr);
      if (place == self->marked)
        cairo_arc (cr, at.x, at.y, RING_RADIUS, 0, 2 * G_PI);
      cairo_stroke (cr);
    }
}

static void
write_labels (WtDesignChart *self, GtkSnapshot *frame, const WtInks *inks)
{
  GtkWidget *widget = GTK_WIDGET (self);
  g_autoptr (PangoLayout) plain = wt_widget_create_layout (widget, 0.85, PANGO_WEIGHT_NORMAL);
  g_autoptr (PangoLayout) bold = wt_widget_create_layout (widget, 0.9, PANGO_WEIGHT_BOLD);
  g_autofree char *capacity = g_strdup_printf (_ ("The grid holds %u"), self->capacity);
  double width = gtk_widget_get_width (widget);
  double column = column_width (self);
  double base = y_of_count (self, 0) + 2;
  double limit = self->capacity <= self->ceiling ? y_of_count (self, self->capacity) : LINE_HEIGHT;
  double last = locate (self, self->result->options->len).y;

  /* The capacity keeps clear of the last count, which stands above its dot. */
  if (last > limit - RING_RADIUS - LINE_HEIGHT && last < limit + RING_RADIUS + LINE_HEIGHT)
    limit = MAX (MIN (limit, last - RING_RADIUS - LINE_HEIGHT), LINE_HEIGHT);
  wt_render_text (frame, bold, _ ("Wavelengths"), &GRAPHENE_RECT_INIT (0, 0, width, LINE_HEIGHT), 0,
                  inks->ink);
  wt_render_text (frame, plain, capacity,
                  &GRAPHENE_RECT_INIT (0, limit - LINE_HEIGHT, width, LINE_HEIGHT), 1, inks->alarm);
  wt_render_text (frame, plain, _ ("New filters"),
                  &GRAPHENE_RECT_INIT (column, base + LINE_HEIGHT, width - column, LINE_HEIGHT),
                  0.5F, inks->muted);
  for (guint place = 0; place < wt_design_list_count (self->result); place++)
    {
      WtPoint at = locate (self, place);
      graphene_rect_t area = GRAPHENE_RECT_INIT (at.x - column / 2, base, column, LINE_HEIGHT);
      g_autofree char *count =
          g_strdup_printf ("%u", wt_design_list_get (self->result, place)->plan->n_wavelengths);
      g_autofree char *tick = place == WT_DESIGN_TODAY
                                  ? g_strdup (_ ("Today"))
                                  : g_strdup_printf ("%u", column_of (self, place) - 1);

      wt_render_text (frame, plain, tick, &area, 0.5F, inks->ink);
      area.origin.y = (float) (at.y - RING_RADIUS - LINE_HEIGHT);
      wt_render_text (frame, bold, count, &area, 0.5F, inks->ink);
    }
}

static void
wt_design_chart_snapshot (GtkWidget *widget, GtkSnapshot *frame)
{
  WtDesignChart *self = WT_DESIGN_CHART (widget);
  WtInks inks = wt_theme_inks (&self->theme);
  cairo_t *cr;

  if (self->result == NULL)
    return;
  cr = gtk_snapshot_append_cairo (frame, &GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget),
                                                              gtk_widget_get_height (widget)));
  paint_plot (self, cr, &inks);
  cairo_destroy (cr);
  write_labels (self, frame, &inks);
}

static void
wt_design_chart_measure (GtkWidget *widget,
                         GtkOrientation orientation,
                         int for_size,
                         int *minimum,
                         int *natural,
                         int *minimum_baseline,
                         int *natural_baseline)
{
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    return;
  *minimum = LEAST_HEIGHT;
  *natural = USUAL_HEIGHT;
}

static void
wt_design_chart_finalize (GObject *object)
{
  g_clear_pointer (&WT_DESIGN_CHART (object)->result, wt_design_result_free);

  G_OBJECT_CLASS (wt_design_chart_parent_class)->finalize (object);
}

static void
wt_design_chart_class_init (WtDesignChartClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = wt_design_chart_finalize;
  GTK_WIDGET_CLASS (klass)->measure = wt_design_chart_measure;
  GTK_WIDGET_CLASS (klass)->snapshot = wt_design_chart_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
wt_design_chart_init (WtDesignChart *self)
{
}

/* A grid far larger than any count is left off the plot, which it would flatten. */
static void
choose_scale (WtDesignChart *self)
{
  self->capacity = wt_network_header (self->result->before->snapshot->network)->grid.n_channels;
  self->ceiling = 1;
  for (guint place = 0; place < wt_design_list_count (self->result); place++)
    self->ceiling =
        MAX (self->ceiling, wt_design_list_get (self->result, place)->plan->n_wavelengths);
  if (self->capacity <= 3 * self->ceiling)
    self->ceiling = MAX (self->ceiling, self->capacity);
}

void
wt_design_chart_show (WtDesignChart *self,
                      const WtDesignResult *result,
                      guint marked,
                      const WtTheme *theme)
{
  g_return_if_fail (WT_IS_DESIGN_CHART (self));
  g_return_if_fail (theme != NULL);

  g_clear_pointer (&self->result, wt_design_result_free);
  self->marked = marked;
  self->theme = *theme;
  if (result != NULL)
    {
      self->result = wt_design_result_copy (result);
      choose_scale (self);
    }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

guint
wt_design_chart_pick (WtDesignChart *self, double x)
{
  g_return_val_if_fail (WT_IS_DESIGN_CHART (self), WT_NO_INDEX);

  guint nearest = WT_NO_INDEX;

  for (guint place = 0; place < wt_design_list_count (self->result); place++)
    if (nearest == WT_NO_INDEX
        || fabs (locate (self, place).x - x) < fabs (locate (self, nearest).x - x))
      nearest = place;
  return nearest;
}
