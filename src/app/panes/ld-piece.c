/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-piece.h"

#include "ld-bisect.h"
#include "ld-grid.h"

#include <math.h>

struct _LdPiece
{
  const LdLook *look;
  LdSpan span;
  PangoLayout *layout;
  guint *index;      /* in the layout's text, for each offset of the span and for its end */
  GArray *stand_ins; /* LdSpan */
  double natural_width;
  double scale;
};

static guint
index_of (const LdPiece *self, guint offset)
{
  return self->index[CLAMP (offset, self->span.start, self->span.end) - self->span.start];
}

static guint
offset_of (const LdPiece *self, guint index)
{
  guint count;

  LD_BISECT (count, self->span.end - self->span.start, self->index[count] < index);
  return self->span.start + count;
}

static void
set_text (LdPiece *self, const char *line)
{
  g_autoptr (GString) shown = g_string_new (NULL);
  guint *index = self->index;

  for (guint offset = self->span.start; offset < self->span.end;)
    {
      char form[LD_CHAR_FORM_SIZE];
      gunichar c;
      guint length = ld_char_next (line + offset, line + self->span.end, &c);
      LdSpan span = { offset, offset + length };

      for (guint i = 0; i < length; i++)
        *index++ = shown->len;
      if (ld_grid_get_stand_in (c, form))
        {
          g_string_append (shown, form);
          g_array_append_val (self->stand_ins, span);
        }
      else
        g_string_append_len (shown, line + offset, length);
      offset += length;
    }
  *index = shown->len;
  pango_layout_set_text (self->layout, shown->str, shown->len);
}

static void
set_colors (LdPiece *self, const GArray *runs)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  for (guint i = 0; i < runs->len; i++)
    {
      const LdSyntaxRun *run = &g_array_index (runs, LdSyntaxRun, i);
      PangoAttribute *color;

      if (run->span.end <= self->span.start || run->span.start >= self->span.end)
        continue;
      color =
          pango_attr_foreground_new (run->color.red * G_MAXUINT16, run->color.green * G_MAXUINT16,
                                     run->color.blue * G_MAXUINT16);
      color->start_index = index_of (self, run->span.start);
      color->end_index = index_of (self, run->span.end);
      pango_attr_list_insert (attributes, color);
    }
  pango_layout_set_attributes (self->layout, attributes);
}

LdPiece *
ld_piece_new (const LdLook *look, const char *line, LdSpan span, const GArray *runs)
{
  LdPiece *self = g_new0 (LdPiece, 1);
  int width;

  self->look = look;
  self->span = span;
  self->scale = 1;
  self->index = g_new (guint, span.end - span.start + 1);
  self->stand_ins = g_array_new (FALSE, FALSE, sizeof (LdSpan));
  self->layout = pango_layout_new (look->context);
  pango_layout_set_auto_dir (self->layout, FALSE);
  pango_layout_set_single_paragraph_mode (self->layout, TRUE);
  pango_layout_set_tabs (self->layout, look->tabs);
  set_text (self, line);
  set_colors (self, runs);
  pango_layout_get_size (self->layout, &width, NULL);
  self->natural_width = (double) width / PANGO_SCALE;
  return self;
}

void
ld_piece_free (LdPiece *self)
{
  g_object_unref (self->layout);
  g_array_unref (self->stand_ins);
  g_free (self->index);
  g_free (self);
}

void
ld_piece_squeeze (LdPiece *self, double width)
{
  self->scale = self->natural_width > width + 1 ? width / self->natural_width : 1;
}

double
ld_piece_get_width (const LdPiece *self)
{
  return self->natural_width * self->scale;
}

void
ld_piece_find_breaks (LdPiece *self, int width, GArray *offsets)
{
  guint previous = self->span.start;

  pango_layout_set_wrap (self->layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_width (self->layout, width * PANGO_SCALE);
  for (GSList *l = pango_layout_get_lines_readonly (self->layout); l != NULL; l = l->next)
    {
      guint offset = offset_of (self, ((PangoLayoutLine *) l->data)->start_index);

      if (offset > previous && offset < self->span.end)
        g_array_append_val (offsets, offset);
      previous = offset;
    }
  pango_layout_set_width (self->layout, -1);
}

guint
ld_piece_get_offset_at (const LdPiece *self, double x)
{
  const char *text = pango_layout_get_text (self->layout);
  int index, trailing;

  if (x <= 0)
    return self->span.start;
  if (x >= ld_piece_get_width (self))
    return self->span.end;

  pango_layout_line_x_to_index (pango_layout_get_line_readonly (self->layout, 0),
                                (int) (x / self->scale * PANGO_SCALE), &index, &trailing);
  return offset_of (self, g_utf8_offset_to_pointer (text + index, trailing) - text);
}

double
ld_piece_get_x (const LdPiece *self, guint offset)
{
  int x;

  pango_layout_line_index_to_x (pango_layout_get_line_readonly (self->layout, 0),
                                index_of (self, offset), FALSE, &x);
  return x * self->scale / PANGO_SCALE;
}

void
ld_piece_get_boxes (const LdPiece *self, LdSpan span, GArray *boxes)
{
  guint start = index_of (self, span.start), end = index_of (self, span.end);
  g_autofree int *ranges = NULL;
  int n_ranges = 0;

  if (start < end)
    pango_layout_line_get_x_ranges (pango_layout_get_line_readonly (self->layout, 0), start, end,
                                    &ranges, &n_ranges);
  for (int i = 0; i < n_ranges; i++)
    {
      float left = round (ranges[2 * i] * self->scale / PANGO_SCALE);
      float right = round (ranges[2 * i + 1] * self->scale / PANGO_SCALE);
      graphene_rect_t box = GRAPHENE_RECT_INIT (left, 0, right - left, self->look->line_height);

      /* Each change of colour or font starts a range. */
      if (i > 0 && ranges[2 * i] == ranges[2 * i - 1])
        g_array_index (boxes, graphene_rect_t, boxes->len - 1).size.width += box.size.width;
      else
        g_array_append_val (boxes, box);
    }
}

void
ld_piece_draw (const LdPiece *self, GtkSnapshot *snapshot)
{
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (graphene_rect_t));

  for (guint i = 0; i < self->stand_ins->len; i++)
    ld_piece_get_boxes (self, g_array_index (self->stand_ins, LdSpan, i), boxes);
  for (guint i = 0; i < boxes->len; i++)
    {
      graphene_rect_t box = g_array_index (boxes, graphene_rect_t, i);

      ld_outline (snapshot, &self->look->dim, *graphene_rect_inset (&box, 0, 1), 1);
    }

  gtk_snapshot_save (snapshot);
  gtk_snapshot_scale (snapshot, self->scale, 1);
  ld_look_draw_layout (self->look, snapshot, self->layout, &self->look->text);
  gtk_snapshot_restore (snapshot);
}
