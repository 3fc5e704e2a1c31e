/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The figures and the geometry behind the Algorithms view. */

#include "ld-edit-graph.h"
#include "pairs.h"

static guint
count_waiting (LdTrials *trials)
{
  guint n_waiting = 0;

  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    n_waiting += ld_trials_get_result (trials, i)->state == LD_RESULT_WAITING;
  return n_waiting;
}

static void
run_all (LdTrials *trials)
{
  ld_trials_set_running (trials, TRUE);
  WAIT_UNTIL (count_waiting (trials) == 0);
}

static void
test_results_are_the_panes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 20; round++)
    {
      guint n_old = round * 4;
      g_autoptr (LdComparison) comparison =
          compare (random_text (rand, n_old, 6), random_text (rand, 30, 6), LD_ALGORITHM_AUTO);
      g_autoptr (LdTrials) trials = ld_trials_new (comparison);
      const LdResult *exact = ld_trials_get_result (trials, LD_ALGORITHM_LCS);
      gboolean proven;

      run_all (trials);
      g_assert_cmpuint (ld_trials_get_shortest (trials, &proven), ==,
                        exact->removed + exact->added);
      g_assert_true (proven);

      for (guint i = 0; i < LD_N_ALGORITHMS; i++)
        {
          g_autoptr (LdComparison) again = compare_again (comparison, i);
          const LdResult *result = ld_trials_get_result (trials, i);
          guint n_changes;
          const LdChange *changes = ld_comparison_get_changes (again, &n_changes);

          g_assert_true (ld_trials_cover (trials, again));
          g_assert_cmpmem (result->changes->data, result->changes->len * sizeof (LdChange), changes,
                           n_changes * sizeof (LdChange));
          g_assert_cmpuint (n_old - result->removed + result->added, ==, 30);
          g_assert_cmpint (result->trace != NULL, ==, n_old <= LD_TRACE_MAX_ITEMS);
        }
    }
}

static void
test_other_rules_need_other_trials (void)
{
  g_autoptr (LdText) lower = text_from_words ("a b");
  g_autoptr (LdText) upper = text_from_words ("A b");
  g_autoptr (LdRules) rules = ld_rules_new (LD_RULE_IGNORE_CASE, NULL, NULL, NULL);
  g_autoptr (LdComparison) strict = ld_comparison_new (lower, upper, NULL, 0, NULL, NULL);
  g_autoptr (LdComparison) lenient = ld_comparison_new (lower, upper, rules, 0, NULL, NULL);
  g_autoptr (LdTrials) trials = ld_trials_new (strict);

  g_assert_false (ld_trials_cover (trials, lenient));
}

static void
note_if_myers_waits (LdTrials *trials, guint *fewest_waiting)
{
  if (ld_trials_get_result (trials, LD_ALGORITHM_MYERS)->state == LD_RESULT_WAITING)
    *fewest_waiting = count_waiting (trials);
}

/* For a reversed list, myers needs billions of steps. */
static LdComparison *
compare_reversed (void)
{
  GString *up = g_string_new (NULL);
  GString *down = g_string_new (NULL);

  for (guint i = 0; i < 100000; i++)
    {
      g_string_append_printf (up, "%u\n", i);
      g_string_append_printf (down, "%u\n", 99999 - i);
    }
  return compare (text_from (up), text_from (down), LD_ALGORITHM_SIMPLE);
}

static void
test_slow_and_refused (void)
{
  g_autoptr (LdComparison) comparison = compare_reversed ();
  g_autoptr (LdTrials) trials = ld_trials_new (comparison);
  const LdResult *lcs = ld_trials_get_result (trials, LD_ALGORITHM_LCS);
  guint fewest_waiting = LD_N_ALGORITHMS;

  g_signal_connect (trials, "changed", G_CALLBACK (note_if_myers_waits), &fewest_waiting);
  ld_trials_set_patience (trials, 300, 300);
  run_all (trials);

  g_assert_cmpint (ld_trials_get_result (trials, LD_ALGORITHM_MYERS)->state, ==,
                   LD_RESULT_TOO_SLOW);
  g_assert_cmpint (lcs->state, ==, LD_RESULT_REFUSED);
  g_assert_nonnull (lcs->refusal);

  /* Those after it did not have to wait for its end. */
  g_assert_cmpuint (fewest_waiting, <, LD_N_ALGORITHMS - 1);
}

