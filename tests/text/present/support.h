/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-comparison.h"

/* The content is taken for UTF-8. */
LdText *make_text (const char *content);

/* @rules may be NULL. */
LdComparison *compare (const char *old_content, const char *new_content, LdRules *rules);

/* Joins up to @most picks from the NULL-terminated @pieces. */
char *make_random (GRand *rand, const char *const *pieces, guint most);
