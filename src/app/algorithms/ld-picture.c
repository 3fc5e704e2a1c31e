/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Paints the graph itself. What is drawn is bounded by the pixels, however long the files are. */

#include "ld-picture.h"

#include <math.h>

/* From GNOME's palette, and legible on light and dark alike. The style sheet has the first two. */
static const GdkRGBA path_color = { 0.208F, 0.518F, 0.894F, 1 };
static const GdkRGBA second_color = { 1.0F, 0.471F, 0.0F, 1 };
static const GdkRGBA removed_color = { 0.929F, 0.200F, 0.231F, 1 };
static const GdkRGBA added_color = { 0.149F, 0.635F, 0.412F, 1 };

#define SMALLEST_MATCH_CELL 4
#define RING_RADIUS 7.0
#define STRIP_WIDTH 3

static void
set_color (cairo_t *cr, const GdkRGBA *color, double alpha)
{
  cairo_set_source_rgba (cr, color->red, color->green, color->blue, alpha);
}

/* Cairo's coordinates overflow at a few million pixels, which a close look at a long file passes.
 * Paths run straight or diagonally, so what is pulled in here was out of sight and stays so. */
static LdPoint
to_near_pixels (const LdPicture *self, LdPoint point)
{
  LdPoint pixel = ld_picture_to_pixels (self, point);

  return (LdPoint){ CLAMP (pixel.x, -1e6, 1e6), CLAMP (pixel.y, -1e6, 1e6) };
}

static void
line_to (const LdPicture *self, cairo_t *cr, LdPoint point)
{
  LdPoint pixel = to_near_pixels (self, point);

  cairo_line_to (cr, pixel.x, pixel.y);
}

/* Adds the stretch of @path that can be in view, leaving out corners within a pixel of the last. */
static void
add_path (const LdPicture *self, cairo_t *cr, const LdEditPath *path)
{
  double from = ld_point_get_progress (self->view.start);
  double to = ld_point_get_progress (self->view.end);
  gsize end = ld_edit_path_find_corner (path, to);
  LdPoint last = ld_edit_path_get_point (path, from);

  line_to (self, cr, last);
  for (gsize i = ld_edit_path_find_corner (path, from) + 1; i <= end; i++)
    {
      LdPoint corner = ld_edit_path_get_corner (path, i);

      if ((corner.x - last.x) * self->cell.x + (corner.y - last.y) * self->cell.y >= 1.5)
        {
          line_to (self, cr, corner);
          last = corner;
        }
    }
  line_to (self, cr, ld_edit_path_get_point (path, to));
}

