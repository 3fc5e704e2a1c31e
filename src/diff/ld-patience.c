/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Bram Cohen's patience diff, as git has it. Of the items that occur once in each list, the longest
 * chain in the same order is kept. These anchors grow over equal neighbours, and each gap between
 * them is treated in the same way. A gap without such items gets a shortest script. */

#include "config.h"

#include "ld-auto.h"
#include "ld-chain.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  guint32 y;
  guint8 in_old; /* these count no further than 2 */
  guint8 in_new;
} Tally;

typedef struct
{
  LdJob *job;
  Tally *tallies; /* by id; all zero between boxes */
  LdHit *anchors;
  GArray *stack;
  guint round;
} Patience;

/* Lists the items that occur once on each side of @box, in old order. */
static guint
find_unique (Patience *self, const LdBox *box, gboolean *has_common)
{
  const LdJob *job = self->job;
  guint n = 0;

  for (guint x = box->x0; x < box->x1; x++)
    {
      Tally *tally = &self->tallies[job->old_ids[x]];

      tally->in_old += tally->in_old < 2;
    }
  for (guint y = box->y0; y < box->y1; y++)
    {
      Tally *tally = &self->tallies[job->new_ids[y]];

      if (tally->in_old == 0)
        continue;
      tally->in_new += tally->in_new < 2;
      tally->y = y;
      *has_common = TRUE;
    }
  for (guint x = box->x0; x < box->x1; x++)
    {
      Tally *tally = &self->tallies[job->old_ids[x]];

      if (tally->in_old == 1 && tally->in_new == 1)
        self->anchors[n++] = (LdHit){ x, tally->y };
      *tally = (Tally){ 0 };
    }
  return n;
}

static void
push_gap (Patience *self, LdBox gap)
{
  ld_job_trim_start (self->job, &gap);
  if (!ld_box_is_flat (&gap))
    g_array_append_val (self->stack, gap);
}

static void
keep_anchors (Patience *self, const LdBox *box, guint n_anchors)
{
  LdJob *job = self->job;
  LdBox gap = *box;

  self->round++;
  for (const LdHit *anchor = self->anchors; anchor < self->anchors + n_anchors; anchor++)
    {
      guint grown = ld_count_equal_before (job->old_ids + anchor->x, job->new_ids + anchor->y,
                                           MIN (anchor->x - gap.x0, anchor->y - gap.y0));

      LD_TRACE (job->trace, _ ("  Anchor (%u,%u)"), anchor->x, anchor->y);
      ld_trace_point (job->trace, anchor->x, anchor->y, self->round);
      ld_job_keep_run (job, anchor->x - grown, anchor->y - grown, grown + 1);
      push_gap (self, (LdBox){ gap.x0, anchor->x - grown, gap.y0, anchor->y - grown });
      gap.x0 = anchor->x + 1;
      gap.y0 = anchor->y + 1;
    }
  push_gap (self, gap);
}

gboolean
ld_patience_mark (LdJob *job, GError **error)
{
  g_autofree Tally *tallies = g_new0 (Tally, (gsize) job->n_ids + 1);
  g_autofree LdHit *anchors = g_new (LdHit, (gsize) MIN (job->n_old, job->n_new) + 1);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (LdBox));
  g_auto (LdParts) parts = { job };
  Patience self = { job, tallies, anchors, stack };
  LdBox box = ld_job_get_box (job);

  if (job->trace != NULL)
    ld_trace_describe (job->trace, TRUE, _ ("The round in which this pair became an anchor"));

  do
    {
      gboolean has_common = FALSE;
      guint n_unique = find_unique (&self, &box, &has_common);

      LD_TRACE (job->trace,
                _ ("Between (%u,%u) and (%u,%u), items that occur once on each side: %u"), box.x0,
                box.y0, box.x1, box.y1, n_unique);
      if (n_unique > 0)
        keep_anchors (&self, &box, ld_chain_select (anchors, n_unique, job));
      else if (has_common)
        {
          LD_TRACE (job->trace, "%s", _ ("  No anchor: this part gets a shortest script."));
          ld_parts_solve (&parts, &box, NULL);
        }
    }
  while (!ld_job_is_cancelled (job) && ld_box_pop (stack, &box));
  return TRUE;
}
