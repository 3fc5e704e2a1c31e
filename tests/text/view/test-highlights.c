/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-highlights.h"
#include "support.h"

static void
count_arrival (gpointer count)
{
  ++*(guint *) count;
}

static void
assert_one_span (const GArray *spans, guint start, guint end)
{
  g_assert_nonnull (spans);
  g_assert_cmpuint (spans->len, ==, 1);
  g_assert_cmpuint (g_array_index (spans, LdSpan, 0).start, ==, start);
  g_assert_cmpuint (g_array_index (spans, LdSpan, 0).end, ==, end);
}

/* Every other line is @format with a number. */
static LdText *
many_lines (const char *format)
{
  g_autoptr (GString) content = g_string_new (NULL);

  for (guint i = 0; i < 5000; i++)
    {
      g_string_append_printf (content, format, i);
      g_string_append_printf (content, "\nsame %u\n", i);
    }
  return text_of (content->str, -1);
}

/* More rows than are remembered, and then the same again. */
static void
test_at_once (void)
{
  g_autoptr (LdRows) rows =
      rows_of (many_lines ("the red line %u"), many_lines ("the yellow line %u"), 0, NULL);
  g_autoptr (LdHighlights) highlights = ld_highlights_new (rows, NULL, NULL);

  for (guint i = 0; i < 2 * rows->n_rows; i += 2)
    {
      assert_one_span (ld_highlights_get (highlights, i % rows->n_rows, LD_SIDE_OLD), 4, 7);
      assert_one_span (ld_highlights_get (highlights, i % rows->n_rows, LD_SIDE_NEW), 4, 10);
    }
}

static LdText *
long_line (const char *first_word)
{
  g_autoptr (GString) content = g_string_new (first_word);

  for (guint i = 0; i < 5000; i++)
    g_string_append_printf (content, ",%u", i);
  return text_of (content->str, -1);
}

static void
test_in_thread (void)
{
  g_autoptr (LdRows) rows = rows_of (long_line ("red"), long_line ("yellow"), 0, NULL);
  guint n_arrivals = 0, n_unwanted = 0;
  LdHighlights *dropped = ld_highlights_new (rows, count_arrival, &n_unwanted);
  g_autoptr (LdHighlights) highlights = ld_highlights_new (rows, count_arrival, &n_arrivals);

  g_assert_null (ld_highlights_get (dropped, 0, LD_SIDE_OLD));
  ld_highlights_free (dropped);

  g_assert_null (ld_highlights_get (highlights, 0, LD_SIDE_OLD));
  g_assert_null (ld_highlights_get (highlights, 0, LD_SIDE_NEW));
  WAIT_UNTIL (n_arrivals > 0);
  assert_one_span (ld_highlights_get (highlights, 0, LD_SIDE_OLD), 0, 3);
  assert_one_span (ld_highlights_get (highlights, 0, LD_SIDE_NEW), 0, 6);

  run_for (50);
  g_assert_cmpuint (n_arrivals, ==, 1);
  g_assert_cmpuint (n_unwanted, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/highlights/at-once", test_at_once);
  g_test_add_func ("/highlights/in-thread", test_in_thread);
  return g_test_run ();
}
