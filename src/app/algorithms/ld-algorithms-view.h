/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Shows what each algorithm makes of a comparison. It computes only while it is mapped.
 *
 * Signals: "algorithm-chosen" (LdAlgorithm); "change-chosen" (guint), with an index into the
 * comparison's changes. */

#include "ld-comparison.h"

#include <adwaita.h>

#define LD_TYPE_ALGORITHMS_VIEW (ld_algorithms_view_get_type ())
G_DECLARE_FINAL_TYPE (LdAlgorithmsView, ld_algorithms_view, LD, ALGORITHMS_VIEW, AdwBin)

/* The comparison that the panes show, or NULL. Its algorithm is the chosen one. */
void ld_algorithms_view_set_comparison (LdAlgorithmsView *self, LdComparison *comparison);
