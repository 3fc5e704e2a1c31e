/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-format.h"

#include <glib/gi18n-lib.h>

#define TAB_WIDTH 8
#define SEPARATOR " │ "
#define SEPARATOR_WIDTH 3

/* Room for the widest escape, whatever width was asked for. */
#define MIN_TEXT_WIDTH 8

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

/* Fills @cell with as much of the text at *@p as fits in @room, and returns its width. */
static guint
fill_cell (GString *cell, const char **p, const char *end, guint room)
{
  guint width = 0;

  /* Most lines are plain ASCII throughout. */
  while (width < room && *p + width < end && g_ascii_isprint ((*p)[width]))
    width++;
  g_string_truncate (cell, 0);
  g_string_append_len (cell, *p, width);
  *p += width;

  while (*p < end)
    {
      char form[LD_CHAR_FORM_SIZE];
      gunichar c;
      gsize size = ld_char_next (*p, end, &c);
      gboolean escaped = ld_char_get_escape (c, form);
      guint needed = escaped ? get_string_width (form) : get_char_width (c);

      if (c == '\t')
        needed = TAB_WIDTH - width % TAB_WIDTH;
      if (width > 0 && width + needed > room)
        break;

      if (c == '\t')
        g_string_append_len (cell, "        ", needed);
      else if (escaped)
        g_string_append (cell, form);
      else
        g_string_append_len (cell, *p, size);
      width += needed;
      *p += size;
    }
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

static const char *
get_row_text (const Table *table, int column, const guint line[2], const char **end)
{
  LdSide side = column == COLUMN_NEW ? LD_SIDE_NEW : LD_SIDE_OLD;
  gsize length;
  const char *text =
      ld_text_get_line (ld_comparison_get_text (table->comparison, side), line[side], &length);

  *end = text + length;
  return text;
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
  const char *end;
  const char *p;
  guint width;

  if (line == NULL || table->text_width[column] >= table->options->width)
    return;
  p = get_row_text (table, column, line, &end);
  width = fill_cell (table->cell, &p, end, table->options->width);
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
  const char *end;
  const char *p;

  if (line == NULL)
    {
      g_string_assign (table->cell, "…");
      put_cell_row (table, column, NULL, 1);
      return;
    }

  p = get_row_text (table, column, line, &end);
  do
    {
      put_cell_row (table, column, line,
                    fill_cell (table->cell, &p, end, table->text_width[column]));
      line = NULL;
    }
  while (p < end && ld_writer_is_open (table->writer));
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

      for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW && i < n_changes; side++)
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
  const char *titles[] = { C_("column", "Old"), C_("column", "Common"), C_("column", "New") };
  g_autoptr (GString) cell = g_string_new (NULL);
  Table table = { writer, comparison, options, { 1, 1 }, { 0 }, cell };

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
