/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-listing.h"

#include "ld-bisect.h"

static void
add_entry (LdListing *self, guint row, LdEntryKind kind)
{
  self->entries[self->n_entries++] = (LdEntry){ row, kind };
}

static guint
add_block_in_one_column (LdListing *self, guint first_row)
{
  const LdRows *rows = self->rows;
  LdRange block = ld_rows_get_block (rows, ld_rows_find_block (rows, first_row));

  for (guint side = 0; side < 2; side++)
    for (guint row = block.start; row < block.start + block.length; row++)
      if (rows->pairs[row].line[side] != LD_NO_LINE)
        add_entry (self, row, (LdEntryKind) side);
  return block.length;
}

LdListing *
ld_listing_new (LdRows *rows, const LdFolds *folds, gboolean one_column)
{
  LdListing *self = g_new0 (LdListing, 1);
  g_autoptr (GArray) hidden = folds != NULL ? ld_folds_list (folds, rows) : NULL;
  guint next_fold = 0;

  self->rows = ld_rows_ref (rows);
  self->one_column = one_column;
  self->entries = g_new (LdEntry, rows->n_rows + (one_column ? rows->n_changed[LD_SIDE_OLD] : 0));

  for (guint row = 0; row < rows->n_rows;)
    {
      if (hidden != NULL && next_fold < hidden->len &&
          g_array_index (hidden, LdRange, next_fold).start == row)
        {
          add_entry (self, row, LD_ENTRY_FOLD);
          row += g_array_index (hidden, LdRange, next_fold++).length;
        }
      else if (one_column && ld_rows_differ_at (rows, row))
        row += add_block_in_one_column (self, row);
      else
        add_entry (self, row++, LD_ENTRY_BOTH);
    }
  return self;
}

void
ld_listing_free (LdListing *self)
{
  ld_rows_unref (self->rows);
  g_free (self->entries);
  g_free (self);
}

GPtrArray *
ld_listing_dup_keys (const LdListing *self)
{
  GPtrArray *keys = g_ptr_array_sized_new (self->n_entries);

  for (guint i = 0; i < self->n_entries; i++)
    {
      LdEntry entry = self->entries[i];
      LdLinePair pair = self->rows->pairs[entry.row];
      LdSide side = entry.kind == LD_ENTRY_NEW || pair.line[LD_SIDE_OLD] == LD_NO_LINE
                        ? LD_SIDE_NEW
                        : LD_SIDE_OLD;
      gsize serial = self->rows->serials[side]->of_line[pair.line[side]];

      keys->pdata[i] =
          GSIZE_TO_POINTER ((serial + 1) << 2 | (entry.kind == LD_ENTRY_FOLD) << 1 | side);
    }
  keys->len = self->n_entries;
  return keys;
}

guint
ld_listing_get_line (const LdListing *self, guint position, LdSide side)
{
  LdEntry entry = self->entries[position];

  if (entry.kind != LD_ENTRY_BOTH && entry.kind != side)
    return LD_NO_LINE;
  return self->rows->pairs[entry.row].line[side];
}

LdSide
ld_listing_get_shown_side (const LdListing *self, guint position, LdSide side)
{
  if (self->one_column && ld_listing_get_line (self, position, side) == LD_NO_LINE &&
      self->entries[position].kind != LD_ENTRY_FOLD)
    return LD_OTHER_SIDE (side);
  return side;
}

/* The first position that shows @row or a later one. Inside a block in one column the rows are out
 * of order, so there this holds only for the block's first row. */
static guint
first_position_from (const LdListing *self, guint row)
{
  guint position;

  LD_BISECT (position, self->n_entries, self->entries[position].row < row);
  return position;
}

static guint
end_row_of (const LdListing *self, guint position)
{
  if (self->entries[position].kind != LD_ENTRY_FOLD)
    return self->entries[position].row + 1;
  if (position + 1 == self->n_entries)
    return self->rows->n_rows;
  return self->entries[position + 1].row;
}

/* With @skipped, the entries of that kind do not count. */
static LdRange
span_rows (const LdListing *self, LdRange positions, int skipped)
{
  guint start = G_MAXUINT, end = 0;

  for (guint i = positions.start; i < positions.start + positions.length; i++)
    if (self->entries[i].kind != skipped)
      {
        start = MIN (start, (guint) self->entries[i].row);
        end = MAX (end, end_row_of (self, i));
      }
  return start < end ? (LdRange){ start, end - start } : (LdRange){ 0, 0 };
}

LdRange
ld_listing_get_rows (const LdListing *self, LdRange positions)
{
  return span_rows (self, positions, -1);
}

LdRange
ld_listing_get_lines (const LdListing *self, LdRange positions, LdSide side)
{
  return ld_rows_get_lines (self->rows, span_rows (self, positions, LD_OTHER_SIDE (side)), side);
}

guint
ld_listing_find_row (const LdListing *self, guint row, LdSide side)
{
  const LdRows *rows = self->rows;
  LdRange block;
  guint position;

  if (!self->one_column || !ld_rows_differ_at (rows, row))
    return first_position_from (self, row + 1) - 1;

  if (rows->pairs[row].line[side] == LD_NO_LINE)
    side = LD_OTHER_SIDE (side);
  block = ld_rows_get_block (rows, ld_rows_find_block (rows, row));
  position = first_position_from (self, block.start);
  if (side == LD_SIDE_NEW)
    position += ld_rows_get_lines (rows, block, LD_SIDE_OLD).length;
  return position + rows->pairs[row].line[side] - ld_rows_get_lines (rows, block, side).start;
}

LdRange
ld_listing_find_block (const LdListing *self, guint index)
{
  LdRange block = ld_rows_get_block (self->rows, index);
  guint start = first_position_from (self, block.start);

  return (LdRange){ start, first_position_from (self, block.start + block.length) - start };
}

guint
ld_listing_follow (const LdListing *self, guint position, LdSide side, const LdRows *rows)
{
  LdLinePair pair = self->rows->pairs[self->entries[position].row];
  guint fallback = rows->n_rows - 1;

  side = ld_listing_get_shown_side (self, position, side);
  for (guint attempt = 0; attempt < 2; attempt++, side = LD_OTHER_SIDE (side))
    {
      guint line = pair.line[side];

      if (line == LD_NO_LINE)
        continue;
      if (ld_serials_follow_line (rows->serials[side], self->rows->serials[side], &line))
        return rows->row_of_line[side][line];
      if (line < ld_text_get_n_lines (rows->text[side]))
        fallback = MIN (fallback, rows->row_of_line[side][line]);
    }
  return fallback;
}
