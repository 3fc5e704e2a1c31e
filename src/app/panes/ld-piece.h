/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A stretch of a line, shaped to stand on one line of the screen. Offsets are those of the whole
 * line; x counts from the piece's left edge. */

#include "ld-look.h"
#include "ld-syntax.h"

typedef struct _LdPiece LdPiece;

/* @runs are the LdSyntaxRuns of the whole line. */
LdPiece *ld_piece_new (const LdLook *look, const char *line, LdSpan span, const GArray *runs);
void ld_piece_free (LdPiece *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdPiece, ld_piece_free)

/* Narrows the glyphs if they need more than @width. */
void ld_piece_squeeze (LdPiece *self, double width);
double ld_piece_get_width (const LdPiece *self);

/* Appends the offsets (guint) at which it would start a new line to fit @width. */
void ld_piece_find_breaks (LdPiece *self, int width, GArray *offsets);

guint ld_piece_get_offset_at (const LdPiece *self, double x);
double ld_piece_get_x (const LdPiece *self, guint offset);

/* Appends the graphene_rect_t boxes that cover @span: several, where scripts change direction. */
void ld_piece_get_boxes (const LdPiece *self, LdSpan span, GArray *boxes);

void ld_piece_draw (const LdPiece *self, GtkSnapshot *snapshot);
