/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-encoding.h"

#include "ld-char.h"
#include "ld-guess.h"

/* Text may be damaged, as a log is by a crash, but in no more than one character of this many. */
#define DAMAGE_RATIO 100

/* Without NULs, it takes one odd control in this many bytes to be binary, and more than a handful.
 * Random bytes have one in 11. */
#define CONTROL_RATIO 20
#define MIN_CONTROLS 8

/* What some bytes hold when read as UTF-16 or UTF-32. */
typedef struct
{
  gsize n_chars;
  gsize n_ascii;
  gsize n_breaks; /* LF and CR */
  gsize n_spaces;
  gsize n_letter_pairs; /* units that are two ASCII letters, as in text that is not wide */
  gsize n_damaged;
} WideSurvey;

static gboolean
is_implausible (gunichar c)
{
  GUnicodeType type;

  if (c < 0x80 || c >= LD_CHAR_STRAY)
    return c >= LD_CHAR_STRAY || ld_is_odd_control (c);

  /* Emoji are assigned faster than systems learn of them. */
  type = g_unichar_type (c);
  return (type == G_UNICODE_UNASSIGNED && c >> 12 != 0x1f) || type == G_UNICODE_PRIVATE_USE;
}

static inline gboolean
is_word_byte (char byte)
{
  return g_ascii_isalpha (byte) || byte == ' ';
}

/* Gives up once the damage is too much for a text of this size. */
static gboolean
survey_wide (const LdEncoding *encoding, const char *p, gsize size, WideSurvey *survey)
{
  const char *end = p + size;
  gsize tolerated = size / encoding->unit / DAMAGE_RATIO;

  *survey = (WideSurvey){ 0 };
  while (p < end && survey->n_damaged <= tolerated)
    {
      gunichar c;
      gsize length = ld_wide_next (encoding, p, end, &c);

      survey->n_chars++;
      survey->n_ascii += c < 0x80;
      survey->n_breaks += c == '\n' || c == '\r';
      survey->n_spaces += c == ' ';
      if (c < ' ' || c >= 0x80)
        {
          survey->n_letter_pairs += length == 2 && is_word_byte (p[0]) && is_word_byte (p[1]);
          survey->n_damaged += is_implausible (c);
        }
      p += length;
    }
  return survey->n_damaged <= tolerated;
}

/* Nearly any two bytes are a character, so it takes the marks of real text: lines, or words. */
static gsize
rate_wide (const LdEncoding *encoding, const char *data, gsize size)
{
  WideSurvey survey;

  if (!survey_wide (encoding, data, size, &survey) || survey.n_letter_pairs > survey.n_chars / 3)
    return 0;
  if (survey.n_ascii <= survey.n_chars / 2 && survey.n_breaks + survey.n_spaces == 0)
    return 0;

  /* Read in the wrong order, common ideographs such as U+4E00 look like ASCII; breaks do not. */
  return survey.n_ascii + 16 * survey.n_breaks + 4 * survey.n_spaces;
}

const LdEncoding *
ld_wide_detect (const char *data, gsize size)
{
  const LdEncoding *best = NULL;
  gsize best_rating = 0;

  for (guint i = LD_UTF_32LE; i < LD_N_UTFS; i++)
    {
      gsize rating = rate_wide (&ld_utfs[i], data, size);

      if (rating > best_rating)
        {
          best = &ld_utfs[i];
          best_rating = rating;
        }
    }
  return best;
}

/* Binary data can begin like a BOM, as MPEG audio does. Text after a BOM may be damaged or short,
 * so only a good share of nonsense outweighs it. */
static gboolean
follows_its_bom (const LdEncoding *encoding, const char *data, gsize size)
{
  const char *end = data + MIN (size, 65536);
  gsize n_damaged = 0;
  gunichar c;

  for (const char *p = data; p < end;)
    {
      p += ld_wide_next (encoding, p, end, &c);
      n_damaged += c >= LD_CHAR_STRAY || ld_is_odd_control (c);
    }
  return n_damaged <= MAX (2, (gsize) (end - data) / encoding->unit / (2 * CONTROL_RATIO));
}

static gboolean
is_binary (const LdSurvey *survey, gsize size)
{
  if (survey->n_nuls > 0)
    return survey->n_controls > size / DAMAGE_RATIO;
  return survey->n_controls >= MIN_CONTROLS && survey->n_controls > size / CONTROL_RATIO &&
         survey->n_strays > 0;
}

static const LdEncoding *
find_wide (const char *data, gsize size, const LdSurvey *survey)
{
  for (guint i = LD_UTF_32LE; i < LD_N_UTFS; i++)
    if (ld_encoding_has_bom (&ld_utfs[i], data, size) && follows_its_bom (&ld_utfs[i], data, size))
      return &ld_utfs[i];

  /* Every space and line ending of wide text has a NUL; UTF-8 with a few NULs has few controls. */
  if (survey->n_nuls > 0 && (survey->n_strays > 0 || is_binary (survey, size)))
    return ld_wide_detect (data, size);
  return NULL;
}

gboolean
ld_encoding_rules_out_text (const char *data, gsize size, const LdSurvey *survey)
{
  return is_binary (survey, size) && find_wide (data, size, survey) == NULL;
}

/* It is all ASCII bytes, and so valid UTF-8; this sequence switches to Japanese. */
static gboolean
is_iso_2022_jp (const char *data, gsize size, const LdSurvey *survey)
{
  return survey->n_escapes > 0 && survey->n_multibyte + survey->n_strays == 0 &&
         memmem (data, size, "\x1b$B", 3) != NULL;
}

gboolean
ld_encoding_detect (
    const char *data, gsize size, const LdSurvey *survey, LdEncoding *encoding, gboolean *is_guess)
{
  const LdEncoding *wide = find_wide (data, size, survey);

  *encoding = wide != NULL ? *wide : ld_utfs[LD_UTF_8];
  *is_guess = FALSE;
  if (wide != NULL)
    return TRUE;
  if (is_binary (survey, size))
    return FALSE;

  /* Legacy text forms UTF-8 characters by chance, but several times more strays. */
  if (survey->n_strays > survey->n_multibyte && !ld_encoding_has_bom (encoding, data, size))
    *encoding = (LdEncoding){ ld_guess_encoding (data, size) };
  else if (is_iso_2022_jp (data, size, survey))
    *encoding = (LdEncoding){ "ISO-2022-JP" };
  *is_guess = encoding->unit == 0;
  return TRUE;
}
