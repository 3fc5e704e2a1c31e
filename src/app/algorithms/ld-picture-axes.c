/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where the graph goes in its widget, and the frame around it. */

#include "config.h"

#include "ld-picture.h"
#include "ld-sample.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MARGIN 12
#define LABEL_GAP 9 /* leaves room for the strips that mark changed lines */
#define LARGEST_CELL 44
#define SMALLEST_GRID_CELL 7

/* Items as short as this label their axis themselves, as in a textbook. */
#define LONGEST_NAME 5

void
ld_picture_set_ink (GtkWidget *widget, cairo_t *cr, double alpha)
{
  GdkRGBA ink;

  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &ink);
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, alpha);
}

PangoLayout *
ld_picture_create_layout (GtkWidget *widget)
{
  PangoLayout *layout = gtk_widget_create_pango_layout (widget, NULL);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes, pango_attr_scale_new (0.8));
  pango_layout_set_attributes (layout, attributes);
  return layout;
}

static LdPoint
set_text (PangoLayout *layout, const char *text)
{
  int width;
  int height;

  pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &width, &height);
  return (LdPoint){ width, height };
}

static gboolean
has_short_items (const LdText *text)
{
  guint n_lines = ld_text_get_n_lines (text);
  gsize length = 0;

  for (guint i = 0; i < MIN (n_lines, LD_TRACE_MAX_ITEMS) && length <= LONGEST_NAME; i++)
    ld_text_get_line (text, i, &length);

  return n_lines <= LD_TRACE_MAX_ITEMS && length <= LONGEST_NAME;
}

static LdPoint
set_label (PangoLayout *layout, const LdText *text, guint line, gboolean named)
{
  g_autofree char *label =
      named ? ld_text_dup_sample (text, line) : g_strdup_printf ("%'u", line + 1);

  return set_text (layout, label);
}

static LdPoint
measure_labels (PangoLayout *layout, const LdText *text, gboolean named)
{
  guint n_lines = ld_text_get_n_lines (text);
  LdPoint size = set_label (layout, text, MAX (n_lines, 1) - 1, FALSE);

  for (guint i = 0; named && i < n_lines; i++)
    size.x = fmax (size.x, set_label (layout, text, i, TRUE).x);

  return size;
}

void
ld_picture_lay_out (LdPicture *self, GtkWidget *widget)
{
  g_autoptr (PangoLayout) layout = ld_picture_create_layout (widget);
  const LdText *text = ld_comparison_get_text (self->comparison, LD_SIDE_NEW);
  LdPoint label = measure_labels (layout, text, has_short_items (text));
  LdPoint span = ld_area_get_size (&self->view);
  LdPoint start = { fmax (label.y + label.x, set_text (layout, _ ("Old")).x) + LABEL_GAP + MARGIN,
                    label.y + LABEL_GAP };
  LdPoint room = { fmax (gtk_widget_get_width (widget) - start.x - MARGIN, 1),
                   fmax (gtk_widget_get_height (widget) - start.y - MARGIN / 2.0, 1) };
  LdPoint size = { fmin (room.x, span.x * LARGEST_CELL), fmin (room.y, span.y * LARGEST_CELL) };

  start.x += floor ((room.x - size.x) / 2);
  start.y += floor ((room.y - size.y) / 2);
  self->plot = (LdArea){ start, { start.x + size.x, start.y + size.y } };
  self->cell = (LdPoint){ size.x / span.x, size.y / span.y };
}

/* The first of 1, 2, 5, 10, 20... that is at least @least. */
static guint64
round_step (double least)
{
  guint64 step = 1;

  for (guint i = 0; (double) step < least; i++)
    step = i % 3 == 1 ? step / 2 * 5 : step * 2;

  return step;
}

static void
add_grid_line (const LdPicture *self, cairo_t *cr, gboolean across, double pixel)
{
  double at = floor (pixel) + 0.5;

  cairo_move_to (cr, across ? at : self->plot.start.x, across ? self->plot.start.y : at);
  cairo_line_to (cr, across ? at : self->plot.end.x, across ? self->plot.end.y : at);
}

