#include "config.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

#include "app/dialogs/wt-dialogs.h"
#include "app/files/wt-examples.h"
#include "app/files/wt-recent.h"
#include "app/widgets/wt-widgets.h"
#include "app/window/wt-window.h"
#include "app/wt-application.h"
#include "app/wt-settings.h"
#include "solve/wt-solve.h"

#define EXIT_BAD_USAGE 2

struct _WtApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (WtApplication, wt_application, ADW_TYPE_APPLICATION)

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  wt_window_open_new (application);
}

/* Each window asks about its own unsaved work. */
static void
quit (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (application));

  for (const GList *window = windows; window != NULL; window = window->next)
    gtk_window_close (window->data);
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  wt_show_about (gtk_application_get_active_window (application));
}

static void
show_help (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  wt_show_built_window (gtk_application_get_active_window (application), "help.ui");
}

static void
show_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  wt_show_built_window (gtk_application_get_active_window (application), "shortcuts.ui");
}

static void
add_actions (WtApplication *self)
{
  static const GActionEntry entries[] = {
    { "new-window", new_window },    { "quit", quit },
    { "about", show_about },         { "help", show_help },
    { "shortcuts", show_shortcuts },
  };
  static const char *const settings[] = { "colour-scheme", "snap", "show-sidebar", "show-lengths",
                                          "request-order" };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (wt_settings_get (), settings[i]);

      g_action_map_add_action (G_ACTION_MAP (self), action);
    }
}

static void
fill_menus (void)
{
  guint n_items;
  const WtWalkthrough *walkthroughs = wt_list_walkthroughs (&n_items);
  const WtGrid *grids;

  for (guint i = 0; i < n_items; i++)
    wt_menu_append_choice (G_MENU (wt_menu_by_id ("lessons")), _ (walkthroughs[i].title),
                           "win.lesson", g_variant_new_string (walkthroughs[i].name));

  grids = wt_list_grid_presets (&n_items);
  for (guint i = 0; i < n_items; i++)
    {
      g_autofree char *label =
          grids[i].flexible
              ? g_strdup (_ ("Flexible, in Slots of 12.5 GHz"))
              : g_strdup_printf (
                  ngettext ("%u Channel at %g GHz", "%u Channels at %g GHz", grids[i].n_channels),
                  grids[i].n_channels, grids[i].spacing_ghz);
      g_autofree char *name = wt_grid_get_name (&grids[i]);

      wt_menu_append_choice (G_MENU (wt_menu_by_id ("grids")), label, "win.grid",
                             g_variant_new_string (name));
    }
}

static void
follow_colour_scheme (WtApplication *self)
{
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_settings_get_enum (wt_settings_get (), "colour-scheme"));
}

/* The drafts stay, so the next launch brings the unsaved work back. */
static gboolean
terminate (gpointer application)
{
  const GList *windows;

  while ((windows = gtk_application_get_windows (application)) != NULL)
    wt_window_abandon (windows->data);
  return G_SOURCE_CONTINUE;
}

static void
wt_application_startup (GApplication *application)
{
  WtApplication *self = WT_APPLICATION (application);

  G_APPLICATION_CLASS (wt_application_parent_class)->startup (application);

  g_set_application_name (_ ("Wavetree"));
  gtk_window_set_default_icon_name (WT_APP_ID);
  add_actions (self);
  fill_menus ();
  wt_recent_keep_menu (G_MENU (wt_menu_by_id ("recent")));
  wt_signal_follow (wt_settings_get (), "changed::colour-scheme", follow_colour_scheme, self);
  follow_colour_scheme (self);
  g_unix_signal_add (SIGTERM, terminate, self);
  g_unix_signal_add (SIGINT, terminate, self);
  g_unix_signal_add (SIGHUP, terminate, self);
}

/* Returns whether there was anything to recover. */
static gboolean
recover_drafts (GApplication *application)
{
  g_autoptr (GPtrArray) orphans = wt_draft_slot_claim_orphans ();

  for (guint i = 0; i < orphans->len; i++)
    wt_window_recover (wt_window_open_new (GTK_APPLICATION (application)),
                       g_ptr_array_index (orphans, i));
  return orphans->len > 0;
}

static void
wt_application_activate (GApplication *application)
{
  if (!recover_drafts (application))
    wt_window_open_new (GTK_APPLICATION (application));
}

static void
wt_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  gboolean recovered = recover_drafts (application);

  for (int i = 0; i < n_files; i++)
    {
      GtkWindow *window = gtk_application_get_active_window (GTK_APPLICATION (application));

      /* An example must not cover the work that has just come back. */
      if (!recovered || !wt_is_example (files[i]))
        wt_window_open_file (window != NULL ? WT_WINDOW (window)
                                            : wt_window_open_new (GTK_APPLICATION (application)),
                             files[i]);
    }
}

static int
open_example (GApplication *application, const char *name)
{
  g_auto (GStrv) names = wt_list_examples ();
  g_autofree char *list = g_strjoinv (", ", names);
  g_autoptr (GFile) file = wt_example_file (name);
  g_autoptr (GError) error = NULL;

  if (!g_strv_contains ((const char *const *) names, name))
    {
      g_printerr (_ ("There is no example “%s”. The examples are: %s\n"), name, list);
      return EXIT_BAD_USAGE;
    }
  if (!g_application_register (application, NULL, &error))
    {
      g_printerr ("%s\n", error->message);
      return EXIT_FAILURE;
    }
  g_application_open (application, &file, 1, "");
  return EXIT_SUCCESS;
}

static int
wt_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  const char *example;

  if (g_variant_dict_contains (options, "version"))
    {
      g_print ("wavetree %s\n", WT_VERSION);
      return EXIT_SUCCESS;
    }
  if (g_variant_dict_lookup (options, "example", "&s", &example))
    return open_example (application, example);
  return -1;
}

static void
wt_application_class_init (WtApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = wt_application_startup;
  application_class->activate = wt_application_activate;
  application_class->open = wt_application_open;
  application_class->handle_local_options = wt_application_handle_local_options;
}

static void
wt_application_init (WtApplication *self)
{
  GApplication *application = G_APPLICATION (self);

  g_application_set_option_context_parameter_string (application, _ ("[FILE…]"));
  g_application_set_option_context_summary (
      application, _ ("Plan the wavelengths of a filterless optical network."));
  g_application_add_main_option (application, "example", 0, 0, G_OPTION_ARG_STRING,
                                 _ ("Open an example, such as five-cycle"), _ ("NAME"));
  g_application_add_main_option (application, "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
}

WtApplication *
wt_application_new (void)
{
  return g_object_new (WT_TYPE_APPLICATION, "application-id", WT_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}
