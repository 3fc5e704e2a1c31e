/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-answer-private.h"
#include "ld-diff-private.h"
#include "ld-intern.h"

#include <glib/gi18n-lib.h>

/**
 * LdDiff:
 *
 * The changes that turn one list into another.
 *
 * ```c
 * g_autoptr (LdDiff) diff = ld_diff_new (before, after, LD_ALGORITHM_AUTO,
 *                                        row_hash, row_equal, NULL, NULL, &error);
 * guint n_changes;
 * const LdChange *changes = ld_diff_get_changes (diff, &n_changes);
 * ```
 *
 * A diff never changes, so it can be made in one thread and read in another.
 */
struct _LdDiff
{
  GObject parent_instance;

  GPtrArray *old_list;
  GPtrArray *new_list;
  guint n_old; /* the lists' lengths when they were compared */
  guint n_new;
  GArray *changes;
  gboolean minimal;
  LdDiffRecipe *recipe; /* counted, as a reversed diff shares it */
};

G_DEFINE_FINAL_TYPE (LdDiff, ld_diff, G_TYPE_OBJECT)

static void
recipe_clear (gpointer data)
{
  LdDiffRecipe *recipe = data;

  if (recipe->equal_destroy != NULL)
    recipe->equal_destroy (recipe->equal_data);
}

static void
ld_diff_finalize (GObject *object)
{
  LdDiff *self = LD_DIFF (object);

  g_clear_pointer (&self->old_list, g_ptr_array_unref);
  g_clear_pointer (&self->new_list, g_ptr_array_unref);
  g_clear_pointer (&self->changes, g_array_unref);
  g_atomic_rc_box_release_full (self->recipe, recipe_clear);

  G_OBJECT_CLASS (ld_diff_parent_class)->finalize (object);
}

static void
ld_diff_class_init (LdDiffClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ld_diff_finalize;
}

/* A binding can construct the bare type; that is the diff of two empty lists. */
static void
ld_diff_init (LdDiff *self)
{
  self->old_list = g_ptr_array_new ();
  self->new_list = g_ptr_array_new ();
  self->changes = g_array_new (FALSE, FALSE, sizeof (LdChange));
  self->recipe = g_atomic_rc_box_new0 (LdDiffRecipe);
}

static LdDiff *
diff_new (GPtrArray *old_list, GPtrArray *new_list)
{
  LdDiff *self = g_object_new (LD_TYPE_DIFF, NULL);

  g_ptr_array_unref (self->old_list);
  g_ptr_array_unref (self->new_list);
  self->old_list = g_ptr_array_ref (old_list);
  self->new_list = g_ptr_array_ref (new_list);
  self->n_old = old_list->len;
  self->n_new = new_list->len;
  return self;
}

static gboolean
lists_are_intact (LdDiff *self)
{
  return self->old_list->len == self->n_old && self->new_list->len == self->n_new;
}

static guint
hash_item (gconstpointer item, gpointer data)
{
  const LdDiffRecipe *recipe = data;

  return recipe->hash (item, recipe->hash_data);
}

static gboolean
items_equal (gconstpointer a, gconstpointer b, gpointer data)
{
  const LdDiffRecipe *recipe = data;

  return a == b || (recipe->equal != NULL && recipe->equal (a, b, recipe->equal_data));
}

static gboolean
positions_match (guint old_position, guint new_position, gpointer data)
{
  LdDiff *self = data;

  return items_equal (self->old_list->pdata[old_position], self->new_list->pdata[new_position],
                      self->recipe);
}

static gboolean
mark (LdDiff *self, LdMarks *marks, GCancellable *cancellable, GError **error)
{
  LdDiffRecipe *recipe = self->recipe;
  gboolean hashed = recipe->hash != NULL;
  g_auto (LdInternedIds) ids = { 0 };

  if (!hashed && recipe->equal != NULL)
    return ld_engine_mark_matching (self->n_old, self->n_new, positions_match, self, marks,
                                    cancellable, error);

  if (!ld_intern_items (self->old_list->pdata, self->n_old, self->new_list->pdata, self->n_new,
                        hashed ? hash_item : NULL, hashed ? items_equal : NULL, recipe, &ids,
                        cancellable, error))
    return FALSE;

  if (recipe->custom != NULL)
    return ld_answer_collect (&ids, recipe->custom, recipe->custom_data, marks, cancellable, error);
  return ld_engine_mark (&ids, recipe->algorithm, NULL, marks, cancellable, error);
}

