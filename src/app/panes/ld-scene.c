/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-scene.h"

#include <math.h>

#define NUMBER_PADDING 6

void
ld_scene_get_selected_text (const LdScene *self, LdPlace *start, LdPlace *end)
{
  gboolean forwards = ld_place_compare (self->text_anchor, self->text_head) < 0;

  *start = forwards ? self->text_anchor : self->text_head;
  *end = forwards ? self->text_head : self->text_anchor;
}

LdRange
ld_scene_get_selected_positions (const LdScene *self)
{
  guint start = MIN (self->cursor, self->anchor);

  if (ld_scene_count (self) == 0)
    return (LdRange){ 0, 0 };
  return (LdRange){ start, MAX (self->cursor, self->anchor) + 1 - start };
}

int
ld_scene_find_block (const LdScene *self, guint position)
{
  guint row;

  if (position >= ld_scene_count (self))
    return -1;
  row = self->listing->entries[position].row;
  return ld_rows_differ_at (self->listing->rows, row)
             ? (int) ld_rows_find_block (self->listing->rows, row)
             : -1;
}

static gboolean
starts_block (const LdScene *self, guint position)
{
  int block = ld_scene_find_block (self, position);

  return block >= 0 && (position == 0 || ld_scene_find_block (self, position - 1) != block);
}

gboolean
ld_scene_has_button (const LdScene *self, guint position, LdSide side)
{
  return self->editable[LD_OTHER_SIDE (side)] && starts_block (self, position);
}

gboolean
ld_scene_shows (const LdScene *self, guint position, LdSide side)
{
  return !self->listing->one_column ||
         ld_listing_get_shown_side (self->listing, position, self->side) == side;
}

static int
measure_numbers (const LdScene *self)
{
  const LdRows *rows = self->listing->rows;
  guint largest = MAX (ld_text_get_n_lines (rows->text[0]), ld_text_get_n_lines (rows->text[1]));
  guint digits = 2;

  for (; largest >= 100; largest /= 10)
    digits++;
  return (int) ceil (digits * self->look.char_width) + NUMBER_PADDING;
}

LdColumns
ld_scene_get_columns (const LdScene *self, guint position, LdSide side, int width)
{
  int numbers = measure_numbers (self);
  LdColumns columns = { 0, width };

  if (self->listing->one_column)
    {
      columns.number_end[LD_SIDE_OLD] = numbers;
      columns.number_end[LD_SIDE_NEW] = 2 * numbers;
      columns.text_end = width - (starts_block (self, position) ? 2 * LD_BUTTON_WIDTH : 2);
      columns.button = width - (side == LD_SIDE_OLD ? 1 : 2) * LD_BUTTON_WIDTH;
    }
  else if (side == LD_SIDE_OLD)
    {
      columns.end = width / 2;
      columns.number_end[0] = columns.number_end[1] = numbers;
      columns.button = columns.text_end = columns.end - LD_BUTTON_WIDTH;
    }
  else
    {
      columns.start = width / 2 + 1;
      columns.button = columns.start;
      columns.number_end[0] = columns.number_end[1] = columns.start + LD_BUTTON_WIDTH + numbers;
      /* As wide as the other pane's, so that equal lines wrap alike. */
      columns.text_end = columns.start + width / 2;
    }
  columns.sign = columns.number_end[LD_SIDE_NEW] + NUMBER_PADDING;
  columns.text = columns.sign + (int) ceil (2.5 * self->look.char_width);
  columns.text_end = MAX (columns.text_end, columns.text + (int) (4 * self->look.char_width));
  return columns;
}

LdTint
ld_scene_get_tint (const LdScene *self, guint position, LdSide side)
{
  const LdRows *rows = self->listing->rows;
  guint row = self->listing->entries[position].row;
  guint line = ld_listing_get_line (self->listing, position, side);

  if (!ld_rows_differ_at (rows, row) || line == LD_NO_LINE)
    return LD_TINT_NONE;
  if (ld_rows_find_move (rows, side, line) != NULL)
    return LD_TINT_MOVED;
  if (rows->kinds[row] == LD_ROW_CHANGED && !self->listing->one_column)
    return LD_TINT_CHANGED;
  return side == LD_SIDE_OLD ? LD_TINT_REMOVED : LD_TINT_ADDED;
}
