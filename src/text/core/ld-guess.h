/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Which legacy encoding some bytes are in. For this folder alone. */

#include "ld-memory.h"

/* One of ld_text_list_encodings(). */
const char *ld_guess_encoding (const char *data, gsize size);

/* The bytes that tell: lines past ASCII, taken from all over @data. */
void ld_guess_take_sample (const char *data, gsize size, LdBuffer *sample);

/* Replaces the contents of @out. */
void ld_guess_decode (const char *name, const LdBuffer *sample, LdBuffer *out);
