/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A block is a run of removed or added items. It can slide down when its first item equals the one
 * after it, and up when its last item equals the one before it. The items may be lines or words. */

#include "ld-engine.h"
#include "ld-text.h"

/* Returns where a block of @length items should start, from @first to @last inclusive. */
typedef guint (*LdPlaceFunc) (LdSide side, guint first, guint last, guint length, gpointer data);

/* Joins the blocks that can reach each other, on one side or across the two, and asks @place about
 * the other ones that can slide. The number of kept items does not change. */
void ld_blocks_slide (LdMarks *marks, const LdIds *ids, LdPlaceFunc place, gpointer data);
