/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-disk.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

/* The kernel's own limit. What is left after it fails with ELOOP when it is opened. */
#define MAX_LINKS 40
#define BLOCK_SIZE ((gsize) 128 * 1024)

char *
ld_disk_resolve (const char *path)
{
  g_autofree char *current = g_strdup (path);

  for (guint i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *folder = g_path_get_dirname (current);
      g_autofree char *name = g_path_get_basename (current);
      g_autofree char *real_folder = realpath (folder, NULL);
      g_autofree char *link = NULL;

      if (real_folder == NULL)
        break;

      g_free (current);
      current = g_build_filename (real_folder, name, NULL);
      link = g_file_read_link (current, NULL);
      if (link == NULL)
        break;

      g_free (current);
      current = g_build_filename (g_path_is_absolute (link) ? "/" : real_folder, link, NULL);
    }

  return g_steal_pointer (&current);
}

gboolean
ld_disk_same_stamp (const struct stat *a, const struct stat *b)
{
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino && a->st_size == b->st_size &&
         a->st_mtim.tv_sec == b->st_mtim.tv_sec && a->st_mtim.tv_nsec == b->st_mtim.tv_nsec &&
         a->st_ctim.tv_sec == b->st_ctim.tv_sec && a->st_ctim.tv_nsec == b->st_ctim.tv_nsec;
}

gboolean
ld_disk_holds (const char *path, GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *block = NULL;
  g_auto (LdFd) fd = -1;
  struct stat info;
  gsize done = 0;

  /* Files in /proc claim to be empty, so a size of 0 settles nothing. */
  if (stat (path, &info) != 0 || !S_ISREG (info.st_mode) ||
      (info.st_size != 0 && (guint64) info.st_size != size))
    return FALSE;

  fd = open (path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (fd < 0)
    return FALSE;

  block = g_malloc (BLOCK_SIZE);
  for (;;)
    {
      gssize n = TEMP_FAILURE_RETRY (read (fd, block, BLOCK_SIZE));

      if (n <= 0)
        return n == 0 && done == size;
      if ((gsize) n > size - done || memcmp (block, data + done, n) != 0)
        return FALSE;
      done += n;
    }
}

int
ld_disk_write (int fd, GBytes *bytes, gsize from, gsize to)
{
  const char *data = g_bytes_get_data (bytes, NULL);
  struct rlimit limit;

  /* Writing past this limit would end the process, and the edits with it. */
  if (getrlimit (RLIMIT_FSIZE, &limit) == 0 && to > limit.rlim_cur)
    return EFBIG;

  while (from < to)
    {
      gssize n = TEMP_FAILURE_RETRY (pwrite (fd, data + from, to - from, from));

      if (n <= 0)
        return n < 0 ? errno : ENOSPC;
      from += n;
    }

  return 0;
}

void
ld_disk_sync_name (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_auto (LdFd) fd = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  if (fd >= 0)
    fsync (fd);
}

void
ld_fd_clear (LdFd *fd)
{
  if (*fd >= 0)
    close (*fd);
  *fd = -1;
}
