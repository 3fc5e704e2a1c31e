/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Documents whose files other programs change. */

#include "helpers.h"

#include <fcntl.h>
#include <unistd.h>

/* Long enough for an event to have had its effect. */
#define SETTLE_MS 300

static void
replace_by_rename (const char *path, const char *content, gssize length)
{
  g_assert_true (g_file_set_contents (path, content, length, NULL));
}

static void
test_every_kind_of_change (void)
{
  g_autoptr (LdDocument) document = NULL;

  write_file ("file", "one\n");
  document = open_document ("file");

  replace_by_rename ("file", "two\n", -1);
  WAIT_UNTIL (holds (document, "two\n"));
  replace_by_rename ("file", "\xff\xfex\0\n\0", 6);
  WAIT_UNTIL (g_str_equal (ld_text_get_encoding (ld_document_get_text (document)), "UTF-16LE"));

  g_assert_no_errno (truncate ("file", 0));
  WAIT_UNTIL (holds (document, ""));
  write_file ("file", "é\n");
  WAIT_UNTIL (holds (document, "é\n"));
  g_assert_cmpstr (ld_text_get_encoding (ld_document_get_text (document)), ==, "UTF-8");

  g_assert_no_errno (unlink ("file"));
  WAIT_UNTIL (ld_document_get_disk_state (document) == LD_DISK_GONE);
  g_assert_error (ld_document_get_error (document), G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  g_assert_true (holds (document, "é\n"));

  write_file ("file", "back\n");
  WAIT_UNTIL (holds (document, "back\n"));
  g_assert_cmpint (ld_document_get_disk_state (document), ==, LD_DISK_IN_STEP);
  g_assert_no_error (ld_document_get_error (document));
}

static void
test_missing_at_first (void)
{
  g_autoptr (LdDocument) document = open_document ("file");

  g_assert_error (ld_document_get_error (document), G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  write_file ("file", "here\n");
  WAIT_UNTIL (holds (document, "here\n"));
}

static void
test_link_is_redirected (void)
{
  g_autoptr (LdDocument) document = NULL;

  write_file ("a", "a\n");
  write_file ("b", "b\n");
  g_assert_no_errno (symlink ("a", "link"));
  document = open_document ("link");

  replace_by_rename ("a", "a again\n", -1);
  WAIT_UNTIL (holds (document, "a again\n"));
  g_assert_no_errno (unlink ("link"));
  g_assert_no_errno (symlink ("b", "link"));
  WAIT_UNTIL (holds (document, "b\n"));
}

/* A write through a name in another folder sends no event to this one. Nor do size or time of
 * modification give it away. */
static void
test_without_events (void)
{
  g_autoptr (LdDocument) document = NULL;
  struct stat before;

  write_file ("file", "one\n");
  g_assert_no_errno (mkdir ("elsewhere", 0700));
  g_assert_no_errno (link ("file", "elsewhere/twin"));
  g_assert_no_errno (stat ("file", &before));
  document = open_document ("file");

  write_file ("elsewhere/twin", "two\n");
  g_assert_no_errno (utimensat (AT_FDCWD, "elsewhere/twin",
                                (struct timespec[]){ before.st_atim, before.st_mtim }, 0));
  WAIT_UNTIL (holds (document, "two\n"));
}

/* As an editor saves: the name is missing for a moment, and then the file is incomplete. */
static void
test_burst (void)
{
  g_autoptr (LdDocument) document = NULL;
  g_autoptr (GString) content = g_string_new (NULL);
  guint n_texts = 0;
  guint n_states = 0;

  write_file ("file", "old\n");
  document = open_document ("file");
  count_signal (document, "text-changed", &n_texts);
  count_signal (document, "state-changed", &n_states);

  g_assert_no_errno (g_rename ("file", "file~"));
  for (guint i = 0; i < 200; i++)
    write_file ("file", g_string_append (content, "line\n")->str);

  WAIT_UNTIL (holds (document, content->str));
  run_for (SETTLE_MS);
  g_assert_cmpuint (n_texts, ==, 1);
  g_assert_cmpuint (n_states, ==, 0);
}

static gboolean
append_line (gpointer log)
{
  int fd = open ("file", O_WRONLY | O_APPEND | O_CLOEXEC);

  g_string_append (log, "line\n");
  g_assert_cmpint (write (fd, "line\n", 5), ==, 5);
  close (fd);
  return G_SOURCE_CONTINUE;
}

static void
test_growing_log (void)
{
  g_autoptr (GString) log = g_string_new (NULL);
  g_autoptr (LdDocument) document = NULL;
  guint n_updates = 0;
  guint writer;

  write_file ("file", "");
  document = open_document ("file");
  count_signal (document, "text-changed", &n_updates);

  /* It never pauses, yet is shown, and far less often than it is written. */
  writer = g_timeout_add (2, append_line, log);
  WAIT_UNTIL (n_updates >= 3);
  g_source_remove (writer);
  WAIT_UNTIL (holds (document, log->str));
  g_assert_cmpuint (ld_text_get_n_lines (ld_document_get_text (document)), >, 4 * n_updates);
}

static void
test_no_news (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = NULL;
  guint n_texts = 0;
  guint n_states = 0;

  write_file ("file", "old\n");
  document = open_document ("file");
  type_line (history, document, 0, "new");
  count_signal (document, "text-changed", &n_texts);
  count_signal (document, "state-changed", &n_states);

  /* Our own save, then another program's of the same bytes. */
  g_assert_true (save (document, NULL, FALSE, NULL));
  run_for (SETTLE_MS);
  replace_by_rename ("file", "new\n", -1);
  run_for (SETTLE_MS);

  g_assert_cmpuint (n_texts, ==, 0);
  g_assert_cmpuint (n_states, ==, 1);
  g_assert_true (ld_history_can_undo (history));
}

static LdDocument *
open_in_conflict (LdHistory *history)
{
  LdDocument *document;

  write_file ("file", "old\n");
  document = open_document ("file");
  type_line (history, document, 0, "mine");
  write_file ("file", "theirs\n");
  return document;
}

static void
assert_save_is_refused (LdDocument *document, const char *on_disk)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (save (document, NULL, FALSE, &error));
  g_assert_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_CHANGED_ON_DISK);
  g_assert_cmpint (ld_document_get_disk_state (document), ==, LD_DISK_CHANGED);
  g_assert_true (holds (document, "mine\n"));
  assert_file ("file", on_disk);
}

