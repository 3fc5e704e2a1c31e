/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Rows, and the serials that lead from one version of them to the next. */

#include "support.h"

static void
assert_kinds (const LdRows *rows, const char *expected)
{
  g_autofree char *kinds = g_malloc0 (rows->n_rows + 1);

  for (guint row = 0; row < rows->n_rows; row++)
    kinds[row] = "=.~-+"[rows->kinds[row]];
  g_assert_cmpstr (kinds, ==, expected);
}

static void
test_kinds (void)
{
  g_autoptr (LdRows) rows =
      rows_of (text_of_words ("a gone b colour=red c d"),
               text_of_words ("a b colour=blue c _ d new"), LD_RULE_IGNORE_BLANK_LINES, NULL);

  assert_kinds (rows, "=-=~=.=+");
  g_assert_cmpuint (rows->blocks->len, ==, 3);
  assert_range (ld_rows_get_block (rows, 2), 7, 1);
  g_assert_cmpuint (rows->n_changed[LD_SIDE_OLD], ==, 2);
  g_assert_cmpuint (rows->n_changed[LD_SIDE_NEW], ==, 2);

  /* A gap has no line, but a place for one. */
  assert_range (ld_rows_get_lines (rows, (LdRange){ 1, 1 }, LD_SIDE_NEW), 1, 0);
  assert_range (ld_rows_get_lines (rows, (LdRange){ 7, 1 }, LD_SIDE_OLD), 6, 0);
}

static void
test_nothing_to_show (void)
{
  static const char png[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\b\6\0\0\0\x1f\x15";
  g_autoptr (GBytes) bytes = g_bytes_new_static (png, sizeof png);
  g_autoptr (LdRows) empty = rows_of_words ("", "", NULL);
  g_autoptr (LdRows) text = rows_of_words ("a b", "a c", empty);
  g_autoptr (LdRows) binary =
      rows_of (text_of_words ("a b"), ld_text_new (bytes, NULL, NULL, NULL), 0, text);
  g_autoptr (LdRows) text_again = rows_of_words ("a b", "a b", binary);

  assert_kinds (empty, "");
  g_assert_true (ld_text_is_binary (binary->text[LD_SIDE_NEW]));
  for (guint row = 0; row < binary->n_rows; row++)
    g_assert_cmpuint (binary->pairs[row].line[LD_SIDE_NEW], ==, LD_NO_LINE);
  assert_kinds (text_again, "==");
}

static void
check_side (const LdRows *rows, LdSide side)
{
  guint n_lines = 0, n_changed = 0;

  for (guint row = 0; row < rows->n_rows; row++)
    {
      guint line = rows->pairs[row].line[side];

      assert_range (ld_rows_get_lines (rows, (LdRange){ row, 1 }, side), n_lines,
                    line != LD_NO_LINE);
      if (line == LD_NO_LINE)
        continue;
      g_assert_cmpuint (line, ==, n_lines++);
      g_assert_cmpuint (rows->row_of_line[side][line], ==, row);
      n_changed += ld_rows_differ_at (rows, row);
    }
  g_assert_cmpuint (n_lines, ==, ld_text_get_n_lines (rows->text[side]));
  g_assert_cmpuint (n_changed, ==, rows->n_changed[side]);
}

static void
check_blocks (const LdRows *rows)
{
  guint n_ended = 0, start = 0;

  for (guint row = 0; row < rows->n_rows; row++)
    {
      g_assert_cmpuint (ld_rows_find_block (rows, row), ==, n_ended);
      if (!ld_rows_differ_at (rows, row))
        start = row + 1;
      else if (row + 1 == rows->n_rows || !ld_rows_differ_at (rows, row + 1))
        assert_range (ld_rows_get_block (rows, n_ended++), start, row + 1 - start);
    }
  g_assert_cmpuint (n_ended, ==, rows->blocks->len);
}

static void
test_random_pairs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 500; round++)
    {
      LdText *text = random_text (rand, 60);
      g_autoptr (LdRows) rows =
          rows_of (text, round % 3 == 0 ? random_text (rand, 60) : random_variant (rand, text),
                   round % 2 == 0 ? 0 : LD_RULE_IGNORE_BLANK_LINES, NULL);

      check_side (rows, LD_SIDE_OLD);
      check_side (rows, LD_SIDE_NEW);
      check_blocks (rows);
      for (guint row = 0; row < rows->n_rows; row++)
        if (rows->kinds[row] == LD_ROW_SAME)
          {
            gsize lengths[2];
            const char *a = ld_text_get_line (rows->text[0], rows->pairs[row].line[0], &lengths[0]);
            const char *b = ld_text_get_line (rows->text[1], rows->pairs[row].line[1], &lengths[1]);

            g_assert_cmpmem (a, lengths[0], b, lengths[1]);
          }
    }
}