static void
test_pause (void)
{
  g_autoptr (LdComparison) comparison =
      compare (text_from_words ("a b"), text_from_words ("b c"), LD_ALGORITHM_AUTO);
  g_autoptr (LdTrials) running = ld_trials_new (comparison);
  LdTrials *paused = ld_trials_new (comparison);
  LdTrials *dropped = ld_trials_new (comparison);

  ld_trials_set_running (paused, TRUE);
  ld_trials_set_running (paused, FALSE);
  ld_trials_set_running (dropped, TRUE);
  g_assert_finalize_object (dropped);

  run_all (running);
  g_assert_cmpuint (count_waiting (paused), ==, LD_N_ALGORITHMS);
  run_all (paused);
  g_assert_finalize_object (paused);
}

/* The x of the path at each whole progress, found by walking it step by step. */
static GArray *
walk (const LdEditPath *path)
{
  GArray *xs = g_array_new (FALSE, FALSE, sizeof (double));
  double x = 0;

  g_array_append_val (xs, x);
  for (guint i = 0; i <= path->n_changes; i++)
    {
      LdChange change = i < path->n_changes ? path->changes[i] : (LdChange){ 0, path->n_old };

      while (x < change.old_start)
        {
          x += 0.5;
          g_array_append_val (xs, x);
        }
      for (guint step = 0; step < change.removed + change.added; step++)
        {
          x += step < change.removed;
          g_array_append_val (xs, x);
        }
    }

  g_assert_cmpuint (xs->len, ==, path->n_old + path->n_new + 1);
  return xs;
}

static guint
check_partings (const LdEditPath *a, const LdEditPath *b)
{
  g_autoptr (GArray) partings = ld_edit_path_find_partings (a, b);
  g_autoptr (GArray) walk_a = walk (a);
  g_autoptr (GArray) walk_b = walk (b);
  const double *xa = &g_array_index (walk_a, double, 0);
  const double *xb = &g_array_index (walk_b, double, 0);

  for (guint step = 0; step + 1 < walk_a->len; step++)
    {
      guint n_around = 0;

      for (guint i = 0; i < partings->len; i++)
        {
          const LdArea *area = &g_array_index (partings, LdArea, i);

          n_around += ld_point_get_progress (area->start) <= step &&
                      step < ld_point_get_progress (area->end);
        }

      g_assert_cmpuint (n_around, ==, xa[step] != xb[step] || xa[step + 1] != xb[step + 1]);
      g_assert_cmpfloat (ld_edit_path_get_point (a, step).x, ==, xa[step]);
    }

  g_assert_cmpint (partings->len == 0, ==, ld_edit_path_equal (a, b));
  return partings->len;
}

static void
test_partings (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  guint n_partings = 0;

  for (guint round = 0; round < 1000; round++)
    {
      g_autoptr (LdComparison) first =
          compare (random_text (rand, round % 23, 4), random_text (rand, round % 19, 4), round % 4);
      g_autoptr (LdComparison) second = compare_again (first, round % LD_N_ALGORITHMS);
      LdEditPath a = ld_edit_path_for (first, NULL);
      LdEditPath b = ld_edit_path_for (second, NULL);

      n_partings += check_partings (&a, &b);
      for (guint i = 0; i < a.n_changes; i++)
        {
          LdArea area = ld_edit_path_get_change_area (&a, i);

          g_assert_cmpuint (
              ld_edit_path_find_nearest_change (&a, ld_point_get_progress (area.start) - 0.9), ==,
              i);
          g_assert_cmpuint (
              ld_edit_path_find_nearest_change (&a, ld_point_get_progress (area.end) + 0.9), ==, i);
        }
    }

  g_assert_cmpuint (n_partings, >, 200);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trials/results-are-the-panes", test_results_are_the_panes);
  g_test_add_func ("/trials/other-rules", test_other_rules_need_other_trials);
  g_test_add_func ("/trials/slow-and-refused", test_slow_and_refused);
  g_test_add_func ("/trials/pause", test_pause);
  g_test_add_func ("/edit-path/partings", test_partings);
  return g_test_run ();
}
