/* A real file system that is small enough to fill. */

#pragma once

#include <glib.h>

/* Mounts one on the empty @folder, unseen by other processes. False, and the test is skipped, where
 * that is not allowed. */
gboolean wt_test_mount_disk (const char *folder);
void wt_test_unmount_disk (const char *folder);

/* Fills it with a file of its own, but for @n_pages of memory, which is its unit. */
void wt_test_fill_disk (const char *folder, guint n_pages);
void wt_test_empty_disk (const char *folder);

/* A text of more than @n_pages. */
char *wt_test_new_pages (guint n_pages);
