/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Fills the sides: from the file chooser, the clipboard and drops. */

#include "config.h"

#include "ld-window-private.h"

#include <glib/gi18n.h>

/* What is to replace each side, if anything. */
typedef struct
{
  char *paths[2];
  GBytes *texts[2];
} Incoming;

static void
incoming_free (gpointer data)
{
  Incoming *incoming = data;

  for (guint side = 0; side < 2; side++)
    {
      g_free (incoming->paths[side]);
      g_clear_pointer (&incoming->texts[side], g_bytes_unref);
    }
  g_free (incoming);
}

static void
replace_documents (LdWindow *self, gpointer data)
{
  Incoming *incoming = data;

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_autoptr (LdDocument) document = NULL;

      if (incoming->paths[side] != NULL)
        document = ld_document_new_for_path (incoming->paths[side], NULL);
      else if (incoming->texts[side] != NULL)
        document = ld_document_new_for_bytes (incoming->texts[side], NULL);
      if (document != NULL)
        ld_session_set_document (self->session, side, document);
    }
}

static void
take_files (LdWindow *self, GListModel *files, gpointer side_pointer)
{
  guint n_files = g_list_model_get_n_items (files);
  LdSide first = n_files == 1 ? GPOINTER_TO_UINT (side_pointer) : LD_SIDE_OLD;
  Incoming *incoming;

  if (n_files > 2)
    {
      ld_window_tell (self, _ ("Only two files can be compared at a time."));
      return;
    }

  incoming = g_new0 (Incoming, 1);
  for (guint i = 0; i < n_files; i++)
    if ((incoming->paths[first + i] = ld_window_dup_path (self, files, i)) == NULL)
      {
        incoming_free (incoming);
        return;
      }
  ld_window_guard (self, n_files == 2 ? LD_BOTH_SIDES : LD_SIDE_BIT (first), replace_documents,
                   incoming, incoming_free);
}

static void
take_value (LdWindow *self, LdSide side, const GValue *value)
{
  if (G_VALUE_HOLDS_STRING (value))
    {
      const char *text = g_value_get_string (value);
      Incoming *incoming = g_new0 (Incoming, 1);

      incoming->texts[side] = g_bytes_new (text, text != NULL ? strlen (text) : 0);
      ld_window_guard (self, LD_SIDE_BIT (side), replace_documents, incoming, incoming_free);
    }
  else
    {
      g_autoptr (GListStore) files = g_list_store_new (G_TYPE_FILE);

      for (GSList *link = g_value_get_boxed (value); link != NULL; link = link->next)
        g_list_store_append (files, link->data);
      take_files (self, G_LIST_MODEL (files), GUINT_TO_POINTER (side));
    }
}

void
ld_window_open (LdWindow *self, LdSide side)
{
  LdDocument *near = ld_session_get_document (self->session, side);

  if (near == NULL || ld_document_get_path (near) == NULL)
    near = ld_session_get_document (self->session, LD_OTHER_SIDE (side));
  ld_window_choose_to_open (
      self, side == LD_SIDE_OLD ? _ ("Choose the Old File") : _ ("Choose the New File"),
      near != NULL ? ld_document_get_path (near) : NULL, take_files, GUINT_TO_POINTER (side));
}

typedef struct
{
  LdWindow *window;
  LdSide side;
} Paste;

static void
pasted_cb (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autofree Paste *paste = user_data;
  g_autoptr (LdWindow) self = paste->window;
  const GValue *value = gdk_clipboard_read_value_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (self->session == NULL)
    return;
  if (value != NULL)
    take_value (self, paste->side, value);
  else
    ld_window_tell (self, _ ("The clipboard holds no text."));
}

void
ld_window_paste (LdWindow *self, LdSide side)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self));
  Paste paste = { g_object_ref (self), side };
  gboolean has_files = gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard),
                                                              "text/uri-list");

  gdk_clipboard_read_value_async (clipboard, has_files ? GDK_TYPE_FILE_LIST : G_TYPE_STRING,
                                  G_PRIORITY_DEFAULT, NULL, pasted_cb,
                                  g_memdup2 (&paste, sizeof paste));
}

static void
reload_documents (LdWindow *self, gpointer sides)
{
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    if ((GPOINTER_TO_UINT (sides) & LD_SIDE_BIT (side)) != 0)
      ld_document_reload (ld_session_get_document (self->session, side));
  if (ld_session_get_error (self->session) != NULL)
    ld_session_compare_again (self->session);
}

void
ld_window_reload (LdWindow *self, guint sides)
{
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      LdDocument *document = ld_session_get_document (self->session, side);

      if (document == NULL || ld_document_get_path (document) == NULL)
        sides &= ~LD_SIDE_BIT (side);
    }
  ld_window_guard (self, sides, reload_documents, GUINT_TO_POINTER (sides), NULL);
}

static LdSide
find_side_at (LdWindow *self, double x)
{
  return x < gtk_widget_get_width (GTK_WIDGET (self->toasts)) / 2.0 ? LD_SIDE_OLD : LD_SIDE_NEW;
}

static GdkDragAction
drag_motion_cb (LdWindow *self, double x, double y)
{
  GtkWidget *zones[2] = { gtk_widget_get_first_child (self->drop_zones),
                          gtk_widget_get_last_child (self->drop_zones) };
  LdSide side = find_side_at (self, x);

  gtk_widget_add_css_class (zones[side], "active");
  gtk_widget_remove_css_class (zones[LD_OTHER_SIDE (side)], "active");
  gtk_widget_set_visible (self->drop_zones, TRUE);
  return GDK_ACTION_COPY;
}

static void
drag_leave_cb (LdWindow *self)
{
  gtk_widget_set_visible (self->drop_zones, FALSE);
}

static gboolean
drop_cb (LdWindow *self, const GValue *value, double x, double y)
{
  drag_leave_cb (self);
  take_value (self, find_side_at (self, x), value);
  return TRUE;
}

/* Text dragged within the editor is not meant to replace a side. */
static gboolean
accept_cb (GtkDropTarget *target, GdkDrop *drop)
{
  g_autoptr (GdkContentFormats) offered = gdk_content_formats_union_deserialize_gtypes (
      gdk_content_formats_ref (gdk_drop_get_formats (drop)));

  return gdk_drop_get_drag (drop) == NULL &&
         gdk_content_formats_match_gtype (gtk_drop_target_get_formats (target), offered) !=
             G_TYPE_INVALID;
}

void
ld_window_init_drop (LdWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_INVALID, GDK_ACTION_COPY);

  gtk_drop_target_set_gtypes (target, (GType[]){ GDK_TYPE_FILE_LIST, G_TYPE_STRING }, 2);
  g_signal_connect (target, "accept", G_CALLBACK (accept_cb), NULL);
  g_signal_connect_swapped (target, "enter", G_CALLBACK (drag_motion_cb), self);
  g_signal_connect_swapped (target, "motion", G_CALLBACK (drag_motion_cb), self);
  g_signal_connect_swapped (target, "leave", G_CALLBACK (drag_leave_cb), self);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (drop_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (target));
}
