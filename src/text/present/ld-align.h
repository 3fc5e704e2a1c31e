/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-comparison.h"

#define LD_NO_LINE G_MAXUINT32

/* Lines that face each other, by LdSide; LD_NO_LINE is a gap. */
typedef struct
{
  guint32 line[2];
} LdLinePair;

/* Appends an LdLinePair for each row of @change, in order, so that similar lines face each other.
 * The work is linear in the size of the change. */
void ld_align_change (const LdComparison *comparison, const LdChange *change, GArray *pairs);
