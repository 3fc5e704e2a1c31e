/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-pattern.h"

#include "ld-text-error.h"

#include <glib/gi18n-lib.h>

/* GRegex, which wraps the same library, validates the rest of the line anew for each match, so
 * that a long line with many matches takes quadratic time. */
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (pcre2_match_data, pcre2_match_data_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (pcre2_compile_context, pcre2_compile_context_free)

/* The most that one search may spend on remembering where to backtrack to. */
#define MAX_HEAP_KIB (256 * 1024)

struct _LdPattern
{
  pcre2_code *code;
  pcre2_match_context *limits;
};

static void
refuse (const char *source, int cause, GError **error)
{
  g_autofree char *shown = g_utf8_make_valid (source, -1);
  PCRE2_UCHAR message[256];

  pcre2_get_error_message (cause, message, sizeof message);
  g_set_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_BAD_PATTERN,
               _ ("“%s” is not a valid regular expression: %s"), shown, (const char *) message);
}

LdPattern *
ld_pattern_new (const char *source, GError **error)
{
  g_autoptr (pcre2_compile_context) context = pcre2_compile_context_create (NULL);
  LdPattern *self;
  pcre2_code *code;
  PCRE2_SIZE offset;
  int cause;

  /* With LF as the only newline, a dot matches whatever a line can hold. */
  pcre2_set_newline (context, PCRE2_NEWLINE_LF);
  code = pcre2_compile ((PCRE2_SPTR) source, PCRE2_ZERO_TERMINATED,
                        PCRE2_UTF | PCRE2_UCP | PCRE2_NEVER_BACKSLASH_C, &cause, &offset, context);
  if (code == NULL)
    {
      refuse (source, cause, error);
      return NULL;
    }

  /* Where this fails, the pattern is interpreted. */
  pcre2_jit_compile (code, PCRE2_JIT_COMPLETE);
  self = g_new (LdPattern, 1);
  self->code = code;
  self->limits = pcre2_match_context_create (NULL);
  pcre2_set_heap_limit (self->limits, MAX_HEAP_KIB);
  return self;
}

void
ld_pattern_free (LdPattern *self)
{
  pcre2_code_free (self->code);
  pcre2_match_context_free (self->limits);
  g_free (self);
}

static gboolean
find (const LdPattern *self,
      const char *line,
      gsize length,
      gsize from,
      guint32 options,
      pcre2_match_data *match)
{
  PCRE2_SPTR subject = (PCRE2_SPTR) line;
  int result;

  options |= PCRE2_NO_UTF_CHECK;
  result = pcre2_match (self->code, subject, length, from, options, match, self->limits);

  /* Compiled code has a small stack; the interpreter uses the heap. */
  if (result == PCRE2_ERROR_JIT_STACKLIMIT)
    result = pcre2_match (self->code, subject, length, from, options | PCRE2_NO_JIT, match,
                          self->limits);
  return result >= 0;
}

gboolean
ld_pattern_matches (const LdPattern *self, const char *line, gsize length)
{
  g_autoptr (pcre2_match_data) match = pcre2_match_data_create (1, NULL);

  return find (self, line, length, 0, 0, match);
}

void
ld_pattern_find_all (const LdPattern *self, const char *line, gsize length, GArray *spans)
{
  g_autoptr (pcre2_match_data) match = pcre2_match_data_create (1, NULL);
  gsize from = 0;

  while (from < length && find (self, line, length, from, PCRE2_NOTEMPTY, match))
    {
      const PCRE2_SIZE *ends = pcre2_get_ovector_pointer (match);

      /* \K within an assertion can move a match to before where the search began. */
      if (ends[0] < from || ends[1] <= ends[0])
        break;

      g_array_append_vals (spans, &(LdSpan){ ends[0], ends[1] }, 1);
      from = ends[1];
    }
}
