/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The signals of LdListModel, and its conduct towards handlers. */

#include "test-promises.h"

static void
finish (LdListModel *model)
{
  g_assert_finalize_object (model);
  g_assert_cmpuint (test_row_count_alive (), ==, 0);
}

static void
test_signals (void)
{
  static const struct
  {
    const char *before, *after, *span, *split;
  } cases[] = {
    { "", "", "", "" },
    { "abc", "abc", "", "" },
    { "", "abc", "0-0+3", "0-0+3" },
    { "abc", "", "0-3+0", "0-3+0" },
    { "abc", "xyz", "0-3+3", "0-3+3" },
    { "abcde", "xabdey", "0-0+1 3-1+0 5-0+1", "0-0+1 3-1+0 5-0+1" },
    { "abcde", "aBCdE", "1-2+2 4-1+1", "1-2+2 4-1+1" },
    { "abcdef", "acdebf", "1-4+4", "1-1+0 4-0+1" },
    { "abcdef", "aebcdf", "1-4+4", "1-0+1 5-1+0" },
    { "abcdefg", "bcadfge", "0-3+3 4-3+3", "0-1+0 2-0+1 4-1+0 6-0+1" },
    { "aabc", "bcd", "0-2+0 2-0+1", "0-2+0 2-0+1" },
  };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (cases); i++)
    {
      LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
      TestMirror *mirror;

      if (i % 2 == 1)
        ld_list_model_set_move_policy (model, LD_MOVE_POLICY_SPLIT);
      test_set_letters (model, cases[i / 2].before);
      mirror = test_mirror_new (model);
      test_set_letters (model, cases[i / 2].after);
      test_assert_letters (model, cases[i / 2].after);
      test_mirror_assert_signals (mirror, i % 2 == 1 ? cases[i / 2].split : cases[i / 2].span);
      test_mirror_free (mirror);
      finish (model);
    }
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 200; round++)
    {
      LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
      TestMirror *mirror = test_mirror_new (model);
      GPtrArray *list = test_list_count (g_rand_int_range (rand, 0, 120));

      ld_list_model_set_move_policy (model, round % 2);
      ld_list_model_set_max_signals (model, round % 5 == 0 ? 3 : 0);
      for (guint step = 0; step < 10; step++)
        {
          test_set_and_check (mirror, list);
          if (step == 7)
            test_list_shuffle (list, rand);
          test_list_edit (list, rand, g_rand_int_range (rand, 0, step % 3 == 0 ? 40 : 5));
        }
      g_ptr_array_unref (list);
      test_mirror_free (mirror);
      finish (model);
    }
}

static guint
count_id (GPtrArray *list, guint id)
{
  guint count = 0;

  for (guint i = 0; i < list->len; i++)
    count += ((TestRow *) list->pdata[i])->id == id;
  return count;
}

/* Few keys, many times over, under every algorithm. */
static void
test_duplicates (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint round = 0; round < 2700; round++)
    {
      LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
      LdAlgorithm algorithm = round % 2 == 0 ? LD_ALGORITHM_AUTO : round % 9;
      GPtrArray *before = test_list_new ();
      guint n_keys = g_rand_int_range (rand, 1, 8);
      guint n_kept = 0;
      TestMirror *mirror;
      GPtrArray *after;

      for (guint n = g_rand_int_range (rand, 0, 50); n > 0; n--)
        g_ptr_array_add (before, test_row_new (g_rand_int_range (rand, 0, n_keys), "", 0));
      after = test_list_clone (before);
      test_list_edit (after, rand, g_rand_int_range (rand, 0, round % 3 == 0 ? 40 : 6));
      for (guint i = 0; i < after->len; i++)
        {
          ((TestRow *) after->pdata[i])->id %= n_keys + 1;
          ((TestRow *) after->pdata[i])->edition = 0;
        }

      g_object_set (model, "move-policy", LD_MOVE_POLICY_SPLIT, "algorithm", algorithm, NULL);
      ld_list_model_set_list (model, before);
      mirror = test_mirror_new (model);
      ld_list_model_set_list (model, after);
      test_assert_holds (model, after);
      if (algorithm <= LD_ALGORITHM_EASY)
        g_assert_cmpuint (test_mirror_take_cost (mirror), ==,
                          test_shortest_script (before, after, FALSE));

      for (guint i = 0; i < before->len; i++)
        n_kept += g_ptr_array_find (mirror->items, before->pdata[i], NULL);
      for (guint id = 0; id < n_keys; id++)
        n_kept -= MIN (count_id (before, id), count_id (after, id));
      g_assert_cmpuint (n_kept, ==, 0);

      g_ptr_array_unref (before);
      g_ptr_array_unref (after);
      test_mirror_free (mirror);
      finish (model);
    }
}

