/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-macros.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define LD_TYPE_SELECTION (ld_selection_get_type ())

LD_EXPORT
G_DECLARE_FINAL_TYPE (LdSelection, ld_selection, LD, SELECTION, GObject)

LD_EXPORT LdSelection *ld_selection_new (GListModel *model, GtkSelectionMode mode);

LD_EXPORT GListModel *ld_selection_get_model (LdSelection *self);
LD_EXPORT void ld_selection_set_model (LdSelection *self, GListModel *model);
LD_EXPORT GtkSelectionMode ld_selection_get_mode (LdSelection *self);
LD_EXPORT void ld_selection_set_mode (LdSelection *self, GtkSelectionMode mode);

LD_EXPORT guint ld_selection_get_selected (LdSelection *self);
LD_EXPORT gpointer ld_selection_get_selected_item (LdSelection *self);
LD_EXPORT GPtrArray *ld_selection_dup_selected_items (LdSelection *self);

G_END_DECLS
