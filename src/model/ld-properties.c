/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-properties.h"

#include <gio/gio.h>
#include <math.h>
#include <string.h>

typedef struct
{
  LdGetter getter;
  GType fundamental;
  GValue kept;
  GValue fresh;
  gboolean differs;
} Field;

struct _LdCopier
{
  const char *key_property;
  GHashTable *classes; /* GObjectClass -> GArray of Field */
  GObjectClass *last_class;
  GArray *last_fields;
};

void
ld_getter_init (LdGetter *getter, GObjectClass *klass, GParamSpec *pspec)
{
  /* g_object_get_property() spends most of its time finding the property by name. An inherited
   * property may be overridden out of sight, so only a class's own can skip that. */
  getter->pspec = pspec;
  getter->get = pspec->owner_type == G_OBJECT_CLASS_TYPE (klass) ? klass->get_property : NULL;
}

static void
field_clear (gpointer data)
{
  Field *field = data;

  g_value_unset (&field->kept);
  g_value_unset (&field->fresh);
}

static GArray *
list_fields (GObjectClass *klass, const char *key_property)
{
  GArray *fields = g_array_new (FALSE, FALSE, sizeof (Field));
  guint n_pspecs;
  g_autofree GParamSpec **pspecs = g_object_class_list_properties (klass, &n_pspecs);

  g_array_set_clear_func (fields, field_clear);
  for (guint i = 0; i < n_pspecs; i++)
    {
      Field field = { .fundamental = G_TYPE_FUNDAMENTAL (pspecs[i]->value_type) };

      if (!(pspecs[i]->flags & G_PARAM_READABLE) || g_str_equal (pspecs[i]->name, key_property))
        continue;

      ld_getter_init (&field.getter, klass, pspecs[i]);
      g_value_init (&field.kept, pspecs[i]->value_type);
      g_value_init (&field.fresh, pspecs[i]->value_type);
      g_array_append_val (fields, field);
    }
  return fields;
}

static GArray *
get_fields (LdCopier *self, GObjectClass *klass)
{
  if (klass != self->last_class)
    {
      self->last_class = klass;
      self->last_fields = g_hash_table_lookup (self->classes, klass);
      if (self->last_fields == NULL)
        {
          self->last_fields = list_fields (klass, self->key_property);
          g_hash_table_insert (self->classes, klass, self->last_fields);
        }
    }
  return self->last_fields;
}

/* GObject compares these by address, which would make every fresh copy a change. */
static gboolean
contents_equal (GType type, gpointer a, gpointer b)
{
  if (a == b || a == NULL || b == NULL)
    return a == b;

  if (type == G_TYPE_STRV)
    return g_strv_equal (a, b);
  if (type == G_TYPE_BYTES)
    return g_bytes_equal (a, b);
  if (type == G_TYPE_VARIANT)
    return g_variant_equal (a, b);
  if (type == G_TYPE_DATE_TIME)
    return g_date_time_equal (a, b) &&
           g_date_time_get_utc_offset (a) == g_date_time_get_utc_offset (b);
  if (type == G_TYPE_FILE)
    return g_file_equal (a, b);
  if (g_type_is_a (type, G_TYPE_ICON))
    return g_icon_equal (a, b);
  return FALSE;
}

static inline gboolean
numbers_equal (double a, double b)
{
  return a == b || (isnan (a) && isnan (b));
}

static gboolean
field_differs (Field *field, GObject *kept, GObject *fresh)
{
  GValue *a = &field->kept;
  GValue *b = &field->fresh;

  ld_getter_read (&field->getter, kept, a);
  ld_getter_read (&field->getter, fresh, b);
  switch (field->fundamental)
    {
    case G_TYPE_STRING:
      return g_strcmp0 (g_value_get_string (a), g_value_get_string (b)) != 0;
    case G_TYPE_FLOAT:
      return !numbers_equal (g_value_get_float (a), g_value_get_float (b));
    case G_TYPE_DOUBLE:
      return !numbers_equal (g_value_get_double (a), g_value_get_double (b));
    case G_TYPE_BOXED:
    case G_TYPE_VARIANT:
    case G_TYPE_OBJECT:
    case G_TYPE_INTERFACE:
      return !contents_equal (G_VALUE_TYPE (a), g_value_peek_pointer (a), g_value_peek_pointer (b));
    default:
      return a->data[0].v_uint64 != b->data[0].v_uint64;
    }
}

LdCopier *
ld_copier_new (const char *key_property)
{
  LdCopier *self = g_new0 (LdCopier, 1);

  self->key_property = key_property;
  self->classes = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref);
  return self;
}

void
ld_copier_free (LdCopier *self)
{
  g_hash_table_unref (self->classes);
  g_free (self);
}

static gboolean
write_fields (GArray *fields, GObject *kept, GObject *fresh)
{
  gboolean complete = TRUE;

  /* Observers are to see the whole new row, never half of it. */
  g_object_freeze_notify (kept);
  for (guint i = 0; i < fields->len; i++)
    {
      Field *field = &g_array_index (fields, Field, i);

      if (field->differs && (field->getter.pspec->flags & G_PARAM_WRITABLE))
        g_object_set_property (kept, field->getter.pspec->name, &field->fresh);
    }

  /* A read-only property that is computed from the others has followed them. */
  for (guint i = 0; i < fields->len && complete; i++)
    {
      Field *field = &g_array_index (fields, Field, i);

      if (field->differs && !(field->getter.pspec->flags & G_PARAM_WRITABLE))
        {
          complete = !field_differs (field, kept, fresh);
          if (complete)
            g_object_notify_by_pspec (kept, field->getter.pspec);
        }
    }
  g_object_thaw_notify (kept);
  return complete;
}

gboolean
ld_copier_update (LdCopier *self, GObject *kept, GObject *fresh, gboolean may_write)
{
  gboolean any_differs = FALSE;
  GArray *fields;

  if (G_OBJECT_GET_CLASS (kept) != G_OBJECT_GET_CLASS (fresh))
    return FALSE;

  fields = get_fields (self, G_OBJECT_GET_CLASS (kept));
  for (guint i = 0; i < fields->len; i++)
    {
      Field *field = &g_array_index (fields, Field, i);

      field->differs = field_differs (field, kept, fresh);
      if (field->differs && (!may_write || (field->getter.pspec->flags & G_PARAM_CONSTRUCT_ONLY)))
        return FALSE;
      any_differs |= field->differs;
    }
  return !any_differs || write_fields (fields, kept, fresh);
}
