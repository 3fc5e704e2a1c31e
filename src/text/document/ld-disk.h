/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Small questions to the file system. All of them block. */

#include <gio/gio.h>
#include <sys/stat.h>

/* Where @path leads through all symbolic links, also if nothing is there yet. */
char *ld_disk_resolve (const char *path);

/* Whether nothing that stat() can tell has happened to a file between @a and @b. */
gboolean ld_disk_same_stamp (const struct stat *a, const struct stat *b);

/* Whether @path is a regular file with exactly @bytes. Needs no memory for the file. */
gboolean ld_disk_holds (const char *path, GBytes *bytes);

/* Writes [@from, @to) of @bytes to the same place in the file. Returns 0 or an errno value. */
int ld_disk_write (int fd, GBytes *bytes, gsize from, gsize to);

/* Makes the name @path outlast a power cut, where the file system allows it. */
void ld_disk_sync_name (const char *path);

/* A descriptor that is closed at the end of its scope. */
typedef int LdFd;
void ld_fd_clear (LdFd *fd);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdFd, ld_fd_clear)
