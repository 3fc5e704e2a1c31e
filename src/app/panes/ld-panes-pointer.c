/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Clicking, dragging, hovering and the wheel. */

#include "config.h"

#include "ld-panes-private.h"

#include <glib/gi18n.h>
#include <math.h>

/* Pixels that one notch of a wheel scrolls sideways. */
#define WHEEL_STEP 48

/* With @held >= 0 a drag is under way, and a pointer outside the rows means the nearest one. */
static LdSpot
pick (LdPanes *self, double x, double y, int held)
{
  int top = 0;
  LdRow *row;
  gboolean below;

  y = CLAMP (y, 0, gtk_widget_get_height (self->scroller) - 1);
  row = ld_panes_find_row_at (self, y, &top);
  if (row == NULL)
    return (LdSpot){ LD_SPOT_NONE };

  below = y >= top + gtk_widget_get_height (GTK_WIDGET (row));
  if (below && held < 0)
    return (LdSpot){ LD_SPOT_NONE };
  return ld_row_pick (row, below ? G_MAXINT : x, y - top, held);
}

/* A gap or a fold stands for the start of the next line. */
static LdPlace
get_place (LdPanes *self, LdSpot spot, LdSide side)
{
  const LdListing *listing = self->scene.listing;
  guint line = ld_listing_get_line (listing, spot.position, side);
  LdEntry entry = listing->entries[spot.position];
  LdRange rows = { entry.row, 0 };

  if (line != LD_NO_LINE)
    {
      gsize length;
      const char *text = ld_text_get_line (listing->rows->text[side], line, &length);

      return (LdPlace){ line, ld_excerpt_snap (text, length, spot.offset) };
    }

  /* In one column a change's old lines all stand before its new ones. */
  if (entry.kind == LD_ENTRY_OLD || entry.kind == LD_ENTRY_NEW)
    {
      rows = ld_rows_get_block (listing->rows, ld_rows_find_block (listing->rows, entry.row));
      rows.start += side == LD_SIDE_OLD ? rows.length : 0;
    }
  return (LdPlace){ ld_rows_get_lines (listing->rows, rows, side).start, 0 };
}

/* The character, word or line at a spot, by the number of clicks. */
static void
find_unit (LdPanes *self, LdSpot spot, LdSide side, LdPlace *start, LdPlace *end)
{
  *start = *end = get_place (self, spot, side);
  if (self->n_presses == 1 ||
      ld_listing_get_line (self->scene.listing, spot.position, side) == LD_NO_LINE)
    return;

  if (self->n_presses == 2)
    {
      LdSpan word = ld_excerpt_find_word (self->scene.listing->rows->text[side], *start);

      start->offset = word.start;
      end->offset = word.end;
    }
  else
    {
      start->offset = 0;
      *end = (LdPlace){ start->line + 1, 0 };
    }
}

static void
select_text_to (LdPanes *self, LdSpot spot)
{
  LdScene *scene = &self->scene;
  LdSide side = scene->side;
  LdPlace first[2], last[2];
  gboolean forwards;

  find_unit (self, self->pressed, side, &first[0], &first[1]);
  find_unit (self, spot, side, &last[0], &last[1]);
  forwards = ld_place_compare (first[0], last[0]) <= 0;

  scene->anchor = self->pressed.position;
  scene->cursor = spot.position;
  scene->text_anchor = first[!forwards];
  scene->text_head = last[forwards];
  scene->picked = ld_scene_has_selected_text (scene) || scene->anchor != scene->cursor;
  self->caret = spot.offset;
  ld_panes_show_cursor (self);
}

static void
drag_to_pointer (LdPanes *self)
{
  LdSpot spot = pick (self, self->pointer.x, self->pointer.y, self->scene.side);

  if (spot.kind != LD_SPOT_NONE && self->pressed.kind == LD_SPOT_TEXT)
    select_text_to (self, spot);
  else if (spot.kind != LD_SPOT_NONE && self->pressed.kind == LD_SPOT_NUMBER)
    ld_panes_set_cursor (self, spot.position, self->scene.side, TRUE);
}

static void
scroll_past (GtkAdjustment *adjustment, double at, double start, double end)
{
  gtk_adjustment_set_value (adjustment, gtk_adjustment_get_value (adjustment) +
                                            (at - CLAMP (at, start, end)) / 3);
}

