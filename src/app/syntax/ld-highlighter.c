/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-highlighter.h"

#include <string.h>

/* A step analyses about this many bytes: a few milliseconds in the slowest languages. */
#define STEP_BYTES 1024

/* The library walks through all its results after each change of the buffer, so lines are added
 * and dropped in larger steps. */
#define GROW_BYTES (128 * 1024)
#define GROW_PAST_WANTED 64
#define SHRINK_LINES 2048

struct _LdHighlighter
{
  GtkSourceBuffer *buffer;
  LdText *text;
  guint n_held;  /* the lines in the buffer */
  guint n_valid; /* how many of them are the first lines of the text */
  guint n_analysed;
};

LdHighlighter *
ld_highlighter_new (GtkSourceLanguage *language, LdText *text)
{
  LdHighlighter *self = g_new0 (LdHighlighter, 1);

  self->text = ld_text_ref (text);
  self->buffer = g_object_new (GTK_SOURCE_TYPE_BUFFER, "language", language, "enable-undo", FALSE,
                               "highlight-matching-brackets", FALSE, NULL);
  return self;
}

void
ld_highlighter_free (LdHighlighter *self)
{
  g_object_unref (self->buffer);
  ld_text_unref (self->text);
  g_free (self);
}

static gboolean
is_line_equal (const LdText *a, const LdText *b, guint line)
{
  gsize a_length, b_length;
  const char *a_bytes = ld_text_get_line (a, line, &a_length);
  const char *b_bytes = ld_text_get_line (b, line, &b_length);

  return a_length == b_length && memcmp (a_bytes, b_bytes, a_length) == 0;
}

void
ld_highlighter_set_text (LdHighlighter *self, LdText *text)
{
  guint limit = MIN (self->n_valid, ld_text_get_n_lines (text));

  self->n_valid = 0;
  while (self->n_valid < limit && is_line_equal (self->text, text, self->n_valid))
    self->n_valid++;
  self->n_analysed = MIN (self->n_analysed, self->n_valid);

  ld_text_ref (text);
  ld_text_unref (self->text);
  self->text = text;
}

void
ld_highlighter_set_scheme (LdHighlighter *self, GtkSourceStyleScheme *scheme)
{
  gtk_source_buffer_set_style_scheme (self->buffer, scheme);
}

/* What a buffer refuses, or would end a line at, becomes as many spaces as it has bytes, so that
 * places in the buffer are places in the text. */
static void
append_line (GString *chunk, const LdText *text, guint line)
{
  gsize length;
  const char *p = ld_text_get_line (text, line, &length);
  const char *end = length <= LD_SYNTAX_MAX_LINE_LENGTH ? p + length : p;

  while (p < end)
    {
      gunichar c;
      gsize size = ld_char_next (p, end, &c);

      if (c == '\0' || c == '\r' || c == '\n' || c == 0x2029 || c >= LD_CHAR_STRAY)
        g_string_append_printf (chunk, "%*s", (int) size, "");
      else
        g_string_append_len (chunk, p, size);
      p += size;
    }
  g_string_append_c (chunk, '\n');
}

/* Analyses everything up to the end of @line, and tags that line alone. */
static void
highlight_line (LdHighlighter *self, guint line, GtkTextIter *start)
{
  GtkTextIter end;

  gtk_text_buffer_get_iter_at_line (GTK_TEXT_BUFFER (self->buffer), start, line);
  end = *start;
  gtk_text_iter_forward_line (&end);
  gtk_source_buffer_ensure_highlight (self->buffer, start, &end);
  gtk_text_buffer_get_iter_at_line (GTK_TEXT_BUFFER (self->buffer), start, line);
}

