/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-graphemes.h"

#include "ld-char.h"

#include <unicode/uchar.h>

/* No character before the combining accents joins a neighbour. */
#define FIRST_COMBINING 0x300

void
ld_graphemes_clear (LdGraphemes *self)
{
  g_clear_pointer (&self->iterator, ubrk_close);
}

static gboolean
stands_alone (gunichar c)
{
  int kind;

  if (c < FIRST_COMBINING || c >= LD_CHAR_STRAY)
    return TRUE;
  kind = u_getIntPropertyValue (c, UCHAR_GRAPHEME_CLUSTER_BREAK);
  return kind == U_GCB_OTHER || kind == U_GCB_LV || kind == U_GCB_LVT;
}

/* Returns NULL when ICU lacks its data; each character then counts as a cluster. */
static UBreakIterator *
get_iterator (LdGraphemes *self)
{
  if (self->iterator == NULL)
    {
      UErrorCode status = U_ZERO_ERROR;
      UText text = UTEXT_INITIALIZER;

      self->iterator = ubrk_open (UBRK_CHARACTER, "", NULL, 0, &status);
      utext_openUTF8 (&text, self->line, self->length, &status);
      if (self->iterator != NULL)
        ubrk_setUText (self->iterator, &text, &status);
      utext_close (&text);
      if (U_FAILURE (status))
        ld_graphemes_clear (self);
    }
  return self->iterator;
}

guint
ld_graphemes_next (LdGraphemes *self, guint at, gunichar *first)
{
  const char *end = self->line + self->length;
  guint next = at + ld_char_next (self->line + at, end, first);
  gunichar second;
  guint boundary;

  if (next == self->length)
    return next;
  ld_char_next (self->line + next, end, &second);
  if ((stands_alone (*first) && stands_alone (second)) || get_iterator (self) == NULL)
    return next;

  /* ICU takes each byte of a stray for a character. */
  boundary = ubrk_following (self->iterator, *first >= LD_CHAR_STRAY ? next - 1 : at);
  return CLAMP (boundary, next, self->length);
}

static gboolean
is_plain_boundary (const LdGraphemes *self, guint at)
{
  return at == 0 || at == self->length || ((self->line[at - 1] | self->line[at]) & 0x80) == 0;
}

/* Returns the cluster that @at lies inside, or an empty span at @at if that is a boundary. */
static LdSpan
find_cluster (LdGraphemes *self, guint at)
{
  LdSpan cluster = { at, at };

  if (!is_plain_boundary (self, at) && get_iterator (self) != NULL)
    {
      cluster.end = ubrk_following (self->iterator, at);
      cluster.start = ubrk_previous (self->iterator);
      if (cluster.start >= at)
        cluster = (LdSpan){ at, at };
    }
  return cluster;
}

LdSpan
ld_graphemes_widen (LdGraphemes *self, LdSpan span)
{
  return (LdSpan){ find_cluster (self, span.start).start, find_cluster (self, span.end).end };
}
