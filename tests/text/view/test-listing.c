/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Folds, and the positions of the list. */

#include "ld-listing.h"
#include "support.h"

static void
append_line (GString *out, const LdText *text, guint line)
{
  gsize length = 0;
  const char *content = line != LD_NO_LINE ? ld_text_get_line (text, line, &length) : "";

  g_string_append_len (out, content, length);
}

/* A fold is "(its rows)"; a row that differs is "old|new". */
static void
assert_listing (LdRows *rows, const LdFolds *folds, gboolean one_column, const char *expected)
{
  g_autoptr (LdListing) listing = ld_listing_new (rows, folds, one_column);
  g_autoptr (GString) out = g_string_new (NULL);

  for (guint i = 0; i < listing->n_entries; i++)
    {
      if (i > 0)
        g_string_append_c (out, ' ');
      if (listing->entries[i].kind == LD_ENTRY_FOLD)
        g_string_append_printf (out, "(%u)",
                                ld_listing_get_rows (listing, (LdRange){ i, 1 }).length);
      append_line (out, rows->text[LD_SIDE_OLD], ld_listing_get_line (listing, i, LD_SIDE_OLD));
      if (ld_rows_differ_at (rows, listing->entries[i].row))
        append_line (g_string_append_c (out, '|'), rows->text[LD_SIDE_NEW],
                     ld_listing_get_line (listing, i, LD_SIDE_NEW));
    }
  g_assert_cmpstr (out->str, ==, expected);
}

static void
test_one_column (void)
{
  g_autoptr (LdRows) rows = rows_of_words ("a x=1 y=1 b gone", "a x=2 y=2 b", NULL);
  g_autoptr (LdListing) listing = ld_listing_new (rows, NULL, TRUE);

  assert_listing (rows, NULL, FALSE, "a x=1|x=2 y=1|y=2 b gone|");
  assert_listing (rows, NULL, TRUE, "a x=1| y=1| |x=2 |y=2 b gone|");
  assert_range (ld_listing_find_block (listing, 0), 1, 4);
  g_assert_cmpint (ld_listing_get_shown_side (listing, 0, LD_SIDE_NEW), ==, LD_SIDE_NEW);
  g_assert_cmpint (ld_listing_get_shown_side (listing, 1, LD_SIDE_NEW), ==, LD_SIDE_OLD);
}

static void
test_folds (void)
{
  static const char *const cases[][3] = {
    { "1..20", "1..10 x 11..20", "(7) 8 9 10 |x 11 12 13 (7)" },
    { "1..20", "1..20", "(20)" },
    { "1..3", "1..3", "1 2 3" },
    { "1..9", "x 1..9 y", "|x 1 2 3 4 5 6 7 8 9 |y" },
    { "1..10", "x 1..10 y", "|x 1 2 3 (4) 8 9 10 |y" },
    { "", "", "" },
  };
  g_autoptr (LdFolds) folds = ld_folds_new ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdRows) rows = rows_of_words (cases[i][0], cases[i][1], NULL);

      assert_listing (rows, folds, FALSE, cases[i][2]);
    }
}

static void
test_open_folds_stay_open (void)
{
  g_autoptr (LdFolds) folds = ld_folds_new ();
  g_autoptr (LdRows) rows = rows_of_words ("1..40", "1..40", NULL);
  g_autoptr (LdRows) later = rows_of_words ("101..105 1..40", "101..105 1..40 x", rows);

  ld_folds_open_around (folds, rows, 19);
  assert_listing (rows, folds, FALSE, "(16) 17 18 19 20 21 22 23 (17)");
  assert_listing (later, folds, FALSE, "(21) 17 18 19 20 21 22 23 (14) 38 39 40 |x");

  ld_folds_open_around (folds, rows, 0);
  ld_folds_open_around (folds, rows, 39);
  ld_folds_open (folds, rows, (LdRange){ 14, 2 });
  assert_listing (rows, folds, FALSE, "1 2 3 4 (10) 15 16 17 18 19 20 21 22 23 (13) 37 38 39 40");
}

/* Every line is at one position, in order, and is found there. */
static void
check_side (const LdListing *listing, LdSide side)
{
  const LdRows *rows = listing->rows;
  guint next = 0;

  for (guint i = 0; i < listing->n_entries; i++)
    {
      LdRange lines = ld_listing_get_lines (listing, (LdRange){ i, 1 }, side);
      gboolean is_fold = listing->entries[i].kind == LD_ENTRY_FOLD;

      g_assert_cmpuint (ld_listing_get_line (listing, i, side), ==,
                        is_fold || lines.length == 0 ? LD_NO_LINE : next);
      for (guint k = 0; k < lines.length; k++, next++)
        {
          guint row = rows->row_of_line[side][next];

          g_assert_cmpuint (lines.start + k, ==, next);
          g_assert_cmpuint (ld_listing_find_row (listing, row, side), ==, i);
          g_assert_false (is_fold && ld_rows_differ_at (rows, row));
        }
    }
  g_assert_cmpuint (next, ==, ld_text_get_n_lines (rows->text[side]));
}

