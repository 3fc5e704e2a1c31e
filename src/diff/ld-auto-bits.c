/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A shortest script from the bit-parallel table, in linear memory.
 *
 * Forwards, a pass works only on the cells that a path can reach which gives up at most `allowed`
 * new items. If there is no such path the pass dies, and how far it came suggests the next bound.
 * It saves a row now and then. Backwards, the strip after each saved row is worked out again in a
 * narrow window left of the path's known end, and divided in the same way while it is too tall. */

#include "ld-auto.h"
#include "ld-bit-row.h"

/* The window moves, and a row may be saved, after this many rows. */
#define STRIDE 64

/* Saving at most this many words for each row of the table keeps the memory linear. */
#define SAVED_WORDS_PER_ROW 2

/* A strip of at most this many rows is saved whole. A taller one is cut in at least MIN_PARTS,
 * so the recursion is never more than eight deep. */
#define MAX_WHOLE_STRIP 256
#define MIN_PARTS 8

/* A lower bound would not make the window narrower than the blocks that it consists of. */
#define FIRST_BOUND (LD_BLOCK_BITS / 2)

/* The bound grows by at most about this factor, in case all the edits are near the start. */
#define MAX_GROWTH 8

typedef struct
{
  LdJob *job;
  LdBitRow row;
  LdRowStack saved;
  guint x; /* how far the way back has come */
  guint y;
  guint length; /* the common length there */
} Bits;

static inline const LdSavedRow *
saved_row (const Bits *self, guint index)
{
  return &g_array_index (self->saved.rows, LdSavedRow, index);
}

static void
forget_rows (Bits *self, guint first)
{
  if (first >= self->saved.rows->len)
    return;

  g_array_set_size (self->saved.words, saved_row (self, first)->offset);
  g_array_set_size (self->saved.rows, first);
}

static guint
rows_between_saves (const LdBitRow *row)
{
  return (row->top - row->low) * LD_BLOCK_WORDS / SAVED_WORDS_PER_ROW;
}

/* Returns whether a path gives up at most @allowed new items; if not, @reached is where it died. */
static gboolean
run_pass (Bits *self, guint allowed, guint64 budget, guint *reached)
{
  const LdJob *job = self->job;
  LdBitRow *row = &self->row;
  guint last_saved = 0;

  forget_rows (self, 0);
  ld_bit_row_reset (row);
  for (guint y = 0; y < job->n_new; y = *reached)
    {
      /* Such a path gives up this many more old items than new ones. */
      guint last_column = row->length + STRIDE + allowed + (job->n_old - job->n_new);

      if (y == 0 || y - last_saved >= rows_between_saves (row))
        ld_bit_row_save (row, last_saved = y, &self->saved);

      *reached = MIN (y + STRIDE, job->n_new);
      row->high = MIN (last_column / LD_BLOCK_BITS + 1, row->n_blocks);
      ld_bit_row_advance (row, y, *reached);
      if (*reached - row->length > allowed || row->work > budget || ld_job_is_cancelled (job))
        return FALSE;
      if (*reached > allowed)
        ld_bit_row_narrow (row, *reached - allowed);
    }
  return TRUE;
}

static guint
next_bound (guint allowed, guint reached, guint n_new)
{
  /* As if the edits went on at the same rate, with a margin. */
  guint64 guess = (guint64) allowed * n_new / reached * 9 / 8;

  /* A pass that is likely to die should cost little beside the one after it. */
  if (guess > (guint64) 2 * MAX_GROWTH * allowed)
    guess = MIN ((guint64) MAX_GROWTH * allowed, guess / MAX_GROWTH);
  return MIN (MAX (guess, (guint64) 2 * allowed), n_new);
}

