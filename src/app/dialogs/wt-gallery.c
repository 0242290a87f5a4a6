#include "app/dialogs/wt-gallery.h"
#include "app/dialogs/wt-example-card.h"
#include "app/files/wt-examples.h"
#include "app/widgets/wt-widgets.h"

struct _WtGallery
{
  AdwWindow parent_instance;

  GtkFlowBox *cards;

  GStrv names;
};

G_DEFINE_FINAL_TYPE (WtGallery, wt_gallery, ADW_TYPE_WINDOW)

static void
card_activated (WtGallery *self, GtkFlowBoxChild *card)
{
  gtk_widget_activate_action (GTK_WIDGET (gtk_window_get_transient_for (GTK_WINDOW (self))),
                              "win.open-example", "s",
                              self->names[gtk_flow_box_child_get_index (card)]);
  gtk_window_close (GTK_WINDOW (self));
}

static void
wt_gallery_finalize (GObject *object)
{
  g_strfreev (WT_GALLERY (object)->names);

  G_OBJECT_CLASS (wt_gallery_parent_class)->finalize (object);
}

static void
wt_gallery_class_init (WtGalleryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = wt_gallery_finalize;
  wt_widget_class_set_template (widget_class, "wt-gallery.ui");
  gtk_widget_class_bind_template_child (widget_class, WtGallery, cards);
  gtk_widget_class_bind_template_callback (widget_class, card_activated);
}

static void
wt_gallery_init (WtGallery *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->names = wt_list_examples ();
  for (GStrv name = self->names; *name != NULL; name++)
    gtk_flow_box_append (self->cards, wt_example_card_new (*name));
}

GtkWindow *
wt_gallery_new (void)
{
  return g_object_new (WT_TYPE_GALLERY, NULL);
}
