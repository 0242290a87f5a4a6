#include "model/edit/wt-node-namer.h"
#include "model/network/wt-limits.h"

#define N_LETTERS 26
#define ROOM_FOR_SUFFIX 12

struct _WtNamer
{
  GHashTable *taken; /* name to node + 1, which is 0 for a name taken since */
  GStringChunk *made;
  guint n_letters_tried;
};

WtNamer *
wt_namer_new (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  WtNamer *namer = g_new0 (WtNamer, 1);

  namer->taken = g_hash_table_new (g_str_hash, g_str_equal);
  namer->made = g_string_chunk_new (256);
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    g_hash_table_insert (namer->taken, (char *) wt_network_node (network, node)->name,
                         GUINT_TO_POINTER (node + 1));
  return namer;
}

void
wt_namer_free (WtNamer *namer)
{
  g_hash_table_unref (namer->taken);
  g_string_chunk_free (namer->made);
  g_free (namer);
}

WtNode
wt_namer_find (const WtNamer *namer, const char *name)
{
  g_return_val_if_fail (namer != NULL, WT_NO_NODE);

  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (namer->taken, name));

  return found > 0 ? found - 1 : WT_NO_NODE;
}

static const char *
take_if_free (WtNamer *namer, const char *name)
{
  char *kept;

  if (g_hash_table_contains (namer->taken, name))
    return NULL;
  kept = g_string_chunk_insert (namer->made, name);
  g_hash_table_insert (namer->taken, kept, NULL);
  return kept;
}

const char *
wt_namer_take_next (WtNamer *namer)
{
  const char *name = NULL;

  g_return_val_if_fail (namer != NULL, NULL);

  while (name == NULL)
    {
      g_autoptr (GString) letters = g_string_new (NULL);

      for (guint n = ++namer->n_letters_tried; n > 0; n = (n - 1) / N_LETTERS)
        g_string_prepend_c (letters, (char) ('A' + (n - 1) % N_LETTERS));
      name = take_if_free (namer, letters->str);
    }
  return name;
}

const char *
wt_namer_take_like (WtNamer *namer, const char *wanted)
{
  const char *name = take_if_free (namer, wanted);
  g_autofree char *stem = NULL;

  if (name != NULL)
    return name;
  if (g_ascii_isupper (wanted[0]) && wanted[1] == '\0')
    return wt_namer_take_next (namer);

  stem = g_utf8_substring (wanted, 0,
                           MIN (g_utf8_strlen (wanted, -1), WT_MAX_NAME_CHARS - ROOM_FOR_SUFFIX));
  for (guint n = 2; name == NULL; n++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s (%u)", stem, n);

      name = take_if_free (namer, numbered);
    }
  return name;
}
