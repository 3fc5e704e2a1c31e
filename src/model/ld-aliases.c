/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Aliases are rare, and a hash table of every item would cost more than the whole diff. So
 * addresses are first ticked off in a bitmap, and only those that meet there are counted. */

#include "ld-aliases.h"

/* With this many bits an item, objects that were allocated together never meet. */
#define BITS_PER_ITEM 32
#define ALIGNMENT 16

typedef struct
{
  guint8 *seen;
  guint8 *seen_again;
  gsize mask;
  gboolean any_met;
  GHashTable *once; /* NULL in the first pass */
  GHashTable *twice;
} Census;

static inline void
count (Census *census, gpointer item)
{
  gsize slot = (GPOINTER_TO_SIZE (item) / ALIGNMENT) & census->mask;
  guint8 bit = 1 << (slot % 8);

  if (census->once != NULL)
    {
      if ((census->seen_again[slot / 8] & bit) && !g_hash_table_add (census->once, item))
        g_hash_table_add (census->twice, item);
    }
  else if (census->seen[slot / 8] & bit)
    {
      census->seen_again[slot / 8] |= bit;
      census->any_met = TRUE;
    }
  else
    census->seen[slot / 8] |= bit;
}

static void
count_all (Census *census, const LdListPair *lists, GArray *runs)
{
  guint y = 0;

  for (guint x = 0; x < lists->n_old; x++)
    count (census, lists->old_items[x]);

  for (guint i = 0; i < runs->len; i++)
    {
      const LdRun *run = &g_array_index (runs, LdRun, i);

      while (y < run->new_start)
        count (census, lists->new_items[y++]);
      for (guint x = run->old_start; x < run->old_start + run->length; x++, y++)
        {
          if (lists->new_items[y] != lists->old_items[x])
            count (census, lists->new_items[y]);
        }
    }
  while (y < lists->n_new)
    count (census, lists->new_items[y++]);
}

GHashTable *
ld_aliases_find (const LdListPair *lists, GArray *runs)
{
  gsize n_bytes = ((gsize) BITS_PER_ITEM / 8) << g_bit_storage (MAX (lists->n_old, lists->n_new));
  g_autofree guint8 *seen = g_malloc0 (n_bytes);
  g_autofree guint8 *seen_again = g_malloc0 (n_bytes);
  Census census = { seen, seen_again, n_bytes * 8 - 1 };

  count_all (&census, lists, runs);
  if (!census.any_met)
    return NULL;

  census.once = g_hash_table_new (NULL, NULL);
  census.twice = g_hash_table_new (NULL, NULL);
  count_all (&census, lists, runs);
  g_hash_table_unref (census.once);
  if (g_hash_table_size (census.twice) == 0)
    g_clear_pointer (&census.twice, g_hash_table_unref);
  return census.twice;
}