static void
check_stretch (const LdListing *listing, LdRange positions, LdSide side)
{
  LdRange lines = ld_listing_get_lines (listing, positions, side);
  guint count = 0;

  for (guint i = positions.start; i < positions.start + positions.length; i++)
    {
      LdRange own = ld_listing_get_lines (listing, (LdRange){ i, 1 }, side);

      g_assert_true (own.length == 0 || own.start == lines.start + count);
      count += own.length;
    }
  g_assert_cmpuint (lines.length, ==, count);
}

static void
check_keys_and_blocks (const LdListing *listing)
{
  g_autoptr (GPtrArray) keys = ld_listing_dup_keys (listing);
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  g_assert_cmpuint (keys->len, ==, listing->n_entries);
  for (guint i = 0; i < keys->len; i++)
    g_assert_true (keys->pdata[i] != NULL && g_hash_table_add (seen, keys->pdata[i]));

  for (guint i = 0; i < listing->rows->blocks->len; i++)
    {
      LdRange block = ld_rows_get_block (listing->rows, i);

      assert_range (ld_listing_get_rows (listing, ld_listing_find_block (listing, i)), block.start,
                    block.length);
    }
}

/* Each pair follows on the one before, as in a window whose files keep changing. */
static void
test_random_versions (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint round = 0; round < 100; round++)
    {
      g_autoptr (LdFolds) folds = ld_folds_new ();
      LdText *text = random_text (rand, 80);
      g_autoptr (LdRows) rows = rows_of (text, random_variant (rand, text), 0, NULL);

      for (guint version = 0; version < 8; version++)
        {
          g_autoptr (LdListing) listing =
              ld_listing_new (rows, version % 4 == 0 ? NULL : folds, g_rand_boolean (rand));
          LdRuleFlags flags = round % 2 == 0 ? 0 : LD_RULE_IGNORE_BLANK_LINES;

          check_keys_and_blocks (listing);
          for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
            {
              check_side (listing, side);
              check_stretch (listing, random_range (rand, listing->n_entries), side);
            }

          ld_folds_open_around (folds, rows, random_range (rand, rows->n_rows).start);
          ld_rows_unref (rows);
          rows = rows_of (random_variant (rand, listing->rows->text[LD_SIDE_OLD]),
                          ld_text_ref (listing->rows->text[LD_SIDE_NEW]), flags, listing->rows);
          for (guint i = 0; i < listing->n_entries && rows->n_rows > 0; i++)
            g_assert_cmpuint (ld_listing_follow (listing, i, i % 2, rows), <, rows->n_rows);
        }
    }
}

/* So the model announces one insertion, and the selection stays. */
static void
test_keys_stay (void)
{
  g_autoptr (LdRows) rows = rows_of_words ("x x old x", "x x x new", NULL);
  g_autoptr (LdRows) later = rows_of_words ("top x x old x", "top x x x new", rows);
  g_autoptr (LdListing) before = ld_listing_new (rows, NULL, FALSE);
  g_autoptr (LdListing) after = ld_listing_new (later, NULL, FALSE);
  g_autoptr (GPtrArray) keys = ld_listing_dup_keys (before);
  g_autoptr (GPtrArray) later_keys = ld_listing_dup_keys (after);

  g_assert_cmpmem (keys->pdata, keys->len * sizeof (gpointer), later_keys->pdata + 1,
                   (later_keys->len - 1) * sizeof (gpointer));
}

static void
test_follow (void)
{
  static const struct
  {
    const char *old_words, *new_words;
    guint position, row;
  } cases[] = {
    { "top a b c d", "top a b c d", 2, 3 },
    { "a b c d", "a b d", 2, 2 }, /* the other side still has it */
    { "a b d", "a b d", 2, 2 },   /* the next takes its place */
    { "a b", "a b", 3, 1 },
  };
  g_autoptr (LdRows) rows = rows_of_words ("a b c d", "a b c d", NULL);
  g_autoptr (LdListing) listing = ld_listing_new (rows, NULL, FALSE);

  g_assert_cmpuint (ld_listing_follow (listing, 2, LD_SIDE_OLD, rows), ==, 2);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdRows) later = rows_of_words (cases[i].old_words, cases[i].new_words, rows);

      g_assert_cmpuint (ld_listing_follow (listing, cases[i].position, LD_SIDE_NEW, later), ==,
                        cases[i].row);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/listing/one-column", test_one_column);
  g_test_add_func ("/listing/folds", test_folds);
  g_test_add_func ("/listing/open-folds-stay-open", test_open_folds_stay_open);
  g_test_add_func ("/listing/random-versions", test_random_versions);
  g_test_add_func ("/listing/keys-stay", test_keys_stay);
  g_test_add_func ("/listing/follow", test_follow);
  return g_test_run ();
}
