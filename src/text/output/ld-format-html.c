/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-format.h"
#include "ld-moves.h"
#include "ld-show.h"
#include "ld-words.h"

#include <glib/gi18n-lib.h>

/* Past this many lines, folded ones are left out: the page would take long to send and to open. */
#define MAX_LINES_WITH_FOLDS 20000

/* A fold of fewer lines would take more room than it saves. */
#define MIN_FOLD 3

typedef struct
{
  LdWriter *writer;
  const LdComparison *comparison;
  const LdText *texts[2];
  GArray *moves[2];   /* each ordered by its side's lines */
  guint next_move[2]; /* the first that does not end before the last line written */
  GArray *spans[2];
  gboolean in_table;
} Page;

static const LdStyle text_style = { { "", "" }, { "", "" }, TRUE };
static const LdStyle line_styles[] = {
  { { "<del>", "</del>" }, { "<i>", "</i>" }, TRUE },
  { { "<ins>", "</ins>" }, { "<i>", "</i>" }, TRUE },
};
static const char *const side_names[] = { "old", "new" };

static const char style_sheet[] =
    ":root{color-scheme:light dark;--bg:#fff;--fg:#1f2328;--dim:#5c6470;--line:#d5d9df;"
    "--bar:#f4f5f7;--old:#ffebe9;--old-word:#ffbdb8;--old-sign:#b3261e;--new:#e0f9e5;"
    "--new-word:#9be5ae;--new-sign:#16692f;--moved:#f1ebff;--link:#6639ba;--notice:#fff6d1}\n"
    "@media (prefers-color-scheme:dark){:root{--bg:#1b1d21;--fg:#e4e7eb;--dim:#a0a8b3;"
    "--line:#3a3f47;--bar:#25282e;--old:#3c2326;--old-word:#7f3136;--old-sign:#ff9d96;"
    "--new:#1d3325;--new-word:#25653a;--new-sign:#7fdc98;--moved:#2e2846;--link:#c8adff;"
    "--notice:#3d3518}}\n"
    "*{box-sizing:border-box}\n"
    "body{margin:0;background:var(--bg);color:var(--fg);font:14px/1.5 system-ui,sans-serif}\n"
    "h1{margin:0;padding:14px 16px;font-size:17px}\n"
    "h1 span{margin-left:12px;font-weight:400;white-space:nowrap}\n"
    ".removed{color:var(--old-sign)}.added{color:var(--new-sign)}\n"
    ".notice{margin:0 16px 10px;padding:8px 12px;border-radius:6px;background:var(--notice)}\n"
    "header{position:sticky;top:0;display:flex;background:var(--bar);"
    "border:solid var(--line);border-width:1px 0}\n"
    "header div{width:50%;padding:8px 16px;overflow-wrap:anywhere}\n"
    "header div+div,td+th{border-left:1px solid var(--line)}\n"
    "h2{margin:0;font-size:14px;white-space:pre-wrap}\n"
    "header p{margin:0;color:var(--dim);font-size:12px}\n"
    "table{width:100%;table-layout:fixed;border-collapse:collapse;font:13px/20px "
    "ui-monospace,'DejaVu Sans Mono',monospace}\n"
    "th{width:var(--gutter);padding:0 .5ch 0 0;color:var(--dim);font-weight:400;text-align:right;"
    "vertical-align:top;white-space:nowrap;user-select:none;scroll-margin-top:30vh}\n"
    "th::after{content:'';display:inline-block;width:2ch}\n"
    "th.old::after{content:'\\2212';color:var(--old-sign)}\n"
    "th.new::after{content:'+';color:var(--new-sign)}\n"
    "th:target{box-shadow:inset 4px 0 var(--link);color:var(--link);font-weight:700}\n"
    "td{padding:0 1ch;vertical-align:top;white-space:pre-wrap;overflow-wrap:anywhere;tab-size:8}\n"
    ".old{background:var(--old)}.new{background:var(--new)}.moved{background:var(--moved)}\n"
    ".ignored{color:var(--dim)}.gap{background:var(--bar)}\n"
    "del,ins{border-radius:2px;text-decoration:none}\n"
    "del{background:var(--old-word)}ins{background:var(--new-word)}\n"
    "i{color:var(--dim);font-style:normal}del i,ins i{color:inherit}\n"
    "a,small{margin-left:1ch;font:11px/18px system-ui,sans-serif;user-select:none}\n"
    "a{float:right;color:var(--link)}\n"
    "small{padding:0 6px;border:1px solid var(--dim);border-radius:9px;color:var(--dim);"
    "white-space:nowrap}\n"
    "summary,.omitted{margin:0;padding:3px 16px;background:var(--bar);color:var(--dim);"
    "font-size:12px;text-align:center;box-shadow:inset 0 1px var(--line),inset 0 -1px "
    "var(--line)}\n"
    "summary{cursor:pointer}summary:hover{color:var(--fg)}\n"
    /* Too narrow for two sides: old stands above new, and a common line stands once. */
    "@media screen and (max-width:640px){table,tbody{display:block}"
    "tr{display:grid;grid-template-columns:var(--gutter) minmax(0,1fr)}"
    ".gap,tr>:not([class]):nth-child(-n+2){display:none}"
    "header{position:static;display:block}header div{width:auto}header div+div,td+th{border:0}"
    "h2::before{content:'\\2212  ';color:var(--old-sign)}"
    "div+div h2::before{content:'+ ';color:var(--new-sign)}"
    "a{float:none;display:block;margin:0}}\n"
    "@media (forced-colors:active){del{text-decoration:line-through}"
    "ins{text-decoration:underline}}\n"
    "@media print{*{print-color-adjust:exact}header{position:static}}\n";