static void
paint_paths (const LdPicture *self, cairo_t *cr)
{
  static const double dashes[] = { 5, 4 };

  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  add_path (self, cr, &self->path);
  set_color (cr, &path_color, 1);
  cairo_set_line_width (cr, 3.5);
  cairo_stroke (cr);

  if (self->partings == NULL)
    return;

  add_path (self, cr, &self->second);
  set_color (cr, &second_color, 1);
  cairo_set_line_width (cr, 2);
  cairo_set_dash (cr, dashes, G_N_ELEMENTS (dashes), 0);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

/* Each path is closed over the same far corner, so the even-odd rule leaves what is between. */
static void
paint_gap (const LdPicture *self, cairo_t *cr)
{
  const LdEditPath *paths[] = { &self->path, &self->second };
  LdPoint span = ld_area_get_size (&self->view);
  double far = ld_point_get_progress (span);

  for (guint i = 0; i < G_N_ELEMENTS (paths); i++)
    {
      cairo_new_sub_path (cr);
      add_path (self, cr, paths[i]);
      line_to (self, cr, (LdPoint){ self->view.end.x + far, self->view.end.y - far });
      line_to (self, cr, (LdPoint){ self->view.start.x + far, self->view.start.y - far });
      cairo_close_path (cr);
    }

  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  set_color (cr, &second_color, 0.16);
  cairo_fill (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
}

/* A ring stands for a parting too small to see, and for its neighbours within the ring. */
static void
paint_rings (const LdPicture *self, cairo_t *cr)
{
  LdPoint last = { -1000, -1000 };

  for (guint i = 0; i < self->partings->len; i++)
    {
      const LdArea *parting = &g_array_index (self->partings, LdArea, i);
      LdPoint size = ld_area_get_size (parting);
      LdPoint center = ld_area_get_center (parting);
      LdPoint pixel = ld_picture_to_pixels (self, center);

      if (size.x * self->cell.x + size.y * self->cell.y < 2 * RING_RADIUS &&
          ld_area_contains (&self->view, center) &&
          hypot (pixel.x - last.x, pixel.y - last.y) > 2 * RING_RADIUS)
        {
          cairo_new_sub_path (cr);
          cairo_arc (cr, pixel.x, pixel.y, RING_RADIUS, 0, 2 * G_PI);
          last = pixel;
        }
    }

  set_color (cr, &second_color, 0.16);
  cairo_fill_preserve (cr);
  set_color (cr, &second_color, 1);
  cairo_set_line_width (cr, 1.25);
  cairo_stroke (cr);
}

static void
paint_matches (const LdPicture *self, GtkWidget *widget, cairo_t *cr)
{
  const LdIds *ids = ld_comparison_get_ids (self->comparison);
  guint end_x = MIN (ids->n_old, (guint) ceil (self->view.end.x));
  guint end_y = MIN (ids->n_new, (guint) ceil (self->view.end.y));

  for (guint x = (guint) self->view.start.x; x < end_x; x++)
    for (guint y = (guint) self->view.start.y; y < end_y; y++)
      if (ids->old_ids[x] == ids->new_ids[y])
        {
          LdPoint pixel = ld_picture_to_pixels (self, (LdPoint){ x, y });

          cairo_rectangle (cr, floor (pixel.x) + 1, floor (pixel.y) + 1,
                           floor (pixel.x + self->cell.x) - floor (pixel.x) - 1,
                           floor (pixel.y + self->cell.y) - floor (pixel.y) - 1);
        }

  ld_picture_set_ink (widget, cr, 0.17);
  cairo_fill (cr);
}

/* The numbers get a disc of the background, to be read on top of a path. Without room for them,
 * dots show where the algorithm has been. */
static void
paint_working (const LdPicture *self, GtkWidget *widget, cairo_t *cr)
{
  g_autoptr (PangoLayout) layout = ld_picture_create_layout (widget);
  double shift = self->trace->on_cells ? 0.5 : 0;
  GdkRGBA paper = { 1, 1, 1, 1 };
  int width;
  int height;
  gboolean fits;

  gtk_style_context_lookup_color (gtk_widget_get_style_context (widget), "view_bg_color", &paper);
  pango_layout_set_text (layout, "00", -1);
  pango_layout_get_pixel_size (layout, &width, &height);
  fits = self->cell.x >= width && self->cell.y >= height * 0.75;

  for (guint i = 0; i < self->trace->points->len; i++)
    {
      const LdTracePoint *note = &g_array_index (self->trace->points, LdTracePoint, i);
      LdPoint point = { note->x + shift, note->y + shift };
      LdPoint pixel = ld_picture_to_pixels (self, point);
      g_autofree char *number = g_strdup_printf ("%u", note->value);

      if (!ld_area_contains (&self->view, point))
        continue;

      if (fits)
        {
          pango_layout_set_text (layout, number, -1);
          pango_layout_get_pixel_size (layout, &width, &height);
          cairo_arc (cr, pixel.x, pixel.y, fmax (width / 2.0 + 1, height * 0.4), 0, 2 * G_PI);
          set_color (cr, &paper, 0.92);
          cairo_fill (cr);
          cairo_move_to (cr, round (pixel.x - width / 2.0), round (pixel.y - height / 2.0));
          ld_picture_set_ink (widget, cr, 0.9);
          pango_cairo_show_layout (cr, layout);
          cairo_new_path (cr);
        }
      else
        {
          cairo_arc (cr, pixel.x, pixel.y, 1.1, 0, 2 * G_PI);
          ld_picture_set_ink (widget, cr, 0.45);
          cairo_fill (cr);
        }
    }
}

/* Along each axis, the lines that the path removes or adds: at least a pixel for any of them. */
static void
paint_strip (const LdPicture *self, cairo_t *cr, gboolean across)
{
  double low = across ? self->plot.start.x : self->plot.start.y;
  double high = across ? self->plot.end.x : self->plot.end.y;
  double edge = (across ? self->plot.start.y : self->plot.start.x) - STRIP_WIDTH - 2;
  double painted = low;

  for (guint i = 0; i < self->path.n_changes && painted < high; i++)
    {
      LdArea area = ld_edit_path_get_change_area (&self->path, i);
      LdPoint start = ld_picture_to_pixels (self, area.start);
      LdPoint end = ld_picture_to_pixels (self, area.end);
      double from = fmax (floor (across ? start.x : start.y), painted);
      double to = fmin (ceil (across ? end.x : end.y), high);

      if (to <= from || (across ? start.x == end.x : start.y == end.y))
        continue;

      if (across)
        cairo_rectangle (cr, from, edge, to - from, STRIP_WIDTH);
      else
        cairo_rectangle (cr, edge, from, STRIP_WIDTH, to - from);
      painted = to;
    }

  set_color (cr, across ? &removed_color : &added_color, 1);
  cairo_fill (cr);
}

static void
paint_spot (const LdPicture *self, GtkWidget *widget, cairo_t *cr)
{
  LdPoint start = to_near_pixels (self, self->spot.start);
  LdPoint end = to_near_pixels (self, self->spot.end);

  cairo_rectangle (cr, floor (start.x) - 5.5, floor (start.y) - 5.5, round (end.x - start.x) + 12,
                   round (end.y - start.y) + 12);
  ld_picture_set_ink (widget, cr, 0.7);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static void
clip_to_plot (const LdPicture *self, cairo_t *cr, double slack)
{
  LdPoint size = ld_area_get_size (&self->plot);

  cairo_save (cr);
  cairo_rectangle (cr, self->plot.start.x - slack, self->plot.start.y - slack,
                   ceil (size.x) + 2 * slack, ceil (size.y) + 2 * slack);
  cairo_clip (cr);
}

void
ld_picture_paint (const LdPicture *self, GtkWidget *widget, cairo_t *cr)
{
  ld_picture_paint_axes (self, widget, cr);
  paint_strip (self, cr, TRUE);
  paint_strip (self, cr, FALSE);

  clip_to_plot (self, cr, 0);
  if (fmin (self->cell.x, self->cell.y) >= SMALLEST_MATCH_CELL)
    paint_matches (self, widget, cr);
  if (self->partings != NULL && self->partings->len > 0)
    paint_gap (self, cr);
  cairo_restore (cr);

  clip_to_plot (self, cr, 2);
  paint_paths (self, cr);
  if (self->has_spot)
    paint_spot (self, widget, cr);
  cairo_restore (cr);

  if (self->partings != NULL)
    paint_rings (self, cr);
  if (self->trace != NULL)
    paint_working (self, widget, cr);
}
