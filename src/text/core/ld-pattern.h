/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A regular expression, for this folder alone. Any thread may use it. */

#include "ld-rules.h"

typedef struct _LdPattern LdPattern;

LdPattern *ld_pattern_new (const char *source, GError **error);
void ld_pattern_free (LdPattern *self);

/* @line is UTF-8, with or without NULs. A search that backtracks without end finds nothing, so that
 * no difference is hidden by it. */
gboolean ld_pattern_matches (const LdPattern *self, const char *line, gsize length);

/* Appends an LdSpan for each match that is not empty. */
void ld_pattern_find_all (const LdPattern *self, const char *line, gsize length, GArray *spans);
