/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* An item that only one list has cannot be kept, so leaving it out changes no result. Most edits
 * are of that kind, and what remains is often equal or nearly so. */

#include "ld-auto.h"

enum
{
  IN_OLD = 1,
  IN_NEW = 2,
  IN_BOTH = IN_OLD | IN_NEW,
};

/* Like ld_job_trim(), but passes over the items that only one side has. */
static void
trim (LdCore *self)
{
  LdJob *job = self->parent;
  LdBox *box = &self->box;
  const guint32 *a = job->old_ids;
  const guint32 *b = job->new_ids;

  while (!ld_box_is_flat (box))
    {
      if (a[box->x0] == b[box->y0])
        ld_job_trim_start (job, box);
      else if (self->sides[a[box->x0]] != IN_BOTH)
        box->x0++;
      else if (self->sides[b[box->y0]] != IN_BOTH)
        box->y0++;
      else
        break;
    }
  while (!ld_box_is_flat (box))
    {
      if (a[box->x1 - 1] == b[box->y1 - 1])
        ld_job_trim_end (job, box);
      else if (self->sides[a[box->x1 - 1]] != IN_BOTH)
        box->x1--;
      else if (self->sides[b[box->y1 - 1]] != IN_BOTH)
        box->y1--;
      else
        break;
    }
}

static guint32 *
gather (const guint8 *sides, const guint32 *ids, guint n, guint *n_shared)
{
  guint32 *shared = g_new (guint32, n);
  guint count = 0;

  for (guint i = 0; i < n; i++)
    {
      shared[count] = ids[i];
      count += sides[ids[i]] == IN_BOTH;
    }
  *n_shared = count;
  return shared;
}

/* @shared_kept has a spare byte at its end, as all marks do. */
static void
scatter (const guint8 *sides, const guint32 *ids, guint n, const guint8 *shared_kept, guint8 *kept)
{
  for (guint i = 0; i < n; i++)
    {
      guint shared = sides[ids[i]] == IN_BOTH;

      kept[i] = *shared_kept & shared;
      shared_kept += shared;
    }
}

static void
note_side (guint8 *sides, const guint32 *ids, guint n, guint8 side)
{
  for (guint i = 0; i < n; i++)
    sides[ids[i]] |= side;
}

gboolean
ld_core_init (LdCore *self, LdJob *parent, const LdBox *box)
{
  LdJob *job = &self->job;

  *self = (LdCore){
    .job = { .n_ids = parent->n_ids, .cancellable = parent->cancellable },
    .parent = parent,
    .box = *box,
    .sides = g_malloc0 (parent->n_ids),
  };
  note_side (self->sides, parent->old_ids + box->x0, box->x1 - box->x0, IN_OLD);
  note_side (self->sides, parent->new_ids + box->y0, box->y1 - box->y0, IN_NEW);

  trim (self);
  box = &self->box;
  if (ld_box_is_flat (box))
    return FALSE;

  job->old_ids = gather (self->sides, parent->old_ids + box->x0, box->x1 - box->x0, &job->n_old);
  job->new_ids = gather (self->sides, parent->new_ids + box->y0, box->y1 - box->y0, &job->n_new);
  job->old_kept = g_malloc0 ((gsize) job->n_old + 1);
  job->new_kept = g_malloc0 ((gsize) job->n_new + 1);
  return TRUE;
}

void
ld_core_finish (LdCore *self)
{
  LdJob *parent = self->parent;
  const LdBox *box = &self->box;

  if (self->job.old_kept != NULL)
    {
      scatter (self->sides, parent->old_ids + box->x0, box->x1 - box->x0, self->job.old_kept,
               parent->old_kept + box->x0);
      scatter (self->sides, parent->new_ids + box->y0, box->y1 - box->y0, self->job.new_kept,
               parent->new_kept + box->y0);
    }
  g_free ((gpointer) self->job.old_ids);
  g_free ((gpointer) self->job.new_ids);
  g_free (self->job.old_kept);
  g_free (self->job.new_kept);
  g_free (self->sides);
}
