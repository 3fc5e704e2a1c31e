/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Runs every algorithm on one pair of texts, one after the other, in another thread.
 * Signal: "changed", after each result. */

#include "ld-comparison.h"

typedef enum
{
  LD_RESULT_WAITING,
  LD_RESULT_DONE,
  LD_RESULT_REFUSED,
  LD_RESULT_TOO_SLOW,
} LdResultState;

typedef struct
{
  LdResultState state;
  char *refusal;
  GArray *changes; /* LdChange, as the panes would show them */
  guint removed;
  guint added;
  gboolean minimal;
  gint64 microseconds; /* of the algorithm alone */
  LdTrace *trace;      /* NULL past LD_TRACE_MAX_ITEMS */
} LdResult;

#define LD_TYPE_TRIALS (ld_trials_get_type ())
G_DECLARE_FINAL_TYPE (LdTrials, ld_trials, LD, TRIALS, GObject)

/* It starts paused. */
LdTrials *ld_trials_new (LdComparison *comparison);

/* Whether the results hold for @comparison too, as they do when only its algorithm is another. */
gboolean ld_trials_cover (LdTrials *self, LdComparison *comparison);

/* Pausing gives up the run that is under way and keeps the results so far. */
void ld_trials_set_running (LdTrials *self, gboolean running);

/* The time that an algorithm gets before the others have their turn, and the time it gets then. */
void ld_trials_set_patience (LdTrials *self, guint first_ms, guint second_ms);

/* A result does not change once it has left LD_RESULT_WAITING. */
const LdResult *ld_trials_get_result (LdTrials *self, LdAlgorithm algorithm);

/* The fewest removed and added lines of any result so far, and whether none can have fewer. */
guint ld_trials_get_shortest (LdTrials *self, gboolean *proven);
