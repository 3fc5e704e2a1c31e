/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "test-mirror.h"

static void
compare (TestMirror *self)
{
  g_assert_cmpuint (g_list_model_get_n_items (self->model), ==, self->items->len);
  for (guint i = 0; i < self->items->len; i++)
    {
      g_autoptr (GObject) item = g_list_model_get_item (self->model, i);

      g_assert_true (item == self->items->pdata[i]);
    }
  g_assert_null (g_list_model_get_item (self->model, self->items->len));
}

static void
items_changed (TestMirror *self, guint position, guint removed, guint added)
{
  TestSignal signal = { position, removed, added };

  g_assert_cmpuint (removed + added, >, 0);
  g_assert_cmpuint (position + removed, <=, self->items->len);
  if (removed > 0)
    g_ptr_array_remove_range (self->items, position, removed);
  for (guint i = position; i < position + added; i++)
    g_ptr_array_insert (self->items, i, g_list_model_get_item (self->model, i));
  g_array_append_val (self->signals, signal);
  compare (self);
}

TestMirror *
test_mirror_new (gpointer model)
{
  TestMirror *self = g_new (TestMirror, 1);

  self->model = g_object_ref (model);
  self->items = g_ptr_array_new_with_free_func (g_object_unref);
  self->signals = g_array_new (FALSE, FALSE, sizeof (TestSignal));
  for (guint i = 0; i < g_list_model_get_n_items (model); i++)
    g_ptr_array_add (self->items, g_list_model_get_item (model, i));
  g_signal_connect_swapped (model, "items-changed", G_CALLBACK (items_changed), self);
  return self;
}

void
test_mirror_free (TestMirror *self)
{
  compare (self);
  g_signal_handlers_disconnect_by_data (self->model, self);
  g_ptr_array_unref (self->items);
  g_array_unref (self->signals);
  g_object_unref (self->model);
  g_free (self);
}

void
test_mirror_assert_signals (TestMirror *self, const char *expected)
{
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < self->signals->len; i++)
    {
      TestSignal signal = g_array_index (self->signals, TestSignal, i);

      g_string_append_printf (seen, "%s%u-%u+%u", i > 0 ? " " : "", signal.position, signal.removed,
                              signal.added);
    }
  g_assert_cmpstr (seen->str, ==, expected);
  test_mirror_take_cost (self);
}

guint
test_mirror_take_cost (TestMirror *self)
{
  guint cost = 0;

  compare (self);
  for (guint i = 0; i < self->signals->len; i++)
    cost += g_array_index (self->signals, TestSignal, i).removed +
            g_array_index (self->signals, TestSignal, i).added;
  g_array_set_size (self->signals, 0);
  return cost;
}
