/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-tokens.h"

#include "ld-char.h"

#include <unicode/uchar.h>
#include <xxhash.h>

/* In clusters. What is longer is data rather than a word, and marking all of it would hide the
 * place of a change. A SHA-256 sum is still one word. */
#define LONGEST_WORD 64

#define FOLDING_RULES (LD_RULE_IGNORE_CASE | LD_RULE_IGNORE_NORMALIZATION)
#define SPACE_RULES                                                                                \
  (LD_RULE_IGNORE_SPACE_CHANGE | LD_RULE_IGNORE_ALL_SPACE | LD_RULE_IGNORE_TRAILING_SPACE)

void
ld_tokens_init (LdTokens *self, const char *line, gsize length, const LdRules *rules)
{
  *self = (LdTokens){
    .graphemes = { line, length },
    .flags = ld_rules_get_flags (rules),
    .ignored = g_array_new (FALSE, FALSE, sizeof (LdSpan)),
  };
  ld_rules_find_ignored_text (rules, line, length, self->ignored);
}

void
ld_tokens_clear (LdTokens *self)
{
  ld_graphemes_clear (&self->graphemes);
  g_clear_pointer (&self->ignored, g_array_unref);
  g_clear_pointer (&self->tokens, g_free);
  g_clear_pointer (&self->ids, g_free);
}

