/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Sets malloc() up for comparing the two files, for the whole process. */
void ld_cli_heap_prepare (const char *old_path, const char *new_path);
