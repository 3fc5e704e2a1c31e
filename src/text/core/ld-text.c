/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-text-private.h"

#include "ld-limits.h"
#include "ld-memory.h"

#include <glib/gi18n-lib.h>

static LdText *
text_new (GBytes *bytes)
{
  LdText *self = g_atomic_rc_box_new0 (LdText);

  self->bytes = bytes != NULL ? g_bytes_ref (bytes) : NULL;
  self->encoding = ld_utfs[LD_UTF_8];
  return self;
}

static void
text_clear (gpointer data)
{
  LdText *self = data;

  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_pointer (&self->content, g_bytes_unref);
  g_free (self->lines.starts);
}

/* Where there is any LF, a lone CR is a control within a line, as in the log of a progress bar. */
static LdEnding
find_ending (const LdSurvey *survey, gboolean is_raw)
{
  if (survey->n_lf == 0)
    return survey->n_cr > 0 && !is_raw ? LD_ENDING_CR : LD_ENDING_NONE;
  if (survey->n_crlf == 0)
    return LD_ENDING_LF;
  return survey->n_crlf == survey->n_lf ? LD_ENDING_CRLF : LD_ENDING_MIXED;
}

/* @survey is that of the content, or NULL. */
static gboolean
split (LdText *self, const LdSurvey *survey, GError **error)
{
  gsize size, n_lines;
  const char *data = ld_bytes_peek (self->content, &size);
  guint32 *starts;
  char last;

  if (!ld_limits_check_decoded (size, error))
    return FALSE;

  if (survey != NULL)
    self->survey = *survey;
  else
    ld_scan_survey (data, size, &self->survey);
  self->ending = find_ending (&self->survey, self->is_raw);
  last = self->ending == LD_ENDING_CR ? '\r' : '\n';
  n_lines = self->ending == LD_ENDING_CR ? self->survey.n_cr : self->survey.n_lf;
  n_lines += size > 0 && data[size - 1] != last;
  if (!ld_limits_check_lines (n_lines, error))
    return FALSE;

  starts = ld_memory_new ((n_lines + 1 + LD_SCAN_SLACK) * sizeof *starts, error);
  if (starts == NULL)
    return FALSE;

  starts[0] = 0;
  ld_scan_split (data, size, last, starts + 1);
  starts[n_lines] = size;
  self->lines = (LdLines){ data, starts, n_lines };
  return TRUE;
}

/* @survey is that of the bytes, or NULL. */
static gboolean
decode (LdText *self, const LdSurvey *survey, GCancellable *cancellable, GError **error)
{
  gsize size, skipped;
  const char *data = ld_bytes_peek (self->bytes, &size);
  g_autoptr (GBytes) body = NULL;

  self->has_bom = ld_encoding_has_bom (&self->encoding, data, size);
  skipped = self->has_bom ? self->encoding.bom_length : 0;
  body = g_bytes_new_from_bytes (self->bytes, skipped, size - skipped);
  self->content = ld_encoding_decode (&self->encoding, body, cancellable, error);
  return self->content != NULL &&
         split (self, self->encoding.unit == 1 && !self->has_bom ? survey : NULL, error);
}

static gboolean
detect_and_decode (LdText *self, GCancellable *cancellable, GError **error)
{
  gsize size;
  const char *data = ld_bytes_peek (self->bytes, &size);
  LdSurvey survey;

  ld_scan_survey (data, size, &survey);
  self->is_binary = !ld_encoding_detect (data, size, &survey, &self->encoding, &self->is_guessed);
  if (!self->is_binary)
    return decode (self, &survey, cancellable, error);

  self->content = g_bytes_new (NULL, 0);
  return split (self, NULL, error);
}

LdText *
ld_text_new (GBytes *bytes, const char *encoding, GCancellable *cancellable, GError **error)
{
  g_autoptr (LdText) self = NULL;
  const char *data;
  gsize size;
  gboolean done;

  g_return_val_if_fail (bytes != NULL, NULL);

  data = ld_bytes_peek (bytes, &size);
  if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
      !ld_limits_check_bytes (size, error))
    return NULL;

  self = text_new (bytes);
  if (encoding == NULL)
    done = detect_and_decode (self, cancellable, error);
  else
    done = ld_encoding_look_up (encoding, data, size, &self->encoding, error) &&
           decode (self, NULL, cancellable, error);
  return done ? g_steal_pointer (&self) : NULL;
}

LdText *
ld_text_new_raw (GBytes *bytes, GCancellable *cancellable, GError **error)
{
  g_autoptr (LdText) self = NULL;

  g_return_val_if_fail (bytes != NULL, NULL);

  if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
      !ld_limits_check_bytes (g_bytes_get_size (bytes), error))
    return NULL;

  self = text_new (bytes);
  self->is_raw = TRUE;
  self->content = g_bytes_ref (bytes);
  return split (self, NULL, error) ? g_steal_pointer (&self) : NULL;
}

