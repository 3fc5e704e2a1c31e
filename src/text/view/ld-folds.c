/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-folds.h"

/* A fold takes a row itself, so a shorter one would hide next to nothing. */
#define MIN_HIDDEN 4

struct _LdFolds
{
  GArray *open[2]; /* a byte for each serial, as far as any is open */
};

LdFolds *
ld_folds_new (void)
{
  LdFolds *self = g_new (LdFolds, 1);

  for (guint side = 0; side < 2; side++)
    self->open[side] = g_array_new (FALSE, TRUE, 1);
  return self;
}

void
ld_folds_free (LdFolds *self)
{
  for (guint side = 0; side < 2; side++)
    g_array_unref (self->open[side]);
  g_free (self);
}

static gboolean
is_open (const LdFolds *self, const LdRows *rows, guint row)
{
  for (guint side = 0; side < 2; side++)
    {
      guint line = rows->pairs[row].line[side];
      guint32 serial = line == LD_NO_LINE ? G_MAXUINT32 : rows->serials[side]->of_line[line];

      if (serial < self->open[side]->len && self->open[side]->data[serial])
        return TRUE;
    }
  return FALSE;
}

void
ld_folds_open (LdFolds *self, const LdRows *rows, LdRange range)
{
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      LdRange lines = ld_rows_get_lines (rows, range, side);

      for (guint i = 0; i < lines.length; i++)
        {
          guint32 serial = rows->serials[side]->of_line[lines.start + i];

          if (serial >= self->open[side]->len)
            g_array_set_size (self->open[side], serial + 1);
          self->open[side]->data[serial] = TRUE;
        }
    }
}

void
ld_folds_open_around (LdFolds *self, const LdRows *rows, guint row)
{
  guint start = row - MIN (row, LD_FOLD_CONTEXT);

  ld_folds_open (self, rows, (LdRange){ start, row + LD_FOLD_CONTEXT + 1 - start });
}

static void
fold_stretch (const LdFolds *self, const LdRows *rows, guint start, guint end, GArray *hidden)
{
  for (guint row = start; row < end; row++)
    {
      LdRange fold = { row, 0 };

      while (row < end && !is_open (self, rows, row))
        row++;
      fold.length = row - fold.start;
      if (fold.length >= MIN_HIDDEN)
        g_array_append_val (hidden, fold);
    }
}

GArray *
ld_folds_list (const LdFolds *self, const LdRows *rows)
{
  GArray *hidden = g_array_new (FALSE, FALSE, sizeof (LdRange));
  guint start = 0;

  for (guint i = 0; i < rows->blocks->len; i++)
    {
      LdRange block = ld_rows_get_block (rows, i);

      fold_stretch (self, rows, start, block.start - MIN (block.start, LD_FOLD_CONTEXT), hidden);
      start = block.start + block.length + LD_FOLD_CONTEXT;
    }
  fold_stretch (self, rows, start, rows->n_rows, hidden);
  return hidden;
}
