/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-hits.h"
#include "support.h"

/* Each hit is its row, "o" or "n" for its side, and its offset. */
static void
assert_hits (LdRows *rows, const char *needle, gboolean match_case, int once, const char *expected)
{
  g_autoptr (LdHits) hits = ld_hits_new (rows, needle, match_case, once, NULL);
  g_autoptr (GString) out = g_string_new (NULL);

  g_assert_false (hits->truncated);
  for (guint i = 0; i < hits->list->len; i++)
    {
      const LdHit *hit = ld_hits_get (hits, i);

      g_string_append_printf (out, "%s%u%c%u", i > 0 ? " " : "", hit->row, "on"[hit->side],
                              hit -> span.start);
      g_assert_cmpuint (ld_hits_find (hits, hit->row, hit->side, hit->span.start), ==, i);
      g_assert_cmpuint (ld_hits_find (hits, hit->row, hit->side, hit->span.start + 1), ==, i + 1);
    }
  g_assert_cmpstr (out->str, ==, expected);
}

static void
test_reading_order (void)
{
  g_autoptr (LdRows) rows =
      rows_of_words ("cat a cat=Cat b gone:cat", "cat new:cat a cat=dog b", NULL);

  assert_hits (rows, "cat", FALSE, -1, "0o0 0n0 1n4 3o0 3o4 3n0 5o5");
  assert_hits (rows, "Cat", TRUE, -1, "3o4");
  assert_hits (rows, "cat", FALSE, LD_SIDE_NEW, "0n0 1n4 3o0 3o4 3n0 5o5");
  assert_hits (rows, "mouse", FALSE, -1, "");
}

/* One column shows the other side's line where its own has none. */
static void
test_ignored_rows (void)
{
  g_autoptr (LdRows) rows = rows_of (text_of ("a\n \nb\n", -1), text_of ("a\nb\n", -1),
                                     LD_RULE_IGNORE_BLANK_LINES | LD_RULE_IGNORE_ALL_SPACE, NULL);

  g_assert_cmpint (rows->kinds[1], ==, LD_ROW_IGNORED);
  assert_hits (rows, " ", FALSE, LD_SIDE_NEW, "1o0");
}

static void
test_limits (void)
{
  g_autofree char *line = g_strnfill (LD_MAX_HITS_A_SIDE + 1, 'x');
  g_autoptr (LdRows) rows = rows_of (text_of (line, -1), text_of ("x", -1), 0, NULL);
  g_autoptr (LdHits) hits = ld_hits_new (rows, "x", TRUE, -1, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();

  g_assert_true (hits->truncated);
  g_assert_cmpuint (hits->list->len, ==, LD_MAX_HITS_A_SIDE + 1);

  g_cancellable_cancel (cancellable);
  g_assert_null (ld_hits_new (rows, "x", TRUE, -1, cancellable));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/hits/reading-order", test_reading_order);
  g_test_add_func ("/hits/ignored-rows", test_ignored_rows);
  g_test_add_func ("/hits/limits", test_limits);
  return g_test_run ();
}
