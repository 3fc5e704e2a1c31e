/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-session.h"

#include <glib/gi18n-lib.h>

struct _LdSession
{
  GObject parent_instance;

  LdDocument *documents[2];
  LdHistory *history;
  LdRules *rules;
  LdAlgorithm algorithm;
  LdRows *rows;
  GError *error;

  GCancellable *running; /* of the one job whose result counts */
  gboolean catching_up;
  gboolean outdated; /* a file changed on disk while that job ran */
};

typedef struct
{
  LdText *text[2];
  LdText *misread[2]; /* the document's text, where the job found a better encoding */
  LdRules *rules;
  LdAlgorithm algorithm;
  LdRows *previous;
} Job;

enum
{
  ROWS_CHANGED,
  STATE_CHANGED,
  REFUSED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (LdSession, ld_session, G_TYPE_OBJECT)

static void start (LdSession *self, gboolean for_user);
static void text_changed_cb (LdSession *self, LdDocument *document);

static void
emit_state_changed (LdSession *self)
{
  g_signal_emit (self, signals[STATE_CHANGED], 0);
}

static LdText *
text_of (LdSession *self, LdSide side)
{
  return self->documents[side] != NULL ? ld_document_get_text (self->documents[side]) : NULL;
}

static void
job_free (gpointer data)
{
  Job *job = data;

  for (guint side = 0; side < 2; side++)
    {
      ld_text_unref (job->text[side]);
      g_clear_pointer (&job->misread[side], ld_text_unref);
    }
  g_clear_pointer (&job->rules, ld_rules_unref);
  g_clear_pointer (&job->previous, ld_rows_unref);
  g_free (job);
}

/* Each document guesses its encoding alone, but the other side's words tell more. An edit must not
 * change how the other side reads, so this is only for two texts as they came from disk. */
static void
reconsider (Job *job, GCancellable *cancellable)
{
  if (ld_text_get_bytes (job->text[LD_SIDE_OLD]) == NULL ||
      ld_text_get_bytes (job->text[LD_SIDE_NEW]) == NULL)
    return;

  for (guint side = 0; side < 2; side++)
    {
      LdText *better = ld_text_reconsider (job->text[side], job->text[!side], cancellable);

      if (better != NULL)
        {
          job->misread[side] = job->text[side];
          job->text[side] = better;
        }
    }
}

/* The job's rows are of the better texts already, so this starts no comparison. */
static void
correct_guesses (LdSession *self, const Job *job)
{
  for (guint side = 0; side < 2; side++)
    if (job->misread[side] != NULL)
      {
        g_signal_handlers_block_by_func (self->documents[side], text_changed_cb, self);
        ld_document_correct_guess (self->documents[side], job->misread[side], job->text[side]);
        g_signal_handlers_unblock_by_func (self->documents[side], text_changed_cb, self);
      }
}

static void
compare_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  g_autoptr (LdComparison) comparison = NULL;
  LdRows *rows;

  reconsider (job, cancellable);
  comparison = ld_comparison_new (job->text[LD_SIDE_OLD], job->text[LD_SIDE_NEW], job->rules,
                                  job->algorithm, cancellable, &error);
  rows = comparison != NULL ? ld_rows_new (comparison, job->previous, cancellable, &error) : NULL;
  if (rows != NULL)
    g_task_return_pointer (task, rows, (GDestroyNotify) ld_rows_unref);
  else
    g_task_return_error (task, error);
}

static gboolean
rows_are_current (LdSession *self)
{
  return self->rows != NULL && self->rows->text[LD_SIDE_OLD] == text_of (self, LD_SIDE_OLD) &&
         self->rows->text[LD_SIDE_NEW] == text_of (self, LD_SIDE_NEW);
}

/* Goes back to the algorithm of the rows, if choosing another is all that has happened since. */
static gboolean
take_back_algorithm (LdSession *self)
{
  if (!rows_are_current (self) ||
      ld_comparison_get_algorithm (self->rows->comparison) == self->algorithm)
    return FALSE;

  self->algorithm = ld_comparison_get_algorithm (self->rows->comparison);
  return ld_comparison_get_rules (self->rows->comparison) == self->rules;
}

