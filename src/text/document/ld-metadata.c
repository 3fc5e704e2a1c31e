/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-metadata.h"

#include <errno.h>
#include <linux/limits.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

/* Returns the length of the NUL-separated names, or -1. */
static gssize
list_attributes (int fd, char *names)
{
  gssize length = flistxattr (fd, names, XATTR_LIST_MAX);

  return length < 0 && (errno == ENOTSUP || errno == ENOSYS) ? 0 : length;
}

/* The kernel's own checksums of the content must not follow it to other content. */
static gboolean
is_checksum (const char *name)
{
  return g_str_equal (name, "security.ima") || g_str_equal (name, "security.evm");
}

/* A new file inherits its folder's default access list, which the old one may not have. */
static gboolean
remove_extra_attributes (int from, int to)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  gssize length = list_attributes (to, names);

  for (gssize i = 0; i < length; i += strlen (names + i) + 1)
    if (!is_checksum (names + i) && fgetxattr (from, names + i, NULL, 0) < 0 &&
        fremovexattr (to, names + i) != 0)
      return FALSE;

  return length >= 0;
}

static gboolean
copy_attributes (int from, int to)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  g_autofree char *value = g_malloc (XATTR_SIZE_MAX);
  g_autofree char *present = g_malloc (XATTR_SIZE_MAX);
  gssize length = list_attributes (from, names);

  for (gssize i = 0; i < length; i += strlen (names + i) + 1)
    {
      const char *name = names + i;
      gssize size;

      if (is_checksum (name))
        continue;

      size = fgetxattr (from, name, value, XATTR_SIZE_MAX);
      if (size < 0)
        return FALSE;

      /* Setting a security label can be forbidden even where it is right already. */
      if (fgetxattr (to, name, present, XATTR_SIZE_MAX) == size &&
          memcmp (value, present, size) == 0)
        continue;

      if (fsetxattr (to, name, value, size, 0) != 0)
        return FALSE;
    }

  return length >= 0;
}

gboolean
ld_metadata_copy (int from, int to)
{
  struct stat wanted;
  struct stat got;

  if (fstat (from, &wanted) != 0 || fstat (to, &got) != 0)
    return FALSE;

  /* The owner comes first, since changing it clears set-user-ID bits and capabilities. */
  if ((wanted.st_uid != got.st_uid || wanted.st_gid != got.st_gid) &&
      fchown (to, wanted.st_uid, wanted.st_gid) != 0)
    return FALSE;

  if (!remove_extra_attributes (from, to) || !copy_attributes (from, to))
    return FALSE;

  /* What counts is the result: some file systems refuse modes, others drop bits silently. */
  fchmod (to, wanted.st_mode & 07777);
  return fstat (to, &got) == 0 && got.st_mode == wanted.st_mode && got.st_uid == wanted.st_uid &&
         got.st_gid == wanted.st_gid;
}
