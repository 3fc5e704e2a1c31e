/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One line of text on the screen. Of a long line only the pieces in view are ever shaped, so a line
 * of megabytes costs one pass over its bytes. */

#include "ld-piece.h"

typedef struct _LdLine LdLine;

/* The part of a line that is in view, in pixels from its start. Its corner is drawn at the origin.
 */
typedef struct
{
  double left, right;
  double top, bottom;
} LdSight;

typedef enum
{
  LD_MARK_FILL,
  LD_MARK_OUTLINE,
  LD_MARK_BLANKS, /* signs for the characters that print as nothing */
} LdMarkStyle;

/* @text must outlast it. It takes over @runs. @wrap_width is 0 for no wrapping. */
LdLine *
ld_line_new (const LdLook *look, const char *text, gsize length, GArray *runs, int wrap_width);
void ld_line_free (LdLine *self);

/* Whether what it draws depends on the sight. */
gboolean ld_line_is_long (const LdLine *self);
int ld_line_get_height (const LdLine *self);

/* The top left corner of the character at @offset. */
void ld_line_locate (LdLine *self, guint offset, double *x, double *y);
void ld_line_locate_end (LdLine *self, double *x, double *y);
guint ld_line_get_offset_at (LdLine *self, double x, double y);

/* The bytes of the pieces in sight. */
LdSpan ld_line_get_span_in (const LdLine *self, const LdSight *sight);

/* @marks are LdSpans, in order. */
void ld_line_draw_marks (LdLine *self,
                         GtkSnapshot *snapshot,
                         const LdSight *sight,
                         const GArray *marks,
                         LdMarkStyle style,
                         const GdkRGBA *color);
void ld_line_draw (LdLine *self, GtkSnapshot *snapshot, const LdSight *sight);
