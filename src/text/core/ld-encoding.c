/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-encoding.h"

#include "ld-text.h"

#include <glib/gi18n-lib.h>
#include <unicode/ucnv.h>

const LdEncoding ld_utfs[LD_N_UTFS] = {
  [LD_UTF_8] = { "UTF-8", 1, FALSE, "\xef\xbb\xbf", 3 },
  [LD_UTF_32LE] = { "UTF-32LE", 4, FALSE, "\xff\xfe\0\0", 4 },
  [LD_UTF_32BE] = { "UTF-32BE", 4, TRUE, "\0\0\xfe\xff", 4 },
  [LD_UTF_16LE] = { "UTF-16LE", 2, FALSE, "\xff\xfe", 2 },
  [LD_UTF_16BE] = { "UTF-16BE", 2, TRUE, "\xfe\xff", 2 },
};

/* The legacy ones are also the candidates for a guess, and the earlier wins a tie. */
static const char *const listed[] = {
  "UTF-8",        "UTF-16LE",     "UTF-16BE",     "UTF-32LE",     "UTF-32BE",     "Windows-1252",
  "Windows-1250", "Windows-1251", "Windows-1253", "Windows-1254", "Windows-1255", "Windows-1256",
  "Windows-1257", "Windows-1258", "Shift_JIS",    "EUC-JP",       "ISO-2022-JP",  "GB18030",
  "Big5",         "EUC-KR",       "Windows-949",  "Windows-874",  "ISO-8859-1",   "ISO-8859-2",
  "ISO-8859-5",   "ISO-8859-6",   "ISO-8859-7",   "ISO-8859-8",   "ISO-8859-9",   "ISO-8859-13",
  "ISO-8859-15",  "KOI8-R",       "KOI8-U",       "IBM866",       "IBM850",       "IBM437",
  "IBM852",       "Macintosh",    NULL,
};

const char *const *
ld_text_list_encodings (void)
{
  return listed;
}

/* ICU's own name for the converter, the same for all its aliases. */
static const char *
identify (const char *name)
{
  UErrorCode status = U_ZERO_ERROR;

  return ucnv_getAlias (name, 0, &status);
}

static const LdEncoding *
choose_byte_order (guint little, const char *data, gsize size)
{
  const LdEncoding *big = &ld_utfs[little + 1];

  if (ld_encoding_has_bom (&ld_utfs[little], data, size))
    return &ld_utfs[little];
  return ld_encoding_has_bom (big, data, size) || ld_wide_detect (data, size) == big
             ? big
             : &ld_utfs[little];
}

static const LdEncoding *
find_utf (const char *name, const char *data, gsize size)
{
  for (guint i = 0; i < LD_N_UTFS; i++)
    if (g_str_equal (name, ld_utfs[i].name))
      return &ld_utfs[i];

  if (g_str_equal (name, "UTF-16"))
    return choose_byte_order (LD_UTF_16LE, data, size);
  return g_str_equal (name, "UTF-32") ? choose_byte_order (LD_UTF_32LE, data, size) : NULL;
}

/* One encoding has one name, or its two spellings would count as a difference. */
static const char *
find_usual_name (const char *identity)
{
  UErrorCode status = U_ZERO_ERROR;
  const char *name;

  for (guint i = LD_N_UTFS; listed[i] != NULL; i++)
    if (g_strcmp0 (identify (listed[i]), identity) == 0)
      return listed[i];

  name = ucnv_getStandardName (identity, "MIME", &status);
  if (name == NULL)
    name = ucnv_getStandardName (identity, "IANA", &status);
  return name != NULL && g_strcmp0 (identify (name), identity) == 0 ? name : identity;
}

