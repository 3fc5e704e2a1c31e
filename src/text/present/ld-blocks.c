/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-blocks.h"

#include <string.h>

/* A block that grows may cross the same repetitive stretch again and again. Allowing this many
 * steps an item keeps the work linear; ordinary input takes far less than one. */
#define STEPS_PER_ITEM 8

typedef struct
{
  guint start;
  guint length;
  guint kept_before; /* blocks of the two sides face each other when this is equal */
} Block;

typedef struct
{
  const guint32 *ids;
  guint8 *kept;
  guint n_items;
  GArray *blocks;
  guint64 steps_left;
} Side;

static void
side_init (Side *side, const guint32 *ids, guint8 *kept, guint n_items)
{
  guint changed = 0;

  *side = (Side){ ids, kept, n_items, g_array_new (FALSE, FALSE, sizeof (Block)),
                  (guint64) n_items * STEPS_PER_ITEM };

  for (guint at = 0; at < n_items;)
    {
      const guint8 *start = memchr (kept + at, 0, n_items - at);
      const guint8 *end;
      Block block;

      if (start == NULL)
        break;
      end = memchr (start, 1, kept + n_items - start);
      at = end != NULL ? end - kept : n_items;
      block.start = start - kept;
      block.length = at - block.start;
      block.kept_before = block.start - changed;
      changed += block.length;
      g_array_append_val (side->blocks, block);
    }
}

static void
move_block (Block *block, guint start)
{
  block->kept_before += start - block->start;
  block->start = start;
}

static void
slide_up (Side *side, Block *block, guint limit)
{
  guint at = block->start;

  for (; at > limit && side->steps_left > 0; at--, side->steps_left--)
    if (side->ids[at - 1] != side->ids[at - 1 + block->length])
      break;
  move_block (block, at);
}

static void
slide_down (Side *side, Block *block, guint limit)
{
  guint at = block->start;

  for (; at + block->length < limit && side->steps_left > 0; at++, side->steps_left--)
    if (side->ids[at] != side->ids[at + block->length])
      break;
  move_block (block, at);
}

/* Returns the last block of @side that has at most @kept_before kept items before it. The search
 * goes on from *@cursor, since the questions come nearly in order. */
static const Block *
find_block (const Side *side, guint kept_before, guint *cursor)
{
  const Block *blocks = (const Block *) side->blocks->data;

  while (*cursor < side->blocks->len && blocks[*cursor].kept_before <= kept_before)
    ++*cursor;
  while (*cursor > 0 && blocks[*cursor - 1].kept_before > kept_before)
    --*cursor;
  return *cursor > 0 ? &blocks[*cursor - 1] : NULL;
}

static void
slide_side (Side sides[2], LdSide which, LdPlaceFunc place, gpointer data)
{
  Side *side = &sides[which];
  Block *blocks = (Block *) side->blocks->data;
  guint n_blocks = side->blocks->len;
  guint n_placed = 0;
  guint cursor = 0;

  for (guint next = 0; next < n_blocks;)
    {
      Block block = blocks[next++];
      const Block *facing;
      guint first;

      for (;;)
        {
          const Block *above = n_placed > 0 ? &blocks[n_placed - 1] : NULL;

          slide_up (side, &block, above != NULL ? above->start + above->length : 0);
          if (above != NULL && above->kept_before == block.kept_before)
            {
              block.start = above->start;
              block.length += above->length;
              n_placed--;
              continue;
            }

          first = block.start;
          slide_down (side, &block, next < n_blocks ? blocks[next].start : side->n_items);
          if (next == n_blocks || blocks[next].kept_before != block.kept_before)
            break;
          block.length += blocks[next++].length;
        }

      if (first < block.start)
        {
          /* One replacement reads better than a removal and an addition some lines apart. */
          facing = find_block (&sides[!which], block.kept_before, &cursor);
          if (facing != NULL && block.kept_before - facing->kept_before <= block.start - first)
            move_block (&block, block.start - (block.kept_before - facing->kept_before));
          else
            move_block (&block, place (which, first, block.start, block.length, data));
        }
      blocks[n_placed++] = block;
    }
  g_array_set_size (side->blocks, n_placed);

  if (n_placed > 0)
    memset (side->kept, 1, side->n_items);
  for (guint i = 0; i < n_placed; i++)
    memset (side->kept + blocks[i].start, 0, blocks[i].length);
}

void
ld_blocks_slide (LdMarks *marks, const LdIds *ids, LdPlaceFunc place, gpointer data)
{
  Side sides[2];

  side_init (&sides[LD_SIDE_OLD], ids->old_ids, marks->old_kept, marks->n_old);
  side_init (&sides[LD_SIDE_NEW], ids->new_ids, marks->new_kept, marks->n_new);
  slide_side (sides, LD_SIDE_OLD, place, data);
  slide_side (sides, LD_SIDE_NEW, place, data);
  g_array_unref (sides[LD_SIDE_OLD].blocks);
  g_array_unref (sides[LD_SIDE_NEW].blocks);
}
