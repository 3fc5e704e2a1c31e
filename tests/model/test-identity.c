/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How LdListModel tells items apart, and what it does with their content. */

#include "test-promises.h"

#include <math.h>

/* An object with a property of each kind. Its subclass overrides one of them. */
G_DECLARE_DERIVABLE_TYPE (TestBag, test_bag, TEST, BAG, GObject)

struct _TestBagClass
{
  GObjectClass parent_class;
};

G_DEFINE_TYPE (TestBag, test_bag, G_TYPE_OBJECT)

static void
value_free (gpointer value)
{
  g_value_unset (value);
  g_free (value);
}

static void
test_bag_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  const GValue *stored = g_object_get_data (object, pspec->name);

  g_value_copy (stored != NULL ? stored : g_param_spec_get_default_value (pspec), value);
}

static void
test_bag_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  GValue *stored = g_value_init (g_new0 (GValue, 1), pspec->value_type);

  g_value_copy (value, stored);
  g_object_set_data_full (object, pspec->name, stored, value_free);
}

static void
test_bag_class_init (TestBagClass *klass)
{
  const GParamFlags rw = G_PARAM_READWRITE;
  GParamSpec *properties[] = {
    g_param_spec_string ("string", NULL, NULL, NULL, rw),
    g_param_spec_int ("int", NULL, NULL, G_MININT, G_MAXINT, 0, rw),
    g_param_spec_int64 ("int64", NULL, NULL, G_MININT64, G_MAXINT64, 0, rw),
    g_param_spec_double ("double", NULL, NULL, -INFINITY, INFINITY, 0, rw),
    g_param_spec_enum ("enum", NULL, NULL, LD_TYPE_ALGORITHM, 0, rw),
    g_param_spec_object ("object", NULL, NULL, G_TYPE_OBJECT, rw),
    g_param_spec_object ("file", NULL, NULL, G_TYPE_FILE, rw),
    g_param_spec_boxed ("bytes", NULL, NULL, G_TYPE_BYTES, rw),
    g_param_spec_variant ("variant", NULL, NULL, G_VARIANT_TYPE_ANY, NULL, rw),
    g_param_spec_boxed ("strv", NULL, NULL, G_TYPE_STRV, rw),
    g_param_spec_int ("stamp", NULL, NULL, 0, 9, 0, G_PARAM_READABLE),
  };

  G_OBJECT_CLASS (klass)->get_property = test_bag_get_property;
  G_OBJECT_CLASS (klass)->set_property = test_bag_set_property;
  for (guint i = 0; i < G_N_ELEMENTS (properties); i++)
    g_object_class_install_property (G_OBJECT_CLASS (klass), i + 1, properties[i]);
}

static void
test_bag_init (TestBag *self)
{
}

G_DECLARE_FINAL_TYPE (TestFixedBag, test_fixed_bag, TEST, FIXED_BAG, TestBag)

struct _TestFixedBag
{
  TestBag parent_instance;
};

G_DEFINE_FINAL_TYPE (TestFixedBag, test_fixed_bag, test_bag_get_type ())

static void
test_fixed_bag_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_int (value, -1);
}

static void
test_fixed_bag_class_init (TestFixedBagClass *klass)
{
  G_OBJECT_CLASS (klass)->get_property = test_fixed_bag_get_property;
  G_OBJECT_CLASS (klass)->set_property = test_bag_set_property;
  g_object_class_override_property (G_OBJECT_CLASS (klass), 1, "int");
}

static void
test_fixed_bag_init (TestFixedBag *self)
{
}

/* A bag whose every value is made afresh from the digit; all but the object. */
static GObject *
bag_new (char digit)
{
  const char name[] = { '/', digit, '\0' };
  const char *const strv[] = { name, NULL };
  g_autoptr (GFile) file = g_file_new_for_path (name);
  g_autoptr (GBytes) bytes = g_bytes_new (name, sizeof name);
  static GObject *objects[10];
  int n = digit - '0';

  if (objects[n] == NULL)
    objects[n] = g_object_new (G_TYPE_OBJECT, NULL);
  if (n == 0)
    return g_object_new (test_bag_get_type (), NULL);
  return g_object_new (test_bag_get_type (), "string", name, "int", -n, "int64", (gint64) n << 40,
                       "double", n / 8.0, "enum", n, "object", objects[n], "file", file, "bytes",
                       bytes, "variant", g_variant_new_string (name), "strv", strv, NULL);
}

static void
set_bags (LdListModel *model, const char *digits)
{
  g_autoptr (GPtrArray) list = test_list_new ();

  for (const char *p = digits; *p != '\0'; p++)
    g_ptr_array_add (list, bag_new (*p));
  ld_list_model_set_list (model, list);
}