static void
compared_cb (GObject *source, GAsyncResult *result, gpointer user_data)
{
  LdSession *self = LD_SESSION (source);
  Job *job = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (LdRows) rows = g_task_propagate_pointer (G_TASK (result), &error);

  if (g_task_get_cancellable (G_TASK (result)) != self->running)
    return;
  g_clear_object (&self->running);

  if (rows != NULL)
    {
      correct_guesses (self, job);
      g_clear_pointer (&self->rows, ld_rows_unref);
      self->rows = g_steal_pointer (&rows);
      if (self->outdated)
        start (self, FALSE);
      g_signal_emit (self, signals[ROWS_CHANGED], 0, job->previous != NULL);
    }
  else if (g_error_matches (error, LD_ERROR, LD_ERROR_TOO_LARGE) &&
           self->algorithm != LD_ALGORITHM_AUTO)
    {
      if (!take_back_algorithm (self))
        {
          self->algorithm = LD_ALGORITHM_AUTO;
          start (self, TRUE);
        }
      g_signal_emit (self, signals[REFUSED], 0, error->message);
    }
  else
    self->error = g_steal_pointer (&error);

  emit_state_changed (self);
}

static void
abandon (LdSession *self)
{
  g_cancellable_cancel (self->running);
  g_clear_object (&self->running);
  g_clear_error (&self->error);
  self->outdated = FALSE;
}

static void
drop_rows (LdSession *self)
{
  g_autoptr (LdRows) rows = g_steal_pointer (&self->rows);

  if (rows != NULL)
    g_signal_emit (self, signals[ROWS_CHANGED], 0, FALSE);
}

static void
start (LdSession *self, gboolean for_user)
{
  g_autoptr (GTask) task = NULL;
  Job *job;

  abandon (self);
  if (text_of (self, LD_SIDE_OLD) == NULL || text_of (self, LD_SIDE_NEW) == NULL)
    {
      drop_rows (self);
      return;
    }

  job = g_new0 (Job, 1);
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    job->text[side] = ld_text_ref (text_of (self, side));
  job->rules = ld_rules_ref (self->rules);
  job->algorithm = self->algorithm;
  job->previous = self->rows != NULL ? ld_rows_ref (self->rows) : NULL;

  self->running = g_cancellable_new ();
  self->catching_up = for_user;
  task = g_task_new (self, self->running, compared_cb, NULL);
  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, compare_in_thread);
}

void
ld_session_compare_again (LdSession *self)
{
  start (self, TRUE);
  emit_state_changed (self);
}

static void
text_changed_cb (LdSession *self, LdDocument *document)
{
  /* A log that grows faster than it is compared must not keep every result from arriving. */
  if (self->running != NULL && ld_document_get_text (document) != NULL)
    self->outdated = TRUE;
  else
    start (self, FALSE);
  emit_state_changed (self);
}

static void
history_changed_cb (LdSession *self)
{
  if (self->running != NULL && !self->outdated)
    self->catching_up = TRUE;
  else if (self->running != NULL)
    start (self, TRUE);
  emit_state_changed (self);
}

static void
release_document (LdSession *self, LdSide side)
{
  g_autoptr (LdDocument) document = g_steal_pointer (&self->documents[side]);

  if (document == NULL)
    return;
  g_signal_handlers_disconnect_by_data (document, self);
  ld_document_cancel_loading (document);
  ld_history_forget (self->history, document);
}

static void
ld_session_dispose (GObject *object)
{
  LdSession *self = LD_SESSION (object);

  abandon (self);
  release_document (self, LD_SIDE_OLD);
  release_document (self, LD_SIDE_NEW);
  g_clear_object (&self->history);
  g_clear_pointer (&self->rules, ld_rules_unref);
  g_clear_pointer (&self->rows, ld_rows_unref);
  G_OBJECT_CLASS (ld_session_parent_class)->dispose (object);
}

