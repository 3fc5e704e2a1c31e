/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* How large one side may be. */

#include <glib.h>

/* Decoding makes a text at most three times as large, so that offsets fit 32 bits. */
#define LD_MAX_BYTES ((gsize) 1 << 30)

/* A line costs about 15 bytes besides its text: at this count, about as much as the text may. */
#define LD_MAX_LINES 50000000u

gboolean ld_limits_check_bytes (guint64 n_bytes, GError **error);
gboolean ld_limits_check_decoded (guint64 n_bytes, GError **error);
gboolean ld_limits_check_lines (guint64 n_lines, GError **error);
