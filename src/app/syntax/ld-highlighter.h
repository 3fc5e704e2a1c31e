/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Drives GtkSourceView's highlighting in small steps. Its buffer is never shown, and holds the text
 * only up to the last line that was asked for: the library analyses all that a buffer has. */

#include "ld-syntax.h"

#include <gtksourceview/gtksource.h>

typedef struct _LdHighlighter LdHighlighter;

LdHighlighter *ld_highlighter_new (GtkSourceLanguage *language, LdText *text);
void ld_highlighter_free (LdHighlighter *self);

/* Keeps the analysis of the lines before the first that differs. */
void ld_highlighter_set_text (LdHighlighter *self, LdText *text);
void ld_highlighter_set_scheme (LdHighlighter *self, GtkSourceStyleScheme *scheme);

/* Returns the LdSyntaxRuns of @line, or NULL after taking one step towards them. */
GArray *ld_highlighter_step (LdHighlighter *self, guint line);
