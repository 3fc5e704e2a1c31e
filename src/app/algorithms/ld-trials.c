/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-trials.h"

#include "ld-slide.h"

/* Some algorithms need hours for what others do at once. A slow one steps back so that the table
 * fills, and is given up in the end so that an open view does not drain the battery. */
#define FIRST_PATIENCE_MS 1500
#define SECOND_PATIENCE_MS 60000

/* A run this short is mostly cold caches and chance, so the best of several counts. */
#define SHORT_RUN (2 * G_TIME_SPAN_MILLISECOND)
#define SHORT_RUN_REPEATS 5

typedef struct
{
  LdTrials *trials; /* NULL once nobody waits for it */
  LdComparison *comparison;
  LdAlgorithm algorithm;
  GCancellable *cancellable;
  LdResult result;
} Run;

struct _LdTrials
{
  GObject parent_instance;

  LdComparison *comparison;
  LdResult results[LD_N_ALGORITHMS];
  guint n_timeouts[LD_N_ALGORITHMS];
  guint patience_ms[2];
  Run *run;
  guint timeout;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE (LdTrials, ld_trials, G_TYPE_OBJECT)

static void start_next (LdTrials *self);

static void
result_clear (LdResult *result)
{
  g_clear_pointer (&result->refusal, g_free);
  g_clear_pointer (&result->changes, g_array_unref);
  g_clear_pointer (&result->trace, ld_trace_free);
}

static gboolean
mark_timed (Run *run, const LdIds *ids, LdMarks *marks, GError **error)
{
  gint64 *best = &run->result.microseconds;

  *best = G_MAXINT64;
  for (guint i = 0; i == 0 || (i < SHORT_RUN_REPEATS && *best < SHORT_RUN); i++)
    {
      gint64 time;

      ld_marks_clear (marks);
      time = g_get_monotonic_time ();
      if (!ld_engine_mark (ids, run->algorithm, NULL, marks, run->cancellable, error))
        return FALSE;
      time = g_get_monotonic_time () - time;
      *best = MIN (*best, time);
    }

  return TRUE;
}

static void
run_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Run *run = data;
  LdResult *result = &run->result;
  const LdIds *ids = ld_comparison_get_ids (run->comparison);
  g_auto (LdMarks) marks = { 0 };
  g_autoptr (GError) error = NULL;

  if (mark_timed (run, ids, &marks, &error))
    {
      if (ld_algorithm_slides (run->algorithm))
        ld_slide_marks (&marks, ids, ld_comparison_get_text (run->comparison, LD_SIDE_OLD),
                        ld_comparison_get_text (run->comparison, LD_SIDE_NEW));

      result->state = LD_RESULT_DONE;
      result->minimal = marks.minimal;
      result->changes = ld_marks_to_changes (&marks);
      for (guint i = 0; i < result->changes->len; i++)
        {
          result->removed += g_array_index (result->changes, LdChange, i).removed;
          result->added += g_array_index (result->changes, LdChange, i).added;
        }

      /* In a run of its own, since writing it down takes far longer than the work. */
      if (MAX (ids->n_old, ids->n_new) <= LD_TRACE_MAX_ITEMS)
        {
          result->trace = ld_trace_new ();
          ld_marks_clear (&marks);
          ld_engine_mark (ids, run->algorithm, result->trace, &marks, NULL, NULL);
        }
    }
  else if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    {
      result->state = LD_RESULT_REFUSED;
      result->refusal = g_strdup (error->message);
    }

  g_task_return_boolean (task, TRUE);
}

static void
on_run_done (GObject *source, GAsyncResult *async_result, gpointer data)
{
  Run *run = data;
  LdTrials *self = run->trials;

  if (self != NULL)
    {
      if (run->result.state == LD_RESULT_WAITING &&
          ++self->n_timeouts[run->algorithm] == G_N_ELEMENTS (self->patience_ms))
        run->result.state = LD_RESULT_TOO_SLOW;

      self->results[run->algorithm] = run->result;
      self->run = NULL;
      g_clear_handle_id (&self->timeout, g_source_remove);
      start_next (self);
      g_signal_emit (self, changed_signal, 0);
    }
  else
    result_clear (&run->result);

  ld_comparison_unref (run->comparison);
  g_object_unref (run->cancellable);
  g_free (run);
}

