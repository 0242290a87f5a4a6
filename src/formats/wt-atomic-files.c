#include "config.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "formats/native/wt-document-format.h"
#include "formats/syntax/wt-decode.h"
#include "formats/wt-file-rights.h"

#define CHUNK_BYTES ((gsize) 256 * 1024)
#define MAX_LINK_HOPS 40

/* @format holds two %s, for the file and the cause. */
static void
propagate (GError **error, const GError *cause, GFile *file, const char *format)
{
  g_autofree char *name = g_file_get_parse_name (file);

  g_set_error (error, cause->domain, cause->code, format, name, cause->message);
}

static gboolean
fail_with_errno (GError **error, int number)
{
  g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (number), g_strerror (number));
  return FALSE;
}

static const char *
get_local_path (GFile *file)
{
  return g_file_is_native (file) ? g_file_peek_path (file) : NULL;
}

/* Loading */

static GFileInputStream *
open_file (GFile *file, GCancellable *cancellable, GError **error)
{
  const char *path = get_local_path (file);

  /* GIO's own messages would give the file's name a second time. */
  if (path != NULL && g_access (path, R_OK) != 0)
    fail_with_errno (error, errno);
  else if (path != NULL && g_file_test (path, G_FILE_TEST_IS_DIR))
    fail_with_errno (error, EISDIR);
  else
    return g_file_read (file, cancellable, error);
  return NULL;
}

/* Checks the size as it goes too, since a pipe tells none and a file may grow. */
static GBytes *
read_all (GInputStream *stream, gsize expected, GCancellable *cancellable, GError **error)
{
  g_autoptr (GByteArray) content = g_byte_array_new ();
  gsize wanted = MAX (expected + 1, CHUNK_BYTES / 8);

  for (;; wanted = CHUNK_BYTES)
    {
      guint before = content->len;
      gsize n_read;

      g_byte_array_set_size (content, before + wanted);
      if (!g_input_stream_read_all (stream, content->data + before, wanted, &n_read, cancellable,
                                    error)
          || !wt_check_file_size (before + n_read, error))
        return NULL;
      g_byte_array_set_size (content, before + n_read);
      if (n_read < wanted)
        return g_byte_array_free_to_bytes (g_steal_pointer (&content));
    }
}

static GBytes *
load (GFile *file, char **etag, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInputStream) stream = open_file (file, cancellable, error);
  g_autoptr (GFileInfo) info = NULL;
  guint64 size = 0;
  GBytes *bytes;

  if (stream == NULL)
    return NULL;
  info = g_file_input_stream_query_info (
      stream, G_FILE_ATTRIBUTE_STANDARD_SIZE "," G_FILE_ATTRIBUTE_ETAG_VALUE, cancellable, NULL);
  if (info != NULL)
    size = g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE);
  if (!wt_check_file_size (size, error))
    return NULL;

  bytes = read_all (G_INPUT_STREAM (stream), size, cancellable, error);
  if (bytes != NULL && etag != NULL)
    *etag = info != NULL ? g_file_info_get_attribute_as_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE)
                         : NULL;
  return bytes;
}

GBytes *
wt_load_file (GFile *file, char **etag, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (GError) cause = NULL;
  GBytes *bytes = load (file, etag, cancellable, &cause);

  if (bytes == NULL)
    /* Translators: a file's name, then the cause. */
    propagate (error, cause, file, _ ("Could not read %s: %s"));
  return bytes;
}

/* Saving. GIO's own replacement writes in place when it meets a link or a read-only folder, and
 * so can leave half a file. */

static char *
query_etag (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE, G_FILE_QUERY_INFO_NONE, NULL, NULL);

  return info != NULL ? g_file_info_get_attribute_as_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE)
                      : NULL;
}

static gboolean
check_etag (GFile *file, const char *etag, GError **error)
{
  g_autofree char *current = etag != NULL ? query_etag (file) : NULL;

  if (current == NULL || g_str_equal (current, etag))
    return TRUE;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                       _ ("Another program has changed the file"));
  return FALSE;
}

/* The path at the end of the chain of symbolic links, which need not exist. */
static char *
follow_links (const char *start)
{
  char *path = g_strdup (start);

  for (guint hops = 0; hops < MAX_LINK_HOPS; hops++)
    {
      g_autofree char *target = g_file_read_link (path, NULL);
      g_autofree char *folder = g_path_get_dirname (path);

      if (target == NULL)
        break;
      g_free (path);
      path =
          g_path_is_absolute (target) ? g_strdup (target) : g_build_filename (folder, target, NULL);
    }
  return path;
}