static void
ld_session_class_init (LdSessionClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ld_session_dispose;

  signals[ROWS_CHANGED] = g_signal_new ("rows-changed", LD_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL,
                                        NULL, NULL, G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  signals[STATE_CHANGED] = g_signal_new ("state-changed", LD_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0,
                                         NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[REFUSED] = g_signal_new ("refused", LD_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
ld_session_init (LdSession *self)
{
  self->rules = ld_rules_new (0, NULL, NULL, NULL);
  self->history = ld_history_new ();
  g_signal_connect_object (self->history, "changed", G_CALLBACK (history_changed_cb), self,
                           G_CONNECT_SWAPPED);
}

LdSession *
ld_session_new (void)
{
  return g_object_new (LD_TYPE_SESSION, NULL);
}

LdDocument *
ld_session_get_document (LdSession *self, LdSide side)
{
  return self->documents[side];
}

void
ld_session_set_document (LdSession *self, LdSide side, LdDocument *document)
{
  abandon (self);
  drop_rows (self);
  release_document (self, side);
  if (document != NULL)
    {
      self->documents[side] = g_object_ref (document);
      g_signal_connect_swapped (document, "text-changed", G_CALLBACK (text_changed_cb), self);
      g_signal_connect_swapped (document, "state-changed", G_CALLBACK (emit_state_changed), self);
    }
  ld_session_compare_again (self);
}

char *
ld_session_dup_title (LdSession *self, LdSide side)
{
  return ld_document_dup_title (self->documents[side], self->documents[LD_OTHER_SIDE (side)]);
}

void
ld_session_swap (LdSession *self)
{
  LdDocument *old_document = self->documents[LD_SIDE_OLD];

  drop_rows (self);
  self->documents[LD_SIDE_OLD] = self->documents[LD_SIDE_NEW];
  self->documents[LD_SIDE_NEW] = old_document;
  ld_session_compare_again (self);
}

LdHistory *
ld_session_get_history (LdSession *self)
{
  return self->history;
}

void
ld_session_set_rules (LdSession *self, LdRules *rules)
{
  ld_rules_ref (rules);
  ld_rules_unref (self->rules);
  self->rules = rules;
  ld_session_compare_again (self);
}

LdAlgorithm
ld_session_get_algorithm (LdSession *self)
{
  return self->algorithm;
}

void
ld_session_set_algorithm (LdSession *self, LdAlgorithm algorithm)
{
  if (self->algorithm == algorithm)
    return;
  self->algorithm = algorithm;
  ld_session_compare_again (self);
}

LdRows *
ld_session_get_rows (LdSession *self)
{
  return self->rows;
}

gboolean
ld_session_is_busy (LdSession *self)
{
  for (guint side = 0; side < 2; side++)
    if (self->documents[side] != NULL && ld_document_is_loading (self->documents[side]))
      return TRUE;
  return self->running != NULL;
}

gboolean
ld_session_is_catching_up (LdSession *self)
{
  return self->running != NULL && self->catching_up;
}

const GError *
ld_session_get_error (LdSession *self)
{
  return self->error;
}

void
ld_session_stop (LdSession *self)
{
  for (guint side = 0; side < 2; side++)
    if (self->documents[side] != NULL)
      ld_document_cancel_loading (self->documents[side]);

  if (self->running == NULL)
    return;
  abandon (self);
  if (!take_back_algorithm (self))
    g_set_error_literal (&self->error, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                         _ ("The comparison was stopped."));
  emit_state_changed (self);
}

gboolean
ld_session_check_editable (LdSession *self, LdSide side, GError **error)
{
  g_autofree char *title = NULL;

  if (ld_document_is_editable (self->documents[side]))
    return TRUE;
  title = ld_session_dup_title (self, side);
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_READ_ONLY, _ ("“%s” is read-only."), title);
  return FALSE;
}

gboolean
ld_session_edit (LdSession *self, LdSide side, LdEdit *edit, GError **error)
{
  g_autoptr (LdEdit) owned = edit;

  if (self->rows == NULL || self->rows->text[side] != text_of (self, side))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_PENDING,
                           _ ("The file has just changed. Look again before you edit it."));
      return FALSE;
    }
  return ld_session_check_editable (self, side, error) &&
         ld_history_apply (self->history, self->documents[side], g_steal_pointer (&owned), error);
}
