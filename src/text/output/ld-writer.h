/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Buffered output to a file descriptor or to memory. After a failure it drops what it is given, so
 * a format only has to ask ld_writer_is_open() once in a while. */

#include <gio/gio.h>
#include <string.h>

#define LD_WRITER_BUFFER_SIZE 65536

typedef struct
{
  int fd;
  int write_errno;
  GString *memory;
  GCancellable *cancellable;
  gsize used;
  char buffer[LD_WRITER_BUFFER_SIZE];
} LdWriter;

LdWriter *ld_writer_new_for_fd (int fd);
LdWriter *ld_writer_new_for_memory (GCancellable *cancellable);
void ld_writer_free (LdWriter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdWriter, ld_writer_free)

/* Whether more output is of any use: nothing has failed or been cancelled. */
gboolean ld_writer_is_open (const LdWriter *self);

/* Reports the first failure. A closed pipe is G_IO_ERROR_BROKEN_PIPE. */
gboolean ld_writer_flush (LdWriter *self, GError **error);

/* What a writer for memory holds so far. The caller may truncate it. */
GString *ld_writer_get_memory (LdWriter *self);

/* Ends a writer for memory and returns all that it was given. */
GBytes *ld_writer_steal_bytes (LdWriter *self, GError **error);

void ld_writer_put_slowly (LdWriter *self, const char *data, gsize length);
void ld_writer_put_number (LdWriter *self, guint64 number);
void ld_writer_printf (LdWriter *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

static inline void
ld_writer_put (LdWriter *self, const char *data, gsize length)
{
  if (G_UNLIKELY (length > LD_WRITER_BUFFER_SIZE - self->used))
    ld_writer_put_slowly (self, data, length);
  else if (length > 0)
    {
      memcpy (self->buffer + self->used, data, length);
      self->used += length;
    }
}

static inline void
ld_writer_putc (LdWriter *self, char c)
{
  ld_writer_put (self, &c, 1);
}

static inline void
ld_writer_puts (LdWriter *self, const char *string)
{
  ld_writer_put (self, string, strlen (string));
}