static void
test_conflict_keep (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = open_in_conflict (history);

  /* Before any event has told of the change, and after. */
  assert_save_is_refused (document, "theirs\n");
  assert_save_is_refused (document, "theirs\n");

  /* The answer covers the version that was asked about, not the next. */
  ld_document_keep_edits (document);
  write_file ("file", "theirs again\n");
  assert_save_is_refused (document, "theirs again\n");

  ld_document_keep_edits (document);
  g_assert_true (save (document, NULL, FALSE, NULL));
  assert_file ("file", "mine\n");
}

static void
test_conflict_reload (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = open_in_conflict (history);
  guint n_states = 0;

  count_signal (document, "state-changed", &n_states);
  WAIT_UNTIL (ld_document_get_disk_state (document) == LD_DISK_CHANGED);
  replace_by_rename ("file", "theirs again\n", -1);
  run_for (SETTLE_MS);
  g_assert_cmpuint (n_states, ==, 1);
  g_assert_true (holds (document, "mine\n"));

  ld_document_reload (document);
  WAIT_UNTIL (!ld_document_is_loading (document));
  g_assert_true (holds (document, "theirs again\n"));
  g_assert_false (ld_document_is_modified (document));
  g_assert_false (ld_history_can_undo (history));
  g_assert_cmpint (ld_document_get_disk_state (document), ==, LD_DISK_IN_STEP);
}

