/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-change-spans.h"
#include "ld-patch.h"
#include "ld-show.h"

#define SGR_CYAN "\033[36m"

typedef struct
{
  LdWriter *writer;
  const LdFormatOptions *options;
  const LdPatch *patch;
  const LdText *texts[2]; /* where the lines are taken from */

  /* Only for reading. */
  LdComparison *shown;
  gboolean shows_cr;
  LdChangeSpans *spans;
} Printer;

static const LdStyle color_style = { { LD_SGR_MARK, LD_SGR_UNMARK },
                                     { "\033[2m", "\033[22m" },
                                     FALSE };

static void
put_color (Printer *printer, const char *sequence)
{
  if (printer->options->color)
    ld_writer_puts (printer->writer, sequence);
}

/* The length of the character at @p, or 0 for one that a header cannot hold as it is. */
static gsize
measure_plain_char (const char *p, const char *end)
{
  char form[LD_CHAR_FORM_SIZE];
  gunichar c;
  gsize size = ld_char_next (p, end, &c);

  return ld_char_get_escape (c, form) ? 0 : size;
}

static gboolean
has_controls (const char *name)
{
  const char *end = name + strlen (name);
  gsize size;

  for (; name < end; name += size)
    if ((size = measure_plain_char (name, end)) == 0)
      return TRUE;
  return FALSE;
}

/* In the C notation that patch and git read. Accents need no escapes, so they stay legible. */
static void
put_quoted (LdWriter *writer, const char *name)
{
  const char *end = name + strlen (name);

  ld_writer_putc (writer, '"');
  while (name < end)
    {
      gsize size = measure_plain_char (name, end);

      if (*name == '"' || *name == '\\')
        ld_writer_putc (writer, '\\');
      if (size > 0 && *name != '\t')
        ld_writer_put (writer, name, size);
      else
        ld_writer_printf (writer, "\\%03o", (guchar) *name);
      name += MAX (size, 1);
    }
  ld_writer_putc (writer, '"');
}

static void
put_name (Printer *printer, LdSide side)
{
  const char *name = printer->options->names[side];
  gboolean is_label = printer->options->is_label[side];
  gboolean is_padded = name[0] == ' ' || g_str_has_suffix (name, " ");

  put_color (printer, LD_SGR_BOLD);
  ld_writer_puts (printer->writer, side == LD_SIDE_OLD ? "--- " : "+++ ");
  if (has_controls (name) || (!is_label && (is_padded || strpbrk (name, "\"\\\t") != NULL)))
    put_quoted (printer->writer, name);
  else
    {
      ld_writer_puts (printer->writer, name);

      /* Without a tab after it, patch ends a name at its first space. A label gets one only if it
       * looks like a file name; Subversion's and others' bring their own. */
      if (strchr (name, ' ') != NULL && strchr (name, '\t') == NULL &&
          (!is_label || strpbrk (name, "/.") != NULL))
        ld_writer_putc (printer->writer, '\t');
    }
  put_color (printer, LD_SGR_RESET);
  ld_writer_putc (printer->writer, '\n');
}

static void
put_range (LdWriter *writer, const char *prefix, guint start, guint count)
{
  ld_writer_puts (writer, prefix);

  /* An empty range is named by the line before it. */
  ld_writer_put_number (writer, count == 0 ? start : start + 1);
  if (count != 1)
    {
      ld_writer_putc (writer, ',');
      ld_writer_put_number (writer, count);
    }
}

static void
end_line (LdWriter *writer, LdEnding ending)
{
  /* Not translated: programs read it. */
  if (ending == LD_ENDING_NONE)
    ld_writer_puts (writer, "\n\\ No newline at end of file\n");
  else
    ld_writer_putc (writer, '\n');
}

