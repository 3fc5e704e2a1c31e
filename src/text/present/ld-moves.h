/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-comparison.h"

/* Lines that were removed in one change and added, equal, in another. */
typedef struct
{
  guint start[2]; /* by LdSide */
  guint n_lines;
} LdMove;

/* Returns an array of LdMove, ordered by old line. No line is in two moves. */
GArray *ld_moves_find (const LdComparison *comparison);
