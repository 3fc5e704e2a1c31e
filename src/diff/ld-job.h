/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What the algorithms share. Only src/diff and its tests include this. */

#include "ld-engine.h"

/* A part of the edit graph: old items [x0, x1) against new items [y0, y1). */
typedef struct
{
  guint x0;
  guint x1;
  guint y0;
  guint y1;
} LdBox;

/* One run of an algorithm. The marks start as zeros. */
typedef struct
{
  const guint32 *old_ids;
  const guint32 *new_ids;
  guint n_old;
  guint n_new;
  guint32 n_ids;
  guint8 *old_kept;
  guint8 *new_kept;
  gboolean minimal; /* an exact algorithm clears this when it settles for less */
  LdTrace *trace;
  GCancellable *cancellable;
} LdJob;

/* An algorithm sets @error only to refuse its input. Once cancelled it just returns, with any
 * value and any marks: ld_engine_mark() reports that. */
typedef gboolean (*LdMarkFunc) (LdJob *job, GError **error);

gboolean ld_auto_mark (LdJob *job, GError **error);
gboolean ld_myers_mark (LdJob *job, GError **error);
gboolean ld_lcs_mark (LdJob *job, GError **error);
gboolean ld_hunt_mark (LdJob *job, GError **error);
gboolean ld_easy_mark (LdJob *job, GError **error);
gboolean ld_iterative_mark (LdJob *job, GError **error);
gboolean ld_simple_mark (LdJob *job, GError **error);
gboolean ld_patience_mark (LdJob *job, GError **error);
gboolean ld_histogram_mark (LdJob *job, GError **error);

void ld_job_init (LdJob *job, const LdIds *ids, LdMarks *marks, GCancellable *cancellable);

/* The same job with its lists exchanged. It writes to the same marks. */
LdJob ld_job_mirror (const LdJob *job);

/* Keeps the equal items at the start, the end or both ends of @box and shrinks it past them. */
void ld_job_trim_start (LdJob *job, LdBox *box);
void ld_job_trim_end (LdJob *job, LdBox *box);
void ld_job_trim (LdJob *job, LdBox *box);

void ld_job_keep_run (LdJob *job, guint x, guint y, guint length);
void ld_job_unmark (LdJob *job, const LdBox *box);

/* How many items agree from @a and @b on, or just before them; at most @limit. */
guint ld_count_equal (const guint32 *a, const guint32 *b, guint limit);
guint ld_count_equal_before (const guint32 *a, const guint32 *b, guint limit);

/* Takes the last of an array of LdBox. Such an array stands in for recursion. */
gboolean ld_box_pop (GArray *stack, LdBox *box);

/* These do nothing when @trace is NULL. */
void ld_trace_describe (LdTrace *trace, gboolean on_cells, const char *legend);
void ld_trace_line (LdTrace *trace, const char *format, ...) G_GNUC_PRINTF (2, 3);
void ld_trace_point (LdTrace *trace, guint x, guint y, guint value);

/* As ld_trace_line(), but translates and formats only when somebody is listening. */
#define LD_TRACE(trace, ...) ((trace) != NULL ? ld_trace_line ((trace), __VA_ARGS__) : (void) 0)

static inline void
ld_job_keep (LdJob *job, guint x, guint y)
{
  job->old_kept[x] = 1;
  job->new_kept[y] = 1;
}

static inline LdBox
ld_job_get_box (const LdJob *job)
{
  return (LdBox){ 0, job->n_old, 0, job->n_new };
}

static inline gboolean
ld_job_is_cancelled (const LdJob *job)
{
  return job->cancellable != NULL && g_cancellable_is_cancelled (job->cancellable);
}

/* For tight loops: looks only when @step is a multiple of 4096. */
static inline gboolean
ld_job_poll (const LdJob *job, guint step)
{
  return step % 4096 == 0 && ld_job_is_cancelled (job);
}

static inline guint
ld_box_count_items (const LdBox *box)
{
  return (box->x1 - box->x0) + (box->y1 - box->y0);
}

/* Whether nothing in @box can be kept, as one side has no items. */
static inline gboolean
ld_box_is_flat (const LdBox *box)
{
  return box->x0 == box->x1 || box->y0 == box->y1;
}
