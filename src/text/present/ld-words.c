/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-words.h"

#include "ld-token-match.h"

#include <string.h>

/* A long line is taken this many bytes at a time, and what is equal in between is skipped without
 * being cut into tokens. After the last window, the rest is one mark. */
#define WINDOW (512 * 1024)
#define MAX_WINDOWS 12

/* A long insertion uses up the budget without being a hard case, so this many more windows are
 * tried on a small one. */
#define SPARE_WINDOWS 2
#define SPARE_BUDGET (LD_TOKEN_MATCH_BUDGET / 8)

/* Equal bytes left beside a difference, so that its word is whole and can slide. */
#define MARGIN 512

/* How far to look for the end of an insertion that is longer than a window. */
#define MAX_JUMP (16 * 1024 * 1024)

/* So many kept tokens in a row show that the sides of a window are in step there. */
#define IN_STEP 32

/* In tokens. A longer stretch between two changes always stays unmarked. */
#define LONGEST_ISLAND 6

/* Lines that share less than one part in this many are different lines, not edited ones. */
#define UNRELATED 5

typedef struct
{
  LdTokens sides[2];
  LdSpan rest[2];
  GArray *spans[2];
  guint n_earlier[2]; /* the caller's spans, which belong to other lines */
  gint64 budget;
} Marker;

/* Tokens [first, end) of each side. */
typedef struct
{
  guint first[2];
  guint end[2];
} Edit;

static guint
get_length (LdSpan span)
{
  return span.end - span.start;
}

static void
append_span (Marker *self, LdSide side, LdSpan span)
{
  GArray *spans = self->spans[side];
  LdSpan *last = NULL;

  if (span.start >= span.end)
    return;

  span = ld_graphemes_widen (&self->sides[side].graphemes, span);
  if (spans->len > self->n_earlier[side])
    last = &g_array_index (spans, LdSpan, spans->len - 1);
  if (last != NULL && span.start <= last->end)
    last->end = MAX (last->end, span.end);
  else
    g_array_append_val (spans, span);
}

static void
mark_span (Marker *self, LdSide side, LdSpan span)
{
  const GArray *ignored = self->sides[side].ignored;

  for (guint i = ld_tokens_find_ignored (&self->sides[side], span.start);
       i < ignored->len && g_array_index (ignored, LdSpan, i).start < span.end; i++)
    {
      append_span (self, side, (LdSpan){ span.start, g_array_index (ignored, LdSpan, i).start });
      span.start = g_array_index (ignored, LdSpan, i).end;
    }
  append_span (self, side, span);
}

static LdSpan
get_span (const LdTokens *side, guint first, guint end)
{
  if (first == end)
    return (LdSpan){ 0, 0 };
  return (LdSpan){ side->tokens[first].span.start, side->tokens[end - 1].span.end };
}

static gboolean
is_one_space (const Marker *self, const Edit *edit, LdSide side)
{
  return edit->end[side] == edit->first[side] + 1 &&
         self->sides[side].tokens[edit->first[side]].kind == LD_TOKEN_SPACE;
}

static void
mark_edit (Marker *self, const Edit *edit)
{
  LdSpan spans[2];

  for (guint side = 0; side < 2; side++)
    spans[side] = get_span (&self->sides[side], edit->first[side], edit->end[side]);

  /* Of a deeper indentation only the new part is marked. */
  if (is_one_space (self, edit, 0) && is_one_space (self, edit, 1))
    while (get_length (spans[0]) > 0 && get_length (spans[1]) > 0 &&
           self->sides[0].graphemes.line[spans[0].start] ==
               self->sides[1].graphemes.line[spans[1].start])
      spans[0].start++, spans[1].start++;

  for (guint side = 0; side < 2; side++)
    mark_span (self, side, spans[side]);
}

/* Ignored text or space can cut the same letters into different words. */
static gboolean
is_ignored (const Marker *self, const Edit *edit)
{
  g_autoptr (GString) old_key = NULL;
  g_autoptr (GString) new_key = NULL;

  if (self->sides[0].flags == 0 && self->sides[0].ignored->len + self->sides[1].ignored->len == 0)
    return FALSE;

  old_key = g_string_new (NULL);
  new_key = g_string_new (NULL);
  ld_tokens_append_key (&self->sides[0], edit->first[0], edit->end[0], old_key);
  ld_tokens_append_key (&self->sides[1], edit->first[1], edit->end[1], new_key);
  return g_string_equal (old_key, new_key);
}

/* The bytes of tokens [@first, @end) that are no white space. */
static guint
count_ink (const LdTokens *side, guint first, guint end)
{
  guint ink = 0;

  for (guint i = first; i < end; i++)
    if (side->tokens[i].kind != LD_TOKEN_SPACE)
      ink += get_length (side->tokens[i].span);
  return ink;
}

