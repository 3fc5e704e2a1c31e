/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-job.h"

/* A pair of equal items. */
typedef struct
{
  guint32 x;
  guint32 y;
} LdHit;

/* Moves a longest chain of @hits, one in which y strictly grows, to the array's start and returns
 * its length. With hits ordered by x, and by falling y for the same x, x grows along it too. */
guint ld_chain_select (LdHit *hits, guint n_hits, const LdJob *job);
