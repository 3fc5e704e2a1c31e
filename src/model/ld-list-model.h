/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-algorithm.h"
#include "ld-item-funcs.h"

#include <gio/gio.h>

G_BEGIN_DECLS

#define LD_TYPE_MOVE_POLICY (ld_move_policy_get_type ())

/**
 * LdMovePolicy:
 * @LD_MOVE_POLICY_SPAN: one signal holds both places of a moved item, so that GTK's own
 *   selection models keep it selected
 * @LD_MOVE_POLICY_SPLIT: a move is a removal and an insertion, and no other row is touched;
 *   [class@Selection] follows the item
 *
 * How a model announces an item that has moved.
 */
typedef enum
{
  LD_MOVE_POLICY_SPAN,
  LD_MOVE_POLICY_SPLIT,
} LdMovePolicy;

LD_EXPORT GType ld_move_policy_get_type (void);

/**
 * LdKeyFunc:
 * @item: (type GObject) (transfer none): an item
 * @user_data: (closure): the data given with the function
 *
 * Names an item. Items with equal keys count as the same item.
 *
 * Returns: (transfer full) (nullable): the key
 */
typedef char *(*LdKeyFunc) (gpointer item, gpointer user_data);

/**
 * LdUpdateFunc:
 * @kept: (type GObject) (transfer none): the item that the model holds
 * @fresh: (type GObject) (transfer none): the item with the same key in the new list
 * @user_data: (closure): the data given with the function
 *
 * Brings @kept up to date with @fresh, or declines to. It must leave the key of @kept alone.
 *
 * Returns: `TRUE` if @kept is up to date now, `FALSE` to have @fresh replace it
 */
typedef gboolean (*LdUpdateFunc) (gpointer kept, gpointer fresh, gpointer user_data);

#define LD_TYPE_LIST_MODEL (ld_list_model_get_type ())

LD_EXPORT
G_DECLARE_FINAL_TYPE (LdListModel, ld_list_model, LD, LIST_MODEL, GObject)

LD_EXPORT LdListModel *ld_list_model_new (GType item_type, const char *key_property);
LD_EXPORT LdListModel *ld_list_model_new_for_strings (void);
LD_EXPORT LdListModel *ld_list_model_new_for_data (GBoxedCopyFunc copy_func,
                                                   GDestroyNotify free_func);

LD_EXPORT void ld_list_model_set_list (LdListModel *self, GPtrArray *list);
LD_EXPORT void ld_list_model_set_items (LdListModel *self, gpointer const *items, guint n_items);
LD_EXPORT void ld_list_model_set_strings (LdListModel *self, const char *const *strings);

LD_EXPORT void ld_list_model_set_list_async (LdListModel *self,
                                             GPtrArray *list,
                                             GCancellable *cancellable,
                                             GAsyncReadyCallback callback,
                                             gpointer user_data);
LD_EXPORT gboolean ld_list_model_set_list_finish (LdListModel *self,
                                                  GAsyncResult *result,
                                                  GError **error);
LD_EXPORT void ld_list_model_set_items_async (LdListModel *self,
                                              gpointer const *items,
                                              guint n_items,
                                              GCancellable *cancellable,
                                              GAsyncReadyCallback callback,
                                              gpointer user_data);
LD_EXPORT gboolean ld_list_model_set_items_finish (LdListModel *self,
                                                   GAsyncResult *result,
                                                   GError **error);

LD_EXPORT GListModel *ld_list_model_get_source (LdListModel *self);
LD_EXPORT void ld_list_model_set_source (LdListModel *self, GListModel *source);

LD_EXPORT gpointer ld_list_model_get_data (LdListModel *self, guint position);

LD_EXPORT const char *ld_list_model_get_key_property (LdListModel *self);
LD_EXPORT void ld_list_model_set_key_property (LdListModel *self, const char *key_property);
LD_EXPORT void ld_list_model_set_key_func (LdListModel *self,
                                           LdKeyFunc key_func,
                                           gpointer user_data,
                                           GDestroyNotify destroy);
LD_EXPORT void ld_list_model_set_identity_funcs (LdListModel *self,
                                                 LdHashFunc hash_func,
                                                 LdEqualFunc equal_func,
                                                 gpointer user_data,
                                                 GDestroyNotify destroy);
LD_EXPORT void ld_list_model_set_update_func (LdListModel *self,
                                              LdUpdateFunc update_func,
                                              gpointer user_data,
                                              GDestroyNotify destroy);

LD_EXPORT LdMovePolicy ld_list_model_get_move_policy (LdListModel *self);
LD_EXPORT void ld_list_model_set_move_policy (LdListModel *self, LdMovePolicy move_policy);
LD_EXPORT guint ld_list_model_get_max_signals (LdListModel *self);
LD_EXPORT void ld_list_model_set_max_signals (LdListModel *self, guint max_signals);
LD_EXPORT LdAlgorithm ld_list_model_get_algorithm (LdListModel *self);
LD_EXPORT void ld_list_model_set_algorithm (LdListModel *self, LdAlgorithm algorithm);

G_END_DECLS
