/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The edits that the window makes from rows. Each returns NULL if it would change nothing. */

#include "ld-edit.h"
#include "ld-excerpt.h"
#include "ld-rows.h"

typedef enum
{
  LD_MERGE_REPLACE,
  LD_MERGE_ABOVE, /* keeps the target's lines, and puts the copy before them */
  LD_MERGE_BELOW,
} LdMergeMode;

/* Copies the other side's lines in @range to @target. */
LdEdit *ld_merge_copy (const LdRows *rows, LdRange range, LdSide target, LdMergeMode mode);

LdEdit *ld_merge_delete (const LdRows *rows, LdRange lines, LdSide target);

/* Deletes the text between two places, joining what is left of their lines. */
LdEdit *ld_merge_delete_text (const LdText *text, LdPlace start, LdPlace end);
