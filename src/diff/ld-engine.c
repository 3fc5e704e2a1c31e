/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-job.h"

#include <glib/gi18n-lib.h>

static const struct
{
  const char *name;
  LdMarkFunc mark;
  gboolean exact;
  gboolean slides;
  const char *summary;
} algorithms[LD_N_ALGORITHMS] = {
  /* clang-format off */
  [LD_ALGORITHM_AUTO] = { "auto", ld_auto_mark, TRUE, TRUE,
    N_("Finds a shortest script by whichever exact method suits the input.") },
  [LD_ALGORITHM_MYERS] = { "myers", ld_myers_mark, TRUE, FALSE,
    N_("Tries one more edit each round, from both ends, until the searches meet.") },
  [LD_ALGORITHM_LCS] = { "lcs", ld_lcs_mark, TRUE, FALSE,
    N_("Fills a table with the best result for every pair of beginnings.") },
  [LD_ALGORITHM_HUNT] = { "hunt", ld_hunt_mark, TRUE, FALSE,
    N_("Visits only the pairs of equal items and grows the longest chain of them.") },
  [LD_ALGORITHM_EASY] = { "easy", ld_easy_mark, TRUE, FALSE,
    N_("Scores every pair of equal items by how many can follow it, then walks down the scores.") },
  [LD_ALGORITHM_ITERATIVE] = { "iterative", ld_iterative_mark, FALSE, FALSE,
    N_("Walks both lists together; at a difference, one cursor waits for the other.") },
  [LD_ALGORITHM_SIMPLE] = { "simple", ld_simple_mark, FALSE, FALSE,
    N_("Numbers items by their first position and jumps to the nearer agreement.") },
  [LD_ALGORITHM_PATIENCE] = { "patience", ld_patience_mark, FALSE, TRUE,
    N_("Anchors on items that occur once in each list, then fills in between them.") },
  [LD_ALGORITHM_HISTOGRAM] = { "histogram", ld_histogram_mark, FALSE, TRUE,
    N_("Anchors on a common run with the rarest items, then does the same on both sides of it.") },
  /* clang-format on */
};

gboolean
ld_engine_check_size (guint n_old, guint n_new, GError **error)
{
  if (n_old <= LD_MAX_ITEMS && n_new <= LD_MAX_ITEMS)
    return TRUE;

  g_set_error (error, LD_ERROR, LD_ERROR_TOO_LARGE,
               _ ("A list of length %u is too long to compare; the limit is %u."),
               MAX (n_old, n_new), LD_MAX_ITEMS);
  return FALSE;
}

gboolean
ld_engine_mark (const LdIds *ids,
                LdAlgorithm algorithm,
                LdTrace *trace,
                LdMarks *marks,
                GCancellable *cancellable,
                GError **error)
{
  g_autoptr (GError) refusal = NULL;
  LdJob job;

  g_return_val_if_fail (ids != NULL, FALSE);
  g_return_val_if_fail ((guint) algorithm < LD_N_ALGORITHMS, FALSE);
  g_return_val_if_fail (marks != NULL, FALSE);

  *marks = (LdMarks){ 0 };
  if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
      !ld_engine_check_size (ids->n_old, ids->n_new, error))
    return FALSE;

  if (trace != NULL && MAX (ids->n_old, ids->n_new) > LD_TRACE_MAX_ITEMS)
    {
      g_set_error (error, LD_ERROR, LD_ERROR_TOO_LARGE,
                   _ ("The working is shown only for lists up to length %u; these have lengths "
                      "%u and %u."),
                   LD_TRACE_MAX_ITEMS, ids->n_old, ids->n_new);
      return FALSE;
    }

  ld_marks_init (marks, ids->n_old, ids->n_new);
  ld_job_init (&job, ids, marks, cancellable);
  job.trace = trace;
  algorithms[algorithm].mark (&job, &refusal);
  if (refusal != NULL || g_cancellable_set_error_if_cancelled (cancellable, &refusal))
    {
      g_propagate_error (error, g_steal_pointer (&refusal));
      ld_marks_clear (marks);
      return FALSE;
    }

  marks->minimal = algorithms[algorithm].exact && job.minimal;
  return TRUE;
}

const char *
ld_algorithm_get_name (LdAlgorithm algorithm)
{
  g_return_val_if_fail ((guint) algorithm < LD_N_ALGORITHMS, NULL);

  return algorithms[algorithm].name;
}

gboolean
ld_algorithm_from_name (const char *name, LdAlgorithm *algorithm)
{
  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    {
      if (g_strcmp0 (name, algorithms[i].name) == 0)
        {
          *algorithm = i;
          return TRUE;
        }
    }
  return FALSE;
}

const char *
ld_algorithm_get_summary (LdAlgorithm algorithm)
{
  g_return_val_if_fail ((guint) algorithm < LD_N_ALGORITHMS, NULL);

  return _ (algorithms[algorithm].summary);
}

gboolean
ld_algorithm_slides (LdAlgorithm algorithm)
{
  g_return_val_if_fail ((guint) algorithm < LD_N_ALGORITHMS, FALSE);

  return algorithms[algorithm].slides;
}
