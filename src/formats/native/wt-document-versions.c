/* Which version a document needs, and the user's own keys to which version 2 gives a meaning. */
#include "config.h"

#include <glib/gi18n.h>

#include "formats/native/wt-document-format.h"
#include "formats/syntax/wt-json.h"

static const char *const new_keys[][7] = {
  [WT_PART_NODE] = { "filter" },
  [WT_PART_LINK] = { "tree" },
  [WT_PART_REQUEST] = { "route", "two_way", "width", "locked", "diverse", "mode" },
  [WT_PART_GRID] = { "reserved", "flexible" },
  [WT_PART_ROOT] = { "line", "modes" },
};

guint
wt_document_find_version (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, WT_DOCUMENT_VERSION);

  const WtHeader *header = wt_network_header (network);

  if (wt_network_is_mesh (network) || header->n_reserved > 0 || header->grid.flexible
      || !wt_equipment_equal (&header->equipment, wt_equipment_get_standard ()))
    return 2;
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      const WtRequestItem *request = wt_network_request (network, r);

      if (request->n_route > 0 || request->two_way || request->width > 1 || request->locked
          || request->diverse != NULL || request->mode != NULL)
        return 2;
    }
  return 1;
}

char *
wt_document_name_aside (const char *extra, const char *name)
{
  g_return_val_if_fail (name != NULL, NULL);

  GString *aside = g_string_new (name);

  do
    g_string_prepend (aside, "x-");
  while (wt_json_get (extra, aside->str) != NULL);
  return g_string_free (aside, FALSE);
}

const char *
wt_document_find_new_key (WtDocumentPart part, const char *key)
{
  for (const char *const *name = new_keys[part]; *name != NULL; name++)
    if (wt_json_equals (key, *name))
      return *name;
  return NULL;
}

static void
gather_keys (GPtrArray *names, WtDocumentPart part, const char *extra)
{
  for (const char *key = wt_json_first (extra); key != NULL; key = wt_json_next (key))
    {
      const char *name = wt_document_find_new_key (part, key);

      if (name != NULL && !g_ptr_array_find (names, name, NULL))
        g_ptr_array_add (names, (char *) name);
    }
}

char *
wt_document_explain_upgrade (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_autofree char *list = NULL;

  if (wt_document_find_version (network) == 1)
    return NULL;
  for (guint i = 0; i < wt_network_n_nodes (network); i++)
    gather_keys (names, WT_PART_NODE, wt_network_node (network, i)->extra);
  for (guint i = 0; i < wt_network_n_links (network); i++)
    gather_keys (names, WT_PART_LINK, wt_network_link (network, i)->extra);
  for (guint i = 0; i < wt_network_n_requests (network); i++)
    gather_keys (names, WT_PART_REQUEST, wt_network_request (network, i)->extra);
  gather_keys (names, WT_PART_GRID, wt_json_get (wt_network_header (network)->extra, "grid"));
  gather_keys (names, WT_PART_ROOT, wt_network_header (network)->extra);
  if (names->len == 0)
    return NULL;
  list = g_strjoinv (", ", (char **) names->pdata);
  return g_strdup_printf (_ ("Version 2 of the format gives a meaning to keys that this document "
                             "had as its own, so those are saved with “x-” in front: %s."),
                          list);
}
