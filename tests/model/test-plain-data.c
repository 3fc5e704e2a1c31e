/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lists of what is no GObject. */

#include "test-promises.h"

typedef struct
{
  guint id;
  guint content;
} Record;

static guint n_records;

static gpointer
record_copy (gpointer record)
{
  n_records++;
  return g_memdup2 (record, sizeof (Record));
}

static void
record_free (gpointer record)
{
  n_records--;
  g_free (record);
}

static guint
record_hash (gconstpointer record, gpointer user_data)
{
  return ((const Record *) record)->id;
}

static gboolean
record_equal (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return ((const Record *) a)->id == ((const Record *) b)->id;
}

static gboolean
record_is_current (gpointer kept, gpointer fresh, gpointer user_data)
{
  return ((Record *) kept)->content == ((Record *) fresh)->content;
}

static LdListModel *
records_new (void)
{
  LdListModel *model = ld_list_model_new_for_data (record_copy, record_free);

  ld_list_model_set_identity_funcs (model, record_hash, record_equal, NULL, NULL);
  return model;
}

/* The records are gone when this returns. */
static void
set_records (LdListModel *model, GPtrArray *rows)
{
  g_autoptr (GPtrArray) list = g_ptr_array_new_with_free_func (record_free);

  for (guint i = 0; i < rows->len; i++)
    {
      Record record = { TEST_ROW (rows->pdata[i])->id, TEST_ROW (rows->pdata[i])->edition };

      g_ptr_array_add (list, record_copy (&record));
    }
  ld_list_model_set_list (model, list);
}

static void
set_letters (LdListModel *model, const char *letters)
{
  g_autoptr (GPtrArray) rows = test_list_parse (letters);

  set_records (model, rows);
}

static const Record *
unwrap (gpointer item)
{
  return ld_data_item_get_data (item);
}

static void
test_strings (void)
{
  g_autoptr (LdListModel) model = ld_list_model_new_for_strings ();
  g_autoptr (TestMirror) mirror = test_mirror_new (model);
  g_autoptr (GtkStringObject) pear = NULL;
  g_auto (GStrv) fruit = g_strsplit ("apple,pear,plum,plum", ",", -1);

  g_assert_true (g_list_model_get_item_type (G_LIST_MODEL (model)) == GTK_TYPE_STRING_OBJECT);
  ld_list_model_set_strings (model, (const char *const *) fruit);
  g_clear_pointer (&fruit, g_strfreev);
  pear = g_list_model_get_item (G_LIST_MODEL (model), 1);
  g_assert_true (mirror->items->pdata[2] != mirror->items->pdata[3]);

  ld_list_model_set_strings (model, (const char *[]){ "", "apple", "plum", "plum", "pear", NULL });
  g_assert_true (mirror->items->pdata[4] == pear);
  g_assert_cmpstr (ld_list_model_get_data (model, 2), ==, "plum");
  ld_list_model_set_strings (model, NULL);
  test_mirror_assert_signals (mirror, "0-0+4 0-0+1 2-3+3 0-5+0");
  g_assert_cmpstr (gtk_string_object_get_string (pear), ==, "pear");
}

static void
test_fresh_content (void)
{
  LdListModel *model = records_new ();
  TestMirror *mirror = test_mirror_new (model);
  guint n_notifies = 0;

  set_letters (model, "abc");
  for (guint i = 0; i < 3; i++)
    g_signal_connect_swapped (mirror->items->pdata[i], "notify::data", G_CALLBACK (test_count),
                              &n_notifies);
  set_letters (model, "aBc");
  g_assert_cmpuint (unwrap (mirror->items->pdata[1])->content, ==, 1);
  g_assert_cmpuint (n_notifies, ==, 3);

  ld_list_model_set_update_func (model, record_is_current, NULL, NULL);
  set_letters (model, "aBC");
  g_assert_cmpuint (unwrap (mirror->items->pdata[2])->content, ==, 1);
  g_assert_cmpuint (n_notifies, ==, 4);

  test_mirror_assert_signals (mirror, "0-0+3");
  test_mirror_free (mirror);
  g_assert_finalize_object (model);
  g_assert_cmpuint (n_records, ==, 0);
}

static void
test_wrapper_outlives (void)
{
  LdListModel *model = records_new ();
  LdDataItem *removed;
  LdDataItem *kept;

  set_letters (model, "abc");
  removed = g_list_model_get_item (G_LIST_MODEL (model), 0);
  kept = g_list_model_get_item (G_LIST_MODEL (model), 2);
  set_letters (model, "bc");
  g_assert_finalize_object (model);

  g_assert_cmpuint (n_records, ==, 2);
  g_assert_cmpuint (unwrap (removed)->id, ==, 'a');
  g_assert_cmpuint (unwrap (kept)->id, ==, 'c');
  g_assert_finalize_object (removed);
  g_assert_finalize_object (kept);
  g_assert_cmpuint (n_records, ==, 0);
}

