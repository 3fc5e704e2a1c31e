/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* LdSelection, and GTK's selections over LdListModel. */

#include "test-promises.h"

typedef enum
{
  CHAIN_DIRECT,
  CHAIN_FILTER,
  CHAIN_SORT,
  CHAIN_BOTH,
  N_CHAINS
} Chain;

static gboolean
is_shown (gpointer row, gpointer user_data)
{
  return TEST_ROW (row)->id % 5 != 4;
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return (int) (((const TestRow *) a)->id % 7) - (int) (((const TestRow *) b)->id % 7);
}

static GListModel *
wrap (LdListModel *model, Chain chain)
{
  GListModel *top = g_object_ref (G_LIST_MODEL (model));

  if (chain & CHAIN_FILTER)
    top = G_LIST_MODEL (
        gtk_filter_list_model_new (top, GTK_FILTER (gtk_custom_filter_new (is_shown, NULL, NULL))));
  if (chain & CHAIN_SORT)
    top = G_LIST_MODEL (gtk_sort_list_model_new (
        top, GTK_SORTER (gtk_custom_sorter_new (compare_rows, NULL, NULL))));
  return top;
}

static void
assert_selected (gpointer selection, const char *letters)
{
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < g_list_model_get_n_items (selection); i++)
    {
      if (gtk_selection_model_is_selected (selection, i))
        g_string_append_c (seen, test_peek (selection, i)->id);
    }
  g_assert_cmpstr (seen->str, ==, letters);
}

/* Every way of asking gives the rows whose ids are in @ids. */
static void
assert_follows (GHashTable *ids, guint position, guint removed, guint added, LdSelection *selection)
{
  GtkSelectionModel *model = GTK_SELECTION_MODEL (selection);
  g_autoptr (GtkBitset) all = gtk_selection_model_get_selection (model);
  guint count = 0;

  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (model)); i++)
    {
      gboolean expected = g_hash_table_contains (ids, GUINT_TO_POINTER (test_peek (model, i)->id));

      g_assert_cmpint (gtk_selection_model_is_selected (model, i), ==, expected);
      g_assert_cmpint (gtk_bitset_contains (all, i), ==, expected);
      count += expected;
    }
  g_assert_cmpuint (gtk_bitset_get_size (all), ==, count);
  g_assert_cmpuint (ld_selection_get_selected (selection), ==, gtk_bitset_get_minimum (all));
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (guint round = 0; round < 160; round++)
    {
      gboolean single = round % 16 >= 8;
      LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
      LdSelection *selection = ld_selection_new (
          wrap (model, round % N_CHAINS), single ? GTK_SELECTION_SINGLE : GTK_SELECTION_MULTIPLE);
      TestMirror *mirror = test_mirror_new (selection);
      g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
      GPtrArray *list = test_list_count (50);
      guint n_changes = 0;

      ld_list_model_set_move_policy (model, round / N_CHAINS % 2);
      ld_list_model_set_max_signals (model, round % 7 == 0 ? 2 : 0);
      g_signal_connect_swapped (selection, "items-changed", G_CALLBACK (assert_follows), ids);
      g_signal_connect_swapped (selection, "selection-changed", G_CALLBACK (test_count),
                                &n_changes);
      for (guint step = 0; step < 12; step++)
        {
          g_autoptr (GPtrArray) fresh = test_list_clone (list);
          guint first;

          n_changes = 0;
          ld_list_model_set_list (model, fresh);
          g_assert_cmpuint (n_changes, ==, 0);
          assert_follows (ids, 0, 0, 0, selection);
          first = ld_selection_get_selected (selection);
          g_assert_true (ld_selection_get_selected_item (selection) ==
                         (first != GTK_INVALID_LIST_POSITION ? mirror->items->pdata[first] : NULL));

          for (guint n = 0; n < 4; n++)
            {
              guint at = g_rand_int_range (rand, 0, mirror->items->len);
              gpointer id = GUINT_TO_POINTER (test_peek (selection, at)->id);

              if (single)
                g_hash_table_remove_all (ids);
              g_hash_table_add (ids, id);
              gtk_selection_model_select_item (GTK_SELECTION_MODEL (selection), at, FALSE);
              if (!single && n == 0 && g_hash_table_remove (ids, id))
                gtk_selection_model_unselect_item (GTK_SELECTION_MODEL (selection), at);
            }
          if (step == 6)
            test_list_shuffle (list, rand);
          test_list_edit (list, rand, g_rand_int_range (rand, 0, 20));
        }

      g_ptr_array_unref (list);
      test_mirror_free (mirror);
      g_assert_finalize_object (selection);
      g_assert_finalize_object (model);
      g_assert_cmpuint (test_row_count_alive (), ==, 0);
    }
}

