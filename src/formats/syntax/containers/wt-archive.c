#include "config.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <locale.h>

#include "formats/syntax/containers/wt-archive.h"

#define MAX_MEMBERS 10000
#define BLOCK_BYTES 65536

typedef struct archive Zip;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Zip, archive_read_free)

struct _WtArchive
{
  WtSource *source;
  GBytes *bytes;
  GPtrArray *names;
  gint64 n_bytes_left;
};

static gboolean
refuse_size (WtArchive *archive)
{
  return wt_source_refuse (archive->source, WT_ERROR_LIMIT,
                           _ ("The file unpacks to more than the limit of 64 MiB"));
}

/* A failure shows when the first member is asked for. */
static Zip *
open_zip (const WtArchive *archive)
{
  Zip *zip = archive_read_new ();
  gsize size;
  const void *data = g_bytes_get_data (archive->bytes, &size);

  archive_read_support_format_zip_seekable (zip);
  archive_read_open_memory (zip, data, size);
  return zip;
}

static gboolean
list_members (WtArchive *archive)
{
  g_autoptr (Zip) zip = open_zip (archive);
  struct archive_entry *entry;
  int status;

  while ((status = archive_read_next_header (zip, &entry)) == ARCHIVE_OK || status == ARCHIVE_WARN)
    {
      const char *name = archive_entry_pathname (entry);

      if (archive->names->len == MAX_MEMBERS)
        return wt_source_refuse (archive->source, WT_ERROR_LIMIT,
                                 _ ("The archive passes the limit of 10,000 files"));
      g_ptr_array_add (archive->names, g_ascii_strdown (name != NULL ? name : "", -1));
    }
  return (status == ARCHIVE_EOF && archive->names->len > 0)
         || wt_source_refuse_damage (archive->source);
}

WtArchive *
wt_archive_new (WtSource *source, GBytes *bytes)
{
  g_return_val_if_fail (source != NULL, NULL);
  g_return_val_if_fail (bytes != NULL, NULL);

  g_autoptr (WtArchive) archive = g_new (WtArchive, 1);

  /* libarchive drops a name that the thread's locale cannot spell. */
  locale_t unicode = newlocale (LC_CTYPE_MASK, "C.UTF-8", (locale_t) 0);
  locale_t before = uselocale (unicode);
  gboolean listed;

  *archive = (WtArchive){ source, g_bytes_ref (bytes),
                          g_ptr_array_new_null_terminated (1, g_free, TRUE), WT_MAX_FILE_BYTES };
  listed = list_members (archive);
  uselocale (before);
  if (unicode != (locale_t) 0)
    freelocale (unicode);
  return listed ? g_steal_pointer (&archive) : NULL;
}

void
wt_archive_free (WtArchive *archive)
{
  g_bytes_unref (archive->bytes);
  g_ptr_array_unref (archive->names);
  g_free (archive);
}

const char *const *
wt_archive_list (const WtArchive *archive)
{
  return (const char *const *) archive->names->pdata;
}

static gboolean
find_member (const WtArchive *archive, const char *name, guint *index)
{
  g_autofree char *lower = g_ascii_strdown (name, -1);

  return g_ptr_array_find_with_equal_func (archive->names, lower, g_str_equal, index);
}

gboolean
wt_archive_has (const WtArchive *archive, const char *name)
{
  g_return_val_if_fail (archive != NULL, FALSE);

  return find_member (archive, name, NULL);
}

/* The size that a member declares allows a quick refusal, but may be false. */
static gboolean
read_member (WtArchive *archive, const char *name, GByteArray *content)
{
  g_autoptr (Zip) zip = open_zip (archive);
  struct archive_entry *entry = NULL;
  la_ssize_t n_read;
  guint index;

  if (!find_member (archive, name, &index))
    return wt_source_refuse_damage (archive->source);
  for (guint i = 0; i <= index; i++)
    if (archive_read_next_header (zip, &entry) < ARCHIVE_WARN)
      return wt_source_refuse_damage (archive->source);
  if (archive_entry_is_encrypted (entry))
    return wt_source_refuse_password (archive->source);
  if (archive_entry_size (entry) > archive->n_bytes_left)
    return refuse_size (archive);

  do
    {
      guint length = content->len;

      g_byte_array_set_size (content, length + BLOCK_BYTES);
      n_read = archive_read_data (zip, content->data + length, BLOCK_BYTES);
      if (n_read < 0)
        return wt_source_refuse_damage (archive->source);
      g_byte_array_set_size (content, length + n_read);
      archive->n_bytes_left -= n_read;
      if (archive->n_bytes_left < 0)
        return refuse_size (archive);
    }
  while (n_read > 0);
  return TRUE;
}

GBytes *
wt_archive_unpack (WtArchive *archive, const char *name)
{
  g_return_val_if_fail (archive != NULL, NULL);
  g_return_val_if_fail (name != NULL, NULL);

  g_autoptr (GByteArray) content = g_byte_array_new ();

  if (!read_member (archive, name, content))
    return NULL;
  return g_byte_array_free_to_bytes (g_steal_pointer (&content));
}

gboolean
wt_archive_parse (WtArchive *archive,
                  const char *name,
                  const WtXmlHandlers *handlers,
                  gpointer user_data)
{
  g_autoptr (GBytes) bytes = wt_archive_unpack (archive, name);
  g_autoptr (WtSource) part = NULL;

  if (bytes == NULL)
    return FALSE;
  part = wt_source_new_part (bytes, name);
  if (part->error == NULL && wt_xml_parse (part, handlers, user_data))
    return TRUE;
  if (archive->source->error == NULL)
    wt_source_propagate (part, &archive->source->error);
  return FALSE;
}
