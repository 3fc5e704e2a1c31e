/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-highlights.h"

#include "ld-words.h"

/* Bytes in both lines up to which a screenful of rows is marked within a frame or two. */
#define MAX_AT_ONCE 4096

/* Many screenfuls. */
#define MAX_KEPT_ROWS 4096

struct _LdHighlights
{
  LdRows *rows;
  GHashTable *by_row; /* of Marks; NULL while they are on their way */
  GCancellable *cancellable;
  LdHighlightsArrivedFunc arrived;
  gpointer user_data;
};

typedef struct
{
  GArray *spans[2];
} Marks;

typedef struct
{
  LdRows *rows;
  guint row;
} Job;

static Marks *
marks_new (const LdRows *rows, guint row)
{
  Marks *marks = g_new (Marks, 1);

  for (guint side = 0; side < 2; side++)
    marks->spans[side] = g_array_new (FALSE, FALSE, sizeof (LdSpan));
  ld_words_mark (rows->comparison, rows->pairs[row], marks->spans[LD_SIDE_OLD],
                 marks->spans[LD_SIDE_NEW]);
  return marks;
}

static void
marks_free (gpointer data)
{
  Marks *marks = data;

  for (guint side = 0; marks != NULL && side < 2; side++)
    g_array_unref (marks->spans[side]);
  g_free (marks);
}

static void
job_free (gpointer data)
{
  ld_rows_unref (((Job *) data)->rows);
  g_free (data);
}

static void
mark_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;

  if (!g_task_return_error_if_cancelled (task))
    g_task_return_pointer (task, marks_new (job->rows, job->row), marks_free);
}

static void
marked_cb (GObject *source, GAsyncResult *result, gpointer user_data)
{
  LdHighlights *self = user_data;
  Job *job = g_task_get_task_data (G_TASK (result));
  Marks *marks = g_task_propagate_pointer (G_TASK (result), NULL);

  /* Cancelled, and so @self is gone. */
  if (marks == NULL)
    return;
  g_hash_table_insert (self->by_row, GUINT_TO_POINTER (job->row), marks);
  self->arrived (self->user_data);
}

static Marks *
start (LdHighlights *self, guint row)
{
  g_autoptr (GTask) task = NULL;
  gsize lengths[2];
  Job *job;

  for (guint side = 0; side < 2; side++)
    ld_text_get_line (self->rows->text[side], self->rows->pairs[row].line[side], &lengths[side]);
  if (lengths[0] + lengths[1] <= MAX_AT_ONCE)
    return marks_new (self->rows, row);

  job = g_new (Job, 1);
  *job = (Job){ ld_rows_ref (self->rows), row };
  task = g_task_new (NULL, self->cancellable, marked_cb, self);
  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, mark_in_thread);
  return NULL;
}

LdHighlights *
ld_highlights_new (LdRows *rows, LdHighlightsArrivedFunc arrived, gpointer user_data)
{
  LdHighlights *self = g_new (LdHighlights, 1);

  *self = (LdHighlights){ ld_rows_ref (rows), g_hash_table_new_full (NULL, NULL, NULL, marks_free),
                          g_cancellable_new (), arrived, user_data };
  return self;
}

void
ld_highlights_free (LdHighlights *self)
{
  g_cancellable_cancel (self->cancellable);
  g_object_unref (self->cancellable);
  g_hash_table_unref (self->by_row);
  ld_rows_unref (self->rows);
  g_free (self);
}

const GArray *
ld_highlights_get (LdHighlights *self, guint row, LdSide side)
{
  Marks *marks;

  g_return_val_if_fail (self->rows->kinds[row] == LD_ROW_CHANGED, NULL);

  if (!g_hash_table_lookup_extended (self->by_row, GUINT_TO_POINTER (row), NULL,
                                     (gpointer *) &marks))
    {
      if (g_hash_table_size (self->by_row) >= MAX_KEPT_ROWS)
        g_hash_table_remove_all (self->by_row);
      marks = start (self, row);
      g_hash_table_insert (self->by_row, GUINT_TO_POINTER (row), marks);
    }
  return marks != NULL ? marks->spans[side] : NULL;
}
