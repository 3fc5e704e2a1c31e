/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-edit-graph.h"

#include "ld-picture.h"
#include "ld-sample.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In lines: the closest view, and the least that is shown around a parting. */
#define SMALLEST_SPAN 6
#define PARTING_SPAN 14

#define WHEEL_ZOOM 1.4
#define CLICK_DISTANCE 4

struct _LdEditGraph
{
  GtkWidget parent_instance;

  LdPicture picture;
  const LdResult *second;
  LdPoint pointer;
  LdPoint drag_center;
  gboolean dragged;
  double pinch_scale;
};

enum
{
  CHANGE_CHOSEN,
  VIEW_CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (LdEditGraph, ld_edit_graph, GTK_TYPE_WIDGET)

LdEditPath
ld_edit_path_for (LdComparison *comparison, const LdResult *result)
{
  const LdIds *ids = ld_comparison_get_ids (comparison);
  LdEditPath path = { .n_old = ids->n_old, .n_new = ids->n_new };

  if (result == NULL)
    path.changes = ld_comparison_get_changes (comparison, &path.n_changes);
  else
    {
      path.changes = (const LdChange *) result->changes->data;
      path.n_changes = result->changes->len;
    }

  return path;
}

/* An empty file still needs some width to be drawn. */
static LdPoint
get_whole (LdEditGraph *self)
{
  return (LdPoint){ MAX (self->picture.path.n_old, 1), MAX (self->picture.path.n_new, 1) };
}

static LdPoint
limit_span (LdEditGraph *self, LdPoint span)
{
  LdPoint whole = get_whole (self);

  return (LdPoint){ fmin (fmax (span.x, SMALLEST_SPAN), whole.x),
                    fmin (fmax (span.y, SMALLEST_SPAN), whole.y) };
}

static void
set_view (LdEditGraph *self, LdPoint center, LdPoint wanted_span)
{
  LdPoint whole = get_whole (self);
  LdPoint span = limit_span (self, wanted_span);
  LdPoint start = { CLAMP (center.x - span.x / 2, 0, whole.x - span.x),
                    CLAMP (center.y - span.y / 2, 0, whole.y - span.y) };

  self->picture.view = (LdArea){ start, { start.x + span.x, start.y + span.y } };
  if (self->picture.comparison != NULL)
    ld_picture_lay_out (&self->picture, GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, signals[VIEW_CHANGED], 0);
}

/* Nearly all of a large graph is empty, and whoever strays there does not find back. */
static void
move_near_paths (LdEditGraph *self, LdPoint center, LdPoint span)
{
  const LdPicture *picture = &self->picture;

  if (MAX (picture->path.n_old, picture->path.n_new) > LD_TRACE_MAX_ITEMS)
    {
      double progress = ld_point_get_progress (center);
      double a = ld_edit_path_get_point (&picture->path, progress).x;
      double b = self->second != NULL ? ld_edit_path_get_point (&picture->second, progress).x : a;
      double slack = fmin (span.x, span.y) / 4;

      center.x = CLAMP (center.x, fmin (a, b) - slack, fmax (a, b) + slack);
      center.y = progress - center.x;
    }

  set_view (self, center, span);
}

static void
zoom_about (LdEditGraph *self, LdPoint anchor, double factor)
{
  LdPoint center = ld_area_get_center (&self->picture.view);
  LdPoint before = ld_area_get_size (&self->picture.view);
  LdPoint span = limit_span (self, (LdPoint){ before.x / factor, before.y / factor });

  center.x = anchor.x + (center.x - anchor.x) * span.x / before.x;
  center.y = anchor.y + (center.y - anchor.y) * span.y / before.y;
  move_near_paths (self, center, span);
}

static void
choose_change_near (LdEditGraph *self, LdPoint point)
{
  if (self->picture.path.n_changes > 0)
    g_signal_emit (
        self, signals[CHANGE_CHOSEN], 0,
        ld_edit_path_find_nearest_change (&self->picture.path, ld_point_get_progress (point)));
}

/* The framed place if it is in view, else the path in the middle of the view. */
static LdPoint
get_point_of_interest (LdEditGraph *self)
{
  const LdPicture *picture = &self->picture;
  LdPoint spot = ld_area_get_center (&picture->spot);

  if (picture->has_spot && ld_area_contains (&picture->view, spot))
    return spot;

  return ld_edit_path_get_point (&picture->path,
                                 ld_point_get_progress (ld_area_get_center (&picture->view)));
}

static void
step_along_path (LdEditGraph *self, int direction)
{
  LdPoint span = ld_area_get_size (&self->picture.view);
  double progress = ld_point_get_progress (ld_area_get_center (&self->picture.view));

  progress += direction * ld_point_get_progress (span) / 4;
  set_view (self, ld_edit_path_get_point (&self->picture.path, progress), span);
}

static gboolean
on_key (LdEditGraph *self, guint key, guint code, GdkModifierType state)
{
  if (self->picture.comparison == NULL || (state & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return FALSE;

  if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
    ld_edit_graph_zoom (self, 2);
  else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
    ld_edit_graph_zoom (self, 0.5);
  else if (key == GDK_KEY_0 || key == GDK_KEY_KP_0 || key == GDK_KEY_Home)
    ld_edit_graph_zoom (self, 0);
  else if (key == GDK_KEY_Right || key == GDK_KEY_Down)
    step_along_path (self, 1);
  else if (key == GDK_KEY_Left || key == GDK_KEY_Up)
    step_along_path (self, -1);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space)
    choose_change_near (self, get_point_of_interest (self));
  else
    return FALSE;

  return TRUE;
}

static void
on_motion (LdEditGraph *self, double x, double y)
{
  self->pointer = (LdPoint){ x, y };
}

static gboolean
on_scroll (LdEditGraph *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  /* A touchpad counts in pixels, of which a click of the wheel is worth about this many. */
  if (gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_SURFACE)
    dy /= 30;

  if (self->picture.comparison != NULL)
    zoom_about (self, ld_picture_from_pixels (&self->picture, self->pointer),
                pow (WHEEL_ZOOM, -dy));
  return TRUE;
}

static void
on_pinch_begin (LdEditGraph *self)
{
  self->pinch_scale = 1;
  self->dragged = TRUE;
}

static void
on_pinch (LdEditGraph *self, double scale)
{
  ld_edit_graph_zoom (self, scale / self->pinch_scale);
  self->pinch_scale = scale;
}

static void
on_drag_begin (LdEditGraph *self, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  self->pointer = (LdPoint){ x, y };
  self->drag_center = ld_area_get_center (&self->picture.view);
  self->dragged = FALSE;
}

static void
on_drag (LdEditGraph *self, double dx, double dy)
{
  self->dragged |= hypot (dx, dy) > CLICK_DISTANCE;
  if (self->dragged && self->picture.comparison != NULL)
    move_near_paths (self,
                     (LdPoint){ self->drag_center.x - dx / self->picture.cell.x,
                                self->drag_center.y - dy / self->picture.cell.y },
                     ld_area_get_size (&self->picture.view));
}

static void
on_drag_end (LdEditGraph *self)
{
  if (!self->dragged && self->picture.comparison != NULL)
    choose_change_near (self, ld_picture_from_pixels (&self->picture, self->pointer));
}

static gboolean
ld_edit_graph_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_key, GtkTooltip *tooltip)
{
  const LdPicture *picture = &LD_EDIT_GRAPH (widget)->picture;
  g_autofree char *old_line = NULL;
  g_autofree char *new_line = NULL;
  g_autofree char *text = NULL;
  LdPoint point;

  if (by_key || picture->comparison == NULL)
    return FALSE;

  point = ld_picture_from_pixels (picture, (LdPoint){ x, y });
  if (!ld_area_contains (&picture->view, point) || point.x >= picture->path.n_old ||
      point.y >= picture->path.n_new || fmin (picture->cell.x, picture->cell.y) < 1)
    return FALSE;

  old_line =
      ld_text_dup_sample (ld_comparison_get_text (picture->comparison, LD_SIDE_OLD), point.x);
  new_line =
      ld_text_dup_sample (ld_comparison_get_text (picture->comparison, LD_SIDE_NEW), point.y);
  text = g_strdup_printf (_ ("Old line %u: %s\nNew line %u: %s"), (guint) point.x + 1, old_line,
                          (guint) point.y + 1, new_line);
  gtk_tooltip_set_text (tooltip, text);
  return TRUE;
}

static void
ld_edit_graph_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LdPicture *picture = &LD_EDIT_GRAPH (widget)->picture;

