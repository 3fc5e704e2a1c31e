/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The changed words of one change, for formats that write all its old lines before the new ones. */

#include "ld-comparison.h"

typedef struct _LdChangeSpans LdChangeSpans;

LdChangeSpans *ld_change_spans_new (void);
void ld_change_spans_free (LdChangeSpans *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdChangeSpans, ld_change_spans_free)

/* Forgets the change before. */
void
ld_change_spans_find (LdChangeSpans *self, const LdComparison *comparison, const LdChange *change);

/* Gives none for a @line outside the change. */
const LdSpan *
ld_change_spans_get (const LdChangeSpans *self, LdSide side, guint line, guint *n_spans);
