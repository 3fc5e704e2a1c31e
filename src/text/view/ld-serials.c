/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-serials.h"

#include "ld-align.h"

#define GONE (1u << 31)

static LdSerials *
serials_alloc (const LdText *text)
{
  LdSerials *self = g_atomic_rc_box_new0 (LdSerials);

  self->of_line = g_new (guint32, ld_text_get_n_lines (text));
  return self;
}

LdSerials *
ld_serials_new (const LdText *text)
{
  LdSerials *self = serials_alloc (text);

  self->next = ld_text_get_n_lines (text);
  for (guint i = 0; i < self->next; i++)
    self->of_line[i] = i;
  return self;
}

static void
keep (LdSerials *self, const LdSerials *previous, guint *from, guint *to)
{
  self->of_line[*to] = previous->of_line[*from];
  self->from_previous[(*from)++] = (*to)++;
}

/* The comparison puts an insertion where it reads best, but a log grows at its end: the lines that
 * were there come first. @limit is the old line at which the next change starts. */
static LdChange
put_last (LdChange change, const LdIds *ids, guint limit)
{
  while (change.removed == 0 && change.old_start < limit &&
         ids->new_ids[change.new_start] == ids->old_ids[change.old_start])
    {
      change.old_start++;
      change.new_start++;
    }
  return change;
}

LdSerials *
ld_serials_new_following (
    const LdSerials *previous, LdText *from, LdText *to, GCancellable *cancellable, GError **error)
{
  g_autoptr (LdComparison) step =
      ld_comparison_new (from, to, NULL, LD_ALGORITHM_AUTO, cancellable, error);
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (LdLinePair));
  const LdChange *changes;
  guint n_from = ld_text_get_n_lines (from);
  guint n_changes, x = 0, y = 0;
  LdSerials *self;

  if (step == NULL)
    return NULL;

  self = serials_alloc (to);
  self->next = previous->next;
  self->from_previous = g_new (guint32, n_from);
  changes = ld_comparison_get_changes (step, &n_changes);
  for (guint i = 0; i < n_changes; i++)
    {
      LdChange change = put_last (changes[i], ld_comparison_get_ids (step),
                                  i + 1 < n_changes ? changes[i + 1].old_start : n_from);

      while (x < change.old_start)
        keep (self, previous, &x, &y);

      g_array_set_size (pairs, 0);
      ld_align_change (step, &change, pairs);
      for (guint k = 0; k < pairs->len; k++)
        {
          LdLinePair pair = g_array_index (pairs, LdLinePair, k);

          if (pair.line[LD_SIDE_OLD] == LD_NO_LINE)
            self->of_line[y++] = self->next++;
          else if (pair.line[LD_SIDE_NEW] == LD_NO_LINE)
            self->from_previous[x++] = y | GONE;
          else
            keep (self, previous, &x, &y);
        }
    }
  while (x < n_from)
    keep (self, previous, &x, &y);
  return self;
}

LdSerials *
ld_serials_ref (LdSerials *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
serials_clear (gpointer data)
{
  LdSerials *self = data;

  g_free (self->of_line);
  g_free (self->from_previous);
}

void
ld_serials_unref (LdSerials *self)
{
  g_atomic_rc_box_release_full (self, serials_clear);
}

gboolean
ld_serials_follow_line (const LdSerials *self, const LdSerials *previous, guint *line)
{
  guint32 target;

  if (self == previous)
    return TRUE;

  target = self->from_previous[*line];
  *line = target & ~GONE;
  return (target & GONE) == 0;
}
