/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-slide.h"

#include "ld-blocks.h"

#define MAX_PLACES 100
#define BLANK 200

static int
get_indent (const LdText *text, guint line)
{
  gsize length;
  const char *p = ld_text_get_line (text, line, &length);
  int indent = 0;

  for (gsize i = 0; i < length && indent < BLANK; i++)
    {
      if (!g_ascii_isspace (p[i]))
        return indent;
      indent += p[i] == '\t' ? 8 - indent % 8 : 1;
    }
  return BLANK;
}

/* What it costs to cut the text above @line. */
static int
get_cut_cost (const LdText *text, guint line)
{
  if (line == ld_text_get_n_lines (text))
    return 0;
  return get_indent (text, line) + (line == 0 || get_indent (text, line - 1) == BLANK ? 0 : 3);
}

static guint
place_lines (LdSide side, guint first, guint last, guint length, gpointer data)
{
  const LdText *text = ((const LdText **) data)[side];
  int best_cost = G_MAXINT;
  guint best = last;

  for (guint start = last - MIN (last - first, MAX_PLACES); start <= last; start++)
    {
      int cost = get_cut_cost (text, start) + get_cut_cost (text, start + length);

      if (cost <= best_cost)
        {
          best_cost = cost;
          best = start;
        }
    }
  return best;
}

void
ld_slide_marks (LdMarks *marks, const LdIds *ids, const LdText *old_text, const LdText *new_text)
{
  const LdText *texts[] = { old_text, new_text };

  ld_blocks_slide (marks, ids, place_lines, texts);
}
