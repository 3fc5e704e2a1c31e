/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Copies of files that are being overwritten in place, in the user's state folder. A copy that
 * outlives its save is all that is left of the old content. Everything here blocks. */

#include <gio/gio.h>

typedef struct _LdRecovery LdRecovery;

char *ld_recovery_dup_folder (void);

/* Puts @content safely on disk. @target is resolved. On failure, returns NULL and sets errno. */
LdRecovery *ld_recovery_new (const char *target, GBytes *content);
const char *ld_recovery_get_path (LdRecovery *self);

/* Leaves the copy where it is. */
void ld_recovery_free (LdRecovery *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdRecovery, ld_recovery_free)

/* The oldest copy of @target that no running save owns, or NULL. Copies that are equal to
 * @content, which is what the file holds now, are removed on the way. */
char *ld_recovery_find (const char *target, GBytes *content);

void ld_recovery_remove (const char *path);
