/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-merge.h"
#include "support.h"

static void
test_copy (void)
{
  static const struct
  {
    const char *target, *source;
    LdRange rows;
    LdMergeMode mode;
    const char *result; /* NULL for no edit */
  } cases[] = {
    { "a\nx=1\nb\n", "a\nx=2\nb\n", { 1, 1 }, LD_MERGE_REPLACE, "a\nx=2\nb\n" },
    { "a\nx=1\nb\n", "a\nx=2\nb\n", { 1, 1 }, LD_MERGE_ABOVE, "a\nx=2\nx=1\nb\n" },
    { "a\nx=1\nb\n", "a\nx=2\nb\n", { 1, 1 }, LD_MERGE_BELOW, "a\nx=1\nx=2\nb\n" },
    { "a\nx=1\nb\n", "a\nx=2\nb\n", { 2, 1 }, LD_MERGE_REPLACE, NULL },

    /* Gaps on either side, and part of a change. */
    { "a\nb\nc\n", "a\nc\n", { 1, 1 }, LD_MERGE_REPLACE, "a\nc\n" },
    { "a\nb\nc\n", "a\nc\n", { 1, 1 }, LD_MERGE_ABOVE, NULL },
    { "a\ne\n", "a\nb\nc\nd\ne\n", { 2, 1 }, LD_MERGE_REPLACE, "a\nc\ne\n" },

    /* The target's endings, and its bytes in equal rows. */
    { "a\r\nc\r\n", "a\nb\nc\n", { 1, 1 }, LD_MERGE_REPLACE, "a\r\nb\r\nc\r\n" },
    { "a\rc\r", "a\nb\nc\n", { 1, 1 }, LD_MERGE_REPLACE, "a\rb\rc\r" },
    { "x=1\nb\r\ny=1\n", "x=2\nb\ny=2\n", { 0, 3 }, LD_MERGE_REPLACE, "x=2\nb\r\ny=2\n" },
    { "", "a\r\nb", { 0, 2 }, LD_MERGE_REPLACE, "a\r\nb" },

    /* Two lines never run into one. */
    { "a\nx=1", "a\nx=2\n", { 1, 1 }, LD_MERGE_REPLACE, "a\nx=2\n" },
    { "a\nx=1\n", "a\nx=2", { 1, 1 }, LD_MERGE_REPLACE, "a\nx=2" },
    { "a\nx=1", "a\nx=2", { 1, 1 }, LD_MERGE_ABOVE, "a\nx=2\nx=1" },
    { "a\nx=1", "a\nx=2", { 1, 1 }, LD_MERGE_BELOW, "a\nx=1\nx=2" },
  };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (cases); i++)
    {
      LdSide side = i % 2;
      LdText *target = text_of (cases[i / 2].target, -1);
      LdText *source = text_of (cases[i / 2].source, -1);
      g_autoptr (LdRows) rows = side == LD_SIDE_OLD ? rows_of (target, source, 0, NULL)
                                                    : rows_of (source, target, 0, NULL);
      LdEdit *edit = ld_merge_copy (rows, cases[i / 2].rows, side, cases[i / 2].mode);

      if (cases[i / 2].result != NULL)
        assert_edit (edit, target, cases[i / 2].result, -1);
      else
        g_assert_null (edit);
    }
}

static void
test_ignored_differences_stay (void)
{
  g_autoptr (LdRows) rows = rows_of_words ("x=1 SAME y=1", "x=2 same y=2", NULL);
  g_autoptr (LdRows) lenient =
      rows_of (ld_text_ref (rows->text[0]), ld_text_ref (rows->text[1]), LD_RULE_IGNORE_CASE, NULL);

  assert_edit (
      ld_merge_copy (lenient, (LdRange){ 0, lenient->n_rows }, LD_SIDE_OLD, LD_MERGE_REPLACE),
      rows->text[0], "x=2\nSAME\ny=2\n", -1);
}

