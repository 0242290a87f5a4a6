#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-dialogs.h"
#include "app/files/wt-examples.h"
#include "app/files/wt-load.h"
#include "app/widgets/wt-widgets.h"

#define CHOOSER_KEY "wt-chooser"

typedef struct
{
  GtkFileChooserNative *dialog;
  WtFileFunc chosen;
  GStrv extensions; /* NULL unless saving */
} Chooser;

static void
chooser_free (Chooser *chooser)
{
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (chooser->dialog));
  g_object_unref (chooser->dialog);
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

static void
chooser_responded (GtkWindow *parent, int response)
{
  Chooser *chooser = g_object_steal_data (G_OBJECT (parent), CHOOSER_KEY);
  g_autoptr (GFile) named = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser->dialog))
                                : NULL;
  g_autoptr (GFile) file =
      named != NULL && chooser->extensions != NULL
          ? complete_name (parent, named, (const char *const *) chooser->extensions)
          : g_steal_pointer (&named);

  chooser->chosen (parent, file);
  chooser_free (chooser);
}

/* The parent owns the chooser. */
static Chooser *
chooser_new (GtkWindow *parent,
             const char *title,
             GtkFileChooserAction action,
             GFile *near,
             WtFileFunc chosen)
{
  Chooser *chooser = g_new0 (Chooser, 1);
  g_autoptr (GFile) folder =
      near != NULL && !wt_is_example (near) ? g_file_get_parent (near) : NULL;

  chooser->dialog = gtk_file_chooser_native_new (title, parent, action, NULL, NULL);
  chooser->chosen = chosen;
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser->dialog), TRUE);
  if (folder != NULL && g_file_query_exists (folder, NULL))
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser->dialog), folder, NULL);
  g_signal_connect_swapped (chooser->dialog, "response", G_CALLBACK (chooser_responded), parent);
  g_object_set_data_full (G_OBJECT (parent), CHOOSER_KEY, chooser, (GDestroyNotify) chooser_free);
  return chooser;
}

void
wt_choose_file_to_open (GtkWindow *parent, const char *title, GFile *near, WtFileFunc chosen)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));

  Chooser *chooser = chooser_new (parent, title, GTK_FILE_CHOOSER_ACTION_OPEN, near, chosen);
  g_autoptr (GtkFileFilter) readable = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) any = gtk_file_filter_new ();

  gtk_file_filter_set_name (readable, _ ("Networks and traffic"));
  for (const char *const *extension = wt_list_readable_extensions (); *extension != NULL;
       extension++)
    gtk_file_filter_add_suffix (readable, *extension);
  gtk_file_filter_set_name (any, _ ("All files"));
  gtk_file_filter_add_pattern (any, "*");
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser->dialog), readable);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser->dialog), any);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser->dialog));
}

void
wt_choose_folder (GtkWindow *parent, const char *title, GFile *near, WtFileFunc chosen)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));

  Chooser *chooser =
      chooser_new (parent, title, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, near, chosen);

  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser->dialog));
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

  Chooser *chooser = chooser_new (parent, title, GTK_FILE_CHOOSER_ACTION_SAVE, near, chosen);
  g_autofree char *name = g_strconcat (stem, ".", extensions[0], NULL);

  chooser->extensions = g_strdupv ((GStrv) extensions);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser->dialog), name);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser->dialog));
}

static void
answered (AdwMessageDialog *dialog, const char *response, const WtChoice *choices)
{
  GtkWindow *parent = g_object_get_data (G_OBJECT (dialog), "parent");

  for (const WtChoice *choice = choices; choice->label != NULL; choice++)
    if (g_str_equal (choice->label, response) && choice->chosen != NULL
        && gtk_widget_get_visible (GTK_WIDGET (parent)))
      choice->chosen (parent);
}

void
wt_ask (GtkWindow *parent, const char *heading, const char *body, const WtChoice *choices)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (choices != NULL);

  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  for (const WtChoice *choice = choices; choice->label != NULL; choice++)
    {
      adw_message_dialog_add_response (dialog, choice->label, _ (choice->label));
      adw_message_dialog_set_response_appearance (dialog, choice->label, choice->appearance);
      if (choice == choices || choice->appearance == ADW_RESPONSE_SUGGESTED)
        adw_message_dialog_set_default_response (dialog, choice->label);
    }
  adw_message_dialog_set_close_response (dialog, choices->label);
  /* The dialog lets go of its parent before it emits the response. */
  g_object_set_data_full (G_OBJECT (dialog), "parent", g_object_ref (parent), g_object_unref);
  g_signal_connect (dialog, "response", G_CALLBACK (answered), (gpointer) choices);
  wt_widget_mend_quirks (GTK_WIDGET (dialog));
  gtk_window_present (GTK_WINDOW (dialog));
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

  adw_show_about_window (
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
  return FALSE;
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
