/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-viewpoint.h"

#include <math.h>

#define NONE G_MAXUINT

/* Scrolling brings in rows whose heights were guessed, so the first correction may fall short. */
#define MAX_CORRECTIONS 4

/* Positions are those of the new list. */
struct _LdViewpoint
{
  guint anchor; /* the row to hold still, or NONE to stay at the very top */
  double anchor_y;

  guint focus;
  GtkWidget *focus_widget;
  GArray *focus_path; /* child indices, from the focus widget up to its row */
};

/* What an update does to one row. */
typedef struct
{
  guint position; /* NONE if it is removed */
  guint place;    /* of the next row that stays where it is */
  gboolean moved;
} Fate;

static Fate
get_fate (const LdUpdate *update, guint old_position)
{
  Fate fate = { NONE, 0, FALSE };

  for (guint i = 0; i < update->runs->len; i++)
    {
      const LdRun *run = &g_array_index (update->runs, LdRun, i);

      if (old_position >= run->old_start + run->length)
        fate.place = run->kind != LD_RUN_MOVED ? run->new_start + run->length : fate.place;
      else if (old_position >= run->old_start)
        {
          fate.position = run->new_start + (old_position - run->old_start);
          fate.moved = run->kind == LD_RUN_MOVED;
          break;
        }
    }
  fate.place = MIN (fate.place, update->n_new - 1);
  return fate;
}

static gboolean
loses_widget (const LdUpdate *update, Fate fate)
{
  for (guint i = 0; i < update->replaced->len; i++)
    {
      if (g_array_index (update->replaced, guint, i) == fate.position)
        return TRUE;
    }
  return fate.position == NONE || fate.moved;
}

/* Gives the rows their places now rather than in the next frame, so that no frame shows a jump. */
static void
lay_out (GtkWidget *view)
{
  GtkWidget *parent = gtk_widget_get_parent (view);
  int width = gtk_widget_get_width (parent);
  int min_width;
  int min_height;

  gtk_widget_measure (view, GTK_ORIENTATION_HORIZONTAL, -1, &min_width, NULL, NULL, NULL);
  gtk_widget_measure (view, GTK_ORIENTATION_VERTICAL, MAX (width, min_width), &min_height, NULL,
                      NULL, NULL);
  gtk_widget_allocate (view, width, gtk_widget_get_height (parent), -1, NULL);
}

static gboolean
is_on_screen (GtkWidget *view, GtkWidget *row, double *y)
{
  graphene_rect_t bounds;

  if (row == NULL || !gtk_widget_get_child_visible (row) ||
      !gtk_widget_compute_bounds (row, view, &bounds))
    return FALSE;

  *y = bounds.origin.y;
  return bounds.origin.y + bounds.size.height > 0 && bounds.origin.y < gtk_widget_get_height (view);
}

static GtkWidget *
find_row (GtkWidget *view, LdRowProbe *probe, guint position)
{
  g_autoptr (GArray) rows = ld_row_probe_list_rows (probe, view);

  for (guint i = 0; i < rows->len; i++)
    {
      if (g_array_index (rows, LdProbedRow, i).position == position)
        return g_array_index (rows, LdProbedRow, i).widget;
    }
  return NULL;
}

static void
scroll_to (GtkWidget *view, guint position)
{
  gtk_widget_activate_action (view, "list.scroll-to-item", "u", position);
}

static GtkAdjustment *
get_adjustment (GtkWidget *view)
{
  return gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view));
}

/* Holds on to a row that stays: the focused one if it can, else the topmost. */
static void
take_anchor (LdViewpoint *self, GtkWidget *view, GArray *rows, const LdUpdate *update)
{
  const LdProbedRow *top = NULL;
  guint n_staying = 0;
  guint n_moved = 0;
  double top_y = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      const LdProbedRow *row = &g_array_index (rows, LdProbedRow, i);
      double y;
      Fate fate;

      if (!is_on_screen (view, row->widget, &y))
        continue;
      if (top == NULL)
        {
          top = row;
          top_y = y;
        }

      fate = get_fate (update, row->position);
      n_moved += fate.moved;
      if (fate.position != NONE && !fate.moved &&
          (n_staying++ == 0 || row->widget == gtk_widget_get_focus_child (view)))
        {
          self->anchor = fate.position;
          self->anchor_y = y;
        }
    }

  if (top == NULL || (n_staying > 0 && n_staying >= n_moved))
    return;

  /* In a list that is sorted anew, a row stays only by chance and is not worth following. */
  self->anchor =
      n_moved > 0 ? MIN (top->position, update->n_new - 1) : get_fate (update, top->position).place;
  self->anchor_y = top_y;
}

