/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What is said about a comparison beside its output. */

#include "ld-cli-options.h"

/* Both write one line, in which names and other text of the user's cannot hold controls. */
void ld_cli_say (LdWriter *writer, const char *format, ...) G_GNUC_PRINTF (2, 3);
void ld_cli_warn (const char *format, ...) G_GNUC_PRINTF (1, 2);

void ld_cli_say_binary (LdWriter *writer,
                        const LdCliOptions *options,
                        LdText *const texts[2],
                        gboolean differ);

/* On standard error. */
void ld_cli_warn_of_notices (const LdCliOptions *options, const LdComparison *comparison);
void ld_cli_warn_of_patch (const LdCliOptions *options, const LdPatch *patch, gboolean differ);
