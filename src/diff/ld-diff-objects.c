/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* LdDiff's entry points in the form that language bindings can call. */

#include "ld-diff-private.h"

static GPtrArray *
hold_objects (GObject **items, guint n_items)
{
  GPtrArray *list = g_ptr_array_new_full (n_items, g_object_unref);

  for (guint i = 0; i < n_items; i++)
    g_ptr_array_add (list, g_object_ref (items[i]));
  return list;
}

static LdDiff *
compare_objects (GObject **old_items,
                 guint n_old,
                 GObject **new_items,
                 guint n_new,
                 const LdDiffRecipe *recipe,
                 GCancellable *cancellable,
                 GError **error)
{
  g_autoptr (GPtrArray) old_list = NULL;
  g_autoptr (GPtrArray) new_list = NULL;

  g_return_val_if_fail (old_items != NULL || n_old == 0, NULL);
  g_return_val_if_fail (new_items != NULL || n_new == 0, NULL);

  old_list = hold_objects (old_items, n_old);
  new_list = hold_objects (new_items, n_new);
  return ld_diff_new_from_recipe (old_list, new_list, recipe, cancellable, error);
}

/**
 * ld_diff_new_for_objects: (rename-to ld_diff_new)
 * @old_items: (array length=n_old): the list as it was
 * @n_old: its length
 * @new_items: (array length=n_new): the list as it is
 * @n_new: its length
 * @algorithm: how to compare them; if in doubt, `LD_ALGORITHM_AUTO`
 * @hash: (nullable) (scope call) (closure hash_data): hashes an item
 * @hash_data: for @hash
 * @equal: (nullable) (scope notified) (closure equal_data) (destroy equal_destroy): compares two
 *   items; `NULL`, with no @hash, takes each object as equal only to itself
 * @equal_data: for @equal
 * @equal_destroy: (nullable): frees @equal_data
 * @cancellable: (nullable): stops the comparison
 * @error: return location for an error
 *
 * Compares two lists of objects. The diff holds a reference to each.
 *
 * With @equal but no @hash, items are only ever compared in pairs, so @equal need not be
 * transitive; @algorithm must then be `LD_ALGORITHM_MYERS` or `LD_ALGORITHM_AUTO`.
 *
 * In C, `ld_diff_new()` does the same for two `GPtrArray`s of any kind of item.
 *
 * Returns: (transfer full): the diff, or `NULL` on error
 */
LdDiff *
ld_diff_new_for_objects (GObject **old_items,
                         guint n_old,
                         GObject **new_items,
                         guint n_new,
                         LdAlgorithm algorithm,
                         LdHashFunc hash,
                         gpointer hash_data,
                         LdEqualFunc equal,
                         gpointer equal_data,
                         GDestroyNotify equal_destroy,
                         GCancellable *cancellable,
                         GError **error)
{
  LdDiffRecipe recipe = {
    algorithm, NULL, NULL, hash, hash_data, equal, equal_data, equal_destroy
  };

  return compare_objects (old_items, n_old, new_items, n_new, &recipe, cancellable, error);
}

/**
 * ld_diff_new_custom_for_objects: (rename-to ld_diff_new_custom)
 * @old_items: (array length=n_old): the list as it was
 * @n_old: its length
 * @new_items: (array length=n_new): the list as it is
 * @n_new: its length
 * @algorithm: (scope call) (closure algorithm_data): finds what the lists have in common
 * @algorithm_data: for @algorithm
 * @hash: (nullable) (scope call) (closure hash_data): hashes an item
 * @hash_data: for @hash
 * @equal: (nullable) (scope notified) (closure equal_data) (destroy equal_destroy): compares two
 *   items; with both functions `NULL`, each object is equal only to itself
 * @equal_data: for @equal
 * @equal_destroy: (nullable): frees @equal_data
 * @cancellable: (nullable): stops the comparison
 * @error: return location for an error
 *
 * Compares two lists of objects with an algorithm of your own.
 *
 * A wrong answer fails with `LD_ERROR_INVALID_ANSWER`.
 *
 * In C, `ld_diff_new_custom()` does the same for two `GPtrArray`s of any kind of item.
 *
 * Returns: (transfer full): the diff, or `NULL` on error
 */
LdDiff *
ld_diff_new_custom_for_objects (GObject **old_items,
                                guint n_old,
                                GObject **new_items,
                                guint n_new,
                                LdAlgorithmFunc algorithm,
                                gpointer algorithm_data,
                                LdHashFunc hash,
                                gpointer hash_data,
                                LdEqualFunc equal,
                                gpointer equal_data,
                                GDestroyNotify equal_destroy,
                                GCancellable *cancellable,
                                GError **error)
{
  LdDiffRecipe recipe = { 0,         algorithm, algorithm_data, hash,
                          hash_data, equal,     equal_data,     equal_destroy };

  g_return_val_if_fail (algorithm != NULL, NULL);

  return compare_objects (old_items, n_old, new_items, n_new, &recipe, cancellable, error);
}

/**
 * ld_diff_apply_to_objects: (rename-to ld_diff_apply)
 * @self: a diff of objects
 * @items: (array length=n_items): a list equal to the old one, item for item
 * @n_items: its length
 * @error: return location for an error
 *
 * Applies the changes to a list of objects.
 *
 * The objects that stay come from @items, the added ones from the diff's new list. A list that
 * does not fit fails with `LD_ERROR_MISMATCH`.
 *
 * In C, `ld_diff_apply()` does the same for a `GPtrArray` of any kind of item.
 *
 * Returns: (transfer container) (element-type GObject): a list equal to the new one, which holds
 *   a reference to its objects, or `NULL` on error
 */
GPtrArray *
ld_diff_apply_to_objects (LdDiff *self, GObject **items, guint n_items, GError **error)
{
  g_autoptr (GPtrArray) list = NULL;
  g_autoptr (GPtrArray) result = NULL;

  g_return_val_if_fail (items != NULL || n_items == 0, NULL);

  list = hold_objects (items, n_items);
  result = ld_diff_apply (self, list, error);
  return result != NULL ? hold_objects ((GObject **) result->pdata, result->len) : NULL;
}
