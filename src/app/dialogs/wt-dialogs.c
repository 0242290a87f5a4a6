#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-dialogs.h"
#include "app/files/wt-examples.h"
#include "app/files/wt-load.h"
#include "app/widgets/wt-widgets.h"

#define HAS_FILE_DIALOG GTK_CHECK_VERSION (4, 10, 0)

/* They came with 1.5, but lie inside their window, which had its keys too until this one. */
#define HAS_INNER_DIALOGS ADW_CHECK_VERSION (1, 7, 0)

/* What a file chooser is to ask. */
typedef struct
{
  GtkFileChooserAction action;
  const char *title;
  GFile *folder;       /* or NULL */
  const char *name;    /* NULL unless saving */
  GListModel *filters; /* or NULL */
} Question;

/* Where its answer goes. */
typedef struct
{
  GtkWindow *parent;
  GtkFileChooserAction action;
  WtFileFunc chosen;
  GStrv extensions; /* NULL unless saving */
} Chooser;

static void
chooser_free (gpointer data)
{
  Chooser *chooser = data;

  g_strfreev (chooser->extensions);
  g_free (chooser);
}

/* The file to write for the name that the user gave, or NULL. */
static GFile *
complete_name (GtkWindow *parent, GFile *file, const char *const *extensions)
{
  g_autofree char *uri = g_file_get_uri (file);
  const char *dot = strrchr (uri, '.');
  g_autofree char *given = g_ascii_strdown (dot != NULL ? dot + 1 : "", -1);
  g_autofree char *longer = g_strconcat (uri, ".", extensions[0], NULL);
  g_autoptr (GFile) completed = g_file_new_for_uri (longer);
  g_autofree char *advice = NULL;

  if (g_strv_contains (extensions, given))
    return g_object_ref (file);
  /* The user agreed to replace no other file, and a portal grants only the name that was chosen. */
  if (!g_file_query_exists (completed, NULL) && !g_file_test ("/.flatpak-info", G_FILE_TEST_EXISTS))
    return g_steal_pointer (&completed);

  advice = g_strdup_printf (_ ("Choose a name that ends in “.%s”."), extensions[0]);
  wt_show_problem (parent, _ ("Nothing Was Written"), advice);
  return NULL;
}

/* @named is NULL if the user chose none. */
static void
deliver (const Chooser *chooser, GFile *named)
{
  g_autoptr (GFile) file = NULL;

  if (named != NULL && chooser->extensions != NULL)
    file = complete_name (chooser->parent, named, (const char *const *) chooser->extensions);
  else
    g_set_object (&file, named);
  chooser->chosen (chooser->parent, file);
}

#if HAS_FILE_DIALOG

static void
chooser_finished (GObject *source, GAsyncResult *result, gpointer data)
{
  GtkFileDialog *dialog = GTK_FILE_DIALOG (source);
  Chooser *chooser = data;
  g_autoptr (GtkWindow) parent = chooser->parent;
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) named = NULL;

  if (chooser->action == GTK_FILE_CHOOSER_ACTION_OPEN)
    named = gtk_file_dialog_open_finish (dialog, result, &error);
  else if (chooser->action == GTK_FILE_CHOOSER_ACTION_SAVE)
    named = gtk_file_dialog_save_finish (dialog, result, &error);
  else
    named = gtk_file_dialog_select_folder_finish (dialog, result, &error);

  if (gtk_widget_get_visible (GTK_WIDGET (parent)))
    {
      if (g_error_matches (error, GTK_DIALOG_ERROR, GTK_DIALOG_ERROR_FAILED))
        wt_show_problem (parent, _ ("No File Was Chosen"), error->message);
      deliver (chooser, named);
    }
  chooser_free (chooser);
}

/* Takes @chooser. */
static void
show_chooser (Chooser *chooser, const Question *question)
{
  g_autoptr (GtkFileDialog) dialog = gtk_file_dialog_new ();
  g_autoptr (GCancellable) closing = g_cancellable_new ();
  GtkWindow *parent = g_object_ref (chooser->parent);

  gtk_file_dialog_set_title (dialog, question->title);
  gtk_file_dialog_set_initial_folder (dialog, question->folder);
  gtk_file_dialog_set_initial_name (dialog, question->name);
  gtk_file_dialog_set_filters (dialog, question->filters);
  g_signal_connect_object (parent, "unrealize", G_CALLBACK (g_cancellable_cancel), closing,
                           G_CONNECT_SWAPPED);
  if (question->action == GTK_FILE_CHOOSER_ACTION_OPEN)
    gtk_file_dialog_open (dialog, parent, closing, chooser_finished, chooser);
  else if (question->action == GTK_FILE_CHOOSER_ACTION_SAVE)
    gtk_file_dialog_save (dialog, parent, closing, chooser_finished, chooser);
  else
    gtk_file_dialog_select_folder (dialog, parent, closing, chooser_finished, chooser);
}

