/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The engine as the rest of the project sees it: ids in, marks out. Not installed. */

#include "ld-algorithm.h"
#include "ld-change.h"
#include "ld-error.h"
#include "ld-item-funcs.h"

#include <gio/gio.h>

#define LD_N_ALGORITHMS (LD_ALGORITHM_HISTOGRAM + 1)

/* The longest list, such that sums and differences of positions fit an int. */
#define LD_MAX_ITEMS 500000000u

/* Two lists in which equal items have equal ids. Every id is below n_ids. */
typedef struct
{
  const guint32 *old_ids;
  const guint32 *new_ids;
  guint n_old;
  guint n_new;
  guint32 n_ids;
} LdIds;

/* 1 for each item that stays, else 0. The k-th kept old item is the k-th kept new item. */
typedef struct
{
  guint8 *old_kept;
  guint8 *new_kept;
  guint n_old;
  guint n_new;
  gboolean minimal; /* the script is known to be a shortest one */
} LdMarks;

/* A number that an algorithm wrote down at a place of the edit graph. */
typedef struct
{
  guint x; /* along the old list */
  guint y; /* along the new list */
  guint value;
} LdTracePoint;

/* An algorithm's own working. Only for lists of at most LD_TRACE_MAX_ITEMS items each. */
typedef struct
{
  GString *text;      /* in words and tables, for a fixed-width font */
  GArray *points;     /* LdTracePoint */
  gboolean on_cells;  /* the points are pairs of items, not corners between them */
  const char *legend; /* what the points' values mean, translated */
} LdTrace;

#define LD_TRACE_MAX_ITEMS 40

LdTrace *ld_trace_new (void);
void ld_trace_free (LdTrace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdTrace, ld_trace_free)

/* Fills @marks, which the caller clears. @trace may be NULL. */
gboolean ld_engine_mark (const LdIds *ids,
                         LdAlgorithm algorithm,
                         LdTrace *trace,
                         LdMarks *marks,
                         GCancellable *cancellable,
                         GError **error);

/* Whether the old item at one position may stand for the new item at the other. */
typedef gboolean (*LdMatchFunc) (guint old_position, guint new_position, gpointer user_data);

/* As ld_engine_mark() with myers, for items that can only be compared in pairs. */
gboolean ld_engine_mark_matching (guint n_old,
                                  guint n_new,
                                  LdMatchFunc match,
                                  gpointer user_data,
                                  LdMarks *marks,
                                  GCancellable *cancellable,
                                  GError **error);

/* Refuses lists past LD_MAX_ITEMS. */
gboolean ld_engine_check_size (guint n_old, guint n_new, GError **error);

/* Marks in which nothing is kept. */
void ld_marks_init (LdMarks *marks, guint n_old, guint n_new);
void ld_marks_clear (LdMarks *marks);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdMarks, ld_marks_clear)

/* Returns an array of LdChange. */
GArray *ld_marks_to_changes (const LdMarks *marks);

const char *ld_algorithm_get_name (LdAlgorithm algorithm);
gboolean ld_algorithm_from_name (const char *name, LdAlgorithm *algorithm);

/* One translated sentence on how it works. */
const char *ld_algorithm_get_summary (LdAlgorithm algorithm);

/* Whether its blocks may be slid into readable places; the others are shown as they answer. */
gboolean ld_algorithm_slides (LdAlgorithm algorithm);
