/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The matches of a search in both sides, in reading order. */

#include "ld-rows.h"

/* More would only cost memory: nobody steps through them. */
#define LD_MAX_HITS_A_SIDE 500000

typedef struct
{
  guint row;
  LdSide side;
  LdSpan span;
} LdHit;

typedef struct
{
  LdRows *rows;
  GArray *list; /* LdHit */
  gboolean truncated;
} LdHits;

/* With @once, a match in an unchanged row counts only for that side, as one column shows it; else
 * it is -1. Returns NULL when cancelled. */
LdHits *ld_hits_new (
    LdRows *rows, const char *needle, gboolean match_case, int once, GCancellable *cancellable);
void ld_hits_free (LdHits *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdHits, ld_hits_free)

/* The index of the first hit at or after a place; the number of hits if there is none. */
guint ld_hits_find (const LdHits *self, guint row, LdSide side, guint offset);

static inline const LdHit *
ld_hits_get (const LdHits *self, guint index)
{
  return &g_array_index (self->list, LdHit, index);
}
