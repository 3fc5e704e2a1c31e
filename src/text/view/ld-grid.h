/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Cuts a long line into pieces by counting columns, without shaping any text. */

#include "ld-char.h"

typedef struct
{
  guint offset;
  gsize column; /* of the whole line, each piece having its own tab stops */
} LdCut;

/* Whether @c is shown as @form, in a box, wherever it stands. */
gboolean ld_grid_get_stand_in (gunichar c, char form[LD_CHAR_FORM_SIZE]);

/* Returns the LdCut before each piece of at most about @columns, and one at the end. Cuts fall
 * after a space where one is near, and not inside what reads as one character. */
GArray *ld_grid_cut (const char *line, gsize length, guint columns, guint tab_width);
