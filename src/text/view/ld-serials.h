/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A number for each line that stays with it from one version of a text to the next. Rows are keyed
 * by these, so a row is the same row after a reload even among thousands of equal lines. */

#include "ld-text.h"

typedef struct
{
  guint32 *of_line;
  guint32 *from_previous; /* see ld_serials_follow_line() */
  guint32 next;
} LdSerials;

LdSerials *ld_serials_new (const LdText *text);

/* The serials of @to, which is a later version of @from. An edited line keeps its serial. */
LdSerials *ld_serials_new_following (
    const LdSerials *previous, LdText *from, LdText *to, GCancellable *cancellable, GError **error);
LdSerials *ld_serials_ref (LdSerials *self);
void ld_serials_unref (LdSerials *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdSerials, ld_serials_unref)

/* Turns a line of the version with the serials @previous into the same line here. If it is gone,
 * returns FALSE and gives the line that followed it, which may be one past the last. */
gboolean ld_serials_follow_line (const LdSerials *self, const LdSerials *previous, guint *line);