/* Leaves @old with no mode if there is no file yet. */
static gboolean
check_replaceable (const char *path, GStatBuf *old, GError **error)
{
  if (g_stat (path, old) != 0)
    {
      old->st_mode = 0;
      return errno == ENOENT || fail_with_errno (error, errno);
    }
  if (S_ISDIR (old->st_mode))
    return fail_with_errno (error, EISDIR);
  if (!S_ISREG (old->st_mode))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE,
                           _ ("It is a device or a pipe, not a file"));
      return FALSE;
    }
  return g_access (path, W_OK) == 0 || fail_with_errno (error, errno);
}

static gboolean
check_folder (const char *start, GError **error)
{
  g_autofree char *path = follow_links (start);
  g_autofree char *folder = g_path_get_dirname (path);

  if (g_access (folder, W_OK) == 0)
    return TRUE;
  if (errno != ENOENT)
    return fail_with_errno (error, errno);
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND, _ ("The folder does not exist"));
  return FALSE;
}

/* Makes a rename outlast a power cut. The file is already replaced, so a folder that cannot be
 * read or flushed is no reason to say that the save failed. */
static void
flush_folder (const char *folder)
{
  int fd = g_open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);

  if (fd < 0 || fsync (fd) != 0)
    g_debug ("The folder was not flushed: %s", g_strerror (errno));
  if (fd >= 0)
    close (fd);
}

static gboolean
write_all (int fd, GBytes *bytes, GCancellable *cancellable, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  for (gsize done = 0; done < size && !g_cancellable_is_cancelled (cancellable);)
    {
      gssize n_written = write (fd, data + done, MIN (size - done, CHUNK_BYTES));

      if (n_written < 0 && errno != EINTR)
        return fail_with_errno (error, errno);
      done += MAX (n_written, 0);
    }
  if (fsync (fd) != 0 && errno != EINVAL && errno != ENOSYS)
    return fail_with_errno (error, errno);
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}

static gboolean
save_local (GFile *file, GBytes *bytes, const char *etag, GCancellable *cancellable, GError **error)
{
  g_autofree char *path = follow_links (g_file_peek_path (file));
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".wavetree-XXXXXX", NULL);
  GStatBuf old;
  gboolean saved;
  int fd, full;

  if (!check_replaceable (g_file_peek_path (file), &old, error) || !check_folder (path, error))
    return FALSE;
  fd = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old.st_mode != 0 ? 0600 : 0666);
  if (fd < 0)
    return fail_with_errno (error, errno);

  full = old.st_mode != 0 ? wt_copy_file_rights (path, &old, fd) : 0;
  saved = full == 0 ? write_all (fd, bytes, cancellable, error) : fail_with_errno (error, full);
  if (close (fd) != 0 && saved)
    saved = fail_with_errno (error, errno);
  saved = saved && check_etag (file, etag, error)
          && (g_rename (temporary, path) == 0 || fail_with_errno (error, errno));
  if (saved)
    flush_folder (folder);
  else
    g_unlink (temporary);
  return saved;
}

gboolean
wt_check_destination (GFile *file, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  const char *path = get_local_path (file);
  g_autoptr (GError) cause = NULL;
  GStatBuf old;

  if (path == NULL || (check_replaceable (path, &old, &cause) && check_folder (path, &cause)))
    return TRUE;
  propagate (error, cause, file, _ ("Could not save %s: %s"));
  return FALSE;
}

static gboolean
check_reopens (GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  return size < strlen (WT_DOCUMENT_OPENING)
         || memcmp (data, WT_DOCUMENT_OPENING, strlen (WT_DOCUMENT_OPENING)) != 0
         || wt_check_document_size (size, error);
}

static gboolean
save (GFile *file, GBytes *bytes, const char *etag, GCancellable *cancellable, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (!check_reopens (bytes, error))
    return FALSE;
  if (get_local_path (file) != NULL)
    return save_local (file, bytes, etag, cancellable, error);
  return g_file_replace_contents (file, size > 0 ? data : "", size, etag, FALSE, G_FILE_CREATE_NONE,
                                  NULL, cancellable, error);
}

gboolean
wt_save_file (GFile *file,
              GBytes *bytes,
              const char *etag,
              char **new_etag,
              GCancellable *cancellable,
              GError **error)
{
  g_autoptr (GError) cause = NULL;

  g_return_val_if_fail (G_IS_FILE (file), FALSE);
  g_return_val_if_fail (bytes != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (!save (file, bytes, etag, cancellable, &cause))
    {
      /* Translators: a file's name, then the cause. */
      propagate (error, cause, file, _ ("Could not save %s: %s"));
      return FALSE;
    }
  if (new_etag != NULL)
    *new_etag = query_etag (file);
  return TRUE;
}
