/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-pairing.h"

#include "ld-intern.h"

#include <string.h>

#define NONE G_MAXUINT

/* The items of one list that the script does not keep. */
typedef struct
{
  guint *positions;
  guint32 *ids;
  guint n;
} Loose;

static void
loose_clear (Loose *loose)
{
  g_free (loose->positions);
  g_free (loose->ids);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Loose, loose_clear)

static GArray *
runs_new (guint reserved)
{
  return g_array_sized_new (FALSE, FALSE, sizeof (LdRun), reserved);
}

/* Extends the last run where it can. */
static inline void
runs_add (GArray *runs, LdRun run)
{
  LdRun *last = runs->len > 0 ? &g_array_index (runs, LdRun, runs->len - 1) : NULL;

  if (last != NULL && last->kind == run.kind && last->old_start + last->length == run.old_start &&
      last->new_start + last->length == run.new_start)
    last->length += run.length;
  else if (run.length > 0)
    g_array_append_val (runs, run);
}

static guint
count_equal_at_end (const LdListPair *lists, guint limit)
{
  guint i = 0;

  for (; i < limit; i++)
    {
      gconstpointer a = lists->old_items[lists->n_old - 1 - i];
      gconstpointer b = lists->new_items[lists->n_new - 1 - i];

      if (a == b)
        continue;
      if (lists->equal == NULL || !lists->equal (a, b, lists->user_data) ||
          (i % 256 == 0 && g_cancellable_is_cancelled (lists->cancellable)))
        break;
    }
  return i;
}

static gboolean
intern (const LdListPair *lists, LdInternedIds *ids)
{
  return ld_intern_items (lists->old_items, lists->n_old, lists->new_items, lists->n_new,
                          lists->hash, lists->equal, lists->user_data, ids, lists->cancellable,
                          NULL);
}

static gboolean
find_kept_by_engine (
    const LdIds *ids, LdAlgorithm algorithm, guint offset, GArray *kept, GCancellable *cancellable)
{
  g_auto (LdMarks) marks = { 0 };
  guint y = 0;

  /* A quadratic algorithm refuses long lists, but a model has to follow every list. */
  if (!ld_engine_mark (ids, algorithm, NULL, &marks, cancellable, NULL) &&
      !ld_engine_mark (ids, LD_ALGORITHM_AUTO, NULL, &marks, cancellable, NULL))
    return FALSE;

  for (guint x = 0; x < ids->n_old; x++)
    {
      if (!marks.old_kept[x])
        continue;
      while (!marks.new_kept[y])
        y++;
      runs_add (kept, (LdRun){ offset + x, offset + y++, 1, LD_RUN_KEPT });
    }
  return TRUE;
}

static void
find_loose (GArray *kept, gboolean in_old, guint n_items, Loose *loose)
{
  guint n_loose = n_items;
  guint position = 0;

  for (guint i = 0; i < kept->len; i++)
    n_loose -= g_array_index (kept, LdRun, i).length;
  loose->positions = g_new0 (guint, n_loose + 1);
  loose->ids = g_new0 (guint32, n_loose + 1);

  for (guint i = 0; i < kept->len; i++)
    {
      const LdRun *run = &g_array_index (kept, LdRun, i);

      while (position < (in_old ? run->old_start : run->new_start))
        loose->positions[loose->n++] = position++;
      position += run->length;
    }
  while (position < n_items)
    loose->positions[loose->n++] = position++;
}

static void
copy_ids (Loose *loose, const guint32 *ids, guint offset)
{
  for (guint i = 0; i < loose->n; i++)
    loose->ids[i] = ids[loose->positions[i] - offset];
}

static gpointer *
gather (const Loose *loose, gpointer const *items)
{
  gpointer *gathered = g_new (gpointer, loose->n);

  for (guint i = 0; i < loose->n; i++)
    gathered[i] = items[loose->positions[i]];
  return gathered;
}

/* Returns how many ids there are; 0 once cancelled. */
static guint32
intern_loose (const LdListPair *lists, Loose *removed, Loose *added)
{
  g_autofree gpointer *old_items = gather (removed, lists->old_items);
  g_autofree gpointer *new_items = gather (added, lists->new_items);
  g_auto (LdInternedIds) ids = { 0 };
  LdListPair loose = *lists;

  loose.old_items = old_items;
  loose.new_items = new_items;
  loose.n_old = removed->n;
  loose.n_new = added->n;
  if (!intern (&loose, &ids))
    return 0;

  memcpy (removed->ids, ids.old_ids, removed->n * sizeof (guint32));
  memcpy (added->ids, ids.new_ids, added->n * sizeof (guint32));
  return ids.n_ids;
}

/* Pairs the k-th removed copy of a key with its k-th added copy, and sorts the pairs in among the
 * kept runs. */
