/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-auto.h"
#include "ld-diff.h"
#include "pair.h"

static const struct
{
  LdAlgorithm algorithm;
  gboolean exact;
} algorithms[] = {
  { LD_ALGORITHM_AUTO, TRUE },       { LD_ALGORITHM_MYERS, TRUE },
  { LD_ALGORITHM_LCS, TRUE },        { LD_ALGORITHM_HUNT, TRUE },
  { LD_ALGORITHM_EASY, TRUE },       { LD_ALGORITHM_ITERATIVE, FALSE },
  { LD_ALGORITHM_SIMPLE, FALSE },    { LD_ALGORITHM_PATIENCE, FALSE },
  { LD_ALGORITHM_HISTOGRAM, FALSE },
};
G_STATIC_ASSERT (G_N_ELEMENTS (algorithms) == LD_N_ALGORITHMS);

guint
pair_ask_oracle (const Pair *self)
{
  LdIds ids = pair_get_ids (self);
  g_autofree guint *rows = g_new0 (guint, 2 * (ids.n_new + 1));

  for (guint x = ids.n_old; x-- > 0;)
    {
      guint *row = rows + x % 2 * (ids.n_new + 1);
      const guint *next = rows + (x + 1) % 2 * (ids.n_new + 1);

      for (guint y = ids.n_new; y-- > 0;)
        {
          guint both = next[y + 1] + (ids.old_ids[x] == ids.new_ids[y]);

          row[y] = MAX (MAX (both, next[y]), row[y + 1]);
        }
    }
  return rows[0];
}

static GArray *
list_kept (const GArray *list, const guint8 *kept)
{
  GArray *result = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint i = 0; i < list->len; i++)
    {
      g_assert_cmpuint (kept[i], <=, 1);
      if (kept[i])
        list_add (result, g_array_index (list, guint32, i));
    }
  return result;
}

guint
pair_check_marks (const Pair *self, const LdMarks *marks)
{
  g_autoptr (GArray) old_kept = list_kept (self->old_ids, marks->old_kept);
  g_autoptr (GArray) new_kept = list_kept (self->new_ids, marks->new_kept);

  g_assert_cmpmem (old_kept->data, old_kept->len * sizeof (guint32), new_kept->data,
                   new_kept->len * sizeof (guint32));
  return old_kept->len;
}

guint
pair_count_kept (const Pair *self, LdAlgorithm algorithm)
{
  LdIds ids = pair_get_ids (self);
  g_auto (LdMarks) marks = { 0 };

  g_assert_true (ld_engine_mark (&ids, algorithm, NULL, &marks, NULL, NULL));
  return pair_check_marks (self, &marks);
}

/* Every item is a pointer of its own, so only the functions can tell which are equal. */
static GPtrArray *
point_at (GArray *list)
{
  GPtrArray *items = g_ptr_array_new ();

  for (guint i = 0; i < list->len; i++)
    g_ptr_array_add (items, &g_array_index (list, guint32, i));
  return items;
}

/* Collides on purpose. */
static guint
hash_id (gconstpointer item, gpointer user_data)
{
  return *(const guint32 *) item / 3;
}

static gboolean
ids_equal (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return *(const guint32 *) a == *(const guint32 *) b;
}

/* Returns how many items @diff keeps. */
static guint
check_one_way (LdDiff *diff, GPtrArray *from, GPtrArray *to)
{
  g_autoptr (GPtrArray) result = ld_diff_apply (diff, from, NULL);
  guint n_changes;
  const LdChange *changes = ld_diff_get_changes (diff, &n_changes);
  guint removed = 0;
  guint added = 0;

  g_assert_nonnull (result);
  g_assert_cmpuint (result->len, ==, to->len);
  for (guint i = 0; i < to->len; i++)
    g_assert_true (ids_equal (result->pdata[i], to->pdata[i], NULL));

  for (const LdChange *change = changes; n_changes-- > 0; change++)
    {
      g_assert_cmpuint (change->new_start, ==, change->old_start - removed + added);
      g_assert_true (change == changes ||
                     change->old_start > change[-1].old_start + change[-1].removed);
      g_assert_cmpint (change->kind == LD_CHANGE_KIND_INSERT, ==, change->removed == 0);
      g_assert_cmpint (change->kind == LD_CHANGE_KIND_DELETE, ==, change->added == 0);
      removed += change->removed;
      added += change->added;
    }
  return from->len - removed;
}

