/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-shape.h"

#include <string.h>

/* How many bytes are read of a line's indentation, of its text and of its trailing space. */
#define MAX_READ 200

#define TAB_WIDTH 8

typedef struct
{
  const char *start;
  const char *end;
} Slice;

static const char *const closing_words[] = { "fi",  "done", "esac",  "eof",
                                             "eot", "back", "break", NULL };
static const char *const continuing_words[] = { "else",    "elif",  "elsif", "except",
                                                "finally", "catch", NULL };

static gboolean
is_one_of (char c, const char *set)
{
  return c != '\0' && strchr (set, c) != NULL;
}

static gboolean
starts_with (Slice slice, const char *prefix)
{
  gssize length = strlen (prefix);

  return slice.end - slice.start >= length &&
         g_ascii_strncasecmp (slice.start, prefix, length) == 0;
}

static gboolean
equals (Slice slice, const char *word)
{
  return slice.end - slice.start == (gssize) strlen (word) && starts_with (slice, word);
}

static gboolean
is_listed (Slice slice, const char *const *words)
{
  for (; *words != NULL; words++)
    if (equals (slice, *words))
      return TRUE;
  return FALSE;
}

static gboolean
is_letter (char c)
{
  return g_ascii_isalnum (c) || c == '_' || (guchar) c >= 0x80;
}

static Slice
find_word (Slice slice)
{
  const char *end;

  while (slice.start < slice.end && !is_letter (*slice.start))
    slice.start++;
  for (end = slice.start; end < slice.end && is_letter (*end);)
    end++;
  return (Slice){ slice.start, end };
}

static int
count_nesting (Slice slice, gboolean is_markup)
{
  int nesting = 0;

  for (const char *p = slice.start; p < slice.end; p++)
    {
      char next = p + 1 < slice.end ? p[1] : ' ';

      if (*p == '(' || *p == '[' || *p == '{' || (*p == '/' && next == '*'))
        nesting++;
      else if (*p == ')' || *p == ']' || *p == '}' || (*p == '*' && next == '/'))
        nesting--;
      else if (is_markup && *p == '<')
        nesting += g_ascii_isalpha (next) - (next == '/');
      else if (is_markup && *p == '/')
        nesting -= next == '>';
    }
  return nesting;
}

static gboolean
is_comment (Slice slice)
{
  return is_one_of (*slice.start, "#%;") || starts_with (slice, "//") ||
         starts_with (slice, "/*") || starts_with (slice, "--") || starts_with (slice, "<!") ||
         starts_with (slice, "* ") || equals (slice, "*");
}

/* @all is a line without the space around it, and not empty. */
static void
read_signs (LdShape *shape, Slice all)
{
  Slice head = { all.start, all.start + MIN (all.end - all.start, MAX_READ) };
  Slice word = find_word (head);
  gboolean is_only_word = find_word ((Slice){ word.end, head.end }).start == head.end;
  char first = all.start[0];
  char last = all.end[-1];

  shape->nesting = count_nesting (head, first == '<' || last == '>');
  shape->opens = is_one_of (last, "{([:\\") || equals (all, "/*") || equals (all, "/**");
  shape->closes = is_one_of (first, "})]") || starts_with (all, "</") || starts_with (all, "*/") ||
                  (is_only_word && (starts_with (word, "end") || is_listed (word, closing_words)));
  shape->continues = first == '.' || equals (all, "{") ||
                     (word.start == all.start && is_listed (word, continuing_words));
  shape->leads = (!shape->closes && (is_comment (all) || is_one_of (first, "@["))) ||
                 (last == '/' && all.end - all.start > 1 && all.end[-2] == '*');
}

LdShape
ld_shape_of_line (const LdText *text, guint line)
{
  gsize length;
  const char *bytes = ld_text_get_line (text, line, &length);
  Slice slice = { bytes, bytes + length };
  LdShape shape = { 0 };

  for (guint i = 0; i < MAX_READ && slice.start < slice.end && g_ascii_isspace (*slice.start); i++)
    shape.indent += *slice.start++ == '\t' ? TAB_WIDTH - shape.indent % TAB_WIDTH : 1;
  for (guint i = 0; i < MAX_READ && slice.start < slice.end && g_ascii_isspace (slice.end[-1]); i++)
    slice.end--;

  if (slice.start == slice.end)
    shape.is_blank = TRUE;
  else
    read_signs (&shape, slice);
  return shape;
}
