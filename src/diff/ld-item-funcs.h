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

G_END_DECLS
