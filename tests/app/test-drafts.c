#include <glib/gstdio.h>

#include "app/files/wt-draft-slot.h"
#include "support/wt-test-disk.h"

static void
store (WtDraftSlot *slot, guint ticket, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GFile) file = g_file_new_for_uri ("file:///networks/r%C3%A9seau.wavetree");
  g_autoptr (GError) error = NULL;

  wt_draft_slot_store (slot, ticket, bytes, &(WtOrigin){ file, TRUE, (char *) "12:34" }, &error);
  g_assert_no_error (error);
}

static guint
count_orphans (void)
{
  g_autoptr (GPtrArray) orphans = wt_draft_slot_claim_orphans ();

  return orphans->len;
}

static void
test_only_an_orphan_is_claimed (void)
{
  WtDraftSlot *slot = wt_draft_slot_new ();
  g_autoptr (GPtrArray) orphans = NULL;
  WtOrigin origin;

  store (slot, wt_draft_slot_take_ticket (slot), "work");
  g_assert_cmpuint (count_orphans (), ==, 0);
  wt_draft_slot_unref (slot);

  orphans = wt_draft_slot_claim_orphans ();
  g_assert_cmpuint (orphans->len, ==, 1);
  g_assert_cmpuint (count_orphans (), ==, 0);
  origin = wt_draft_slot_read_origin (orphans->pdata[0]);
  g_assert_cmpstr (g_file_peek_path (origin.file), ==, "/networks/réseau.wavetree");
  g_assert_cmpstr (origin.etag, ==, "12:34");
  g_assert_true (origin.native);
  wt_origin_clear (&origin);
  wt_draft_slot_empty (orphans->pdata[0]);
}

static void
test_a_late_store_undoes_nothing (void)
{
  g_autoptr (WtDraftSlot) slot = wt_draft_slot_new ();
  g_autoptr (GFile) file = wt_draft_slot_get_file (slot);
  g_autofree char *text = NULL;
  guint older = wt_draft_slot_take_ticket (slot);
  guint newer = wt_draft_slot_take_ticket (slot);

  store (slot, newer, "newer");
  store (slot, older, "older");
  g_file_load_contents (file, NULL, &text, NULL, NULL, NULL);
  g_assert_cmpstr (text, ==, "newer");

  newer = wt_draft_slot_take_ticket (slot);
  wt_draft_slot_empty (slot);
  store (slot, newer, "discarded");
  g_assert_false (g_file_query_exists (file, NULL));
}

static void
test_an_unreadable_draft_is_kept_but_not_offered (void)
{
  WtDraftSlot *slot = wt_draft_slot_new ();
  g_autoptr (GFile) file = wt_draft_slot_get_file (slot);
  g_autoptr (GPtrArray) orphans = NULL;
  g_autofree char *path = NULL;

  store (slot, wt_draft_slot_take_ticket (slot), "broken");
  path = wt_draft_slot_set_aside (slot);
  wt_draft_slot_unref (slot);
  g_assert_true (g_file_test (path, G_FILE_TEST_IS_REGULAR));
  g_assert_cmpuint (count_orphans (), ==, 0);

  /* Put back under its name, it is offered again. */
  g_assert_no_errno (g_rename (path, g_file_peek_path (file)));
  orphans = wt_draft_slot_claim_orphans ();
  g_assert_cmpuint (orphans->len, ==, 1);
  wt_draft_slot_empty (orphans->pdata[0]);
}

static void
assert_no_room (WtDraftSlot *slot, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;

  g_assert_false (wt_draft_slot_store (slot, wt_draft_slot_take_ticket (slot), bytes,
                                       &(WtOrigin){ 0 }, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NO_SPACE);
}

static void
assert_draft (const WtDraftSlot *slot, const char *expected)
{
  g_autoptr (GFile) file = wt_draft_slot_get_file (slot);
  g_autofree char *text = NULL;
  WtOrigin origin = wt_draft_slot_read_origin (slot);

  g_assert_true (g_file_load_contents (file, NULL, &text, NULL, NULL, NULL));
  g_assert_cmpstr (text, ==, expected);
  g_assert_cmpstr (origin.etag, ==, "12:34");
  wt_origin_clear (&origin);
}

static void
test_a_full_disk_spares_the_last_draft (void)
{
  const char *disk = g_get_user_state_dir ();
  g_autoptr (WtDraftSlot) slot = wt_draft_slot_new ();
  g_autofree char *longer = wt_test_new_pages (3);

  if (!wt_test_mount_disk (disk))
    return;
  wt_test_fill_disk (disk, 0);
  assert_no_room (slot, "first");
  wt_test_empty_disk (disk);
  store (slot, wt_draft_slot_take_ticket (slot), "second");

  wt_test_fill_disk (disk, 2);
  assert_no_room (slot, longer);
  assert_draft (slot, "second");
  wt_test_empty_disk (disk);
  store (slot, wt_draft_slot_take_ticket (slot), longer);
  assert_draft (slot, longer);

  wt_draft_slot_empty (slot);
  wt_test_unmount_disk (disk);
}

int
main (int argc, char **argv)
{
  /* G_TEST_OPTION_ISOLATE_DIRS would leak. */
  g_autofree char *state = g_dir_make_tmp ("wavetree-XXXXXX", NULL);
  g_autofree char *own = g_build_filename (state, "wavetree", NULL);
  g_autofree char *drafts = g_build_filename (own, "drafts", NULL);
  int status;

  g_setenv ("XDG_STATE_HOME", state, TRUE);
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/drafts/only-an-orphan-is-claimed", test_only_an_orphan_is_claimed);
  g_test_add_func ("/drafts/a-late-store-undoes-nothing", test_a_late_store_undoes_nothing);
  g_test_add_func ("/drafts/an-unreadable-draft-is-kept-but-not-offered",
                   test_an_unreadable_draft_is_kept_but_not_offered);
  g_test_add_func ("/drafts/a-full-disk-spares-the-last-draft",
                   test_a_full_disk_spares_the_last_draft);
  status = g_test_run ();

  g_assert_no_errno (g_rmdir (drafts));
  g_rmdir (own);
  g_rmdir (state);
  return status;
}
