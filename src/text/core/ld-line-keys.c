/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-line-ids.h"

#include "ld-both.h"
#include "ld-limits.h"
#include "ld-memory.h"
#include "ld-rules-private.h"

/* One side, rewritten so that lines that count as equal have equal bytes. */
typedef struct
{
  const LdText *text;
  const LdRules *rules;
  GCancellable *cancellable;
  gboolean is_needed; /* else the text's own lines will do */
  LdBuffer buffer;
  guint32 *starts;
  GError *error;
} Keys;

static const char *
key_of_ending (LdRuleFlags flags, LdEnding ending)
{
  if ((flags & LD_RULE_COUNT_ENDINGS) != 0)
    return ld_ending_get_bytes (ending);

  /* As in diff, the final newline is trailing white space. */
  return ending == LD_ENDING_NONE && (flags & LD_RULES_OF_SPACE) == 0 ? "" : "\n";
}

static gpointer
make_keys (gpointer data)
{
  Keys *self = data;
  const LdLines *lines = &self->text->lines;
  LdRuleFlags flags = ld_rules_get_flags (self->rules);
  g_autoptr (LdFolder) folder = NULL;

  if (!self->is_needed)
    return NULL;

  self->starts = ld_memory_new ((lines->n_lines + 1) * sizeof (guint32), &self->error);
  if (self->starts == NULL)
    return NULL;

  folder = ld_folder_new (self->rules);
  self->starts[0] = 0;
  ld_buffer_reserve (&self->buffer, ld_lines_get_size (lines) + 1);
  for (guint i = 0; i < lines->n_lines && !self->buffer.failed; i++)
    {
      const char *ending = key_of_ending (flags, ld_text_get_line_ending (self->text, i));
      gsize length;
      const char *key = ld_text_get_line (self->text, i, &length);

      if (i % 256 == 0 && g_cancellable_set_error_if_cancelled (self->cancellable, &self->error))
        return NULL;

      key = ld_folder_fold (folder, key, &length);
      ld_buffer_append (&self->buffer, key, length);
      ld_buffer_append (&self->buffer, ending, strlen (ending));
      self->starts[i + 1] = self->buffer.length;
    }

  if (self->buffer.failed)
    ld_memory_set_error (&self->error);
  else
    ld_limits_check_decoded (self->buffer.length, &self->error);
  return NULL;
}

static gboolean
needs_keys (const LdText *text, const LdText *other, const LdRules *rules)
{
  if (ld_rules_fold_lines (rules))
    return TRUE;
  if ((ld_rules_get_flags (rules) & LD_RULE_COUNT_ENDINGS) != 0)
    return FALSE;

  /* Keys end in LF, so a side that does already needs none. */
  return text->ending == LD_ENDING_MIXED ||
         (text->ending != other->ending && text->ending != LD_ENDING_LF);
}

gboolean
ld_line_ids_find (LdText *const texts[2],
                  const LdRules *rules,
                  LdIds *ids,
                  GCancellable *cancellable,
                  GError **error)
{
  Keys keys[2];
  LdLines lines[2];
  gboolean parallel = TRUE;
  gboolean found = TRUE;

  for (guint i = 0; i < 2; i++)
    {
      keys[i] = (Keys){ texts[i], rules, cancellable, needs_keys (texts[i], texts[!i], rules) };
      parallel &= keys[i].is_needed && ld_lines_get_size (&texts[i]->lines) >= LD_BOTH_MIN_BYTES;
    }
  ld_run_both (make_keys, &keys[0], &keys[1], parallel);

  for (guint i = 0; i < 2; i++)
    {
      lines[i] = texts[i]->lines;
      if (keys[i].is_needed)
        lines[i] = (LdLines){ keys[i].buffer.data, keys[i].starts, lines[i].n_lines };
      if (found && keys[i].error != NULL)
        {
          g_propagate_error (error, g_steal_pointer (&keys[i].error));
          found = FALSE;
        }
    }
  found = found && ld_line_ids_intern (lines, ids, cancellable, error);

  for (guint i = 0; i < 2; i++)
    {
      ld_buffer_clear (&keys[i].buffer);
      g_free (keys[i].starts);
      g_clear_error (&keys[i].error);
    }
  return found;
}
