/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-format.h"

#include "ld-moves.h"

/* How many characters "\xFF" has. */
#define STRAY_FORM_LENGTH 4

static const char *const side_keys[] = { "old", "new" };

static const char *const kind_names[] = {
  [LD_CHANGE_KIND_INSERT] = "insert",
  [LD_CHANGE_KIND_DELETE] = "delete",
  [LD_CHANGE_KIND_REPLACE] = "replace",
};

static const char *const verdict_names[] = {
  [LD_VERDICT_IDENTICAL] = "identical",
  [LD_VERDICT_IGNORED] = "ignored",
  [LD_VERDICT_SAME_TEXT] = "same-text",
  [LD_VERDICT_DIFFERENT] = "different",
};

static const char *const ending_names[] = {
  [LD_ENDING_NONE] = "none", [LD_ENDING_LF] = "LF",       [LD_ENDING_CRLF] = "CRLF",
  [LD_ENDING_CR] = "CR",     [LD_ENDING_MIXED] = "mixed",
};

/* A switch, so that the compiler points out a kind without a name. */
static const char *
get_notice_name (LdNoticeKind kind)
{
  switch (kind)
    {
    case LD_NOTICE_ENCODING:
      return "encoding";
    case LD_NOTICE_ENCODING_GUESSED:
      return "encoding-guessed";
    case LD_NOTICE_BOM:
      return "bom";
    case LD_NOTICE_LINE_ENDINGS:
      return "line-endings";
    case LD_NOTICE_FINAL_NEWLINE:
      return "final-newline";
    case LD_NOTICE_STRAY_BYTES:
      return "stray-bytes";
    case LD_NOTICE_BINARY:
      return "binary";
    case LD_NOTICE_NOT_MINIMAL:
      return "not-minimal";
    }
  g_return_val_if_reached ("");
}

static const char *
get_boolean (gboolean value)
{
  return value ? "true" : "false";
}

static void
put_hex (LdWriter *writer, const char *prefix, guint value, int n_digits)
{
  ld_writer_puts (writer, prefix);
  while (n_digits-- > 0)
    ld_writer_putc (writer, "0123456789ABCDEF"[(value >> (4 * n_digits)) & 0xf]);
}

static void
put_member (LdWriter *writer, const char *prefix, guint64 number)
{
  ld_writer_puts (writer, prefix);
  ld_writer_put_number (writer, number);
}

/* Returns whether the string holds strays. Lone surrogates would be shorter than a list of their
 * places, but strict parsers refuse those and lax ones merge them into one character. */
static gboolean
put_string (LdWriter *writer, const char *p, gsize length)
{
  const char *end = p + length;
  gboolean has_strays = FALSE;

  ld_writer_putc (writer, '"');
  while (p < end)
    {
      const char *start = p;
      char form[LD_CHAR_FORM_SIZE];
      gunichar c;

      while (p < end && g_ascii_isprint (*p) && *p != '"' && *p != '\\')
        p++;
      ld_writer_put (writer, start, p - start);
      if (p == end)
        break;

      start = p;
      p += ld_char_next (p, end, &c);
      if (c >= LD_CHAR_STRAY)
        {
          put_hex (writer, "\\\\x", c - LD_CHAR_STRAY, 2);
          has_strays = TRUE;
        }
      else if (c == '"')
        ld_writer_puts (writer, "\\\"");
      else if (c == '\\')
        ld_writer_puts (writer, "\\\\");
      else if (c == '\t')
        ld_writer_puts (writer, "\\t");
      else if (c <= 0xffff && ld_char_get_escape (c, form))
        put_hex (writer, "\\u", c, 4);
      else
        ld_writer_put (writer, start, p - start);
    }
  ld_writer_putc (writer, '"');
  return has_strays;
}

/* Lists where the strays of a string stand, in code points of what put_string() wrote. */
static void
put_stray_offsets (LdWriter *writer, const char *p, gsize length)
{
  const char *end = p + length;
  const char *separator = "";
  guint64 offset = 0;

  ld_writer_putc (writer, '[');
  while (p < end)
    {
      gunichar c;

      p += ld_char_next (p, end, &c);
      if (c >= LD_CHAR_STRAY)
        {
          put_member (writer, separator, offset);
          separator = ", ";
        }
      offset += c >= LD_CHAR_STRAY ? STRAY_FORM_LENGTH : 1;
    }
  ld_writer_putc (writer, ']');
}

static void
put_ending_runs (LdWriter *writer, const LdText *text)
{
  LdEnding current = LD_ENDING_MIXED;

  ld_writer_puts (writer, ", \"line_ending_runs\": [");
  for (guint i = 0; i < ld_text_get_n_lines (text); i++)
    if (ld_text_get_line_ending (text, i) != current)
      {
        current = ld_text_get_line_ending (text, i);
        ld_writer_printf (writer, "%s{\"start\": %u, \"ending\": \"%s\"}", i > 0 ? ", " : "", i,
                          ending_names[current]);
      }
  ld_writer_putc (writer, ']');
}

