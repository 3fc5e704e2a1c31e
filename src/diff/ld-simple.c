/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* After SimpleDiff of JRCS. Every item is numbered by its first position in the old list, with a
 * mark for items that only one list has. Equal numbers are skipped. At a difference the marked
 * items are skipped without a search; then the numbers lead to the nearer agreement. */

#include "config.h"

#include "ld-job.h"
#include "ld-places.h"

#include <glib/gi18n-lib.h>

#define NEVER G_MAXUINT

/* One list as numbers. The mark is the old list's length, which no item has as its number. */
typedef struct
{
  guint32 *numbers;
  guint length;
  LdPlaces places;
} Side;

static void
side_init (Side *side, const guint32 *ids, guint length, const guint32 *number_of, guint32 mark)
{
  side->numbers = g_new0 (guint32, (gsize) length + 1);
  side->length = length;
  for (guint i = 0; i < length; i++)
    side->numbers[i] = number_of[ids[i]];
  ld_places_init (&side->places, side->numbers, length, mark + 1);
}

static void
side_clear (Side *side)
{
  g_free (side->numbers);
  ld_places_clear (&side->places);
}

static void
number_items (const LdJob *job, Side *old_side, Side *new_side)
{
  g_autofree guint32 *number_of = g_new0 (guint32, (gsize) job->n_ids + 1);
  g_autofree guint8 *in_new = g_malloc0 ((gsize) job->n_ids + 1);
  guint32 mark = job->n_old;

  for (guint y = 0; y < job->n_new; y++)
    {
      number_of[job->new_ids[y]] = mark;
      in_new[job->new_ids[y]] = TRUE;
    }
  for (guint x = job->n_old; x-- > 0;)
    number_of[job->old_ids[x]] = in_new[job->old_ids[x]] ? x : mark;

  side_init (old_side, job->old_ids, job->n_old, number_of, mark);
  side_init (new_side, job->new_ids, job->n_new, number_of, mark);
}

/* How far past @position the next item with that number lies. */
static guint
distance_to (const Side *side, guint position, guint32 number)
{
  const guint32 *next = ld_places_find (&side->places, number, position);

  return next < ld_places_end (&side->places, number) ? *next - position : NEVER;
}

static void
trace_numbers (LdJob *job, const char *format, const Side *side)
{
  g_autoptr (GString) numbers = g_string_new (NULL);

  for (guint i = 0; i < side->length; i++)
    g_string_append_printf (numbers, side->numbers[i] == job->n_old ? " -" : " %u",
                            side->numbers[i]);
  ld_trace_line (job->trace, format, numbers->str);
}

static void
walk (LdJob *job, const Side *old_side, const Side *new_side)
{
  guint32 mark = job->n_old;
  guint x = 0;
  guint y = 0;

  for (guint step = 0; x < job->n_old && y < job->n_new && !ld_job_poll (job, step); step++)
    {
      guint32 old_number = old_side->numbers[x];
      guint32 new_number = new_side->numbers[y];
      guint deleted;
      guint inserted;

      ld_trace_point (job->trace, x, y, step + 1);
      if (old_number == mark || new_number == mark)
        {
          LD_TRACE (job->trace, _ ("(%u,%u): skip the marked items."), x, y);
          while (x < job->n_old && old_side->numbers[x] == mark)
            x++;
          while (y < job->n_new && new_side->numbers[y] == mark)
            y++;
          continue;
        }
      if (old_number == new_number)
        {
          LD_TRACE (job->trace, _ ("(%u,%u): both are number %u; keep it."), x, y, old_number);
          ld_job_keep (job, x++, y++);
          continue;
        }

      deleted = distance_to (old_side, x, new_number);
      inserted = distance_to (new_side, y, old_number);
      if (deleted == NEVER && inserted == NEVER)
        {
          LD_TRACE (job->trace, _ ("(%u,%u): neither number comes again; skip both."), x, y);
          deleted = inserted = 1;
        }
      else
        {
          if (deleted <= inserted)
            inserted = 0;
          else
            deleted = 0;
          LD_TRACE (job->trace, _ ("(%u,%u): the nearer agreement is at (%u,%u)."), x, y,
                    x + deleted, y + inserted);
        }
      x += deleted;
      y += inserted;
    }
}

gboolean
ld_simple_mark (LdJob *job, GError **error)
{
  Side old_side;
  Side new_side;

  number_items (job, &old_side, &new_side);
  if (job->trace != NULL)
    {
      ld_trace_describe (job->trace, FALSE, _ ("The step at which the cursors stood here"));
      ld_trace_line (job->trace, "%s",
                     _ ("Each item is numbered by its first old position; - marks those that only "
                        "one list has."));
      trace_numbers (job, _ ("Old:%s"), &old_side);
      trace_numbers (job, _ ("New:%s"), &new_side);
    }
  walk (job, &old_side, &new_side);
  side_clear (&old_side);
  side_clear (&new_side);
  return TRUE;
}
