/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <gio/gio.h>

/* Makes @path hold @bytes, keeping its links, mode and owner. If it fails, the old content is
 * intact and the error names the file and the cause. Blocks. */
gboolean ld_save_bytes (const char *path, GBytes *bytes, GError **error);

/* The same, but fails with LD_TEXT_ERROR_CHANGED_ON_DISK rather than overwrite anything other
 * than @expected. NULL expects anything. */
gboolean ld_save_bytes_over (const char *path, GBytes *bytes, GBytes *expected, GError **error);