static void
put_file (LdWriter *writer, LdSide side, const LdText *text, const char *name)
{
  guint n_lines = ld_text_get_n_lines (text);

  ld_writer_printf (writer, "  \"%s\": {\"name\": ", side_keys[side]);
  if (put_string (writer, name, strlen (name)))
    {
      ld_writer_puts (writer, ", \"name_strays\": ");
      put_stray_offsets (writer, name, strlen (name));
    }
  put_member (writer, ", \"size\": ", g_bytes_get_size (ld_text_get_bytes (text)));
  ld_writer_printf (writer, ", \"binary\": %s", get_boolean (ld_text_is_binary (text)));

  if (!ld_text_is_binary (text))
    {
      const char *encoding = ld_text_get_encoding (text);
      gboolean ends = n_lines > 0 && ld_text_get_line_ending (text, n_lines - 1) != LD_ENDING_NONE;

      put_member (writer, ", \"line_count\": ", n_lines);
      ld_writer_puts (writer, ", \"encoding\": ");
      put_string (writer, encoding, strlen (encoding));
      ld_writer_printf (
          writer,
          ", \"encoding_guessed\": %s, \"bom\": %s, \"line_ending\": \"%s\", \"final_newline\": %s",
          get_boolean (ld_text_is_encoding_guessed (text)), get_boolean (ld_text_has_bom (text)),
          ending_names[ld_text_get_ending (text)], get_boolean (ends));
      if (ld_text_get_ending (text) == LD_ENDING_MIXED)
        put_ending_runs (writer, text);
    }
  ld_writer_puts (writer, "},\n");
}

static void
put_key (LdWriter *writer, LdSide side, const char *rest)
{
  ld_writer_puts (writer, ", \"");
  ld_writer_puts (writer, side_keys[side]);
  ld_writer_puts (writer, rest);
}

static void
put_lines (LdWriter *writer, const LdText *text, const LdChange *change, LdSide side)
{
  guint start = ld_change_get_start (change, side);
  guint end = ld_change_get_end (change, side);
  gboolean has_strays = FALSE;
  const char *line;
  gsize length;

  put_key (writer, side, "_lines\": [");
  for (guint i = start; i < end; i++)
    {
      line = ld_text_get_line (text, i, &length);
      ld_writer_puts (writer, i > start ? ", " : "");
      has_strays |= put_string (writer, line, length);
    }
  ld_writer_putc (writer, ']');
  if (!has_strays)
    return;

  put_key (writer, side, "_strays\": [");
  for (guint i = start; i < end; i++)
    {
      line = ld_text_get_line (text, i, &length);
      ld_writer_puts (writer, i > start ? ", " : "");
      put_stray_offsets (writer, line, length);
    }
  ld_writer_putc (writer, ']');
}

/* The arrays at the top level have an object a line. */
static void
open_element (LdWriter *writer, guint index)
{
  ld_writer_puts (writer, index > 0 ? ",\n    {" : "\n    {");
}

static void
close_array (LdWriter *writer, guint n_elements)
{
  ld_writer_puts (writer, n_elements > 0 ? "\n  ]" : "]");
}

static void
put_changes (LdWriter *writer, const LdComparison *comparison, gboolean ignored)
{
  guint n_changes;
  const LdChange *changes = ld_comparison_get_changes (comparison, &n_changes);
  guint n_written = 0;

  if (ld_format_is_binary (comparison))
    n_changes = 0;
  for (guint i = 0; i < n_changes && ld_writer_is_open (writer); i++)
    {
      const LdChange *change = &changes[i];

      if (ld_comparison_is_change_ignored (comparison, i) != ignored)
        continue;

      open_element (writer, n_written++);
      ld_writer_puts (writer, "\"kind\": \"");
      ld_writer_puts (writer, kind_names[change->kind]);
      put_member (writer, "\", \"old_start\": ", change->old_start);
      put_member (writer, ", \"removed\": ", change->removed);
      put_member (writer, ", \"new_start\": ", change->new_start);
      put_member (writer, ", \"added\": ", change->added);
      for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
        put_lines (writer, ld_comparison_get_text (comparison, side), change, side);
      ld_writer_putc (writer, '}');
    }
  close_array (writer, n_written);
}

static void
put_moves (LdWriter *writer, const LdComparison *comparison)
{
  g_autoptr (GArray) moves = ld_moves_find (comparison);

  for (guint i = 0; i < moves->len; i++)
    {
      const LdMove *move = &g_array_index (moves, LdMove, i);

      open_element (writer, i);
      put_member (writer, "\"old_start\": ", move->start[LD_SIDE_OLD]);
      put_member (writer, ", \"new_start\": ", move->start[LD_SIDE_NEW]);
      put_member (writer, ", \"line_count\": ", move->n_lines);
      ld_writer_putc (writer, '}');
    }
  close_array (writer, moves->len);
}

static void
put_notices (LdWriter *writer, const LdComparison *comparison)
{
  guint n_notices;
  const LdNotice *notices = ld_comparison_get_notices (comparison, &n_notices);

  for (guint i = 0; i < n_notices; i++)
    {
      open_element (writer, i);
      ld_writer_printf (writer,
                        "\"kind\": \"%s\", \"message\": ", get_notice_name (notices[i].kind));
      put_string (writer, notices[i].message, strlen (notices[i].message));
      ld_writer_putc (writer, '}');
    }
  close_array (writer, n_notices);
}

void
ld_format_json (LdWriter *writer, const LdComparison *comparison, const LdFormatOptions *options)
{
  ld_writer_printf (writer,
                    "{\n  \"algorithm\": \"%s\",\n  \"minimal\": %s,\n  \"verdict\": \"%s\",\n",
                    ld_algorithm_get_name (ld_comparison_get_algorithm (comparison)),
                    get_boolean (ld_comparison_is_minimal (comparison)),
                    verdict_names[ld_format_get_verdict (comparison, options)]);
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    put_file (writer, side, ld_comparison_get_text (comparison, side), options->names[side]);

  ld_writer_puts (writer, "  \"changes\": [");
  put_changes (writer, comparison, FALSE);
  ld_writer_puts (writer, ",\n  \"ignored_changes\": [");
  put_changes (writer, comparison, TRUE);
  ld_writer_puts (writer, ",\n  \"moves\": [");
  put_moves (writer, comparison);
  ld_writer_puts (writer, ",\n  \"notices\": [");
  put_notices (writer, comparison);
  ld_writer_puts (writer, "\n}\n");
}
