/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-comparison.h"

#include "ld-line-ids.h"
#include "ld-notices.h"
#include "ld-rules-private.h"
#include "ld-slide.h"

#include <glib/gi18n-lib.h>

struct _LdComparison
{
  LdText *texts[2];
  LdRules *rules;
  LdAlgorithm algorithm;
  LdVerdict verdict;
  gboolean minimal;
  LdIds ids;
  GArray *changes;
  guint8 *ignored; /* for each change; NULL where the rules ignore no lines */
  guint n_ignored;
  GArray *notices;
};

static void
comparison_clear (gpointer data)
{
  LdComparison *self = data;

  ld_text_unref (self->texts[LD_SIDE_OLD]);
  ld_text_unref (self->texts[LD_SIDE_NEW]);
  ld_rules_unref (self->rules);
  g_free ((gpointer) self->ids.old_ids);
  g_clear_pointer (&self->changes, g_array_unref);
  g_free (self->ignored);
  g_clear_pointer (&self->notices, g_array_unref);
}

static gboolean
is_binary (const LdComparison *self)
{
  return self->texts[LD_SIDE_OLD]->is_binary || self->texts[LD_SIDE_NEW]->is_binary;
}

/* Two files that both mix their endings may still mix them differently. */
static void
note_mixed_endings (LdComparison *self, const LdMarks *marks)
{
  const LdText *old = self->texts[LD_SIDE_OLD];
  const LdText *new = self->texts[LD_SIDE_NEW];

  if (old->ending != LD_ENDING_MIXED || new->ending != LD_ENDING_MIXED)
    return;

  for (guint x = 0, y = 0; x < marks->n_old; x++)
    {
      LdEnding old_ending, new_ending;

      if (!marks->old_kept[x])
        continue;
      while (!marks->new_kept[y])
        y++;

      old_ending = ld_text_get_line_ending (old, x);
      new_ending = ld_text_get_line_ending (new, y++);
      if (old_ending == new_ending || old_ending == LD_ENDING_NONE || new_ending == LD_ENDING_NONE)
        continue;

      ld_notices_add (self->notices, LD_NOTICE_LINE_ENDINGS,
                      g_strdup_printf (_ ("The line endings differ: both files mix LF and CRLF, "
                                          "first differently on line %u of the old file."),
                                       x + 1));
      return;
    }
}

static gboolean
find_changes (LdComparison *self, GCancellable *cancellable, GError **error)
{
  g_auto (LdMarks) marks = { 0 };

  if (!ld_line_ids_find (self->texts, self->rules, &self->ids, cancellable, error) ||
      !ld_engine_mark (&self->ids, self->algorithm, NULL, &marks, cancellable, error))
    return FALSE;

  if (ld_algorithm_slides (self->algorithm))
    ld_slide_marks (&marks, &self->ids, self->texts[LD_SIDE_OLD], self->texts[LD_SIDE_NEW]);
  self->minimal = marks.minimal;
  self->changes = ld_marks_to_changes (&marks);
  note_mixed_endings (self, &marks);
  if (!marks.minimal && self->algorithm == LD_ALGORITHM_AUTO)
    ld_notices_add (self->notices, LD_NOTICE_NOT_MINIMAL,
                    g_strdup (_ ("The files differ too much to find the shortest list of changes "
                                 "quickly. This one is correct, but may be longer.")));
  return TRUE;
}

static gboolean
ignores_all (
    const LdComparison *self, LdSide side, guint start, guint count, GCancellable *cancellable)
{
  for (guint i = start; i < start + count; i++)
    {
      gsize length;
      const char *line = ld_text_get_line (self->texts[side], i, &length);

      if (g_cancellable_is_cancelled (cancellable) ||
          !ld_rules_ignore_line (self->rules, line, length))
        return FALSE;
    }
  return TRUE;
}

