/* Loading and saving. */

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "wt-test-formats.h"

typedef struct
{
  char *folder;
  char *path; /* of a file that holds "old" */
  GFile *file;
} Fixture;

static void
set_up (Fixture *fixture, gconstpointer data)
{
  fixture->folder = g_dir_make_tmp ("wavetree-XXXXXX", NULL);
  fixture->path = g_build_filename (fixture->folder, "a.wavetree", NULL);
  fixture->file = g_file_new_for_path (fixture->path);
  g_assert_true (g_file_set_contents (fixture->path, "old", -1, NULL));
}

/* The folder can be removed only if no temporary file was left in it. */
static void
tear_down (Fixture *fixture, gconstpointer data)
{
  g_assert_no_errno (g_unlink (fixture->path));
  g_assert_no_errno (g_rmdir (fixture->folder));
  g_free (fixture->folder);
  g_free (fixture->path);
  g_object_unref (fixture->file);
}

static gboolean
save (GFile *file, const char *text, const char *etag, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return wt_save_file (file, bytes, etag, NULL, cancellable, error);
}

static void
assert_holds (const Fixture *fixture, const char *expected)
{
  g_autoptr (GBytes) bytes = wt_load_file (fixture->file, NULL, NULL, NULL);

  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), expected,
                   strlen (expected));
}

static void
test_link_and_mode (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) link = g_file_new_build_filename (fixture->folder, "link", NULL);
  GStatBuf status;

  g_assert_no_errno (g_chmod (fixture->path, 0640));
  g_assert_true (g_file_make_symbolic_link (link, "a.wavetree", NULL, NULL));
  g_assert_true (save (link, "new", NULL, NULL, NULL));
  assert_holds (fixture, "new");
  g_assert_true (g_file_test (g_file_peek_path (link), G_FILE_TEST_IS_SYMLINK));
  g_assert_no_errno (g_stat (fixture->path, &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0640);
  g_assert_true (g_file_delete (link, NULL, NULL));
}

/* A limit on the size of files stands in for a full disk. */
static void
test_full_disk (Fixture *fixture, gconstpointer data)
{
  g_autofree char *text = g_strnfill (5000, 'x');
  g_autoptr (GError) error = NULL;
  struct rlimit before;
  gboolean saved;

  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &before);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 1000, before.rlim_max });
  saved = save (fixture->file, text, NULL, NULL, &error);
  setrlimit (RLIMIT_FSIZE, &before);

  g_assert_false (saved);
  wt_test_assert_matches (error->message, "Could not save *a.wavetree: File too large");
  assert_holds (fixture, "old");
}

static void
test_cancelled (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_false (save (fixture->file, "new", NULL, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  assert_holds (fixture, "old");
}

static void
test_changed_meanwhile (Fixture *fixture, gconstpointer data)
{
  g_autofree char *etag = NULL;
  g_autofree char *new_etag = NULL;
  g_autoptr (GBytes) bytes = wt_load_file (fixture->file, &etag, NULL, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_true (wt_save_file (fixture->file, bytes, etag, &new_etag, NULL, NULL));
  g_assert_true (g_file_set_attribute_uint64 (fixture->file, G_FILE_ATTRIBUTE_TIME_MODIFIED, 1000,
                                              G_FILE_QUERY_INFO_NONE, NULL, NULL));
  g_assert_false (save (fixture->file, "new", new_etag, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
  assert_holds (fixture, "old");
}

static void
test_read_only (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GError) error = NULL;
  gboolean is_root = getuid () == 0;
  gboolean saved;

  /* Root may write anything, so it acts as another user for a moment. */
  g_assert_no_errno (g_chmod (fixture->folder, 0777));
  g_assert_no_errno (g_chmod (fixture->path, 0444));
  if (is_root && setresuid (65534, 65534, 0) != 0)
    {
      g_test_skip ("There is no other user");
      return;
    }
  saved = save (fixture->file, "new", NULL, NULL, &error);
  if (is_root)
    g_assert_no_errno (setresuid (0, 0, 0));

  g_assert_false (saved);
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED);
  assert_holds (fixture, "old");
}

static void
test_wrong_places (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) folder = g_file_new_for_path (fixture->folder);
  g_autoptr (GFile) lost = g_file_resolve_relative_path (folder, "absent/b.wavetree");
  g_autoptr (GError) error = NULL;

  g_assert_false (save (lost, "new", NULL, NULL, &error));
  wt_test_assert_matches (error->message, "*b.wavetree: The folder does not exist");
  g_clear_error (&error);
  g_assert_false (save (folder, "new", NULL, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY);
  g_clear_error (&error);
  g_assert_null (wt_load_file (lost, NULL, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);

  g_assert_false (wt_check_destination (lost, NULL));
  g_assert_false (wt_check_destination (folder, NULL));
  g_assert_true (wt_check_destination (fixture->file, NULL));
}

static void
test_too_large (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GError) error = NULL;

  g_assert_no_errno (truncate (fixture->path, WT_MAX_FILE_BYTES + 1));
  g_assert_null (wt_load_file (fixture->file, NULL, NULL, &error));
  wt_test_assert_matches (error->message, "*a.wavetree: *64 MiB");
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add ("/files/link-and-mode", Fixture, NULL, set_up, test_link_and_mode, tear_down);
  g_test_add ("/files/full-disk", Fixture, NULL, set_up, test_full_disk, tear_down);
  g_test_add ("/files/cancelled", Fixture, NULL, set_up, test_cancelled, tear_down);
  g_test_add ("/files/changed", Fixture, NULL, set_up, test_changed_meanwhile, tear_down);
  g_test_add ("/files/read-only", Fixture, NULL, set_up, test_read_only, tear_down);
  g_test_add ("/files/wrong-places", Fixture, NULL, set_up, test_wrong_places, tear_down);
  g_test_add ("/files/too-large", Fixture, NULL, set_up, test_too_large, tear_down);
  return g_test_run ();
}
