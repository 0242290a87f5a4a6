/* Hands what a file has besides its content on to the file that will replace it. */

#pragma once

#include <glib/gstdio.h>

/* Gives the private file @fd the owner, group, permissions, access list and extended attributes of
 * the file at @path, whose status is @old. What the user or the system does not allow is left out,
 * in a way that gives nobody else new access. Returns 0, or the errno if the disk is full. */
int wt_copy_file_rights (const char *path, const GStatBuf *old, int fd);
