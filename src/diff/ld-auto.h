/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The methods that "auto" chooses from. Each marks a shortest script and returns TRUE, or finds the
 * input too costly for it, marks nothing and returns FALSE. Cost is counted in steps, never in
 * time, so that the choice is the same on every machine. */

#include "ld-bit-kernels.h"
#include "ld-job.h"
#include "ld-places.h"

/* What all the parts of one comparison share. */
typedef struct
{
  guint64 words;     /* of the bit-parallel table, still to be spent */
  guint depth;       /* how many times the present part has been divided at anchors */
  gboolean exceeded; /* some part got a script that may not be a shortest one */
} LdBudget;

/* The budget of ld_auto_mark(). */
LdBudget ld_budget_for (const LdJob *job);

void ld_auto_mark_within (LdJob *job, LdBudget *budget);

/* For few edits. Takes 4 bytes for each of @max_steps. */
gboolean ld_wu_mark (LdJob *job, const LdBox *box, gsize max_steps);

/* For anything else. The old list must be the longer one, and @places its places. It takes what it
 * spends from @words_left. */
gboolean ld_bits_mark (LdJob *job, const LdPlaces *places, LdBitKernel kernel, guint64 *words_left);

/* For similar lists with many rare items, given as for ld_bits_mark(). It marks only what it can
 * prove, and returns an LdBox for each part that is still to be compared. */
GArray *ld_anchors_mark (LdJob *job, const LdPlaces *places);

/* The way out when all else is too costly: a valid script, though maybe not a shortest one. */
void ld_cut_mark (LdJob *job);

/* What is left of a box without the items that only one of its sides has, as a job of its own. */
typedef struct
{
  LdJob job;
  LdJob *parent;
  LdBox box;
  guint8 *sides; /* by id: which sides have it */
} LdCore;

/* Already keeps what then agrees at both ends. Returns whether anything is left to compare. */
gboolean ld_core_init (LdCore *self, LdJob *parent, const LdBox *box);

/* Hands the marks to the parent and frees the rest. */
void ld_core_finish (LdCore *self);

/* Runs "auto" on boxes of a job, each at a cost that depends on that box alone. Start as { job }.
 */
typedef struct
{
  LdJob *job;
  guint32 *local_ids; /* by id: its id within the box; all zero between boxes */
} LdParts;

/* Without a @budget, the box gets one of its own. */
void ld_parts_solve (LdParts *self, const LdBox *box, LdBudget *budget);
void ld_parts_clear (LdParts *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdParts, ld_parts_clear)
