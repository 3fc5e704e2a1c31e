/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Picks the pairs of lines, in order, whose likeness adds up to the most. The table for that is
 * filled only near its diagonal, so a large change is first cut at lines that share a rare word. */

#include "ld-align.h"

#include "ld-likeness.h"

/* How far from the diagonal a counterpart is looked for. A change that nobody will read through
 * gets a narrower search. */
#define REACH 48
#define HUGE_REACH 4
#define HUGE_CHANGE 20000

/* The most rows of one table, which bounds its memory. */
#define MAX_ROWS 8192

typedef struct
{
  const LdText *texts[2];
  guint reach;
  guint next[2]; /* the first lines that have no row yet */
  GArray *pairs;
} Aligner;

typedef enum
{
  STEP_SKIP_ROW,
  STEP_SKIP_COLUMN,
  STEP_PAIR,
} Step;

/* Lines without a counterpart stand side by side all the same, which keeps the change short. */
static void
fill_up_to (Aligner *self, LdLinePair end)
{
  while (self->next[0] < end.line[0] || self->next[1] < end.line[1])
    {
      LdLinePair pair;

      for (guint side = 0; side < 2; side++)
        pair.line[side] = self->next[side] < end.line[side] ? self->next[side]++ : LD_NO_LINE;
      g_array_append_val (self->pairs, pair);
    }
}

static void
add_pair (Aligner *self, LdLinePair pair)
{
  fill_up_to (self, pair);
  fill_up_to (self, (LdLinePair){ { pair.line[0] + 1, pair.line[1] + 1 } });
}

static guint
get_band_start (guint row, guint n_rows, guint n_columns, guint width)
{
  guint diagonal = (guint64) row * n_columns / n_rows;

  return MIN (diagonal - MIN (diagonal, width / 2), n_columns - width);
}

/* The rows of the table are the lines of the longer side. It is filled from the end, so that the
 * pairs can be read off from the start. */
static void
align_by_table (Aligner *self, LdLinePair start, const guint size[2])
{
  LdSide tall = size[LD_SIDE_OLD] >= size[LD_SIDE_NEW] ? LD_SIDE_OLD : LD_SIDE_NEW;
  guint n_rows = size[tall];
  guint n_columns = size[!tall];
  guint width = MIN (n_columns, 2 * self->reach + 1);
  g_autofree LdSketch *columns = g_new (LdSketch, n_columns);
  g_autofree guint *best = g_new0 (guint, n_columns + 1);
  g_autofree guint8 *steps = g_new (guint8, (gsize) n_rows * width);
  guint filled = n_columns;

  for (guint column = 0; column < n_columns; column++)
    ld_sketch_init (&columns[column], self->texts[!tall], start.line[!tall] + column);

  for (guint row = n_rows; row-- > 0;)
    {
      guint first = get_band_start (row, n_rows, n_columns, width);
      guint diagonal = best[first + width];
      LdSketch sketch;

      for (; filled > first; filled--)
        best[filled - 1] = best[filled];
      ld_sketch_init (&sketch, self->texts[tall], start.line[tall] + row);

      for (guint column = first + width; column-- > first;)
        {
          guint likeness = ld_sketch_compare (&sketch, &columns[column]);
          guint score = MAX (best[column], best[column + 1]);
          Step step = score == best[column] ? STEP_SKIP_ROW : STEP_SKIP_COLUMN;

          if (likeness > 0 && diagonal + likeness >= score)
            {
              score = diagonal + likeness;
              step = STEP_PAIR;
            }
          diagonal = best[column];
          best[column] = score;
          steps[(gsize) row * width + column - first] = step;
        }
    }

  for (guint row = 0, column = 0; row < n_rows && column < n_columns;)
    {
      guint first = get_band_start (row, n_rows, n_columns, width);
      Step step = STEP_SKIP_ROW;

      column = MAX (column, first);
      if (column < first + width)
        step = steps[(gsize) row * width + column - first];
      if (step == STEP_PAIR)
        {
          LdLinePair pair = start;

          pair.line[tall] += row;
          pair.line[!tall] += column;
          add_pair (self, pair);
        }
      row += step != STEP_SKIP_COLUMN;
      column += step != STEP_SKIP_ROW;
    }
}

static void
align_up_to (Aligner *self, LdLinePair end)
{
  LdLinePair start = { { self->next[0], self->next[1] } };

  while (start.line[0] < end.line[0] && start.line[1] < end.line[1])
    {
      guint size[2] = { end.line[0] - start.line[0], end.line[1] - start.line[1] };
      guint n_tables = (MAX (size[0], size[1]) + MAX_ROWS - 1) / MAX_ROWS;

      if (size[0] == 1 && size[1] == 1)
        break;
      for (guint side = 0; side < 2; side++)
        size[side] = (size[side] + n_tables - 1) / n_tables;
      align_by_table (self, start, size);
      for (guint side = 0; side < 2; side++)
        start.line[side] += size[side];
    }
  fill_up_to (self, end);
}

void
ld_align_change (const LdComparison *comparison, const LdChange *change, GArray *pairs)
{
  Aligner self;

  g_return_if_fail (comparison != NULL && change != NULL && pairs != NULL);

  self = (Aligner){
    .texts = { ld_comparison_get_text (comparison, LD_SIDE_OLD),
               ld_comparison_get_text (comparison, LD_SIDE_NEW) },
    .reach = change->removed + change->added > HUGE_CHANGE ? HUGE_REACH : REACH,
    .next = { change->old_start, change->new_start },
    .pairs = pairs,
  };

  if (MIN (change->removed, change->added) > self.reach)
    {
      g_autoptr (GArray) anchors = ld_likeness_find_anchors (self.texts, change);

      for (guint i = 0; i < anchors->len; i++)
        {
          align_up_to (&self, g_array_index (anchors, LdLinePair, i));
          add_pair (&self, g_array_index (anchors, LdLinePair, i));
        }
    }
  align_up_to (&self, (LdLinePair){ { change->old_start + change->removed,
                                      change->new_start + change->added } });
}
