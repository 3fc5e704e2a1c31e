/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The characters of a decoded line. A line is UTF-8, except that it may hold NULs and bytes that
 * its encoding has no character for ("strays"), so it is walked with these functions. */

#include <glib.h>

/* A stray byte b reads as LD_CHAR_STRAY + b, past the end of Unicode. */
#define LD_CHAR_STRAY 0x110000u
#define LD_CHAR_FORM_SIZE 16

/* Reads the character at @p < @end and returns its length in bytes. */
gsize ld_char_next (const char *p, const char *end, gunichar *c);

/* The inverse of ld_char_next(). */
void ld_char_append (GString *line, gunichar c);

/* For a character that must never be printed as it is (a stray, a control other than tab, a line
 * or paragraph separator, a direction override), writes what stands for it and returns TRUE. */
gboolean ld_char_get_escape (gunichar c, char form[LD_CHAR_FORM_SIZE]);

/* For a character that prints as blank or as nothing, writes what shows it inside a highlight and
 * returns TRUE. Joiners and variation selectors are not among them: they shape their neighbours. */
gboolean ld_char_get_blank_form (gunichar c, char form[LD_CHAR_FORM_SIZE]);

/* Whether the white space rules cover it: what iswspace() accepts, so no no-break space. */
static inline gboolean
ld_char_is_space (gunichar c)
{
  if (c < 0x80)
    return c == ' ' || (c >= '\t' && c <= '\r');
  return c < LD_CHAR_STRAY && c != 0xa0 && c != 0x2007 && c != 0x202f && g_unichar_isspace (c);
}
