/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-list-model.h"
#include "ld-selection.h"

G_BEGIN_DECLS

#define LD_TYPE_LIST_VIEW (ld_list_view_get_type ())

LD_EXPORT
G_DECLARE_FINAL_TYPE (LdListView, ld_list_view, LD, LIST_VIEW, GtkWidget)

LD_EXPORT GtkWidget *
ld_list_view_new (GType item_type, const char *key_property, GtkListItemFactory *factory);
LD_EXPORT GtkWidget *ld_list_view_new_for_model (LdListModel *model, GtkListItemFactory *factory);

LD_EXPORT void ld_list_view_set_list (LdListView *self, GPtrArray *list);
LD_EXPORT void ld_list_view_set_items (LdListView *self, gpointer const *items, guint n_items);

LD_EXPORT gpointer ld_list_view_get_selected_item (LdListView *self);
LD_EXPORT GPtrArray *ld_list_view_dup_selected_items (LdListView *self);

LD_EXPORT GtkListItemFactory *ld_list_view_get_factory (LdListView *self);
LD_EXPORT void ld_list_view_set_factory (LdListView *self, GtkListItemFactory *factory);
LD_EXPORT GtkSelectionMode ld_list_view_get_selection_mode (LdListView *self);
LD_EXPORT void ld_list_view_set_selection_mode (LdListView *self, GtkSelectionMode mode);

LD_EXPORT LdListModel *ld_list_view_get_model (LdListView *self);
LD_EXPORT LdSelection *ld_list_view_get_selection (LdListView *self);
LD_EXPORT GtkListView *ld_list_view_get_inner_view (LdListView *self);

G_END_DECLS
