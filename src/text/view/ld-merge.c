/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-merge.h"

static void
add_copy (GArray *changes, const LdRows *rows, LdRange range, LdSide target, LdMergeMode mode)
{
  LdRange from = ld_rows_get_lines (rows, range, LD_OTHER_SIDE (target));
  LdRange to = ld_rows_get_lines (rows, range, target);

  if (mode == LD_MERGE_BELOW)
    to.start += to.length;
  if (mode != LD_MERGE_REPLACE)
    to.length = 0;
  if (from.length > 0 || to.length > 0)
    {
      LdChange change = { LD_CHANGE_KIND_REPLACE, to.start, to.length, from.start, from.length };

      g_array_append_val (changes, change);
    }
}

LdEdit *
ld_merge_copy (const LdRows *rows, LdRange range, LdSide target, LdMergeMode mode)
{
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (LdChange));
  LdRuleFlags rules = ld_rules_get_flags (ld_comparison_get_rules (rows->comparison));
  guint end = range.start + range.length;

  /* Equal rows may still differ in their bytes, which are not ours to change. */
  for (guint row = range.start; row < end; row++)
    {
      guint start = row;

      while (row < end && rows->kinds[row] != LD_ROW_SAME)
        row++;
      if (row > start)
        add_copy (changes, rows, (LdRange){ start, row - start }, target, mode);
    }
  if (changes->len == 0)
    return NULL;

  return ld_edit_new_merge (rows->text[target], rows->text[LD_OTHER_SIDE (target)],
                            (const LdChange *) changes->data, changes->len,
                            (rules & LD_RULE_COUNT_ENDINGS) != 0);
}

LdEdit *
ld_merge_delete (const LdRows *rows, LdRange lines, LdSide target)
{
  if (lines.length == 0)
    return NULL;
  return ld_edit_new_copy (rows->text[target], lines.start, lines.length, NULL, 0, 0);
}

LdEdit *
ld_merge_delete_text (const LdText *text, LdPlace start, LdPlace end)
{
  g_autoptr (GString) rest = g_string_new (NULL);
  guint n_lines = end.line - start.line;
  const char *line;
  gsize length;

  if (ld_place_compare (start, end) == 0)
    return NULL;
  if (start.offset == 0 && end.offset == 0)
    return ld_edit_new_copy (text, start.line, n_lines, NULL, 0, 0);

  g_string_append_len (rest, ld_text_get_line (text, start.line, &length), start.offset);
  if (end.line < ld_text_get_n_lines (text))
    {
      line = ld_text_get_line (text, end.line, &length);
      g_string_append_len (rest, line + end.offset, length - end.offset);
      n_lines++;
    }

  /* An empty line would need an ending, which a deletion must not add. */
  if (rest->len == 0 && ld_text_get_line_ending (text, end.line) == LD_ENDING_NONE)
    return ld_edit_new_copy (text, start.line, n_lines, NULL, 0, 0);
  return ld_edit_new_typed (text, start.line, n_lines, rest->str, rest->len);
}
