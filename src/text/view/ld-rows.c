/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-rows.h"

#include "ld-bisect.h"

static void
add_same_rows (GArray *pairs, GByteArray *kinds, guint next[2], guint until_old)
{
  guint first = pairs->len;
  guint count = until_old - next[LD_SIDE_OLD];

  if (count == 0)
    return;

  g_array_set_size (pairs, first + count);
  g_byte_array_set_size (kinds, first + count);
  memset (kinds->data + first, LD_ROW_SAME, count);
  for (guint i = 0; i < count; i++)
    g_array_index (pairs, LdLinePair, first + i) = (LdLinePair){ { next[0]++, next[1]++ } };
}

static LdRowKind
kind_of_pair (LdLinePair pair)
{
  if (pair.line[LD_SIDE_OLD] == LD_NO_LINE)
    return LD_ROW_ADDED;
  return pair.line[LD_SIDE_NEW] == LD_NO_LINE ? LD_ROW_REMOVED : LD_ROW_CHANGED;
}

static gboolean
align (LdRows *self, GCancellable *cancellable, GError **error)
{
  guint n_changes, next[2] = { 0, 0 };
  const LdChange *changes = ld_comparison_get_changes (self->comparison, &n_changes);
  guint n_old = ld_text_get_n_lines (self->text[LD_SIDE_OLD]);
  g_autoptr (GArray) pairs = g_array_sized_new (FALSE, FALSE, sizeof (LdLinePair), n_old);
  g_autoptr (GByteArray) kinds = g_byte_array_sized_new (n_old);

  for (guint i = 0; i < n_changes; i++)
    {
      gboolean ignored = ld_comparison_is_change_ignored (self->comparison, i);
      LdRange block;

      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;

      add_same_rows (pairs, kinds, next, changes[i].old_start);
      block.start = pairs->len;
      ld_align_change (self->comparison, &changes[i], pairs);
      block.length = pairs->len - block.start;
      g_byte_array_set_size (kinds, pairs->len);
      for (guint row = block.start; row < pairs->len; row++)
        kinds->data[row] =
            ignored ? LD_ROW_IGNORED : kind_of_pair (g_array_index (pairs, LdLinePair, row));

      next[LD_SIDE_OLD] += changes[i].removed;
      next[LD_SIDE_NEW] += changes[i].added;
      if (!ignored)
        {
          g_array_append_val (self->blocks, block);
          self->n_changed[LD_SIDE_OLD] += changes[i].removed;
          self->n_changed[LD_SIDE_NEW] += changes[i].added;
        }
    }
  add_same_rows (pairs, kinds, next, n_old);

  self->n_rows = pairs->len;
  self->pairs = g_array_steal (pairs, NULL);
  self->kinds = g_byte_array_steal (kinds, NULL);
  return TRUE;
}

static void
index_lines (LdRows *self, LdSide side)
{
  self->row_of_line[side] = g_new (guint32, ld_text_get_n_lines (self->text[side]));
  for (guint row = 0; row < self->n_rows; row++)
    {
      guint line = self->pairs[row].line[side];

      if (line != LD_NO_LINE)
        self->row_of_line[side][line] = row;
    }
}

static int
compare_new_start (gconstpointer a, gconstpointer b)
{
  guint x = ((const LdMove *) a)->start[LD_SIDE_NEW];
  guint y = ((const LdMove *) b)->start[LD_SIDE_NEW];

  return (x > y) - (x < y);
}

LdRows *
ld_rows_new (LdComparison *comparison,
             const LdRows *previous,
             GCancellable *cancellable,
             GError **error)
{
  g_autoptr (LdRows) self = g_atomic_rc_box_new0 (LdRows);

  self->comparison = ld_comparison_ref (comparison);
  self->blocks = g_array_new (FALSE, FALSE, sizeof (LdRange));
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      LdText *text = self->text[side] = ld_comparison_get_text (comparison, side);

      if (previous == NULL)
        self->serials[side] = ld_serials_new (text);
      else if (previous->text[side] == text)
        self->serials[side] = ld_serials_ref (previous->serials[side]);
      else
        self->serials[side] = ld_serials_new_following (
            previous->serials[side], previous->text[side], text, cancellable, error);
      if (self->serials[side] == NULL)
        return NULL;
    }

  if (!align (self, cancellable, error))
    return NULL;
  index_lines (self, LD_SIDE_OLD);
  index_lines (self, LD_SIDE_NEW);

  self->moves[LD_SIDE_OLD] = ld_moves_find (comparison);
  self->moves[LD_SIDE_NEW] = g_array_new (FALSE, FALSE, sizeof (LdMove));
  g_array_append_vals (self->moves[LD_SIDE_NEW], self->moves[LD_SIDE_OLD]->data,
                       self->moves[LD_SIDE_OLD]->len);
  g_array_sort (self->moves[LD_SIDE_NEW], compare_new_start);
  return g_steal_pointer (&self);
}

LdRows *
ld_rows_ref (LdRows *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
rows_clear (gpointer data)
{
  LdRows *self = data;

  for (guint side = 0; side < 2; side++)
    {
      g_clear_pointer (&self->serials[side], ld_serials_unref);
      g_clear_pointer (&self->moves[side], g_array_unref);
      g_free (self->row_of_line[side]);
    }
  g_free (self->pairs);
  g_free (self->kinds);
  g_array_unref (self->blocks);
  ld_comparison_unref (self->comparison);
}

void
ld_rows_unref (LdRows *self)
{
  g_atomic_rc_box_release_full (self, rows_clear);
}

guint
ld_rows_find_block (const LdRows *self, guint row)
{
  guint index;

  LD_BISECT (index, self->blocks->len,
             ld_rows_get_block (self, index).start + ld_rows_get_block (self, index).length <= row);
  return index;
}

static guint
count_lines_before (const LdRows *self, guint row, LdSide side)
{
  guint line;

  LD_BISECT (line, ld_text_get_n_lines (self->text[side]), self->row_of_line[side][line] < row);
  return line;
}

LdRange
ld_rows_get_lines (const LdRows *self, LdRange rows, LdSide side)
{
  guint start = count_lines_before (self, rows.start, side);

  return (LdRange){ start, count_lines_before (self, rows.start + rows.length, side) - start };
}

const LdMove *
ld_rows_find_move (const LdRows *self, LdSide side, guint line)
{
  const LdMove *moves = (const LdMove *) self->moves[side]->data;
  guint i;

  LD_BISECT (i, self->moves[side]->len, moves[i].start[side] <= line);
  return i > 0 && line - moves[i - 1].start[side] < moves[i - 1].n_lines ? &moves[i - 1] : NULL;
}
