/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-align.h"

/* Appends the LdSpans that differ between two facing lines, in order, on grapheme boundaries.
 * A line that faces a gap has none. The work is bounded for lines of any length. */
void ld_words_mark (const LdComparison *comparison,
                    LdLinePair pair,
                    GArray *old_spans,
                    GArray *new_spans);
