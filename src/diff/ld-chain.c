/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The longest increasing subsequence, by patience sorting: O(n log n). */

#include "ld-chain.h"

#include "ld-places.h"

guint
ld_chain_select (LdHit *hits, guint n_hits, const LdJob *job)
{
  g_autofree guint32 *tops = g_new (guint32, (gsize) n_hits + 1);  /* by pile: its smallest y */
  g_autofree guint32 *piles = g_new (guint32, (gsize) n_hits + 1); /* by hit: where it went */
  guint n_piles = 0;
  guint wanted;

  for (guint i = 0; i < n_hits; i++)
    {
      guint32 y = hits[i].y;

      if (ld_job_poll (job, i))
        return 0;

      /* Lists that are nearly in order need no search. */
      if (n_piles == 0 || tops[n_piles - 1] < y)
        piles[i] = n_piles++;
      else
        piles[i] = ld_count_below (tops, n_piles, y);
      tops[piles[i]] = y;
    }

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
