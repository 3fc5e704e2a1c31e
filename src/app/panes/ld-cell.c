/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-cell.h"

#include "ld-describe.h"

#include <math.h>

#define NOTE_PADDING 6
#define TEXT_SHARE .4f

static void
place_note (LdCell *self, const LdScene *scene)
{
  ld_line_locate_end (self->line, &self->note_x, &self->note_y);
  self->note_x = round (self->note_x + 2 * scene->look.char_width);
  self->note_width = ld_look_measure_label (&scene->look, self->note) + 2 * NOTE_PADDING;
  if (scene->wrap && self->note_x + self->note_width > self->columns.text_end - self->columns.text)
    {
      self->note_x = 0;
      self->note_y += scene->look.line_height;
    }
}

/* A scheme's colours are chosen for a plain background. Nearer to the text's own colour, they stay
 * readable on the marks. */
static void
strengthen (GArray *runs, const GdkRGBA *text)
{
  for (guint i = 0; i < runs->len; i++)
    {
      GdkRGBA *color = &g_array_index (runs, LdSyntaxRun, i).color;

      color->red += (text->red - color->red) * TEXT_SHARE;
      color->green += (text->green - color->green) * TEXT_SHARE;
      color->blue += (text->blue - color->blue) * TEXT_SHARE;
    }
}

void
ld_cell_init (LdCell *self, const LdScene *scene, guint position, LdSide side, int width)
{
  const LdRows *rows = scene->listing->rows;
  guint line = ld_listing_get_line (scene->listing, position, side);
  const char *text;
  GArray *runs;
  gsize length;

  *self = (LdCell){ position, side, ld_scene_get_columns (scene, position, side, width) };
  if (line == LD_NO_LINE)
    return;

  runs = g_array_new (FALSE, FALSE, sizeof (LdSyntaxRun));
  ld_syntax_get_runs (scene->syntax[side], line, runs);
  if (scene->look.high_contrast || ld_scene_get_tint (scene, position, side) != LD_TINT_NONE)
    strengthen (runs, &scene->look.text);
  text = ld_text_get_line (rows->text[side], line, &length);
  self->line = ld_line_new (&scene->look, text, length, runs,
                            scene->wrap ? self->columns.text_end - self->columns.text : 0);
  self->note = ld_describe_note (rows, scene->listing->entries[position].row, side);
  if (self->note != NULL)
    place_note (self, scene);
}

void
ld_cell_clear (LdCell *self)
{
  g_clear_pointer (&self->line, ld_line_free);
  g_clear_pointer (&self->note, g_free);
}

int
ld_cell_get_height (const LdCell *self, const LdScene *scene)
{
  int height = self->line != NULL ? ld_line_get_height (self->line) : 0;

  return MAX (height, (int) self->note_y + scene->look.line_height);
}

double
ld_cell_get_text_width (const LdCell *self)
{
  double x = 0, y;

  if (self->line != NULL)
    ld_line_locate_end (self->line, &x, &y);
  return MAX (x, self->note_x + self->note_width);
}

LdSpot
ld_cell_pick (const LdCell *self, const LdScene *scene, double x, double y)
{
  LdSpot spot = { LD_SPOT_TEXT, self->position, self->side };
  gboolean moved = ld_scene_get_tint (scene, self->position, self->side) == LD_TINT_MOVED;
  double text_x = x - self->columns.text + scene->scroll_x;

  if (self->line != NULL)
    spot.offset = ld_line_get_offset_at (self->line, text_x, y);
  if (x < self->columns.sign)
    spot.kind = LD_SPOT_NUMBER;
  else if (moved && (x < self->columns.text || (y >= self->note_y && text_x >= self->note_x &&
                                                text_x < self->note_x + self->note_width)))
    spot.kind = LD_SPOT_MOVE;
  return spot;
}

