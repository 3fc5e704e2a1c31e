/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Paired items in, the items-changed signals out. */

#include "ld-list-model.h"
#include "ld-pairing.h"

typedef struct
{
  guint old_start;
  guint old_end;
  guint new_start;
  guint new_end;
} LdSplice;

/* Returns the LdSplices in order. @replaced holds, in order, the new positions of paired items
 * whose object is another one now. */
GArray *
ld_plan_splices (GArray *runs, GArray *replaced, guint n_old, guint n_new, LdMovePolicy policy);

/* Merges the nearest splices until at most @max are left. 0 is no bound. */
void ld_plan_bound (GArray *splices, guint max);
