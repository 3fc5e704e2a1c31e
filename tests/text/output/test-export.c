/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-edit.h"
#include "ld-export.h"

#define HEADER "--- a\n+++ b\n"
#define TEXT(literal, encoding) make_text ((literal), sizeof (literal) - 1, (encoding))

static LdText *
make_text (const char *data, gsize size, const char *encoding)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);

  return ld_text_new (bytes, encoding, NULL, NULL);
}

static LdText *
retype_first_line (LdText *taken, const char *typed)
{
  g_autoptr (LdText) text = taken;
  g_autoptr (LdEdit) edit = ld_edit_new_typed (text, 0, 1, typed, strlen (typed));

  return ld_edit_apply (edit, text, NULL);
}

/* As the window might have it: ignoring case. Takes both texts. */
static LdComparison *
compare (LdText *old_taken, LdText *new_taken)
{
  g_autoptr (LdText) old_text = old_taken;
  g_autoptr (LdText) new_text = new_taken;
  g_autoptr (LdRules) rules = ld_rules_new (LD_RULE_IGNORE_CASE, NULL, NULL, NULL);

  return ld_comparison_new (old_text, new_text, rules, LD_ALGORITHM_AUTO, NULL, NULL);
}

static char *
take_string (GBytes *bytes)
{
  gsize size;
  g_autofree char *data = g_bytes_unref_to_data (bytes, &size);

  return g_strndup (size > 0 ? data : "", size);
}

static void
assert_patch (LdText *old_text, LdText *new_text, const char *expected, const char *warning_part)
{
  g_autoptr (LdComparison) comparison = compare (old_text, new_text);
  g_autofree char *warning = NULL;
  g_autofree char *patch =
      take_string (ld_export_patch (comparison, "a", "b", &warning, NULL, NULL));

  g_assert_cmpstr (patch, ==, expected);
  if (warning_part == NULL)
    g_assert_null (warning);
  else
    g_assert_nonnull (strstr (warning, warning_part));
}

static void
test_patch_is_of_the_bytes (void)
{
  assert_patch (TEXT ("x\n", NULL), TEXT ("x\n", NULL), "", NULL);
  assert_patch (TEXT ("x\n", NULL), TEXT ("X\n", NULL), HEADER "@@ -1 +1 @@\n-x\n+X\n", NULL);
  assert_patch (TEXT ("x\n", NULL), TEXT ("x\r\n", NULL), HEADER "@@ -1 +1 @@\n-x\n+x\r\n", NULL);
}

static void
test_patch_holds_unsaved_edits (void)
{
  assert_patch (TEXT ("x\r\n", NULL), retype_first_line (TEXT ("x\r\n", "Windows-1252"), "é"),
                HEADER "@@ -1 +1 @@\n-x\r\n+\xe9\r\n", NULL);
  assert_patch (TEXT ("x\n", NULL), retype_first_line (TEXT ("x\n", "Windows-1252"), "日"),
                HEADER "@@ -1 +1 @@\n-x\n+日\n", "Windows-1252");
}

static void
test_patch_warns_where_it_cannot_rebuild (void)
{
  assert_patch (TEXT ("x\n", NULL), TEXT ("\xff\xfey\0\n\0", NULL), HEADER "@@ -1 +1 @@\n-x\n+y\n",
                "UTF-16LE");
  assert_patch (TEXT ("x\n", NULL), TEXT ("\xff\xfex\0\n\0", NULL), "", "text is the same");
  assert_patch (TEXT ("x\n", NULL), TEXT ("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1", NULL), "",
                "binary");
}

static void
test_html_shows_the_comparison (void)
{
  g_autoptr (LdComparison) comparison =
      compare (TEXT ("x\n", NULL), retype_first_line (TEXT ("y\n<z>\n", NULL), "X"));
  g_autofree char *page = take_string (ld_export_html (comparison, "<a>", "\xff", NULL, NULL));

  g_assert_true (g_utf8_validate (page, -1, NULL));
  g_assert_nonnull (strstr (page, "<title>&lt;a&gt; → \\xFF</title>"));
  g_assert_nonnull (strstr (page, "<td>X</td>"));
  g_assert_nonnull (strstr (page, "<td class=\"new\">&lt;z&gt;</td>"));
}

static void
test_cancelled (void)
{
  g_autoptr (LdComparison) comparison = compare (TEXT ("x\n", NULL), TEXT ("y\n", NULL));
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) patch_error = NULL;
  g_autoptr (GError) html_error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (ld_export_patch (comparison, "a", "b", NULL, cancellable, &patch_error));
  g_assert_error (patch_error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_null (ld_export_html (comparison, "a", "b", cancellable, &html_error));
  g_assert_error (html_error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/patch/bytes", test_patch_is_of_the_bytes);
  g_test_add_func ("/export/patch/edits", test_patch_holds_unsaved_edits);
  g_test_add_func ("/export/patch/warnings", test_patch_warns_where_it_cannot_rebuild);
  g_test_add_func ("/export/html", test_html_shows_the_comparison);
  g_test_add_func ("/export/cancelled", test_cancelled);
  return g_test_run ();
}