static const char *
get_sign (const LdCell *self, const LdScene *scene, LdTint tint)
{
  static const char *const signs[LD_N_TINTS] = { "", "~", "−", "+" };
  const LdRows *rows = scene->listing->rows;
  guint row = scene->listing->entries[self->position].row;
  LdSide other = LD_OTHER_SIDE (self->side);
  const LdMove *move;

  if (rows->kinds[row] == LD_ROW_IGNORED && self->line != NULL)
    return "·";
  if (tint != LD_TINT_MOVED)
    return signs[tint];
  move = ld_rows_find_move (rows, self->side, rows->pairs[row].line[self->side]);
  return rows->row_of_line[other][move->start[other]] < row ? "↑" : "↓";
}

static void
draw_margin (const LdCell *self, const LdScene *scene, GtkSnapshot *snapshot, int y, gboolean lit)
{
  const LdLook *look = &scene->look;
  LdTint tint = ld_scene_get_tint (scene, self->position, self->side);
  const GdkRGBA *color = &look->shades[tint].sign;

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      guint line = ld_listing_get_line (scene->listing, self->position, side);
      char number[16];

      if (line == LD_NO_LINE || (side != self->side && !scene->listing->one_column))
        continue;
      g_snprintf (number, sizeof number, "%u", line + 1);
      ld_look_draw_label (look, snapshot, number, lit ? &look->on_accent : color,
                          self->columns.number_end[side], y, 1);
    }
  ld_look_draw_label (look, snapshot, get_sign (self, scene, tint), color,
                      (self->columns.sign + self->columns.text) / 2.0, y, .5);
}

static void
draw_words (const LdCell *self, const LdScene *scene, GtkSnapshot *snapshot, const LdSight *sight)
{
  guint row = scene->listing->entries[self->position].row;
  const LdShades *shades =
      &scene->look.shades[ld_scene_get_tint (scene, self->position, self->side)];
  const GArray *marks = scene->listing->rows->kinds[row] == LD_ROW_CHANGED
                            ? ld_highlights_get (scene->highlights, row, self->side)
                            : NULL;

  if (marks == NULL)
    return;
  ld_line_draw_marks (self->line, snapshot, sight, marks, LD_MARK_FILL, &shades->words);
  ld_line_draw_marks (self->line, snapshot, sight, marks, LD_MARK_BLANKS, &shades->sign);
  if (scene->look.high_contrast)
    ld_line_draw_marks (self->line, snapshot, sight, marks, LD_MARK_OUTLINE, &shades->sign);
}

static void
draw_hits (const LdCell *self, const LdScene *scene, GtkSnapshot *snapshot, const LdSight *sight)
{
  const LdHits *hits = scene->hits;
  LdEntry entry = scene->listing->entries[self->position];
  g_autoptr (GArray) all = NULL;
  g_autoptr (GArray) current = NULL;
  LdSide side = self->side;
  LdSpan shown;
  guint i;

  if (hits == NULL || hits->rows != scene->listing->rows)
    return;
  if (scene->listing->one_column && entry.kind == LD_ENTRY_BOTH &&
      hits->rows->pairs[entry.row].line[LD_SIDE_NEW] != LD_NO_LINE)
    side = LD_SIDE_NEW;

  all = g_array_new (FALSE, FALSE, sizeof (LdSpan));
  current = g_array_new (FALSE, FALSE, sizeof (LdSpan));
  shown = ld_line_get_span_in (self->line, sight);
  i = ld_hits_find (hits, entry.row, side, shown.start);
  /* The one before may reach into sight. */
  for (i -= i > ld_hits_find (hits, entry.row, side, 0);
       i < ld_hits_find (hits, entry.row, side, shown.end); i++)
    {
      g_array_append_val (all, ld_hits_get (hits, i)->span);
      if (i == scene->current_hit)
        g_array_append_val (current, ld_hits_get (hits, i)->span);
    }
  ld_line_draw_marks (self->line, snapshot, sight, current, LD_MARK_FILL, &scene->look.selection);
  ld_line_draw_marks (self->line, snapshot, sight, all, LD_MARK_OUTLINE, &scene->look.accent);
}

