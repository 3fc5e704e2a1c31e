/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "pair.h"

#include <pthread.h>
#include <string.h>

typedef struct
{
  const char *name;
  LdAlgorithm algorithm;
  const char *old_words;
  const char *new_words;
  const char *kept;
  const char *in_trace;
} Example;

static const Example examples[] = {
  { "auto", LD_ALGORITHM_AUTO, "a b c d e", "a c x d y", "(0,0) (2,1) (3,3)", "Round 2:" },
  { "myers", LD_ALGORITHM_MYERS, "a a b c", "b c d", "(2,0) (3,1)",
    "Round 1, forward:  (0,1) (1,0)" },
  { "lcs", LD_ALGORITHM_LCS, "the cat in the hat came back today",
    "but the cat does not have a hat today", "(0,1) (1,2) (4,7) (7,8)",
    "  8 |   1   2   2   2   3   3   3  *4\n" },
  { "hunt", LD_ALGORITHM_HUNT, "a b c b d d a", "b a d b a b d", "(0,1) (1,3) (3,5) (4,6)",
    "Old item 1: matches [0 3 5], thresholds [0 3]" },
  { "easy", LD_ALGORITHM_EASY, "p 1 2 3 4 5 6 7 8 q r s", "p p q r s q r s",
    "(0,0) (9,2) (10,3) (11,4)",
    "Hit (0,0): score 4, kept\nHit (0,1): score 4\nHit (9,2): score 3, kept\nHit (9,5): score 3\n"
    "Hit (10,3): score 2, kept\nHit (10,6): score 2\nHit (11,4): score 1, kept\n"
    "Hit (11,7): score 1\n" },
  { "iterative", LD_ALGORITHM_ITERATIVE, "A B C D E", "A X D E", "(0,0) (3,2) (4,3)",
    "(1,1): neither item has a partner ahead; replace." },
  { "iterative-waits", LD_ALGORITHM_ITERATIVE, "a b c d", "d a b c", "(0,1) (1,2) (2,3)",
    "(0,0): the old cursor waits" },
  /* The only x of the new list is a first copy, so the second x of the old list has no partner. */
  { "iterative-copies", LD_ALGORITHM_ITERATIVE, "x a b x", "a b x", "(1,0) (2,1)",
    "(3,2): neither" },
  { "simple", LD_ALGORITHM_SIMPLE, "a q b c a", "z b c a", "(2,1) (3,2) (4,3)",
    "Old: 0 - 2 3 0\nNew: - 2 3 0\n" },
  { "simple-nearer", LD_ALGORITHM_SIMPLE, "a c b b", "c a b b c", "(1,0) (2,2) (3,3)",
    "(0,0): the nearer agreement is at (1,0)." },
  /* Both would rather keep one rare item than three frequent ones. */
  { "patience", LD_ALGORITHM_PATIENCE, "u x x x", "x x x u", "(0,3)", "Anchor (0,3)" },
  { "histogram", LD_ALGORITHM_HISTOGRAM, "u x x x", "x x x u", "(0,3)", "has count 1" },
  /* An item that is unique only within a gap anchors that gap. */
  { "patience-gaps", LD_ALGORITHM_PATIENCE, "u x x A u", "x x u A u", "(0,2) (3,3) (4,4)",
    "Anchor (0,2)" },
  /* Nothing is unique here, and only histogram still tells rare from frequent. */
  { "patience-no-anchor", LD_ALGORITHM_PATIENCE, "r r x x x", "x x x r r", "(2,0) (3,1) (4,2)",
    "No anchor" },
  { "histogram-rarest", LD_ALGORITHM_HISTOGRAM, "r r x x x", "x x x r r", "(0,3) (1,4)",
    "has count 2" },
};

static char *
format_kept (const LdMarks *marks)
{
  GString *text = g_string_new (NULL);

  for (guint x = 0, y = 0; x < marks->n_old; x++)
    {
      if (!marks->old_kept[x])
        continue;
      while (!marks->new_kept[y])
        y++;
      g_string_append_printf (text, "%s(%u,%u)", text->len > 0 ? " " : "", x, y++);
    }
  return g_string_free (text, FALSE);
}

