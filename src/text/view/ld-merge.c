/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-merge.h"

LdEdit *
ld_merge_copy (const LdRows *rows, LdRange range, LdSide target, LdMergeMode mode)
{
  LdSide source = LD_OTHER_SIDE (target);
  LdRange from, to;

  /* Equal rows may still differ in their bytes, which are not ours to change needlessly. */
  while (range.length > 0 && rows->kinds[range.start + range.length - 1] == LD_ROW_SAME)
    range.length--;
  while (range.length > 0 && rows->kinds[range.start] == LD_ROW_SAME)
    range = (LdRange){ range.start + 1, range.length - 1 };

  from = ld_rows_get_lines (rows, range, source);
  to = ld_rows_get_lines (rows, range, target);
  if (mode == LD_MERGE_BELOW)
    to.start += to.length;
  if (mode != LD_MERGE_REPLACE)
    to.length = 0;
  if (from.length == 0 && to.length == 0)
    return NULL;

  return ld_edit_new_copy (rows->text[target], to.start, to.length, rows->text[source], from.start,
                           from.length);
}

LdEdit *
ld_merge_delete (const LdRows *rows, LdRange lines, LdSide target)
{
  if (lines.length == 0)
    return NULL;
  return ld_edit_new_copy (rows->text[target], lines.start, lines.length, NULL, 0, 0);
}
