/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-update.h"

#include "ld-aliases.h"

#include <string.h>

/* Reading the clock costs as much as handling an item, so it is read once in this many. */
#define ITEMS_PER_LOOK 64

/* How far ahead scattered items are fetched into the cache. */
#define LOOKAHEAD 8

/* An object's own fields follow its header, often in the next cache line. */
static inline void
prefetch_item (gconstpointer item)
{
  __builtin_prefetch (item);
  __builtin_prefetch ((gconstpointer) (GPOINTER_TO_SIZE (item) + sizeof (GObject) + 16));
}

static inline gboolean
is_late (gint64 deadline, guint n_done)
{
  return deadline != LD_NO_DEADLINE && n_done % ITEMS_PER_LOOK == 0 &&
         g_get_monotonic_time () >= deadline;
}

LdFuncs *
ld_funcs_new (LdFuncs funcs)
{
  return g_rc_box_dup (sizeof funcs, &funcs);
}

static void
funcs_clear (gpointer data)
{
  LdFuncs *funcs = data;

  if (funcs->destroy != NULL)
    funcs->destroy (funcs->user_data);
}

void
ld_funcs_unref (LdFuncs *funcs)
{
  g_rc_box_release_full (funcs, funcs_clear);
}

LdUpdate *
ld_update_new (LdListModel *model, gpointer const *items, guint n_items)
{
  LdUpdate *self = g_new0 (LdUpdate, 1);

  self->model = model;
  self->given = (gpointer *) items;
  self->n_new = n_items;
  self->replaced = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

void
ld_update_own (LdUpdate *self)
{
  GBoxedCopyFunc copy = self->model->copy_func;

  if (self->owns_given)
    return;

  self->owns_given = TRUE;
  self->given = g_memdup2 (self->given, self->n_new * sizeof (gpointer));
  for (guint i = 0; copy != NULL && i < self->n_new; i++)
    {
      if (i + LOOKAHEAD < self->n_new)
        __builtin_prefetch (self->given[i + LOOKAHEAD]);
      self->given[i] = copy (self->given[i]);
    }
}

static gboolean
writes_to_items (const LdUpdate *self)
{
  return self->key_property != NULL || (self->identity != NULL && self->updater != NULL);
}

void
ld_update_begin (LdUpdate *self)
{
  LdListModel *model = self->model;
  LdKeyFunc key_func = model->identity != NULL ? model->identity->key : NULL;

  self->old_items = model->items;
  self->n_old = model->n_items;
  self->key_property = model->key_property;
  self->identity = model->identity != NULL ? g_rc_box_acquire (model->identity) : NULL;
  self->updater = model->updater != NULL ? g_rc_box_acquire (model->updater) : NULL;
  self->algorithm = model->algorithm;

  /* A write runs handlers, and those may change or free the caller's array. */
  if (writes_to_items (self))
    ld_update_own (self);

  if ((self->key_property != NULL || key_func != NULL) && self->n_old > 0 && self->n_new > 0)
    self->keys = ld_keys_new (self->key_property, key_func,
                              key_func != NULL ? self->identity->user_data : NULL,
                              self->n_old + self->n_new);
}

/* Counts through the old list, and on through the new one. */
static inline gpointer
get_either (const LdUpdate *self, guint i)
{
  return i < self->n_old ? self->old_items[i] : self->given[i - self->n_old];
}

gboolean
ld_update_read_keys (LdUpdate *self, gint64 deadline)
{
  while (self->keys != NULL && self->n_keys_read < self->n_old + self->n_new)
    {
      guint i = self->n_keys_read++;

      if (i + LOOKAHEAD < self->n_old + self->n_new)
        prefetch_item (get_either (self, i + LOOKAHEAD));
      ld_keys_add (self->keys, get_either (self, i));
      if (is_late (deadline, self->n_keys_read))
        return FALSE;
    }
  return TRUE;
}

void
ld_update_pair (LdUpdate *self, GCancellable *cancellable)
{
  LdListPair items = { self->old_items, self->given, self->n_old, self->n_new,
                       .cancellable = cancellable };
  LdListPair compared = items;

  if (self->keys != NULL)
    ld_keys_stand_in (self->keys, &compared);
  else if (self->identity != NULL)
    {
      compared.hash = self->identity->hash;
      compared.equal = self->identity->equal;
      compared.user_data = self->identity->user_data;
    }

  self->runs = ld_pairing_find (&compared, self->algorithm);
  if (self->runs != NULL && self->runs->len > 0 && writes_to_items (self))
    self->aliases = ld_aliases_find (&items, self->runs);
}

/* Whether an item that keeps its key may still have to make way for the fresh one. */
static gboolean
looks_at_content (const LdUpdate *self)
{
  return writes_to_items (self) ||
         (self->model->storage == LD_STORAGE_DATA && self->identity != NULL);
}

static gboolean
bring_up_to_date (LdUpdate *self, gpointer kept, gpointer fresh)
{
  gboolean may_write = self->aliases == NULL || !g_hash_table_contains (self->aliases, kept);

  if (self->updater != NULL)
    return may_write && self->updater->update (kept, fresh, self->updater->user_data);
  if (self->key_property == NULL)
    return FALSE;

  if (self->copier == NULL)
    self->copier = ld_copier_new (self->key_property->name);
  return ld_copier_update (self->copier, kept, fresh, may_write);
}

static inline void
fill_from_given (LdUpdate *self)
{
  guint y = self->n_filled++;

  if (self->owns_given)
    self->new_items[y] = g_steal_pointer (&self->given[y]);
  else if (self->model->copy_func != NULL)
    self->new_items[y] = self->model->copy_func (self->given[y]);
  else
    self->new_items[y] = self->given[y];
}

static inline void
fill_from_old (LdUpdate *self, guint x, guint length)
{
  gpointer *to = self->new_items + self->n_filled;

  for (guint i = 0; i < length; i++)
    to[i] = self->old_items[x + i];
  for (guint i = 0; self->handed_on != NULL && i < length; i++)
    self->handed_on[x + i] = 1;
  self->n_filled += length;
}

static inline void
fill_pair (LdUpdate *self, guint x)
{
  guint y = self->n_filled;
  guint run_ahead = self->n_runs_filled + LOOKAHEAD;

  /* In a list that is sorted anew, each item is a run of its own. */
  if (run_ahead < self->runs->len)
    prefetch_item (self->old_items[g_array_index (self->runs, LdRun, run_ahead).old_start]);
  if (y + LOOKAHEAD < self->n_new)
    prefetch_item (self->given[y + LOOKAHEAD]);

  if (self->old_items[x] == self->given[y] ||
      bring_up_to_date (self, self->old_items[x], self->given[y]))
    {
      fill_from_old (self, x, 1);
      return;
    }

  /* Plain data changes inside its wrapper, which takes no signal. */
  if (self->model->storage == LD_STORAGE_OBJECTS)
    g_array_append_val (self->replaced, y);
  fill_from_given (self);
}

static gboolean
keeps_everything (const LdUpdate *self)
{
  return self->n_old == self->n_new && self->runs->len == 1 &&
         g_array_index (self->runs, LdRun, 0).length == self->n_old;
}

gboolean
ld_update_fill (LdUpdate *self, gint64 deadline)
{
  gboolean by_item = looks_at_content (self);
  guint n_steps = 0;

  if (self->new_items == NULL)
    {
      if (!by_item && keeps_everything (self))
        {
          self->new_items = self->old_items;
          return TRUE;
        }
      self->new_items = g_new (gpointer, self->n_new + 1);
      if (self->model->free_func != NULL)
        self->handed_on = g_malloc0 (self->n_old + 1);
    }

  while (self->n_filled < self->n_new)
    {
      const LdRun *run = self->n_runs_filled < self->runs->len
                             ? &g_array_index (self->runs, LdRun, self->n_runs_filled)
                             : NULL;

      if (run == NULL || self->n_filled < run->new_start)
        fill_from_given (self);
      else
        {
          if (by_item)
            fill_pair (self, run->old_start + (self->n_filled - run->new_start));
          else
            fill_from_old (self, run->old_start, run->length);
          if (self->n_filled == run->new_start + run->length)
            self->n_runs_filled++;
        }

      if (is_late (deadline, ++n_steps))
        return FALSE;
    }
  return TRUE;
}

gboolean
ld_update_release (LdUpdate *self, gint64 deadline)
{
  GDestroyNotify free_func = self->model->free_func;
  guint n_freed = 0;

  while (self->handed_on != NULL && self->n_old_released < self->n_old)
    {
      const guint8 *found =
          memchr (self->handed_on + self->n_old_released, 0, self->n_old - self->n_old_released);

      if (found == NULL)
        break;
      self->n_old_released = found - self->handed_on + 1;
      free_func (self->old_items[found - self->handed_on]);
      if (is_late (deadline, ++n_freed))
        return FALSE;
    }
  self->n_old_released = self->n_old;

  while (self->owns_given && free_func != NULL && self->n_given_released < self->n_new)
    {
      gpointer item = self->given[self->n_given_released++];

      if (self->n_given_released + LOOKAHEAD < self->n_new)
        __builtin_prefetch (self->given[self->n_given_released + LOOKAHEAD]);
      if (item != NULL)
        free_func (item);
      if (is_late (deadline, ++n_freed))
        return FALSE;
    }
  return TRUE;
}

void
ld_update_free (LdUpdate *self)
{
  ld_update_release (self, LD_NO_DEADLINE);

  if (self->new_items != NULL && self->new_items != self->old_items)
    g_free (self->old_items);
  if (self->owns_given)
    g_free (self->given);
  g_clear_pointer (&self->copier, ld_copier_free);
  g_clear_pointer (&self->keys, ld_keys_free);
  g_clear_pointer (&self->identity, ld_funcs_unref);
  g_clear_pointer (&self->updater, ld_funcs_unref);
  g_clear_pointer (&self->runs, g_array_unref);
  g_clear_pointer (&self->aliases, g_hash_table_unref);
  g_clear_pointer (&self->predecessors, g_hash_table_unref);
  g_clear_pointer (&self->listeners, g_array_unref);
  g_clear_pointer (&self->orphans, g_ptr_array_unref);
  g_array_unref (self->replaced);
  g_free (self->handed_on);
  g_free (self);
}
