/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Which item of the new list is which item of the old one. Safe on any thread. */

#include "ld-engine.h"

typedef enum
{
  LD_RUN_KEPT,    /* the script keeps it, and nothing moves past it */
  LD_RUN_CROSSED, /* the script keeps it, but it lies between the two places of a moved item */
  LD_RUN_MOVED,   /* the script removes it in one place and inserts it in another */
} LdRunKind;

/* Items that follow each other in both lists. */
typedef struct
{
  guint old_start;
  guint new_start;
  guint length;
  LdRunKind kind;
} LdRun;

/* Without @hash and @equal, items are compared by pointer. */
typedef struct
{
  gpointer const *old_items;
  gpointer const *new_items;
  guint n_old;
  guint n_new;
  LdHashFunc hash;
  LdEqualFunc equal;
  gpointer user_data;
  GCancellable *cancellable;
} LdListPair;

/* Returns the LdRuns in the order of the new list, or NULL once cancelled. */
GArray *ld_pairing_find (const LdListPair *lists, LdAlgorithm algorithm);

/* G_MAXUINT for an item that the old list lacks. */
guint ld_pairing_get_old_position (GArray *runs, guint new_position);

/* How many items agree from old position @x and new position @y on. */
guint ld_list_pair_count_equal (const LdListPair *lists, guint x, guint y);

/* Appends the kept runs of a shortest script, with positions raised by @offset, if there is one
 * with few edits. Otherwise appends nothing and returns FALSE, after linear work at most. */
gboolean ld_shortcut_find (const LdListPair *lists, guint offset, GArray *runs);