static void
put_bytes (Printer *printer, char sign, LdSide side, guint start, guint end)
{
  LdWriter *writer = printer->writer;

  for (guint i = start; i < end; i++)
    {
      gsize length;
      const char *line = ld_text_get_line (printer->texts[side], i, &length);
      LdEnding ending = ld_text_get_line_ending (printer->texts[side], i);

      ld_writer_putc (writer, sign);
      ld_writer_put (writer, line, length);
      if (ending == LD_ENDING_CRLF)
        ld_writer_putc (writer, '\r');
      end_line (writer, ending);
    }
}

static void
put_readable (Printer *printer, char sign, LdSide side, guint start, guint end)
{
  const LdStyle *style = printer->options->color ? &color_style : &ld_style_plain;
  gboolean changed = sign != ' ';

  for (guint i = start; i < end && ld_writer_is_open (printer->writer); i++)
    {
      gsize length;
      const char *line = ld_text_get_line (printer->texts[side], i, &length);
      LdEnding ending = ld_text_get_line_ending (printer->texts[side], i);
      guint n_spans;
      const LdSpan *spans = ld_change_spans_get (printer->spans, side, i, &n_spans);

      /* A raw line still holds the CR of its ending. */
      if (ending == LD_ENDING_LF && length > 0 && line[length - 1] == '\r')
        {
          ending = LD_ENDING_CRLF;
          length--;
        }

      if (changed)
        put_color (printer, LD_SGR_SIDE (side));
      ld_writer_putc (printer->writer, sign);
      ld_show_marked (printer->writer, line, length, spans, n_spans, style);
      if (changed && printer->shows_cr && (ending == LD_ENDING_CRLF || ending == LD_ENDING_CR))
        ld_show_marked (printer->writer, "\r", 1, &(LdSpan){ 0, 1 }, 1, style);
      if (changed)
        put_color (printer, LD_SGR_RESET);
      end_line (printer->writer, ending);
    }
}

static void
put_lines (Printer *printer, char sign, LdSide side, guint start, guint end)
{
  if (printer->shown != NULL)
    put_readable (printer, sign, side, start, end);
  else
    put_bytes (printer, sign, side, start, end);
}

/* Context comes from the old file, so the hunk fits it also where the rules hide differences. */
static void
put_hunk (Printer *printer, const LdChange *first, const LdChange *last)
{
  guint n_old = ld_text_get_n_lines (printer->texts[LD_SIDE_OLD]);
  guint before = MIN (printer->options->context, first->old_start);
  guint after = MIN (printer->options->context, n_old - ld_change_get_end (last, LD_SIDE_OLD));
  guint line = first->old_start - before;

  put_color (printer, SGR_CYAN);
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      guint start = ld_change_get_start (first, side) - before;

      put_range (printer->writer, side == LD_SIDE_OLD ? "@@ -" : " +", start,
                 ld_change_get_end (last, side) + after - start);
    }
  ld_writer_puts (printer->writer, " @@");
  put_color (printer, LD_SGR_RESET);
  ld_writer_putc (printer->writer, '\n');

  for (const LdChange *change = first; change <= last && ld_writer_is_open (printer->writer);
       change++)
    {
      put_lines (printer, ' ', LD_SIDE_OLD, line, change->old_start);
      if (printer->options->color)
        ld_change_spans_find (printer->spans, printer->shown, change);
      line = ld_change_get_end (change, LD_SIDE_OLD);
      put_lines (printer, '-', LD_SIDE_OLD, change->old_start, line);
      put_lines (printer, '+', LD_SIDE_NEW, change->new_start,
                 ld_change_get_end (change, LD_SIDE_NEW));
    }
  put_lines (printer, ' ', LD_SIDE_OLD, line, line + after);
}

/* The number of unchanged lines between @change and the next. */
static guint
get_gap (const LdChange *change)
{
  return change[1].old_start - ld_change_get_end (change, LD_SIDE_OLD);
}

/* Counted changes share a hunk when their contexts touch. An ignored change is written only where
 * it falls inside the context of one that is, since context must be common to both files. */
