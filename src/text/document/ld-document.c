/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-document-private.h"
#include "ld-recovery.h"

#include <glib/gi18n-lib.h>

enum
{
  REPLACED,
  TEXT_CHANGED,
  STATE_CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (LdDocument, ld_document, G_TYPE_OBJECT)

static void
ld_document_dispose (GObject *object)
{
  LdDocument *self = LD_DOCUMENT (object);

  ld_document_abandon_load (self);
  g_clear_pointer (&self->watch, ld_watch_free);

  G_OBJECT_CLASS (ld_document_parent_class)->dispose (object);
}

static void
ld_document_finalize (GObject *object)
{
  LdDocument *self = LD_DOCUMENT (object);

  g_free (self->path);
  g_free (self->label);
  g_free (self->encoding);
  g_free (self->wanted_encoding);
  g_free (self->recovery);
  g_free (self->announced_state);
  g_clear_pointer (&self->text, ld_text_unref);
  g_clear_pointer (&self->seen, g_bytes_unref);
  g_clear_pointer (&self->accepted, g_bytes_unref);
  g_clear_error (&self->error);

  G_OBJECT_CLASS (ld_document_parent_class)->finalize (object);
}

static void
ld_document_class_init (LdDocumentClass *klass)
{
  static const char *const names[N_SIGNALS] = { "replaced", "text-changed", "state-changed" };

  G_OBJECT_CLASS (klass)->dispose = ld_document_dispose;
  G_OBJECT_CLASS (klass)->finalize = ld_document_finalize;

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], LD_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
ld_document_init (LdDocument *self)
{
}

LdDocument *
ld_document_new_for_path (const char *path, const char *label)
{
  LdDocument *self;

  g_return_val_if_fail (path != NULL, NULL);

  self = g_object_new (LD_TYPE_DOCUMENT, NULL);
  self->label = g_strdup (label);
  if (g_str_equal (path, "-"))
    self->is_stream = TRUE;
  else
    self->path = ld_document_make_absolute (path);

  ld_document_load_first (self);
  return self;
}

LdDocument *
ld_document_new_for_bytes (GBytes *bytes, const char *label)
{
  LdDocument *self;

  g_return_val_if_fail (bytes != NULL, NULL);

  self = g_object_new (LD_TYPE_DOCUMENT, NULL);
  self->label = g_strdup (label);
  self->seen = g_bytes_ref (bytes);
  ld_document_request_load (self, LD_LOAD_TAKE);
  return self;
}

char *
ld_document_make_absolute (const char *path)
{
  const char *last = g_strrstr (path, "../");
  g_autofree char *head = NULL;
  g_autofree char *real_head = NULL;

  while (last != NULL && last > path && last[-1] != '/')
    last = g_strrstr_len (path, last - path, "../");

  /* Behind a symbolic link, ".." is not the folder that the spelling suggests. */
  if (last != NULL)
    {
      head = g_strndup (path, last + 2 - path);
      real_head = realpath (head, NULL);
    }

  return real_head != NULL ? g_canonicalize_filename (last + 2 + strspn (last + 2, "/"), real_head)
                           : g_canonicalize_filename (path, NULL);
}

void
ld_document_set_text (LdDocument *self, LdText *text, LdRevision revision)
{
  ld_text_ref (text);
  g_clear_pointer (&self->text, ld_text_unref);
  self->text = text;
  self->revision = revision != LD_REVISION_NONE ? revision : ++self->last_revision;
}

/* Differs whenever the answer of any getter does. */
static char *
describe_state (LdDocument *self)
{
  const char *parts[] = { self->path, self->label, self->wanted_encoding, self->recovery,
                          self->error != NULL ? self->error->message : NULL };
  GString *state = g_string_new (NULL);

  g_string_printf (state, "%d%d%d%d", ld_document_is_loading (self), ld_document_is_editable (self),
                   ld_document_is_modified (self), self->disk_state);
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    g_string_append_printf (state, "\n%s", parts[i] != NULL ? parts[i] : "");

  return g_string_free (state, FALSE);
}

void
ld_document_announce (LdDocument *self, LdNews news)
{
  g_autoptr (LdDocument) alive = g_object_ref (self);
  g_autofree char *before = NULL;

  if (news == LD_NEWS_REPLACED)
    g_signal_emit (self, signals[REPLACED], 0);
  if (news != LD_NEWS_STATE)
    g_signal_emit (self, signals[TEXT_CHANGED], 0);

  before = g_steal_pointer (&self->announced_state);
  self->announced_state = describe_state (self);
  if (g_strcmp0 (before, self->announced_state) != 0)
    g_signal_emit (self, signals[STATE_CHANGED], 0);
}

LdText *
ld_document_get_text (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), NULL);

  return self->text;
}

