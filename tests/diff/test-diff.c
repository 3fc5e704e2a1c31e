/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-diff.h"

static GPtrArray *
split (const char *sentence)
{
  g_autofree char **words = g_strsplit (sentence, " ", -1);
  GPtrArray *list = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; words[i] != NULL; i++)
    g_ptr_array_add (list, words[i]);
  return list;
}

/* These two count their calls in @user_data, if there is one. */
static guint
hash_word (gconstpointer word, gpointer user_data)
{
  if (user_data != NULL)
    ++*(guint *) user_data;
  return g_str_hash (word);
}

static gboolean
words_equal (gconstpointer a, gconstpointer b, gpointer user_data)
{
  if (user_data != NULL)
    ++*(guint *) user_data;
  return g_str_equal (a, b);
}

static LdDiff *
compare (const char *old_words, const char *new_words, LdHashFunc hash, LdEqualFunc equal)
{
  g_autoptr (GPtrArray) old_list = split (old_words);
  g_autoptr (GPtrArray) new_list = split (new_words);

  return ld_diff_new (old_list, new_list, LD_ALGORITHM_MYERS, hash, equal, NULL, NULL, NULL);
}

static void
assert_changes (LdDiff *diff, const char *expected)
{
  g_autoptr (GEnumClass) kinds = g_type_class_ref (LD_TYPE_CHANGE_KIND);
  g_autoptr (GString) text = g_string_new (NULL);
  guint n_changes;
  const LdChange *changes = ld_diff_get_changes (diff, &n_changes);

  for (guint i = 0; i < n_changes; i++)
    g_string_append_printf (text, "%s%s %u-%u %u+%u", i > 0 ? ", " : "",
                            g_enum_get_value (kinds, changes[i].kind)->value_nick,
                            changes[i].old_start, changes[i].removed, changes[i].new_start,
                            changes[i].added);
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_changes (void)
{
  LdDiff *diff = compare ("a a b c e f", "b c d e g", hash_word, words_equal);
  LdDiff *reversed = ld_diff_reverse (diff);

  assert_changes (diff, "delete 0-2 0+0, insert 4-0 2+1, replace 5-1 4+1");
  g_assert_cmpstr (ld_diff_get_old_list (diff)->pdata[5], ==, "f");
  g_assert_cmpstr (ld_diff_get_new_list (diff)->pdata[4], ==, "g");
  g_assert_finalize_object (diff);

  assert_changes (reversed, "insert 0-0 0+2, delete 2-1 4+0, replace 4-1 5+1");
  g_assert_cmpstr (ld_diff_get_old_list (reversed)->pdata[4], ==, "g");
  g_assert_true (ld_diff_is_minimal (reversed));
  g_assert_finalize_object (reversed);
}

static void
test_pointers (void)
{
  g_autoptr (LdDiff) diff = compare ("a b", "a b", NULL, NULL);
  GPtrArray *list = ld_diff_get_old_list (diff);
  g_autoptr (LdDiff) same =
      ld_diff_new (list, list, LD_ALGORITHM_AUTO, NULL, NULL, NULL, NULL, NULL);

  assert_changes (diff, "replace 0-2 0+2");
  assert_changes (same, "");
}

static gboolean
within_one (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return ABS (g_ascii_strtod (a, NULL) - g_ascii_strtod (b, NULL)) <= 1;
}

/* 11 is near both 10 and 12, which are not near each other: no hash could express that. */
static void
test_predicate (void)
{
  g_autoptr (LdDiff) diff = compare ("10 12 10 30", "11 11 12 30.5", NULL, within_one);

  assert_changes (diff, "replace 2-1 2+1");
}

static void
test_apply (void)
{
  g_autoptr (LdDiff) diff = compare ("a b c", "a x c", hash_word, words_equal);
  g_autoptr (GPtrArray) fitting = split ("a b c");
  g_autoptr (GPtrArray) result = ld_diff_apply (diff, fitting, NULL);
  static const char *const misfits[][2] = {
    { "a b", "*length 3*length 2*" },
    { "a q c", "*position 1*" },
    { "a b q", "*position 2*" },
  };

  g_assert_cmpuint (result->len, ==, 3);
  g_assert_true (result->pdata[0] == fitting->pdata[0]);
  g_assert_true (result->pdata[1] == ld_diff_get_new_list (diff)->pdata[1]);

  for (guint i = 0; i < G_N_ELEMENTS (misfits); i++)
    {
      g_autoptr (GPtrArray) list = split (misfits[i][0]);
      g_autoptr (GError) error = NULL;

      g_assert_null (ld_diff_apply (diff, list, &error));
      g_assert_error (error, LD_ERROR, LD_ERROR_MISMATCH);
      g_assert_true (g_pattern_match_simple (misfits[i][1], error->message));
    }
}

typedef struct
{
  guint runs[2][3];
  const char *outcome; /* the changes, or a pattern for the error */
} Recital;

static void
recite (LdAnswer *answer,
        const guint32 *old_ids,
        guint n_old,
        const guint32 *new_ids,
        guint n_new,
        GCancellable *cancellable,
        gpointer user_data)
{
  const Recital *recital = user_data;

  g_assert_cmpuint (n_old, ==, 4);
  g_assert_cmpuint (n_new, ==, 3);
  g_assert_cmpuint (old_ids[3], ==, new_ids[2]);
  for (guint i = 0; i < 2; i++)
    ld_answer_keep (answer, recital->runs[i][0], recital->runs[i][1], recital->runs[i][2]);
}

static GPtrArray *
letters (const char *text)
{
  GPtrArray *list = g_ptr_array_new ();

  for (; *text != '\0'; text++)
    g_ptr_array_add (list, GINT_TO_POINTER (*text));
  return list;
}

static void
test_custom (void)
{
  static const Recital recitals[] = {
    { { { 0, 0, 2 }, { 3, 2, 1 } }, "delete 2-1 2+0" },
    { { { 0 } }, "replace 0-4 0+3" },
    { { { 0, 0, 3 }, { 9, 9, 1 } }, "*old item 2 as new item 2*differ*" },
    { { { 3, 2, 1 }, { 0, 0, 1 } }, "*(0,0) after (3,2)*" },
    { { { 0, 0, 2 }, { 1, 1, 1 } }, "*(1,1) after (1,1)*" },
    { { { 3, 2, 2 } }, "*end at (4,3)*" },
    { { { 1, 1, G_MAXUINT } }, "*end at (4,3)*" },
  };
  g_autoptr (GPtrArray) old_list = letters ("abcd");
  g_autoptr (GPtrArray) new_list = letters ("abd");

  for (guint i = 0; i < G_N_ELEMENTS (recitals); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (LdDiff) diff = ld_diff_new_custom (old_list, new_list, recite, NULL, NULL,
                                                    (gpointer) &recitals[i], NULL, &error);

      if (recitals[i].outcome[0] != '*')
        {
          assert_changes (diff, recitals[i].outcome);
          g_assert_false (ld_diff_is_minimal (diff));
          continue;
        }
      g_assert_null (diff);
      g_assert_error (error, LD_ERROR, LD_ERROR_INVALID_ANSWER);
      g_assert_true (g_pattern_match_simple (recitals[i].outcome, error->message));
    }
}

static gboolean
cancel_at_once (gconstpointer a, gconstpointer b, gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return FALSE;
}

static guint
hash_nothing (gconstpointer item, gpointer user_data)
{
  return 0;
}

static void
test_cancel (void)
{
  g_autoptr (GPtrArray) old_list = letters ("abc");
  g_autoptr (GPtrArray) new_list = letters ("xyz");

  for (guint hashed = 0; hashed < 2; hashed++)
    {
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      g_autoptr (GError) error = NULL;

      g_assert_null (ld_diff_new (old_list, new_list, LD_ALGORITHM_AUTO,
                                  hashed ? hash_nothing : NULL, cancel_at_once, cancellable,
                                  cancellable, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

static void
test_calls_grow_linearly (void)
{
  const guint n = 50000;
  g_autoptr (GPtrArray) old_list = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) new_list = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (LdDiff) diff = NULL;
  guint n_calls = 0;

  for (guint i = 0; i < n; i++)
    {
      g_ptr_array_add (old_list, g_strdup_printf ("%u", i));
      g_ptr_array_add (new_list, g_strdup_printf ("%u", i * 7919 % n));
    }
  diff = ld_diff_new (old_list, new_list, LD_ALGORITHM_AUTO, hash_word, words_equal, &n_calls, NULL,
                      NULL);
  g_assert_true (ld_diff_is_minimal (diff));
  g_assert_cmpuint (n_calls, >=, 2 * n);
  g_assert_cmpuint (n_calls, <=, 4 * n);
}

static gboolean
same_type (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return G_OBJECT_TYPE (a) == G_OBJECT_TYPE (b);
}

static void
count_call (gpointer counter)
{
  ++*(guint *) counter;
}

static void
test_objects (void)
{
  GObject *old_items[] = { g_object_new (G_TYPE_OBJECT, NULL) };
  GObject *new_items[] = { G_OBJECT (g_cancellable_new ()), g_object_new (G_TYPE_OBJECT, NULL) };
  guint n_destroyed = 0;
  LdDiff *diff = ld_diff_new_for_objects (old_items, 1, new_items, 2, LD_ALGORITHM_AUTO, NULL, NULL,
                                          same_type, &n_destroyed, count_call, NULL, NULL);
  LdDiff *reversed = ld_diff_reverse (diff);
  GPtrArray *result = ld_diff_apply_to_objects (diff, old_items, 1, NULL);

  assert_changes (diff, "insert 0-0 0+1");
  g_assert_finalize_object (diff);
  g_assert_cmpuint (n_destroyed, ==, 0);
  g_assert_finalize_object (reversed);
  g_assert_cmpuint (n_destroyed, ==, 1);

  g_assert_true (result->pdata[0] == new_items[0] && result->pdata[1] == old_items[0]);
  g_ptr_array_unref (result);
  g_assert_finalize_object (old_items[0]);
  g_assert_finalize_object (new_items[0]);
  g_assert_finalize_object (new_items[1]);
}

static void
test_algorithm_needs_hash (void)
{
  g_autoptr (GPtrArray) list = split ("1 2");

  g_test_expect_message (G_LOG_DOMAIN, G_LOG_LEVEL_CRITICAL, "*needs a hash function*");
  g_assert_null (ld_diff_new (list, list, LD_ALGORITHM_HUNT, NULL, within_one, NULL, NULL, NULL));
  g_test_assert_expected_messages ();
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/diff/changes", test_changes);
  g_test_add_func ("/diff/pointers", test_pointers);
  g_test_add_func ("/diff/predicate", test_predicate);
  g_test_add_func ("/diff/apply", test_apply);
  g_test_add_func ("/diff/custom", test_custom);
  g_test_add_func ("/diff/cancel", test_cancel);
  g_test_add_func ("/diff/calls-grow-linearly", test_calls_grow_linearly);
  g_test_add_func ("/diff/objects", test_objects);
  g_test_add_func ("/diff/algorithm-needs-hash", test_algorithm_needs_hash);
  return g_test_run ();
}
