/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One side of a row: its number, sign, text and marks. */

#include "ld-line.h"
#include "ld-scene.h"

typedef struct
{
  guint position;
  LdSide side;
  LdColumns columns;
  LdLine *line; /* NULL for a gap */
  char *note;
  double note_x, note_y, note_width;
} LdCell;

void ld_cell_init (LdCell *self, const LdScene *scene, guint position, LdSide side, int width);
void ld_cell_clear (LdCell *self);

int ld_cell_get_height (const LdCell *self, const LdScene *scene);

/* Of the text, without wrapping. */
double ld_cell_get_text_width (const LdCell *self);
LdSpot ld_cell_pick (const LdCell *self, const LdScene *scene, double x, double y);

/* Draws the part of the row from @top to @bottom, with @top at the origin. */
void ld_cell_draw (const LdCell *self,
                   const LdScene *scene,
                   GtkSnapshot *snapshot,
                   int top,
                   int bottom,
                   gboolean selected);