const GError *
ld_document_get_error (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), NULL);

  return self->error;
}

const char *
ld_document_get_path (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), NULL);

  return self->path;
}

const char *
ld_document_get_label (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), NULL);

  return self->label;
}

char *
ld_document_dup_name (LdDocument *self)
{
  return self->path != NULL ? g_filename_display_name (self->path)
                            : ld_document_dup_title (self, NULL);
}

/* The fewest last components of @path that are not the end of @other too. */
static const char *
find_telling_end (const char *path, const char *other)
{
  const char *end = strrchr (path, '/');

  /* "63" or "null" would say nothing of /dev/fd/63 or /dev/null. */
  if (end[1] == '\0' || g_str_has_prefix (path, "/proc/") ||
      (g_str_has_prefix (path, "/dev/") && !g_str_has_prefix (path, "/dev/shm/")))
    return path;

  while (other != NULL && !g_str_equal (path, other) && g_str_has_suffix (other, end))
    {
      if (end == path)
        return path;
      end = memrchr (path, '/', end - path);
    }

  return end + 1;
}

char *
ld_document_dup_title (LdDocument *self, LdDocument *other)
{
  g_autofree char *raw = NULL;
  GString *title;

  g_return_val_if_fail (LD_IS_DOCUMENT (self), NULL);

  if (self->label != NULL)
    raw = g_utf8_make_valid (self->label, -1);
  else if (self->path != NULL)
    raw = g_filename_display_name (
        find_telling_end (self->path, other != NULL && other->label == NULL ? other->path : NULL));
  else
    return g_strdup (self->is_stream ? _ ("Standard Input") : _ ("Pasted Text"));

  title = g_string_new (NULL);
  for (const char *p = raw; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      char form[LD_CHAR_FORM_SIZE];

      if (ld_char_get_escape (c, form))
        g_string_append (title, form);
      else
        g_string_append_unichar (title, c == '\t' ? ' ' : c);
    }

  return g_string_free (title, FALSE);
}

gboolean
ld_document_is_editable (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), FALSE);

  return self->text != NULL && !self->is_stream && !ld_text_is_binary (self->text);
}

gboolean
ld_document_is_modified (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), FALSE);

  return self->revision != self->saved_revision;
}

LdDiskState
ld_document_get_disk_state (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), LD_DISK_IN_STEP);

  return self->disk_state;
}

const char *
ld_document_get_recovery_path (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), NULL);

  return self->recovery;
}

void
ld_document_discard_recovery (LdDocument *self)
{
  g_return_if_fail (LD_IS_DOCUMENT (self));

  if (self->recovery == NULL)
    return;

  ld_recovery_remove (self->recovery);
  g_clear_pointer (&self->recovery, g_free);

  /* There may be a later one. */
  ld_document_request_load (self, LD_LOAD_CHECK);
}

void
ld_document_keep_edits (LdDocument *self)
{
  g_return_if_fail (LD_IS_DOCUMENT (self));

  if (self->disk_state != LD_DISK_CHANGED)
    return;

  g_clear_pointer (&self->accepted, g_bytes_unref);
  self->accepted = g_bytes_ref (self->seen);
  self->saved_revision = LD_REVISION_NONE;
  self->disk_state = LD_DISK_IN_STEP;
  ld_document_announce (self, LD_NEWS_STATE);
}

const char *
ld_document_get_encoding_override (LdDocument *self)
{
  g_return_val_if_fail (LD_IS_DOCUMENT (self), NULL);

  return self->wanted_encoding;
}

void
ld_document_correct_guess (LdDocument *self, LdText *text, LdText *better)
{
  g_return_if_fail (LD_IS_DOCUMENT (self));
  g_return_if_fail (ld_text_get_bytes (text) != NULL);

  /* A text that still has its bytes has seen no edit, so no step of a history is spoilt. */
  if (self->text != text)
    return;

  ld_document_set_text (self, better, self->revision);
  ld_document_announce (self, LD_NEWS_EDITED);
}
