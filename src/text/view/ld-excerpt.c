/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-excerpt.h"

int
ld_place_compare (LdPlace a, LdPlace b)
{
  if (a.line != b.line)
    return a.line < b.line ? -1 : 1;
  return (a.offset > b.offset) - (a.offset < b.offset);
}

static void
append_valid (GString *out, const char *p, const char *end)
{
  while (p < end)
    {
      char form[LD_CHAR_FORM_SIZE];
      const char *valid_end;
      gunichar c;

      g_utf8_validate_len (p, end - p, &valid_end);
      g_string_append_len (out, p, valid_end - p);
      if (valid_end == end)
        return;

      p = valid_end + ld_char_next (valid_end, end, &c);
      if (ld_char_get_escape (c, form))
        g_string_append (out, form);
    }
}

char *
ld_excerpt_dup (const LdText *text, LdPlace start, LdPlace end)
{
  static const char *const endings[] = {
    [LD_ENDING_NONE] = "",
    [LD_ENDING_LF] = "\n",
    [LD_ENDING_CRLF] = "\r\n",
    [LD_ENDING_CR] = "\r",
  };
  GString *out = g_string_new (NULL);

  for (guint i = start.line; i <= end.line && i < ld_text_get_n_lines (text); i++)
    {
      gsize length;
      const char *line = ld_text_get_line (text, i, &length);

      append_valid (out, line + (i == start.line ? start.offset : 0),
                    line + (i == end.line ? end.offset : length));
      if (i < end.line)
        g_string_append (out, endings[ld_text_get_line_ending (text, i)]);
    }
  return g_string_free (out, FALSE);
}

guint
ld_excerpt_snap (const char *line, gsize length, gsize offset)
{
  if (offset >= length)
    return length;

  /* A wrapped stray has five bytes. */
  for (gsize back = 1; back <= MIN (offset, 4); back++)
    {
      gunichar c;

      if (ld_char_next (line + offset - back, line + length, &c) > back)
        return offset - back;
    }
  return offset;
}

static int
class_at (const char *line, gsize length, guint offset)
{
  gunichar c;

  ld_char_next (line + offset, line + length, &c);
  if (c >= LD_CHAR_STRAY)
    return 0;
  if (c == '_' || g_unichar_isalnum (c) || g_unichar_ismark (c))
    return 1;
  return g_unichar_isspace (c) ? 2 : 0;
}

LdSpan
ld_excerpt_find_word (const LdText *text, LdPlace place)
{
  gsize length;
  const char *line = ld_text_get_line (text, place.line, &length);
  LdSpan word = { 0, 0 };
  int wanted;

  if (length == 0)
    return word;

  word.start = word.end = ld_excerpt_snap (line, length, MIN (place.offset, length - 1));
  wanted = class_at (line, length, word.start);
  while (word.start > 0)
    {
      guint before = ld_excerpt_snap (line, length, word.start - 1);

      if (class_at (line, length, before) != wanted)
        break;
      word.start = before;
    }
  while (word.end < length && class_at (line, length, word.end) == wanted)
    {
      gunichar c;

      word.end += ld_char_next (line + word.end, line + length, &c);
    }
  return word;
}
