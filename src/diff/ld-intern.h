/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Items in, ids out. Not installed. */

#include "ld-engine.h"
#include "ld-item-funcs.h"

/* Fills @ids, to be released with ld_interned_ids_clear(). Fails only when cancelled or past
 * LD_MAX_ITEMS. With @hash and @equal both NULL, items are compared by pointer.
 *
 * Ids count up in order of first appearance, the old list first. Each item is hashed at most
 * once, and @equal gets the earlier item first. */
gboolean ld_intern_items (gpointer const *old_items,
                          guint n_old,
                          gpointer const *new_items,
                          guint n_new,
                          LdHashFunc hash,
                          LdEqualFunc equal,
                          gpointer user_data,
                          LdIds *ids,
                          GCancellable *cancellable,
                          GError **error);

typedef LdIds LdInternedIds;

void ld_interned_ids_clear (LdInternedIds *ids);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdInternedIds, ld_interned_ids_clear)
