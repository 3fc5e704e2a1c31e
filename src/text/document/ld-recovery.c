/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A copy is FOLDER/KEY-TIME-RANDOM/NAME, where KEY stands for the file's path. It has its final
 * name only once it is whole, and its save holds a lock on the folder around it. */

#include "ld-recovery.h"

#include "ld-disk.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <unistd.h>

#define PARTIAL_NAME ".listdiff-partial"

struct _LdRecovery
{
  char *path;
  LdFd lock;
};

char *
ld_recovery_dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "listdiff", "recovery", NULL);
}

static char *
dup_key (const char *target)
{
  char *key = g_compute_checksum_for_string (G_CHECKSUM_SHA256, target, -1);

  key[16] = '\0';
  return key;
}

static int
write_copy (const char *holder, const char *path, GBytes *content)
{
  g_autofree char *partial = g_build_filename (holder, PARTIAL_NAME, NULL);
  g_auto (LdFd) fd = open (partial, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
  int code = fd < 0 ? errno : ld_disk_write (fd, content, 0, g_bytes_get_size (content));

  if (code == 0 && (fsync (fd) != 0 || rename (partial, path) != 0))
    code = errno;

  if (code != 0)
    {
      ld_recovery_remove (partial);
      return code;
    }

  ld_disk_sync_name (path);
  ld_disk_sync_name (holder);
  return 0;
}

LdRecovery *
ld_recovery_new (const char *target, GBytes *content)
{
  g_autofree char *folder = ld_recovery_dup_folder ();
  g_autofree char *key = dup_key (target);
  g_autofree char *name = g_path_get_basename (target);
  g_autofree char *holder =
      g_strdup_printf ("%s/%s-%" G_GINT64_FORMAT "-XXXXXX", folder, key, g_get_real_time ());
  LdRecovery *self;
  int code;

  if (g_mkdir_with_parents (folder, 0700) != 0 || g_mkdtemp (holder) == NULL)
    return NULL;

  self = g_new0 (LdRecovery, 1);
  self->path = g_build_filename (holder, name, NULL);
  self->lock = open (holder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (self->lock >= 0)
    flock (self->lock, LOCK_EX);

  code = write_copy (holder, self->path, content);
  if (code != 0)
    {
      g_clear_pointer (&self, ld_recovery_free);
      errno = code;
    }

  return self;
}

const char *
ld_recovery_get_path (LdRecovery *self)
{
  return self->path;
}

void
ld_recovery_free (LdRecovery *self)
{
  ld_fd_clear (&self->lock);
  g_free (self->path);
  g_free (self);
}

char *
ld_recovery_find (const char *target, GBytes *content)
{
  g_autofree char *folder = ld_recovery_dup_folder ();
  g_autofree char *key = dup_key (target);
  g_autofree char *name = g_path_get_basename (target);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *entry;
  char *oldest = NULL;

  while (dir != NULL && (entry = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *holder = g_build_filename (folder, entry, NULL);
      g_autofree char *path = g_build_filename (holder, name, NULL);
      g_autofree char *partial = g_build_filename (holder, PARTIAL_NAME, NULL);
      g_auto (LdFd) lock = -1;

      if (!g_str_has_prefix (entry, key))
        continue;

      lock = open (holder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
      if (lock < 0 || (flock (lock, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK))
        continue;

      if (access (partial, F_OK) == 0)
        ld_recovery_remove (partial);
      else if (ld_disk_holds (path, content))
        ld_recovery_remove (path);
      else if (access (path, F_OK) == 0 && (oldest == NULL || strcmp (path, oldest) < 0))
        {
          g_free (oldest);
          oldest = g_steal_pointer (&path);
        }
    }

  return oldest;
}

void
ld_recovery_remove (const char *path)
{
  g_autofree char *holder = g_path_get_dirname (path);

  unlink (path);
  rmdir (holder);
}