LdText *
ld_text_new_edited (const LdText *model, GBytes *content, GError **error)
{
  g_autoptr (LdText) self = text_new (NULL);

  self->content = g_bytes_ref (content);
  self->former_ending = model->ending != LD_ENDING_NONE ? model->ending : model->former_ending;
  self->encoding = model->encoding;
  self->is_guessed = model->is_guessed;
  self->has_bom = model->has_bom;
  self->is_raw = model->is_raw;
  return split (self, NULL, error) ? g_steal_pointer (&self) : NULL;
}

LdText *
ld_text_to_utf8 (const LdText *self)
{
  LdText *copy;

  g_return_val_if_fail (!self->is_binary, NULL);

  copy = text_new (NULL);
  *copy = *self;
  copy->bytes = NULL;
  copy->content = g_bytes_ref (self->content);
  copy->lines.starts = g_memdup2 (self->lines.starts, (self->lines.n_lines + 1) * sizeof (guint32));
  copy->encoding = ld_utfs[LD_UTF_8];
  copy->is_guessed = FALSE;
  copy->has_bom = self->has_bom && self->encoding.unit == 1;
  return copy;
}

LdText *
ld_text_ref (LdText *self)
{
  return g_atomic_rc_box_acquire (self);
}

void
ld_text_unref (LdText *self)
{
  g_atomic_rc_box_release_full (self, text_clear);
}

GBytes *
ld_text_encode (const LdText *self, GError **error)
{
  g_auto (LdBuffer) out = { 0 };

  if (self->bytes != NULL)
    return g_bytes_ref (self->bytes);
  if (self->encoding.unit == 1 && !self->has_bom)
    return g_bytes_ref (self->content);

  if (self->has_bom)
    ld_buffer_append (&out, self->encoding.bom, self->encoding.bom_length);
  if (!ld_encoding_encode (&self->encoding, self->content, &out, error))
    return NULL;
  return ld_buffer_steal (&out, error);
}

gboolean
ld_text_has_same_bytes (const LdText *self, const LdText *other)
{
  if (self->bytes != NULL && other->bytes != NULL)
    return g_bytes_equal (self->bytes, other->bytes);

  return !self->is_binary && !other->is_binary && self->has_bom == other->has_bom &&
         g_str_equal (self->encoding.name, other->encoding.name) &&
         g_bytes_equal (self->content, other->content);
}

gboolean
ld_text_is_binary (const LdText *self)
{
  return self->is_binary;
}

GBytes *
ld_text_get_bytes (const LdText *self)
{
  return self->bytes;
}

guint
ld_text_get_n_lines (const LdText *self)
{
  return self->lines.n_lines;
}

/* No line is empty with its ending. */
static inline LdEnding
ending_of (const LdText *self, guint line)
{
  const guint32 *starts = self->lines.starts + line;
  const char *end = self->lines.data + starts[1];

  if (end[-1] != '\n')
    return self->ending == LD_ENDING_CR && end[-1] == '\r' ? LD_ENDING_CR : LD_ENDING_NONE;
  return starts[1] - starts[0] > 1 && end[-2] == '\r' ? LD_ENDING_CRLF : LD_ENDING_LF;
}

const char *
ld_text_get_line (const LdText *self, guint line, gsize *length)
{
  const guint32 *starts = self->lines.starts;
  LdEnding ending;

  *length = 0;
  g_return_val_if_fail (line < self->lines.n_lines, "");

  ending = ending_of (self, line);
  *length =
      starts[line + 1] - starts[line] - (ending != LD_ENDING_NONE) - (ending == LD_ENDING_CRLF);
  return self->lines.data + starts[line];
}

LdEnding
ld_text_get_line_ending (const LdText *self, guint line)
{
  g_return_val_if_fail (line < self->lines.n_lines, LD_ENDING_NONE);

  return ending_of (self, line);
}

LdEnding
ld_text_get_ending (const LdText *self)
{
  return self->ending;
}

gboolean
ld_text_lacks_final_newline (const LdText *self)
{
  return self->lines.n_lines > 0 && ending_of (self, self->lines.n_lines - 1) == LD_ENDING_NONE;
}

const char *
ld_ending_get_name (LdEnding ending)
{
  static const char *const names[] = { NULL, "LF", "CRLF", "CR" };

  if (ending == LD_ENDING_NONE)
    return C_ ("line endings", "none");
  return ending == LD_ENDING_MIXED ? C_ ("line endings", "mixed") : names[ending];
}

const char *
ld_ending_get_bytes (LdEnding ending)
{
  static const char *const bytes[] = { "", "\n", "\r\n", "\r", "\n" };

  return bytes[ending];
}

const char *
ld_text_get_encoding (const LdText *self)
{
  return self->encoding.name;
}

gboolean
ld_text_is_encoding_guessed (const LdText *self)
{
  return self->is_guessed;
}

gboolean
ld_text_has_bom (const LdText *self)
{
  return self->has_bom;
}
