/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The changed words of rows, worked out when first asked for: at once for ordinary lines, in a
 * thread for long ones. Used from the main thread. */

#include "ld-rows.h"

typedef struct _LdHighlights LdHighlights;

typedef void (*LdHighlightsArrivedFunc) (gpointer user_data);

LdHighlights *ld_highlights_new (LdRows *rows, LdHighlightsArrivedFunc arrived, gpointer user_data);
void ld_highlights_free (LdHighlights *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdHighlights, ld_highlights_free)

/* The LdSpans of one side of a changed row, valid until another row is asked for. NULL while they
 * are on their way. */
const GArray *ld_highlights_get (LdHighlights *self, guint row, LdSide side);
