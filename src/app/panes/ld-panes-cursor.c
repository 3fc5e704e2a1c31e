/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Moves the cursor: by rows, by changes, and to lines, matches and the other end of a move. */

#include "ld-panes-private.h"

/* Bytes from which a line's changed words are stops of their own for "next change". */
#define LONG_LINE 500

void
ld_panes_show_cursor (LdPanes *self)
{
  LdScene *scene = &self->scene;
  LdRange selected = ld_scene_get_selected_positions (scene);
  int block = ld_panes_get_block (self);

  scene->current_block =
      block >= 0 ? ld_listing_find_block (scene->listing, block) : (LdRange){ 0, 0 };
  if (selected.length > 0)
    gtk_selection_model_select_range (self->selection, selected.start, selected.length, TRUE);
  ld_panes_redraw_rows (self);
  ld_panes_request_layout (self);
  ld_panes_emit_changed (self);
}

void
ld_panes_set_cursor (LdPanes *self, guint position, LdSide side, gboolean extend)
{
  LdScene *scene = &self->scene;
  LdSide previous = scene->side;

  if (position != scene->cursor)
    self->caret = 0;
  scene->cursor = position;
  scene->picked = extend;
  scene->text_anchor = scene->text_head = (LdPlace){ 0, 0 };
  if (!extend)
    scene->anchor = position;
  if (!extend && position < ld_scene_count (scene))
    side = ld_listing_get_shown_side (scene->listing, position, side);
  scene->side = side;
  self->wants_mark = self->has_destination = FALSE;

  if (side != previous)
    g_ptr_array_foreach (self->rows, (GFunc) (GCallback) ld_row_update_label, NULL);
  if (side != previous && ld_panes_is_one_column (self))
    ld_panes_reset_rows (self);
  ld_panes_show_cursor (self);
}

void
ld_panes_move_cursor (LdPanes *self, int distance, gboolean extend)
{
  gint64 last = (gint64) ld_scene_count (&self->scene) - 1;
  guint position = CLAMP ((gint64) self->scene.cursor + distance, 0, last);

  if (last < 0)
    return;
  ld_panes_set_cursor (self, position, self->scene.side, extend);
  ld_panes_aim (self, (LdTarget){ LD_AIM_NEAREST, position });
}

static void
aim_at_offset (LdPanes *self, LdSide side, guint offset)
{
  LdRange block = self->scene.current_block;
  guint cursor = self->scene.cursor;

  self->caret = offset;
  ld_panes_aim (self,
                (LdTarget){ LD_AIM_COMFORT, cursor,
                            .n_rows = block.length > 0 ? block.start + block.length - cursor : 1,
                            .has_offset = TRUE, .side = side, .offset = offset });
}

static gboolean
is_changed (LdPanes *self, guint position)
{
  const LdListing *listing = self->scene.listing;

  return listing->rows->kinds[listing->entries[position].row] == LD_ROW_CHANGED;
}

/* Finds the nearest changed word of either side that starts beyond that side's bound. */
static gboolean
find_mark (LdPanes *self, guint position, int direction, const gint64 bounds[2], LdSpot *found)
{
  guint row = self->scene.listing->entries[position].row;

  *found = (LdSpot){ LD_SPOT_NONE, position };
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      const GArray *marks = ld_highlights_get (self->scene.highlights, row, side);

      if (marks == NULL || !ld_scene_shows (&self->scene, position, side))
        continue;
      for (guint i = 0; i < marks->len; i++)
        {
          gint64 start = g_array_index (marks, LdSpan, i).start;

          if ((start - bounds[side]) * direction > 0 &&
              (found->kind == LD_SPOT_NONE || (start - found->offset) * direction < 0))
            *found = (LdSpot){ LD_SPOT_TEXT, position, side, start };
        }
    }
  return found->kind != LD_SPOT_NONE;
}

void
ld_panes_show_first_mark (LdPanes *self)
{
  const LdScene *scene = &self->scene;
  LdSpot mark = { .side = scene->side };

  self->wants_mark = FALSE;
  if (is_changed (self, scene->cursor))
    {
      self->wants_mark = ld_highlights_get (scene->highlights,
                                            scene->listing->entries[scene->cursor].row, 0) == NULL;
      find_mark (self, scene->cursor, 1, (gint64[]){ -1, -1 }, &mark);
    }
  aim_at_offset (self, mark.side, mark.offset);
}

void
ld_panes_go_to_block (LdPanes *self, guint index)
{
  ld_panes_set_cursor (self, ld_listing_find_block (self->scene.listing, index).start,
                       self->scene.side, FALSE);
  ld_panes_show_first_mark (self);
}

static gboolean
is_long_and_changed (LdPanes *self, guint position)
{
  const LdRows *rows = self->scene.listing->rows;
  LdLinePair pair = rows->pairs[self->scene.listing->entries[position].row];
  gsize lengths[2] = { 0, 0 };

  for (guint side = 0; side < 2 && is_changed (self, position); side++)
    ld_text_get_line (rows->text[side], pair.line[side], &lengths[side]);
  return MAX (lengths[0], lengths[1]) > LONG_LINE;
}

