/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-encoding.h"

#include "ld-char.h"

#include <unicode/ucnv.h>
#include <unicode/ustring.h>

/* Each line is converted by itself, from the initial state, and counts as decoded only if it
 * encodes to the same bytes again. So a line keeps its bytes whatever happens to the others. */
struct _LdLegacy
{
  UConverter *converter;
  char lf; /* as the encoding spells them */
  char cr;
  gboolean extends_ascii;
  LdBuffer units; /* UTF-16, which ICU converts through */
  LdBuffer check;
};

/* No character of any encoding is longer, escape sequences aside. */
#define MAX_CHAR_BYTES 4

static inline int
room_of (const LdBuffer *buffer, gsize unit)
{
  return MIN ((buffer->capacity - buffer->length) / unit, G_MAXINT32);
}

static gboolean
encode_units (LdLegacy *self, int n_units, LdBuffer *out)
{
  UErrorCode status = U_ZERO_ERROR;
  int length;

  if (!ld_buffer_reserve (out, ((gsize) n_units + 10) * ucnv_getMaxCharSize (self->converter)))
    return FALSE;

  length = ucnv_fromUChars (self->converter, out->data + out->length, room_of (out, 1),
                            (const UChar *) self->units.data, n_units, &status);
  if (U_SUCCESS (status))
    out->length += length;
  return U_SUCCESS (status);
}

/* @run is UTF-8 without strays. */
static gboolean
encode_run (LdLegacy *self, const char *run, gsize length, LdBuffer *out)
{
  UErrorCode status = U_ZERO_ERROR;
  int n_units = 0;

  if (length == 0)
    return TRUE;
  if (length > G_MAXINT32 || !ld_buffer_reserve (&self->units, length * sizeof (UChar)))
    return FALSE;

  u_strFromUTF8 ((UChar *) self->units.data, room_of (&self->units, sizeof (UChar)), &n_units, run,
                 length, &status);
  return U_SUCCESS (status) && encode_units (self, n_units, out);
}

static const char *
find_unencodable (LdLegacy *self, const char *run, const char *end)
{
  gunichar c;

  for (const char *p = run; p < end; p += ld_char_next (p, end, &c))
    {
      self->check.length = 0;
      if (!encode_run (self, p, ld_char_next (p, end, &c), &self->check))
        return p;
    }
  return run;
}

static const char *
encode_line (LdLegacy *self, const char *p, const char *end, LdBuffer *out)
{
  while (p < end)
    {
      const char *run = p;
      gunichar c = 0;
      gsize length = 0;
      char byte;

      while (p < end && (length = ld_char_next (p, end, &c), c < LD_CHAR_STRAY))
        p += length;
      if (!encode_run (self, run, p - run, out))
        return find_unencodable (self, run, p);
      if (p == end)
        break;

      /* A stray from another file must not end the line. */
      byte = c - LD_CHAR_STRAY;
      if (byte == self->lf || byte == self->cr)
        return p;
      ld_buffer_append (out, &byte, 1);
      p += length;
    }
  return end;
}

static gboolean
check_holds (const LdLegacy *self, const char *p, gsize length)
{
  return self->check.length == length && memcmp (self->check.data, p, length) == 0;
}

/* Appends nothing unless it succeeds. */
static gboolean
decode_run (LdLegacy *self, const char *p, gsize length, LdBuffer *out)
{
  UErrorCode status = U_ZERO_ERROR;
  int n_units, n_bytes = 0;

  if (!ld_buffer_reserve (&self->units, 2 * length * sizeof (UChar)))
    return FALSE;

  n_units = ucnv_toUChars (self->converter, (UChar *) self->units.data,
                           room_of (&self->units, sizeof (UChar)), p, length, &status);
  self->check.length = 0;
  if (U_FAILURE (status) || !encode_units (self, n_units, &self->check) ||
      !check_holds (self, p, length) || !ld_buffer_reserve (out, 3 * (gsize) n_units))
    return FALSE;

  u_strToUTF8 (out->data + out->length, room_of (out, 1), &n_bytes,
               (const UChar *) self->units.data, n_units, &status);
  if (U_SUCCESS (status))
    out->length += n_bytes;
  return U_SUCCESS (status);
}

static void
append_strays (const char *p, const char *end, LdBuffer *out)
{
  g_autoptr (GString) strays = NULL;

  if (p == end)
    return;

  strays = g_string_new (NULL);
  while (p < end)
    ld_char_append (strays, LD_CHAR_STRAY + (guchar) *p++);
  ld_buffer_append (out, strays->str, strays->len);
}

