/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-data-item.h"

/* The item borrows @data from the model. */
LdDataItem *ld_data_item_new (gpointer data);

/* Borrows other data, and tells nobody yet. Returns whether it is other data. */
gboolean ld_data_item_swap (LdDataItem *self, gpointer data);
void ld_data_item_notify (LdDataItem *self);

/* Makes the item the owner of its data, which has left the model. */
void ld_data_item_own (LdDataItem *self, GDestroyNotify free_func);
