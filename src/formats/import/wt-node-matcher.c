#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/wt-node-matcher.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"
#include "model/network/wt-limits.h"

/* Only so many bytes of two names are compared, which bounds the search for the nearest. */
#define COMPARED_BYTES 48
#define SEVERAL_NODES (WT_NO_NODE - 1)

/* Both tables hold node numbers plus one, so that a missing entry reads as WT_NO_NODE. */
struct _WtNames
{
  const WtNetwork *network;
  GHashTable *exact;
  GHashTable *folded;
};

static WtNode
look_up (GHashTable *table, const char *key)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (table, key)) - 1;
}

static void
add_aliases (WtNames *names, WtNode node)
{
  const char *list = wt_json_get (wt_network_node (names->network, node)->extra, WT_ALIASES_KEY);

  for (const char *item = wt_json_first (list); item != NULL; item = wt_json_next (item))
    if (wt_json_type (item) == WT_JSON_STRING)
      g_hash_table_insert (names->exact, wt_json_to_string (item), GUINT_TO_POINTER (node + 1));
}

WtNames *
wt_names_new (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  WtNames *names = g_new (WtNames, 1);

  names->network = network;
  names->exact = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  names->folded = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    add_aliases (names, node);
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    {
      const char *name = wt_network_node (network, node)->name;
      char *key = wt_fold (name);
      WtNode meant = g_hash_table_contains (names->folded, key) ? SEVERAL_NODES : node;

      g_hash_table_insert (names->exact, g_strdup (name), GUINT_TO_POINTER (node + 1));
      g_hash_table_insert (names->folded, key, GUINT_TO_POINTER (meant + 1));
    }
  return names;
}

void
wt_names_free (WtNames *names)
{
  g_hash_table_unref (names->exact);
  g_hash_table_unref (names->folded);
  g_free (names);
}

WtNode
wt_names_find (const WtNames *names, const char *name, GError **error)
{
  g_return_val_if_fail (names != NULL, WT_NO_NODE);
  g_return_val_if_fail (error == NULL || *error == NULL, WT_NO_NODE);

  WtNode node = look_up (names->exact, name);
  g_autofree char *key = NULL;

  if (node != WT_NO_NODE)
    return node;
  if (wt_check_name_length (name, NULL))
    {
      key = wt_fold (name);
      node = look_up (names->folded, key);
    }

  if (node == WT_NO_NODE && error != NULL)
    wt_set_unknown_node_error (names->network, name, error);
  else if (node == SEVERAL_NODES)
    {
      g_autofree char *brief = wt_abridge (name);

      g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                   _ ("“%s” could be any of several nodes. Spell it exactly as the network does"),
                   brief);
      return WT_NO_NODE;
    }
  return node;
}

/* The Levenshtein distance between the starts of two names, ignoring case. */
static guint
edit_distance (const char *a, const char *b)
{
  guint length = strnlen (b, COMPARED_BYTES);
  guint row[COMPARED_BYTES + 1];

  for (guint j = 0; j <= length; j++)
    row[j] = j;
  for (guint i = 0; i < COMPARED_BYTES && a[i] != '\0'; i++)
    {
      char letter = g_ascii_tolower (a[i]);
      guint diagonal = row[0]++;

      for (guint j = 0; j < length; j++)
        {
          guint replaced = diagonal + (letter != g_ascii_tolower (b[j]));
          guint shifted = MIN (row[j], row[j + 1]) + 1;

          diagonal = row[j + 1];
          row[j + 1] = MIN (replaced, shifted);
        }
    }
  return row[length];
}

static const char *
find_nearest (const WtNetwork *network, const char *name)
{
  const char *nearest = NULL;
  guint least = G_MAXUINT;

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    {
      const char *other = wt_network_node (network, node)->name;

      /* "Seattle" is nearer to "Seattle (WA)" than to any name that needs fewer edits. */
      guint distance = g_ascii_strncasecmp (name, other, strlen (name)) == 0
                           ? strlen (other) > strlen (name)
                           : edit_distance (name, other);

      if (distance < least)
        {
          least = distance;
          nearest = other;
        }
    }
  return nearest;
}

void
wt_set_unknown_node_error (const WtNetwork *network, const char *name, GError **error)
{
  const char *nearest = find_nearest (network, name);
  g_autofree char *brief = wt_abridge (name);
  g_autofree char *suggestion = nearest != NULL ? wt_abridge (nearest) : NULL;

  if (suggestion == NULL)
    g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("There is no node “%s”"), brief);
  else
    g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                 _ ("There is no node “%s”. The nearest name is “%s”"), brief, suggestion);
}
