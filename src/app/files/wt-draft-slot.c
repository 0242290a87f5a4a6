#include "config.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#include "app/files/wt-draft-slot.h"

#define DRAFT "draft.wavetree"
#define ORIGIN "origin.ini"
#define GROUP "Origin"

struct _WtDraftSlot
{
  char *folder;
  GMutex mutex;
  int lock;      /* the folder's descriptor, or -1 while there is no folder */
  guint issued;  /* on the main loop only */
  guint applied; /* the last ticket used */
};

static char *
drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), GETTEXT_PACKAGE, "drafts", NULL);
}

static char *
path_in (const WtDraftSlot *slot, const char *name)
{
  return g_build_filename (slot->folder, name, NULL);
}

static WtDraftSlot *
slot_new (const char *name)
{
  g_autofree char *drafts = drafts_folder ();
  WtDraftSlot *slot = g_atomic_rc_box_new0 (WtDraftSlot);

  slot->folder = g_build_filename (drafts, name, NULL);
  slot->lock = -1;
  g_mutex_init (&slot->mutex);
  return slot;
}

WtDraftSlot *
wt_draft_slot_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return slot_new (name);
}

static void
unlock (WtDraftSlot *slot)
{
  if (slot->lock >= 0)
    close (slot->lock);
  slot->lock = -1;
}

static gboolean
try_lock (WtDraftSlot *slot)
{
  slot->lock = open (slot->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  /* Where the file system has no locks, a draft is still better than none. */
  if (slot->lock >= 0 && flock (slot->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    unlock (slot);
  return slot->lock >= 0;
}

static void
slot_clear (WtDraftSlot *slot)
{
  unlock (slot);
  g_mutex_clear (&slot->mutex);
  g_free (slot->folder);
}

WtDraftSlot *
wt_draft_slot_ref (WtDraftSlot *slot)
{
  return g_atomic_rc_box_acquire (slot);
}

void
wt_draft_slot_unref (WtDraftSlot *slot)
{
  g_atomic_rc_box_release_full (slot, (GDestroyNotify) slot_clear);
}

GPtrArray *
wt_draft_slot_claim_orphans (void)
{
  GPtrArray *orphans = g_ptr_array_new_with_free_func ((GDestroyNotify) wt_draft_slot_unref);
  g_autofree char *drafts = drafts_folder ();
  g_autoptr (GDir) dir = g_dir_open (drafts, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    {
      g_autoptr (WtDraftSlot) slot = slot_new (name);
      g_autofree char *draft = path_in (slot, DRAFT);

      if (g_file_test (draft, G_FILE_TEST_IS_REGULAR) && try_lock (slot))
        g_ptr_array_add (orphans, g_steal_pointer (&slot));
    }
  return orphans;
}

GFile *
wt_draft_slot_get_file (const WtDraftSlot *slot)
{
  g_return_val_if_fail (slot != NULL, NULL);

  return g_file_new_build_filename (slot->folder, DRAFT, NULL);
}

WtOrigin
wt_draft_slot_read_origin (const WtDraftSlot *slot)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autofree char *path = path_in (slot, ORIGIN);
  g_autofree char *uri = NULL;

  g_key_file_load_from_file (keys, path, G_KEY_FILE_NONE, NULL);
  uri = g_key_file_get_string (keys, GROUP, "Uri", NULL);
  if (uri == NULL)
    return (WtOrigin){ 0 };
  return (WtOrigin){ g_file_new_for_uri (uri), g_key_file_get_boolean (keys, GROUP, "Native", NULL),
                     g_key_file_get_string (keys, GROUP, "Etag", NULL) };
}

static gboolean
write_origin (const WtDraftSlot *slot, const WtOrigin *origin, GError **error)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autoptr (GFile) file = g_file_new_build_filename (slot->folder, ORIGIN, NULL);
  g_autofree char *uri = origin->file != NULL ? g_file_get_uri (origin->file) : NULL;
  g_autoptr (GBytes) bytes = NULL;
  char *text;

  g_key_file_set_boolean (keys, GROUP, "Native", origin->native);
  if (uri != NULL)
    g_key_file_set_string (keys, GROUP, "Uri", uri);
  if (origin->etag != NULL)
    g_key_file_set_string (keys, GROUP, "Etag", origin->etag);
  text = g_key_file_to_data (keys, NULL, NULL);
  bytes = g_bytes_new_take (text, strlen (text));
  return wt_save_file (file, bytes, NULL, NULL, NULL, error);
}

static gboolean
make_folder (WtDraftSlot *slot, GError **error)
{
  g_autofree char *name = g_filename_display_name (slot->folder);
  int number = g_mkdir_with_parents (slot->folder, 0700) == 0 ? 0 : errno;

  if (number == 0)
    try_lock (slot);
  else
    g_set_error (error, G_IO_ERROR, g_io_error_from_errno (number), _ ("Could not save %s: %s"),
                 name, g_strerror (number));
  return number == 0;
}

guint
wt_draft_slot_take_ticket (WtDraftSlot *slot)
{
  g_return_val_if_fail (slot != NULL, 0);

  return ++slot->issued;
}

gboolean
wt_draft_slot_store (WtDraftSlot *slot,
                     guint ticket,
                     GBytes *document,
                     const WtOrigin *origin,
                     GError **error)
{
  g_return_val_if_fail (slot != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&slot->mutex);
  g_autoptr (GFile) file = wt_draft_slot_get_file (slot);

  if (ticket < slot->applied)
    return TRUE;
  slot->applied = ticket;

  /* The work comes first, in case there is room for only one of the two. An older origin only
   * makes Save ask, whereas a newer one would let an older draft overwrite the file unasked. */
  return (slot->lock >= 0 || make_folder (slot, error))
         && wt_save_file (file, document, NULL, NULL, NULL, error)
         && write_origin (slot, origin, error);
}

void
wt_draft_slot_empty (WtDraftSlot *slot)
{
  g_return_if_fail (slot != NULL);

  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&slot->mutex);
  g_autoptr (GDir) dir = slot->lock >= 0 ? g_dir_open (slot->folder, 0, NULL) : NULL;
  const char *name;

  slot->applied = wt_draft_slot_take_ticket (slot);
  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *path = path_in (slot, name);

      g_unlink (path);
    }
  if (dir != NULL)
    g_rmdir (slot->folder);
  unlock (slot);
}

char *
wt_draft_slot_set_aside (WtDraftSlot *slot)
{
  g_autofree char *draft = path_in (slot, DRAFT);
  g_autofree char *aside = path_in (slot, "unreadable.wavetree");

  return g_filename_display_name (g_rename (draft, aside) == 0 ? aside : draft);
}
