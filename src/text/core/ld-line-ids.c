/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-line-ids.h"

#include "ld-both.h"
#include "ld-memory.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

/* A line's slot is fetched this many lines before its look-up, which hides the cache miss. */
#define AHEAD 24

/* The most lines of the new side that are looked up or compared at a time. */
#define BATCH 128

/* Fewer equal lines in a row are chance. */
#define MIN_FOLLOWED 8

/* The lines between two looks at the cancellable. */
#define STRIDE 16384

/* Lines are numbered through both sides, the old one first. */
typedef struct
{
  LdLines old;
  LdLines new;
  guint32 *ids; /* until a line is looked up, its hash */
  guint32 n_ids;
  guint32 *slots; /* 0 if free, else 1 + a line's number, under as much of its hash as fits */
  gsize n_slots;
  guint32 number_mask;
  guint64 seed;
} Interner;

/* Some lines of one side, to be hashed. */
typedef struct
{
  LdLines lines;
  guint32 *hashes;
  guint64 seed;
} Share;

static inline const char *
line_at (const Interner *self, guint number, gsize *length)
{
  const LdLines *lines = number < self->old.n_lines ? &self->old : &self->new;
  const guint32 *starts =
      lines->starts + (lines == &self->old ? number : number - self->old.n_lines);

  *length = starts[1] - starts[0];
  return lines->data + starts[0];
}

static inline gboolean
lines_equal (const Interner *self, guint a, guint b)
{
  gsize a_length, b_length;
  const char *a_line = line_at (self, a, &a_length);
  const char *b_line = line_at (self, b, &b_length);

  return a_length == b_length && memcmp (a_line, b_line, a_length) == 0;
}

static inline gsize
home_of (const Interner *self, guint32 hash)
{
  return (guint64) hash * self->n_slots >> 32;
}

/* Gives the line its id, and returns where it first appears. */
static inline guint
look_up (Interner *self, guint number)
{
  guint32 hash = self->ids[number];
  guint32 tag = hash * (self->number_mask + 1); /* the low bits, which the home does not use */

  for (gsize at = home_of (self, hash);; at = at + 1 < self->n_slots ? at + 1 : 0)
    {
      guint32 slot = self->slots[at];
      guint first = (slot & self->number_mask) - 1;

      if (slot == 0)
        {
          self->slots[at] = tag | (number + 1);
          self->ids[number] = self->n_ids++;
          return number;
        }
      if ((slot & ~self->number_mask) == tag && lines_equal (self, first, number))
        {
          self->ids[number] = self->ids[first];
          return first;
        }
    }
}

static gpointer
hash_share (gpointer data)
{
  const Share share = *(Share *) data;
  const guint32 *starts = share.lines.starts;

  for (guint i = 0; i < share.lines.n_lines; i++)
    share.hashes[i] =
        XXH3_64bits_withSeed (share.lines.data + starts[i], starts[i + 1] - starts[i], share.seed);
  return NULL;
}

static Share
share_of (const Interner *self, const LdLines *side, guint start, guint count)
{
  guint32 *hashes = self->ids + (side == &self->old ? 0 : self->old.n_lines);

  return (Share){ { side->data, side->starts + start, count }, hashes + start, self->seed };
}

/* The lines have been hashed. Returns where the last of them first appears. */
static guint
look_up_all (Interner *self, guint start, guint count)
{
  Interner own = *self; /* no store can alias a copy */
  guint end = start + count;
  guint first = 0;

  for (guint i = start; i < MIN (start + AHEAD, end); i++)
    __builtin_prefetch (&own.slots[home_of (&own, own.ids[i])]);
  for (guint i = start; i < end; i++)
    {
      if (i + AHEAD < end)
        __builtin_prefetch (&own.slots[home_of (&own, own.ids[i + AHEAD])]);
      first = look_up (&own, i);
    }
  self->n_ids = own.n_ids;
  return first;
}

static void
intern_old_side (Interner *self, GCancellable *cancellable)
{
  guint n = self->old.n_lines;
  Share head = share_of (self, &self->old, 0, n / 2);
  Share tail = share_of (self, &self->old, n / 2, n - n / 2);

  ld_run_both (hash_share, &head, &tail, ld_lines_get_size (&self->old) >= 8 * LD_BOTH_MIN_BYTES);
  for (guint x = 0; x < n && !g_cancellable_is_cancelled (cancellable); x += STRIDE)
    look_up_all (self, x, MIN (STRIDE, n - x));
}

/* How many lines are equal from old line @x and new line @y on; at most @limit. */
static guint
count_equal (const Interner *self, guint x, guint y, guint limit)
{
  const guint32 *old = self->old.starts + x;
  const guint32 *new = self->new.starts + y;
  guint n = 0;

  limit = MIN (limit, MIN (self->old.n_lines - x, self->new.n_lines - y));
  while (n < limit && old[n + 1] - old[0] == new[n + 1] - new[0])
    n++;

  /* The lines of that stretch begin at the same offsets, so their bytes are compared in one go. */
  while (n > 0 && memcmp (self->old.data + old[0], self->new.data + new[0], old[n] - old[0]) != 0)
    n /= 2;
  return n;
}

/* Gives the new lines from @y on the ids of the old ones from @x on, while they are equal. */
static guint
follow (Interner *self, guint x, guint y)
{
  guint32 *new_ids = self->ids + self->old.n_lines;
  guint n = 0;

  for (guint step; n < STRIDE && (step = count_equal (self, x + n, y + n, MIN (n + 2, BATCH)));)
    n += step;
  memcpy (new_ids + y, self->ids + x, n * sizeof *new_ids);
  return n;
}

/* The new side mostly repeats stretches of the old one, which need neither hashes nor the table.
 * Each look-up suggests where a stretch goes on; as long as none does, the batches grow. */
static void
intern_new_side (Interner *self, GCancellable *cancellable)
{
  guint n_old = self->old.n_lines;
  guint batch = 1;

  for (guint y = 0; y < self->new.n_lines && !g_cancellable_is_cancelled (cancellable);)
    {
      guint count = MIN (batch, self->new.n_lines - y);
      Share share = share_of (self, &self->new, y, count);
      guint first, n_followed;

      hash_share (&share);
      first = look_up_all (self, n_old + y, count);
      n_followed = first < n_old ? follow (self, first + 1, y + count) : 0;
      y += count + n_followed;
      batch = n_followed >= MIN_FOLLOWED ? 2 : MIN (2 * batch, BATCH);
    }
}

gboolean
ld_line_ids_intern (const LdLines lines[2], LdIds *ids, GCancellable *cancellable, GError **error)
{
  guint n_old = lines[0].n_lines;
  guint n_all = n_old + lines[1].n_lines;
  Interner self = {
    .old = lines[0],
    .new = lines[1],
    .n_slots = n_all + n_all / 4 + 1,
    .number_mask = (1u << g_bit_storage (n_all)) - 1,
    .seed = g_get_monotonic_time (),
  };
  g_autofree guint32 *slots = ld_memory_new0 (self.n_slots * sizeof *slots, error);
  g_autofree guint32 *all = slots != NULL ? ld_memory_new (n_all * sizeof *all, error) : NULL;

  if (all == NULL)
    return FALSE;

  self.slots = slots;
  self.ids = all;
  intern_old_side (&self, cancellable);
  intern_new_side (&self, cancellable);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;

  *ids = (LdIds){ g_steal_pointer (&all), self.ids + n_old, n_old, n_all - n_old, self.n_ids };
  return TRUE;
}
