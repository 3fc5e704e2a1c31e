/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* J. W. Hunt and T. G. Szymanski, "A Fast Algorithm for Computing Longest Common Subsequences"
 * (1977). Threshold k is the earliest new position at which a common chain of k + 1 items can end.
 * Each old item lowers thresholds, going through its matches from the last to the first. */

#include "config.h"

#include "ld-job.h"
#include "ld-places.h"

#include <glib/gi18n-lib.h>

/* The paper keeps a link for each match, which with many duplicates outgrows any memory. A part
 * with more matches than this, plus one for each item, is first halved without links. */
#define SPARE_LINKS 1000000

typedef struct
{
  guint32 x;
  guint32 y;
  guint32 previous; /* 1 + the index of the link before, or 0 */
} Link;

typedef struct
{
  LdJob *job;
  LdPlaces matches;
  guint32 *thresholds;
  guint32 *notes; /* by length of chain: 1 + its last link; without links, its y at the middle */
  GArray *links;
} Hunt;

static guint64
count_matches (const Hunt *self, const LdBox *box)
{
  guint64 n = 0;

  for (guint x = box->x0; x < box->x1; x++)
    n += ld_places_find (&self->matches, self->job->old_ids[x], box->y1) -
         ld_places_find (&self->matches, self->job->old_ids[x], box->y0);
  return n;
}

/* How many of the first @n thresholds are below @y; the answer is usually near @n. */
static inline guint
find_threshold (const guint32 *thresholds, guint n, guint32 y)
{
  guint step = 8;

  while (step < n && thresholds[n - step] >= y)
    {
      n -= step;
      step *= 4;
    }
  step = MIN (step, n);
  return n - step + ld_count_below (thresholds + n - step, step, y);
}

static void
trace_row (const Hunt *self, guint x, guint n_thresholds)
{
  const LdJob *job = self->job;
  const guint32 *end = ld_places_end (&self->matches, job->old_ids[x]);
  g_autoptr (GString) matches = g_string_new (NULL);
  g_autoptr (GString) thresholds = g_string_new (NULL);

  for (const guint32 *at = ld_places_begin (&self->matches, job->old_ids[x]); at < end; at++)
    g_string_append_printf (matches, matches->len > 0 ? " %u" : "%u", *at);
  for (guint k = 0; k < n_thresholds; k++)
    g_string_append_printf (thresholds, k > 0 ? " %u" : "%u", self->thresholds[k]);
  ld_trace_line (job->trace, _ ("Old item %u: matches [%s], thresholds [%s]"), x, matches->str,
                 thresholds->str);
}

/* Returns the length of the longest chain in @box. With @linked, its note leads to its links;
 * without, its note is the new position just after its last match left of @middle. */
static guint
sweep (Hunt *self, const LdBox *box, gboolean linked, guint middle)
{
  LdJob *job = self->job;
  guint n = 0;

  self->notes[0] = linked ? 0 : box->y0;
  for (guint x = box->x0; x < box->x1 && !ld_job_is_cancelled (job); x++)
    {
      const guint32 *first = ld_places_find (&self->matches, job->old_ids[x], box->y0);
      const guint32 *at = ld_places_find (&self->matches, job->old_ids[x], box->y1);
      guint k = n;

      while (at > first)
        {
          guint32 y = *--at;

          k = find_threshold (self->thresholds, k, y);
          if (k < n && self->thresholds[k] == y)
            continue;

          self->thresholds[k] = y;
          n = MAX (n, k + 1);
          if (linked)
            {
              Link link = { x, y, self->notes[k] };

              self->notes[k + 1] = g_array_append_val (self->links, link)->len;
              ld_trace_point (job->trace, x, y, k + 1);
            }
          else
            self->notes[k + 1] = x < middle ? y + 1 : self->notes[k];
        }
      if (job->trace != NULL)
        trace_row (self, x, n);
    }
  return n;
}

static void
follow_links (Hunt *self, guint32 last)
{
  while (last != 0)
    {
      const Link *link = &g_array_index (self->links, Link, last - 1);

      ld_job_keep (self->job, link->x, link->y);
      LD_TRACE (self->job->trace, _ ("On the way back, keep (%u,%u)."), link->x, link->y);
      last = link->previous;
    }
  g_array_set_size (self->links, 0);
}

gboolean
ld_hunt_mark (LdJob *job, GError **error)
{
  gsize longest = (gsize) MIN (job->n_old, job->n_new) + 1;
  g_autofree guint32 *thresholds = g_new0 (guint32, longest);
  g_autofree guint32 *notes = g_new0 (guint32, longest);
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (Link));
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (LdBox));
  Hunt self = { job, { 0 }, thresholds, notes, links };
  LdBox box = ld_job_get_box (job);

  if (job->trace != NULL)
    ld_trace_describe (job->trace, TRUE, _ ("Length of the chain that ends here"));
  LD_TRACE (
      job->trace, "%s",
      _ ("The thresholds are the earliest new positions where chains of 1, 2, 3… items can end."));

  ld_places_init (&self.matches, job->new_ids, job->n_new, job->n_ids);
  do
    {
      if (count_matches (&self, &box) <= (guint64) SPARE_LINKS + job->n_old + job->n_new)
        follow_links (&self, notes[sweep (&self, &box, TRUE, 0)]);
      else
        {
          guint x = box.x0 + (box.x1 - box.x0) / 2;
          guint y = notes[sweep (&self, &box, FALSE, x)];
          LdBox halves[] = { { x, box.x1, y, box.y1 }, { box.x0, x, box.y0, y } };

          g_array_append_vals (stack, halves, 2);
        }
    }
  while (!ld_job_is_cancelled (job) && ld_box_pop (stack, &box));
  ld_places_clear (&self.matches);
  return TRUE;
}
