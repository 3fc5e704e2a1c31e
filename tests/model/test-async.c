/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Asynchronous updates. Rows assert that they are read, written and finalized on this thread. */

#include "test-promises.h"

/* A worker that compares a row with this id stands still until the gate opens. */
#define SLOW 's'

typedef struct
{
  guint n_calls;
  gboolean applied;
  int error_code;
} Outcome;

static GThread *main_thread;
static GMutex gate;
static int n_at_gate;

static gboolean
equal_slowly (gconstpointer a, gconstpointer b, gpointer user_data)
{
  if (g_thread_self () != main_thread && ((const TestRow *) b)->id == SLOW)
    {
      g_atomic_int_inc (&n_at_gate);
      g_main_context_wakeup (NULL);
      g_mutex_lock (&gate);
      g_mutex_unlock (&gate);
    }
  return test_row_equal (a, b, NULL);
}

static void
done (GObject *model, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  Outcome *outcome = data;

  g_assert_true (g_thread_self () == main_thread);
  outcome->n_calls++;
  outcome->applied = ld_list_model_set_list_finish (LD_LIST_MODEL (model), result, &error);
  g_assert_true (outcome->applied ? error == NULL : error->domain == G_IO_ERROR);
  outcome->error_code = error != NULL ? error->code : 0;
}

static void
submit (LdListModel *model, const char *letters, GCancellable *cancellable, Outcome *outcome)
{
  g_autoptr (GPtrArray) list = test_list_parse (letters);

  ld_list_model_set_list_async (model, list, cancellable, done, outcome);
  g_assert_cmpuint (outcome->n_calls, ==, 0);
}

static void
await (Outcome *outcome)
{
  while (outcome->n_calls == 0)
    g_main_context_iteration (g_main_context_get_thread_default (), TRUE);
  while (g_main_context_iteration (g_main_context_get_thread_default (), FALSE))
    ;
  g_assert_cmpuint (outcome->n_calls, ==, 1);
}

static void
assert_applied (Outcome *outcome)
{
  await (outcome);
  g_assert_true (outcome->applied);
}

static void
assert_cancelled (Outcome *outcome)
{
  await (outcome);
  g_assert_false (outcome->applied);
  g_assert_cmpint (outcome->error_code, ==, G_IO_ERROR_CANCELLED);
}

/* A model of "abc" whose update to "sbcd" is stuck in its worker. */
static LdListModel *
start_slow_update (GCancellable *cancellable, Outcome *outcome)
{
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, NULL);

  ld_list_model_set_identity_funcs (model, test_row_hash, equal_slowly, NULL, NULL);
  test_set_letters (model, "abc");
  g_atomic_int_set (&n_at_gate, 0);
  g_mutex_lock (&gate);
  submit (model, "sbcd", cancellable, outcome);
  while (g_atomic_int_get (&n_at_gate) == 0)
    g_main_context_iteration (NULL, TRUE);
  return model;
}

static void
finish (LdListModel *model)
{
  g_assert_finalize_object (model);
  g_assert_cmpuint (test_row_count_alive (), ==, 0);
}

static void
test_slow_then_fast (void)
{
  Outcome slow = { 0 };
  Outcome fast = { 0 };
  LdListModel *model = start_slow_update (NULL, &slow);

  submit (model, "xc", NULL, &fast);
  assert_applied (&fast);
  g_assert_cmpuint (slow.n_calls, ==, 0);
  g_mutex_unlock (&gate);
  assert_cancelled (&slow);
  test_assert_letters (model, "xc");
  g_assert_cmpuint (test_row_count_alive (), ==, 2);
  finish (model);
}

static void
test_slow_then_direct (void)
{
  Outcome slow = { 0 };
  LdListModel *model = start_slow_update (NULL, &slow);

  ld_list_model_set_identity_funcs (model, NULL, NULL, NULL, NULL);
  test_set_letters (model, "xy");
  test_set_letters (model, "z");
  test_assert_letters (model, "z");
  g_mutex_unlock (&gate);
  assert_cancelled (&slow);
  test_assert_letters (model, "z");
  finish (model);
}

static void
test_cancel (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Outcome midway = { 0 };
  Outcome before = { 0 };
  LdListModel *model = start_slow_update (cancellable, &midway);

  g_cancellable_cancel (cancellable);
  g_mutex_unlock (&gate);
  assert_cancelled (&midway);
  submit (model, "xyz", cancellable, &before);
  assert_cancelled (&before);
  test_assert_letters (model, "abc");
  finish (model);
}

static void
test_cancel_too_late (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
  Outcome outcome = { 0 };

  test_set_letters (model, "abc");
  g_signal_connect_swapped (model, "items-changed", G_CALLBACK (g_cancellable_cancel), cancellable);
  submit (model, "xabcy", cancellable, &outcome);
  assert_applied (&outcome);
  test_assert_letters (model, "xabcy");
  finish (model);
}

static void
test_last_reference (void)
{
  Outcome outcome = { 0 };
  LdListModel *model = start_slow_update (NULL, &outcome);

  g_object_add_weak_pointer (G_OBJECT (model), (gpointer *) &model);
  g_object_unref (model);
  g_mutex_unlock (&gate);
  assert_applied (&outcome);
  g_assert_null (model);
  g_assert_cmpuint (test_row_count_alive (), ==, 0);
}

