/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-describe.h"
#include "support.h"

static void
assert_spoken (const LdListing *listing, guint position, LdSide side, const char *expected)
{
  g_autofree char *spoken = ld_describe_position (listing, position, side);

  g_assert_cmpstr (spoken, ==, expected);
}

static void
assert_note (const LdRows *rows, guint row, LdSide side, const char *expected)
{
  g_autofree char *note = ld_describe_note (rows, row, side);

  g_assert_cmpstr (note, ==, expected);
}

static void
test_positions (void)
{
  g_autoptr (LdRows) rows = rows_of_words ("gone a x=1 1..20", "a x=2 1..20", NULL);
  g_autoptr (LdFolds) folds = ld_folds_new ();
  g_autoptr (LdListing) listing = ld_listing_new (rows, folds, FALSE);
  g_autoptr (LdListing) column = ld_listing_new (rows, folds, TRUE);

  assert_spoken (listing, 0, LD_SIDE_NEW, "Old line 1, removed: gone");
  assert_spoken (listing, 1, LD_SIDE_NEW, "New line 1, unchanged: a");
  assert_spoken (listing, 2, LD_SIDE_NEW, "New line 2, changed: x=2\nOld line 3, changed: x=1");
  assert_spoken (listing, 6, LD_SIDE_OLD, "17 unchanged lines");
  assert_spoken (column, 3, LD_SIDE_OLD, "New line 2, changed: x=2");
}

static void
test_moves (void)
{
  g_autoptr (LdRows) rows =
      rows_of_words ("1000001..1000008 1..30", "1..30 1000001..1000008", NULL);
  g_autoptr (LdListing) listing = ld_listing_new (rows, NULL, FALSE);

  assert_note (rows, 0, LD_SIDE_OLD, "moved to line 31");
  assert_note (rows, 1, LD_SIDE_OLD, NULL);
  assert_note (rows, 38, LD_SIDE_NEW, "moved from line 1");
  assert_spoken (listing, 1, LD_SIDE_OLD, "Old line 2, moved to line 32: 1000002");
}

static void
test_endings (void)
{
  g_autoptr (LdRows) rows =
      rows_of (text_of ("one\r\nsame\nlast", -1), text_of ("one\nsame\nlast\n", -1),
               LD_RULE_COUNT_ENDINGS, NULL);

  assert_note (rows, 0, LD_SIDE_OLD, "CRLF");
  assert_note (rows, 0, LD_SIDE_NEW, "LF");
  assert_note (rows, 1, LD_SIDE_OLD, NULL);
  assert_note (rows, 2, LD_SIDE_OLD, "no newline at end");
}

static void
test_long_line (void)
{
  g_autoptr (GString) line = g_string_new ("\xff");
  g_autoptr (LdRows) rows = NULL;
  g_autoptr (LdListing) listing = NULL;
  g_autofree char *spoken = NULL;

  for (guint i = 0; i < 10000; i++)
    g_string_append (line, "é");
  rows = rows_of (text_of ("", -1), text_of (line->str, -1), 0, NULL);
  listing = ld_listing_new (rows, NULL, FALSE);
  spoken = ld_describe_position (listing, 0, LD_SIDE_OLD);

  g_assert_true (g_str_has_prefix (spoken, "New line 1, added, no newline at end: \\xFFé"));
  g_assert_true (g_str_has_suffix (spoken, "é"));
  g_assert_cmpuint (strlen (spoken), <, 1100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/describe/positions", test_positions);
  g_test_add_func ("/describe/moves", test_moves);
  g_test_add_func ("/describe/endings", test_endings);
  g_test_add_func ("/describe/long-line", test_long_line);
  return g_test_run ();
}
