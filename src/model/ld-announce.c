/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The signals of an update. Both arrays are complete before the first one, and the model reads
 * the new array up to a cursor and the old one after it, so a signal only moves that cursor. */

#include "ld-focus-guard.h"
#include "ld-plan.h"
#include "ld-update.h"
#include "ld-wrappers.h"

typedef struct
{
  LdUpdateDoneFunc func;
  gpointer object;
} Listener;

typedef struct
{
  LdWatchFunc func;
  gpointer data;
} Watch;

static GPrivate current_update;

void
ld_list_model_add_watch (LdListModel *self, LdWatchFunc func, gpointer data)
{
  Watch watch = { func, data };

  if (self->watches == NULL)
    self->watches = g_array_new (FALSE, FALSE, sizeof (Watch));
  g_array_append_val (self->watches, watch);
}

void
ld_list_model_remove_watch (LdListModel *self, gpointer data)
{
  for (guint i = self->watches->len; i-- > 0;)
    {
      if (g_array_index (self->watches, Watch, i).data == data)
        g_array_remove_index (self->watches, i);
    }
}

LdUpdate *
ld_update_get_current (void)
{
  return g_private_get (&current_update);
}

void
ld_update_call_when_done (LdUpdate *self, LdUpdateDoneFunc func, gpointer object)
{
  Listener listener = { func, g_object_ref (object) };

  if (self->listeners == NULL)
    self->listeners = g_array_new (FALSE, FALSE, sizeof (Listener));
  g_array_append_val (self->listeners, listener);
}

gpointer
ld_update_get_predecessor (LdUpdate *self, gpointer item)
{
  if (self->replaced->len == 0)
    return NULL;

  if (self->predecessors == NULL)
    {
      self->predecessors = g_hash_table_new (NULL, NULL);
      for (guint i = 0; i < self->replaced->len; i++)
        {
          guint y = g_array_index (self->replaced, guint, i);

          g_hash_table_insert (self->predecessors, self->new_items[y],
                               self->old_items[ld_pairing_get_old_position (self->runs, y)]);
        }
    }
  return g_hash_table_lookup (self->predecessors, item);
}

static void
emit_splices (LdUpdate *self, GArray *splices)
{
  LdUpdate *outer = ld_update_get_current ();

  g_private_set (&current_update, self);
  for (guint i = 0; i < splices->len; i++)
    {
      const LdSplice *splice = &g_array_index (splices, LdSplice, i);

      self->old_done = splice->old_end;
      self->new_done = splice->new_end;
      g_list_model_items_changed (G_LIST_MODEL (self->model), splice->new_start,
                                  splice->old_end - splice->old_start,
                                  splice->new_end - splice->new_start);
    }
  g_private_set (&current_update, outer);

  self->old_done = self->n_old;
  self->new_done = self->n_new;
}

void
ld_update_announce (LdUpdate *self)
{
  LdListModel *model = self->model;
  g_autoptr (GArray) splices =
      ld_plan_splices (self->runs, self->replaced, self->n_old, self->n_new, model->move_policy);
  GPtrArray *focused_lists = splices->len > 0 ? ld_focus_guard_begin () : NULL;

  ld_plan_bound (splices, model->max_signals);

  for (guint i = 0; splices->len > 0 && model->watches != NULL && i < model->watches->len; i++)
    g_array_index (model->watches, Watch, i)
        .func (g_array_index (model->watches, Watch, i).data, self);

  model->announcing = self;
  emit_splices (self, splices);
  model->announcing = NULL;
  model->items = self->new_items;
  model->n_items = self->n_new;

  if (model->wrappers != NULL)
    ld_wrappers_follow (model->wrappers, self);

  for (guint i = 0; self->listeners != NULL && i < self->listeners->len; i++)
    {
      Listener listener = g_array_index (self->listeners, Listener, i);

      listener.func (listener.object);
      g_object_unref (listener.object);
    }

  ld_focus_guard_end (focused_lists);
  ld_list_model_emit_updated (model, self->n_old != self->n_new);
}