  if (picture->comparison != NULL)
    ld_picture_lay_out (picture, widget);
}

static void
ld_edit_graph_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  const LdPicture *picture = &LD_EDIT_GRAPH (widget)->picture;
  cairo_t *cr;

  if (picture->comparison == NULL)
    return;

  cr =
      gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget),
                                                                gtk_widget_get_height (widget)));
  ld_picture_paint (picture, widget, cr);
  cairo_destroy (cr);
}

static void
ld_edit_graph_finalize (GObject *object)
{
  g_clear_pointer (&LD_EDIT_GRAPH (object)->picture.partings, g_array_unref);

  G_OBJECT_CLASS (ld_edit_graph_parent_class)->finalize (object);
}

static void
ld_edit_graph_class_init (LdEditGraphClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ld_edit_graph_finalize;
  widget_class->query_tooltip = ld_edit_graph_query_tooltip;
  widget_class->size_allocate = ld_edit_graph_size_allocate;
  widget_class->snapshot = ld_edit_graph_snapshot;
  gtk_widget_class_set_css_name (widget_class, "editgraph");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  signals[CHANGE_CHOSEN] = g_signal_new ("change-chosen", LD_TYPE_EDIT_GRAPH, G_SIGNAL_RUN_LAST, 0,
                                         NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  signals[VIEW_CHANGED] = g_signal_new ("view-changed", LD_TYPE_EDIT_GRAPH, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static gpointer
add_controller (LdEditGraph *self, gpointer controller, const char *signal, GCallback callback)
{
  g_signal_connect_swapped (controller, signal, callback, self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  return controller;
}

static void
ld_edit_graph_init (LdEditGraph *self)
{
  gpointer gesture;

  self->picture.view.end = get_whole (self);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);

  add_controller (self, gtk_event_controller_key_new (), "key-pressed", G_CALLBACK (on_key));
  add_controller (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (on_motion));
  add_controller (self, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL),
                  "scroll", G_CALLBACK (on_scroll));

  gesture = add_controller (self, gtk_gesture_zoom_new (), "scale-changed", G_CALLBACK (on_pinch));
  g_signal_connect_swapped (gesture, "begin", G_CALLBACK (on_pinch_begin), self);

  gesture = add_controller (self, gtk_gesture_drag_new (), "drag-update", G_CALLBACK (on_drag));
  g_signal_connect_swapped (gesture, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (gesture, "drag-end", G_CALLBACK (on_drag_end), self);
}

void
ld_edit_graph_set_content (LdEditGraph *self,
                           LdComparison *comparison,
                           const LdResult *second,
                           const LdTrace *trace)
{
  LdPicture *picture = &self->picture;
  gboolean was_zoomed = ld_edit_graph_can_zoom (self, FALSE);

  if (comparison != picture->comparison || second != self->second)
    {
      picture->has_spot &= comparison == picture->comparison;
      picture->path = comparison != NULL ? ld_edit_path_for (comparison, NULL) : (LdEditPath){ 0 };
      g_clear_pointer (&picture->partings, g_array_unref);
      if (second != NULL)
        {
          picture->second = ld_edit_path_for (comparison, second);
          picture->partings = ld_edit_path_find_partings (&picture->path, &picture->second);
        }
    }

  picture->comparison = comparison;
  picture->trace = trace;
  self->second = second;

  /* Whoever has zoomed in is trying algorithms or edits on that very place. */
  set_view (self, ld_area_get_center (&picture->view),
            was_zoomed ? ld_area_get_size (&picture->view) : get_whole (self));
}

GArray *
ld_edit_graph_get_partings (LdEditGraph *self)
{
  return self->picture.partings;
}

void
ld_edit_graph_show_parting (LdEditGraph *self, guint index)
{
  LdPicture *picture = &self->picture;
  LdPoint size;
  double span;

  g_return_if_fail (picture->partings != NULL && index < picture->partings->len);

  picture->spot = g_array_index (picture->partings, LdArea, index);
  picture->has_spot = TRUE;
  size = ld_area_get_size (&picture->spot);
  span = fmax (PARTING_SPAN, 1.4 * fmax (size.x, size.y));
  set_view (self, ld_area_get_center (&picture->spot), (LdPoint){ span, span });
}

void
ld_edit_graph_show_change (LdEditGraph *self, guint index)
{
  LdPicture *picture = &self->picture;
  gboolean in_view;

  g_return_if_fail (index < picture->path.n_changes);

  picture->spot = ld_edit_path_get_change_area (&picture->path, index);
  picture->has_spot = TRUE;
  in_view = ld_area_contains (&picture->view, picture->spot.start) ||
            ld_area_contains (&picture->view, picture->spot.end);
  set_view (self, in_view ? ld_area_get_center (&picture->view) : picture->spot.start,
            ld_area_get_size (&picture->view));
}

void
ld_edit_graph_zoom (LdEditGraph *self, double factor)
{
  if (factor > 0)
    zoom_about (self, get_point_of_interest (self), factor);
  else
    set_view (self, (LdPoint){ 0, 0 }, get_whole (self));
}

gboolean
ld_edit_graph_can_zoom (LdEditGraph *self, gboolean in)
{
  LdPoint span = ld_area_get_size (&self->picture.view);
  LdPoint limit = in ? limit_span (self, (LdPoint){ 0, 0 }) : get_whole (self);

  return fabs (ld_point_get_progress (span) - ld_point_get_progress (limit)) > 0.01;
}

LdArea
ld_edit_graph_get_view (LdEditGraph *self)
{
  return self->picture.view;
}
