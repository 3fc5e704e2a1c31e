/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One row of the table of common lengths, at a bit for each old item. Bit x is 0 where the length
 * grows from column x to column x + 1, so the length at a column is the count of zeros before it.
 *
 * Only a window of blocks is worked on. That is the same as ignoring the matches outside it: each
 * length is still that of a real common subsequence, and exact if a best path stays inside. */

#include "ld-bit-kernels.h"
#include "ld-job.h"
#include "ld-places.h"

typedef struct
{
  const LdJob *job;
  const LdPlaces *places;
  LdBitKernel kernel;

  guint n_blocks;
  guint frequent;   /* an item that occurs this often has a mask */
  guint16 *mask_of; /* by the start of its places, divided by @frequent */
  LdBlock *masks;   /* n_blocks each; a bit is 1 where the old list has the item */

  LdBlock *blocks;
  guint low; /* the window is the blocks [low, high) */
  guint high;
  guint top;    /* the blocks from here on are all ones */
  guint base;   /* the length at the window's start */
  guint length; /* the length at its end */
  guint64 work; /* in words; the same whichever kernel runs */
} LdBitRow;

/* A row put aside; its blocks lie in a GArray of words. */
typedef struct
{
  guint y;
  guint low;
  guint top;
  guint base;
  gsize offset;
} LdSavedRow;

typedef struct
{
  GArray *rows; /* LdSavedRow */
  GArray *words;
} LdRowStack;

void
ld_bit_row_init (LdBitRow *self, const LdJob *job, const LdPlaces *old_places, LdBitKernel kernel);
void ld_bit_row_clear (LdBitRow *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdBitRow, ld_bit_row_clear)

/* Goes back to the first row, with an empty window. */
void ld_bit_row_reset (LdBitRow *self);

/* Takes in the new items [@y0, @y1). */
void ld_bit_row_advance (LdBitRow *self, guint y0, guint y1);

/* Moves the window's start past the blocks at whose end the length is below @least. */
void ld_bit_row_narrow (LdBitRow *self, guint least);

/* The length at column @x, which is in the window. */
guint ld_bit_row_get_length (const LdBitRow *self, guint x);

void ld_bit_row_save (const LdBitRow *self, guint y, LdRowStack *stack);

/* Continues from a saved row with the window [@low, @high), which starts no earlier than its. */
void ld_bit_row_restore (
    LdBitRow *self, const LdRowStack *stack, const LdSavedRow *saved, guint low, guint high);

/* Whether the length grows from column @x to the next. */
static inline gboolean
ld_saved_row_grows (const LdRowStack *stack, const LdSavedRow *saved, guint x)
{
  gsize word = saved->offset + x / 64 - (gsize) saved->low * LD_BLOCK_WORDS;

  return x / LD_BLOCK_BITS < saved->top &&
         (g_array_index (stack->words, guint64, word) >> x % 64 & 1) == 0;
}