static void
grow (LdHighlighter *self, guint wanted)
{
  guint limit = MIN (wanted + GROW_PAST_WANTED, ld_text_get_n_lines (self->text));
  g_autoptr (GString) chunk = g_string_new (NULL);
  GtkTextIter iter;

  while (chunk->len < GROW_BYTES && self->n_held < limit)
    append_line (chunk, self->text, self->n_held++);
  self->n_valid = self->n_held;

  gtk_text_buffer_get_end_iter (GTK_TEXT_BUFFER (self->buffer), &iter);
  gtk_text_buffer_insert (GTK_TEXT_BUFFER (self->buffer), &iter, chunk->str, chunk->len);
}

static void
analyse (LdHighlighter *self)
{
  GtkTextIter iter;

  for (gsize total = 0, length; total < STEP_BYTES && self->n_analysed < self->n_valid;
       total += length + 1)
    ld_text_get_line (self->text, self->n_analysed++, &length);
  highlight_line (self, self->n_analysed - 1, &iter);
}

static void
shrink (LdHighlighter *self)
{
  GtkTextIter start, end;

  self->n_held -= MIN (self->n_held - self->n_valid, SHRINK_LINES);
  gtk_text_buffer_get_iter_at_line (GTK_TEXT_BUFFER (self->buffer), &start, self->n_held);
  gtk_text_buffer_get_end_iter (GTK_TEXT_BUFFER (self->buffer), &end);
  gtk_text_buffer_delete (GTK_TEXT_BUFFER (self->buffer), &start, &end);

  /* Has the library drop its analysis of these lines now, and not of all of them at the end. */
  highlight_line (self, self->n_held, &start);
}

static gboolean
get_color (const GtkTextIter *iter, GdkRGBA *color)
{
  g_autoptr (GSList) tags = gtk_text_iter_get_tags (iter);
  gboolean found = FALSE;

  /* The tags come in ascending priority. */
  for (const GSList *link = tags; link != NULL; link = link->next)
    {
      g_autoptr (GdkRGBA) foreground = NULL;
      gboolean has_foreground, has_background;

      g_object_get (link->data, "foreground-set", &has_foreground, "foreground-rgba", &foreground,
                    "background-set", &has_background, NULL);

      /* Backgrounds show changes here, and a colour made for its own one may not be legible. */
      if (has_foreground && foreground != NULL && !has_background)
        {
          *color = *foreground;
          found = TRUE;
        }
    }
  return found;
}

static GArray *
read_runs (LdHighlighter *self, guint line)
{
  GArray *runs = g_array_new (FALSE, FALSE, sizeof (LdSyntaxRun));
  GtkTextIter iter, end;

  highlight_line (self, line, &iter);
  end = iter;
  if (!gtk_text_iter_ends_line (&end))
    gtk_text_iter_forward_to_line_end (&end);

  while (gtk_text_iter_compare (&iter, &end) < 0)
    {
      LdSyntaxRun *last = runs->len > 0 ? &g_array_index (runs, LdSyntaxRun, runs->len - 1) : NULL;
      LdSyntaxRun run = { .span.start = gtk_text_iter_get_line_index (&iter) };
      gboolean has_color = get_color (&iter, &run.color);

      gtk_text_iter_forward_to_tag_toggle (&iter, NULL);
      if (gtk_text_iter_compare (&iter, &end) > 0)
        iter = end;
      run.span.end = gtk_text_iter_get_line_index (&iter);

      if (!has_color)
        continue;
      if (last != NULL && last->span.end == run.span.start &&
          gdk_rgba_equal (&last->color, &run.color))
        last->span.end = run.span.end;
      else
        g_array_append_val (runs, run);
    }
  return runs;
}

GArray *
ld_highlighter_step (LdHighlighter *self, guint line)
{
  g_return_val_if_fail (line < ld_text_get_n_lines (self->text), NULL);

  if (line < self->n_analysed)
    return read_runs (self, line);

  if (self->n_analysed < self->n_valid)
    analyse (self);
  else if (self->n_held > self->n_valid)
    shrink (self);
  else
    grow (self, line);
  return NULL;
}
