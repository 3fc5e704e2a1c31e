/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-line.h"

#include "ld-bisect.h"
#include "ld-grid.h"

#include <math.h>

/* Up to this many bytes Pango shapes and wraps a line in well under a frame. */
#define MAX_SHORT 4096

/* Columns in a piece of a long line that is not wrapped. */
#define PIECE_COLUMNS 256

/* More than fit on any screen. */
#define MAX_KEPT_PIECES 512

struct _LdLine
{
  const LdLook *look;
  const char *text;
  gsize length;
  GArray *runs;
  int wrap_width;
  GArray *cuts;       /* the LdCut before each piece, and one at the end */
  GHashTable *pieces; /* by number */
};

static LdCut
cut_at (const LdLine *self, guint number)
{
  return g_array_index (self->cuts, LdCut, number);
}

static guint
count_pieces (const LdLine *self)
{
  return self->cuts->len - 1;
}

static LdSpan
span_of (const LdLine *self, guint number)
{
  return (LdSpan){ cut_at (self, number).offset, cut_at (self, number + 1).offset };
}

static double
left_of (const LdLine *self, guint number)
{
  return self->wrap_width > 0 ? 0 : round (cut_at (self, number).column * self->look->char_width);
}

static double
top_of (const LdLine *self, guint number)
{
  return self->wrap_width > 0 ? (double) number * self->look->line_height : 0;
}

static guint
number_at (const LdLine *self, double x, double y)
{
  guint number;

  if (self->wrap_width > 0)
    return CLAMP (y / self->look->line_height, 0, count_pieces (self) - 1);
  LD_BISECT (number, count_pieces (self) - 1, left_of (self, number + 1) <= x);
  return number;
}

static LdPiece *
get_piece (LdLine *self, guint number)
{
  LdPiece *piece = g_hash_table_lookup (self->pieces, GUINT_TO_POINTER (number));

  if (piece != NULL)
    return piece;
  if (g_hash_table_size (self->pieces) == MAX_KEPT_PIECES)
    g_hash_table_remove_all (self->pieces);

  piece = ld_piece_new (self->look, self->text, span_of (self, number), self->runs);
  if (ld_line_is_long (self))
    ld_piece_squeeze (piece, self->wrap_width > 0
                                 ? self->wrap_width
                                 : left_of (self, number + 1) - left_of (self, number));
  g_hash_table_insert (self->pieces, GUINT_TO_POINTER (number), piece);
  return piece;
}

static void
wrap_short_line (LdLine *self)
{
  LdPiece *whole = get_piece (self, 0);
  g_autoptr (GArray) breaks = NULL;

  if (ld_piece_get_width (whole) <= self->wrap_width)
    return;

  breaks = g_array_new (FALSE, FALSE, sizeof (guint));
  ld_piece_find_breaks (whole, self->wrap_width, breaks);
  g_hash_table_remove_all (self->pieces);
  for (guint i = 0; i < breaks->len; i++)
    g_array_insert_vals (self->cuts, i + 1, &(LdCut){ g_array_index (breaks, guint, i) }, 1);
}

LdLine *
ld_line_new (const LdLook *look, const char *text, gsize length, GArray *runs, int wrap_width)
{
  LdLine *self = g_new (LdLine, 1);

  *self = (LdLine){ look, text, length, runs, wrap_width };
  self->pieces = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) ld_piece_free);
  if (ld_line_is_long (self))
    {
      guint columns = wrap_width > 0 ? (guint) (wrap_width / look->char_width) : PIECE_COLUMNS;

      self->cuts = ld_grid_cut (text, length, MAX (columns, 1), look->tab_width);
      return self;
    }

  self->cuts = g_array_new (FALSE, FALSE, sizeof (LdCut));
  g_array_append_vals (self->cuts, (LdCut[]){ { 0 }, { length } }, 2);
  if (wrap_width > 0)
    wrap_short_line (self);
  return self;
}

void
ld_line_free (LdLine *self)
{
  g_hash_table_unref (self->pieces);
  g_array_unref (self->cuts);
  g_array_unref (self->runs);
  g_free (self);
}

gboolean
ld_line_is_long (const LdLine *self)
{
  return self->length > MAX_SHORT;
}

int
ld_line_get_height (const LdLine *self)
{
  /* Leaves room for the sum of the heights in a list, which is an int. */
  return MIN (top_of (self, count_pieces (self) - 1) + self->look->line_height, G_MAXINT / 4);
}

