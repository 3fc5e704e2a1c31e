/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-algorithm.h"
#include "ld-answer.h"
#include "ld-change.h"
#include "ld-error.h"
#include "ld-item-funcs.h"

#include <gio/gio.h>

G_BEGIN_DECLS

#define LD_TYPE_DIFF (ld_diff_get_type ())

LD_EXPORT
G_DECLARE_FINAL_TYPE (LdDiff, ld_diff, LD, DIFF, GObject)

LD_EXPORT LdDiff *ld_diff_new (GPtrArray *old_list,
                               GPtrArray *new_list,
                               LdAlgorithm algorithm,
                               LdHashFunc hash,
                               LdEqualFunc equal,
                               gpointer user_data,
                               GCancellable *cancellable,
                               GError **error);
LD_EXPORT LdDiff *ld_diff_new_custom (GPtrArray *old_list,
                                      GPtrArray *new_list,
                                      LdAlgorithmFunc algorithm,
                                      LdHashFunc hash,
                                      LdEqualFunc equal,
                                      gpointer user_data,
                                      GCancellable *cancellable,
                                      GError **error);

LD_EXPORT GPtrArray *ld_diff_get_old_list (LdDiff *self);
LD_EXPORT GPtrArray *ld_diff_get_new_list (LdDiff *self);
LD_EXPORT const LdChange *ld_diff_get_changes (LdDiff *self, guint *n_changes);
LD_EXPORT gboolean ld_diff_is_minimal (LdDiff *self);

LD_EXPORT GPtrArray *ld_diff_apply (LdDiff *self, GPtrArray *list, GError **error);
LD_EXPORT LdDiff *ld_diff_reverse (LdDiff *self);

/* For language bindings, which can pass neither a GPtrArray nor one datum for two functions. */

LD_EXPORT LdDiff *ld_diff_new_for_objects (GObject **old_items,
                                           guint n_old,
                                           GObject **new_items,
                                           guint n_new,
                                           LdAlgorithm algorithm,
                                           LdHashFunc hash,
                                           gpointer hash_data,
                                           LdEqualFunc equal,
                                           gpointer equal_data,
                                           GDestroyNotify equal_destroy,
                                           GCancellable *cancellable,
                                           GError **error);
LD_EXPORT LdDiff *ld_diff_new_custom_for_objects (GObject **old_items,
                                                  guint n_old,
                                                  GObject **new_items,
                                                  guint n_new,
                                                  LdAlgorithmFunc algorithm,
                                                  gpointer algorithm_data,
                                                  LdHashFunc hash,
                                                  gpointer hash_data,
                                                  LdEqualFunc equal,
                                                  gpointer equal_data,
                                                  GDestroyNotify equal_destroy,
                                                  GCancellable *cancellable,
                                                  GError **error);
LD_EXPORT GPtrArray *
ld_diff_apply_to_objects (LdDiff *self, GObject **items, guint n_items, GError **error);

G_END_DECLS
