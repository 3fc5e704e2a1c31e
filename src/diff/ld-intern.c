/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-intern.h"

/* Items are hashed a batch ahead of their look-up, which hides the table's cache misses. */
#define BATCH 32

typedef struct
{
  guint32 hash;
  guint32 first; /* 1 + where the item first appears, counting through both lists; 0 if free */
} Slot;

typedef struct
{
  gpointer const *old_items;
  gpointer const *new_items;
  guint n_old;
  LdHashFunc hash;
  LdEqualFunc equal;
  gpointer user_data;
  GCancellable *cancellable;
  guint32 *ids; /* the old list's, then the new list's */
  guint32 n_ids;
  Slot *slots;
  guint bits;
} Interner;

static inline gconstpointer
item_at (const Interner *self, guint position)
{
  return position < self->n_old ? self->old_items[position]
                                : self->new_items[position - self->n_old];
}

static inline gboolean
items_equal (const Interner *self, guint earlier, guint later)
{
  gconstpointer a = item_at (self, earlier);
  gconstpointer b = item_at (self, later);

  return a == b || (self->equal != NULL && self->equal (a, b, self->user_data));
}

/* Spreads weak hashes, such as row numbers or aligned pointers, over the top bits. */
static inline guint32
hash_at (const Interner *self, guint position)
{
  gconstpointer item = item_at (self, position);
  guint64 hash = self->hash != NULL ? self->hash (item, self->user_data) : (guintptr) item;

  hash *= G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  hash ^= hash >> 29;
  return (hash * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)) >> 32;
}

static inline gsize
home_of (const Interner *self, guint32 hash)
{
  return hash >> (32 - self->bits);
}

static void
reserve (Interner *self, gsize n_items)
{
  g_autofree Slot *old_slots = NULL;
  gsize n_old_slots = self->slots != NULL ? (gsize) 1 << self->bits : 0;
  gsize mask;

  if (n_items + n_items / 2 < n_old_slots)
    return;

  old_slots = self->slots;
  self->bits = g_bit_storage (n_items + n_items / 2 + 1);
  self->slots = g_new0 (Slot, (gsize) 1 << self->bits);
  mask = ((gsize) 1 << self->bits) - 1;
  for (gsize i = 0; i < n_old_slots; i++)
    {
      gsize at = home_of (self, old_slots[i].hash);

      if (old_slots[i].first == 0)
        continue;
      while (self->slots[at].first != 0)
        at = (at + 1) & mask;
      self->slots[at] = old_slots[i];
    }
}

/* Gives the item its id, and returns where it first appears. */
static inline guint
look_up (Interner *self, guint position, guint32 hash)
{
  gsize mask = ((gsize) 1 << self->bits) - 1;

  for (gsize at = home_of (self, hash);; at = (at + 1) & mask)
    {
      Slot *slot = &self->slots[at];

      if (slot->first == 0)
        {
          *slot = (Slot){ hash, position + 1 };
          self->ids[position] = self->n_ids++;
          return position;
        }
      if (slot->hash == hash && items_equal (self, slot->first - 1, position))
        {
          self->ids[position] = self->ids[slot->first - 1];
          return slot->first - 1;
        }
    }
}

/* Returns where the last item of the batch first appears. */
static guint
intern_batch (Interner *self, guint start, guint count)
{
  guint32 hashes[BATCH];
  guint first = 0;

  reserve (self, (gsize) self->n_ids + count);
  for (guint i = 0; i < count; i++)
    {
      hashes[i] = hash_at (self, start + i);
      __builtin_prefetch (&self->slots[home_of (self, hashes[i])]);
    }
  for (guint i = 0; i < count; i++)
    first = look_up (self, start + i, hashes[i]);
  return first;
}

/* The new list mostly follows the old one, so the old item after the last match is tried first:
 * a hit needs neither a hash nor the table. Misses in a row make the batches longer. */
static void
intern_new_list (Interner *self, guint end)
{
  guint position = self->n_old;
  guint guess = 0;
  guint batch = 1;

  while (position < end && !g_cancellable_is_cancelled (self->cancellable))
    {
      guint start = position;
      guint stop = position + MIN (MIN (end - position, 1024), self->n_old - guess);
      guint first;

      while (position < stop && items_equal (self, guess, position))
        self->ids[position++] = self->ids[guess++];
      if (position > start)
        batch = 1;
      if (position > start && position == stop)
        continue;

      batch = MIN (batch, end - position);
      first = intern_batch (self, position, batch);
      if (first < self->n_old)
        guess = first + 1;
      position += batch;
      batch = MIN (2 * batch, BATCH);
    }
}

gboolean
ld_intern_items (gpointer const *old_items,
                 guint n_old,
                 gpointer const *new_items,
                 guint n_new,
                 LdHashFunc hash,
                 LdEqualFunc equal,
                 gpointer user_data,
                 LdIds *ids,
                 GCancellable *cancellable,
                 GError **error)
{
  Interner self = { old_items, new_items, n_old, hash, equal, user_data, cancellable };

  g_return_val_if_fail ((hash == NULL) == (equal == NULL), FALSE);
  g_return_val_if_fail (ids != NULL, FALSE);

  *ids = (LdIds){ 0 };
  if (!ld_engine_check_size (n_old, n_new, error))
    return FALSE;

  self.ids = g_new (guint32, (gsize) n_old + n_new + 1);
  reserve (&self, MAX (n_old, n_new));
  for (guint i = 0; i < n_old && !g_cancellable_is_cancelled (cancellable); i += BATCH)
    intern_batch (&self, i, MIN (BATCH, n_old - i));
  intern_new_list (&self, n_old + n_new);
  g_free (self.slots);

  *ids = (LdIds){ self.ids, self.ids + n_old, n_old, n_new, self.n_ids };
  if (!g_cancellable_set_error_if_cancelled (cancellable, error))
    return TRUE;

  ld_interned_ids_clear (ids);
  return FALSE;
}

void
ld_interned_ids_clear (LdInternedIds *ids)
{
  /* One block holds both lists. */
  g_free ((gpointer) ids->old_ids);
  *ids = (LdIds){ 0 };
}
