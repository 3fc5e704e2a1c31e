/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-show.h"

#include "ld-char.h"

typedef enum
{
  BLANKS_NONE,
  BLANKS_UNUSUAL, /* between changed words, where a space is no news */
  BLANKS_ALL,
} Blanks;

const LdStyle ld_style_plain = { { "", "" }, { "", "" }, FALSE };

static const char *
get_entity (char c)
{
  switch (c)
    {
    case '&':
      return "&amp;";
    case '<':
      return "&lt;";
    case '>':
      return "&gt;";
    case '"':
      return "&quot;";
    default:
      return NULL;
    }
}

static void
put_literally (LdWriter *writer, const char *p, const char *end, const LdStyle *style)
{
  if (style->markup)
    for (const char *next = p; next < end; next++)
      {
        const char *entity = get_entity (*next);

        if (entity != NULL)
          {
            ld_writer_put (writer, p, next - p);
            ld_writer_puts (writer, entity);
            p = next + 1;
          }
      }
  ld_writer_put (writer, p, end - p);
}

static gboolean
get_form (gunichar c, Blanks blanks, char form[LD_CHAR_FORM_SIZE])
{
  if (ld_char_get_escape (c, form))
    return TRUE;
  if (blanks == BLANKS_NONE || (blanks == BLANKS_UNUSUAL && (c == ' ' || c == '\t')))
    return FALSE;
  return ld_char_get_blank_form (c, form);
}

static void
put_range (LdWriter *writer, const char *p, const char *end, Blanks blanks, const LdStyle *style)
{
  const char *pending = p;

  while (p < end)
    {
      char form[LD_CHAR_FORM_SIZE];
      gunichar c;
      gsize size;

      if (g_ascii_isgraph (*p) || (*p == ' ' && blanks != BLANKS_ALL))
        {
          p++;
          continue;
        }

      size = ld_char_next (p, end, &c);
      if (get_form (c, blanks, form))
        {
          put_literally (writer, pending, p, style);
          ld_writer_puts (writer, style->escape[0]);
          put_literally (writer, form, form + strlen (form), style);
          ld_writer_puts (writer, style->escape[1]);

          /* A tab stays behind its arrow, so that the indentation still looks right. */
          pending = c == '\t' ? p : p + size;
        }
      p += size;
    }
  put_literally (writer, pending, end, style);
}

void
ld_show_text (LdWriter *writer, const char *text, gsize length, const LdStyle *style)
{
  put_range (writer, text, text + length, BLANKS_NONE, style);
}

void
ld_show_string (LdWriter *writer, const char *string, const LdStyle *style)
{
  ld_show_text (writer, string, strlen (string), style);
}

static gboolean
is_blank (const char *p, const char *end)
{
  while (p < end && (*p == ' ' || *p == '\t'))
    p++;
  return p == end;
}

void
ld_show_marked (LdWriter *writer,
                const char *line,
                gsize length,
                const LdSpan *spans,
                guint n_spans,
                const LdStyle *style)
{
  const char *p = line;

  for (guint i = 0; i < n_spans && spans[i].start < length; i++)
    {
      const char *start = line + spans[i].start;
      const char *end = line + MIN (spans[i].end, length);

      put_range (writer, p, start, BLANKS_NONE, style);
      ld_writer_puts (writer, style->mark[0]);
      put_range (writer, start, end, is_blank (start, end) ? BLANKS_ALL : BLANKS_UNUSUAL, style);
      ld_writer_puts (writer, style->mark[1]);
      p = end;
    }
  put_range (writer, p, line + length, BLANKS_NONE, style);
}