static void
on_timeout (gpointer data)
{
  LdTrials *self = data;

  self->timeout = 0;
  g_cancellable_cancel (self->run->cancellable);
}

static void
start_next (LdTrials *self)
{
  g_autoptr (GTask) task = NULL;
  int next = -1;

  for (int i = 0; i < LD_N_ALGORITHMS; i++)
    if (self->results[i].state == LD_RESULT_WAITING &&
        (next < 0 || self->n_timeouts[i] < self->n_timeouts[next]))
      next = i;
  if (next < 0)
    return;

  self->run = g_new0 (Run, 1);
  self->run->trials = self;
  self->run->comparison = ld_comparison_ref (self->comparison);
  self->run->algorithm = next;
  self->run->cancellable = g_cancellable_new ();
  self->timeout = g_timeout_add_once (self->patience_ms[self->n_timeouts[next]], on_timeout, self);

  task = g_task_new (NULL, NULL, on_run_done, self->run);
  g_task_set_task_data (task, self->run, NULL);
  g_task_set_priority (task, G_PRIORITY_DEFAULT_IDLE);
  g_task_run_in_thread (task, run_in_thread);
}

static void
abandon_run (LdTrials *self)
{
  if (self->run != NULL)
    {
      self->run->trials = NULL;
      g_cancellable_cancel (self->run->cancellable);
    }
  g_clear_handle_id (&self->timeout, g_source_remove);
  self->run = NULL;
}

static void
ld_trials_finalize (GObject *object)
{
  LdTrials *self = LD_TRIALS (object);

  abandon_run (self);
  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    result_clear (&self->results[i]);
  ld_comparison_unref (self->comparison);

  G_OBJECT_CLASS (ld_trials_parent_class)->finalize (object);
}

static void
ld_trials_class_init (LdTrialsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ld_trials_finalize;

  changed_signal = g_signal_new ("changed", LD_TYPE_TRIALS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
ld_trials_init (LdTrials *self)
{
  ld_trials_set_patience (self, FIRST_PATIENCE_MS, SECOND_PATIENCE_MS);
}

LdTrials *
ld_trials_new (LdComparison *comparison)
{
  LdTrials *self;

  g_return_val_if_fail (comparison != NULL, NULL);

  self = g_object_new (LD_TYPE_TRIALS, NULL);
  self->comparison = ld_comparison_ref (comparison);
  return self;
}

static gboolean
same_ids (const guint32 *a, const guint32 *b, guint n)
{
  return n == 0 || a == b || memcmp (a, b, n * sizeof *a) == 0;
}

gboolean
ld_trials_cover (LdTrials *self, LdComparison *comparison)
{
  const LdIds *mine = ld_comparison_get_ids (self->comparison);
  const LdIds *other = ld_comparison_get_ids (comparison);

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    if (ld_comparison_get_text (self->comparison, side) !=
        ld_comparison_get_text (comparison, side))
      return FALSE;

  return mine->n_old == other->n_old && mine->n_new == other->n_new &&
         same_ids (mine->old_ids, other->old_ids, mine->n_old) &&
         same_ids (mine->new_ids, other->new_ids, mine->n_new);
}

void
ld_trials_set_running (LdTrials *self, gboolean running)
{
  if (running && self->run == NULL)
    start_next (self);
  else if (!running)
    abandon_run (self);
}

void
ld_trials_set_patience (LdTrials *self, guint first_ms, guint second_ms)
{
  self->patience_ms[0] = first_ms;
  self->patience_ms[1] = second_ms;
}

const LdResult *
ld_trials_get_result (LdTrials *self, LdAlgorithm algorithm)
{
  g_return_val_if_fail ((guint) algorithm < LD_N_ALGORITHMS, NULL);

  return &self->results[algorithm];
}

guint
ld_trials_get_shortest (LdTrials *self, gboolean *proven)
{
  guint shortest = G_MAXUINT;

  *proven = FALSE;
  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    {
      const LdResult *result = &self->results[i];

      if (result->state == LD_RESULT_DONE)
        {
          shortest = MIN (shortest, result->removed + result->added);
          *proven |= result->minimal;
        }
    }

  return shortest;
}
