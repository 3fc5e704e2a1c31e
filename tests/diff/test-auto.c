/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-auto.h"
#include "pair.h"

static void
test_methods (void)
{
  static const struct
  {
    guint n_pairs;
    guint max_length;
  } rounds[] = { { 1000, 20 }, { 300, 700 }, { 150, 3000 }, { 8, 12000 } };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint r = 0; r < G_N_ELEMENTS (rounds); r++)
    {
      for (guint i = 0; i < rounds[r].n_pairs; i++)
        {
          g_autoptr (Pair) pair = pair_new_random (rand, rounds[r].max_length);

          pair_check_methods (pair);
        }
    }
}

/* Only a wide table has strips that are divided again. One short list keeps the oracle cheap. */
static void
test_wide_tables (void)
{
  static const guint n_values[] = { 3000, 20000 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint i = 0; i < G_N_ELEMENTS (n_values); i++)
    {
      g_autoptr (Pair) pair = pair_new_unrelated (rand, 70000, 1500, n_values[i]);

      pair_check_methods (pair);
    }
}

/* Random lists hardly ever pass a carry through a whole word, so the kernels get such words. */
static void
test_kernels_agree (void)
{
  static const guint64 words[] = {
    0, 1, G_MAXUINT64, G_MAXUINT64, G_MAXUINT64 - 1, G_MAXINT64, G_MININT64, 0x0123456789abcdef
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  LdBitKernel kernels[LD_MAX_BIT_KERNELS];
  guint n_kernels = ld_bit_kernel_list (kernels);

  if (n_kernels == 1)
    g_test_skip ("This processor runs only the portable kernel");

  for (guint i = 0; i < 10000; i++)
    {
      LdBlock row[3], mask[3], expected[3], actual[3];
      guint carry;

      for (guint k = 0; k < 3 * LD_BLOCK_WORDS; k++)
        {
          gboolean passes_on = g_rand_int_range (rand, 0, 10) < (int) i % 10;

          row[k / LD_BLOCK_WORDS].words[k % LD_BLOCK_WORDS] =
              passes_on ? G_MAXUINT64 : words[g_rand_int (rand) % G_N_ELEMENTS (words)];
          mask[k / LD_BLOCK_WORDS].words[k % LD_BLOCK_WORDS] =
              passes_on ? 0 : words[g_rand_int (rand) % G_N_ELEMENTS (words)];
        }
      memcpy (expected, row, sizeof row);
      carry = kernels[0](expected, mask, 3);
      for (guint k = 1; k < n_kernels; k++)
        {
          memcpy (actual, row, sizeof row);
          g_assert_cmpuint (kernels[k](actual, mask, 3), ==, carry);
          g_assert_cmpmem (actual, sizeof actual, expected, sizeof expected);
        }
    }
}

/* Returns how many items are kept. */
static guint
run_within (const Pair *pair, guint64 words, gboolean expect_minimal)
{
  g_auto (LdMarks) marks = { 0 };
  LdIds ids = pair_get_ids (pair);
  LdBudget budget = { words };
  LdJob job;

  ld_marks_init (&marks, ids.n_old, ids.n_new);
  ld_job_init (&job, &ids, &marks, NULL);
  ld_auto_mark_within (&job, &budget);
  g_assert_cmpint (!budget.exceeded, ==, expect_minimal);
  return pair_check_marks (pair, &marks);
}

static void
assert_close_past_budget (const Pair *pair)
{
  guint best = run_within (pair, G_MAXUINT64, TRUE);
  guint kept = run_within (pair, 1000, FALSE);

  g_assert_cmpuint (kept, <=, best);
  g_assert_cmpuint (kept, >=, best - best / 100);
}

static void
test_past_budget_unrelated (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  g_autoptr (Pair) pair = pair_new_unrelated (rand, 50000, 45000, 16);

  assert_close_past_budget (pair);
}

/* The new list starts with a long insertion, so even cuts would part what belongs together. */
static void
test_past_budget_shifted (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_autoptr (Pair) pair = pair_new_unrelated (rand, 80000, 20000, 16);

  for (guint i = 0; i < 60000; i++)
    list_add (pair->new_ids, i % 100 ? g_array_index (pair->old_ids, guint32, i) : 0);
  assert_close_past_budget (pair);
}

/* Unique items need no budget, in whatever order they come. */
static void
test_unique_items (void)
{
  g_autoptr (Pair) reversed = pair_new ();
  g_autoptr (Pair) dealt = pair_new ();

  for (guint i = 0; i < 200000; i++)
    {
      list_add (reversed->old_ids, i);
      list_add (reversed->new_ids, 199999 - i);
      list_add (dealt->old_ids, i);
      list_add (dealt->new_ids, i % 2 * 100000 + i / 2);
    }
  g_assert_cmpuint (run_within (reversed, 0, TRUE), ==, 1);
  g_assert_cmpuint (run_within (dealt, 0, TRUE), ==, 100001);
}

/* A list and its copy, each with a few items moved, doubled or dropped. */
static Pair *
pair_new_stirred (GRand *rand, guint length)
{
  Pair *pair = pair_new_unrelated (rand, length, 0, g_rand_int_range (rand, 2, 2 * length));

  g_array_append_vals (pair->new_ids, pair->old_ids->data, length);
  for (int n_edits = g_rand_int_range (rand, 1, 7); n_edits > 0; n_edits--)
    {
      GArray *list = g_rand_boolean (rand) ? pair->old_ids : pair->new_ids;
      guint from = g_rand_int (rand) % list->len;
      guint to = from + g_rand_int (rand) % 7;
      guint32 id = g_array_index (list, guint32, from);

      if (list->len > 1 && g_rand_boolean (rand))
        g_array_remove_index (list, from);
      if (g_rand_int (rand) % 4 != 0)
        g_array_insert_val (list, CLAMP (to, 3, list->len + 3) - 3, id);
    }
  return pair;
}

/* Short lists come closest to the edge of the proof. */
static void
test_anchors_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (guint i = 0; i < 100000; i++)
    {
      guint n = 2 + i % 24;
      g_autoptr (Pair) pair = i % 5 == 0 ? pair_new_random (rand, n) : pair_new_stirred (rand, n);

      pair_check_anchors (pair, pair_ask_oracle (pair));
    }
}

