/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* After the iterative algorithm of the NetBeans list-diff library, by Tim Boudreau. Two cursors
 * walk the lists together. At a difference one waits while the other runs on to the item that it
 * stands on; an item that the rest of the other list lacks goes at once. The original needs unique
 * items; here the k-th copy of an item in one list is the partner of the k-th in the other. */

#include "config.h"

#include "ld-job.h"
#include "ld-places.h"

#include <glib/gi18n-lib.h>

/* By position in @ids: 1 + the position of its partner in @other_ids, or 0. */
static guint32 *
find_partners (const guint32 *ids, guint n, const guint32 *other_ids, guint n_other, guint32 n_ids)
{
  g_auto (LdPlaces) places = { 0 };
  g_autofree guint32 *copies_seen = g_new0 (guint32, (gsize) n_ids + 1);
  guint32 *partners = g_new0 (guint32, (gsize) n + 1);

  ld_places_init (&places, other_ids, n_other, n_ids);
  for (guint i = 0; i < n; i++)
    {
      guint32 copy = copies_seen[ids[i]]++;

      if (copy < ld_places_count (&places, ids[i]))
        partners[i] = 1 + ld_places_begin (&places, ids[i])[copy];
    }
  return partners;
}

gboolean
ld_iterative_mark (LdJob *job, GError **error)
{
  g_autofree guint32 *in_new =
      find_partners (job->old_ids, job->n_old, job->new_ids, job->n_new, job->n_ids);
  g_autofree guint32 *in_old =
      find_partners (job->new_ids, job->n_new, job->old_ids, job->n_old, job->n_ids);
  LdTrace *trace = job->trace;
  guint x = 0;
  guint y = 0;
  guint step = 0;

  if (trace != NULL)
    ld_trace_describe (trace, FALSE, _ ("The step at which the cursors stood here"));

  for (; x < job->n_old && y < job->n_new && !ld_job_poll (job, step); step++)
    {
      gboolean old_missing = in_new[x] <= y;
      gboolean new_missing = in_old[y] <= x;

      ld_trace_point (trace, x, y, step + 1);
      if (in_new[x] == y + 1)
        {
          LD_TRACE (trace, _ ("(%u,%u): the same item; keep it."), x, y);
          ld_job_keep (job, x++, y++);
        }
      else if (old_missing || new_missing)
        {
          LD_TRACE (trace,
                    !new_missing   ? _ ("(%u,%u): the old item has no partner ahead; delete it.")
                    : !old_missing ? _ ("(%u,%u): the new item has no partner ahead; insert it.")
                                   : _ ("(%u,%u): neither item has a partner ahead; replace."),
                    x, y);
          x += old_missing;
          y += new_missing;
        }
      else if (in_old[y] - x <= in_new[x] - y)
        {
          LD_TRACE (trace, _ ("(%u,%u): the new cursor waits; the old one deletes its way to %u."),
                    x, y, in_old[y] - 1);
          x = in_old[y] - 1;
        }
      else
        {
          LD_TRACE (trace, _ ("(%u,%u): the old cursor waits; the new one inserts its way to %u."),
                    x, y, in_new[x] - 1);
          y = in_new[x] - 1;
        }
    }

  ld_trace_point (trace, x, y, step + 1);
  LD_TRACE (trace, _ ("(%u,%u): a list has ended; nothing more can be kept."), x, y);
  return TRUE;
}
