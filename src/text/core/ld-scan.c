/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-scan.h"

#include "ld-char.h"

#include <string.h>

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>
#define VECTOR __attribute__ ((target ("avx2,bmi,popcnt")))
#define BLOCK 64
#endif

/* Counts the character at @p, unless it is LF or CR, and returns its end. */
static inline const char *
survey_char (const char *p, const char *end, LdSurvey *survey)
{
  gunichar c = (guchar) *p;

  if (c < 0x80)
    {
      survey->n_nuls += c == 0;
      survey->n_escapes += c == LD_ESC;
      survey->n_controls += ld_is_odd_control (c);
      return p + 1;
    }

  p += ld_char_next (p, end, &c);
  survey->n_strays += c >= LD_CHAR_STRAY;
  survey->n_multibyte += c < LD_CHAR_STRAY;
  return p;
}

/* Whether eight bytes are all from space to DEL. */
static inline gboolean
is_plain_word (const char *p)
{
  const guint64 ones = G_MAXUINT64 / 0xff;
  guint64 word;

  memcpy (&word, p, sizeof word);
  return ((word | (word - ones * ' ')) & ones * 0x80) == 0;
}

static void
survey_rest (const char *p, const char *end, LdSurvey *survey)
{
  while (p < end)
    {
      while (end - p > 8 && is_plain_word (p))
        p += 8;
      while (end - p > 1 && (gint8) *p >= ' ')
        p++;

      survey->n_lf += *p == '\n';
      survey->n_cr += *p == '\r';
      survey->n_crlf += *p == '\r' && end - p > 1 && p[1] == '\n';
      p = survey_char (p, end, survey);
    }
}

static void
split_rest (const char *data, gsize from, gsize size, char byte, guint32 *ends)
{
  const char *found;

  while (from < size && (found = memchr (data + from, byte, size - from)) != NULL)
    {
      from = found + 1 - data;
      *ends++ = from;
    }
}

gsize
ld_scan_count (const char *data, gsize size, char byte)
{
  gsize count = 0;
  gsize at = 0;

  /* Compilers turn an inner loop of a fixed length into vector instructions. */
  for (; size - at >= 128; at += 128)
    {
      guint8 part = 0;

      for (gsize i = 0; i < 128; i++)
        part += data[at + i] == byte;
      count += part;
    }
  for (; at < size; at++)
    count += data[at] == byte;
  return count;
}

void
ld_scan_survey_portable (const char *data, gsize size, LdSurvey *survey)
{
  *survey = (LdSurvey){ 0 };
  survey_rest (data, data + size, survey);
}

void
ld_scan_split_portable (const char *data, gsize size, char byte, guint32 *ends)
{
  split_rest (data, 0, size, byte, ends);
}

#ifdef VECTOR
static gboolean
has_vectors (void)
{
  return __builtin_cpu_supports ("avx2") && __builtin_cpu_supports ("bmi") &&
         __builtin_cpu_supports ("popcnt");
}

VECTOR static inline __m256i
load (const char *p)
{
  return _mm256_loadu_si256 ((const __m256i *) p);
}

VECTOR static inline guint64
to_bits (__m256i low, __m256i high)
{
  return (guint32) _mm256_movemask_epi8 (low) | (guint64) _mm256_movemask_epi8 (high) << 32;
}

/* One bit for each byte of a block. */
VECTOR static inline guint64
find_equal (const char *p, char byte)
{
  __m256i wanted = _mm256_set1_epi8 (byte);

  return to_bits (_mm256_cmpeq_epi8 (load (p), wanted), _mm256_cmpeq_epi8 (load (p + 32), wanted));
}

/* The comparison is signed, so it finds the bytes past ASCII along with the controls. */
VECTOR static inline guint64
find_unusual (const char *p)
{
  __m256i space = _mm256_set1_epi8 (' ');

  return to_bits (_mm256_cmpgt_epi8 (space, load (p)), _mm256_cmpgt_epi8 (space, load (p + 32)));
}

VECTOR static void
survey_blocks (const char *p, const char *end, LdSurvey *survey)
{
  const char *counted = p; /* a character may reach into the next block */
  gsize n_lf = 0;

  for (; end - p > BLOCK; p += BLOCK)
    {
      guint64 lf = find_equal (p, '\n');
      guint64 unusual = find_unusual (p) & ~lf & ~find_equal (p, '\t');
      guint64 cr;

      n_lf += _mm_popcnt_u64 (lf);
      if (unusual == 0)
        continue;

      cr = find_equal (p, '\r');
      survey->n_cr += _mm_popcnt_u64 (cr);
      survey->n_crlf += _mm_popcnt_u64 (cr & find_equal (p + 1, '\n'));
      for (unusual &= ~cr; unusual != 0; unusual = _blsr_u64 (unusual))
        if (p + _tzcnt_u64 (unusual) >= counted)
          counted = survey_char (p + _tzcnt_u64 (unusual), end, survey);
    }
  survey->n_lf = n_lf;
  survey_rest (MAX (p, counted), end, survey);
}

VECTOR static void
split_blocks (const char *data, gsize size, char byte, guint32 *ends)
{
  gsize at = 0;

  for (; size - at >= BLOCK; at += BLOCK)
    {
      guint64 found = find_equal (data + at, byte);
      guint32 *next = ends + _mm_popcnt_u64 (found);

      /* Writing a fixed number, wanted or not, spares a branch that nothing could predict. */
      do
        {
#pragma GCC unroll 4
          for (guint i = 0; i < LD_SCAN_SLACK; i++, found = _blsr_u64 (found))
            *ends++ = at + _tzcnt_u64 (found) + 1;
        }
      while (found != 0);
      ends = next;
    }
  split_rest (data, at, size, byte, ends);
}
#endif

void
ld_scan_survey (const char *data, gsize size, LdSurvey *survey)
{
#ifdef VECTOR
  if (has_vectors ())
    {
      *survey = (LdSurvey){ 0 };
      survey_blocks (data, data + size, survey);
      return;
    }
#endif
  ld_scan_survey_portable (data, size, survey);
}

void
ld_scan_split (const char *data, gsize size, char byte, guint32 *ends)
{
#ifdef VECTOR
  if (has_vectors ())
    {
      split_blocks (data, size, byte, ends);
      return;
    }
#endif
  ld_scan_split_portable (data, size, byte, ends);
}
