/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-patch.h"

#include <glib/gi18n-lib.h>

#define SPACE_RULES                                                                                \
  (LD_RULE_IGNORE_SPACE_CHANGE | LD_RULE_IGNORE_ALL_SPACE | LD_RULE_IGNORE_TRAILING_SPACE)

static gboolean
is_utf8 (const LdText *text)
{
  return g_str_equal (ld_text_get_encoding (text), "UTF-8");
}

gboolean
ld_patch_is_wide (const LdText *text)
{
  const char *encoding = ld_text_get_encoding (text);

  return !ld_text_is_binary (text) &&
         (g_str_has_prefix (encoding, "UTF-16") || g_str_has_prefix (encoding, "UTF-32") ||
          g_str_has_prefix (encoding, "UCS"));
}

/* patch and git end a line at LF alone. */
static gboolean
ends_lines_at_cr (const LdText *text)
{
  return ld_text_get_ending (text) == LD_ENDING_CR;
}

/* Whether its lines and their endings spell the file, so that it need not be split again. */
static gboolean
is_its_own_bytes (const LdText *text)
{
  return !ld_text_is_binary (text) && is_utf8 (text) && !ld_text_has_bom (text) &&
         !ends_lines_at_cr (text);
}

gboolean
ld_patch_request_ignores_endings (const LdPatchRequest *request)
{
  /* As in diff, the CR before an LF is white space. */
  return request->ignore_endings ||
         ((request->flags & SPACE_RULES) != 0 && (request->flags & LD_RULE_COUNT_ENDINGS) == 0);
}

gboolean
ld_patch_request_ignores_anything (const LdPatchRequest *request)
{
  return (request->flags & ~LD_RULE_COUNT_ENDINGS) != 0 || request->ignore_endings ||
         request->ignore_encoding ||
         (request->line_patterns != NULL && request->line_patterns[0] != NULL) ||
         (request->text_patterns != NULL && request->text_patterns[0] != NULL);
}

static gboolean
should_compare_bytes (LdText *const texts[2], const LdPatchRequest *request)
{
  if (is_its_own_bytes (texts[0]) && is_its_own_bytes (texts[1]))
    return FALSE;
  if (ld_text_is_binary (texts[0]) || ld_text_is_binary (texts[1]))
    return request->force_bytes;
  if (!ld_patch_request_ignores_anything (request))
    return request->force_bytes || !(ld_patch_is_wide (texts[0]) || ld_patch_is_wide (texts[1]));

  /* The rules need decoded text. The bytes of UTF-8 are that as well, and they include the BOM. */
  return is_utf8 (texts[0]) && is_utf8 (texts[1]) &&
         ld_text_has_bom (texts[0]) != ld_text_has_bom (texts[1]) && !request->ignore_encoding &&
         !request->ignore_endings && !ends_lines_at_cr (texts[0]) && !ends_lines_at_cr (texts[1]);
}

/* Whether the hunks of the decoded texts, written with the files' own lines, fit the old file
 * without mixing encodings in it. */
static gboolean
can_spell_in_bytes (LdText *const texts[2])
{
  return !ld_patch_is_wide (texts[0]) &&
         g_str_equal (ld_text_get_encoding (texts[0]), ld_text_get_encoding (texts[1])) &&
         !ends_lines_at_cr (texts[0]) && !ends_lines_at_cr (texts[1]);
}

static gboolean
split_raw (LdPatch *self, GCancellable *cancellable, GError **error)
{
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      self->raw[side] =
          ld_text_new_raw (ld_text_get_bytes (self->decoded[side]), cancellable, error);
      if (self->raw[side] == NULL)
        return FALSE;
    }
  return TRUE;
}

static gboolean
choose_kind (LdPatch *self, gboolean compare_bytes, GCancellable *cancellable, GError **error)
{
  LdText *const *texts = self->decoded;

  self->kind = LD_PATCH_BYTES;
  if (compare_bytes)
    return split_raw (self, cancellable, error);

  if (ld_text_is_binary (texts[0]) || ld_text_is_binary (texts[1]))
    self->kind = LD_PATCH_BINARY;
  else if (is_its_own_bytes (texts[0]) && is_its_own_bytes (texts[1]))
    return TRUE;
  else if (!can_spell_in_bytes (texts))
    self->kind = LD_PATCH_TEXT;
  else if (!split_raw (self, cancellable, error))
    return FALSE;
  else if (ld_text_get_n_lines (self->raw[0]) != ld_text_get_n_lines (texts[0]) ||
           ld_text_get_n_lines (self->raw[1]) != ld_text_get_n_lines (texts[1]))
    {
      /* An encoding that spells LF its own way, such as EBCDIC; or a BOM and nothing else. */
      g_clear_pointer (&self->raw[0], ld_text_unref);
      g_clear_pointer (&self->raw[1], ld_text_unref);
      self->kind = LD_PATCH_TEXT;
    }
  return TRUE;
}

