/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A short stretch is matched by a table. A long one is first cut at phrases that each side has just
 * once, and where there are none, it is walked through with one table after another. */

#include "ld-token-match.h"

#include "ld-blocks.h"

#include <string.h>

/* The side of the largest square table. */
#define TABLE_SIDE 128

/* In the units of get_weight(). Two changes with only a space between them cost more than one. */
#define CHANGE_COST 3

/* What finding phrases takes off the budget for each token; a cell of a table takes 1. */
#define PHRASE_WORK 6

/* A longer stretch has only some of its phrases indexed, chosen by their hash. */
#define INDEXED_PHRASES 32768

#define MANY G_MAXUINT32

/* Tokens in a phrase, by depth: long phrases are surer, short ones survive dense changes. */
static const guint phrase_lengths[] = { 24, 8, 4, 1 };

typedef struct
{
  guint start[2];
  guint end[2];
} Box;

typedef struct
{
  const LdTokens *sides;
  guint8 *kept[2];
  gint64 budget;
} Matcher;

typedef struct
{
  guint32 hash;
  guint32 place[2]; /* 1 + its first token, 0 for none, or MANY */
} Phrase;

typedef struct
{
  guint at[2];
  guint previous; /* 1 + the index of the anchor before it in its chain, or 0 */
} Anchor;

/* The bits of a cell: what is best there after a kept pair, and inside a change. */
enum
{
  KEEP_AFTER_KEPT = 1,
  KEEP_IN_CHANGE = 2,
  SKIP_OLD = 4,
};

static int
get_weight (const LdToken *token)
{
  if (token->kind == LD_TOKEN_WORD)
    return 5 + MIN (token->span.end - token->span.start, 12);
  return token->kind == LD_TOKEN_SPACE ? 1 : 4;
}

static guint
get_size (const Box *box, guint side)
{
  return box->end[side] - box->start[side];
}

static gboolean
keep_if_equal (Matcher *self, guint x, guint y)
{
  if (self->sides[0].ids[x] != self->sides[1].ids[y])
    return FALSE;
  self->kept[0][x] = self->kept[1][y] = 1;
  return TRUE;
}

/* Keeps the equal tokens at both ends. Returns whether both sides have any left. */
static gboolean
trim (Matcher *self, Box *box)
{
  while (get_size (box, 0) > 0 && get_size (box, 1) > 0)
    if (keep_if_equal (self, box->start[0], box->start[1]))
      box->start[0]++, box->start[1]++;
    else if (keep_if_equal (self, box->end[0] - 1, box->end[1] - 1))
      box->end[0]--, box->end[1]--;
    else
      return TRUE;
  return FALSE;
}

static guint8 *
fill_table (const Matcher *self, const Box *box, guint n_rows, guint n_columns)
{
  const guint32 *new_ids = self->sides[1].ids + box->start[1];
  guint8 *cells = g_new (guint8, n_rows * n_columns);
  g_autofree int *in_change = g_new0 (int, n_columns + 1);
  g_autofree int *after_kept = g_new (int, n_columns + 1);

  for (guint y = 0; y < n_columns; y++)
    after_kept[y] = -CHANGE_COST;
  after_kept[n_columns] = 0;

  for (guint x = n_rows; x-- > 0;)
    {
      guint32 id = self->sides[0].ids[box->start[0] + x];
      int weight = get_weight (&self->sides[0].tokens[box->start[0] + x]);
      int diagonal = after_kept[n_columns];

      after_kept[n_columns] = -CHANGE_COST;
      for (guint y = n_columns; y-- > 0;)
        {
          int skip = MAX (in_change[y], in_change[y + 1]);
          int keep = id == new_ids[y] ? diagonal + weight : G_MININT;

          cells[x * n_columns + y] = (keep >= skip - CHANGE_COST ? KEEP_AFTER_KEPT : 0) |
                                     (keep >= skip ? KEEP_IN_CHANGE : 0) |
                                     (skip == in_change[y] ? SKIP_OLD : 0);
          diagonal = after_kept[y];
          after_kept[y] = MAX (keep, skip - CHANGE_COST);
          in_change[y] = MAX (keep, skip);
        }
    }
  return cells;
}

