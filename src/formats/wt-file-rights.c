#include "formats/wt-file-rights.h"

#include <errno.h>
#include <linux/limits.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#define POSIX_ACL "system.posix_acl_access"
#define NFS_ACL "system.nfs4_acl"
#define PERMISSION_BITS 0777

typedef struct
{
  char bytes[XATTR_SIZE_MAX];
  gssize size; /* negative if there is no such attribute */
} Value;

static gboolean
read_value (const char *path, const char *name, Value *value)
{
  value->size = getxattr (path, name, value->bytes, sizeof value->bytes);
  return value->size >= 0;
}

static gboolean
write_value (int fd, const char *name, const Value *value)
{
  return fsetxattr (fd, name, value->bytes, value->size, 0) == 0;
}

static int
errno_if_full (void)
{
  return errno == ENOSPC || errno == EDQUOT ? errno : 0;
}

/* Access lists go their own way, and the rest of these vouch for the old content. */
static gboolean
is_plain_attribute (const char *name)
{
  static const char *const others[] = { POSIX_ACL,      NFS_ACL,        "security.capability",
                                        "security.evm", "security.ima", NULL };

  return !g_strv_contains (others, name);
}

static int
copy_attributes (const char *path, int fd, Value *value)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  gssize size = listxattr (path, names, XATTR_LIST_MAX);

  for (gssize at = 0; at < size; at += (gssize) strlen (names + at) + 1)
    if (is_plain_attribute (names + at) && read_value (path, names + at, value)
        && !write_value (fd, names + at, value) && errno_if_full () != 0)
      return errno;
  return 0;
}

/* Leaves the owning group of @acl only those of its rights that are in @others. */
static void
demote_group (Value *acl, mode_t others)
{
  struct posix_acl_xattr_entry entry;

  for (gsize at = sizeof (struct posix_acl_xattr_header); at + sizeof entry <= (gsize) acl->size;
       at += sizeof entry)
    {
      memcpy (&entry, acl->bytes + at, sizeof entry);
      if (GUINT16_FROM_LE (entry.e_tag) == ACL_GROUP_OBJ)
        entry.e_perm &= GUINT16_TO_LE (others);
      memcpy (acl->bytes + at, &entry, sizeof entry);
    }
}

int
wt_copy_file_rights (const char *path, const GStatBuf *old, int fd)
{
  g_return_val_if_fail (path != NULL && old != NULL, EINVAL);

  /* Only root can give a file away, and only a member can give it to a group. */
  gboolean same_group =
      fchown (fd, old->st_uid, old->st_gid) == 0 || fchown (fd, (uid_t) -1, old->st_gid) == 0;
  mode_t others = old->st_mode & S_IRWXO;
  g_autofree Value *value = g_new (Value, 1);
  int full = copy_attributes (path, fd, value);

  if (full != 0)
    return full;

  /* The list sets the mode too. If it is refused, the file stays private: the group's bits in the
   * old mode are the most that the list gave to anyone, and not what it gave to the group. */
  if (read_value (path, POSIX_ACL, value))
    {
      if (!same_group)
        demote_group (value, others);
      return write_value (fd, POSIX_ACL, value) ? 0 : errno_if_full ();
    }

  /* The folder's default list is for new files. */
  fremovexattr (fd, POSIX_ACL);
  fchmod (fd,
          old->st_mode & PERMISSION_BITS & (same_group ? PERMISSION_BITS : ~S_IRWXG | others << 3));
  if (same_group && read_value (path, NFS_ACL, value) && !write_value (fd, NFS_ACL, value))
    return errno_if_full ();
  return 0;
}
