/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-map.h"

#include <glib/gi18n.h>

#define MIN_MARK_HEIGHT 2
#define MIN_HANDLE_HEIGHT 12
#define INSET 4

struct _LdMap
{
  GtkWidget parent_instance;

  const LdScene *scene;
  GtkAdjustment *adjustment;
  GskRenderNode *marks;
  int marks_height; /* the height that they were drawn for, or 0 */
  double drag_start;
};

G_DEFINE_FINAL_TYPE (LdMap, ld_map, GTK_TYPE_WIDGET)

/* Sets the LdTint of each pixel row. */
static void
find_tints (const LdScene *scene, LdSide side, guint8 *tints, int height)
{
  double scale = MIN ((double) height / ld_scene_count (scene), scene->look.line_height);

  for (guint i = 0; i < scene->listing->rows->blocks->len; i++)
    {
      LdRange block = ld_listing_find_block (scene->listing, i);

      for (guint position = block.start; position < block.start + block.length; position++)
        {
          int top = CLAMP ((int) (position * scale), 0, height - MIN_MARK_HEIGHT);
          int bottom = CLAMP ((int) ((position + 1) * scale), top + MIN_MARK_HEIGHT, height);
          LdTint tint = tints[bottom - 1] == LD_TINT_NONE
                            ? ld_scene_get_tint (scene, position, side)
                            : LD_TINT_NONE;

          if (tint != LD_TINT_NONE)
            memset (tints + top, tint, bottom - top);
        }
    }
}

static GskRenderNode *
draw_marks (const LdScene *scene, int height)
{
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  int width = (LD_MAP_WIDTH - 2 * INSET - 2) / 2;

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_autofree guint8 *tints = g_malloc0 (height);

      find_tints (scene, side, tints, height);
      for (int top = 0, bottom = 0; top < height; top = bottom)
        {
          while (bottom < height && tints[bottom] == tints[top])
            bottom++;
          ld_fill (snapshot, &scene->look.shades[tints[top]].solid,
                   GRAPHENE_RECT_INIT (INSET + 1 + side * (width + 1), top, width, bottom - top));
        }
    }
  return gtk_snapshot_free_to_node (snapshot);
}

static void
draw_handle (LdMap *self, GtkSnapshot *snapshot, int height)
{
  const LdLook *look = &self->scene->look;
  double page = gtk_adjustment_get_page_size (self->adjustment);
  double upper = gtk_adjustment_get_upper (self->adjustment);
  GdkRGBA face = ld_color_fade (look->text, .1f), edge = ld_color_fade (look->dim, .7f);
  graphene_rect_t box;
  int size, middle;

  if (upper <= page)
    return;
  size = MAX (MIN_HANDLE_HEIGHT, (int) (height * page / upper));
  middle = (int) (height * (gtk_adjustment_get_value (self->adjustment) + page / 2) / upper);
  box = GRAPHENE_RECT_INIT (2, CLAMP (middle - size / 2, 0, height - size), LD_MAP_WIDTH - 3, size);
  ld_fill_rounded (snapshot, &face, box);
  ld_outline (snapshot, &edge, box, 1);
}

static void
ld_map_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LdMap *self = LD_MAP (widget);
  int height = gtk_widget_get_height (widget);

  ld_fill (snapshot, &self->scene->look.rule, GRAPHENE_RECT_INIT (0, 0, 1, height));
  if (ld_scene_count (self->scene) == 0 || height < MIN_HANDLE_HEIGHT)
    return;

  if (self->marks_height != height)
    {
      g_clear_pointer (&self->marks, gsk_render_node_unref);
      self->marks = draw_marks (self->scene, height);
      self->marks_height = height;
    }
  if (self->marks != NULL)
    gtk_snapshot_append_node (snapshot, self->marks);
  draw_handle (self, snapshot, height);
}

static void
drag_update_cb (LdMap *self, double dx, double dy)
{
  double share = (self->drag_start + dy) / gtk_widget_get_height (GTK_WIDGET (self));

  gtk_adjustment_set_value (self->adjustment,
                            share * gtk_adjustment_get_upper (self->adjustment) -
                                gtk_adjustment_get_page_size (self->adjustment) / 2);
}

static void
drag_begin_cb (LdMap *self, double x, double y)
{
  self->drag_start = y;
  drag_update_cb (self, 0, 0);
}

static gboolean
scroll_cb (LdMap *self, double dx, double dy)
{
  gtk_adjustment_set_value (self->adjustment,
                            gtk_adjustment_get_value (self->adjustment) +
                                dy * gtk_adjustment_get_step_increment (self->adjustment));
  return TRUE;
}

static void
ld_map_dispose (GObject *object)
{
  g_clear_pointer (&LD_MAP (object)->marks, gsk_render_node_unref);
  g_clear_object (&LD_MAP (object)->adjustment);
  G_OBJECT_CLASS (ld_map_parent_class)->dispose (object);
}

static void
ld_map_class_init (LdMapClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ld_map_dispose;
  GTK_WIDGET_CLASS (klass)->snapshot = ld_map_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
ld_map_init (LdMap *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);

  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (drag_begin_cb), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (drag_update_cb), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (scroll_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), scroll);
  gtk_widget_set_size_request (GTK_WIDGET (self), LD_MAP_WIDTH, -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Overview Map"), -1);
}

LdMap *
ld_map_new (const LdScene *scene, GtkAdjustment *adjustment)
{
  LdMap *self = g_object_new (LD_TYPE_MAP, NULL);

  self->scene = scene;
  self->adjustment = g_object_ref (adjustment);
  g_signal_connect_object (adjustment, "changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (adjustment, "value-changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  return self;
}

void
ld_map_reset (LdMap *self)
{
  self->marks_height = 0;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}
