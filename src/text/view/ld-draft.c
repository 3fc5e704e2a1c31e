/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-draft.h"

/* Bytes offered on each side of the caret: a text widget stalls on much more. */
#define REACH 1000

/* Strays and NUL travel as private-use characters, from a stretch that the line does not use. */
#define FIRST_STAND_IN 0xF0000u
#define N_STAND_INS 257u

struct _LdDraft
{
  GString *line;
  LdSpan offered;
  GString *offer;
  gunichar stand_in; /* 0 if none is needed */
};

static gboolean
needs_stand_in (gunichar c)
{
  return c == 0 || c >= LD_CHAR_STRAY;
}

static gunichar
choose_stand_in (const char *start, const char *end)
{
  /* An offer has too few characters to use them all: one of four bytes spoils one stretch. */
  guint8 used[(LD_CHAR_STRAY - FIRST_STAND_IN) / N_STAND_INS + 1] = { 0 };
  gboolean needed = FALSE;
  guint stretch = 0;

  for (const char *p = start; p < end;)
    {
      gunichar c;

      p += ld_char_next (p, end, &c);
      if (needs_stand_in (c))
        needed = TRUE;
      else if (c >= FIRST_STAND_IN)
        used[(c - FIRST_STAND_IN) / N_STAND_INS] = TRUE;
    }
  G_STATIC_ASSERT ((2 * REACH + 8) / 4 < sizeof used - 1);
  while (used[stretch])
    stretch++;
  return needed ? FIRST_STAND_IN + stretch * N_STAND_INS : 0;
}

LdDraft *
ld_draft_new (const char *line, gsize length, guint caret)
{
  LdDraft *self = g_new0 (LdDraft, 1);
  const char *end;

  self->line = g_string_new_len (line, length);
  self->offered.start = ld_excerpt_snap (line, length, caret - MIN (caret, REACH));
  self->offered.end = ld_excerpt_snap (line, length, self->offered.start + 2 * REACH);
  self->offer = g_string_new (NULL);

  end = line + self->offered.end;
  self->stand_in = choose_stand_in (line + self->offered.start, end);
  for (const char *p = line + self->offered.start; p < end;)
    {
      gunichar c;

      p += ld_char_next (p, end, &c);
      if (needs_stand_in (c))
        c = self->stand_in + (c == 0 ? 0 : c - LD_CHAR_STRAY + 1);
      g_string_append_unichar (self->offer, c);
    }
  return self;
}

void
ld_draft_free (LdDraft *self)
{
  g_string_free (self->line, TRUE);
  g_string_free (self->offer, TRUE);
  g_free (self);
}

const char *
ld_draft_get_offer (const LdDraft *self)
{
  return self->offer->str;
}

guint
ld_draft_count_chars (const LdDraft *self, guint offset)
{
  const char *end = self->line->str + CLAMP (offset, self->offered.start, self->offered.end);
  guint count = 0;
  gunichar c;

  for (const char *p = self->line->str + self->offered.start; p < end; count++)
    p += ld_char_next (p, end, &c);
  return count;
}

gboolean
ld_draft_is_of (const LdDraft *self, const LdText *text, guint line)
{
  gsize length;
  const char *content = ld_text_get_line (text, line, &length);

  return length == self->line->len && memcmp (content, self->line->str, length) == 0;
}

LdEdit *
ld_draft_finish (
    const LdDraft *self, const char *typed, const LdText *target, guint start, guint removed)
{
  g_autoptr (GString) line = g_string_new_len (self->line->str, self->offered.start);

  for (const char *p = typed; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      /* Pasted lines get the target's ending, whichever they came with. */
      if (c == '\r' && p[1] == '\n')
        continue;
      if (self->stand_in != 0 && c - self->stand_in < N_STAND_INS)
        c = c == self->stand_in ? 0 : LD_CHAR_STRAY + c - self->stand_in - 1;
      ld_char_append (line, c);
    }
  g_string_append_len (line, self->line->str + self->offered.end,
                       self->line->len - self->offered.end);
  return ld_edit_new_typed (target, start, removed, line->str, line->len);
}