static void
paint_axis (const LdPicture *self, GtkWidget *widget, cairo_t *cr, LdSide side)
{
  g_autoptr (PangoLayout) layout = ld_picture_create_layout (widget);
  const LdText *text = ld_comparison_get_text (self->comparison, side);
  gboolean across = side == LD_SIDE_OLD;
  double cell = across ? self->cell.x : self->cell.y;
  double first = across ? self->view.start.x : self->view.start.y;
  double last = fmin (across ? self->view.end.x : self->view.end.y, ld_text_get_n_lines (text));
  double origin = across ? self->plot.start.x : self->plot.start.y;
  gboolean named = has_short_items (text);
  LdPoint largest = measure_labels (layout, text, named);
  gboolean fine = fmin (self->cell.x, self->cell.y) >= SMALLEST_GRID_CELL;
  guint64 step = 1;

  if (cell < (across ? largest.x + 2 : largest.y - 2))
    {
      named = FALSE;
      step = round_step ((across ? largest.x + 16 : largest.y * 1.8) / cell);
    }

  ld_picture_set_ink (widget, cr, 0.7);
  for (guint64 number = step * (guint64) ceil ((first + 0.5) / (double) step);
       (double) number - 0.5 <= last; number += step)
    {
      LdPoint size = set_label (layout, text, number - 1, named);
      double at = origin + ((double) number - 0.5 - first) * cell;

      if (across)
        cairo_move_to (cr, fmin (at - size.x / 2, gtk_widget_get_width (widget) - size.x - 2),
                       self->plot.start.y - LABEL_GAP + 2 - size.y);
      else
        cairo_move_to (cr, self->plot.start.x - LABEL_GAP - size.x, at - size.y / 2);

      /* The axis' title has the corner. */
      if (!across || at - size.x / 2 > origin - LABEL_GAP / 2.0)
        pango_cairo_show_layout (cr, layout);
    }

  cairo_new_path (cr);
  step = fine ? 1 : step;
  for (guint64 line = step * (guint64) (floor (first / (double) step) + 1); (double) line < last;
       line += step)
    add_grid_line (self, cr, across, origin + ((double) line - first) * cell);
  ld_picture_set_ink (widget, cr, 0.08);
  cairo_stroke (cr);
}

static void
paint_titles (const LdPicture *self, GtkWidget *widget, cairo_t *cr)
{
  g_autoptr (PangoLayout) layout = ld_picture_create_layout (widget);
  const LdText *text = ld_comparison_get_text (self->comparison, LD_SIDE_NEW);
  LdPoint label = measure_labels (layout, text, has_short_items (text));
  LdPoint size;

  pango_attr_list_insert (pango_layout_get_attributes (layout),
                          pango_attr_weight_new (PANGO_WEIGHT_BOLD));
  ld_picture_set_ink (widget, cr, 0.7);

  size = set_text (layout, _ ("Old"));
  cairo_move_to (cr, self->plot.start.x - LABEL_GAP - size.x,
                 self->plot.start.y - LABEL_GAP + 2 - size.y);
  pango_cairo_show_layout (cr, layout);

  size = set_text (layout, _ ("New"));
  cairo_save (cr);
  cairo_move_to (cr, self->plot.start.x - LABEL_GAP - label.x - size.y - 4,
                 ld_area_get_center (&self->plot).y + size.x / 2);
  cairo_rotate (cr, -G_PI / 2);
  pango_cairo_show_layout (cr, layout);
  cairo_restore (cr);
  cairo_new_path (cr);
}

void
ld_picture_paint_axes (const LdPicture *self, GtkWidget *widget, cairo_t *cr)
{
  LdPoint size = ld_area_get_size (&self->plot);

  cairo_set_line_width (cr, 1);
  paint_axis (self, widget, cr, LD_SIDE_OLD);
  paint_axis (self, widget, cr, LD_SIDE_NEW);
  paint_titles (self, widget, cr);

  cairo_rectangle (cr, self->plot.start.x + 0.5, self->plot.start.y + 0.5, floor (size.x),
                   floor (size.y));
  ld_picture_set_ink (widget, cr, 0.25);
  cairo_stroke (cr);
}
