#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "util/wt-i18n.h"

char *
wt_find_own_file (const char *built, const char *installed)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : "/");
  g_autofree char *mark = g_build_filename (folder, "meson-info", NULL);
  g_autofree char *beside = g_build_filename (folder, "..", installed, NULL);

  if (g_file_test (mark, G_FILE_TEST_IS_DIR))
    return g_build_filename (folder, built, NULL);
  if (g_file_test (beside, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&beside);
  return g_canonicalize_filename (installed, WT_PREFIX);
}

void
wt_init_i18n (void)
{
  g_autofree char *folder = wt_find_own_file ("po", WT_LOCALE_DIR);

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, folder);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
