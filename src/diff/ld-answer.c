/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-answer-private.h"
#include "ld-job.h"

#include <glib/gi18n-lib.h>

/**
 * LdAnswer:
 *
 * Collects and checks the answer of a [callback@AlgorithmFunc].
 *
 * It is of use only while that function runs.
 */
struct _LdAnswer
{
  GObject parent_instance;

  LdJob *job; /* NULL once the algorithm has returned */
  guint old_end;
  guint new_end;
  GError *fault;
};

G_DEFINE_FINAL_TYPE (LdAnswer, ld_answer, G_TYPE_OBJECT)

static void
ld_answer_class_init (LdAnswerClass *klass)
{
}

static void
ld_answer_init (LdAnswer *self)
{
}

static GError *
find_fault (const LdAnswer *self, guint x, guint y, guint length)
{
  const LdJob *job = self->job;
  guint n_equal;

  if ((guint64) x + length > job->n_old || (guint64) y + length > job->n_new)
    return g_error_new (LD_ERROR, LD_ERROR_INVALID_ANSWER,
                        _ ("The algorithm kept a run of length %u from (%u,%u), but the lists "
                           "end at (%u,%u)."),
                        length, x, y, job->n_old, job->n_new);

  if (x < self->old_end || y < self->new_end)
    return g_error_new (LD_ERROR, LD_ERROR_INVALID_ANSWER,
                        _ ("The algorithm kept (%u,%u) after (%u,%u); both positions must grow."),
                        x, y, self->old_end - 1, self->new_end - 1);

  n_equal = ld_count_equal (job->old_ids + x, job->new_ids + y, length);
  if (n_equal < length)
    return g_error_new (LD_ERROR, LD_ERROR_INVALID_ANSWER,
                        _ ("The algorithm kept old item %u as new item %u, but they differ."),
                        x + n_equal, y + n_equal);
  return NULL;
}

/**
 * ld_answer_keep:
 * @self: an answer
 * @old_start: a position in the old list
 * @new_start: a position in the new list
 * @length: how many items stay, from these positions on
 *
 * Says that a run of items is common to both lists.
 *
 * The items must be equal, and in both lists the run must lie after the one before it.
 * Otherwise the diff fails with `LD_ERROR_INVALID_ANSWER`, naming the first fault.
 */
void
ld_answer_keep (LdAnswer *self, guint old_start, guint new_start, guint length)
{
  g_return_if_fail (LD_IS_ANSWER (self));
  g_return_if_fail (self->job != NULL);

  if (self->fault != NULL || length == 0)
    return;

  self->fault = find_fault (self, old_start, new_start, length);
  if (self->fault != NULL)
    return;

  ld_job_keep_run (self->job, old_start, new_start, length);
  self->old_end = old_start + length;
  self->new_end = new_start + length;
}

gboolean
ld_answer_collect (const LdIds *ids,
                   LdAlgorithmFunc algorithm,
                   gpointer user_data,
                   LdMarks *marks,
                   GCancellable *cancellable,
                   GError **error)
{
  g_autoptr (LdAnswer) self = g_object_new (LD_TYPE_ANSWER, NULL);
  g_autoptr (GError) fault = NULL;
  LdJob job;

  ld_marks_init (marks, ids->n_old, ids->n_new);
  ld_job_init (&job, ids, marks, cancellable);
  self->job = &job;
  algorithm (self, ids->old_ids, ids->n_old, ids->new_ids, ids->n_new, cancellable, user_data);
  self->job = NULL;
  fault = g_steal_pointer (&self->fault);

  if (!g_cancellable_set_error_if_cancelled (cancellable, error))
    {
      if (fault == NULL)
        return TRUE;
      g_propagate_error (error, g_steal_pointer (&fault));
    }
  ld_marks_clear (marks);
  return FALSE;
}
