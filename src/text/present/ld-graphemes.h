/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The boundaries of what a reader takes for one character. ICU is asked only where one of the two
 * neighbours can combine, so most lines never load its rules. */

#include "ld-rules.h"

#include <unicode/ubrk.h>

/* Start with { line, length }. */
typedef struct
{
  const char *line;
  guint length;
  UBreakIterator *iterator;
} LdGraphemes;

void ld_graphemes_clear (LdGraphemes *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdGraphemes, ld_graphemes_clear)

/* Returns the end of the cluster that goes on from the character at @at, and that character. */
guint ld_graphemes_next (LdGraphemes *self, guint at, gunichar *first);

/* Returns the least span of whole clusters that holds @span. */
LdSpan ld_graphemes_widen (LdGraphemes *self, LdSpan span);
