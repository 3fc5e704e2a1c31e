/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-plan.h"

/* Leaves @length items untouched. What lies between the last untouched items and these is one
 * splice; @open is where it starts. */
static void
skip (GArray *splices, LdSplice *open, guint old_start, guint new_start, guint length)
{
  open->old_end = old_start;
  open->new_end = new_start;
  if (open->old_start < old_start || open->new_start < new_start)
    g_array_append_vals (splices, open, 1);
  open->old_start = old_start + length;
  open->new_start = new_start + length;
}

GArray *
ld_plan_splices (GArray *runs, GArray *replaced, guint n_old, guint n_new, LdMovePolicy policy)
{
  GArray *splices = g_array_new (FALSE, FALSE, sizeof (LdSplice));
  LdSplice open = { 0 };
  guint r = 0;

  for (guint i = 0; i < runs->len; i++)
    {
      const LdRun *run = &g_array_index (runs, LdRun, i);
      guint end = run->new_start + run->length;

      if (run->kind == LD_RUN_MOVED ||
          (run->kind == LD_RUN_CROSSED && policy == LD_MOVE_POLICY_SPAN))
        continue;

      for (guint start = run->new_start; start < end;)
        {
          guint stop = end;

          while (r < replaced->len && g_array_index (replaced, guint, r) < start)
            r++;
          if (r < replaced->len)
            stop = MIN (end, g_array_index (replaced, guint, r));
          if (stop > start)
            skip (splices, &open, run->old_start + (start - run->new_start), start, stop - start);
          start = stop + 1;
        }
    }
  skip (splices, &open, n_old, n_new, 0);
  return splices;
}

static inline guint
gap_before (GArray *splices, guint i)
{
  return g_array_index (splices, LdSplice, i).old_start -
         g_array_index (splices, LdSplice, i - 1).old_end;
}

static guint
count_gaps_up_to (GArray *splices, guint width)
{
  guint count = 0;

  for (guint i = 1; i < splices->len; i++)
    count += gap_before (splices, i) <= width;
  return count;
}

/* The width of the @n-th narrowest gap. Doubling comes first since, with very many splices, that
 * gap is narrow. */
static guint
find_nth_gap (GArray *splices, guint n)
{
  guint high = 1;
  guint low;

  while (count_gaps_up_to (splices, high) < n)
    high *= 2;
  for (low = high / 2 + 1; low < high;)
    {
      guint middle = low + (high - low) / 2;

      if (count_gaps_up_to (splices, middle) < n)
        low = middle + 1;
      else
        high = middle;
    }
  return high;
}

void
ld_plan_bound (GArray *splices, guint max)
{
  guint width;
  guint n_ties;
  guint last = 0;

  if (max == 0 || splices->len <= max)
    return;

  width = find_nth_gap (splices, splices->len - max);
  n_ties = splices->len - max - count_gaps_up_to (splices, width - 1);
  for (guint i = 1; i < splices->len; i++)
    {
      LdSplice *merged = &g_array_index (splices, LdSplice, last);
      LdSplice splice = g_array_index (splices, LdSplice, i);
      guint gap = splice.old_start - merged->old_end;

      if (gap < width || (gap == width && n_ties > 0))
        {
          n_ties -= gap == width;
          merged->old_end = splice.old_end;
          merged->new_end = splice.new_end;
        }
      else
        g_array_index (splices, LdSplice, ++last) = splice;
    }
  g_array_set_size (splices, last + 1);
}
