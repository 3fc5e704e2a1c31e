/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What a line's look says about its place in the text's structure, in no language in particular. */

#include "ld-text.h"

typedef struct
{
  int indent;  /* in columns */
  int nesting; /* the brackets, comments and tags that it opens, less those that it closes */
  guint is_blank : 1;
  guint opens : 1;     /* ends in an opening bracket, a colon or a backslash */
  guint closes : 1;    /* starts with a closing bracket or tag, or is a word like "end" */
  guint continues : 1; /* belongs to the line above: "else", a lone brace, a chained call */
  guint leads : 1;     /* belongs to the line below: a comment, a decorator, an attribute */
} LdShape;

/* Takes constant time, however long the line. */
LdShape ld_shape_of_line (const LdText *text, guint line);
