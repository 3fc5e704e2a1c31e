/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The longest increasing subsequence, by patience sorting: O(n log n). */

#include "ld-chain.h"

#include "ld-places.h"

/* Each step of a binary search waits for the one before, so this many run side by side. */
#define BATCH 8

/* Finds the piles for BATCH hits, as the tops stand before the first of them. */
static inline void
search_piles (const guint32 *tops, guint n_piles, const LdHit *hits, guint32 *piles)
{
  guint32 low[BATCH] = { 0 };

  for (guint n = n_piles; n > 1; n -= n / 2)
    {
#pragma GCC unroll 8
      for (guint k = 0; k < BATCH; k++)
        low[k] += -(guint32) (tops[low[k] + n / 2 - 1] < hits[k].y) & n / 2;
    }
  for (guint k = 0; k < BATCH; k++)
    piles[k] = low[k] + (tops[low[k]] < hits[k].y);
}

/* Puts each hit on the first pile whose top is not below it. Returns the number of piles. */
static guint
deal (const LdHit *hits, guint n_hits, guint32 *tops, guint32 *piles, const LdJob *job)
{
  guint n_piles = 0;

  for (guint i = 0, step = 0; i < n_hits; step++)
    {
      guint end = i + 1;

      if (ld_job_poll (job, step))
        return 0;

      /* Lists that are nearly in order need no search. */
      if (n_piles == 0 || tops[n_piles - 1] < hits[i].y)
        piles[i] = n_piles;
      else if (n_hits - i < BATCH)
        piles[i] = ld_count_below (tops, n_piles, hits[i].y);
      else
        {
          search_piles (tops, n_piles, hits + i, piles + i);
          end = i + BATCH;
        }

      /* The hits of a batch can only push each other further along. */
      for (; i < end; i++)
        {
          guint pile = piles[i];

          while (pile < n_piles && tops[pile] < hits[i].y)
            pile++;
          piles[i] = pile;
          tops[pile] = hits[i].y;
          n_piles = MAX (n_piles, pile + 1);
        }
    }
  return n_piles;
}

guint
ld_chain_select (LdHit *hits, guint n_hits, const LdJob *job)
{
  g_autofree guint32 *tops = g_new (guint32, (gsize) n_hits + 1);  /* by pile: its smallest y */
  g_autofree guint32 *piles = g_new (guint32, (gsize) n_hits + 1); /* by hit: where it went */
  guint n_piles = deal (hits, n_hits, tops, piles, job);
  guint wanted;

  /* A hit follows the one that lay on top of the pile before, which is the latest put there. */
  wanted = n_piles;
  for (guint i = n_hits; i-- > 0 && wanted > 0;)
    {
      if (piles[i] == wanted - 1)
        tops[--wanted] = i;
    }
  for (guint i = 0; i < n_piles; i++)
    hits[i] = hits[tops[i]]; /* NOLINT(clang-analyzer-core.uninitialized.ArraySubscript) */
  return n_piles;
}
