/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Lines in, ids out. For this folder alone. */

#include "ld-engine.h"
#include "ld-rules.h"
#include "ld-text-private.h"

/* Gives equal ids to lines with equal bytes, counting up in order of first appearance. One block
 * holds both lists: the caller frees old_ids. */
gboolean
ld_line_ids_intern (const LdLines lines[2], LdIds *ids, GCancellable *cancellable, GError **error);

/* The same for lines that are equal under @rules. */
gboolean ld_line_ids_find (LdText *const texts[2],
                           const LdRules *rules,
                           LdIds *ids,
                           GCancellable *cancellable,
                           GError **error);
