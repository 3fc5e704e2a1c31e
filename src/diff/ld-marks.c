/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-engine.h"

#include <string.h>

void
ld_marks_init (LdMarks *marks, guint n_old, guint n_new)
{
  /* The spare byte keeps the pointers valid for empty lists. */
  *marks = (LdMarks){
    .old_kept = g_malloc0 ((gsize) n_old + 1),
    .new_kept = g_malloc0 ((gsize) n_new + 1),
    .n_old = n_old,
    .n_new = n_new,
  };
}

void
ld_marks_clear (LdMarks *marks)
{
  g_free (marks->old_kept);
  g_free (marks->new_kept);
  *marks = (LdMarks){ 0 };
}

/* The first position in [@from, @end) with that mark, or @end. */
static guint
find_mark (const guint8 *kept, guint from, guint end, int mark)
{
  const guint8 *found = from < end ? memchr (kept + from, mark, end - from) : NULL;

  return found != NULL ? (guint) (found - kept) : end;
}

GArray *
ld_marks_to_changes (const LdMarks *marks)
{
  GArray *changes = g_array_new (FALSE, FALSE, sizeof (LdChange));
  guint x = 0;
  guint y = 0;
  guint next_removed = 0;
  guint next_added = 0;

  for (;;)
    {
      LdChange change;
      guint run;

      /* Remembered between turns, or a side without changes would be searched again and again. */
      if (next_removed <= x)
        next_removed = find_mark (marks->old_kept, x, marks->n_old, 0);
      if (next_added <= y)
        next_added = find_mark (marks->new_kept, y, marks->n_new, 0);
      run = MIN (next_removed - x, next_added - y);

      change.old_start = x + run;
      change.new_start = y + run;
      x = find_mark (marks->old_kept, change.old_start, marks->n_old, 1);
      y = find_mark (marks->new_kept, change.new_start, marks->n_new, 1);
      change.removed = x - change.old_start;
      change.added = y - change.new_start;
      if (change.removed == 0 && change.added == 0)
        return changes;

      if (change.removed == 0)
        change.kind = LD_CHANGE_KIND_INSERT;
      else
        change.kind = change.added == 0 ? LD_CHANGE_KIND_DELETE : LD_CHANGE_KIND_REPLACE;
      g_array_append_val (changes, change);
    }
}