gboolean
ld_encoding_look_up (
    const char *name, const char *data, gsize size, LdEncoding *encoding, GError **error)
{
  const char *identity = identify (name);
  const LdEncoding *utf = identity != NULL ? find_utf (identity, data, size) : NULL;
  g_autoptr (LdLegacy) legacy = identity != NULL && utf == NULL ? ld_legacy_new (identity) : NULL;
  g_autofree char *shown = NULL;

  if (utf != NULL || legacy != NULL)
    {
      *encoding = utf != NULL ? *utf : (LdEncoding){ find_usual_name (identity) };
      return TRUE;
    }

  shown = g_utf8_make_valid (name, -1);
  g_set_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_UNKNOWN_ENCODING,
               _ ("The encoding “%s” is unknown. Some known ones are UTF-8, UTF-16LE, Windows-1252 "
                  "and Shift_JIS."),
               shown);
  return FALSE;
}

gboolean
ld_encoding_has_bom (const LdEncoding *self, const char *data, gsize size)
{
  return self->bom != NULL && size >= self->bom_length &&
         memcmp (data, self->bom, self->bom_length) == 0;
}

gboolean
ld_encoding_extends_ascii (const LdEncoding *self)
{
  g_autoptr (LdLegacy) legacy = self->unit == 0 ? ld_legacy_new (self->name) : NULL;

  return self->unit == 1 || (legacy != NULL && ld_legacy_extends_ascii (legacy));
}

/* The name has been looked up before, so only the lack of memory can make this fail. */
static LdLegacy *
open_legacy (const LdEncoding *self, LdBuffer *out)
{
  LdLegacy *legacy = self->unit == 0 ? ld_legacy_new (self->name) : NULL;

  out->failed |= self->unit == 0 && legacy == NULL;
  return legacy;
}

GBytes *
ld_encoding_decode (const LdEncoding *self,
                    GBytes *bytes,
                    GCancellable *cancellable,
                    GError **error)
{
  g_auto (LdBuffer) out = { 0 };
  g_autoptr (LdLegacy) legacy = open_legacy (self, &out);
  gsize size;
  const char *data = ld_bytes_peek (bytes, &size);

  if (self->unit == 1)
    return g_bytes_ref (bytes);

  /* Room for mostly Latin text. */
  ld_buffer_reserve (&out, size / MAX (self->unit, 1) + size / 16);
  if (self->unit > 1)
    ld_wide_decode (self, data, data + size, &out, cancellable);
  else if (legacy != NULL)
    ld_legacy_decode (legacy, data, data + size, &out, cancellable);

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  return ld_buffer_steal (&out, error);
}

static void
refuse_char (
    const LdEncoding *self, const char *data, const char *at, const char *end, GError **error)
{
  char form[LD_CHAR_FORM_SIZE] = { 0 };
  guint line;
  gunichar c;

  line = 1 + ld_scan_count (data, at - data, memchr (data, '\n', end - data) != NULL ? '\n' : '\r');
  ld_char_next (at, end, &c);
  if (!ld_char_get_escape (c, form) && !ld_char_get_blank_form (c, form))
    g_unichar_to_utf8 (c, form);
  g_set_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_UNENCODABLE,
               _ ("Line %u holds “%s”, which cannot be written in %s"), line, form, self->name);
}

gboolean
ld_encoding_encode (const LdEncoding *self, GBytes *content, LdBuffer *out, GError **error)
{
  g_autoptr (LdLegacy) legacy = open_legacy (self, out);
  gsize size;
  const char *data = ld_bytes_peek (content, &size);
  const char *end = data + size;
  const char *stop = end;

  ld_buffer_reserve (out, size * MAX (self->unit, 1));
  if (self->unit == 1)
    ld_buffer_append (out, data, size);
  else if (self->unit > 1)
    stop = ld_wide_encode (self, data, end, out);
  else if (legacy != NULL)
    stop = ld_legacy_encode (legacy, data, end, out);

  if (out->failed)
    ld_memory_set_error (error);
  else if (stop != end)
    refuse_char (self, data, stop, end, error);
  return !out->failed && stop == end;
}
