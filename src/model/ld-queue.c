/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Decides when each update runs: one at a time, never inside another's handler, the latest list
 * last. Nothing here ever waits for a worker thread. */

#include "config.h"

#include "ld-update.h"

#include <glib/gi18n-lib.h>

/* How long an asynchronous update holds the main loop at a time: a quarter of a 60 Hz frame. */
#define SLICE_MICROSECONDS 4000

typedef enum
{
  PHASE_NEW,
  PHASE_KEYS,
  PHASE_PAIRING,
  PHASE_PAIRED,
  PHASE_APPLYING,
  PHASE_APPLIED,
  PHASE_DROPPED,
} Phase;

/* An asynchronous update. Its task keeps the model alive. */
struct _LdRequest
{
  LdListModel *model;
  LdUpdate *update;
  GTask *task;
  Phase phase;
  GSource *idle;
  GCancellable *stop; /* cancelled by the caller's cancellable, or by a later list */
  gulong cancelled_handler;
};

static gboolean request_step (gpointer data);

static void
request_wake (LdRequest *request)
{
  if (request == NULL || request->idle != NULL || request->phase == PHASE_PAIRING)
    return;

  request->idle = g_idle_source_new ();
  g_source_set_static_name (request->idle, "LdListModel update");
  g_source_set_callback (request->idle, request_step, request, NULL);
  g_source_attach (request->idle, g_task_get_context (request->task));
}

static gboolean
request_sleep (LdRequest *request)
{
  g_clear_pointer (&request->idle, g_source_unref);
  return G_SOURCE_REMOVE;
}

static void
drop_latest (LdQueue *queue)
{
  LdRequest *request = g_steal_pointer (&queue->latest);

  if (request == NULL)
    return;

  g_cancellable_cancel (request->stop);
  request_wake (request);
}

static void
continue_applying (LdQueue *queue, LdRequest *request, gint64 deadline)
{
  if (!ld_update_fill (request->update, deadline))
    return;

  ld_update_announce (request->update);
  queue->applying = NULL;
  request->phase = PHASE_APPLIED;
  request_wake (request);
}

/* Runs the lists that wait, including those set meanwhile, and ends the busy spell. */
static void
drain (LdQueue *queue)
{
  while (queue->waiting != NULL)
    {
      LdUpdate *update;

      if (queue->applying != NULL)
        continue_applying (queue, queue->applying, LD_NO_DEADLINE);

      update = g_steal_pointer (&queue->waiting);
      ld_update_begin (update);
      ld_update_read_keys (update, LD_NO_DEADLINE);
      ld_update_pair (update, NULL);
      ld_update_fill (update, LD_NO_DEADLINE);
      ld_update_announce (update);
      if (queue->n_workers > 0)
        g_queue_push_tail (&queue->unreleased, update);
      else
        ld_update_free (update);
    }

  queue->busy = FALSE;
  request_wake (queue->applying != NULL ? queue->applying : queue->latest);
}

void
ld_queue_set (LdListModel *model, gpointer const *items, guint n_items)
{
  g_autoptr (LdListModel) held = g_object_ref (model);
  LdQueue *queue = &model->queue;
  LdUpdate *overtaken = queue->waiting;

  queue->waiting = ld_update_new (model, items, n_items);
  if (queue->busy || queue->applying != NULL)
    ld_update_own (queue->waiting);
  drop_latest (queue);
  g_clear_pointer (&overtaken, ld_update_free);

  if (!queue->busy)
    {
      queue->busy = TRUE;
      drain (queue);
    }
}

static void
pair_in_thread (GTask *task, gpointer source_object, gpointer data, GCancellable *cancellable)
{
  LdRequest *request = data;

  ld_update_pair (request->update, request->stop);
  g_task_return_boolean (task, TRUE);
}

static void
worker_done (GObject *source_object, GAsyncResult *result, gpointer data)
{
  LdRequest *request = data;

  request->model->queue.n_workers--;
  request->phase = PHASE_PAIRED;
  request_wake (request);
}

static void
start_worker (LdRequest *request)
{
  GMainContext *context = g_task_get_context (request->task);
  g_autoptr (GTask) worker = NULL;

  /* This task owns nothing, as the thread may be the last to let go of it, and items are to be
   * finalized only where they are used. */
  g_main_context_push_thread_default (context);
  worker = g_task_new (NULL, NULL, worker_done, request);
  g_main_context_pop_thread_default (context);

  request->phase = PHASE_PAIRING;
  request->model->queue.n_workers++;
  g_task_set_task_data (worker, request, NULL);
  g_task_run_in_thread (worker, pair_in_thread);
}

