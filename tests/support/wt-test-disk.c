#include "wt-test-disk.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sched.h>
#include <sys/mount.h>
#include <unistd.h>

gboolean
wt_test_mount_disk (const char *folder)
{
  if (unshare (CLONE_NEWNS) == 0 && mount ("none", "/", NULL, MS_REC | MS_PRIVATE, NULL) == 0
      && mount ("none", folder, "tmpfs", 0, "nr_blocks=32") == 0)
    return TRUE;
  g_test_skip_printf ("No file system can be mounted: %s", g_strerror (errno));
  return FALSE;
}

void
wt_test_unmount_disk (const char *folder)
{
  g_assert_no_errno (umount (folder));
}

void
wt_test_fill_disk (const char *folder, guint n_pages)
{
  g_autofree char *path = g_build_filename (folder, "filling", NULL);
  g_autofree char *page = wt_test_new_pages (1);
  int fd = g_open (path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  off_t size = 0;

  while (write (fd, page, getpagesize ()) > 0)
    size += getpagesize ();
  g_assert_cmpint (errno, ==, ENOSPC);
  g_assert_no_errno (ftruncate (fd, size - (off_t) n_pages * getpagesize ()));
  close (fd);
}

void
wt_test_empty_disk (const char *folder)
{
  g_autofree char *path = g_build_filename (folder, "filling", NULL);

  g_assert_no_errno (g_unlink (path));
}

char *
wt_test_new_pages (guint n_pages)
{
  return g_strnfill ((gsize) n_pages * getpagesize () + 1, 'x');
}
