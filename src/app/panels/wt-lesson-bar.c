#include "config.h"

#include <glib/gi18n.h>

#include "app/panels/wt-lesson-bar.h"
#include "app/widgets/wt-widgets.h"

/* While playing, a step stays for as long as its sentence takes to read. */
#define STEP_MS 1200
#define CHARACTER_MS 35

struct _WtLessonBar
{
  AdwBin parent_instance;

  GtkMenuButton *algorithm;
  GtkWidget *root_box;
  GtkDropDown *root;
  GtkToggleButton *play;
  GtkLabel *counter;
  GtkLabel *sentence;

  WtEditor *editor;
  WtLesson *lesson;
  WtNetwork *listed; /* whose nodes the root can be chosen from */
  gboolean syncing;
  guint timer;
};

G_DEFINE_FINAL_TYPE (WtLessonBar, wt_lesson_bar, ADW_TYPE_BIN)

static void
list_roots (WtLessonBar *self)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  g_autoptr (GtkStringList) names = NULL;

  if (self->listed != NULL && wt_network_shares_items (self->listed, network, WT_ITEM_NODE))
    return;
  g_clear_pointer (&self->listed, wt_network_unref);
  self->listed = wt_network_ref (network);
  /* Translators: the algorithm chooses the root. */
  names = gtk_string_list_new ((const char *[]){ _ ("Automatic"), NULL });
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    gtk_string_list_append (names, wt_network_node (network, node)->name);
  gtk_drop_down_set_model (self->root, G_LIST_MODEL (names));
}

static void
show_root (WtLessonBar *self)
{
  WtNode root = wt_lesson_get_root (self->lesson);

  self->syncing = TRUE;
  list_roots (self);
  gtk_drop_down_set_selected (self->root, root != WT_NO_NODE ? root + 1 : 0);
  self->syncing = FALSE;
}

static void
root_chosen (WtLessonBar *self)
{
  guint position = gtk_drop_down_get_selected (self->root);

  if (!self->syncing && position != GTK_INVALID_LIST_POSITION)
    wt_lesson_set_root (self->lesson, position > 0 ? position - 1 : WT_NO_NODE);
}

static void
play_next (gpointer user_data)
{
  WtLessonBar *self = user_data;

  self->timer = 0;
  wt_lesson_advance (self->lesson, 1);
}

static void
keep_playing (WtLessonBar *self)
{
  guint n_characters = (guint) g_utf8_strlen (gtk_label_get_text (self->sentence), -1);

  g_clear_handle_id (&self->timer, g_source_remove);
  if (!gtk_toggle_button_get_active (self->play))
    return;
  if (wt_lesson_can_advance (self->lesson, 1))
    self->timer = g_timeout_add_once (STEP_MS + CHARACTER_MS * n_characters, play_next, self);
  else
    gtk_toggle_button_set_active (self->play, FALSE);
}

static void
play_toggled (WtLessonBar *self)
{
  gboolean playing = gtk_toggle_button_get_active (self->play);

  gtk_button_set_icon_name (GTK_BUTTON (self->play), playing ? "media-playback-pause-symbolic"
                                                             : "media-playback-start-symbolic");
  if (playing && !wt_lesson_can_advance (self->lesson, 1))
    wt_lesson_advance (self->lesson, G_MININT);
  keep_playing (self);
}

static void
editor_changed (WtLessonBar *self, WtChange changes)
{
  const WtWalkthrough *walkthrough = wt_lesson_get_walkthrough (self->lesson);
  const WtTrace *trace = wt_lesson_get_trace (self->lesson);
  guint position = wt_lesson_get_position (self->lesson);
  g_autofree char *counter = NULL;

  if (!(changes & WT_CHANGED_LESSON))
    return;
  gtk_widget_set_visible (GTK_WIDGET (self), walkthrough != NULL);
  if (walkthrough != NULL)
    {
      gtk_menu_button_set_label (self->algorithm, _ (walkthrough->title));
      gtk_widget_set_visible (self->root_box, walkthrough->takes_root);
      if (walkthrough->takes_root)
        show_root (self);
    }
  if (trace != NULL)
    counter = g_strdup_printf (_ ("Step %u of %u"), position + 1, wt_trace_get_n_steps (trace));
  gtk_label_set_text (self->counter, counter != NULL ? counter : "");
  if (wt_editor_get_snapshot (self->editor)->problem->n_channels == 0)
    gtk_label_set_text (
        self->sentence,
        _ ("The algorithm needs requests to work on. Add some, or open an example."));
  else
    gtk_label_set_text (self->sentence, trace != NULL
                                            ? wt_trace_get_step (trace, position)->sentence
                                            : _ ("The algorithm is running…"));
  keep_playing (self);
}

static void
wt_lesson_bar_dispose (GObject *object)
{
  WtLessonBar *self = WT_LESSON_BAR (object);

  self->syncing = TRUE;
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->listed, wt_network_unref);

  G_OBJECT_CLASS (wt_lesson_bar_parent_class)->dispose (object);
}

static void
wt_lesson_bar_class_init (WtLessonBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_lesson_bar_dispose;
  wt_widget_class_set_template (widget_class, "wt-lesson-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, WtLessonBar, algorithm);
  gtk_widget_class_bind_template_child (widget_class, WtLessonBar, root_box);
  gtk_widget_class_bind_template_child (widget_class, WtLessonBar, root);
  gtk_widget_class_bind_template_child (widget_class, WtLessonBar, play);
  gtk_widget_class_bind_template_child (widget_class, WtLessonBar, counter);
  gtk_widget_class_bind_template_child (widget_class, WtLessonBar, sentence);
  gtk_widget_class_bind_template_callback (widget_class, root_chosen);
  gtk_widget_class_bind_template_callback (widget_class, play_toggled);
}

static void
wt_lesson_bar_init (WtLessonBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
wt_lesson_bar_attach (WtLessonBar *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_LESSON_BAR (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  self->editor = editor;
  self->lesson = wt_editor_get_lesson (editor);
  gtk_menu_button_set_menu_model (self->algorithm, wt_menu_by_id ("lessons"));
  wt_editor_follow (editor, editor_changed, self);
}
