#include "model/wt-names.h"
#include "model/wt-limits.h"

#define N_LETTERS 26
#define ROOM_FOR_SUFFIX 12

struct _WtNames
{
  GHashTable *taken; /* name to node + 1, which is 0 for a name taken since */
  GStringChunk *made;
  guint n_letters_tried;
};

WtNames *
wt_names_new (const WtNetwork *network)
{
  WtNames *names = g_new0 (WtNames, 1);

  names->taken = g_hash_table_new (g_str_hash, g_str_equal);
  names->made = g_string_chunk_new (256);
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    g_hash_table_insert (names->taken, (char *) wt_network_node (network, node)->name,
                         GUINT_TO_POINTER (node + 1));
  return names;
}

void
wt_names_free (WtNames *names)
{
  g_hash_table_unref (names->taken);
  g_string_chunk_free (names->made);
  g_free (names);
}

WtNode
wt_names_find (const WtNames *names, const char *name)
{
  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (names->taken, name));

  return found > 0 ? found - 1 : WT_NO_NODE;
}

static const char *
take_if_free (WtNames *names, const char *name)
{
  char *kept;

  if (g_hash_table_contains (names->taken, name))
    return NULL;
  kept = g_string_chunk_insert (names->made, name);
  g_hash_table_insert (names->taken, kept, NULL);
  return kept;
}

const char *
wt_names_take_next (WtNames *names)
{
  const char *name = NULL;

  while (name == NULL)
    {
      g_autoptr (GString) letters = g_string_new (NULL);

      for (guint n = ++names->n_letters_tried; n > 0; n = (n - 1) / N_LETTERS)
        g_string_prepend_c (letters, (char) ('A' + (n - 1) % N_LETTERS));
      name = take_if_free (names, letters->str);
    }
  return name;
}

const char *
wt_names_take_like (WtNames *names, const char *wanted)
{
  const char *name = take_if_free (names, wanted);
  g_autofree char *stem = NULL;

  if (name != NULL)
    return name;
  if (g_ascii_isupper (wanted[0]) && wanted[1] == '\0')
    return wt_names_take_next (names);

  stem = g_utf8_substring (wanted, 0,
                           MIN (g_utf8_strlen (wanted, -1), WT_MAX_NAME_CHARS - ROOM_FOR_SUFFIX));
  for (guint n = 2; name == NULL; n++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s (%u)", stem, n);

      name = take_if_free (names, numbered);
    }
  return name;
}
