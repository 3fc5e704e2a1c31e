/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* File choosers, which are the portal's where there is one. */

#include "config.h"

#include "ld-window-private.h"

#include <glib/gi18n.h>

typedef struct
{
  LdWindow *window;
  LdFilesFunc chosen;
  gpointer data;
  GDestroyNotify destroy;
} Request;

static void
response_cb (GtkFileChooser *chooser, int response, Request *request)
{
  g_autoptr (GListModel) files =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_files (chooser) : NULL;

  if (files != NULL && g_list_model_get_n_items (files) > 0 && request->window->session != NULL)
    request->chosen (request->window, files, request->data);
  if (request->destroy != NULL)
    request->destroy (request->data);
  g_object_unref (request->window);
  g_free (request);
  g_object_unref (chooser);
}

static GtkFileChooser *
make_chooser (Request request, const char *title, GtkFileChooserAction action, const char *near)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, GTK_WINDOW (request.window), action, NULL, NULL);

  if (near != NULL)
    {
      g_autofree char *path = g_path_get_dirname (near);
      g_autoptr (GFile) folder = g_file_new_for_path (path);

      gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
    }
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  g_object_ref (request.window);
  g_signal_connect (chooser, "response", G_CALLBACK (response_cb),
                    g_memdup2 (&request, sizeof request));
  return GTK_FILE_CHOOSER (chooser);
}

void
ld_window_choose_to_open (
    LdWindow *self, const char *title, const char *near, LdFilesFunc chosen, gpointer data)
{
  GtkFileChooser *chooser =
      make_chooser ((Request){ self, chosen, data }, title, GTK_FILE_CHOOSER_ACTION_OPEN, near);

  gtk_file_chooser_set_select_multiple (chooser, TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
ld_window_choose_to_save (LdWindow *self,
                          const char *title,
                          const char *near,
                          const char *name,
                          LdFilesFunc chosen,
                          gpointer data,
                          GDestroyNotify destroy)
{
  GtkFileChooser *chooser = make_chooser ((Request){ self, chosen, data, destroy }, title,
                                          GTK_FILE_CHOOSER_ACTION_SAVE, near);

  gtk_file_chooser_set_current_name (chooser, name);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

/* NULL, after telling the user why, for a file that has no path. */
char *
ld_window_dup_path (LdWindow *self, GListModel *files, guint index)
{
  g_autoptr (GFile) file = g_list_model_get_item (files, index);
  char *path = g_file_get_path (file);

  if (path == NULL)
    {
      g_autofree char *name = g_file_get_parse_name (file);
      g_autofree char *message = g_strdup_printf (_ ("“%s” is not a local file."), name);

      ld_window_tell (self, message);
    }
  return path;
}