/* The offset of the cursor's line past which nothing is in view, in @direction. */
static gint64
find_bound (LdPanes *self, LdSide side, int direction)
{
  int top = 0;
  LdRow *row = ld_panes_find_row (self, self->scene.cursor, &top);
  const LdCell *cell = row != NULL ? ld_row_get_cell (row, side) : NULL;
  double x = self->scene.scroll_x;

  if (cell == NULL || self->target.aim != LD_AIM_NONE)
    return self->caret;
  if (direction < 0)
    return ld_line_get_offset_at (cell->line, x, -top);
  return (gint64) ld_line_get_offset_at (
             cell->line, x + cell->columns.text_end - cell->columns.text,
             gtk_widget_get_height (GTK_WIDGET (self->list)) - top - self->scene.look.line_height) -
         1;
}

static gboolean
step_along_long_lines (LdPanes *self, int direction)
{
  LdRange block = self->scene.current_block;
  guint cursor = self->scene.cursor;
  LdSpot mark;

  if (is_long_and_changed (self, cursor) &&
      find_mark (self, cursor, direction,
                 (gint64[]){ find_bound (self, 0, direction), find_bound (self, 1, direction) },
                 &mark))
    {
      aim_at_offset (self, mark.side, mark.offset);
      return TRUE;
    }

  for (guint i = cursor + direction; i - block.start < block.length; i += direction)
    if (is_long_and_changed (self, i))
      {
        ld_panes_set_cursor (self, i, self->scene.side, FALSE);
        ld_panes_show_first_mark (self);
        return TRUE;
      }
  return FALSE;
}

void
ld_panes_step (LdPanes *self, int direction)
{
  const LdListing *listing = self->scene.listing;
  int current = ld_panes_get_block (self);
  gint64 next;

  if (ld_scene_count (&self->scene) == 0 ||
      (current >= 0 && step_along_long_lines (self, direction)))
    return;

  next = ld_rows_find_block (listing->rows, listing->entries[self->scene.cursor].row);
  if (current >= 0 || direction < 0)
    next += direction;
  if (next >= 0 && next < listing->rows->blocks->len)
    ld_panes_go_to_block (self, next);
  else
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      aim_at_offset (self, self->scene.side, self->caret);
    }
}

void
ld_panes_go_to_line (LdPanes *self, LdSide side, guint line)
{
  const LdRows *rows;
  guint row;

  self->has_destination = FALSE;
  if (ld_scene_count (&self->scene) == 0)
    return;

  rows = self->scene.listing->rows;
  row = line < ld_text_get_n_lines (rows->text[side]) ? rows->row_of_line[side][line]
                                                      : rows->n_rows - 1;
  ld_panes_set_cursor (self, ld_panes_uncover (self, row, side), side, FALSE);
  ld_panes_aim (self, (LdTarget){ LD_AIM_COMFORT, self->scene.cursor });
}

void
ld_panes_go_to_hit (LdPanes *self, const LdHit *hit)
{
  ld_panes_set_cursor (self, ld_panes_uncover (self, hit->row, hit->side), hit->side, FALSE);
  aim_at_offset (self, hit->side, hit->span.start);
}

void
ld_panes_follow_move (LdPanes *self)
{
  const LdScene *scene = &self->scene;
  LdSide side = scene->side;

  for (guint i = 0; i < 2 && ld_scene_count (scene) > 0; i++, side = LD_OTHER_SIDE (side))
    if (ld_scene_get_tint (scene, scene->cursor, side) == LD_TINT_MOVED)
      {
        guint line = ld_listing_get_line (scene->listing, scene->cursor, side);
        const LdMove *move = ld_rows_find_move (scene->listing->rows, side, line);
        LdSide other = LD_OTHER_SIDE (side);

        ld_panes_go_to_line (self, other, move->start[other] + line - move->start[side]);
        return;
      }
}

LdHit
ld_panes_get_caret (LdPanes *self)
{
  const LdScene *scene = &self->scene;
  guint offset = ld_scene_has_selected_text (scene)
                     ? MIN (scene->text_anchor.offset, scene->text_head.offset)
                     : self->caret;

  if (ld_scene_count (scene) == 0)
    return (LdHit){ 0 };
  return (LdHit){ scene->listing->entries[scene->cursor].row, scene->side, { offset, offset } };
}

char *
ld_panes_dup_selected_words (LdPanes *self)
{
  LdPlace start, end;

  ld_scene_get_selected_text (&self->scene, &start, &end);
  if (start.line != end.line || start.offset == end.offset || end.offset - start.offset > LONG_LINE)
    return NULL;
  return ld_excerpt_dup (self->scene.listing->rows->text[self->scene.side], start, end);
}
