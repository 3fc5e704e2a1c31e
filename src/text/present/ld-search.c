/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Knuth, Morris and Pratt's search over folded characters. It needs no folded copy of a line, and
 * so finds the places in the line itself, even where folding changes lengths. */

#include "ld-search.h"

#include "ld-graphemes.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/ustring.h>

/* The most characters that one folds to. */
#define MAX_FOLDED 3

/* Bytes between two looks at the cancellable. */
#define POLL_BYTES 65536

typedef struct
{
  gboolean match_case;
  gunichar *needle;
  guint length;
  guint *fallbacks; /* by count of matched characters: how many still match after a mismatch */
  guint *starts;    /* a ring: where each of the last characters began */
  guint8 can_start[256];
  GArray *matches;
  guint limit;
  GCancellable *cancellable;
} Search;

static guint
fold_unicode (gunichar c, gunichar folded[MAX_FOLDED])
{
  UErrorCode status = U_ZERO_ERROR;
  UChar source = c;
  UChar units[MAX_FOLDED + 1];
  int count;

  /* Only the basic plane has characters that fold to several. */
  if (c > 0xffff)
    {
      folded[0] = u_foldCase (c, U_FOLD_CASE_DEFAULT);
      return 1;
    }
  count = u_strFoldCase (units, G_N_ELEMENTS (units), &source, 1, U_FOLD_CASE_DEFAULT, &status);
  for (int i = 0; i < count && i < MAX_FOLDED; i++)
    folded[i] = units[i];
  return CLAMP (count, 1, MAX_FOLDED);
}

/* Reads the character at *@p, moves past it, and returns how many it folds to. */
static inline guint
read_folded (const Search *self, const char **p, const char *end, gunichar folded[MAX_FOLDED])
{
  guchar c = **p;

  if (c < 0x80)
    {
      folded[0] = !self->match_case && c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
      ++*p;
      return 1;
    }
  *p += ld_char_next (*p, end, &folded[0]);
  return self->match_case || folded[0] >= LD_CHAR_STRAY ? 1 : fold_unicode (folded[0], folded);
}

static inline guint
advance (const Search *self, guint matched, gunichar c)
{
  while (matched > 0 && self->needle[matched] != c)
    matched = self->fallbacks[matched];
  return matched + (self->needle[matched] == c);
}

static void
prepare (Search *self, const char *needle)
{
  const char *end = needle + strlen (needle);

  self->needle = g_new0 (gunichar, (end - needle) * MAX_FOLDED + 1);
  while (needle < end)
    self->length += read_folded (self, &needle, end, self->needle + self->length);

  self->starts = g_new0 (guint, self->length + 1);
  self->fallbacks = g_new0 (guint, self->length + 1);
  for (guint i = 1; i < self->length; i++)
    self->fallbacks[i + 1] = advance (self, self->fallbacks[i], self->needle[i]);

  for (guint c = 0; c < 256; c++)
    self->can_start[c] =
        c >= 0x80 || self->needle[0] == (self->match_case ? c : (guint) g_ascii_tolower (c));
}

static void
search_line (Search *self, guint line, const char *bytes, gsize length)
{
  g_auto (LdGraphemes) graphemes = { bytes, length };
  const char *end = bytes + length;
  guint matched = 0;
  guint slot = 0;
  gsize polled = 0;

  for (const char *p = bytes; p < end;)
    {
      gunichar folded[MAX_FOLDED];
      guint start, count;

      if (matched == 0)
        while (!self->can_start[(guchar) *p])
          if (++p == end)
            return;

      start = p - bytes;
      if (start - polled > POLL_BYTES)
        {
          if (g_cancellable_is_cancelled (self->cancellable))
            return;
          polled = start;
        }

      count = read_folded (self, &p, end, folded);
      for (guint i = 0; i < count; i++)
        {
          LdMatch match = { line };

          self->starts[slot] = start;
          slot = slot + 1 == self->length ? 0 : slot + 1;
          matched = advance (self, matched, folded[i]);
          if (matched < self->length)
            continue;

          match.span = ld_graphemes_widen (&graphemes, (LdSpan){ self->starts[slot], p - bytes });
          g_array_append_val (self->matches, match);
          if (self->matches->len == self->limit)
            return;
          p = bytes + match.span.end;
          matched = 0;
          break;
        }
    }
}

GArray *
ld_search_text (const LdText *text,
                const char *needle,
                gboolean match_case,
                guint limit,
                GCancellable *cancellable)
{
  Search self = { .match_case = match_case, .limit = limit, .cancellable = cancellable };
  guint n_lines;

  g_return_val_if_fail (text != NULL && needle != NULL, NULL);

  prepare (&self, needle);
  self.matches = g_array_new (FALSE, FALSE, sizeof (LdMatch));
  n_lines = self.length > 0 ? ld_text_get_n_lines (text) : 0;

  for (guint line = 0; line < n_lines && self.matches->len < limit; line++)
    {
      gsize length;
      const char *bytes = ld_text_get_line (text, line, &length);

      if (g_cancellable_is_cancelled (cancellable))
        break;
      search_line (&self, line, bytes, length);
    }

  g_free (self.needle);
  g_free (self.fallbacks);
  g_free (self.starts);
  if (g_cancellable_is_cancelled (cancellable))
    g_clear_pointer (&self.matches, g_array_unref);
  return self.matches;
}