/* Matches the start of @box, or all of it if it fits a table, and shrinks it past that. */
static void
match_by_table (Matcher *self, Box *box)
{
  gboolean whole = (guint64) get_size (box, 0) * get_size (box, 1) <= TABLE_SIDE * TABLE_SIDE;
  guint n_rows = whole ? get_size (box, 0) : MIN (get_size (box, 0), TABLE_SIDE);
  guint n_columns = whole ? get_size (box, 1) : MIN (get_size (box, 1), TABLE_SIDE);
  g_autofree guint8 *cells = fill_table (self, box, n_rows, n_columns);
  guint8 keep = KEEP_AFTER_KEPT;
  guint done[2] = { 0, 0 };

  self->budget -= n_rows * n_columns;
  for (guint x = 0, y = 0; x < n_rows && y < n_columns;)
    {
      guint8 cell = cells[x * n_columns + y];

      if (cell & keep)
        {
          keep_if_equal (self, box->start[0] + x, box->start[1] + y);
          keep = KEEP_AFTER_KEPT;
          done[0] = ++x;
          done[1] = ++y;

          /* The far half of a partial table is skewed by its edge. */
          if (!whole && MAX (x, y) >= TABLE_SIDE / 2)
            break;
        }
      else
        {
          keep = KEEP_IN_CHANGE;
          x += (cell & SKIP_OLD) != 0;
          y += (cell & SKIP_OLD) == 0;
        }
    }

  if (whole)
    box->start[0] = box->end[0];
  else if (done[0] == 0)
    {
      guint longer = get_size (box, 1) > get_size (box, 0);

      box->start[longer] += TABLE_SIDE / 2;
    }
  else
    for (guint side = 0; side < 2; side++)
      box->start[side] += done[side];
}

static guint
count_slots (const Box *box)
{
  return 1u << g_bit_storage (4 * MIN (get_size (box, 0), INDEXED_PHRASES) - 1);
}

/* Fills @slots, and lists in @order the ones in use by their first place on the old side. */
static void
index_phrases (const Matcher *self, const Box *box, guint length, GArray *order, Phrase *slots)
{
  guint mask = count_slots (box) - 1;
  guint32 max_hash = G_MAXUINT32 / (get_size (box, 0) / INDEXED_PHRASES + 1);
  const guint32 factor = 0x9e3779b1u;
  guint32 leaving = 1;

  for (guint i = 0; i < length; i++)
    leaving *= factor;

  for (guint side = 0; side < 2; side++)
    {
      const guint32 *ids = self->sides[side].ids;
      guint32 hash = 0;

      for (guint at = box->start[side]; at < box->end[side]; at++)
        {
          guint seen = at + 1 - box->start[side];
          guint slot;

          hash = hash * factor + ids[at] - (seen > length ? ids[at - length] * leaving : 0);
          if (seen < length || hash > max_hash)
            continue;

          slot = hash & mask;
          while (slots[slot].place[0] != 0 && slots[slot].hash != hash)
            slot = (slot + 1) & mask;
          if (slots[slot].place[0] == 0)
            {
              if (side == 1 || order->len > mask / 2)
                continue;
              slots[slot].hash = hash;
              g_array_append_val (order, slot);
            }
          slots[slot].place[side] = slots[slot].place[side] == 0 ? at + 2 - length : MANY;
        }
    }
}

