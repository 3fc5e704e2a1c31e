/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Each removed line looks up the added lines that equal it, and grows the best of those matches in
 * both directions. */

#include "ld-moves.h"

/* A line that was added in more places than this is tried only in the first ones. A rarer line of
 * its block still finds the right place. */
#define MAX_TRIES 16

/* Short runs of common lines are equal by chance. A run counts as moved if it has a line that each
 * text has just once and is two lines or LONE_LETTERS long, or else if it reaches both COMMON_. */
#define LONE_LETTERS 16
#define COMMON_LINES 3
#define COMMON_LETTERS 60

typedef struct
{
  const LdText *old_text;
  const LdIds *ids;
  guint8 *counts;  /* by id: its lines in the old text, plus 4 for each in the new, up to 2 each */
  guint8 *is_free; /* by new line: added, and in no move yet */
  guint32 *heads;  /* by id: 1 + the first added line that has it, or 0 */
  guint32 *links;  /* by new line: the same for the next one */
} Finder;

#define ONCE_IN_EACH (1 + 4)

static void
index_lines (Finder *self, const LdComparison *comparison)
{
  guint n_changes;
  const LdChange *changes = ld_comparison_get_changes (comparison, &n_changes);

  for (guint i = 0; i < self->ids->n_old; i++)
    if (!(self->counts[self->ids->old_ids[i]] & 2))
      self->counts[self->ids->old_ids[i]] += 1;
  for (guint i = 0; i < self->ids->n_new; i++)
    if (!(self->counts[self->ids->new_ids[i]] & 8))
      self->counts[self->ids->new_ids[i]] += 4;

  for (guint i = n_changes; i-- > 0;)
    {
      if (ld_comparison_is_change_ignored (comparison, i))
        continue;
      for (guint line = changes[i].new_start + changes[i].added; line-- > changes[i].new_start;)
        {
          guint32 id = self->ids->new_ids[line];

          self->is_free[line] = TRUE;
          if ((self->counts[id] & 3) == 0)
            continue;
          self->links[line] = self->heads[id];
          self->heads[id] = 1 + line;
        }
    }
}

/* Counts letters and digits, up to COMMON_LETTERS. Any character past ASCII is taken for one. */
static guint
count_letters (const LdText *text, guint line)
{
  gsize length;
  const char *bytes = ld_text_get_line (text, line, &length);
  guint count = 0;

  for (gsize i = 0; i < length && count < COMMON_LETTERS; i++)
    count += g_ascii_isalnum (bytes[i]) || (guchar) bytes[i] >= 0xc0;
  return count;
}

static gboolean
is_telling (const Finder *self, const LdMove *move)
{
  gboolean has_unique = FALSE;
  guint total = 0;

  for (guint i = 0; i < move->n_lines; i++)
    {
      guint line = move->start[LD_SIDE_OLD] + i;
      guint letters = count_letters (self->old_text, line);

      total += letters;
      has_unique |= letters > 0 && self->counts[self->ids->old_ids[line]] == ONCE_IN_EACH;
      if (has_unique ? move->n_lines > 1 || total >= LONE_LETTERS
                     : move->n_lines >= COMMON_LINES && total >= COMMON_LETTERS)
        return TRUE;
    }
  return FALSE;
}

static gboolean
can_pair (const Finder *self, guint old_line, guint new_line)
{
  return new_line < self->ids->n_new && self->is_free[new_line] &&
         self->ids->old_ids[old_line] == self->ids->new_ids[new_line];
}

/* Returns the longest run through old line @line of @change that starts no earlier than @first. */
static LdMove
find_longest (Finder *self, const LdChange *change, guint first, guint line)
{
  guint32 *link = &self->heads[self->ids->old_ids[line]];
  guint end = change->old_start + change->removed;
  LdMove best = { 0 };

  for (guint tries = 0; *link != 0 && tries < MAX_TRIES;)
    {
      guint other = *link - 1;
      guint above = 0;
      guint below = 1;

      if (!self->is_free[other])
        {
          *link = self->links[other];
          continue;
        }
      link = &self->links[other];
      tries++;
      if (other >= change->new_start && other < change->new_start + change->added)
        continue;

      while (line - above > first && can_pair (self, line - above - 1, other - above - 1))
        above++;
      while (line + below < end && can_pair (self, line + below, other + below))
        below++;
      if (above + below > best.n_lines)
        best = (LdMove){ { line - above, other - above }, above + below };
    }
  return best;
}

static void
find_in_change (Finder *self, const LdChange *change, GArray *moves)
{
  guint first = change->old_start;

  for (guint line = first; line < change->old_start + change->removed; line++)
    {
      LdMove move;

      if (self->heads[self->ids->old_ids[line]] == 0 || count_letters (self->old_text, line) == 0)
        continue;
      move = find_longest (self, change, first, line);
      if (!is_telling (self, &move))
        continue;

      g_array_append_val (moves, move);
      for (guint i = 0; i < move.n_lines; i++)
        self->is_free[move.start[LD_SIDE_NEW] + i] = FALSE;
      first = move.start[LD_SIDE_OLD] + move.n_lines;
      line = first - 1;
    }
}

GArray *
ld_moves_find (const LdComparison *comparison)
{
  const LdChange *changes;
  guint n_changes;
  GArray *moves;
  Finder self;

  g_return_val_if_fail (comparison != NULL, NULL);

  moves = g_array_new (FALSE, FALSE, sizeof (LdMove));
  changes = ld_comparison_get_changes (comparison, &n_changes);
  if (n_changes < 2)
    return moves;

  self.old_text = ld_comparison_get_text (comparison, LD_SIDE_OLD);
  self.ids = ld_comparison_get_ids (comparison);
  self.counts = g_new0 (guint8, self.ids->n_ids);
  self.is_free = g_new0 (guint8, self.ids->n_new);
  self.heads = g_new0 (guint32, self.ids->n_ids);
  self.links = g_new (guint32, self.ids->n_new);
  index_lines (&self, comparison);

  for (guint i = 0; i < n_changes; i++)
    if (!ld_comparison_is_change_ignored (comparison, i))
      find_in_change (&self, &changes[i], moves);

  g_free (self.counts);
  g_free (self.is_free);
  g_free (self.heads);
  g_free (self.links);
  return moves;
}