static void
take_focus (LdViewpoint *self, GtkWidget *view, GArray *rows, const LdUpdate *update)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (view));

  for (guint i = 0; focus != NULL && i < rows->len; i++)
    {
      const LdProbedRow *row = &g_array_index (rows, LdProbedRow, i);
      Fate fate;

      if (focus != row->widget && !gtk_widget_is_ancestor (focus, row->widget))
        continue;

      fate = get_fate (update, row->position);
      self->focus = fate.position != NONE ? fate.position : fate.place;
      self->focus_widget = g_object_ref (focus);

      /* A key meant for a button of a removed row must not reach another row's button. */
      for (; fate.position != NONE && focus != row->widget; focus = gtk_widget_get_parent (focus))
        {
          guint index = 0;

          for (GtkWidget *w = focus; (w = gtk_widget_get_prev_sibling (w)) != NULL;)
            index++;
          g_array_append_val (self->focus_path, index);
        }

      /* GTK leaks a focused widget that is hidden and then removed within one frame. */
      if (!gtk_widget_get_child_visible (row->widget) && loses_widget (update, fate))
        gtk_root_set_focus (gtk_widget_get_root (view), NULL);
      return;
    }
}

LdViewpoint *
ld_viewpoint_take (GtkWidget *view, LdRowProbe *probe, const LdUpdate *update)
{
  g_autoptr (GArray) rows = NULL;
  LdViewpoint *self;

  if (!gtk_widget_get_mapped (view) || gtk_widget_get_height (view) == 0 || update->n_old == 0 ||
      update->n_new == 0)
    return NULL;

  self = g_new (LdViewpoint, 1);
  *self = (LdViewpoint){ NONE, 0, NONE, NULL, g_array_new (FALSE, FALSE, sizeof (guint)) };

  lay_out (view);
  rows = ld_row_probe_list_rows (probe, view);
  if (gtk_adjustment_get_value (get_adjustment (view)) > 0)
    take_anchor (self, view, rows, update);
  take_focus (self, view, rows, update);
  return self;
}

/* The widget of @row that corresponds to the one that had the focus, or else @row. */
static GtkWidget *
follow_path (GtkWidget *row, GArray *path)
{
  GtkWidget *widget = row;

  for (guint i = path->len; i-- > 0 && widget != NULL;)
    {
      widget = gtk_widget_get_first_child (widget);
      for (guint n = g_array_index (path, guint, i); n > 0 && widget != NULL; n--)
        widget = gtk_widget_get_next_sibling (widget);
    }
  return widget != NULL && gtk_widget_get_focusable (widget) ? widget : row;
}

static void
restore_focus (LdViewpoint *self, GtkWidget *view, LdRowProbe *probe)
{
  GtkRoot *root = gtk_widget_get_root (view);
  GtkWidget *focus = gtk_root_get_focus (root);
  GtkWidget *row;

  /* A handler has put the focus elsewhere on purpose. */
  if (focus != NULL && focus != self->focus_widget)
    return;

  row = find_row (view, probe, self->focus);
  if (row != NULL && focus != NULL && (focus == row || gtk_widget_is_ancestor (focus, row)))
    return;

  /* Only rows near the screen have widgets; a focused one keeps its widget afterwards. */
  if (row == NULL)
    {
      lay_out (view);
      scroll_to (view, self->focus);
      row = find_row (view, probe, self->focus);
    }
  if (row != NULL)
    gtk_root_set_focus (root, follow_path (row, self->focus_path));
}

static void
restore_anchor (LdViewpoint *self, GtkWidget *view, LdRowProbe *probe)
{
  GtkAdjustment *adjustment = get_adjustment (view);

  for (guint i = 0; i < MAX_CORRECTIONS; i++)
    {
      double value;
      double y;

      lay_out (view);
      value = gtk_adjustment_get_value (adjustment);
      if (self->anchor == NONE)
        gtk_adjustment_set_value (adjustment, 0);
      else if (!is_on_screen (view, find_row (view, probe, self->anchor), &y))
        {
          scroll_to (view, self->anchor);
          continue;
        }
      else if (fabs (y - self->anchor_y) >= 1)
        gtk_adjustment_set_value (adjustment, value + y - self->anchor_y);

      if (gtk_adjustment_get_value (adjustment) == value)
        return;
    }
}

void
ld_viewpoint_restore (LdViewpoint *self, GtkWidget *view, LdRowProbe *probe)
{
  if (!gtk_widget_get_mapped (view))
    return;

  /* In this order, as GTK scrolls to a row that gets the focus. */
  if (self->focus != NONE)
    restore_focus (self, view, probe);
  restore_anchor (self, view, probe);
}

void
ld_viewpoint_free (LdViewpoint *self)
{
  g_clear_object (&self->focus_widget);
  g_array_unref (self->focus_path);
  g_free (self);
}