static GArray *
add_moves (GArray *kept, const Loose *removed, const Loose *added, guint32 n_ids)
{
  g_autofree guint *first = g_new (guint, n_ids);
  g_autofree guint *next = g_new (guint, removed->n);
  GArray *runs = runs_new (kept->len + MIN (removed->n, added->n));
  guint k = 0;

  memset (first, 0xff, n_ids * sizeof (guint));
  for (guint i = removed->n; i-- > 0;)
    {
      next[i] = first[removed->ids[i]];
      first[removed->ids[i]] = i;
    }

  for (guint j = 0; j < added->n; j++)
    {
      guint i = first[added->ids[j]];

      if (i == NONE)
        continue;
      first[added->ids[j]] = next[i];
      while (k < kept->len && g_array_index (kept, LdRun, k).new_start < added->positions[j])
        runs_add (runs, g_array_index (kept, LdRun, k++));
      runs_add (runs, (LdRun){ removed->positions[i], added->positions[j], 1, LD_RUN_MOVED });
    }
  while (k < kept->len)
    runs_add (runs, g_array_index (kept, LdRun, k++));
  return runs;
}

/* A kept run is crossed when some item is before it in one list and after it in the other. */
static void
mark_crossed (GArray *runs)
{
  guint latest = 0;
  guint earliest = NONE;

  for (guint i = 0; i < runs->len; i++)
    {
      LdRun *ahead = &g_array_index (runs, LdRun, i);
      LdRun *back = &g_array_index (runs, LdRun, runs->len - 1 - i);

      if (ahead->kind == LD_RUN_KEPT && latest > ahead->old_start)
        ahead->kind = LD_RUN_CROSSED;
      if (back->kind == LD_RUN_KEPT && earliest < back->old_start)
        back->kind = LD_RUN_CROSSED;
      latest = MAX (latest, ahead->old_start);
      earliest = MIN (earliest, back->old_start);
    }
}

GArray *
ld_pairing_find (const LdListPair *lists, LdAlgorithm algorithm)
{
  g_autoptr (GArray) kept = runs_new (1);
  g_auto (LdInternedIds) ids = { 0 };
  g_auto (Loose) removed = { 0 };
  g_auto (Loose) added = { 0 };
  gboolean is_auto = algorithm == LD_ALGORITHM_AUTO;
  LdListPair middle = *lists;
  guint prefix = 0;
  guint suffix = 0;
  gboolean flat;
  guint32 n_ids;
  GArray *runs;

  /* A named algorithm sees the whole lists, so that the signals are its own answer. */
  if (is_auto)
    {
      prefix = ld_list_pair_count_equal (lists, 0, 0);
      suffix = count_equal_at_end (lists, MIN (lists->n_old, lists->n_new) - prefix);
    }
  middle.n_old -= prefix + suffix;
  middle.n_new -= prefix + suffix;
  flat = middle.n_old == 0 || middle.n_new == 0;

  runs_add (kept, (LdRun){ 0, 0, prefix, LD_RUN_KEPT });
  if (!flat)
    {
      middle.old_items += prefix;
      middle.new_items += prefix;
      if (!(is_auto && ld_shortcut_find (&middle, prefix, kept)) &&
          !(intern (&middle, &ids) &&
            find_kept_by_engine (&ids, algorithm, prefix, kept, lists->cancellable)))
        return NULL;
    }
  runs_add (kept, (LdRun){ lists->n_old - suffix, lists->n_new - suffix, suffix, LD_RUN_KEPT });
  if (g_cancellable_is_cancelled (lists->cancellable))
    return NULL;
  if (flat)
    return g_steal_pointer (&kept);

  find_loose (kept, TRUE, lists->n_old, &removed);
  find_loose (kept, FALSE, lists->n_new, &added);
  if (removed.n == 0 || added.n == 0)
    return g_steal_pointer (&kept);

  if (ids.old_ids != NULL)
    {
      copy_ids (&removed, ids.old_ids, prefix);
      copy_ids (&added, ids.new_ids, prefix);
      n_ids = ids.n_ids;
    }
  else
    n_ids = intern_loose (lists, &removed, &added);
  if (n_ids == 0)
    return NULL;

  runs = add_moves (kept, &removed, &added, n_ids);
  mark_crossed (runs);
  return runs;
}

guint
ld_pairing_get_old_position (GArray *runs, guint new_position)
{
  guint low = 0;
  guint high = runs->len;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;
      const LdRun *run = &g_array_index (runs, LdRun, middle);

      if (new_position < run->new_start)
        high = middle;
      else if (new_position - run->new_start >= run->length)
        low = middle + 1;
      else
        return run->old_start + (new_position - run->new_start);
    }
  return NONE;
}