static void
draw_selected_text (const LdCell *self,
                    const LdScene *scene,
                    GtkSnapshot *snapshot,
                    const LdSight *sight)
{
  guint line = ld_listing_get_line (scene->listing, self->position, self->side);
  g_autoptr (GArray) spans = NULL;
  LdPlace start, end;
  double x, y;

  ld_scene_get_selected_text (scene, &start, &end);
  if (self->side != scene->side || line < start.line || line > end.line)
    return;

  spans = g_array_new (FALSE, FALSE, sizeof (LdSpan));
  g_array_append_vals (
      spans,
      &(LdSpan){ line == start.line ? start.offset : 0, line == end.line ? end.offset : G_MAXUINT },
      1);
  ld_line_draw_marks (self->line, snapshot, sight, spans, LD_MARK_FILL, &scene->look.selection);
  if (line == end.line)
    return;
  ld_line_locate_end (self->line, &x, &y);
  ld_fill (snapshot, &scene->look.selection,
           GRAPHENE_RECT_INIT (round (x) - sight->left, y - sight->top,
                               round (scene->look.char_width), scene->look.line_height));
}

static void
draw_note (const LdCell *self, const LdScene *scene, GtkSnapshot *snapshot, const LdSight *sight)
{
  const LdShades *shades =
      &scene->look.shades[ld_scene_get_tint (scene, self->position, self->side)];
  double x = self->note_x - sight->left, y = self->note_y - sight->top;

  ld_fill_rounded (snapshot, &shades->words,
                   GRAPHENE_RECT_INIT (x, y + 1, self->note_width, scene->look.line_height - 2));
  ld_look_draw_label (&scene->look, snapshot, self->note, &shades->sign, x + NOTE_PADDING, y, 0);
}

static void
draw_text (const LdCell *self, const LdScene *scene, GtkSnapshot *snapshot, int top, int bottom)
{
  int width = self->columns.text_end - self->columns.text;
  LdSight sight = { scene->scroll_x, scene->scroll_x + width, top, bottom };

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (self->columns.text, 0));
  gtk_snapshot_push_clip (snapshot, &GRAPHENE_RECT_INIT (0, 0, width, bottom - top));
  draw_words (self, scene, snapshot, &sight);
  draw_hits (self, scene, snapshot, &sight);
  if (ld_scene_has_selected_text (scene))
    draw_selected_text (self, scene, snapshot, &sight);
  ld_line_draw (self->line, snapshot, &sight);
  if (self->note != NULL)
    draw_note (self, scene, snapshot, &sight);
  gtk_snapshot_pop (snapshot);
  gtk_snapshot_restore (snapshot);
}

void
ld_cell_draw (const LdCell *self,
              const LdScene *scene,
              GtkSnapshot *snapshot,
              int top,
              int bottom,
              gboolean selected)
{
  const LdLook *look = &scene->look;
  const LdColumns *columns = &self->columns;
  LdTint tint = ld_scene_get_tint (scene, self->position, self->side);
  graphene_rect_t box =
      GRAPHENE_RECT_INIT (columns->start, 0, columns->end - columns->start, bottom - top);
  int margin = columns->start + (columns->button == columns->start ? LD_BUTTON_WIDTH : 0);
  gboolean lit = selected && (self->side == scene->side || scene->listing->one_column);

  ld_fill (snapshot, self->line != NULL ? &look->shades[tint].line : &look->faint, box);
  if (lit)
    ld_fill (snapshot, &look->accent,
             GRAPHENE_RECT_INIT (margin, 0, columns->sign - margin - 1, bottom - top));
  if (lit && scene->picked && !ld_scene_has_selected_text (scene))
    {
      GdkRGBA wash = ld_color_fade (look->selection, .6f);

      ld_fill (snapshot, &wash, box);
    }
  if (self->line == NULL)
    return;
  if (top < look->line_height)
    draw_margin (self, scene, snapshot, -top, lit);
  draw_text (self, scene, snapshot, top, bottom);
}