static void put_text (Page *page, const char *before, const char *after, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Writes text between two pieces of markup. Translations are text like any other. */
static void
put_text (Page *page, const char *before, const char *after, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  ld_writer_puts (page->writer, before);
  ld_show_string (page->writer, text, &text_style);
  ld_writer_puts (page->writer, after);
}

static void
set_in_table (Page *page, gboolean in_table)
{
  if (page->in_table != in_table)
    ld_writer_puts (page->writer, in_table ? "<table>\n" : "</table>\n");
  page->in_table = in_table;
}

static const LdMove *
find_move (Page *page, LdSide side, guint line)
{
  for (; page->next_move[side] < page->moves[side]->len; page->next_move[side]++)
    {
      const LdMove *move = &g_array_index (page->moves[side], LdMove, page->next_move[side]);

      if (line < move->start[side] + move->n_lines)
        return line >= move->start[side] ? move : NULL;
    }
  return NULL;
}

/* A changed line's ending is named where it may be the only thing that changed. */
static void
put_ending (Page *page, LdSide side, LdLinePair pair)
{
  LdRuleFlags flags = ld_rules_get_flags (ld_comparison_get_rules (page->comparison));
  LdEnding ending = ld_text_get_line_ending (page->texts[side], pair.line[side]);

  if (ending == LD_ENDING_NONE)
    put_text (page, "<small>", "</small>", "%s", _ ("no final newline"));
  else if ((flags & LD_RULE_COUNT_ENDINGS) && pair.line[!side] != LD_NO_LINE &&
           ending != ld_text_get_line_ending (page->texts[!side], pair.line[!side]))
    put_text (page, "<small>", "</small>", "%s", ld_ending_get_name (ending));
}

static void
open_cell (Page *page, const char *tag, const char *class, const LdMove *move)
{
  ld_writer_puts (page->writer, tag);
  if (class != NULL)
    {
      ld_writer_puts (page->writer, " class=\"");
      ld_writer_puts (page->writer, class);
      ld_writer_puts (page->writer, move != NULL ? " moved\"" : "\"");
    }
}

static void
put_cells (Page *page, LdSide side, LdLinePair pair, const char *class, const LdMove *move)
{
  LdWriter *writer = page->writer;
  guint number = pair.line[side];
  gboolean starts_move = move != NULL && move->start[side] == number;
  const char *line;
  gsize length;

  if (number == LD_NO_LINE)
    {
      ld_writer_puts (writer, "<th class=\"gap\"></th><td class=\"gap\"></td>");
      return;
    }

  open_cell (page, "<th", class, move);
  if (starts_move)
    ld_writer_printf (writer, " id=\"%s-%u\"", side_names[side], number + 1);
  ld_writer_putc (writer, '>');
  ld_writer_put_number (writer, number + 1);
  open_cell (page, "</th><td", class, move);
  ld_writer_putc (writer, '>');

  if (starts_move)
    {
      ld_writer_printf (writer, "<a href=\"#%s-%u\">", side_names[!side], move->start[!side] + 1);
      put_text (page, "", "</a>",
                side == LD_SIDE_OLD ? _ ("moved to line %u") : _ ("moved from line %u"),
                move->start[!side] + 1);
    }
  line = ld_text_get_line (page->texts[side], number, &length);
  ld_show_marked (writer, line, length, (const LdSpan *) (gpointer) page->spans[side]->data,
                  page->spans[side]->len, &line_styles[side]);
  g_array_set_size (page->spans[side], 0);
  if (class != NULL)
    put_ending (page, side, pair);
  ld_writer_puts (writer, "</td>");
}

static void
put_row (Page *page, LdLinePair pair, const char *const classes[2], const LdMove *const moves[2])
{
  set_in_table (page, TRUE);
  ld_writer_puts (page->writer, "<tr>");
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    put_cells (page, side, pair, classes[side], moves[side]);
  ld_writer_puts (page->writer, "</tr>\n");
}

static void
put_change (Page *page, const LdChange *change, gboolean ignored)
{
  static const char *const ignored_classes[] = { "ignored", "ignored" };
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (LdLinePair));

  ld_align_change (page->comparison, change, pairs);
  for (guint i = 0; i < pairs->len && ld_writer_is_open (page->writer); i++)
    {
      LdLinePair pair = g_array_index (pairs, LdLinePair, i);
      const LdMove *moves[2] = { NULL, NULL };
      gboolean has_words = !ignored;

      for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
        {
          if (pair.line[side] != LD_NO_LINE && !ignored)
            moves[side] = find_move (page, side, pair.line[side]);
          has_words &= pair.line[side] != LD_NO_LINE && moves[side] == NULL;
        }
      if (has_words)
        ld_words_mark (page->comparison, pair, page->spans[LD_SIDE_OLD], page->spans[LD_SIDE_NEW]);
      put_row (page, pair, ignored ? ignored_classes : side_names, moves);
    }
}