static gboolean
find_hunk (Printer *printer, guint *next, guint *first, guint *last)
{
  guint n_changes = printer->patch->n_changes;
  const LdChange *changes = printer->patch->changes;
  guint context = printer->options->context;
  gboolean found = FALSE;

  while (*next < n_changes)
    {
      guint start = *next;
      guint end = start;
      gboolean counts = !ld_comparison_is_change_ignored (printer->patch->comparison, start);

      while (end + 1 < n_changes && get_gap (&changes[end]) < context)
        counts |= !ld_comparison_is_change_ignored (printer->patch->comparison, ++end);

      if (found &&
          changes[start].old_start - ld_change_get_end (&changes[*last], LD_SIDE_OLD) > 2 * context)
        break;
      if (counts)
        {
          if (!found)
            *first = start;
          *last = end;
          found = TRUE;
        }
      *next = end + 1;
    }
  return found;
}

/* Raw lines in a legacy encoding would read as stray bytes. The decoded ones take their place if
 * they have the same numbers. */
static LdComparison *
choose_shown (const LdPatch *patch)
{
  gboolean is_legacy = FALSE;
  gboolean lines_match = TRUE;
  LdComparison *shown = NULL;

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      const LdText *decoded = patch->decoded[side];
      const LdText *compared = ld_comparison_get_text (patch->comparison, side);

      lines_match &= !ld_text_is_binary (decoded) && !ld_patch_is_wide (decoded) &&
                     ld_text_get_n_lines (decoded) == ld_text_get_n_lines (compared);
      is_legacy |= lines_match && decoded != compared &&
                   !g_str_equal (ld_text_get_encoding (decoded), "UTF-8");
    }
  if (is_legacy && lines_match)
    shown = ld_comparison_new (patch->decoded[LD_SIDE_OLD], patch->decoded[LD_SIDE_NEW], NULL,
                               LD_ALGORITHM_AUTO, NULL, NULL);
  return shown != NULL ? shown : ld_comparison_ref (patch->comparison);
}

static void
prepare_for_reading (Printer *printer, const LdPatch *patch)
{
  LdEnding old_ending = ld_text_get_ending (patch->decoded[LD_SIDE_OLD]);
  LdEnding new_ending = ld_text_get_ending (patch->decoded[LD_SIDE_NEW]);
  LdRuleFlags flags = ld_rules_get_flags (ld_comparison_get_rules (patch->comparison));

  printer->shown = choose_shown (patch);
  printer->shows_cr = (flags & LD_RULE_COUNT_ENDINGS) &&
                      (old_ending != new_ending || old_ending == LD_ENDING_MIXED ||
                       ld_text_is_binary (patch->decoded[LD_SIDE_OLD]));
  printer->spans = ld_change_spans_new ();
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    printer->texts[side] = ld_comparison_get_text (printer->shown, side);
}

void
ld_format_unified (LdWriter *writer, const LdPatch *patch, const LdFormatOptions *options)
{
  Printer printer = { .writer = writer, .options = options, .patch = patch };
  guint next = 0, first = 0, last = 0;

  if (patch->kind == LD_PATCH_BINARY || !find_hunk (&printer, &next, &first, &last))
    return;

  if (options->color || options->for_terminal)
    prepare_for_reading (&printer, patch);
  else
    for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
      printer.texts[side] = patch->raw[side] != NULL ? patch->raw[side] : patch->decoded[side];

  put_name (&printer, LD_SIDE_OLD);
  put_name (&printer, LD_SIDE_NEW);
  do
    put_hunk (&printer, &patch->changes[first], &patch->changes[last]);
  while (ld_writer_is_open (writer) && find_hunk (&printer, &next, &first, &last));

  g_clear_pointer (&printer.shown, ld_comparison_unref);
  g_clear_pointer (&printer.spans, ld_change_spans_free);
}
