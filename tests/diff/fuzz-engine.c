/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* libFuzzer target: the properties of the seeded tests, on lists built from the fuzzer's bytes. */

#include "pair.h"

/* Long enough for several blocks and strips of the bit-parallel table. */
#define MAX_LENGTH 2000

/* Longer lists are not worth the time that the quadratic algorithms take on them. */
#define MAX_LENGTH_FOR_ALL 200

int LLVMFuzzerTestOneInput (const guint8 *data, gsize size);

/* Each two bytes add to one list or both: an item, a run of fresh items, or an earlier stretch. */
static void
obey (Pair *pair, guint command, guint value, guint32 *next_fresh)
{
  GArray *source = command & 16 ? pair->old_ids : pair->new_ids;
  guint length = 1 << (command >> 5);
  guint from = source->len * value / 256;

  for (guint i = 0; i < length; i++)
    {
      guint32 id = value;

      if (command & 4)
        id = (*next_fresh)++;
      else if (command & 8 && from + i < source->len)
        id = g_array_index (source, guint32, from + i);

      if (command & 1 && pair->old_ids->len < MAX_LENGTH)
        list_add (pair->old_ids, id);
      if (command & 2 && pair->new_ids->len < MAX_LENGTH)
        list_add (pair->new_ids, id);
    }
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  g_autoptr (Pair) pair = pair_new ();
  guint32 next_fresh = 256;

  for (gsize i = 0; i + 1 < size; i += 2)
    obey (pair, data[i], data[i + 1], &next_fresh);

  if (MAX (pair->old_ids->len, pair->new_ids->len) <= MAX_LENGTH_FOR_ALL)
    pair_check_algorithms (pair);
  pair_check_methods (pair);
  return 0;
}
