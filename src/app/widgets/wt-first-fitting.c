#include "app/widgets/wt-first-fitting.h"

struct _WtFirstFitting
{
  GtkWidget parent_instance;
};

G_DEFINE_FINAL_TYPE (WtFirstFitting, wt_first_fitting, GTK_TYPE_WIDGET)

static void
wt_first_fitting_measure (GtkWidget *widget,
                          GtkOrientation orientation,
                          int for_size,
                          int *minimum,
                          int *natural,
                          int *minimum_baseline,
                          int *natural_baseline)
{
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      int least;
      int wanted;

      gtk_widget_measure (child, orientation, -1, &least, &wanted, NULL, NULL);
      *minimum = orientation == GTK_ORIENTATION_HORIZONTAL ? least : MAX (*minimum, least);
      *natural = MAX (*natural, wanted);
    }
}

static void
wt_first_fitting_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  gboolean found = FALSE;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      int wanted;
      gboolean shown;

      gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &wanted, NULL, NULL);
      shown = !found && (wanted <= width || gtk_widget_get_next_sibling (child) == NULL);
      gtk_widget_set_child_visible (child, shown);
      if (shown)
        gtk_widget_allocate (child, width, height, -1, NULL);
      found |= shown;
    }
}

static void
wt_first_fitting_dispose (GObject *object)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (object))) != NULL)
    gtk_widget_unparent (child);

  G_OBJECT_CLASS (wt_first_fitting_parent_class)->dispose (object);
}

static void
wt_first_fitting_class_init (WtFirstFittingClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = wt_first_fitting_dispose;
  GTK_WIDGET_CLASS (klass)->measure = wt_first_fitting_measure;
  GTK_WIDGET_CLASS (klass)->size_allocate = wt_first_fitting_size_allocate;
}

static void
wt_first_fitting_init (WtFirstFitting *self)
{
}