static void
take_in_kept_line (LdChange *change)
{
  change->kind = LD_CHANGE_KIND_REPLACE;
  change->removed++;
  change->added++;
}

/* A BOM is written as part of the first line, and a missing newline as part of the last. Where the
 * rules keep such a line although it stops being first or last, the patch must rewrite it. */
static void
protect_edges (LdPatch *self)
{
  const LdText *old_text = ld_comparison_get_text (self->comparison, LD_SIDE_OLD);
  const LdText *new_text = ld_comparison_get_text (self->comparison, LD_SIDE_NEW);
  guint n_old = ld_text_get_n_lines (old_text);
  LdChange *first = self->changes;
  LdChange *last = &self->changes[self->n_changes - 1];

  if (self->kind == LD_PATCH_BYTES && (ld_text_has_bom (old_text) || ld_text_has_bom (new_text)) &&
      first->old_start == 0 && first->kind != LD_CHANGE_KIND_REPLACE && first->removed < n_old &&
      first->added < ld_text_get_n_lines (new_text))
    take_in_kept_line (first);

  if (last->old_start == n_old && n_old > 0 &&
      ld_text_get_line_ending (old_text, n_old - 1) == LD_ENDING_NONE &&
      (last == first || ld_change_get_end (last - 1, LD_SIDE_OLD) < n_old))
    {
      last->old_start--;
      last->new_start--;
      take_in_kept_line (last);
    }
}

LdPatch *
ld_patch_new (LdText *old_text,
              LdText *new_text,
              const LdPatchRequest *request,
              GCancellable *cancellable,
              GError **error)
{
  g_autoptr (LdPatch) self = g_new0 (LdPatch, 1);
  g_autoptr (LdRules) rules = NULL;
  LdRuleFlags flags = request->flags;
  gboolean compare_bytes;
  LdText *const *compared;
  const LdChange *changes;

  self->decoded[LD_SIDE_OLD] = ld_text_ref (old_text);
  self->decoded[LD_SIDE_NEW] = ld_text_ref (new_text);
  compare_bytes = should_compare_bytes (self->decoded, request);
  if (!choose_kind (self, compare_bytes, cancellable, error))
    return NULL;

  /* Endings count so that the patch rebuilds the file, which one for reading never does. */
  if (self->kind == LD_PATCH_BYTES && !ld_patch_request_ignores_endings (request))
    flags |= LD_RULE_COUNT_ENDINGS;

  rules = ld_rules_new (flags, request->line_patterns, request->text_patterns, error);
  if (rules == NULL)
    return NULL;

  compared = compare_bytes ? self->raw : self->decoded;
  self->comparison = ld_comparison_new (compared[LD_SIDE_OLD], compared[LD_SIDE_NEW], rules,
                                        request->algorithm, cancellable, error);
  if (self->comparison == NULL)
    return NULL;

  changes = ld_comparison_get_changes (self->comparison, &self->n_changes);
  self->changes = g_memdup2 (changes, self->n_changes * sizeof *changes);
  if (self->n_changes > 0)
    protect_edges (self);
  return g_steal_pointer (&self);
}

void
ld_patch_free (LdPatch *self)
{
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_clear_pointer (&self->decoded[side], ld_text_unref);
      g_clear_pointer (&self->raw[side], ld_text_unref);
    }
  g_clear_pointer (&self->comparison, ld_comparison_unref);
  g_free (self->changes);
  g_free (self);
}

char *
ld_patch_explain (const LdPatch *self)
{
  const LdText *odd = self->decoded[LD_SIDE_OLD];

  g_return_val_if_fail (self->kind != LD_PATCH_BYTES, NULL);

  if (self->kind == LD_PATCH_BINARY)
    return g_strdup (_ ("A patch cannot rebuild a binary file."));

  if (is_utf8 (odd) || ld_patch_is_wide (self->decoded[LD_SIDE_NEW]))
    odd = self->decoded[LD_SIDE_NEW];
  if (ld_comparison_get_verdict (self->comparison) != LD_VERDICT_DIFFERENT)
    return g_strdup (_ ("The text is the same, so the patch is empty and cannot rebuild the new "
                        "file byte for byte."));
  if (is_utf8 (odd) && !ends_lines_at_cr (self->decoded[0]) && !ends_lines_at_cr (self->decoded[1]))
    return g_strdup (_ ("This patch is only for reading and cannot rebuild the new file: it leaves "
                        "out the byte order mark."));
  if (is_utf8 (odd))
    return g_strdup (_ ("This patch is only for reading and cannot rebuild the new file: its lines "
                        "end in LF where a file has CR."));
  return g_strdup_printf (_ ("This patch is only for reading and cannot rebuild the new file: it "
                             "shows text in the encoding %s as UTF-8."),
                          ld_text_get_encoding (odd));
}
