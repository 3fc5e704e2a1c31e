/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The widget for one position of the list. It shapes its text only when that is measured or drawn.
 */

#include "ld-cell.h"

#define LD_TYPE_ROW (ld_row_get_type ())
G_DECLARE_FINAL_TYPE (LdRow, ld_row, LD, ROW, GtkWidget)

LdRow *ld_row_new (const LdScene *scene, GtkListItem *item);

/* Past the end while it is not bound. */
guint ld_row_get_position (LdRow *self);

/* To be called when the scene's listing or look has changed. */
void ld_row_reset (LdRow *self);
void ld_row_update_label (LdRow *self);

/* Whether it must be drawn afresh when the list scrolls. */
gboolean ld_row_is_tall (LdRow *self);

/* Its top in the viewport. FALSE if it has no place there. */
gboolean ld_row_get_top (LdRow *self, int *top);

/* The cell that stands for @side; NULL for a fold. */
const LdCell *ld_row_get_cell (LdRow *self, LdSide side);
double ld_row_get_text_width (LdRow *self);

/* With @held >= 0, text of that side only, wherever @x is. */
LdSpot ld_row_pick (LdRow *self, double x, double y, int held);
