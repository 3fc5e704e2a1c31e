/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <gio/gio.h>

/* Reads a file, pipe or device once, to the end; "-" is standard input. Errors name @display_name
 * and the cause. Cancelling also ends the wait for a pipe. */
GBytes *ld_read_path (const char *path,
                      const char *display_name,
                      GCancellable *cancellable,
                      GError **error);

/* Makes an error of ld_text_new() name its file, as those of ld_read_path() do. */
void ld_read_prefix_error (GError **error, const char *display_name);
