/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A file is replaced by renaming a finished copy over it, which no crash can tear. Where a copy
 * could not be the same file to everybody else, it is overwritten in place instead, while its old
 * content waits in a recovery file. */

#include "config.h"

#include "ld-save.h"

#include "ld-disk.h"
#include "ld-metadata.h"
#include "ld-read.h"
#include "ld-recovery.h"
#include "ld-text-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <unistd.h>

typedef struct
{
  const char *target; /* with links resolved */
  const char *name;   /* for messages */
  GBytes *bytes;
  GBytes *expected;
  int fd; /* of the target; -1 if there is none yet */
} Save;

typedef enum
{
  OUTCOME_FAILED,
  OUTCOME_SAVED,
  OUTCOME_NOT_THIS_WAY,
} Outcome;

static Outcome
fail_because (const Save *save, GIOErrorEnum code, const char *cause, GError **error)
{
  /* Translators: the second %s is the cause, such as "No space left on device". */
  g_set_error (error, G_IO_ERROR, code, _ ("Could not save “%s”: %s"), save->name, cause);
  return OUTCOME_FAILED;
}

static Outcome
fail (const Save *save, int code, GError **error)
{
  return fail_because (save, g_io_error_from_errno (code), g_strerror (code), error);
}

static gboolean
refuse_as_changed (const Save *save, GError **error)
{
  g_set_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_CHANGED_ON_DISK,
               _ ("“%s” was not saved, because it has changed on disk."), save->name);
  return FALSE;
}

/* Called at the last moment. It goes by content, since times can be coarse or set back. */
static gboolean
check_expected (const Save *save, GError **error)
{
  struct stat before;
  struct stat after;

  if (save->expected == NULL || (stat (save->target, &before) != 0 && errno == ENOENT))
    return TRUE;

  if ((ld_disk_holds (save->target, save->expected) || ld_disk_holds (save->target, save->bytes)) &&
      stat (save->target, &after) == 0 && ld_disk_same_stamp (&before, &after))
    return TRUE;

  return refuse_as_changed (save, error);
}

/* What is written to an open file that has been deleted or replaced reaches nobody. */
static gboolean
check_still_named (const Save *save, const struct stat *opened, GError **error)
{
  struct stat named;

  if (stat (save->target, &named) == 0 && named.st_dev == opened->st_dev &&
      named.st_ino == opened->st_ino)
    return TRUE;

  return refuse_as_changed (save, error);
}

/* The document portal shows a stand-in: renaming there replaces the real file by one whose owner,
 * attributes and other names cannot be seen to from here. */
static gboolean
is_in_portal (const char *target)
{
  g_autofree char *mount = g_build_filename (g_get_user_runtime_dir (), "doc", NULL);
  g_autofree char *real = ld_disk_resolve (mount);
  g_autofree char *prefix = g_strconcat (real, "/", NULL);

  return g_str_has_prefix (target, prefix) || g_str_has_prefix (target, "/run/flatpak/doc/");
}

/* A read-only folder, a sticky one, or a file that is a mount point: the file itself may still be
 * writable. Any other trouble would only be worse in place. */
static Outcome
fail_or_give_way (const Save *save, int code, GError **error)
{
  if (save->fd >= 0 && (code == EACCES || code == EPERM || code == EROFS || code == EBUSY ||
                        code == EXDEV || code == ENOTSUP || code == ENOSYS || code == EEXIST))
    return OUTCOME_NOT_THIS_WAY;

  return fail (save, code, error);
}

static Outcome
fill_and_rename (const Save *save, int fd, const char *temporary, GError **error)
{
  int code = ld_disk_write (fd, save->bytes, 0, g_bytes_get_size (save->bytes));

  if (code != 0)
    return fail (save, code, error);
  if (save->fd >= 0 && !ld_metadata_copy (save->fd, fd))
    return OUTCOME_NOT_THIS_WAY;
  if (fsync (fd) != 0)
    return fail (save, errno, error);
  if (!check_expected (save, error))
    return OUTCOME_FAILED;
  if (rename (temporary, save->target) != 0)
    return fail_or_give_way (save, errno, error);

  ld_disk_sync_name (save->target);
  return OUTCOME_SAVED;
}

static Outcome
replace (const Save *save, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (save->target);
  g_autofree char *temporary = g_build_filename (folder, ".listdiff-XXXXXX", NULL);
  g_auto (LdFd) fd = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, save->fd >= 0 ? 0600 : 0666);
  Outcome outcome;

  if (fd < 0)
    return fail_or_give_way (save, errno, error);

  outcome = fill_and_rename (save, fd, temporary, error);
  if (outcome != OUTCOME_SAVED)
    unlink (temporary);

  return outcome;
}

/* Returns 0 or an errno value. The part past the old end goes first, so that a full disk shows
 * before any old byte is touched. */