static void
test_counted_endings_are_copied (void)
{
  g_autoptr (LdRows) rows = rows_of (text_of ("a\r\nb\r\nc\r\n", -1), text_of ("a\nb\nc\n", -1),
                                     LD_RULE_COUNT_ENDINGS, NULL);
  g_autoptr (LdRows) with_cr =
      rows_of (text_of ("a\rb\r", -1), text_of ("a\nc\n", -1), LD_RULE_COUNT_ENDINGS, NULL);

  assert_edit (ld_merge_copy (rows, (LdRange){ 1, 1 }, LD_SIDE_OLD, LD_MERGE_REPLACE),
               rows->text[0], "a\r\nb\nc\r\n", -1);
  assert_edit (ld_merge_copy (with_cr, (LdRange){ 1, 1 }, LD_SIDE_OLD, LD_MERGE_REPLACE),
               with_cr->text[0], "a\rc\r", -1);
}

static void
test_delete (void)
{
  g_autoptr (LdRows) rows = rows_of (text_of ("a\r\nb\nc", -1), text_of ("", -1), 0, NULL);

  assert_edit (ld_merge_delete (rows, (LdRange){ 1, 1 }, LD_SIDE_OLD), rows->text[0], "a\r\nc", -1);
  assert_edit (ld_merge_delete (rows, (LdRange){ 0, 3 }, LD_SIDE_OLD), rows->text[0], "", -1);
  g_assert_null (ld_merge_delete (rows, (LdRange){ 0, 0 }, LD_SIDE_NEW));
}

static void
test_delete_text (void)
{
  static const struct
  {
    const char *content;
    LdPlace start, end;
    const char *result;
  } cases[] = {
    { "one\r\ntwo\r\n", { 0, 1 }, { 0, 2 }, "oe\r\ntwo\r\n" },
    { "one\r\ntwo\r\n", { 0, 0 }, { 0, 3 }, "\r\ntwo\r\n" },
    { "one\r\ntwo\r\n", { 0, 0 }, { 1, 0 }, "two\r\n" },
    { "one\r\ntwo\r\n", { 0, 3 }, { 1, 0 }, "onetwo\r\n" },
    { "one\nx\xffy\nlast",
      { 1, 2 },
      { 2, 1 },
      "one\nx\xff"
      "ast" },
    { "one\nlast", { 0, 2 }, { 2, 0 }, "on" },
    { "one\nlast\n", { 0, 2 }, { 2, 0 }, "on\n" }, /* what is left keeps the final newline */
    { "one\nlast", { 1, 0 }, { 1, 4 }, "one\n" },
    { "one\r\ntwo\n", { 0, 1 }, { 1, 1 }, "owo\r\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdText) text = text_of (cases[i].content, -1);

      assert_edit (ld_merge_delete_text (text, cases[i].start, cases[i].end), text, cases[i].result,
                   -1);
      g_assert_null (ld_merge_delete_text (text, cases[i].start, cases[i].start));
    }
}

/* Gap rows never reach the disk. */
static void
test_take_everything_and_save (void)
{
  static const char *const contents[] = {
    "\xef\xbb\xbfgone\r\nsamé\r\nx=1\r\nx\xffy\r\nlast",
    "samé\nnew\nlines\nx=2\nx\xffy\nlast\nand more\n",
  };
  static const char *const results[] = {
    "\xef\xbb\xbfsamé\r\nnew\r\nlines\r\nx=2\r\nx\xffy\r\nlast\r\nand more\r\n",
    "gone\nsamé\nx=1\nx\xffy\nlast",
  };
  static const char *const paths[] = { "old", "new" };

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_autoptr (LdSession) session = open_session (contents[0], contents[1]);

      for (guint n_left = settle (session)->blocks->len; n_left > 0; n_left--)
        {
          LdRows *rows = settle (session);
          LdEdit *edit = ld_merge_copy (rows, ld_rows_get_block (rows, 0), side, LD_MERGE_REPLACE);

          g_assert_true (ld_session_edit (session, side, edit, NULL));
        }

      g_assert_true (save (ld_session_get_document (session, side), NULL, FALSE, NULL));
      assert_file (paths[side], results[side]);
      assert_file (paths[!side], contents[!side]);
      g_assert_cmpint (ld_comparison_get_verdict (settle (session)->comparison), ==,
                       LD_VERDICT_SAME_TEXT);
    }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("/merge/copy", test_copy);
  add_test ("/merge/ignored-differences-stay", test_ignored_differences_stay);
  add_test ("/merge/counted-endings-are-copied", test_counted_endings_are_copied);
  add_test ("/merge/delete", test_delete);
  add_test ("/merge/delete-text", test_delete_text);
  add_test ("/merge/take-everything-and-save", test_take_everything_and_save);
  return g_test_run ();
}