static void
find_ignored (LdComparison *self, GCancellable *cancellable)
{
  if (!ld_rules_ignore_lines (self->rules) || is_binary (self))
    return;

  self->ignored = g_malloc (self->changes->len);
  for (guint i = 0; i < self->changes->len; i++)
    {
      const LdChange *change = &g_array_index (self->changes, LdChange, i);

      self->ignored[i] =
          ignores_all (self, LD_SIDE_OLD, change->old_start, change->removed, cancellable) &&
          ignores_all (self, LD_SIDE_NEW, change->new_start, change->added, cancellable);
      self->n_ignored += self->ignored[i];
    }
}

static LdVerdict
find_verdict (const LdComparison *self)
{
  if (self->changes->len > self->n_ignored)
    return LD_VERDICT_DIFFERENT;
  if (ld_text_has_same_bytes (self->texts[LD_SIDE_OLD], self->texts[LD_SIDE_NEW]))
    return LD_VERDICT_IDENTICAL;
  if (is_binary (self))
    return LD_VERDICT_DIFFERENT;

  for (guint i = 0; i < self->notices->len; i++)
    {
      LdNoticeKind kind = g_array_index (self->notices, LdNotice, i).kind;

      if (kind == LD_NOTICE_ENCODING || kind == LD_NOTICE_BOM || kind == LD_NOTICE_LINE_ENDINGS)
        return LD_VERDICT_SAME_TEXT;
    }

  /* What is left without rules is an edited text against its bytes under another name. */
  if (self->n_ignored == 0 && !ld_rules_fold_lines (self->rules))
    return LD_VERDICT_IDENTICAL;
  return LD_VERDICT_IGNORED;
}

LdComparison *
ld_comparison_new (LdText *old_text,
                   LdText *new_text,
                   LdRules *rules,
                   LdAlgorithm algorithm,
                   GCancellable *cancellable,
                   GError **error)
{
  g_autoptr (LdComparison) self = NULL;

  g_return_val_if_fail (old_text != NULL && new_text != NULL, NULL);

  self = g_atomic_rc_box_new0 (LdComparison);
  self->texts[LD_SIDE_OLD] = ld_text_ref (old_text);
  self->texts[LD_SIDE_NEW] = ld_text_ref (new_text);
  self->rules = rules != NULL ? ld_rules_ref (rules) : ld_rules_new (0, NULL, NULL, NULL);
  self->algorithm = algorithm;
  self->notices = ld_notices_find (old_text, new_text);
  if (!find_changes (self, cancellable, error))
    return NULL;

  find_ignored (self, cancellable);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  self->verdict = find_verdict (self);
  return g_steal_pointer (&self);
}

LdComparison *
ld_comparison_ref (LdComparison *self)
{
  return g_atomic_rc_box_acquire (self);
}

void
ld_comparison_unref (LdComparison *self)
{
  g_atomic_rc_box_release_full (self, comparison_clear);
}

LdText *
ld_comparison_get_text (const LdComparison *self, LdSide side)
{
  return self->texts[side];
}

LdRules *
ld_comparison_get_rules (const LdComparison *self)
{
  return self->rules;
}

LdAlgorithm
ld_comparison_get_algorithm (const LdComparison *self)
{
  return self->algorithm;
}

LdVerdict
ld_comparison_get_verdict (const LdComparison *self)
{
  return self->verdict;
}

gboolean
ld_comparison_is_minimal (const LdComparison *self)
{
  return self->minimal;
}

const LdIds *
ld_comparison_get_ids (const LdComparison *self)
{
  return &self->ids;
}

const LdChange *
ld_comparison_get_changes (const LdComparison *self, guint *n_changes)
{
  *n_changes = self->changes->len;
  return (const LdChange *) self->changes->data;
}

gboolean
ld_comparison_is_change_ignored (const LdComparison *self, guint index)
{
  g_return_val_if_fail (index < self->changes->len, FALSE);

  return self->ignored != NULL && self->ignored[index];
}

const LdNotice *
ld_comparison_get_notices (const LdComparison *self, guint *n_notices)
{
  *n_notices = self->notices->len;
  return (const LdNotice *) self->notices->data;
}
