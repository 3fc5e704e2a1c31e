/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A whole comparison as aligned rows. Immutable, so any thread may read it. */

#include "ld-align.h"
#include "ld-moves.h"
#include "ld-serials.h"

#define LD_OTHER_SIDE(side) ((side) == LD_SIDE_OLD ? LD_SIDE_NEW : LD_SIDE_OLD)

typedef enum
{
  LD_ROW_SAME,
  LD_ROW_IGNORED,
  LD_ROW_CHANGED,
  LD_ROW_REMOVED,
  LD_ROW_ADDED,
} LdRowKind;

/* A stretch of rows, lines or positions. */
typedef struct
{
  guint start;
  guint length;
} LdRange;

typedef struct
{
  LdComparison *comparison;
  LdText *text[2];
  LdSerials *serials[2];
  guint n_rows;
  LdLinePair *pairs;
  guint8 *kinds; /* LdRowKind */
  guint32 *row_of_line[2];
  GArray *blocks;   /* the LdRange of rows of each change that is not ignored */
  GArray *moves[2]; /* LdMove, ordered by that side's line */
  guint n_changed[2];
} LdRows;

/* With @previous, the rows of earlier versions of the same two sides, lines keep their serials. */
LdRows *ld_rows_new (LdComparison *comparison,
                     const LdRows *previous,
                     GCancellable *cancellable,
                     GError **error);
LdRows *ld_rows_ref (LdRows *self);
void ld_rows_unref (LdRows *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdRows, ld_rows_unref)

static inline gboolean
ld_rows_differ_at (const LdRows *self, guint row)
{
  return self->kinds[row] >= LD_ROW_CHANGED;
}

/* The number of blocks that end before @row: the index of its block if it differs. */
guint ld_rows_find_block (const LdRows *self, guint row);

static inline LdRange
ld_rows_get_block (const LdRows *self, guint index)
{
  return g_array_index (self->blocks, LdRange, index);
}

/* The lines of @side in @rows. If there is none, it starts where one would be inserted. */
LdRange ld_rows_get_lines (const LdRows *self, LdRange rows, LdSide side);

const LdMove *ld_rows_find_move (const LdRows *self, LdSide side, guint line);
