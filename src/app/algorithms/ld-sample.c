/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-sample.h"

/* More than a label or a tooltip shows. A line may have megabytes. */
#define MAX_CHARACTERS 80

char *
ld_text_dup_sample (const LdText *text, guint line)
{
  GString *sample = g_string_new (NULL);
  gsize length;
  const char *p = ld_text_get_line (text, line, &length);
  const char *end = p + length;

  for (guint i = 0; i < 2 * MAX_CHARACTERS && p < end && (*p == ' ' || *p == '\t'); i++)
    p++;

  for (guint i = 0; i < MAX_CHARACTERS && p < end; i++)
    {
      char form[LD_CHAR_FORM_SIZE];
      gunichar c;

      p += ld_char_next (p, end, &c);
      if (ld_char_get_escape (c, form))
        g_string_append (sample, form);
      else
        g_string_append_unichar (sample, c == '\t' ? ' ' : c);
    }

  if (p < end)
    g_string_append (sample, "…");
  return g_string_free (sample, FALSE);
}
