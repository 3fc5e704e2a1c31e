/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What "auto" does past its budget: cut the lists into pieces and compare each exactly. The cuts
 * go where the lists plainly correspond, or else evenly. A cut in the wrong place makes the script
 * longer but never wrong, so hashes need not be confirmed here. */

#include "ld-auto.h"
#include "ld-chain.h"

/* A piece's table is no larger than this squared, so pieces cost time in step with the lists. */
#define PIECE 16384

/* A landmark is a run of this many items that occurs once in each list. Runs rather than items,
 * since lists of few distinct values have no unique item. Rolling the hash by two bits for each
 * item makes it forget exactly the items before the run. */
#define RUN 32
#define ROLL (64 / RUN)

/* One run in 2^SAMPLE_BITS is looked at, chosen by its content so that both lists agree. */
#define SAMPLE_BITS 5

/* With fewer landmarks in order than one for this many items, they are taken for chance. */
#define MAX_ITEMS_PER_LANDMARK 2048

typedef struct
{
  guint64 hash;
  guint32 end;
  guint32 is_new;
} Sample;

static void
take_samples (GArray *samples, const guint32 *ids, guint n, gboolean is_new)
{
  const guint64 odd = G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  guint64 hash = 0;
  guint next = RUN;

  for (guint i = 0; i < n; i++)
    {
      guint64 mixed = (ids[i] + G_GUINT64_CONSTANT (1)) * odd;

      hash = (hash << ROLL) + (mixed ^ mixed >> 32);
      if (i >= next && (hash * odd) >> (64 - SAMPLE_BITS) == 0)
        {
          Sample sample = { hash, i, is_new };

          g_array_append_val (samples, sample);
          next = i + 4; /* or a stretch of one repeated item would give a sample for each */
        }
    }
}

static int
compare_samples (gconstpointer a, gconstpointer b)
{
  const Sample *first = a;
  const Sample *second = b;

  return (first->hash > second->hash) - (first->hash < second->hash);
}

static int
compare_hits (gconstpointer a, gconstpointer b)
{
  return (int) ((const LdHit *) a)->x - (int) ((const LdHit *) b)->x;
}

/* Returns the longest chain of landmarks, as an array of LdHit. */
static GArray *
find_landmarks (const LdJob *job)
{
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (Sample));
  GArray *hits = g_array_new (FALSE, FALSE, sizeof (LdHit));
  guint n_chained;

  take_samples (samples, job->old_ids, job->n_old, FALSE);
  take_samples (samples, job->new_ids, job->n_new, TRUE);

  /* The sort is stable, so the old list's sample stays the first of a pair. */
  g_array_sort (samples, compare_samples);
  for (guint i = 0, n; i < samples->len; i += n)
    {
      const Sample *group = &g_array_index (samples, Sample, i);

      for (n = 1; i + n < samples->len && group[n].hash == group[0].hash;)
        n++;
      if (n == 2 && !group[0].is_new && group[1].is_new)
        {
          LdHit hit = { group[0].end, group[1].end };

          g_array_append_val (hits, hit);
        }
    }

  g_array_sort (hits, compare_hits);
  n_chained = ld_chain_select ((LdHit *) (gpointer) hits->data, hits->len, job);
  if (n_chained < MIN (job->n_old, job->n_new) / MAX_ITEMS_PER_LANDMARK)
    n_chained = 0;
  return g_array_set_size (hits, n_chained);
}

static void
solve_evenly (LdParts *parts, LdHit from, LdHit to)
{
  guint64 width = to.x - from.x;
  guint64 height = to.y - from.y;
  LdBudget unlimited = { G_MAXUINT64 };
  guint64 n_pieces = 1;

  while ((width / n_pieces) * (height / n_pieces) > (guint64) PIECE * PIECE)
    n_pieces++;

  for (guint64 i = 0; i < n_pieces && !ld_job_is_cancelled (parts->job); i++)
    {
      LdBox box = { from.x + width * i / n_pieces, from.x + width * (i + 1) / n_pieces,
                    from.y + height * i / n_pieces, from.y + height * (i + 1) / n_pieces };

      ld_parts_solve (parts, &box, &unlimited);
    }
}

void
ld_cut_mark (LdJob *job)
{
  g_autoptr (GArray) landmarks = find_landmarks (job);
  g_auto (LdParts) parts = { job };
  LdHit end = { job->n_old, job->n_new };
  LdHit cut = { 0, 0 };

  g_array_append_val (landmarks, end);
  for (guint i = 0; i + 1 < landmarks->len; i++)
    {
      const LdHit *here = &g_array_index (landmarks, LdHit, i);

      if (MAX (here[1].x - cut.x, here[1].y - cut.y) >= PIECE)
        {
          solve_evenly (&parts, cut, *here);
          cut = *here;
        }
    }
  solve_evenly (&parts, cut, end);
}
