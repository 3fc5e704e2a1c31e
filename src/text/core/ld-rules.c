/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-rules-private.h"

#include "ld-char.h"
#include "ld-pattern.h"

struct _LdRules
{
  LdRuleFlags flags;
  GPtrArray *line_patterns; /* LdPattern */
  GPtrArray *text_patterns;
};

static gboolean
compile (const char *const *sources, GPtrArray *patterns, GError **error)
{
  for (; sources != NULL && *sources != NULL; sources++)
    {
      LdPattern *pattern = ld_pattern_new (*sources, error);

      if (pattern == NULL)
        return FALSE;
      g_ptr_array_add (patterns, pattern);
    }
  return TRUE;
}

LdRules *
ld_rules_new (LdRuleFlags flags,
              const char *const *line_patterns,
              const char *const *text_patterns,
              GError **error)
{
  g_autoptr (LdRules) self = g_atomic_rc_box_new0 (LdRules);

  self->flags = flags;
  self->line_patterns = g_ptr_array_new_with_free_func ((GDestroyNotify) ld_pattern_free);
  self->text_patterns = g_ptr_array_new_with_free_func ((GDestroyNotify) ld_pattern_free);
  if (!compile (line_patterns, self->line_patterns, error) ||
      !compile (text_patterns, self->text_patterns, error))
    return NULL;
  return g_steal_pointer (&self);
}

static void
rules_clear (gpointer data)
{
  LdRules *self = data;

  g_ptr_array_unref (self->line_patterns);
  g_ptr_array_unref (self->text_patterns);
}

LdRules *
ld_rules_ref (LdRules *self)
{
  return g_atomic_rc_box_acquire (self);
}

void
ld_rules_unref (LdRules *self)
{
  g_atomic_rc_box_release_full (self, rules_clear);
}

LdRuleFlags
ld_rules_get_flags (const LdRules *self)
{
  return self->flags;
}

gboolean
ld_rules_ignore_text (const LdRules *self)
{
  return self->text_patterns->len > 0;
}

gboolean
ld_rules_fold_lines (const LdRules *self)
{
  return ld_rules_ignore_text (self) || (self->flags & (LD_RULES_OF_SPACE | LD_RULE_IGNORE_CASE |
                                                        LD_RULE_IGNORE_NORMALIZATION)) != 0;
}

gboolean
ld_rules_ignore_lines (const LdRules *self)
{
  return self->line_patterns->len > 0 || (self->flags & LD_RULE_IGNORE_BLANK_LINES) != 0;
}

/* Patterns take only UTF-8. Returns NULL for that, else a copy with the same offsets in which the
 * bytes of strays are SUB controls. */
static char *
mask_strays (const char *line, gsize length)
{
  char *copy;
  gunichar c;

  if (g_utf8_validate_len (line, length, NULL))
    return NULL;

  copy = g_memdup2 (line, length);
  for (gsize at = 0, step; at < length; at += step)
    {
      step = ld_char_next (line + at, line + length, &c);
      if (c >= LD_CHAR_STRAY)
        memset (copy + at, '\x1a', step);
    }
  return copy;
}

static gboolean
is_blank (const LdRules *self, const char *line, gsize length)
{
  gunichar c;

  /* As in diff, white space makes a line blank only where it is ignored. */
  if ((self->flags & LD_RULES_OF_SPACE) == 0)
    return length == 0;

  for (const char *end = line + length; line < end;)
    {
      line += ld_char_next (line, end, &c);
      if (!ld_char_is_space (c))
        return FALSE;
    }
  return TRUE;
}

gboolean
ld_rules_ignore_line (const LdRules *self, const char *line, gsize length)
{
  g_autofree char *masked = NULL;

  if ((self->flags & LD_RULE_IGNORE_BLANK_LINES) != 0 && is_blank (self, line, length))
    return TRUE;
  if (self->line_patterns->len == 0)
    return FALSE;

  masked = mask_strays (line, length);
  for (guint i = 0; i < self->line_patterns->len; i++)
    if (ld_pattern_matches (self->line_patterns->pdata[i], masked != NULL ? masked : line, length))
      return TRUE;
  return FALSE;
}

static int
compare_spans (const void *a, const void *b)
{
  guint first = ((const LdSpan *) a)->start;
  guint second = ((const LdSpan *) b)->start;

  return (first > second) - (first < second);
}

static void
merge_spans (GArray *spans, guint first)
{
  LdSpan *all = (LdSpan *) spans->data;
  guint last = first;

  qsort (all + first, spans->len - first, sizeof *all, compare_spans);
  for (guint i = first + 1; i < spans->len; i++)
    if (all[i].start <= all[last].end)
      all[last].end = MAX (all[last].end, all[i].end);
    else
      all[++last] = all[i];
  g_array_set_size (spans, last + 1);
}

void
ld_rules_find_ignored_text (const LdRules *self, const char *line, gsize length, GArray *spans)
{
  g_autofree char *masked = NULL;
  guint first = spans->len;

  if (!ld_rules_ignore_text (self) || length == 0)
    return;

  masked = mask_strays (line, length);
  for (guint i = 0; i < self->text_patterns->len; i++)
    ld_pattern_find_all (self->text_patterns->pdata[i], masked != NULL ? masked : line, length,
                         spans);
  if (spans->len > first + 1)
    merge_spans (spans, first);
}
