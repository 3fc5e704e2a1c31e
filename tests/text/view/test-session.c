/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-merge.h"
#include "support.h"

static LdEdit *
take_first_change (LdSession *session, LdSide side)
{
  LdRows *rows = ld_session_get_rows (session);

  return ld_merge_copy (rows, ld_rows_get_block (rows, 0), side, LD_MERGE_REPLACE);
}

/* "f" for rows that follow on the last, "n" for new ones, "0" for none. */
static void
note_rows (LdSession *session, gboolean follows, GString *notes)
{
  g_string_append_c (notes, ld_session_get_rows (session) == NULL ? '0' : "nf"[follows]);
}

static void
test_rows_follow (void)
{
  g_autoptr (GString) notes = g_string_new (NULL);
  g_autoptr (LdRules) rules = ld_rules_new (LD_RULE_IGNORE_CASE, NULL, NULL, NULL);
  g_autoptr (LdSession) session = open_session ("a\nb\n", "A\nb\nc\n");

  g_signal_connect (session, "rows-changed", G_CALLBACK (note_rows), notes);
  g_assert_cmpuint (settle (session)->blocks->len, ==, 2);

  ld_session_set_rules (session, rules);
  g_assert_true (ld_session_is_catching_up (session));
  g_assert_cmpuint (settle (session)->blocks->len, ==, 1);
  g_assert_false (ld_session_is_catching_up (session));

  write_file ("new", "A\nb\nc\nd\n");
  WAIT_UNTIL (ld_session_is_busy (session));
  g_assert_false (ld_session_is_catching_up (session));
  g_assert_cmpuint (settle (session)->n_changed[LD_SIDE_NEW], ==, 2);

  ld_session_swap (session);
  g_assert_cmpuint (settle (session)->n_changed[LD_SIDE_OLD], ==, 2);

  ld_session_set_document (session, LD_SIDE_NEW, NULL);
  g_assert_null (settle (session));
  g_assert_cmpstr (notes->str, ==, "ff0n0");
}

static void
test_missing_file (void)
{
  g_autoptr (LdSession) session = open_session ("a\n", "b\n");
  g_autoptr (LdDocument) document = ld_document_new_for_path ("later", NULL);

  /* The steps of a side go with it. */
  g_assert_true (
      ld_session_edit (session, LD_SIDE_NEW, take_first_change (session, LD_SIDE_NEW), NULL));
  ld_session_set_document (session, LD_SIDE_NEW, document);
  g_assert_false (ld_history_can_undo (ld_session_get_history (session)));
  g_assert_null (settle (session));

  write_file ("later", "a\nb\n");
  WAIT_UNTIL (ld_session_get_rows (session) != NULL);
  g_assert_cmpuint (settle (session)->n_rows, ==, 2);
}

