/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-rules.h"
#include "ld-text.h"

typedef struct
{
  guint line;
  LdSpan span;
} LdMatch;

/* Returns the LdMatches of the literal @needle, in order and not overlapping, at most @limit.
 * Returns NULL when cancelled. */
GArray *ld_search_text (const LdText *text,
                        const char *needle,
                        gboolean match_case,
                        guint limit,
                        GCancellable *cancellable);
