/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Brings rows into view. A list view knows where a row is only after it has been laid out, so this
 * works after each layout, in steps, and mostly finishes before the frame is painted. */

#include "ld-panes-private.h"

#include <math.h>

/* GDK lays out at most four times in a frame. */
#define MAX_STEPS_IN_FRAME 2

/* Heights are estimates until rows are seen, so a place may never hold still. */
#define MAX_TRIES 8

static int
view_height (LdPanes *self)
{
  return gtk_widget_get_height (GTK_WIDGET (self->list));
}

static gboolean
is_in_view (LdPanes *self, LdRow *row, int top)
{
  return row != NULL && top < view_height (self) &&
         top + gtk_widget_get_height (GTK_WIDGET (row)) > 0;
}

static void
scroll_to_item (LdPanes *self, guint position)
{
  gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", position);
}

void
ld_panes_request_layout (LdPanes *self)
{
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

void
ld_panes_aim (LdPanes *self, LdTarget target)
{
  int top = 0;
  LdRow *row = ld_panes_find_row (self, target.position, &top);

  if (!is_in_view (self, row, top) && view_height (self) > 0)
    {
      self->kept.aim = LD_AIM_NONE;
      scroll_to_item (self, target.position);
    }
  if (!is_in_view (self, row, top) && target.aim == LD_AIM_COMFORT)
    target.aim = LD_AIM_THIRD;
  self->target = target;
  ld_panes_request_layout (self);
}

/* Notes where the top row is, or the cursor if it is in view, to put it there again. */
void
ld_panes_hold_view (LdPanes *self, gboolean by_cursor)
{
  int top = 0;
  LdRow *row = by_cursor ? ld_panes_find_row (self, self->scene.cursor, &top) : NULL;

  if (self->kept.aim != LD_AIM_NONE || self->target.aim != LD_AIM_NONE)
    return;
  if (!is_in_view (self, row, top))
    row = ld_panes_find_row_at (self, 0, &top);
  if (row == NULL)
    return;

  if (by_cursor && top < -self->scene.look.line_height)
    top = 0;
  top -= (int) (gtk_adjustment_get_value (self->vadjustment) - self->laid_out_value);
  self->kept = (LdTarget){ LD_AIM_EXACT, ld_row_get_position (row), top };
  ld_panes_request_layout (self);
}

static gboolean
has_row_focus (LdPanes *self)
{
  return gtk_widget_is_focus (GTK_WIDGET (self)) ||
         gtk_widget_get_focus_child (GTK_WIDGET (self)) == self->scroller;
}

static gboolean
focus_row (LdRow *row)
{
  GtkWidget *item = gtk_widget_get_parent (GTK_WIDGET (row));

  return !gtk_widget_is_focus (item) && gtk_widget_grab_focus (item);
}

/* A screen reader reads the focused row. Focusing one scrolls to it, so while the cursor is out of
 * view the panes themselves hold the focus. */
gboolean
ld_panes_focus_cursor (LdPanes *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  int top = 0;
  LdRow *row = ld_panes_find_row (self, self->scene.cursor, &top);

  if (root == NULL)
    return FALSE;
  if (row != NULL && gtk_widget_is_focus (gtk_widget_get_parent (GTK_WIDGET (row))))
    return TRUE;
  if (row != NULL && self->kept.aim == LD_AIM_NONE && top >= 0 &&
      top + gtk_widget_get_height (GTK_WIDGET (row)) <= view_height (self))
    focus_row (row);
  else
    gtk_root_set_focus (root, GTK_WIDGET (self));
  return TRUE;
}

static void
reveal_x (LdPanes *self, const LdCell *cell, double x)
{
  double page = cell->columns.text_end - cell->columns.text;
  double margin = MIN (8 * self->scene.look.char_width, page / 4);

  if (x < self->scene.scroll_x || x > self->scene.scroll_x + page - margin)
    gtk_adjustment_set_value (self->hadjustment, x <= page - margin ? 0 : x - page / 3);
}

static gboolean update_scroll_width (LdPanes *self);

/* How far the list must scroll for a target whose row is at @top. */
static int
find_distance (LdPanes *self, const LdTarget *target, LdRow *row, int top)
{
  int height = view_height (self), line_height = self->scene.look.line_height;
  int margin = MIN (line_height, height / 8);
  int extent = MAX (gtk_widget_get_height (GTK_WIDGET (row)),
                    (int) MIN (target->n_rows, (guint) height) * line_height);
  const LdCell *cell = target->has_offset ? ld_row_get_cell (row, target->side) : NULL;

  if (target->aim == LD_AIM_EXACT)
    return top - target->y;

  if (cell != NULL)
    {
      double x = 0, y = 0;

      if (cell->line != NULL)
        ld_line_locate (cell->line, target->offset, &x, &y);
      self->widest = MAX (self->widest, ld_row_get_text_width (row));
      update_scroll_width (self);
      reveal_x (self, cell, x);
      if (ld_row_is_tall (row))
        {
          top += (int) y;
          extent = line_height;
        }
    }

  if (target->aim == LD_AIM_NEAREST)
    return top < 0 ? top : CLAMP (top + extent - height, 0, top);
  if (target->aim == LD_AIM_COMFORT && top >= 0 && top + MIN (extent, height / 2) <= height)
    return 0;
  return top - MAX (margin, MIN (height / 3, height - extent - margin));
}

/* Returns whether it has moved anything. */
static gboolean
approach (LdPanes *self, LdTarget *target)
{
  double value = gtk_adjustment_get_value (self->vadjustment);
  gboolean focused = FALSE;
  LdRow *row;
  int top = 0;

  if (target->aim == LD_AIM_NONE || target->tries++ == MAX_TRIES ||
      target->position >= ld_scene_count (&self->scene))
    {
      target->aim = LD_AIM_NONE;
      return FALSE;
    }

  row = ld_panes_find_row (self, target->position, &top);
  if (row == NULL)
    {
      scroll_to_item (self, target->position);
      return TRUE;
    }

  if (target->aim != LD_AIM_EXACT && target->position == self->scene.cursor && has_row_focus (self))
    focused = focus_row (row);
  gtk_adjustment_set_value (self->vadjustment, value + find_distance (self, target, row, top));
  if (focused || gtk_adjustment_get_value (self->vadjustment) != value)
    return TRUE;
  target->aim = LD_AIM_NONE;
  return FALSE;
}

/* The panes scroll as far as the widest line seen so far. Returns whether the bar came or went. */
static gboolean
update_scroll_width (LdPanes *self)
{
  const LdScene *scene = &self->scene;
  gboolean was_shown = gtk_widget_get_visible (self->scrollbar);
  double page = 0, upper = 0;

  if (scene->listing != NULL && !scene->wrap)
    {
      LdColumns columns = ld_scene_get_columns (scene, G_MAXUINT, LD_SIDE_OLD,
                                                gtk_widget_get_width (GTK_WIDGET (self->list)));

      for (guint i = 0; i < self->rows->len; i++)
        {
          int top;

          if (ld_row_get_top (self->rows->pdata[i], &top) &&
              is_in_view (self, self->rows->pdata[i], top))
            self->widest = MAX (self->widest, ld_row_get_text_width (self->rows->pdata[i]));
        }
      page = columns.text_end - columns.text;
      upper = ceil (self->widest) + (scene->listing->one_column ? 2 * LD_BUTTON_WIDTH : 4);
    }

  if (MAX (upper, page) != gtk_adjustment_get_upper (self->hadjustment) ||
      page != gtk_adjustment_get_page_size (self->hadjustment))
    gtk_adjustment_configure (self->hadjustment, scene->scroll_x, 0, MAX (upper, page),
                              4 * scene->look.char_width, page, page);
  gtk_widget_set_visible (self->scrollbar, upper > page);
  return was_shown != (upper > page);
}

static gboolean
take_step (LdPanes *self)
{
  if (ld_panes_wants_one_column (self) != ld_panes_is_one_column (self))
    {
      ld_panes_relist (self, TRUE);
      return TRUE;
    }
  return approach (self, &self->kept) || approach (self, &self->target) ||
         update_scroll_width (self);
}

static gboolean
next_frame_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  ld_panes_request_layout (LD_PANES (widget));
  return G_SOURCE_REMOVE;
}