static void
put_common (Page *page, LdLinePair *pair, guint count)
{
  static const char *const no_classes[2];
  static const LdMove *const no_moves[2];

  for (; count > 0 && ld_writer_is_open (page->writer); count--)
    {
      put_row (page, *pair, no_classes, no_moves);
      pair->line[LD_SIDE_OLD]++;
      pair->line[LD_SIDE_NEW]++;
    }
}

static void
put_fold (Page *page, LdLinePair *pair, guint count)
{
  const char *title =
      g_dngettext (GETTEXT_PACKAGE, "%u unchanged line", "%u unchanged lines", count);

  set_in_table (page, FALSE);
  if (ld_text_get_n_lines (page->texts[LD_SIDE_OLD]) > MAX_LINES_WITH_FOLDS)
    {
      put_text (page, "<p class=\"omitted\">", "</p>\n", title, count);
      pair->line[LD_SIDE_OLD] += count;
      pair->line[LD_SIDE_NEW] += count;
      return;
    }

  put_text (page, "<details><summary>", "</summary>\n", title, count);
  put_common (page, pair, count);
  set_in_table (page, FALSE);
  ld_writer_puts (page->writer, "</details>\n");
}

static void
put_rows (Page *page, guint context)
{
  guint n_changes;
  const LdChange *changes = ld_comparison_get_changes (page->comparison, &n_changes);
  guint n_old = ld_text_get_n_lines (page->texts[LD_SIDE_OLD]);
  LdLinePair pair = { { 0, 0 } };

  for (guint i = 0; i <= n_changes && ld_writer_is_open (page->writer); i++)
    {
      guint count = (i < n_changes ? changes[i].old_start : n_old) - pair.line[LD_SIDE_OLD];
      guint head = i > 0 || n_changes == 0 ? MIN (context, count) : 0;
      guint tail = i < n_changes ? MIN (context, count - head) : 0;

      if (count - head - tail >= MIN_FOLD)
        {
          put_common (page, &pair, head);
          put_fold (page, &pair, count - head - tail);
          count = tail;
        }
      put_common (page, &pair, count);

      if (i < n_changes)
        {
          put_change (page, &changes[i], ld_comparison_is_change_ignored (page->comparison, i));
          for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
            pair.line[side] = ld_change_get_end (&changes[i], side);
        }
    }
  set_in_table (page, FALSE);
}

static const char *
describe_verdict (LdVerdict verdict)
{
  switch (verdict)
    {
    case LD_VERDICT_IDENTICAL:
      return _ ("The files are identical");
    case LD_VERDICT_IGNORED:
      return _ ("The files differ only in what is ignored");
    case LD_VERDICT_SAME_TEXT:
      return _ ("The text is the same, but the bytes are not");
    case LD_VERDICT_DIFFERENT:
    default:
      return _ ("The files differ");
    }
}

