#include "config.h"

#include <glib/gi18n.h>
#include <gmodule.h>

#include "cli/wt-pictures.h"
#include "model/network/wt-limits.h"
#include "util/wt-i18n.h"

#define MODULE_NAME "wavetree-pictures." G_MODULE_SUFFIX

const WtPictureModule *
wt_load_picture_module (GError **error)
{
  g_autofree char *path = wt_find_own_file ("src/cli/" MODULE_NAME, WT_MODULE_DIR "/" MODULE_NAME);
  GModule *module = g_module_open (path, G_MODULE_BIND_LOCAL);
  gpointer symbol;

  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (module != NULL && g_module_symbol (module, WT_PICTURE_MODULE_SYMBOL, &symbol))
    return symbol;
  g_set_error (error, WT_ERROR, WT_ERROR_UNSUPPORTED,
               _ ("The part of Wavetree that draws pictures could not be loaded: %s"),
               g_module_error ());
  return NULL;
}
