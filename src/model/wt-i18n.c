#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "model/wt-i18n.h"

char *
wt_find_in_build_folder (const char *name)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : "/");
  g_autofree char *mark = g_build_filename (folder, "meson-info", NULL);

  return g_file_test (mark, G_FILE_TEST_IS_DIR) ? g_build_filename (folder, name, NULL) : NULL;
}

void
wt_init_i18n (void)
{
  g_autofree char *built = wt_find_in_build_folder ("po");

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, built != NULL ? built : WT_LOCALE_DIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