static void
test_bounded (void)
{
  static const char *const expected[] = { "1-1+0 4-1+0 5-1+0 7-1+0", "1-10+6", "1-1+0 4-6+3",
                                          "1-1+0 4-3+1 7-1+0", "1-1+0 4-1+0 5-1+0 7-1+0" };
  g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
  g_autoptr (TestMirror) mirror = test_mirror_new (model);
  g_autoptr (GPtrArray) list = test_list_count (2400);

  g_assert_cmpuint (ld_list_model_get_max_signals (model), ==, 1000);
  ld_list_model_set_list (model, list);
  for (guint i = 0; i < list->len; i++)
    g_ptr_array_remove_index (list, i);
  test_mirror_take_cost (mirror);
  ld_list_model_set_list (model, list);
  g_assert_cmpuint (mirror->signals->len, ==, 1000);
  g_assert_cmpuint (test_mirror_take_cost (mirror), ==, 1200 + 2 * 200);

  for (guint max = 0; max < G_N_ELEMENTS (expected); max++)
    {
      ld_list_model_set_max_signals (model, max);
      test_set_letters (model, "a1bcd2e3fg4h");
      test_mirror_take_cost (mirror);
      test_set_letters (model, "abcdefgh");
      test_mirror_assert_signals (mirror, expected[max]);
    }
}

static void
add_cost (guint *cost, guint position, guint removed, guint added)
{
  *cost += removed + added;
}

static void
test_algorithm (void)
{
  g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
  g_autoptr (GPtrArray) list = test_list_count (12000);
  guint cost = 0;

  /* Patience holds on to the one unique item, though the others are more. */
  g_object_set (model, "move-policy", LD_MOVE_POLICY_SPLIT, "algorithm", LD_ALGORITHM_PATIENCE,
                NULL);
  test_set_letters (model, "uaaa");
  g_signal_connect_swapped (model, "items-changed", G_CALLBACK (add_cost), &cost);
  test_set_letters (model, "aaau");
  g_assert_cmpuint (cost, ==, 6);

  /* This is past the table of lcs. */
  ld_list_model_set_algorithm (model, LD_ALGORITHM_LCS);
  ld_list_model_set_list (model, NULL);
  ld_list_model_set_list (model, list);
  test_list_move (list, 0, list->len - 1);
  cost = 0;
  ld_list_model_set_list (model, list);
  test_assert_holds (model, list);
  g_assert_cmpuint (cost, ==, 2);
  g_assert_cmpint (ld_list_model_get_algorithm (model), ==, LD_ALGORITHM_LCS);
}

static void
test_resubmit (void)
{
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, NULL);
  GPtrArray *list = test_list_parse ("abc");

  ld_list_model_set_list (model, list);
  g_ptr_array_remove_index (list, 1);
  test_assert_letters (model, "abc");
  g_ptr_array_add (list, test_row_new ('d', "", 0));
  ld_list_model_set_list (model, list);
  g_ptr_array_unref (list);
  test_assert_letters (model, "acd");
  finish (model);
}

static void
empty_array (GPtrArray *list)
{
  g_ptr_array_set_size (list, 0);
}

static void
test_handler_changes_array (void)
{
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
  GPtrArray *list = test_list_parse ("axbyc");
  GPtrArray *expected;

  test_set_letters (model, "abc");
  g_object_set (list->pdata[0], "text", "fresh", NULL);
  expected = test_list_clone (list);
  g_signal_connect_swapped (test_peek (model, 0), "notify", G_CALLBACK (empty_array), list);
  ld_list_model_set_list (model, list);
  g_assert_cmpuint (list->len, ==, 0);
  test_assert_holds (model, expected);
  g_ptr_array_unref (expected);
  g_ptr_array_unref (list);
  finish (model);
}

static void
set_from_handler (LdListModel *model, guint position, guint removed, guint added, guint *depth)
{
  g_assert_cmpuint ((*depth)++, ==, 0);
  if (position == 0 && added == 1)
    {
      test_set_letters (model, "overtaken");
      test_set_letters (model, "xaby");
      test_assert_letters (model, "xabc");
    }
  (*depth)--;
}