static guint
get_edit_size (const Marker *self, const Edit *edit)
{
  guint old_size = get_length (get_span (&self->sides[0], edit->first[0], edit->end[0]));
  guint new_size = get_length (get_span (&self->sides[1], edit->first[1], edit->end[1]));

  return MAX (old_size, new_size);
}

/* Whether what is kept between two edits is too slight to be more than chance. */
static gboolean
is_confetti (const Marker *self, const Edit *before, const Edit *after)
{
  guint first = before->end[0];
  guint end = after->first[0];
  guint smaller = MIN (get_edit_size (self, before), get_edit_size (self, after));
  gboolean has_word = FALSE;
  guint ink;

  if (end - first > LONGEST_ISLAND)
    return FALSE;

  ink = count_ink (&self->sides[0], first, end);
  for (guint i = first; i < end; i++)
    has_word |= self->sides[0].tokens[i].kind == LD_TOKEN_WORD;

  /* Brackets or spaces put around something leave that thing as it was. */
  for (guint side = 0; side < 2; side++)
    if (ink > 0 && before->first[side] == before->end[side] &&
        after->first[side] == after->end[side])
      return FALSE;
  return has_word ? ink <= 3 && 3 * ink <= smaller : ink <= smaller;
}

static GArray *
collect_edits (const Marker *self, const GArray *changes)
{
  GArray *edits = g_array_new (FALSE, FALSE, sizeof (Edit));

  for (guint i = 0; i < changes->len; i++)
    {
      const LdChange *change = &g_array_index (changes, LdChange, i);
      Edit edit = { { change->old_start, change->new_start },
                    { change->old_start + change->removed, change->new_start + change->added } };

      if (is_ignored (self, &edit))
        continue;
      while (edits->len > 0)
        {
          const Edit *before = &g_array_index (edits, Edit, edits->len - 1);

          if (!is_confetti (self, before, &edit))
            break;
          memcpy (edit.first, before->first, sizeof edit.first);
          g_array_set_size (edits, edits->len - 1);
        }
      g_array_append_val (edits, edit);
    }
  return edits;
}

static void
join_if_unrelated (const Marker *self, GArray *edits)
{
  guint old_ink = count_ink (&self->sides[0], 0, self->sides[0].n_tokens);
  guint new_ink = count_ink (&self->sides[1], 0, self->sides[1].n_tokens);
  Edit *all = (Edit *) edits->data;
  guint kept = old_ink;

  for (guint i = 0; i < edits->len; i++)
    kept -= count_ink (&self->sides[0], all[i].first[0], all[i].end[0]);

  if (edits->len > 1 && kept * UNRELATED < MIN (old_ink, new_ink))
    {
      memcpy (all[0].end, all[edits->len - 1].end, sizeof all[0].end);
      g_array_set_size (edits, 1);
    }
}

/* Drops the changes after the last place where the sides are in step, since the window's edge may
 * have caused them, and moves the start of the rest to there. */
static gboolean
cut_where_in_step (Marker *self, GArray *changes)
{
  guint end[2] = { self->sides[0].n_tokens, self->sides[1].n_tokens };

  for (; changes->len > 0; g_array_set_size (changes, changes->len - 1))
    {
      const LdChange *last = &g_array_index (changes, LdChange, changes->len - 1);

      if (end[0] - last->old_start - last->removed >= IN_STEP)
        break;
      end[0] = last->old_start;
      end[1] = last->new_start;
    }

  /* Every window starts with its margin, so that much is no progress. */
  if (end[0] < IN_STEP || (changes->len == 0 && self->sides[0].tokens[end[0] - 1].span.start <
                                                    self->rest[0].start + 2 * MARGIN))
    return FALSE;
  for (guint side = 0; side < 2; side++)
    self->rest[side].start = self->sides[side].tokens[end[side] - 1].span.start;
  return TRUE;
}

/* Looks for a sample of one side's rest far into the other's, and marks what precedes the equal
 * stretch around it. */
