/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The ways to give a model a list. */

#include "config.h"

#include "ld-engine.h"
#include "ld-list-model-private.h"

#include <glib/gi18n-lib.h>

/* How far ahead objects are fetched into the cache. */
#define LOOKAHEAD 16

static gboolean
check_items (LdListModel *self, gpointer const *items, guint n_items)
{
  gboolean objects = self->storage == LD_STORAGE_OBJECTS;
  const GTypeClass *accepted = NULL;

  if (n_items > LD_MAX_ITEMS)
    {
      g_critical ("LdListModel: a list of %u items is past the limit of %u", n_items, LD_MAX_ITEMS);
      return FALSE;
    }

  for (guint i = 0; i < n_items; i++)
    {
      GTypeInstance *instance = items[i];

      if (instance == NULL)
        {
          g_critical ("LdListModel: item %u of the list is NULL", i);
          return FALSE;
        }
      if (!objects)
        continue;

      if (i + LOOKAHEAD < n_items)
        __builtin_prefetch (items[i + LOOKAHEAD]);
      if (accepted != NULL && instance->g_class == accepted)
        continue;
      if (!G_TYPE_CHECK_INSTANCE_TYPE (instance, self->item_type))
        {
          g_critical ("LdListModel: item %u of the list is a %s, but the item type is %s", i,
                      g_type_name_from_instance (instance), g_type_name (self->item_type));
          return FALSE;
        }
      accepted = instance->g_class;
    }
  return TRUE;
}

/**
 * ld_list_model_set_list:
 * @self: a model
 * @list: (element-type GObject) (transfer none) (nullable): the new list; `NULL` for an empty one
 *
 * Makes the model hold @list, and announces the difference.
 *
 * The model takes what it needs, so you may change, resubmit or free the array afterwards. A list
 * with an item that is `NULL` or of the wrong type is refused with a critical.
 *
 * Called from a handler of a running update, this returns at once and the list is applied after
 * that update. Asynchronous updates that are still comparing are dropped.
 *
 * JavaScript cannot pass a `GPtrArray`; use [method@ListModel.set_items] there.
 */
void
ld_list_model_set_list (LdListModel *self, GPtrArray *list)
{
  ld_list_model_set_items (self, list != NULL ? list->pdata : NULL, list != NULL ? list->len : 0);
}

/**
 * ld_list_model_set_items:
 * @self: a model
 * @items: (array length=n_items) (element-type GObject) (transfer none) (nullable): the new list
 * @n_items: its length
 *
 * As [method@ListModel.set_list], for a plain array. Every language can call this one.
 */
void
ld_list_model_set_items (LdListModel *self, gpointer const *items, guint n_items)
{
  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail (items != NULL || n_items == 0);

  if (check_items (self, items, n_items))
    ld_queue_set (self, items, n_items);
}

/**
 * ld_list_model_set_strings:
 * @self: a model made with [ctor@ListModel.new_for_strings]
 * @strings: (array zero-terminated=1) (nullable): the new list
 *
 * As [method@ListModel.set_list], for an array of strings.
 */
void
ld_list_model_set_strings (LdListModel *self, const char *const *strings)
{
  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail (self->storage == LD_STORAGE_STRINGS);

  ld_list_model_set_items (self, (gpointer const *) strings,
                           strings != NULL ? g_strv_length ((char **) strings) : 0);
}

/**
 * ld_list_model_set_list_async:
 * @self: a model
 * @list: (element-type GObject) (transfer none) (nullable): the new list; `NULL` for an empty one
 * @cancellable: (nullable): stops the update, unless it has begun to change items
 * @callback: (scope async) (closure user_data) (nullable): called exactly once
 * @user_data: passed to @callback
 *
 * As [method@ListModel.set_list], but compares the lists on a worker thread.
 *
 * Only the functions of [method@ListModel.set_identity_funcs] run on that thread. All else happens
 * on the caller's thread-default main context, a few milliseconds at a time. The array is yours
 * again when this returns, but leave the items' keys alone until @callback runs.
 *
 * The latest list wins: a later one, set in any way, drops this one as cancelling does.
 */
void
ld_list_model_set_list_async (LdListModel *self,
                              GPtrArray *list,
                              GCancellable *cancellable,
                              GAsyncReadyCallback callback,
                              gpointer user_data)
{
  ld_list_model_set_items_async (self, list != NULL ? list->pdata : NULL,
                                 list != NULL ? list->len : 0, cancellable, callback, user_data);
}

/**
 * ld_list_model_set_list_finish:
 * @self: a model
 * @result: what the callback received
 * @error: `G_IO_ERROR_CANCELLED` if the update was cancelled or a later list took its place;
 *   `G_IO_ERROR_INVALID_ARGUMENT` if the list was refused
 *
 * Finishes [method@ListModel.set_list_async].
 *
 * Returns: whether the list was applied; if not, it changed nothing
 */
gboolean
ld_list_model_set_list_finish (LdListModel *self, GAsyncResult *result, GError **error)
{
  return ld_list_model_set_items_finish (self, result, error);
}