static void
test_reentrant (void)
{
  g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
  g_autoptr (TestMirror) mirror = NULL;
  guint n_updates = 0;
  guint depth = 0;

  test_set_letters (model, "abc");
  mirror = test_mirror_new (model);
  g_signal_connect (model, "items-changed", G_CALLBACK (set_from_handler), &depth);
  g_signal_connect_swapped (model, "updated", G_CALLBACK (test_count), &n_updates);
  test_set_letters (model, "xabcy");
  test_assert_letters (model, "xaby");
  test_mirror_assert_signals (mirror, "0-0+1 4-0+1 3-1+0");
  g_assert_cmpuint (n_updates, ==, 2);
}

static void
drop_reference (LdListModel **model)
{
  g_clear_object (model);
}

static void
test_last_reference (void)
{
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
  guint n_signals = 0;

  test_set_letters (model, "abc");
  g_signal_connect_swapped (model, "items-changed", G_CALLBACK (drop_reference), &model);
  g_signal_connect_swapped (model, "items-changed", G_CALLBACK (test_count), &n_signals);
  test_set_letters (model, "xabcy");
  g_assert_cmpuint (n_signals, ==, 2);
  g_assert_cmpuint (test_row_count_alive (), ==, 0);
}

static void
test_notifications (void)
{
  g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
  guint n_lengths = 0;
  guint n_updates = 0;
  guint n_items;
  GType type;

  g_signal_connect_swapped (model, "notify::n-items", G_CALLBACK (test_count), &n_lengths);
  g_signal_connect_swapped (model, "updated", G_CALLBACK (test_count), &n_updates);
  test_set_letters (model, "abc");
  test_set_letters (model, "abc");
  test_set_letters (model, "xab");
  test_set_letters (model, "xyazb");
  g_assert_cmpuint (n_lengths, ==, 2);
  g_assert_cmpuint (n_updates, ==, 4);

  g_object_get (model, "n-items", &n_items, "item-type", &type, NULL);
  g_assert_cmpuint (n_items, ==, 5);
  g_assert_true (type == TEST_TYPE_ROW);
  g_assert_true (g_list_model_get_item_type (G_LIST_MODEL (model)) == TEST_TYPE_ROW);
}

static void
refill (GListStore *store, const char *letters)
{
  g_autoptr (GPtrArray) list = test_list_parse (letters);

  g_list_store_splice (store, 0, g_list_model_get_n_items (G_LIST_MODEL (store)), list->pdata,
                       list->len);
}

static void
test_source (void)
{
  g_autoptr (GListStore) store = g_list_store_new (TEST_TYPE_ROW);
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
  TestMirror *mirror = test_mirror_new (model);

  refill (store, "abc");
  ld_list_model_set_source (model, G_LIST_MODEL (store));
  refill (store, "axbc");
  test_mirror_assert_signals (mirror, "0-0+3 1-0+1");

  g_list_store_remove_all (store);
  for (const char *p = "abc"; *p != '\0'; p++)
    {
      g_autoptr (TestRow) row = test_row_new (*p, "", 0);

      g_list_store_append (store, row);
    }
  while (g_main_context_iteration (NULL, FALSE))
    ;
  test_mirror_assert_signals (mirror, "1-1+0");

  ld_list_model_set_source (model, NULL);
  refill (store, "xyz");
  test_assert_letters (model, "abc");

  /* Finalized while a change is being gathered. */
  g_object_set (model, "source", store, NULL);
  test_assert_letters (model, "xyz");
  g_list_store_remove_all (store);
  test_mirror_free (mirror);
  finish (model);
  g_assert_false (g_main_context_iteration (NULL, FALSE));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/model/signals", test_signals);
  g_test_add_func ("/model/random", test_random);
  g_test_add_func ("/model/duplicates", test_duplicates);
  g_test_add_func ("/model/bounded", test_bounded);
  g_test_add_func ("/model/algorithm", test_algorithm);
  g_test_add_func ("/model/resubmit", test_resubmit);
  g_test_add_func ("/model/handler-changes-array", test_handler_changes_array);
  g_test_add_func ("/model/reentrant", test_reentrant);
  g_test_add_func ("/model/last-reference", test_last_reference);
  g_test_add_func ("/model/notifications", test_notifications);
  g_test_add_func ("/model/source", test_source);
  return g_test_run ();
}
