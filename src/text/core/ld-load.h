/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-text.h"

/* Reads and decodes two files at once, as ld_read_path(), ld_text_new() and ld_text_reconsider()
 * do. The same file or pipe given twice is read once. On failure, which names the file, @texts is
 * left alone. */
gboolean ld_load_pair (const char *const paths[2],
                       const char *const display_names[2],
                       const char *const encodings[2],
                       LdText *texts[2],
                       GCancellable *cancellable,
                       GError **error);

/* The size that @path reports before it is read; 0 if it reports none. */
goffset ld_load_peek_size (const char *path);
