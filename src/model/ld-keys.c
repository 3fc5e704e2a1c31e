/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-keys.h"

#include "ld-properties.h"

#include <string.h>

#define CHUNK_SIZE 65536

typedef enum
{
  FORM_NONE,
  FORM_NUMBER,
  FORM_STRING,
  FORM_OBJECT,
  FORM_FILE,
  FORM_BYTES,
  FORM_VARIANT,
} Form;

struct _LdKeys
{
  GParamSpec *property;
  LdKeyFunc func;
  gpointer user_data;
  Form form;

  GObjectClass *last_class;
  LdGetter getter;
  GValue value;

  gpointer *keys;
  guint n_keys;
  GStringChunk *strings; /* NULL if the keys are words */
};

static Form
get_form (GType type)
{
  if (type == G_TYPE_FILE)
    return FORM_FILE;
  if (type == G_TYPE_BYTES)
    return FORM_BYTES;

  switch (G_TYPE_FUNDAMENTAL (type))
    {
    case G_TYPE_STRING:
      return FORM_STRING;
    case G_TYPE_OBJECT:
    case G_TYPE_INTERFACE:
      return FORM_OBJECT;
    case G_TYPE_VARIANT:
      return FORM_VARIANT;
    case G_TYPE_BOXED:
    case G_TYPE_PARAM:
      return FORM_NONE;
    default:
      return G_TYPE_FUNDAMENTAL (type) <= G_TYPE_POINTER ? FORM_NUMBER : FORM_NONE;
    }
}

GParamSpec *
ld_keys_find_property (GType item_type, const char *name)
{
  GParamSpec *pspec;

  /* The class is kept for good, as the property belongs to it. */
  if (G_TYPE_IS_INTERFACE (item_type))
    pspec = g_object_interface_find_property (g_type_default_interface_ref (item_type), name);
  else
    pspec = g_object_class_find_property (g_type_class_ref (item_type), name);

  if (pspec == NULL || !(pspec->flags & G_PARAM_READABLE))
    g_critical ("LdListModel: %s has no readable property '%s' to use as the key",
                g_type_name (item_type), name);
  else if (get_form (pspec->value_type) == FORM_NONE)
    g_critical ("LdListModel: %s:%s cannot be the key, as values of type %s cannot be compared; "
                "use ld_list_model_set_key_func()",
                g_type_name (item_type), name, g_type_name (pspec->value_type));
  else
    return pspec;
  return NULL;
}

LdKeys *
ld_keys_new (GParamSpec *property, LdKeyFunc func, gpointer user_data, guint n_keys)
{
  LdKeys *self = g_new0 (LdKeys, 1);
  gboolean words;

  self->property = property;
  self->func = func;
  self->user_data = user_data;
  self->form = property != NULL ? get_form (property->value_type) : FORM_STRING;
  self->keys = g_new (gpointer, n_keys + 1);
  if (property != NULL)
    g_value_init (&self->value, property->value_type);

  words = self->form == FORM_OBJECT || (self->form == FORM_NUMBER && GLIB_SIZEOF_VOID_P >= 8);
  if (!words)
    self->strings = g_string_chunk_new (CHUNK_SIZE);
  return self;
}

void
ld_keys_free (LdKeys *self)
{
  for (guint i = 0; self->form == FORM_OBJECT && i < self->n_keys; i++)
    g_clear_object (&self->keys[i]);
  g_clear_pointer (&self->strings, g_string_chunk_free);
  g_value_unset (&self->value);
  g_free (self->keys);
  g_free (self);
}

static gpointer
store (LdKeys *self, const char *string)
{
  return string != NULL ? g_string_chunk_insert (self->strings, string) : NULL;
}

static char *
print_value (Form form, const GValue *value)
{
  gpointer content;

  if (form == FORM_NUMBER)
    return g_strdup_printf ("%" G_GUINT64_FORMAT, value->data[0].v_uint64);

  content = g_value_peek_pointer (value);
  if (content == NULL)
    return NULL;
  if (form == FORM_FILE)
    return g_file_get_uri (content);
  if (form == FORM_VARIANT)
    return g_variant_print (content, TRUE);
  return g_base64_encode (g_bytes_get_data (content, NULL), g_bytes_get_size (content));
}

static gpointer
read_property (LdKeys *self, GObject *item)
{
  g_autofree char *printed = NULL;

  if (G_OBJECT_GET_CLASS (item) != self->last_class)
    {
      self->last_class = G_OBJECT_GET_CLASS (item);
      ld_getter_init (&self->getter, self->last_class, self->property);
    }
  ld_getter_read (&self->getter, item, &self->value);

  if (self->form == FORM_STRING)
    return store (self, g_value_get_string (&self->value));
  /* The reference keeps another object from turning up at the same address. */
  if (self->form == FORM_OBJECT)
    return g_value_dup_object (&self->value);
  /* A GValue starts as zeros, so a number of any width is told apart by its first word. */
  if (self->strings == NULL)
    return self->value.data[0].v_pointer;

  printed = print_value (self->form, &self->value);
  return store (self, printed);
}

void
ld_keys_add (LdKeys *self, gpointer item)
{
  g_autofree char *key = NULL;

  if (self->property != NULL)
    {
      self->keys[self->n_keys++] = read_property (self, item);
      return;
    }

  key = self->func (item, self->user_data);
  self->keys[self->n_keys++] = store (self, key);
}

void
ld_keys_stand_in (LdKeys *self, LdListPair *lists)
{
  lists->old_items = self->keys;
  lists->new_items = self->keys + lists->n_old;
  lists->hash = self->strings != NULL ? ld_string_hash : NULL;
  lists->equal = self->strings != NULL ? ld_string_equal : NULL;
}

guint
ld_string_hash (gconstpointer string, gpointer user_data)
{
  /* FNV-1a. g_str_hash() gives many short numbered names the same hash. */
  guint32 hash = 2166136261u;

  for (const guchar *p = string; p != NULL && *p != '\0'; p++)
    hash = (hash ^ *p) * 16777619u;
  return hash;
}

gboolean
ld_string_equal (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return a != NULL && b != NULL ? strcmp (a, b) == 0 : a == b;
}