static void
test_refused (void)
{
  g_autoptr (GObject) stranger = g_object_new (G_TYPE_OBJECT, NULL);
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
  Outcome good = { 0 };
  Outcome bad = { 0 };

  submit (model, "abc", NULL, &good);
  g_test_expect_message ("ListDiff", G_LOG_LEVEL_CRITICAL, "*item 0*is a GObject*");
  ld_list_model_set_items_async (model, (gpointer *) &stranger, 1, NULL, done, &bad);
  g_test_assert_expected_messages ();
  await (&bad);
  g_assert_cmpint (bad.error_code, ==, G_IO_ERROR_INVALID_ARGUMENT);
  assert_applied (&good);
  test_assert_letters (model, "abc");
  finish (model);
}

static void
test_own_context (void)
{
  g_autoptr (GMainContext) context = g_main_context_new ();
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
  Outcome outcome = { 0 };

  test_set_letters (model, "abc");
  g_main_context_push_thread_default (context);
  submit (model, "cab", NULL, &outcome);
  g_main_context_pop_thread_default (context);
  g_assert_false (g_main_context_iteration (NULL, FALSE));

  while (outcome.n_calls == 0)
    g_main_context_iteration (context, TRUE);
  test_assert_letters (model, "cab");
  finish (model);
}

static void
submit_and_run_loop (LdListModel *model, guint position, guint removed, guint added, Outcome *inner)
{
  g_signal_handlers_disconnect_by_data (model, inner);
  submit (model, "z", NULL, inner);
  while (g_main_context_iteration (NULL, FALSE))
    ;
  test_assert_letters (model, "xabc");
}

static void
test_from_handler (void)
{
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
  Outcome outer = { 0 };
  Outcome inner = { 0 };

  test_set_letters (model, "abc");
  g_signal_connect (model, "items-changed", G_CALLBACK (submit_and_run_loop), &inner);
  submit (model, "xabcy", NULL, &outer);
  assert_applied (&outer);
  assert_applied (&inner);
  test_assert_letters (model, "z");
  finish (model);
}

static gboolean
update_slowly (gpointer kept, gpointer fresh, gpointer n_calls)
{
  test_count (n_calls);
  g_usleep (100);
  return TRUE;
}

/* Lists that come while an update is part of the way through its items. */
static void
test_while_applying (void)
{
  for (guint direct = 0; direct < 2; direct++)
    {
      LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
      TestMirror *mirror = test_mirror_new (model);
      GPtrArray *list = test_list_count (300);
      Outcome first = { 0 };
      Outcome second = { 0 };
      guint n_calls = 0;

      ld_list_model_set_update_func (model, update_slowly, &n_calls, NULL);
      ld_list_model_set_list (model, list);
      g_ptr_array_unref (list);
      list = test_list_count (301);
      ld_list_model_set_list_async (model, list, NULL, done, &first);
      g_ptr_array_unref (list);
      while (n_calls == 0)
        g_main_context_iteration (NULL, TRUE);
      g_assert_cmpuint (n_calls, <, 300);

      if (direct)
        ld_list_model_set_list (model, NULL);
      else
        {
          submit (model, "", NULL, &second);
          assert_applied (&second);
        }
      assert_applied (&first);
      test_mirror_assert_signals (mirror, "0-0+300 300-0+1 0-301+0");
      test_mirror_free (mirror);
      finish (model);
    }
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (guint round = 0; round < 60; round++)
    {
      LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
      TestMirror *mirror = test_mirror_new (model);
      GPtrArray *list = test_list_count (200);
      Outcome outcomes[20] = { 0 };

      ld_list_model_set_move_policy (model, round % 2);
      for (guint i = 0; i < G_N_ELEMENTS (outcomes); i++)
        {
          g_autoptr (GCancellable) cancellable = g_cancellable_new ();
          g_autoptr (GPtrArray) fresh = NULL;
          int action = g_rand_int_range (rand, 0, 6);

          test_list_edit (list, rand, 10);
          fresh = test_list_clone (list);
          if (action == 0)
            ld_list_model_set_list (model, fresh);
          ld_list_model_set_list_async (model, fresh, cancellable, done, &outcomes[i]);
          for (guint n = g_rand_int_range (rand, 0, 6); n > 0; n--)
            {
              g_main_context_iteration (NULL, FALSE);
              g_thread_yield ();
            }
          if (action == 1 && i + 1 < G_N_ELEMENTS (outcomes))
            g_cancellable_cancel (cancellable);
        }

      for (guint i = 0; i < G_N_ELEMENTS (outcomes); i++)
        await (&outcomes[i]);
      test_assert_holds (model, list);
      g_ptr_array_unref (list);
      test_mirror_free (mirror);
      finish (model);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  main_thread = g_thread_self ();
  g_test_add_func ("/async/slow-then-fast", test_slow_then_fast);
  g_test_add_func ("/async/slow-then-direct", test_slow_then_direct);
  g_test_add_func ("/async/cancel", test_cancel);
  g_test_add_func ("/async/cancel-too-late", test_cancel_too_late);
  g_test_add_func ("/async/last-reference", test_last_reference);
  g_test_add_func ("/async/refused", test_refused);
  g_test_add_func ("/async/own-context", test_own_context);
  g_test_add_func ("/async/from-handler", test_from_handler);
  g_test_add_func ("/async/while-applying", test_while_applying);
  g_test_add_func ("/async/random", test_random);
  return g_test_run ();
}
