/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "helpers.h"
#include "ld-session.h"

#define PICK(rand, array) (array)[g_rand_int_range ((rand), 0, G_N_ELEMENTS (array))]

#define assert_range(range, expected_start, expected_length)                                       \
  G_STMT_START                                                                                     \
  {                                                                                                \
    LdRange range_ = (range);                                                                      \
    g_assert_cmpuint (range_.start, ==, (expected_start));                                         \
    g_assert_cmpuint (range_.length, ==, (expected_length));                                       \
  }                                                                                                \
  G_STMT_END

/* Read as UTF-8. A @length of -1 is that of the string. */
LdText *text_of (const char *content, gssize length);

/* One line for each word; "_" is an empty line, and "3..5" stands for "3 4 5". */
LdText *text_of_words (const char *words);

/* Up to @max_lines lines, with many repeats. */
LdText *random_text (GRand *rand, guint max_lines);

/* A copy of @text with a few lines removed, added or altered. */
LdText *random_variant (GRand *rand, const LdText *text);

/* Takes both texts. @previous may be NULL. */
LdRows *rows_of (LdText *old_text, LdText *new_text, LdRuleFlags flags, const LdRows *previous);
LdRows *rows_of_words (const char *old_words, const char *new_words, const LdRows *previous);

/* A stretch within 0 .. @n, perhaps an empty one. */
LdRange random_range (GRand *rand, guint n);

/* What @edit, which it takes, makes of @text, as it would be saved. */
void assert_edit (LdEdit *edit, const LdText *text, const char *expected, gssize length);

/* Compares the files "old" and "new" in the working folder, after writing them. */
LdSession *open_session (const char *old_content, const char *new_content);

/* The rows, once there is nothing left to do. */
LdRows *settle (LdSession *session);
