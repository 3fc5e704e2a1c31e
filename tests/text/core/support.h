/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-comparison.h"

/* The bytes of a string literal, with any NULs in it. */
#define LITERAL(string) (string), sizeof (string) - 1

/* @encoding is NULL to detect it. */
LdText *read_bytes (const char *data, gsize size, const char *encoding);
LdText *read_string (const char *string);

/* Encodes with iconv, which shares nothing with the decoder, and lets the decoder detect that. */
LdText *read_converted (const char *utf8, const char *encoding);

/* @rules may be NULL. */
LdComparison *compare_texts (LdText *old_text, LdText *new_text, LdRules *rules);
LdComparison *compare_strings (const char *old_string, const char *new_string, LdRules *rules);

/* Joins up to @most picks from the NULL-terminated @pieces. */
GString *join_random (GRand *rand, const char *const *pieces, guint most);

/* The message of the first notice of that kind, or NULL. */
const char *find_notice (const LdComparison *comparison, LdNoticeKind kind);

/* Each line with its escapes, followed by "|". */
void assert_lines (const LdText *text, const char *expected);

/* Each change as "old_start-removed+added", with "i" if it is ignored, and a space between two. */
void assert_changes (const LdComparison *comparison, const char *expected);

void assert_encodes_to (const LdText *text, const char *data, gsize size);
void assert_contains (const char *string, const char *part);
