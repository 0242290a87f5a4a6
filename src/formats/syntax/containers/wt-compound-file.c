#include <string.h>

#include "formats/syntax/containers/wt-compound-file.h"

#define HEADER_BYTES 512
#define ENTRY_BYTES 128
#define SMALL_SECTOR_BYTES 64
#define SMALL_STREAM_BYTES 4096
#define END_OF_CHAIN 0xfffffffe

/* Offsets in the header. */
enum
{
  SECTOR_SHIFT = 30,
  N_TABLE_SECTORS = 44,
  DIRECTORY_START = 48,
  SMALL_TABLE_START = 60,
  INDEX_START = 68,
  FIRST_INDEX = 76,
};

/* Offsets in an entry of the directory. */
enum
{
  STREAM_START = 116,
  STREAM_BYTES = 120,
};

/* Sectors of one size, and the table that gives the next of each. */
typedef struct
{
  const guint8 *data;
  gsize size;
  gsize sector_bytes;
  const GByteArray *table;
} Volume;

/* The last sector of a file may be cut short. */
static gboolean
append_sector (const Volume *volume, guint32 sector, GByteArray *out)
{
  guint64 start = (guint64) sector * volume->sector_bytes;

  if (start >= volume->size || out->len >= volume->size)
    return FALSE;
  g_byte_array_append (out, volume->data + start, MIN (volume->sector_bytes, volume->size - start));
  return TRUE;
}

/* NULL if the chain leaves the volume or runs in a circle. */
static GByteArray *
follow_chain (const Volume *volume, guint32 sector)
{
  g_autoptr (GByteArray) chain = g_byte_array_new ();

  for (; sector != END_OF_CHAIN; sector = wt_get_uint32 (volume->table->data + (gsize) sector * 4))
    if (sector >= volume->table->len / 4 || !append_sector (volume, sector, chain))
      return NULL;
  return g_steal_pointer (&chain);
}

/* The header lists the first sectors of the table, and a chain of sectors lists the others. */
static gboolean
load_table (const Volume *volume, const guint8 *header, GByteArray *table)
{
  g_autoptr (GByteArray) index = g_byte_array_new ();
  guint32 n_sectors = wt_get_uint32 (header + N_TABLE_SECTORS);
  guint32 next = wt_get_uint32 (header + INDEX_START);

  g_byte_array_append (index, header + FIRST_INDEX, HEADER_BYTES - FIRST_INDEX);
  while (index->len / 4 < n_sectors)
    {
      guint length = index->len;

      if (!append_sector (volume, next, index) || index->len - length < volume->sector_bytes)
        return FALSE;
      next = wt_get_uint32 (index->data + index->len - 4);
      g_byte_array_set_size (index, index->len - 4);
    }
  for (gsize i = 0; i < n_sectors; i++)
    if (!append_sector (volume, wt_get_uint32 (index->data + 4 * i), table))
      return FALSE;
  return TRUE;
}

static const guint8 *
find_entry (const GByteArray *directory, const char *name)
{
  for (gsize at = 0; at + ENTRY_BYTES <= directory->len; at += ENTRY_BYTES)
    for (gsize i = 0; wt_get_uint16 (directory->data + at + 2 * i) == (guchar) name[i]; i++)
      if (name[i] == '\0')
        return directory->data + at;
  return NULL;
}

/* Small streams lie within the stream of the first entry, with a table of their own. */
static GByteArray *
follow_small_chain (const Volume *volume, const guint8 *header, const guint8 *root, guint32 sector)
{
  g_autoptr (GByteArray) store = follow_chain (volume, wt_get_uint32 (root + STREAM_START));
  g_autoptr (GByteArray) table = follow_chain (volume, wt_get_uint32 (header + SMALL_TABLE_START));

  if (store == NULL || table == NULL)
    return NULL;
  return follow_chain (&(Volume){ store->data, store->len, SMALL_SECTOR_BYTES, table }, sector);
}

GBytes *
wt_extract_stream (GBytes *file, const char *name)
{
  g_return_val_if_fail (file != NULL, NULL);
  g_return_val_if_fail (name != NULL && strlen (name) < 32, NULL);

  gsize size;
  const guint8 *header = g_bytes_get_data (file, &size);
  guint shift = size >= HEADER_BYTES ? wt_get_uint16 (header + SECTOR_SHIFT) : 0;
  g_autoptr (GByteArray) table = g_byte_array_new ();
  g_autoptr (GByteArray) directory = NULL;
  g_autoptr (GByteArray) stream = NULL;
  const guint8 *entry;
  Volume volume;
  guint32 n_bytes;
  guint32 start;

  if ((shift != 9 && shift != 12) || size < (1u << shift))
    return NULL;
  volume = (Volume){ header + (1u << shift), size - (1u << shift), 1u << shift, table };
  if (load_table (&volume, header, table))
    directory = follow_chain (&volume, wt_get_uint32 (header + DIRECTORY_START));
  entry = directory != NULL ? find_entry (directory, name) : NULL;
  if (entry == NULL)
    return NULL;

  n_bytes = wt_get_uint32 (entry + STREAM_BYTES);
  start = wt_get_uint32 (entry + STREAM_START);
  stream = n_bytes < SMALL_STREAM_BYTES
               ? follow_small_chain (&volume, header, directory->data, start)
               : follow_chain (&volume, start);
  if (stream == NULL || stream->len < n_bytes)
    return NULL;
  return g_byte_array_free_to_bytes (g_byte_array_set_size (g_steal_pointer (&stream), n_bytes));
}