/* Saves what characters it can from a line that does not decode as a whole. */
static void
decode_damaged (LdLegacy *self, const char *line, const char *end, LdBuffer *out)
{
  g_auto (LdBuffer) one = { 0 };
  gsize longest = MIN (ucnv_getMaxCharSize (self->converter), MAX_CHAR_BYTES);
  gsize start = out->length;
  const char *strays = line;

  for (const char *p = line; p < end;)
    {
      gsize length = 1;

      one.length = 0;
      while (length <= MIN (longest, (gsize) (end - p)) && !decode_run (self, p, length, &one))
        length++;
      if (one.length == 0)
        {
          p++;
          continue;
        }

      append_strays (strays, p, out);
      ld_buffer_append (out, one.data, one.length);
      strays = p += length;
    }
  append_strays (strays, end, out);
  out->failed |= one.failed;
  if (out->failed)
    return;

  /* Characters may be written differently together than alone. */
  one.length = 0;
  if (encode_line (self, out->data + start, out->data + out->length, &one) !=
          out->data + out->length ||
      one.length != (gsize) (end - line) || memcmp (one.data, line, one.length) != 0)
    {
      out->length = start;
      append_strays (line, end, out);
    }
}

/* Returns the end of the line at @p. Plain lines are printable ASCII, which needs no converter. */
static const char *
find_line_end (
    const LdLegacy *self, const char *p, const char *end, char lf, char cr, gboolean *is_plain)
{
  if (self->extends_ascii)
    while (p < end && ((guchar) (*p - ' ') < 0x7f - ' ' || *p == '\t'))
      p++;

  *is_plain = TRUE;
  for (; p < end && *p != lf && *p != cr; p++)
    *is_plain = FALSE;
  return p;
}

void
ld_legacy_decode (
    LdLegacy *self, const char *p, const char *end, LdBuffer *out, GCancellable *cancellable)
{
  while (p < end && !out->failed && !g_cancellable_is_cancelled (cancellable))
    {
      gboolean is_plain;
      const char *stop = find_line_end (self, p, end, self->lf, self->cr, &is_plain);

      if (is_plain)
        ld_buffer_append (out, p, stop - p);
      else if (!decode_run (self, p, stop - p, out))
        decode_damaged (self, p, stop, out);

      p = stop;
      if (p < end)
        ld_buffer_append (out, *p++ == self->lf ? "\n" : "\r", 1);
      out->failed |= self->units.failed || self->check.failed;
    }
}

const char *
ld_legacy_encode (LdLegacy *self, const char *p, const char *end, LdBuffer *out)
{
  while (p < end)
    {
      gboolean is_plain;
      const char *stop = find_line_end (self, p, end, '\n', '\r', &is_plain);

      if (is_plain)
        ld_buffer_append (out, p, stop - p);
      p = is_plain ? stop : encode_line (self, p, stop, out);
      out->failed |= self->units.failed;
      if (p != stop)
        break;
      if (p < end)
        ld_buffer_append (out, *p++ == '\n' ? &self->lf : &self->cr, 1);
    }
  return p;
}

/* Leaves the error standing. ICU's own callback for that drops invisible characters silently. */
static void
stop_encoding (const void *context,
               UConverterFromUnicodeArgs *arguments,
               const UChar *units,
               int32_t length,
               UChar32 c,
               UConverterCallbackReason reason,
               UErrorCode *status)
{
}

static gboolean
keeps_ascii (LdLegacy *self)
{
  char ascii[0x7f - ' ' + 3] = "\t\r\n";

  for (gsize i = 3; i < sizeof ascii; i++)
    ascii[i] = ' ' + i - 3;
  self->check.length = 0;
  return encode_run (self, ascii, sizeof ascii, &self->check) &&
         check_holds (self, ascii, sizeof ascii);
}

LdLegacy *
ld_legacy_new (const char *name)
{
  g_autoptr (LdLegacy) self = g_new0 (LdLegacy, 1);
  UErrorCode status = U_ZERO_ERROR;

  self->converter = ucnv_open (name, &status);
  ucnv_setToUCallBack (self->converter, UCNV_TO_U_CALLBACK_STOP, NULL, NULL, NULL, &status);
  ucnv_setFromUCallBack (self->converter, stop_encoding, NULL, NULL, NULL, &status);
  if (U_FAILURE (status) || !encode_run (self, "\r\n", 2, &self->check) || self->check.length != 2)
    return NULL;

  self->cr = self->check.data[0];
  self->lf = self->check.data[1];
  self->extends_ascii = keeps_ascii (self);
  return g_steal_pointer (&self);
}

void
ld_legacy_free (LdLegacy *self)
{
  g_clear_pointer (&self->converter, ucnv_close);
  ld_buffer_clear (&self->units);
  ld_buffer_clear (&self->check);
  g_free (self);
}

gboolean
ld_legacy_extends_ascii (const LdLegacy *self)
{
  return self->extends_ascii;
}