LdDiff *
ld_diff_new_from_recipe (GPtrArray *old_list,
                         GPtrArray *new_list,
                         const LdDiffRecipe *recipe,
                         GCancellable *cancellable,
                         GError **error)
{
  g_autoptr (LdDiff) self = diff_new (old_list, new_list);
  g_auto (LdMarks) marks = { 0 };
  gboolean needs_hash = recipe->custom != NULL || (recipe->algorithm != LD_ALGORITHM_AUTO &&
                                                   recipe->algorithm != LD_ALGORITHM_MYERS);

  *self->recipe = *recipe;

  g_return_val_if_fail ((guint) recipe->algorithm < LD_N_ALGORITHMS, NULL);
  g_return_val_if_fail (recipe->hash == NULL || recipe->equal != NULL, NULL);
  g_return_val_if_fail (cancellable == NULL || G_IS_CANCELLABLE (cancellable), NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (needs_hash && recipe->hash == NULL && recipe->equal != NULL)
    {
      g_critical ("LdDiff: this algorithm needs a hash function; only LD_ALGORITHM_AUTO and "
                  "LD_ALGORITHM_MYERS work with an equality function alone");
      return NULL;
    }

  if (!mark (self, &marks, cancellable, error))
    return NULL;

  g_array_unref (self->changes);
  self->changes = ld_marks_to_changes (&marks);
  self->minimal = marks.minimal;
  return g_steal_pointer (&self);
}

/**
 * ld_diff_new: (skip)
 * @old_list: the list as it was, of any kind of item
 * @new_list: the list as it is
 * @algorithm: how to compare them; if in doubt, `LD_ALGORITHM_AUTO`
 * @hash: (nullable): hashes an item
 * @equal: (nullable): compares two items; `NULL`, with no @hash, compares pointers
 * @user_data: for both functions; [method@Diff.apply] passes it to @equal again
 * @cancellable: (nullable): stops the comparison
 * @error: return location for an error
 *
 * Compares two lists.
 *
 * The diff holds a reference to both arrays. Leave them unchanged while you use it.
 *
 * With @equal but no @hash, items are only ever compared in pairs, so @equal need not be
 * transitive: numbers may be equal within a tolerance. Myers' algorithm does that, and
 * @algorithm must be `LD_ALGORITHM_MYERS` or `LD_ALGORITHM_AUTO`.
 *
 * Fails when it is cancelled, or with `LD_ERROR_TOO_LARGE` if the algorithm refuses lists of this
 * size.
 *
 * Returns: (transfer full): the diff, or `NULL` on error
 */
LdDiff *
ld_diff_new (GPtrArray *old_list,
             GPtrArray *new_list,
             LdAlgorithm algorithm,
             LdHashFunc hash,
             LdEqualFunc equal,
             gpointer user_data,
             GCancellable *cancellable,
             GError **error)
{
  LdDiffRecipe recipe = { algorithm, NULL, NULL, hash, user_data, equal, user_data };

  g_return_val_if_fail (old_list != NULL, NULL);
  g_return_val_if_fail (new_list != NULL, NULL);

  return ld_diff_new_from_recipe (old_list, new_list, &recipe, cancellable, error);
}

/**
 * ld_diff_new_custom: (skip)
 * @old_list: the list as it was, of any kind of item
 * @new_list: the list as it is
 * @algorithm: finds what the lists have in common
 * @hash: (nullable): hashes an item
 * @equal: (nullable): compares two items; with both functions `NULL`, pointers are compared
 * @user_data: for all three functions
 * @cancellable: (nullable): stops the comparison
 * @error: return location for an error
 *
 * Compares two lists as [ctor@Diff.new] does, with an algorithm of your own.
 *
 * A wrong answer fails with `LD_ERROR_INVALID_ANSWER`.
 *
 * Returns: (transfer full): the diff, or `NULL` on error
 */
LdDiff *
ld_diff_new_custom (GPtrArray *old_list,
                    GPtrArray *new_list,
                    LdAlgorithmFunc algorithm,
                    LdHashFunc hash,
                    LdEqualFunc equal,
                    gpointer user_data,
                    GCancellable *cancellable,
                    GError **error)
{
  LdDiffRecipe recipe = { 0, algorithm, user_data, hash, user_data, equal, user_data };

  g_return_val_if_fail (old_list != NULL, NULL);
  g_return_val_if_fail (new_list != NULL, NULL);
  g_return_val_if_fail (algorithm != NULL, NULL);

  return ld_diff_new_from_recipe (old_list, new_list, &recipe, cancellable, error);
}

/**
 * ld_diff_get_old_list:
 * @self: a diff
 *
 * Gets the list that the changes start from.
 *
 * Returns: (transfer none) (element-type GObject): the old list
 */
GPtrArray *
ld_diff_get_old_list (LdDiff *self)
{
  g_return_val_if_fail (LD_IS_DIFF (self), NULL);

  return self->old_list;
}

/**
 * ld_diff_get_new_list:
 * @self: a diff
 *
 * Gets the list that the changes lead to.
 *
 * Returns: (transfer none) (element-type GObject): the new list
 */
GPtrArray *
ld_diff_get_new_list (LdDiff *self)
{
  g_return_val_if_fail (LD_IS_DIFF (self), NULL);

  return self->new_list;
}

/**
 * ld_diff_get_changes:
 * @self: a diff
 * @n_changes: (out): the number of changes; 0 for equal lists
 *
 * Gets the changes in order. At least one kept item lies between any two.
 *
 * Returns: (transfer none) (array length=n_changes): the changes
 */
const LdChange *
ld_diff_get_changes (LdDiff *self, guint *n_changes)
{
  g_return_val_if_fail (LD_IS_DIFF (self), NULL);
  g_return_val_if_fail (n_changes != NULL, NULL);

  *n_changes = self->changes->len;
  return (const LdChange *) (gconstpointer) self->changes->data;
}

/**
 * ld_diff_is_minimal:
 * @self: a diff
 *
 * Tells whether it is certain that no diff removes and adds fewer items.
 *
 * That is so for the exact algorithms, and for `LD_ALGORITHM_AUTO` within its work budget.
 *
 * Returns: whether the changes are known to be a shortest script
 */
gboolean
ld_diff_is_minimal (LdDiff *self)
{
  g_return_val_if_fail (LD_IS_DIFF (self), FALSE);

  return self->minimal;
}

static gboolean
check_fit (LdDiff *self, GPtrArray *list, GError **error)
{
  if (list->len != self->n_old)
    {
      g_set_error (error, LD_ERROR, LD_ERROR_MISMATCH,
                   _ ("The diff is for a list of length %u, but this one has length %u."),
                   self->n_old, list->len);
      return FALSE;
    }

  for (guint i = 0; i < list->len; i++)
    {
      if (!items_equal (list->pdata[i], self->old_list->pdata[i], self->recipe))
        {
          g_set_error (error, LD_ERROR, LD_ERROR_MISMATCH,
                       _ ("The diff is for a list with another item at position %u."), i);
          return FALSE;
        }
    }
  return TRUE;
}

static void
add_items (GPtrArray *result, GPtrArray *source, guint start, guint end)
{
  for (guint i = start; i < end; i++)
    g_ptr_array_add (result, source->pdata[i]);
}

/**
 * ld_diff_apply: (skip)
 * @self: a diff
 * @list: a list equal to the old one, item for item; it is not changed
 * @error: return location for an error
 *
 * Applies the changes to a list.
 *
 * The result borrows the items that stay from @list, and the added ones from the diff's new
 * list. A list that does not fit fails with `LD_ERROR_MISMATCH`.
 *
 * Returns: (transfer container): a list equal to the new one, or `NULL` on error
 */
GPtrArray *
ld_diff_apply (LdDiff *self, GPtrArray *list, GError **error)
{
  GPtrArray *result;
  guint position = 0;

  g_return_val_if_fail (LD_IS_DIFF (self), NULL);
  g_return_val_if_fail (lists_are_intact (self), NULL);
  g_return_val_if_fail (list != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (!check_fit (self, list, error))
    return NULL;

  result = g_ptr_array_sized_new (self->n_new);
  for (guint i = 0; i < self->changes->len; i++)
    {
      const LdChange *change = &g_array_index (self->changes, LdChange, i);

      add_items (result, list, position, change->old_start);
      add_items (result, self->new_list, change->new_start, change->new_start + change->added);
      position = change->old_start + change->removed;
    }
  add_items (result, list, position, list->len);
  return result;
}

/**
 * ld_diff_reverse:
 * @self: a diff
 *
 * Makes the diff that undoes this one, without comparing again.
 *
 * Returns: (transfer full): a diff from the new list to the old one
 */
LdDiff *
ld_diff_reverse (LdDiff *self)
{
  static const LdChangeKind opposite[] = {
    [LD_CHANGE_KIND_INSERT] = LD_CHANGE_KIND_DELETE,
    [LD_CHANGE_KIND_DELETE] = LD_CHANGE_KIND_INSERT,
    [LD_CHANGE_KIND_REPLACE] = LD_CHANGE_KIND_REPLACE,
  };
  LdDiff *reversed;

  g_return_val_if_fail (LD_IS_DIFF (self), NULL);
  g_return_val_if_fail (lists_are_intact (self), NULL);

  reversed = diff_new (self->new_list, self->old_list);
  reversed->minimal = self->minimal;
  g_atomic_rc_box_release (reversed->recipe);
  reversed->recipe = g_atomic_rc_box_acquire (self->recipe);
  for (guint i = 0; i < self->changes->len; i++)
    {
      const LdChange *change = &g_array_index (self->changes, LdChange, i);
      LdChange undo = { opposite[change->kind], change->new_start, change->added, change->old_start,
                        change->removed };

      g_array_append_val (reversed->changes, undo);
    }
  return reversed;
}
