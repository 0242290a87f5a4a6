#include "config.h"

#include <glib/gi18n.h>

#include "app/files/wt-examples.h"

#define FOLDER WT_RESOURCE_PATH "/examples/"
#define EXTENSION ".wavetree"

GStrv
wt_list_examples (void)
{
  g_autoptr (GBytes) index = g_resources_lookup_data (FOLDER "index", 0, NULL);
  g_autofree char *text = g_strdup (g_bytes_get_data (index, NULL));
  GStrv names = g_strsplit (g_strstrip (text), "\n", -1);

  for (GStrv name = names; *name != NULL; name++)
    if (g_str_has_suffix (*name, EXTENSION))
      *strrchr (*name, '.') = '\0';
  return names;
}

GFile *
wt_example_file (const char *name)
{
  g_autofree char *uri = g_strconcat ("resource://" FOLDER, name, EXTENSION, NULL);

  return g_file_new_for_uri (uri);
}

gboolean
wt_is_example (GFile *file)
{
  return file != NULL && g_file_has_uri_scheme (file, "resource");
}

void
wt_translate_example (WtNetwork *network)
{
  g_return_if_fail (network != NULL);

  WtHeader header = *wt_network_header (network);

  header.title = header.title != NULL ? _ (header.title) : NULL;
  header.description = header.description != NULL ? _ (header.description) : NULL;
  wt_network_set_header (network, &header);
}