static GtkSelectionModel *
selection_new (guint kind, GListModel *model)
{
  if (kind == 0)
    return GTK_SELECTION_MODEL (gtk_single_selection_new (model));
  if (kind == 1)
    return GTK_SELECTION_MODEL (gtk_multi_selection_new (model));
  return GTK_SELECTION_MODEL (ld_selection_new (model, GTK_SELECTION_BROWSE));
}

static void
test_permutations (void)
{
  static const char *const orders[] = {
    "bacdef", "fbcdea", "bcdefa", "fabcde", "defabc", "fedcba"
  };

  for (guint i = 0; i < G_N_ELEMENTS (orders) * 6; i++)
    for (guint j = 0; j < 4 * N_CHAINS; j++)
      {
        g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
        g_autoptr (GtkSelectionModel) selection = selection_new (j % 4, wrap (model, j / 4));
        char letter[2] = { 0 };
        guint n_notifies = 0;
        guint at;

        if (j % 4 == 3)
          ld_list_model_set_move_policy (model, LD_MOVE_POLICY_SPLIT);
        test_set_letters (model, "abcdef");
        at = i % 6 % g_list_model_get_n_items (G_LIST_MODEL (selection));
        gtk_selection_model_select_item (selection, at, TRUE);
        letter[0] = test_peek (selection, at)->id;

        g_signal_connect_swapped (selection, "notify::selected-item", G_CALLBACK (test_count),
                                  &n_notifies);
        test_set_letters (model, orders[i / 6]);
        assert_selected (selection, letter);
        g_assert_true (j % 4 < 2 || n_notifies == 0);
      }
}

static void
test_modes (void)
{
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
  g_autoptr (LdSelection) selection =
      ld_selection_new (G_LIST_MODEL (model), GTK_SELECTION_MULTIPLE);
  GtkSelectionModel *iface = GTK_SELECTION_MODEL (selection);
  g_autoptr (GPtrArray) items = NULL;

  test_set_letters (model, "abcde");
  g_assert_true (gtk_selection_model_select_all (iface));
  gtk_selection_model_unselect_range (iface, 0, 2);
  assert_selected (selection, "cde");
  items = ld_selection_dup_selected_items (selection);
  g_assert_cmpuint (items->len, ==, 3);
  g_assert_true (items->pdata[2] == test_peek (model, 4));

  ld_selection_set_mode (selection, GTK_SELECTION_SINGLE);
  g_assert_false (gtk_selection_model_select_all (iface));
  gtk_selection_model_unselect_item (iface, 0);
  assert_selected (selection, "c");
  gtk_selection_model_unselect_item (iface, 2);
  assert_selected (selection, "");

  ld_selection_set_mode (selection, GTK_SELECTION_BROWSE);
  g_assert_false (gtk_selection_model_unselect_all (iface));
  assert_selected (selection, "c");

  ld_selection_set_mode (selection, GTK_SELECTION_NONE);
  g_assert_false (gtk_selection_model_select_item (iface, 0, TRUE));
  assert_selected (selection, "");
  g_assert_null (ld_selection_get_selected_item (selection));
}

static void
test_browse (void)
{
  static const char *const steps[][2] = {
    { "", "" },      { "abcde", "a" }, { "bcde", "b" }, { "cdeb", "b" },
    { "xcde", "e" }, { "eyz", "e" },   { "", "" },      { "pq", "p" },
  };

  for (guint indirect = 0; indirect < 2; indirect++)
    {
      LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "id");
      GListModel *top = indirect
                            ? G_LIST_MODEL (gtk_filter_list_model_new (G_LIST_MODEL (model), NULL))
                            : G_LIST_MODEL (model);
      g_autoptr (LdSelection) selection = ld_selection_new (top, GTK_SELECTION_BROWSE);

      ld_list_model_set_move_policy (model, LD_MOVE_POLICY_SPLIT);
      for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
        {
          test_set_letters (model, steps[i][0]);
          assert_selected (selection, steps[i][1]);
        }
    }
}

static void
select_second (GtkSelectionModel *selection, guint position)
{
  if (position == 0)
    gtk_selection_model_select_item (selection, 1, TRUE);
}