/* Two blocks cross a long stretch, and each other. */
static void
test_moves (void)
{
  g_autoptr (LdRows) rows = rows_of_words ("1000001..1000008 1..30 2000001..2000009",
                                           "2000001..2000009 1..30 1000001..1000008", NULL);

  for (guint line = 0; line < 47; line++)
    {
      const LdMove *from = ld_rows_find_move (rows, LD_SIDE_OLD, line);
      const LdMove *to = ld_rows_find_move (rows, LD_SIDE_NEW, line);

      g_assert_cmpint (from ? (int) from->start[LD_SIDE_NEW] : -1, ==,
                       line < 8 ? 39 : (line < 38 ? -1 : 0));
      g_assert_cmpint (to ? (int) to->start[LD_SIDE_OLD] : -1, ==,
                       line < 9 ? 38 : (line < 39 ? -1 : 0));
    }
}

static void
test_serials (void)
{
  static const struct
  {
    guint line;
    gboolean stays;
  } fates[] = { { 1, TRUE }, { 2, FALSE }, { 2, TRUE }, { 3, TRUE }, { 4, TRUE }, { 5, FALSE } };
  g_autoptr (LdRows) before = rows_of_words ("x", "a gone b colour=red c last", NULL);
  g_autoptr (LdRows) after = rows_of (ld_text_ref (before->text[LD_SIDE_OLD]),
                                      text_of_words ("top a b colour=blue c"), 0, before);
  const LdSerials *earlier = before->serials[LD_SIDE_NEW], *later = after->serials[LD_SIDE_NEW];

  g_assert_true (after->serials[LD_SIDE_OLD] == before->serials[LD_SIDE_OLD]);
  for (guint i = 0; i < G_N_ELEMENTS (fates); i++)
    {
      guint line = i;

      g_assert_cmpint (ld_serials_follow_line (later, earlier, &line), ==, fates[i].stays);
      g_assert_cmpuint (line, ==, fates[i].line);
      g_assert_cmpuint (later->of_line[0], !=, earlier->of_line[i]);
      if (fates[i].stays)
        g_assert_cmpuint (later->of_line[line], ==, earlier->of_line[i]);
    }
}

/* A log of equal lines grows at its end: no line that was there becomes another. */
static void
test_serials_of_growing_log (void)
{
  static const char *const versions[][2] = {
    { "x x x", "x x x x x" },
    { "a b a b", "a b a b a b" },
    { "start _ ping _", "start _ ping _ ping _ ping _" },
    { "start _ ping", "start _ ping _ ping" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (versions); i++)
    {
      g_autoptr (LdRows) before = rows_of_words ("", versions[i][0], NULL);
      g_autoptr (LdRows) after = rows_of_words ("", versions[i][1], before);

      for (guint line = 0; line < before->n_rows; line++)
        g_assert_cmpuint (after->serials[LD_SIDE_NEW]->of_line[line], ==,
                          before->serials[LD_SIDE_NEW]->of_line[line]);
    }
}

static void
test_cancelled (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (LdRows) before = rows_of_words ("a", "b", NULL);
  g_autoptr (LdRows) after = rows_of_words ("a", "c", NULL);

  g_cancellable_cancel (cancellable);
  for (guint follows = 0; follows < 2; follows++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (ld_rows_new (after->comparison, follows ? before : NULL, cancellable, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rows/kinds", test_kinds);
  g_test_add_func ("/rows/nothing-to-show", test_nothing_to_show);
  g_test_add_func ("/rows/random-pairs", test_random_pairs);
  g_test_add_func ("/rows/moves", test_moves);
  g_test_add_func ("/rows/cancelled", test_cancelled);
  g_test_add_func ("/serials/follow", test_serials);
  g_test_add_func ("/serials/growing-log", test_serials_of_growing_log);
  return g_test_run ();
}
