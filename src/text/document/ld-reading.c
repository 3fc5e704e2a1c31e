/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-reading.h"

#include "ld-disk.h"
#include "ld-read.h"
#include "ld-recovery.h"

#include <glib/gi18n-lib.h>

/* FAT's clock ticks every two seconds. A file written twice within one tick keeps its stamp, so
 * a stamp this young proves nothing. */
#define COARSEST_TICK_SECONDS 2

static gboolean
is_stream (const char *source, const struct stat *info)
{
  /* A here-document is a regular file behind /dev/fd, with no name to follow or to save to. */
  if (S_ISREG (info->st_mode))
    return g_str_has_prefix (source, "/dev/fd/") || g_str_has_prefix (source, "/proc/self/fd/") ||
           g_str_equal (source, "/dev/stdin");

  return !S_ISDIR (info->st_mode);
}

static void
read_source (LdReading *self, GCancellable *cancellable)
{
  struct stat info = { 0 };

  if (g_str_equal (self->source, "-"))
    self->is_stream = TRUE;
  else if (stat (self->source, &info) == 0)
    self->is_stream = is_stream (self->source, &info);

  self->skipped = self->stamp_is_proof && ld_disk_same_stamp (&info, &self->stamp);
  if (self->skipped)
    return;

  self->stamp = info;
  self->stamp_is_proof =
      ABS (g_get_real_time () / G_USEC_PER_SEC - info.st_ctim.tv_sec) > COARSEST_TICK_SECONDS;

  if (self->is_stream && self->follows)
    {
      self->is_stream = FALSE;
      g_set_error (&self->error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE,
                   _ ("“%s” is no longer a regular file."), self->name);
      return;
    }

  if (self->known != NULL && ld_disk_holds (self->source, self->known))
    self->bytes = g_bytes_ref (self->known);
  else
    self->bytes = ld_read_path (self->source, self->name, cancellable, &self->error);

  /* A network that was down may come back without the file having changed. */
  if (self->error != NULL && self->error->domain != LD_TEXT_ERROR)
    self->stamp_is_proof = FALSE;

  if (self->is_stream)
    return;

  self->target = ld_disk_resolve (self->source);
  if (self->bytes != NULL)
    self->recovery = ld_recovery_find (self->target, self->bytes);
}

void
ld_reading_run (LdReading *self, GCancellable *cancellable)
{
  gint64 start = g_get_monotonic_time ();

  if (self->source != NULL)
    read_source (self, cancellable);
  else
    self->bytes = g_bytes_ref (self->known);

  if (self->bytes != NULL && (self->bytes == self->known ? self->decode_known : self->decode_new))
    {
      self->text = ld_text_new (self->bytes, self->encoding, cancellable, &self->error);
      if (self->text == NULL)
        ld_read_prefix_error (&self->error, self->name);
    }

  self->duration = g_get_monotonic_time () - start;
}

void
ld_reading_clear (LdReading *self)
{
  g_clear_pointer (&self->source, g_free);
  g_clear_pointer (&self->name, g_free);
  g_clear_pointer (&self->encoding, g_free);
  g_clear_pointer (&self->known, g_bytes_unref);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_pointer (&self->text, ld_text_unref);
  g_clear_pointer (&self->target, g_free);
  g_clear_pointer (&self->recovery, g_free);
  g_clear_error (&self->error);
}
