/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-guess.h"

#include "ld-encoding.h"
#include "ld-text.h"

#include <unicode/ucsdet.h>

/* ICU's detector knows the letter statistics of whole languages and is good on prose. On a short
 * text, or code with a few accents, it is close to chance. So its confidence, from 0 to 100, is
 * weighed against how much nonsense each encoding makes of the bytes. */

/* The detector reads no more than this. The sample has a share from each part of the file. */
#define SAMPLE_SIZE 8000
#define N_PARTS 16

/* A sample keeps this many bytes of a line before its first byte past ASCII. */
#define CONTEXT 40

/* What it costs if every byte past ASCII is nonsense. */
#define NONSENSE_COST 400

/* Most legacy files are in it, so another must be clearly better. */
#define USUAL_ENCODING "Windows-1252"
#define USUAL_BONUS 8

static const char *
find_past_ascii (const char *p, const char *end)
{
  guint64 word;

  for (; end - p >= 8; p += 8)
    {
      memcpy (&word, p, sizeof word);
      if ((word & G_MAXUINT64 / 0xff * 0x80) != 0)
        break;
    }
  while (p < end && (guchar) *p < 0x80)
    p++;
  return p;
}

/* No legacy encoding has these bytes within a character. */
static inline gboolean
is_boundary (char byte)
{
  return (guchar) byte < '0';
}

void
ld_guess_take_sample (const char *data, gsize size, LdBuffer *sample)
{
  const char *end = data + size;
  const char *p = data;

  for (guint part = 1; part <= N_PARTS; part++)
    {
      const char *part_end = data + (guint64) size * part / N_PARTS;
      gsize allowed = SAMPLE_SIZE * part / N_PARTS;
      const char *found;

      while (p < part_end && sample->length < allowed &&
             (found = find_past_ascii (p, part_end)) < part_end)
        {
          const char *limit = found + MIN (end - found, SAMPLE_SIZE / N_PARTS);
          const char *start = found;

          while (start > p && found - start < CONTEXT && start[-1] != '\n' && start[-1] != '\r')
            start--;
          for (p = found; p < limit && *p != '\n' && *p != '\r';)
            p++;
          ld_buffer_append (sample, start, p - start);
          ld_buffer_append (sample, "\n", 1);
          while (p < end && !is_boundary (*p))
            p++;
        }

      if (p < part_end && sample->length >= allowed)
        p = part_end;
      while (p > data && p < end && !is_boundary (*p) && sample->length >= allowed)
        p++;
    }
}

void
ld_guess_decode (const char *name, const LdBuffer *sample, LdBuffer *out)
{
  g_autoptr (LdLegacy) legacy = ld_legacy_new (name);

  out->length = 0;
  if (legacy != NULL && sample->length > 0)
    ld_legacy_decode (legacy, sample->data, sample->data + sample->length, out, NULL);
}

static gboolean
is_letter (gunichar c)
{
  return c < LD_CHAR_STRAY && g_unichar_isalpha (c);
}

static gboolean
is_accented_latin (gunichar c)
{
  return c >= 0x80 && is_letter (c) && g_unichar_get_script (c) == G_UNICODE_SCRIPT_LATIN;
}

/* How unlikely @c, which is past ASCII, is between its neighbours: from 0 to 4. */
static guint
rate_nonsense (gunichar before, gunichar c, gunichar after)
{
  gboolean in_word = is_letter (before) && is_letter (after);

  if (c >= LD_CHAR_STRAY || !g_unichar_isprint (c) || g_unichar_type (c) == G_UNICODE_PRIVATE_USE)
    return 4;

  /* Half-width katakana: rare, but what Shift_JIS makes of most single bytes. */
  if (c >= 0xff61 && c <= 0xff9f)
    return 2;
  if (g_unichar_iswide (c))
    return g_ascii_isalpha (MIN (before, 0x7f)) && g_ascii_islower (MIN (after, 0x7f)) ? 3 : 0;
  if (g_unichar_ismark (c))
    return before < 0x80 && c >= 0x370 ? 2 : 0;

  if (!is_letter (c))
    {
      /* Apostrophes, dashes, the ellipsis, the middle dot and spaces do stand between letters. */
      if ((c >= 0x2010 && c <= 0x2026 && c != 0x2020 && c != 0x2021) || c == 0xa0 || c == 0xb7)
        return 0;
      return in_word ? 2 : is_letter (before) || is_letter (after) || before >= 0x80;
    }

  if (g_unichar_get_script (c) != G_UNICODE_SCRIPT_LATIN &&
      (g_ascii_isalpha (MIN (before, 0x7f)) || g_ascii_isalpha (MIN (after, 0x7f))))
    return 2;
  if (is_letter (before) && g_unichar_islower (before) && g_unichar_isupper (c))
    return 2;
  if (is_accented_latin (before) && is_accented_latin (c) && is_accented_latin (after))
    return 2;
  return in_word && g_unichar_isupper (c) && g_unichar_islower (after);
}

