/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-macros.h"

#include <gio/gio.h>

G_BEGIN_DECLS

#define LD_TYPE_ANSWER (ld_answer_get_type ())

LD_EXPORT
G_DECLARE_FINAL_TYPE (LdAnswer, ld_answer, LD, ANSWER, GObject)

/**
 * LdAlgorithmFunc:
 * @answer: takes the items that stay
 * @old_ids: (array length=n_old): a number for each old item; equal items have equal numbers
 * @n_old: the length of the old list
 * @new_ids: (array length=n_new): the same for the new list
 * @n_new: the length of the new list
 * @cancellable: (nullable): once this is cancelled the function may return at any point
 * @user_data: (closure): the data given with the function
 *
 * A diff algorithm of your own, for [ctor@Diff.new_custom].
 *
 * It calls [method@Answer.keep] for what the lists have in common, from their start to their end.
 * Whatever it does not keep is removed or added.
 */
typedef void (*LdAlgorithmFunc) (LdAnswer *answer,
                                 const guint32 *old_ids,
                                 guint n_old,
                                 const guint32 *new_ids,
                                 guint n_new,
                                 GCancellable *cancellable,
                                 gpointer user_data);

LD_EXPORT void ld_answer_keep (LdAnswer *self, guint old_start, guint new_start, guint length);

G_END_DECLS