static void
test_example (gconstpointer data)
{
  const Example *example = data;
  g_autoptr (Pair) pair = pair_new_from_words (example->old_words, example->new_words);
  g_autoptr (LdTrace) trace = ld_trace_new ();
  g_auto (LdMarks) marks = { 0 };
  g_autofree char *kept = NULL;
  LdIds ids = pair_get_ids (pair);

  g_assert_true (ld_engine_mark (&ids, example->algorithm, trace, &marks, NULL, NULL));
  g_test_message ("%s", trace->text->str);
  pair_check_marks (pair, &marks);
  kept = format_kept (&marks);
  g_assert_cmpstr (kept, ==, example->kept);
  g_assert_nonnull (strstr (trace->text->str, example->in_trace));
}

static void
test_properties (void)
{
  static const struct
  {
    guint n_pairs;
    guint max_length;
  } rounds[] = { { 1000, 4 }, { 3000, 16 }, { 1000, 80 }, { 60, 600 } };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint r = 0; r < G_N_ELEMENTS (rounds); r++)
    {
      for (guint i = 0; i < rounds[r].n_pairs; i++)
        {
          g_autoptr (Pair) pair = pair_new_random (rand, rounds[r].max_length);

          pair_check_algorithms (pair);
        }
    }
}

static void
check_trace (const Pair *pair, LdAlgorithm algorithm)
{
  g_autoptr (LdTrace) trace = ld_trace_new ();
  g_auto (LdMarks) traced = { 0 };
  g_auto (LdMarks) plain = { 0 };
  LdIds ids = pair_get_ids (pair);

  g_assert_true (ld_engine_mark (&ids, algorithm, trace, &traced, NULL, NULL));
  g_assert_true (ld_engine_mark (&ids, algorithm, NULL, &plain, NULL, NULL));
  g_assert_cmpmem (traced.old_kept, ids.n_old, plain.old_kept, ids.n_old);
  g_assert_cmpmem (traced.new_kept, ids.n_new, plain.new_kept, ids.n_new);
  g_assert_true (g_str_has_suffix (trace->text->str, "\n"));
  g_assert_cmpstr (trace->legend, !=, "");
  for (guint i = 0; i < trace->points->len; i++)
    {
      const LdTracePoint *point = &g_array_index (trace->points, LdTracePoint, i);

      g_assert_cmpuint (point->x + trace->on_cells, <=, ids.n_old);
      g_assert_cmpuint (point->y + trace->on_cells, <=, ids.n_new);
    }
}

static void
test_traces (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint i = 0; i < 100 * LD_N_ALGORITHMS; i++)
    {
      g_autoptr (Pair) pair = pair_new_random (rand, LD_TRACE_MAX_ITEMS);

      check_trace (pair, i % LD_N_ALGORITHMS);
    }
}

static void
assert_refusal (const Pair *pair, LdAlgorithm algorithm, LdTrace *trace, const char *pattern)
{
  g_autoptr (GError) error = NULL;
  g_auto (LdMarks) marks = { 0 };
  LdIds ids = pair_get_ids (pair);

  g_assert_false (ld_engine_mark (&ids, algorithm, trace, &marks, NULL, &error));
  g_assert_error (error, LD_ERROR, LD_ERROR_TOO_LARGE);
  g_assert_true (g_pattern_match_simple (pattern, error->message));
  g_assert_null (marks.old_kept);
}

static void
test_budgets (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autoptr (Pair) wide = pair_new_unrelated (rand, 10001, 10000, 10000);
  g_autoptr (Pair) dense = pair_new_unrelated (rand, 2501, 2000, 1);
  g_autoptr (Pair) untraceable = pair_new_unrelated (rand, LD_TRACE_MAX_ITEMS + 1, 1, 2);
  g_autoptr (LdTrace) trace = ld_trace_new ();

  assert_refusal (wide, LD_ALGORITHM_LCS, NULL, "*10001 by 10000*auto*");
  assert_refusal (dense, LD_ALGORITHM_EASY, NULL, "*5002000 pairs*auto*");
  assert_refusal (untraceable, LD_ALGORITHM_MYERS, trace, "*40*41*");

  /* Each takes what the other refuses. */
  g_assert_cmpuint (pair_count_kept (wide, LD_ALGORITHM_EASY), ==,
                    pair_count_kept (wide, LD_ALGORITHM_AUTO));
  g_assert_cmpuint (pair_count_kept (dense, LD_ALGORITHM_LCS), ==, 2000);
}

