/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The methods keep tables by id. For a small box of long lists, setting those up would cost more
 * than the comparison, so the box's items are numbered afresh. */

#include "ld-auto.h"

void
ld_parts_solve (LdParts *self, const LdBox *box, LdBudget *budget)
{
  const LdJob *job = self->job;
  const guint32 *old_ids = job->old_ids + box->x0;
  const guint32 *new_ids = job->new_ids + box->y0;
  guint n_old = box->x1 - box->x0;
  guint n_new = box->y1 - box->y0;
  g_autofree guint32 *ids = g_new (guint32, (gsize) n_old + n_new + 1);
  LdJob part = {
    .old_ids = ids,
    .new_ids = ids + n_old,
    .n_old = n_old,
    .n_new = n_new,
    .n_ids = 1, /* 0 is for all new items that the old side lacks */
    .old_kept = job->old_kept + box->x0,
    .new_kept = job->new_kept + box->y0,
    .cancellable = job->cancellable,
  };
  LdBudget own_budget = ld_budget_for (&part);

  if (self->local_ids == NULL)
    self->local_ids = g_new0 (guint32, (gsize) job->n_ids + 1);

  for (guint x = 0; x < n_old; x++)
    {
      if (self->local_ids[old_ids[x]] == 0)
        self->local_ids[old_ids[x]] = part.n_ids++;
      ids[x] = self->local_ids[old_ids[x]];
    }
  for (guint y = 0; y < n_new; y++)
    ids[n_old + y] = self->local_ids[new_ids[y]];
  for (guint x = 0; x < n_old; x++)
    self->local_ids[old_ids[x]] = 0;

  ld_auto_mark_within (&part, budget != NULL ? budget : &own_budget);
}

void
ld_parts_clear (LdParts *self)
{
  g_clear_pointer (&self->local_ids, g_free);
}
