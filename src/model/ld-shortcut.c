/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Most refreshes change a few rows of many. For those, Myers' forward search over the items
 * themselves costs one comparison a row, and needs no hash, no table and no memory per row. */

#include "ld-pairing.h"

#include <math.h>

/* The search remembers edits * edits / 2 positions: 8 MB at most. */
#define MAX_EDITS 2048

/* Comparing two pointers is about this much cheaper than calling an equality function. */
#define POINTER_DISCOUNT 4

/* How far ahead items are fetched into the cache, and how often cancellation is looked for. */
#define LOOKAHEAD 8
#define POLL_INTERVAL 256

#define UNREACHED (-1)

guint
ld_list_pair_count_equal (const LdListPair *lists, guint x, guint y)
{
  guint limit = MIN (lists->n_old - x, lists->n_new - y);
  gpointer const *a;
  gpointer const *b;
  guint i = 0;

  if (limit == 0)
    return 0;

  a = lists->old_items + x;
  b = lists->new_items + y;
  if (lists->equal == NULL)
    {
      while (i < limit && a[i] == b[i])
        i++;
      return i;
    }

  while (i < limit && (a[i] == b[i] || lists->equal (a[i], b[i], lists->user_data)))
    {
      if (++i % POLL_INTERVAL == 0 && g_cancellable_is_cancelled (lists->cancellable))
        break;
      if (i + LOOKAHEAD < limit)
        {
          __builtin_prefetch (a[i + LOOKAHEAD]);
          __builtin_prefetch (b[i + LOOKAHEAD]);
        }
    }
  return i;
}

/* Round d holds, for i from 0 to d, how far into the old list one gets with i removals and
 * d - i insertions. */
static inline int *
get_round (int *rounds, int d)
{
  return rounds + (gsize) d * (d + 1) / 2;
}

/* The old position just after the last edit of entry @i of round @d. @from is set to the entry
 * of the round before that it continues. */
static inline int
step (const LdListPair *lists, int *rounds, int d, int i, int *from)
{
  const int *before;
  int by_insertion = UNREACHED;
  int by_removal = UNREACHED;

  *from = 0;
  if (d == 0)
    return 0;

  before = get_round (rounds, d - 1);
  if (i < d && before[i] != UNREACHED && before[i] - (2 * i - d) <= (int) lists->n_new)
    by_insertion = before[i];
  if (i > 0 && before[i - 1] != UNREACHED && before[i - 1] < (int) lists->n_old)
    by_removal = before[i - 1] + 1;

  *from = by_removal > by_insertion ? i - 1 : i;
  return MAX (by_removal, by_insertion);
}

static void
trace_back (const LdListPair *lists, int *rounds, int d, int i, guint offset, GArray *runs)
{
  g_autofree LdRun *found = g_new (LdRun, d + 1);
  guint size = d + 1;
  guint first = size;

  for (; d >= 0; d--)
    {
      int from;
      int x = step (lists, rounds, d, i, &from);
      int length = get_round (rounds, d)[i] - x;

      if (length > 0)
        found[--first] = (LdRun){ offset + x, offset + x - (2 * i - d), length, LD_RUN_KEPT };
      i = from;
    }
  g_array_append_vals (runs, found + first, size - first);
}

gboolean
ld_shortcut_find (const LdListPair *lists, guint offset, GArray *runs)
{
  /* Giving up wastes about one pass over the lists, or three if they repeat themselves. */
  gint64 budget =
      ((gint64) lists->n_old + lists->n_new) * (lists->equal == NULL ? POINTER_DISCOUNT : 1);
  int max_edits = MIN ((int) sqrt ((double) budget), MAX_EDITS);
  g_autofree int *rounds = NULL;

  if (ABS ((int) lists->n_old - (int) lists->n_new) > max_edits)
    return FALSE;

  rounds = g_new (int, (gsize) (max_edits + 1) * (max_edits + 2) / 2);
  for (int d = 0; d <= max_edits && !g_cancellable_is_cancelled (lists->cancellable); d++)
    {
      int *round = get_round (rounds, d);

      for (int i = 0; i <= d; i++)
        {
          int from;
          int x = step (lists, rounds, d, i, &from);
          guint y = x - (2 * i - d);
          guint length;

          round[i] = x;
          if (x == UNREACHED)
            continue;

          length = ld_list_pair_count_equal (lists, x, y);
          round[i] += length;
          if (x + length == lists->n_old && y + length == lists->n_new)
            {
              trace_back (lists, rounds, d, i, offset, runs);
              return TRUE;
            }

          budget -= length;
          if (budget < 0)
            return FALSE;
        }
    }
  return FALSE;
}
