/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-focus-guard.h"

#include <gtk/gtk.h>

GPtrArray *
ld_focus_guard_begin (void)
{
  GPtrArray *lists = NULL;
  GListModel *windows;

  /* A model may also live without GTK, or on another thread than the one that runs it. */
  if (!gtk_is_initialized () || !g_main_context_acquire (NULL))
    return NULL;

  windows = gtk_window_get_toplevels ();
  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (windows, i);
      GtkWidget *focus = gtk_window_get_focus (window);
      GtkWidget *list = focus != NULL ? gtk_widget_get_ancestor (focus, GTK_TYPE_LIST_BASE) : NULL;

      if (list == NULL)
        continue;
      if (lists == NULL)
        lists = g_ptr_array_new_with_free_func (g_object_unref);
      g_ptr_array_add (lists, g_object_ref (list));
    }
  g_main_context_release (NULL);
  return lists;
}

void
ld_focus_guard_end (GPtrArray *lists)
{
  if (lists == NULL)
    return;

  for (guint i = 0; i < lists->len; i++)
    {
      GtkRoot *root = gtk_widget_get_root (lists->pdata[i]);
      GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

      if (focus != NULL && gtk_widget_get_root (focus) == NULL)
        gtk_widget_grab_focus (lists->pdata[i]);
    }
  g_ptr_array_unref (lists);
}
