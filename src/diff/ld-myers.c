/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* E. W. Myers, "An O(ND) Difference Algorithm and Its Variations" (1986), in its linear-space
 * form. Round d finds, on each diagonal k = x - y, the furthest point that d edits reach. One
 * search starts from each corner; where they meet lies on a shortest path and halves the task. */

#include "config.h"

#include "ld-job.h"

#include <glib/gi18n-lib.h>

#define UNREACHED (-1)

typedef struct
{
  LdJob *job;
  LdMatchFunc match; /* NULL to compare ids */
  gpointer match_data;
  int *furthest[2]; /* by diagonal: x, counted from the corner where that search starts */
  gboolean halved;
} Myers;

static inline gboolean
same (const Myers *self, guint x, guint y)
{
  if (self->match != NULL)
    return !ld_job_is_cancelled (self->job) && self->match (x, y, self->match_data);
  return self->job->old_ids[x] == self->job->new_ids[y];
}

static void
trim (Myers *self, LdBox *box)
{
  while (!ld_box_is_flat (box) && same (self, box->x0, box->y0))
    ld_job_keep (self->job, box->x0++, box->y0++);
  while (!ld_box_is_flat (box) && same (self, box->x1 - 1, box->y1 - 1))
    ld_job_keep (self->job, --box->x1, --box->y1);
}

static void
trace_furthest (Myers *self, int round, guint x, guint y)
{
  g_string_append_printf (self->job->trace->text, " (%u,%u)", x, y);

  /* The searches in the halves would scribble over the first one. */
  if (!self->halved)
    ld_trace_point (self->job->trace, x, y, round);
}

/* One round of one search. Returns whether it met the other search, and where. */
G_ALWAYS_INLINE static inline gboolean
run_round (Myers *self, const LdBox *box, gboolean backward, int round, guint *at_x, guint *at_y)
{
  LdTrace *trace = self->job->trace;
  int *mine = self->furthest[backward];
  const int *other = self->furthest[!backward];
  int n = box->x1 - box->x0;
  int m = box->y1 - box->y0;
  int other_round = backward ? round : round - 1;
  gboolean can_meet = ((n - m) % 2 == 0) == backward;
  int low = round <= m ? -round : -m + (round - m) % 2;
  int high = round <= n ? round : n - (round - n) % 2;
  gboolean met = FALSE;

  if (trace != NULL)
    g_string_append_printf (
        trace->text, backward ? _ ("  Round %d, backward:") : _ ("  Round %d, forward: "), round);

  for (int k = low; k <= high && !met; k += 2)
    {
      int x = round == 0 ? 0 : UNREACHED;
      int opposite = n - m - k;

      if (k > -round && k > -m && mine[k - 1] != UNREACHED && mine[k - 1] < n)
        x = mine[k - 1] + 1;
      if (k < round && k < n && mine[k + 1] > x && mine[k + 1] - k <= m)
        x = mine[k + 1];
      mine[k] = x;
      if (x == UNREACHED)
        continue;

      while (x < n && x - k < m &&
             (backward ? same (self, box->x1 - 1 - x, box->y1 - 1 - (x - k))
                       : same (self, box->x0 + x, box->y0 + (x - k))))
        x++;
      mine[k] = x;

      *at_x = backward ? box->x1 - x : box->x0 + x;
      *at_y = backward ? box->y1 - (x - k) : box->y0 + (x - k);
      if (trace != NULL)
        trace_furthest (self, round, *at_x, *at_y);
      met = can_meet && ABS (opposite) <= other_round && other[opposite] != UNREACHED &&
            x + other[opposite] >= n;
    }

  LD_TRACE (trace, "%s", "");
  return met;
}

static gboolean
find_middle (Myers *self, const LdBox *box, guint *x, guint *y)
{
  LdTrace *trace = self->job->trace;
  int last_round = (box->x1 - box->x0 + box->y1 - box->y0 + 1) / 2;

  LD_TRACE (trace, _ ("Furthest points between (%u,%u) and (%u,%u):"), box->x0, box->y0, box->x1,
            box->y1);
  for (int round = 0; round <= last_round && !ld_job_is_cancelled (self->job); round++)
    {
      if (run_round (self, box, FALSE, round, x, y) || run_round (self, box, TRUE, round, x, y))
        {
          LD_TRACE (trace, _ ("  The searches meet at (%u,%u)."), *x, *y);
          return TRUE;
        }
    }
  return FALSE;
}

static void
solve (LdJob *job, LdMatchFunc match, gpointer match_data)
{
  gsize n_diagonals = (gsize) job->n_old + job->n_new + 1;
  g_autofree int *storage = g_new (int, 2 * n_diagonals);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (LdBox));
  Myers self = {
    job, match, match_data, { storage + job->n_new, storage + n_diagonals + job->n_new }
  };
  LdBox box = ld_job_get_box (job);

  do
    {
      guint x = 0;
      guint y = 0;

      trim (&self, &box);
      if (!ld_box_is_flat (&box) && find_middle (&self, &box, &x, &y))
        {
          LdBox halves[] = { { x, box.x1, y, box.y1 }, { box.x0, x, box.y0, y } };

          g_array_append_vals (stack, halves, 2);
          self.halved = TRUE;
        }
    }
  while (ld_box_pop (stack, &box));
}

gboolean
ld_myers_mark (LdJob *job, GError **error)
{
  if (job->trace != NULL)
    ld_trace_describe (job->trace, FALSE, _ ("Edits needed to get here from the nearer end"));
  LD_TRACE (job->trace, "%s", _ ("Equal items at both ends of a part are kept without a search."));
  solve (job, NULL, NULL);
  return TRUE;
}

gboolean
ld_engine_mark_matching (guint n_old,
                         guint n_new,
                         LdMatchFunc match,
                         gpointer user_data,
                         LdMarks *marks,
                         GCancellable *cancellable,
                         GError **error)
{
  LdIds sizes = { .n_old = n_old, .n_new = n_new };
  LdJob job;

  g_return_val_if_fail (match != NULL, FALSE);
  g_return_val_if_fail (marks != NULL, FALSE);

  *marks = (LdMarks){ 0 };
  if (!ld_engine_check_size (n_old, n_new, error))
    return FALSE;

  ld_marks_init (marks, n_old, n_new);
  ld_job_init (&job, &sizes, marks, cancellable);
  solve (&job, match, user_data);
  marks->minimal = TRUE;
  if (!g_cancellable_set_error_if_cancelled (cancellable, error))
    return TRUE;

  ld_marks_clear (marks);
  return FALSE;
}
