#include "config.h"

#include "app/files/wt-recent.h"
#include "app/widgets/wt-widgets.h"
#include "model/wt-signal.h"

#define APP_NAME "Wavetree"
#define MAX_LISTED 10

void
wt_recent_add (GFile *file, gboolean native)
{
  g_return_if_fail (G_IS_FILE (file));

  g_autofree char *uri = g_file_get_uri (file);
  GtkRecentData data = {
    .mime_type = (char *) (native ? "application/x-wavetree" : "text/plain"),
    .app_name = (char *) APP_NAME,
    .app_exec = (char *) "wavetree %u",
  };

  if (g_mkdir_with_parents (g_get_user_data_dir (), 0700) == 0)
    gtk_recent_manager_add_full (gtk_recent_manager_get_default (), uri, &data);
}

static int
compare_newest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *) b),
                              gtk_recent_info_get_modified ((GtkRecentInfo *) a));
}

static void
fill_menu (GMenu *menu)
{
  GList *items = g_list_sort (gtk_recent_manager_get_items (gtk_recent_manager_get_default ()),
                              compare_newest_first);

  g_menu_remove_all (menu);
  for (GList *item = items;
       item != NULL && g_menu_model_get_n_items (G_MENU_MODEL (menu)) < MAX_LISTED;
       item = item->next)
    if (gtk_recent_info_has_application (item->data, APP_NAME)
        && (!gtk_recent_info_is_local (item->data) || gtk_recent_info_exists (item->data)))
      wt_menu_append_choice (menu, gtk_recent_info_get_display_name (item->data), "win.open-uri",
                             g_variant_new_string (gtk_recent_info_get_uri (item->data)));
  g_list_free_full (items, (GDestroyNotify) gtk_recent_info_unref);
}

void
wt_recent_keep_menu (GMenu *menu)
{
  g_return_if_fail (G_IS_MENU (menu));

  wt_signal_follow (gtk_recent_manager_get_default (), "changed", fill_menu, menu);
  fill_menu (menu);
}
