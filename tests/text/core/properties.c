/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "properties.h"

#include "ld-edit.h"
#include "ld-text-private.h"
#include "support.h"

static void
check_lines_spell_content (const LdText *text)
{
  g_autoptr (GString) joined = g_string_new (NULL);

  for (guint i = 0; i < ld_text_get_n_lines (text); i++)
    {
      gsize length;
      const char *line = ld_text_get_line (text, i, &length);

      g_assert_null (memchr (line, '\n', length));
      g_string_append_len (joined, line, length);
      g_string_append (joined, ld_ending_get_bytes (ld_text_get_line_ending (text, i)));
    }
  g_assert_cmpmem (joined->str, joined->len, g_bytes_get_data (text->content, NULL),
                   g_bytes_get_size (text->content));
}

void
check_round_trip (const char *data, gsize size, const char *encoding)
{
  g_autoptr (LdText) text = read_bytes (data, size, encoding);
  g_autoptr (LdEdit) nothing = NULL;
  g_autoptr (LdText) edited = NULL;

  assert_encodes_to (text, data, size);
  if (ld_text_is_binary (text))
    {
      g_assert_null (encoding);
      g_assert_cmpuint (ld_text_get_n_lines (text), ==, 0);
      return;
    }
  check_lines_spell_content (text);

  /* An edited text has no original bytes to fall back on. */
  nothing = ld_edit_new_merge (text, NULL, NULL, 0, FALSE);
  edited = ld_edit_apply (nothing, text, NULL);
  g_assert_null (ld_text_get_bytes (edited));
  assert_encodes_to (edited, data, size);
}

void
check_scans (const char *data, gsize size)
{
  g_autofree guint32 *ends = g_new0 (guint32, size + LD_SCAN_SLACK);
  g_autofree guint32 *portable_ends = g_new0 (guint32, size + LD_SCAN_SLACK);
  LdSurvey survey, portable;

  ld_scan_survey (data, size, &survey);
  ld_scan_survey_portable (data, size, &portable);
  g_assert_cmpmem (&survey, sizeof survey, &portable, sizeof portable);
  g_assert_cmpuint (ld_scan_count (data, size, '\n'), ==, survey.n_lf);

  ld_scan_split (data, size, '\n', ends);
  ld_scan_split_portable (data, size, '\n', portable_ends);
  g_assert_cmpmem (ends, survey.n_lf * sizeof *ends, portable_ends, survey.n_lf * sizeof *ends);
}

/* @seen maps a line to its id, counted from 1. */
static void
check_ids (const LdText *text, const guint32 *ids, GHashTable *seen)
{
  for (guint i = 0; i < ld_text_get_n_lines (text); i++)
    {
      gsize length;
      const char *line = ld_text_get_line (text, i, &length);
      GString *string = g_string_new_len (line, length);
      GBytes *key;
      guint id;

      if (ld_text_get_line_ending (text, i) != LD_ENDING_NONE)
        g_string_append_c (string, '\n');
      key = g_string_free_to_bytes (string);
      id = GPOINTER_TO_UINT (g_hash_table_lookup (seen, key));
      if (id == 0)
        id = g_hash_table_size (seen) + 1;
      g_assert_cmpuint (ids[i] + 1, ==, id);
      g_hash_table_insert (seen, key, GUINT_TO_POINTER (id));
    }
}

/* A CR within a line can become part of an ending once the line has other neighbours. */
static gboolean
has_inner_cr (const LdText *text)
{
  return text->ending != LD_ENDING_CR && text->survey.n_cr > text->survey.n_crlf;
}

void
check_pair (LdText *old_text, LdText *new_text)
{
  g_autoptr (LdComparison) comparison = compare_texts (old_text, new_text, NULL);
  g_autoptr (GHashTable) seen =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  const LdIds *ids = ld_comparison_get_ids (comparison);
  guint n_changes;
  const LdChange *changes = ld_comparison_get_changes (comparison, &n_changes);
  g_autoptr (LdEdit) edit = NULL;
  g_autoptr (LdText) merged = NULL;
  g_autoptr (LdText) reverted = NULL;
  g_autoptr (LdComparison) left = NULL;

  check_ids (old_text, ids->old_ids, seen);
  check_ids (new_text, ids->new_ids, seen);
  g_assert_cmpuint (ids->n_ids, ==, g_hash_table_size (seen));
  g_assert_cmpint (ld_comparison_get_verdict (comparison) == LD_VERDICT_IDENTICAL, ==,
                   g_bytes_equal (ld_text_get_bytes (old_text), ld_text_get_bytes (new_text)));
  if (ld_text_is_binary (old_text))
    return;

  edit = ld_edit_new_merge (old_text, new_text, changes, n_changes, FALSE);
  merged = ld_edit_apply (edit, old_text, NULL);
  reverted = ld_edit_revert (edit, merged);
  assert_encodes_to (reverted, g_bytes_get_data (old_text->bytes, NULL),
                     g_bytes_get_size (old_text->bytes));
  if (has_inner_cr (old_text) || has_inner_cr (new_text))
    return;

  left = compare_texts (merged, new_text, NULL);
  assert_changes (left, "");
}
