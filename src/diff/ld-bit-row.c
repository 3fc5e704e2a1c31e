/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The bit-parallel recurrence of Crochemore, Iliopoulos, Pinzon and Reid (2001). A frequent item
 * updates the row through a mask, 64 columns to a word. A rare one has no mask, which would cost
 * memory and be mostly zeros; its few matches are entered one by one. */

#include "ld-bit-row.h"

#include <string.h>

#define ONES G_MAXUINT64

/* A mask pays off for an item that fills about a thousandth of the list. Long lists get fewer, so
 * that the masks take no more than 64 MB or 8 bytes for each item. */
#define MAX_MASKS 1024
#define MIN_MASKS 64
#define MASK_BYTES (64 << 20)

/* Entering one match, or finding a row's first, takes about as long as this many words of a mask
 * do without vector instructions. */
#define WORK_PER_MATCH 16

static inline guint64 *
words_of (LdBlock *blocks)
{
  return (guint64 *) blocks;
}

/* The baseline x86-64 has no instruction for this, and the compiler's stand-in is a slow call. */
static inline guint
count_zeros_in_word (guint64 word)
{
  word = ~word;
  word -= word >> 1 & ONES / 3;
  word = (word & ONES / 5) + (word >> 2 & ONES / 5);
  return ((word + (word >> 4)) & ONES / 17) * (ONES / 255) >> 56;
}

static guint
count_zeros (const guint64 *words, gsize n)
{
  guint count = 0;

  for (gsize i = 0; i < n; i++)
    count += count_zeros_in_word (words[i]);
  return count;
}

static inline gboolean
is_all_ones (const LdBlock *block)
{
  const guint64 *w = block->words;

  return (w[0] & w[1] & w[2] & w[3] & w[4] & w[5] & w[6] & w[7]) == ONES;
}

/* The places of two frequent items start at least @frequent apart, so this index is theirs alone.
 */
static inline guint16 *
mask_slot (const LdBitRow *self, guint32 id)
{
  return &self->mask_of[self->places->starts[id] / self->frequent];
}

static void
make_masks (LdBitRow *self)
{
  const LdPlaces *places = self->places;
  guint max_masks = CLAMP (MASK_BYTES / sizeof (LdBlock) / self->n_blocks, MIN_MASKS, MAX_MASKS);
  g_autofree guint32 *ids = g_new (guint32, max_masks);
  guint n_masks = 0;

  self->frequent = self->job->n_old / max_masks + 2;
  self->mask_of = g_new0 (guint16, max_masks);
  for (guint32 id = 0; id < self->job->n_ids; id++)
    {
      if (ld_places_count (places, id) >= self->frequent)
        ids[n_masks++] = id;
    }

  self->masks =
      g_aligned_alloc0 ((gsize) n_masks * self->n_blocks, sizeof (LdBlock), sizeof (LdBlock));
  for (guint i = 0; i < n_masks; i++)
    {
      guint64 *mask = words_of (self->masks + (gsize) i * self->n_blocks);
      const guint32 *end = ld_places_end (places, ids[i]);

      *mask_slot (self, ids[i]) = i;
      for (const guint32 *x = ld_places_begin (places, ids[i]); x < end; x++)
        mask[*x / 64] |= G_GUINT64_CONSTANT (1) << *x % 64;
    }
}

void
ld_bit_row_init (LdBitRow *self, const LdJob *job, const LdPlaces *old_places, LdBitKernel kernel)
{
  *self = (LdBitRow){ job, old_places, kernel, job->n_old / LD_BLOCK_BITS + 1 };
  self->blocks = g_aligned_alloc (self->n_blocks, sizeof (LdBlock), sizeof (LdBlock));
  make_masks (self);
}

void
ld_bit_row_clear (LdBitRow *self)
{
  g_clear_pointer (&self->blocks, g_aligned_free);
  g_clear_pointer (&self->masks, g_aligned_free);
  g_clear_pointer (&self->mask_of, g_free);
}

void
ld_bit_row_reset (LdBitRow *self)
{
  memset (self->blocks, 0xff, self->n_blocks * sizeof (LdBlock));
  self->low = self->high = self->top = self->base = self->length = 0;
}

