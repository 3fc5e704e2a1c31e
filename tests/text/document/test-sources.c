/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a document's text comes from, and what it is called. */

#include "helpers.h"

#include <fcntl.h>
#include <unistd.h>

static void
assert_read_only (LdDocument *document)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (GError) error = NULL;
  LdEdit *edit = ld_edit_new_typed (ld_document_get_text (document), 0, 0, "x", 1);

  g_assert_false (ld_document_is_editable (document));
  g_assert_false (ld_history_apply (history, document, edit, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_READ_ONLY);
}

static void
test_null (void)
{
  g_autoptr (LdDocument) document = open_document ("/dev/null");

  g_assert_true (holds (document, ""));
  assert_read_only (document);
}

/* Returns the end to write to. */
static int
make_pipe (char **path)
{
  int ends[2];

  g_assert_no_errno (pipe (ends));
  *path = g_strdup_printf ("/dev/fd/%d", ends[0]);
  return ends[1];
}

static void
feed (int fd, const char *content)
{
  g_assert_cmpint (write (fd, content, strlen (content)), ==, strlen (content));
}

static void
test_pipe (void)
{
  g_autofree char *path = NULL;
  int fd = make_pipe (&path);
  g_autoptr (LdDocument) left = ld_document_new_for_path (path, NULL);
  g_autoptr (LdDocument) right = ld_document_new_for_path (path, NULL);
  g_autoptr (GError) error = NULL;

  feed (fd, "1\n");
  run_for (50);
  g_assert_true (ld_document_is_loading (left));
  feed (fd, "2\n");
  close (fd);

  WAIT_UNTIL (!ld_document_is_loading (left) && !ld_document_is_loading (right));
  g_assert_true (holds (left, "1\n2\n"));
  g_assert_true (holds (right, "1\n2\n"));
  assert_read_only (left);
  assert_read_only (right);

  ld_document_reload (left);
  WAIT_UNTIL (!ld_document_is_loading (left));
  g_assert_true (holds (left, "1\n2\n"));

  g_assert_false (save (left, NULL, FALSE, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE);
  g_assert_true (save (left, "file", FALSE, NULL));
  assert_file ("file", "1\n2\n");
  g_assert_true (ld_document_is_editable (left));
}

static void
test_pipe_outlives_first_reader (void)
{
  g_autofree char *path = NULL;
  int fd = make_pipe (&path);
  LdDocument *left = ld_document_new_for_path (path, NULL);
  g_autoptr (LdDocument) right = ld_document_new_for_path (path, NULL);

  feed (fd, "1\n");
  g_assert_finalize_object (left);
  close (fd);
  WAIT_UNTIL (holds (right, "1\n"));
}

static void
test_silent_fifo (void)
{
  g_autoptr (LdDocument) document = NULL;

  g_assert_no_errno (mkfifo ("fifo", 0600));
  g_assert_finalize_object (ld_document_new_for_path ("fifo", NULL));

  document = ld_document_new_for_path ("fifo", NULL);
  run_for (50);
  ld_document_cancel_loading (document);
  WAIT_UNTIL (!ld_document_is_loading (document));
  g_assert_error (ld_document_get_error (document), G_IO_ERROR, G_IO_ERROR_CANCELLED);

  ld_document_reload (document);
  g_assert_error (ld_document_get_error (document), G_IO_ERROR, G_IO_ERROR_CLOSED);
}

static void
test_folder (void)
{
  g_autoptr (LdDocument) document = NULL;

  g_assert_no_errno (mkdir ("stuff", 0700));
  document = open_document ("stuff");
  g_assert_null (ld_document_get_text (document));
  g_assert_error (ld_document_get_error (document), G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY);
  g_assert_nonnull (strstr (ld_document_get_error (document)->message, "stuff"));
}

static void
test_binary (void)
{
  static const char png[] =
      "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\b\6\0\0\0\x1f\x15\xc4\x89";
  g_autoptr (LdDocument) document = NULL;

  g_assert_true (g_file_set_contents ("file", png, sizeof png - 1, NULL));
  document = open_document ("file");
  g_assert_nonnull (ld_document_get_text (document));
  g_assert_false (ld_document_is_editable (document));
}

static void
test_pasted (void)
{
  g_autoptr (GBytes) bytes = bytes_of ("pasted\n");
  g_autoptr (LdDocument) document = ld_document_new_for_bytes (bytes, "Clipboard");
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autofree char *title = NULL;

  WAIT_UNTIL (holds (document, "pasted\n"));
  type_line (history, document, 0, "edited");
  g_assert_false (save (document, NULL, FALSE, NULL));
  g_assert_true (save (document, "file", FALSE, NULL));
  assert_file ("file", "edited\n");

  title = ld_document_dup_title (document, NULL);
  g_assert_cmpstr (title, ==, "file");
}

static void
test_encoding_override (void)
{
  g_autoptr (LdDocument) document = NULL;
  const char *line;
  gsize length;

  write_file ("file", "é\n");
  document = open_document ("file");
  ld_document_set_encoding (document, "Windows-1252");
  WAIT_UNTIL (!ld_document_is_loading (document));

  /* The choice outlasts a change of the file, and a choice that fails. */
  write_file ("file", "è\n");
  WAIT_UNTIL (holds (document, "è\n"));
  ld_document_set_encoding (document, "no-such-encoding");
  WAIT_UNTIL (!ld_document_is_loading (document));
  g_assert_error (ld_document_get_error (document), LD_TEXT_ERROR, LD_TEXT_ERROR_UNKNOWN_ENCODING);
  g_assert_cmpint (ld_document_get_disk_state (document), ==, LD_DISK_IN_STEP);
  g_assert_cmpstr (ld_document_get_encoding_override (document), ==, "Windows-1252");

  line = ld_text_get_line (ld_document_get_text (document), 0, &length);
  g_assert_cmpmem (line, length, "Ã¨", strlen ("Ã¨"));
}

static void
test_titles (void)
{
  static const char *const cases[][4] = {
    { "a/x.c", "a/y.c", "x.c", "y.c" },
    { "a/x.c", "b/x.c", "a/x.c", "b/x.c" },
    { "v1/src/x.c", "v2/src/x.c", "v1/src/x.c", "v2/src/x.c" },
    { "lib/x.c", "glib/x.c", "lib/x.c", "glib/x.c" },
    { "/dev/null", "a/x.c", "/dev/null", "x.c" },
    { "a/x.c", "a/./x.c", "x.c", "x.c" },
    { "<b>&amp;\t\"x\"", "é\xff", "<b>&amp; \"x\"", "é\xef\xbf\xbd" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdDocument) left = open_document (cases[i][0]);
      g_autoptr (LdDocument) right = open_document (cases[i][1]);
      g_autofree char *left_title = ld_document_dup_title (left, right);
      g_autofree char *right_title = ld_document_dup_title (right, left);

      g_assert_cmpstr (left_title, ==, cases[i][2]);
      g_assert_cmpstr (right_title, ==, cases[i][3]);
    }
}

static void
test_label (void)
{
  g_autoptr (LdDocument) document = ld_document_new_for_path ("/dev/null", "two\nlines");
  g_autofree char *title = ld_document_dup_title (document, NULL);

  g_assert_true (g_pattern_match_simple ("two?*lines", title));
  g_assert_null (strchr (title, '\n'));
}

static void
test_dots_behind_link (void)
{
  g_autoptr (LdDocument) document = NULL;

  g_assert_no_errno (g_mkdir_with_parents ("deep/down", 0700));
  g_assert_no_errno (symlink ("deep/down", "link"));
  write_file ("file", "wrong\n");
  write_file ("deep/file", "right\n");

  document = open_document ("link/../file");
  g_assert_true (holds (document, "right\n"));

  g_clear_object (&document);
  g_assert_no_errno (mkdir ("deep/etc..", 0700));
  write_file ("deep/etc../file", "right\n");
  document = open_document ("link/../etc../file");
  g_assert_true (holds (document, "right\n"));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("/sources/null", test_null);
  add_test ("/sources/pipe", test_pipe);
  add_test ("/sources/pipe-outlives-first-reader", test_pipe_outlives_first_reader);
  add_test ("/sources/silent-fifo", test_silent_fifo);
  add_test ("/sources/folder", test_folder);
  add_test ("/sources/binary", test_binary);
  add_test ("/sources/pasted", test_pasted);
  add_test ("/sources/encoding-override", test_encoding_override);
  add_test ("/sources/titles", test_titles);
  add_test ("/sources/label", test_label);
  add_test ("/sources/dots-behind-link", test_dots_behind_link);
  return g_test_run ();
}
