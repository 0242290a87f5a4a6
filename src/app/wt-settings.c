#include "config.h"

#include "app/wt-settings.h"
#include "util/wt-i18n.h"

static GSettings *
open_settings (void)
{
  g_autofree char *folder = wt_find_own_file ("data", WT_SCHEMA_DIR);
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchemaSource) own =
      g_settings_schema_source_new_from_directory (folder, system, TRUE, NULL);
  g_autoptr (GSettingsSchema) schema =
      own != NULL ? g_settings_schema_source_lookup (own, WT_APP_ID, TRUE) : NULL;

  return schema != NULL ? g_settings_new_full (schema, NULL, NULL) : g_settings_new (WT_APP_ID);
}

GSettings *
wt_settings_get (void)
{
  static GSettings *settings;

  if (settings == NULL)
    settings = open_settings ();
  return settings;
}