static void
test_conflict_passes (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = open_in_conflict (history);

  WAIT_UNTIL (ld_document_get_disk_state (document) == LD_DISK_CHANGED);
  replace_by_rename ("file", "old\n", -1);
  WAIT_UNTIL (ld_document_get_disk_state (document) == LD_DISK_IN_STEP);

  g_assert_no_errno (unlink ("file"));
  WAIT_UNTIL (ld_document_get_disk_state (document) == LD_DISK_GONE);
  g_assert_true (save (document, NULL, FALSE, NULL));
  assert_file ("file", "mine\n");
  g_assert_cmpint (ld_document_get_disk_state (document), ==, LD_DISK_IN_STEP);
}

/* Redo still has the edits, so taking the other version unasked would lose them. */
static void
test_conflict_outlasts_undo (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = open_in_conflict (history);

  WAIT_UNTIL (ld_document_get_disk_state (document) == LD_DISK_CHANGED);
  g_assert_nonnull (ld_history_undo (history, NULL));

  g_assert_no_errno (unlink ("file"));
  WAIT_UNTIL (ld_document_get_disk_state (document) == LD_DISK_GONE);
  write_file ("file", "theirs again\n");
  WAIT_UNTIL (ld_document_get_disk_state (document) != LD_DISK_GONE);

  g_assert_nonnull (ld_history_redo (history, NULL));
  assert_save_is_refused (document, "theirs again\n");
}

static void
test_edit_during_reload (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = NULL;

  write_file ("file", "old\n");
  document = open_document ("file");
  write_file ("file", "theirs\n");
  ld_document_reload (document);
  type_line (history, document, 0, "mine");

  WAIT_UNTIL (!ld_document_is_loading (document));
  g_assert_true (holds (document, "mine\n"));
  g_assert_cmpint (ld_document_get_disk_state (document), ==, LD_DISK_CHANGED);
}

static void
test_same_file_on_both_sides (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) left = NULL;
  g_autoptr (LdDocument) right = NULL;

  write_file ("file", "old\n");
  left = ld_document_new_for_path ("file", NULL);
  right = open_document ("file");
  type_line (history, left, 0, "new");
  g_assert_true (holds (right, "old\n"));

  g_assert_true (save (left, NULL, FALSE, NULL));
  WAIT_UNTIL (holds (right, "new\n"));
}

static void
test_replaced_by_pipe (void)
{
  g_autoptr (LdDocument) document = NULL;

  write_file ("file", "old\n");
  document = open_document ("file");
  g_assert_no_errno (mkfifo ("fifo", 0600));
  g_assert_no_errno (g_rename ("fifo", "file"));

  WAIT_UNTIL (ld_document_get_disk_state (document) == LD_DISK_GONE);
  g_assert_error (ld_document_get_error (document), G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE);
  g_assert_true (holds (document, "old\n"));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("/follow/every-kind-of-change", test_every_kind_of_change);
  add_test ("/follow/missing-at-first", test_missing_at_first);
  add_test ("/follow/link-is-redirected", test_link_is_redirected);
  add_test ("/follow/without-events", test_without_events);
  add_test ("/follow/burst", test_burst);
  add_test ("/follow/growing-log", test_growing_log);
  add_test ("/follow/no-news", test_no_news);
  add_test ("/follow/conflict-keep", test_conflict_keep);
  add_test ("/follow/conflict-reload", test_conflict_reload);
  add_test ("/follow/conflict-passes", test_conflict_passes);
  add_test ("/follow/conflict-outlasts-undo", test_conflict_outlasts_undo);
  add_test ("/follow/edit-during-reload", test_edit_during_reload);
  add_test ("/follow/same-file-on-both-sides", test_same_file_on_both_sides);
  add_test ("/follow/replaced-by-pipe", test_replaced_by_pipe);
  return g_test_run ();
}
