/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a save keeps of a file, and when it refuses. */

#include "helpers.h"
#include "ld-recovery.h"
#include "ld-save.h"

#include <sys/resource.h>
#include <sys/xattr.h>
#include <unistd.h>

static gboolean
save_text (const char *path, const char *content, GError **error)
{
  g_autoptr (GBytes) bytes = bytes_of (content);

  return ld_save_bytes (path, bytes, error);
}

static struct stat
look_at (const char *path)
{
  struct stat info;

  g_assert_no_errno (lstat (path, &info));
  return info;
}

static void
test_links_and_mode (void)
{
  static const char *const contents[] = { "longer than before\n", "short\n", "" };
  g_autofree char *recovery = ld_recovery_dup_folder ();

  write_file ("script", "old content\n");
  g_assert_no_errno (chmod ("script", 0755));
  g_assert_no_errno (link ("script", "twin"));
  g_assert_no_errno (symlink ("script", "link"));

  for (guint i = 0; i < G_N_ELEMENTS (contents); i++)
    {
      g_assert_true (save_text ("link", contents[i], NULL));
      assert_file ("script", contents[i]);
      assert_file ("twin", contents[i]);
      g_assert_true (S_ISLNK (look_at ("link").st_mode));
      g_assert_cmpuint (look_at ("script").st_mode & 07777, ==, 0755);
      g_assert_cmpuint (look_at ("script").st_ino, ==, look_at ("twin").st_ino);
      g_assert_cmpuint (count_entries ("."), ==, 3);
      g_assert_cmpuint (count_entries (recovery), ==, 0);
    }
}

static void
test_chain_of_links (void)
{
  g_assert_no_errno (g_mkdir_with_parents ("deep/down", 0700));
  g_assert_no_errno (symlink ("deep/down", "shortcut"));
  g_assert_no_errno (symlink ("../file", "deep/down/link"));
  g_assert_no_errno (symlink ("shortcut/link", "first"));

  /* The first save makes the missing file, the second replaces it. */
  g_assert_true (save_text ("first", "one\n", NULL));
  g_assert_no_errno (chmod ("deep/file", 0640));
  g_assert_true (save_text ("first", "two\n", NULL));

  assert_file ("deep/file", "two\n");
  g_assert_cmpuint (look_at ("deep/file").st_mode & 07777, ==, 0640);
  g_assert_true (S_ISLNK (look_at ("first").st_mode));
  g_assert_true (S_ISLNK (look_at ("deep/down/link").st_mode));
}

static void
test_new_file (void)
{
  g_autofree char *longest = g_strnfill (255, 'n');
  mode_t before = umask (027);

  g_assert_true (save_text (longest, "x\n", NULL));
  umask (before);
  assert_file (longest, "x\n");
  g_assert_cmpuint (look_at (longest).st_mode & 07777, ==, 0640);
}

static void
test_owner (void)
{
  write_file ("file", "old\n");
  if (chown ("file", 4321, 8765) != 0)
    {
      g_test_skip ("Only root can give a file away");
      return;
    }

  g_assert_no_errno (chmod ("file", 06755));
  g_assert_true (save_text ("file", "new\n", NULL));
  g_assert_cmpuint (look_at ("file").st_uid, ==, 4321);
  g_assert_cmpuint (look_at ("file").st_gid, ==, 8765);
  g_assert_cmpuint (look_at ("file").st_mode & 07777, ==, 06755);
}

static void
test_attributes (void)
{
  char value[8] = "";

  write_file ("file", "old\n");
  if (setxattr ("file", "user.comment", "mine", 4, 0) != 0)
    {
      g_test_skip ("This file system has no extended attributes");
      return;
    }

  g_assert_true (save_text ("file", "new\n", NULL));
  g_assert_cmpint (getxattr ("file", "user.comment", value, sizeof value), ==, 4);
  g_assert_cmpstr (value, ==, "mine");
}

static void
assert_refused (const char *path, GIOErrorEnum code, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (save_text (path, "new content\n", &error));
  g_assert_error (error, G_IO_ERROR, (int) code);
  g_assert_nonnull (strstr (error->message, path));
  g_assert_nonnull (strstr (error->message, cause));
}

static void
test_refusals (void)
{
  write_file ("locked", "old\n");
  g_assert_no_errno (chmod ("locked", 0444));
  g_assert_no_errno (mkdir ("folder", 0700));
  g_assert_no_errno (mkfifo ("fifo", 0600));
  g_assert_no_errno (symlink ("loop", "loop"));

  assert_refused ("locked", G_IO_ERROR_PERMISSION_DENIED, "read-only");
  assert_refused ("folder", G_IO_ERROR_IS_DIRECTORY, "directory");
  assert_refused ("fifo", G_IO_ERROR_NOT_REGULAR_FILE, "not a regular file");
  assert_refused ("loop", G_IO_ERROR_TOO_MANY_LINKS, "symbolic links");
  assert_refused ("nowhere/file", G_IO_ERROR_NOT_FOUND, "No such file");

  assert_file ("locked", "old\n");
  g_assert_cmpuint (count_entries ("."), ==, 4);
}

/* Writing past the limit would end the process. The new content may be over it, or the safety copy.
 */
static void
test_size_limit (void)
{
  static const char *const contents[] = { "old\n", "longer than the new content\n" };
  struct rlimit before;

  write_file ("file", "");
  g_assert_no_errno (link ("file", "twin"));
  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &before));
  for (guint i = 0; i < G_N_ELEMENTS (contents); i++)
    {
      write_file ("file", contents[i]);
      g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 8 + 8 * i, before.rlim_max }));
      assert_refused ("file", g_io_error_from_errno (EFBIG), "too large");
      g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &before));
      assert_file ("file", contents[i]);
    }
}

