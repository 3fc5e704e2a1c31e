/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Everything that the rows draw from. The panes own and change it. */

#include "ld-excerpt.h"
#include "ld-highlights.h"
#include "ld-hits.h"
#include "ld-listing.h"
#include "ld-look.h"
#include "ld-syntax.h"

#define LD_BUTTON_WIDTH 26

typedef enum
{
  LD_SPOT_NONE,
  LD_SPOT_TEXT,
  LD_SPOT_NUMBER,
  LD_SPOT_MERGE, /* the button that copies this side's change to the other */
  LD_SPOT_MOVE,
  LD_SPOT_FOLD,
} LdSpotKind;

/* What is under the pointer. */
typedef struct
{
  LdSpotKind kind;
  guint position;
  LdSide side;
  guint offset;
} LdSpot;

typedef struct
{
  GtkWidget *viewport;
  LdLook look;
  LdListing *listing; /* NULL without a comparison */
  LdHighlights *highlights;
  LdSyntax *syntax[2];
  gboolean editable[2];
  gboolean wrap;
  double scroll_x;

  const LdHits *hits;
  guint current_hit;

  LdSide side;
  guint cursor;
  guint anchor;
  gboolean picked;       /* the user chose these very lines, not just the change that they are in */
  LdRange current_block; /* the positions of the cursor's change */
  LdPlace text_anchor;   /* text of the active side is selected where the two differ */
  LdPlace text_head;
  LdSpot hover;
} LdScene;

/* Where the parts of one side of a row stand. */
typedef struct
{
  int start, end;
  int number_end[2]; /* by LdSide: one column has both numbers */
  int sign;
  int text, text_end;
  int button;
} LdColumns;

static inline guint
ld_scene_count (const LdScene *self)
{
  return self->listing != NULL ? self->listing->n_entries : 0;
}

static inline gboolean
ld_scene_has_selected_text (const LdScene *self)
{
  return ld_place_compare (self->text_anchor, self->text_head) != 0;
}

void ld_scene_get_selected_text (const LdScene *self, LdPlace *start, LdPlace *end);
LdRange ld_scene_get_selected_positions (const LdScene *self);

/* The index of the change at @position, or -1. */
int ld_scene_find_block (const LdScene *self, guint position);

/* Whether the row has a button that copies from @side. */
gboolean ld_scene_has_button (const LdScene *self, guint position, LdSide side);

/* In one column a row shows only one side. */
gboolean ld_scene_shows (const LdScene *self, guint position, LdSide side);

/* @position may be past the end. */
LdColumns ld_scene_get_columns (const LdScene *self, guint position, LdSide side, int width);
LdTint ld_scene_get_tint (const LdScene *self, guint position, LdSide side);
