/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-writer.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <poll.h>
#include <unistd.h>

LdWriter *
ld_writer_new_for_fd (int fd)
{
  /* Not cleared: a short output should not touch every page of the buffer. */
  LdWriter *self = g_new (LdWriter, 1);

  self->fd = fd;
  self->write_errno = 0;
  self->memory = NULL;
  self->cancellable = NULL;
  self->used = 0;
  return self;
}

LdWriter *
ld_writer_new_for_memory (GCancellable *cancellable)
{
  LdWriter *self = ld_writer_new_for_fd (-1);

  self->memory = g_string_new (NULL);
  g_set_object (&self->cancellable, cancellable);
  return self;
}

void
ld_writer_free (LdWriter *self)
{
  if (self->memory != NULL)
    g_string_free (self->memory, TRUE);
  g_clear_object (&self->cancellable);
  g_free (self);
}

gboolean
ld_writer_is_open (const LdWriter *self)
{
  return self->write_errno == 0 && !g_cancellable_is_cancelled (self->cancellable);
}

static void
deliver (LdWriter *self, const char *data, gsize length)
{
  if (self->memory != NULL)
    {
      g_string_append_len (self->memory, data, length);
      return;
    }

  while (length > 0 && self->write_errno == 0)
    {
      gssize written = write (self->fd, data, length);

      if (written >= 0)
        {
          data += written;
          length -= written;
        }
      else if (errno == EAGAIN)
        {
          /* Whoever shares the pipe or terminal has made it non-blocking. */
          struct pollfd wait = { .fd = self->fd, .events = POLLOUT };

          poll (&wait, 1, -1);
        }
      else if (errno != EINTR)
        self->write_errno = errno;
    }
}

static void
drain (LdWriter *self)
{
  deliver (self, self->buffer, self->used);
  self->used = 0;
}

void
ld_writer_put_slowly (LdWriter *self, const char *data, gsize length)
{
  drain (self);
  if (length >= LD_WRITER_BUFFER_SIZE)
    deliver (self, data, length);
  else
    {
      memcpy (self->buffer, data, length);
      self->used = length;
    }
}

void
ld_writer_put_number (LdWriter *self, guint64 number)
{
  char digits[20];
  gsize start = sizeof digits;

  do
    {
      digits[--start] = '0' + number % 10;
      number /= 10;
    }
  while (number > 0);
  ld_writer_put (self, digits + start, sizeof digits - start);
}

void
ld_writer_printf (LdWriter *self, const char *format, ...)
{
  g_autofree char *string = NULL;
  va_list arguments;

  va_start (arguments, format);
  string = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  ld_writer_puts (self, string);
}

gboolean
ld_writer_flush (LdWriter *self, GError **error)
{
  drain (self);
  if (self->write_errno != 0)
    {
      g_set_error (error, G_IO_ERROR, g_io_error_from_errno (self->write_errno),
                   _ ("Could not write the output: %s"), g_strerror (self->write_errno));
      return FALSE;
    }
  return !g_cancellable_set_error_if_cancelled (self->cancellable, error);
}

GString *
ld_writer_get_memory (LdWriter *self)
{
  drain (self);
  return self->memory;
}

GBytes *
ld_writer_steal_bytes (LdWriter *self, GError **error)
{
  g_return_val_if_fail (self->memory != NULL, NULL);

  if (!ld_writer_flush (self, error))
    return NULL;
  return g_string_free_to_bytes (g_steal_pointer (&self->memory));
}