static gboolean
autoscroll_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  LdPanes *self = LD_PANES (widget);
  LdColumns columns;

  if (self->pressed.kind == LD_SPOT_NONE)
    return G_SOURCE_CONTINUE;

  columns = ld_scene_get_columns (&self->scene, G_MAXUINT, self->scene.side,
                                  gtk_widget_get_width (self->scroller));
  drag_to_pointer (self);
  scroll_past (self->vadjustment, self->pointer.y, 0, gtk_widget_get_height (self->scroller));
  if (self->pressed.kind == LD_SPOT_TEXT)
    scroll_past (self->hadjustment, self->pointer.x, columns.text, columns.text_end);
  return G_SOURCE_CONTINUE;
}

static void
press_text (LdPanes *self, LdSpot spot, gboolean extend)
{
  const LdScene *scene = &self->scene;

  self->pressed = spot;
  if (extend && spot.side == scene->side)
    {
      self->pressed.position = scene->anchor;
      self->pressed.offset =
          ld_scene_has_selected_text (scene) ? scene->text_anchor.offset : self->caret;
    }
  ld_panes_set_cursor (self, spot.position, spot.side, FALSE);
  select_text_to (self, spot);
}

static gboolean
is_selected (LdPanes *self, guint position)
{
  LdRange selected = ld_scene_get_selected_positions (&self->scene);

  return self->scene.picked && position - selected.start < selected.length;
}

static void
press (LdPanes *self, LdSpot spot, gboolean extend)
{
  GtkWidget *widget = GTK_WIDGET (self);

  if (spot.kind == LD_SPOT_TEXT)
    {
      press_text (self, spot, extend);
      return;
    }

  if (!extend || spot.kind != LD_SPOT_NUMBER)
    ld_panes_set_cursor (self, spot.position,
                         spot.kind == LD_SPOT_MERGE ? self->scene.side : spot.side, FALSE);
  if (spot.kind == LD_SPOT_NUMBER)
    {
      self->pressed = spot;
      ld_panes_set_cursor (self, spot.position, self->scene.side, TRUE);
    }
  else if (spot.kind == LD_SPOT_MERGE)
    gtk_widget_activate_action (widget, "panes.copy-to", "i", LD_OTHER_SIDE (spot.side));
  else
    gtk_widget_activate_action (
        widget, spot.kind == LD_SPOT_MOVE ? "panes.follow-move" : "panes.activate", NULL);
}

void
ld_panes_pop_up_menu (LdPanes *self, int x, int y)
{
  gtk_popover_set_pointing_to (self->menu, &(GdkRectangle){ x, y, 1, 1 });
  gtk_popover_popup (self->menu);
}

static gboolean
is_touch (GtkGesture *gesture)
{
  return gtk_gesture_single_get_current_sequence (GTK_GESTURE_SINGLE (gesture)) != NULL;
}

static void
click (LdPanes *self, GtkGesture *gesture, int n_presses, double x, double y)
{
  GtkEventController *controller = GTK_EVENT_CONTROLLER (gesture);
  GdkEvent *event = gtk_event_controller_get_current_event (controller);
  LdSpot spot = pick (self, x, y, -1);

  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  self->pressed.kind = LD_SPOT_NONE;
  self->n_presses = (n_presses - 1) % 3 + 1;
  if (self->scene.listing == NULL || !ld_panes_finish_editing (self))
    return;

  if (event != NULL && gdk_event_triggers_context_menu (event))
    {
      if (spot.kind != LD_SPOT_NONE &&
          (spot.side != self->scene.side || !is_selected (self, spot.position)))
        ld_panes_set_cursor (self, spot.position, spot.side, FALSE);
      gtk_widget_grab_focus (GTK_WIDGET (self));
      ld_panes_pop_up_menu (self, (int) x, (int) y);
      return;
    }

  if (spot.kind != LD_SPOT_NONE &&
      gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) == GDK_BUTTON_PRIMARY)
    press (self, spot,
           (gtk_event_controller_get_current_event_state (controller) & GDK_SHIFT_MASK) != 0);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
pressed_cb (GtkGesture *gesture, int n_presses, double x, double y, LdPanes *self)
{
  if (!is_touch (gesture))
    click (self, gesture, n_presses, x, y);
}

/* A finger that goes down may be about to scroll, so it counts when it comes up. */
static void
released_cb (GtkGesture *gesture, int n_presses, double x, double y, LdPanes *self)
{
  if (is_touch (gesture))
    click (self, gesture, n_presses, x, y);
}

