/* Loading and saving. */

#include <glib/gstdio.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "support/wt-test-disk.h"
#include "wt-test-formats.h"

#define NOBODY 65534
#define ACCESS_LIST "system.posix_acl_access"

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

static guint
get_mode (const Fixture *fixture)
{
  GStatBuf status;

  g_assert_no_errno (g_stat (fixture->path, &status));
  return status.st_mode & 0777;
}

static void
test_link_and_mode (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) link = g_file_new_build_filename (fixture->folder, "link", NULL);

  g_assert_no_errno (g_chmod (fixture->path, 0640));
  g_assert_true (g_file_make_symbolic_link (link, "a.wavetree", NULL, NULL));
  g_assert_true (save (link, "new", NULL, NULL, NULL));
  assert_holds (fixture, "new");
  g_assert_true (g_file_test (g_file_peek_path (link), G_FILE_TEST_IS_SYMLINK));
  g_assert_cmpuint (get_mode (fixture), ==, 0640);
  g_assert_true (g_file_delete (link, NULL, NULL));
}

typedef struct
{
  struct posix_acl_xattr_header header;
  struct posix_acl_xattr_entry entries[5];
} AccessList;

static struct posix_acl_xattr_entry
make_entry (guint16 tag, guint16 rights)
{
  return (
      struct posix_acl_xattr_entry){ GUINT16_TO_LE (tag), GUINT16_TO_LE (rights),
                                     GUINT32_TO_LE (tag == ACL_USER ? NOBODY : ACL_UNDEFINED_ID) };
}

/* The owner and the user NOBODY may read and write. */
static AccessList
make_list (guint16 group)
{
  return (AccessList){ { GUINT32_TO_LE (POSIX_ACL_XATTR_VERSION) },
                       { make_entry (ACL_USER_OBJ, 6), make_entry (ACL_USER, 6),
                         make_entry (ACL_GROUP_OBJ, group), make_entry (ACL_MASK, 6),
                         make_entry (ACL_OTHER, 0) } };
}

static gboolean
set_or_skip (const char *path, const char *name, gconstpointer value, gsize size)
{
  if (setxattr (path, name, value, size, 0) == 0)
    return TRUE;
  g_test_skip_printf ("The file system does not keep %s", name);
  return FALSE;
}

static void
assert_attribute (const Fixture *fixture, const char *name, gconstpointer expected, gsize size)
{
  char value[100];
  gssize length = getxattr (fixture->path, name, value, sizeof value);

  g_assert_cmpmem (value, length, expected, size);
}

/* The mode alone, 0660, would let the group in. */
static void
test_attributes (Fixture *fixture, gconstpointer data)
{
  AccessList list = make_list (0);

  if (!set_or_skip (fixture->path, ACCESS_LIST, &list, sizeof list)
      || !set_or_skip (fixture->path, "user.tag", "a\0b", 3))
    return;
  g_assert_true (save (fixture->file, "new", NULL, NULL, NULL));
  assert_holds (fixture, "new");
  assert_attribute (fixture, ACCESS_LIST, &list, sizeof list);
  assert_attribute (fixture, "user.tag", "a\0b", 3);
  g_assert_cmpuint (get_mode (fixture), ==, 0660);
}

static void
test_default_list (Fixture *fixture, gconstpointer data)
{
  AccessList list = make_list (0);

  g_assert_no_errno (g_chmod (fixture->path, 0640));
  if (!set_or_skip (fixture->folder, "system.posix_acl_default", &list, sizeof list))
    return;
  g_assert_true (save (fixture->file, "new", NULL, NULL, NULL));
  g_assert_cmpint (getxattr (fixture->path, ACCESS_LIST, NULL, 0), <, 0);
  g_assert_cmpuint (get_mode (fixture), ==, 0640);

  g_assert_no_errno (g_unlink (fixture->path));
  g_assert_true (save (fixture->file, "new", NULL, NULL, NULL));
  assert_attribute (fixture, ACCESS_LIST, &list, sizeof list);
}

/* The file's group is not one of theirs, so it becomes their own. */
static void
save_as_nobody (const Fixture *fixture)
{
  gboolean saved;

  g_assert_no_errno (setresgid (NOBODY, NOBODY, 0));
  g_assert_no_errno (setresuid (NOBODY, NOBODY, 0));
  saved = save (fixture->file, "new", NULL, NULL, NULL);
  g_assert_no_errno (setresuid (0, 0, 0));
  g_assert_no_errno (setresgid (0, 0, 0));
  g_assert_true (saved);
}

