/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Which unchanged rows are hidden. Opened stretches are remembered by their lines' serials, so they
 * stay open through reloads and edits. */

#include "ld-rows.h"

/* Unchanged rows that stay visible around a change. */
#define LD_FOLD_CONTEXT 3

typedef struct _LdFolds LdFolds;

LdFolds *ld_folds_new (void);
void ld_folds_free (LdFolds *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdFolds, ld_folds_free)

void ld_folds_open (LdFolds *self, const LdRows *rows, LdRange range);

/* Opens @row and its context. */
void ld_folds_open_around (LdFolds *self, const LdRows *rows, guint row);

/* Returns the LdRanges of hidden rows, in order. */
GArray *ld_folds_list (const LdFolds *self, const LdRows *rows);
