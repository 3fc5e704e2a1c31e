/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Quick estimates of which lines resemble each other. */

#include "ld-align.h"

#define LD_SKETCH_WORDS 8

/* One bit for each run of three characters in a line, less white space and ASCII case. */
typedef struct
{
  guint64 bits[LD_SKETCH_WORDS];
  guint n_set;
} LdSketch;

void ld_sketch_init (LdSketch *sketch, const LdText *text, guint line);

/* Returns 0 for lines that are not alike; more for closer and for longer ones, below 2^15. */
guint ld_sketch_compare (const LdSketch *a, const LdSketch *b);

/* Returns LdLinePairs of @change, ascending on both sides, whose lines are alike and share a word
 * that no other line of the change has. */
GArray *ld_likeness_find_anchors (const LdText *texts[2], const LdChange *change);
