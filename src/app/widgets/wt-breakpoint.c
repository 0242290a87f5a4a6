#include "app/widgets/wt-breakpoint.h"

#include "app/widgets/wt-widgets.h"

struct _WtBreakpoint
{
  AdwBin parent_instance;

  int threshold;
  int wide_minimum; /* as last measured while it was wide */
  gboolean narrow;
};

G_DEFINE_FINAL_TYPE (WtBreakpoint, wt_breakpoint, ADW_TYPE_BIN)

typedef enum
{
  PROP_THRESHOLD = 1,
  PROP_NARROW,
  N_PROPERTIES,
} Property;

static GParamSpec *properties[N_PROPERTIES];

static gboolean
should_be_narrow (WtBreakpoint *self)
{
  return gtk_widget_get_width (GTK_WIDGET (self)) < MAX (self->threshold, self->wide_minimum);
}

static gboolean
follow_width (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  WtBreakpoint *self = WT_BREAKPOINT (widget);

  if (self->narrow != should_be_narrow (self))
    {
      self->narrow = !self->narrow;
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_NARROW]);
    }
  return G_SOURCE_REMOVE;
}

static void
wt_breakpoint_measure (GtkWidget *widget,
                       GtkOrientation orientation,
                       int for_size,
                       int *minimum,
                       int *natural,
                       int *minimum_baseline,
                       int *natural_baseline)
{
  gtk_widget_measure (adw_bin_get_child (ADW_BIN (widget)), orientation, -1, NULL, natural, NULL,
                      NULL);
  *minimum = 0;
}

static void
wt_breakpoint_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  WtBreakpoint *self = WT_BREAKPOINT (widget);
  GtkWidget *child = adw_bin_get_child (ADW_BIN (widget));
  int least_width = wt_widget_measure_width (child);
  int least_height;

  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, MAX (width, least_width), &least_height,
                      NULL, NULL, NULL);
  gtk_widget_allocate (child, MAX (width, least_width), MAX (height, least_height), -1, NULL);
  if (!self->narrow)
    self->wide_minimum = least_width;
  if (self->narrow != should_be_narrow (self))
    gtk_widget_add_tick_callback (widget, follow_width, NULL, NULL);
}

static void
wt_breakpoint_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_NARROW)
    g_value_set_boolean (value, WT_BREAKPOINT (object)->narrow);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
wt_breakpoint_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_THRESHOLD)
    WT_BREAKPOINT (object)->threshold = g_value_get_int (value);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
wt_breakpoint_class_init (WtBreakpointClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = wt_breakpoint_get_property;
  object_class->set_property = wt_breakpoint_set_property;
  widget_class->measure = wt_breakpoint_measure;
  widget_class->size_allocate = wt_breakpoint_size_allocate;
  properties[PROP_THRESHOLD] = g_param_spec_int ("threshold", NULL, NULL, 0, G_MAXINT, 0,
                                                 G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS);
  properties[PROP_NARROW] =
      g_param_spec_boolean ("narrow", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPERTIES, properties);
}

static void
wt_breakpoint_init (WtBreakpoint *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}

gboolean
wt_breakpoint_is_narrow (WtBreakpoint *self)
{
  g_return_val_if_fail (WT_IS_BREAKPOINT (self), FALSE);

  return self->narrow;
}
