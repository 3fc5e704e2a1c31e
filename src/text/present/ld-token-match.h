/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Decides which tokens of two lines stay. Unlike the engine it prefers long unbroken runs to the
 * shortest script, and its work is small enough for the thread that draws. */

#include "ld-engine.h"
#include "ld-tokens.h"

/* Enough for a tenth of a second, and for megabytes of text with scattered changes. */
#define LD_TOKEN_MATCH_BUDGET 40000000

/* Fills @marks, which the caller clears. Takes its work off *@budget; what is left to compare when
 * that runs out is not kept. */
void ld_token_match (const LdTokens sides[2], LdMarks *marks, gint64 *budget);