static int
write_over (int fd, GBytes *bytes, gsize old_size, gboolean *touched)
{
  gsize size = g_bytes_get_size (bytes);
  int code = ld_disk_write (fd, bytes, old_size, size);

  if (code != 0)
    return code;
  if (size > old_size && fsync (fd) != 0)
    return errno;

  *touched = TRUE;
  code = ld_disk_write (fd, bytes, 0, MIN (size, old_size));
  if (code == 0 && (ftruncate (fd, size) != 0 || fsync (fd) != 0))
    return errno;

  return code;
}

static gboolean
roll_back (const Save *save, GBytes *old, gboolean touched)
{
  gsize size = g_bytes_get_size (old);

  /* A write that fails again may still have mended all that the first one spoiled. */
  if (touched)
    ld_disk_write (save->fd, old, 0, size);

  return ftruncate (save->fd, size) == 0 && fsync (save->fd) == 0 &&
         ld_disk_holds (save->target, old);
}

static Outcome
fail_for_recovery (const Save *save, int code, GError **error)
{
  g_autofree char *folder = ld_recovery_dup_folder ();
  g_autofree char *shown = g_filename_display_name (folder);

  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (code),
               _ ("Could not save “%s”, because no safety copy could be made in “%s”: %s"),
               save->name, shown, g_strerror (code));
  return OUTCOME_FAILED;
}

static Outcome
overwrite (const Save *save, GError **error)
{
  g_autoptr (GBytes) old = ld_read_path (save->target, save->name, NULL, error);
  g_autoptr (LdRecovery) recovery = NULL;
  gboolean touched = FALSE;
  Save as_copied = *save;
  struct stat before;
  int code;

  if (old == NULL)
    return OUTCOME_FAILED;
  if (fstat (save->fd, &before) != 0)
    return fail (save, errno, error);

  recovery = ld_recovery_new (save->target, old);
  if (recovery == NULL)
    return fail_for_recovery (save, errno, error);

  as_copied.expected = old;
  if (!check_expected (save, error) || !check_expected (&as_copied, error) ||
      !check_still_named (save, &before, error))
    {
      ld_recovery_remove (ld_recovery_get_path (recovery));
      return OUTCOME_FAILED;
    }

  code = write_over (save->fd, save->bytes, g_bytes_get_size (old), &touched);
  if (code != 0 && !roll_back (save, old, touched))
    {
      g_autofree char *shown = g_filename_display_name (ld_recovery_get_path (recovery));

      g_set_error (
          error, G_IO_ERROR, g_io_error_from_errno (code),
          _ ("Could not save “%s”: %s. The file may be damaged; its old content is in “%s”."),
          save->name, g_strerror (code), shown);
      return OUTCOME_FAILED;
    }

  /* Writing clears these bits. */
  if ((before.st_mode & (S_ISUID | S_ISGID)) != 0)
    fchmod (save->fd, before.st_mode & 07777);

  ld_recovery_remove (ld_recovery_get_path (recovery));
  return code == 0 ? OUTCOME_SAVED : fail (save, code, error);
}

static Outcome
save_existing (Save *save, const struct stat *info, GError **error)
{
  g_auto (LdFd) fd = -1;
  Outcome outcome = OUTCOME_NOT_THIS_WAY;

  if (S_ISDIR (info->st_mode))
    return fail (save, EISDIR, error);
  if (!S_ISREG (info->st_mode))
    return fail_because (save, G_IO_ERROR_NOT_REGULAR_FILE, _ ("It is not a regular file"), error);

  /* Root could write it, and anyone could rename over it; but somebody meant it to stay. */
  if ((info->st_mode & 0222) == 0)
    return fail_because (save, G_IO_ERROR_PERMISSION_DENIED, _ ("The file is read-only"), error);

  save->fd = fd = open (save->target, O_RDWR | O_NONBLOCK | O_CLOEXEC);
  if (fd < 0)
    return fail (save, errno, error);

  if (info->st_nlink <= 1 && !is_in_portal (save->target))
    outcome = replace (save, error);

  return outcome == OUTCOME_NOT_THIS_WAY ? overwrite (save, error) : outcome;
}

gboolean
ld_save_bytes_over (const char *path, GBytes *bytes, GBytes *expected, GError **error)
{
  g_autofree char *target = NULL;
  g_autofree char *name = NULL;
  struct stat info;
  Outcome outcome;
  Save save;

  g_return_val_if_fail (path != NULL, FALSE);
  g_return_val_if_fail (bytes != NULL, FALSE);

  target = ld_disk_resolve (path);
  name = g_filename_display_name (path);
  save = (Save){ target, name, bytes, expected, -1 };

  if (stat (path, &info) == 0)
    outcome = save_existing (&save, &info, error);
  else if (errno == ENOENT && !g_str_has_suffix (path, "/"))
    outcome = replace (&save, error);
  else
    outcome = fail (&save, errno, error);

  return outcome == OUTCOME_SAVED;
}

gboolean
ld_save_bytes (const char *path, GBytes *bytes, GError **error)
{
  return ld_save_bytes_over (path, bytes, NULL, error);
}