/* The unique item leads the draft astray, and is worth less than the copies that it crosses. */
static void
test_anchors_misleading (void)
{
  g_autoptr (Pair) pair = pair_new_from_words ("a b c u x x x d e f", "a b c x x u d e f");

  g_assert_cmpuint (pair_check_anchors (pair, 8), ==, 4);
}

/* Like source code, where a third of the lines are everywhere; @n_copies times over. */
static Pair *
pair_new_like_code (guint length, guint n_copies)
{
  Pair *pair = pair_new ();

  for (guint copy = 0; copy < n_copies; copy++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (7);

      for (guint i = 0; i < length; i++)
        {
          guint32 id = g_rand_int (rand) % 3 == 0 ? g_rand_int (rand) % 8 : 8 + i;
          guint fate = g_rand_int_range (rand, 0, 30);

          if (fate != 0)
            list_add (pair->old_ids, id);
          if (fate != 1)
            list_add (pair->new_ids, id);
        }
    }
  return pair;
}

/* With several copies nothing is unique, but the copies are too far apart to be confused. */
static void
test_anchors_need_no_budget (void)
{
  for (guint n_copies = 1; n_copies <= 4; n_copies *= 4)
    {
      g_autoptr (Pair) pair = pair_new_like_code (40000 / n_copies, n_copies);
      guint best = pair_count_kept (pair, LD_ALGORITHM_MYERS);

      g_assert_cmpuint (pair_check_anchors (pair, best), >, best * 9 / 10);
      g_assert_cmpuint (run_within (pair, 0, TRUE), ==, best);
    }
}

/* Only one of many boxes is past the budget, and the whole must say so. */
static void
test_past_budget_in_part (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);
  g_autoptr (Pair) hard = pair_new_unrelated (rand, 3000, 3000, 8);
  g_autoptr (Pair) pair = pair_new_like_code (40000, 1);

  g_array_insert_vals (pair->old_ids, 20000, hard->old_ids->data, hard->old_ids->len);
  g_array_insert_vals (pair->new_ids, 20000, hard->new_ids->data, hard->new_ids->len);
  assert_close_past_budget (pair);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/auto/methods", test_methods);
  g_test_add_func ("/auto/wide-tables", test_wide_tables);
  g_test_add_func ("/auto/kernels-agree", test_kernels_agree);
  g_test_add_func ("/auto/past-budget/unrelated", test_past_budget_unrelated);
  g_test_add_func ("/auto/past-budget/shifted", test_past_budget_shifted);
  g_test_add_func ("/auto/past-budget/in-part", test_past_budget_in_part);
  g_test_add_func ("/auto/anchors/random", test_anchors_random);
  g_test_add_func ("/auto/anchors/misleading", test_anchors_misleading);
  g_test_add_func ("/auto/anchors/need-no-budget", test_anchors_need_no_budget);
  g_test_add_func ("/auto/unique-items", test_unique_items);
  return g_test_run ();
}