static gboolean
jump (Marker *self, LdSide side)
{
  const char *lines[2] = { self->sides[0].graphemes.line, self->sides[1].graphemes.line };
  const char *found;
  guint at[2];

  if (get_length (self->rest[side]) < 4 * MARGIN)
    return FALSE;

  at[side] = self->rest[side].start + 3 * MARGIN;
  found = memmem (lines[!side] + self->rest[!side].start,
                  MIN (get_length (self->rest[!side]), MAX_JUMP), lines[side] + at[side], MARGIN);
  if (found == NULL)
    return FALSE;

  at[!side] = found - lines[!side];
  while (at[0] > self->rest[0].start && at[1] > self->rest[1].start &&
         lines[0][at[0] - 1] == lines[1][at[1] - 1])
    at[0]--, at[1]--;
  while (self->rest[0].start < at[0] && self->rest[1].start < at[1] &&
         lines[0][self->rest[0].start] == lines[1][self->rest[1].start])
    self->rest[0].start++, self->rest[1].start++;

  for (guint i = 0; i < 2; i++)
    {
      LdSpan skipped = { self->rest[i].start, at[i] };

      mark_span (self, i, skipped);
      self->rest[i].start = ld_graphemes_widen (&self->sides[i].graphemes, skipped).end;
      self->rest[i].end = MAX (self->rest[i].start, self->rest[i].end);
    }
  return TRUE;
}

/* Returns whether another window may follow. */
static gboolean
mark_window (Marker *self)
{
  gboolean is_last = MAX (get_length (self->rest[0]), get_length (self->rest[1])) <= WINDOW;
  g_auto (LdMarks) marks = { 0 };
  g_autoptr (GArray) changes = NULL;
  g_autoptr (GArray) edits = NULL;

  for (guint side = 0; side < 2; side++)
    {
      LdSpan window = self->rest[side];

      window.end = window.start + MIN (get_length (window), WINDOW);
      ld_tokens_read (&self->sides[side], window);
    }
  ld_token_match (self->sides, &marks, &self->budget);
  changes = ld_marks_to_changes (&marks);

  if (is_last)
    for (guint side = 0; side < 2; side++)
      self->rest[side].start = self->rest[side].end;
  else if (!cut_where_in_step (self, changes))
    return jump (self, LD_SIDE_OLD) || jump (self, LD_SIDE_NEW);

  edits = collect_edits (self, changes);
  join_if_unrelated (self, edits);
  for (guint i = 0; i < edits->len; i++)
    mark_edit (self, &g_array_index (edits, Edit, i));
  return !is_last;
}

/* Counts the equal bytes at the start of the rest, or at its end, MARGIN at a time, and leaves out
 * the last MARGIN of them. */
static guint
count_skippable (const Marker *self, gboolean at_end)
{
  guint limit = MIN (get_length (self->rest[0]), get_length (self->rest[1]));
  guint count = 0;

  for (; count + MARGIN <= limit; count += MARGIN)
    {
      const char *bytes[2];

      for (guint side = 0; side < 2; side++)
        bytes[side] =
            self->sides[side].graphemes.line +
            (at_end ? self->rest[side].end - count - MARGIN : self->rest[side].start + count);
      if (memcmp (bytes[0], bytes[1], MARGIN) != 0)
        break;
    }
  return count - MIN (count, MARGIN);
}

static void
skip_equal (Marker *self, gboolean at_end)
{
  guint count = count_skippable (self, at_end);

  for (guint side = 0; side < 2 && count > 0; side++)
    {
      LdSpan rest = self->rest[side];

      if (at_end)
        rest.end -= count;
      else
        rest.start += count;
      self->rest[side] = ld_graphemes_widen (&self->sides[side].graphemes, rest);
    }
}

static void
mark_windows (Marker *self)
{
  guint n_spare = SPARE_WINDOWS;

  skip_equal (self, FALSE);
  skip_equal (self, TRUE);
  for (guint i = 0; i < MAX_WINDOWS && mark_window (self); i++)
    {
      skip_equal (self, FALSE);
      if (self->budget > 0)
        continue;
      if (n_spare-- == 0)
        break;
      self->budget = SPARE_BUDGET;
    }
}

void
ld_words_mark (const LdComparison *comparison,
               LdLinePair pair,
               GArray *old_spans,
               GArray *new_spans)
{
  Marker self = { .spans = { old_spans, new_spans }, .budget = LD_TOKEN_MATCH_BUDGET };

  g_return_if_fail (comparison != NULL && old_spans != NULL && new_spans != NULL);

  if (pair.line[LD_SIDE_OLD] == LD_NO_LINE || pair.line[LD_SIDE_NEW] == LD_NO_LINE)
    return;

  for (guint side = 0; side < 2; side++)
    {
      gsize length;
      const char *line =
          ld_text_get_line (ld_comparison_get_text (comparison, side), pair.line[side], &length);

      ld_tokens_init (&self.sides[side], line, length, ld_comparison_get_rules (comparison));
      self.rest[side] = (LdSpan){ 0, length };
      self.n_earlier[side] = self.spans[side]->len;
    }

  mark_windows (&self);

  for (guint side = 0; side < 2; side++)
    {
      mark_span (&self, side, self.rest[side]);
      ld_tokens_clear (&self.sides[side]);
    }
}