void
ld_line_locate (LdLine *self, guint offset, double *x, double *y)
{
  guint number;

  LD_BISECT (number, count_pieces (self) - 1, span_of (self, number).end <= offset);
  *x = left_of (self, number) + ld_piece_get_x (get_piece (self, number), offset);
  *y = top_of (self, number);
}

void
ld_line_locate_end (LdLine *self, double *x, double *y)
{
  guint last = count_pieces (self) - 1;

  *x = left_of (self, last) + ld_piece_get_width (get_piece (self, last));
  *y = top_of (self, last);
}

guint
ld_line_get_offset_at (LdLine *self, double x, double y)
{
  guint number = number_at (self, x, y);

  return ld_piece_get_offset_at (get_piece (self, number), x - left_of (self, number));
}

LdSpan
ld_line_get_span_in (const LdLine *self, const LdSight *sight)
{
  return (LdSpan){ span_of (self, number_at (self, sight->left, sight->top)).start,
                   span_of (self, number_at (self, sight->right, sight->bottom)).end };
}

/* Ends with gtk_snapshot_restore(). */
static LdPiece *
enter_piece (LdLine *self, GtkSnapshot *snapshot, const LdSight *sight, guint number)
{
  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (left_of (self, number) - sight->left,
                                                          top_of (self, number) - sight->top));
  return get_piece (self, number);
}

static gboolean
is_only_blanks (const LdLine *self, LdSpan span)
{
  for (guint i = span.start; i < span.end; i++)
    if (g_ascii_isgraph (self->text[i]) || (guchar) self->text[i] >= 0x80)
      return FALSE;
  return TRUE;
}

/* Plain spaces between changed words speak for themselves. */
static void
draw_blanks (LdLine *self, GtkSnapshot *snapshot, guint number, LdSpan span, const GdkRGBA *color)
{
  guint end = MIN (span.end, span_of (self, number).end);
  LdSpan rest = { MAX (span.start, span_of (self, number).start), end };
  gboolean all = is_only_blanks (self, rest);
  guint trailing = end;

  while (end == self->length && trailing > rest.start && self->text[trailing - 1] == ' ')
    trailing--;
  while (rest.start < end)
    {
      char form[LD_CHAR_FORM_SIZE];
      gunichar c;
      guint length = ld_char_next (self->text + rest.start, self->text + end, &c);

      if ((all || c != ' ' || rest.start >= trailing) && !ld_grid_get_stand_in (c, form) &&
          ld_char_get_blank_form (c, form))
        ld_look_draw_label (self->look, snapshot, form, color,
                            ld_piece_get_x (get_piece (self, number), rest.start), 0, 0);
      rest.start += length;
    }
}

void
ld_line_draw_marks (LdLine *self,
                    GtkSnapshot *snapshot,
                    const LdSight *sight,
                    const GArray *marks,
                    LdMarkStyle style,
                    const GdkRGBA *color)
{
  const LdSpan *spans = (const LdSpan *) marks->data;
  guint n_spans = marks->len;
  guint last = number_at (self, sight->right, sight->bottom);

  if (n_spans == 0)
    return;
  for (guint number = number_at (self, sight->left, sight->top); number <= last; number++)
    {
      g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (graphene_rect_t));
      LdPiece *piece = enter_piece (self, snapshot, sight, number);
      guint i;

      LD_BISECT (i, n_spans, spans[i].end <= span_of (self, number).start);
      for (; i < n_spans && spans[i].start < span_of (self, number).end; i++)
        if (style == LD_MARK_BLANKS)
          draw_blanks (self, snapshot, number, spans[i], color);
        else
          ld_piece_get_boxes (piece, spans[i], boxes);

      for (i = 0; i < boxes->len; i++)
        if (style == LD_MARK_FILL)
          ld_fill (snapshot, color, g_array_index (boxes, graphene_rect_t, i));
        else
          ld_outline (snapshot, color, g_array_index (boxes, graphene_rect_t, i), 1);
      gtk_snapshot_restore (snapshot);
    }
}

void
ld_line_draw (LdLine *self, GtkSnapshot *snapshot, const LdSight *sight)
{
  guint last = number_at (self, sight->right, sight->bottom);

  for (guint number = number_at (self, sight->left, sight->top); number <= last; number++)
    {
      ld_piece_draw (enter_piece (self, snapshot, sight, number), snapshot);
      gtk_snapshot_restore (snapshot);
    }
}
