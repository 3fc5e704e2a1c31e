/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Easy Diff, by Jonee Ryan Ty. List all hits (x,y) of equal items, ordered by x, then y. From the
 * last hit backwards, score each one more than the best later hit with both a larger x and a
 * larger y. Then walk down the scores, always taking the first hit that fits. */

#include "config.h"

#include "ld-job.h"
#include "ld-places.h"

#include <glib/gi18n-lib.h>

/* There can be a hit for every pair of items. This many take 60 MB. */
#define MAX_HITS 5000000u

typedef struct
{
  guint32 x;
  guint32 y;
  guint32 score;
} Hit;

static void
list_hits (const LdJob *job, const LdPlaces *places, Hit *hits)
{
  for (guint x = 0; x < job->n_old; x++)
    {
      const guint32 *end = ld_places_end (places, job->old_ids[x]);

      for (const guint32 *y = ld_places_begin (places, job->old_ids[x]); y < end; y++)
        *hits++ = (Hit){ x, *y, 0 };
    }
}

/* @best is a Fenwick tree over y that gives the best score beyond any y, which spares looking at
 * every later hit in turn. */
static guint32
best_beyond (const guint32 *best, guint n_new, guint y)
{
  guint32 score = 0;

  for (guint i = y + 1; i < n_new; i += i & -i)
    score = MAX (score, best[i]);
  return score;
}

static void
note_score (guint32 *best, const Hit *hit)
{
  for (guint i = hit->y; i > 0; i &= i - 1)
    best[i] = MAX (best[i], hit->score);
}

/* Returns the top score. */
static guint32
score_hits (const LdJob *job, Hit *hits, guint n_hits)
{
  g_autofree guint32 *best = g_new0 (guint32, (gsize) job->n_new + 1);
  guint noted = n_hits;
  guint32 top = 0;

  for (guint i = n_hits; i-- > 0 && !ld_job_poll (job, i);)
    {
      while (hits[noted - 1].x > hits[i].x)
        note_score (best, &hits[--noted]);
      hits[i].score = 1 + best_beyond (best, job->n_new, hits[i].y);
      top = MAX (top, hits[i].score);
    }
  return top;
}

static void
walk_down (LdJob *job, const Hit *hits, guint n_hits, guint32 score)
{
  const Hit *last = NULL;

  for (const Hit *hit = hits; hit < hits + n_hits; hit++)
    {
      gboolean taken =
          hit->score == score && (last == NULL || (hit->x > last->x && hit->y > last->y));

      LD_TRACE (job->trace, taken ? _ ("Hit (%u,%u): score %u, kept") : _ ("Hit (%u,%u): score %u"),
                hit->x, hit->y, hit->score);
      ld_trace_point (job->trace, hit->x, hit->y, hit->score);
      if (taken)
        {
          ld_job_keep (job, hit->x, hit->y);
          last = hit;
          score--;
        }
    }
}

gboolean
ld_easy_mark (LdJob *job, GError **error)
{
  g_auto (LdPlaces) places = { 0 };
  g_autofree Hit *hits = NULL;
  guint64 n_hits;

  ld_places_init (&places, job->new_ids, job->n_new, job->n_ids);
  n_hits = ld_places_count_hits (&places, job->old_ids, job->n_old);
  if (n_hits > MAX_HITS)
    {
      g_set_error (error, LD_ERROR, LD_ERROR_TOO_LARGE,
                   _ ("“easy” would need to score %llu pairs of equal items in lists of lengths %u "
                      "and %u, past its limit of %u. Use “auto”, which finds as short a script."),
                   (unsigned long long) n_hits, job->n_old, job->n_new, MAX_HITS);
      return FALSE;
    }

  if (job->trace != NULL)
    ld_trace_describe (job->trace, TRUE, _ ("Score: items that can be kept from this hit on"));
  LD_TRACE (job->trace, "%s",
            _ ("A hit is a pair of equal items. It scores one more than the best hit that can "
               "follow it."));

  hits = g_new0 (Hit, n_hits + 1);
  list_hits (job, &places, hits);
  walk_down (job, hits, n_hits, score_hits (job, hits, n_hits));
  return TRUE;
}
