/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The rules at work, for this folder alone. */

#include "ld-rules.h"

#define LD_RULES_OF_SPACE                                                                          \
  (LD_RULE_IGNORE_SPACE_CHANGE | LD_RULE_IGNORE_ALL_SPACE | LD_RULE_IGNORE_TRAILING_SPACE)

/* Whether lines that differ before their endings can be equal. */
gboolean ld_rules_fold_lines (const LdRules *self);

/* Makes keys: lines are equal under the rules when their keys are. One for each thread. */
typedef struct _LdFolder LdFolder;

LdFolder *ld_folder_new (const LdRules *rules);
void ld_folder_free (LdFolder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdFolder, ld_folder_free)

/* Replaces @length by the key's. The key lasts until the next call. */
const char *ld_folder_fold (LdFolder *self, const char *line, gsize *length);

/* Whether any line can be ignored, and whether this one is. */
gboolean ld_rules_ignore_lines (const LdRules *self);
gboolean ld_rules_ignore_line (const LdRules *self, const char *line, gsize length);

gboolean ld_rules_ignore_text (const LdRules *self);