static inline void
enter_frequent (LdBitRow *self, guint32 id)
{
  LdBlock *mask = self->masks + (gsize) *mask_slot (self, id) * self->n_blocks;
  gsize word = (gsize) self->top * LD_BLOCK_WORDS;
  gsize end = (gsize) self->high * LD_BLOCK_WORDS;

  if (self->kernel (self->blocks + self->low, mask + self->low, self->top - self->low))
    self->length++;
  else
    {
      /* Among the ones past the top, only the first match leaves a trace. */
      while (word < end && words_of (mask)[word] == 0)
        word++;
      if (word < end)
        {
          words_of (self->blocks)[word] = ~(words_of (mask)[word] & -words_of (mask)[word]);
          self->top = word / LD_BLOCK_WORDS + 1;
          self->length++;
        }
    }
  self->work += word - (gsize) self->low * LD_BLOCK_WORDS;
}

/* A match on a 1 pulls the next 0 down to itself, or makes a new one if there is none. */
static inline void
enter_match (LdBitRow *self, guint x)
{
  guint64 *words = words_of (self->blocks);
  gsize at = x / 64;
  guint64 before = words[at];
  guint64 matched = before & G_GUINT64_CONSTANT (1) << x % 64;
  guint64 sum = before + matched;
  guint block = x / LD_BLOCK_BITS;

  words[at] = sum | (before ^ matched);
  self->work += WORK_PER_MATCH;
  if (sum >= before)
    return;

  do
    at++;
  while (at % LD_BLOCK_WORDS != 0 && words[at] == ONES);
  if (at % LD_BLOCK_WORDS == 0)
    {
      guint next = block + 1;

      while (next < self->top && is_all_ones (&self->blocks[next]))
        next++;
      self->work += (next - block) * LD_BLOCK_WORDS / 2;
      if (next >= self->top)
        {
          self->top = block + 1;
          self->length++;
          return;
        }
      for (at = (gsize) next * LD_BLOCK_WORDS; words[at] == ONES;)
        at++;
    }
  words[at] |= words[at] + 1;
}

static inline void
enter_rare (LdBitRow *self, guint32 id)
{
  const guint32 *first = ld_places_begin (self->places, id);
  const guint32 *x = ld_places_find (self->places, id, self->high * LD_BLOCK_BITS);

  self->work += WORK_PER_MATCH;

  /* From the right, so that no match builds on another of the same row. */
  while (x > first && x[-1] >= self->low * LD_BLOCK_BITS)
    enter_match (self, *--x);
}

void
ld_bit_row_advance (LdBitRow *self, guint y0, guint y1)
{
  for (guint y = y0; y < y1; y++)
    {
      guint32 id = self->job->new_ids[y];

      if (ld_places_count (self->places, id) >= self->frequent)
        enter_frequent (self, id);
      else
        enter_rare (self, id);
    }
  while (self->top > self->low && is_all_ones (&self->blocks[self->top - 1]))
    self->top--;
}

void
ld_bit_row_narrow (LdBitRow *self, guint least)
{
  for (; self->low < self->top; self->low++)
    {
      guint length = self->base + count_zeros (self->blocks[self->low].words, LD_BLOCK_WORDS);

      if (length >= least)
        break;
      self->base = length;
    }
}

guint
ld_bit_row_get_length (const LdBitRow *self, guint x)
{
  const guint64 *words = words_of (self->blocks);
  gsize first = (gsize) self->low * LD_BLOCK_WORDS;

  return self->base + count_zeros (words + first, x / 64 - first) +
         count_zeros_in_word (words[x / 64] | ONES << x % 64);
}

void
ld_bit_row_save (const LdBitRow *self, guint y, LdRowStack *stack)
{
  LdSavedRow saved = { y, self->low, self->top, self->base, stack->words->len };

  g_array_append_val (stack->rows, saved);
  g_array_append_vals (stack->words, self->blocks + self->low,
                       (self->top - self->low) * LD_BLOCK_WORDS);
}

void
ld_bit_row_restore (
    LdBitRow *self, const LdRowStack *stack, const LdSavedRow *saved, guint low, guint high)
{
  guint n_skipped = MIN (low, saved->top) - saved->low;

  self->low = low;
  self->high = high;
  self->top = CLAMP (saved->top, low, high);
  self->base = saved->base;
  memset (self->blocks + self->top, 0xff, (high - self->top) * sizeof (LdBlock));
  if (saved->top > saved->low)
    {
      const guint64 *words = &g_array_index (stack->words, guint64, saved->offset);

      self->base += count_zeros (words, (gsize) n_skipped * LD_BLOCK_WORDS);
      memcpy (self->blocks + low, words + (gsize) n_skipped * LD_BLOCK_WORDS,
              (self->top - low) * sizeof (LdBlock));
    }
}