#else

#define DIALOG_KEY "wt-file-chooser"

static void
dialog_free (gpointer dialog)
{
  gtk_native_dialog_destroy (dialog);
  g_object_unref (dialog);
}

static void
chooser_responded (GtkFileChooser *dialog, int response, const Chooser *chooser)
{
  g_autoptr (GFile) named =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (dialog) : NULL;

  g_object_steal_data (G_OBJECT (chooser->parent), DIALOG_KEY);
  deliver (chooser, named);
  dialog_free (dialog);
}

/* The parent owns the dialog, which takes @chooser. */
static void
show_chooser (Chooser *chooser, const Question *question)
{
  GtkFileChooser *dialog = GTK_FILE_CHOOSER (
      gtk_file_chooser_native_new (question->title, chooser->parent, question->action, NULL, NULL));

  if (question->folder != NULL)
    gtk_file_chooser_set_current_folder (dialog, question->folder, NULL);
  if (question->name != NULL)
    gtk_file_chooser_set_current_name (dialog, question->name);
  for (guint i = 0; question->filters != NULL && i < g_list_model_get_n_items (question->filters);
       i++)
    {
      g_autoptr (GtkFileFilter) filter = g_list_model_get_item (question->filters, i);

      gtk_file_chooser_add_filter (dialog, filter);
    }
  g_signal_connect (dialog, "response", G_CALLBACK (chooser_responded), chooser);
  g_object_set_data_full (G_OBJECT (dialog), "chooser", chooser, chooser_free);
  g_object_set_data_full (G_OBJECT (chooser->parent), DIALOG_KEY, dialog, dialog_free);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

#endif

static void
choose (GtkWindow *parent,
        Question question,
        GFile *near,
        const char *const *extensions,
        WtFileFunc chosen)
{
  Chooser *chooser = g_new (Chooser, 1);
  g_autoptr (GFile) folder =
      near != NULL && !wt_is_example (near) ? g_file_get_parent (near) : NULL;

  *chooser = (Chooser){ parent, question.action, chosen, g_strdupv ((GStrv) extensions) };
  if (folder != NULL && g_file_query_exists (folder, NULL))
    question.folder = folder;
  show_chooser (chooser, &question);
}

void
wt_choose_file_to_open (GtkWindow *parent, const char *title, GFile *near, WtFileFunc chosen)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));

  g_autoptr (GListStore) filters = g_list_store_new (GTK_TYPE_FILE_FILTER);
  g_autoptr (GtkFileFilter) readable = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) any = gtk_file_filter_new ();

  gtk_file_filter_set_name (readable, _ ("Networks and traffic"));
  for (const char *const *extension = wt_list_readable_extensions (); *extension != NULL;
       extension++)
    gtk_file_filter_add_suffix (readable, *extension);
  gtk_file_filter_set_name (any, _ ("All files"));
  gtk_file_filter_add_pattern (any, "*");
  g_list_store_append (filters, readable);
  g_list_store_append (filters, any);
  choose (parent,
          (Question){ GTK_FILE_CHOOSER_ACTION_OPEN, title, .filters = G_LIST_MODEL (filters) },
          near, NULL, chosen);
}

void
wt_choose_folder (GtkWindow *parent, const char *title, GFile *near, WtFileFunc chosen)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));

  choose (parent, (Question){ GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, title }, near, NULL, chosen);
}

void
wt_choose_file_to_save (GtkWindow *parent,
                        const char *title,
                        GFile *near,
                        const char *stem,
                        const char *const *extensions,
                        WtFileFunc chosen)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));

  g_autofree char *name = g_strconcat (stem, ".", extensions[0], NULL);

  choose (parent, (Question){ GTK_FILE_CHOOSER_ACTION_SAVE, title, .name = name }, near, extensions,
          chosen);
}

static gboolean
is_default (const WtChoice *choice, const WtChoice *choices)
{
  return choice == choices || choice->appearance == ADW_RESPONSE_SUGGESTED;
}

#if HAS_INNER_DIALOGS

static GtkWidget *
show_question (GtkWindow *parent, const char *heading, const char *body, const WtChoice *choices)
{
  AdwAlertDialog *dialog = ADW_ALERT_DIALOG (adw_alert_dialog_new (heading, body));

  for (const WtChoice *choice = choices; choice->label != NULL; choice++)
    {
      adw_alert_dialog_add_response (dialog, choice->label, _ (choice->label));
      adw_alert_dialog_set_response_appearance (dialog, choice->label, choice->appearance);
      if (is_default (choice, choices))
        adw_alert_dialog_set_default_response (dialog, choice->label);
    }
  adw_alert_dialog_set_close_response (dialog, choices->label);
  adw_dialog_present (ADW_DIALOG (dialog), GTK_WIDGET (parent));
  return GTK_WIDGET (dialog);
}

