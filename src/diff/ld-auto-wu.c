/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* S. Wu, U. Manber, G. Myers and W. Miller, "An O(NP) Sequence Comparison Algorithm" (1990).
 * Round p finds, on each diagonal k = x - y, the furthest point on a path that gives up p items of
 * the shorter list. Every round is remembered, which the limit on steps makes affordable. */

#include "config.h"

#include "ld-auto.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define UNREACHED (-1)

/* Periodic lists agree at length on many diagonals, which makes few steps costly all the same. */
#define MAX_COMPARISONS_PER_ITEM 16

typedef struct
{
  LdJob *job;
  LdBox box;
  gboolean mirrored;     /* the new list is the longer one */
  const guint32 *longer; /* x runs along this */
  const guint32 *shorter;
  int n;
  int m;
  int *history; /* round after round, each from diagonal -p to n - m + p */
} Wu;

static inline gsize
count_steps (const Wu *self, int n_rounds)
{
  return (gsize) n_rounds * (self->n - self->m + n_rounds);
}

static int
recall (const Wu *self, int p, int k)
{
  if (p < 0 || k < -p || k > self->n - self->m + p)
    return UNREACHED;
  return self->history[count_steps (self, p) + p + k];
}

/* Steps onto diagonal @k and follows it. Returns how many items agreed. */
static inline guint
advance (const Wu *self, int *furthest, int k)
{
  int x = MAX (furthest[k - 1] + 1, furthest[k + 1]);
  int y = x - k;
  guint run = 0;

  if (x < self->n && y < self->m && self->longer[x] == self->shorter[y])
    run = ld_count_equal (self->longer + x, self->shorter + y, MIN (self->n - x, self->m - y));
  furthest[k] = x + run;
  return run;
}

static void
to_job (const Wu *self, int x, int k, guint *old_position, guint *new_position)
{
  *old_position = self->box.x0 + (self->mirrored ? x - k : x);
  *new_position = self->box.y0 + (self->mirrored ? x : x - k);
}

static void
trace_round (const Wu *self, int p)
{
  LdTrace *trace = self->job->trace;

  if (p == 0)
    ld_trace_line (
        trace, "%s",
        _ ("Wu’s search gives up one more item of the shorter list each round. Furthest points:"));
  g_string_append_printf (trace->text, _ ("  Round %d:"), p);
  for (int k = -p; k <= self->n - self->m + p; k++)
    {
      guint x;
      guint y;

      to_job (self, recall (self, p, k), k, &x, &y);
      g_string_append_printf (trace->text, " (%u,%u)", x, y);
      ld_trace_point (trace, x, y, p);
    }
  g_string_append_c (trace->text, '\n');
}

static void
walk_back (const Wu *self, int p)
{
  int delta = self->n - self->m;

  for (int k = delta; p >= 0 && k >= -p;)
    {
      /* A move away from the last diagonal gives up an item, so it came from the round before. */
      int left_round = k > delta ? p - 1 : p;
      int above_round = k < delta ? p - 1 : p;
      int from_left = recall (self, left_round, k - 1) + 1;
      int from_above = recall (self, above_round, k + 1);
      int start = MAX (from_left, from_above);
      guint x;
      guint y;

      to_job (self, start, k, &x, &y);
      ld_job_keep_run (self->job, x, y, recall (self, p, k) - start);
      p = from_left > from_above ? left_round : above_round;
      k += from_left > from_above ? -1 : 1;
    }
}

static gboolean
search (Wu *self, int *furthest, int max_rounds)
{
  int delta = self->n - self->m;
  guint64 max_compared =
      MAX_COMPARISONS_PER_ITEM * ((guint64) self->n + self->m) + count_steps (self, max_rounds);
  guint64 compared = 0;

  for (int p = 0; p < max_rounds && !ld_job_is_cancelled (self->job); p++)
    {
      for (int k = -p; k < delta && compared <= max_compared; k++)
        compared += advance (self, furthest, k);
      for (int k = delta + p; k >= delta && compared <= max_compared; k--)
        compared += advance (self, furthest, k);
      if (compared > max_compared)
        return FALSE;

      memcpy (self->history + count_steps (self, p), furthest - p,
              (delta + 2 * p + 1) * sizeof *furthest);
      if (self->job->trace != NULL)
        trace_round (self, p);
      if (furthest[delta] == self->n)
        {
          walk_back (self, p);
          return TRUE;
        }
    }
  return FALSE;
}

gboolean
ld_wu_mark (LdJob *job, const LdBox *box, gsize max_steps)
{
  int n_old = box->x1 - box->x0;
  int n_new = box->y1 - box->y0;
  const guint32 *old_ids = job->old_ids + box->x0;
  const guint32 *new_ids = job->new_ids + box->y0;
  Wu self = n_old >= n_new ? (Wu){ job, *box, FALSE, old_ids, new_ids, n_old, n_new }
                           : (Wu){ job, *box, TRUE, new_ids, old_ids, n_new, n_old };
  g_autofree int *history = NULL;
  g_autofree int *furthest = NULL;
  gsize n_diagonals;
  int max_rounds = 0;

  while (max_rounds <= self.m && count_steps (&self, max_rounds + 1) <= max_steps)
    max_rounds++;
  if (max_rounds == 0)
    return FALSE;

  n_diagonals = (gsize) (self.n - self.m) + 2 * max_rounds + 1;
  furthest = g_new (int, n_diagonals);
  for (gsize i = 0; i < n_diagonals; i++)
    furthest[i] = UNREACHED;
  self.history = history = g_new (int, count_steps (&self, max_rounds));
  return search (&self, furthest + max_rounds, max_rounds);
}
