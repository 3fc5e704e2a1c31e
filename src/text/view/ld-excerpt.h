/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Parts of a text as the valid UTF-8 that the clipboard and text widgets need. */

#include "ld-rules.h"
#include "ld-text.h"

typedef struct
{
  guint line; /* may be one past the last, with offset 0 */
  guint offset;
} LdPlace;

int ld_place_compare (LdPlace a, LdPlace b);

/* The text between two places, with its own line endings. NULs and strays, which a clipboard cannot
 * hold, are written as their escapes. */
char *ld_excerpt_dup (const LdText *text, LdPlace start, LdPlace end);

/* The word, or the run of spaces or signs, at a place. */
LdSpan ld_excerpt_find_word (const LdText *text, LdPlace place);

/* The start of the character that holds the byte at @offset, as far as UTF-8 tells. */
guint ld_excerpt_snap (const char *line, gsize length, gsize offset);