static void
laid_out_cb (LdPanes *self, GdkFrameClock *clock)
{
  if (self->frame != gdk_frame_clock_get_frame_counter (clock))
    self->steps_in_frame = 0;
  self->frame = gdk_frame_clock_get_frame_counter (clock);
  /* When a bar comes or goes, GTK scrolls in proportion, which would cut off the first line. */
  if (self->laid_out_height != view_height (self) && self->laid_out_height > 0 &&
      self->laid_out_value == 0 && self->kept.aim == LD_AIM_NONE && self->target.aim == LD_AIM_NONE)
    self->kept = (LdTarget){ LD_AIM_EXACT };
  self->laid_out_height = view_height (self);
  self->laid_out_value = gtk_adjustment_get_value (self->vadjustment);
  if (self->scene.listing == NULL || view_height (self) == 0)
    return;

  if (self->steps_in_frame >= MAX_STEPS_IN_FRAME)
    {
      if (self->steps_in_frame++ == MAX_STEPS_IN_FRAME)
        gtk_widget_add_tick_callback (GTK_WIDGET (self), next_frame_cb, NULL, NULL);
    }
  else if (take_step (self))
    {
      self->steps_in_frame++;
      ld_panes_request_layout (self);
    }
  else if (has_row_focus (self))
    ld_panes_focus_cursor (self);
}

static void
map_cb (LdPanes *self)
{
  g_signal_connect_data (gtk_widget_get_frame_clock (GTK_WIDGET (self)), "layout",
                         G_CALLBACK (laid_out_cb), self, NULL, G_CONNECT_AFTER | G_CONNECT_SWAPPED);
}

static void
unmap_cb (LdPanes *self)
{
  g_signal_handlers_disconnect_by_func (gtk_widget_get_frame_clock (GTK_WIDGET (self)), laid_out_cb,
                                        self);
}

static void
scrolled_cb (LdPanes *self)
{
  for (guint i = 0; i < self->rows->len; i++)
    if (ld_row_is_tall (self->rows->pdata[i]))
      gtk_widget_queue_draw (self->rows->pdata[i]);
}

static void
scrolled_sideways_cb (LdPanes *self)
{
  self->scene.scroll_x = round (gtk_adjustment_get_value (self->hadjustment));
  ld_panes_redraw_rows (self);
}

void
ld_panes_init_scroll (LdPanes *self)
{
  g_signal_connect (self, "map", G_CALLBACK (map_cb), NULL);
  g_signal_connect (self, "unmap", G_CALLBACK (unmap_cb), NULL);
  g_signal_connect_swapped (self->vadjustment, "value-changed", G_CALLBACK (scrolled_cb), self);
  g_signal_connect_swapped (self->vadjustment, "changed", G_CALLBACK (scrolled_cb), self);
  g_signal_connect_object (self->hadjustment, "value-changed", G_CALLBACK (scrolled_sideways_cb),
                           self, G_CONNECT_SWAPPED);
}
