/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-line-ids.h"

#include "ld-memory.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

/* Lines are hashed a batch ahead of their look-up, which hides the table's cache misses. */
#define BATCH 64

/* Lines are numbered through both sides, the old one first. */
typedef struct
{
  LdLines old;
  LdLines new;
  guint32 *ids;
  guint32 n_ids;
  guint32 *slots; /* 0 if free, else 1 + a line's number, under as much of its hash as fits */
  gsize n_slots;
  guint32 number_mask;
  guint64 seed;
} Interner;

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
home_of (const Interner *self, guint64 hash)
{
  return (hash >> 32) * self->n_slots >> 32;
}

/* Gives the line its id, and returns where it first appears. */
static inline guint
look_up (Interner *self, guint number, guint64 hash)
{
  guint32 tag = (guint32) hash & ~self->number_mask;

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

/* Returns where the last line of the batch first appears. */
static guint
intern_batch (Interner *self, guint start, guint count)
{
  guint64 hashes[BATCH];
  guint first = 0;

  for (guint i = 0; i < count; i++)
    {
      gsize length;
      const char *line = line_at (self, start + i, &length);

      hashes[i] = XXH3_64bits_withSeed (line, length, self->seed);
      __builtin_prefetch (&self->slots[home_of (self, hashes[i])]);
    }
  for (guint i = 0; i < count; i++)
    first = look_up (self, start + i, hashes[i]);
  return first;
}

gboolean
ld_line_ids_intern (const LdLines lines[2], LdIds *ids, GCancellable *cancellable, GError **error)
{
  guint n_old = lines[0].n_lines;
  guint n_all = n_old + lines[1].n_lines;
  Interner self = {
    .old = lines[0],
    .new = lines[1],
    .n_slots = n_all + n_all / 2 + 1,
    .number_mask = (1u << g_bit_storage (n_all)) - 1,
    .seed = g_get_monotonic_time (),
  };
  g_autofree guint32 *slots = ld_memory_new0 (self.n_slots * sizeof *slots, error);
  g_autofree guint32 *all = slots != NULL ? ld_memory_new (n_all * sizeof *all, error) : NULL;

  if (all == NULL)
    return FALSE;

  self.slots = slots;
  self.ids = all;
  for (guint i = 0; i < n_all && !g_cancellable_is_cancelled (cancellable); i += BATCH)
    intern_batch (&self, i, MIN (BATCH, n_all - i));
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;

  *ids = (LdIds){ g_steal_pointer (&all), self.ids + n_old, n_old, n_all - n_old, self.n_ids };
  return TRUE;
}
