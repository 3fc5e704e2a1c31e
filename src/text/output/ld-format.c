/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-format.h"

gboolean
ld_format_ignores_notice (const LdFormatOptions *options, LdNoticeKind kind)
{
  if (kind == LD_NOTICE_LINE_ENDINGS)
    return options->ignore_endings;
  return options->ignore_encoding && (kind == LD_NOTICE_ENCODING || kind == LD_NOTICE_BOM);
}

LdVerdict
ld_format_get_verdict (const LdComparison *comparison, const LdFormatOptions *options)
{
  LdVerdict verdict = ld_comparison_get_verdict (comparison);
  guint n_notices;
  const LdNotice *notices = ld_comparison_get_notices (comparison, &n_notices);

  if (verdict != LD_VERDICT_SAME_TEXT)
    return verdict;

  for (guint i = 0; i < n_notices; i++)
    {
      LdNoticeKind kind = notices[i].kind;

      if (ld_format_ignores_notice (options, kind))
        verdict = LD_VERDICT_IGNORED;
      else if (kind == LD_NOTICE_ENCODING || kind == LD_NOTICE_BOM ||
               kind == LD_NOTICE_LINE_ENDINGS)
        return LD_VERDICT_SAME_TEXT;
    }
  return verdict;
}