/* Returns Anchors, last first: the longest chain of phrases that each side has once. */
static GArray *
find_anchors (const Matcher *self, const Box *box, guint length)
{
  g_autofree Phrase *slots = g_new0 (Phrase, count_slots (box));
  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint));
  GArray *chain = g_array_new (FALSE, FALSE, sizeof (Anchor));
  g_autofree Anchor *anchors = NULL;
  g_autofree guint *tails = NULL; /* 1 + the anchor that ends the best chain of each length */
  guint longest = 0;

  index_phrases (self, box, length, order, slots);
  anchors = g_new0 (Anchor, order->len + 1);
  tails = g_new0 (guint, order->len + 1);

  for (guint i = 0; i < order->len; i++)
    {
      const guint32 *place = slots[g_array_index (order, guint, i)].place;
      guint low = 0;

      if (place[0] == MANY || place[1] == MANY || place[1] == 0)
        continue;
      for (guint high = longest; low < high;)
        {
          guint middle = (low + high + 1) / 2;

          if (anchors[tails[middle] - 1].at[1] < place[1] - 1)
            low = middle;
          else
            high = middle - 1;
        }
      anchors[i] = (Anchor){ { place[0] - 1, place[1] - 1 }, tails[low] };
      tails[low + 1] = i + 1;
      longest = MAX (longest, low + 1);
    }

  for (guint i = tails[longest]; i != 0; i = anchors[i - 1].previous)
    g_array_append_val (chain, anchors[i - 1]);
  return chain;
}

static void
match_box (Matcher *self, Box box, guint depth)
{
  while (trim (self, &box) && self->budget > 0)
    {
      g_autoptr (GArray) anchors = NULL;

      if (depth == G_N_ELEMENTS (phrase_lengths) ||
          (guint64) get_size (&box, 0) * get_size (&box, 1) <= TABLE_SIDE * TABLE_SIDE)
        {
          match_by_table (self, &box);
          continue;
        }

      self->budget -= (gint64) (get_size (&box, 0) + get_size (&box, 1)) * PHRASE_WORK;
      anchors = find_anchors (self, &box, phrase_lengths[depth++]);
      for (guint i = anchors->len; i-- > 0;)
        {
          const guint *at = g_array_index (anchors, Anchor, i).at;

          if (!keep_if_equal (self, at[0], at[1]))
            continue;
          match_box (self, (Box){ { box.start[0], box.start[1] }, { at[0], at[1] } }, depth);
          box.start[0] = at[0] + 1;
          box.start[1] = at[1] + 1;
        }
    }
}

/* What it costs to begin or end a mark just before token @at. */
static int
get_cut_cost (const LdTokens *side, guint at)
{
  static const char closers[] = { ',', ';', '}', '>' };
  const char *line = side->graphemes.line;

  if (at == 0 || at == side->n_tokens)
    return 0;
  if (side->tokens[at - 1].kind == LD_TOKEN_SPACE)
    return 1;
  if (side->tokens[at].kind == LD_TOKEN_SPACE)
    return 2;
  if (memchr (closers, line[side->tokens[at - 1].span.start], sizeof closers) != NULL)
    return 3;
  return 4;
}

static guint
place_tokens (LdSide which, guint first, guint last, guint length, gpointer data)
{
  const LdTokens *side = (const LdTokens *) data + which;
  int best_cost = G_MAXINT;
  guint best = last;

  for (guint start = first; start <= last; start++)
    {
      int cost = get_cut_cost (side, start) + get_cut_cost (side, start + length);

      if (cost <= best_cost)
        {
          best_cost = cost;
          best = start;
        }
    }
  return best;
}

void
ld_token_match (const LdTokens sides[2], LdMarks *marks, gint64 *budget)
{
  LdIds ids = { sides[0].ids, sides[1].ids, sides[0].n_tokens, sides[1].n_tokens, G_MAXUINT32 };
  Matcher self;

  ld_marks_init (marks, ids.n_old, ids.n_new);
  self = (Matcher){ sides, { marks->old_kept, marks->new_kept }, *budget };
  match_box (&self, (Box){ { 0, 0 }, { ids.n_old, ids.n_new } }, 0);
  *budget = self.budget;
  ld_blocks_slide (marks, &ids, place_tokens, (gpointer) sides);
}