/**
 * ld_list_model_set_items_async:
 * @self: a model
 * @items: (array length=n_items) (element-type GObject) (transfer none) (nullable): the new list
 * @n_items: its length
 * @cancellable: (nullable): stops the update, unless it has begun to change items
 * @callback: (scope async) (closure user_data) (nullable): called exactly once
 * @user_data: passed to @callback
 *
 * As [method@ListModel.set_list_async], for a plain array. Every language can call this one.
 */
void
ld_list_model_set_items_async (LdListModel *self,
                               gpointer const *items,
                               guint n_items,
                               GCancellable *cancellable,
                               GAsyncReadyCallback callback,
                               gpointer user_data)
{
  g_autoptr (GTask) task = NULL;

  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail (items != NULL || n_items == 0);
  g_return_if_fail (cancellable == NULL || G_IS_CANCELLABLE (cancellable));

  task = g_task_new (self, cancellable, callback, user_data);
  g_task_set_source_tag (task, ld_list_model_set_items_async);
  if (check_items (self, items, n_items))
    ld_queue_set_async (self, items, n_items, task);
  else
    g_task_return_new_error (task, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                             _ ("The list holds an item that does not belong in the model."));
}

/**
 * ld_list_model_set_items_finish:
 * @self: a model
 * @result: what the callback received
 * @error: as for [method@ListModel.set_list_finish]
 *
 * Finishes [method@ListModel.set_items_async].
 *
 * Returns: whether the list was applied; if not, it changed nothing
 */
gboolean
ld_list_model_set_items_finish (LdListModel *self, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (LD_IS_LIST_MODEL (self), FALSE);
  g_return_val_if_fail (g_task_is_valid (result, self), FALSE);

  return g_task_propagate_boolean (G_TASK (result), error);
}

static void
cancel_source_idle (LdListModel *self)
{
  if (self->source_idle != NULL)
    g_source_destroy (self->source_idle);
  g_clear_pointer (&self->source_idle, g_source_unref);
}

static gboolean
read_source (gpointer data)
{
  LdListModel *self = data;
  guint n_items = g_list_model_get_n_items (self->source);
  g_autoptr (GPtrArray) list = g_ptr_array_new_full (n_items, g_object_unref);

  cancel_source_idle (self);
  for (guint i = 0; i < n_items; i++)
    g_ptr_array_add (list, g_list_model_get_item (self->source, i));
  ld_list_model_set_list (self, list);
  return G_SOURCE_REMOVE;
}

static void
source_changed (LdListModel *self, guint position, guint removed, guint added)
{
  if (removed > 0 && added > 0 && added == g_list_model_get_n_items (self->source))
    {
      read_source (self);
      return;
    }

  /* This may be one step of emptying and refilling; following it now would lose every item. */
  if (self->source_idle == NULL)
    {
      self->source_idle = g_idle_source_new ();
      g_source_set_static_name (self->source_idle, "LdListModel source");
      g_source_set_priority (self->source_idle, G_PRIORITY_HIGH_IDLE);
      g_source_set_callback (self->source_idle, read_source, self, NULL);
      g_source_attach (self->source_idle, g_main_context_get_thread_default ());
    }
}

void
ld_list_model_drop_source (LdListModel *self)
{
  cancel_source_idle (self);
  if (self->source != NULL)
    g_signal_handlers_disconnect_by_func (self->source, source_changed, self);
  g_clear_object (&self->source);
}

/**
 * ld_list_model_get_source:
 * @self: a model
 *
 * Gets the model that this one follows.
 *
 * Returns: (transfer none) (nullable): the source
 */
GListModel *
ld_list_model_get_source (LdListModel *self)
{
  g_return_val_if_fail (LD_IS_LIST_MODEL (self), NULL);

  return self->source;
}

/**
 * ld_list_model_set_source:
 * @self: a model for objects
 * @source: (nullable): the model to follow; `NULL` to stop following and keep the items
 *
 * Takes the items of @source as the list, now and whenever they change.
 *
 * A signal that replaces all items is followed at once. Other signals are gathered until the main
 * loop next runs, before it draws, so a source that is emptied and refilled in one go loses
 * nothing.
 */
void
ld_list_model_set_source (LdListModel *self, GListModel *source)
{
  g_autoptr (LdListModel) held = NULL;

  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail (source == NULL || G_IS_LIST_MODEL (source));
  g_return_if_fail (source == NULL || self->storage == LD_STORAGE_OBJECTS);
  g_return_if_fail (source != G_LIST_MODEL (self));

  if (self->source == source)
    return;

  held = g_object_ref (self);
  if (source != NULL)
    g_object_ref (source);
  ld_list_model_drop_source (self);
  self->source = source;
  if (source != NULL)
    {
      g_signal_connect_swapped (source, "items-changed", G_CALLBACK (source_changed), self);
      read_source (self);
    }
  g_object_notify (G_OBJECT (self), "source");
}