guint
ld_tokens_find_ignored (const LdTokens *self, guint at)
{
  guint low = 0;

  for (guint high = self->ignored->len; low < high;)
    {
      guint middle = low + (high - low) / 2;

      if (g_array_index (self->ignored, LdSpan, middle).end <= at)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

static LdTokenKind
classify_ascii (char c)
{
  if (g_ascii_isalnum (c) || c == '_')
    return LD_TOKEN_WORD;
  return ld_char_is_space (c) ? LD_TOKEN_SPACE : LD_TOKEN_SIGN;
}

static LdTokenKind
classify (gunichar c)
{
  int breaking;

  if (c < 0x80)
    return classify_ascii (c);
  if (ld_char_is_space (c))
    return LD_TOKEN_SPACE;
  if (c >= LD_CHAR_STRAY || !u_isalnum (c))
    return LD_TOKEN_SIGN;

  breaking = u_getIntPropertyValue (c, UCHAR_LINE_BREAK);
  if (breaking == U_LB_IDEOGRAPHIC || breaking == U_LB_CONDITIONAL_JAPANESE_STARTER ||
      breaking == U_LB_COMPLEX_CONTEXT)
    return LD_TOKEN_LETTER;
  return LD_TOKEN_WORD;
}

static inline LdToken
read_cluster (LdTokens *self, guint at)
{
  const char *line = self->graphemes.line;
  LdToken cluster = { { at, at + 1 } };
  gunichar c;

  if (at + 1 < self->graphemes.length && ((line[at] | line[at + 1]) & 0x80) == 0)
    {
      cluster.kind = classify_ascii (line[at]);
      return cluster;
    }

  cluster.span.end = ld_graphemes_next (&self->graphemes, at, &c);
  cluster.kind = classify (c);

  /* A space that carries an accent is no white space. */
  if (cluster.kind == LD_TOKEN_SPACE && cluster.span.end > at + g_unichar_to_utf8 (c, NULL))
    cluster.kind = LD_TOKEN_SIGN;
  return cluster;
}

static void
join_last (LdTokens *self, guint count)
{
  self->tokens[self->n_tokens - count].span.end = self->tokens[self->n_tokens - 1].span.end;
  self->n_tokens -= count - 1;
}

/* The last @count tokens are the clusters of one word. */
static void
end_word (LdTokens *self, guint count)
{
  if (count > LONGEST_WORD)
    for (guint i = self->n_tokens - count; i < self->n_tokens; i++)
      self->tokens[i].kind = LD_TOKEN_LETTER;
  else if (count > 1)
    join_last (self, count);
}

/* Returns where the last cluster ends, which may be past @end. */
static guint
read_stretch (LdTokens *self, guint at, guint end)
{
  guint in_word = 0;

  while (at < end)
    {
      LdToken cluster = read_cluster (self, at);

      at = cluster.span.end;
      if (cluster.kind == LD_TOKEN_WORD)
        in_word++;
      else
        {
          end_word (self, in_word);
          in_word = 0;
        }

      if (cluster.kind == LD_TOKEN_SPACE && (self->flags & LD_RULE_IGNORE_ALL_SPACE))
        continue;
      self->tokens[self->n_tokens++] = cluster;
      if (cluster.kind == LD_TOKEN_SPACE && self->n_tokens > 1 &&
          self->tokens[self->n_tokens - 2].kind == LD_TOKEN_SPACE)
        join_last (self, 2);
    }
  end_word (self, in_word);
  return at;
}

static void
append_folded (GString *key, const char *bytes, gsize length, LdRuleFlags flags)
{
  g_autofree char *normal = NULL;
  g_autofree char *folded = NULL;

  if (flags & LD_RULE_IGNORE_NORMALIZATION)
    normal = g_utf8_normalize (bytes, length, G_NORMALIZE_NFD);
  if (flags & LD_RULE_IGNORE_CASE)
    folded = normal != NULL ? g_utf8_casefold (normal, -1) : g_utf8_casefold (bytes, length);
  g_string_append (key, folded != NULL ? folded : normal);
}

void
ld_tokens_append_key (const LdTokens *self, guint first, guint end, GString *key)
{
  for (const LdToken *token = self->tokens + first; token < self->tokens + end; token++)
    {
      const char *bytes = self->graphemes.line + token->span.start;
      gsize length = token->span.end - token->span.start;
      gsize n_ascii = 0;

      while (n_ascii < length && (bytes[n_ascii] & 0x80) == 0)
        n_ascii++;

      if (token->kind == LD_TOKEN_SPACE && (self->flags & LD_RULE_IGNORE_SPACE_CHANGE))
        g_string_append_c (key, ' ');
      else if (n_ascii == length && (self->flags & LD_RULE_IGNORE_CASE))
        for (gsize i = 0; i < length; i++)
          g_string_append_c (key, g_ascii_tolower (bytes[i]));
      else if (n_ascii < length && (self->flags & FOLDING_RULES) &&
               g_utf8_validate_len (bytes, length, NULL))
        append_folded (key, bytes, length, self->flags);
      else
        g_string_append_len (key, bytes, length);
    }
}

static void
hash_tokens (LdTokens *self)
{
  g_autoptr (GString) key = NULL;

  if (self->flags & (FOLDING_RULES | LD_RULE_IGNORE_SPACE_CHANGE))
    key = g_string_new (NULL);

  for (guint i = 0; i < self->n_tokens; i++)
    {
      LdSpan span = self->tokens[i].span;

      if (key != NULL)
        {
          ld_tokens_append_key (self, i, i + 1, g_string_truncate (key, 0));
          self->ids[i] = XXH3_64bits (key->str, key->len);
        }
      else
        self->ids[i] = XXH3_64bits (self->graphemes.line + span.start, span.end - span.start);
    }
}

void
ld_tokens_read (LdTokens *self, LdSpan span)
{
  guint next_ignored = ld_tokens_find_ignored (self, span.start);
  guint at = span.start;

  g_free (self->tokens);
  g_free (self->ids);
  self->tokens = g_new (LdToken, span.end - span.start + 1);
  self->ids = g_new (guint32, span.end - span.start + 1);
  self->n_tokens = 0;

  while (at < span.end)
    {
      LdSpan ignored = { span.end, span.end };

      if (next_ignored < self->ignored->len)
        ignored = g_array_index (self->ignored, LdSpan, next_ignored++);
      at = read_stretch (self, at, MIN (ignored.start, span.end));
      at = MAX (at, ignored.end);
    }

  if ((self->flags & SPACE_RULES) && at >= self->graphemes.length && self->n_tokens > 0 &&
      self->tokens[self->n_tokens - 1].kind == LD_TOKEN_SPACE)
    self->n_tokens--;
  hash_tokens (self);
}
