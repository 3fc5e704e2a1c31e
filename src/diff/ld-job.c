/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-job.h"

#include <string.h>

/* Long runs are compared by memcmp() in blocks of this many ids. */
#define BLOCK 64

void
ld_job_init (LdJob *job, const LdIds *ids, LdMarks *marks, GCancellable *cancellable)
{
  *job = (LdJob){
    .old_ids = ids->old_ids,
    .new_ids = ids->new_ids,
    .n_old = ids->n_old,
    .n_new = ids->n_new,
    .n_ids = ids->n_ids,
    .old_kept = marks->old_kept,
    .new_kept = marks->new_kept,
    .minimal = TRUE,
    .cancellable = cancellable,
  };
}

guint
ld_count_equal (const guint32 *a, const guint32 *b, guint limit)
{
  guint n = 0;

  while (limit - n >= BLOCK && a[n] == b[n] && memcmp (a + n, b + n, BLOCK * sizeof *a) == 0)
    n += BLOCK;
  while (n < limit && a[n] == b[n])
    n++;
  return n;
}

guint
ld_count_equal_before (const guint32 *a, const guint32 *b, guint limit)
{
  guint n = 0;

  while (limit - n >= BLOCK && *(a - n - 1) == *(b - n - 1) &&
         memcmp (a - n - BLOCK, b - n - BLOCK, BLOCK * sizeof *a) == 0)
    n += BLOCK;
  while (n < limit && *(a - n - 1) == *(b - n - 1))
    n++;
  return n;
}

void
ld_job_keep_run (LdJob *job, guint x, guint y, guint length)
{
  memset (job->old_kept + x, 1, length);
  memset (job->new_kept + y, 1, length);
}

void
ld_job_unmark (LdJob *job, const LdBox *box)
{
  memset (job->old_kept + box->x0, 0, box->x1 - box->x0);
  memset (job->new_kept + box->y0, 0, box->y1 - box->y0);
}

void
ld_job_trim_start (LdJob *job, LdBox *box)
{
  guint n;

  if (ld_box_is_flat (box))
    return;

  n = ld_count_equal (job->old_ids + box->x0, job->new_ids + box->y0,
                      MIN (box->x1 - box->x0, box->y1 - box->y0));
  ld_job_keep_run (job, box->x0, box->y0, n);
  box->x0 += n;
  box->y0 += n;
}

void
ld_job_trim_end (LdJob *job, LdBox *box)
{
  guint n;

  if (ld_box_is_flat (box))
    return;

  n = ld_count_equal_before (job->old_ids + box->x1, job->new_ids + box->y1,
                             MIN (box->x1 - box->x0, box->y1 - box->y0));
  box->x1 -= n;
  box->y1 -= n;
  ld_job_keep_run (job, box->x1, box->y1, n);
}

void
ld_job_trim (LdJob *job, LdBox *box)
{
  ld_job_trim_start (job, box);
  ld_job_trim_end (job, box);
}

LdJob
ld_job_mirror (const LdJob *job)
{
  LdJob mirror = *job;

  mirror.old_ids = job->new_ids;
  mirror.new_ids = job->old_ids;
  mirror.n_old = job->n_new;
  mirror.n_new = job->n_old;
  mirror.old_kept = job->new_kept;
  mirror.new_kept = job->old_kept;
  return mirror;
}

gboolean
ld_box_pop (GArray *stack, LdBox *box)
{
  if (stack->len == 0)
    return FALSE;

  *box = g_array_index (stack, LdBox, stack->len - 1);
  g_array_set_size (stack, stack->len - 1);
  return TRUE;
}
