/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The histogram diff of JGit, as git has it. Count how often each item occurs in the old list, and
 * keep a common run that is long and holds a rare item. Then do the same before it and after it.
 * A part in which every common item is frequent gets a shortest script. */

#include "config.h"

#include "ld-auto.h"

#include <glib/gi18n-lib.h>

/* An item that occurs more often is no anchor: trying all its places would take quadratic time.
 * The number is git's. */
#define MAX_COUNT 64

typedef struct
{
  guint32 count;
  guint32 first;
} Tally;

typedef struct
{
  guint x;
  guint y;
  guint length;
  guint32 count; /* of its rarest item */
} Run;

typedef struct
{
  LdJob *job;
  Tally *tallies; /* by id; all zero between boxes */
  guint32 *next;  /* by old position: where the item comes again, or 0 */
} Histogram;

static Run
grow_run (const Histogram *self, const LdBox *box, guint x, guint y)
{
  const guint32 *a = self->job->old_ids;
  const guint32 *b = self->job->new_ids;
  guint before = ld_count_equal_before (a + x, b + y, MIN (x - box->x0, y - box->y0));
  guint after = ld_count_equal (a + x, b + y, MIN (box->x1 - x, box->y1 - y));
  Run run = { x - before, y - before, before + after, G_MAXUINT32 };

  for (guint i = 0; i < run.length && run.count > 1; i++)
    run.count = MIN (run.count, self->tallies[a[run.x + i]].count);
  return run;
}

/* Tries the runs through new item @y. Returns the next new item that none of them covers. */
static guint
try_item (const Histogram *self, const LdBox *box, guint y, Run *best)
{
  guint x = self->tallies[self->job->new_ids[y]].first;
  guint next_y = y + 1;

  do
    {
      Run run = grow_run (self, box, x, y);

      if (run.count < best->count || run.length > MAX (best->length, 1))
        *best = run;
      next_y = MAX (next_y, run.y + run.length);
      do
        x = self->next[x];
      while (x != 0 && x < run.x + run.length);
    }
  while (x != 0);
  return next_y;
}

/* Returns whether the sides of @box have an item in common. */
static gboolean
find_anchor (Histogram *self, const LdBox *box, Run *best)
{
  const LdJob *job = self->job;
  gboolean has_common = FALSE;

  for (guint x = box->x1; x-- > box->x0;)
    {
      Tally *tally = &self->tallies[job->old_ids[x]];

      self->next[x] = tally->first;
      *tally = (Tally){ tally->count + 1, x };
    }

  for (guint y = box->y0, step = 0; y < box->y1 && !ld_job_poll (job, step); step++)
    {
      guint32 count = self->tallies[job->new_ids[y]].count;

      has_common |= count > 0;
      y = count > 0 && count <= best->count ? try_item (self, box, y, best) : y + 1;
    }

  for (guint x = box->x0; x < box->x1; x++)
    self->tallies[job->old_ids[x]] = (Tally){ 0 };
  return has_common;
}

static void
keep_anchor (LdJob *job, const LdBox *box, const Run *run, GArray *stack)
{
  LdBox rest[] = { { run->x + run->length, box->x1, run->y + run->length, box->y1 },
                   { box->x0, run->x, box->y0, run->y } };

  ld_job_keep_run (job, run->x, run->y, run->length);
  g_array_append_vals (stack, rest, 2);

  LD_TRACE (job->trace,
            _ ("  Keep the run of length %u from (%u,%u); its rarest item has count %u."),
            run->length, run->x, run->y, run->count);
  for (guint i = 0; job->trace != NULL && i < run->length; i++)
    ld_trace_point (job->trace, run->x + i, run->y + i, run->count);
}

gboolean
ld_histogram_mark (LdJob *job, GError **error)
{
  g_autofree Tally *tallies = g_new0 (Tally, (gsize) job->n_ids + 1);
  g_autofree guint32 *next = g_new0 (guint32, (gsize) job->n_old + 1);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (LdBox));
  g_auto (LdParts) parts = { job };
  Histogram self = { job, tallies, next };
  LdBox box = ld_job_get_box (job);

  if (job->trace != NULL)
    ld_trace_describe (job->trace, TRUE,
                       _ ("How often the run’s rarest item occurs in the old part"));
  LD_TRACE (job->trace, "%s",
            _ ("Each part is split at a common run; an item’s count is how often the old side of "
               "the part has it."));

  do
    {
      Run best = { .count = MAX_COUNT + 1 };

      if (ld_box_is_flat (&box))
        continue;

      LD_TRACE (job->trace, _ ("Between (%u,%u) and (%u,%u):"), box.x0, box.y0, box.x1, box.y1);
      if (!find_anchor (&self, &box, &best))
        LD_TRACE (job->trace, "%s", _ ("  Nothing in common."));
      else if (best.count <= MAX_COUNT)
        keep_anchor (job, &box, &best, stack);
      else
        ld_parts_solve (&parts, &box, NULL);
    }
  while (!ld_job_is_cancelled (job) && ld_box_pop (stack, &box));
  return TRUE;
}