static void
test_select_during_update (void)
{
  for (Chain chain = CHAIN_DIRECT; chain <= CHAIN_FILTER; chain++)
    {
      g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
      g_autoptr (LdSelection) selection =
          ld_selection_new (wrap (model, chain), GTK_SELECTION_BROWSE);

      /* When "a" has left and not yet returned, "d" is selected instead, and moves too. */
      ld_list_model_set_move_policy (model, LD_MOVE_POLICY_SPLIT);
      test_set_letters (model, "abdefg");
      g_signal_connect (selection, "items-changed", G_CALLBACK (select_second), NULL);
      test_set_letters (model, "befgad");
      assert_selected (selection, "d");
      g_assert_true (ld_selection_get_selected_item (selection) == test_peek (model, 5));
    }
}

static void
test_other_models (void)
{
  g_autoptr (GPtrArray) rows = test_list_parse ("abcd");
  GListStore *store = g_list_store_new (TEST_TYPE_ROW);
  g_autoptr (LdSelection) selection = ld_selection_new (NULL, GTK_SELECTION_SINGLE);
  g_autoptr (TestMirror) mirror = test_mirror_new (selection);

  g_list_store_splice (store, 0, 0, rows->pdata, rows->len);
  ld_selection_set_model (selection, G_LIST_MODEL (store));
  gtk_selection_model_select_item (GTK_SELECTION_MODEL (selection), 1, TRUE);
  g_list_store_sort (store, compare_rows, NULL);
  g_assert_cmpuint (ld_selection_get_selected (selection), ==, 0);
  g_list_store_append (store, rows->pdata[1]);
  assert_selected (selection, "b");
  g_list_store_remove (store, 0);
  assert_selected (selection, "");
  g_assert_null (ld_selection_get_selected_item (selection));

  ld_selection_set_model (selection, NULL);
  g_assert_finalize_object (store);
}

static void
test_pointer_twice (void)
{
  for (Chain chain = CHAIN_DIRECT; chain <= CHAIN_FILTER; chain++)
    {
      g_autoptr (GPtrArray) rows = test_list_parse ("ab");
      g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, NULL);
      g_autoptr (LdSelection) selection =
          ld_selection_new (wrap (model, chain), GTK_SELECTION_BROWSE);

      ld_list_model_set_list (model, rows);
      g_ptr_array_add (rows, g_object_ref (rows->pdata[0]));
      ld_list_model_set_list (model, rows);
      assert_selected (selection, "a");
      g_assert_cmpuint (ld_selection_get_selected (selection), ==, 0);
    }
}

static GListModel *
list_children (gpointer row, gpointer user_data)
{
  LdListModel *children;

  if (TEST_ROW (row)->id == '1')
    return NULL;

  children = ld_list_model_new (TEST_TYPE_ROW, "id");
  test_set_letters (children, "1");
  return G_LIST_MODEL (children);
}

static void
test_tree (void)
{
  for (LdMovePolicy policy = LD_MOVE_POLICY_SPAN; policy <= LD_MOVE_POLICY_SPLIT; policy++)
    {
      LdListModel *roots = ld_list_model_new (TEST_TYPE_ROW, "id");
      GtkTreeListModel *tree =
          gtk_tree_list_model_new (G_LIST_MODEL (roots), FALSE, FALSE, list_children, NULL, NULL);
      g_autoptr (LdSelection) selection =
          ld_selection_new (G_LIST_MODEL (tree), GTK_SELECTION_BROWSE);
      g_autoptr (GtkTreeListRow) row = NULL;
      g_autoptr (TestRow) selected = NULL;

      ld_list_model_set_move_policy (roots, policy);
      test_set_letters (roots, "abcde");
      row = gtk_tree_list_model_get_row (tree, 2);
      gtk_tree_list_row_set_expanded (row, TRUE);
      test_set_letters (roots, "xabcey");
      g_assert_true (gtk_tree_list_row_get_expanded (row));
      g_assert_cmpuint (gtk_tree_list_row_get_position (row), ==, 3);

      /* Only a split move leaves the rows in between alone. */
      test_set_letters (roots, "xbceya");
      g_assert_cmpuint (g_list_model_get_n_items (G_LIST_MODEL (tree)), ==,
                        policy == LD_MOVE_POLICY_SPLIT ? 7 : 6);
      selected = gtk_tree_list_row_get_item (ld_selection_get_selected_item (selection));
      g_assert_cmpuint (selected->id, ==, 'a');
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/selection/random", test_random);
  g_test_add_func ("/selection/permutations", test_permutations);
  g_test_add_func ("/selection/modes", test_modes);
  g_test_add_func ("/selection/browse", test_browse);
  g_test_add_func ("/selection/select-during-update", test_select_during_update);
  g_test_add_func ("/selection/other-models", test_other_models);
  g_test_add_func ("/selection/pointer-twice", test_pointer_twice);
  g_test_add_func ("/selection/tree", test_tree);
  return g_test_run ();
}
