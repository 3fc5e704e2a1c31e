/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* All that is in a picture of the edit graph, and the painting of it. */

#include "ld-comparison.h"
#include "ld-edit-path.h"

#include <gtk/gtk.h>

typedef struct
{
  LdComparison *comparison;
  LdEditPath path;
  LdEditPath second;
  GArray *partings; /* LdArea; NULL without a second path */
  const LdTrace *trace;

  LdArea view; /* the part of the graph that is shown */
  LdArea spot; /* the change or parting that was last asked for */
  gboolean has_spot;

  /* Set by ld_picture_lay_out(). */
  LdArea plot; /* where the view goes, in pixels */
  LdPoint cell;
} LdPicture;

void ld_picture_lay_out (LdPicture *self, GtkWidget *widget);
void ld_picture_paint (const LdPicture *self, GtkWidget *widget, cairo_t *cr);

/* The scales along the top and the left, and the grid. */
void ld_picture_paint_axes (const LdPicture *self, GtkWidget *widget, cairo_t *cr);

/* Sets the widget's text colour as the source. */
void ld_picture_set_ink (GtkWidget *widget, cairo_t *cr, double alpha);

/* A layout in the graph's small type. */
PangoLayout *ld_picture_create_layout (GtkWidget *widget);

static inline LdPoint
ld_picture_to_pixels (const LdPicture *self, LdPoint point)
{
  return (LdPoint){ self->plot.start.x + (point.x - self->view.start.x) * self->cell.x,
                    self->plot.start.y + (point.y - self->view.start.y) * self->cell.y };
}

static inline LdPoint
ld_picture_from_pixels (const LdPicture *self, LdPoint pixel)
{
  return (LdPoint){ self->view.start.x + (pixel.x - self->plot.start.x) / self->cell.x,
                    self->view.start.y + (pixel.y - self->plot.start.y) / self->cell.y };
}