/* Frees this request's items, and those that had to wait for the workers. */
static gboolean
request_release (LdRequest *request, gint64 deadline)
{
  LdQueue *queue = &request->model->queue;

  if (request->update != NULL)
    {
      if (request->phase == PHASE_APPLIED && queue->n_workers > 0)
        g_queue_push_tail (&queue->unreleased, g_steal_pointer (&request->update));
      else if (!ld_update_release (request->update, deadline))
        return FALSE;
      g_clear_pointer (&request->update, ld_update_free);
    }

  while (queue->n_workers == 0 && !g_queue_is_empty (&queue->unreleased))
    {
      LdUpdate *update = g_queue_pop_head (&queue->unreleased);

      if (!ld_update_release (update, deadline))
        {
          g_queue_push_head (&queue->unreleased, update);
          return FALSE;
        }
      ld_update_free (update);
    }
  return TRUE;
}

static void
request_finish (LdRequest *request)
{
  g_autoptr (GTask) task = request->task;
  gboolean applied = request->phase == PHASE_APPLIED;

  g_cancellable_disconnect (g_task_get_cancellable (task), request->cancelled_handler);
  g_object_unref (request->stop);
  g_source_unref (request->idle);
  g_free (request);

  if (applied)
    g_task_return_boolean (task, TRUE);
  else if (!g_task_return_error_if_cancelled (task))
    g_task_return_new_error (task, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                             _ ("A later list took the place of this one."));
}

static void
request_advance (LdRequest *request, gint64 deadline)
{
  LdQueue *queue = &request->model->queue;

  if (request->phase == PHASE_NEW)
    {
      ld_update_begin (request->update);
      request->phase = PHASE_KEYS;
    }
  if (request->phase == PHASE_KEYS && ld_update_read_keys (request->update, deadline))
    start_worker (request);
  if (request->phase == PHASE_PAIRED)
    {
      queue->applying = g_steal_pointer (&queue->latest);
      request->phase = PHASE_APPLYING;
    }
  if (request->phase == PHASE_APPLYING)
    continue_applying (queue, request, deadline);
}

static gboolean
request_step (gpointer data)
{
  LdRequest *request = data;
  LdQueue *queue = &request->model->queue;
  gint64 deadline = g_get_monotonic_time () + SLICE_MICROSECONDS;

  if (request->phase < PHASE_APPLYING && g_cancellable_is_cancelled (request->stop))
    {
      request->phase = PHASE_DROPPED;
      if (queue->latest == request)
        queue->latest = NULL;
    }

  if (request->phase >= PHASE_APPLIED)
    {
      if (!request_release (request, deadline))
        return G_SOURCE_CONTINUE;
      request_finish (request);
      return G_SOURCE_REMOVE;
    }

  /* Busy here means that a handler runs a main loop of its own. drain() will wake us. */
  if (queue->busy || (queue->applying != NULL && queue->applying != request))
    return request_sleep (request);

  queue->busy = TRUE;
  request_advance (request, deadline);
  drain (queue);
  return request->phase == PHASE_PAIRING ? request_sleep (request) : G_SOURCE_CONTINUE;
}

static void
forward_cancellation (GCancellable *cancellable, gpointer stop)
{
  g_cancellable_cancel (stop);
}

void
ld_queue_set_async (LdListModel *model, gpointer const *items, guint n_items, GTask *task)
{
  LdRequest *request = g_new0 (LdRequest, 1);
  GCancellable *cancellable = g_task_get_cancellable (task);

  request->model = model;
  request->task = g_object_ref (task);
  request->update = ld_update_new (model, items, n_items);
  ld_update_own (request->update);

  /* The result says what became of the list, even if cancelling came too late. */
  g_task_set_check_cancellable (task, FALSE);
  request->stop = g_cancellable_new ();
  if (cancellable != NULL)
    request->cancelled_handler =
        g_cancellable_connect (cancellable, G_CALLBACK (forward_cancellation), request->stop, NULL);

  drop_latest (&model->queue);
  model->queue.latest = request;
  request_wake (request);
}
