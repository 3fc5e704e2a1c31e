/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-edit.h"

#include "ld-limits.h"
#include "ld-memory.h"
#include "ld-text-private.h"

#include <glib/gi18n-lib.h>

/* One place where bytes are exchanged. Index 0 is before the edit, 1 after it. */
typedef struct
{
  gsize gap; /* the bytes that stay between the last place and this one */
  gsize lengths[2];
} Place;

/* It works on the decoded bytes and the result is split afresh, so that an edited text has the very
 * lines that reading it back would give. */
struct _LdEdit
{
  guint start;
  GArray *places;
  GString *bytes[2]; /* those of all places in a row, before and after */
  gsize end;         /* of the last place, before the edit */
  gboolean is_open;  /* the edited text so far ends in a line without an ending */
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

static LdEdit *
edit_new (guint start)
{
  LdEdit *self = g_new0 (LdEdit, 1);

  self->start = start;
  self->places = g_array_new (FALSE, FALSE, sizeof (Place));
  self->bytes[0] = g_string_new (NULL);
  self->bytes[1] = g_string_new (NULL);
  return self;
}

static void
begin_place (LdEdit *self, const LdText *target, guint start, guint removed)
{
  const LdLines *lines = &target->lines;
  gsize from = lines->starts[start];
  Place place = { from - self->end, { lines->starts[start + removed] - from, 0 } };

  g_array_append_val (self->places, place);
  g_string_append_len (self->bytes[0], lines->data + from, place.lengths[0]);
  self->end = from + place.lengths[0];
  if (place.gap > 0)
    self->is_open = start == lines->n_lines && ld_text_lacks_final_newline (target);
}

static void
add_line (LdEdit *self, const char *line, gsize length, LdEnding ending, gboolean leave_open)
{
  GString *added = self->bytes[1];
  gsize before = added->len;

  if (self->is_open)
    g_string_append (added, ld_ending_get_bytes (ending));
  g_string_append_len (added, line, length);

  /* An empty line is nothing without its ending, so it keeps it. */
  self->is_open = leave_open && length > 0;
  if (!self->is_open)
    g_string_append (added, ld_ending_get_bytes (ending));
  g_array_index (self->places, Place, self->places->len - 1).lengths[1] += added->len - before;
}

static void
add_copy (LdEdit *self,
          const LdText *target,
          const LdText *source,
          const LdChange *change,
          gboolean with_endings)
{
  guint source_end = change->new_start + change->added;
  LdEnding ending = choose_ending (target, change->old_start, source);
  gboolean ends_open = FALSE;

  if (change->added > 0 && change->old_start + change->removed == target->lines.n_lines)
    ends_open = ld_text_lacks_final_newline (source_end == source->lines.n_lines ? source : target);

  begin_place (self, target, change->old_start, change->removed);
  for (guint i = change->new_start; i < source_end; i++)
    {
      gsize length;
      const char *line = ld_text_get_line (source, i, &length);
      LdEnding own = ld_text_get_line_ending (source, i);
      /* CR ends lines only in a text without LF, so the two cannot be mixed. */
      gboolean fits = ending != LD_ENDING_CR && (own == LD_ENDING_LF || own == LD_ENDING_CRLF);

      add_line (self, line, length, with_endings && fits ? own : ending,
                ends_open && i + 1 == source_end);
    }
}

static gboolean
changes_fit (const LdText *target, const LdText *source, const LdChange *changes, guint n_changes)
{
  guint end = 0;

  for (const LdChange *change = changes; change < changes + n_changes; change++)
    {
      if (change->old_start < end || !has_range (target, change->old_start, change->removed) ||
          (change->added > 0 && !has_range (source, change->new_start, change->added)))
        return FALSE;
      end = change->old_start + change->removed;
    }
  return TRUE;
}

LdEdit *
ld_edit_new_merge (const LdText *target,
                   const LdText *source,
                   const LdChange *changes,
                   guint n_changes,
                   gboolean with_endings)
{
  LdEdit *self;

  g_return_val_if_fail (target != NULL && !target->is_binary, NULL);
  g_return_val_if_fail (n_changes == 0 || changes_fit (target, source, changes, n_changes), NULL);

  self = edit_new (n_changes > 0 ? changes[0].old_start : 0);
  for (guint i = 0; i < n_changes; i++)
    add_copy (self, target, source, &changes[i], with_endings);
  return self;
}

LdEdit *
ld_edit_new_copy (const LdText *target,
                  guint start,
                  guint removed,
                  const LdText *source,
                  guint source_start,
                  guint added)
{
  LdChange change = { LD_CHANGE_KIND_REPLACE, start, removed, source_start, added };

  return ld_edit_new_merge (target, source, &change, 1, FALSE);
}

LdEdit *
ld_edit_new_typed (
    const LdText *target, guint start, guint removed, const char *typed, gsize length)
{
  const char *end, *newline;
  LdEnding ending;
  LdEdit *self;

  g_return_val_if_fail (has_range (target, start, removed) && !target->is_binary, NULL);
  g_return_val_if_fail (typed != NULL, NULL);

  ending = choose_ending (target, start, NULL);
  self = edit_new (start);
  begin_place (self, target, start, removed);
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
  g_array_unref (self->places);
  g_string_free (self->bytes[0], TRUE);
  g_string_free (self->bytes[1], TRUE);
  g_free (self);
}

guint
ld_edit_get_start (const LdEdit *self)
{
  return self->start;
}

/* Turns the text in state @from into that in the other state. */
static LdText *
exchange (const LdEdit *self, const LdText *text, guint from, GError **error)
{
  const char *p = text->lines.data;
  const char *end = p + ld_lines_get_size (&text->lines);
  const char *going = self->bytes[from]->str;
  const char *coming = self->bytes[!from]->str;
  g_auto (LdBuffer) buffer = { 0 };
  g_autoptr (GBytes) content = NULL;

  g_return_val_if_fail (self->bytes[from]->len <= (gsize) (end - p), NULL);

  ld_buffer_reserve (&buffer, end - p - self->bytes[from]->len + self->bytes[!from]->len);
  for (guint i = 0; i < self->places->len; i++)
    {
      const Place *place = &g_array_index (self->places, Place, i);

      g_return_val_if_fail (place->gap + place->lengths[from] <= (gsize) (end - p), NULL);
      g_return_val_if_fail (memcmp (p + place->gap, going, place->lengths[from]) == 0, NULL);

      ld_buffer_append (&buffer, p, place->gap);
      ld_buffer_append (&buffer, coming, place->lengths[!from]);
      p += place->gap + place->lengths[from];
      going += place->lengths[from];
      coming += place->lengths[!from];
    }
  ld_buffer_append (&buffer, p, end - p);
  content = ld_buffer_steal (&buffer, error);
  return content != NULL ? ld_text_new_edited (text, content, error) : NULL;
}

LdText *
ld_edit_apply (const LdEdit *self, const LdText *before, GError **error)
{
  gsize size = ld_lines_get_size (&before->lines);
  LdText *after = NULL;

  /* A text that only decoding took past the limit on files can still be edited. */
  if (size > LD_MAX_BYTES ||
      ld_limits_check_bytes (size - self->bytes[0]->len + self->bytes[1]->len, error))
    after = exchange (self, before, 0, error);
  if (after == NULL)
    g_prefix_error (error, _ ("The edited text would be too large: "));
  return after;
}

LdText *
ld_edit_revert (const LdEdit *self, const LdText *after)
{
  return exchange (self, after, 1, NULL);
}
