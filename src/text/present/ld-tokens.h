/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Cuts a line into the pieces that are marked or left as a whole. */

#include "ld-graphemes.h"

typedef enum
{
  LD_TOKEN_SPACE,  /* a run of white space */
  LD_TOKEN_SIGN,   /* one cluster that is no letter */
  LD_TOKEN_LETTER, /* one cluster of a very long word, or of a script without spaces */
  LD_TOKEN_WORD,
} LdTokenKind;

typedef struct
{
  LdSpan span;
  LdTokenKind kind;
} LdToken;

typedef struct
{
  LdGraphemes graphemes;
  LdRuleFlags flags;
  GArray *ignored; /* LdSpan: text that the rules ignore, which gives no tokens */
  LdToken *tokens;
  guint32 *ids; /* hashes, equal for tokens that are equal under the rules */
  guint n_tokens;
} LdTokens;

void ld_tokens_init (LdTokens *self, const char *line, gsize length, const LdRules *rules);
void ld_tokens_clear (LdTokens *self);

/* Replaces the tokens by those of @span. */
void ld_tokens_read (LdTokens *self, LdSpan span);

/* Appends the tokens from @first up to @end, in the form in which the rules compare them. */
void ld_tokens_append_key (const LdTokens *self, guint first, guint end, GString *key);

/* Returns the index of the first ignored span that ends after @at. */
guint ld_tokens_find_ignored (const LdTokens *self, guint at);
