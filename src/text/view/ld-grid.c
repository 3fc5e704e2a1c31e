/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-grid.h"

#include <unicode/uchar.h>

/* Ends a piece of nothing but combining marks, which take no column. */
#define MAX_PIECE_BYTES 4096

#define ZERO_WIDTH_JOINER 0x200D

gboolean
ld_grid_get_stand_in (gunichar c, char form[LD_CHAR_FORM_SIZE])
{
  if (c >= ' ' && c <= '~')
    return FALSE;
  return ld_char_get_escape (c, form) || (ld_char_get_blank_form (c, form) && c != '\t' &&
                                          g_unichar_type (c) != G_UNICODE_SPACE_SEPARATOR);
}

/* 0 for a character that joins the one before. That sets @previous to 0 after a flag's second half,
 * so that the next flag starts afresh. */
static guint
count_columns (gunichar c, gunichar *previous)
{
  char form[LD_CHAR_FORM_SIZE];
  gunichar before = *previous;

  *previous = c;
  if (ld_grid_get_stand_in (c, form))
    return g_utf8_strlen (form, -1);
  if (u_hasBinaryProperty (c, UCHAR_REGIONAL_INDICATOR))
    {
      if (before >= LD_CHAR_STRAY || !u_hasBinaryProperty (before, UCHAR_REGIONAL_INDICATOR))
        return 2;
      *previous = 0;
      return 0;
    }
  if (g_unichar_iszerowidth (c) || u_hasBinaryProperty (c, UCHAR_EMOJI_MODIFIER) ||
      (before == ZERO_WIDTH_JOINER && u_hasBinaryProperty (c, UCHAR_EXTENDED_PICTOGRAPHIC)))
    return 0;
  return g_unichar_iswide (c) ? 2 : 1;
}

static LdCut
find_next_cut (const char *line, gsize length, LdCut start, guint columns, guint tab_width)
{
  LdCut cut = start, after_space = start;
  gunichar previous = 0;

  while (cut.offset < length)
    {
      gunichar c = (guchar) line[cut.offset];
      guint used = cut.column - start.column;
      guint size = 1, width = 1;

      if (c == '\t')
        width = tab_width - used % tab_width;
      else if (c < ' ' || c > '~')
        {
          size = ld_char_next (line + cut.offset, line + length, &c);
          width = count_columns (c, &previous);
        }
      if (c < 0x80)
        previous = c;

      if (used > 0 && width > 0 && used + width > columns)
        return after_space.column - start.column > columns * 2 / 3 ? after_space : cut;
      if (cut.offset - start.offset >= MAX_PIECE_BYTES)
        break;

      cut = (LdCut){ cut.offset + size, cut.column + width };
      if (c == ' ')
        after_space = cut;
    }
  return cut;
}

GArray *
ld_grid_cut (const char *line, gsize length, guint columns, guint tab_width)
{
  GArray *cuts = g_array_new (FALSE, FALSE, sizeof (LdCut));
  LdCut cut = { 0, 0 };

  g_array_append_val (cuts, cut);
  do
    {
      cut = find_next_cut (line, length, cut, columns, tab_width);
      g_array_append_val (cuts, cut);
    }
  while (cut.offset < length);
  return cuts;
}
