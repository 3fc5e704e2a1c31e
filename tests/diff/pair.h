/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Pairs of lists and the properties that every diff of them must have, for tests and fuzzer. */

#include "ld-engine.h"

typedef struct
{
  GArray *old_ids; /* guint32 */
  GArray *new_ids;
} Pair;

Pair *pair_new (void);

/* Equal words of the two sentences get equal ids. */
Pair *pair_new_from_words (const char *old_words, const char *new_words);

/* Unrelated lists of the given lengths, drawn from @n_values values. */
Pair *pair_new_unrelated (GRand *rand, guint n_old, guint n_new, guint n_values);

/* One of many shapes: empty, all different, few values, shuffled, edited, with moved blocks. */
Pair *pair_new_random (GRand *rand, guint max_length);

void pair_free (Pair *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Pair, pair_free)

void list_add (GArray *list, guint32 id);
LdIds pair_get_ids (const Pair *self);

/* The length of the longest common subsequence, by a plain table that shares no code with src/. */
guint pair_ask_oracle (const Pair *self);

/* Asserts that the kept items are the same on both sides, and returns how many there are. */
guint pair_check_marks (const Pair *self, const LdMarks *marks);

/* Runs @algorithm, checks its marks, and returns how many items it keeps. */
guint pair_count_kept (const Pair *self, LdAlgorithm algorithm);

/* Through LdDiff, for each algorithm: the changes are well formed, they apply and reverse, and
 * those of the exact algorithms are as short as the oracle's. */
void pair_check_algorithms (const Pair *self);

/* Dividing at anchors still keeps @best items. Returns how many need no further comparing. */
guint pair_check_anchors (const Pair *self, guint best);

/* The methods that "auto" keeps for large inputs, forced: Wu's search, anchors, the bit-parallel
 * table with every kernel, and the way out past the budget. */
void pair_check_methods (const Pair *self);