/* Equal last items can always be kept. Often this crosses a strip without any table. */
static void
keep_equal (Bits *self)
{
  LdJob *job = self->job;
  guint n = ld_count_equal_before (job->old_ids + self->x, job->new_ids + self->y,
                                   MIN (self->x, self->y));

  self->x -= n;
  self->y -= n;
  self->length -= n;
  ld_job_keep_run (job, self->x, self->y, n);
}

/* Works out the rows from saved row @index to the path's end, saving some or all of them. */
static void
refill_strip (Bits *self, guint index, guint low)
{
  LdBitRow *row = &self->row;
  guint y = saved_row (self, index)->y;
  guint height = self->y - y;
  guint high = self->x / LD_BLOCK_BITS + 1;
  guint step = (high - low) * LD_BLOCK_WORDS / SAVED_WORDS_PER_ROW;

  step = height <= MAX_WHOLE_STRIP ? 1 : MIN (MAX (step, STRIDE), height / MIN_PARTS);
  ld_bit_row_restore (row, &self->saved, saved_row (self, index), low, high);
  for (; y < self->y; y += step)
    {
      ld_bit_row_save (row, y, &self->saved);
      ld_bit_row_advance (row, y, MIN (y + step, self->y));
    }
}

/* Follows the path up through a strip whose rows are all saved, from index @first on. */
static void
cross_whole_strip (Bits *self, guint first)
{
  guint top = saved_row (self, first)->y;
  guint left = saved_row (self, first)->low * LD_BLOCK_BITS;

  ld_bit_row_save (&self->row, self->y, &self->saved);
  while (self->y > top && self->x > left)
    {
      if (self->job->old_ids[self->x - 1] == self->job->new_ids[self->y - 1])
        keep_equal (self);
      else if (ld_saved_row_grows (&self->saved, saved_row (self, first + self->y - top),
                                   self->x - 1))
        self->y--;
      else
        self->x--;
    }
}

/* Follows the path up through the strips after the saved rows from index @first on, until it
 * leaves them at the top or on the left. */
static void
cross_strips (Bits *self, guint first)
{
  guint end = self->saved.rows->len;

  for (guint index = end - 1; !ld_job_is_cancelled (self->job);)
    {
      LdSavedRow start;

      keep_equal (self);
      while (index > first && saved_row (self, index)->y >= self->y)
        index--;
      start = *saved_row (self, index);
      if (self->y <= start.y || self->x <= start.low * LD_BLOCK_BITS)
        return;

      /* The window is wide enough once it yields the length that the path is known to have. */
      for (guint64 width = (self->y - start.y) * 3 / 2 + STRIDE;; width *= 4)
        {
          guint low = MAX (start.low, (self->x - MIN (width, self->x)) / LD_BLOCK_BITS);

          refill_strip (self, index, low);
          if (low == start.low || ld_bit_row_get_length (&self->row, self->x) == self->length)
            break;
          forget_rows (self, end);
        }

      if (self->y - start.y <= MAX_WHOLE_STRIP)
        cross_whole_strip (self, end);
      else
        cross_strips (self, end);
      forget_rows (self, end);
    }
}

gboolean
ld_bits_mark (LdJob *job, const LdPlaces *places, LdBitKernel kernel, guint64 *words_left)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (LdSavedRow));
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (guint64));
  Bits self = { .job = job, .saved = { rows, words }, .x = job->n_old, .y = job->n_new };
  guint64 budget = *words_left;
  guint allowed = FIRST_BOUND;
  guint reached = 0;
  gboolean found;

  if (job->n_new == 0)
    return TRUE;

  ld_bit_row_init (&self.row, job, places, kernel);
  while (!(found = run_pass (&self, allowed, budget, &reached)) && self.row.work <= budget &&
         !ld_job_is_cancelled (job))
    allowed = next_bound (allowed, reached, job->n_new);

  *words_left -= MIN (self.row.work, budget);
  self.length = self.row.length;
  if (found)
    cross_strips (&self, 0);
  ld_bit_row_clear (&self.row);
  return found;
}
