/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Brings the focus back to the rows after a menu. GTK leaves it on the menu's button, or in 4.8 on
 * a hidden item of a submenu, where no key does anything. */

#include "ld-window-private.h"

static gboolean
return_focus_cb (gpointer user_data)
{
  LdWindow *self = user_data;
  GtkWidget *focus = gtk_root_get_focus (GTK_ROOT (self));

  self->focus_id = 0;
  if (focus == NULL || !gtk_widget_get_mapped (focus) ||
      (gtk_widget_get_ancestor (focus, GTK_TYPE_MENU_BUTTON) != NULL &&
       gtk_widget_get_ancestor (focus, GTK_TYPE_POPOVER) == NULL))
    {
      gtk_root_set_focus (GTK_ROOT (self), NULL);
      ld_window_update_pages (self);
    }
  return G_SOURCE_REMOVE;
}

/* A hook, since menu buttons make their popovers themselves, some only when first opened. */
static gboolean
popover_closed_hook (GSignalInvocationHint *hint,
                     guint n_values,
                     const GValue *values,
                     gpointer data)
{
  GtkRoot *root = gtk_widget_get_root (g_value_get_object (&values[0]));

  /* Ahead of the next key press. */
  if (LD_IS_WINDOW (root) && LD_WINDOW (root)->focus_id == 0 && LD_WINDOW (root)->session != NULL)
    LD_WINDOW (root)->focus_id = g_idle_add_full (G_PRIORITY_HIGH, return_focus_cb, root, NULL);
  return TRUE;
}

void
ld_window_install_focus_hook (void)
{
  gpointer popover_class = g_type_class_ref (GTK_TYPE_POPOVER);

  g_signal_add_emission_hook (g_signal_lookup ("closed", GTK_TYPE_POPOVER), 0, popover_closed_hook,
                              NULL, NULL);
  g_type_class_unref (popover_class);
}