static void
put_summary (Page *page, LdVerdict verdict)
{
  guint n_changes, n_notices;
  const LdChange *changes = ld_comparison_get_changes (page->comparison, &n_changes);
  const LdNotice *notices = ld_comparison_get_notices (page->comparison, &n_notices);
  guint count = 0, removed = 0, added = 0;

  for (guint i = 0; i < n_changes; i++)
    if (!ld_comparison_is_change_ignored (page->comparison, i))
      {
        count++;
        removed += changes[i].removed;
        added += changes[i].added;
      }

  if (count == 0 || ld_format_is_binary (page->comparison))
    put_text (page, "<h1>", "", "%s", describe_verdict (verdict));
  else
    {
      put_text (page, "<h1>", "", g_dngettext (GETTEXT_PACKAGE, "%u change", "%u changes", count),
                count);
      ld_writer_printf (page->writer,
                        " <span class=\"removed\">−%u</span> <span class=\"added\">+%u</span>",
                        removed, added);
    }
  ld_writer_puts (page->writer, "</h1>\n");

  for (guint i = 0; i < n_notices; i++)
    put_text (page, "<p class=\"notice\">", "</p>\n", "%s", notices[i].message);
}

static void
put_file_title (Page *page, const LdText *text, const char *name)
{
  put_text (page, "<div><h2>", "</h2><p>", "%s", name);
  if (ld_text_is_binary (text))
    put_text (page, "", "", "%s", _ ("Binary"));
  else
    {
      guint n_lines = ld_text_get_n_lines (text);

      put_text (page, "", " · ", g_dngettext (GETTEXT_PACKAGE, "%u line", "%u lines", n_lines),
                n_lines);
      put_text (page, "", ld_text_has_bom (text) ? " BOM" : "", "%s", ld_text_get_encoding (text));
      if (ld_text_get_ending (text) != LD_ENDING_NONE)
        put_text (page, " · ", "", "%s", ld_ending_get_name (ld_text_get_ending (text)));
    }
  ld_writer_puts (page->writer, "</p></div>");
}

static int
compare_new_starts (gconstpointer a, gconstpointer b)
{
  guint first = ((const LdMove *) a)->start[LD_SIDE_NEW];
  guint second = ((const LdMove *) b)->start[LD_SIDE_NEW];

  return (first > second) - (first < second);
}

void
ld_format_html (LdWriter *writer, const LdComparison *comparison, const LdFormatOptions *options)
{
  g_autoptr (GArray) old_moves = ld_moves_find (comparison);
  g_autoptr (GArray) new_moves = g_array_copy (old_moves);
  g_autoptr (GArray) old_spans = g_array_new (FALSE, FALSE, sizeof (LdSpan));
  g_autoptr (GArray) new_spans = g_array_new (FALSE, FALSE, sizeof (LdSpan));
  Page page = {
    .writer = writer,
    .comparison = comparison,
    .texts = { ld_comparison_get_text (comparison, LD_SIDE_OLD),
               ld_comparison_get_text (comparison, LD_SIDE_NEW) },
    .moves = { old_moves, new_moves },
    .spans = { old_spans, new_spans },
  };
  guint gutter = 5; /* the sign, the margins and one digit */

  g_array_sort (new_moves, compare_new_starts);
  for (guint n = MAX (ld_text_get_n_lines (page.texts[0]), ld_text_get_n_lines (page.texts[1]));
       n > 9; n /= 10)
    gutter++;

  ld_writer_puts (writer,
                  "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                  "<meta http-equiv=\"Content-Security-Policy\" "
                  "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
  put_text (&page, "<title>", "</title>\n", "%s → %s", options->names[LD_SIDE_OLD],
            options->names[LD_SIDE_NEW]);
  ld_writer_printf (writer, "<style>\n%stable{--gutter:%uch}\n</style>\n</head>\n<body>\n",
                    style_sheet, gutter);
  put_summary (&page, ld_format_get_verdict (comparison, options));

  ld_writer_puts (writer, "<header>");
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    put_file_title (&page, page.texts[side], options->names[side]);
  ld_writer_puts (writer, "</header>\n<main>\n");
  if (!ld_format_is_binary (comparison))
    put_rows (&page, options->context);
  ld_writer_puts (writer, "</main>\n</body>\n</html>\n");
}
