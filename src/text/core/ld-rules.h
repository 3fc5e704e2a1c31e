/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What counts as a difference. Immutable, so any thread may use it. */

#include <glib.h>

typedef enum
{
  LD_RULE_IGNORE_CASE = 1 << 0,
  LD_RULE_IGNORE_SPACE_CHANGE = 1 << 1,
  LD_RULE_IGNORE_ALL_SPACE = 1 << 2,
  LD_RULE_IGNORE_TRAILING_SPACE = 1 << 3,
  LD_RULE_IGNORE_BLANK_LINES = 1 << 4,
  LD_RULE_IGNORE_NORMALIZATION = 1 << 5,
  LD_RULE_COUNT_ENDINGS = 1 << 6,
} LdRuleFlags;

typedef struct _LdRules LdRules;

/* @line_patterns match lines to ignore, @text_patterns text to ignore within lines. Each is
 * NULL-terminated, or NULL. */
LdRules *ld_rules_new (LdRuleFlags flags,
                       const char *const *line_patterns,
                       const char *const *text_patterns,
                       GError **error);
LdRules *ld_rules_ref (LdRules *self);
void ld_rules_unref (LdRules *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdRules, ld_rules_unref)

LdRuleFlags ld_rules_get_flags (const LdRules *self);

/* Bytes [start, end) of a line. */
typedef struct
{
  guint start;
  guint end;
} LdSpan;

/* Appends the LdSpans of @line that the text patterns match, in order and not overlapping. */
void
ld_rules_find_ignored_text (const LdRules *self, const char *line, gsize length, GArray *spans);