/* Holds the wrapper of a random row, before or after the signal, in a table by id. */
static void
hold_some_row (GListModel *model, guint position, guint removed, guint added, GHashTable *held)
{
  guint n_items = g_list_model_get_n_items (model);
  LdDataItem *item = g_list_model_get_item (model, (position * 7 + added) % MAX (n_items, 1));
  gpointer id = item != NULL ? GUINT_TO_POINTER (unwrap (item)->id) : NULL;

  if (item == NULL)
    return;

  g_assert_true (!g_hash_table_contains (held, id) || g_hash_table_lookup (held, id) == item);
  g_hash_table_insert (held, id, item);
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint round = 0; round < 120; round++)
    {
      LdListModel *model = records_new ();
      GHashTable *held = g_hash_table_new_full (NULL, NULL, NULL, g_object_unref);
      TestMirror *mirror = round % 3 == 0 ? test_mirror_new (model) : NULL;
      g_autoptr (GPtrArray) rows = test_list_count (60);

      ld_list_model_set_move_policy (model, round % 2);
      ld_list_model_set_update_func (model, round % 4 < 2 ? record_is_current : NULL, NULL, NULL);
      g_signal_connect (model, "items-changed", G_CALLBACK (hold_some_row), held);
      for (guint step = 0; step < 10; step++)
        {
          test_list_edit (rows, rand, g_rand_int_range (rand, 0, 15));
          set_records (model, rows);
          for (guint i = 0; i < rows->len; i++)
            {
              g_autoptr (LdDataItem) item = g_list_model_get_item (G_LIST_MODEL (model), i);
              const TestRow *row = rows->pdata[i];
              gpointer earlier = g_hash_table_lookup (held, GUINT_TO_POINTER (row->id));

              g_assert_cmpuint (unwrap (item)->id, ==, row->id);
              g_assert_cmpuint (unwrap (item)->content, ==, row->edition);
              g_assert_true (earlier == NULL || earlier == item);
            }
        }
      g_clear_pointer (&mirror, test_mirror_free);
      g_assert_finalize_object (model);
      g_hash_table_unref (held);
      g_assert_cmpuint (n_records, ==, 0);
    }
}

static guint n_wrappers_made;
static void (*chain_constructed) (GObject *object);

static void
count_wrapper (GObject *object)
{
  n_wrappers_made++;
  chain_constructed (object);
}

static void
test_million_rows (void)
{
  GObjectClass *wrapper_class = g_type_class_ref (LD_TYPE_DATA_ITEM);
  LdListModel *model = ld_list_model_new_for_data (NULL, NULL);
  g_autoptr (LdSelection) selection =
      ld_selection_new (G_LIST_MODEL (model), GTK_SELECTION_MULTIPLE);
  g_autoptr (GPtrArray) list = g_ptr_array_new ();
  g_autoptr (GtkBitset) selected = NULL;

  chain_constructed = wrapper_class->constructed;
  wrapper_class->constructed = count_wrapper;
  for (guint i = 1; i <= 1000000; i++)
    g_ptr_array_add (list, GUINT_TO_POINTER (i));
  ld_list_model_set_list (model, list);
  gtk_selection_model_select_all (GTK_SELECTION_MODEL (selection));

  for (guint i = 1; i <= 500; i++)
    list->pdata[i * 1999] = GUINT_TO_POINTER (1000000 + i);
  test_list_move (list, 5, 900000);
  ld_list_model_set_list (model, list);

  selected = gtk_selection_model_get_selection (GTK_SELECTION_MODEL (selection));
  g_assert_cmpuint (gtk_bitset_get_size (selected), ==, 1000000 - 500);
  g_assert_cmpuint (GPOINTER_TO_UINT (ld_list_model_get_data (model, 900000)), ==, 6);
  g_assert_cmpuint (n_wrappers_made, ==, 1);
  wrapper_class->constructed = chain_constructed;
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/plain-data/strings", test_strings);
  g_test_add_func ("/plain-data/fresh-content", test_fresh_content);
  g_test_add_func ("/plain-data/wrapper-outlives", test_wrapper_outlives);
  g_test_add_func ("/plain-data/random", test_random);
  g_test_add_func ("/plain-data/million-rows", test_million_rows);
  return g_test_run ();
}
