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
run_within (const Pair *pair, guint64 budget, gboolean expect_minimal)
{
  g_auto (LdMarks) marks = { 0 };
  LdIds ids = pair_get_ids (pair);
  LdJob job;

  ld_marks_init (&marks, ids.n_old, ids.n_new);
  ld_job_init (&job, &ids, &marks, NULL);
  ld_auto_mark_within (&job, budget);
  g_assert_cmpint (job.minimal, ==, expect_minimal);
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

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/auto/methods", test_methods);
  g_test_add_func ("/auto/wide-tables", test_wide_tables);
  g_test_add_func ("/auto/kernels-agree", test_kernels_agree);
  g_test_add_func ("/auto/past-budget/unrelated", test_past_budget_unrelated);
  g_test_add_func ("/auto/past-budget/shifted", test_past_budget_shifted);
  g_test_add_func ("/auto/unique-items", test_unique_items);
  return g_test_run ();
}