/* Its line numbers are those of a text that is no more. */
static void
test_stale_edit (void)
{
  g_autoptr (LdSession) session = open_session ("a\nb\n", "new\na\nb\n");
  LdDocument *document = ld_session_get_document (session, LD_SIDE_OLD);
  g_autoptr (GError) error = NULL;

  g_assert_true (
      ld_session_edit (session, LD_SIDE_OLD, take_first_change (session, LD_SIDE_OLD), NULL));
  g_assert_true (ld_session_is_catching_up (session));
  g_assert_false (
      ld_session_edit (session, LD_SIDE_OLD, take_first_change (session, LD_SIDE_OLD), &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_PENDING);
  g_assert_true (holds (document, "new\na\nb\n"));

  /* The comparison of the edited text is overtaken by that of the undone one. */
  ld_history_undo (ld_session_get_history (session), NULL);
  g_assert_true (settle (session)->text[LD_SIDE_OLD] == ld_document_get_text (document));
  g_assert_cmpuint (settle (session)->blocks->len, ==, 1);
}

static void
test_read_only (void)
{
  g_autoptr (LdSession) session = open_session ("", "x\n");
  g_autoptr (LdDocument) document = ld_document_new_for_path ("/dev/null", "nothing");
  g_autoptr (GError) error = NULL;

  ld_session_set_document (session, LD_SIDE_OLD, document);
  settle (session);
  g_assert_false (
      ld_session_edit (session, LD_SIDE_OLD, take_first_change (session, LD_SIDE_OLD), &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_READ_ONLY);
  g_assert_nonnull (strstr (error->message, "nothing"));
}

static void
test_stop (void)
{
  g_autoptr (LdRules) rules = ld_rules_new (LD_RULE_IGNORE_CASE, NULL, NULL, NULL);
  g_autoptr (LdSession) session = open_session ("a\n", "A\n");

  /* The rows are still true, so there is nothing to complain of. */
  ld_session_set_algorithm (session, LD_ALGORITHM_MYERS);
  ld_session_stop (session);
  g_assert_cmpint (ld_session_get_algorithm (session), ==, LD_ALGORITHM_AUTO);
  g_assert_no_error (ld_session_get_error (session));

  ld_session_set_rules (session, rules);
  ld_session_stop (session);
  g_assert_false (ld_session_is_busy (session));
  run_for (50);
  g_assert_error (ld_session_get_error (session), G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpuint (settle (session)->blocks->len, ==, 1);

  ld_session_compare_again (session);
  g_assert_cmpuint (settle (session)->blocks->len, ==, 0);
  g_assert_no_error (ld_session_get_error (session));
}

static char *
dup_numbers (guint step)
{
  GString *content = g_string_new (NULL);

  for (guint i = 0; i < 100000; i++)
    g_string_append_printf (content, "%u\n", i % 50000 == 1 ? i * step : i);
  return g_string_free (content, FALSE);
}

static void
test_refusal (void)
{
  g_autofree char *large = dup_numbers (1);
  g_autofree char *other = dup_numbers (7);
  g_autoptr (LdSession) session = open_session (large, "1\n");
  guint n_refusals = 0;
  LdRows *rows;

  count_signal (session, "refused", &n_refusals);
  ld_session_set_algorithm (session, LD_ALGORITHM_LCS);
  g_assert_cmpint (ld_comparison_get_algorithm (settle (session)->comparison), ==,
                   LD_ALGORITHM_LCS);

  /* The file outgrows the algorithm. */
  write_file ("new", other);
  WAIT_UNTIL (n_refusals == 1);
  g_assert_cmpuint (settle (session)->blocks->len, ==, 2);
  g_assert_cmpint (ld_session_get_algorithm (session), ==, LD_ALGORITHM_AUTO);

  /* Choosing it again leaves the comparison as it was. */
  ld_session_set_algorithm (session, LD_ALGORITHM_PATIENCE);
  rows = settle (session);
  ld_session_set_algorithm (session, LD_ALGORITHM_LCS);
  g_assert_true (settle (session) == rows);
  g_assert_cmpuint (n_refusals, ==, 2);
  g_assert_cmpint (ld_session_get_algorithm (session), ==, LD_ALGORITHM_PATIENCE);
  g_assert_no_error (ld_session_get_error (session));
}

/* Alone, these two bytes of Windows-1251 could be of many an alphabet. */
static void
test_other_side_tells_the_encoding (void)
{
  static const char legacy[] = "\xe4\xe0\nx=1\n";
  g_autoptr (GBytes) bytes = bytes_of (legacy);
  g_autoptr (LdText) alone = ld_text_new (bytes, NULL, NULL, NULL);
  g_autoptr (LdSession) session = open_session (legacy, "да\nx=д\n");
  LdDocument *document = ld_session_get_document (session, LD_SIDE_OLD);

  g_assert_cmpstr (ld_text_get_encoding (alone), !=,
                   ld_text_get_encoding (ld_document_get_text (document)));
  g_assert_true (ld_text_is_encoding_guessed (ld_document_get_text (document)));
  g_assert_false (ld_document_is_modified (document));
  g_assert_cmpint (settle (session)->kinds[0], ==, LD_ROW_SAME);

  g_assert_true (
      ld_session_edit (session, LD_SIDE_OLD, take_first_change (session, LD_SIDE_OLD), NULL));
  g_assert_true (save (document, NULL, FALSE, NULL));
  assert_file ("old", "\xe4\xe0\nx=\xe4\n");

  /* Also when it is read afresh; but the user's choice stands. */
  write_file ("old", "\xe4\xe0\n");
  WAIT_UNTIL (holds (document, "\xe4\xe0\n"));
  g_assert_cmpint (settle (session)->kinds[0], ==, LD_ROW_SAME);
  ld_document_set_encoding (document, "Windows-1252");
  g_assert_cmpint (settle (session)->kinds[0], !=, LD_ROW_SAME);
}

static void
test_closed_while_comparing (void)
{
  LdSession *session = open_session ("a\n", "b\n");
  LdDocument *document = ld_session_get_document (session, LD_SIDE_OLD);

  g_assert_true (
      ld_session_edit (session, LD_SIDE_OLD, take_first_change (session, LD_SIDE_OLD), NULL));
  g_object_add_weak_pointer (G_OBJECT (document), (gpointer *) &document);
  g_object_run_dispose (G_OBJECT (session));
  g_assert_null (document);

  g_object_add_weak_pointer (G_OBJECT (session), (gpointer *) &session);
  g_object_unref (session);
  WAIT_UNTIL (g_atomic_pointer_get (&session) == NULL);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("/session/rows-follow", test_rows_follow);
  add_test ("/session/missing-file", test_missing_file);
  add_test ("/session/stale-edit", test_stale_edit);
  add_test ("/session/read-only", test_read_only);
  add_test ("/session/stop", test_stop);
  add_test ("/session/refusal", test_refusal);
  add_test ("/session/other-side-tells-the-encoding", test_other_side_tells_the_encoding);
  add_test ("/session/closed-while-comparing", test_closed_while_comparing);
  return g_test_run ();
}
