/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Syntax colours for one text, worked out in the background.
 *
 * Signal: "changed" when colours that were asked for have arrived, or the scheme has changed. */

#include "ld-rules.h"
#include "ld-text.h"

#include <gtk/gtk.h>

typedef struct
{
  LdSpan span;
  GdkRGBA color;
} LdSyntaxRun;

/* A larger text has no colours: reaching its end would take many seconds and much memory. */
#define LD_SYNTAX_MAX_BYTES (2 * 1024 * 1024)
#define LD_SYNTAX_MAX_LINES 50000

/* A longer line has no colours, since it cannot be analysed in slices. */
#define LD_SYNTAX_MAX_LINE_LENGTH 2000

#define LD_TYPE_SYNTAX (ld_syntax_get_type ())
G_DECLARE_FINAL_TYPE (LdSyntax, ld_syntax, LD, SYNTAX, GObject)

LdSyntax *ld_syntax_new (void);

/* @name chooses the language. A NULL @text, or one past the size limit, has no colours. */
void ld_syntax_set_text (LdSyntax *self, LdText *text, const char *name);

/* A GtkSourceView scheme id; its light or dark variant is used, as @dark says. */
void ld_syntax_set_scheme (LdSyntax *self, const char *id, gboolean dark);

/* Appends the LdSyntaxRuns known for @line, in order. Never blocks. Nothing is loaded or analysed
 * until a line is asked for, so ask while drawing, and the first frame does not wait. */
void ld_syntax_get_runs (LdSyntax *self, guint line, GArray *runs);

/* Whether lines that were asked for still wait for their colours. */
gboolean ld_syntax_is_busy (LdSyntax *self);
