/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-wrappers.h"

#include "ld-data-item-private.h"

#include <gtk/gtk.h>

struct _LdWrappers
{
  LdListModel *model;
  GHashTable *entries; /* slot -> Entry */
};

/* A slot is a position. During an update it stays the old position, so that a signal changes no
 * slot; a row that the old list lacks has its new position, counted on from the old list's end. */
typedef struct
{
  LdWrappers *wrappers;
  GObject *object;
  guint slot;
  guint new_position;
} Entry;

static void
wrapper_gone (gpointer data, GObject *object)
{
  Entry *entry = data;

  g_hash_table_remove (entry->wrappers->entries, GUINT_TO_POINTER (entry->slot));
  g_free (entry);
}

static void
entry_free (Entry *entry)
{
  g_object_weak_unref (entry->object, wrapper_gone, entry);
  g_free (entry);
}

static gboolean
needs_an_owner (const LdListModel *model)
{
  /* A GtkStringObject has a copy of its own. */
  return model->storage == LD_STORAGE_DATA && model->free_func != NULL;
}

LdWrappers *
ld_wrappers_new (LdListModel *model)
{
  LdWrappers *self = g_new (LdWrappers, 1);

  self->model = model;
  self->entries = g_hash_table_new (NULL, NULL);
  return self;
}

void
ld_wrappers_free (LdWrappers *self)
{
  GHashTableIter iter;
  Entry *entry;

  g_hash_table_iter_init (&iter, self->entries);
  while (g_hash_table_iter_next (&iter, NULL, (gpointer *) &entry))
    {
      if (needs_an_owner (self->model))
        {
          ld_data_item_own (LD_DATA_ITEM (entry->object), self->model->free_func);
          self->model->items[entry->slot] = NULL;
        }
      entry_free (entry);
    }
  g_hash_table_unref (self->entries);
  g_free (self);
}

static guint
get_slot (const LdUpdate *update, guint position)
{
  guint old_position;

  if (update == NULL)
    return position;
  if (position >= update->new_done)
    return position - update->new_done + update->old_done;

  old_position = ld_pairing_get_old_position (update->runs, position);
  return old_position != G_MAXUINT ? old_position : update->n_old + position;
}

GObject *
ld_wrappers_get (LdWrappers *self, guint position, gpointer item)
{
  guint slot = get_slot (self->model->announcing, position);
  Entry *entry = g_hash_table_lookup (self->entries, GUINT_TO_POINTER (slot));

  if (entry != NULL)
    return g_object_ref (entry->object);

  entry = g_new (Entry, 1);
  *entry = (Entry){ .wrappers = self, .slot = slot };
  if (self->model->storage == LD_STORAGE_STRINGS)
    entry->object = G_OBJECT (gtk_string_object_new (item));
  else
    entry->object = G_OBJECT (ld_data_item_new (item));
  g_object_weak_ref (entry->object, wrapper_gone, entry);
  g_hash_table_insert (self->entries, GUINT_TO_POINTER (slot), entry);
  return entry->object;
}

static int
compare_slots (gconstpointer a, gconstpointer b)
{
  guint first = (*(Entry *const *) a)->slot;
  guint second = (*(Entry *const *) b)->slot;

  return (first > second) - (first < second);
}

/* Empties the table into an array, sorted by slot. */
static GPtrArray *
take_entries (LdWrappers *self, guint n_old)
{
  GPtrArray *entries = g_ptr_array_sized_new (g_hash_table_size (self->entries));
  GHashTableIter iter;
  Entry *entry;

  g_hash_table_iter_init (&iter, self->entries);
  while (g_hash_table_iter_next (&iter, NULL, (gpointer *) &entry))
    {
      entry->new_position = entry->slot >= n_old ? entry->slot - n_old : G_MAXUINT;
      g_ptr_array_add (entries, entry);
    }
  g_hash_table_remove_all (self->entries);
  g_ptr_array_sort (entries, compare_slots);
  return entries;
}

static void
follow_run (Entry **entries, guint n_entries, const LdRun *run)
{
  guint low = 0;

  for (guint high = n_entries; low < high;)
    {
      guint middle = low + (high - low) / 2;

      if (entries[middle]->slot < run->old_start)
        low = middle + 1;
      else
        high = middle;
    }
  for (; low < n_entries && entries[low]->slot < run->old_start + run->length; low++)
    entries[low]->new_position = run->new_start + (entries[low]->slot - run->old_start);
}

static void
orphan (Entry *entry, LdUpdate *update)
{
  if (needs_an_owner (update->model))
    {
      ld_data_item_own (LD_DATA_ITEM (entry->object), update->model->free_func);
      update->handed_on[entry->slot] = 1;

      /* A worker may be reading the item, so it has to last as long as the update does. */
      if (update->orphans == NULL)
        update->orphans = g_ptr_array_new_with_free_func (g_object_unref);
      g_ptr_array_add (update->orphans, g_object_ref (entry->object));
    }
  entry_free (entry);
}

void
ld_wrappers_follow (LdWrappers *self, LdUpdate *update)
{
  g_autoptr (GPtrArray) entries = take_entries (self, update->n_old);
  g_autoptr (GPtrArray) changed = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; entries->len > 0 && i < update->runs->len; i++)
    follow_run ((Entry **) entries->pdata, entries->len, &g_array_index (update->runs, LdRun, i));

  for (guint i = 0; i < entries->len; i++)
    {
      Entry *entry = entries->pdata[i];

      if (entry->new_position == G_MAXUINT)
        {
          orphan (entry, update);
          continue;
        }

      entry->slot = entry->new_position;
      g_hash_table_insert (self->entries, GUINT_TO_POINTER (entry->slot), entry);
      if (self->model->storage == LD_STORAGE_DATA &&
          ld_data_item_swap (LD_DATA_ITEM (entry->object), update->new_items[entry->slot]))
        g_ptr_array_add (changed, g_object_ref (entry->object));
    }

  /* Only now, as a handler may ask for any row. */
  for (guint i = 0; i < changed->len; i++)
    ld_data_item_notify (changed->pdata[i]);
}
