#include "config.h"

#include <glib/gi18n.h>
#include <gmodule.h>

#include "cli/wt-pictures.h"
#include "model/wt-i18n.h"
#include "model/wt-limits.h"

#define MODULE_NAME "wavetree-pictures." G_MODULE_SUFFIX

/* Looking beside the program first lets an installed tree be moved. */
static char *
find_module (void)
{
  char *built = wt_find_in_build_folder ("src/cli/" MODULE_NAME);
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : "/");
  g_autofree char *beside = g_build_filename (folder, "..", WT_MODULE_DIR, MODULE_NAME, NULL);

  if (built != NULL)
    return built;
  if (g_file_test (beside, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&beside);
  return g_canonicalize_filename (WT_MODULE_DIR "/" MODULE_NAME, WT_PREFIX);
}

const WtPictureModule *
wt_load_picture_module (GError **error)
{
  g_autofree char *path = find_module ();
  GModule *module = g_module_open (path, G_MODULE_BIND_LOCAL);
  gpointer symbol;

  if (module != NULL && g_module_symbol (module, WT_PICTURE_MODULE_SYMBOL, &symbol))
    return symbol;
  g_set_error (error, WT_ERROR, WT_ERROR_UNSUPPORTED,
               _ ("The part of Wavetree that draws pictures could not be loaded: %s"),
               g_module_error ());
  return NULL;
}
