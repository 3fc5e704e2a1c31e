/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The textbook recurrence for the longest common subsequence, as in Wagner and Fischer (1974).
 * If the last items are equal, keep them; otherwise take the longer result of dropping the last
 * item from one list or the other. Each result is worked out once and remembered. */

#include "config.h"

#include "ld-job.h"

#include <glib/gi18n-lib.h>

/* 10,000 items against 10,000: a fraction of a second, at one bit for each cell. */
#define MAX_CELLS 100000000u

static void
trace_heading (LdJob *job)
{
  ld_trace_describe (job->trace, TRUE, _ ("Items in common up to this pair"));
  ld_trace_line (job->trace, "%s",
                 _ ("Items in common up to each pair: old positions across, new ones down, * for "
                    "equal items."));
  g_string_append (job->trace->text, "    |");
  for (guint x = 0; x < job->n_old; x++)
    g_string_append_printf (job->trace->text, " %3u", x);
  g_string_append (job->trace->text, "\n----+");
  for (guint x = 0; x < job->n_old; x++)
    g_string_append (job->trace->text, "----");
  g_string_append_c (job->trace->text, '\n');
}

static void
trace_row (LdJob *job, guint y, const guint32 *lengths)
{
  g_string_append_printf (job->trace->text, "%3u |", y);
  for (guint x = 0; x < job->n_old; x++)
    {
      gboolean equal = job->old_ids[x] == job->new_ids[y];

      g_string_append_printf (job->trace->text, "%*s%u", lengths[x] < 10 ? 3 : 2, equal ? "*" : "",
                              lengths[x]);
      ld_trace_point (job->trace, x, y, lengths[x]);
    }
  g_string_append_c (job->trace->text, '\n');
}

/* Turns @lengths from row @y - 1 into row @y, and notes which cells are longer than the cell to
 * their left. That is all that the way back needs to know of the table. */
static void
fill_row (const LdJob *job, guint y, guint32 *lengths, guint8 *grows)
{
  gsize cell = (gsize) y * job->n_old;
  guint32 id = job->new_ids[y];
  guint32 diagonal = 0;
  guint32 left = 0;

  for (guint x = 0; x < job->n_old; x++, cell++)
    {
      guint32 length = job->old_ids[x] == id ? diagonal + 1 : MAX (left, lengths[x]);

      grows[cell / 8] |= (length > left) << (cell % 8);
      diagonal = lengths[x];
      lengths[x] = left = length;
    }
}

static void
walk_back (LdJob *job, const guint8 *grows)
{
  guint x = job->n_old;
  guint y = job->n_new;

  while (x > 0 && y > 0)
    {
      gsize cell = (gsize) (y - 1) * job->n_old + (x - 1);

      if (job->old_ids[x - 1] == job->new_ids[y - 1])
        {
          ld_job_keep (job, --x, --y);
          LD_TRACE (job->trace, _ ("On the way back, keep (%u,%u)."), x, y);
        }
      else if (grows[cell / 8] >> (cell % 8) & 1)
        y--;
      else
        x--;
    }
}

gboolean
ld_lcs_mark (LdJob *job, GError **error)
{
  guint64 n_cells = (guint64) job->n_old * job->n_new;
  g_autofree guint32 *lengths = NULL;
  g_autofree guint8 *grows = NULL;

  if (n_cells > MAX_CELLS)
    {
      g_set_error (error, LD_ERROR, LD_ERROR_TOO_LARGE,
                   _ ("“lcs” would need a table of %u by %u cells, past its limit of %u. Use "
                      "“auto”, which finds as short a script."),
                   job->n_old, job->n_new, MAX_CELLS);
      return FALSE;
    }

  lengths = g_new0 (guint32, (gsize) job->n_old + 1);
  grows = g_malloc0 (n_cells / 8 + 1);
  if (job->trace != NULL)
    trace_heading (job);
  for (guint y = 0; y < job->n_new; y++)
    {
      if (ld_job_is_cancelled (job))
        return FALSE;
      fill_row (job, y, lengths, grows);
      if (job->trace != NULL)
        trace_row (job, y, lengths);
    }
  walk_back (job, grows);
  return TRUE;
}
