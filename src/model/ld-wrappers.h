/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The objects that stand for plain data. The model holds none of them, so memory goes only to
 * rows that somebody is looking at. */

#include "ld-update.h"

LdWrappers *ld_wrappers_new (LdListModel *model);

/* Wrappers that live on take their items out of the model's array. */
void ld_wrappers_free (LdWrappers *self);

/* Returns a reference to the wrapper of @item, which is at @position. */
GObject *ld_wrappers_get (LdWrappers *self, guint position, gpointer item);

/* Moves each wrapper to its row's new place, after the last signal. */
void ld_wrappers_follow (LdWrappers *self, LdUpdate *update);
