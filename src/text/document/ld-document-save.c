/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Saving a document, which stays editable meanwhile. */

#include "config.h"

#include "ld-document-private.h"
#include "ld-save.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  char *path;
  gboolean as_utf8;

  /* As they were when the save began. */
  LdText *text;
  LdRevision revision;
  GBytes *expected;

  GBytes *bytes;
  GError *error;
} Saving;

static void
saving_free (gpointer data)
{
  Saving *saving = data;

  g_free (saving->path);
  g_clear_pointer (&saving->text, ld_text_unref);
  g_clear_pointer (&saving->expected, g_bytes_unref);
  g_clear_pointer (&saving->bytes, g_bytes_unref);
  g_clear_error (&saving->error);
  g_free (saving);
}

static void
write_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Saving *saving = data;

  if (saving->error == NULL && saving->as_utf8)
    {
      g_autoptr (LdText) original = saving->text;

      saving->text = ld_text_to_utf8 (original);
    }

  if (saving->error == NULL)
    saving->bytes = ld_text_encode (saving->text, &saving->error);
  if (saving->error == NULL)
    ld_save_bytes_over (saving->path, saving->bytes, saving->expected, &saving->error);

  g_task_return_boolean (task, TRUE);
}

static LdNews
take_saved (LdDocument *self, Saving *saving)
{
  if (self->is_stream || g_strcmp0 (saving->path, self->path) != 0)
    {
      g_free (self->path);
      self->path = g_strdup (saving->path);
      self->is_stream = FALSE;
      g_clear_pointer (&self->label, g_free);
      g_clear_pointer (&self->recovery, g_free);
      g_clear_pointer (&self->watch, ld_watch_free);
    }

  g_clear_pointer (&self->seen, g_bytes_unref);
  g_clear_pointer (&self->accepted, g_bytes_unref);
  self->seen = g_bytes_ref (saving->bytes);
  self->accepted = g_bytes_ref (saving->bytes);
  self->saved_revision = saving->revision;
  self->disk_state = LD_DISK_IN_STEP;
  g_clear_error (&self->error);

  if (saving->as_utf8)
    {
      g_autoptr (LdText) converted = self->revision == saving->revision
                                         ? ld_text_ref (saving->text)
                                         : ld_text_to_utf8 (self->text);

      ld_document_set_text (self, converted, self->revision);
      g_clear_pointer (&self->encoding, g_free);
      g_clear_pointer (&self->wanted_encoding, g_free);
    }

  return saving->as_utf8 ? LD_NEWS_EDITED : LD_NEWS_STATE;
}

void
ld_document_answer_save (GTask *task)
{
  Saving *saving = g_task_get_task_data (task);

  if (saving->error != NULL)
    g_task_return_error (task, g_steal_pointer (&saving->error));
  else
    g_task_return_boolean (task, TRUE);
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) task = data;
  LdDocument *self = g_task_get_source_object (task);
  Saving *saving = g_task_get_task_data (task);
  LdNews news = saving->error == NULL ? take_saved (self, saving) : LD_NEWS_STATE;

  self->saving = FALSE;
  if (self->path != NULL && !self->is_stream)
    {
      self->wanted = MAX (self->wanted, LD_LOAD_CHECK);
      if (g_error_matches (saving->error, LD_TEXT_ERROR, LD_TEXT_ERROR_CHANGED_ON_DISK))
        self->refused_save = g_steal_pointer (&task);
    }

  ld_document_proceed (self);
  ld_document_announce (self, news);
  if (task != NULL)
    ld_document_answer_save (task);
}

/* Takes @task over. */
void
ld_document_start_save (LdDocument *self, GTask *task)
{
  Saving *saving = g_task_get_task_data (task);
  g_autoptr (GTask) writing = g_task_new (NULL, NULL, on_written, task);
  g_autofree char *name = ld_document_dup_name (self);
  gboolean named = saving->path != NULL;

  if (self->text == NULL)
    g_set_error (&saving->error, G_IO_ERROR, G_IO_ERROR_FAILED,
                 _ ("“%s” cannot be saved, because it has not been read."), name);
  else if (!named && (self->path == NULL || self->is_stream))
    g_set_error (&saving->error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE,
                 _ ("“%s” is not a file. Save it under another name."), name);
  else
    {
      if (!named)
        saving->path = g_strdup (self->path);
      saving->text = ld_text_ref (self->text);
      saving->revision = self->revision;

      /* Choosing the file's own name and agreeing to replace it answers the open question. */
      if (g_strcmp0 (saving->path, self->path) == 0)
        saving->expected = g_bytes_ref (named ? self->seen : self->accepted);
    }

  self->saving = TRUE;
  g_task_set_task_data (writing, saving, NULL);
  g_task_run_in_thread (writing, write_in_thread);
}

void
ld_document_save_async (LdDocument *self,
                        const char *path,
                        gboolean as_utf8,
                        GAsyncReadyCallback callback,
                        gpointer user_data)
{
  Saving *saving;
  GTask *task;

  g_return_if_fail (LD_IS_DOCUMENT (self));

  saving = g_new0 (Saving, 1);
  saving->path = path != NULL ? ld_document_make_absolute (path) : NULL;
  saving->as_utf8 = as_utf8;

  task = g_task_new (self, NULL, callback, user_data);
  g_task_set_source_tag (task, ld_document_save_async);
  g_task_set_task_data (task, saving, saving_free);
  g_queue_push_tail (&self->saves, task);
  ld_document_proceed (self);
}

gboolean
ld_document_save_finish (LdDocument *self, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (g_task_is_valid (result, self), FALSE);

  return g_task_propagate_boolean (G_TASK (result), error);
}
