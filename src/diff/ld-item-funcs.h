/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-macros.h"

G_BEGIN_DECLS

/**
 * LdHashFunc:
 * @item: (type GObject) (transfer none): an item
 * @user_data: (closure): the data given with the function
 *
 * Hashes an item. Equal items must have equal hashes; different items may.
 *
 * Returns: the hash
 */
typedef guint (*LdHashFunc) (gconstpointer item, gpointer user_data);

/**
 * LdEqualFunc:
 * @a: (type GObject) (transfer none): an item
 * @b: (type GObject) (transfer none): another item
 * @user_data: (closure): the data given with the function
 *
 * Compares two items.
 *
 * Returns: whether they count as the same item
 */
typedef gboolean (*LdEqualFunc) (gconstpointer a, gconstpointer b, gpointer user_data);

/**
 * LdMatchFunc:
 * @old_position: a position in the old list
 * @new_position: a position in the new list
 * @user_data: (closure): the data given with the function
 *
 * Compares an old item with a new one, by their positions.
 *
 * Returns: whether the old item may stand for the new one
 */
typedef gboolean (*LdMatchFunc) (guint old_position, guint new_position, gpointer user_data);

G_END_DECLS