static void
test_no_room_for_safety_copy (void)
{
  g_autofree char *obstacle = g_build_filename (g_get_user_state_dir (), "listdiff", NULL);

  g_assert_no_errno (g_mkdir_with_parents (g_get_user_state_dir (), 0700));
  write_file (obstacle, "");
  write_file ("file", "old\n");
  g_assert_no_errno (link ("file", "twin"));

  assert_refused ("file", G_IO_ERROR_NOT_DIRECTORY, "no safety copy");
  assert_file ("file", "old\n");
}

static void
test_read_only_folder (void)
{
  g_assert_no_errno (mkdir ("folder", 0700));
  write_file ("folder/file", "old\n");
  g_assert_no_errno (chmod ("folder", 0500));

  g_assert_true (save_text ("folder/file", "new\n", NULL));
  assert_file ("folder/file", "new\n");
  g_assert_no_errno (chmod ("folder", 0700));
}

static void
test_portal_files_stay_themselves (void)
{
  g_autofree char *folder = g_build_filename (g_get_user_runtime_dir (), "doc", "1a2b3c", NULL);
  g_autofree char *path = g_build_filename (folder, "file", NULL);
  ino_t before;

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  write_file (path, "old\n");
  before = look_at (path).st_ino;

  g_assert_true (save_text (path, "new\n", NULL));
  assert_file (path, "new\n");
  g_assert_cmpuint (look_at (path).st_ino, ==, before);
}

static void
test_read_only_keeps_edits (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = NULL;
  g_autoptr (GError) error = NULL;

  write_file ("file", "old\n");
  g_assert_no_errno (chmod ("file", 0444));
  document = open_document ("file");
  type_line (history, document, 0, "new");

  g_assert_false (save (document, NULL, FALSE, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED);
  g_assert_true (ld_document_is_modified (document));
  g_assert_true (holds (document, "new\n"));

  g_assert_true (save (document, "copy", FALSE, NULL));
  g_assert_false (ld_document_is_modified (document));
  assert_file ("file", "old\n");
  assert_file ("copy", "new\n");

  write_file ("copy", "it follows the copy now\n");
  WAIT_UNTIL (holds (document, "it follows the copy now\n"));
}

static void
test_other_bytes_stay (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) source = NULL;
  g_autoptr (LdDocument) target = NULL;

  write_file ("source", "lf\n");
  write_file ("target", "\xef\xbb\xbfone\r\nx\xffy\r\nlast");
  source = open_document ("source");
  target = open_document ("target");

  g_assert_true (ld_history_apply (
      history, target,
      ld_edit_new_copy (ld_document_get_text (target), 1, 0, ld_document_get_text (source), 0, 1),
      NULL));
  g_assert_true (save (target, NULL, FALSE, NULL));
  assert_file ("target", "\xef\xbb\xbfone\r\nlf\r\nx\xffy\r\nlast");
}

static void
test_unencodable (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = NULL;
  g_autoptr (GError) error = NULL;

  write_file ("file", "caf\xe9\nold\n");
  document = open_document ("file");
  ld_document_set_encoding (document, "Windows-1252");
  WAIT_UNTIL (!ld_document_is_loading (document));
  type_line (history, document, 1, "日");

  g_assert_false (save (document, NULL, FALSE, &error));
  g_assert_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_UNENCODABLE);
  g_assert_nonnull (strstr (error->message, "日"));
  assert_file ("file", "caf\xe9\nold\n");

  g_assert_true (save (document, NULL, TRUE, NULL));
  assert_file ("file", "café\n日\n");
  g_assert_false (ld_document_is_modified (document));
  g_assert_null (ld_document_get_encoding_override (document));

  /* Undo takes back the edit, not the conversion. */
  g_assert_nonnull (ld_history_undo (history, NULL));
  g_assert_true (ld_document_is_modified (document));
  g_assert_true (holds (document, "café\nold\n"));
}

static void
test_edit_while_saving (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = NULL;

  write_file ("file", "old\n");
  document = open_document ("file");
  type_line (history, document, 0, "first");
  ld_document_save_async (document, NULL, FALSE, NULL, NULL);
  type_line (history, document, 0, "second");
  g_assert_nonnull (ld_history_undo (history, NULL));

  WAIT_UNTIL (!ld_document_is_modified (document));
  assert_file ("file", "first\n");
  g_assert_nonnull (ld_history_redo (history, NULL));
  g_assert_true (ld_document_is_modified (document));

  ld_document_save_async (document, NULL, FALSE, NULL, NULL);
  type_line (history, document, 0, "third");
  g_assert_true (save (document, NULL, FALSE, NULL));
  assert_file ("file", "third\n");
  g_assert_cmpint (ld_document_get_disk_state (document), ==, LD_DISK_IN_STEP);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("/save/links-and-mode", test_links_and_mode);
  add_test ("/save/chain-of-links", test_chain_of_links);
  add_test ("/save/new-file", test_new_file);
  add_test ("/save/owner", test_owner);
  add_test ("/save/attributes", test_attributes);
  add_test ("/save/refusals", test_refusals);
  add_test ("/save/size-limit", test_size_limit);
  add_test ("/save/no-room-for-safety-copy", test_no_room_for_safety_copy);
  add_test ("/save/read-only-folder", test_read_only_folder);
  add_test ("/save/portal", test_portal_files_stay_themselves);
  add_test ("/save/read-only-keeps-edits", test_read_only_keeps_edits);
  add_test ("/save/other-bytes-stay", test_other_bytes_stay);
  add_test ("/save/unencodable", test_unencodable);
  add_test ("/save/edit-while-saving", test_edit_while_saving);
  return g_test_run ();
}
