/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* When a document reads, and what it makes of the result. */

#include "config.h"

#include "ld-document-private.h"
#include "ld-reading.h"

#include <glib/gi18n-lib.h>

/* After a reading, a busy file is left alone for this many times as long as it took, so that a
 * huge log leaves time to compare and to show it. */
#define REST_FACTOR 3

struct _LdLoad
{
  LdReading reading;
  LdDocument *document; /* not a reference, so that closing it ends the wait for a pipe */
  GCancellable *cancellable;
  LdLoadKind kind;
  LdRevision revision;
};

/* Documents in their first reading. A pipe that is named on both sides has only one content. */
static GList *first_readers;

static void
replace_string (char **place, const char *value)
{
  char *copy = g_strdup (value);

  g_free (*place);
  *place = copy;
}

static void
replace_bytes (GBytes **place, GBytes *value)
{
  g_bytes_ref (value);
  g_clear_pointer (place, g_bytes_unref);
  *place = value;
}

static void
on_watch (gboolean after_event, gpointer data)
{
  LdDocument *self = data;

  if (after_event || self->load == NULL)
    ld_document_request_load (self, after_event ? LD_LOAD_CHECK : LD_LOAD_POLL);
}

static void
release_twin (LdDocument *self)
{
  g_autoptr (LdDocument) twin = self->twin != NULL ? g_object_ref (self->twin) : NULL;

  first_readers = g_list_remove (first_readers, self);
  if (twin == NULL)
    return;

  g_clear_weak_pointer (&self->twin);
  twin->waits_for_twin = FALSE;
  if (self->stream_is_spent)
    {
      twin->is_stream = twin->stream_is_spent = TRUE;
      if (self->seen != NULL)
        replace_bytes (&twin->seen, self->seen);
    }
  ld_document_proceed (twin);
  ld_document_announce (twin, LD_NEWS_STATE);
}

static void
follow (LdDocument *self, const LdReading *reading)
{
  self->stamp = reading->stamp;
  self->stamp_is_proof = reading->stamp_is_proof;
  if (reading->bytes != NULL)
    replace_string (&self->recovery, reading->recovery);

  if (self->watch == NULL)
    self->watch = ld_watch_new (self->path, on_watch, self);
  if (reading->target != NULL)
    ld_watch_set_target (self->watch, reading->target);
  if (reading->text != NULL)
    ld_watch_rest (self->watch, REST_FACTOR * reading->duration);
}

/* A question that was asked stays open even if the edits are undone, since redo has them. */
static gboolean
has_edits_to_lose (LdDocument *self)
{
  return ld_document_is_modified (self) || (self->text != NULL && self->seen != self->accepted);
}

static gboolean
may_take_text (LdDocument *self, const LdLoad *load)
{
  return !has_edits_to_lose (self) ||
         (load->kind == LD_LOAD_TAKE && self->revision == load->revision);
}

static LdNews
take_result (LdDocument *self, LdLoad *load)
{
  LdReading *reading = &load->reading;
  gboolean cancelled = g_cancellable_is_cancelled (load->cancellable);
  gboolean may_take = may_take_text (self, load);

  if (reading->is_stream)
    self->is_stream = self->stream_is_spent = TRUE;
  if (reading->is_stream && reading->bytes != NULL)
    replace_bytes (&self->seen, reading->bytes);

  if (reading->skipped || (cancelled && self->text != NULL))
    return LD_NEWS_STATE;

  g_clear_error (&self->error);
  if (cancelled)
    {
      g_set_error (&self->error, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                   _ ("Reading “%s” was cancelled."), reading->name);
      return LD_NEWS_STATE;
    }

  if (reading->source != NULL && !reading->is_stream)
    follow (self, reading);

  if (reading->error != NULL)
    {
      self->error = g_steal_pointer (&reading->error);
      if (self->text != NULL && reading->bytes != reading->known)
        self->disk_state = LD_DISK_GONE;
      return LD_NEWS_STATE;
    }

  replace_bytes (&self->seen, reading->bytes);
  if (reading->text != NULL && may_take)
    {
      ld_document_set_text (self, reading->text, LD_REVISION_NONE);
      replace_bytes (&self->accepted, self->seen);
      replace_string (&self->encoding, reading->encoding);
      self->saved_revision = self->revision;
      if (reading->source != NULL)
        self->disk_state = LD_DISK_IN_STEP;
      return LD_NEWS_REPLACED;
    }

  if (reading->source != NULL && self->text != NULL)
    {
      if (self->seen != self->accepted && g_bytes_equal (self->seen, self->accepted))
        replace_bytes (&self->seen, self->accepted);
      self->disk_state = self->seen == self->accepted ? LD_DISK_IN_STEP : LD_DISK_CHANGED;
    }

  return LD_NEWS_STATE;
}

static void
on_loaded (GObject *source, GAsyncResult *result, gpointer data)
{
  LdLoad *load = data;

  if (load->document != NULL)
    {
      g_autoptr (LdDocument) self = g_object_ref (load->document);
      g_autoptr (GTask) refused = g_steal_pointer (&self->refused_save);
      LdNews news = take_result (self, load);

      self->load = NULL;
      if (self->wanted < LD_LOAD_DECODE)
        replace_string (&self->wanted_encoding, self->encoding);

      release_twin (self);
      ld_document_proceed (self);
      ld_document_announce (self, news);
      if (refused != NULL)
        ld_document_answer_save (refused);
    }

  ld_reading_clear (&load->reading);
  g_object_unref (load->cancellable);
  g_free (load);
}

