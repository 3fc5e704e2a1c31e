/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-diff.h"

/* All that the public constructors can ask for. */
typedef struct
{
  LdAlgorithm algorithm;
  LdAlgorithmFunc custom; /* if set, it stands in for @algorithm */
  gpointer custom_data;
  LdHashFunc hash;
  gpointer hash_data;
  LdEqualFunc equal;
  gpointer equal_data;
  GDestroyNotify equal_destroy;
} LdDiffRecipe;

/* Takes over the recipe's equal_data, also when it fails. */
LdDiff *ld_diff_new_from_recipe (GPtrArray *old_list,
                                 GPtrArray *new_list,
                                 const LdDiffRecipe *recipe,
                                 GCancellable *cancellable,
                                 GError **error);
