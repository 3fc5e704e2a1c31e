/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "properties.h"
#include "support.h"

static void
test_notices (void)
{
  static const struct
  {
    const char *old_string;
    const char *new_string;
    const char *changes;
    LdVerdict verdict;
    LdNoticeKind kind;
    const char *named;
  } cases[] = {
    { "x\ny\n", "x\r\ny\r\n", "", LD_VERDICT_SAME_TEXT, LD_NOTICE_LINE_ENDINGS,
      "old file has LF, the new file CRLF" },
    { "x\ny\n", "x\ry\r", "", LD_VERDICT_SAME_TEXT, LD_NOTICE_LINE_ENDINGS, "the new file CR." },
    { "x\r\ny\r\n", "x\ry\r", "", LD_VERDICT_SAME_TEXT, LD_NOTICE_LINE_ENDINGS, "has CRLF" },
    { "x\r\ny\n", "x\ny\n", "", LD_VERDICT_SAME_TEXT, LD_NOTICE_LINE_ENDINGS, "both LF and CRLF" },
    { "x\ny\r\nz\n", "x\ny\nz\r\n", "", LD_VERDICT_SAME_TEXT, LD_NOTICE_LINE_ENDINGS, "line 2" },
    { "x\ny\n", "x\r\nz\r\n", "1-1+1", LD_VERDICT_DIFFERENT, LD_NOTICE_LINE_ENDINGS, "CRLF" },
    { "x\ny", "x\ny\n", "1-1+1", LD_VERDICT_DIFFERENT, LD_NOTICE_FINAL_NEWLINE, "old file" },
    { "x\ny\n", "x\ny", "1-1+1", LD_VERDICT_DIFFERENT, LD_NOTICE_FINAL_NEWLINE, "new file" },
    { "\ufeff", "", "", LD_VERDICT_SAME_TEXT, LD_NOTICE_BOM, "old file" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdComparison) comparison =
          compare_strings (cases[i].old_string, cases[i].new_string, NULL);

      assert_changes (comparison, cases[i].changes);
      g_assert_cmpint (ld_comparison_get_verdict (comparison), ==, cases[i].verdict);
      assert_contains (find_notice (comparison, cases[i].kind), cases[i].named);
    }
}

static void
test_nothing_to_note (void)
{
  g_autoptr (LdComparison) same = compare_strings ("x\r\ny", "x\r\ny", NULL);
  g_autoptr (LdComparison) filled = compare_strings ("", "x\n", NULL);
  guint n_notices;

  g_assert_cmpint (ld_comparison_get_verdict (same), ==, LD_VERDICT_IDENTICAL);
  ld_comparison_get_notices (same, &n_notices);
  g_assert_cmpuint (n_notices, ==, 0);

  assert_changes (filled, "0-0+1");
  ld_comparison_get_notices (filled, &n_notices);
  g_assert_cmpuint (n_notices, ==, 0);
}

static void
test_cancelled (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (LdText) text = read_string ("x\n");
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (ld_comparison_new (text, text, NULL, LD_ALGORITHM_AUTO, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
test_small_pairs (void)
{
  static const char *const pieces[][8] = {
    { "a\n", "b\n", "\n", "a", "\xff", NULL },
    { "a\r\n", "b\r\n", "\r\n", "a", "é", NULL },
    { "a\r", "b\r", "\r", "a", NULL },
    { "a\n", "a\r\n", "b\n", "\r\n", "\n", "b", NULL },
    { "a\n", "\r", "\r\n", "b", "\ufeff", NULL },
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint i = 0; i < 10000; i++)
    {
      g_autoptr (GString) old_bytes = join_random (rand, pieces[i % 5], 8);
      g_autoptr (GString) new_bytes = join_random (rand, pieces[i / 5 % 5], 8);
      g_autoptr (LdText) old_text = read_bytes (old_bytes->str, old_bytes->len, "UTF-8");
      g_autoptr (LdText) new_text = read_bytes (new_bytes->str, new_bytes->len, "UTF-8");

      check_pair (old_text, new_text);
    }
}

/* The new side repeats stretches of the old one, cut at any byte, between lines of its own. */
static void
check_related_pair (GRand *rand, guint n_lines, guint n_values, const char *ending)
{
  g_autoptr (GString) old_bytes = g_string_new (NULL);
  g_autoptr (GString) new_bytes = g_string_new (NULL);
  g_autoptr (LdText) old_text = NULL;
  g_autoptr (LdText) new_text = NULL;

  for (guint i = 0; i < n_lines; i++)
    g_string_append_printf (old_bytes, "line %d%s", g_rand_int_range (rand, 0, n_values), ending);
  g_string_truncate (old_bytes, old_bytes->len - g_rand_int_range (rand, 0, 3));

  for (gsize at = 0; at < old_bytes->len;)
    {
      gsize length = g_rand_int_range (rand, 1, 2 + n_lines);

      length = MIN (length, old_bytes->len - at);
      g_string_append_len (new_bytes, old_bytes->str + at, length);
      for (guint left = g_rand_int_range (rand, 0, 3) * n_lines / 50; left > 0; left--)
        g_string_append_printf (new_bytes, "own %u%s", g_rand_int (rand) % n_values, ending);
      at += length + g_rand_int_range (rand, 0, 30);
      at -= MIN (at, 10) * g_rand_boolean (rand);
    }

  old_text = read_bytes (old_bytes->str, old_bytes->len, NULL);
  new_text = read_bytes (new_bytes->str, new_bytes->len, NULL);
  check_pair (old_text, new_text);
}

static void
test_related_pairs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint i = 0; i < 300; i++)
    check_related_pair (rand, 1 + i, 1 + i * i % 500, i % 3 == 0 ? "\r" : "\n");

  /* The first is large enough for a second thread. */
  check_related_pair (rand, 150001, G_MAXINT32, "\n");
  check_related_pair (rand, 70000, 20000, "\r\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/comparison/notices", test_notices);
  g_test_add_func ("/comparison/nothing-to-note", test_nothing_to_note);
  g_test_add_func ("/comparison/cancelled", test_cancelled);
  g_test_add_func ("/comparison/small-pairs", test_small_pairs);
  g_test_add_func ("/comparison/related-pairs", test_related_pairs);
  return g_test_run ();
}
