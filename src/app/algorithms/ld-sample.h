/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-text.h"

/* The start of a line, without its indentation, as valid UTF-8 that is safe to show. */
char *ld_text_dup_sample (const LdText *text, guint line);
