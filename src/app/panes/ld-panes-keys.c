/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The keys that work while the rows have the focus. They are taken before the list sees them, since
 * its idea of the cursor knows nothing of sides. */

#include "ld-panes-private.h"

static int
count_rows_in_view (LdPanes *self)
{
  int top = 0, bottom = 0;
  LdRow *first = ld_panes_find_row_at (self, 0, &top);
  LdRow *last = ld_panes_find_row_at (self, gtk_widget_get_height (self->scroller) - 1, &bottom);

  return first != NULL ? MAX (1, (int) (ld_row_get_position (last) - ld_row_get_position (first)))
                       : 1;
}

static gboolean
scroll_by (GtkAdjustment *adjustment, double distance)
{
  gtk_adjustment_set_value (adjustment, gtk_adjustment_get_value (adjustment) + distance);
  return TRUE;
}

static gboolean
move (LdPanes *self, int distance, GdkModifierType state)
{
  return gtk_widget_activate_action (GTK_WIDGET (self), "panes.move", "(ib)", distance,
                                     (state & GDK_SHIFT_MASK) != 0);
}

static gboolean
move_by_page (LdPanes *self, int direction, GdkModifierType state)
{
  int top = 0, height = gtk_widget_get_height (self->scroller);
  LdRow *row = ld_panes_find_row (self, self->scene.cursor, &top);

  if (row != NULL && ld_row_is_tall (row) &&
      (direction < 0 ? top < 0 : top + gtk_widget_get_height (GTK_WIDGET (row)) > height))
    return scroll_by (self->vadjustment, direction * (height - self->scene.look.line_height));
  return move (self, direction * count_rows_in_view (self), state);
}

static gboolean
navigate (LdPanes *self, guint keyval, GdkModifierType state)
{
  gboolean control = (state & GDK_CONTROL_MASK) != 0;
  int direction = 1;

  switch (keyval)
    {
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
      direction = -1;
      G_GNUC_FALLTHROUGH;
    case GDK_KEY_Down:
    case GDK_KEY_KP_Down:
      return control ? scroll_by (self->vadjustment, direction * self->scene.look.line_height)
                     : move (self, direction, state);
    case GDK_KEY_Page_Up:
    case GDK_KEY_KP_Page_Up:
      return move_by_page (self, -1, state);
    case GDK_KEY_Page_Down:
    case GDK_KEY_KP_Page_Down:
      return move_by_page (self, 1, state);
    case GDK_KEY_Home:
    case GDK_KEY_KP_Home:
      direction = -1;
      G_GNUC_FALLTHROUGH;
    case GDK_KEY_End:
    case GDK_KEY_KP_End:
      return move (self, direction * G_MAXINT, state);
    case GDK_KEY_Left:
    case GDK_KEY_KP_Left:
      direction = -1;
      G_GNUC_FALLTHROUGH;
    case GDK_KEY_Right:
    case GDK_KEY_KP_Right:
      if (control)
        return scroll_by (self->hadjustment,
                          direction * gtk_adjustment_get_page_size (self->hadjustment) / 3);
      return gtk_widget_activate_action (GTK_WIDGET (self), "panes.side", "i", direction > 0);
    default:
      return FALSE;
    }
}

static gboolean
has_rows_focus (LdPanes *self)
{
  GtkWidget *child = gtk_widget_get_focus_child (GTK_WIDGET (self));

  return self->scene.listing != NULL && (child == NULL || child == self->scroller);
}

static gboolean
key_pressed_cb (LdPanes *self, guint keyval, guint keycode, GdkModifierType state)
{
  gunichar c = keyval == GDK_KEY_BackSpace ? '\b' : gdk_keyval_to_unicode (keyval);
  char typed[8] = "";

  if (!has_rows_focus (self) || (state & (GDK_ALT_MASK | GDK_SUPER_MASK | GDK_META_MASK)) != 0)
    return FALSE;
  if (navigate (self, keyval, state))
    return TRUE;
  if ((state & GDK_CONTROL_MASK) != 0 || (c != '\b' && g_unichar_iscntrl (c)))
    return FALSE;

  g_unichar_to_utf8 (c, typed);
  return gtk_widget_activate_action (GTK_WIDGET (self), "panes.type", "s", typed);
}

static gboolean
activate_cb (GtkWidget *widget, GVariant *arguments, gpointer action)
{
  if (!has_rows_focus (LD_PANES (widget)))
    return FALSE;
  gtk_widget_activate_action_variant (widget, action, NULL);
  return TRUE;
}

static gboolean
menu_cb (GtkWidget *widget, GVariant *arguments, gpointer user_data)
{
  LdPanes *self = LD_PANES (widget);
  int top = 0;

  if (!has_rows_focus (self))
    return FALSE;
  ld_panes_find_row (self, self->scene.cursor, &top);
  ld_panes_pop_up_menu (
      self,
      ld_scene_get_columns (&self->scene, self->scene.cursor, self->scene.side,
                            gtk_widget_get_width (self->scroller))
          .text,
      CLAMP (top + self->scene.look.line_height, 0, gtk_widget_get_height (self->scroller)));
  return TRUE;
}

static void
add_shortcut (GtkEventController *shortcuts,
              const char *keys,
              GtkShortcutFunc func,
              const char *data)
{
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (shortcuts),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys),
                        gtk_callback_action_new (func, (gpointer) data, NULL)));
}

void
ld_panes_init_keys (LdPanes *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed_cb), self);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);

  add_shortcut (shortcuts, "Return|KP_Enter|F2", activate_cb, "panes.activate");
  add_shortcut (shortcuts, "Delete|KP_Delete", activate_cb, "panes.delete");
  add_shortcut (shortcuts, "<Control>a", activate_cb, "panes.select-all");
  add_shortcut (shortcuts, "<Control>c|<Control>Insert", activate_cb, "panes.copy");
  add_shortcut (shortcuts, "<Control>x|<Shift>Delete", activate_cb, "panes.cut");
  add_shortcut (shortcuts, "<Control>v|<Shift>Insert", activate_cb, "panes.paste");
  add_shortcut (shortcuts, "Menu|<Shift>F10", menu_cb, NULL);
  gtk_event_controller_set_propagation_phase (shortcuts, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), shortcuts);
}
