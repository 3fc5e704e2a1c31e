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

#define LD_TYPE_SYNTAX (ld_syntax_get_type ())
G_DECLARE_FINAL_TYPE (LdSyntax, ld_syntax, LD, SYNTAX, GObject)

LdSyntax *ld_syntax_new (void);

/* @name chooses the language. A NULL @text, or one past the size limit, has no colours. */
void ld_syntax_set_text (LdSyntax *self, LdText *text, const char *name);

/* A GtkSourceView scheme id; its light or dark variant is used, as @dark says. */
void ld_syntax_set_scheme (LdSyntax *self, const char *id, gboolean dark);

/* Appends the LdSyntaxRuns known for @line, in order. Never blocks. */
void ld_syntax_get_runs (LdSyntax *self, guint line, GArray *runs);