static void
drag_update_cb (GtkGestureDrag *drag, double dx, double dy, LdPanes *self)
{
  double x, y;

  if (is_touch (GTK_GESTURE (drag)) || (self->autoscroll_id == 0 && hypot (dx, dy) < 3))
    return;
  gtk_gesture_drag_get_start_point (drag, &x, &y);
  self->pointer = GRAPHENE_POINT_INIT (x + dx, y + dy);
  drag_to_pointer (self);
  if (self->autoscroll_id == 0)
    self->autoscroll_id =
        gtk_widget_add_tick_callback (GTK_WIDGET (self), autoscroll_cb, NULL, NULL);
}

static void
drag_end_cb (LdPanes *self)
{
  g_autofree char *words = ld_panes_dup_selected_words (self);

  if (self->autoscroll_id != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->autoscroll_id);
  self->autoscroll_id = 0;
  self->pressed.kind = LD_SPOT_NONE;
  if (words != NULL)
    gdk_clipboard_set_text (gtk_widget_get_primary_clipboard (GTK_WIDGET (self)), words);
}

static void
hover (LdPanes *self, LdSpot spot)
{
  static const char *const cursors[] = {
    [LD_SPOT_TEXT] = "text", [LD_SPOT_MOVE] = "pointer", [LD_SPOT_FOLD] = "pointer"
  };
  LdSpot *hovered = &self->scene.hover;
  gboolean lights = spot.kind >= LD_SPOT_MERGE || hovered->kind >= LD_SPOT_MERGE;

  if (spot.kind != hovered->kind)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self->list), cursors[spot.kind]);
  if (lights && (spot.kind != hovered->kind || spot.position != hovered->position ||
                 spot.side != hovered->side))
    ld_panes_redraw_rows (self);
  *hovered = spot;
}

static void
motion_cb (LdPanes *self, double x, double y)
{
  hover (self, pick (self, x, y, -1));
}

static void
leave_cb (LdPanes *self)
{
  hover (self, (LdSpot){ LD_SPOT_NONE });
}

static gboolean
query_tooltip_cb (LdPanes *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  LdSpot spot = by_keyboard ? (LdSpot){ LD_SPOT_NONE } : pick (self, x, y, -1);

  if (spot.kind == LD_SPOT_MERGE)
    gtk_tooltip_set_text (tooltip, spot.side == LD_SIDE_OLD ? _ ("Copy to the Right (Alt+Right)")
                                                            : _ ("Copy to the Left (Alt+Left)"));
  else if (spot.kind == LD_SPOT_MOVE)
    gtk_tooltip_set_text (tooltip, _ ("Go to the Other End of the Move (Alt+M)"));
  else if (spot.kind == LD_SPOT_FOLD)
    gtk_tooltip_set_text (tooltip, _ ("Show These Lines"));
  return spot.kind >= LD_SPOT_MERGE;
}

static gboolean
scroll_cb (GtkEventControllerScroll *scroll, double dx, double dy, LdPanes *self)
{
  GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll));
  double step =
      gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL ? WHEEL_STEP : 1;

  if ((state & GDK_CONTROL_MASK) != 0)
    {
      self->zoom_rest -= dy * step / WHEEL_STEP;
      if (fabs (self->zoom_rest) >= 1)
        gtk_widget_activate_action (GTK_WIDGET (self), "win.zoom", "i",
                                    self->zoom_rest > 0 ? 1 : -1);
      self->zoom_rest = fmod (self->zoom_rest, 1);
      return TRUE;
    }

  if ((state & GDK_SHIFT_MASK) != 0)
    dx += dy;
  gtk_adjustment_set_value (self->hadjustment,
                            gtk_adjustment_get_value (self->hadjustment) + dx * step);
  return (state & GDK_SHIFT_MASK) != 0;
}

static void
capture (GtkWidget *widget, gpointer controller)
{
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (widget, controller);
}

void
ld_panes_init_pointer (LdPanes *self)
{
  GtkWidget *list = GTK_WIDGET (self->list);
  GtkGesture *clicks = gtk_gesture_click_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (clicks), 0);
  g_signal_connect (clicks, "pressed", G_CALLBACK (pressed_cb), self);
  g_signal_connect (clicks, "released", G_CALLBACK (released_cb), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (drag_update_cb), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (drag_end_cb), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (motion_cb), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (leave_cb), self);
  g_signal_connect (scroll, "scroll", G_CALLBACK (scroll_cb), self);
  g_signal_connect_swapped (list, "query-tooltip", G_CALLBACK (query_tooltip_cb), self);
  capture (list, clicks);
  capture (list, drag);
  capture (list, motion);
  capture (GTK_WIDGET (self), scroll);
  gtk_gesture_group (clicks, drag);
}
