/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The default algorithm: exact methods, tried from the cheapest on. */

#include "config.h"

#include "ld-auto.h"
#include "ld-chain.h"

#include <glib/gi18n-lib.h>

/* The work budget, in 64-bit words of the bit-parallel table. The fixed part is a few seconds
 * without vector instructions. The part per item keeps long lists with few edits exact.
 * docs/algorithms.md states both. */
#define BUDGET_FIXED (G_GUINT64_CONSTANT (1) << 32)
#define BUDGET_PER_ITEM 64

/* Steps that Wu's search may always take: enough for any lists whose working can be shown. */
#define WU_MIN_STEPS 4096

/* The first search must cost less than finding the items that only one list has; the second, less
 * than setting up the bit-parallel table. */
#define WU_FIRST_ITEMS_PER_STEP 32
#define WU_SECOND_ITEMS_PER_STEP 2

/* Up to this many pairs of equal items for each item, listing them all is the cheapest way. */
#define MAX_HITS_PER_ITEM 2

/* Within a box more items are rare, so it is divided at anchors again, up to this many times. */
#define MAX_DEPTH 3

/* A box that is nearly the whole is not worth the copy that it needs. */
#define MAX_BOX_EIGHTHS 7

static gboolean
mark_by_hits (LdJob *job, const LdPlaces *old_places)
{
  guint64 n_hits = ld_places_count_hits (old_places, job->new_ids, job->n_new);
  g_autofree LdHit *hits = NULL;
  guint n = 0;

  if (n_hits > MAX_HITS_PER_ITEM * ((guint64) job->n_old + job->n_new))
    return FALSE;

  /* The places are the old list's, so the chain sees the graph mirrored. */
  hits = g_new (LdHit, n_hits + 1);
  for (guint y = 0; y < job->n_new; y++)
    {
      const guint32 *first = ld_places_begin (old_places, job->new_ids[y]);

      for (const guint32 *x = ld_places_end (old_places, job->new_ids[y]); x > first;)
        hits[n++] = (LdHit){ y, *--x };
    }

  n = ld_chain_select (hits, n, job);
  for (guint i = 0; i < n; i++)
    ld_job_keep (job, hits[i].y, hits[i].x);
  return TRUE;
}

/* Frees @old_places once it is sure to succeed, as the boxes need room for their own. */
static gboolean
mark_by_anchors (LdJob *job, LdPlaces *old_places, LdBudget *budget)
{
  g_autoptr (GArray) boxes = ld_anchors_mark (job, old_places);
  g_auto (LdParts) parts = { job };
  LdBox box = ld_job_get_box (job);
  guint too_large = ld_box_count_items (&box) / 8 * MAX_BOX_EIGHTHS;

  for (guint i = 0; i < boxes->len; i++)
    {
      if (ld_box_count_items (&g_array_index (boxes, LdBox, i)) > too_large)
        {
          ld_job_unmark (job, &box);
          return FALSE;
        }
    }

  ld_places_clear (old_places);
  budget->depth++;
  while (!ld_job_is_cancelled (job) && ld_box_pop (boxes, &box))
    ld_parts_solve (&parts, &box, budget);
  budget->depth--;
  return TRUE;
}

static gboolean
mark_core_exactly (LdJob *core, LdBudget *budget)
{
  LdJob job = core->n_old >= core->n_new ? *core : ld_job_mirror (core);
  LdBox box = ld_job_get_box (&job);
  g_auto (LdPlaces) places = { 0 };

  if (ld_wu_mark (&job, &box, WU_MIN_STEPS + ld_box_count_items (&box) / WU_SECOND_ITEMS_PER_STEP))
    return TRUE;

  ld_places_init (&places, job.old_ids, job.n_old, job.n_ids);
  return mark_by_hits (&job, &places) ||
         (budget->depth < MAX_DEPTH && mark_by_anchors (&job, &places, budget)) ||
         ld_bits_mark (&job, &places, ld_bit_kernel_get_best (), &budget->words);
}

void
ld_auto_mark_within (LdJob *job, LdBudget *budget)
{
  LdBox box = ld_job_get_box (job);
  LdCore core;

  ld_job_trim (job, &box);
  LD_TRACE (job->trace, _ ("Equal items at both ends are kept. That leaves (%u,%u) to (%u,%u)."),
            box.x0, box.y0, box.x1, box.y1);
  if (ld_box_is_flat (&box) ||
      ld_wu_mark (job, &box, WU_MIN_STEPS + ld_box_count_items (&box) / WU_FIRST_ITEMS_PER_STEP))
    return;

  if (ld_core_init (&core, job, &box) && !mark_core_exactly (&core.job, budget) &&
      !ld_job_is_cancelled (job))
    {
      ld_cut_mark (&core.job);
      budget->exceeded = TRUE;
    }
  ld_core_finish (&core);
}

LdBudget
ld_budget_for (const LdJob *job)
{
  return (LdBudget){ BUDGET_FIXED + BUDGET_PER_ITEM * ((guint64) job->n_old + job->n_new) };
}

gboolean
ld_auto_mark (LdJob *job, GError **error)
{
  LdBudget budget = ld_budget_for (job);

  if (job->trace != NULL)
    ld_trace_describe (job->trace, FALSE, _ ("Items of the shorter list given up to get here"));
  ld_auto_mark_within (job, &budget);
  job->minimal = !budget.exceeded;
  return TRUE;
}