static void
test_key_types (void)
{
  static const char *const keys[] = { "string", "int",  "int64", "double", "enum",
                                      "object", "file", "bytes", "variant" };

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      g_autoptr (LdListModel) model = ld_list_model_new (test_bag_get_type (), keys[i]);
      g_autoptr (TestMirror) mirror = test_mirror_new (model);
      guint n_notifies = 0;

      set_bags (model, "10234");
      g_signal_connect_swapped (mirror->items->pdata[3], "notify", G_CALLBACK (test_count),
                                &n_notifies);
      set_bags (model, "50346");
      test_mirror_assert_signals (mirror, "0-0+5 0-1+1 2-1+0 4-0+1");
      g_assert_cmpuint (n_notifies, ==, 0);
    }
}

static void
test_unwritable (void)
{
  g_autoptr (LdListModel) model = ld_list_model_new (test_bag_get_type (), "int");
  g_autoptr (TestMirror) mirror = test_mirror_new (model);
  g_autoptr (GObject) stamped = bag_new ('1');
  GValue stamp = G_VALUE_INIT;

  set_bags (model, "1");
  g_value_set_int (g_value_init (&stamp, G_TYPE_INT), 1);
  g_object_set_data (stamped, "stamp", &stamp);
  ld_list_model_set_items (model, (gpointer *) &stamped, 1);
  test_mirror_assert_signals (mirror, "0-0+1 0-1+1");
  g_assert_true (mirror->items->pdata[0] == stamped);
}

static void
test_subclass (void)
{
  g_autoptr (LdListModel) model = ld_list_model_new (test_bag_get_type (), "int");
  g_autoptr (LdSelection) selection =
      ld_selection_new (g_object_ref (G_LIST_MODEL (model)), GTK_SELECTION_SINGLE);
  g_autoptr (GObject) fixed = g_object_new (test_fixed_bag_get_type (), NULL);

  /* The key is what the override answers; an object of another class cannot be kept. */
  set_bags (model, "01");
  gtk_selection_model_select_item (GTK_SELECTION_MODEL (selection), 1, TRUE);
  ld_list_model_set_items (model, (gpointer *) &fixed, 1);
  g_assert_true (ld_selection_get_selected_item (selection) == fixed);
}

static void
note_property (GString *names, GParamSpec *pspec)
{
  g_string_append_printf (names, "[%s]", pspec->name);
}

static void
test_content (void)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
  g_autoptr (TestMirror) mirror = test_mirror_new (model);
  g_autoptr (GPtrArray) list = test_list_parse ("abc");

  test_set_letters (model, "abc");
  for (guint i = 0; i < 3; i++)
    g_signal_connect_swapped (test_peek (model, i), "notify", G_CALLBACK (note_property), names);
  g_object_set (list->pdata[1], "text", "fresh", NULL);
  ld_list_model_set_list (model, list);

  test_assert_holds (model, list);
  test_mirror_assert_signals (mirror, "0-0+3");
  g_assert_true (g_str_equal (names->str, "[text][length]") ||
                 g_str_equal (names->str, "[length][text]"));
}

/* One key twice, one pointer twice: writing to a kept object must not spoil another row. */
static void
test_aliases (void)
{
  static const char *const steps[] = { "01", "10", "0", "10", "00", "12", "222", "012", "210" };
  static const char *const texts[] = { "zero", "one", "two" };

  for (guint from = 0; from < G_N_ELEMENTS (steps); from++)
    for (guint to = 0; to < G_N_ELEMENTS (steps); to++)
      {
        g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
        g_autoptr (TestMirror) mirror = test_mirror_new (model);
        g_autoptr (GPtrArray) rows = test_list_new ();

        for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
          g_ptr_array_add (rows, test_row_new (7, texts[i], 0));
        for (guint turn = 0; turn < 2; turn++)
          {
            g_autoptr (GPtrArray) list = test_list_new ();
            g_autoptr (GPtrArray) expected = NULL;

            for (const char *p = steps[turn == 0 ? from : to]; *p != '\0'; p++)
              g_ptr_array_add (list, g_object_ref (rows->pdata[*p - '0']));
            expected = test_list_clone (list);
            ld_list_model_set_list (model, list);
            test_assert_holds (model, expected);
          }
      }
}

static gboolean
update_text (gpointer kept, gpointer fresh, gpointer user_data)
{
  if (TEST_ROW (kept)->edition != TEST_ROW (fresh)->edition)
    return FALSE;

  g_object_set (kept, "text", TEST_ROW (fresh)->text, NULL);
  return TRUE;
}

static guint
hash_badly (gconstpointer row, gpointer user_data)
{
  return 1;
}

static char *
print_id (gpointer row, gpointer user_data)
{
  return g_strdup_printf ("%u", TEST_ROW (row)->id);
}