static guint
count_nonsense (const LdBuffer *text)
{
  gunichar before = ' ', c = ' ', after;
  guint sum = 0, n_accented = 0;

  for (gsize at = 0; at < text->length; before = c, c = after)
    {
      at += ld_char_next (text->data + at, text->data + text->length, &after);
      if (c >= 0x80)
        sum += rate_nonsense (before, c, after);

      /* Czech has three accented letters in a row; more is mostly another alphabet, misread. */
      n_accented = is_accented_latin (c) ? n_accented + 1 : 0;
      sum += n_accented > 3 ? 3 : 0;
    }
  return sum;
}

/* The detector tells these apart only by bytes that the narrower one lacks. */
static gboolean
is_named (const char *candidate, const char *detected)
{
  static const char *const wider[][2] = {
    { "ISO-8859-1", "Windows-1252" },   { "ISO-8859-2", "Windows-1250" },
    { "ISO-8859-7", "Windows-1253" },   { "ISO-8859-8", "Windows-1255" },
    { "ISO-8859-8-I", "Windows-1255" }, { "ISO-8859-9", "Windows-1254" },
    { "EUC-KR", "Windows-949" },        { "KOI8-R", "KOI8-U" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (wider); i++)
    if (g_str_equal (detected, wider[i][0]) && g_str_equal (candidate, wider[i][1]))
      return TRUE;
  return g_ascii_strcasecmp (candidate, detected) == 0;
}

/* Czech in Windows-1250 nearly always has the bytes that ISO-8859-2 lacks: those of š and ž. */
static gboolean
is_czech_iso (const UCharsetMatch *match)
{
  UErrorCode status = U_ZERO_ERROR;

  return g_strcmp0 (ucsdet_getName (match, &status), "ISO-8859-2") == 0 &&
         g_strcmp0 (ucsdet_getLanguage (match, &status), "cs") == 0;
}

static int
find_confidence (const char *candidate, const UCharsetMatch **matches, int n_matches)
{
  UErrorCode status = U_ZERO_ERROR;

  /* The best comes first. */
  for (int i = 0; i < n_matches; i++)
    if (is_named (candidate, ucsdet_getName (matches[i], &status)))
      return ucsdet_getConfidence (matches[i], &status) +
             (g_str_equal (candidate, "ISO-8859-2") && is_czech_iso (matches[i]));
  return 0;
}

const char *
ld_guess_encoding (const char *data, gsize size)
{
  g_auto (LdBuffer) sample = { 0 };
  g_auto (LdBuffer) decoded = { 0 };
  UErrorCode status = U_ZERO_ERROR;
  UCharsetDetector *detector = ucsdet_open (&status);
  const UCharsetMatch **matches;
  const char *best = USUAL_ENCODING;
  double best_score = -G_MAXDOUBLE;
  int n_matches = 0;
  guint n_past_ascii = 0;

  ld_guess_take_sample (data, size, &sample);
  for (gsize i = 0; i < sample.length; i++)
    n_past_ascii += (guchar) sample.data[i] >= 0x80;
  ucsdet_setText (detector, sample.data, sample.length, &status);
  matches = ucsdet_detectAll (detector, &n_matches, &status);
  if (U_FAILURE (status))
    n_matches = 0;

  for (const char *const *name = ld_text_list_encodings () + LD_N_UTFS; *name != NULL; name++)
    {
      double score = find_confidence (*name, matches, n_matches) +
                     (g_str_equal (*name, USUAL_ENCODING) ? USUAL_BONUS : 0);

      if (score <= best_score)
        continue;

      ld_guess_decode (*name, &sample, &decoded);
      if (decoded.length == 0)
        continue;

      score -= NONSENSE_COST / 4.0 * count_nonsense (&decoded) / n_past_ascii;
      if (score > best_score)
        {
          best = *name;
          best_score = score;
        }
    }
  ucsdet_close (detector);
  return best;
}