static void
test_another_group (Fixture *fixture, gconstpointer data)
{
  AccessList before = make_list (6);
  AccessList after = make_list (0);

  if (getuid () != 0 || chown (fixture->path, NOBODY, 1) != 0)
    {
      g_test_skip ("There is no other user");
      return;
    }
  g_assert_no_errno (g_chmod (fixture->folder, 0777));
  g_assert_no_errno (g_chmod (fixture->path, 0664));
  save_as_nobody (fixture);
  g_assert_cmpuint (get_mode (fixture), ==, 0644);

  g_assert_no_errno (chown (fixture->path, 0, 1));
  if (!set_or_skip (fixture->path, ACCESS_LIST, &before, sizeof before))
    return;
  save_as_nobody (fixture);
  assert_attribute (fixture, ACCESS_LIST, &after, sizeof after);
}

/* While a test watches, each flush is noted: of what, and what the file held by then. */
static const Fixture *watched;
static GString *flushes;

int
fsync (int fd)
{
  g_autofree char *text = NULL;
  struct stat status;

  if (watched != NULL && fstat (fd, &status) == 0
      && g_file_get_contents (watched->path, &text, NULL, NULL))
    g_string_append_printf (flushes, "%s %s; ", S_ISDIR (status.st_mode) ? "folder" : "file", text);
  return (int) syscall (SYS_fsync, fd);
}

static void
test_flushes (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GString) noted = g_string_new (NULL);

  flushes = noted;
  watched = fixture;
  g_assert_true (save (fixture->file, "new", NULL, NULL, NULL));
  watched = NULL;
  flushes = NULL;
  g_assert_cmpstr (noted->str, ==, "file old; folder new; ");
}

static guint
count_files (const char *folder)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  guint n_files = 0;

  while (g_dir_read_name (dir) != NULL)
    n_files++;
  return n_files;
}

/* The disk is full from the start, or becomes so on the way. */
static void
test_full_disk (Fixture *fixture, gconstpointer data)
{
  g_autofree char *text = wt_test_new_pages (3);

  if (!wt_test_mount_disk (fixture->folder))
    return;
  g_assert_true (save (fixture->file, "old", NULL, NULL, NULL));
  for (guint n_free = 0; n_free <= 3; n_free++)
    {
      g_autoptr (GError) error = NULL;

      wt_test_fill_disk (fixture->folder, n_free);
      g_assert_false (save (fixture->file, text, NULL, NULL, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NO_SPACE);
      wt_test_assert_matches (error->message,
                              "Could not save *a.wavetree: No space left on device");
      wt_test_empty_disk (fixture->folder);
      assert_holds (fixture, "old");
      g_assert_cmpuint (count_files (fixture->folder), ==, 1);
    }
  g_assert_true (save (fixture->file, text, NULL, NULL, NULL));
  assert_holds (fixture, text);
  wt_test_unmount_disk (fixture->folder);
}

/* This fails a write on the way too, and needs no right to mount. */
static void
test_size_limit (Fixture *fixture, gconstpointer data)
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
  if (is_root && setresuid (NOBODY, NOBODY, 0) != 0)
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
  g_test_add ("/files/attributes", Fixture, NULL, set_up, test_attributes, tear_down);
  g_test_add ("/files/default-list", Fixture, NULL, set_up, test_default_list, tear_down);
  g_test_add ("/files/another-group", Fixture, NULL, set_up, test_another_group, tear_down);
  g_test_add ("/files/flushes", Fixture, NULL, set_up, test_flushes, tear_down);
  g_test_add ("/files/size-limit", Fixture, NULL, set_up, test_size_limit, tear_down);
  g_test_add ("/files/full-disk", Fixture, NULL, set_up, test_full_disk, tear_down);
  g_test_add ("/files/cancelled", Fixture, NULL, set_up, test_cancelled, tear_down);
  g_test_add ("/files/changed", Fixture, NULL, set_up, test_changed_meanwhile, tear_down);
  g_test_add ("/files/read-only", Fixture, NULL, set_up, test_read_only, tear_down);
  g_test_add ("/files/wrong-places", Fixture, NULL, set_up, test_wrong_places, tear_down);
  g_test_add ("/files/too-large", Fixture, NULL, set_up, test_too_large, tear_down);
  return g_test_run ();
}