static void
read_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  LdLoad *load = data;

  ld_reading_run (&load->reading, load->cancellable);
  g_task_return_boolean (task, TRUE);
}

static void
start_load (LdDocument *self, LdLoadKind kind)
{
  gboolean has_source = self->is_stream ? !self->stream_is_spent : self->path != NULL;
  gboolean has_edits = has_edits_to_lose (self);
  g_autoptr (GTask) task = NULL;
  LdReading *reading;

  if (!has_source && self->seen == NULL)
    {
      g_autofree char *name = ld_document_dup_name (self);

      g_clear_error (&self->error);
      g_set_error (&self->error, G_IO_ERROR, G_IO_ERROR_CLOSED,
                   _ ("“%s” was not read to its end, and cannot be read a second time."), name);
      return;
    }

  self->load = g_new0 (LdLoad, 1);
  self->load->document = self;
  self->load->cancellable = g_cancellable_new ();
  self->load->kind = kind;
  self->load->revision = self->wanted_at;

  reading = &self->load->reading;
  if (has_source && !(kind == LD_LOAD_DECODE && self->disk_state == LD_DISK_GONE))
    reading->source = g_strdup (self->path != NULL ? self->path : "-");
  reading->name = ld_document_dup_name (self);
  reading->encoding = g_strdup (self->wanted_encoding);
  reading->known = self->seen != NULL ? g_bytes_ref (self->seen) : NULL;
  reading->follows = self->text != NULL || kind < LD_LOAD_DECODE;
  reading->decode_new = kind == LD_LOAD_TAKE || !has_edits;
  reading->decode_known = self->text == NULL || (kind == LD_LOAD_TAKE && has_edits) ||
                          g_strcmp0 (self->encoding, self->wanted_encoding) != 0;
  reading->stamp = self->stamp;
  reading->stamp_is_proof = kind == LD_LOAD_POLL && self->stamp_is_proof;

  task = g_task_new (NULL, NULL, on_loaded, self->load);
  g_task_set_task_data (task, self->load, NULL);
  g_task_run_in_thread (task, read_in_thread);
}

void
ld_document_proceed (LdDocument *self)
{
  LdLoadKind kind = self->wanted;

  if (self->load != NULL || self->saving || self->waits_for_twin)
    return;

  /* A file that never rests must not keep a save waiting. */
  if (!g_queue_is_empty (&self->saves) && self->refused_save == NULL)
    ld_document_start_save (self, g_queue_pop_head (&self->saves));
  else if (kind != LD_LOAD_NONE)
    {
      self->wanted = LD_LOAD_NONE;
      start_load (self, kind);
    }
}

void
ld_document_request_load (LdDocument *self, LdLoadKind kind)
{
  self->wanted = MAX (self->wanted, kind);
  if (kind == LD_LOAD_TAKE)
    self->wanted_at = self->revision;

  ld_document_proceed (self);
  ld_document_announce (self, LD_NEWS_STATE);
}

void
ld_document_load_first (LdDocument *self)
{
  for (GList *item = first_readers; item != NULL && !self->waits_for_twin; item = item->next)
    {
      LdDocument *other = item->data;

      if (other->twin == NULL && g_strcmp0 (other->path, self->path) == 0 &&
          !g_cancellable_is_cancelled (other->load->cancellable))
        self->waits_for_twin = g_set_weak_pointer (&other->twin, self);
    }

  if (!self->waits_for_twin)
    first_readers = g_list_prepend (first_readers, self);
  ld_document_request_load (self, LD_LOAD_TAKE);
}

void
ld_document_abandon_load (LdDocument *self)
{
  if (self->load == NULL)
    return;

  /* The other side still wants what is being read. */
  if (self->twin != NULL)
    {
      self->twin->load = self->load;
      self->twin->waits_for_twin = FALSE;
      self->twin->wanted = LD_LOAD_NONE;
    }
  else
    g_cancellable_cancel (self->load->cancellable);

  self->load->document = self->twin;
  self->load = NULL;
  g_clear_weak_pointer (&self->twin);
  first_readers = g_list_remove (first_readers, self);
}

gboolean
ld_document_is_loading (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), FALSE);

  return self->wanted >= LD_LOAD_DECODE ||
         (self->load != NULL && self->load->kind >= LD_LOAD_DECODE);
}

void
ld_document_cancel_loading (LdDocument *self)
{
  g_return_if_fail (LD_IS_DOCUMENT (self));

  if (self->load != NULL && self->load->kind >= LD_LOAD_DECODE)
    g_cancellable_cancel (self->load->cancellable);

  if (self->wanted >= LD_LOAD_DECODE && !self->waits_for_twin)
    {
      self->wanted = self->watch != NULL ? LD_LOAD_CHECK : LD_LOAD_NONE;
      replace_string (&self->wanted_encoding, self->encoding);
    }

  ld_document_announce (self, LD_NEWS_STATE);
}

void
ld_document_reload (LdDocument *self)
{
  g_return_if_fail (LD_IS_DOCUMENT (self));

  ld_document_request_load (self, LD_LOAD_TAKE);
}

void
ld_document_set_encoding (LdDocument *self, const char *encoding)
{
  g_return_if_fail (LD_IS_DOCUMENT (self));
  g_return_if_fail (!ld_document_is_modified (self));

  replace_string (&self->wanted_encoding, encoding);
  ld_document_request_load (self, LD_LOAD_DECODE);
}
