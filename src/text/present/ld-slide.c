/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A block cuts its text twice, above its first line and below its last. Each place gets a cost from
 * the lines around the two cuts, and the cheapest wins. docs/readability.md says how the costs were
 * fitted and how well they do. */

#include "ld-slide.h"

#include "ld-blocks.h"
#include "ld-shape.h"

/* Of more places only the last ones are weighed: so long a stretch repeats itself. */
#define MAX_PLACES 100

/* How many blank lines are looked past. */
#define MAX_BLANKS 20

/* For each cut. */
#define COST_AT_BLANK (-19)
#define COST_ABOVE_BLANK 23
#define COST_AT_TOP (-10)
#define COST_AT_BOTTOM (-21)
#define COST_ABOVE_CLOSER 13
#define COST_BELOW_CLOSER (-3)
#define COST_ABOVE_CONTINUATION 13
#define COST_BELOW_LEADER 16
#define COST_BELOW_OPENER 18

/* For each place, against the block's other places. */
#define COST_MORE_INDENTED 33
#define COST_MORE_NESTED 36
#define COST_LAST (-16)

typedef struct
{
  int cost;
  int indent;  /* of the first text below each cut, added up */
  int nesting; /* at the upper cut, counted from the first place */
} Place;

/* Returns the first line with text from @line on, going by @step, or else a blank. */
static LdShape
find_text (const LdText *text, guint line, int step, guint *n_blanks)
{
  guint n_lines = ld_text_get_n_lines (text);

  for (*n_blanks = 0; line < n_lines && *n_blanks < MAX_BLANKS; line += step, ++*n_blanks)
    {
      LdShape shape = ld_shape_of_line (text, line);

      if (!shape.is_blank)
        return shape;
    }
  return (LdShape){ .is_blank = TRUE };
}

/* Adds the cut above @line to @place, and returns that line's nesting. */
static int
add_cut (Place *place, const LdText *text, guint line)
{
  guint blanks_above, blanks_below;
  LdShape above = find_text (text, line - 1, -1, &blanks_above);
  LdShape below = find_text (text, line, 1, &blanks_below);

  place->indent += below.indent;
  place->cost += blanks_above + blanks_below > 0 ? COST_AT_BLANK : above.leads * COST_BELOW_LEADER;
  place->cost += (blanks_below > 0) * COST_ABOVE_BLANK;
  place->cost += (line == 0) * COST_AT_TOP + (line == ld_text_get_n_lines (text)) * COST_AT_BOTTOM;
  place->cost += above.opens * COST_BELOW_OPENER + above.closes * COST_BELOW_CLOSER;
  place->cost += below.closes * COST_ABOVE_CLOSER + below.continues * COST_ABOVE_CONTINUATION;
  return blanks_below > 0 ? 0 : below.nesting;
}

static guint
place_lines (LdSide side, guint first, guint last, guint length, gpointer data)
{
  const LdText *text = ((const LdText **) data)[side];
  guint n_places = MIN (last - first + 1, MAX_PLACES);
  Place places[MAX_PLACES];
  Place least = { G_MAXINT, G_MAXINT, G_MAXINT };
  guint best = last;
  int nesting = 0;

  first = last + 1 - n_places;
  for (guint i = 0; i < n_places; i++)
    {
      places[i] = (Place){ .cost = first + i == last ? COST_LAST : 0, .nesting = nesting };
      nesting += add_cut (&places[i], text, first + i);
      add_cut (&places[i], text, first + i + length);
      least.indent = MIN (least.indent, places[i].indent);
      least.nesting = MIN (least.nesting, places[i].nesting);
    }

  for (guint i = 0; i < n_places; i++)
    {
      int cost = places[i].cost + (places[i].indent > least.indent) * COST_MORE_INDENTED +
                 (places[i].nesting > least.nesting) * COST_MORE_NESTED;

      if (cost <= least.cost)
        {
          least.cost = cost;
          best = first + i;
        }
    }
  return best;
}

void
ld_slide_marks (LdMarks *marks, const LdIds *ids, const LdText *old_text, const LdText *new_text)
{
  const LdText *texts[] = { old_text, new_text };

  ld_blocks_slide (marks, ids, place_lines, texts);
}
