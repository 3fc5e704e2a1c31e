/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What holds for any bytes. The seeded tests and the fuzzer assert the same. */

#include "ld-text.h"

/* Decoding and encoding again returns the bytes. @encoding is NULL to detect it. */
void check_round_trip (const char *data, gsize size, const char *encoding);

/* The vector passes and the portable ones agree. */
void check_scans (const char *data, gsize size);

/* Lines have equal ids exactly if they are equal, and merging all changes leaves none. */
void check_pair (LdText *old_text, LdText *new_text);
