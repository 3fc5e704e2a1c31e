/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-change-spans.h"
#include "ld-format.h"
#include "ld-show.h"

#include <glib/gi18n-lib.h>

#define TAB_WIDTH 8
#define SEPARATOR " │ "
#define SEPARATOR_WIDTH 3

/* Room for a tab, whatever width was asked for. */
#define MIN_TEXT_WIDTH TAB_WIDTH

/* Shown text holds no controls, so these two can carry the marks until it is cut into cells. */
#define MARK "\1"
#define UNMARK "\2"

static const LdStyle cell_style = { { MARK, UNMARK }, { "", "" }, FALSE };

enum
{
  COLUMN_OLD,
  COLUMN_COMMON,
  COLUMN_NEW,
  N_COLUMNS,
};

typedef struct _Table Table;

/* Takes one row; @line holds its number on each side that @column shows. */
typedef void (*RowFunc) (Table *table, int column, const guint line[2]);

struct _Table
{
  LdWriter *writer;
  const LdComparison *comparison;
  const LdFormatOptions *options;
  guint digits[2];
  guint text_width[N_COLUMNS];
  LdChangeSpans *spans;
  LdWriter *shown;  /* the line at hand */
  const char *rest; /* what of it is in no cell yet */
  gboolean in_mark;
  GString *cell;
};

static guint
get_char_width (gunichar c)
{
  if (g_unichar_iszerowidth (c))
    return 0;
  return g_unichar_iswide (c) ? 2 : 1;
}

static guint
get_string_width (const char *p)
{
  guint width = 0;

  for (; *p != '\0'; p = g_utf8_next_char (p))
    width += get_char_width (g_utf8_get_char (p));
  return width;
}

/* Fills the cell with as much of the rest of the line as fits in @room, and returns its width. */
static guint
fill_cell (Table *table, guint room)
{
  GString *cell = table->cell;
  const char *p = table->rest;
  guint width = 0;

  g_string_assign (cell, table->in_mark ? LD_SGR_MARK : "");

  /* Most lines are plain ASCII throughout. */
  while (width < room && g_ascii_isprint (p[width]))
    width++;
  g_string_append_len (cell, p, width);

  for (p += width; *p != '\0'; p = g_utf8_next_char (p))
    {
      guint needed;

      if (*p == MARK[0] || *p == UNMARK[0])
        {
          if (table->options->color)
            {
              table->in_mark = *p == MARK[0];
              g_string_append (cell, table->in_mark ? LD_SGR_MARK : LD_SGR_UNMARK);
            }
          continue;
        }

      needed = *p == '\t' ? TAB_WIDTH - width % TAB_WIDTH : get_char_width (g_utf8_get_char (p));
      if (width > 0 && width + needed > room)
        break;

      if (*p == '\t')
        g_string_append_len (cell, "        ", needed);
      else
        g_string_append_len (cell, p, g_utf8_next_char (p) - p);
      width += needed;
    }
  table->rest = p;
  return width;
}

static gboolean
has_side (int column, LdSide side)
{
  return column != (side == LD_SIDE_OLD ? COLUMN_NEW : COLUMN_OLD);
}

static guint
get_number_width (const Table *table, int column)
{
  guint width = 0;

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    if (has_side (column, side))
      width += table->digits[side] + 1;
  return width;
}

static guint
get_column_width (const Table *table, int column)
{
  return get_number_width (table, column) + table->text_width[column];
}

static void
start_line (Table *table, int column, const guint line[2])
{
  LdSide side = column == COLUMN_NEW ? LD_SIDE_NEW : LD_SIDE_OLD;
  gsize length;
  const char *text =
      ld_text_get_line (ld_comparison_get_text (table->comparison, side), line[side], &length);
  guint n_spans;
  const LdSpan *spans = ld_change_spans_get (table->spans, side, line[side], &n_spans);

  g_string_truncate (ld_writer_get_memory (table->shown), 0);
  ld_show_marked (table->shown, text, length, spans, n_spans, &cell_style);
  table->rest = ld_writer_get_memory (table->shown)->str;
  table->in_mark = FALSE;
}

static void
repeat (Table *table, const char *string, guint count)
{
  while (count-- > 0)
    ld_writer_puts (table->writer, string);
}

/* Ends a cell that holds @width so far. No row ends in padding. */
static void
end_cell (Table *table, int column, guint width, gboolean more_follows)
{
  guint full = get_column_width (table, column);

  if (column == COLUMN_NEW)
    {
      ld_writer_putc (table->writer, '\n');
      return;
    }
  repeat (table, " ", full - MIN (width, full));
  ld_writer_puts (table->writer, column == COLUMN_COMMON && !more_follows ? " │" : SEPARATOR);
}

static void
measure_row (Table *table, int column, const guint line[2])
{
  guint width;

  if (line == NULL || table->text_width[column] >= table->options->width)
    return;
  start_line (table, column, line);
  width = fill_cell (table, table->options->width);
  table->text_width[column] = MAX (table->text_width[column], width);
}

