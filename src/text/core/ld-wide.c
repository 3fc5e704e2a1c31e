/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-encoding.h"

#include "ld-char.h"

/* How many bytes are converted between two looks at the buffer and the cancellable. */
#define CHUNK 16384

static inline guint32
read_unit (const LdEncoding *encoding, const char *p)
{
  guint16 half;
  guint32 whole;

  if (encoding->unit == 2)
    {
      memcpy (&half, p, sizeof half);
      return encoding->is_big_endian ? GUINT16_FROM_BE (half) : GUINT16_FROM_LE (half);
    }
  memcpy (&whole, p, sizeof whole);
  return encoding->is_big_endian ? GUINT32_FROM_BE (whole) : GUINT32_FROM_LE (whole);
}

static inline char *
write_unit (const LdEncoding *encoding, char *to, guint32 unit)
{
  for (guint i = 0; i < encoding->unit; i++)
    to[encoding->is_big_endian ? encoding->unit - 1 - i : i] = unit >> 8 * i;
  return to + encoding->unit;
}

static inline gsize
next_char (const LdEncoding *encoding, const char *p, const char *end, gunichar *c)
{
  guint32 first, second;

  *c = LD_CHAR_STRAY;
  if ((gsize) (end - p) < encoding->unit)
    return end - p;

  first = read_unit (encoding, p);
  if (first < 0xd800 || (first >= 0xe000 && first < LD_CHAR_STRAY))
    *c = first;
  else if (encoding->unit == 2 && first < 0xdc00 && end - p >= 4 &&
           ((second = read_unit (encoding, p + 2)) & 0xfc00) == 0xdc00)
    {
      *c = 0x10000 + ((first & 0x3ff) << 10 | (second & 0x3ff));
      return 4;
    }
  return encoding->unit;
}

gsize
ld_wide_next (const LdEncoding *encoding, const char *p, const char *end, gunichar *c)
{
  return next_char (encoding, p, end, c);
}

/* A chunk ends after a character, never among strays, which depend on the bytes before them. */
void
ld_wide_decode (const LdEncoding *encoding,
                const char *p,
                const char *end,
                LdBuffer *out,
                GCancellable *cancellable)
{
  const LdEncoding own = *encoding; /* no store can alias a copy */
  g_autoptr (GString) strays = g_string_new (NULL);

  while (p < end && ld_buffer_reserve (out, 2 * CHUNK) && !g_cancellable_is_cancelled (cancellable))
    {
      const char *stop = p + MIN (end - p, CHUNK);
      char *to = out->data + out->length;
      gunichar c = 0;
      gsize length;

      for (; p < stop && (length = next_char (&own, p, end, &c), c != LD_CHAR_STRAY); p += length)
        if (c < 0x80)
          *to++ = c;
        else
          to += g_unichar_to_utf8 (c, to);
      out->length = to - out->data;

      g_string_truncate (strays, 0);
      while (p < end && (length = next_char (&own, p, end, &c), c == LD_CHAR_STRAY))
        for (; length > 0; length--)
          ld_char_append (strays, LD_CHAR_STRAY + (guchar) *p++);
      ld_buffer_append (out, strays->str, strays->len);
    }
}

/* Strays can be written only where they would be read as strays again: as whole units that are no
 * characters, or as the last bytes. Returns their end, or else @p. */
static const char *
encode_strays (const LdEncoding *encoding, const char *p, const char *end, LdBuffer *out)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  const char *next = p;
  gunichar c;

  for (gsize length; next < end && (length = ld_char_next (next, end, &c), c >= LD_CHAR_STRAY);
       next += length)
    g_string_append_c (bytes, c - LD_CHAR_STRAY);
  if (next < end && bytes->len % encoding->unit != 0)
    return p;

  for (gsize at = 0; at < bytes->len;)
    {
      at += next_char (encoding, bytes->str + at, bytes->str + bytes->len, &c);
      if (c != LD_CHAR_STRAY)
        return p;
    }
  ld_buffer_append (out, bytes->str, bytes->len);
  return next;
}

const char *
ld_wide_encode (const LdEncoding *encoding, const char *p, const char *end, LdBuffer *out)
{
  while (p < end && ld_buffer_reserve (out, 4))
    {
      char *to = out->data + out->length;
      gunichar c;
      const char *next = p + ld_char_next (p, end, &c);

      if (c >= LD_CHAR_STRAY)
        {
          next = encode_strays (encoding, p, end, out);
          if (next == p)
            break;
        }
      else
        {
          if (c >= 0x10000 && encoding->unit == 2)
            {
              to = write_unit (encoding, to, 0xd800 | (c - 0x10000) >> 10);
              c = 0xdc00 | (c & 0x3ff);
            }
          out->length = write_unit (encoding, to, c) - out->data;
        }
      p = next;
    }
  return p;
}
