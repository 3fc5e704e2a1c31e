/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-edit.h"

#include "ld-limits.h"
#include "ld-memory.h"
#include "ld-text-private.h"

#include <glib/gi18n-lib.h>

/* It works on bytes and the result is split afresh, so that an edited text has the very lines that
 * reading it back would give. */
struct _LdEdit
{
  guint start;
  gsize offset; /* in the decoded content */
  GString *removed;
  GString *added;
};

/* Where endings are mixed, new lines follow the line that they replace or stand next to. */
static LdEnding
choose_ending (const LdText *target, guint start, const LdText *source)
{
  guint n_ended = target->lines.n_lines - ld_text_lacks_final_newline (target);

  if (n_ended > 0)
    return ld_text_get_line_ending (target, MIN (start, n_ended - 1));
  if (target->former_ending != LD_ENDING_NONE)
    return target->former_ending;
  return source != NULL && source->ending != LD_ENDING_NONE ? source->ending : LD_ENDING_LF;
}

static gboolean
has_range (const LdText *text, guint start, guint count)
{
  return text != NULL && start <= text->lines.n_lines && count <= text->lines.n_lines - start;
}

/* @ending is NULL where no lines will be added. */
static LdEdit *
edit_new (const LdText *target, guint start, guint removed, const char *ending)
{
  const LdLines *lines = &target->lines;
  LdEdit *self = g_new (LdEdit, 1);

  self->start = start;
  self->offset = lines->starts[start];
  self->removed =
      g_string_new_len (lines->data + self->offset, lines->starts[start + removed] - self->offset);
  self->added = g_string_new (NULL);
  if (ending != NULL && start == lines->n_lines && ld_text_lacks_final_newline (target))
    g_string_append (self->added, ending);
  return self;
}

/* An empty line is nothing without its ending, so it keeps it. */
static void
add_line (LdEdit *self, const char *line, gsize length, const char *ending, gboolean is_open)
{
  g_string_append_len (self->added, line, length);
  if (!is_open || length == 0)
    g_string_append (self->added, ending);
}

LdEdit *
ld_edit_new_copy (const LdText *target,
                  guint start,
                  guint removed,
                  const LdText *source,
                  guint source_start,
                  guint added)
{
  const char *ending;
  gboolean ends_open = FALSE;
  LdEdit *self;

  g_return_val_if_fail (has_range (target, start, removed) && !target->is_binary, NULL);
  g_return_val_if_fail (added == 0 || has_range (source, source_start, added), NULL);

  if (added == 0)
    return edit_new (target, start, removed, NULL);

  if (start + removed == target->lines.n_lines)
    ends_open =
        ld_text_lacks_final_newline (source_start + added == source->lines.n_lines ? source : target);

  ending = ld_ending_get_bytes (choose_ending (target, start, source));
  self = edit_new (target, start, removed, ending);
  for (guint i = 0; i < added; i++)
    {
      gsize length;
      const char *line = ld_text_get_line (source, source_start + i, &length);

      add_line (self, line, length, ending, ends_open && i + 1 == added);
    }
  return self;
}

LdEdit *
ld_edit_new_typed (
    const LdText *target, guint start, guint removed, const char *typed, gsize length)
{
  const char *ending, *end, *newline;
  LdEdit *self;

  g_return_val_if_fail (has_range (target, start, removed) && !target->is_binary, NULL);
  g_return_val_if_fail (typed != NULL, NULL);

  ending = ld_ending_get_bytes (choose_ending (target, start, NULL));
  self = edit_new (target, start, removed, ending);
  for (end = typed + length; (newline = memchr (typed, '\n', end - typed)) != NULL;
       typed = newline + 1)
    {
      /* Pasted text may bring its own CRLF. */
      gboolean has_cr = newline > typed && newline[-1] == '\r';

      add_line (self, typed, newline - typed - has_cr, ending, FALSE);
    }
  add_line (self, typed, end - typed, ending,
            start + removed == target->lines.n_lines && ld_text_lacks_final_newline (target));
  return self;
}

void
ld_edit_free (LdEdit *self)
{
  g_string_free (self->removed, TRUE);
  g_string_free (self->added, TRUE);
  g_free (self);
}

guint
ld_edit_get_start (const LdEdit *self)
{
  return self->start;
}

static gboolean
holds (const LdText *text, gsize offset, const GString *part)
{
  return offset + part->len <= ld_lines_get_size (&text->lines) &&
         memcmp (text->lines.data + offset, part->str, part->len) == 0;
}

static LdText *
splice (const LdText *text, gsize offset, const GString *out, const GString *in, GError **error)
{
  gsize size = ld_lines_get_size (&text->lines);
  g_auto (LdBuffer) buffer = { 0 };
  g_autoptr (GBytes) content = NULL;

  ld_buffer_reserve (&buffer, size - out->len + in->len);
  ld_buffer_append (&buffer, text->lines.data, offset);
  ld_buffer_append (&buffer, in->str, in->len);
  ld_buffer_append (&buffer, text->lines.data + offset + out->len, size - offset - out->len);
  content = ld_buffer_steal (&buffer, error);
  return content != NULL ? ld_text_new_edited (text, content, error) : NULL;
}

LdText *
ld_edit_apply (const LdEdit *self, const LdText *before, GError **error)
{
  gsize size = ld_lines_get_size (&before->lines);
  LdText *after = NULL;

  g_return_val_if_fail (holds (before, self->offset, self->removed), NULL);

  /* A text that only decoding took past the limit on files can still be edited. */
  if (size > LD_MAX_BYTES ||
      ld_limits_check_bytes (size - self->removed->len + self->added->len, error))
    after = splice (before, self->offset, self->removed, self->added, error);
  if (after == NULL)
    g_prefix_error (error, _("The edited text would be too large: "));
  return after;
}

LdText *
ld_edit_revert (const LdEdit *self, const LdText *after)
{
  g_return_val_if_fail (holds (after, self->offset, self->added), NULL);

  return splice (after, self->offset, self->added, self->removed, NULL);
}
