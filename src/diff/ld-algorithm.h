/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-macros.h"

#include <glib-object.h>

G_BEGIN_DECLS

#define LD_TYPE_ALGORITHM (ld_algorithm_get_type ())

/**
 * LdAlgorithm:
 * @LD_ALGORITHM_AUTO: a shortest script, by whichever exact method suits the input; past a work
 *   budget, a longer one
 * @LD_ALGORITHM_MYERS: Myers' greedy O(ND) search in linear space; exact
 * @LD_ALGORITHM_LCS: the textbook recurrence; exact, quadratic
 * @LD_ALGORITHM_HUNT: Hunt and Szymanski's match lists; exact
 * @LD_ALGORITHM_EASY: Easy Diff's scored hits; exact, quadratic
 * @LD_ALGORITHM_ITERATIVE: two cursors that wait for each other
 * @LD_ALGORITHM_SIMPLE: items numbered by first position, after JRCS SimpleDiff
 * @LD_ALGORITHM_PATIENCE: anchors on items that are unique in both lists
 * @LD_ALGORITHM_HISTOGRAM: anchors on the rarest items
 *
 * A way to find what two lists have in common.
 *
 * An exact algorithm removes and adds as few items as possible. The quadratic ones refuse long
 * lists with `LD_ERROR_TOO_LARGE`. If in doubt, take `LD_ALGORITHM_AUTO`.
 */
typedef enum
{
  LD_ALGORITHM_AUTO,
  LD_ALGORITHM_MYERS,
  LD_ALGORITHM_LCS,
  LD_ALGORITHM_HUNT,
  LD_ALGORITHM_EASY,
  LD_ALGORITHM_ITERATIVE,
  LD_ALGORITHM_SIMPLE,
  LD_ALGORITHM_PATIENCE,
  LD_ALGORITHM_HISTOGRAM,
} LdAlgorithm;

LD_EXPORT GType ld_algorithm_get_type (void);

G_END_DECLS
