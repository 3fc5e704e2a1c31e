/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Text for a person to read. Whatever its bytes, what comes out is valid UTF-8 that neither a
 * terminal nor a browser takes for a command. */

#include "ld-rules.h"
#include "ld-writer.h"

typedef struct
{
  const char *mark[2];   /* before and after changed words */
  const char *escape[2]; /* before and after what stands for another character */
  gboolean markup;
} LdStyle;

extern const LdStyle ld_style_plain;

void ld_show_text (LdWriter *writer, const char *text, gsize length, const LdStyle *style);
void ld_show_string (LdWriter *writer, const char *string, const LdStyle *style);

/* Marks @spans, and shows the blanks in them. Spans may reach past @length. */
void ld_show_marked (LdWriter *writer,
                     const char *line,
                     gsize length,
                     const LdSpan *spans,
                     guint n_spans,
                     const LdStyle *style);
