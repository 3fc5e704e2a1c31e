/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-data-item-private.h"

/**
 * LdDataItem:
 *
 * The object that stands for one row of plain data.
 *
 * A model made with [ctor@ListModel.new_for_data] creates it when the row is asked for, and
 * returns the same one for as long as somebody holds it and the row's key stays.
 */
struct _LdDataItem
{
  GObject parent_instance;

  gpointer data;
  GDestroyNotify free_func;
};

enum
{
  PROP_DATA = 1,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

G_DEFINE_FINAL_TYPE (LdDataItem, ld_data_item, G_TYPE_OBJECT)

static void
ld_data_item_finalize (GObject *object)
{
  LdDataItem *self = LD_DATA_ITEM (object);

  if (self->free_func != NULL)
    self->free_func (self->data);

  G_OBJECT_CLASS (ld_data_item_parent_class)->finalize (object);
}

static void
ld_data_item_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_DATA)
    g_value_set_pointer (value, LD_DATA_ITEM (object)->data);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
ld_data_item_class_init (LdDataItemClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->finalize = ld_data_item_finalize;
  object_class->get_property = ld_data_item_get_property;

  /**
   * LdDataItem:data:
   *
   * The row's data. It changes when a list brings other data under the same key.
   */
  properties[PROP_DATA] =
      g_param_spec_pointer ("data", NULL, NULL, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);

  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
ld_data_item_init (LdDataItem *self)
{
}

LdDataItem *
ld_data_item_new (gpointer data)
{
  LdDataItem *self = g_object_new (LD_TYPE_DATA_ITEM, NULL);

  self->data = data;
  return self;
}

gboolean
ld_data_item_swap (LdDataItem *self, gpointer data)
{
  gboolean differs = self->data != data;

  self->data = data;
  return differs;
}

void
ld_data_item_notify (LdDataItem *self)
{
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_DATA]);
}

void
ld_data_item_own (LdDataItem *self, GDestroyNotify free_func)
{
  self->free_func = free_func;
}

/**
 * ld_data_item_get_data:
 * @self: an item
 *
 * Gets the row's data.
 *
 * If the model has a copy function, the data is valid until [property@DataItem:data] changes or
 * the item is finalized, even after the row or the model is gone.
 *
 * Returns: (transfer none): the data
 */
gpointer
ld_data_item_get_data (LdDataItem *self)
{
  g_return_val_if_fail (LD_IS_DATA_ITEM (self), NULL);

  return self->data;
}
