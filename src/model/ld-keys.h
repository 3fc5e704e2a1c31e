/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The keys of two lists, taken on the model's thread as words or strings, so that comparing them
 * needs no item and can happen on any thread. */

#include "ld-list-model.h"
#include "ld-pairing.h"

typedef struct _LdKeys LdKeys;

/* Returns the property, or NULL after a critical that says why it cannot be a key. */
GParamSpec *ld_keys_find_property (GType item_type, const char *name);

/* Takes keys from @property or, without one, from @func. */
LdKeys *ld_keys_new (GParamSpec *property, LdKeyFunc func, gpointer user_data, guint n_keys);
void ld_keys_free (LdKeys *self);

/* The old list's items are added first, then the new list's. */
void ld_keys_add (LdKeys *self, gpointer item);

/* Makes @lists compare the keys in place of the items. */
void ld_keys_stand_in (LdKeys *self, LdListPair *lists);

/* For strings, of which any may be NULL. */
guint ld_string_hash (gconstpointer string, gpointer user_data);
gboolean ld_string_equal (gconstpointer a, gconstpointer b, gpointer user_data);
