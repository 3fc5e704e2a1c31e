/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A line on its way through a text widget, which holds neither NULs, strays nor megabytes. Whatever
 * the user does not touch comes back byte for byte. */

#include "ld-edit.h"
#include "ld-excerpt.h"

typedef struct _LdDraft LdDraft;

/* @length may be 0, for a new line. Of a very long line only the part around @caret is offered. */
LdDraft *ld_draft_new (const char *line, gsize length, guint caret);
void ld_draft_free (LdDraft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdDraft, ld_draft_free)

/* Valid UTF-8 for the widget. */
const char *ld_draft_get_offer (const LdDraft *self);

/* Where @offset of the line is in the offer, in characters. */
guint ld_draft_count_chars (const LdDraft *self, guint offset);

gboolean ld_draft_is_of (const LdDraft *self, const LdText *text, guint line);

/* The edit that puts the line, with @typed for the offer, in place of @removed lines. */
LdEdit *ld_draft_finish (
    const LdDraft *self, const char *typed, const LdText *target, guint start, guint removed);
