/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A reversible replacement of whole lines in one text. It holds only the lines concerned. New
 * lines get the target's line ending; every other byte stays. */

#include "ld-change.h"
#include "ld-text.h"

typedef struct _LdEdit LdEdit;

/* Replaces @removed lines of @target by @added lines of @source. With no lines added, @source
 * may be NULL. When both ranges reach the end, the final newline or its lack is copied too. */
LdEdit *ld_edit_new_copy (const LdText *target,
                          guint start,
                          guint removed,
                          const LdText *source,
                          guint source_start,
                          guint added);

/* Several copies as one edit. The old side of @changes is @target, the new side @source; they are
 * in order and do not overlap. @with_endings lets the lines keep their own LF or CRLF. */
LdEdit *ld_edit_new_merge (const LdText *target,
                           const LdText *source,
                           const LdChange *changes,
                           guint n_changes,
                           gboolean with_endings);

/* Replaces @removed lines by @typed (see ld-char.h), in which "\n" separates lines: "" is one
 * empty line. */
LdEdit *ld_edit_new_typed (
    const LdText *target, guint start, guint removed, const char *typed, gsize length);

void ld_edit_free (LdEdit *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdEdit, ld_edit_free)

guint ld_edit_get_start (const LdEdit *self);

/* Fails only where the result would pass the size limits or the memory; reverting, only the latter.
 */
LdText *ld_edit_apply (const LdEdit *self, const LdText *before, GError **error);
LdText *ld_edit_revert (const LdEdit *self, const LdText *after);