static gboolean
has_inner_dialog (GtkWindow *parent)
{
  return ADW_IS_APPLICATION_WINDOW (parent)
         && adw_application_window_get_visible_dialog (ADW_APPLICATION_WINDOW (parent)) != NULL;
}

#define show_about(parent, ...) adw_show_about_dialog (GTK_WIDGET (parent), __VA_ARGS__)

#else

static GtkWidget *
show_question (GtkWindow *parent, const char *heading, const char *body, const WtChoice *choices)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  for (const WtChoice *choice = choices; choice->label != NULL; choice++)
    {
      adw_message_dialog_add_response (dialog, choice->label, _ (choice->label));
      adw_message_dialog_set_response_appearance (dialog, choice->label, choice->appearance);
      if (is_default (choice, choices))
        adw_message_dialog_set_default_response (dialog, choice->label);
    }
  adw_message_dialog_set_close_response (dialog, choices->label);
  /* The dialog still uses its parent after a response that destroys it. */
  g_object_set_data_full (G_OBJECT (dialog), "held", g_object_ref (parent), g_object_unref);
  wt_widget_mend_quirks (GTK_WIDGET (dialog));
  gtk_window_present (GTK_WINDOW (dialog));
  return GTK_WIDGET (dialog);
}

static gboolean
has_inner_dialog (GtkWindow *parent)
{
  return FALSE;
}

#define show_about adw_show_about_window

#endif

static void
answered (GObject *dialog, const char *response, const WtChoice *choices)
{
  g_autoptr (GtkWindow) parent = g_weak_ref_get (g_object_get_data (dialog, "parent"));

  for (const WtChoice *choice = choices; choice->label != NULL; choice++)
    if (g_str_equal (choice->label, response) && choice->chosen != NULL && parent != NULL
        && gtk_widget_get_visible (GTK_WIDGET (parent)))
      choice->chosen (parent);
}

static void
weak_ref_free (gpointer reference)
{
  g_weak_ref_clear (reference);
  g_free (reference);
}

void
wt_ask (GtkWindow *parent, const char *heading, const char *body, const WtChoice *choices)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (choices != NULL);

  GtkWidget *dialog = show_question (parent, heading, body, choices);
  GWeakRef *reference = g_new (GWeakRef, 1);

  /* The dialog lets go of its parent before it emits the response. It may also be the parent's
   * child, which must not keep it alive. */
  g_weak_ref_init (reference, parent);
  g_object_set_data_full (G_OBJECT (dialog), "parent", reference, weak_ref_free);
  g_signal_connect (dialog, "response", G_CALLBACK (answered), (gpointer) choices);
}

void
wt_show_problem (GtkWindow *parent, const char *heading, const char *body)
{
  static const WtChoice close[] = { { N_ ("_Close") }, { NULL } };

  g_return_if_fail (GTK_IS_WINDOW (parent));

  wt_ask (parent, heading, body, close);
}

void
wt_show_about (GtkWindow *parent)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));

  show_about (
      parent, "application-name", _ ("Wavetree"), "application-icon", WT_APP_ID, "version",
      WT_VERSION, "developer-name", _ ("The Wavetree developers"), "license-type",
      GTK_LICENSE_GPL_3_0, "comments",
      _ ("Plans the wavelengths of filterless optical trees, and proves that no fewer would do.\n\n"
         "It implements the algorithms of Hugo Boulier, David Coudert, Frédéric Havet and François "
         "Pirot (arXiv:2603.02400), and solves integer programs with GLPK."),
      /* Translators: say who or what made the translation. */
      "translator-credits", _ ("translator-credits"), NULL);
}

void
wt_show_built_window (GtkWindow *parent, const char *name)
{
  g_autofree char *path = g_strconcat (WT_RESOURCE_PATH "/", name, NULL);
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (path);

  g_return_if_fail (GTK_IS_WINDOW (parent));

  wt_present_dialog (parent, GTK_WINDOW (gtk_builder_get_object (builder, "window")));
}

gboolean
wt_has_dialog (GtkWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  g_return_val_if_fail (GTK_IS_WINDOW (parent), FALSE);

  for (const GList *window = windows; window != NULL; window = window->next)
    if (gtk_window_get_transient_for (window->data) == parent
        && gtk_widget_get_visible (window->data))
      return TRUE;
  return has_inner_dialog (parent);
}

void
wt_present_dialog (GtkWindow *parent, GtkWindow *dialog)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (GTK_IS_WINDOW (dialog));

  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys), gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_Escape, 0),
                                                        gtk_named_action_new ("window.close")));
  gtk_widget_add_controller (GTK_WIDGET (dialog), keys);
  gtk_window_set_transient_for (dialog, parent);
  gtk_window_set_modal (dialog, TRUE);
  gtk_window_set_destroy_with_parent (dialog, TRUE);
  wt_widget_mend_quirks (GTK_WIDGET (dialog));
  gtk_window_present (dialog);
}
