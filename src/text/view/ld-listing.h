/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What the list shows of some rows, position by position: folds stand for hidden rows, and in one
 * column a change lists its old lines, then its new ones. */

#include "ld-folds.h"

typedef enum
{
  LD_ENTRY_OLD = LD_SIDE_OLD, /* that side of a row that differs, in one column */
  LD_ENTRY_NEW = LD_SIDE_NEW,
  LD_ENTRY_BOTH,
  LD_ENTRY_FOLD,
} LdEntryKind;

typedef struct
{
  guint row : 30;
  guint kind : 2; /* LdEntryKind */
} LdEntry;

typedef struct
{
  LdRows *rows;
  gboolean one_column;
  LdEntry *entries;
  guint n_entries;
} LdListing;

/* @folds is NULL to show every row. */
LdListing *ld_listing_new (LdRows *rows, const LdFolds *folds, gboolean one_column);
void ld_listing_free (LdListing *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdListing, ld_listing_free)

/* A packed integer for each position: unique, and the same for the same line in a later listing. */
GPtrArray *ld_listing_dup_keys (const LdListing *self);

/* LD_NO_LINE for a gap or a fold. */
guint ld_listing_get_line (const LdListing *self, guint position, LdSide side);

/* @side, unless one column shows only the other side at @position. */
LdSide ld_listing_get_shown_side (const LdListing *self, guint position, LdSide side);

/* The rows that some positions stand for, hidden ones included. */
LdRange ld_listing_get_rows (const LdListing *self, LdRange positions);

/* The lines of @side that some positions stand for, hidden ones included. */
LdRange ld_listing_get_lines (const LdListing *self, LdRange positions, LdSide side);

/* Where a row is, or the fold that hides it. @side chooses between its halves in one column. */
guint ld_listing_find_row (const LdListing *self, guint row, LdSide side);

/* The positions of a block. */
LdRange ld_listing_find_block (const LdListing *self, guint index);

/* The row of @rows, which are this listing's own or follow on them, for what stood at @position.
 * If that is gone, the row that took its place. @rows is not empty. */
guint ld_listing_follow (const LdListing *self, guint position, LdSide side, const LdRows *rows);
