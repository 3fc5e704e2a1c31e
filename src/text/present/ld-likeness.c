/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-likeness.h"

#define SKETCH_BITS (LD_SKETCH_WORDS * 64)

/* Of a longer line only this many bytes at each end count, or its sketch would fill up. */
#define END_BYTES 144

/* Out of 1024. Unrelated lines of one language seldom reach the first. */
#define ALIKE 280
#define ANCHOR_ALIKE 512

/* Lines with more runs than this weigh the same; a lone brace must not outweigh a statement. */
#define FULL_WEIGHT 24

/* A larger change has only some of its words indexed, chosen by their hash. */
#define INDEXED_LINES 8192

#define MANY_LINES (LD_NO_LINE - 1)

/* The lines in which a word occurs, by LdSide. */
typedef struct
{
  guint32 hash; /* 0 in a free slot */
  LdLinePair lines;
} Word;

typedef struct
{
  Word *slots;
  guint mask;
  guint n_free;
  guint32 max_hash;
} Index;

/* Counts in the bytes of one word, which compilers vectorise. The built-in is a library call on
 * baseline x86-64. */
static inline guint
count_common_bits (const guint64 *a, const guint64 *b)
{
  guint64 sum = 0;

  for (guint i = 0; i < LD_SKETCH_WORDS; i++)
    {
      guint64 x = a[i] & b[i];

      x -= (x >> 1) & 0x5555555555555555u;
      x = (x & 0x3333333333333333u) + ((x >> 2) & 0x3333333333333333u);
      sum += (x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fu;
    }
  sum = (sum & 0x00ff00ff00ff00ffu) + ((sum >> 8) & 0x00ff00ff00ff00ffu);
  return (sum * 0x0001000100010001u) >> 48;
}

static inline void
add_run (LdSketch *sketch, guint32 run)
{
  guint bit = ((run & 0xffffff) * 0x9e3779b1u) / (G_MAXUINT32 / SKETCH_BITS + 1);

  sketch->bits[bit / 64] |= (guint64) 1 << (bit % 64);
}

static void
add_bytes (LdSketch *sketch, const char *bytes, gsize length)
{
  guint32 run = 0;

  for (gsize i = 0; i < length; i++)
    {
      guchar c = bytes[i];

      /* Lead bytes say little, being the same throughout a script. */
      if (c <= ' ' || c >= 0xc0)
        continue;
      run = run << 8 | (c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
      add_run (sketch, run);
    }
  add_run (sketch, run << 8);
  add_run (sketch, run << 16);
}

void
ld_sketch_init (LdSketch *sketch, const LdText *text, guint line)
{
  gsize length;
  const char *bytes = ld_text_get_line (text, line, &length);

  *sketch = (LdSketch){ 0 };
  if (length > 2 * END_BYTES)
    {
      add_bytes (sketch, bytes + length - END_BYTES, END_BYTES);
      length = END_BYTES;
    }
  add_bytes (sketch, bytes, length);
  sketch->n_set = count_common_bits (sketch->bits, sketch->bits);
}

/* Dice's coefficient out of 1024, less the bits that would be shared by chance; 0 below @least. */
static inline guint
get_share (const LdSketch *a, const LdSketch *b, int least)
{
  int chance = a->n_set * b->n_set;
  int shared = count_common_bits (a->bits, b->bits) * SKETCH_BITS - chance;
  int possible = (a->n_set + b->n_set) * (SKETCH_BITS / 2) - chance;

  return shared * 1024 > least * possible ? shared * 1024 / possible : 0;
}

guint
ld_sketch_compare (const LdSketch *a, const LdSketch *b)
{
  guint share = get_share (a, b, ALIKE);

  /* Squared, so that one close pair beats two that barely qualify. */
  return share * share / 1024 * (4 + MIN (MIN (a->n_set, b->n_set), FULL_WEIGHT));
}

static void
index_word (Index *index, guint32 hash, LdSide side, guint line)
{
  guint slot;
  Word *word;

  hash = (hash ^ hash >> 15) * 0x85ebca6bu;
  hash ^= hash >> 13;
  if (hash == 0 || hash > index->max_hash)
    return;

  for (slot = hash & index->mask; index->slots[slot].hash != hash; slot = (slot + 1) & index->mask)
    if (index->slots[slot].hash == 0)
      {
        if (side == LD_SIDE_NEW || index->n_free == 0)
          return;
        index->n_free--;
        index->slots[slot] = (Word){ hash, { { LD_NO_LINE, LD_NO_LINE } } };
        break;
      }

  word = &index->slots[slot];
  if (word->lines.line[side] != line)
    word->lines.line[side] = word->lines.line[side] == LD_NO_LINE ? line : MANY_LINES;
}

/* All its words together count as one more word, for a line that was only indented anew. */
static void
index_line (Index *index, const LdText *text, LdSide side, guint line)
{
  gsize length;
  const char *bytes = ld_text_get_line (text, line, &length);
  guint32 word = 0;
  guint32 all = 0;

  length = MIN (length, 2 * END_BYTES);
  for (gsize i = 0; i <= length; i++)
    {
      guchar c = i < length ? bytes[i] : ' ';

      if (c >= 0x80 || g_ascii_isalnum (c))
        word = (word + (c | 0x20)) * 0x01000193u;
      else if (word != 0)
        {
          index_word (index, word, side, line);
          all = (all ^ word) * 0x9e3779b1u;
          word = 0;
        }
    }
  index_word (index, all, side, line);
}

/* Returns, for each removed line, 1 + the offset of its likeliest added line, or 0. */
static guint32 *
find_candidates (const LdText *texts[2], const LdChange *change)
{
  guint n_slots = 1u << g_bit_storage (16 * MIN (change->removed, INDEXED_LINES) - 1);
  g_autofree Word *slots = g_new0 (Word, n_slots);
  Index index = { slots, n_slots - 1, n_slots / 4 * 3,
                  G_MAXUINT32 / (change->removed / INDEXED_LINES + 1) };
  guint32 *candidates = g_new0 (guint32, change->removed);
  g_autofree guint16 *shares = g_new0 (guint16, change->removed);

  for (guint i = 0; i < change->removed; i++)
    index_line (&index, texts[LD_SIDE_OLD], LD_SIDE_OLD, change->old_start + i);
  for (guint i = 0; i < change->added; i++)
    index_line (&index, texts[LD_SIDE_NEW], LD_SIDE_NEW, change->new_start + i);

  for (guint slot = 0; slot < n_slots; slot++)
    {
      const guint32 *line = slots[slot].lines.line;
      guint offset = line[LD_SIDE_OLD] - change->old_start;
      LdSketch sketches[2];
      guint share;

      if (slots[slot].hash == 0 || line[0] >= MANY_LINES || line[1] >= MANY_LINES)
        continue;
      for (guint side = 0; side < 2; side++)
        ld_sketch_init (&sketches[side], texts[side], line[side]);
      share = get_share (&sketches[0], &sketches[1], ANCHOR_ALIKE);
      if (share > shares[offset])
        {
          shares[offset] = share;
          candidates[offset] = 1 + line[LD_SIDE_NEW] - change->new_start;
        }
    }
  return candidates;
}

GArray *
ld_likeness_find_anchors (const LdText *texts[2], const LdChange *change)
{
  g_autofree guint32 *old_ids = find_candidates (texts, change);
  g_autofree guint32 *new_ids = g_new (guint32, change->added);
  LdIds ids = { old_ids, new_ids, change->removed, change->added, change->added + 1 };
  g_auto (LdMarks) marks = { 0 };
  GArray *anchors = g_array_new (FALSE, FALSE, sizeof (LdLinePair));

  /* What these lists have in common is the longest choice of candidates that do not cross. */
  for (guint i = 0; i < change->added; i++)
    new_ids[i] = 1 + i;
  if (!ld_engine_mark (&ids, LD_ALGORITHM_HUNT, NULL, &marks, NULL, NULL))
    return anchors;

  for (guint i = 0; i < change->removed; i++)
    if (marks.old_kept[i])
      {
        LdLinePair pair = { { change->old_start + i, change->new_start + old_ids[i] - 1 } };

        g_array_append_val (anchors, pair);
      }
  return anchors;
}
