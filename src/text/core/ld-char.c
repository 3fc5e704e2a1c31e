/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-char.h"

#include <string.h>

/* A stray is normally just its byte. Where that would read as a character or as the end of one,
 * which happens only in other encodings than UTF-8, it is wrapped in a sequence that UTF-8 forbids:
 * this prefix, then the byte's bits in two continuation bytes. */
#define WRAP_PREFIX "\xf8\x88\x80"
#define WRAP_LENGTH 5

static inline gboolean
continues (guchar byte)
{
  return (byte & 0xc0) == 0x80;
}

gsize
ld_char_next (const char *p, const char *end, gunichar *c)
{
  static const gunichar least[] = { 0, 0, 0x80, 0x800, 0x10000 };
  const guchar *bytes = (const guchar *) p;
  gsize left = end - p;
  gsize length;
  gunichar value;

  *c = bytes[0];
  if (bytes[0] < 0x80)
    return 1;

  if (left >= WRAP_LENGTH && memcmp (p, WRAP_PREFIX, strlen (WRAP_PREFIX)) == 0 &&
      bytes[3] >= 0x80 && bytes[3] <= 0x82 && continues (bytes[4]))
    {
      *c = LD_CHAR_STRAY + ((bytes[3] & 3) << 6 | (bytes[4] & 0x3f));
      return WRAP_LENGTH;
    }

  *c += LD_CHAR_STRAY;
  length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
  if (bytes[0] < 0xc2 || bytes[0] > 0xf4 || left < length)
    return 1;

  value = bytes[0] & (0x7f >> length);
  for (gsize i = 1; i < length; i++)
    {
      if (!continues (bytes[i]))
        return 1;
      value = value << 6 | (bytes[i] & 0x3f);
    }
  if (value < least[length] || !g_unichar_validate (value))
    return 1;

  *c = value;
  return length;
}

static gboolean
ends_in_sequence (const GString *line)
{
  const char *end = line->str + line->len;
  gunichar c;

  for (gsize length = 2; length <= MIN (line->len, WRAP_LENGTH); length++)
    if (ld_char_next (end - length, end, &c) == length)
      return TRUE;
  return FALSE;
}

void
ld_char_append (GString *line, gunichar c)
{
  guchar byte = c - LD_CHAR_STRAY;

  if (c < LD_CHAR_STRAY)
    {
      g_string_append_unichar (line, c);
      return;
    }

  g_string_append_c (line, byte);
  if (byte >= 0x80 && !ends_in_sequence (line))
    return;

  g_string_truncate (line, line->len - 1);
  g_string_append (line, WRAP_PREFIX);
  g_string_append_c (line, 0x80 | byte >> 6);
  g_string_append_c (line, 0x80 | (byte & 0x3f));
}

static gboolean
write_symbol (gunichar symbol, char form[LD_CHAR_FORM_SIZE])
{
  form[g_unichar_to_utf8 (symbol, form)] = '\0';
  return TRUE;
}

static gboolean
write_code (gunichar c, char form[LD_CHAR_FORM_SIZE])
{
  g_snprintf (form, LD_CHAR_FORM_SIZE, "<U+%04X>", c);
  return TRUE;
}

gboolean
ld_char_get_escape (gunichar c, char form[LD_CHAR_FORM_SIZE])
{
  if ((c >= ' ' && c < 0x7f) || c == '\t')
    return FALSE;

  if (c >= LD_CHAR_STRAY)
    {
      g_snprintf (form, LD_CHAR_FORM_SIZE, "\\x%02X", c - LD_CHAR_STRAY);
      return TRUE;
    }

  /* The Control Pictures block. */
  if (c <= 0x7f)
    return write_symbol (c == 0x7f ? 0x2421 : 0x2400 + c, form);

  /* C1 controls; the two separators, embeddings and overrides; isolates. */
  if (c < 0xa0 || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069))
    return write_code (c, form);
  return FALSE;
}

gboolean
ld_char_get_blank_form (gunichar c, char form[LD_CHAR_FORM_SIZE])
{
  switch (c)
    {
    case ' ':
      return write_symbol (0xb7, form); /* a middle dot */
    case '\t':
      return write_symbol (0x2192, form); /* an arrow */
    case 0xa0:
      return write_symbol (0x237d, form); /* a shouldered open box */
    case 0xad:                            /* soft hyphen */
    case 0x61c:                           /* Arabic letter mark */
    case 0x115f:                          /* Hangul fillers */
    case 0x1160:
    case 0x3164:
    case 0xffa0:
    case 0x200b: /* zero width space */
    case 0x200e: /* direction marks */
    case 0x200f:
    case 0x2800: /* blank Braille pattern */
    case 0xfeff:
      return write_code (c, form);
    default:
      break;
    }

  /* The word joiner and the invisible operators, then the other spaces. */
  if ((c >= 0x2060 && c <= 0x2064) ||
      (c > 0xa0 && c < LD_CHAR_STRAY && g_unichar_type (c) == G_UNICODE_SPACE_SEPARATOR))
    return write_code (c, form);
  return FALSE;
}
