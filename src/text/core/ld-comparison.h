/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The differences between two texts. Immutable, so any thread may read it. */

#include "ld-engine.h"
#include "ld-rules.h"
#include "ld-text.h"

typedef enum
{
  LD_NOTICE_ENCODING,
  LD_NOTICE_ENCODING_GUESSED,
  LD_NOTICE_BOM,
  LD_NOTICE_LINE_ENDINGS,
  LD_NOTICE_FINAL_NEWLINE,
  LD_NOTICE_STRAY_BYTES,
  LD_NOTICE_BINARY,
  LD_NOTICE_NOT_MINIMAL, /* auto ran out of its budget */
} LdNoticeKind;

typedef struct
{
  LdNoticeKind kind;
  char *message; /* translated plain text; says "old file" and "new file" */
} LdNotice;

typedef enum
{
  LD_VERDICT_IDENTICAL, /* equal bytes */
  LD_VERDICT_IGNORED,   /* they differ only in what the rules ignore */
  LD_VERDICT_SAME_TEXT, /* no changed line, but another encoding, BOM or line ending */
  LD_VERDICT_DIFFERENT,
} LdVerdict;

typedef struct _LdComparison LdComparison;

/* @rules may be NULL. A last line without a newline differs from the same line with one. */
LdComparison *ld_comparison_new (LdText *old_text,
                                 LdText *new_text,
                                 LdRules *rules,
                                 LdAlgorithm algorithm,
                                 GCancellable *cancellable,
                                 GError **error);
LdComparison *ld_comparison_ref (LdComparison *self);
void ld_comparison_unref (LdComparison *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdComparison, ld_comparison_unref)

LdText *ld_comparison_get_text (const LdComparison *self, LdSide side);

/* Never NULL. */
LdRules *ld_comparison_get_rules (const LdComparison *self);
LdAlgorithm ld_comparison_get_algorithm (const LdComparison *self);
LdVerdict ld_comparison_get_verdict (const LdComparison *self);
gboolean ld_comparison_is_minimal (const LdComparison *self);

/* An id for every line; lines that are equal under the rules have equal ids. */
const LdIds *ld_comparison_get_ids (const LdComparison *self);

/* Includes the changes that consist only of ignored lines. */
const LdChange *ld_comparison_get_changes (const LdComparison *self, guint *n_changes);
gboolean ld_comparison_is_change_ignored (const LdComparison *self, guint index);

const LdNotice *ld_comparison_get_notices (const LdComparison *self, guint *n_notices);
