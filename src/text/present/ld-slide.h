/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-engine.h"
#include "ld-text.h"

/* Moves each block that could stand in several places to where a person would put it. The number
 * of kept lines does not change. */
void
ld_slide_marks (LdMarks *marks, const LdIds *ids, const LdText *old_text, const LdText *new_text);
