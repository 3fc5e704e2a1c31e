/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The outputs that the window offers. Labels are file names, in any bytes. */

#include "ld-comparison.h"

/* A unified patch of the whole difference, whatever the comparison's rules ignore. Where it cannot
 * rebuild the new file byte for byte, @warning is set to the reason. */
GBytes *ld_export_patch (const LdComparison *comparison,
                         const char *old_label,
                         const char *new_label,
                         char **warning,
                         GCancellable *cancellable,
                         GError **error);

GBytes *ld_export_html (const LdComparison *comparison,
                        const char *old_label,
                        const char *new_label,
                        GCancellable *cancellable,
                        GError **error);
