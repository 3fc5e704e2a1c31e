/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-edit.h"
#include "ld-merge.h"
#include "support.h"

/* Takes @edit, and checks that it can be undone. */
static LdText *
apply (LdEdit *taken, const LdText *before)
{
  g_autoptr (LdEdit) edit = taken;
  g_autoptr (GError) error = NULL;
  LdText *after = ld_edit_apply (edit, before, &error);
  g_autoptr (LdText) reverted = NULL;
  gsize size;
  const char *data = g_bytes_get_data (ld_text_get_bytes (before), &size);

  g_assert_no_error (error);
  reverted = ld_edit_revert (edit, after);
  assert_encodes_to (reverted, data, size);
  return after;
}

static void
assert_edit_gives (LdEdit *taken, const LdText *before, const char *expected)
{
  g_autoptr (LdText) after = apply (taken, before);

  assert_encodes_to (after, expected, strlen (expected));
}

static void
test_copy (void)
{
  static const struct
  {
    const char *target;
    guint start, removed;
    const char *source;
    guint source_start, added;
    const char *result;
  } cases[] = {
    { "\ufeffa\r\nb\r\n", 1, 0, "x\n", 0, 1, "\ufeffa\r\nx\r\nb\r\n" },
    { "\ufeffa\r\n", 0, 1, "x\n", 0, 1, "\ufeffx\r\n" },
    { "a\n", 0, 0, "\ufeffx\r\n", 0, 1, "x\na\n" },
    { "a\rb\r", 2, 0, "x\n", 0, 1, "a\rb\rx\r" },
    { "a\nb\r\nc\n", 1, 1, "x\ny\n", 0, 2, "a\nx\r\ny\r\nc\n" },
    { "", 0, 0, "x\r\n", 0, 1, "x\r\n" },
    { "a\nb", 1, 1, "b\n", 0, 1, "a\nb\n" },
    { "a\nb\n", 1, 1, "b", 0, 1, "a\nb" },
    { "a\nb\n", 0, 1, "x", 0, 1, "x\nb\n" },
    { "a", 1, 0, "x\ny\n", 0, 1, "a\nx" },
    { "a\nb", 1, 1, "", 0, 0, "a\n" },
    { "é\nx\xffy\n", 0, 1, "é\xfe\n", 0, 1, "é\xfe\nx\xffy\n" },
    { "caf\xe9\n", 1, 0, "5 €\n", 0, 1, "caf\xe9\n5 \x80\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdText) target = read_string (cases[i].target);
      g_autoptr (LdText) source = read_string (cases[i].source);

      assert_edit_gives (ld_edit_new_copy (target, cases[i].start, cases[i].removed, source,
                                           cases[i].source_start, cases[i].added),
                         target, cases[i].result);
    }
}

static void
test_typed (void)
{
  g_autoptr (LdText) text = read_string ("a\r\nb");
  g_autoptr (LdText) wide = read_bytes (LITERAL ("\xfe\xff\0a\0\n"), NULL);
  g_autoptr (LdText) longer = apply (ld_edit_new_typed (wide, 1, 0, LITERAL ("👍")), wide);

  assert_edit_gives (ld_edit_new_typed (text, 0, 1, LITERAL ("x\ny")), text, "x\r\ny\r\nb");
  assert_edit_gives (ld_edit_new_typed (text, 1, 1, LITERAL ("x\r\ny")), text, "a\r\nx\r\ny");
  assert_edit_gives (ld_edit_new_typed (text, 1, 1, LITERAL ("")), text, "a\r\n\r\n");
  assert_encodes_to (longer, LITERAL ("\xfe\xff\0a\0\n\xd8\x3d\xdc\x4d\0\n"));
}

static void
test_emptied_text_keeps_its_ending (void)
{
  g_autoptr (LdText) text = read_string ("a\r\n");
  g_autoptr (LdText) empty = apply (ld_edit_new_copy (text, 0, 1, NULL, 0, 0), text);
  g_autoptr (LdEdit) edit = ld_edit_new_typed (empty, 0, 0, LITERAL ("x"));
  g_autoptr (LdText) filled = ld_edit_apply (edit, empty, NULL);

  assert_encodes_to (filled, LITERAL ("x\r\n"));
}

static void
test_unencodable (void)
{
  static const char *const cases[][2] = { { "日", "“日”" }, { "a\u200b", "“<U+200B>”" } };
  g_autoptr (LdText) text = read_string ("caf\xe9\n");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdText) source = read_string (cases[i][0]);
      g_autoptr (LdText) edited = apply (ld_edit_new_copy (text, 1, 0, source, 0, 1), text);
      g_autoptr (LdText) utf8 = ld_text_to_utf8 (edited);
      g_autofree char *expected = g_strconcat ("café\n", cases[i][0], NULL);
      g_autoptr (GError) error = NULL;

      g_assert_null (ld_text_encode (edited, &error));
      g_assert_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_UNENCODABLE);
      assert_contains (error->message, "Line 2");
      assert_contains (error->message, cases[i][1]);
      assert_contains (error->message, "Windows-1252");
      assert_encodes_to (utf8, expected, strlen (expected));
    }
}

static void
test_merge_keeps_equal_rows (void)
{
  static const char *const results[] = {
    [LD_MERGE_REPLACE] = "x\nSame\xff\r\nsame\ny\r\nend\n",
    [LD_MERGE_ABOVE] = "x\na\nSame\xff\r\nsame\ny\r\nb\r\nend\nc\n",
    [LD_MERGE_BELOW] = "a\nx\r\nSame\xff\r\nsame\nb\r\ny\nend\nc\n",
  };
  g_autoptr (LdRules) rules = ld_rules_new (LD_RULE_IGNORE_CASE, NULL, NULL, NULL);
  g_autoptr (LdComparison) comparison =
      compare_strings ("a\nSame\xff\r\nsame\nb\r\nend\nc\n", "x\nsame\xff\nSAME\ny\nend\n", rules);
  g_autoptr (LdRows) rows = ld_rows_new (comparison, NULL, NULL, NULL);

  for (LdMergeMode mode = 0; mode < G_N_ELEMENTS (results); mode++)
    assert_edit_gives (ld_merge_copy (rows, (LdRange){ 0, rows->n_rows }, LD_SIDE_OLD, mode),
                       rows->text[LD_SIDE_OLD], results[mode]);
  g_assert_null (ld_merge_copy (rows, (LdRange){ ld_rows_get_block (rows, 0).length, 2 },
                                LD_SIDE_OLD, LD_MERGE_REPLACE));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edit/copy", test_copy);
  g_test_add_func ("/edit/typed", test_typed);
  g_test_add_func ("/edit/emptied-text-keeps-its-ending", test_emptied_text_keeps_its_ending);
  g_test_add_func ("/edit/unencodable", test_unencodable);
  g_test_add_func ("/edit/merge-keeps-equal-rows", test_merge_keeps_equal_rows);
  return g_test_run ();
}
