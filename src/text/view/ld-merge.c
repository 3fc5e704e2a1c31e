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
                            (const LdChange *) changes->data, changes->len);
}

LdEdit *
ld_merge_delete (const LdRows *rows, LdRange lines, LdSide target)
{
  if (lines.length == 0)
    return NULL;
  return ld_edit_new_copy (rows->text[target], lines.start, lines.length, NULL, 0, 0);
}
