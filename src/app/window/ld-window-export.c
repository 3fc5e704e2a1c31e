/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The comparison as a patch or a page, made in a thread. */

#include "config.h"

#include "ld-clipboard.h"
#include "ld-export.h"
#include "ld-window-private.h"

#include <glib/gi18n.h>

typedef struct
{
  LdComparison *comparison;
  char *titles[2];
  gboolean html;
  char *path; /* NULL for the clipboard */
  char *warning;
} Export;

static void
export_free (gpointer data)
{
  Export *export = data;

  ld_comparison_unref (export->comparison);
  g_free (export->titles[LD_SIDE_OLD]);
  g_free (export->titles[LD_SIDE_NEW]);
  g_free (export->path);
  g_free (export->warning);
  g_free (export);
}

static gboolean
write_bytes (const char *path, GBytes *bytes, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  return g_file_replace_contents (file, size > 0 ? data : "", size, NULL, FALSE, G_FILE_CREATE_NONE,
                                  NULL, NULL, error);
}

static void
export_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Export *export = data;
  char **titles = export->titles;
  GError *error = NULL;
  g_autoptr (GBytes) bytes =
      export->html ? ld_export_html (export->comparison, titles[0], titles[1], NULL, &error)
                   : ld_export_patch (export->comparison, titles[0], titles[1], &export->warning,
                                      NULL, &error);

  if (bytes != NULL && (export->path == NULL || write_bytes (export->path, bytes, &error)))
    g_task_return_pointer (task, g_steal_pointer (&bytes), (GDestroyNotify) g_bytes_unref);
  else
    g_task_return_error (task, error);
}

static const char *
copy (LdWindow *self, GBytes *bytes, const char *warning)
{
  gsize size;
  const char *text = g_bytes_get_data (bytes, &size);

  if (size == 0)
    return warning != NULL ? warning : _ ("The files are identical.");
  if (!g_utf8_validate_len (text, size, NULL))
    return _ ("The patch is not UTF-8, so the clipboard cannot hold it. Export it instead.");
  ld_clipboard_set_exact (GTK_WIDGET (self), text, size);
  return warning != NULL ? warning : _ ("Patch copied");
}

static void
exported_cb (GObject *source, GAsyncResult *result, gpointer user_data)
{
  LdWindow *self = LD_WINDOW (source);
  Export *export = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_task_propagate_pointer (G_TASK (result), &error);

  g_application_release (user_data);
  if (self->session == NULL)
    return;
  if (bytes == NULL)
    ld_window_tell (self, error->message);
  else if (export->path == NULL)
    ld_window_tell (self, copy (self, bytes, export->warning));
  else if (export->warning != NULL)
    ld_window_tell (self, export->warning);
  else
    ld_window_tell (self, export->html ? _ ("Page exported") : _ ("Patch exported"));
}

static void
start (LdWindow *self, gboolean html, const char *path)
{
  GApplication *application = G_APPLICATION (gtk_window_get_application (GTK_WINDOW (self)));
  const LdRows *rows = ld_panes_get_rows (self->panes);
  g_autoptr (GTask) task = NULL;
  Export *export;

  if (rows == NULL)
    return;

  export = g_new0 (Export, 1);
  export->comparison = ld_comparison_ref (rows->comparison);
  export->html = html;
  export->path = g_strdup (path);
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    export->titles[side] = ld_session_dup_title (self->session, side);

  /* Closing the window must not leave half a file. */
  g_application_hold (application);
  task = g_task_new (self, NULL, exported_cb, application);
  g_task_set_task_data (task, export, export_free);
  g_task_run_in_thread (task, export_in_thread);
}

static void
chosen_cb (LdWindow *self, GListModel *files, gpointer html)
{
  g_autofree char *path = ld_window_dup_path (self, files, 0);

  if (path != NULL)
    start (self, GPOINTER_TO_INT (html), path);
}

static void
choose (LdWindow *self, const char *title, gboolean html)
{
  LdDocument *document = ld_session_get_document (self->session, LD_SIDE_NEW);
  const char *path = ld_document_is_editable (document) ? ld_document_get_path (document) : NULL;
  /* Translators: The name of an exported file, without its extension. */
  g_autofree char *stem =
      path != NULL ? g_filename_display_basename (path) : g_strdup (_ ("changes"));
  g_autofree char *name = g_strconcat (stem, html ? ".diff.html" : ".patch", NULL);

  ld_window_choose_to_save (self, title, path, name, chosen_cb, GINT_TO_POINTER (html), NULL);
}

void
ld_window_copy_patch (LdWindow *self)
{
  start (self, FALSE, NULL);
}

void
ld_window_export_patch (LdWindow *self)
{
  choose (self, _ ("Export Patch"), FALSE);
}

void
ld_window_export_html (LdWindow *self)
{
  choose (self, _ ("Export HTML Page"), TRUE);
}
