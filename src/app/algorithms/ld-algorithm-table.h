/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A row of figures for each algorithm. Signal: "algorithm-chosen" (LdAlgorithm). */

#include "ld-trials.h"

#include <adwaita.h>

#define LD_TYPE_ALGORITHM_TABLE (ld_algorithm_table_get_type ())
G_DECLARE_FINAL_TYPE (LdAlgorithmTable, ld_algorithm_table, LD, ALGORITHM_TABLE, AdwBin)

/* Both are NULL or neither. */
void ld_algorithm_table_update (LdAlgorithmTable *self, LdComparison *comparison, LdTrials *trials);
