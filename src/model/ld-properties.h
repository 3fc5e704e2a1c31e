/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Reading, comparing and copying the properties of very many objects. */

#include <glib-object.h>

/* Reads one property from objects of one class. */
typedef struct
{
  GParamSpec *pspec;
  GObjectGetPropertyFunc get; /* the class's own getter, where it is sure to be the right one */
} LdGetter;

void ld_getter_init (LdGetter *getter, GObjectClass *klass, GParamSpec *pspec);

/* @value is initialised to the property's type, and may hold an earlier result. */
static inline void
ld_getter_read (const LdGetter *getter, GObject *object, GValue *value)
{
  if (G_LIKELY (getter->get != NULL))
    getter->get (object, getter->pspec->param_id, value, getter->pspec);
  else
    g_object_get_property (object, getter->pspec->name, value);
}

/* Brings objects up to date with others, in every property but the key. */
typedef struct _LdCopier LdCopier;

LdCopier *ld_copier_new (const char *key_property);
void ld_copier_free (LdCopier *self);

/* Returns whether @kept now shows what @fresh does. Without @may_write it only looks. */
gboolean ld_copier_update (LdCopier *self, GObject *kept, GObject *fresh, gboolean may_write);