/* Writes table->cell, of @width, after the numbers of @line or as much space. */
static void
put_cell_row (Table *table, int column, const guint line[2], guint width)
{
  gboolean color = table->options->color && column != COLUMN_COMMON;

  for (int i = 0; i < column; i++)
    end_cell (table, i, 0, column == COLUMN_NEW);

  if (color)
    ld_writer_puts (table->writer, LD_SGR_SIDE (column == COLUMN_OLD ? LD_SIDE_OLD : LD_SIDE_NEW));
  if (line == NULL)
    repeat (table, " ", get_number_width (table, column));
  else
    for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
      if (has_side (column, side))
        ld_writer_printf (table->writer, "%*u ", (int) table->digits[side], line[side] + 1);
  ld_writer_put (table->writer, table->cell->str, table->cell->len);
  if (color)
    ld_writer_puts (table->writer, LD_SGR_RESET);

  end_cell (table, column, get_number_width (table, column) + width, FALSE);
  for (int i = column + 1; i < N_COLUMNS; i++)
    end_cell (table, i, 0, FALSE);
}

static void
put_row (Table *table, int column, const guint line[2])
{
  if (line == NULL)
    {
      g_string_assign (table->cell, "…");
      put_cell_row (table, column, NULL, 1);
      return;
    }

  start_line (table, column, line);
  do
    {
      put_cell_row (table, column, line, fill_cell (table, table->text_width[column]));
      line = NULL;
    }
  while (*table->rest != '\0' && ld_writer_is_open (table->writer));
}

/* A row without lines stands for the common ones that were left out. */
static void
walk_rows (Table *table, RowFunc take)
{
  guint n_changes;
  const LdChange *changes = ld_comparison_get_changes (table->comparison, &n_changes);
  guint n_old = ld_text_get_n_lines (ld_comparison_get_text (table->comparison, LD_SIDE_OLD));
  guint line[2] = { 0, 0 };

  for (guint i = 0; i <= n_changes && ld_writer_is_open (table->writer); i++)
    {
      guint n_common = (i < n_changes ? changes[i].old_start : n_old) - line[LD_SIDE_OLD];
      gboolean all = table->options->context == LD_CONTEXT_ALL;
      guint head = i > 0 || all ? table->options->context : 0;
      guint tail = i < n_changes ? table->options->context : 0;

      for (guint k = 0; k < n_common; k++, line[LD_SIDE_OLD]++, line[LD_SIDE_NEW]++)
        if (k < head || n_common - k <= tail)
          take (table, COLUMN_COMMON, line);
        else if (k == head)
          take (table, COLUMN_COMMON, NULL);

      if (i == n_changes)
        break;

      ld_change_spans_find (table->spans, table->comparison, &changes[i]);
      for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
        for (; line[side] < ld_change_get_end (&changes[i], side); line[side]++)
          if (!ld_comparison_is_change_ignored (table->comparison, i))
            take (table, side == LD_SIDE_OLD ? COLUMN_OLD : COLUMN_NEW, line);
    }
}

/* Narrows the widest column until all fit, so that what one does not need goes to the others. */
static void
fit_columns (Table *table)
{
  guint total = 2 * SEPARATOR_WIDTH;

  for (int i = 0; i < N_COLUMNS; i++)
    total += get_column_width (table, i);

  for (; total > table->options->width; total--)
    {
      guint *widest = &table->text_width[0];

      for (int i = 1; i < N_COLUMNS; i++)
        if (table->text_width[i] > *widest)
          widest = &table->text_width[i];
      if (*widest <= MIN_TEXT_WIDTH)
        break;
      (*widest)--;
    }
}

void
ld_format_columns (LdWriter *writer, const LdComparison *comparison, const LdFormatOptions *options)
{
  const char *titles[] = { C_ ("column", "Old"), C_ ("column", "Common"), C_ ("column", "New") };
  g_autoptr (GString) cell = g_string_new (NULL);
  g_autoptr (LdChangeSpans) spans = ld_change_spans_new ();
  g_autoptr (LdWriter) shown = ld_writer_new_for_memory (NULL);
  Table table = {
    .writer = writer,
    .comparison = comparison,
    .options = options,
    .digits = { 1, 1 },
    .spans = spans,
    .shown = shown,
    .cell = cell,
  };

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    for (guint n = ld_text_get_n_lines (ld_comparison_get_text (comparison, side)); n > 9; n /= 10)
      table.digits[side]++;
  for (int i = 0; i < N_COLUMNS; i++)
    table.text_width[i] = get_string_width (titles[i]);
  walk_rows (&table, measure_row);
  fit_columns (&table);

  for (int i = 0; i < N_COLUMNS; i++)
    {
      ld_writer_puts (writer, titles[i]);
      end_cell (&table, i, get_string_width (titles[i]), TRUE);
    }
  for (int i = 0; i < N_COLUMNS; i++)
    {
      repeat (&table, "─", get_column_width (&table, i));
      ld_writer_puts (writer, i < COLUMN_NEW ? "─┼─" : "\n");
    }
  walk_rows (&table, put_row);
}