static void
test_functions (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autoptr (GPtrArray) list = test_list_count (60);
  LdListModel *model = ld_list_model_new (TEST_TYPE_ROW, "text");
  TestMirror *mirror = test_mirror_new (model);
  guint n_destroyed = 0;

  ld_list_model_set_update_func (model, update_text, &n_destroyed, (GDestroyNotify) test_count);
  for (guint round = 0; round < 300; round++)
    {
      if (round % 3 == 0)
        ld_list_model_set_key_func (model, print_id, &n_destroyed, (GDestroyNotify) test_count);
      else
        ld_list_model_set_identity_funcs (model, round % 3 == 1 ? test_row_hash : hash_badly,
                                          test_row_equal, &n_destroyed,
                                          (GDestroyNotify) test_count);
      ld_list_model_set_move_policy (model, round % 2);
      test_list_edit (list, rand, g_rand_int_range (rand, 0, 20));
      test_set_and_check (mirror, list);
    }
  g_assert_null (ld_list_model_get_key_property (model));

  /* Without an update function, a kept object stays as it is. */
  ld_list_model_set_update_func (model, NULL, NULL, NULL);
  test_set_letters (model, "ab");
  test_set_letters (model, "BA");
  test_assert_letters (model, "ba");

  test_mirror_free (mirror);
  g_assert_finalize_object (model);
  g_assert_cmpuint (n_destroyed, ==, 301);
}

static guint
hash_counting (gconstpointer row, gpointer n_calls)
{
  test_count (n_calls);
  return test_row_hash (row, NULL);
}

static gboolean
equal_counting (gconstpointer a, gconstpointer b, gpointer n_calls)
{
  test_count (n_calls);
  return test_row_equal (a, b, NULL);
}

static void
test_linear_calls (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint n = 10000; n <= 100000; n *= 10)
    {
      g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, NULL);
      g_autoptr (GPtrArray) kept = test_list_count (n);
      g_autoptr (GPtrArray) list = test_list_clone (kept);
      guint n_calls = 0;

      ld_list_model_set_identity_funcs (model, hash_counting, equal_counting, &n_calls, NULL);
      ld_list_model_set_list (model, kept);
      for (guint kind = 0; kind < 3; kind++)
        {
          for (guint i = 0; kind == 0 && i < 20; i++)
            g_ptr_array_insert (list, i * (n / 20), test_row_new (n + i, "", 0));
          if (kind == 1)
            test_list_shuffle (list, rand);
          for (guint i = 0; kind == 2 && i < list->len / 2; i++)
            {
              gpointer row = list->pdata[i];

              list->pdata[i] = list->pdata[list->len - 1 - i];
              list->pdata[list->len - 1 - i] = row;
            }

          n_calls = 0;
          ld_list_model_set_list (model, list);
          test_assert_holds (model, list);
          g_assert_cmpuint (n_calls, >=, n);
          g_assert_cmpuint (n_calls, <=, kind == 0 ? n + n / 10 : 5 * n);
        }
    }
}

static void
test_refusals (void)
{
  g_autoptr (LdListModel) model = ld_list_model_new (TEST_TYPE_ROW, "id");
  g_autoptr (LdListModel) bags = NULL;
  g_autoptr (TestMirror) mirror = test_mirror_new (model);
  g_autoptr (GPtrArray) list = test_list_parse ("xy");
  gpointer nothing = NULL;

  test_set_letters (model, "abc");
  g_test_expect_message ("ListDiff", G_LOG_LEVEL_CRITICAL, "*TestRow has no*property 'colour'*");
  ld_list_model_set_key_property (model, "colour");
  g_assert_cmpstr (ld_list_model_get_key_property (model), ==, "id");

  g_ptr_array_add (list, bag_new ('1'));
  g_test_expect_message ("ListDiff", G_LOG_LEVEL_CRITICAL, "*item 2*is a TestBag*is TestRow");
  ld_list_model_set_list (model, list);
  g_test_expect_message ("ListDiff", G_LOG_LEVEL_CRITICAL, "*item 0*is NULL");
  ld_list_model_set_items (model, &nothing, 1);
  test_mirror_assert_signals (mirror, "0-0+3");

  g_test_expect_message ("ListDiff", G_LOG_LEVEL_CRITICAL, "*TestBag:strv cannot be the key*");
  bags = ld_list_model_new (test_bag_get_type (), "strv");
  g_assert_null (ld_list_model_get_key_property (bags));
  g_test_assert_expected_messages ();
}

static void
test_interface (void)
{
  g_autoptr (LdListModel) model = ld_list_model_new (G_TYPE_ACTION, "name");
  g_autoptr (GSimpleAction) kept = g_simple_action_new ("quit", NULL);
  g_autoptr (GSimpleAction) fresh = g_simple_action_new ("quit", NULL);

  g_simple_action_set_enabled (fresh, FALSE);
  ld_list_model_set_items (model, (gpointer *) &kept, 1);
  ld_list_model_set_items (model, (gpointer *) &fresh, 1);
  g_assert_true (ld_list_model_get_data (model, 0) == kept);
  g_assert_false (g_action_get_enabled (G_ACTION (kept)));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/identity/key-types", test_key_types);
  g_test_add_func ("/identity/unwritable", test_unwritable);
  g_test_add_func ("/identity/subclass", test_subclass);
  g_test_add_func ("/identity/interface", test_interface);
  g_test_add_func ("/identity/content", test_content);
  g_test_add_func ("/identity/aliases", test_aliases);
  g_test_add_func ("/identity/functions", test_functions);
  g_test_add_func ("/identity/linear-calls", test_linear_calls);
  g_test_add_func ("/identity/refusals", test_refusals);
  return g_test_run ();
}
