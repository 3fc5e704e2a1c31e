/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-macros.h"

#include <glib-object.h>

G_BEGIN_DECLS

#define LD_TYPE_DATA_ITEM (ld_data_item_get_type ())

LD_EXPORT
G_DECLARE_FINAL_TYPE (LdDataItem, ld_data_item, LD, DATA_ITEM, GObject)

LD_EXPORT gpointer ld_data_item_get_data (LdDataItem *self);

G_END_DECLS