static void
check_diff (const Pair *self, LdAlgorithm algorithm, LdHashFunc hash, gboolean exact, guint best)
{
  g_autoptr (GPtrArray) old_list = point_at (self->old_ids);
  g_autoptr (GPtrArray) new_list = point_at (self->new_ids);
  g_autoptr (GError) error = NULL;
  g_autoptr (LdDiff) diff =
      ld_diff_new (old_list, new_list, algorithm, hash, ids_equal, NULL, NULL, &error);
  g_autoptr (LdDiff) reversed = NULL;
  guint kept;

  g_assert_no_error (error);
  reversed = ld_diff_reverse (diff);
  kept = check_one_way (diff, old_list, new_list);
  g_assert_cmpuint (check_one_way (reversed, new_list, old_list), ==, kept);
  g_assert_cmpint (ld_diff_is_minimal (diff), ==, exact);
  if (exact)
    g_assert_cmpuint (kept, ==, best);
  else if (best == MAX (old_list->len, new_list->len))
    g_assert_cmpuint (kept, ==, best);
  else
    g_assert_cmpuint (kept, <=, best);
}

void
pair_check_algorithms (const Pair *self)
{
  guint best = pair_ask_oracle (self);

  for (guint i = 0; i < G_N_ELEMENTS (algorithms); i++)
    check_diff (self, algorithms[i].algorithm, hash_id, algorithms[i].exact, best);
  check_diff (self, LD_ALGORITHM_MYERS, NULL, TRUE, best);
}

static LdJob
start_job (const Pair *self, LdMarks *marks)
{
  LdIds ids = pair_get_ids (self);
  LdJob job;

  ld_marks_clear (marks);
  ld_marks_init (marks, ids.n_old, ids.n_new);
  ld_job_init (&job, &ids, marks, NULL);
  return job;
}

static void
check_kernels (const Pair *self, guint best)
{
  LdBitKernel kernels[LD_MAX_BIT_KERNELS];
  guint n_kernels = ld_bit_kernel_list (kernels);
  LdMarks marks[LD_MAX_BIT_KERNELS] = { 0 };

  for (guint i = 0; i < n_kernels; i++)
    {
      LdJob job = start_job (self, &marks[i]);
      g_auto (LdPlaces) places = { 0 };
      guint64 words = G_MAXUINT64;

      if (job.n_old < job.n_new)
        job = ld_job_mirror (&job);
      ld_places_init (&places, job.old_ids, job.n_old, job.n_ids);
      g_assert_true (ld_bits_mark (&job, &places, kernels[i], &words));
      g_assert_cmpuint (pair_check_marks (self, &marks[i]), ==, best);
      g_assert_cmpmem (marks[i].old_kept, marks[i].n_old, marks[0].old_kept, marks[0].n_old);
      g_assert_cmpmem (marks[i].new_kept, marks[i].n_new, marks[0].new_kept, marks[0].n_new);
    }
  for (guint i = 0; i < n_kernels; i++)
    ld_marks_clear (&marks[i]);
}

guint
pair_check_anchors (const Pair *self, guint best)
{
  g_autoptr (GArray) boxes = NULL;
  g_auto (LdPlaces) places = { 0 };
  g_auto (LdMarks) marks = { 0 };
  LdJob job = start_job (self, &marks);
  g_auto (LdParts) parts = { &job };
  guint proven;
  LdBox box;

  if (job.n_old < job.n_new)
    job = ld_job_mirror (&job);
  ld_places_init (&places, job.old_ids, job.n_old, job.n_ids);
  boxes = ld_anchors_mark (&job, &places);
  proven = pair_check_marks (self, &marks);

  while (ld_box_pop (boxes, &box))
    ld_parts_solve (&parts, &box, NULL);
  g_assert_cmpuint (pair_check_marks (self, &marks), ==, best);
  return proven;
}

void
pair_check_methods (const Pair *self)
{
  guint best = pair_ask_oracle (self);
  g_auto (LdMarks) marks = { 0 };
  LdJob job = start_job (self, &marks);
  LdBox box = ld_job_get_box (&job);
  LdBudget none = { 0 };
  gboolean solved = ld_wu_mark (&job, &box, 100000);

  g_assert_cmpuint (pair_check_marks (self, &marks), ==, solved ? best : 0);

  job = start_job (self, &marks);
  ld_auto_mark_within (&job, &none);
  g_assert_true (pair_check_marks (self, &marks) == best || none.exceeded);

  g_assert_cmpuint (pair_count_kept (self, LD_ALGORITHM_AUTO), ==, best);
  pair_check_anchors (self, best);
  check_kernels (self, best);
}