/* More matches than hunt keeps links for. */
static void
test_hunt_halves (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint n_values = 1; n_values <= 4; n_values++)
    {
      g_autoptr (Pair) pair = pair_new_unrelated (rand, 3001, 2500, n_values);

      g_assert_cmpuint (pair_count_kept (pair, LD_ALGORITHM_HUNT), ==, pair_ask_oracle (pair));
    }
}

/* Every second item differs, so an algorithm that called itself for the rest would go deep. */
static gpointer
run_on_small_stack (gpointer data)
{
  g_autoptr (Pair) pair = pair_new ();

  for (guint i = 0; i < 6000; i++)
    {
      list_add (pair->old_ids, i);
      list_add (pair->new_ids, i % 2 ? i : 6000 + i);
    }
  for (LdAlgorithm algorithm = 0; algorithm < LD_N_ALGORITHMS; algorithm++)
    g_assert_cmpuint (pair_count_kept (pair, algorithm), ==, 3000);
  return NULL;
}

static void
test_shallow (void)
{
  pthread_attr_t attributes;
  pthread_t thread;

  pthread_attr_init (&attributes);
  g_assert_cmpint (pthread_attr_setstacksize (&attributes, 128 << 10), ==, 0);
  g_assert_cmpint (pthread_create (&thread, &attributes, run_on_small_stack, NULL), ==, 0);
  g_assert_cmpint (pthread_join (thread, NULL), ==, 0);
  pthread_attr_destroy (&attributes);
}

static gpointer
cancel_soon (gpointer cancellable)
{
  g_usleep (20000);
  g_cancellable_cancel (cancellable);
  return NULL;
}

static void
assert_cancelled (const Pair *pair, LdAlgorithm algorithm, gboolean in_advance)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  g_auto (LdMarks) marks = { 0 };
  LdIds ids = pair_get_ids (pair);
  GThread *thread = NULL;

  if (in_advance)
    g_cancellable_cancel (cancellable);
  else
    thread = g_thread_new ("cancel", cancel_soon, cancellable);
  g_assert_false (ld_engine_mark (&ids, algorithm, NULL, &marks, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_null (marks.old_kept);
  g_clear_pointer (&thread, g_thread_join);
}

static void
test_cancel (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_autoptr (Pair) small = pair_new_from_words ("a b", "b a");
  g_autoptr (Pair) hard = pair_new_unrelated (rand, 1000000, 1000000, 16);

  for (LdAlgorithm algorithm = 0; algorithm < LD_N_ALGORITHMS; algorithm++)
    assert_cancelled (small, algorithm, TRUE);

  /* Left alone, myers and hunt would take hours on this pair. */
  assert_cancelled (hard, LD_ALGORITHM_MYERS, FALSE);
  assert_cancelled (hard, LD_ALGORITHM_HUNT, FALSE);
  assert_cancelled (hard, LD_ALGORITHM_AUTO, FALSE);
  assert_cancelled (hard, LD_ALGORITHM_PATIENCE, FALSE);
  assert_cancelled (hard, LD_ALGORITHM_HISTOGRAM, FALSE);
}

static void
test_names (void)
{
  g_autoptr (GEnumClass) values = g_type_class_ref (LD_TYPE_ALGORITHM);
  LdAlgorithm found;

  g_assert_cmpuint (values->n_values, ==, LD_N_ALGORITHMS);
  for (guint i = 0; i < values->n_values; i++)
    {
      g_assert_true (ld_algorithm_from_name (values->values[i].value_nick, &found));
      g_assert_cmpint (found, ==, values->values[i].value);
      g_assert_cmpstr (ld_algorithm_get_name (found), ==, values->values[i].value_nick);
    }
  g_assert_false (ld_algorithm_from_name ("quick", &found));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *path = g_strconcat ("/algorithms/example/", examples[i].name, NULL);

      g_test_add_data_func (path, &examples[i], test_example);
    }
  g_test_add_func ("/algorithms/properties", test_properties);
  g_test_add_func ("/algorithms/traces", test_traces);
  g_test_add_func ("/algorithms/budgets", test_budgets);
  g_test_add_func ("/algorithms/hunt-halves", test_hunt_halves);
  g_test_add_func ("/algorithms/shallow", test_shallow);
  g_test_add_func ("/algorithms/cancel", test_cancel);
  g_test_add_func ("/algorithms/names", test_names);
  return g_test_run ();
}
