/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The inside of a text, for this folder alone. */

#include "ld-encoding.h"
#include "ld-text.h"

/* Line i is the bytes from starts[i] to starts[i + 1], with its ending. */
typedef struct
{
  const char *data;
  guint32 *starts;
  guint n_lines;
} LdLines;

struct _LdText
{
  GBytes *bytes;   /* NULL after an edit */
  GBytes *content; /* decoded, without the BOM; for UTF-8, a part of the bytes */
  LdLines lines;
  LdSurvey survey; /* of the content */
  LdEnding ending;
  LdEnding former_ending; /* before edits left it without any */
  LdEncoding encoding;
  gboolean is_guessed;
  gboolean has_bom;
  gboolean is_binary;
  gboolean is_raw;
};

/* A text with other content, to be saved in the same way as @model. */
LdText *ld_text_new_edited (const LdText *model, GBytes *content, GError **error);

/* The bytes of an ending; none for LD_ENDING_NONE. */
const char *ld_ending_get_bytes (LdEnding ending);

gboolean ld_text_lacks_final_newline (const LdText *self);

/* Whether saving both would give the same bytes. */
gboolean ld_text_has_same_bytes (const LdText *self, const LdText *other);

static inline gsize
ld_lines_get_size (const LdLines *lines)
{
  return lines->starts[lines->n_lines];
}

static inline gboolean
ld_text_is_ascii (const LdText *self)
{
  return self->survey.n_multibyte == 0 && self->survey.n_strays == 0;
}
