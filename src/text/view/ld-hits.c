/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-hits.h"

#include "ld-bisect.h"
#include "ld-search.h"

static guint
row_of_match (const LdRows *rows, LdSide side, const GArray *matches, guint index)
{
  if (index == matches->len)
    return G_MAXUINT;
  return rows->row_of_line[side][g_array_index (matches, LdMatch, index).line];
}

LdHits *
ld_hits_new (
    LdRows *rows, const char *needle, gboolean match_case, int once, GCancellable *cancellable)
{
  g_autoptr (GArray) in_old =
      ld_search_text (rows->text[LD_SIDE_OLD], needle, match_case, LD_MAX_HITS_A_SIDE, cancellable);
  g_autoptr (GArray) in_new =
      ld_search_text (rows->text[LD_SIDE_NEW], needle, match_case, LD_MAX_HITS_A_SIDE, cancellable);
  const GArray *matches[2] = { in_old, in_new };
  guint next[2] = { 0, 0 };
  LdHits *self;

  if (in_old == NULL || in_new == NULL)
    return NULL;

  self = g_new (LdHits, 1);
  self->rows = ld_rows_ref (rows);
  self->list = g_array_sized_new (FALSE, FALSE, sizeof (LdHit), in_old->len + in_new->len);
  self->truncated = MAX (in_old->len, in_new->len) == LD_MAX_HITS_A_SIDE;
  while (next[0] < in_old->len || next[1] < in_new->len)
    {
      guint old_row = row_of_match (rows, LD_SIDE_OLD, in_old, next[LD_SIDE_OLD]);
      guint new_row = row_of_match (rows, LD_SIDE_NEW, in_new, next[LD_SIDE_NEW]);
      LdHit hit = { MIN (old_row, new_row), old_row <= new_row ? LD_SIDE_OLD : LD_SIDE_NEW };

      hit.span = g_array_index (matches[hit.side], LdMatch, next[hit.side]++).span;
      if (once < 0 || once == (int) hit.side || ld_rows_differ_at (rows, hit.row) ||
          rows->pairs[hit.row].line[once] == LD_NO_LINE)
        g_array_append_val (self->list, hit);
    }
  return self;
}

void
ld_hits_free (LdHits *self)
{
  ld_rows_unref (self->rows);
  g_array_unref (self->list);
  g_free (self);
}

static gboolean
is_before (const LdHit *hit, guint row, LdSide side, guint offset)
{
  if (hit->row != row)
    return hit->row < row;
  return hit->side != side ? hit->side < side : hit->span.start < offset;
}

guint
ld_hits_find (const LdHits *self, guint row, LdSide side, guint offset)
{
  guint index;

  LD_BISECT (index, self->list->len, is_before (ld_hits_get (self, index), row, side, offset));
  return index;
}
